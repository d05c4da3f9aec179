"""Kinds of single input. A field goes in a parameter's `Annotated`, and turns raw input into a checked value."""

from __future__ import annotations

import math
import numbers
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from datetime import date, datetime
from typing import Any, Literal

from .digits import Style, significant
from .errors import Unreadable, folded, suggestion
from .expr import TOLERANCE, Var
from .kinds import ANGLE, DIAMETER, NUMBER, ORDINATE, SECTION_AREA, SIZE, STEEL_PER_WIDTH, Kind
from .notation import amount
from .parsing import Text, parse_quantity, split_quantity
from .rebar import is_callout, parse_bar, parse_mesh, parse_steel
from .units import DIMENSIONLESS, ONE, Dimension, in_si

_LARGEST = 1e15  # in SI; far above any building, far below where squares overflow


@dataclass(frozen=True, slots=True)
class Place:
    """Where among the inputs a value stands."""

    path: str = ""
    index: int | None = None

    def key(self, name: str) -> Place:
        return Place(f"{self.path}.{name}" if self.path else name, self.index)

    def row(self, number: int) -> Place:
        return Place(f"{self.path}[{number}]", number)


class Field:
    description: str  # in Spanish: it labels the value in the memoria
    default: Any = None  # raw, read like any other input

    def wanted(self) -> str:
        """What to type, for messages and for `calcdoc describe`."""
        raise NotImplementedError


class Scalar(Field):
    def parse(self, raw: Any, place: Place) -> Any:
        """The checked value, or Unreadable."""
        raise NotImplementedError

    def shown(self, value: Any) -> Var | str:
        return value if isinstance(value, Var) else str(value)


@dataclass(frozen=True, eq=False)
class Quantity(Scalar):
    """A number with its unit. It must be positive unless `sign` says otherwise; `magnitude` drops the sign."""

    symbol: str
    kind: Kind | tuple[Kind, ...]
    description: str
    _: KW_ONLY
    sign: Literal["positive", "nonnegative", "any", "magnitude"] = "positive"
    at_least: float | None = None  # in SI
    at_most: float | None = None
    whole: bool = False
    default: Any = None

    @property
    def kinds(self) -> tuple[Kind, ...]:
        return self.kind if isinstance(self.kind, tuple) else (self.kind,)

    def wanted(self) -> str:
        units = [
            f" ({', '.join(dict.fromkeys((k.mks.label, k.si.label)))} ...)" if k.mks.label else "" for k in self.kinds
        ]
        nouns = (
            "a whole number" if self.whole else " or ".join(k.noun + u for k, u in zip(self.kinds, units, strict=True))
        )
        limits = [
            f"{word} {amount(limit, self.kinds[0].mks, Style())}"
            for word, limit in (("at least", self.at_least), ("at most", self.at_most))
            if limit is not None
        ]
        if self.at_least is None and self.sign in ("positive", "nonnegative"):
            limits.insert(0, "above zero" if self.sign == "positive" else "zero or more")
        return ", ".join([nouns, *limits])

    def parse(self, raw: Any, place: Place) -> Var:
        value, dimension = self._measure(raw)
        kind = next((kind for kind in self.kinds if kind.dimension == dimension), None)
        if kind is None:
            raise Unreadable("it has no unit" if dimension == DIMENSIONLESS else "its unit is of another kind")
        if self.sign == "magnitude":
            value = abs(value)
        self._check_range(value)
        source = raw if isinstance(raw, Var) else getattr(raw, "origin", None)
        callout = raw.callout if isinstance(raw, Var) else self._callout(raw)
        typed = raw.typed if isinstance(raw, Var) else not callout
        assumed = getattr(raw, "assumed", False)
        return Var(
            self.symbol,
            value,
            kind,
            index=place.index,
            field=place.path,
            source=source,
            typed=typed,
            assumed=assumed,
            callout=callout,
        )

    def _callout(self, raw: Any) -> str:
        return ""

    def _measure(self, raw: Any) -> tuple[float, Dimension]:
        if isinstance(raw, Var):
            return raw.value, raw.dimension
        if isinstance(raw, str):
            return self._from_text(raw if isinstance(raw, Text) else Text(raw))
        if hasattr(raw, "dimensionality"):
            return in_si(raw)
        if isinstance(raw, bool) or not isinstance(raw, numbers.Real):
            raise Unreadable("it is not a number")
        if self.kind is ANGLE:
            raise Unreadable("it has no unit")
        try:
            return float(raw), DIMENSIONLESS
        except OverflowError:
            return math.inf, DIMENSIONLESS

    def _from_text(self, text: Text) -> tuple[float, Dimension]:
        if self.kind is ORDINATE:
            magnitude, rest = split_quantity(text, text.decimal_comma)
            if (rest or text.unit) == "g":
                return magnitude, DIMENSIONLESS
        magnitude, unit = parse_quantity(text)
        if (unit.name in ("deg", "rad")) != (self.kind is ANGLE):
            raise Unreadable("it has no unit" if unit is ONE else "its unit is of another kind")
        return magnitude * unit.factor, unit.dimension

    def _check_range(self, value: float) -> None:
        if not abs(value) <= _LARGEST or 0 < abs(value) < 1 / _LARGEST:
            raise Unreadable("it is not a number of a usable size")
        if self.whole and not value.is_integer():
            raise Unreadable("it is not whole")
        if (self.sign == "positive" and value <= 0) or (self.sign == "nonnegative" and value < 0):
            raise Unreadable("it is zero" if value == 0 else "it is negative")
        if self.at_least is not None and value < self.at_least - abs(self.at_least) * TOLERANCE:
            raise Unreadable("it is too small")
        if self.at_most is not None and value > self.at_most + abs(self.at_most) * TOLERANCE:
            raise Unreadable("it is too large")


