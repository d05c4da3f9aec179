"""Reads raw input against a signature or a dataclass whose annotations hold fields, collecting every problem."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, cast, get_type_hints

from .accelerogram import Accelerograms
from .digits import Style
from .errors import InputError, Origin, Problem, Unreadable, suggestion
from .expr import Var
from .fields import Field, Place, Scalar
from .notation import value_text
from .parsing import Text
from .record import Given


@dataclass(frozen=True, kw_only=True, eq=False)
class Row:
    """Base of the dataclasses that describe a table's row or a section of a file."""

    raw: Mapping[str, Any] = field(default_factory=dict, repr=False)

    @property
    def origin(self) -> Origin | None:
        return getattr(self.raw, "origin", None)


class Entries(dict[str, Any]):
    """A mapping from an input file."""

    origin: Origin | None = None
    problems: tuple[Problem, ...] = ()  # met in reading the file; they are reported with those of the values


@dataclass(frozen=True, eq=False)
class Group(Field):
    """A nested mapping."""

    description: str
    schema: type
    default: Any = None

    def wanted(self) -> str:
        return "a mapping of " + ", ".join(parameters(self.schema))


@dataclass(frozen=True, eq=False)
class Rows(Field):
    """A table: a list of mappings or, in a file, the name of a CSV or a sheet. No two rows agree in all of `key`."""

    description: str
    schema: type
    key: tuple[str, ...] = ()
    may_be_empty: bool = False

    def wanted(self) -> str:
        return "rows of " + ", ".join(parameters(self.schema))


@dataclass(frozen=True, eq=False)
class Many(Field):
    """A list of like values. With `spaced`, one text of words stands for the list, as in a table's cell."""

    description: str
    item: Scalar
    may_be_empty: bool = False
    spaced: bool = False

    def wanted(self) -> str:
        return f"a list, each {self.item.wanted()}"


@dataclass(frozen=True, eq=False)
class Verbatim(Field):
    """Input that another schema reads later."""

    description: str

    def wanted(self) -> str:
        return "a mapping"


@dataclass(frozen=True, slots=True)
class Parameter:
    name: str
    field: Field
    required: bool


@cache
def parameters(schema: Callable[..., Any]) -> dict[str, Parameter]:
    """The inputs that a function or a dataclass declares."""
    hints = get_type_hints(schema, include_extras=True)
    found = {}
    for name, parameter in inspect.signature(schema).parameters.items():
        hint = hints.get(name)
        # `Alias | None` keeps its field one level down.
        candidates = (hint, *getattr(hint, "__args__", ()))
        fields = [item for one in candidates for item in getattr(one, "__metadata__", ()) if isinstance(item, Field)]
        if fields:
            found[name] = Parameter(name, fields[0], parameter.default is parameter.empty and fields[0].default is None)
    return found


TableSource = Callable[[Any, Rows | Accelerograms], Any]  # gives what a file's name or an update stands for


