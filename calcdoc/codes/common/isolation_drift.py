"""Storey drifts above the isolators."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Any

from calcdoc.sheet import Choice, Column, Expr, Quantity, Rows, Sheet, Status, Var, column, maximum, refuse, total
from calcdoc.sheet.errors import Unreadable
from calcdoc.sheet.fields import Place, Scalar
from calcdoc.sheet.kinds import NUMBER, SIZE

from .checks import DRIFT
from .drift import drift_plot
from .inputs import StoreyHeight
from .isolation_rules import Rules
from .isolation_scaling import DYNAMIC
from .storeys import Storey, storey_column, storey_names

FEWEST_RECORDS = 7

_PROCEDURES = {"static": "estático", **DYNAMIC}
_DRIFT = Quantity("δ_a", NUMBER, "Deriva del análisis", sign="magnitude", at_most=1)
_PEAK = Quantity("δ_reg", NUMBER, "Deriva máxima de un registro", sign="magnitude", at_most=1)


class Peaks(Scalar):
    """A drift, or a list with the peak of each record. Either way it is read as a list."""

    description = _DRIFT.description

    def wanted(self) -> str:
        return f"{_DRIFT.wanted()}; or a list of them, one for each of {FEWEST_RECORDS} or more records"

    def parse(self, raw: Any, place: Place) -> list[Var]:
        if not isinstance(raw, list | tuple) and getattr(raw, "ndim", 0) != 1:
            return [_DRIFT.parse(raw, place)]
        if len(raw) < FEWEST_RECORDS:
            raise Unreadable("it has too few records")
        return [_PEAK.parse(peak, place.row(number)) for number, peak in enumerate(raw, 1)]

    def shown(self, value: list[Var]) -> Var:
        return value[0]


@dataclass(frozen=True, kw_only=True, eq=False)
class DriftedStorey(Storey):
    drift: Annotated[list[Var] | None, Peaks()] = None
    h: StoreyHeight | None = None
    displacement: Annotated[Var | None, Quantity("u", SIZE, "Desplazamiento del nivel", sign="any")] = None


Procedure = Annotated[str, Choice("Análisis", _PROCEDURES)]
DriftedStoreys = Annotated[list[DriftedStorey], Rows("Niveles sobre el de base", DriftedStorey)]
BaseDisplacement = Annotated[Var, Quantity("u_0", SIZE, "Desplazamiento del nivel de base", sign="any")]


def check_drifts(
    s: Sheet,
    rules: Rules,
    procedure: str,
    storeys: Sequence[DriftedStorey],
    base: Var | None,
    factor: Var | None,
    other_limit: Var | None = None,
) -> Var:
    """Checks the drifts, times `factor` if their forces were reduced. Returns the largest.

    The table and the plot show `other_limit` if it is stricter; the caller checks it.
    """
    clause = rules.static_drift if procedure == "static" else rules.dynamic_drift
    basis = f"análisis {_PROCEDURES[procedure]}"
    limit = s.step(
        "drift_limit", "δ_lím", rules.drift_limits[procedure], NUMBER, "Deriva admisible", clause, basis=basis
    )
    below = [base, *(storey.displacement for storey in storeys[:-1])]
    formulas = [_formula(procedure, number, *pair) for number, pair in enumerate(zip(storeys, below, strict=True), 1)]
    given = [formula for formula in formulas if isinstance(formula, Var)]
    columns = []
    shown = other_limit if other_limit and other_limit < limit else limit
    if differenced := not all(storey.drift for storey in storeys):
        columns += [column([storey.h for storey in storeys]), column([storey.displacement for storey in storeys])]
    if factor:
        drifts = s.series("drift", "δ", [factor * one for one in formulas], NUMBER, "Deriva de entrepiso", clause)
        columns += [column(given)] if len(given) == len(storeys) else []
    elif len(given) == len(storeys):
        drifts = list(s.output("drift", tuple(given)))
    else:
        drifts = s.series("drift", "δ", formulas, NUMBER, "Deriva de entrepiso", clause)
    _records_table(s, storeys)
    note = "Las derivas son diferencias de desplazamientos máximos, que no son simultáneos: pueden quedar subestimadas."
    s.table(
        f"Derivas de entrepiso del {basis}",
        storey_column(storeys),
        *columns,
        column(drifts),
        Column("Resultado", [Status("pass" if one <= shown else "fail") for one in drifts]),
        note=note if differenced and procedure != "static" else "",
        marked=max(range(len(drifts)), key=lambda row: drifts[row].value),
    )
    largest = s.step("drift_max", "δ_máx", maximum(*drifts), NUMBER, "Deriva mayor")
    s.check(largest <= limit, DRIFT, clause)
    s.figure(lambda: drift_plot(storeys, {"Deriva": drifts}, shown))
    return largest


def _formula(procedure: str, number: int, storey: DriftedStorey, below: Var | None) -> Expr:
    if peaks := storey.drift:
        if len(peaks) == 1:
            return peaks[0]
        if procedure != "time_history":
            refuse(f"storeys[{number}].drift", "found a list; only procedure: time_history has records")
        return total(peaks) / len(peaks)
    if not storey.displacement or not storey.h:
        refuse(
            f"storeys[{number}].{'h' if storey.displacement else 'drift'}", "missing; give drift, or h and displacement"
        )
    if not below and number > 1:
        refuse(f"storeys[{number - 1}].displacement", "missing; the drift of the storey above needs it")
    return abs(storey.displacement - below if below else storey.displacement) / storey.h


def _records_table(s: Sheet, storeys: Sequence[DriftedStorey]) -> None:
    named = zip(storey_names(storeys), storeys, strict=True)
    rows = [(name, storey.drift) for name, storey in named if storey.drift and len(storey.drift) > 1]
    if not rows:
        return
    if len({len(peaks) for _, peaks in rows}) > 1:
        refuse("storeys", "every list in drift must have the same number of records")
    s.table(
        "Deriva máxima con cada registro",
        Column("Nivel", [name for name, _ in rows]),
        *(Column(f"Reg. {n + 1}", [peaks[n] for _, peaks in rows]) for n in range(len(rows[0][1]))),
    )
