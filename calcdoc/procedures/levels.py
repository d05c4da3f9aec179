"""What every country's building shares: storeys, directions, and the joining of its tables by name."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Protocol, TypeVar

from calcdoc.sheet import InputError, Origin, Problem, Text, listing
from calcdoc.sheet.errors import suggestion

AXES = ("x", "y")
T = TypeVar("T")


class Numbered(Protocol):
    """A storey."""

    @property
    def number(self) -> int: ...

    @property
    def name(self) -> str: ...


def span(levels: Iterable[Numbered]) -> str:
    """Storeys in few words: 3; 1 y 2; 2 a 6."""
    ordered = sorted(set(levels), key=lambda level: level.number)
    if len(ordered) > 2 and ordered[-1].number - ordered[0].number == len(ordered) - 1:
        return f"{ordered[0].name} a {ordered[-1].name}"
    return listing([level.name for level in ordered])


def named_span(levels: Iterable[Numbered]) -> str:
    distinct = set(levels)
    return f"{'nivel' if len(distinct) == 1 else 'niveles'} {span(distinct)}"


class Joiner:
    """Collects the problems between a project's tables, so that they are reported together."""

    def __init__(self) -> None:
        self._problems: list[Problem] = []

    def problem(self, message: str, field: str, origin: Origin | None) -> None:
        self._problems.append(Problem(message, field, origin))

    def stop_at_problems(self) -> None:
        if self._problems:
            raise InputError(*self._problems)

    def find(self, name: Text, among: Mapping[str, T], what: str, field: str) -> T | None:
        if name not in among:
            self.problem(f"there is no {what} {str(name)!r}; {suggestion(name, among)}", field, name.origin)
        return among.get(name)

    def require_ascending(self, storeys: Sequence[Text]) -> None:
        """Analysis programs list storeys from the top. Where the names are numbered, that slip can be caught."""
        numbered = [match for name in storeys if (match := re.fullmatch(r"(\D*)(\d{1,4})", name))]
        # Basements count downwards.
        for prefix in {match[1] for match in numbered if not re.match(r"(?i)\s*(-|s[oó]t|s\b|s$|b)", match[1])}:
            numbers = [int(match[2]) for match in numbered if match[1] == prefix]
            if numbers != sorted(numbers):
                self.problem("list the storeys from the lowest up", "storeys", storeys[0].origin)
