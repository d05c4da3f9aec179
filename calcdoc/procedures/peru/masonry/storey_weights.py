"""The storeys' take-off from the table of walls, so that their sizes and areas are typed once."""

from dataclasses import replace
from typing import Any

from calcdoc.procedures.levels import Joiner
from calcdoc.procedures.own_model.structure import made
from calcdoc.procedures.peru.schema import ROOF_LIVE, PeruProject, StoreyData, TakeoffItem
from calcdoc.sheet import Var
from calcdoc.sheet.kinds import AREA, LENGTH

from .schema import Masonry, WallData

_LEAST_COVERED = 0.95  # of the floor; what the walls do not carry would have no mass


def with_wall_takeoff(project: PeruProject) -> PeruProject:
    """With `loads.from_walls`, each level weighs its walls below and its loads on their tributary areas."""
    loads, masonry, joiner = project.loads, project.masonry, Joiner()
    if not loads.from_walls:
        return project
    if not masonry or not masonry.walls:
        joiner.problem("it needs masonry.walls", "loads.from_walls", loads.origin)
    elif not masonry.unit_weight:
        joiner.problem("missing; the walls' weight needs it", "masonry.unit_weight", masonry.origin)
    elif bare := next((row for row in masonry.walls if not row.area), None):
        joiner.problem("missing; loads.from_walls needs every wall's", "masonry.walls.area", bare.origin)
    elif (carried := _area(masonry.walls)) < _LEAST_COVERED * project.building.floor_area:
        message = f"they add up to {carried.value:.4g} m², which leaves part of building.floor_area on no wall"
        joiner.problem(message, "masonry.walls.area", masonry.walls[0].origin)
    joiner.stop_at_problems()
    assert masonry
    items, standing = [], masonry.walls
    for storey in project.storeys:
        rows = [*_weights(masonry, standing, storey), *_floor_loads(project, standing, storey)]
        items += [made(TakeoffItem, loads.origin, storeys=[storey.storey], **row) for row in rows]
        standing = [wall for wall in standing if wall.top != storey.storey]
    return replace(project, loads=replace(loads, takeoff=[*items, *loads.takeoff]))


def _area(walls: list[WallData]) -> Var:
    return Var("A", round(sum(wall.area.value for wall in walls if wall.area), 6), AREA, typed=True)


def _weights(masonry: Masonry, walls: list[WallData], storey: StoreyData) -> list[dict[str, Any]]:
    clear = Var("h", (storey.h - storey.h_slab).value, LENGTH, source=storey.origin, typed=True)
    materials: dict[str, dict[str, Any]] = {"masonry": {"unit_weight": masonry.unit_weight}}
    materials["concrete"] = {"material": "reinforced_concrete"}
    return [
        {"name": f"Muro {wall.wall}", "length": wall.L, "height": clear, "thickness": wall.e or wall.t}
        | materials[wall.material]
        for wall in walls
    ]


def _floor_loads(project: PeruProject, walls: list[WallData], storey: StoreyData) -> list[dict[str, Any]]:
    """As each wall takes them: every dead load and the largest live one, unless it has its own."""
    loads, name, roof = project.loads, storey.storey, storey is project.storeys[-1]
    dead = [(row.name, row.name) for row in loads.dead if not row.storeys or name in row.storeys]
    acting = [row for row in loads.live if (name in row.storeys if row.storeys else not roof)]
    live = {(f"Sobrecarga: {row.name}", row.name): row.load.value for row in acting}
    live |= {("Sobrecarga de techo", ROOF_LIVE): loads.roof_live.value} if roof else {}
    largest = [max(live, key=live.__getitem__)] if any(live.values()) else []
    rows: list[dict[str, Any]] = []
    for action, named in (("dead", dead), ("live", largest)):
        own = [] if roof and action == "live" else [wall for wall in walls if getattr(wall, action)]
        if (area := _area([wall for wall in walls if wall not in own])).value:
            rows += [{"name": label, "area": area, "load_name": key} for label, key in named]
        rows += [
            {"name": f"Losa del muro {wall.wall}", "area": wall.area, "load": load, "action": action}
            for wall in own
            if (load := getattr(wall, action)).value and wall.area and wall.area.value
        ]
    return rows
