"""Beams, joists and stairs to scale, with their bars."""

import math
from collections.abc import Sequence

from calcdoc.sheet import Prose, Var, Words
from calcdoc.sheet.figures import Bars, Callout, Drawing, Measure, Outline, Point, Shape, rectangle

_COVER = 0.04  # m; the drawing's, where the cover is no input
_MOST_DRAWN = 200


def _steel(As: Var) -> Words:
    return As.callout or Prose("{As}", As=As)


def _size(value: Var) -> Prose:
    return Prose("{value}", value=value)


def beam_sections(b: Var, h: Var, db: Var, tops: Sequence[Var], bottoms: Sequence[Var], cover: Var | None) -> Drawing:
    """The two end sections, side by side, with their steel drawn as bars of diameter `db`."""
    width, depth = b.value, h.value
    edge = min(cover.value if cover else _COVER, width / 5, depth / 5)
    shapes: list[Shape] = [Measure((0, 0), (0, depth), _size(h))]
    for k, (place, top, bottom) in enumerate(zip(("Izquierda", "Derecha"), tops, bottoms, strict=True)):
        x = k * (width + 1.1 * depth)
        lower = _layers(bottom.value, db.value, x + edge, width - 2 * edge, edge)
        upper = [(u, depth - v) for u, v in _layers(top.value, db.value, x + edge, width - 2 * edge, edge)]
        shapes += [
            Outline(rectangle(x, 0, width, depth)),
            Outline(rectangle(x + edge, edge, width - 2 * edge, depth - 2 * edge), "steel"),
            Bars([*lower, *upper], db.value),
            Measure((x, 0), (x + width, 0), _size(b), -10),
            Callout((x + width / 2, depth * 1.07), place),
            Callout((x + width - edge, upper[0][1]), _steel(top), (50, -8)),
            Callout((x + width - edge, lower[0][1]), _steel(bottom), (50, 8)),
        ]
    return Drawing("Secciones de la viga en las caras de los apoyos; las barras son esquemáticas", tuple(shapes))


def _layers(area: float, db: float, left: float, core: float, edge: float) -> list[Point]:
    count = min(max(2, round(area / (math.pi * db**2 / 4))), 40)
    inset, pitch = min(0.004 + db / 2, core / 4), db + max(db, 0.025)
    most = max(2, int((core - 2 * inset) / pitch) + 1)
    layers = math.ceil(count / most)
    centres = []
    for layer in range(layers):
        n = count // layers + (layer < count % layers)
        xs = [left + inset + (core - 2 * inset) * k / max(n - 1, 1) for k in range(n)]
        centres += [(x, edge + inset + layer * pitch) for x in xs]
    return centres


def beam_elevation(Ln: Var, h: Var, Lo: Var, first: float, s: Var, s_mid: Var) -> Drawing:
    span, depth, zone = Ln.value, h.value, min(Lo.value, Ln.value / 2)
    edge, post = min(_COVER, depth / 5), 0.7 * depth
    half = [first]
    while len(half) < _MOST_DRAWN and (x := half[-1] + (s.value if half[-1] < zone else s_mid.value)) <= span / 2:
        half.append(x)
    side = [
        (0.0, 0.0),
        (0, -post / 2),
        (-post, -post / 2),
        (-post, depth + post / 2),
        (0, depth + post / 2),
        (0, depth),
    ]
    shapes: list[Shape] = [
        Outline([*side, *((span - x, y) for x, y in reversed(side))]),
        *(Outline([(u, edge), (u, depth - edge)], "tie", closed=False) for x in half for u in (x, span - x)),
        Measure((0, -post / 2), (span, -post / 2), Prose("$L_n$ = {Ln}", Ln=Ln), -10),
        Measure((-post, 0), (-post, depth), _size(h)),
    ]
    for y, hook in ((edge, 0.35 * depth), (depth - edge, 0.65 * depth)):
        bar = [(edge - post, hook), (edge - post, y), (span + post - edge, y), (span + post - edge, hook)]
        shapes.append(Outline(bar, "steel", closed=False))
    top = depth + post / 2
    for start in (0, span - zone):
        shapes.append(Measure((start, top), (start + zone, top), Prose("{Lo}, @ {s}", Lo=Lo, s=s), 6))
    if span > 2 * zone:
        shapes.append(Measure((zone, top), (span - zone, top), Prose("resto @ {s}", s=s_mid), 6))
    return Drawing("Elevación de la viga, con sus estribos y zonas de confinamiento", tuple(shapes))


