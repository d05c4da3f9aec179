"""From the cells of an export's line to the fields of its row."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

from calcdoc.sheet.errors import Unreadable
from calcdoc.sheet.parsing import parse_number

from ..grid import DecimalMarks, Line, Stored, fault
from .cases import Case, case_from_columns, case_from_name
from .layouts import NEW, SAP, Column, Generation
from .units import FRACTION, NUMBER, Measure

_NUMBER = re.compile(r"[-+]?[0-9.,]+([eE][-+]?[0-9]+)?")
_DIRECTION = re.compile(r"(?:Max Drift |Diaph (.+) )?([XY])", re.IGNORECASE)
_MAY_BE_BLANK = ("drift_x", "drift_y", "ratio")  # each is checked with the rest of its row
_LARGEST = 1e30
_AT_REST = 1e-9  # m, or drift


@dataclass(frozen=True, slots=True)
class ReadColumn:
    """A column as this file has it."""

    column: Column
    position: int
    header: str
    unit: str = ""
    factor: float | None = 1.0  # to SI; None if its unit is unknown

    @property
    def field(self) -> str:
        return self.column.field

    @property
    def measure(self) -> Measure | None:
        return self.column.measure


class BadCell(Unreadable):
    def __init__(self, header: str, reason: str) -> None:
        super().__init__(reason)
        self.header = header


class RowReader:
    def __init__(self, columns: list[ReadColumn], generation: Generation, marks: DecimalMarks) -> None:
        self.columns, self.marks = {column.field: column for column in columns}, marks
        self._case: Callable[..., Case] = cache(partial(_case, generation))
        self._spellings: dict[str, str] = {}  # to the programs, SX and sx are one case

    def fields(self, line: Line) -> dict[str, Any]:
        values: dict[str, Any] = {}
        for name, read in self.columns.items():
            cell = line.cells[read.position] if read.position < len(line.cells) else ""
            try:
                if type(cell) not in (str, Stored):
                    raise Unreadable(fault(cell, line, read.position))
                if cell:
                    values[name] = self._number(cell, read) if read.measure else _label(cell)
                elif read.column.required and (name not in _MAY_BE_BLANK or read.measure is not NUMBER):
                    raise Unreadable("the cell is empty")
            except Unreadable as error:
                raise BadCell(read.header, str(error)) from None
        self._normalise(values)
        return values

    def _number(self, cell: str, read: ReadColumn) -> float:
        factor = read.factor or 1.0
        if cell.endswith("%") and read.measure in (NUMBER, FRACTION):
            if read.unit == "%" and type(cell) is Stored:
                raise Unreadable("the column is already in percent; remove the cell's percentage format")
            cell, factor = type(cell)(cell[:-1].rstrip()), 0.01
        if not _NUMBER.fullmatch(cell):
            raise Unreadable(f"found {cell[:40]!r}; wanted a number")
        number = float(cell) if type(cell) is Stored else parse_number(cell, self.marks.comma_in(cell))
        if not math.fabs(number) < _LARGEST:
            raise Unreadable("the number is too large")
        return read.column.sign * factor * number + 0.0  # never -0

    def _normalise(self, values: dict[str, Any]) -> None:
        if "case" in values:
            parts = values.pop("case_type", ""), values.pop("step_type", ""), values.pop("step_number", None)
            values["case"] = self._case(self._spellings.setdefault(values["case"].casefold(), values["case"]), *parts)
        if "end" in values:
            if values["end"].casefold() not in ("top", "bottom"):
                raise self._bad("end", f"found {values['end']!r}; wanted Top or Bottom")
            values["end"] = values["end"].casefold()
        if name := next((name for name in ("direction", "item") if name in values), None):
            match = _DIRECTION.fullmatch(text := values.pop(name))
            if not match or (name == "item" and not match[1]):
                raise self._bad(
                    name, f"found {text!r}; wanted {'Diaph D1 X or the like' if name == 'item' else 'X or Y'}"
                )
            values |= {"direction": match[2].lower()} | ({"diaphragm": match[1]} if name == "item" else {})
        if "direction" in values and "drift_x" in self.columns:  # v9 has a column for each direction
            drifts = {axis: values.pop(f"drift_{axis}", None) for axis in "xy"}
            if drifts[values["direction"]] is None:
                raise self._bad(f"drift_{values['direction']}", "the cell is empty")
            values["drift"] = drifts[values["direction"]]
        if "drift" in values:
            values["drift"] = abs(values["drift"])
        if "maximum" in values:
            if abs(values["maximum"]) < _AT_REST:
                values.pop("ratio", None)
            elif "ratio" not in values:
                raise self._bad("ratio", "the cell is empty")
        if "mode" in values:
            if not values["mode"].is_integer():
                raise self._bad("mode", f"found {values['mode']}; wanted a whole number")
            values["mode"] = int(values["mode"])

    def _bad(self, field: str, reason: str) -> BadCell:
        return BadCell(self.columns[field].header, reason)


def _label(cell: str) -> str:
    """Names compare as text, whether or not a spreadsheet took them for numbers."""
    return cell[:-2] if cell.endswith(".0") and cell[:-2].isdigit() else " ".join(cell.split())


def _case(generation: Generation, name: str, type: str, step_type: str, number: float | None) -> Case:
    if generation in (NEW, SAP) or step_type:
        return case_from_columns(name, type, step_type, number)
    return case_from_name(name)
