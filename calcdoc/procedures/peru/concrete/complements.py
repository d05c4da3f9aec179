"""Earth walls and development lengths: chapters that a memoria has only if the project lists such members."""

from calcdoc.procedures.document import Chapter
from calcdoc.procedures.members import check_members

from .basis import Basis
from .foundation import foundation_data
from .kinds import ANCHORAGE, BASEMENT_WALL, RETAINING_WALL


def earth_walls_chapter(basis: Basis) -> Chapter | None:
    data = basis.project.earth_walls
    if not data.retaining and not data.basement:
        return None
    chapter = Chapter("Muros de contención", key="earth_walls", topic="Contención")
    chapter.say(
        "Los muros se verifican por metro de longitud, con un relleno granular, horizontal y drenado. El incremento "
        "sísmico del empuje se calcula por el método de Mononobe-Okabe."
    )
    supplied = foundation_data(basis)
    check_members(chapter, RETAINING_WALL, data.retaining, lambda _: supplied)
    check_members(chapter, BASEMENT_WALL, data.basement, lambda _: supplied)
    return chapter


def anchorages_chapter(basis: Basis) -> Chapter | None:
    if not basis.project.anchorages:
        return None
    chapter = Chapter("Anclajes y empalmes", key="anchorages", topic="Anclajes")
    chapter.say("Salvo que se indique otro, se usa el concreto más débil de los niveles del edificio.")
    check_members(chapter, ANCHORAGE, basis.project.anchorages, lambda _: basis.materials(basis.levels))
    return chapter