def joist_section(h: Var, hf: Var, bw: Var, bf: Var, d: Var, bottom: Var | None, top: Var | None) -> Drawing:
    depth, rib, pitch, soffit = h.value, bw.value, bf.value, h.value - hf.value
    axes = [pitch / 2, 3 * pitch / 2]
    under = [
        p for x in axes for p in ((x - rib / 2, soffit), (x - rib / 2, 0), (x + rib / 2, 0), (x + rib / 2, soffit))
    ]
    blocks = [(0, (pitch - rib) / 2), (axes[0] + rib / 2, pitch - rib), (axes[1] + rib / 2, (pitch - rib) / 2)]
    shapes: list[Shape] = [
        *(Outline(rectangle(x, 0, width, soffit), "masonry") for x, width in blocks),
        Outline([(0, depth), (0, soffit), *under, (2 * pitch, soffit), (2 * pitch, depth)]),
        Measure((0, 0), (0, depth), _size(h)),
        Measure((2 * pitch, soffit), (2 * pitch, depth), _size(hf), -12),
        Measure((axes[0], depth), (axes[1], depth), _size(bf)),
        Measure((axes[0] - rib / 2, 0), (axes[0] + rib / 2, 0), _size(bw), -10),
    ]
    for As, y, rise in ((bottom, depth - d.value, -30), (top, d.value, 30)):
        if As and As.value:
            shapes.append(Bars([(x, y) for x in axes], math.sqrt(4 * As.value / math.pi)))
            shapes.append(Callout((axes[1], y), _steel(As), (45, rise)))
    remark = "; el mayor acero de cada cara se dibuja como una barra" if bottom else ""
    return Drawing(f"Sección del aligerado{remark}", tuple(shapes))


def stair_section(t: Var, riser: Var, tread: Var, d: Var, As: Var) -> Drawing:
    """A few steps, since the data do not say how many there are or where the landing starts."""
    rise, run, steps = riser.value, tread.value, 5
    secant = math.hypot(rise, run) / run
    profile = [p for k in range(steps) for p in ((k * run, k * rise), (k * run, (k + 1) * rise))]
    end = (steps * run, steps * rise)

    def below(x: float, depth: float) -> Point:
        return x, x * rise / run - depth * secant

    corner = (2 * run, 2 * rise)
    foot = (corner[0] + t.value * rise / run / secant, corner[1] - t.value / secant)
    shapes: tuple[Shape, ...] = (
        Outline([*profile, end, below(end[0], t.value), below(0, t.value)]),
        Outline([below(0, d.value), below(end[0], d.value)], "steel", closed=False),
        Outline([corner, foot], "tie", closed=False),
        Callout(((corner[0] + foot[0]) / 2, (corner[1] + foot[1]) / 2), Prose("$t$ = {t}", t=t), (44, -26)),
        Measure((0, 0), (0, rise), _size(riser)),
        Measure((4 * run, end[1]), end, _size(tread), 8),
        Callout(below(4 * run, d.value), _steel(As), (56, -20)),
    )
    return Drawing("Detalle del tramo inclinado de la escalera", shapes)


def slab_panel(Lx: Var, Ly: Var, continuous_x: int, continuous_y: int, As_x: Var, As_y: Var) -> Drawing:
    width, height = Lx.value, Ly.value
    band = 0.06 * min(width, height)
    edges_x = [rectangle(-band, 0, band, height), rectangle(width, 0, band, height)][:continuous_x]
    edges_y = [rectangle(0, -band, width, band), rectangle(0, height, width, band)][:continuous_y]
    shapes: tuple[Shape, ...] = (
        *(Outline(edge, "masonry") for edge in (*edges_x, *edges_y)),
        Outline(rectangle(0, 0, width, height)),
        Outline([(band, 0.3 * height), (width - band, 0.3 * height)], "steel", closed=False),
        Outline([(0.7 * width, band), (0.7 * width, height - band)], "steel", closed=False),
        Callout((width - 2 * band, 0.3 * height), _steel(As_x), (70, 0)),
        Callout((0.7 * width, 0.75 * height), _steel(As_y), (100, 0)),
        Measure((0, -band), (width, -band), Prose("$L_x$ = {L}", L=Lx), -10),
        Measure((-band, 0), (-band, height), Prose("$L_y$ = {L}", L=Ly), 10),
    )
    return Drawing("Planta del paño con su acero inferior; las bandas marcan los bordes continuos", shapes)
