"""One table of an export. It is read when first asked for, so that a fault in one that is not used harms nothing."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from calcdoc.sheet import InputError, Origin, Problem
from calcdoc.sheet.errors import Unreadable

from ..grid import DecimalMarks, Grid, Line
from ..headers import unit_spelling
from .cells import BadCell, ReadColumn, RowReader
from .heading import Found, Heading, title_of
from .layouts import SAP, V9, Generation, Layout
from .plausibility import Doubt, doubts
from .rows import ExportRow, Result
from .units import FORCE, FRACTION, MOMENT, ModelUnits, factor

MOST_PROBLEMS = 50


@dataclass(frozen=True, slots=True)
class Contents:
    generation: Generation
    columns: list[ReadColumn]
    rows: list[ExportRow]  # a column without a unit keeps the file's numbers


class Table:
    def __init__(
        self, heading: Heading, layout: Layout, origin: Origin, load: Callable[[], Grid], units: ModelUnits | None
    ) -> None:
        self.name, self.layout, self.origin = heading.name, layout, origin
        self._heading, self._load, self._units = heading, load, units

    @property
    def recalled(self) -> bool:
        """Whether this layout was never checked against a real file."""
        return self.contents.generation not in self.layout.seen

    @property
    def without_unit(self) -> list[ReadColumn]:
        return [column for column in self.contents.columns if column.factor is None] if self.contents.rows else []

    @cached_property
    def rows(self) -> list[ExportRow]:
        """All of them, modal ones too, in SI."""
        if any(column.field != "z" for column in self.without_unit):
            raise InputError(self._lacks_units())
        unplaced: dict[str, Any] = {"z": None}
        return [replace(row, **unplaced) for row in self.contents.rows] if self.without_unit else self.contents.rows

    @cached_property
    def warnings(self) -> list[Doubt]:
        contents, found = self.contents, []
        if self.recalled:
            taken = ", ".join(f"{c.header} [{c.unit}]" if c.unit else c.header for c in contents.columns)
            message = f"its {contents.generation} layout is recalled, not checked against a real file; confirm {taken}"
            spanish = f"su formato de {contents.generation} no se ha cotejado con un archivo real; se leyó {taken}."
            found.append(Doubt(message, self.name, self.origin, spanish))
        if any(column.field != "z" for column in self.without_unit):
            found.append(self._lacks_units())
        return found + doubts(contents.rows, [column for column in contents.columns if column.factor is not None])

    def _lacks_units(self) -> Doubt:
        headers = ", ".join(column.header for column in self.without_unit)
        if all(_follows_model(column, self.contents.generation) for column in self.without_unit):
            remedy = "state the model's units, such as tonf,m"
        else:
            remedy = "this version sets them column by column, so export it again with its row of units"
        message = f"the file gives no unit for {headers}; {remedy}"
        return Doubt(message, self.name, self.origin, f"no trae las unidades de {headers}.")

    @cached_property
    def contents(self) -> Contents:
        grid, heading = self._load(), self._heading
        header = self._checked_header(grid)
        lines = [line for line in grid.lines if line.number > header.number and _used(line, heading.found)]
        units = lines.pop(0) if lines and _is_units(lines[0], heading.found) else None
        spelt = {found: unit_spelling(_cell(units, found)) if units else "" for found in heading.found}
        generation = heading.generation(bool(units) or any(found.unit for found in heading.found))
        columns = [self._column(found, spelt[found], generation, grid.origin(units or header)) for found in spelt]
        numeric = [found for found in heading.found if found.column.measure]
        reader = RowReader(columns, generation, DecimalMarks.among(_cell(ln, f) for ln in lines for f in numeric))
        rows, problems = [], list[Problem]()
        for line in lines:
            origin = grid.origin(line)
            try:
                if not grid.sheet and any(line.cells[len(header.cells) :]):
                    raise BadCell("", "the row has more cells than the header; with decimal commas, save it with ;")
                rows.append(self.layout.row(origin=origin, **reader.fields(line)))
            except BadCell as error:
                if len(problems) < MOST_PROBLEMS:
                    problems.append(Problem(str(error), error.header, origin))
        if problems:
            raise InputError(*problems)
        return Contents(generation, columns, _with_spectra(rows, columns))

    def _checked_header(self, grid: Grid) -> Line:
        heading = self._heading
        if heading.header is None:
            raise InputError(Problem("the table has no header", self.name, self.origin))
        origin = grid.origin(heading.header)
        if heading.missing and "=" in heading.header.cells[0]:
            raise InputError(Problem("Key=Value text is not read; export the tables to Excel", self.name, origin))
        problems = [
            Problem(f"{self.name} lacks this column", c.headers.partition("|")[0], origin) for c in heading.missing
        ]
        columns = [found.column for found in heading.found]
        twice = (found for found in heading.found if columns.count(found.column) > 1)
        problems += [Problem("the column is given twice", found.header, origin) for found in twice]
        if second := next((ln for ln in grid.lines if ln.number > heading.header.number and title_of(ln)), None):
            problems.append(
                Problem("a second table starts here; give it a sheet of its own", origin=grid.origin(second))
            )
        if problems:
            raise InputError(*problems)
        return heading.header

    def _column(self, found: Found, below: str, generation: Generation, origin: Origin) -> ReadColumn:
        read, measure = ReadColumn(found.column, found.position, found.header), found.column.measure
        if measure is None:
            return read
        if below and found.unit not in ("", below):
            message = f"the header says {found.unit} and the row of units says {below}; keep one"
            raise InputError(Problem(message, found.header, origin))
        unit = below or found.unit or ("%" if measure is FRACTION and generation == V9 else "")
        if not unit and "{" in measure.spelling:
            if not self._units or not _follows_model(read, generation):
                return replace(read, factor=None)
            unit = self._units.of(measure)
        try:
            return replace(read, unit=unit or measure.spelling, factor=factor(unit or measure.spelling, measure))
        except Unreadable as error:
            raise InputError(Problem(str(error), found.header, origin)) from None


def _follows_model(column: ReadColumn, generation: Generation) -> bool:
    """Later versions of ETABS put mm beside m, and kg beside kN."""
    return generation in (V9, SAP) or column.measure in (FORCE, MOMENT)


def _cell(line: Line, found: Found) -> str:
    return line.cells[found.position] if found.position < len(line.cells) else ""


def _used(line: Line, columns: tuple[Found, ...]) -> bool:
    return any(_cell(line, found) for found in columns)


def _is_units(line: Line, columns: tuple[Found, ...]) -> bool:
    """It names no storey or case, and holds no number."""
    said = [(found.column.measure, unit_spelling(_cell(line, found))) for found in columns]
    return not any(text and (measure is None or text[0] in "0123456789+-.,") for measure, text in said)


def _with_spectra(rows: list[ExportRow], columns: list[ReadColumn]) -> list[ExportRow]:
    """Where the file has no case types, a case with only Max rows and no negative value is a response spectrum."""
    results = [row for row in rows if isinstance(row, Result) and not row.case.type]
    spectra = {row.case.name for row in results if row.case.step == "max"}
    signs = {column.field: column.column.sign for column in columns}
    for row in results:
        if row.case.name in spectra and (
            row.case.step != "max" or any((getattr(row, name) or 0) * signs.get(name, 1) < 0 for name in row.COMPONENTS)
        ):
            spectra.remove(row.case.name)
    return [
        replace(row, case=replace(row.case, unsigned=True))
        if isinstance(row, Result) and row.case.name in spectra
        else row
        for row in rows
    ]
