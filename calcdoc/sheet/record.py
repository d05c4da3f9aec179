"""The immutable record of a calculation: all that is printed, and nothing of how."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from .citations import Clause
from .digits import Style
from .errors import Origin
from .expr import Comparison, Const, Expr, Var
from .figures import Figure
from .kinds import Kind
from .notation import Row, symbol
from .prose import Prose, Words

Verdict = Literal["pass", "fail"]


@dataclass(frozen=True, slots=True, eq=False)
class Step:
    name: str
    result: Var
    formula: Expr | None  # None for a value that was looked up or solved for
    description: Words
    clause: Clause | None = None
    conditions: tuple[Comparison, ...] = ()  # what selected this formula
    basis: Words = ""  # the code's row, the member, or how it was solved


@dataclass(frozen=True, slots=True, eq=False)
class Series:
    """One step for each row of a list."""

    steps: tuple[Step, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Finding:
    """A conclusion that is neither a number nor a pass or a failure, with the conditions that led to it."""

    description: Words
    conclusion: Words
    conditions: tuple[Comparison, ...] = ()
    clause: Clause | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Check:
    name: str
    passed: bool
    comparison: Comparison | None  # None for a yes-or-no requirement
    clause: Clause | None = None
    detailing: bool = False  # a limit on sizes, spacings or steel ratios, which a good design may sit right on
    remark: Words = ""

    @property
    def ratio(self) -> float | None:
        """Demand over capacity; None where there is no positive capacity to divide by, or only a sign is checked."""
        if self.comparison is None or (isinstance(limit := self.comparison.right, Const) and not limit.value):
            return None
        demand, capacity = self.comparison.left.value, self.comparison.right.value
        if self.comparison.relation == "≥":
            demand, capacity = capacity, demand
        if capacity <= 0 or not math.isfinite(demand / capacity):
            return None
        return 1.0 if self.comparison.tied else demand / capacity

    @property
    def severity(self) -> tuple[bool, bool, float]:
        """Orders checks: failures, then strength before detailing, then by ratio."""
        ratio = self.ratio
        return not self.passed, not self.detailing, ratio if ratio is not None else 0.0 if self.passed else math.inf


def worst(checks: Iterable[Check]) -> Check | None:
    return max(checks, key=lambda check: check.severity, default=None)


@dataclass(frozen=True, slots=True)
class NotChecked:
    """Something that the code requires and the data cannot feed."""

    topic: str  # a few words, for the summary
    detail: Words = ""
    lacks_data: bool = False  # an optional input would have it verified; else it is beyond the calculation


@dataclass(frozen=True, slots=True, eq=False)
class Heading:
    text: str


@dataclass(frozen=True, slots=True, eq=False)
class Paragraph:
    words: Words


@dataclass(frozen=True, slots=True)
class Status:
    """A table's cell that says CUMPLE, NO CUMPLE or, for None, NO VERIFICADO."""

    verdict: Verdict | None


Cell: TypeAlias = Var | Check | Status | Prose | str | None  # a Check prints its ratio


@dataclass(frozen=True, slots=True, eq=False)
class Column:
    header: Words
    cells: Sequence[Cell]
    kind: Kind | None = None  # overrides that of the cells


class Symbol(Prose):
    """A symbol among words. Its spelling may be a user's, so it is never scanned for markup."""

    __slots__ = ("spelling",)

    def __init__(self, spelling: str) -> None:
        super().__init__(f"${spelling}$")
        self.spelling = spelling

    def parts(self, style: Style) -> Iterator[str | Row]:
        yield symbol(self.spelling)


def column(variables: Sequence[Var | None], header: Words = "", kind: Kind | None = None) -> Column:
    """A column of values, headed by their symbol."""
    spelling = next((variable.symbol for variable in variables if variable), "")
    return Column(header or (Symbol(spelling) if spelling else Prose("")), variables, kind)


@dataclass(frozen=True, slots=True, eq=False)
class Table:
    caption: Words
    columns: tuple[Column, ...]
    note: Words = ""
    marked: int | None = None  # the row that applies, or that governs

    def __post_init__(self) -> None:
        if len({len(column.cells) for column in self.columns}) != 1:
            raise ValueError("the columns of a table have one length")


@dataclass(frozen=True, slots=True, eq=False)
class Illustration:
    """A figure, built only if it is printed: most of a building's members never are."""

    build: Callable[[], Figure]
    key: str = ""  # lets a procedure find the figure, to add to it


Entry: TypeAlias = Step | Series | Finding | Check | Heading | Paragraph | Table | Illustration
Value: TypeAlias = Var | bool | str | int | tuple["Value", ...]


@dataclass(frozen=True, slots=True, eq=False)
class Given:
    """An input as the data block prints it."""

    name: str
    description: str
    shown: Var | str
    origin: Origin | None = None
    assumed: bool = False
    by_default: bool = False


@dataclass(frozen=True, eq=False)
class Record:
    calc: str
    title: str
    inputs: tuple[Given, ...]
    entries: tuple[Entry, ...]
    values: Mapping[str, Value]
    checks: tuple[Check, ...]
    not_checked: tuple[NotChecked, ...]
    warnings: tuple[Words, ...]
    column_symbols: tuple[tuple[str, str], ...] = ()  # of its input tables, each with its description

    @property
    def verdict(self) -> Verdict | None:
        return verdict_of(self.checks)

    @property
    def steps(self) -> Iterator[Step]:
        for entry in self.entries:
            if isinstance(entry, Step):
                yield entry
            elif isinstance(entry, Series):
                yield from entry.steps

    def var(self, name: str) -> Var:
        """A numeric result, to hand on to another calculation."""
        value = self.values[name]
        if not isinstance(value, Var):
            raise TypeError(f"{self.calc}: {name} is not a number")
        return value

    def vars(self, name: str) -> list[Var]:
        values = self.values[name]
        if not isinstance(values, tuple):
            raise TypeError(f"{self.calc}: {name} is not a list")
        return [value for value in values if isinstance(value, Var)]

    def check(self, *names: str) -> Check | None:
        """The worst check of those names, if one was made."""
        return worst(check for check in self.checks if check.name in names)


def verdict_of(checks: Iterable[Check]) -> Verdict | None:
    outcomes = {check.passed for check in checks}
    return None if not outcomes else "fail" if False in outcomes else "pass"


def row_numbers(count: int, header: str = "") -> Column:
    """The numbers that appear as subscripts in a series."""
    return Column(header or Prose("$i$"), [str(number) for number in range(1, count + 1)])
