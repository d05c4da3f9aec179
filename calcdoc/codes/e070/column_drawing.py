"""A confining column's section, to scale."""

from calcdoc.sheet import Prose, Var
from calcdoc.sheet.figures import Bars, Callout, Drawing, Measure, Outline, Point, Shape, rectangle

from .confinement import bar_diameters

_TIE = 0.006  # m; the least that the code admits


def column_section(t: Var, d: Var, cover: Var, As: Var, spacing: Var | None, end: bool, t_wall: Var) -> Drawing:
    depth, thickness, edge = d.value, t.value, cover.value
    stub = 0.8 * max(thickness, depth / 2)
    face, stubs = (thickness - t_wall.value) / 2, [depth] if end else [depth, -stub]
    shapes: list[Shape] = [
        *(Outline(rectangle(x, face, stub, t_wall.value), "masonry") for x in stubs),
        Outline(rectangle(0, 0, depth, thickness)),
        Outline(rectangle(edge, edge, depth - 2 * edge, thickness - 2 * edge), "steel"),
        Measure((0, 0), (depth, 0), Prose("$d$ = {d}", d=d), -16),
        Measure((0 if end else -stub, 0), (0 if end else -stub, thickness), Prose("$t$ = {t}", t=t)),
    ]
    ties = Prose("estribos a {s} en los extremos", s=spacing) if spacing else Prose("estribos mínimos")
    shapes.append(Callout((0.7 * depth, thickness - edge), ties, (60, 34)))
    diameters = bar_diameters(As)[:40]
    centres = [_position(n, len(diameters), depth, thickness, edge + _TIE + bar / 2) for n, bar in enumerate(diameters)]
    shapes += [Bars([centre], bar) for centre, bar in zip(centres, diameters, strict=True)]
    if centres:
        shapes.append(Callout(centres[0], As.callout, (-10, 38)))
    caption = "Sección de la columna en planta" + ("; la posición de las barras es esquemática" if centres else "")
    return Drawing(caption, tuple(shapes))


def _position(n: int, count: int, depth: float, thickness: float, inset: float) -> Point:
    """The first four bars take the corners, and the rest go in pairs along the longer faces."""
    left, right, bottom, top = inset, depth - inset, inset, thickness - inset
    if n < 4:
        return [(left, top), (right, bottom), (right, top), (left, bottom)][n]
    along = ((n - 4) // 2 + 1) / ((count - 3) // 2 + 1)
    if depth >= thickness:
        return left + along * (right - left), bottom if n % 2 else top
    return right if n % 2 else left, bottom + along * (top - bottom)
