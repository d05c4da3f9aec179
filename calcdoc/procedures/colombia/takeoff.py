"""The members of a Colombian building, as far as the project gives their extents."""

from typing import Any

from calcdoc.procedures import takeoff as items
from calcdoc.procedures.frame.takeoff import measure_frame
from calcdoc.procedures.isolation import Isolation
from calcdoc.procedures.members import Member
from calcdoc.procedures.storeyed.building import Building
from calcdoc.procedures.storeyed.takeoff import Survey
from calcdoc.procedures.takeoff import Takeoff

from .schema import ColombiaProject


def measure(building: Building[ColombiaProject], isolation: Isolation | None) -> Takeoff:
    project, survey = building.project, Survey(building)
    takeoff, system = survey.takeoff, project.building.system
    if "masonry" in system:
        takeoff.lacks(items.UNDESCRIBED, items.BLOCKWORK, items.WALL_STEEL)
    elif "frame" not in system:
        takeoff.lacks(items.UNDESCRIBED, items.WALL_CONCRETE, items.WALL_STEEL)

    survey.columns(project.columns.sections, project.columns.forces, _bars)
    survey.require_every_storey(items.COLUMN_CONCRETE, items.COLUMN_STEEL)
    takeoff.remark(items.COLUMN_STEEL, "Cada barra de la sección cuenta como una capa, de piso a piso.")
    if not project.columns.sections:
        takeoff.lacks(items.UNDESCRIBED, items.COLUMN_CONCRETE, items.COLUMN_STEEL)
    survey.beams("beams", project.beams)
    _slabs(survey, project)
    if isolation:
        measure_frame(takeoff, project, isolation)
        if project.isolation and project.isolation.storeys_below:
            takeoff.lacks(items.UNDESCRIBED, items.LOWER_CONCRETE, items.LOWER_STEEL)
    elif project.pedestals:
        takeoff.lacks("no se da su número", items.PEDESTAL_CONCRETE, items.PEDESTAL_STEEL)
    _footings(survey, project)
    return takeoff


def _bars(row: Member) -> dict[str, Any]:
    return {"As": row.get("bar").area, "layers": 2 * (row.get("n_bars_b").value + row.get("n_bars_h").value) - 4}


def _slabs(survey: Survey, project: ColombiaProject) -> None:
    for one in survey.members("slabs", project.slabs, [items.SLAB_CONCRETE], needs=("area", "no se da su área")):
        survey.add(items.SLAB_CONCRETE, one, A=one.row.get("area"), h=one.row.get("h"))
    survey.require_every_storey(items.SLAB_CONCRETE)
    if project.slabs:
        survey.takeoff.lacks(items.NO_EXTENT, items.SLAB_STEEL)
    else:
        survey.takeoff.lacks(items.UNDESCRIBED, items.SLAB_CONCRETE, items.SLAB_STEEL)


def _footings(survey: Survey, project: ColombiaProject) -> None:
    concrete, steel = both = items.FOUNDATION_CONCRETE, items.FOUNDATION_STEEL
    for one in survey.members("footings", project.footings, both, needs=("L", "no se da su longitud")):
        L, B = [one.row.get("L")], one.row.get("B")
        survey.add(concrete, one, L=L, b=B, h=one.row.get("h"))
        survey.add(steel, one, L=L, h=B, spread=one.row.get("As"))
        survey.takeoff.lacks("faltan las barras longitudinales y los arranques", steel)
    if not project.footings:
        survey.takeoff.lacks(items.UNDESCRIBED, *both)
    elif project.columns.sections:
        survey.takeoff.lacks("faltan los cimientos de las columnas", *both)
