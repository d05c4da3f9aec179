"""A building under Guatemala's NSE, fixed or isolated, from the results of the engineer's own analysis."""

from calcdoc.procedures.document import Customs, Design
from calcdoc.procedures.frame.chapter import frame_chapter
from calcdoc.procedures.members import warn_of_short_analysis

from .analysis import analysis_chapter
from .building import Building
from .coherence import doubt_walls
from .demand import demand_chapter
from .etabs import fill_from_etabs as fill_from_etabs
from .footings import footings_chapter
from .general import description_chapter, loads_chapter, plan_values
from .headline import headline
from .isolated import isolate_building
from .own import analyse, compare
from .schema import GuatemalaProject
from .slabs import slabs_chapter
from .takeoff import measure
from .wall_checks import compare_base_shears
from .wall_design import wall_design_chapter
from .wall_layout import wall_layout_chapter

SCHEMA = GuatemalaProject


def design(project: GuatemalaProject) -> Design:
    building, own = analyse(project, project.model) if project.model else (Building(project), None)
    demand = demand_chapter(building)
    analysis = analysis_chapter(building, demand)
    chapters = [description_chapter(building), loads_chapter(building, demand), demand.chapter, analysis.chapter]
    if own:
        chapters.insert(-1 if own.designs else len(chapters), own.chapter)
        if not own.designs:
            compare(building, own, demand)
    isolation = isolate_building(building, demand, analysis) if project.isolation else None
    chapters += isolation.chapters if isolation else []
    members = []
    if building.walls:
        chapters.append(wall_layout_chapter(building))
        members.append(wall_design_chapter(building, demand, isolation))
        compare_base_shears(building, analysis.V_design, members[-1])
        doubt_walls(building, members[-1])
    else:
        analysis.chapter.lacks("Diseño de los elementos verticales", "el proyecto no define muros")
    members.append(slabs_chapter(building))
    if isolation or project.beams or project.joints or project.pedestals:
        members.append(frame_chapter(project, project.materials.fy_bars, isolation))
    members.append(footings_chapter(building, demand))
    if own:
        own.list_limits(members, "walls", "footings")
    if isolation.short if isolation else analysis.short:
        warn_of_short_analysis(members)
    customs = Customs("Colegiado activo n.º", ("Sello", "Timbre de ingeniería"), "letter")
    return Design(
        chapters + members,
        plan_values(building, demand, analysis, isolation),
        customs,
        headline(building, demand, analysis, isolation),
        lambda: measure(building, isolation),
    )
