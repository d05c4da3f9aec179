"""A building of rigid floors on planar walls and frames, in SI. Floors and storeys run from the lowest up.

A floor moves by (ux, uy, θ), θ anticlockwise from above. Matrices hold these three for each floor in turn.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from .floors import Superstructure

Array = NDArray[np.float64]

SHEAR_SHAPE = 1.2  # a rectangle's area over its shear area
_SLACK = 1e-8  # lines within about 0.01° of parallel, or of concurrent, hold nothing across
_WORST_CONDITION = 1e11  # leaves five good figures


class LooseStorey(ValueError):
    """Some motion meets no stiffness. `storey` counts from 0."""

    def __init__(self, storey: int, reason: str) -> None:
        super().__init__(reason)
        self.storey = storey


@dataclass(frozen=True, eq=False)
class Floors:
    height: Array  # of the storey below
    mass: Array
    gyration: Array  # radius, about the floor's centre of mass
    centre: Array  # (floor, x or y)
    corner: Array  # the least x and y of the plan
    size: Array  # of the plan, along x and y


def cantilever_stiffness(height: Array, EI: Array, GA: Array) -> Array:
    """The (wall, storey, storey) matrices that turn storey displacements into storey shears.

    EI and GA are (wall, storey), and zero above a wall's top. Floors do not restrain its rotation.
    """
    present = EI > 0
    turn = height / np.where(present, EI, np.inf)  # across a storey, under a unit moment
    below = np.cumsum(turn, axis=1) - turn
    rows = np.arange(len(height))
    flexibility = (below + turn / 2)[:, np.minimum.outer(rows, rows)] * np.outer(height, height)
    both = present[:, :, None] & present[:, None, :]
    flexibility *= both
    own = height**2 * (below + turn / 3) + height / np.where(present, GA, np.inf)
    flexibility[:, rows, rows] = np.where(present, own, 1.0)
    return np.asarray(np.linalg.inv(flexibility) * both, dtype=float)


def frame_stiffness(k: Array) -> Array:
    """The same for frames, from (frame, storey) stiffnesses."""
    return k[:, :, None] * np.eye(k.shape[1])


@dataclass(frozen=True, eq=False)
class Building:
    """Raises LooseStorey. Its `motion` arrays are (floor, 3, case), taken at the point `origin` of every floor."""

    floors: Floors
    point: Array  # (element, x or y): any point of its line
    angle: Array  # of that line, from x
    storey_stiffness: Array  # (element, storey, storey)

    def __post_init__(self) -> None:
        scaled = self.lines / (1, 1, self.floors.size.max())
        for storey in range(self.count):
            if reason := _freedom(scaled[self.storey_stiffness[:, storey, storey] > 0]):
                raise LooseStorey(storey, reason)
        model = self.superstructure()
        weights = np.sqrt(np.diag(model.mass))
        squares, shapes = np.linalg.eigh(model.stiffness / np.outer(weights, weights))
        if not squares[0] * _WORST_CONDITION > squares[-1]:
            slip = np.diff(np.linalg.norm(shapes[:, 0].reshape(-1, 3), axis=1) / weights[::3], prepend=0)
            raise LooseStorey(int(np.abs(slip).argmax()), "next to no stiffness, against the rest of the model")

    @property
    def count(self) -> int:
        return len(self.floors.height)

    @cached_property
    def origin(self) -> Array:
        """The whole building's centre of mass."""
        return np.asarray(np.average(self.floors.centre, axis=0, weights=self.floors.mass))

    @cached_property
    def lines(self) -> Array:
        """(element, 3): how far each moves along itself, for each unit motion of a floor."""
        (x, y), cos, sin = (self.point - self.origin).T, np.cos(self.angle), np.sin(self.angle)
        cos, sin = (np.where(np.abs(one) < 1e-12, 0.0, one) for one in (cos, sin))
        return np.column_stack([cos, sin, x * sin - y * cos])

    @cached_property
    def _stiffness_at_origin(self) -> Array:
        pairs = self.lines[:, :, None] * self.lines[:, None, :]
        by_storey = np.tensordot(self.storey_stiffness, pairs, (0, 0)).transpose(0, 2, 1, 3).reshape(3 * self.count, -1)
        difference = np.eye(3 * self.count) - np.eye(3 * self.count, k=-3)
        return np.asarray(difference.T @ by_storey @ difference)

    def to_origin(self, centres: Array) -> Array:
        """The matrix that turns the floors' motion at `centres` into their motion at the origin."""
        matrix, first = np.eye(3 * self.count), 3 * np.arange(self.count)
        x, y = (centres - self.origin).T
        matrix[first, first + 2], matrix[first + 1, first + 2] = y, -x
        return matrix

    def superstructure(self, centres: Array | None = None) -> Superstructure:
        """The matrices, with the masses and the degrees of freedom at `centres`: by default, where the masses are."""
        centres = self.floors.centre if centres is None else centres
        m, transfer = self.floors.mass, self.to_origin(centres)
        mass = np.diag(np.column_stack([m, m, m * self.floors.gyration**2]).ravel())
        return Superstructure(mass, transfer.T @ self._stiffness_at_origin @ transfer, centres.tolist())

    def shifted_centres(self, axis: int, share: float) -> Array:
        """The centres of mass, moved across an earthquake along `axis` by a share of the plan's size."""
        centres = self.floors.centre.copy()
        centres[:, 1 - axis] += share * self.floors.size[:, 1 - axis]
        return centres

    def rigidity_centres(self) -> Array:
        """For each floor, where a force on that floor alone does not turn it."""
        flexibility, first = np.linalg.inv(self._stiffness_at_origin), 3 * np.arange(self.count)
        by_x, by_y, by_torque = (flexibility[first + 2, first + n] for n in range(3))
        return np.asarray(self.origin + np.column_stack([-by_y / by_torque, by_x / by_torque]))

    def static_motion(self, axis: int, forces: Array, share: float = 0.0) -> Array:
        """Under a force on each floor along `axis`, at the shifted centres of mass."""
        loads = np.zeros(3 * self.count)
        loads[axis::3] = forces
        at_origin = np.linalg.solve(self.to_origin(self.shifted_centres(axis, share)).T, loads)
        return np.asarray(np.linalg.solve(self._stiffness_at_origin, at_origin), dtype=float).reshape(-1, 3, 1)

    def element_shears(self, motion: Array) -> Array:
        """(element, storey, case), positive along the element's angle."""
        slips = np.tensordot(self.lines, np.diff(motion, axis=0, prepend=0), (1, 1))
        return np.asarray(self.storey_stiffness @ slips)


def _freedom(lines: Array) -> str:
    """What a storey held along these lines cannot resist."""
    if not len(lines):
        return "no wall or frame"
    spread, directions = np.linalg.eigh(lines[:, :2].T @ lines[:, :2])
    if spread[0] < _SLACK * spread[1]:
        x, y = directions[:, 0]
        degrees = round(float(np.degrees(np.arctan2(y, x))), 1) % 180
        name = {0.0: "x", 90.0: "y"}.get(degrees, f"the direction at {degrees:g}° from x")
        return f"no stiffness along {name}, since all its walls and frames are parallel"
    spread = np.linalg.eigvalsh(lines.T @ lines)
    if spread[0] < _SLACK * spread[2]:
        return "no stiffness in torsion, since the lines of all its walls and frames meet at one point"
    return ""
