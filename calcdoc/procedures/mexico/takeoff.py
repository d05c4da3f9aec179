"""The members of a Mexico City building, as far as the project gives their extents."""

from calcdoc.procedures import takeoff as items
from calcdoc.procedures.storeyed.building import Building
from calcdoc.procedures.storeyed.takeoff import Survey
from calcdoc.procedures.takeoff import Takeoff

from .schema import MexicoProject


def measure(building: Building[MexicoProject]) -> Takeoff:
    project, survey = building.project, Survey(building)
    takeoff, system = survey.takeoff, project.building.system
    _walls(survey, project)
    if system.startswith("masonry") and not project.walls.sections:
        takeoff.lacks(items.UNDESCRIBED, items.BLOCKWORK, items.WALL_STEEL)
    if "confined" in system:
        takeoff.lacks(items.UNDESCRIBED, items.CONFINING_CONCRETE, items.CONFINING_STEEL)
    if "walls" in system or "dual" in system:
        takeoff.lacks(items.UNDESCRIBED, items.WALL_CONCRETE, items.WALL_STEEL)

    survey.columns(project.columns.sections, project.columns.forces, lambda row: {"As": row.get("As")})
    takeoff.remark(items.COLUMN_STEEL, "Las varillas van de piso a piso.")
    columns = items.COLUMN_CONCRETE, items.COLUMN_STEEL
    if system.startswith("masonry"):  # a storey may stand on walls alone, or on columns alone
        survey.require_every_storey(*columns, items.BLOCKWORK, items.WALL_STEEL)
    else:
        survey.require_every_storey(*columns)
        if not project.columns.sections:
            takeoff.lacks(items.UNDESCRIBED, *columns)
    survey.beams("beams.sections", project.beams.sections, project.beams.forces)

    if system.startswith("steel"):
        takeoff.lacks(items.UNDESCRIBED, items.STRUCTURAL_STEEL)
    takeoff.lacks(items.UNDESCRIBED, items.SLAB_CONCRETE, items.SLAB_STEEL)
    if project.isolation:
        takeoff.lacks(items.UNDESCRIBED, items.BASE_CONCRETE, items.BASE_STEEL)
    takeoff.lacks(items.UNDESCRIBED, items.FOUNDATION_CONCRETE, items.FOUNDATION_STEEL)
    return takeoff


def _walls(survey: Survey, project: MexicoProject) -> None:
    data, takeoff = project.walls, survey.takeoff
    masonry, steel = both = items.BLOCKWORK, items.WALL_STEEL
    for one in survey.members("walls.sections", data.sections, both, data.forces, ("storeys", items.UNPLACED)):
        row, L = one.row, [one.row.get("L")]
        if clear := row.get("h") or survey.storey_height(one, *both):
            survey.add(masonry, one, L=L, b=row.get("t"), h=clear)
            survey.add(steel, one, "horizontal", L=L, h=clear, As=row.get("Ash"), s=row.get("sh"))
            takeoff.remark(masonry, "Es el volumen bruto, con sus celdas; el relleno no se mide aparte.")
            takeoff.remark(masonry, "Los muros se miden en su altura libre." if row.get("h") else items.NO_CLEAR_HEIGHT)
        if not (height := survey.storey_height(one, steel)):
            continue
        if row.get("Asv").value:
            survey.add(steel, one, "vertical", L=L, h=height, As=row.get("Asv"), s=row.get("sv"))
        if not (ends := row.get("As_end")):
            takeoff.lacks("faltan las varillas de los extremos", steel)
        elif ends.value:
            survey.add(steel, one, "extremos", L=[height], As=ends, layers=2)
        takeoff.remark(steel, "El acero vertical va de piso a piso, y cada extremo cuenta como una capa.")
