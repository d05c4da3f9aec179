"""A building under Colombia's NSR-10, fixed or isolated, from the results of the engineer's own analysis."""

from calcdoc.codes.nsr10.system import SYSTEMS
from calcdoc.procedures.document import Customs, Design
from calcdoc.procedures.members import warn_of_short_analysis
from calcdoc.procedures.storeyed.building import Building
from calcdoc.procedures.storeyed.sections import isolated_headline

from .analysis import analysis_chapters
from .demand import demand_chapters
from .general import combinations_chapter, description_chapter, loads_chapter, plan_values
from .headline import design_shears
from .isolated import isolate_building
from .members import member_chapters
from .schema import ColombiaProject
from .takeoff import measure

SCHEMA = ColombiaProject
_CUSTOMS = Customs("Matrícula profesional n.º", ("Sello", "Revisor de los diseños estructurales"), "letter")


def design(project: ColombiaProject) -> Design:
    building = Building(project)
    demand = demand_chapters(building)
    chapters = [description_chapter(building), loads_chapter(building), *demand.chapters]
    drifts, analysis = analysis_chapters(building, demand)
    isolation = isolate_building(building, demand) if project.isolation else None
    chapters += isolation.chapters if isolation else drifts
    members = member_chapters(building, demand, isolation)
    if isolation.short if isolation else analysis.short:
        warn_of_short_analysis(members)
    chapters += [combinations_chapter(building, demand), *members]
    system, W = SYSTEMS[project.building.system].name, demand.static["x"].var("W")
    headline = (
        isolated_headline(isolation, system, demand.system.var("drift_limit"))
        if isolation
        else analysis.headline(building, system, W, demand.periods, design_shears(demand, analysis))
    )
    takeoff = measure(building, isolation)  # now, so that its mistakes are reported with the others
    return Design(
        chapters,
        plan_values(building, demand, analysis, isolation),
        _CUSTOMS,
        headline,
        lambda: takeoff,
    )
