"""What every country's building shares: storeys, directions, and the joining of its tables by name."""

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate
from typing import Any, Protocol, TypeVar

from calcdoc.sheet import InputError, Origin, Problem, Prose, Row, Text, Var, listing
from calcdoc.sheet.errors import suggestion
from calcdoc.sheet.kinds import LENGTH
from calcdoc.sheet.prose import joined

AXES = ("x", "y")
T = TypeVar("T")


class PlacedName(Text):
    """The name of a storey whose place among the others is known from a model, whatever its number suggests."""


_WORDED = re.compile(r"(?i)nivel|piso|planta|stor|level")


class Numbered(Protocol):
    """A storey."""

    @property
    def number(self) -> int: ...

    @property
    def name(self) -> str: ...


class StoreyRow(Protocol):
    """A row of a table by storey."""

    @property
    def storey(self) -> Text: ...

    @property
    def origin(self) -> Origin | None: ...


class SizedStorey(StoreyRow, Protocol):
    @property
    def h(self) -> Var: ...

    @property
    def h_slab(self) -> Var: ...


S = TypeVar("S", bound=SizedStorey)
R = TypeVar("R", bound=StoreyRow)


def by_axis(values: Mapping[str, Var]) -> Prose | None:
    """3 tf en X; 4 tf en Y."""
    pieces = [Prose("{value} en {axis}", value=value, axis=axis.upper()) for axis, value in values.items()]
    return joined(pieces) if pieces else None


def span(levels: Iterable[Numbered]) -> str:
    """Storeys in few words: 3; 1 y 2; 2 a 6."""
    ordered = sorted(set(levels), key=lambda level: level.number)
    if len(ordered) > 2 and ordered[-1].number - ordered[0].number == len(ordered) - 1:
        return f"{ordered[0].name} a {ordered[-1].name}"
    return listing([level.name for level in ordered])


def named_span(levels: Iterable[Numbered], one: str = "nivel", many: str = "niveles") -> str:
    """nivel 2; but Piso 2."""
    distinct = set(levels)
    if all(_WORDED.match(level.name) for level in distinct):
        return span(distinct)
    return f"{one if len(distinct) == 1 else many} {span(distinct)}"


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

    def require_analysis(self, project: Any, has_results: bool) -> None:
        if project.model and project.isolation:
            self.problem("it has a fixed base, so an isolated building cannot use it", "model", project.model.origin)
        elif not has_results:
            message = "missing; give the results of your analysis, or a `model` for calcdoc to analyse"
            self.problem(message, "analysis", project.analysis.origin or project.origin)
        self.stop_at_problems()

    def stack(self, storeys: Sequence[S], results: Sequence[R]) -> list[tuple[int, S, R, Var, Var]]:
        """Each storey's number, data, results, elevation and clear height."""
        self.require_ascending([storey.storey for storey in storeys])
        for row in results:
            self.find(row.storey, {storey.storey: storey for storey in storeys}, "storey", "analysis.storeys.storey")
        rows, stacked = {row.storey: row for row in results}, []
        for number, (storey, z) in enumerate(zip(storeys, accumulate(s.h.value for s in storeys), strict=True), 1):
            if storey.h_slab >= storey.h:
                self.problem("it must be less than the storey's height h", "storeys.h_slab", storey.origin)
            elif storey.storey not in rows:
                self.problem(f"storey {storey.storey} has no row", "analysis.storeys", results[0].origin)
            else:
                origin = storey.h.origin or storey.origin
                clear = Var("h_libre", (storey.h - storey.h_slab).value, LENGTH, source=origin, typed=True)
                elevation = Var("z", z, LENGTH, source=origin, typed=True)
                stacked.append((number, storey, rows[storey.storey], elevation, clear))
        return stacked

    def require_whole_columns(self, results: Sequence[Row], *groups: Sequence[str]) -> None:
        """The columns of a group are given together, and for every storey or for none."""
        for group in groups:
            if any(getattr(row, name) for row in results for name in group):
                for name in group:
                    if gap := next((row for row in results if not getattr(row, name)), None):
                        message = "missing; give it for every storey or for none"
                        self.problem(message, f"analysis.storeys.{name}", gap.origin)

    def require_ascending(self, storeys: Sequence[Text]) -> None:
        """Analysis programs list storeys from the top. Where the names are numbered, that slip can be caught."""
        typed = (name for name in storeys if not isinstance(name, PlacedName))
        numbered = [match for name in typed if (match := re.fullmatch(r"(\D*)(\d{1,4})", name))]
        # Basements count downwards.
        for prefix in {match[1] for match in numbered if not re.match(r"(?i)\s*(-|s[oó]t|s\b|s$|b)", match[1])}:
            numbers = [int(match[2]) for match in numbered if match[1] == prefix]
            if numbers != sorted(numbers):
                self.problem("list the storeys from the lowest up", "storeys", storeys[0].origin)
