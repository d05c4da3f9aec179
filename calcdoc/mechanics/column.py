"""A rectangular column with equal bars evenly spaced round its faces. x runs along b and y along h, from the centre."""

from dataclasses import dataclass

from .biaxial import BiaxialSection, Fibre, Point
from .section import Band, Layer, Materials, Section


@dataclass(frozen=True, slots=True)
class ColumnLayout:
    b: float
    h: float
    bars_b: int  # along a face of length b, corners included
    bars_h: int
    bar_area: float
    dc: float  # from a face to the bars' centres

    def turned(self) -> "ColumnLayout":
        return ColumnLayout(self.h, self.b, self.bars_h, self.bars_b, self.bar_area, self.dc)

    def centres(self) -> list[Point]:
        xs, ys = _spread(self.b, self.bars_b, self.dc), _spread(self.h, self.bars_h, self.dc)
        return [(x, y) for x in xs for y in ys if x in (xs[0], xs[-1]) or y in (ys[0], ys[-1])]

    def over_h(self, materials: Materials) -> Section:
        """The section for bending over the depth h."""
        counts = [self.bars_b, *[2] * (self.bars_h - 2), self.bars_b]
        depths = [self.h / 2 + y for y in _spread(self.h, self.bars_h, self.dc)]
        layers = tuple(Layer(depth, count * self.bar_area) for depth, count in zip(depths, counts, strict=True))
        return Section(materials, (Band(0, self.h, self.b),), layers)

    def biaxial(self, materials: Materials) -> BiaxialSection:
        x, y = self.b / 2, self.h / 2
        bars = [Fibre(*centre, self.bar_area) for centre in self.centres()]
        return BiaxialSection(materials, [[(-x, -y), (x, -y), (x, y), (-x, y)]], bars)


def _spread(side: float, count: int, dc: float) -> list[float]:
    return [(side - 2 * dc) * (n / (count - 1) - 0.5) for n in range(count)]
