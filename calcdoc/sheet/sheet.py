"""The sheet on which a calculation writes its steps and checks."""

from collections.abc import Callable, Sequence
from typing import NoReturn, TypeVar

from .citations import Clause
from .digits import Style
from .errors import InputError, Problem
from .expr import Comparison, Const, DimensionError, Expr, Operand, Var, as_expr
from .figures import Figure
from .kinds import Kind
from .notation import value_text
from .prose import Words
from .record import (
    Check,
    Column,
    Entry,
    Finding,
    Given,
    Heading,
    Illustration,
    NotChecked,
    Paragraph,
    Record,
    Series,
    Step,
    Table,
    Value,
)

Conditions = Comparison | Sequence[Comparison] | None
V = TypeVar("V", bound=Value)


class Sheet:
    def __init__(self) -> None:
        self._entries: list[Entry] = []
        self._values: dict[str, Value] = {}
        self._not_checked: list[NotChecked] = []
        self._warnings: list[Words] = []

    def step(
        self,
        name: str,
        symbol: str,
        formula: Operand,
        kind: Kind,
        description: Words,
        clause: Clause | None = None,
        *,
        when: Conditions = None,
        basis: Words = "",
    ) -> Var:
        """Record `symbol = formula` as the output `name`.

        `description` is a noun phrase, fit for the annex of symbols. `when` holds the comparisons that chose this
        formula; each is printed as it turned out. `basis` adds what is particular: the row of a table, the member.
        """
        formula = as_expr(formula)
        result = _result(symbol, formula, kind, None)
        self._entries.append(Step(name, result, formula, description, clause, _found(when), basis))
        return self.output(name, result)

    def solved(
        self,
        name: str,
        symbol: str,
        value: float,
        kind: Kind,
        description: Words,
        clause: Clause | None = None,
        *,
        basis: Words = "",
    ) -> Var:
        """Record a solver's result, in SI. The steps that follow should prove it."""
        result = Var(symbol, float(value), kind)
        self._entries.append(Step(name, result, None, description, clause, (), basis))
        return self.output(name, result)

    def series(
        self,
        name: str,
        symbol: str,
        formulas: Sequence[Operand],
        kind: Kind,
        description: Words,
        clause: Clause | None = None,
        *,
        when: Sequence[Conditions] | None = None,
        basis: Words = "",
    ) -> list[Var]:
        """Record a formula for each row of a list. The memoria works one row of each shape; `table` shows them all."""
        steps = []
        for index, formula in enumerate(map(as_expr, formulas)):
            result = _result(symbol, formula, kind, index + 1)
            steps.append(Step(name, result, formula, description, clause, _found(when[index] if when else None), basis))
        self._entries.append(Series(tuple(steps)))
        return list(self.output(name, tuple(step.result for step in steps)))

    def output(self, name: str, value: V) -> V:
        """Name a result without printing it."""
        if name in self._values:
            raise ValueError(f"the output {name} is already defined")
        self._values[name] = value
        return value

    def finding(
        self, description: Words, conclusion: Words, clause: Clause | None = None, *, when: Conditions = None
    ) -> None:
        self._entries.append(Finding(description, conclusion, _found(when), clause))

    def check(
        self,
        comparison: Comparison,
        name: str,
        clause: Clause | None = None,
        *,
        detailing: bool = False,
        remark: Words = "",
    ) -> bool:
        """Record `demand <= capacity` or `provided >= required`. Checks of one name form a family in the summary."""
        if comparison.relation not in "≤≥":
            raise TypeError("a check is inclusive: use <= or >=")
        _require_plain_sides(comparison)
        self._entries.append(Check(name, bool(comparison), comparison, clause, detailing, remark))
        return bool(comparison)

    def require(self, met: bool, name: str, remark: Words, clause: Clause | None = None) -> bool:
        """Record a requirement that has no ratio. `remark` says what was found."""
        self._entries.append(Check(name, met, None, clause, False, remark))
        return met

    def heading(self, text: str) -> None:
        self._entries.append(Heading(text))

    def note(self, words: Words) -> None:
        self._entries.append(Paragraph(words))

    def table(self, caption: Words, *columns: Column, note: Words = "", marked: int | None = None) -> None:
        self._entries.append(Table(caption, columns, note, marked))

    def figure(self, build: Callable[[], Figure], key: str = "") -> None:
        self._entries.append(Illustration(build, key))

    def not_checked(self, topic: str, detail: Words = "") -> None:
        self._not_checked.append(NotChecked(topic, detail))

    def lacks(self, topic: str, detail: Words) -> None:
        """Something that would be checked if an optional input were given."""
        self._not_checked.append(NotChecked(topic, detail, lacks_data=True))

    def warn(self, words: Words) -> None:
        self._warnings.append(words)

    def record(
        self, calc: str, title: str, inputs: Sequence[Given], column_symbols: tuple[tuple[str, str], ...] = ()
    ) -> Record:
        entries = tuple(self._entries)
        checks = tuple(entry for entry in entries if isinstance(entry, Check))
        pending, warnings = tuple(self._not_checked), tuple(self._warnings)
        return Record(calc, title, tuple(inputs), entries, self._values, checks, pending, warnings, column_symbols)


def refuse(culprit: Var | str, reason: str) -> NoReturn:
    """Stop at an input, or at the name of one, that the calculation does not cover."""
    if isinstance(culprit, str):
        raise InputError(Problem(reason, culprit))
    field = (culprit.origin and culprit.first.field) or culprit.field or culprit.symbol
    raise InputError(Problem(f"found {value_text(culprit, Style())}; {reason}", field, culprit.origin))


def _result(symbol: str, formula: Expr, kind: Kind, index: int | None) -> Var:
    is_zero = isinstance(formula, Const) and not formula.value
    if formula.dimension != kind.dimension and not is_zero:
        raise DimensionError(f"{symbol} is not {kind.noun}: its (force, length, time) is {formula.dimension}")
    return Var(symbol, formula.value, kind, index=index)


def _found(when: Conditions) -> tuple[Comparison, ...]:
    comparisons = () if when is None else (when,) if isinstance(when, Comparison) else when
    for comparison in comparisons:
        _require_plain_sides(comparison)
    return tuple(comparison.as_found() for comparison in comparisons)


def _require_plain_sides(comparison: Comparison) -> None:
    if not isinstance(comparison.left, Var | Const) or not isinstance(comparison.right, Var | Const):
        raise TypeError("record each side as a step first, so that no arithmetic goes unprinted")
