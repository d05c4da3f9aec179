"""A bearing's section, and the plan of a system's devices."""

import math
from collections.abc import Sequence

from calcdoc.sheet import Prose, Var
from calcdoc.sheet.figures import Callout, Drawing, Measure, Outline, Point, Shape, rectangle

_MOST_LAYERS = 60  # more would print as a blot
# Corners, and the angle of the first. Types differ in shape, so that a photocopy tells them apart.
_MARKERS = ((20, 0.0), (4, math.pi / 4), (3, math.pi / 2), (4, 0.0), (3, -math.pi / 2), (5, math.pi / 2))


def _labelled(variable: Var) -> Prose:
    return Prose(f"${variable.symbol}$ = {{value}}", value=variable)


def bearing_section(D: Var, core: Var, Tr: Var, shift: Var, *, lead: bool, layers: int = 1) -> Drawing:
    d, c, h, u = D.value, core.value, Tr.value, shift.value
    shapes: list[Shape] = [Outline(rectangle(0, 0, d, h))]
    if layers <= _MOST_LAYERS:
        shapes += [Outline([(0, h * n / layers), (d, h * n / layers)], "tie", False) for n in range(1, layers)]
    if c:
        shapes.append(Outline(rectangle((d - c) / 2, 0, c, h), "masonry" if lead else "load"))
        label = Prose("{name}, {size}", name="Plomo" if lead else "Orificio", size=_labelled(core))
        shapes.append(Callout((d / 2, 0.9 * h), label, (0, 26)))
    shapes += [
        Outline([(0, 0), (d, 0), (d + u, h), (u, h)], "steel"),
        Measure((0, 0), (d, 0), _labelled(D), -12),
        Measure((0, 0), (0, h), _labelled(Tr)),
        Measure((d, h), (d + u, h), _labelled(shift)),
    ]
    return Drawing("Sección del caucho a escala, sin las láminas de acero, y su contorno desplazado", tuple(shapes))


def device_plan(devices: Sequence[tuple[str, Point]], mass: Point, rigidity: Point) -> Drawing:
    """Each device by its type. The longer side lies across the page."""
    xs, ys = zip(*(point for _, point in devices), strict=True)
    turned = max(ys) - min(ys) > max(xs) - min(xs)

    def placed(point: Point) -> Point:
        return (point[1], -point[0]) if turned else point

    xs, ys = zip(*(placed(point) for _, point in devices), strict=True)
    left, bottom, width, height = min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys)
    point = max(width / 330, height / 125)  # of the page, in metres, near enough
    radius = (3.2 if len(devices) <= 80 else 1.7) * point
    types = list(dict.fromkeys(name for name, _ in devices))

    def marker(name: str, at: Point, size: float = radius) -> Outline:
        number = types.index(name)
        corners, start = _MARKERS[number % len(_MARKERS)]
        angles = (start + 2 * math.pi * n / corners for n in range(corners))
        size *= 1 + 1.2 / corners
        points = [(at[0] + size * math.cos(angle), at[1] + size * math.sin(angle)) for angle in angles]
        return Outline(points, "masonry" if number % 2 else "steel")

    margin = 5 * point
    shapes: list[Shape] = [
        Outline(rectangle(left - margin, bottom - margin, width + 2 * margin, height + 2 * margin), "tie")
    ]
    shapes += [marker(name, placed(at)) for name, at in devices]
    for label, centre, side in (("CM", mass, 1), ("CR", rigidity, -1)):
        (x, y), arm = placed(centre), 3 * point
        shapes += [
            Outline([(x - arm, y), (x + arm, y)], "steel", False),
            Outline([(x, y - arm), (x, y + arm)], "steel", False),
        ]
        edge = bottom + height / 2 + side * (height / 2 + margin)
        shapes.append(Callout((x, y), label, (side * 12, (edge - y) / point + side * 11)))
    for number, name in enumerate(types):
        x, y = left + width + 20 * point, bottom + height - 13 * number * point
        label = f"{name} ({sum(one == name for one, _ in devices)})"
        shapes += [marker(name, (x, y), 3.2 * point), Callout((x + (8 + 2.4 * len(label)) * point, y), label)]
    x, y, arm = left - 34 * point, bottom + 18 * point, 14 * point
    for label, (dx, dy) in (("X", placed((1, 0))), ("Y", placed((0, 1)))):
        shapes.append(Outline([(x, y), (x + dx * arm, y + dy * arm)], "steel", False))
        shapes.append(Callout((x + 1.45 * dx * arm, y + 1.45 * dy * arm), label))
    return Drawing("Planta de los aisladores, con los centros de masa (CM) y de rigidez (CR)", tuple(shapes))
