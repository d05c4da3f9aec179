"""A building under Mexico City's NTC, fixed or isolated, from the results of the engineer's own analysis."""

from dataclasses import replace

from calcdoc.codes.ntc.systems import SYSTEMS
from calcdoc.procedures.document import Customs, Design
from calcdoc.procedures.members import warn_of_short_analysis
from calcdoc.procedures.storeyed.building import Building
from calcdoc.procedures.storeyed.sections import isolated_headline
from calcdoc.sheet import Prose

from .analysis import analysis_chapters
from .demand import demand_chapters
from .general import description_chapter, loads_chapter, plan_values
from .headline import design_shears
from .isolated import isolate_building
from .members import member_chapters, warn_of_excessive_reduction
from .schema import MexicoProject
from .takeoff import measure

SCHEMA = MexicoProject
_STAMPS = ("Director Responsable de Obra", "Corresponsable en Seguridad Estructural")
_CUSTOMS = Customs("Cédula profesional n.º", _STAMPS, "letter")


def design(project: MexicoProject) -> Design:
    building = Building(project)
    demand = demand_chapters(building)
    chapters = [description_chapter(building), loads_chapter(building), demand.hazard, demand.forces]
    drifts, analysis = analysis_chapters(building, demand)
    isolation = isolate_building(building, demand) if project.isolation else None
    chapters += isolation.chapters if isolation else drifts
    members = member_chapters(building)
    if isolation.short if isolation else analysis.short:
        warn_of_short_analysis(members)
    system, W = SYSTEMS[project.building.system].name, demand.static["x"].var("W")
    headline = (
        isolated_headline(isolation, system, demand.spectrum.var("drift_limit"))
        if isolation
        else analysis.headline(building, system, W, demand.periods, design_shears(demand, analysis))
    )
    if not isolation and (applied := project.analysis.Q) and applied > (Q := demand.spectrum.var("Q")):
        warn_of_excessive_reduction(members, applied, Q)
        detail = Prose("se hizo con $Q$ = {applied}, y sus fuerzas y distorsiones quedan cortas", applied=applied)
        demand.forces.lacks("Análisis con el factor Q del edificio", detail)
        remark = "las fuerzas de los elementos se redujeron con un Q mayor que el que corresponde, y quedan cortas"
        headline = replace(headline, remarks=[*headline.remarks, remark])
    takeoff = measure(building)  # now, so that its mistakes are reported with the others
    return Design(
        chapters + members,
        plan_values(building, demand, analysis, isolation),
        _CUSTOMS,
        headline,
        lambda: takeoff,
    )
