"""Cuts the text of a formula into numbers, units, names and marks."""

import re
from collections.abc import Collection
from contextlib import suppress

from calcdoc.sheet import Const
from calcdoc.sheet.errors import Unreadable
from calcdoc.sheet.units import ONE, Unit, unit

from .formula_terms import is_compound_angle

LONGEST_FORMULA = 500  # characters
LARGEST_NUMBER = 1e15

NAME = re.compile(r"[^\W\d_²³⁴][^\W²³⁴]*")
_NUMBER = re.compile(r"(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_UNIT_FACTOR = re.compile(r"([^\W\d_]\w*|[°%])(?:\^[1-6](?![\d.]))?")
_MARK = re.compile(r"\*\*|<=|>=|\S")
_SPELLINGS = {"**": "^", "·": "*", "×": "*", "−": "-", ";": ",", "<=": "≤", ">=": "≥"}


class FormulaError(Unreadable):
    """A mistake at one position of a formula."""

    def __init__(self, reason: str, text: str, position: int) -> None:
        rest = " ".join(text[position:].split())
        where = repr(rest if len(rest) <= 24 else rest[:21] + "...") if rest else "its end"
        super().__init__(f"at character {position + 1} ({where}): {reason}")


class Scanner:
    """Reads on demand, because a word is a unit or a name according to what comes before it."""

    def __init__(self, text: str, names: Collection[str]) -> None:
        self.text, self.names, self.position = text, names, 0
        if len(text) > LONGEST_FORMULA:
            raise self.error(f"a formula has at most {LONGEST_FORMULA} characters; split it", LONGEST_FORMULA)
        self._move_to(0)

    def error(self, reason: str, position: int | None = None) -> FormulaError:
        return FormulaError(reason, self.text, self.position if position is None else position)

    @property
    def at_end(self) -> bool:
        return self.position == len(self.text)

    def mark(self, *wanted: str) -> str | None:
        match = _MARK.match(self.text, self.position)
        if not match or (found := _SPELLINGS.get(match[0], match[0])) not in wanted:
            return None
        self._move_to(match.end())
        return found

    def name(self, only: str = "") -> str | None:
        match = NAME.match(self.text, self.position)
        if not match or (only and match[0] != only):
            return None
        self._move_to(match.end())
        return match[0]

    def measure(self) -> Const | None:
        """A number, with its unit if one follows."""
        match = _NUMBER.match(self.text, self.position)
        if not match:
            return None
        if re.match(r",[0-9]", self.text[match.end() :]):
            raise self.error("write decimals with a point, and a space after the comma between arguments")
        magnitude = float(match[0])
        is_zero = not re.search(r"^[0.]*[1-9]", match[0])
        if not is_zero and not 1 / LARGEST_NUMBER <= magnitude <= LARGEST_NUMBER:
            raise self.error("it is not a number of a usable size")
        self._move_to(match.end())
        return Const(magnitude, self.unit_until("]") if self.mark("[") else self._trailing_unit())

    def unit_until(self, closing: str) -> Unit:
        end = self.text.find(closing, self.position)
        if end < 0:
            raise self.error(f"wanted a unit and then {closing}")
        try:
            found = unit(self.text[self.position : end].strip())
        except Unreadable as error:
            raise self.error(str(error)) from None
        self._require_plain_angle(found)
        self._move_to(end + 1)
        return found

    def _trailing_unit(self) -> Unit:
        """The longest run of known units joined without spaces: in `30 cm*b`, the unit ends before b."""
        found, start, end, next_word = ONE, self.position, self.position, self.position
        while match := _UNIT_FACTOR.match(self.text, next_word):
            longer = None
            with suppress(Unreadable):
                longer = unit(self.text[start : match.end()])
            if longer is None:
                break
            if (word := match[1]) in self.names:
                advice = f"write ' * {word}' or ' / {word}' for the value, or put the unit in [ ]"
                raise self.error(f"{word} is both a unit and one of your names; {advice}", next_word)
            found, end, next_word = longer, match.end(), match.end() + 1
            if self.text[end:next_word] not in ("*", "·", "/"):
                break
        self._require_plain_angle(found)
        self._move_to(end)
        return found

    def _require_plain_angle(self, found: Unit) -> None:
        if is_compound_angle(found):
            raise self.error("an angle's unit stands alone")

    def _move_to(self, position: int) -> None:
        self.position = len(self.text) - len(self.text[position:].lstrip())
