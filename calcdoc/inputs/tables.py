"""CSV tables. A header reads `L [m]`, or `L [m] (assumed)`; a cell may carry a unit of its own."""

import csv
import io
import re
from dataclasses import dataclass

from calcdoc.sheet import InputError, Origin, Problem, Text
from calcdoc.sheet.errors import suggestion
from calcdoc.sheet.schema import Entries, Parameter

_HEADER = re.compile(r"(.*?)\s*(?:\[(.*)\]|\((.*)\))?", re.DOTALL)
# 1,500 could be a thousand; a table's comma is decimal for sure only if some number shows it to be.
_DECIMAL_COMMA = re.compile(r"\s*-?(0,\d+|\d+,(\d{1,2}|\d{4,}))\s*")


@dataclass(frozen=True, slots=True)
class _Column:
    name: str
    unit: str
    assumed: bool


def parse_table(text: str, file: str, known: dict[str, Parameter], partial: bool = False) -> list[Entries]:
    """The rows of a CSV. With `partial`, as in an update, required columns may be absent."""
    first = next((line for line in text.split("\n") if line.strip()), "")
    delimiter = max(",;\t", key=first.count)
    lines = _lines(text, file, delimiter)
    if len(lines) < 2:
        raise InputError(Problem("the table needs a header and at least one row", origin=Origin(file)))
    columns = _columns(*lines[0], known, partial)
    decimal_comma = delimiter != "," and any(_DECIMAL_COMMA.fullmatch(c) for _, cells in lines for c in cells)
    rows, problems = [], []
    for origin, cells in lines[1:]:
        row = Entries()
        row.origin = origin
        if len(cells) < len(columns) or any(cell.strip() for cell in cells[len(columns) :]):
            hint = "; a decimal comma needs quotes, or semicolons between cells" if len(cells) > len(columns) else ""
            problems.append(
                Problem(f"the row has {len(cells)} cells and the header {len(columns)}{hint}", origin=origin)
            )
            continue
        for column, cell in zip(columns, cells, strict=False):
            if column and cell.strip():
                row[column.name] = Text(cell, origin, column.unit, column.assumed, decimal_comma)
            elif cell.strip():
                problems.append(Problem(f"{cell!r} stands in a column without a header", origin=origin))
        rows.append(row)
    if problems:
        raise InputError(*problems)
    return rows


def _lines(text: str, file: str, delimiter: str) -> list[tuple[Origin, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, strict=True)
    try:
        return [(Origin(file, reader.line_num), cells) for cells in reader if any(cell.strip() for cell in cells)]
    except csv.Error as error:
        raise InputError(Problem(f"it is not valid CSV: {error}", origin=Origin(file, reader.line_num))) from None


def _columns(origin: Origin, cells: list[str], known: dict[str, Parameter], partial: bool) -> list[_Column | None]:
    columns: list[_Column | None] = []
    problems, seen = [], set()
    for cell in cells:
        header = Text(cell)
        match = _HEADER.fullmatch(header)
        if not header or not match:
            columns.append(None)
            continue
        alike = [name for name in known if name.casefold() == match[1].casefold()]
        name = alike[0] if len(alike) == 1 else match[1]
        if name not in known:
            problems.append(Problem(f"unknown column; {suggestion(name, known)}", name, origin))
        elif name in seen:
            problems.append(Problem("the column is given twice", name, origin))
        seen.add(name)
        columns.append(_Column(name, (match[2] or match[3] or "").strip(), header.assumed))
    for name, parameter in known.items():
        if parameter.required and name not in seen and not partial:
            problems.append(Problem(f"missing column; wanted {parameter.field.wanted()}", name, origin))
    if problems:
        raise InputError(*problems)
    while columns and columns[-1] is None:
        columns.pop()
    return columns
