"""From a project's storeys and walls to the inputs of the model's calculations."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from calcdoc.procedures.levels import AXES, Joiner
from calcdoc.procedures.members import row_inputs
from calcdoc.sheet import Clause, Column, Origin, Row, Sheet, Text, Var, column, root
from calcdoc.sheet.kinds import STRESS
from calcdoc.sheet.schema import Entries, as_inputs

from .schema import ModelData

R = TypeVar("R", bound=Row)


@dataclass(frozen=True, eq=False)
class Floor:
    name: Text
    h: Var
    W: Var
    concrete: Mapping[str, Var]  # E and G; empty if no wall is of the storeys' concrete


def entries(origin: Origin | None, **values: Any) -> Entries:
    """Inputs whose problems point to the row that they come from."""
    found = Entries({name: value for name, value in values.items() if value is not None})
    found.origin = origin
    return found


def made(schema: Callable[..., R], origin: Origin | None, **values: Any) -> R:
    """A row that nobody typed."""
    return schema(**values, raw=entries(origin, **values))


def concrete_moduli(
    s: Sheet, storeys: Sequence[tuple[str, Var]], factor: float, rule: Clause, ratio: float, shear_rule: Clause
) -> list[dict[str, Var]]:
    """E = factor √f'c and G = E/ratio, for each storey's name and concrete."""
    names, strengths = zip(*storeys, strict=True)
    E = s.series(
        "E", "E_c", [factor * root(fc) for fc in strengths], STRESS, "Módulo de elasticidad del concreto", rule
    )
    G = s.series("G_storey", "G_c", [one / ratio for one in E], STRESS, "Módulo de corte del concreto", shear_rule)
    s.table("Módulos del concreto de cada nivel", Column("Nivel", names), *map(column, (strengths, E, G)))
    return [{"E": young, "G": shear} for young, shear in zip(E, G, strict=True)]


def placed(joiner: Joiner, name: str, row: Any, path: str, **section: Any) -> Entries:
    """A wall of the model, at the `x` and `y` of its row in the table `path`."""
    if missing := [axis for axis in AXES if not getattr(row, axis)]:
        joiner.problem(f"missing; the model needs the centre of wall {name}", f"{path}.{missing[0]}", row.origin)
    return entries(row.origin, name=name, x=row.x, y=row.y, **section)


def structure(
    joiner: Joiner, data: ModelData, building: Any, floors: Sequence[Floor], walls: Sequence[Entries], code: str
) -> Entries:
    """What the model's calculations share. `building` is the project's section, with the size of its plan."""
    for row in data.storeys:
        joiner.find(row.storey, {floor.name: floor for floor in floors}, "storey", "model.storeys.storey")
    own = {row.storey: row for row in data.storeys}
    typical = as_inputs(data, "xcm", "ycm", "x0", "y0", "r") | {"Lx": building.plan_x, "Ly": building.plan_y}
    storeys = []
    for floor in floors:
        plan = {key: getattr(own.get(floor.name), key, None) or value for key, value in typical.items()}
        origin = own[floor.name].origin if floor.name in own else data.origin
        storeys.append(entries(origin, name=floor.name, h=floor.h, W=floor.W, **plan, **floor.concrete))
    for key, path, origin in (
        *((f"{axis}cm", f"model.{axis}cm", data.origin) for axis in AXES),
        *((f"L{axis}", f"building.plan_{axis}", building.origin) for axis in AXES),
    ):
        if bare := next((storey["name"] for storey in storeys if key not in storey), None):
            joiner.problem(f"missing; the model needs it, or {key} for storey {bare} in model.storeys", path, origin)
    if not (walls or data.walls or data.frames):
        joiner.problem("there is nothing to analyse: the project has no walls, and no frames", "model", data.origin)
    joiner.stop_at_problems()
    return entries(
        data.origin,
        storeys=storeys,
        walls=[*walls, *map(row_inputs, data.walls)],
        frames=[row_inputs(frame) for frame in data.frames],
        flexure_factor=data.flexure_factor,
        shear_factor=data.shear_factor,
        eccentricity=data.eccentricity,
        code=code,
    )
