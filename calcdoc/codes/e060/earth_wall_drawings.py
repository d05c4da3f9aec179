"""Walls that hold earth, to scale, with the pressures on them."""

from collections.abc import Sequence

from calcdoc.sheet import Prose, Var, Words
from calcdoc.sheet.figures import Callout, Drawing, Outline, Point, Shape, rectangle
from calcdoc.sheet.kinds import PRESSURE

from .footing_drawings import line, size, steel_label
from .retaining_base import Bearing
from .retaining_loads import Wall

Layer = tuple[Var, Var]  # an effective depth and its steel


def retaining_section(w: Wall, steel: dict[str, Layer], Ka: Var, Kp: Var, bearing: Bearing) -> Drawing:
    H, B, h, toe, front = w.H.value, w.B.value, w.h_base.value, w.toe.value, w.front_depth.value
    back, below, point = toe + w.t.value, w.key.depth.value if w.key else 0, w.H.value / 100
    outline: list[Point] = [(B, 0), (B, h), (back, h), (back, H), (toe, H), (toe, h), (0, h), (0, 0)]
    if w.key:
        left, right = w.key.x.value - w.key.width.value / 2, w.key.x.value + w.key.width.value / 2
        outline += [(left, 0), (left, -below), (right, -below), (right, 0)]
    (d_stem, As_stem), (d_base, As_toe), (_, As_heel) = steel["stem"], steel["toe"], steel["heel"]
    x, cover = toe + d_stem.value, h - d_base.value
    shapes: list[Shape] = [
        Outline(rectangle(back, 0, B - back + 4 * point, H), "soil"),
        Outline(rectangle(-4 * point, 0, toe + 4 * point, front), "soil"),
        Outline(outline),
        line((x, H - cover), (x, cover)),
        line((cover, cover), (back, cover)),
        line((toe, h - cover), (B - cover, h - cover)),
        Callout((x, 0.85 * H), steel_label(As_stem), (-62, 0)),
        Callout((toe / 2, cover), steel_label(As_toe), (-50, front / point + 16)),
        Callout(((back + B) / 2, h - cover), steel_label(As_heel), (44, 1.1 * (H - h) / point + 12)),
        size((toe, H), (back, H), w.t, 6),
    ]
    top, foot = Ka.value * w.surcharge.value, Ka.value * (w.surcharge.value + w.gamma.value * H)
    passive = [Kp.value * w.gamma.value * depth for depth in (0, front + below)]
    start, scale = B + 8 * point, 40 * point / max(foot, passive[1])
    shapes += [
        Outline([(start, 0), (start + foot * scale, 0), (start + top * scale, H), (start, H)], "load"),
        Callout((start + foot * scale, 0), _pressure("Activa", foot), (50, 0)),
        size((start + 40 * point, h), (start + 40 * point, H), w.h_stem, -6),
    ]
    start = -8 * point
    shapes += [
        Outline([(start, front), (start, -below), (start - passive[1] * scale, -below)], "load"),
        Callout((start - passive[1] * scale, -below), _pressure("Pasiva", passive[1]), (-50, 0)),
    ]
    level = -below - 3 * point
    if bearing.q and bearing.length:
        length, depth = bearing.length.value, 14 * point
        least = depth * max(0, 2 * bearing.N.value / (w.b.value * length * bearing.q.value) - 1)
        peak, end = (0, length) if bearing.e.value >= 0 else (B, B - length)
        shapes.append(Outline([(peak, level), (end, level), (end, level - least), (peak, level - depth)], "load"))
        label = Prose(f"${bearing.q.symbol}$ = {{q}}", q=bearing.q)
        shapes.append(Callout((peak, level - depth), label, (50 if peak else -50, -4)))
        level -= depth
    shapes.append(size((0, level), (B, level), w.B, -6))
    return Drawing("Sección del muro, empujes estáticos y mayor presión de servicio", tuple(shapes))


def basement_section(H: Var, t: Var, outer: Layer, inner: Layer, diagrams: Sequence[tuple[str, Var, Var]]) -> Drawing:
    """The earth is on the right. Each diagram has a name and its pressures at the slab and at the base."""
    height, thickness, point = H.value, t.value, H.value / 120
    x_outer, x_inner, slab = outer[0].value, thickness - inner[0].value, 5 * point
    shapes: list[Shape] = [
        Outline(rectangle(thickness, -slab, 14 * point, height + 2 * slab), "soil"),
        Outline(rectangle(-30 * point, height, 30 * point + thickness, slab)),
        Outline(rectangle(-18 * point, -slab, 24 * point + thickness, slab)),
        Outline(rectangle(0, 0, thickness, height)),
        *(line((x, 0), (x, height)) for x in (x_outer, x_inner)),
        Callout((x_inner, 0.6 * height), steel_label(inner[1]), (-56, 0)),
        Callout((x_outer, 0.15 * height), steel_label(outer[1]), (-62, 8)),
        size((0, height + slab), (thickness, height + slab), t, 6),
        size((thickness + 14 * point, 0), (thickness + 14 * point, height), H, -6),
    ]
    scale = 55 * point / max(pressure.value for _, *ends in diagrams for pressure in ends)
    for n, (name, top, foot) in enumerate(diagrams):
        x = thickness + (55 + 85 * n) * point
        shapes += [
            Outline([(x, 0), (x + foot.value * scale, 0), (x + top.value * scale, height), (x, height)], "load"),
            Callout((x + 22 * point, height + 7 * point), Prose("{p}", p=top)),
            Callout((x + 22 * point, -7 * point), Prose("{p}", p=foot)),
            Callout((x + 22 * point, height + 18 * point), name),
        ]
    return Drawing("Sección del muro y presiones amplificadas", tuple(shapes))


def _pressure(name: str, value: float) -> Words:
    return Prose("{name}, {p}", name=name, p=Var("p", value, PRESSURE))
