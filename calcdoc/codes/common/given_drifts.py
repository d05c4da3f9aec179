"""Storey drifts as an analysis gives them: ratios, or the floors' displacements."""

from collections.abc import Sequence
from typing import Protocol

from calcdoc.sheet import Column, Expr, Sheet, Var, column, refuse
from calcdoc.sheet.kinds import NUMBER


class Displaced(Protocol):
    @property
    def h(self) -> Var: ...
    @property
    def drift(self) -> Var | None: ...
    @property
    def displacement(self) -> Var | None: ...


def given_drifts(
    s: Sheet, storeys: Sequence[Displaced], base: Var | None, symbol: str, description: str
) -> tuple[list[Var], list[Column]]:
    """Each storey's ratio and, if it came from displacements, their column. Given both, the ratio is taken."""
    ratios = [storey.drift for storey in storeys if storey.drift]
    if len(ratios) == len(storeys):
        return list(s.output("drift_elastic", tuple(ratios))), []
    u = [storey.displacement for storey in storeys if storey.displacement]
    if ratios or len(u) < len(storeys):
        name = "displacement" if u and not ratios else "drift"
        row = next(n for n, storey in enumerate(storeys, 1) if not getattr(storey, name))
        refuse(f"storeys[{row}].{name}", "missing; give every storey its drift, or every storey its displacement")
    relative: list[Expr] = [top - bottom if bottom else top for top, bottom in zip(u, [base, *u], strict=False)]
    formulas = [abs(x) / storey.h for x, storey in zip(relative, storeys, strict=True)]
    return s.series("drift_elastic", symbol, formulas, NUMBER, description), [column(u)]
