"""The tables of one model, from one file or several."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeVar, cast

from calcdoc.sheet import InputError, Origin, Problem, Text
from calcdoc.sheet.errors import folded, suggestion

from ..files import ProjectFiles
from ..grid import Grid
from .heading import blocks, heading_of
from .layouts import LAYOUTS, OLD, V9
from .plausibility import Doubt
from .rows import BaseLevel, ExportRow, Result, Storey
from .storeys import from_coordinates, from_storey_table
from .table import Table
from .units import ModelUnits

T = TypeVar("T", bound=ExportRow)
R = TypeVar("R", bound=Result)


@dataclass(frozen=True, slots=True)
class Skipped:
    """A table that is not among those read."""

    name: str
    origin: Origin


@dataclass(frozen=True)
class Export:
    tables: Sequence[Table]
    skipped: Sequence[Skipped]
    origin: Origin | None = None  # where the project names it

    def tables_of(self, kind: type[ExportRow]) -> list[Table]:
        return [table for table in self.tables if table.layout.row is kind]

    def has(self, kind: type[ExportRow]) -> bool:
        return any(table.contents.rows for table in self.tables_of(kind))

    def warnings(self, *kinds: type[ExportRow]) -> list[Doubt]:
        """Of the tables that a procedure uses: recalled layouts and implausible values."""
        return [warning for kind in kinds for table in self.tables_of(kind) for warning in table.warnings]

    def rows(self, kind: type[T]) -> list[T]:
        """Those of every case, without mode shapes. No rows at all is a refusal: ask `has` first."""
        return [row for row in self._rows(kind) if not (isinstance(row, Result) and row.case.is_modal)]

    def cases(self, kind: type[Result]) -> list[str]:
        return list(dict.fromkeys(row.case.name for row in self.rows(kind)))

    def case(self, kind: type[R], name: str, unsigned: bool = False) -> list[R]:
        """The rows of one case, named in any letter case. `unsigned` says that it is a spectrum, as v9 cannot."""
        rows, names = self.rows(kind), self.cases(kind)
        meant = [name] if name in names else [other for other in names if folded(other) == folded(name)]
        if len(meant) == 1:
            rows = [row for row in rows if row.case.name == meant[0]]
        elif meant or not (rows := list(self._numbered_steps(kind, name))):
            is_modal = not meant and any(folded(row.case.name) == folded(name) for row in self._rows(kind))
            reason = "holds only mode shapes" if is_modal else f"is no case of it; {suggestion(name, names)}"
            origin = getattr(name, "origin", None) or self.origin
            raise InputError(Problem(f"{str(name)!r} {reason}", self.tables_of(kind)[0].name, origin))
        return [replace(row, case=replace(row.case, unsigned=True)) for row in rows] if unsigned else rows

    def orders_storeys(self) -> bool:
        return self.has(Storey) or bool(self._by_z())

    def storeys(self) -> list[Storey]:
        """From the lowest up, by the storey table or else by Z, in which case they have no height."""
        if self.has(Storey):
            listed = self.rows(Storey)
            by_z = self._by_z() if any(row.elevation is None for row in listed) else []
            return from_storey_table(listed, self.rows(BaseLevel)[0] if self.has(BaseLevel) else None, by_z)
        if storeys := self._by_z():
            return storeys
        message = "nothing gives the order of the storeys; add Story Definitions, or Story Drifts with its Z"
        raise InputError(Problem(message, origin=self.origin))

    def _by_z(self) -> list[Storey]:
        placed = [table for table in self.tables if any(column.field == "z" for column in table.layout.columns)]
        in_si = [table for table in placed if all(column.field != "z" for column in table.without_unit)]
        return from_coordinates([row for table in in_si or placed[:1] for row in table.contents.rows], bool(in_si))

    def _rows(self, kind: type[T]) -> list[T]:
        if not self.has(kind):
            name = next(layout.name for layout in LAYOUTS if layout.row is kind)
            reason = "has no rows" if self.tables_of(kind) else "is not in the export"
            raise InputError(Problem(f"the table {name} {reason}", origin=self.origin))
        tables = self.tables_of(kind)
        holders: dict[object, Table] = {}
        for table in tables if len(tables) > 1 else ():
            for row in table.rows:
                if (first := holders.setdefault((getattr(row, "case", None), row.place), table)) is not table:
                    message = f"it repeats rows of {first.origin}; keep one, or name the sheets to read"
                    raise InputError(Problem(message, table.name, row.origin))
        return cast(list[T], [row for table in tables for row in table.rows])

    def _numbered_steps(self, kind: type[R], name: str) -> Iterator[R]:
        """Before version 18, the steps of SX are named SX 1, SX 2 ..."""
        step = re.compile(rf"{re.escape(name)} ([0-9]{{1,6}})", re.IGNORECASE)
        for table in self.tables_of(kind):
            for row in cast(list[R], table.rows) if table.contents.generation in (V9, OLD) else ():
                if not row.case.step and (match := step.fullmatch(row.case.name)):
                    yield replace(row, case=replace(row.case, name=str(name), step="step", number=int(match[1])))


def read_export(files: ProjectFiles, references: Iterable[Text], units: str | None = None) -> Export:
    """Each reference is a workbook, one of its sheets or a text file. `units` serves the columns that have none."""
    model_units = None if units is None else ModelUnits.parse(units)
    tables, skipped, references = list[Table](), list[Skipped](), list(references)
    for reference in references:
        source, sheet = files.tabular(reference)
        if isinstance(source, Grid):
            parts = [(grid, partial(replace, grid)) for grid in blocks(source)]
        else:
            sheets = [source.sheet(sheet, reference.origin)] if sheet else source.sheets
            parts = [(source.head(name), partial(source.grid, name)) for name in sheets]
        before = len(tables), len(skipped)
        for head, load in parts:
            heading = heading_of(head)
            if heading.layout:
                tables.append(Table(heading, heading.layout, head.origin(), load, model_units))
            elif head.lines:
                skipped.append(Skipped(heading.name, head.origin()))
        if len(tables) == before[0]:
            raise InputError(Problem(_nothing_read(skipped[before[1] :]), origin=Origin(source.file)))
    return Export(tables, skipped, references[0].origin if references else None)


def _nothing_read(skipped: list[Skipped]) -> str:
    if not skipped:
        return "it is empty"
    known = ", ".join(dict.fromkeys(layout.name for layout in LAYOUTS))
    found = ", ".join(table.name for table in skipped[:10])
    return f"found {found}: no ETABS or SAP2000 table that is read; wanted any of {known}"
