"""Inputs that a listed calculation takes from an earlier one: `Mu: {from: L-1, value: Mu}`."""

from collections.abc import Mapping
from copy import copy
from dataclasses import dataclass, field
from typing import Any

from calcdoc.sheet import InputError, Problem, Record, Var
from calcdoc.sheet.errors import suggestion
from calcdoc.sheet.schema import Entries

_KEYS = {"from", "value", "row"}


class SourceRefused(Exception):
    """The calculation that a link names has problems of its own, which are reported already."""


@dataclass
class Links:
    """What each calculation so far offers, by its name; None for one that was refused."""

    offered: dict[str, dict[str, Any] | None] = field(default_factory=dict)

    def add(self, name: str, inputs: Mapping[str, Any], record: Record) -> None:
        """Its results, and also its inputs, so that a datum is typed once. These go as typed, sign and all."""
        defaults = {given.name: given.shown for given in record.inputs if isinstance(given.shown, Var)}
        typed = {key: value for key, value in inputs.items() if value is not None}
        self.offered[name] = {**defaults, **typed, **record.values}

    def add_refused(self, name: str) -> None:
        self.offered[name] = None

    def resolve(self, raw: Any, path: str = "") -> Any:
        """`raw`, with each link in it replaced by its value."""
        if type(raw) is list:
            return [self.resolve(item, f"{path}[{number}]") for number, item in enumerate(raw, 1)]
        if not isinstance(raw, Entries):
            return raw
        if path and "from" in raw:
            return self._follow(raw, path)
        entries = copy(raw)  # with its origin, and any problem met in reading it
        entries.update({key: self.resolve(value, f"{path}.{key}" if path else key) for key, value in raw.items()})
        return entries

    def _follow(self, link: Entries, path: str) -> Any:
        def refusal(message: str) -> InputError:
            return InputError(Problem(message, path, link.origin))

        if problems := getattr(link, "problems", ()):
            raise InputError(*problems)
        source, name, row = link.get("from"), link.get("value"), link.get("row")
        if link.keys() - _KEYS or not isinstance(source, str) or not isinstance(name, str):
            raise refusal("wanted {from: CALCULATION, value: NAME}, and `row` for one item of a list")
        if source not in self.offered:
            raise refusal(
                f"{str(source)!r} is no calculation listed before this one; {suggestion(source, self.offered)}"
            )
        if (values := self.offered[source]) is None:
            raise SourceRefused
        if name not in values:
            raise refusal(f"{source} has no result or input {str(name)!r}; {suggestion(name, values)}")
        value = values[name]
        if row is None:
            return list(value) if isinstance(value, tuple) else value
        if not isinstance(value, tuple | list):
            raise refusal(f"{name} of {source} is not a list, so it has no `row`")
        if row not in [str(number) for number in range(1, len(value) + 1)]:
            raise refusal(f"{name} of {source} has rows 1 to {len(value)}")
        return value[int(row) - 1]
