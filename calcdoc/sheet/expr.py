"""The expression tree. One tree gives a formula's value, its symbols and its substituted numbers."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from .errors import Origin, Undefined
from .kinds import KGF_CM2, Kind
from .units import DIMENSIONLESS, ONE, Dimension, Unit

TOLERANCE = 1e-9  # relative; absorbs unit conversion, so that 35 cm <= 0.35 m holds

Operand: TypeAlias = "Expr | float"
Relation = Literal["≤", "≥", "<", ">"]


class DimensionError(TypeError):
    """A formula that adds or compares unlike quantities: a mistake of its author, not of the user."""


class Expr:
    """A node, with its value in SI."""

    __slots__ = ("dimension", "value")
    value: float
    dimension: Dimension

    def __add__(self, other: Operand) -> Expr:
        return Operation("+", *alike(self, other))

    def __radd__(self, other: float) -> Expr:
        return Operation("+", *alike(other, self))

    def __sub__(self, other: Operand) -> Expr:
        return Operation("−", *alike(self, other))

    def __rsub__(self, other: float) -> Expr:
        return Operation("−", *alike(other, self))

    def __mul__(self, other: Operand) -> Expr:
        other = as_expr(other)
        return Operation("·", (self, other), _combine(self.dimension, other.dimension, 1))

    def __rmul__(self, other: float) -> Expr:
        return Operation("·", (Const(other), self), self.dimension)

    def __truediv__(self, other: Operand) -> Expr:
        other = as_expr(other)
        return Operation("/", (self, other), _combine(self.dimension, other.dimension, -1))

    def __rtruediv__(self, other: float) -> Expr:
        return Const(other) / self

    def __pow__(self, other: Operand) -> Expr:
        other = as_expr(other)
        if other.dimension != DIMENSIONLESS:
            raise DimensionError("an exponent has no unit")
        return Operation("^", (self, other), _combine(DIMENSIONLESS, self.dimension, other.value))

    def __rpow__(self, other: float) -> Expr:
        return Const(other) ** self

    def __neg__(self) -> Expr:
        return Operation("neg", (self,), self.dimension)

    def __abs__(self) -> Expr:
        return Operation("abs", (self,), self.dimension)

    def __le__(self, other: Operand) -> Comparison:
        return _compare(self, "≤", other)

    def __ge__(self, other: Operand) -> Comparison:
        return _compare(self, "≥", other)

    def __lt__(self, other: Operand) -> Comparison:
        return _compare(self, "<", other)

    def __gt__(self, other: Operand) -> Comparison:
        return _compare(self, ">", other)

    def __bool__(self) -> bool:
        return True  # so that `optional or default` means what it says, even for a zero

    def recompute(self, read: Callable[[Var], float]) -> float:
        """The value that results when each variable takes `read(variable)`."""
        return self.value

    def walk(self) -> Iterator[Expr]:
        yield self


class Const(Expr):
    """A number that a code prints, in the unit that it prints."""

    __slots__ = ("magnitude", "text", "unit")

    def __init__(self, magnitude: float, unit: Unit = ONE, text: str = "") -> None:
        self.magnitude, self.unit, self.text = magnitude, unit, text
        self.value, self.dimension = magnitude * unit.factor, unit.dimension


class Var(Expr):
    """A named value: an input or the result of a step."""

    __slots__ = ("assumed", "callout", "field", "index", "kind", "source", "symbol", "typed")

    def __init__(
        self,
        symbol: str,
        value: float,
        kind: Kind,
        *,
        index: int | None = None,
        field: str = "",
        source: Origin | Var | None = None,
        typed: bool = False,
        assumed: bool = False,
        callout: str = "",
    ) -> None:
        if not math.isfinite(value):
            raise Undefined(f"{symbol} is not a finite number")
        self.symbol, self.value, self.kind, self.dimension = symbol, value, kind, kind.dimension
        self.index = index  # its row, from 1, in a list
        self.field = field  # its path among the inputs, for messages
        self.source = source  # the line where it was typed, or the value that was handed in as this input
        self.typed = typed  # given rather than computed: all its digits are printed
        self.assumed = assumed
        self.callout = callout  # such as 4#5, where a steel area was typed so

    @property
    def first(self) -> Var:
        """This value where it first appeared: as typed, or as the result of a step."""
        return self.source.first if isinstance(self.source, Var) else self

    @property
    def origin(self) -> Origin | None:
        source = self.first.source
        return source if isinstance(source, Origin) else None

    def recompute(self, read: Callable[[Var], float]) -> float:
        return read(self)

    def __repr__(self) -> str:
        return f"<{self.symbol} = {self.value / self.kind.mks.factor:.6g} {self.kind.mks.label}>"


def renamed(variable: Var, symbol: str) -> Var:
    """The same value, still tied to its origin, under another symbol and without a row number."""
    typed, assumed = variable.typed, variable.assumed
    return Var(
        symbol, variable.value, variable.kind, field=variable.field, source=variable, typed=typed, assumed=assumed
    )


def in_row(variable: Var, row: int, symbol: str = "") -> Var:
    """The same value, still tied to its origin, under the number of its row in another table."""
    symbol, typed, assumed = symbol or variable.symbol, variable.typed, variable.assumed
    return Var(symbol, variable.value, variable.kind, index=row, source=variable, typed=typed, assumed=assumed)


def _floor(x: float) -> float:
    return math.floor(x + abs(x) * TOLERANCE)


def _without_residue(function: Callable[[float], float]) -> Callable[[float], float]:
    """So that cos 90° is zero, and tan 90° a division by it."""
    return lambda angle: 0.0 if abs(value := function(angle)) < 1e-15 * min(abs(angle), 100) else value


_sin, _cos = _without_residue(math.sin), _without_residue(math.cos)

_APPLY: dict[str, Callable[..., float]] = {
    "+": lambda a, b: 0.0 if math.isclose(a, -b, rel_tol=1e-13) else a + b,  # no residue of unit conversion
    "−": lambda a, b: 0.0 if math.isclose(a, b, rel_tol=1e-13) else a - b,
    "·": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "^": math.pow,
    "neg": lambda a: -a,
    "abs": abs,
    "sqrt": math.sqrt,
    "floor": _floor,
    "sum": lambda *terms: math.fsum(terms),
    "mín": lambda *terms: min(terms),
    "máx": lambda *terms: max(terms),
    "sen": _sin,
    "cos": _cos,
    "tan": lambda angle: _sin(angle) / _cos(angle),
    "arcsen": math.asin,
    "arccos": math.acos,
    "arctan": math.atan,
    "exp": math.exp,
    "ln": math.log,
}


class Operation(Expr):
    __slots__ = ("operands", "operator")

    def __init__(self, operator: str, operands: tuple[Expr, ...], dimension: Dimension) -> None:
        self.operator, self.operands, self.dimension = operator, operands, dimension
        self.value = self._apply([operand.value for operand in operands])

    def _apply(self, values: list[float]) -> float:
        try:
            value = _APPLY[self.operator](*values)
        except ZeroDivisionError:
            raise Undefined(f"division by zero{self._culprits()}") from None
        except ValueError:
            if self.operator in ("arcsen", "arccos"):
                raise Undefined(f"a sine or cosine beyond one{self._culprits()}") from None
            raise Undefined(f"root or logarithm of a negative number{self._culprits()}") from None
        except OverflowError:
            value = math.inf
        if not math.isfinite(value):
            raise Undefined(f"a number too large to hold{self._culprits()}")
        return value

    def _culprits(self) -> str:
        operands = self.operands[1:] if self.operator == "/" else self.operands
        names = {node.field or node.symbol: 1 for tree in operands for node in tree.walk() if isinstance(node, Var)}
        return f", from {', '.join(names)}" if names else ""

    def recompute(self, read: Callable[[Var], float]) -> float:
        return self._apply([operand.recompute(read) for operand in self.operands])

    def walk(self) -> Iterator[Expr]:
        yield self
        for operand in self.operands:
            yield from operand.walk()


class NumberOf(Expr):
    """In an empirical formula, the bare number of a variable in the unit that the formula's constant assumes."""

    __slots__ = ("unit", "variable")

    def __init__(self, variable: Var, unit: Unit) -> None:
        if variable.dimension != unit.dimension:
            raise DimensionError(f"{variable.symbol} cannot be expressed in {unit.label}")
        self.variable, self.unit = variable, unit
        self.value, self.dimension = variable.value / unit.factor, DIMENSIONLESS

    def recompute(self, read: Callable[[Var], float]) -> float:
        return read(Var("", self.value, _BARE, typed=self.variable.typed))

    def walk(self) -> Iterator[Expr]:
        yield self
        yield self.variable


