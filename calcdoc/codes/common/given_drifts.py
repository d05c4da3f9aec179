"""Storey drifts as an analysis gives them: ratios, or the floors' displacements."""

from collections.abc import Sequence
from typing import Protocol

from calcdoc.sheet import Column, Expr, Sheet, Var, column, refuse
from calcdoc.sheet.kinds import NUMBER

BY_DIFFERENCE = (
    "Las derivas son diferencias de desplazamientos. Si estos provienen de una combinación modal, pueden quedar algo "
    "subestimadas."
)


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
    relative = relative_displacements(storeys, base)
    if not relative:
        return list(s.output("drift_elastic", tuple(storey.drift for storey in storeys if storey.drift))), []
    formulas = [x / storey.h for x, storey in zip(relative, storeys, strict=True)]
    ratios = s.series("drift_elastic", symbol, formulas, NUMBER, description)
    return ratios, [column([storey.displacement for storey in storeys])]


def relative_displacements(storeys: Sequence[Displaced], base: Var | None) -> list[Expr]:
    """How far each floor moves from the one below. Empty if every storey gives its ratio."""
    ratios = [storey.drift for storey in storeys if storey.drift]
    if len(ratios) == len(storeys):
        return []
    u = [storey.displacement for storey in storeys if storey.displacement]
    if ratios or len(u) < len(storeys):
        name = "displacement" if u and not ratios else "drift"
        row = next(n for n, storey in enumerate(storeys, 1) if not getattr(storey, name))
        refuse(f"storeys[{row}].{name}", "missing; give every storey its drift, or every storey its displacement")
    return [abs(top - bottom if bottom else top) for top, bottom in zip(u, [base, *u], strict=False)]
