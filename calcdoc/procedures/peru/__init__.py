"""A fixed-base building under Peru's RNE, from the results of the engineer's own analysis."""

from calcdoc.procedures.document import Customs, Design

from .analysis import fixed_base_analysis, model_sections
from .building import Building
from .concrete import concrete_chapters
from .loads import loads_chapter
from .schema import PeruProject
from .seismic import seismic_chapter

SCHEMA = PeruProject


def design(project: PeruProject) -> Design:
    building = Building(project)
    weights, model = loads_chapter(building), model_sections(building)
    seismic = seismic_chapter(building, weights.W_storey, model.periods, {})
    analysis = fixed_base_analysis(building, model, weights, seismic)
    chapters = [weights.chapter, seismic.chapter, model.chapter, *concrete_chapters(building, analysis.demand)]
    return Design(chapters, (), Customs("CIP n.º", ("Sello",), "A4"))
