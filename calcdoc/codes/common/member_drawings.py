"""Columns and walls to scale. Where the inputs give areas and not positions, the bars are schematic."""

import math
import re
from collections.abc import Sequence

from calcdoc.mechanics import legs as plan
from calcdoc.mechanics.column import ColumnLayout
from calcdoc.sheet import Prose, Var, Words
from calcdoc.sheet.figures import Bars, Callout, Drawing, Measure, Outline, Point, Shape, drawing_scale, rectangle
from calcdoc.sheet.kinds import LENGTH

_COVER = 0.035  # m, to the centre of a wall's bars
_MOST = 200  # bars or ties drawn in a row


def steel_label(area: Var) -> Words:
    return area.callout or Prose("{area}", area=area)


def column_drawing(
    layout: ColumnLayout, *, b: Var, h: Var, db: Var, cover: Var, tie: Var, legs: tuple[int, int]
) -> Drawing:
    """`legs` counts the ties' legs parallel to h and to b."""
    centres, x, y = layout.centres(), b.value / 2, h.value / 2
    reach_x, reach_y = (max(side - cover.value - tie.value / 2, side - layout.dc + db.value / 2) for side in (x, y))
    shapes: list[Shape] = [
        Outline(rectangle(-x, -y, 2 * x, 2 * y)),
        Outline(rectangle(-reach_x, -reach_y, 2 * reach_x, 2 * reach_y), "steel"),
    ]
    beside = (db.value + tie.value) / 2
    for at in _held(sorted({p[0] for p in centres}), legs[0]):
        shapes.append(Outline([(at + beside, -reach_y), (at + beside, reach_y)], "steel", closed=False))
    for at in _held(sorted({p[1] for p in centres}), legs[1]):
        shapes.append(Outline([(-reach_x, at + beside), (reach_x, at + beside)], "steel", closed=False))
    shapes += [
        Bars(centres, db.value),
        Measure((-x, -y), (x, -y), Prose("$b$ = {b} (eje 3)", b=b), -12),
        Measure((-x, -y), (-x, y), Prose("$h$ = {h} (eje 2)", h=h)),
        Callout(centres[-1], Prose("{n} barras de {db}", n=len(centres), db=db), (75, 0)),
        Callout((reach_x, -reach_y * 0.7), Prose("Estribos de {tie}", tie=tie), (70, 0)),
    ]
    return Drawing("Sección de la columna; las ramas interiores son esquemáticas", tuple(shapes))


def _held(positions: Sequence[float], legs: int) -> list[float]:
    """The inner bars that the legs beyond the perimeter tie would hold."""
    spaces = min(legs, len(positions)) - 1
    return [positions[round(n * (len(positions) - 1) / spaces)] for n in range(1, spaces)]


def tie_zones(Ln: Var, side: Var, cover: Var, Lo: Var, s: Var, s_mid: Var) -> Drawing:
    """The column laid on its side, so that it fits the page."""
    length, depth, edge = Ln.value, side.value, cover.value
    zone = min(Lo.value, length / 2)
    near = [min(0.05, zone) + n * s.value for n in range(min(math.ceil((zone - 0.05) / s.value), _MOST) + 1)]
    near = [x for x in near if x <= length / 2] or [length / 2]
    spaces = min(math.ceil((length - 2 * near[-1]) / s_mid.value), _MOST)
    middle = [near[-1] + (length - 2 * near[-1]) * n / spaces for n in range(1, spaces)]
    shapes: list[Shape] = [Outline(rectangle(0, 0, length, depth))]
    shapes += [Outline([(0, y), (length, y)], "steel", closed=False) for y in (1.4 * edge, depth - 1.4 * edge)]
    for x in (*near, *middle, *(length - x for x in near)):
        shapes.append(Outline([(x, edge), (x, depth - edge)], "tie", closed=False))
    for start in (0, length - zone):
        shapes.append(Measure((start, depth), (start + zone, depth), Prose("$L_o$ = {Lo}, @ {s}", Lo=Lo, s=s)))
    if 2 * zone < length:
        shapes.append(Callout((length / 2, depth - edge), Prose("resto @ {s}", s=s_mid), (0, 38)))
    shapes.append(Measure((0, 0), (length, 0), Prose("$ℓ_n$ = {Ln}", Ln=Ln), -12))
    return Drawing("Zonas de confinamiento y estribos, con la columna en posición horizontal", tuple(shapes))


def web_bars(leg: plan.Leg, area: Var, spacing: Var, layers: int) -> Bars:
    spaces = min(max(math.floor((leg.length - 2 * _COVER) / spacing.value), 0), _MOST)
    first = leg.start + (leg.length - spaces * spacing.value) / 2
    centres = [leg.point(first + n * spacing.value, y) for n in range(spaces + 1) for y in _faces(leg, layers)]
    return Bars(centres, math.sqrt(4 * area.value / layers / math.pi))


