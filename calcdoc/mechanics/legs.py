"""The plan of a wall made of rectangular legs parallel to x (axis 0) or to y (axis 1)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from .biaxial import BiaxialSection, Fibre, Point
from .section import Materials

_GAP = 1e-7  # m; absorbs unit conversion when two faces meet
_PIECES = 40  # of distributed steel along a leg


@dataclass(frozen=True, slots=True)
class Leg:
    axis: int
    start: float  # along its axis
    end: float
    middle: float  # the other coordinate of its centre line
    t: float
    steel: float = 0.0  # distributed vertical area per length

    @property
    def length(self) -> float:
        return self.end - self.start

    def span(self, axis: int) -> tuple[float, float]:
        return (self.start, self.end) if axis == self.axis else (self.middle - self.t / 2, self.middle + self.t / 2)

    def point(self, along: float, across: float = 0.0) -> Point:
        return (self.middle + across, along) if self.axis else (along, self.middle + across)

    def corners(self) -> list[Point]:
        (x0, x1), (y0, y1) = self.span(0), self.span(1)
        return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]

    def holds(self, *point: float) -> bool:
        return all(self.span(axis)[0] - _GAP <= point[axis] <= self.span(axis)[1] + _GAP for axis in (0, 1))

    def touches(self, other: "Leg") -> bool:
        """Whether they overlap or share a face; meeting at a corner point is not enough."""
        shared = [min(self.span(n)[1], other.span(n)[1]) - max(self.span(n)[0], other.span(n)[0]) for n in (0, 1)]
        return min(shared) >= -_GAP and max(shared) > _GAP


@dataclass(frozen=True, slots=True)
class Properties:
    area: float
    centroid: Point
    inertia: Point  # the integrals of x² and of y², about the centroid


def squared_off(legs: Sequence[Leg]) -> list[Leg]:
    """Each end that meets a crossing leg runs on to that leg's far face."""
    result = []
    for leg in legs:
        faces = [x for other in legs if other.axis != leg.axis and leg.touches(other) for x in other.span(leg.axis)]
        result.append(replace(leg, start=min([leg.start, *faces]), end=max([leg.end, *faces])))
    return result


def detached(legs: Sequence[Leg]) -> list[int]:
    """The positions of the legs that no chain of legs joins to the first."""
    joined = [0]
    for known in joined:
        joined += [n for n, leg in enumerate(legs) if n not in joined and leg.touches(legs[known])]
    return [n for n in range(len(legs)) if n not in joined]


def effective(legs: Sequence[Leg], axis: int, overhang: float) -> list[Leg]:
    """The legs along `axis`, and of each other leg what lies within `overhang` of the faces of those that it meets."""
    webs = [leg for leg in legs if leg.axis == axis]
    kept = list(webs)
    for flange in (leg for leg in legs if leg.axis != axis):
        reached = -math.inf
        for low, high in sorted(web.span(flange.axis) for web in webs if web.touches(flange)):
            start, end = max(flange.start, low - overhang), min(flange.end, high + overhang)
            if start <= reached + _GAP:
                kept[-1] = replace(kept[-1], end=max(end, reached))
            else:
                kept.append(replace(flange, start=start, end=end))
            reached = kept[-1].end
    return kept


def disjoint(legs: Sequence[Leg]) -> list[Leg]:
    """The same plan with nothing counted twice: where legs cross, the one along x keeps the concrete and the steel.

    The legs must be squared off, so that each crosses the other's whole thickness.
    """
    along_x = [leg for leg in legs if leg.axis == 0]
    pieces = list(along_x)
    for leg in (leg for leg in legs if leg.axis == 1):
        crossing = [other for other in along_x if other.touches(leg)]
        cuts = sorted([leg.start, leg.end, *(y for other in crossing for y in other.span(1))])
        for start, end in pairwise(cuts):
            if end - start > _GAP and not any(other.holds(*leg.point((start + end) / 2)) for other in crossing):
                pieces.append(replace(leg, start=start, end=end))
    return pieces


def properties(legs: Sequence[Leg]) -> Properties:
    pieces = [(leg.length * leg.t, leg.span(0), leg.span(1)) for leg in disjoint(legs)]
    area = sum(A for A, _, _ in pieces)
    x = sum(A * sum(xs) / 2 for A, xs, _ in pieces) / area
    y = sum(A * sum(ys) / 2 for A, _, ys in pieces) / area

    def second(A: float, span: tuple[float, float], centre: float) -> float:
        return A * ((span[1] - span[0]) ** 2 / 12 + (sum(span) / 2 - centre) ** 2)

    inertia = sum(second(A, xs, x) for A, xs, _ in pieces), sum(second(A, ys, y) for A, _, ys in pieces)
    return Properties(area, (x, y), inertia)


def section(materials: Materials, legs: Sequence[Leg], groups: Sequence[Fibre], origin: Point) -> BiaxialSection:
    """The legs with their distributed steel and the groups that lie in them, with moments about `origin`."""
    pieces = disjoint(legs)
    fibres = [group for group in groups if any(leg.holds(group.x, group.y) for leg in legs)]
    for leg in pieces:
        step = leg.length / _PIECES
        fibres += [Fibre(*leg.point(leg.start + (n + 0.5) * step), leg.steel * step) for n in range(_PIECES)]
    x0, y0 = origin
    return BiaxialSection(
        materials,
        [[(x - x0, y - y0) for x, y in leg.corners()] for leg in pieces],
        [Fibre(fibre.x - x0, fibre.y - y0, fibre.area) for fibre in fibres],
    )


def boundary(legs: Sequence[Leg]) -> list[tuple[Point, Point]]:
    """The faces of the plan, without those that one leg hides in another."""
    faces = []
    for leg in legs:
        corners = leg.corners()
        for (p, q), axis, outward in zip(pairwise([*corners, corners[0]]), (0, 1, 0, 1), (-1, 1, 1, -1), strict=True):
            low, high = sorted((p[axis], q[axis]))
            cuts = sorted({low, high, *(x for other in legs for x in other.span(axis) if low < x < high)})
            for start, end in pairwise(cuts):
                face = Leg(axis, start, end, p[1 - axis], 0)
                if not any(other.holds(*face.point((start + end) / 2, outward * 1e-4)) for other in legs):
                    faces.append((face.point(start), face.point(end)))
    return list(dict.fromkeys(faces))  # two legs share the faces of their corner
