"""Turns an engineer's declaration into a calculation like any other, with its units checked before it runs."""

import inspect
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Annotated, Any, cast

from calcdoc.sheet import Calculation, Clause, Comparison, InputError, Origin, Problem, Quantity, Sheet, Steel, Var
from calcdoc.sheet.citations import cited_by_engineer
from calcdoc.sheet.errors import Undefined, Unreadable
from calcdoc.sheet.fields import Place
from calcdoc.sheet.kinds import ANGLE, SECTION_AREA, STEEL_PER_WIDTH, Kind

from .formula_terms import Term, Values, is_angle
from .formula_text import Condition, parse_conditions, parse_formula
from .formula_tokens import LARGEST_NUMBER
from .own_schema import OwnBranch, OwnCalculation, OwnCheck, OwnInput, OwnStep

MOST_ROWS = 200  # of inputs, of steps with their branches, and of checks
_SMALLEST_RESULT = 1e-30  # in SI; numbers print without an exponent, and a smaller one would not fit its line


@dataclass(frozen=True, slots=True)
class _Branch:
    conditions: list[Condition]
    formula: Term
    clause: Clause | None


@dataclass(frozen=True, slots=True)
class _Step:
    declared: OwnStep
    branches: list[_Branch]

    def record(self, sheet: Sheet, values: Values) -> Var:
        step = self.declared
        try:
            branch, reasons = self._branch(values)
            formula = branch.formula.build(values)
            if formula.value and not _SMALLEST_RESULT <= abs(formula.value) <= LARGEST_NUMBER:
                raise Undefined("the result is not a number of a usable size")
        except Undefined as error:
            raise Undefined(f"{error}, in step {step.name}" + (f" ({step.origin})" if step.origin else "")) from None
        symbol, description = _symbol(step), str(step.description)
        return sheet.step(step.name, symbol, formula, step.unit, description, branch.clause, when=reasons)

    def _branch(self, values: Values) -> tuple[_Branch, list[Comparison]]:
        """The first that applies, with what ruled out those before it and what chose it."""
        reasons: list[Comparison] = []
        for branch in self.branches:
            comparisons = [condition.build(values) for condition in branch.conditions]
            if all(comparisons):
                found = [comparison.as_found() for comparison in (*reasons, *comparisons)]
                return branch, list({(_key(c.left), c.relation, _key(c.right)): c for c in found}.values())
            reasons.append(next(comparison for comparison in comparisons if not comparison))
        raise Undefined("no branch applies")


def compile_calculation(declared: OwnCalculation) -> Calculation:
    """The calculation, or an InputError with every problem of its declaration."""
    compiler = _Compiler(declared)
    fields = {row.name: compiler.field(row) for row in declared.inputs}
    steps = [compiler.step(row) for row in declared.steps]
    checks = [(row, condition) for row in declared.checks for condition in compiler.check(row)]
    if compiler.problems:
        raise InputError(*compiler.problems)

    def function(sheet: Sheet, /, **values: Var) -> None:
        for step in steps:
            values[step.declared.name] = step.record(sheet, values)
        for row, condition in checks:
            sheet.check(condition.build(values), str(row.name), _clause(row.clause), detailing=row.detailing)
        for topic in declared.not_checked:
            sheet.not_checked(str(topic))

    _sign(function, fields, declared.description)
    return Calculation(str(declared.id), str(declared.title), function)


def _sign(function: Callable[..., None], fields: dict[str, Quantity], summary: str) -> None:
    """A calculation's signature is its schema. Only a positional parameter may be called `lambda`."""
    parameters = [inspect.Parameter(name, inspect.Parameter.POSITIONAL_ONLY) for name in fields]
    cast(Any, function).__signature__ = inspect.Signature(parameters)
    function.__annotations__ = {name: Annotated[Var, field] for name, field in fields.items()}
    function.__doc__ = str(summary)


