"""Measured ink, in points. The origin is the left end of the baseline, and y points down."""

from dataclasses import dataclass, field
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from calcdoc.sheet import Var

from .fonts import Face, face_for

INK = "#1a1a1a"


class Glyphs(NamedTuple):
    x: float
    y: float
    face: Face
    size: float
    text: str
    color: str
    variable: Var | None = None  # whose symbol or value they spell


class Stroke(NamedTuple):
    """A path of moves (M), lines (L) and Bézier curves (C). It is filled if it has no width."""

    x: float
    y: float
    path: tuple[tuple[str, tuple[float, ...]], ...]
    width: float
    color: str = INK


@dataclass(slots=True)
class Box:
    width: float = 0
    ascent: float = 0
    descent: float = 0
    ink: list[Glyphs | Stroke] = field(default_factory=list)

    @property
    def height(self) -> float:
        return self.ascent + self.descent

    def place(self, other: "Box", x: float, y: float = 0) -> None:
        self.ink += [type(mark)(mark.x + x, mark.y + y, *mark[2:]) for mark in other.ink]
        self.width = max(self.width, x + other.width)
        self.ascent = max(self.ascent, other.ascent - y)
        self.descent = max(self.descent, other.descent + y)

    def append(self, other: "Box", y: float = 0) -> None:
        self.place(other, self.width, y)

    def fill(self, x: float, y: float, width: float, height: float, color: str = INK) -> None:
        corners = (("M", (0, 0)), ("L", (width, 0)), ("L", (width, height)), ("L", (0, height)))
        self.ink.append(Stroke(x, y, corners, 0, color))


@lru_cache(maxsize=4096)
def text_box(text: str, face: Face, size: float, color: str = INK) -> Box:
    """Shared between callers: place it, never change it."""
    box = Box(0, 0.72 * size, 0.22 * size)
    for actual, run in groupby(text.replace("\n", " ").replace("\t", " "), lambda character: face_for(character, face)):
        characters = "".join(run)
        box.ink.append(Glyphs(box.width, 0, actual, size, characters, color))
        box.width += size * sum(actual.glyphs[character][1] for character in characters)
    return box