class ReadAs(Expr):
    """In an empirical formula, a bare number read in the unit that the formula's constant gives it."""

    __slots__ = ("number", "unit")

    def __init__(self, number: Expr, unit: Unit) -> None:
        if number.dimension != DIMENSIONLESS:
            raise DimensionError("only a bare number can be read in a unit")
        self.number, self.unit = number, unit
        self.value, self.dimension = number.value * unit.factor, unit.dimension

    def recompute(self, read: Callable[[Var], float]) -> float:
        return self.number.recompute(read) * self.unit.factor

    def walk(self) -> Iterator[Expr]:
        yield self
        yield from self.number.walk()


_BARE = Kind("a number", ONE, ONE)
_OPPOSITE: dict[Relation, Relation] = {"≤": ">", "≥": "<", "<": "≥", ">": "≤"}


@dataclass(frozen=True, slots=True, eq=False)
class Comparison:
    left: Expr
    relation: Relation
    right: Expr

    @property
    def tied(self) -> bool:
        return math.isclose(self.left.value, self.right.value, rel_tol=TOLERANCE)

    def __bool__(self) -> bool:
        if self.tied:
            return self.relation in "≤≥"
        return (self.left.value < self.right.value) == (self.relation in "≤<")

    def as_found(self) -> Comparison:
        """This comparison if it holds, else its opposite."""
        return self if self else Comparison(self.left, _OPPOSITE[self.relation], self.right)


