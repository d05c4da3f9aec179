"""The data of figures, in SI. The report draws them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from .kinds import Kind
from .prose import Words

Point = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Axis:
    label: Words
    kind: Kind
    ticks: tuple[tuple[float, str], ...] = ()  # named positions, such as storeys


@dataclass(frozen=True, slots=True)
class Curve:
    label: Words
    x: Sequence[float]
    y: Sequence[float]
    look: Literal["line", "dashed", "limit", "joined", "points", "failed"] = "line"


@dataclass(frozen=True, slots=True)
class Mark:
    """A labelled point."""

    label: Words
    x: float
    y: float
    leftward: bool = False  # the label prefers that side


@dataclass(frozen=True, slots=True, eq=False)
class Plot:
    caption: Words
    x: Axis
    y: Axis
    curves: tuple[Curve, ...]
    marks: tuple[Mark, ...] = ()
    tall: bool = False


@dataclass(frozen=True, slots=True)
class Outline:
    points: Sequence[Point]
    look: Literal["concrete", "masonry", "soil", "steel", "tie", "load", "failed"] = "concrete"
    closed: bool = True


@dataclass(frozen=True, slots=True)
class Bars:
    """Bars seen end on."""

    centres: Sequence[Point]
    diameter: float


@dataclass(frozen=True, slots=True)
class Measure:
    """A dimension line, `offset` points to the left of the way from `start` to `end`."""

    start: Point
    end: Point
    label: Words
    offset: float = 12


@dataclass(frozen=True, slots=True)
class Callout:
    """A label, `offset` points from the place that its leader touches."""

    at: Point
    label: Words
    offset: Point = (0, 0)


Shape: TypeAlias = Outline | Bars | Measure | Callout


@dataclass(frozen=True, slots=True, eq=False)
class Drawing:
    """Drawn to scale."""

    caption: Words
    shapes: tuple[Shape, ...]
    tall: bool = False


def drawing_scale(width: float, height: float, tall: bool = False) -> float:
    """Printer's points to the metre."""
    return min(400 / width, (230 if tall else 135) / height)


Figure: TypeAlias = Plot | Drawing


def rectangle(x: float, y: float, width: float, height: float) -> list[Point]:
    return [(x, y), (x + width, y), (x + width, y + height), (x, y + height)]
