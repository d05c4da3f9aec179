"""The types of Tables A.3-6 and A.3-7, and the tests of those that an analysis reveals."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.storeys import Storey, storey_column, storey_names
from calcdoc.sheet import Choice, Clause, Expr, Many, Quantity, Sheet, Var, column, maximum, refuse
from calcdoc.sheet.kinds import FORCE, NUMBER, STIFFNESS

from . import NSR

PLAN = {
    "1aP": ("Irregularidad torsional", 0.9),
    "1bP": ("Irregularidad torsional extrema", 0.8),
    "2P": ("Retrocesos excesivos en las esquinas", 0.9),
    "3P": ("Discontinuidades en el diafragma", 0.9),
    "4P": ("Desplazamiento del plano de acción", 0.8),
    "5P": ("Sistemas no paralelos", 0.9),
}
HEIGHT = {
    "1aA": ("Piso flexible", 0.9),
    "1bA": ("Piso flexible extremo", 0.8),
    "2A": ("Distribución de las masas", 0.9),
    "3A": ("Irregularidad geométrica", 0.9),
    "4A": ("Desplazamiento dentro del plano de acción", 0.8),
    "5aA": ("Piso débil", 0.9),
    "5bA": ("Piso débil extremo", 0.8),
}
PLAN_TABLE, HEIGHT_TABLE = NSR.text("Tabla A.3-6"), NSR.text("Tabla A.3-7")

Types = Annotated[
    list[str],
    Many("Tipos de irregularidad", Choice("Tipo", {key: key for key in PLAN | HEIGHT}), may_be_empty=True, spaced=True),
]


@dataclass(frozen=True, kw_only=True, eq=False)
class TestedStorey(Storey):
    W: Annotated[Var | None, Quantity("W", FORCE, "Peso del nivel")] = None
    stiffness: Annotated[Var | None, Quantity("K", STIFFNESS, "Rigidez lateral del piso")] = None
    strength: Annotated[Var | None, Quantity("V_R", FORCE, "Resistencia lateral del piso")] = None
    drift_max: Annotated[Var | None, Quantity("Δ_máx", NUMBER, "Deriva mayor de los dos extremos")] = None
    drift_avg: Annotated[Var | None, Quantity("Δ_prom", NUMBER, "Deriva promedio de los dos extremos")] = None


@dataclass(frozen=True, slots=True)
class _Ratio:
    """A ratio for each storey that has one, and the limits beyond which it gives each type, mildest first."""

    name: str
    symbol: str
    description: str
    formulas: Sequence[Expr | None]
    limits: dict[str, float]
    clause: Clause
    least_governs: bool = False


def run_tests(s: Sheet, storeys: Sequence[TestedStorey], axis: str = "") -> tuple[set[str], set[str]]:
    """The types found, and those that every storey had the data to rule out. Masses are not tested again along Y."""
    table, along = "storeys_y" if axis == "Y" else "storeys", f" en {axis}" if axis else ""
    for row, storey in enumerate(storeys, 1):
        if bool(storey.drift_max) != bool(storey.drift_avg):
            missing = "drift_avg" if storey.drift_max else "drift_max"
            refuse(f"{table}[{row}].{missing}", "missing; drift_max and drift_avg go together")
        if storey.drift_max and storey.drift_avg and storey.drift_max < storey.drift_avg:
            refuse(storey.drift_max, "it is less than drift_avg")
    W, K, V = ([getattr(storey, name) for storey in storeys] for name in ("W", "stiffness", "strength"))
    ends, means = [storey.drift_max for storey in storeys], [storey.drift_avg for storey in storeys]
    twist = [end / mean if end and mean else None for end, mean in zip(ends, means, strict=True)]
    torsion = _Ratio(
        "torsion_ratio_max", "r_t", "Deriva mayor entre la promedio", twist, {"1aP": 1.2, "1bP": 1.4}, PLAN_TABLE
    )
    description, limits = "Rigidez entre la del piso superior", {"1aA": 0.7, "1bA": 0.6}
    soft = _Ratio("stiffness_ratio_min", "r_K", description, _over_next(K), limits, HEIGHT_TABLE, True)
    description, limits = "Rigidez entre el promedio de los tres pisos superiores", {"1aA": 0.8, "1bA": 0.7}
    soft_mean = _Ratio("stiffness_ratio_3_min", "r_K3", description, _over_three(K), limits, HEIGHT_TABLE, True)
    mass = _Ratio(
        "mass_ratio_max", "r_m", "Relación de masas con un piso contiguo", _over_adjacent(W), {"2A": 1.5}, HEIGHT_TABLE
    )
    description, limits = "Resistencia entre la del piso superior", {"5aA": 0.8, "5bA": 0.65}
    weak = _Ratio("strength_ratio_min", "r_V", description, _over_next(V), limits, HEIGHT_TABLE, True)

    found, tested = set[str](), set[str]()
    for topic, lacking, data, ratios in (
        ("Irregularidad torsional", "las derivas de los extremos", [ends, means], [torsion]),
        ("Piso flexible", "las rigideces", [K], [soft, soft_mean]),
        ("Distribución de las masas", "los pesos", [W], [mass]),
        ("Piso débil", "las resistencias", [V], [weak]),
    ):
        if ratios[0] is mass and axis == "Y":
            tested |= set(mass.limits)
            continue
        topic += "" if ratios[0] is mass else along
        if storeys and all(data[0]):
            tested |= set(ratios[0].limits)
        else:
            s.lacks(topic, f"faltan {lacking} de {'algunos' if any(data[0]) else 'los'} pisos")
        if ratios := [ratio for ratio in ratios if any(ratio.formulas)]:
            s.heading(topic)
            cells = [[Var(r.symbol, x.value, NUMBER) if x else None for x in r.formulas] for r in ratios]
            note = "Se exceptúa la cubierta más liviana que el piso de abajo." if ratios[0] is mass else ""
            s.table(f"{topic}: relaciones por piso", storey_column(storeys), *map(column, (*data, *cells)), note=note)
            found |= {name for ratio in ratios for name in _classify(s, ratio, storey_names(storeys), axis)}
            if ratios[0] is soft:
                s.finding("Promedio de las rigideces", "Solo se compara donde hay tres pisos encima", NSR.choice())
    return found, tested


def _classify(s: Sheet, ratio: _Ratio, names: Sequence[str], axis: str) -> list[str]:
    rows = [(formula, name) for formula, name in zip(ratio.formulas, names, strict=True) if formula]
    formula, place = (min if ratio.least_governs else max)(rows, key=lambda row: row[0].value)
    basis, suffix = f"nivel {place}, el más desfavorable", "_y" if axis == "Y" else ""
    r = s.step(ratio.name + suffix, ratio.symbol, formula, NUMBER, ratio.description, ratio.clause, basis=basis)
    tests = {name: r < limit if ratio.least_governs else r > limit for name, limit in ratio.limits.items()}
    worst = [name for name, beyond in tests.items() if beyond][-1:]
    conclusion = f"Se presenta el tipo {worst[0]}" if worst else "No se presenta"
    s.finding("Irregularidad", conclusion, ratio.clause, when=tests[worst[0]] if worst else next(iter(tests.values())))
    return worst


def _over_next(values: Sequence[Var | None]) -> list[Expr | None]:
    return [one / above if one and above else None for one, above in zip(values, [*values[1:], None], strict=False)]


def _over_three(values: Sequence[Var | None]) -> list[Expr | None]:
    ratios: list[Expr | None] = []
    for row, one in enumerate(values):
        above = [value for value in values[row + 1 : row + 4] if value]
        ratios.append(one / ((above[0] + above[1] + above[2]) / 3) if one and len(above) == 3 else None)
    return ratios


def _over_adjacent(W: Sequence[Var | None]) -> list[Expr | None]:
    """The floor under the roof is not compared with it: a light roof is exempt, and a heavy one has its own row."""
    ratios: list[Expr | None] = []
    for row, one in enumerate(W):
        adjacent = [W[n] for n in (row - 1, row + 1) if 0 <= n < len(W) - 1]
        found = [one / other for other in adjacent if one and other]
        ratios.append(maximum(*found) if len(found) > 1 else found[0] if found else None)
    return ratios
