"""Inputs as they were understood, in a tree: a project's, or one calculation's."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Any, TypeAlias

from calcdoc.sheet import Group, Many, Mesh, Name, Origin, Rows, Text, Var
from calcdoc.sheet.errors import Unreadable
from calcdoc.sheet.fields import Bar, Field, Place
from calcdoc.sheet.parsing import parse_quantity, split_quantity
from calcdoc.sheet.record import Given
from calcdoc.sheet.schema import Reading, parameters


@dataclass(frozen=True, slots=True, eq=False)
class Datum:
    text: str  # as typed, with its column's unit
    meaning: Any  # alike for 30 cm and 0.3 m
    description: str = ""
    origin: Origin | None = None
    assumed: bool = False
    by_default: bool = False
    variables: tuple[Var, ...] = ()
    is_option: bool = False  # a choice or a flag


@dataclass(frozen=True, slots=True, eq=False)
class Keys:
    children: Mapping[str, Node]
    origin: Origin | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Items:
    rows: list[Node]
    names: list[str] | None = None  # of the rows, where each has its own
    origin: Origin | None = None


Node: TypeAlias = Datum | Keys | Items


@dataclass(frozen=True, slots=True, eq=False)
class Arguments:
    """What a schema received. A record keeps the single values alone, without tables and lists."""

    schema: Callable[..., Any]
    values: Mapping[str, Any]
    raw: Any

    def tree(self, typed: Any = None) -> Keys:
        """`typed` is `raw` before its links to other calculations were followed."""
        return _keys(self.schema, self.values, self.raw if typed is None else typed)


@dataclass
class KeptReading(Reading):
    """Remembers the outermost arguments, which are the last to be finished."""

    kept: Arguments | None = field(default=None, init=False)

    def arguments(self, schema: Callable[..., Any], raw: Any, place: Place) -> tuple[dict[str, Any], list[Given]]:
        values, listed = super().arguments(schema, raw, place)
        self.kept = Arguments(schema, values, raw)
        return values, listed


def row_tree(row: Any, typed: Any = None) -> Keys:
    schema: Callable[..., Any] = type(row)
    values = {name: getattr(row, name) for name in parameters(schema)}
    return _keys(schema, values, typed if isinstance(typed, Mapping) else row.raw)


def data_in(node: Node, path: str = "") -> Iterator[tuple[str, Datum]]:
    match node:
        case Datum():
            yield path, node
        case Keys():
            for key, child in node.children.items():
                yield from data_in(child, f"{path}.{key}" if path else key)
        case Items():
            for number, row in enumerate(node.rows):
                yield from data_in(row, f"{path}[{node.names[number] if node.names else number + 1}]")


def _keys(schema: Callable[..., Any], values: Mapping[str, Any], raw: Mapping[str, Any]) -> Keys:
    children = {
        name: _node(parameter.field, value, raw.get(name))
        for name, parameter in parameters(schema).items()
        if (value := values.get(name)) is not None and not (raw.get(name) is None and _is_blank(value))
    }
    return Keys(children, getattr(raw, "origin", None))


def _is_blank(value: Any) -> bool:
    return isinstance(value, str | list) and not value


def _node(kind: Field, value: Any, raw: Any) -> Node:
    if isinstance(raw, Mapping) and "from" in raw:
        return loose_tree(raw)
    if isinstance(kind, Group):
        return row_tree(value, raw)
    if isinstance(kind, Rows):
        typed = raw if isinstance(raw, list) and len(raw) == len(value) else [None] * len(value)
        rows: list[Node] = [row_tree(row, own) for row, own in zip(value, typed, strict=True)]
        return Items(rows, _row_names(kind, value), value[0].origin if value else None)
    if isinstance(kind, Many):
        typed = raw if isinstance(raw, list) and len(raw) == len(value) else value
        items = [_node(kind.item, item, own) for item, own in zip(value, typed, strict=True)]
        data = [item for item in items if isinstance(item, Datum)]
        if len(data) < len(items) or (data and isinstance(kind.item, Name) and not kind.spaced):
            return Items(items)
        return Datum(  # a list of values, whose order matters
            _typed(raw) if isinstance(raw, str) else " ".join(one.text for one in data) or "none",
            tuple(one.meaning for one in data),
            kind.description,
            data[0].origin if data else None,
            any(one.assumed for one in data),
            raw is None,
            tuple(variable for one in data for variable in one.variables),
        )
    return _scalar(kind, value, raw)


def _scalar(kind: Field, value: Any, raw: Any) -> Node:
    variables: tuple[Var, ...] = ()
    if isinstance(value, Var):
        variables = (value,)
    elif isinstance(value, Bar):
        variables = (value.db, value.area)
    elif isinstance(value, Mesh):
        variables = (value.wire, value.spacing)
    elif not isinstance(value, str | int | date):
        return loose_tree(raw, kind.description)
    plain = " ".join(value.split()) if isinstance(value, str) else value
    typed = kind.default if raw is None else raw
    return Datum(
        _typed(typed) if isinstance(typed, str | int | float) else _handed(value),
        tuple((one.value, one.dimension) for one in variables) or plain,
        kind.description,
        getattr(raw, "origin", None),
        getattr(raw, "assumed", False),
        raw is None,
        variables,
        isinstance(value, bool) or hasattr(kind, "options"),
    )


def _handed(value: Any) -> str:
    """The text of a value that a procedure gave, where nobody typed it. A variable prints itself."""
    return "" if isinstance(value, Var) else str(getattr(value, "name", value))


def _row_names(kind: Rows, rows: list[Any]) -> list[str] | None:
    """By the table's key, or else by its first column of text."""
    named = [name for name, one in parameters(kind.schema).items() if isinstance(one.field, Name)]
    names = [", ".join(_word(getattr(row, name)) for name in kind.key or named[:1]) for row in rows]
    return names if all(names) and len(set(names)) == len(names) else None


def _word(value: Any) -> str:
    return f"{value.value:g}" if isinstance(value, Var) else "" if value is None else str(value)


def loose_tree(raw: Any, description: str = "") -> Node:
    """Of input without a schema: what reads as a quantity is taken for one."""
    if isinstance(raw, Mapping):
        children = {str(key): loose_tree(value) for key, value in raw.items() if value is not None}
        return Keys(children, getattr(raw, "origin", None))
    if isinstance(raw, list):
        return Items([loose_tree(item, description) for item in raw])
    text = raw if isinstance(raw, Text) else Text(str(raw) if isinstance(raw, str | int | float) else "…")
    meaning: Any = " ".join(text.split())
    try:
        magnitude, unit = parse_quantity(text)
        meaning = (magnitude * unit.factor, unit.dimension)
    except Unreadable:
        pass
    return Datum(_typed(text), meaning, description, text.origin, text.assumed)


def _typed(raw: str | float) -> str:
    if isinstance(raw, Text) and raw.unit:
        try:
            return str(raw) if split_quantity(raw, raw.decimal_comma)[1] else f"{raw} {raw.unit}"
        except Unreadable:
            return str(raw)
    return str(raw).lower() if isinstance(raw, bool) else " ".join(str(raw).split())
