"""What a step says: symbol = formula = numbers = result, without the parts that would only repeat."""

from collections import defaultdict
from collections.abc import Container
from typing import TypeGuard

from .digits import FIGURES, Style, figures_to_retype
from .expr import Const, Expr, NumberOf, Operation, ReadAs, Var
from .notation import Row, Word, is_too_long_to_substitute, substituted, symbol, symbolic, value_text
from .prose import Prose, joined
from .record import Check, Record, Series, Step, Symbol, Table


def formula_row(step: Step, style: Style) -> Row | None:
    return None if step.formula is None else symbolic(step.formula, style)


def numbers_row(step: Step, style: Style) -> Row | None:
    if step.formula is None or is_too_long_to_substitute(step.formula):
        return None
    return substituted(step.formula, style, figures_to_retype(step.formula, step.result, style.system))


def _is_choice(node: Expr | None) -> TypeGuard[Operation]:
    return isinstance(node, Operation) and node.operator in ("mín", "máx")


def terms_row(step: Step, style: Style) -> Row | None:
    """A minimum or a maximum with each of its terms evaluated, so that the one that governs shows."""
    if not _is_choice(step.formula):
        return None

    def evaluated(node: Expr) -> Expr:
        if _is_choice(node):
            return Operation(node.operator, tuple(map(evaluated, node.operands)), node.dimension)
        return node if isinstance(node, Var) else Var("", node.value, step.result.kind)

    def is_plain(node: Expr) -> bool:
        return all(map(is_plain, node.operands)) if _is_choice(node) else isinstance(node, Var | Const)

    if is_plain(step.formula) or is_too_long_to_substitute(step.formula):
        return None
    return substituted(evaluated(step.formula), style, FIGURES)


def members(step: Step, style: Style) -> list[Row]:
    """The sides of the step's chain of equalities."""
    left, result = symbol(step.result.symbol, step.result.index), value_text(step.result, style)
    is_zero = isinstance(step.formula, Const) and not step.formula.value
    middle = [formula_row(step, style), None if isinstance(step.formula, Var) else numbers_row(step, style)]
    middle.append(terms_row(step, style))
    said = [left, (Word(result),)]
    rows = [row for n, row in enumerate(middle) if row and row not in said and row not in middle[:n] and not is_zero]
    return [left, *rows, (Word(result, bold=True),)]


def unit_note(step: Step) -> Prose | None:
    """The units that an empirical formula assumes."""
    if step.formula is None:
        return None
    taken = {(node.variable.symbol, node.unit.label): 1 for node in _bare_numbers(step.formula, [])}
    if not taken:
        return None
    result = f"; resultado en {step.formula.unit.label}" if isinstance(step.formula, ReadAs) else ""
    units = [Prose("{symbol} en {unit}", symbol=Symbol(spelling), unit=label) for spelling, label in taken]
    return joined([joined(units, ", "), result], "")


def _bare_numbers(node: Expr, found: list[NumberOf]) -> list[NumberOf]:
    if isinstance(node, Operation):
        for operand in node.operands:
            _bare_numbers(operand, found)
    elif isinstance(node, ReadAs):
        _bare_numbers(node.number, found)
    elif isinstance(node, NumberOf):
        found.append(node)
    return found


def governing_values(record: Record) -> set[Var]:
    """Those that a check compares, that a minimum or a maximum takes, or that stand in a table's marked row."""
    found: list[object] = []
    for entry in record.entries:
        if isinstance(entry, Check) and entry.comparison is not None:
            found += (entry.comparison.left, entry.comparison.right)
        elif isinstance(entry, Step) and _is_choice(entry.formula):
            found += (term for term in entry.formula.operands if term.value == entry.result.value)
        elif isinstance(entry, Table) and entry.marked is not None:
            found += (column.cells[entry.marked] for column in entry.columns)
    return {one for one in found if isinstance(one, Var)}


def worked_rows(series: Series, governing: Container[Var]) -> list[Step]:
    """Of each distinct formula in a series, a row that governs; among equals, that with the largest result."""
    by_shape: dict[Row | None, list[Step]] = defaultdict(list)
    for step in series.steps:
        by_shape[symbolic(step.formula, Style(), "i") if step.formula else None].append(step)
    chosen = (max(like, key=lambda one: (one.result in governing, abs(one.result.value))) for like in by_shape.values())
    return sorted(chosen, key=lambda step: step.result.index or 0)
