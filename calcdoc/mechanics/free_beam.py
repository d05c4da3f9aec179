"""A free beam under columns, balanced by a reaction that varies linearly along it. Loads act downward."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np


@dataclass(frozen=True, slots=True)
class Patch:
    """A force and a moment spread linearly over a width. A positive moment moves the resultant toward +x."""

    centre: float
    width: float
    force: float
    moment: float = 0

    @property
    def start(self) -> float:
        return self.centre - self.width / 2

    def left_of(self, x: float) -> tuple[float, float]:
        """The force of the part to the left of x, and its moment about x."""
        covered = min(max(x - self.start, 0), self.width)
        first = self.force / self.width - 6 * self.moment / self.width**2
        slope = 12 * self.moment / self.width**3
        force = first * covered + slope * covered**2 / 2
        return force, first * covered**2 / 2 + slope * covered**3 / 6 + force * (x - self.start - covered)


class FreeBeam:
    """A positive moment puts the bottom in tension."""

    def __init__(self, length: float, patches: Sequence[Patch]) -> None:
        self.length, self.patches = length, patches
        self.force = sum(patch.force for patch in patches)
        self.couple = sum(patch.force * (patch.centre - length / 2) + patch.moment for patch in patches)
        self._reaction = Patch(length / 2, length, self.force, self.couple)

    def loads_left_of(self, x: float) -> tuple[float, float]:
        parts = [patch.left_of(x) for patch in self.patches]
        return sum(force for force, _ in parts), sum(moment for _, moment in parts)

    def shear(self, x: float) -> float:
        return self._reaction.left_of(x)[0] - self.loads_left_of(x)[0]

    def moment(self, x: float) -> float:
        return self._reaction.left_of(x)[1] - self.loads_left_of(x)[1]

    def stations(self) -> list[float]:
        """The ends, the edges of the patches and the zeros of the shear: the moment's extremes are among them."""
        edges = {patch.start + side * patch.width for patch in self.patches for side in (0, 1)}
        breaks = sorted({0.0, self.length} | {x for x in edges if 0 < x < self.length})
        found = list(breaks)
        for start, end in pairwise(breaks):
            left, middle, right = (self.shear(x) for x in (start, (start + end) / 2, end))
            parabola = np.array([2 * (left - 2 * middle + right), 4 * middle - 3 * left - right, left])
            parabola[np.abs(parabola) < 1e-12 * np.abs(parabola).max()] = 0  # rounding noise would spoil the roots
            found += [start + float(t.real) * (end - start) for t in np.roots(parabola) if 0 < t.real < 1]
        return sorted(found)

    def beside_faces(self, distance: float) -> list[float]:
        """The sections at `distance` from the faces of the patches that fall on the beam."""
        sections = [patch.centre + side * (patch.width / 2 + distance) for patch in self.patches for side in (-1, 1)]
        return [x for x in sections if 0 < x < self.length]