class _Compiler:
    def __init__(self, declared: OwnCalculation) -> None:
        self.id = declared.id
        self.known: dict[str, Kind] = {}
        self.symbols: dict[str, str] = {}
        self.problems: list[Problem] = []
        formulas = sum(len(step.branches) or 1 for step in declared.steps)
        for key, count in (("inputs", len(declared.inputs)), ("steps", formulas), ("checks", len(declared.checks))):
            if count > MOST_ROWS:
                message = f"there are {count}; a calculation has at most {MOST_ROWS}"
                raise InputError(Problem(message, f"{self.id}.{key}", declared.origin))
        if not declared.steps and not declared.checks:
            raise InputError(Problem("there is nothing to compute: give `steps` or `checks`", self.id, declared.origin))

    def field(self, row: OwnInput) -> Quantity:
        path = f"inputs.{row.name}"
        kind = ANGLE if is_angle(row.unit.mks) else row.unit
        self._declare(row, kind, path)
        with self._reporting(f"{path}.steel", row.origin):
            if row.steel and kind.dimension not in (SECTION_AREA.dimension, STEEL_PER_WIDTH.dimension):
                raise Unreadable("bars are an area or an area per length; wanted a unit such as cm2 or cm2/m")
        field = (Steel if row.steel else Quantity)(_symbol(row), kind, str(row.description), sign="any")
        low, high = (self._value(field, row, key) for key in ("at_least", "at_most"))
        with self._reporting(f"{path}.at_most", row.origin):
            if low is not None and high is not None and high < low:
                raise Unreadable("it is less than at_least")
        field = replace(field, sign=cast(Any, row.sign), at_least=low, at_most=high, whole=row.whole)
        self._value(field, row, "default")
        return replace(field, default=row.default)

    def _value(self, field: Quantity, row: OwnInput, key: str) -> float | None:
        raw = getattr(row, key)
        with self._reporting(f"inputs.{row.name}.{key}", getattr(raw, "origin", row.origin), field.wanted()):
            return None if raw is None else field.parse(raw, Place()).value
        return None

    def step(self, row: OwnStep) -> _Step:
        path, branches = f"steps.{row.name}", []
        with self._reporting(path, row.origin):
            if (row.formula is None) != bool(row.branches):
                raise Unreadable("give either `formula` or `branches`")
            if any(branch.when is None for branch in row.branches[:-1]):
                raise Unreadable("only the last branch may go without `when`")
        for number, branch in enumerate([OwnBranch(formula=row.formula)] if row.formula else row.branches, 1):
            place, conditions = path if row.formula else f"{path}.branches[{number}]", []
            if branch.when:
                with self._reporting(f"{place}.when", branch.when.origin):
                    conditions = parse_conditions(branch.when, self.known)
            with self._reporting(f"{place}.formula", branch.formula.origin):
                formula = parse_formula(branch.formula, self.known, row.unit)
                branches.append(_Branch(conditions, formula, _clause(branch.clause or row.clause)))
        self._declare(row, row.unit, path)
        return _Step(row, branches)

    def check(self, row: OwnCheck) -> list[Condition]:
        with self._reporting(f"checks.{row.name}.condition", row.condition.origin):
            conditions = parse_conditions(row.condition, self.known)
            if any(condition.relation in "<>" for condition in conditions):
                raise Unreadable("a check is inclusive: use <= or >=")
            return conditions
        return []

    def _declare(self, row: OwnInput | OwnStep, kind: Kind, path: str) -> None:
        with self._reporting(path, row.origin):
            if row.name in self.known:
                raise Unreadable("an input has that name already")
            self.known[row.name] = kind
            if (owner := self.symbols.setdefault(_symbol(row), row.name)) != row.name:
                raise Unreadable(f"{owner} prints as {_symbol(row)} too; give each its own symbol")

    @contextmanager
    def _reporting(self, path: str, origin: Origin | None, wanted: str = "") -> Iterator[None]:
        try:
            yield
        except Unreadable as error:
            message = f"{error}; wanted {wanted}" if wanted else str(error)
            self.problems.append(Problem(message, f"{self.id}.{path}", origin))


def _symbol(row: OwnInput | OwnStep) -> str:
    return str(row.symbol or row.name)


def _clause(text: str | None) -> Clause | None:
    return cited_by_engineer(str(text)) if text else None


def _key(side: Any) -> object:
    return side if isinstance(side, Var) else side.value
