"""A project's input before its schema reads it, so that its tables can be completed."""

import re
from collections.abc import Iterable, Mapping
from typing import Any, NoReturn

from calcdoc.inputs.etabs import Value
from calcdoc.inputs.source import Source
from calcdoc.sheet import Group, InputError, Origin, Problem, Rows, Text
from calcdoc.sheet.errors import Unreadable
from calcdoc.sheet.fields import Field, Place, Scalar
from calcdoc.sheet.schema import Entries, parameters


def reject(message: str, field: str, origin: Origin | None) -> NoReturn:
    raise InputError(Problem(message, field, origin))


def cell(value: float, unit: str, origin: Origin) -> Text:
    return Value(value, origin).as_input(unit)


def entries(cells: Mapping[str, Any], origin: Origin | None = None) -> Entries:
    row = Entries({name: value for name, value in cells.items() if value is not None})
    row.origin = origin
    return row


def changed(row: Entries, **cells: Any) -> Entries:
    """A copy with other cells, which keeps the row's line and its problems."""
    copy = entries(row | cells, row.origin)
    copy.problems = row.problems
    return copy


def words(raw: Any) -> list[str]:
    """A list of names, as YAML or a table's cell gives it."""
    return raw.split() if isinstance(raw, str) else [str(one) for one in raw] if isinstance(raw, list) else []


def is_pattern(name: str) -> bool:
    return "*" in name or "?" in name


def matches(name: str, patterns: Iterable[str]) -> bool:
    """Only * and ? are special, since the names of combinations hold brackets."""
    spelt = (re.escape(re.sub(r"\*+", "*", one)).replace(r"\*", ".*").replace(r"\?", ".") for one in patterns)
    return any(re.fullmatch(one, name, re.IGNORECASE) for one in spelt)


class RawProject:
    """Paths are dotted, as in `walls.forces`. The source's own data is never changed."""

    def __init__(self, source: Source, schema: type) -> None:
        self.data, self._source, self._schema = changed(source.data), source, schema

    def get(self, path: str) -> Any:
        value: Any = self.data
        for key in path.split("."):
            value = value.get(key) if isinstance(value, Entries) else None
        return value

    def put(self, path: str, value: Any) -> None:
        *groups, last = path.split(".")
        holder = self.data
        for key in groups:
            inner = holder.get(key) or entries({}, self.data["etabs"].origin)
            if not isinstance(inner, Entries):
                reject("it is not a mapping", key, getattr(inner, "origin", holder.origin))
            holder[key] = changed(inner)
            holder = holder[key]
        holder[last] = value

    def rows(self, path: str) -> list[Entries]:
        """The rows that the project gives, which may lack the columns that the export has."""
        raw, field = self.get(path), self._field(path)
        assert isinstance(field, Rows)
        rows = [] if raw is None else self._source.open_table(raw, field, partial=True)
        if not isinstance(rows, list) or not all(isinstance(row, Entries) for row in rows):
            reject(f"wanted {field.wanted()}", path, getattr(raw, "origin", self.data.origin))
        if problems := [problem for row in rows for problem in row.problems]:
            raise InputError(*problems)
        return rows

    def extend(self, path: str, rows: Iterable[Entries]) -> None:
        if every := [*self.rows(path), *rows]:
            self.put(path, every)

    def read(self, path: str, raw: Any) -> Any:
        """A cell as the schema will read it; None if it will refuse it."""
        field = self._field(path)
        try:
            return field.parse(raw, Place(path)) if raw is not None and isinstance(field, Scalar) else None
        except Unreadable:
            return None

    def _field(self, path: str) -> Field:
        field: Field = Group("", self._schema)
        for key in path.split("."):
            assert isinstance(field, Group | Rows)
            field = parameters(field.schema)[key].field
        return field
