"""From an expression to its written form, free of any medium: rows, fractions, radicals, scripts and brackets."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import groupby
from typing import TypeAlias

from .digits import FIGURES, Style, figures_to_tell_apart, significant
from .expr import Comparison, Const, Expr, NumberOf, Operation, ReadAs, Var
from .units import ONE, Unit

LONGEST_SUM = 16  # a longer Σ is substituted by its value; its terms belong in a table


# Items are never changed. They are not frozen because that triples the time to make one.
@dataclass(slots=True, unsafe_hash=True)
class Word:
    text: str
    italic: bool = False
    bold: bool = False
    variable: Var | None = field(default=None, compare=False)  # whose symbol or value it is


@dataclass(slots=True, unsafe_hash=True)
class Sign:
    """An operator or a relation, with space around it. A line may break there."""

    text: str


@dataclass(slots=True, unsafe_hash=True)
class Fraction:
    top: Row
    bottom: Row


@dataclass(slots=True, unsafe_hash=True)
class Radical:
    body: Row


@dataclass(slots=True, unsafe_hash=True)
class Script:
    """An exponent of the item before it, or its subscript, which is one upright word."""

    body: Row
    raised: bool = False


@dataclass(slots=True, unsafe_hash=True)
class Fence:
    body: Row
    marks: str = "()"


Item: TypeAlias = Word | Sign | Fraction | Radical | Script | Fence
Row: TypeAlias = tuple[Item, ...]

# How tightly a written form binds.
_SUM, _PRODUCT, _MEASURE, _POWER, _ATOM = range(5)


def symbol(text: str, index: object = None, variable: Var | None = None) -> Row:
    """A symbol from its spelling: φV_n, f'_c, A_s,mín. All that follows the underscore is the subscript."""
    runs, subscript = _spelled(text)
    if index is not None:
        subscript = f"{subscript},{index}" if subscript else str(index)
    items = [Word(letters, italic, False, variable) for letters, italic in runs]
    return (*items, Script((Word(subscript, False, False, variable),))) if subscript else tuple(items)


@lru_cache(maxsize=2048)
def _spelled(text: str) -> tuple[tuple[tuple[str, bool], ...], str]:
    """The runs of italic and of upright letters, and the subscript."""
    base, _, subscript = text.partition("_")
    runs = groupby(base.replace("'", "′"), lambda character: character.isalpha() and not "Α" <= character <= "Ω")
    return tuple(("".join(run), italic) for italic, run in runs), subscript


def amount(value: float, unit: Unit, style: Style, figures: int = FIGURES, typed: bool = False) -> str:
    """An SI value as a number and its unit."""
    number = style.localize(significant(value / unit.factor, figures, typed))
    return f"{number}{'' if unit.label in ('', '°') else ' '}{unit.label}"


def value_text(variable: Var, style: Style, figures: int = FIGURES) -> str:
    return amount(variable.value, variable.kind.unit(style.system), style, figures, variable.typed)


