"""A prismatic beam on knife-edge supports, by the three-moment equation.

Loads and deflections are positive downward, moments positive when they sag. Positions run from a span's left end.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
End = Literal["pinned", "fixed", "free"]  # a free end makes its span a cantilever


@dataclass(frozen=True, slots=True)
class Load:
    """What one span carries."""

    uniform: float = 0.0
    points: Sequence[tuple[float, float]] = ()  # position, force


@dataclass(frozen=True, slots=True)
class Span:
    """A span under one load case, with the moments that continuity puts at its ends."""

    length: float
    load: Load
    left: float = 0.0
    right: float = 0.0

    @property
    def total(self) -> float:
        return self.load.uniform * self.length + sum(P for _, P in self.load.points)

    @property
    def left_reaction(self) -> float:
        L = self.length
        return self.load.uniform * L / 2 + (sum(P * (L - a) for a, P in self.load.points) + self.right - self.left) / L

    @property
    def right_reaction(self) -> float:
        return self.total - self.left_reaction

    def moment(self, x: Array) -> Array:
        points = sum(P * np.maximum(x - a, 0) for a, P in self.load.points)
        return self.left + self.left_reaction * x - self.load.uniform * x**2 / 2 - points

    def shear(self, x: Array, past: bool = False) -> Array:
        """Just before a point load that stands at x, or just `past` it."""
        points = sum(P * (x >= a if past else x > a) for a, P in self.load.points)
        return self.left_reaction - self.load.uniform * x - points

    def sag(self, x: Array) -> Array:
        """EI times the deflection from the chord."""
        return self._twice_integrated(np.array(self.length)) * x / self.length - self._twice_integrated(x)

    @property
    def end_slopes(self) -> tuple[float, float]:
        """EI times the slope from the chord at each end."""
        L, (left, right) = self.length, _load_terms(self.length, self.load)
        return (left + (2 * self.left + self.right) * L) / 6, -(right + (self.left + 2 * self.right) * L) / 6

    def _twice_integrated(self, x: Array) -> Array:
        points = sum(P * np.maximum(x - a, 0) ** 3 / 6 for a, P in self.load.points)
        return self.left * x**2 / 2 + self.left_reaction * x**3 / 6 - self.load.uniform * x**4 / 24 - points


def _load_terms(L: float, load: Load) -> tuple[float, float]:
    """6 EI times the end rotations of the span if it were simply supported."""
    uniform = load.uniform * L**3 / 4
    left = sum(P * (L - a) * (L**2 - (L - a) ** 2) / L for a, P in load.points)
    return uniform + left, uniform + sum(P * a * (L**2 - a**2) / L for a, P in load.points)


@dataclass(frozen=True, slots=True)
class Response:
    spans: Sequence[Span]
    ends: tuple[End, End]

    @property
    def moments(self) -> list[float]:
        """At every node, free ends included."""
        return [self.spans[0].left, *(span.right for span in self.spans)]

    def reaction(self, node: int) -> float:
        before = self.spans[node - 1].right_reaction if node else 0.0
        return before + (self.spans[node].left_reaction if node < len(self.spans) else 0.0)

    def deflection(self, index: int, x: Array) -> Array:
        """EI times the deflection. A cantilever turns with the span behind it."""
        span, last = self.spans[index], len(self.spans) - 1
        if index == 0 and self.ends[0] == "free":
            turn = self.spans[1].end_slopes[0] if last else 0.0
            return span.sag(x) + (turn - span.end_slopes[1]) * (x - span.length)
        if index == last and self.ends[1] == "free":
            turn = self.spans[-2].end_slopes[1] if last else 0.0
            return span.sag(x) + (turn - span.end_slopes[0]) * x
        return span.sag(x)


def is_stable(spans: int, ends: tuple[End, End]) -> bool:
    supports = spans + 1 - ends.count("free")
    return supports >= 2 or (supports == 1 and "fixed" in ends)


def solve(lengths: Sequence[float], ends: tuple[End, End], loads: Sequence[Load]) -> Response:
    n = len(lengths)
    if not is_stable(n, ends):
        raise ValueError("the beam is a mechanism")
    matrix, terms = np.zeros((n + 1, n + 1)), np.zeros(n + 1)
    for i, (L, load) in enumerate(zip(lengths, loads, strict=True)):
        matrix[i : i + 2, i : i + 2] += [[2 * L, L], [L, 2 * L]]
        terms[i : i + 2] -= _load_terms(L, load)
    known = {node: 0.0 for node, end in zip((0, n), ends, strict=True) if end != "fixed"}
    if ends[0] == "free":
        known[1] = -Span(lengths[0], loads[0]).left_reaction * lengths[0]
    if ends[1] == "free":
        known[n - 1] = -Span(lengths[-1], loads[-1]).right_reaction * lengths[-1]
    moments = np.array([known.get(node, 0.0) for node in range(n + 1)])
    free = [node for node in range(n + 1) if node not in known]
    moments[free] = np.linalg.solve(matrix[np.ix_(free, free)], (terms - matrix @ moments)[free])
    at = moments.tolist()
    return Response([Span(lengths[i], loads[i], at[i], at[i + 1]) for i in range(n)], ends)


@dataclass(frozen=True, slots=True)
class Patterned:
    """A beam under its dead load, and under the live load of each span alone."""

    dead: Response
    live: Sequence[Response]

    def greatest(self, effect: Callable[[Response], Array], dead: float, live: float) -> Array:
        """The upper envelope of a linear effect over every pattern of loaded spans, with those load factors."""
        return dead * effect(self.dead) + live * sum(np.maximum(effect(case), 0) for case in self.live)

    def pattern(self, effect: Callable[[Response], Array]) -> list[int]:
        """The spans whose live load adds to an effect at one place."""
        shares = [effect(case).item() for case in self.live]
        return [i for i, share in enumerate(shares) if share > 1e-12 * max(map(abs, shares))]


def patterned(lengths: Sequence[float], ends: tuple[End, End], dead: Sequence[Load], live: Sequence[Load]) -> Patterned:
    alone = [[load if i == j else Load() for j in range(len(live))] for i, load in enumerate(live)]
    return Patterned(solve(lengths, ends, dead), [solve(lengths, ends, loads) for loads in alone])


def summit(curve: Callable[[Array], Array], start: float, end: float) -> tuple[float, float]:
    """Where a continuous curve is highest, and its value there."""
    for _ in range(4):
        x = np.linspace(start, end, 201)
        values = curve(x)
        top = int(np.argmax(values))
        start, end = x[max(top - 1, 0)], x[min(top + 1, len(x) - 1)]
    return float(x[top]), float(values[top])
