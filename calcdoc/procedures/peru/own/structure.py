"""The walls of `masonry.walls` and `concrete_walls.rectangular`, as the model takes them."""

from collections import defaultdict
from collections.abc import Sequence

from calcdoc.codes.e060 import E060
from calcdoc.codes.model.assembly import OVERHANG
from calcdoc.procedures.document import Chapter
from calcdoc.procedures.members import Member
from calcdoc.procedures.own_model.schema import ModelData
from calcdoc.procedures.own_model.structure import Floor, concrete_moduli, placed, structure
from calcdoc.procedures.peru.building import Building, Level
from calcdoc.procedures.peru.concrete.basis import member_name
from calcdoc.procedures.peru.masonry.layout import design_strengths
from calcdoc.procedures.peru.masonry.schema import Masonry
from calcdoc.procedures.peru.masonry.walls import join_walls
from calcdoc.sheet import Sheet, Var
from calcdoc.sheet.kinds import STRESS
from calcdoc.sheet.schema import Entries

_RECTANGULAR = "concrete_walls.rectangular"
_MODULUS_RATIO = 2.3


def model_inputs(building: Building, data: ModelData, weights: Sequence[Var], s: Sheet) -> Entries:
    """The concrete's moduli are worked on `s`."""
    project, levels = building.project, building.levels
    concrete = _concrete_walls(building, data)
    moduli: Sequence[dict[str, Var]] = [{}] * len(levels)
    if concrete or data.walls:
        storeys = [(level.name, level.data.fc) for level in levels]
        moduli = concrete_moduli(s, storeys, 15000, E060.text("8.5.2"), _MODULUS_RATIO, E060.text("8.5.4"))
    floors = [Floor(one.data.storey, one.data.h, W, E) for one, W, E in zip(levels, weights, moduli, strict=True)]
    walls = [*(_masonry_walls(building, project.masonry, s) if project.masonry else ()), *concrete]
    if not data.frames and {"concrete_frame", "concrete_dual"} & set(building.system.values()):
        building.problem("missing; the building's system has frames", "model.frames", data.origin)
    inputs = structure(building, data, project.building, floors, walls, f"e030-{project.site.edition}")
    _refuse_overhangs(building, inputs["storeys"][0])
    return inputs


def _refuse_overhangs(building: Building, plan: Entries) -> None:
    """A wall typed too long, or by its end instead of its centre."""
    for wall in building.project.masonry.walls if building.project.masonry else ():
        axis = wall.direction
        start, side = corner.value if (corner := plan.get(f"{axis}0")) else 0, plan[f"L{axis}"].value
        beyond = abs(getattr(wall, axis).value - start - side / 2) + wall.L.value / 2 - side / 2
        if beyond > OVERHANG:
            message = (
                f"wall {wall.wall} ends {beyond:.3g} m outside the plan, which runs from {start:g} to "
                f"{start + side:g} m in {axis}: x and y are those of its centre"
            )
            building.problem(message, "masonry.walls.L", wall.origin)
    building.stop_at_problems()


def _masonry_walls(building: Building, data: Masonry, s: Sheet) -> list[Entries]:
    walls, scratch = join_walls(building, data), Chapter("", key="", topic="")
    design_strengths(building, data, scratch)
    record = scratch.runs[0].record
    moduli = {"masonry": {"E": record.var("Em"), "G": record.var("Gm")}}
    if data.Ec and not all(wall.is_masonry for wall in walls):
        description = "Módulo de corte de los muros de concreto"
        G = s.step("G", "G_c", data.Ec / _MODULUS_RATIO, STRESS, description, E060.text("8.5.4"))
        moduli["concrete"] = {"E": data.Ec, "G": G}
    return [
        placed(
            building,
            wall.name,
            wall.data,
            "masonry.walls",
            direction=wall.data.direction,
            L=wall.data.L,
            t=wall.data.t,
            n_storeys=len(wall.levels),
            **moduli[wall.data.material],
        )
        for wall in walls
    ]


def _concrete_walls(building: Building, data: ModelData) -> list[Entries]:
    project = building.project
    tables, listed = project.concrete_walls, {row.wall for row in project.masonry.walls} if project.masonry else set()
    by_name: dict[str, list[Member]] = defaultdict(list)
    for row in tables.rectangular:
        if member_name(row) not in listed:
            by_name[member_name(row)].append(row)
        elif row.get("x") or row.get("y"):
            building.problem("masonry.walls gives it already", f"{_RECTANGULAR}.x", row.origin)
    placed_names = {*listed, *by_name, *(wall.name for wall in data.walls)}
    for row in tables.rectangular:
        if absent := [name for name in row.get("like") or () if name not in placed_names]:
            message = f"the model needs wall {absent[0]} too: give it a row of its own, or one in model.walls"
            building.problem(message, f"{_RECTANGULAR}.like", row.origin)
    for key in ("flanged", "by_diagram") if not data.walls else ():
        for row in [row for row in getattr(tables, key) if member_name(row) not in listed][:1]:
            message = "the model takes only rectangles: list the legs of these walls in model.walls"
            building.problem(message, f"concrete_walls.{key}", row.origin)
    return [_concrete_wall(building, name, rows) for name, rows in by_name.items()]


def _concrete_wall(building: Building, name: str, rows: Sequence[Member]) -> Entries:
    first, thickness = rows[0], dict[Level, Var]()
    reach = 0
    for row in rows:
        top = building.find(row.get("top"), building.level, "storey", f"{_RECTANGULAR}.top") if row.get("top") else None
        reached = building.levels[: top.number if top else None]
        reach = max(reach, len(reached))
        named = building.named_levels(row.get("storeys") or (), f"{_RECTANGULAR}.storeys")
        thickness |= dict.fromkeys(named or reached, row.get("t"))
        for key in ("direction", "L", "t"):
            if not row.get(key):
                building.problem("missing; the model needs it", f"{_RECTANGULAR}.{key}", row.origin)
        for key in ("direction", "L", "x", "y"):
            if row.get(key) and first.get(key) and not _same(row.get(key), first.get(key)):
                message = f"the model keeps it the same up wall {name} (first at {first.origin})"
                building.problem(message, f"{_RECTANGULAR}.{key}", row.origin)
    if bare := [level for level in building.levels[:reach] if level not in thickness]:
        message = f"the model needs wall {name} in storey {bare[0].name}: describe it there, or give its top"
        building.problem(message, f"{_RECTANGULAR}.storeys", first.origin)
    sizes = {"L": first.get("L"), "t_by_storey": [thickness.get(level) for level in building.levels[:reach]]}
    return placed(building, name, first, _RECTANGULAR, direction=first.get("direction"), **sizes)


def _same(one: Var | str, other: Var | str) -> bool:
    return not (one < other or one > other) if isinstance(one, Var) and isinstance(other, Var) else one == other
