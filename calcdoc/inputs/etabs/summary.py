"""What an export holds, as plain data: its tables, cases, units and extremes."""

from collections.abc import Sequence
from typing import Any

from calcdoc.sheet import InputError, Problem

from .cells import ReadColumn
from .export import Export
from .rows import Drift, ExportRow, Result
from .table import Table

_NOT_MEASURED = ("step_number", "mode")


def summary(export: Export) -> dict[str, Any]:
    """Values are in the file's units, with `si` beside them; axial forces are positive in compression."""
    problems: list[Problem] = []
    for table in export.tables:
        try:
            table.contents  # noqa: B018
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    warnings = [str(warning) for table in export.tables for warning in table.warnings]
    try:
        storeys = [{"name": s.storey, "height": s.height, "elevation": s.elevation} for s in export.storeys()]
    except InputError as error:
        storeys = []
        warnings += [str(problem) for problem in error.problems if problem.origin and str(problem) not in warnings]
    return {
        "tables": [_table(table) for table in export.tables],
        "storeys": storeys,
        "skipped": [table.name for table in export.skipped],
        "warnings": warnings,
    }


def _table(table: Table) -> dict[str, Any]:
    rows = table.contents.rows
    real = [row for row in rows if not (isinstance(row, Result) and row.case.is_modal)]
    measured = [c for c in table.contents.columns if c.measure and c.field not in _NOT_MEASURED]
    return {
        "name": table.name,
        "rows": len(rows),
        "modal_rows": len(rows) - len(real),
        "sheet": table.origin.sheet,
        "layout": table.contents.generation,
        "recalled": table.recalled,
        "storeys": list(dict.fromkeys(name for row in rows if (name := getattr(row, "storey", "")))),
        "cases": _cases([row for row in rows if isinstance(row, Result)]),
        "columns": [entry for column in measured for entry in _columns(column, real, table.layout.row is Drift)],
    }


def _cases(rows: Sequence[Result]) -> list[dict[str, Any]]:
    cases: dict[str, dict[str, Any]] = {}
    for case in dict.fromkeys(row.case for row in rows):
        entry = cases.setdefault(case.name, {"name": case.name, "type": case.type, "steps": [], "concurrent": True})
        entry["concurrent"] &= case.concurrent
        if case.step and case.step not in entry["steps"]:
            entry["steps"].append(case.step)
    return list(cases.values())


def _columns(column: ReadColumn, rows: Sequence[ExportRow], of_drifts: bool) -> list[dict[str, Any]]:
    if not (of_drifts and column.field.startswith("drift")):
        return [_extremes(column.header, column, column.field, rows)]
    return [
        _extremes(f"Drift {axis.upper()}", column, "drift", [r for r in rows if axis == getattr(r, "direction", "")])
        for axis in column.field.partition("_")[2] or "xy"
    ]


def _extremes(name: str, column: ReadColumn, field: str, rows: Sequence[ExportRow]) -> dict[str, Any]:
    def entry(row: ExportRow | None) -> dict[str, Any] | None:
        if row is None:
            return None
        value = getattr(row, field)
        place = {key: getattr(row, key) for key in row.PLACE if getattr(row, key) != ""}
        return {
            "value": float(f"{value / (column.factor or 1):.12g}"),
            "si": value if column.factor else None,
            "at": place | ({"case": str(row.case)} if isinstance(row, Result) else {}),
            "line": row.origin.line,
        }

    filled = [row for row in rows if getattr(row, field) is not None]
    low, high = (pick(filled, key=lambda row: getattr(row, field), default=None) for pick in (min, max))
    return {"name": name, "unit": column.unit if column.factor else None, "min": entry(low), "max": entry(high)}
