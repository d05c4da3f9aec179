"""Strength of a reinforced concrete section under an inclined neutral axis.

`angle` points from the neutral axis to the compressed side, counterclockwise from +x. Compression is positive. Moments
are about the origin, which the caller puts at the centroid: Mx compresses the side of +y, and My that of +x.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq

from .section import Materials

Point = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Fibre:
    """A bar, a group of bars, or a short piece of distributed steel."""

    x: float
    y: float
    area: float


@dataclass(frozen=True, slots=True)
class State:
    """The section as its most compressed point crushes."""

    angle: float
    c: float
    block_area: float
    block_x: float
    block_y: float
    steel_P: float  # net of the concrete that the steel displaces, as are its moments
    steel_Mx: float
    steel_My: float
    P: float
    Mx: float
    My: float

    def along(self, angle: float) -> float:
        """The part of the moment that compresses the side toward `angle`."""
        return self.My * math.cos(angle) + self.Mx * math.sin(angle)


@dataclass(frozen=True, eq=False)
class BiaxialSection:
    """Convex, counterclockwise pieces of concrete that do not overlap, a rectangular block and elastic-plastic steel.

    A fibre displaces concrete gradually, as the block's edge crosses its diameter, so that the strength is continuous.
    """

    materials: Materials
    pieces: Sequence[Sequence[Point]]
    fibres: Sequence[Fibre]

    @cached_property
    def _steel(self) -> NDArray[np.float64]:
        """Rows of x, y, area and diameter."""
        return np.array([(f.x, f.y, f.area, math.sqrt(4 * f.area / math.pi)) for f in self.fibres]).T.copy()

    def extent(self, angle: float) -> tuple[float, float]:
        """The least and the greatest coordinate of the concrete toward `angle`."""
        cos, sin = math.cos(angle), math.sin(angle)
        reach = [x * cos + y * sin for piece in self.pieces for x, y in piece]
        return min(reach), max(reach)

    def state(self, angle: float, c: float) -> State:
        return self._state(angle, c, self.extent(angle)[1])

    def at_load(self, angle: float, P: float) -> State | None:
        """The state in which Pn equals P; None where the section cannot carry P."""
        bottom, top = self.extent(angle)

        def at(share: float) -> State:  # 0 to 1 spans every depth, to infinity
            return self._state(angle, (top - bottom) * share / (1 - share), top)

        low, high = 1e-10, 1 - 1e-7
        if not at(low).P < P < at(high).P:
            return None
        return at(brentq(lambda share: at(share).P - P, low, high, xtol=1e-12))

    def balanced(self, angle: float) -> State:
        """The state in which the farthest steel just yields."""
        m, (x, y, _, _), top = self.materials, self._steel, self.extent(angle)[1]
        depth = top - float((x * math.cos(angle) + y * math.sin(angle)).min())
        return self._state(angle, depth * m.crushing_strain / (m.crushing_strain + m.fy / m.Es), top)

    def toward(self, P: float, Mx: float, My: float) -> State | None:
        """The state with Pn = P whose moment is parallel to (Mx, My).

        None where the section cannot carry P at the origin, for then a smaller moment is not a safer one.
        """
        if not self._carries_at_origin(P):
            return None
        aim = math.atan2(Mx, My)

        def sideways(angle: float) -> float:
            state = self.at_load(angle, P)
            return state.along(aim + math.pi / 2) if state else math.nan

        # A moment lies within a right angle of its neutral axis's normal, so these two fall on either side of the aim.
        low, high = aim - math.pi / 2, aim + math.pi / 2
        if not sideways(low) < 0 < sideways(high):
            return None
        return self.at_load(brentq(sideways, low, high, xtol=1e-10), P)

    def contour(self, P: float, points: int = 72) -> list[State]:
        """The states with Pn = P, round the compass. Axes near x and y are denser: a wall's moment swings there."""
        even = [2 * math.pi * n / points for n in range(points)]
        states = [self.at_load(angle - 0.22 * math.sin(4 * angle), P) for angle in even]
        return [state for state in states if state]

    def diagram(self, angle: float, points: int = 80) -> list[State]:
        """From pure tension to pure compression, with the neutral axis kept at one angle."""
        bottom, top = self.extent(angle)
        shares = [1e-10, *((n / points) ** 2 / self.materials.beta1 for n in range(1, points + 1)), 2, 1e7]
        return [self._state(angle, share * (top - bottom), top) for share in shares]

    @cached_property
    def _plain_strength(self) -> float:
        return self.materials.block_stress * self.state(0, 1e9).block_area

    def _carries_at_origin(self, P: float) -> bool:
        if 0 <= P <= self._plain_strength / 2:  # well within what the concrete alone carries at its centroid
            return True
        states = self.contour(P, 48)
        return len(states) == 48 and all(state.along(state.angle) > 0 for state in states)

    def _state(self, angle: float, c: float, top: float) -> State:
        m, (x, y, area, diameter) = self.materials, self._steel
        cos, sin = math.cos(angle), math.sin(angle)
        depth, a = top - (x * cos + y * sin), m.beta1 * c
        stress = np.minimum(np.maximum(m.Es * m.crushing_strain / c * (c - depth), -m.fy), m.fy)
        if m.deduct_displaced:
            stress -= m.block_stress * np.minimum(np.maximum((a - depth) / diameter + 0.5, 0), 1)
        force = stress * area
        P, Mx, My = float(force.sum()), float(force @ y), float(force @ x)
        A, block_x, block_y = _beyond(self.pieces, cos, sin, top - a)
        C = m.block_stress * A
        return State(angle, c, A, block_x, block_y, P, Mx, My, C + P, C * block_y + Mx, C * block_x + My)


def clipped(piece: Sequence[Point], cos: float, sin: float, level: float) -> list[Point]:
    """The part of a convex piece where x cos + y sin is at least `level`."""
    kept = []
    x0, y0 = piece[-1]
    before = x0 * cos + y0 * sin - level
    for x1, y1 in piece:
        after = x1 * cos + y1 * sin - level
        if before * after < 0:
            share = before / (before - after)
            kept.append((x0 + share * (x1 - x0), y0 + share * (y1 - y0)))
        if after >= 0:
            kept.append((x1, y1))
        x0, y0, before = x1, y1, after
    return kept


def _beyond(pieces: Sequence[Sequence[Point]], cos: float, sin: float, level: float) -> tuple[float, float, float]:
    """The area and the centroid of the concrete beyond a line."""
    twice = Sx = Sy = 0.0
    for piece in pieces:
        if kept := clipped(piece, cos, sin, level):
            x0, y0 = kept[-1]
            for x1, y1 in kept:
                cross = x0 * y1 - x1 * y0
                twice += cross
                Sx += (x0 + x1) * cross
                Sy += (y0 + y1) * cross
                x0, y0 = x1, y1
    return (twice / 2, Sx / (3 * twice), Sy / (3 * twice)) if twice > 0 else (0.0, 0.0, 0.0)
