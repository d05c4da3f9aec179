"""From the rows that were typed to the arrays that are solved, and back to values."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from calcdoc.codes.common.storeys import storey_names
from calcdoc.mechanics.building import (
    SHEAR_SHAPE,
    Array,
    Building,
    Floors,
    LooseStorey,
    cantilever_stiffness,
    frame_stiffness,
)
from calcdoc.mechanics.signals import GRAVITY
from calcdoc.sheet import Expr, InputError, Problem, Var, refuse, sqrt
from calcdoc.sheet.kinds import Kind

from .inputs import AXES, Element, Floor, Frame, Wall

OVERHANG = 0.5  # m that an element's centre may lie outside the plan, which may be measured between axes


@dataclass(frozen=True, eq=False)
class Cantilever:
    """A wall, with a section for each storey that it reaches."""

    data: Wall
    t: list[Var]
    E: list[Var]
    G: list[Var]
    flexure_factor: Var
    shear_factor: Var


@dataclass(frozen=True, eq=False)
class Model:
    storeys: Sequence[Floor]
    walls: Sequence[Cantilever]
    frames: Sequence[Frame]
    building: Building  # its elements are the walls, then the frames

    @property
    def elements(self) -> list[Element]:
        return [*(wall.data for wall in self.walls), *self.frames]

    @property
    def reaches(self) -> list[int]:
        return [*(len(wall.t) for wall in self.walls), *(len(frame.k) for frame in self.frames)]


def assemble(
    storeys: Sequence[Floor], walls: Sequence[Wall] | None, frames: Sequence[Frame] | None, flexure: Var, shear: Var
) -> Model:
    walls, frames, count = walls or [], frames or [], len(storeys)
    if not walls and not frames:
        refuse("walls", "missing; give walls, frames or both")
    floors = _floors(storeys)
    cantilevers = [_cantilever(wall, f"walls[{n}]", storeys, flexure, shear) for n, wall in enumerate(walls, 1)]

    EI, GA, k = np.zeros((len(walls), count)), np.zeros((len(walls), count)), np.zeros((len(frames), count))
    for row, wall in enumerate(cantilevers):
        L, t = wall.data.L.value, floats(wall.t)
        EI[row, : len(t)] = floats(wall.E) * t * (wall.flexure_factor.value * L**3 / 12)
        GA[row, : len(t)] = floats(wall.G) * t * (wall.shear_factor.value * L / SHEAR_SHAPE)
    for row, frame in enumerate(frames):
        if len(frame.k) > count:
            _refuse_row(frame, f"frames[{row + 1}].k", f"it lists {len(frame.k)} storeys of {count}")
        k[row, : len(frame.k)] = floats(frame.k)

    elements: list[Element] = [*walls, *frames]
    paths = [f"{name}[{n + 1}]" for name, rows in (("walls", walls), ("frames", frames)) for n in range(len(rows))]
    points = np.array([(one.x.value, one.y.value) for one in elements])
    angles = np.array([_angle(one, path) for one, path in zip(elements, paths, strict=True)])
    _refuse_outside(storeys, floors, elements, points, np.vstack([EI, k]) > 0)
    stiffness = np.concatenate([cantilever_stiffness(floors.height, EI, GA), frame_stiffness(k)])
    try:
        return Model(storeys, cantilevers, frames, Building(floors, points, angles, stiffness))
    except LooseStorey as error:
        message = f"the model is a mechanism: storey {storey_names(storeys)[error.storey]} has {error}"
        raise InputError(Problem(message, f"storeys[{error.storey + 1}]", storeys[error.storey].origin)) from None


def gyration(floor: Floor) -> Expr:
    return floor.r or sqrt((floor.Lx**2 + floor.Ly**2) / 12)


def floats(variables: Sequence[Expr]) -> Array:
    return np.array([variable.value for variable in variables])


def without_noise(values: Array, least: float = 1e-9, scale: float | None = None) -> Array:
    """What symmetry makes zero, the solver leaves at some 1e-16 of the largest value."""
    return np.where(np.abs(values) < least * (scale or np.abs(values).max(initial=0)), 0.0, values)


def listed(symbol: str, values: Array, kind: Kind) -> tuple[Var, ...]:
    return tuple(Var(symbol, value, kind, index=n) for n, value in enumerate(values.tolist(), 1))


def _refuse_row(row: Element, path: str, reason: str) -> None:
    raise InputError(Problem(reason, path, row.origin))


def _floors(storeys: Sequence[Floor]) -> Floors:
    for floor in storeys:
        for centre, start, size, axis in ((floor.xcm, floor.x0, floor.Lx, "x"), (floor.ycm, floor.y0, floor.Ly, "y")):
            if not start < centre < start + size:
                refuse(centre, f"it must lie inside the plan, which runs from {axis}0 to {axis}0 + L{axis}")
        if floor.r and floor.r.value > math.hypot(floor.Lx.value, floor.Ly.value) / 2:
            refuse(floor.r, "no mass within the plan has a radius of gyration above half its diagonal")

    def pairs(x: str, y: str) -> Array:
        return np.array([(getattr(floor, x).value, getattr(floor, y).value) for floor in storeys])

    return Floors(
        floats([floor.h for floor in storeys]),
        floats([floor.W for floor in storeys]) / GRAVITY,
        floats([gyration(floor) for floor in storeys]),
        pairs("xcm", "ycm"),
        pairs("x0", "y0"),
        pairs("Lx", "Ly"),
    )


def _cantilever(wall: Wall, path: str, storeys: Sequence[Floor], flexure: Var, shear: Var) -> Cantilever:
    reach = int(wall.n_storeys.value) if wall.n_storeys else len(wall.t_by_storey or storeys)
    if reach > len(storeys):
        name = "n_storeys" if wall.n_storeys else "t_by_storey"
        _refuse_row(wall, f"{path}.{name}", f"the wall reaches {reach} storeys of {len(storeys)}")

    def by_storey(name: str) -> list[Var]:
        one, many = getattr(wall, name), getattr(wall, f"{name}_by_storey")
        if one and many:
            _refuse_row(wall, f"{path}.{name}", f"give {name} or {name}_by_storey, not both")
        if many and len(many) != reach:
            _refuse_row(wall, f"{path}.{name}_by_storey", f"it lists {len(many)} storeys; the wall reaches {reach}")
        values = many or [one or getattr(floor, name, None) for floor in storeys[:reach]]
        if not all(values):
            elsewhere = "" if name == "t" else f", or {name} in every storey"
            _refuse_row(wall, f"{path}.{name}", f"missing; give {name} or {name}_by_storey{elsewhere}")
        return [value for value in values if value]

    t, E, G = map(by_storey, "tEG")
    for young, rigidity in zip(E, G, strict=True):
        if rigidity.value > young.value:
            refuse(rigidity, f"it is above the E of wall {wall.name}")
    return Cantilever(wall, t, E, G, wall.flexure_factor or flexure, wall.shear_factor or shear)


def _angle(element: Element, path: str) -> float:
    if bool(element.direction) == bool(element.angle):
        reason = "give direction or angle, not both" if element.angle else "missing; give direction (x or y) or angle"
        _refuse_row(element, f"{path}.direction", reason)
    return element.angle.value if element.angle else math.pi / 2 * (element.direction == "y")


def _refuse_outside(
    storeys: Sequence[Floor], floors: Floors, elements: Sequence[Element], points: Array, present: np.ndarray
) -> None:
    """The drifts at the edges of a misplaced plan would be those of some other line."""
    beyond = np.abs(points[:, None] - floors.corner - floors.size / 2) - floors.size / 2
    for row, storey, axis in np.argwhere((beyond > OVERHANG) & present[:, :, None])[:1]:
        element, name = elements[row], AXES[axis]
        refuse(
            getattr(element, name),
            f"{element.name} lies outside the plan of storey {storey_names(storeys)[storey]}, "
            f"which runs from {name}0 to {name}0 + L{name}",
        )
