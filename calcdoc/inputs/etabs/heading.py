"""Telling which table some lines hold: by its title, else by its header, and last by the name of its sheet."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from .. import limits
from ..grid import Grid, Line
from ..headers import readings
from .layouts import LAYOUTS, NEW, OLD, SAP, V9, Column, Generation, Layout, key

_TITLE = re.compile(r'TABLE:\s*"?([^"]*)"?', re.IGNORECASE)
_BY_CASE_HEADER: dict[str, Generation] = {"load": V9, "loadcasecombo": OLD, "loadcase": OLD}
_LOOKALIKES = re.compile("accel|acelera|veloci|factor", re.IGNORECASE)  # with the columns of displacements or modes
_OLD_HEADERS = {"cumulative x", "sum ux", "elevation"}


@dataclass(frozen=True, slots=True)
class Found:
    """A column, where it stands, and the unit in its header."""

    column: Column
    position: int
    header: str
    unit: str


@dataclass(frozen=True, slots=True)
class Heading:
    name: str
    titled: bool
    layout: Layout | None = None  # None for a table that is not read
    header: Line | None = None
    found: tuple[Found, ...] = ()  # a column that is given twice is here twice

    @property
    def missing(self) -> list[Column]:
        present = [found.column for found in self.found]
        return [c for c in self.layout.columns if c.required and c not in present] if self.layout else []

    def generation(self, has_units: bool) -> Generation:
        headers = [cell.casefold() for cell in self.header.cells] if self.header else []
        if "outputcase" in headers:
            return SAP
        if case := next((found for found in self.found if found.column.field == "case"), None):
            return _BY_CASE_HEADER.get(key(case.header), NEW)
        if not (self.titled or has_units or any(" " in header or header == "case" for header in headers)):
            return V9
        return OLD if _OLD_HEADERS & set(headers) else NEW


def title_of(line: Line) -> str | None:
    match = _TITLE.fullmatch(next(filter(None, line.cells)))
    return match[1].strip() if match else None


def blocks(grid: Grid) -> Iterator[Grid]:
    """Each of the tables in a text file, where they follow one another under their titles."""
    starts = [n for n, line in enumerate(grid.lines) if title_of(line) is not None]
    if not starts or (starts[0] and heading_of(Grid(grid.file, "", grid.lines[: starts[0]])).layout):
        starts.insert(0, 0)
    for start, end in zip(starts, [*starts[1:], None], strict=True):
        yield Grid(grid.file, grid.sheet, grid.lines[start:end])


def heading_of(grid: Grid) -> Heading:
    lines = grid.lines[: limits.LINES_ABOVE_HEADER + 1]
    label = grid.sheet or grid.file.rpartition("/")[2]
    for n, line in enumerate(lines):
        if (title := title_of(line)) is not None:
            return _under_title(title, lines[n + 1 :])
        if heading := _by_header(line, label):
            return heading
    is_assignments = any({"line", "linetype", "analysissect"} <= set(map(key, line.cells)) for line in lines)
    return Heading("Frame Assignments Summary" if is_assignments else label, False)


def _under_title(title: str, lines: list[Line]) -> Heading:
    layouts = [layout for layout in LAYOUTS if key(title) in map(key, layout.titles.split("|"))]
    if not layouts:
        return Heading(title, True)
    options = [Heading(title, True, layout, line, _find(layout, line)) for line in lines for layout in layouts]
    return min(options, key=lambda heading: len(heading.missing), default=Heading(title, True, layouts[0]))


def _by_header(line: Line, label: str) -> Heading | None:
    keys = {key(name) for cell in line.cells if cell for name, _ in readings(cell)}
    if "ux" in keys and _LOOKALIKES.search(label):
        return None
    for layout in LAYOUTS:
        fits = all(keys.intersection(column.keys) for column in layout.columns if column.required)
        if fits and not (layout.foreign and keys.intersection(map(key, layout.foreign.split("|")))):
            name = next((title for title in layout.titles.split("|") if key(title) == key(label)), layout.name)
            return Heading(name, False, layout, line, _find(layout, line))
    return None


def _find(layout: Layout, line: Line) -> tuple[Found, ...]:
    by_key: dict[str, dict[int, tuple[str, str]]] = {}
    for position, cell in enumerate(line.cells):
        # `Drift/` is the drift as 1/n, in text or mangled into a date.
        for name, unit in readings(cell) if cell and not cell.endswith("/") else ():
            by_key.setdefault(key(name), {}).setdefault(position, (name, unit))
    return tuple(
        Found(column, position, *spelt)
        for column in layout.columns
        for position, spelt in next((by_key[name] for name in column.keys if name in by_key), {}).items()
    )
