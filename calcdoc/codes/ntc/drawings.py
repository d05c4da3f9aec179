"""Sections to scale."""

import math

from calcdoc.codes.common.member_drawings import steel_label
from calcdoc.mechanics.column import ColumnLayout
from calcdoc.sheet import Prose, Var
from calcdoc.sheet.figures import Bars, Callout, Drawing, Measure, Outline, Shape, rectangle

_MOST = 200  # bars drawn in a row


def bar_diameter(area: float) -> float:
    return math.sqrt(4 * area / math.pi)


def beam_section(b: Var, h: Var, d: Var, As: Var) -> Drawing:
    width, depth, level = b.value, h.value, h.value - d.value
    edge = min(level, width / 4)
    shapes = (
        Outline(rectangle(0, 0, width, depth)),
        Outline([(edge, level), (width - edge, level)], "steel", closed=False),
        Measure((0, 0), (width, 0), Prose("$b$ = {b}", b=b), -12),
        Measure((0, 0), (0, depth), Prose("$h$ = {h}", h=h)),
        Measure((width, level), (width, depth), Prose("$d$ = {d}", d=d), -12),
        Callout((width - edge, level), Prose(f"${As.symbol}$ = {{As}}", As=steel_label(As)), (80, 0)),
    )
    return Drawing("Sección de la trabe, con el acero en tensión hacia abajo", shapes)


def column_section(layout: ColumnLayout, b: Var, h: Var, As: Var) -> Drawing:
    centres, x, y = layout.centres(), b.value / 2, h.value / 2
    shapes = (
        Outline(rectangle(-x, -y, 2 * x, 2 * y)),
        Bars(centres, bar_diameter(layout.bar_area)),
        Measure((-x, -y), (x, -y), Prose("$b$ = {b} (eje 3)", b=b), -12),
        Measure((-x, -y), (-x, y), Prose("$h$ = {h} (eje 2)", h=h)),
        Callout(centres[-1], Prose("{n} varillas, {As}", n=len(centres), As=As), (80, 0)),
    )
    return Drawing("Sección de la columna, sin sus estribos", shapes)


def wall_elevation(L: Var, h: Var, Asv: Var, sv: Var, Ash: Var, sh: Var) -> Drawing:
    length, height = L.value, h.value
    shapes: list[Shape] = [Outline(rectangle(0, 0, length, height), "masonry")]
    shapes += [Outline([(x, 0), (x, height)], "tie", closed=False) for x in _centred(length, sv.value)]
    shapes += [Outline([(0, y), (length, y)], "tie", closed=False) for y in _centred(height, sh.value)]
    shapes += [
        Measure((0, 0), (length, 0), Prose("$L$ = {L}", L=L), -12),
        Measure((0, 0), (0, height), Prose("$H$ = {h}", h=h)),
    ]
    caption = Prose(
        "Elevación esquemática del muro: refuerzo vertical de {Asv} @ {sv} y horizontal de {Ash} @ {sh}",
        Asv=steel_label(Asv),
        sv=sv,
        Ash=steel_label(Ash),
        sh=sh,
    )
    return Drawing(caption, tuple(shapes))


def _centred(length: float, spacing: float) -> list[float]:
    spaces = min(math.floor(0.97 * length / spacing), _MOST)
    return [(length - spaces * spacing) / 2 + n * spacing for n in range(spaces + 1)]
