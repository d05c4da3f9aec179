"""A project's tables. A header reads `L [m]`, or `L [m] (assumed)`; a cell may carry a unit of its own."""

import re
from dataclasses import dataclass

from calcdoc.sheet import Choice, Day, InputError, Many, Name, Problem, Quantity, Text
from calcdoc.sheet.errors import folded
from calcdoc.sheet.fields import Field
from calcdoc.sheet.schema import Entries, Parameter

from . import limits
from .grid import DecimalMarks, Grid, Line, cell_name, fault
from .headers import fields_meant, is_remarks, is_unit, nearest_column, readings, unit_spelling

_NUMBER = re.compile(r"[-+]?[0-9]+([.,][0-9]+)?")
_TOTALS = re.compile(r"(total(es)?|suma(toria)?|sum|σ|∑)\W*")
_UNITS_LABEL = ("", "unidad", "unidades", "unit", "units")


@dataclass(slots=True)
class _Column:
    name: str
    field: Field  # of one item, if the cell is a list
    unit: str
    assumed: bool
    whole_names: bool = False  # 3.0 stands for the name 3


def parse_table(grid: Grid, known: dict[str, Parameter], partial: bool = False) -> list[Entries]:
    """The rows, each with its own problems. With `partial`, as in an update, required columns may be absent."""
    if len(grid.lines) < 2:
        raise InputError(Problem("the table needs a header and at least one row", origin=grid.origin()))
    start = _header_position(grid, known)
    header, lines = grid.lines[start], grid.lines[start + 1 :]
    columns = _columns(grid, header, known, partial)
    remarks = {n for n, cell in enumerate(header.cells) if cell and n not in columns}
    if lines and _take_units(grid, header, lines[0], columns, remarks):
        lines = lines[1:]
    lines = [line for line in lines if any(cell for n, cell in enumerate(line.cells) if n not in remarks)]
    if not lines:
        raise InputError(Problem("the table has no row below its header", origin=grid.origin(header)))

    cells = {n: [line.cells[n] for line in lines if n < len(line.cells)] for n in columns}
    marks = DecimalMarks.among(cell for n in columns if isinstance(columns[n].field, Quantity) for cell in cells[n])
    for n, column in columns.items():
        if isinstance(column.field, Name | Choice):  # but 1.0 beside 1.1 is a name as it stands
            column.whole_names = not any(re.fullmatch(r"[0-9]+[.,]0*[1-9][0-9]*", cell) for cell in cells[n])
    width = max([*columns, *remarks], default=0) + 1
    rows = [_row(grid, line, columns, remarks, width, marks) for line in lines]
    if len(lines) > 1 and _TOTALS.fullmatch(folded(next(filter(None, lines[-1].cells)))):
        rows[-1] = _refused(grid, lines[-1], "a row of totals is not data; delete it")
    return rows


def _header_position(grid: Grid, known: dict[str, Parameter]) -> int:
    """The line that names most fields. Titles and notes may stand above it, but no data."""

    def merit(line: Line) -> tuple[int, bool]:
        cells = [cell for cell in line.cells if cell]
        return len({tuple(meant) for cell in cells if (meant := _meaning(cell, known)[0])}), len(cells) > 1

    candidates = grid.lines[: limits.LINES_ABOVE_HEADER + 1]
    header = max(candidates, key=merit)
    start = candidates.index(header)
    for line in candidates[:start]:
        filled = [cell for cell in line.cells if cell]
        if len(filled) >= max(merit(header)[0], 3) and any(map(_NUMBER.fullmatch, filled)):
            message = f"this looks like data, but the header is below it, in line {header.number}"
            raise InputError(Problem(message, origin=grid.origin(line)))
    return start


def _meaning(cell: str, known: dict[str, Parameter]) -> tuple[list[str], str]:
    meanings = ((fields_meant(name, known), unit) for name, unit in readings(Text(cell)))
    return next((meaning for meaning in meanings if meaning[0]), ([], ""))


