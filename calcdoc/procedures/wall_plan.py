"""The walls of a floor, in plan."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.sheet import Prose, Var, Words
from calcdoc.sheet.figures import Callout, Drawing, Measure, Outline, Shape, rectangle
from calcdoc.sheet.kinds import LENGTH


@dataclass(frozen=True, slots=True)
class PlacedWall:
    """In metres, by its centre."""

    name: str
    direction: str
    L: float
    t: float
    x: float
    y: float
    masonry: bool = False


def _label_point(wall: PlacedWall, walls: Sequence[PlacedWall]) -> tuple[float, float]:
    """Its centre, or a quarter along it if another wall meets it there."""
    crossing = (other for other in walls if other.direction != wall.direction)
    if wall.direction == "x":
        met = any(abs(one.x - wall.x) < wall.L / 8 and abs(one.y - wall.y) < one.L / 2 + wall.t for one in crossing)
        return wall.x - met * wall.L / 4, wall.y
    met = any(abs(one.y - wall.y) < wall.L / 16 and abs(one.x - wall.x) < one.L / 2 + wall.t for one in crossing)
    return wall.x, wall.y - met * wall.L / 4


def wall_plan(caption: Words, walls: Sequence[PlacedWall]) -> Drawing:
    shapes: list[Shape] = []
    corners = []
    for wall in walls:
        along_x = wall.direction == "x"
        width, depth = (wall.L, wall.t) if along_x else (wall.t, wall.L)
        points = rectangle(wall.x - width / 2, wall.y - depth / 2, width, depth)
        corners += points
        shapes.append(Outline(points, "masonry" if wall.masonry else "concrete"))
        shapes.append(
            Callout(_label_point(wall, walls), wall.name, (0, 10) if along_x else (9 + 2 * len(wall.name), 0))
        )
    xs, ys = zip(*corners, strict=True)
    left, right, bottom, top = min(xs), max(xs), min(ys), max(ys)
    shapes += [
        Measure((left, bottom), (right, bottom), Prose("X: {L}", L=Var("L", right - left, LENGTH)), -16),
        Measure((left, bottom), (left, top), Prose("Y: {L}", L=Var("L", top - bottom, LENGTH)), 16),
    ]
    return Drawing(caption, tuple(shapes), tall=True)