@dataclass(frozen=True, slots=True)
class _Writer:
    style: Style
    figures: int | None  # None writes symbols
    index: str | None = None  # stands for every row number

    def row(self, node: Expr, at_least: int = _SUM, leading: bool = True) -> Row:
        """`node`, in brackets if it binds less than `at_least` or would put a sign after an operator."""
        row, binding = self._write(node)
        first = row[0]
        signed = isinstance(first, Word) and first.text.startswith("−")
        return (Fence(row),) if binding < at_least or (signed and not leading) else row

    def _write(self, node: Expr) -> tuple[Row, int]:
        match node:
            case Operation():
                return self._operation(node)
            case Var() if self.figures is None:
                return symbol(node.symbol, node.index and (self.index or node.index), node), _ATOM
            case Var() if self.figures:
                return self._number(node.value, node.kind.unit(self.style.system), self.figures, node)
            case Const(text=text) if text:
                return (Word(text),), _POWER if "/" in text else _ATOM
            case Const():
                return self._number(node.value, node.unit, 12, None)
            case NumberOf() if self.figures:
                return self._number(node.value, ONE, self.figures, node.variable)
            case NumberOf():
                return self._write(node.variable)
            case ReadAs() if self.figures:
                return (*self.row(node.number, _ATOM), Word(f" {node.unit.label}")), _MEASURE
            case ReadAs():
                return self._write(node.number)
        raise TypeError(f"cannot write {node!r}")

    def _number(self, value: float, unit: Unit, figures: int, variable: Var | None) -> tuple[Row, int]:
        binding = _MEASURE if unit.label or value < 0 else _ATOM
        text = amount(value, unit, self.style, figures, variable is not None and variable.typed)
        return (Word(text, variable=variable),), binding

    def _operation(self, node: Operation) -> tuple[Row, int]:
        first, last = node.operands[0], node.operands[-1]
        match node.operator:
            case "+":
                return (*self.row(first), Sign("+"), *self.row(last, _SUM, False)), _SUM
            case "−":
                return (*self.row(first), Sign("−"), *self.row(last, _PRODUCT, False)), _SUM
            case "·":
                return (*self.row(first, _PRODUCT), Sign("·"), *self.row(last, _PRODUCT, False)), _PRODUCT
            case "/":
                return (Fraction(self.row(first), self.row(last)),), _PRODUCT
            case "^":
                return (*self.row(first, _ATOM), Script(self.row(last), raised=True)), _POWER
            case "neg":
                return (Word("−"), *self.row(first, _PRODUCT, False)), _PRODUCT
            case "sqrt":
                return (Radical(self.row(first)),), _ATOM
            case "abs" | "floor":
                return (Fence(self.row(first), "||" if node.operator == "abs" else "⌊⌋"),), _ATOM
            case "sum":
                return self._sum(node)
        if node.operator in ("mín", "máx") and self.figures is None and self._is_column(node):
            return (Word(node.operator), Fence(replace(self, index="i").row(first))), _POWER
        return (Word(node.operator), Fence(self._joined(node, ";", True))), _POWER

    def _sum(self, node: Operation) -> tuple[Row, int]:
        first = node.operands[0]
        if self.figures is None:
            term = replace(self, index="i").row(first)
            return (Word("Σ"), *(term if isinstance(first, Var) else (Fence(term),))), _PRODUCT
        if len(node.operands) == 1:
            return self._write(first)
        return self._joined(node, "+", False), _SUM

    def _joined(self, node: Operation, sign: str, leading: bool) -> Row:
        first, *rest = node.operands
        return (*self.row(first), *(item for term in rest for item in (Sign(sign), *self.row(term, _SUM, leading))))

    def _is_column(self, node: Operation) -> bool:
        """Whether the operands are one formula over three rows or more, or over a single one."""
        generic = replace(self, index="i")
        return len(node.operands) != 2 and len({generic.row(operand) for operand in node.operands}) == 1


def symbolic(formula: Expr, style: Style, index: str | None = None) -> Row:
    return _Writer(style, None, index).row(formula)


def substituted(formula: Expr, style: Style, figures: int) -> Row:
    return _Writer(style, figures).row(formula)


def is_too_long_to_substitute(formula: Expr) -> bool:
    return isinstance(formula, Operation) and len(formula.operands) > LONGEST_SUM


def compared_values(comparison: Comparison, style: Style) -> tuple[str, str]:
    """Both sides in one unit, with enough figures to show a strict relation."""
    sides = (comparison.left, comparison.right)
    units = [side.kind.unit(style.system) for side in sides if isinstance(side, Var)]
    unit = units[0] if units else ONE
    figures = FIGURES
    if not comparison.tied and comparison.as_found().relation in "<>":
        figures = figures_to_tell_apart(*(side.value / unit.factor for side in sides))
    left, right = (amount(side.value, unit, style, figures) for side in sides)
    return left, right


def comparison_symbols(comparison: Comparison, style: Style) -> Row:
    return (*symbolic(comparison.left, style), Sign(comparison.relation), *symbolic(comparison.right, style))


def comparison_numbers(comparison: Comparison, style: Style) -> Row:
    """The numbers with the relation that they really bear."""
    left, right = (
        Word(text, variable=side if isinstance(side, Var) else None)
        for text, side in zip(compared_values(comparison, style), (comparison.left, comparison.right), strict=True)
    )
    return left, Sign(comparison.as_found().relation), right


def plain(row: Row) -> str:
    """One line of text, with the brackets that a line needs and a stacked fraction does not."""
    return "".join([item.text if type(item) is Word else _plain_item(item) for item in row])


def _plain_item(item: Item) -> str:
    match item:
        case Word():
            return item.text
        case Sign():
            return "; " if item.text == ";" else f" {item.text} "
        case Fraction():
            return f"{_grouped(item.top)} / {_grouped(item.bottom)}"
        case Radical():
            return f"√({plain(item.body)})"
        case Script(raised=True):
            text = plain(item.body)
            return f"^{text}" if text.replace(".", "").isalnum() else f"^({text})"
        case Script():
            return f"_{plain(item.body)}"
        case Fence():
            return item.marks[0] + plain(item.body) + item.marks[1]


def _grouped(row: Row) -> str:
    text = plain(row)
    return f"({text})" if text.startswith("−") or any(isinstance(item, Sign | Fraction) for item in row) else text
