"""Strict reading of numbers and quantities from text."""

import math
import re
from typing import Self

from .errors import Origin, Unreadable
from .units import ONE, Unit, unit

_QUANTITY = re.compile(r"([-+]?(?:[0-9][0-9.,]*|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?)\s*(.*)", re.DOTALL)
_FRACTION = re.compile(r"(?:([0-9]{1,6})[ -])?([0-9]{1,6})/([0-9]{1,6})(?![0-9.,])\s*(.*)", re.DOTALL)
_THOUSANDS = r"[-+]?[1-9][0-9]{0,2}%s[0-9]{3}"
_ASSUMED = re.compile(r"\((?:assumed|supuest[oa])\)$", re.IGNORECASE)


class Text(str):
    """Text from an input file, with what the file says about it."""

    origin: Origin | None
    unit: str  # of its column, if it is a table's cell
    assumed: bool
    decimal_comma: bool  # the file is known to write 2,650 for 2.65

    def __new__(
        cls, text: str, origin: Origin | None = None, unit: str = "", assumed: bool = False, decimal_comma: bool = False
    ) -> Self:
        bare = _ASSUMED.sub("", text.strip()).rstrip()
        self = super().__new__(cls, bare)
        self.origin, self.unit, self.decimal_comma = origin, unit, decimal_comma
        self.assumed = assumed or bare != text.strip()
        return self


def parse_number(text: str, decimal_comma: bool = False) -> float:
    """A point or a comma is the decimal mark. Thousands are never separated."""
    if text.count(",") + text.count(".") > 1:
        raise Unreadable("write the number without thousands separators")
    mark = "." if decimal_comma else ","
    if re.fullmatch(_THOUSANDS % re.escape(mark), text):
        whole, decimal = text.replace(mark, ""), text.replace(mark, "," if decimal_comma else ".")
        raise Unreadable(f"{text} is ambiguous: write {whole} or {decimal}")
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        raise Unreadable(f"{text!r} is not a number") from None
    if not math.isfinite(value):
        raise Unreadable("the number is too large")
    return value


def split_quantity(text: str, decimal_comma: bool = False) -> tuple[float, str]:
    """The number that `text` starts with (decimal, or a fraction such as 1 1/2), and the rest."""
    text = " ".join(text.replace("−", "-").split())
    if fraction := _FRACTION.fullmatch(text):
        if not int(fraction[3]):
            raise Unreadable("the fraction divides by zero")
        return int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3]), fraction[4]
    match = _QUANTITY.fullmatch(text)
    if not match:
        raise Unreadable("it does not start with a number")
    if match[2] == "-":
        raise Unreadable("write the sign before the number")
    if re.match(r"[0-9](?!/)", match[2]):
        raise Unreadable("write the number without spaces")
    return parse_number(match[1], decimal_comma), match[2]


def parse_quantity(text: str) -> tuple[float, Unit]:
    """The magnitude and the unit of `text`. A table's cell without a unit takes that of its column."""
    cell = text if isinstance(text, Text) else Text(text)
    magnitude, rest = split_quantity(cell, cell.decimal_comma)
    spelling = rest or cell.unit
    return magnitude, unit(spelling) if spelling else ONE
