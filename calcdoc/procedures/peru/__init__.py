"""A building under Peru's RNE, from the results of the engineer's own analysis."""

from calcdoc.codes.e030.limits import EMDL_DENSITY
from calcdoc.procedures.document import Customs, Design

from .analysis import fixed_base_analysis, model_sections
from .building import Building
from .concrete import concrete_chapters
from .description import description_chapter
from .isolated.design import isolated_design
from .loads import loads_chapter
from .masonry.chapters import masonry_chapters, masonry_layout
from .plans import plan_values, plans_chapter
from .schema import PeruProject
from .seismic import seismic_chapter

SCHEMA = PeruProject
_CUSTOMS = Customs("CIP n.º", ("Sello",), "A4")


def design(project: PeruProject) -> Design:
    building = Building(project)
    if project.isolation:
        return isolated_design(building, project.isolation, _CUSTOMS)
    weights, model = loads_chapter(building), model_sections(building)
    layout = masonry_layout(building, project.masonry, weights.chapter) if project.masonry else None
    seismic = seismic_chapter(
        building, weights.W_storey, model.periods, layout.walls.storey_strengths() if layout else {}
    )
    analysis = fixed_base_analysis(building, model, weights, seismic)

    concrete = concrete_chapters(building, analysis.demand)
    computed = {run.record.calc for chapter in concrete for run in chapter.runs}
    if "e030.emdl_density" in computed:
        model.chapter.settle(EMDL_DENSITY)
    if "e060.wall_raft" not in computed:
        model.chapter.not_checked("Volteo del conjunto", "solo se evalúa con una platea bajo muros")
    masonry = masonry_chapters(layout, analysis.demand) if layout else []

    strengths = layout.walls.strengths if layout else None
    chapters = [description_chapter(building, strengths), weights.chapter, seismic.chapter, model.chapter]
    chapters += [*masonry, *concrete, plans_chapter(building, seismic, analysis, strengths, concrete)]
    return Design(chapters, plan_values(building, seismic, analysis), _CUSTOMS)
