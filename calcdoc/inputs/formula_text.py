"""Parses the formulas and conditions that an engineer types. Nothing outside this grammar is ever evaluated.

sum = product {(+|-) product}     product = signed {(*|/) signed}     signed = [+|-] signed | atom [^ signed]
atom = number [unit] | name | pi | function(sum {, sum}) | empirical(sum, unit) | (sum)
condition = sum relation sum {relation sum} {and condition}
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, cast

from calcdoc.sheet import PI, Comparison, Const
from calcdoc.sheet.errors import Unreadable, suggestion
from calcdoc.sheet.expr import Relation
from calcdoc.sheet.kinds import Kind
from calcdoc.sheet.notation import LONGEST_SUM
from calcdoc.sheet.units import ONE

from . import formula_terms as terms
from .formula_terms import EMPIRICAL, FUNCTIONS, Term, Values
from .formula_tokens import Scanner

DEEPEST = 12  # brackets, fractions and powers, one inside another
MOST_OPERATIONS = 60
_ALIASES = {"sen": "sin", "mín": "min", "máx": "max", "arcsen": "asin", "arccos": "acos", "arctan": "atan"}
_TOO_DEEP = f"a formula nests at most {DEEPEST} deep; split it into steps"
RESERVED = {"pi", "π", "and", *FUNCTIONS, *EMPIRICAL, *_ALIASES}


@dataclass(frozen=True, slots=True)
class Condition:
    left: Term
    relation: Relation
    right: Term

    def build(self, values: Values) -> Comparison:
        return Comparison(self.left.build(values), self.relation, self.right.build(values))


def parse_formula(text: str, known: Mapping[str, Kind], result: Kind) -> Term:
    """A formula of the `known` names that gives a `result`, or FormulaError."""
    parser = _Parser(text, known)
    term = parser.sum()
    parser.finish()
    unit = result.mks
    angles = {"deg": (1, None), "rad": (1, 0, None)}.get(unit.name, (0, None))
    if not term.is_zero and (term.sample.dimension != unit.dimension or term.angle not in angles):
        wanted = terms.dimension_text(unit.dimension, terms.is_angle(unit))
        declared = f"the step's unit, {unit.label}, is {wanted}" if unit.label else "the step has no `unit`"
        raise parser.scanner.error(f"the formula gives {term.unit_text}, but {declared}", 0)
    return term


def parse_conditions(text: str, known: Mapping[str, Kind]) -> list[Condition]:
    """Comparisons that must all hold, or FormulaError."""
    parser = _Parser(text, known)
    conditions = parser.chain()
    while parser.scanner.name("and"):
        conditions += parser.chain()
    parser.finish()
    return conditions


class _Parser:
    def __init__(self, text: str, known: Mapping[str, Kind]) -> None:
        self.scanner, self.known = Scanner(text, known), known
        self.depth = self.operations = 0

    def finish(self, closing: str = "") -> None:
        if not (self.scanner.mark(closing) if closing else self.scanner.at_end):
            hint = "" if self.scanner.at_end else "; a product needs its *, and a unit must be a known one"
            raise self.scanner.error(f"wanted an operator or {closing or 'the end'}{hint}")

    def chain(self) -> list[Condition]:
        left, found = self._side(), []
        while True:
            at = self.scanner.position
            if not (relation := self.scanner.mark("≤", "≥", "<", ">")):
                break
            right = self._side()
            self._at(at, self._require_comparable, left, right)
            found.append(Condition(left, cast(Relation, relation), right))
            left = right
        if not found:
            raise self.scanner.error("wanted <=, >=, < or >")
        return found

    def _side(self) -> Term:
        at, term = self.scanner.position, self.sum()
        if not term.name and not isinstance(term.sample, Const):
            raise self.scanner.error("each side is a name or a number; make a step of this, so that it is printed", at)
        return term

    def _require_comparable(self, left: Term, right: Term) -> None:
        terms.require_alike([left, right])
        if left.name == right.name:
            raise Unreadable("its outcome does not depend on any value")
        for one, other in ((left, right), (right, left)):
            is_bare = isinstance(other.sample, Const) and other.sample.unit is ONE and not other.is_zero
            if one.name and self.known[one.name].mks.name == "percent" and is_bare:
                raise Unreadable(f"{one.name} is a percentage: write the limit with %")

    def sum(self) -> Term:
        return self._joined(self._product, "+", "-")

    def _product(self) -> Term:
        return self._joined(self._signed, "*", "/")

    def _joined(self, operand: Callable[[], Term], *operators: str) -> Term:
        term = operand()
        while True:
            at = self.scanner.position
            if not (mark := self.scanner.mark(*operators)):
                return term
            term = self._operation(at, terms.apply, mark, term, operand())

    def _signed(self) -> Term:
        at = self.scanner.position
        if sign := self.scanner.mark("+", "-"):
            term = self._nested(self._signed)
            return term if sign == "+" else self._operation(at, terms.apply, "neg", term)
        number = self.scanner.measure()
        term = terms.constant(number) if number else self._atom()
        at = self.scanner.position
        if not self.scanner.mark("^"):
            return term
        if number and number.unit is not ONE:
            raise self.scanner.error("put the number and its unit in brackets to raise both", at)
        return self._operation(at, terms.apply, "^", term, self._nested(self._signed))

    def _atom(self) -> Term:
        at = self.scanner.position
        if self.scanner.mark("("):
            term = self._nested(self.sum)
            self.finish(")")
            return term
        if not (name := self.scanner.name()):
            raise self.scanner.error("wanted a number, a name or (")
        if name in self.known:
            return terms.variable(name, self.known[name])
        if name in ("pi", "π"):
            return terms.constant(PI)
        if self.scanner.mark("("):
            return self._call(_ALIASES.get(name, name), at)
        raise self.scanner.error(f"{name} is no input or earlier step; {suggestion(name, self.known)}", at)

    def _call(self, name: str, at: int) -> Term:
        if name not in FUNCTIONS and name not in EMPIRICAL:
            raise self.scanner.error(f"{name} is no function; {suggestion(name, [*FUNCTIONS, *EMPIRICAL])}", at)
        arguments = [self._nested(self.sum)]
        if name in EMPIRICAL:
            if not self.scanner.mark(","):
                raise self.scanner.error(f"wanted the unit that the formula assumes, as in {name}(x, kgf/cm2)")
            return self._operation(at, terms.empirical, name, arguments[0], self.scanner.unit_until(")"))
        while self.scanner.mark(","):
            arguments.append(self._nested(self.sum))
        self.finish(")")
        if name in ("min", "max"):
            if not 2 <= len(arguments) <= LONGEST_SUM:
                raise self.scanner.error(f"{name} takes from 2 to {LONGEST_SUM} arguments", at)
        elif len(arguments) > 1:
            raise self.scanner.error(f"{name} takes one argument", at)
        return self._operation(at, terms.apply, name, *arguments)

    def _nested(self, parse: Callable[[], Term]) -> Term:
        self.depth += 1
        if self.depth > DEEPEST:
            raise self.scanner.error(_TOO_DEEP)
        term = parse()
        self.depth -= 1
        return term

    def _operation(self, at: int, combine: Callable[..., Term], *arguments: Any) -> Term:
        self.operations += 1
        if self.operations > MOST_OPERATIONS:
            raise self.scanner.error(f"a formula has at most {MOST_OPERATIONS} operations; split it into steps", at)
        term: Term = self._at(at, combine, *arguments)
        if term.height > DEEPEST:
            raise self.scanner.error(_TOO_DEEP, at)
        return term

    def _at(self, position: int, action: Callable[..., Any], *arguments: Any) -> Any:
        try:
            return action(*arguments)
        except Unreadable as error:
            raise self.scanner.error(str(error), position) from None
