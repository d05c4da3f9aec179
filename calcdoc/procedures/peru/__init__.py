"""A building under Peru's RNE, from the results of the engineer's analysis or of calcdoc's own model."""

from calcdoc.codes.e030.limits import EMDL_DENSITY
from calcdoc.procedures.document import Customs, Design

from .analysis import fixed_base_analysis, model_sections
from .building import Building
from .concrete import concrete_chapters
from .description import description_chapter
from .etabs import fill_from_etabs as fill_from_etabs
from .headline import fixed_headline
from .isolated.design import isolated_design
from .loads import loads_chapter
from .masonry.chapters import masonry_chapters, masonry_layout
from .masonry.storey_weights import with_wall_takeoff
from .own.analysis import analyse
from .own.comparison import compare
from .own.forces import load_members
from .plans import plan_values, plans_chapter
from .schema import PeruProject
from .seismic import seismic_chapter
from .takeoff import measure

SCHEMA = PeruProject
_CUSTOMS = Customs("CIP n.º", ("Sello",), "A4")


def design(project: PeruProject) -> Design:
    project = with_wall_takeoff(project)
    own = analyse(project, project.model) if project.model else None
    building = own.building if own else Building(project)
    project = building.project
    if project.isolation:
        return isolated_design(building, project.isolation, _CUSTOMS)
    weights, model = own.weights if own else loads_chapter(building), model_sections(building)
    layout = masonry_layout(building, project.masonry, weights.chapter) if project.masonry else None
    seismic = seismic_chapter(
        building, weights.W_storey, model.periods, layout.walls.storey_strengths() if layout else {}
    )
    analysis = fixed_base_analysis(building, model, weights, seismic)

    if own and building.modelled:
        load_members(building, own.model, weights.chapter)
    elif own:
        compare(building, own.model, analysis)

    masonry = masonry_chapters(layout, analysis.demand) if layout else []  # first: it finds the lone walls
    concrete = concrete_chapters(building, analysis.demand)
    computed = {run.record.calc for chapter in concrete for run in chapter.runs}
    if "e030.emdl_density" in computed:
        model.chapter.settle(EMDL_DENSITY)
    if "e060.wall_raft" not in computed:
        model.chapter.not_checked("Volteo del conjunto", "solo se evalúa con una platea bajo muros")

    strengths = layout.walls.strengths if layout else None
    chapters = [description_chapter(building, strengths), weights.chapter, seismic.chapter, model.chapter]
    if own:
        own.model.list_limits([*masonry, *concrete], "confinements", "concrete_walls", "foundation")
        chapters.insert(-1 if building.modelled else len(chapters), own.model.chapter)
    chapters += [*masonry, *concrete, plans_chapter(building, seismic, analysis, strengths, concrete)]
    return Design(
        chapters,
        plan_values(building, seismic, analysis, strengths),
        _CUSTOMS,
        fixed_headline(building, model.periods, analysis.demand, analysis.drifts),
        lambda: measure(building, analysis.demand, layout, concrete),
    )