def _columns(grid: Grid, header: Line, known: dict[str, Parameter], partial: bool) -> dict[int, _Column]:
    origin = grid.origin(header)
    columns: dict[int, _Column] = {}
    problems, seen = [], dict[str, str]()
    for n, cell in enumerate(header.cells):
        meant, unit = _meaning(cell, known)
        typed = next(readings(Text(cell)))[0]
        if reason := fault(cell, header, n):
            problems.append(Problem(reason, origin=origin))
        elif len(meant) > 1:
            options = " or ".join(f"{name} ({known[name].field.description})" for name in meant)
            problems.append(Problem(f"the column is ambiguous: it may be {options}; head it with one", typed, origin))
            seen |= dict.fromkeys(set(meant) - set(seen), "")
        elif meant:
            name, field = meant[0], known[meant[0]].field
            columns[n] = _Column(name, field.item if isinstance(field, Many) else field, unit, Text(cell).assumed)
            if seen.get(name):
                problems.append(Problem(f"the column is given twice, as {seen[name]!r} and {cell!r}", name, origin))
            if unit and isinstance(columns[n].field, Quantity) and not is_unit(unit):
                problems.append(Problem(f"the unit {unit!r} is not known; wanted {field.wanted()}", name, origin))
            seen[name] = cell
        elif cell and not is_remarks(cell):
            problems.append(Problem(f"unknown column; {nearest_column(typed, known)}", typed, origin))
    for name, parameter in known.items():
        if parameter.required and name not in seen and not partial:
            problems.append(Problem(f"missing column; wanted {parameter.field.wanted()}", name, origin))
    if problems:
        raise InputError(*problems)
    return columns


def _take_units(grid: Grid, header: Line, line: Line, columns: dict[int, _Column], remarks: set[int]) -> bool:
    """If `line` is a row of units, gives them to the columns."""
    spelt = {n: unit_spelling(cell) for n, cell in enumerate(line.cells) if n in columns and cell != header.cells[n]}
    units = {n: unit for n, unit in spelt.items() if unit and isinstance(columns[n].field, Quantity)}
    if any(cell and n not in columns and n not in remarks for n, cell in enumerate(line.cells)):
        return False
    labels = (folded(spelt[n]) for n in spelt if n not in units)
    if not all(map(is_unit, units.values())) or any(label not in _UNITS_LABEL for label in labels):
        return False
    for n, unit in units.items():
        if columns[n].unit not in ("", unit):
            message = f"the header says {columns[n].unit} and the row of units says {unit}; keep one"
            raise InputError(Problem(message, columns[n].name, grid.origin(line)))
        columns[n].unit = unit
    return True


def _row(
    grid: Grid, line: Line, columns: dict[int, _Column], remarks: set[int], width: int, marks: DecimalMarks
) -> Entries:
    count = len(line.cells)
    if not grid.sheet and (count < width or any(line.cells[width:])):
        hint = "; a decimal comma needs quotes, or semicolons between cells" if count > width else ""
        return _refused(grid, line, f"the row has {count} cells and the header {width}{hint}")
    row = Entries()
    row.origin = origin = grid.origin(line)
    for n, cell in enumerate(line.cells):
        if not cell or n in remarks:
            continue
        if not (column := columns.get(n)):
            message = f"{cell!r} stands in a column without a header (cell {cell_name(line.number, n)})"
            row.problems += (Problem(message, origin=origin),)
        elif reason := fault(cell, line, n, date_wanted=isinstance(column.field, Day)):
            row.problems += (Problem(reason, column.name, origin),)
        else:
            whole = column.whole_names and re.fullmatch(r"(-?[0-9]+)[.,]0+", cell)
            text = whole[1] if whole else cell
            row[column.name] = Text(text, origin, column.unit, column.assumed, marks.comma_in(cell))
    return row


def _refused(grid: Grid, line: Line, reason: str) -> Entries:
    row = Entries()
    row.origin = grid.origin(line)
    row.problems = (Problem(reason, origin=row.origin),)
    return row
