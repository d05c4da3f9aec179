"""The chapters of an isolated building, in order."""

from calcdoc.procedures.document import Customs, Design
from calcdoc.procedures.isolation import isolate

from ..building import Building
from ..description import description_chapter
from ..headline import system_name
from ..loads import loads_chapter
from ..takeoff import measure_isolated
from .code import E031
from .forces import member_forces
from .members import member_chapters, parted
from .plans import plans_chapter, requirements_chapter, site_facts
from .review import review_chapter
from .schema import E031Data
from .superstructure import superstructure


def isolated_design(building: Building, data: E031Data, customs: Customs) -> Design:
    weights = loads_chapter(building)
    above = superstructure(building, data, weights.W_storey)
    code = E031(above.system, data, building.project.site, above.R0, above.factors)
    isolation = isolate(code)
    sides = member_forces(building, data, isolation)
    members = member_chapters(building, data, isolation, sides)
    if not any(chapter.key == "lower_slabs" for chapter in members):
        sides.chapter.lacks("Losa del nivel de base", "el proyecto no define su refuerzo")

    chapters = [description_chapter(building, None), weights.chapter, above.chapter, *isolation.chapters, sides.chapter]
    chapters += [*members, plans_chapter(building, code, isolation, members), requirements_chapter(isolation)]
    chapters.append(review_chapter(chapters))
    return Design(
        chapters,
        [*site_facts(building), *isolation.plan_values],
        customs,
        isolation.headline(system_name(building)),
        lambda: measure_isolated(parted(building, data, isolation, sides)[0], members),
    )
