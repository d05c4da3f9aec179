"""A record as plain data, for JSON and for Python callers."""

from collections.abc import Callable, Hashable
from functools import lru_cache
from typing import Any

from .digits import Style
from .expr import Comparison, Const, Expr, NumberOf, Operation, ReadAs, Var
from .lines import formula_row, numbers_row
from .notation import Row, comparison_numbers, comparison_symbols, plain, symbol, value_text
from .prose import plain_words
from .record import Check, Given, NotChecked, Record, Step, Value

_MOST_TEXTS = 10_000
_TEXTS: dict[Hashable, str] = {}


def to_dict(record: Record, style: Style) -> dict[str, Any]:
    return {
        "calc": record.calc,
        "inputs": {given.name: _input(given, style) for given in record.inputs},
        "values": {name: value_entry(value, style) for name, value in record.values.items()},
        "steps": [_step(step, style) for step in record.steps],
        "checks": [_check(check, style) for check in record.checks],
        "not_checked": [not_checked_text(item, style) for item in record.not_checked],
        "warnings": [plain_words(warning, style) for warning in record.warnings],
        "verdict": record.verdict,
    }


def not_checked_text(item: NotChecked, style: Style) -> str:
    return f"{item.topic}: {plain_words(item.detail, style)}" if item.detail else item.topic


def value_entry(value: Value, style: Style) -> dict[str, Any]:
    if isinstance(value, Var):
        unit = value.kind.unit(style.system)
        if unit.name == "percent":
            return {"value": value.value, "unit": ""}
        return {"value": value.value / unit.factor, "unit": unit.name}
    if isinstance(value, tuple):
        entries = [value_entry(item, style) for item in value]
        return {"value": [entry["value"] for entry in entries], "unit": entries[0]["unit"] if entries else ""}
    return {"value": str(value) if isinstance(value, str) else value, "unit": ""}


def _input(given: Given, style: Style) -> dict[str, Any]:
    origin = str(given.origin) if given.origin else None
    return {**value_entry(given.shown, style), "origin": origin, "assumed": given.assumed}


def _step(step: Step, style: Style) -> dict[str, Any]:
    formula, numbers = _written(step, style)
    return {
        "name": step.name,
        "row": step.result.index,
        "description": plain_words(step.description, style),
        "symbol": _symbol(step.result.symbol, step.result.index),
        "formula": formula,
        "substitution": numbers,
        "result": value_text(step.result, style),
        "conditions": [_comparison(condition, style) for condition in step.conditions],
        "clause": str(step.clause or ""),
        "standing": step.clause.standing.value if step.clause else None,
    }


@lru_cache(maxsize=2048)
def _symbol(spelling: str, index: int | None) -> str:
    return plain(symbol(spelling, index))


def _written(step: Step, style: Style) -> tuple[str | None, str | None]:
    """Like members repeat every formula and most substitutions, which take far longer to write than to recognise."""
    if step.formula is None:
        return None, None
    shape: list[Hashable] = [style.system, style.decimal]
    values: list[Hashable] = [step.result.value, step.result.kind.unit(style.system).factor]
    _describe(step.formula, style, shape, values)
    key = tuple(shape)
    return (
        _remembered(key, lambda: formula_row(step, style)),
        _remembered((key, *values), lambda: numbers_row(step, style)),
    )


def _describe(node: Expr, style: Style, shape: list[Hashable], values: list[Hashable]) -> None:
    """All that decides how a formula is written, in symbols and in numbers."""
    if isinstance(node, Var):
        shape += (Var, node.symbol, node.index)
        unit = node.kind.unit(style.system)
        values += (node.value, node.typed, unit.label, unit.factor)
    elif isinstance(node, Operation):
        shape += (node.operator, len(node.operands))
        for operand in node.operands:
            _describe(operand, style, shape, values)
    elif isinstance(node, Const):
        shape += (Const, node.value, node.text, node.unit.label, node.unit.factor)
    elif isinstance(node, NumberOf | ReadAs):
        shape += (type(node).__name__, node.unit.label, node.unit.factor)
        _describe(node.variable if isinstance(node, NumberOf) else node.number, style, shape, values)
    else:
        raise TypeError(f"cannot write {node!r}")


def _remembered(key: Hashable, write: Callable[[], Row | None]) -> str | None:
    if (text := _TEXTS.get(key)) is None:
        if len(_TEXTS) >= _MOST_TEXTS:
            _TEXTS.clear()
        text = _TEXTS[key] = plain(write() or ())
    return text or None


def _check(check: Check, style: Style) -> dict[str, Any]:
    return {
        "name": check.name,
        "clause": str(check.clause or ""),
        "standing": check.clause.standing.value if check.clause else None,
        "condition": plain_words(check.remark, style)
        if check.comparison is None
        else _comparison(check.comparison, style),
        "ratio": check.ratio,
        "status": "pass" if check.passed else "fail",
    }


def _comparison(comparison: Comparison, style: Style) -> str:
    return f"{plain(comparison_symbols(comparison, style))}: {plain(comparison_numbers(comparison, style))}"
