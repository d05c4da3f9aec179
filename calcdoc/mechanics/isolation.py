"""A rigid mass on bilinear devices in parallel, as an equivalent linear oscillator. In SI."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

Table = Sequence[tuple[float, float]]

_LARGEST, _SMALLEST, _STRIDE = 100.0, 1e-5, 0.98  # the search for a displacement, in metres


@dataclass(frozen=True, slots=True)
class Loop:
    """One device, or the sum of like ones. Dy is zero where it slides at once or has no strength."""

    Qd: float
    kd: float
    Dy: float

    def force(self, D: float) -> float:
        return self.kd * D + self.Qd * D / max(D, self.Dy)

    def energy(self, D: float) -> float:
        return 4 * self.Qd * max(D - self.Dy, 0)


def interpolate(table: Table, x: float) -> float:
    """Linear between the rows, and constant beyond them."""
    for (x0, y0), (x1, y1) in pairwise(table):
        if x <= x1:
            return y0 + (y1 - y0) * max(x - x0, 0) / (x1 - x0)
    return table[-1][1]


def displacements(
    loops: Sequence[Loop], mass: float, acceleration: Callable[[float], float], damping_factors: Table
) -> list[float]:
    """The amplitudes whose secant period and damping give that same amplitude back, largest first.

    Plain iteration can cycle, and a spectrum with a peak can have several answers, so the whole range is searched.
    Empty if there is none: the devices never slip, or nothing holds the mass.
    """

    def falls_short(D: float) -> bool:
        k = sum(loop.force(D) for loop in loops) / D
        beta = sum(loop.energy(D) for loop in loops) / (2 * math.pi * k * D**2)
        T = 2 * math.pi * math.sqrt(mass / k)
        return acceleration(T) * mass / k / interpolate(damping_factors, beta) > D

    if falls_short(_LARGEST):
        return []
    found, above, was_short = [], _LARGEST, False
    while above > _SMALLEST:
        below = above * _STRIDE
        is_short = falls_short(below)
        if is_short and not was_short:  # the opposite crossing is unstable
            low, high = below, above
            for _ in range(48):
                middle = (low + high) / 2
                low, high = (middle, high) if falls_short(middle) else (low, middle)
            found.append(high)
        above, was_short = below, is_short
    return found


def hysteresis(loops: Sequence[Loop], D: float) -> tuple[list[float], list[float]]:
    """The displacements and forces at the corners of a closed cycle of amplitude D."""

    def drop(loop: Loop, travel: float) -> float:
        return 2 * loop.force(travel / 2) if travel else 0.0

    peak = sum(loop.force(D) for loop in loops)
    travels = sorted({0.0, 2 * D, *(2 * min(max(loop.Dy, 1e-9 * D), D) for loop in loops)})
    x = [D - travel for travel in travels]
    y = [peak - sum(drop(loop, travel) for loop in loops) for travel in travels]
    return x + [-one for one in x[1:]], y + [-one for one in y[1:]]
