"""The centres of mass that were typed, beside those that the walls and a uniform floor give."""

from collections.abc import Mapping
from typing import Any

from calcdoc.codes.e020.tables import DENSITY, MATERIALS
from calcdoc.procedures.levels import AXES, named_span
from calcdoc.procedures.own_model.chapter import OwnModel
from calcdoc.procedures.peru.building import Building, Level
from calcdoc.procedures.peru.masonry.schema import Masonry, WallData
from calcdoc.sheet import Column, Prose, Sheet, Var, column
from calcdoc.sheet.kinds import FORCE, LENGTH

_FILLED = 0.95  # of the plan's rectangle; the centroid of a smaller floor is unknown
_TOLERANCE = 0.05  # of the plan's side: the whole accidental eccentricity


def check_mass_centres(building: Building, model: OwnModel) -> None:
    """Only where the take-off is the walls', so that their part of each level's weight is known."""
    project, floors = building.project, model.inputs["storeys"]
    if not (project.loads.from_walls and project.masonry):
        return
    area = max(project.building.floor_area.value, sum(wall.area.value for wall in project.masonry.walls if wall.area))
    if any(area < _FILLED * floor["Lx"].value * floor["Ly"].value for floor in floors):
        return
    s, rows = Sheet(), list(zip(building.levels, floors, strict=True))
    s.note(
        "El centro de masa es un dato del proyecto. Se contrasta con el que resulta de poner el peso de cada muro en "
        "su centro, y el resto del peso del nivel, en el centro de la planta."
    )
    weights = [_wall_weights(building, project.masonry, level) for level in building.levels]
    in_walls = [Var("W_m", sum(one.values()), FORCE) for one in weights]
    columns = [column([floor["W"] for floor in floors], "Peso del nivel"), column(in_walls, "Peso de los muros")]
    for axis in AXES:
        given, found = [floor[f"{axis}cm"] for floor in floors], []
        for floor, walls in zip(floors, weights, strict=True):
            found.append(Var(f"{axis}_est", _centroid(floor, walls, axis), LENGTH))
        columns += [column(given, Prose(f"${axis}_CM$ dado")), column(found, Prose(f"${axis}_CM$ estimado"))]
        far = [
            level
            for (level, floor), one, other in zip(rows, given, found, strict=True)
            if abs(one.value - other.value) > _TOLERANCE * floor[f"L{axis}"].value
        ]
        if far:
            text = (
                f"En {axis.upper()}, el centro de masa dado se aparta del que dan los muros y la planta, {{found}}, "
                "en más del 5 % del lado ({where}). De él depende la torsión."
            )
            s.warn(Prose(text, found=found[far[0].number - 1], where=named_span(far)))
    s.table("Centros de masa dados y estimados", Column("Nivel", [level.name for level in building.levels]), *columns)
    model.add_sheet("Contraste del centro de masa", s)


def _wall_weights(building: Building, masonry: Masonry, level: Level) -> dict[WallData, float]:
    assert masonry.unit_weight
    gamma = {"masonry": masonry.unit_weight.value, "concrete": MATERIALS["reinforced_concrete"][2] * DENSITY.mks.factor}
    return {
        wall: gamma[wall.material] * (wall.L * (wall.e or wall.t) * level.clear_height).value
        for wall in masonry.walls
        if not wall.top or building.level[wall.top].number >= level.number
    }


def _centroid(floor: Mapping[str, Any], walls: Mapping[WallData, float], axis: str) -> float:
    corner = floor.get(f"{axis}0")
    middle: float = (corner.value if corner else 0) + floor[f"L{axis}"].value / 2
    moment: float = sum(weight * (getattr(wall, axis).value - middle) for wall, weight in walls.items())
    return middle + moment / float(floor["W"].value)
