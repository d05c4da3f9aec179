"""The greatest moments and shears of a continuous member, over the combinations of 9.2 and every live load pattern."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from calcdoc.mechanics.continuous_beam import Array, Load, Response, patterned, summit

from .span_loads import Layout

Factors = tuple[float, float, float]  # dead, live, earthquake
SERVICE: tuple[Factors, ...] = ((1, 1, 0),)
GRAVITY: tuple[Factors, ...] = ((1.4, 1.7, 0),)
SEISMIC: tuple[Factors, ...] = (*GRAVITY, (1.25, 1.25, 1), (1.25, 1.25, -1), (0.9, 0, 1), (0.9, 0, -1))


@dataclass(frozen=True, slots=True)
class Effect:
    """The moment or the shear of a span, counted positive in one sense."""

    span: int
    sign: int  # for a moment, 1 is sagging
    shear: bool = False
    past: bool = False  # the shear just past a point load at that place

    def at(self, x: Array) -> Callable[[Response], Array]:
        if self.shear:
            return lambda case: self.sign * case.spans[self.span].shear(x, self.past)
        return lambda case: self.sign * case.spans[self.span].moment(x)


@dataclass(frozen=True, slots=True)
class Peak:
    """The greatest value of an effect at a place, and the loading that gives it."""

    effect: Effect
    x: float
    value: float
    factors: Factors
    loaded: list[int]


class Envelope:
    def __init__(self, layout: Layout) -> None:
        self.layout, spans = layout, layout.spans
        dead = [Load(span.dead.value, [(p.a.value, p.dead.value) for p in span.points]) for span in spans]
        live = [Load(span.live.value, [(p.a.value, p.live.value) for p in span.points]) for span in spans]
        self.beam = patterned([span.L.value for span in spans], layout.restraints, dead, live)
        self.seismic = any(span.seismic for span in spans)
        self.ultimate = SEISMIC if self.seismic else GRAVITY

    def curve(self, effect: Effect, x: Array, combinations: tuple[Factors, ...]) -> Array:
        sway = self._sway(effect, x)
        values: Array = np.max([self.beam.greatest(effect.at(x), D, L) + E * sway for D, L, E in combinations], axis=0)
        return values

    def _sway(self, effect: Effect, x: Array) -> Array:
        """The earthquake that sags the left face; within a support it keeps the moment of the face."""
        if not (moments := self.layout.spans[effect.span].seismic):
            return np.zeros_like(x)
        (start, end), left, right = self.layout.faces(effect.span), moments[0].value, moments[1].value
        if effect.shear:
            return np.full_like(x, -effect.sign * (left + right) / (end - start))
        line: Array = effect.sign * np.interp(x, (start, end), (left, -right))
        return line

    def peak(self, effect: Effect, x: float, combinations: tuple[Factors, ...]) -> Peak:
        place = np.array([x])
        values = [self.curve(effect, place, (factors,)).item() for factors in combinations]
        factors = combinations[int(np.argmax(values))]
        return Peak(effect, x, max(values), factors, self.beam.pattern(effect.at(place)) if factors[1] else [])

    def sagging(self, span: int, combinations: tuple[Factors, ...]) -> Peak:
        """The greatest between the faces."""
        effect = Effect(span, 1)
        x, _ = summit(lambda x: self.curve(effect, x, combinations), *self.layout.faces(span))
        return self.peak(effect, x, combinations)

    def at_face(self, span: int, side: int, sign: int, combinations: tuple[Factors, ...]) -> Peak:
        return self.peak(Effect(span, sign), self.layout.faces(span)[side], combinations)

    def shear(self, span: int, side: int, distance: float) -> Peak:
        """In either sense, `distance` from a face. A point load right there counts on the side of the support."""
        start, end = self.layout.faces(span)
        x = max(end - distance, start) if side else min(start + distance, end)
        peaks = [self.peak(Effect(span, sign, True, bool(side)), x, self.ultimate) for sign in (1, -1)]
        return max(peaks, key=lambda peak: peak.value)

    def critical_shear(self, span: int, side: int, d: float) -> Peak:
        """At d from the face, unless a point load lies nearer, the span is too short, or the support lifts."""
        start, end = self.layout.faces(span)
        loads = [load.a.value for load in self.layout.spans[span].points]
        near = any(end - d <= a < end if side else start < a <= start + d for a in loads)
        return self.shear(span, side, 0 if near or end - start <= 2 * d or self.lifts(span + side) else d)

    def reaction(self, node: int, sign: int, dead: float, live: float) -> float:
        return self.beam.greatest(lambda case: np.array([sign * case.reaction(node)]), dead, live).item()

    def lifts(self, node: int) -> bool:
        return self.reaction(node, -1, *GRAVITY[0][:2]) > 1e-9 * self.beam.dead.spans[0].total

    def deflection(self, span: int, dead: float, live: float) -> float:
        """EI times the greatest downward deflection."""
        length = self.layout.spans[span].L.value
        _, value = summit(lambda x: self.beam.greatest(lambda case: case.deflection(span, x), dead, live), 0, length)
        return value if value > 1e-12 * self.beam.dead.spans[span].total * length**3 else 0.0

    def end_moments(self, peak: Peak) -> tuple[float, float]:
        """Of the peak's span, under the gravity part of its loading."""
        dead, live, _ = peak.factors
        cases = [(dead, self.beam.dead), *((live, self.beam.live[i]) for i in peak.loaded)]
        left, right = (sum(f * case.moments[peak.effect.span + side] for f, case in cases) for side in (0, 1))
        return left, right