@dataclass
class Reading:
    """One pass over some input."""

    open_table: TableSource | None = None
    problems: list[Problem] = field(default_factory=list)
    assumed: list[Given] = field(default_factory=list)

    def finish(self) -> None:
        if self.problems:
            raise InputError(*self.problems)

    def arguments(self, schema: Callable[..., Any], raw: Any, place: Place) -> tuple[dict[str, Any], list[Given]]:
        """The keyword arguments for `schema`, and the same as the memoria lists them."""
        known, origin = parameters(schema), getattr(raw, "origin", None)
        if not isinstance(raw, Mapping):
            self._problem(raw, place, "it is not a mapping", "keys among " + ", ".join(known))
            return {}, []
        earlier: tuple[Problem, ...] = getattr(raw, "problems", ())
        self.problems += earlier
        if earlier and not raw:
            return {}, []
        for key in raw:
            if key not in known:
                self._unknown(key, known, place, origin)
        arguments, listed = {}, []
        for name, parameter in known.items():
            given = raw.get(name)
            value = parameter.field.default if given is None else given
            if value is not None:
                arguments[name] = self._value(parameter.field, value, place.key(name), origin)
                if arguments[name] is not None and place.index is None:
                    listed += _listed(name, parameter.field, value, arguments[name], given is None)
            elif parameter.required and all(problem.field != name for problem in earlier):
                or_none = ", or [] for none" if getattr(parameter.field, "may_be_empty", False) else ""
                message = f"missing; wanted {parameter.field.wanted()}{or_none}"
                self.problems.append(Problem(message, place.key(name).path, origin))
        return arguments, listed

    def build(self, schema: type, raw: Any, place: Place) -> Any:
        """An instance of the dataclass `schema`, or None if its input has problems."""
        before = len(self.problems)
        arguments, _ = self.arguments(schema, raw, place)
        return schema(**arguments, raw=raw) if len(self.problems) == before else None

    def _value(self, field: Field, raw: Any, place: Place, around: Origin | None) -> Any:
        try:
            if isinstance(field, Accelerograms):
                return field.parse(field.opened(raw, place, self.open_table), place)
            if isinstance(field, Scalar):
                return self._scalar(field, raw, place)
            if isinstance(field, Group):
                return self.build(field.schema, raw, place)
            if isinstance(field, Rows):
                return self._rows(field, raw, place)
            if isinstance(field, Many):
                if field.spaced and isinstance(raw, Text):
                    raw = [Text(word, raw.origin, raw.unit, raw.assumed, raw.decimal_comma) for word in raw.split()]
                items = _items(raw, field.may_be_empty)
                return [self._value(field.item, item, place.row(n), around) for n, item in enumerate(items, 1)]
            return raw
        except Unreadable as error:
            self._problem(raw, place, str(error), field.wanted(), around)
        except InputError as error:
            self.problems += error.problems
        return None

    def _scalar(self, field: Scalar, raw: Any, place: Place) -> Any:
        if type(raw) is str:
            raw = Text(raw)
        value = field.parse(raw, place)
        if isinstance(raw, Text) and raw.assumed:
            self.assumed.append(Given(place.path, field.description, field.shown(value), raw.origin, assumed=True))
        return value

    def _rows(self, field: Rows, raw: Any, place: Place) -> list[Any]:
        items = _items(self.open_table(raw, field) if self.open_table else raw, field.may_be_empty)
        rows = [self.build(field.schema, item, place.row(n)) for n, item in enumerate(items, 1)]
        seen: dict[tuple[str, ...], Any] = {}
        for row in rows if field.key else ():
            if row is None:
                continue
            key = tuple(str(getattr(row, name)) for name in field.key)
            if (twin := seen.setdefault(key, row)) is not row:
                where = f" (first at {twin.origin})" if twin.origin else ""
                message = f"{', '.join(key)} is given twice{where}"
                self.problems.append(Problem(message, place.key(field.key[0]).path, row.origin))
        return rows

    def _unknown(self, key: object, known: Mapping[str, Parameter], place: Place, origin: Origin | None) -> None:
        hint = suggestion(str(key), known)
        if str(key)[:1].isdigit():
            hint = "inside { }, a value with a decimal comma needs quotes"
        self.problems.append(Problem(f"unknown key; {hint}", place.key(str(key)).path, getattr(key, "origin", origin)))

    def _problem(self, raw: Any, place: Place, reason: str, wanted: str, around: Origin | None = None) -> None:
        path = (isinstance(raw, Var) and raw.origin and raw.first.field) or place.path
        message = f"found {_quoted(raw)}: {reason}{' Wanted' if reason.endswith('?') else '; wanted'} {wanted}"
        self.problems.append(Problem(message, path, getattr(raw, "origin", None) or around))


def _items(raw: Any, may_be_empty: bool) -> Sequence[Any]:
    if getattr(raw, "ndim", 0) == 1:  # a numpy array, bare or inside a pint quantity
        raw = list(raw)
    if isinstance(raw, str | bytes) or not isinstance(raw, Sequence):
        raise Unreadable("it is not a list")
    if not raw and not may_be_empty:
        raise Unreadable("it is empty")
    return raw


def _listed(name: str, field: Field, raw: Any, value: Any, by_default: bool) -> list[Given]:
    if not isinstance(field, Scalar):
        return []  # lists are printed by the calculation, in its tables
    shown = field.shown(value)
    carrier = shown if isinstance(shown, Var) else raw
    origin, assumed = getattr(carrier, "origin", None), getattr(carrier, "assumed", False)
    return [Given(name, field.description, shown, origin, assumed, by_default)]


def _quoted(raw: Any) -> str:
    if isinstance(raw, Var):
        return value_text(raw, Style())
    if isinstance(raw, Mapping | list):
        return "a mapping" if isinstance(raw, Mapping) else "a list"
    text = repr(str(raw)) if isinstance(raw, str) else str(raw)
    return text if len(text) <= 60 else text[:57] + "..."


def as_inputs(row: Row, *names: str) -> dict[str, Any]:
    """Some fields of a row, or all, as the inputs of a calculation that names them alike."""
    inputs = Entries({name: getattr(row, name) for name in names or parameters(cast(Any, type(row)))})
    # A flag or a numbered option cannot carry its line, but its text does.
    inputs |= {name: row.raw[name] for name, value in inputs.items() if isinstance(value, int) and name in row.raw}
    inputs.origin = row.origin
    return inputs
