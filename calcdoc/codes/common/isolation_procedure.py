"""Which analysis an isolated building may have. These are findings: no outcome fails the design."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calcdoc.sheet import (
    Choice,
    Column,
    Comparison,
    Const,
    Count,
    Flag,
    Prose,
    Quantity,
    Row,
    Rows,
    Sheet,
    Var,
    Words,
    column,
    listing,
    maximum,
    minimum,
    refuse,
    row_numbers,
)
from calcdoc.sheet.kinds import FORCE, LENGTH, NUMBER, PERCENT, PERIOD, SECOND, SIZE, STIFFNESS

from .isolation import least_restoring_force
from .isolation_rules import (
    BOUNDS,
    Bound,
    EffectiveDamping,
    EffectivePeriod,
    EffectiveStiffness,
    Rules,
    TotalDisplacement,
)

PROCEDURE = "Procedimiento de análisis"  # a heading
LONGEST_PERIOD, MOST_DAMPING, MOST_STOREYS = Const(5, SECOND), Const(30, PERCENT.mks), 4

_TITLES = (
    "Sitio",
    "Período efectivo",
    "Altura de la superestructura",
    "Amortiguamiento efectivo",
    "Separación de los períodos",
    "Regularidad",
    "Sistema de aisladores",
)
_FOR_SPECTRAL = (1, 2, 3, 4, 6)


@dataclass(frozen=True, kw_only=True, eq=False)
class BoundResult(Row):
    bound: Bound
    direction: Annotated[str | None, Choice("Dirección", {"X": "X", "Y": "Y"})] = None
    TM: EffectivePeriod
    beta_M: EffectiveDamping
    kM: EffectiveStiffness | None = None
    kM_20: Annotated[Var | None, Quantity("k_20", STIFFNESS, "Rigidez efectiva al 20 % del desplazamiento")] = None
    F_restoring: Annotated[Var | None, Quantity("F_r", FORCE, "Fuerza de restitución", sign="nonnegative")] = None
    DTM: TotalDisplacement | None = None

    @property
    def label(self) -> str:
        return BOUNDS[self.bound].capitalize() + (f", {self.direction}" if self.direction else "")


Results = Annotated[list[BoundResult], Rows("Resultados de cada límite", BoundResult, key=("bound", "direction"))]
StoreysAbove = Annotated[Var, Count("N", "Pisos sobre el nivel de base")]
HeightAbove = Annotated[Var, Quantity("h_n", LENGTH, "Altura sobre el nivel de base")]
Regular = Annotated[bool, Flag("Superestructura regular")]


@dataclass(frozen=True, slots=True)
class Condition:
    met: bool | None  # None without the data
    tests: Sequence[Comparison] = ()
    remark: Words = ""


def tested(*tests: Comparison) -> Condition:
    return Condition(all(tests), tests)


def height_condition(rules: Rules, n_storeys: Var, hn: Var) -> Condition:
    return tested(n_storeys <= MOST_STOREYS, hn <= rules.most_height)


def regularity_condition(regular: bool) -> Condition:
    return Condition(regular, remark=f"la superestructura se trata como {'regular' if regular else 'irregular'}")


def report(s: Sheet, rules: Rules, number: int, condition: Condition) -> bool | None:
    outcome = {True: "se satisface", False: "no se satisface", None: "no consta"}[condition.met]
    reasons = [test for test in condition.tests if bool(test) == condition.met]
    template = "{outcome} ({remark})" if reasons else "{outcome}; {remark}"  # "porque ..." follows the reasons
    words = Prose(template, outcome=outcome, remark=condition.remark) if condition.remark else outcome
    s.finding(f"Condición {number}. {_TITLES[number - 1]}", words, rules.conditions[number - 1], when=reasons)
    return condition.met


def refuse_lone_bound(bounds: Sequence[BoundResult]) -> None:
    for direction in dict.fromkeys(row.direction for row in bounds):
        if not {"lower", "upper"} <= {row.bound for row in bounds if row.direction == direction}:
            refuse("bounds", f"give both the lower and the upper bound{f' in {direction}' if direction else ''}")


def choose_procedure(
    s: Sheet,
    rules: Rules,
    bounds: Sequence[BoundResult],
    *,
    site: Condition,
    height: Condition,
    regular: bool,
    Tfb: Var,
    W: Var | None,
    D_capacity: Var | None,
    barred: str = "",
) -> None:
    """Outputs `static_allowed`, `spectral_allowed` and `time_history_required`. `barred` says why neither is."""
    refuse_lone_bound(bounds)
    columns = [[getattr(row, name) for row in bounds] for name in ("TM", "beta_M", "kM", "kM_20", "F_restoring", "DTM")]
    s.table(
        "Resultados que deciden el procedimiento",
        row_numbers(len(bounds)),
        Column("Propiedades", [row.label for row in bounds]),
        *(column(cells) for cells in columns if any(cells)),
    )
    periods = [row.TM for row in bounds]
    longest = s.step("TM_max", "T_M,máx", maximum(*periods), PERIOD, "Mayor período efectivo")
    shortest = s.step("TM_min", "T_M,mín", minimum(*periods), PERIOD, "Menor período efectivo")
    separated = s.step("TM_least", "T_sep", 3 * Tfb, PERIOD, "Triple del período con base fija", rules.conditions[4])
    beta = s.step("beta_max", "β_M,máx", maximum(*(row.beta_M for row in bounds)), PERCENT, "Mayor amortiguamiento")
    conditions = (
        site,
        tested(longest <= LONGEST_PERIOD),
        height,
        tested(beta <= MOST_DAMPING),
        tested(shortest > separated),
        regularity_condition(regular),
        _system_condition(s, rules, bounds, W, D_capacity),
    )
    met = {number: report(s, rules, number, one) for number, one in enumerate(conditions, 1)}
    s.output("conditions_unmet", tuple(number for number in met if not met[number]))
    for name, title, needed in (
        ("static_allowed", "Procedimiento estático", tuple(met)),
        ("spectral_allowed", "Análisis modal espectral", _FOR_SPECTRAL),
    ):
        unmet = [str(number) for number in needed if not met[number]]
        allowed = s.output(name, not unmet and not barred)
        reason = barred or f"por {'la condición' if len(unmet) == 1 else 'las condiciones'} {listing(unmet)}"
        s.finding(title, "se admite" if allowed else f"no se admite por sí solo, {reason}", rules.procedure)
    s.output("time_history_required", not allowed)
    conclusion = "es opcional" if allowed else "es obligatorio; los resultados estáticos quedan como mínimos"
    s.finding("Análisis tiempo-historia", conclusion, rules.procedure)


def _system_condition(
    s: Sheet, rules: Rules, bounds: Sequence[BoundResult], W: Var | None, D_capacity: Var | None
) -> Condition:
    tests, missing = [], []
    if len(ratios := [row.kM / row.kM_20 for row in bounds if row.kM and row.kM_20]) == len(bounds):
        description = "Menor razón entre las rigideces al desplazamiento máximo y a su 20 %"
        ratio = s.step("stiffness_ratio", "r_k", minimum(*ratios), NUMBER, description, rules.conditions[6])
        tests.append(ratio > Const(1 / 3, text="1/3"))
    else:
        missing.append("la rigidez al 20 % del desplazamiento")
    if W and len(forces := [row.F_restoring for row in bounds if row.F_restoring]) == len(bounds):
        least = s.step("F_restoring", "F_r", minimum(*forces), FORCE, "Menor fuerza de restitución")
        tests.append(least >= least_restoring_force(s, rules, W))
    else:
        missing.append("la fuerza de restitución")
    if D_capacity and len(totals := [row.DTM for row in bounds if row.DTM]) == len(bounds):
        tests.append(s.step("DTM", "D_TM", maximum(*totals), SIZE, "Mayor desplazamiento total") <= D_capacity)
    else:
        missing.append("la capacidad de desplazamiento")
    if not missing:
        return tested(*tests)
    return Condition(None if all(tests) else False, tests, f"faltan datos para comprobar {listing(missing)}")
