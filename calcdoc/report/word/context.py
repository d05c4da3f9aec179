"""What the conversion carries: down the page's tree, and across the whole document."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import count

from lxml.html import HtmlElement

from calcdoc.sheet.notation import Row

from .ooxml import Element, node, twips
from .package import DOCUMENT, Package
from .styles import Palette, style_for

_ALIGNS = ("left", "center", "right")


def names_of(element: HtmlElement) -> tuple[str, ...]:
    """Its classes, the last first, and then its tag."""
    return (*reversed(element.get("class", "").split()), str(element.tag))


def declared(element: HtmlElement, name: str) -> str:
    """A property of its `style` attribute."""
    found = re.search(rf"(?:^|;)\s*{name}\s*:([^;]*)", element.get("style", ""))
    return found[1].strip() if found else ""


@dataclass(frozen=True, slots=True)
class Context:
    """What an element inherits."""

    width: float
    part: str = DOCUMENT
    within: tuple[str, ...] = ()  # the names of the element and of its ancestors, the nearest first
    style: str = "Normal"
    align: str = ""
    indent: float = 0
    with_next: bool = False
    face: str = ""  # this and the next three override the paragraph's style
    color: str = ""
    size: float = 0
    script: str = ""

    def entering(self, element: HtmlElement) -> "Context":
        names = names_of(element)
        align = next((name for name in (declared(element, "text-align"), *names) if name in _ALIGNS), self.align)
        return replace(self, within=names + self.within, style=style_for(names, self.within) or self.style, align=align)


@dataclass
class Numbering:
    """Each list counts on its own."""

    lists: list[tuple[int | None, float]] = field(default_factory=list)

    def new_list(self, start: int | None, indent: float) -> int:
        """Bullets, without `start`."""
        self.lists.append((start, indent))
        return len(self.lists)

    def definitions(self) -> Element:
        abstract, concrete = [], []
        for number, (start, indent) in enumerate(self.lists, 1):
            level = node(
                "w:lvl",
                node("w:start", val=1 if start is None else start),
                node("w:numFmt", val="bullet" if start is None else "decimal"),
                node("w:lvlText", val="•" if start is None else "%1."),
                node("w:pPr", node("w:ind", left=twips(indent), hanging=twips(10 if start is None else 17))),
                ilvl=0,
            )
            abstract.append(node("w:abstractNum", level, abstractNumId=number))
            concrete.append(node("w:num", node("w:abstractNumId", val=number), numId=number))
        return node("w:numbering", *abstract, *concrete)


@dataclass
class Job:
    """What the whole document shares."""

    palette: Palette
    formulas: Sequence[Sequence[Row]]
    bookmarks: dict[str, str]  # by the id of each element that a link leads to
    page_number: str  # the CSS content of .page-number::after
    package: Package = field(default_factory=Package)
    numbering: Numbering = field(default_factory=Numbering)
    serials: Iterator[int] = field(default_factory=lambda: count(1))
    _waiting: list[str] = field(default_factory=list)
    _placed: set[str] = field(default_factory=set)

    def meet(self, element: HtmlElement) -> None:
        """If it is the target of a link, the next paragraph takes its bookmark."""
        if (name := self.bookmarks.get(element.get("id", ""))) and name not in self._placed:
            self._placed.add(name)
            self._waiting.append(name)

    def waiting_bookmarks(self) -> Iterator[Element]:
        while self._waiting:
            serial = next(self.serials)
            yield node("w:bookmarkStart", id=serial, name=self._waiting.pop(0))
            yield node("w:bookmarkEnd", id=serial)
