"""A bearing's section, and the plan of a system's devices."""

import math
from collections.abc import Sequence

from calcdoc.sheet import Prose, Var
from calcdoc.sheet.figures import Callout, Drawing, Measure, Outline, Point, Shape, rectangle

_MOST_LAYERS = _MOST_NAMES = 60  # more would print as a blot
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


def _half_width(text: str) -> float:
    """In printer's points, near enough."""
    return sum(1.25 if letter in " .-()il" else 3.1 if letter.isupper() else 2.2 for letter in text)


def name_labels(
    names: Sequence[str], points: Sequence[Point], scale: float, clear: Sequence[Point], edges: tuple[float, float]
) -> list[Shape]:
    """Each name beside its point and no other, off `clear` and between the left and right `edges`; none unless all fit.

    `scale` is in printer's points a metre.
    """
    if len(names) > _MOST_NAMES:
        return []
    spots = [(x * scale, y * scale) for x, y in points]
    taken = [(x * scale, y * scale, 4.0, 4.0) for x, y in (*points, *clear)]  # centre and half sizes
    middle = sum(y for _, y in spots) / len(spots)
    labels: list[Shape] = []
    for name, (x, y) in zip(names, spots, strict=True):
        half, rise = _half_width(name) + 1, -9.5 if y >= middle else 9.5
        across = min(max(x, edges[0] * scale + half + 1), edges[1] * scale - half - 1)
        for u, v in ((across, y + rise), (across, y - rise), (x + half + 5, y), (x - half - 5, y)):
            own = math.dist((u, v), (x, y))
            nearest = sum(math.dist((u, v), spot) < 1.2 * own for spot in spots) == 1
            if nearest and all(abs(u - a) >= half + wide or abs(v - b) >= 4.5 + high for a, b, wide, high in taken):
                taken.append((u, v, half, 4.5))
                labels.append(Callout((u / scale, v / scale), name))
                break
        else:
            return []
    return labels


def device_plan(devices: Sequence[tuple[str, str, Point]], mass: Point, rigidity: Point) -> Drawing:
    """Each device by its name and type. The longer side lies across the page."""
    xs, ys = zip(*(point for *_, point in devices), strict=True)
    turned = max(ys) - min(ys) > max(xs) - min(xs)

    def placed(point: Point) -> Point:
        return (point[1], -point[0]) if turned else point

    xs, ys = zip(*(placed(point) for *_, point in devices), strict=True)
    left, bottom, width, height = min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys)
    point = max(width / 325, height / 190)  # of the page, in metres, near enough
    radius = (3.2 if len(devices) <= 80 else 1.7) * point
    types = list(dict.fromkeys(name for _, name, _ in devices))

    def marker(name: str, at: Point, size: float = radius) -> Outline:
        number = types.index(name)
        corners, start = _MARKERS[number % len(_MARKERS)]
        angles = (start + 2 * math.pi * n / corners for n in range(corners))
        size *= 1 + 1.2 / corners
        points = [(at[0] + size * math.cos(angle), at[1] + size * math.sin(angle)) for angle in angles]
        return Outline(points, "masonry" if number % 2 else "steel")

    def cross(at: Point, slant: bool) -> list[Shape]:
        arms = ((3, 3), (3, -3)) if slant else ((4.2, 0), (0, 4.2))
        ends = [[(at[0] + way * dx * point, at[1] + way * dy * point) for way in (-1, 1)] for dx, dy in arms]
        return [Outline(line, "failed" if slant else "concrete", False) for line in ends]

    margin = 10 * point
    shapes: list[Shape] = [
        Outline(rectangle(left - margin, bottom - margin, width + 2 * margin, height + 2 * margin), "tie")
    ]
    shapes += [marker(name, placed(at)) for _, name, at in devices]
    centres = [placed(mass), placed(rigidity)]
    shapes += [*cross(centres[0], False), *cross(centres[1], True)]
    shapes += name_labels(
        [name for name, *_ in devices],
        list(zip(xs, ys, strict=True)),
        1 / point,
        centres,
        (left - margin, left + width + margin),
    )
    legend = [f"{name} ({sum(one == name for _, one, _ in devices)})" for name in types]
    for number, label in enumerate([*legend, "C. de masa", "C. de rigidez"]):
        x, y = left + width + 22 * point, bottom + height - 13 * number * point
        if number < len(types):
            shapes.append(marker(types[number], (x, y), 3.2 * point))
        else:
            shapes += cross((x, y), slant=number > len(types))
        shapes.append(Callout((x + (8 + _half_width(label)) * point, y), label))
    x, y, arm = left - 40 * point, bottom + 18 * point, 14 * point
    for label, (dx, dy) in (("X", placed((1, 0))), ("Y", placed((0, 1)))):
        shapes.append(Outline([(x, y), (x + dx * arm, y + dy * arm)], "steel", False))
        shapes.append(Callout((x + 1.45 * dx * arm, y + 1.45 * dy * arm), label))
    return Drawing("Planta de los aisladores, con los centros de masa y de rigidez", tuple(shapes), tall=True)
