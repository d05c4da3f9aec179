"""Brings pairs of records to a target spectrum."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Annotated

import numpy as np

from calcdoc.mechanics.matching import SYNTHETIC_STEP, match, synthetic
from calcdoc.mechanics.signals import GRAVITY, Array, on_all_cores
from calcdoc.mechanics.spectra import period_grid, pseudo_acceleration
from calcdoc.sheet import Count, Quantity, Row, Var, refuse
from calcdoc.sheet.kinds import ORDINATE, PERIOD

from .ground import Trace
from .motions import MOST_PAIRS, Pair

_SHORTEST_MATCHED = 0.05  # s


@dataclass(frozen=True, kw_only=True, eq=False)
class Ordinate(Row):
    T: Annotated[Var, Quantity("T", PERIOD, "Período", sign="nonnegative", at_most=100)]
    Sa: Annotated[Var, Quantity("S_a", ORDINATE, "Ordenada del espectro objetivo, en g", at_most=20)]


@dataclass(frozen=True, kw_only=True, eq=False)
class Synthetic(Row):
    count: Annotated[Var, Count("n", "Número de pares sintéticos", at_most=MOST_PAIRS, default=7)]
    seed: Annotated[Var, Count("s", "Semilla", sign="nonnegative", default=1)]
    duration: Annotated[Var, Quantity("t", PERIOD, "Duración", at_least=10, at_most=300, default="40 s")]


@dataclass(frozen=True, eq=False)
class Target:
    """In g, and linear between its rows."""

    periods: Array
    ordinates: Array

    @staticmethod
    def of(rows: Sequence[Ordinate], start: Var, end: Var) -> "Target":
        for before, row in pairwise(rows):
            if row.T <= before.T:
                refuse(row.T, "the periods of the target must rise")
        if rows[0].T > start or rows[-1].T < end:
            found = f"{rows[0].T.value:g} to {rows[-1].T.value:g} s"
            refuse("target", f"it runs from {found}; wanted at least {start.value:.3g} to {end.value:.3g} s")
        return Target(np.array([row.T.value for row in rows]), np.array([row.Sa.value for row in rows]))

    def at(self, periods: Array) -> Array:
        return np.interp(periods, self.periods, self.ordinates)

    def checked(self, start: float, end: float) -> Array:
        """Close enough that no trough of a 5 % spectrum slips through, and with the target's own corners."""
        corners = self.periods[(start < self.periods) & (self.periods < end)]
        return np.union1d(period_grid(start, end, 0.004), corners)

    def matched(self, start: float, end: float, dt: float) -> Array:
        """Dense in the range that is checked. The short periods, which shake the floors, are matched too."""
        shortest = max(_SHORTEST_MATCHED, 4 * dt, self.periods[0])
        dense = period_grid(start, min(1.05 * end, self.periods[-1]), 0.017)
        return np.concatenate([period_grid(shortest, start, 0.05)[:-1], dense]) if shortest < start / 1.02 else dense


def spectra_of(pairs: Sequence[Pair], periods: Array) -> Array:
    """In g, by pair, component and period."""
    traces = [trace for pair in pairs for trace in (pair.x, pair.y)]
    found = on_all_cores(lambda trace: pseudo_acceleration(trace.values, trace.dt, periods), traces)
    return np.reshape(found, (len(pairs), 2, -1)) / GRAVITY


def matched_pairs(pairs: Sequence[Pair], target: Target, start: Var, end: Var) -> list[Pair]:
    for number, pair in enumerate(pairs, 1):
        if 4 * pair.x.dt > start.value or min(pair.x.duration, pair.y.duration) < end.value:
            reason = f"{pair.name} is too coarse or too short to match from {start.value:.3g} to {end.value:.3g} s"
            refuse(f"pairs[{number}]", reason)

    def fitted(trace: Trace) -> Trace:
        periods = target.matched(start.value, end.value, trace.dt)
        return replace(trace, values=match(trace.values, trace.dt, periods, GRAVITY * target.at(periods)))

    traces = on_all_cores(fitted, [trace for pair in pairs for trace in (pair.x, pair.y)])
    return [replace(pair, x=x, y=y) for pair, x, y in zip(pairs, traces[::2], traces[1::2], strict=True)]


def synthetic_pairs(spec: Synthetic, target: Target, start: Var, end: Var) -> list[Pair]:
    """Each component is matched to the whole target. A pair depends only on the seed and on its own number."""
    if spec.duration.value < 4 * end.value:
        refuse(spec.duration, f"wanted at least {4 * end.value:.3g} s, four cycles of the longest period")
    if start.value < 4 * SYNTHETIC_STEP:
        refuse("TM_upper", f"synthetic records hold no period under {4 * SYNTHETIC_STEP:g} s")
    periods = target.matched(start.value, end.value, SYNTHETIC_STEP)

    def made(key: tuple[int, int]) -> Trace:
        values = synthetic((int(spec.seed.value), *key), spec.duration.value, periods, GRAVITY * target.at(periods))
        return Trace(f"Sintético {key[0]}, componente {key[1]}", SYNTHETIC_STEP, values)

    numbers = range(1, int(spec.count.value) + 1)
    traces = on_all_cores(made, [(number, component) for number in numbers for component in (1, 2)])
    return [Pair(f"Sintético {n}", traces[2 * n - 2], traces[2 * n - 1], synthetic=True) for n in numbers]


def amplitude_factors(srss: Array, target: Array) -> Array:
    """One for each pair: its best fit in logarithms, and then all raised alike until their mean covers the target."""
    fits = np.exp(np.log(target / srss).mean(axis=1))
    return rounded_up(fits * (target / (fits[:, None] * srss).mean(axis=0)).max())


def rounded_up(factors: Array) -> Array:
    """To the four figures that are printed, so that the printed factor is the one applied."""
    places = 10.0 ** np.array([3 - math.floor(math.log10(one)) for one in factors.flat]).reshape(factors.shape)
    rounded: Array = np.ceil(factors * places) / places
    return rounded
