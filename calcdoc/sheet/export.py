"""A record as plain data, for JSON and for Python callers."""

from typing import Any

from .digits import Style
from .expr import Comparison, Var
from .lines import formula_row, numbers_row
from .notation import comparison_numbers, comparison_symbols, plain, symbol, value_text
from .prose import plain_words
from .record import Check, Given, NotChecked, Record, Step, Value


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
    formula, numbers = formula_row(step, style), numbers_row(step, style)
    return {
        "name": step.name,
        "row": step.result.index,
        "description": plain_words(step.description, style),
        "symbol": plain(symbol(step.result.symbol, step.result.index)),
        "formula": formula and plain(formula),
        "substitution": numbers and plain(numbers),
        "result": value_text(step.result, style),
        "conditions": [_comparison(condition, style) for condition in step.conditions],
        "clause": str(step.clause or ""),
        "standing": step.clause.standing.value if step.clause else None,
    }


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
