"""The cells of a text table or a sheet, before anything is known of their meaning."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from calcdoc.sheet import InputError, Origin, Problem

from . import limits

_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[,;\t ]*', re.IGNORECASE)
_ERROR = re.compile(r"#[¡¿]?(DIV/0|N/[AD]|REF|VAL(UE|OR)|NAME|NOMBRE|NUM|NULL|NULO|SPILL)[!?]?|#{3,}")
# 1,500 could be a thousand; a mark is decimal for sure only if some number shows it to be.
_DECIMAL = re.compile(r"[-+]?(?:0([.,])\d+|\d+([.,])(?:\d{1,2}|\d{4,}|\d+[eE][-+]?\d+))(?![\d.,])")


class Stored(str):
    """A number that a workbook holds as one, so that its point is decimal whatever the user's language."""


class Dated(str):
    """A date of a workbook, which may be what the spreadsheet made of 1/2."""


class Faulty(str):
    """What is wrong with a cell that has no value. It is an error only in a column that is read."""


class Line(NamedTuple):
    number: int
    cells: list[str]  # trimmed


@dataclass(frozen=True, slots=True)
class Grid:
    file: str
    sheet: str  # empty for a text file
    lines: list[Line]  # those with something in them

    def origin(self, line: Line | None = None) -> Origin:
        return Origin(self.file, line.number if line else None, self.sheet)


@dataclass(frozen=True, slots=True)
class DecimalMarks:
    """The marks that a table's numbers prove to be decimal."""

    proven: frozenset[str]

    @classmethod
    def among(cls, cells: Iterable[str]) -> "DecimalMarks":
        matches = (_DECIMAL.match(cell) for cell in cells if type(cell) is str)
        return cls(frozenset(match[1] or match[2] for match in matches if match))

    def comma_in(self, cell: str) -> bool:
        """Whether `cell` is written with decimal commas. With both marks in use, 1,500 and 1.500 are refused."""
        return "," in self.proven and type(cell) is str and not ("." in self.proven and "," in cell)


def fault(cell: str, line: Line, column: int, date_wanted: bool = False) -> str:
    """Why the cell cannot be read, if it cannot."""
    if isinstance(cell, Faulty):
        return f"cell {cell_name(line.number, column)} {cell}"
    if isinstance(cell, Dated) and not date_wanted:
        return f"cell {cell_name(line.number, column)} holds the date {cell}; format it as text and type it again"
    return ""


def cell_name(row: int, column: int) -> str:
    """C4 for row 4 and column 2, since columns count from 0."""
    letters, rest = "", column + 1
    while rest:
        rest, letter = divmod(rest - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{row}"


def text_cell(text: str) -> str:
    text = text.strip()
    return Faulty(f"holds the error {text}") if text[:1] == "#" and _ERROR.fullmatch(text) else text


def bounded(lines: Iterable[Line], file: str, sheet: str = "") -> Iterator[Line]:
    """The lines that hold something, refused as soon as they pass a limit."""
    rows = cells = characters = 0
    for line in lines:
        lengths = list(map(len, line.cells))
        size = sum(lengths)
        rows, cells, characters = rows + bool(size), cells + len(lengths), characters + size
        if rows > limits.MOST_ROWS:
            excess = f"the table has more than {limits.MOST_ROWS:,} rows"
        elif any(lengths[limits.MOST_COLUMNS :]):
            excess = f"the table has more than {limits.MOST_COLUMNS} columns"
        elif size > limits.LONGEST_VALUE and max(lengths) > limits.LONGEST_VALUE:
            excess = f"a cell is longer than {limits.LONGEST_VALUE:,} characters"
        elif cells > limits.MOST_CELLS or characters > limits.MOST_CHARACTERS:
            excess = f"the table has more than {limits.MOST_CELLS:,} cells or {limits.MOST_CHARACTERS:,} characters"
        else:
            if size:
                yield line
            continue
        raise InputError(Problem(excess, origin=Origin(file, line.number, sheet)))


def text_grid(text: str, file: str) -> Grid:
    """Text with commas, semicolons or tabs between its cells, or with what a first line `sep=` declares."""
    if text.rstrip().count("\n") > limits.MOST_ROWS:
        raise InputError(Problem(f"the table has more than {limits.MOST_ROWS:,} rows", origin=Origin(file)))
    text = re.sub(r"(?m)^```\w*$", "", text)
    first = text.partition("\n")[0]
    if (declared := _SEPARATOR_LINE.fullmatch(first)) and declared[1] not in '" \r':
        text, delimiter = text[len(first) :], declared[1]
    else:
        sample = text[:100_000].split("\n")[: 5 * limits.LINES_ABOVE_HEADER]
        delimiter = max("\t;,", key=lambda candidate: _clean_cells(sample, candidate))
    if text.count(delimiter) > limits.MOST_CELLS:
        raise InputError(Problem(f"the table has more than {limits.MOST_CELLS:,} cells", origin=Origin(file)))
    return Grid(file, "", list(bounded(_lines(text, file, delimiter), file)))


def _clean_cells(sample: list[str], delimiter: str) -> int:
    """Counting marks would not do: decimal commas can outnumber the semicolons around them."""
    count = 0
    for line in sample:
        cells = re.sub(r'"[^"]*"', "x", line).split(delimiter)
        if len(cells) > 1:
            count += sum(";" not in cell and "\t" not in cell.strip() for cell in islice(cells, limits.MOST_COLUMNS))
    return count


def _lines(text: str, file: str, delimiter: str) -> Iterator[Line]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    start = 1
    try:
        for cells in reader:
            yield Line(start, [text_cell(cell) for cell in cells])
            start = reader.line_num + 1
    except csv.Error as error:
        if "field limit" in str(error):
            reason = f"a cell is longer than {limits.LONGEST_VALUE:,} characters"
        else:
            reason = f'it is not valid CSV ({error}): a cell that opens with " must close with it'
        raise InputError(Problem(reason, origin=Origin(file, start))) from None
