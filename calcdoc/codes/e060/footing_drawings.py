"""Footings and rafts to scale."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.codes.common.drawings import strip_footing
from calcdoc.sheet import Prose, Var, Words
from calcdoc.sheet.figures import Bars, Callout, Drawing, Measure, Outline, Point, Shape, rectangle
from calcdoc.sheet.kinds import SIZE, STEEL_PER_WIDTH
from calcdoc.sheet.rebar import parse_steel

from .soil_pressure import Base, Contact

BAR = 0.016  # m; the drawn diameter
_SPACING = 0.25  # m; the drawn one, where the steel was given as an area
_MOST_BARS = 80


def steel_label(As: Var) -> Words:
    return As.callout or Prose(f"${As.symbol}$ = {{As}}", As=As)


def bar_positions(start: float, end: float, As: Var) -> list[float]:
    """Centred between two limits, at the spacing of the callout if it has one."""
    bars, at, rest = As.callout.partition("@")
    is_spaced = at and "+" not in bars + rest and As.kind is STEEL_PER_WIDTH
    spacing = max(parse_steel(bars)[0] / As.value if is_spaced else _SPACING, abs(end - start) / _MOST_BARS)
    spaces = int((end - start) / spacing)
    return [(start + end) / 2 + (n - spaces / 2) * spacing for n in range(spaces + 1)]


def line(*points: Point) -> Outline:
    return Outline(points, "steel", closed=False)


def size(start: Point, end: Point, length: Var, offset: float = 12) -> Measure:
    return Measure(start, end, Prose("{length}", length=length), offset)


def footing_drawing(base: Base, h: Var, d: Var, cx: Var, cy: Var, As_x: Var, As_y: Var, contact: Contact) -> Drawing:
    Lx, Ly, cover = base.Lx.value, base.Ly.value, min(h.value - d.value, 0.1)
    bx, by = cx.value + d.value, cy.value + d.value
    across, along = bar_positions(cover, Lx - cover, As_y), bar_positions(cover, Ly - cover, As_x)
    shapes: list[Shape] = [
        Outline(rectangle(0, 0, Lx, Ly)),
        *(Outline([(x, cover), (x, Ly - cover)], "tie", closed=False) for x in across),
        *(Outline([(cover, y), (Lx - cover, y)], "tie", closed=False) for y in along),
        Outline(rectangle((Lx - cx.value) / 2, (Ly - cy.value) / 2, cx.value, cy.value)),
        Outline(rectangle((Lx - bx) / 2, (Ly - by) / 2, bx, by), "steel"),
        Measure((0, 0), (Lx, 0), Prose("$L_x$ = {L}", L=base.Lx), -10),
        Measure((0, 0), (0, Ly), Prose("$L_y$ = {L}", L=base.Ly), 10),
        Callout((Lx / 2, (Ly + by) / 2), "Perímetro crítico", (0, (Ly - by) / 2 * _scale(Lx, Ly) + 10)),
    ]
    left, bottom = Lx + 0.4 * max(Lx, Ly), 0.3 * Ly
    top, face, level = bottom + h.value, left + (Lx - cx.value) / 2, bottom + h.value - d.value
    stub = max(0.2 * Ly, 0.3)
    shapes += [
        Outline(rectangle(face, top, cx.value, stub)),
        Outline(rectangle(left, bottom, Lx, h.value)),
        line((left + cover, level), (left + Lx - cover, level)),
        Bars([(left + x, level + 2 * BAR) for x in across], BAR),
        size((left, bottom), (left, top), h, 8),
        size((face, top + stub), (face + cx.value, top + stub), cx, 6),
        Callout((left + 0.92 * Lx, level), steel_label(As_x), (52, 10)),
        Callout((left + across[len(across) * 4 // 5], level), steel_label(As_y), (30, h.value * _scale(Lx, Ly) + 14)),
    ]
    if contact.q and contact.ex:
        shapes += _pressure(left, Lx, bottom, contact.ex.value, contact.q)
    caption = "Planta de la zapata y corte en X, con la presión de servicio"
    return Drawing(caption + ("" if As_x.callout and As_y.callout else "; barras esquemáticas"), tuple(shapes))


def _scale(Lx: float, Ly: float) -> float:
    """About how many points a metre takes, to lead labels clear of the outlines."""
    return min(135 / Ly, 400 / (2 * Lx + 0.4 * max(Lx, Ly)))


def _pressure(left: float, length: float, bottom: float, e: float, q: Var) -> list[Shape]:
    """Linear while the whole base bears; then uniform over the effective length."""
    top, depth, right = 0.92 * bottom, 0.65 * bottom, left + length
    if 6 * e <= length:
        least = depth * (length - 6 * e) / (length + 6 * e)
        points = [(left, top), (right, top), (right, top - depth), (left, top - least)]
    else:
        points = rectangle(left + 2 * e, top - depth, length - 2 * e, depth)
    label = Prose(f"${q.symbol}$ = {{q}}", q=q)
    return [Outline(points, "load"), Callout((right, top - depth), label, (-20, -14))]


def strip_drawing(B: Var, h: Var, t: Var, steel: tuple[Var, Var, Var] | None, q: Var | None) -> Drawing:
    """`steel` holds d, the transverse steel and the longitudinal."""
    if not steel:
        drawing = strip_footing(B, h, t, Var("r", 0, SIZE), "", q)
        bare = [
            shape
            for shape in drawing.shapes
            if not (isinstance(shape, Outline) and shape.look == "steel") and getattr(shape, "label", True)
        ]
        return replace(drawing, shapes=tuple(bare))
    d, As, As_long = steel
    edge = min(h.value - d.value, B.value / 4)
    drawing = strip_footing(B, h, t, Var("r", edge, SIZE), steel_label(As), q)
    bars = [(x, edge + 1.2 * BAR) for x in bar_positions(edge, B.value - edge, As_long)]
    label = Callout(bars[len(bars) // 4], steel_label(As_long), (0, 24))
    return replace(drawing, shapes=(*drawing.shapes, Bars(bars, BAR), label))


def raft_plan(Lx: Var, Ly: Var, columns: Sequence[tuple[str, list[Point], list[Point]]]) -> Drawing:
    """Each column comes with its name, its outline and its critical rectangle."""
    shapes: list[Shape] = [Outline(rectangle(0, 0, Lx.value, Ly.value))]
    for name, outline, critical in columns:
        shapes += [Outline(critical, "tie"), Outline(outline, "steel")]
        if len(columns) <= 30:  # more names would collide
            (x0, y0), _, (x1, y1), _ = critical
            gap = max(Ly.value / 135, Lx.value / 400) * 6
            x = min(max((x0 + x1) / 2, 1.6 * gap), Lx.value - 1.6 * gap)
            shapes.append(Callout((x, y1 + gap if y1 + 2 * gap < Ly.value else y0 - gap), name))
    shapes += [
        Measure((0, 0), (Lx.value, 0), Prose("$L_x$ = {L}", L=Lx), -10),
        Measure((0, 0), (0, Ly.value), Prose("$L_y$ = {L}", L=Ly), 10),
    ]
    return Drawing("Planta de la platea, con sus columnas y perímetros críticos", tuple(shapes))


def wall_raft_section(span: Var, t: Var, h: Var, d: Var, As_top: Var, As_bottom: Var, qu: Var | None) -> Drawing:
    wall, depth, cover = t.value, h.value, h.value - d.value
    length, rise = span.value + 2 * wall, 2 * h.value
    shapes: list[Shape] = [
        *(Outline(rectangle(x, depth, wall, rise)) for x in (0, length - wall)),
        Outline(rectangle(0, 0, length, depth)),
        size((0, 0), (0, depth), h, 8),
        Measure((wall, depth + rise), (length - wall, depth + rise), Prose("$ℓ_n$ = {span}", span=span), 6),
    ]
    for As, level, inward, x in ((As_top, depth - cover, -1, 0.3), (As_bottom, cover, 1, 0.7)):
        shapes += [
            line((0, level), (length, level)),
            Bars([(x, level + inward * BAR) for x in bar_positions(wall, length - wall, As)], BAR / 2),
            Callout((x * length, level), steel_label(As), (14, 20 if inward < 0 else 36)),
        ]
    if qu:
        shapes.append(Outline(rectangle(0, -0.08 * length, length, 0.07 * length), "load"))
        shapes.append(Callout((length / 2, -0.045 * length), Prose("$q_u$ = {qu}", qu=qu)))
    return Drawing("Franja de la platea entre dos muros", tuple(shapes))
