"""A building under Guatemala's NSE, from the results of the engineer's own analysis."""

from calcdoc.procedures.document import Customs, Design

from .analysis import analysis_chapter
from .building import Building
from .demand import demand_chapter
from .footings import footings_chapter
from .general import description_chapter, loads_chapter, plan_values
from .schema import GuatemalaProject
from .slabs import slabs_chapter
from .wall_design import wall_design_chapter
from .wall_layout import wall_layout_chapter

SCHEMA = GuatemalaProject


def design(project: GuatemalaProject) -> Design:
    building = Building(project)
    demand = demand_chapter(building)
    analysis = analysis_chapter(building, demand)
    chapters = [description_chapter(building), loads_chapter(building, demand), demand.chapter, analysis.chapter]
    if building.walls:
        chapters += [wall_layout_chapter(building), wall_design_chapter(building, demand)]
    else:
        analysis.chapter.lacks("Diseño de los elementos verticales", "el proyecto no define muros")
    chapters += [slabs_chapter(building), footings_chapter(building, demand)]
    customs = Customs("Colegiado activo n.º", ("Sello", "Timbre de ingeniería"), "letter")
    return Design(chapters, plan_values(building, demand, analysis), customs)
