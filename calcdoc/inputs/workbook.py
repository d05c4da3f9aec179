"""The sheets of an .xlsx workbook, with the values that it stores. No formula or macro is run."""

import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, datetime
from functools import cached_property
from itertools import islice
from typing import Any

from calcdoc.sheet import InputError, Origin, Problem
from calcdoc.sheet.errors import folded, suggestion

from . import limits
from .grid import Dated, Faulty, Grid, Line, Stored, bounded, text_cell

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_LAST_ROW = 2**20  # of any sheet that Excel writes
_FORMULA = re.compile(rb"[<:]f[ >/]")
_MERGED_DOWN = re.compile(rb'mergeCell ref="([A-Z]{1,3})([0-9]{1,7}):\1([0-9]{1,7})"')
_UNCOMPUTED = Faulty("holds a formula without its value; open the workbook in a spreadsheet, recalculate and save it")


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLE))


class Workbook:
    def __init__(self, data: bytes, file: str) -> None:
        self._data, self.file = data, file
        self.grids: dict[str, Grid] = {}  # those read so far
        if data.startswith(_OLE):
            raise self._refusal("it is an .xls workbook, or has a password; save it as .xlsx without one")
        with self._reading():
            self._archive = zipfile.ZipFile(io.BytesIO(data))
            parts = self._archive.infolist()
            if sum(part.file_size for part in parts) > limits.LARGEST_UNPACKED:
                raise self._refusal(f"unpacked, it is larger than {limits.LARGEST_UNPACKED // limits.MB} MB")
            if "xl/workbook.xml" not in self._archive.namelist():
                raise self._refusal("it is not an .xlsx workbook; save it as one, or as CSV")
            index = self._archive.read("xl/workbook.xml")
            if len(re.findall(rb"[<:]sheet ", index)) > limits.MOST_SHEETS:
                raise self._refusal(f"it has more than {limits.MOST_SHEETS:,} sheets")
            # Programs that write formulas without computing them store 0, and ask for this.
            self._never_computed = bool(re.search(rb'fullCalcOnLoad="(1|true)"', index))
            self._values = self._open(values=True)
        self.sheets: list[str] = list(self._values)

    def sheet(self, wanted: str, asked_at: Origin | None = None) -> str:
        """The name of the sheet that `wanted` means; if it is empty, of the only one with something in it."""
        if wanted:
            alike = [wanted] if wanted in self.sheets else [s for s in self.sheets if folded(s) == folded(wanted)]
            reason = f"it has no sheet {wanted!r}; {suggestion(wanted, self.sheets)}"
        else:
            alike = [name for name in self.sheets if self.head(name).lines]
            reason = "it is empty"
        if len(alike) > 1:
            reason = f"name one of its sheets ({', '.join(alike)}), as in {self.file}#{alike[0]}"
        if len(alike) != 1:
            raise InputError(Problem(f"cannot read {self.file}: {reason}", origin=asked_at))
        return alike[0]

    def head(self, sheet: str) -> Grid:
        """Enough of a sheet to tell what it holds."""
        with self._reading():
            lines = bounded(self._lines(sheet, set()), self.file, sheet)
            return Grid(self.file, sheet, list(islice(lines, limits.LINES_ABOVE_HEADER + 2)))

    def grid(self, sheet: str) -> Grid:
        if sheet not in self.grids:
            with self._reading():
                # openpyxl's streaming reader tells neither of merged cells nor of whether there are formulas.
                xml = self._archive.read(self._values[sheet]._worksheet_path)
                if xml.count(b"</row>") > limits.MOST_ROWS:
                    raise self._refusal(f"the table has more than {limits.MOST_ROWS:,} rows", sheet)
                formulas = self._formula_cells(sheet) if _FORMULA.search(xml) else set()
                lines = _unmerged(self._lines(sheet, formulas), _MERGED_DOWN.findall(xml))
                self.grids[sheet] = Grid(self.file, sheet, list(bounded(lines, self.file, sheet)))
        return self.grids[sheet]

    def _open(self, values: bool) -> dict[str, Any]:
        import openpyxl

        book = openpyxl.load_workbook(io.BytesIO(self._data), read_only=True, data_only=values, keep_links=False)
        for sheet in book.worksheets:
            sheet.reset_dimensions()  # the extent that a file declares may be too small
        return {sheet.title: sheet for sheet in book.worksheets}

    @cached_property
    def _formulas(self) -> dict[str, Any]:
        return self._open(values=False)

    def _rows(self, sheet: Any) -> Iterator[tuple[int, Any]]:
        cells = 0
        for number, row in enumerate(sheet.iter_rows(), 1):
            cells += len(row)
            if number > _LAST_ROW or cells > limits.MOST_CELLS:
                excess = f"{limits.MOST_ROWS:,} rows or {limits.MOST_CELLS:,} cells"
                raise self._refusal(f"the table has more than {excess}", sheet.title)
            if row:
                yield number, row

    def _formula_cells(self, sheet: str) -> set[tuple[int, int]]:
        rows = self._rows(self._formulas[sheet])
        return {(number, n) for number, row in rows for n, cell in enumerate(row) if cell.data_type == "f"}

    def _lines(self, sheet: str, formulas: set[tuple[int, int]]) -> Iterator[Line]:
        for number, row in self._rows(self._values[sheet]):
            cells = [_cell(cell) for cell in row]
            for n, cell in enumerate(row if formulas else ()):
                lacking = cell.data_type == "n" and (cell.value is None or (cell.value == 0 and self._never_computed))
                if lacking and (number, n) in formulas:
                    cells[n] = _UNCOMPUTED
            yield Line(number, cells)

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # of styles and extensions, which are not read
                yield
        except (InputError, ImportError):
            raise
        except Exception as error:  # zipfile, the XML parser and openpyxl each fail in many ways
            raise self._refusal("the workbook is damaged; open it in a spreadsheet and save it again") from error

    def _refusal(self, reason: str, sheet: str = "") -> InputError:
        return InputError(Problem(reason, origin=Origin(self.file, sheet=sheet)))


def _cell(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return Faulty(f"holds the error {value}")
    if isinstance(value, str):
        return text_cell(unicodedata.normalize("NFC", value))
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        style = cell.number_format
        if "%" in style and "%" in re.sub(r'"[^"]*"|[\\_*].', "", style):  # it shows 80 % and stores 0.8
            return Stored(f"{value * 100:.15g} %")
        return Stored(f"{value:.15g}")
    return Dated(value.date() if isinstance(value, datetime) else value if isinstance(value, date) else str(value))


def _unmerged(lines: Iterator[Line], merges: list[tuple[bytes, bytes, bytes]]) -> Iterator[Line]:
    """A cell merged down its column, such as a wall's name beside its storeys, belongs to each row that it spans."""
    from openpyxl.utils import column_index_from_string

    starting: dict[int, list[tuple[int, int]]] = {}
    for letters, first, last in merges:
        starting.setdefault(int(first), []).append((column_index_from_string(letters.decode()) - 1, int(last)))
    spanning: dict[int, tuple[str, int]] = {}
    for line in lines:
        spanning = {column: span for column, span in spanning.items() if line.number <= span[1]}
        for column, (value, _) in spanning.items() if any(line.cells) else ():
            line.cells.extend([""] * (column + 1 - len(line.cells)))
            line.cells[column] = value
        for column, end in starting.get(line.number, ()):
            if column < len(line.cells):
                spanning[column] = line.cells[column], end
        yield line
