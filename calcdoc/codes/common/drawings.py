"""Sections to scale, with their bars."""

import math

from calcdoc.sheet import Bar, Prose, Var, Words
from calcdoc.sheet.figures import Bars, Callout, Drawing, Measure, Outline, Point, Shape, rectangle

_DRAWN_COVER = 0.03  # m; the drawing's, where the cover is no input
_LONGEST_WALL = 16  # thicknesses; a longer wall is drawn with a break, or its bars would vanish


def wall_section(
    L: Var, t: Var, curtains: Var, wire: Var, s: Var, n_end_bars: Var, bar: Bar, d_end: Var, confined: bool
) -> Drawing:
    thickness, cover = t.value, min(_DRAWN_COVER, t.value / 4)
    length = min(L.value, max(_LONGEST_WALL * thickness, 7 * d_end.value))
    faces = [thickness / 2] if curtains.value == 1 else [cover, thickness - cover]
    end_bars = _end_bars(int(n_end_bars.value), d_end.value, thickness, cover + bar.db.value)
    spaces = math.floor((length - 2 * cover) / s.value)
    wires = [((length - spaces * s.value) / 2 + n * s.value, y) for n in range(min(spaces, 400) + 1) for y in faces]
    shapes: list[Shape] = [
        Outline(rectangle(0, 0, length, thickness)),
        *(Outline([(cover, y), (length - cover, y)], "tie", closed=False) for y in faces),
        Bars(wires, wire.value),
        Bars([*end_bars, *((length - x, y) for x, y in end_bars)], bar.db.value),
        Measure((0, 0), (length, 0), Prose("$L$ = {L}", L=L), -16),
        Measure((0, 0), (0, thickness), Prose("{t}", t=t)),
        Measure((length - d_end.value, thickness), (length, thickness), Prose("{d}", d=d_end)),
        Callout((length * 0.62, faces[-1]), Prose("{n} × malla φ{w} @ {s}", n=curtains, w=wire, s=s), (0, 24)),
    ]
    if end_bars:
        label = Prose("{n} {bar}" + (", confinadas" if confined else ""), n=n_end_bars, bar=bar.name)
        shapes.append(Callout(end_bars[-1], label, (18, 24)))
    if end_bars and confined:
        reach = max(x for x, _ in end_bars) + bar.db.value - cover
        shapes += [
            Outline(rectangle(x, cover, reach, thickness - 2 * cover), "steel") for x in (cover, length - cover - reach)
        ]
    if length < L.value:
        zigzag = ((0, -0.2), (0, 0.3), (-0.2, 0.42), (0.2, 0.58), (0, 0.7), (0, 1.2))
        shapes.append(Outline([(length * 0.45 + x * thickness, y * thickness) for x, y in zigzag], "tie", closed=False))
    return Drawing("Sección del muro en planta; la posición de las barras es esquemática", tuple(shapes))


def _end_bars(count: int, centroid: float, thickness: float, edge: float) -> list[Point]:
    """Pairs of bars, evenly spaced about their centroid."""
    pairs = math.ceil(min(count, 60) / 2)
    first = min(edge, centroid) if pairs > 1 else centroid
    positions = [first + 2 * (centroid - first) * n / max(pairs - 1, 1) for n in range(pairs)]
    return [(x, y) for x in positions for y in (edge, thickness - edge)][:count]


def strip_footing(B: Var, h: Var, t: Var, cover: Var, steel: Words, q: Var | None) -> Drawing:
    """The footing under its wall and, if it is known, the soil pressure."""
    width, depth, stem, edge = B.value, h.value, t.value, cover.value
    left, right, top = (width - stem) / 2, (width + stem) / 2, depth + 0.5 * max(depth, stem)
    outline = [
        (0.0, 0.0),
        (width, 0),
        (width, depth),
        (right, depth),
        (right, top),
        (left, top),
        (left, depth),
        (0, depth),
    ]
    shapes: list[Shape] = [
        Outline(outline),
        Outline([(edge, edge), (width - edge, edge)], "steel", closed=False),
        Measure((0, 0), (0, depth), Prose("{h}", h=h)),
        Measure((left, top), (right, top), Prose("{t}", t=t)),
        Callout((width - 2 * edge, edge), steel, (70, 26)),
    ]
    bottom = 0.0
    if q:
        bottom = -0.16 * width
        shapes.append(Outline(rectangle(0, bottom, width, -0.9 * bottom), "load"))
        shapes.append(Callout((width, bottom / 2), Prose("$q$ = {q}", q=q), (56, 0)))
    shapes.append(Measure((0, bottom), (width, bottom), Prose("$B$ = {B}", B=B), -14))
    return Drawing("Sección del cimiento corrido" + (" y presión sobre el suelo" if q else ""), tuple(shapes))
