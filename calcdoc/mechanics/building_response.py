"""What a building's motion does to its storeys and elements, and the envelope of several earthquakes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields

import numpy as np

from .building import Array, Building

ORTHOGONAL_SHARE = 0.3


@dataclass(frozen=True, eq=False)
class Response:
    """`axis` is the component, x or y. The edges for an axis are the two that run along it, the lower one first."""

    storey_shear: Array  # (axis, storey)
    shear: Array  # (element, storey)
    moment: Array  # (element, storey), at the storey's foot
    displacement: Array  # (axis, floor), at the centre of mass
    drift: Array  # (axis, storey), on the vertical through the centre of mass of the floor above
    edge_displacement: Array  # (axis, edge, floor)
    edge_drift: Array  # (axis, edge, storey)

    def parts(self) -> list[Array]:
        return [getattr(self, field.name) for field in fields(self)]

    def scaled(self, forces: float, displacements: float) -> "Response":
        parts = self.parts()
        return Response(*(forces * part for part in parts[:3]), *(displacements * part for part in parts[3:]))


def respond(building: Building, motion: Array, combine: Callable[[Array], Array]) -> Response:
    """Each response is found for every case of `motion`, a mode or a load, before `combine` takes that last axis."""
    floors, height = building.floors, building.floors.height[:, None]
    tilt = np.diff(motion, axis=0, prepend=0) / height[:, None]

    def at(points: Array, of: Array) -> Array:
        x, y = (points - building.origin).T[:, :, None]
        return np.stack([of[:, 0] - y * of[:, 2], of[:, 1] + x * of[:, 2]])

    def at_edges(of: Array) -> Array:
        return np.stack([at(floors.corner, of), at(floors.corner + floors.size, of)], axis=1)

    shear = building.element_shears(motion)
    moment = np.cumsum((shear * height)[:, ::-1], axis=1)[:, ::-1]
    forces = np.tensordot(building.lines[:, :2], shear, (0, 0)), shear, moment
    displacements = at(floors.centre, motion), at(floors.centre, tilt), at_edges(motion), at_edges(tilt)
    return Response(*map(combine, forces + displacements))


def static_response(building: Building, axis: int, forces: Array, share: float = 0.0) -> Response:
    return respond(building, building.static_motion(axis, forces, share), lambda cases: cases[..., 0])


def with_orthogonal(main: Sequence[Response], other: Sequence[Response], srss: bool, signed: bool) -> list[Response]:
    """Each case of `main` alone, and with 30 % of each of `other`: in both senses, if the responses have signs."""

    def add(a: Array, b: Array) -> Array:
        return np.copysign(np.hypot(a, b), a) if srss else a + b

    shares = (ORTHOGONAL_SHARE, -ORTHOGONAL_SHARE) if signed and not srss else (ORTHOGONAL_SHARE,)
    lesser = [case.scaled(share, share).parts() for case in other for share in shares]
    return [*main, *(Response(*map(add, case.parts(), parts)) for case in main for parts in lesser)]


def envelope(cases: Sequence[Response]) -> Response:
    return Response(*(np.abs(parts).max(axis=0) for parts in zip(*(case.parts() for case in cases), strict=True)))


def most_twisted(cases: Sequence[Response], axis: int) -> Array:
    """(edge, storey): the two edges' drifts, in the case in which the greater is furthest above their mean."""
    drifts = np.array([case.edge_drift[axis] for case in cases])
    evenness = np.abs(drifts.mean(axis=1)) / np.maximum(np.abs(drifts).max(axis=1), np.finfo(float).tiny)
    worst = evenness.round(12).argmin(axis=0)  # rounded, so that noise does not choose between mirror images
    return np.asarray(drifts[worst, :, np.arange(len(worst))].T)
