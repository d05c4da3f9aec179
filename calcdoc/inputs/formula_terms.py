"""A formula whose units are known to agree, before it has values.

The rules of dimension are those of the expression tree: each operation is tried on stand-ins of its operands' units.
"""

import operator
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from calcdoc.sheet import expr
from calcdoc.sheet.errors import Undefined, Unreadable
from calcdoc.sheet.expr import Const, DimensionError, Expr, Var
from calcdoc.sheet.kinds import Kind
from calcdoc.sheet.units import DIMENSIONLESS, Dimension, Unit

LARGEST_EXPONENT = 12
_ANGLE_ADVICE = "write angles with their unit, as in 30 deg, and do not convert them"

Values = Mapping[str, Var]

OPERATORS: dict[str, Callable[..., Expr]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "neg": operator.neg,
}
FUNCTIONS: dict[str, Callable[..., Expr]] = {
    "sqrt": expr.sqrt,
    "min": expr.minimum,
    "max": expr.maximum,
    "abs": operator.abs,
    "floor": expr.floor,
    "sin": expr.sin,
    "cos": expr.cos,
    "tan": expr.tan,
    "asin": expr.asin,
    "acos": expr.acos,
    "atan": expr.atan,
    "exp": expr.exp,
    "ln": expr.ln,
}
EMPIRICAL: dict[str, Callable[..., Expr]] = {"root": expr.root, "number_in": expr.NumberOf, "read_as": expr.ReadAs}


@dataclass(frozen=True, slots=True)
class Term:
    build: Callable[[Values], Expr]
    sample: Expr  # the term itself if it is constant, else a stand-in with its dimension
    # The power of angle in it. The tree counts an angle as a bare number, so it alone would take 45 for 45°.
    # None for a multiple of π, which may be either.
    angle: float | None = 0
    name: str = ""  # of the input or step, if the term is nothing more
    height: int = 0  # of stacked fractions, powers and functions

    @property
    def is_constant(self) -> bool:
        return not isinstance(self.sample, Var)

    @property
    def is_zero(self) -> bool:
        return isinstance(self.sample, Const) and not self.sample.value

    @property
    def unit_text(self) -> str:
        return dimension_text(self.sample.dimension, self.angle)


def is_angle(unit: Unit) -> bool:
    return unit.name in ("deg", "rad")


def is_compound_angle(unit: Unit) -> bool:
    return ("deg" in unit.name or "rad" in unit.name) and not is_angle(unit)


def dimension_text(dimension: Dimension, angle: float | None = 0) -> str:
    powers = zip(("force", "length", "time", "angle"), (*dimension, angle), strict=True)
    return "·".join(base if power == 1 else f"{base}^{power:g}" for base, power in powers if power) or "a bare number"


def constant(number: Const) -> Term:
    return Term(lambda values: number, number, None if number is expr.PI else int(is_angle(number.unit)))


def variable(name: str, kind: Kind) -> Term:
    return Term(lambda values: values[name], Var(name, 1.0, kind), int(is_angle(kind.mks)), name)


def apply(name: str, *terms: Term) -> Term:
    """An operator or a function of `terms`, or Unreadable."""
    first, last = terms[0], terms[-1]
    if name == "neg" and isinstance(first.sample, Const) and not first.sample.text:
        return constant(Const(-first.sample.magnitude, first.sample.unit))
    if name == "^" and last.is_constant and abs(last.sample.value) > LARGEST_EXPONENT:
        raise Unreadable(f"an exponent is at most {LARGEST_EXPONENT}")
    if name == "^" and not last.is_constant and (first.sample.dimension != DIMENSIONLESS or first.angle):
        raise Unreadable("a value with a unit needs a constant exponent; see number_in")
    stacks = name not in ("+", "-", "*", "neg")
    return _combined(OPERATORS.get(name) or FUNCTIONS[name], terms, _angle(name, terms), stacks)


def empirical(name: str, term: Term, unit: Unit) -> Term:
    if name == "read_as":
        _require_bare(term)
    elif not term.name:
        raise Unreadable(f"{name} takes the name of an input or a step; make a step of this first")
    elif term.sample.dimension != unit.dimension or bool(term.angle) != is_angle(unit):
        raise Unreadable(f"{term.name} is {term.unit_text}, and cannot be expressed in {unit.label}")
    angle = int(name != "number_in" and is_angle(unit))
    return _combined(lambda operand: EMPIRICAL[name](operand, unit), [term], angle, True)


def require_alike(terms: Sequence[Term]) -> float | None:
    """The power of angle that terms to be added or compared share."""
    firm = [term for term in terms if not term.is_zero]
    angles = {term.angle for term in firm if term.angle is not None}
    units = " and ".join(dict.fromkeys(term.unit_text for term in firm))
    if len({term.sample.dimension for term in firm}) > 1:
        raise Unreadable(f"the units do not agree: {units}")
    if len(angles) > 1:
        raise Unreadable(f"the units do not agree: {units}; {_ANGLE_ADVICE}")
    return angles.pop() if angles else None


def _require_bare(term: Term) -> None:
    if term.sample.dimension != DIMENSIONLESS or term.angle:
        raise Unreadable(f"wanted a bare number, and found {term.unit_text}")


def _angle(name: str, terms: Sequence[Term]) -> float | None:
    first, last = terms[0], terms[-1]
    if name in ("+", "-", "min", "max", "abs", "neg"):
        return require_alike(terms)
    if name in ("*", "/"):
        if not (first.angle or last.angle):
            return None if None in (first.angle, last.angle) else 0
        left, right = (1 if term.angle is None else term.angle for term in terms)  # θ·π/180 is no angle
        return left + right if name == "*" else left - right
    if name == "sqrt":
        return first.angle and first.angle / 2
    if name in ("sin", "cos", "tan"):
        if first.sample.dimension != DIMENSIONLESS or first.angle not in (1, None):
            raise Unreadable(f"{name} takes an angle, and found {first.unit_text}; {_ANGLE_ADVICE}")
        return 0
    _require_bare(last)
    if name == "^":
        return first.angle and first.angle * last.sample.value
    return int(name in ("asin", "acos", "atan"))


def _combined(function: Callable[..., Expr], terms: Sequence[Term], angle: float | None, stacks: bool) -> Term:
    try:
        sample = function(*(term.sample for term in terms))
    except (DimensionError, Undefined) as error:
        raise Unreadable(str(error)) from None
    if not all(term.is_constant for term in terms):
        stand_in = Unit("", "", 1.0, sample.dimension)
        sample = Var("", 1.0, Kind("", stand_in, stand_in))
    return Term(
        lambda values: function(*(term.build(values) for term in terms)),
        sample,
        angle if sample.dimension == DIMENSIONLESS else 0,  # an arc's length is r·θ
        height=max(term.height for term in terms) + stacks,
    )