def group_bars(leg: plan.Leg, along: float, length: float, area: Var, layers: int) -> Bars:
    """Bars spread over `length` about their centroid: as many as the callout says, or else four."""
    counts = re.findall(r"(?:^|\+)\s*(\d+)\s*(?=[^\d\s./])", area.callout)
    count = min(sum(map(int, counts)) or 4, _MOST)
    faces = _faces(leg, layers if count % 2 == 0 else 1)
    stations = count // len(faces)
    half = max(min(length / 2, along - leg.start, leg.end - along) - _COVER, 0)
    offsets = [half * (2 * n / (stations - 1) - 1) for n in range(stations)] if stations > 1 else [0.0]
    centres = [leg.point(along + offset, y) for offset in offsets for y in faces]
    return Bars(centres, max(math.sqrt(4 * area.value / count / math.pi), 0.001))


def _faces(leg: plan.Leg, layers: int) -> list[float]:
    half = leg.t / 2 - min(_COVER, leg.t / 4)
    return [0.0] if layers == 1 else [-half, half]


def rectangular_wall(L: Var, t: Var, As_end: Var, d_end: Var, Asv: Var, sv: Var, layers: int) -> Drawing:
    length, thickness, end = L.value, t.value, d_end.value
    leg = plan.Leg(0, 0, length, thickness / 2, thickness)
    web = web_bars(plan.Leg(0, 2 * end, max(length - 2 * end, 2 * end), leg.middle, thickness), Asv, sv, layers)
    shapes: list[Shape] = [
        Outline(leg.corners()),
        web,
        Measure((0, 0), (length, 0), Prose("$L$ = {L}", L=L), -12),
        Callout((0, thickness / 2), Prose("$t$ = {t}", t=t), (-32, 0)),
        Measure((length - end, thickness), (length, thickness), Prose("$d_e$ = {d}", d=d_end)),
        Callout(
            web.centres[len(web.centres) // 2 // layers * layers + layers - 1],
            Prose("{A} @ {s}", A=steel_label(Asv), s=sv),
            (0, 34),
        ),
    ]
    if As_end.value:
        shapes += [group_bars(leg, x, 2 * end, As_end, layers) for x in (end, length - end)]
        shapes.append(Callout((end, leg.middle), Prose("{A} en cada extremo", A=steel_label(As_end)), (30, 28)))
    return Drawing("Sección del muro en planta; la posición de las barras es esquemática", tuple(shapes))


def legged_wall(legs: Sequence[plan.Leg], bars: Sequence[Bars], groups: Sequence[Point], centroid: Point) -> Drawing:
    """Legs are labelled T1, T2 ... and groups of bars G1, G2 ..., as in the tables beside the figure."""
    (x0, x1), (y0, y1) = ((min(g.span(n)[0] for g in legs), max(g.span(n)[1] for g in legs)) for n in (0, 1))
    shapes: list[Shape] = [Outline(leg.corners(), "soil") for leg in legs]
    shapes += [Outline(face, closed=False) for face in plan.boundary(legs)]
    shapes += bars
    point = 1 / drawing_scale(x1 - x0, y1 - y0, tall=True)  # about a printer's point, in metres
    taken = [centroid, *(leg.point(leg.start + n * leg.length / 20) for leg in legs for n in range(21))]
    # The extension lines of both measures.
    taken += [(x0 - n * point, y) for y in (y0, y1) for n in range(0, 33, 4)]
    taken += [(x, y0 - n * point) for x in (x0, x1) for n in range(0, 27, 4)]

    def label(text: str, options: Sequence[tuple[Point, Point]]) -> Callout:
        """At the first option that is clear of the wall and of earlier labels, or else at the clearest."""
        spots = [(x + dx * point, y + dy * point) for (x, y), (dx, dy) in options]
        room = [min(13 * point, *(math.dist(spot, other) for other in taken)) for spot in spots]
        best = room.index(max(room))
        taken.append(spots[best])
        return Callout(options[best][0], text, options[best][1])

    for number, at in enumerate(groups, 1):
        dx, dy = 17 if at[0] > (x0 + x1) / 2 else -17, 14 if at[1] > (y0 + y1) / 2 else -14
        shapes.append(label(f"G{number}", [(at, (dx * i, dy * j)) for i in (1, -1) for j in (1, -1)]))
    for number, leg in enumerate(legs, 1):
        options = [
            (
                leg.point(leg.start + share * leg.length, side * leg.t / 2),
                (14 * side, 0) if leg.axis else (0, 14 * side),
            )
            for share in (0.5, 0.3, 0.7, 0.9, 0.1)
            for side in (1, -1)
        ]
        shapes.append(label(f"T{number}", options))
    shapes += [
        Callout(centroid, "+"),
        Measure((x0, y0), (x1, y0), Prose("X: {L}", L=Var("", x1 - x0, LENGTH)), -26),
        Measure((x0, y0), (x0, y1), Prose("Y: {L}", L=Var("", y1 - y0, LENGTH)), 32),
    ]
    caption = "Sección del muro, con sus tramos (T), grupos de barras (G) y centroide (+); las barras son esquemáticas"
    return Drawing(caption, tuple(shapes), tall=True)
