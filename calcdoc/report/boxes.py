"""Measured ink, in points. The origin is the left end of the baseline, and y points down."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import groupby
from typing import Any, NamedTuple

from calcdoc.sheet import Var

from .fonts import Face, face_for

INK, GREY, RED, GREEN = "#1a1a1a", "#5d6670", "#a31515", "#1d6b3a"
HAIRLINE = "#d9dde1"


class Glyphs(NamedTuple):
    x: float
    y: float
    face: Face
    size: float
    text: str
    color: str


class Stroke(NamedTuple):
    """A path of moves (M), lines (L) and Bézier curves (C). It is filled if it has no width."""

    x: float
    y: float
    path: tuple[tuple[str, tuple[float, ...]], ...]
    width: float
    color: str = INK


Mark = Glyphs | Stroke
Placed = tuple[float, float, Mark]


class Box:
    """It holds the boxes placed in it, not copies of their ink: a box that has been placed is never changed."""

    __slots__ = ("ascent", "descent", "items", "width")

    def __init__(self, width: float = 0, ascent: float = 0, descent: float = 0) -> None:
        self.width, self.ascent, self.descent = width, ascent, descent
        self.items: list[Any] = []  # marks, and plain tuples of x, y, a box and whose symbol or value it spells

    @property
    def height(self) -> float:
        return self.ascent + self.descent

    @property
    def ink(self) -> list[Mark]:
        return [mark._replace(x=x, y=y) for x, y, mark in self.marks()]

    def marks(self) -> list[Placed]:
        found: list[Placed] = []
        _collect(self, 0, 0, found)
        return found

    def draw(self, mark: Mark) -> None:
        self.items.append(mark)

    def overlay(self, other: "Box", x: float, y: float) -> None:
        """Place it without making room for it."""
        self.items.append((x, y, other, None))

    def place(self, other: "Box", x: float, y: float = 0, variable: Var | None = None) -> None:
        self.items.append((x, y, other, variable))
        if x + other.width > self.width:  # max() would double the time of this, the most called function
            self.width = x + other.width
        if other.ascent - y > self.ascent:
            self.ascent = other.ascent - y
        if other.descent + y > self.descent:
            self.descent = other.descent + y

    def append(self, other: "Box", y: float = 0) -> None:
        self.place(other, self.width, y)

    def stack(self, other: "Box", x: float = 0, gap: float = 0) -> None:
        """Place it below."""
        self.place(other, x, self.descent + gap + other.ascent)

    def fill(self, x: float, y: float, width: float, height: float, color: str = INK) -> None:
        corners = (("M", (0, 0)), ("L", (width, 0)), ("L", (width, height)), ("L", (0, height)))
        self.items.append(Stroke(x, y, corners, 0, color))


def stacked(boxes: Iterable[Box]) -> Box:
    pile = Box()
    for box in boxes:
        pile.stack(box)
    return pile


def _collect(box: Box, x: float, y: float, found: list[Placed]) -> None:
    for item in box.items:
        if type(item) is tuple:
            _collect(item[2], x + item[0], y + item[1], found)
        else:
            found.append((x + item[0], y + item[1], item))


@lru_cache(maxsize=8192)
def text_box(text: str, face: Face, size: float, color: str = INK) -> Box:
    """Shared between callers: place it, never change it."""
    box = Box(0, 0.72 * size, 0.22 * size)
    try:
        box.width = size * sum(map(face.advances.__getitem__, text))
        box.items += [Glyphs(0, 0, face, size, text, color)] if text else []
    except KeyError:
        text = text.replace("\n", " ").replace("\t", " ")
        for actual, run in groupby(text, lambda character: face_for(character, face)):
            characters = "".join(run)
            box.draw(Glyphs(box.width, 0, actual, size, characters, color))
            box.width += size * sum(map(actual.advances.__getitem__, characters))
    return box
