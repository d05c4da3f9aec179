"""Beams, columns and masonry walls, each under every combination that the project gives."""

import math
from collections.abc import Iterable, Iterator
from typing import Any

from calcdoc.codes.common.checks import AXIAL, BENDING, FLEXURE, SHEAR
from calcdoc.codes.ntc.concrete import ENOUGH_FOR_SHEAR, STIRRUP_AREA
from calcdoc.procedures.document import Chapter
from calcdoc.procedures.members import doubt_forces
from calcdoc.procedures.storeyed.building import Building, Loaded
from calcdoc.procedures.storeyed.combinations import check_each_combination, list_bare_storeys, list_unloaded
from calcdoc.procedures.storeyed.sections import doubt_lateral_forces
from calcdoc.sheet import Prose, Var
from calcdoc.sheet.kinds import FORCE, SECTION_AREA
from calcdoc.sheet.schema import Entries, as_inputs

from .schema import BEAMS, BEAMS_IN_SHEAR, COLUMNS, WALLS, BeamForces, MexicoProject, WallForces


def member_chapters(building: Building[MexicoProject]) -> list[Chapter]:
    project, fy = building.project, building.project.materials.fy_bars
    supplied = as_inputs(project.materials) | {"fy": fy, "fyh": fy}
    columns = building.loaded("columns", project.columns.sections, project.columns.forces)
    walls = building.loaded("walls", project.walls.sections, project.walls.forces)

    concrete = Chapter("Elementos de concreto", key="members", topic="Concreto")
    _beams(building, concrete, supplied)
    ratios = {"Carga axial": AXIAL, "Flexocompresión": BENDING, "Cortante": ENOUGH_FOR_SHEAR, "Estribos": STIRRUP_AREA}
    check_each_combination(
        concrete, COLUMNS, columns, lambda one, row: COLUMNS.inputs(one.member, supplied | row.inputs), ratios
    )
    list_unloaded(concrete, "Columnas", project.columns.sections, columns)
    if not concrete.runs:
        concrete.say("El proyecto no da las fuerzas de las trabes ni de las columnas.")
    list_bare_storeys(building, concrete, [*columns, *walls])
    concrete.not_checked("Losas, muros de concreto y cimentación", "quedan fuera de esta memoria")
    if not project.building.system.startswith("masonry") and not project.walls.sections:
        return [concrete]

    masonry = Chapter("Muros de mampostería", key="walls", topic="Mampostería")
    if any(not row.P_service for row in project.walls.forces):
        masonry.say("Donde no se da la carga axial sin factor, no se cuenta con ella para resistir el cortante.")
    ratios = {"Carga axial": AXIAL, "Cortante": SHEAR, "Flexión": BENDING}
    check_each_combination(
        masonry,
        WALLS,
        walls,
        lambda one, row: _wall(one, row, supplied),
        ratios,
        doubts=lambda one: _wall_doubts(project, one),
    )
    list_unloaded(masonry, "Muros", project.walls.sections, walls)
    if not walls:
        masonry.say("El proyecto no da las fuerzas de los muros.")
        masonry.lacks("Muros de mampostería", "el proyecto no da sus fuerzas")
    if not project.building.system.startswith("masonry") and walls and not columns:
        masonry.lacks("Sistema estructural", "no se declara de mampostería, pero solo se dan muros de ese material")
    if not columns:
        doubt_lateral_forces(building, masonry, walls, 1, "V")
    if "confined" in project.building.system:
        masonry.not_checked("Mampostería confinada, castillos y dalas", "solo se revisan muros con refuerzo interior")
    return [concrete, masonry]


def warn_of_excessive_reduction(chapters: Iterable[Chapter], applied: Var, Q: Var) -> None:
    text = Prose(
        "Las fuerzas dadas se redujeron con $Q$ = {applied}, y a este edificio le corresponde $Q$ = {Q}. Lo que cumple "
        "con ellas debe revisarse de nuevo con el análisis corregido.",
        applied=applied,
        Q=Q,
    )
    detail = Prose("sus fuerzas se redujeron con un $Q$ mayor")
    for chapter in chapters:
        doubt_forces(chapter, f"{chapter.title} con el sismo de diseño", detail, text)


def _beams(building: Building[MexicoProject], chapter: Chapter, supplied: dict[str, Any]) -> None:
    data = building.project.beams
    beams = building.loaded("beams", data.sections, data.forces)

    def tension_steel(one: Loaded[BeamForces], row: BeamForces) -> Var | None:
        steel: Var | None = one.member.get("As_top" if row.M < 0 else "As_bottom")
        return steel

    def flexure(one: Loaded[BeamForces], row: BeamForces) -> Entries:
        return BEAMS.inputs(one.member, supplied | {"Mu": row.M, "As": tension_steel(one, row)})

    def shear(one: Loaded[BeamForces], row: BeamForces) -> Entries:
        As = tension_steel(one, row) or Var("A_s", 0, SECTION_AREA, typed=True)
        inputs = BEAMS_IN_SHEAR.inputs(one.member, supplied | {"Vu": row.V, "As": As})
        inputs["fy"] = one.member.get("fyt") or inputs["fy"]
        return inputs

    ratios = {"Sección": "Sección suficiente para el momento", "Flexión": FLEXURE}
    check_each_combination(chapter, BEAMS, beams, flexure, ratios, ", en flexión")
    ratios = {"Sección": ENOUGH_FOR_SHEAR, "Estribos": STIRRUP_AREA}
    check_each_combination(chapter, BEAMS_IN_SHEAR, beams, shear, ratios, ", en cortante")
    list_unloaded(chapter, "Trabes", data.sections, beams)
    if not data.sections:
        chapter.lacks("Trabes", "el proyecto no las define")


def _wall_doubts(project: MexicoProject, one: Loaded[WallForces]) -> Iterator[tuple[str, str]]:
    """Slips that would each lend the wall shear strength."""
    h, sides = one.member.get("h"), (project.building.plan_x, project.building.plan_y)
    if h and one.level and h < one.level.data.h / 2:
        yield "Altura libre de los muros", "es menor que la mitad del entrepiso, lo que aumenta su resistencia"
    if all(sides) and one.member.get("L").value > math.hypot(*(side.value for side in sides if side)):
        yield "Longitud de los muros", "no cabe en la planta"
    most = max(0, *(row.P.value for row in one.forces))
    if any(row.P_service and 0.9 * row.P_service.value > most * (1 + 1e-9) for row in one.forces):
        yield "Carga axial sin factor", "excede a todas las de diseño, y aumenta la resistencia a cortante"


def _wall(one: Loaded[WallForces], row: WallForces, supplied: dict[str, Any]) -> Entries:
    """Without its own clear height a wall takes its storey's, which is on the safe side."""
    P = row.P_service or Var("P", 0, FORCE, typed=True)
    forces = {"Pu": row.P, "Vu": row.V, "Mu": row.M, "P": P, "h": one.level and one.level.data.h}
    return WALLS.inputs(one.member, supplied | forces)