def as_expr(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else Const(operand)


def alike(*operands: Operand) -> tuple[tuple[Expr, ...], Dimension]:
    """Operands that must share a dimension, and that dimension. A literal zero goes with any."""
    nodes = tuple([as_expr(operand) for operand in operands])
    dimensions = {node.dimension for node in nodes if node.value or not isinstance(node, Const)}
    if len(dimensions) > 1:
        raise DimensionError(f"unlike dimensions (force, length, time): {sorted(dimensions)}")
    return nodes, dimensions.pop() if dimensions else nodes[0].dimension


def _compare(left: Expr, relation: Relation, right: Operand) -> Comparison:
    return Comparison(left, relation, alike(left, right)[0][1])


def _combine(a: Dimension, b: Dimension, power: float) -> Dimension:
    if b == DIMENSIONLESS:
        return a
    if power in (1, -1, 2):
        return a[0] + power * b[0], a[1] + power * b[1], a[2] + power * b[2]
    return round(a[0] + power * b[0], 9), round(a[1] + power * b[1], 9), round(a[2] + power * b[2], 9)


PI = Const(math.pi, text="π")


def sqrt(x: Operand) -> Expr:
    x = as_expr(x)
    return Operation("sqrt", (x,), _combine(DIMENSIONLESS, x.dimension, 0.5))


def root(stress: Var, unit: Unit = KGF_CM2) -> Expr:
    """The √f'c of concrete codes: the root of the number in `unit`, read in `unit` again."""
    return ReadAs(sqrt(NumberOf(stress, unit)), unit)


def minimum(*operands: Operand) -> Expr:
    return Operation("mín", *alike(*operands))


def maximum(*operands: Operand) -> Expr:
    return Operation("máx", *alike(*operands))


def clamp(x: Operand, low: Operand, high: Operand) -> Expr:
    return minimum(maximum(x, low), high)


def total(terms: Sequence[Expr]) -> Expr:
    """Σ of like terms, one a row. Its symbols are those of the first term, with the row's number as i."""
    return Operation("sum", *alike(*terms)) if terms else Const(0)


def _function(name: str) -> Callable[[Operand], Expr]:
    def apply(x: Operand) -> Expr:
        x = as_expr(x)
        if x.dimension != DIMENSIONLESS:
            raise DimensionError(f"{name} takes a bare number")
        return Operation(name, (x,), DIMENSIONLESS)

    return apply


floor, sin, cos, tan, atan, exp, ln = map(_function, ("floor", "sen", "cos", "tan", "arctan", "exp", "ln"))
asin, acos = map(_function, ("arcsen", "arccos"))
