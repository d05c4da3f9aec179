"""Strength of a reinforced concrete section by strain compatibility.

Depths run from the compressed edge. Compression and shortening are positive. Moments are taken about the centroid of
the gross concrete and are positive when they compress that edge.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import chain, pairwise

from scipy.optimize import brentq, minimize_scalar

Reduction = Callable[[float], float]  # φ at a neutral-axis depth


@dataclass(frozen=True, slots=True)
class Band:
    """A rectangle between two depths. Smeared steel is a band as wide as its area per length."""

    start: float
    end: float
    width: float


@dataclass(frozen=True, slots=True)
class Layer:
    depth: float
    area: float


@dataclass(frozen=True, slots=True)
class Materials:
    block_stress: float  # 0.85 f'c
    beta1: float
    fy: float
    Es: float
    crushing_strain: float = 0.003
    deduct_displaced: bool = False  # steel within the block takes the place of concrete


@dataclass(frozen=True, slots=True)
class Resultant:
    P: float
    M: float


@dataclass(frozen=True)
class Section:
    """A rectangular stress block and elastic-plastic steel."""

    materials: Materials
    concrete: tuple[Band, ...]
    layers: tuple[Layer, ...] = ()
    smeared: tuple[Band, ...] = ()

    @cached_property
    def depth(self) -> float:
        return max(band.end for band in self.concrete)

    @cached_property
    def centroid(self) -> float:
        areas = [(band.end - band.start) * band.width for band in self.concrete]
        return sum(A * (band.start + band.end) / 2 for A, band in zip(areas, self.concrete, strict=True)) / sum(areas)

    def strain(self, c: float, depth: float) -> float:
        return self.materials.crushing_strain * (c - depth) / c

    def steel_stress(self, c: float, depth: float) -> float:
        fy, stress = self.materials.fy, self.materials.Es * self.strain(c, depth)
        return fy if stress > fy else -fy if stress < -fy else stress  # min and max take three times as long

    def displaces(self, c: float, depth: float) -> bool:
        return self.materials.deduct_displaced and depth <= self.materials.beta1 * c

    def smeared_resultant(self, c: float) -> Resultant:
        """Exact: the stress is linear between the depths at which the steel yields."""
        reach = c * self.materials.fy / (self.materials.Es * self.materials.crushing_strain)
        P = M = 0.0
        for band in self.smeared:
            kinks = [x for x in (c - reach, c + reach) if band.start < x < band.end]
            for x0, x1 in pairwise([band.start, *kinks, band.end]):
                f0, f1, area = self.steel_stress(c, x0), self.steel_stress(c, x1), band.width * (x1 - x0)
                force = area * (f0 + f1) / 2
                P += force
                M += force * (self.centroid - (x0 + x1) / 2) - area * (f1 - f0) * (x1 - x0) / 12
            if self.displaces(c, band.start):
                end = min(band.end, self.materials.beta1 * c)
                force = self.materials.block_stress * band.width * (end - band.start)
                P -= force
                M -= force * (self.centroid - (band.start + end) / 2)
        return Resultant(P, M)

    def nominal(self, c: float) -> Resultant:
        web = self.smeared_resultant(c)
        P, M = web.P, web.M
        for band in self.concrete:
            end = min(band.end, self.materials.beta1 * c)
            if end > band.start:
                force = self.materials.block_stress * band.width * (end - band.start)
                P += force
                M += force * (self.centroid - (band.start + end) / 2)
        for layer in self.layers:
            displaced = self.materials.block_stress if self.displaces(c, layer.depth) else 0.0
            force = layer.area * (self.steel_stress(c, layer.depth) - displaced)
            P += force
            M += force * (self.centroid - layer.depth)
        return Resultant(P, M)

    def design(self, c: float, phi: Reduction) -> Resultant:
        nominal, factor = self.nominal(c), phi(c)
        return Resultant(factor * nominal.P, factor * nominal.M)

    def neutral_axis(self, P: float, phi: Reduction | None = None) -> float | None:
        """The depth at which Pn, or φPn, equals P; None where the section cannot carry P.

        A falling φ can make φPn turn back on itself, and so can a layer that enters the block and displaces concrete.
        Of several depths, the one with the least moment is given.
        """
        factor = phi or (lambda c: 1.0)

        def excess(c: float) -> float:
            return factor(c) * self.nominal(c).P - P

        jumps = self._jumps()
        samples = [(c, factor(c) * Pn - P) for c, Pn in _axial_strengths(self, 16 if phi else 1)]
        roots = [
            float(brentq(excess, low, high, xtol=1e-16 * self.depth))
            for (low, below), (high, above) in pairwise(samples)
            if below * above <= 0 and not any(start <= low < end for start, end in jumps)
        ]
        return min(roots, key=lambda c: self.design(c, factor).M, default=None)

    def at_eccentricity(self, e: float) -> float | None:
        """The depth at which Mn = e Pn in a symmetrical section; None for a load at its centre.

        Of several depths, or on either side of a layer's entry into the block, the one with the least load is given.
        """

        def excess(c: float) -> float:
            point = self.nominal(c)
            return point.M - e * point.P

        if e <= 1e-9 * self.depth:
            return None
        jumps = self._jumps()
        samples = [(c, excess(c)) for c in sorted([*self._depths(1), *chain(*jumps)])]
        roots = [
            high if (low, high) in jumps else float(brentq(excess, low, high, xtol=1e-13 * self.depth))
            for (low, before), (high, after) in pairwise(samples)
            if before * after <= 0
        ]
        return min(roots, key=lambda c: self.nominal(c).P, default=None)

    def peak_moment(self, low: float, high: float) -> Resultant:
        """The point of the nominal diagram with the largest moment, for Pn between two loads."""
        depths = self._depths(40)
        ends = [self.neutral_axis(P) or (depths[0] if P < 0 else depths[-1]) for P in (low, high)]
        inner = [c for c in (*depths, *chain(*self._jumps())) if ends[0] < c < ends[1]]
        candidates = sorted([*ends, *inner])
        best = max(range(len(candidates)), key=lambda n: self.nominal(candidates[n]).M)
        for span in pairwise(candidates[max(best - 1, 0) : best + 2]):
            if span[0] < span[1]:
                options = {"xatol": 1e-9 * self.depth}
                found = minimize_scalar(lambda c: -self.nominal(c).M, bounds=span, method="bounded", options=options)
                candidates.append(float(found.x))
        return max(map(self.nominal, candidates), key=lambda point: point.M)

    def diagram(self, phi: Reduction | None = None, points: int = 80) -> list[Resultant]:
        """The P-M curve, from pure tension to pure compression."""
        return [self.design(c, phi or (lambda c: 1.0)) for c in self._depths(points)]

    def _jumps(self) -> list[tuple[float, float]]:
        """Depths just before and after each layer enters the block, where Pn drops."""
        entries = [layer.depth / self.materials.beta1 for layer in self.layers if self.materials.deduct_displaced]
        return [(c * (1 - 1e-12), c * (1 + 1e-12)) for c in entries]

    def _depths(self, count: int) -> list[float]:
        within = [self.depth / self.materials.beta1 * n / count for n in range(1, count + 1)]
        return [1e-12 * self.depth, *within, 2 * self.depth, 1e6 * self.depth]


@lru_cache(maxsize=16)
def _axial_strengths(section: Section, count: int) -> list[tuple[float, float]]:
    """Pn at depths that bracket its roots. They serve each of a member's combinations in turn."""
    return [(c, section.nominal(c).P) for c in sorted([*section._depths(count), *chain(*section._jumps())])]