def Count(symbol: str, description: str, **options: Any) -> Quantity:
    return Quantity(symbol, NUMBER, description, whole=True, **options)


@dataclass(frozen=True, eq=False)
class Steel(Quantity):
    """A steel area, or an area per length, which may also be typed as a callout."""

    def wanted(self) -> str:
        example = "4#5 + 2#4" if self.kinds[0].dimension == SECTION_AREA.dimension else "#4 @ 20 cm"
        return f"{super().wanted()}, or bars such as '{example}'"

    def _callout(self, raw: Any) -> str:
        return str(raw) if isinstance(raw, str) and is_callout(raw) else ""

    def _from_text(self, text: Text) -> tuple[float, Dimension]:
        if not is_callout(text):
            return super()._from_text(text)
        value, spread = parse_steel(text)
        return value, (STEEL_PER_WIDTH if spread else SECTION_AREA).dimension


@dataclass(frozen=True, slots=True)
class Bar:
    name: Text
    db: Var
    area: Var


@dataclass(frozen=True, eq=False)
class BarField(Scalar):
    description: str
    subscript: str = "b"

    def wanted(self) -> str:
        return "a bar, such as '#4', 1/2\" or 12 mm"

    def parse(self, raw: Any, place: Place) -> Bar:
        text = _text(raw.name if isinstance(raw, Bar) else raw)
        size = parse_bar(text)
        db = _part(f"d_{self.subscript}", size.diameter, DIAMETER, text, size.name, place)
        return Bar(text, db, _part(f"A_{self.subscript}", size.area, SECTION_AREA, text, size.name, place))

    def shown(self, value: Bar) -> Var:
        return value.db


@dataclass(frozen=True, slots=True)
class Mesh:
    name: Text
    wire: Var
    spacing: Var


@dataclass(frozen=True, eq=False)
class MeshField(Scalar):
    description: str

    def wanted(self) -> str:
        return "a mesh, such as 6x6-2/2 or 7.2 mm @ 15 cm"

    def parse(self, raw: Any, place: Place) -> Mesh:
        text = _text(raw)
        size = parse_mesh(text)
        wire = _part("d_w", size.wire, DIAMETER, text, size.name, place)
        return Mesh(text, wire, _part("s", size.spacing, SIZE, text, "", place))

    def shown(self, value: Mesh) -> Var:
        return value.wire


def _part(symbol: str, value: float, kind: Kind, text: Text, callout: str, place: Place) -> Var:
    """A size that a callout implies."""
    return Var(symbol, value, kind, field=place.path, source=text.origin, assumed=text.assumed, callout=str(callout))


@dataclass(frozen=True, eq=False)
class Choice(Scalar):
    """One of a few keywords, each with the Spanish that prints it, which may be typed instead."""

    description: str
    options: Mapping[Any, str]
    default: Any = None

    def wanted(self) -> str:
        return "one of " + ", ".join(map(str, self.options))

    def parse(self, raw: Any, place: Place) -> Any:
        text = _text(raw)
        named = [option for option in self.options if str(option).casefold() == text.casefold()]
        meant = named[:1] or [option for option, label in self.options.items() if folded(str(label)) == folded(text)]
        if len(meant) == 1:
            return Text(meant[0], text.origin, assumed=text.assumed) if isinstance(meant[0], str) else meant[0]
        hint = suggestion(text, map(str, self.options))
        raise Unreadable(hint if hint.endswith("?") else "it is not an option")

    def shown(self, value: Any) -> str:
        return self.options[value]


@dataclass(frozen=True, eq=False)
class Flag(Scalar):
    description: str
    default: Any = None

    def wanted(self) -> str:
        return "true or false"

    def parse(self, raw: Any, place: Place) -> bool:
        word = str(raw).casefold() if isinstance(raw, bool) else _text(raw).casefold()
        if word not in ("true", "yes", "sí", "si", "verdadero", "false", "no", "falso"):
            raise Unreadable("it is neither")
        return word not in ("false", "no", "falso")

    def shown(self, value: bool) -> str:
        return "sí" if value else "no"


@dataclass(frozen=True, eq=False)
class Name(Scalar):
    """Free text, printed as typed."""

    description: str
    default: Any = None
    pattern: str = ""  # a regular expression that it must match, and an example of it
    example: str = ""

    def wanted(self) -> str:
        return f"text such as {self.example}" if self.example else "text"

    def parse(self, raw: Any, place: Place) -> Text:
        text = _text(raw)
        if not text:
            raise Unreadable("it is empty")
        if any(unicodedata.category(c) in ("Cc", "Cs") and c not in "\n\t" for c in text):
            raise Unreadable("it holds a control character")
        if self.pattern and not re.fullmatch(self.pattern, text):
            raise Unreadable("it has another form")
        return text


@dataclass(frozen=True, eq=False)
class Day(Scalar):
    description: str

    def wanted(self) -> str:
        return "a date, such as 2026-03-31 or 31/03/2026"

    def parse(self, raw: Any, place: Place) -> date:
        try:
            day = datetime.strptime(str(raw), "%d/%m/%Y").date() if "/" in str(raw) else date.fromisoformat(str(raw))
        except ValueError:
            raise Unreadable("it is no date") from None
        if "/" in str(raw) and day.month != day.day <= 12:
            raise Unreadable(f"its day and month could be read either way: write {day} if the day is first")
        return day


def _text(raw: Any) -> Text:
    if isinstance(raw, Text):
        return raw
    if isinstance(raw, str):
        return Text(raw)
    if isinstance(raw, numbers.Real) and not isinstance(raw, bool) and abs(float(raw)) < _LARGEST:
        return Text(significant(float(raw), 12))
    raise Unreadable("it is not text")
