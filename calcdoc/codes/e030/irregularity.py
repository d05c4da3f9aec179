from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated

from calcdoc.codes.common.inputs import StoreyHeight
from calcdoc.codes.common.storeys import Storey, storey_column, storey_names
from calcdoc.sheet import (
    Choice,
    Column,
    Comparison,
    Const,
    Expr,
    Flag,
    Many,
    Prose,
    Quantity,
    Rows,
    Sheet,
    Var,
    calculation,
    column,
    listing,
    maximum,
    minimum,
    refuse,
    total,
)
from calcdoc.sheet.kinds import FORCE, LENGTH, NUMBER, PERCENT, STIFFNESS

from . import E030, Edition
from .category import Category
from .irregularities import IRREGULARITIES, Outcome, check_restrictions, least_factor, table_of
from .site import Zone
from .systems import System, reduction_factor, tabulated_drift_limit
from .weight import LevelWeight

# Headings.
IN_HEIGHT, IN_PLAN = "Irregularidades en altura", "Irregularidades en planta"
RESULT, RESTRICTIONS = "Resultado en esta dirección", "Restricciones"

_ON_DRAWINGS = (
    "vertical_geometry",
    "discontinuity",
    "extreme_discontinuity",
    "reentrant_corners",
    "diaphragm",
    "non_parallel",
)

Declared = Annotated[
    list[str],
    Many(
        "Irregularidades que se ven en los planos",
        Choice("Irregularidad", {key: one.name for key, one in IRREGULARITIES.items()}),
        may_be_empty=True,
    ),
]
OpeningRatio = Annotated[
    Var, Quantity("r_ab", PERCENT, "Aberturas del diafragma, sobre su área bruta", sign="nonnegative", at_most=1)
]
NetSectionRatio = Annotated[
    Var, Quantity("r_neta", PERCENT, "Menor sección neta del diafragma, sobre la total", at_most=1)
]


@dataclass(frozen=True, kw_only=True, eq=False)
class TestedStorey(Storey):
    h: StoreyHeight
    W: LevelWeight
    stiffness: Annotated[Var | None, Quantity("K", STIFFNESS, "Rigidez lateral")] = None
    V: Annotated[Var | None, Quantity("V", FORCE, "Cortante de entrepiso")] = None
    drift: Annotated[Var | None, Quantity("δ_e", NUMBER, "Deriva elástica del centro de masas", at_most=1)] = None
    strength: Annotated[Var | None, Quantity("V_R", FORCE, "Resistencia a cortante del entrepiso")] = None
    drift_max: Annotated[Var | None, Quantity("δ_máx", NUMBER, "Mayor deriva inelástica de borde", at_most=1)] = None
    drift_avg: Annotated[Var | None, Quantity("δ_prom", NUMBER, "Promedio de las derivas de borde", at_most=1)] = None


@calculation("e030.irregularity", "Irregularidades estructurales")
def irregularity(
    s: Sheet,
    *,
    edition: Edition,
    zone: Zone,
    category: Category,
    system: System,
    storeys: Annotated[list[TestedStorey], Rows("Niveles", TestedStorey)],
    opening_ratio: OpeningRatio | None = None,
    net_section_ratio: NetSectionRatio | None = None,
    declared: Declared | None = None,
    drift_factor: Annotated[
        Var | None, Quantity("f_d", NUMBER, "Factor que hace inelásticas las derivas de borde", at_least=1)
    ] = None,
    stiffness_unknown: Annotated[bool | None, Flag("No se conoce la rigidez de los entrepisos")] = None,
) -> None:
    """Ia, Ip and R from one direction. Give no basements. `declared: []` states that the drawings show none.

    The edge drifts are inelastic, or elastic if `drift_factor` is given.
    """
    s.heading(IN_HEIGHT)
    outcomes = (
        ({} if stiffness_unknown else stiffness_outcomes(s, edition, storeys))
        | strength_outcomes(s, edition, storeys)
        | _mass(s, edition, storeys)
    )
    Ia = least_factor(s, edition, _with_declared(outcomes, declared), in_plan=False)

    s.heading(IN_PLAN)
    outcomes |= _torsion(s, edition, system, storeys, drift_factor)
    outcomes |= _diaphragm(s, edition, opening_ratio, net_section_ratio)
    outcomes = _with_declared(outcomes, declared)
    Ip = least_factor(s, edition, outcomes, in_plan=True)
    if untested := [one.name for key, one in IRREGULARITIES.items() if key not in outcomes]:
        s.lacks("Irregularidades sin datos", listing(untested))

    s.heading(RESULT)
    reduction_factor(s, edition, system, None, Ia, Ip)
    s.note(Prose("La edificación toma el menor $I_a$ y el menor $I_p$ de sus dos direcciones."))

    s.heading(RESTRICTIONS)
    height = total([storey.h for storey in storeys])
    if category == "C" and zone == 2:  # elsewhere it decides nothing
        hn = s.step("hn", "h_n", height, LENGTH, "Altura de la edificación")
    else:
        hn = s.output("hn", Var("h_n", height.value, LENGTH))
    check_restrictions(s, edition, zone, category, outcomes, len(storeys), hn)
    s.output("found", tuple(key for key in IRREGULARITIES if key in outcomes and outcomes[key].exists))


def _with_declared(outcomes: dict[str, Outcome], declared: list[str] | None) -> dict[str, Outcome]:
    if declared is None:
        return outcomes
    absent = dict.fromkeys(_ON_DRAWINGS, Outcome(False, "declaración del proyectista"))
    present = {key: Outcome(True, "declaración del proyectista") for key in IRREGULARITIES if key in declared}
    return absent | outcomes | present


def _judge(s: Sheet, edition: int, key: str, *tests: Comparison) -> dict[str, Outcome]:
    """The irregularity exists if any of its tests holds."""
    one, exists = IRREGULARITIES[key], any(tests)
    reasons = [test for test in tests if test] or tests
    s.finding(one.name.capitalize(), "existe" if exists else "no existe", table_of(edition, one.in_plan), when=reasons)
    return {key: Outcome(exists, "cálculo")}


def _inapplicable(reason: str, *keys: str) -> dict[str, Outcome]:
    return dict.fromkeys(keys, Outcome(False, reason))


def _every(storeys: Sequence[TestedStorey], name: str) -> list[Var]:
    """A column that every storey has, or none."""
    values = [getattr(storey, name) for storey in storeys]
    if any(values) and not all(values):
        refuse(f"storeys[{values.index(None) + 1}].{name}", "missing; other storeys give it")
    return [value for value in values if value]


def _least(ratios: Sequence[Var]) -> Expr:
    return minimum(*ratios) if len(ratios) > 1 else ratios[0]


def _padded(values: Sequence[Var], storeys: Sequence[Storey]) -> Column:
    return column([*values, *[None] * (len(storeys) - len(values))])


def stiffness_outcomes(s: Sheet, edition: int, storeys: Sequence[TestedStorey]) -> dict[str, Outcome]:
    clause = table_of(edition, in_plan=False)
    formulas: list[Expr] = []
    for number, storey in enumerate(storeys, 1):
        if storey.stiffness:
            formulas.append(storey.stiffness)
        elif storey.V and storey.drift:
            formulas.append(storey.V / (storey.drift * storey.h))
        else:
            lacking = "drift" if storey.V else "V" if storey.drift else "stiffness"
            refuse(f"storeys[{number}].{lacking}", "missing; give either stiffness, or V and drift")
    if all(storey.stiffness for storey in storeys):
        K, data = list(s.output("K", tuple(_every(storeys, "stiffness")))), []
    else:
        K = s.series("K", "K", formulas, STIFFNESS, "Rigidez lateral del entrepiso", clause)
        data = [column([getattr(storey, name) for storey in storeys]) for name in ("h", "V", "drift")]
    if len(K) == 1:
        s.output("stiffness_ratio", ())
        s.output("stiffness_ratio_3", ())
        return _inapplicable("un solo piso", "soft_storey", "extreme_soft_storey")

    formulas = [below / above for below, above in pairwise(K)]
    ratios = s.series("stiffness_ratio", "r_K", formulas, NUMBER, "Rigidez respecto del entrepiso superior", clause)
    least = s.step("stiffness_ratio_min", "r_K,mín", _least(ratios), NUMBER, "Menor razón de rigidez")
    soft, extreme, columns = [least < 0.7], [least < 0.6], [column(K), _padded(ratios, storeys)]
    if formulas := [K[n] / ((K[n + 1] + K[n + 2] + K[n + 3]) / 3) for n in range(len(K) - 3)]:
        description, basis = "Rigidez respecto del promedio de los tres superiores", "donde hay tres entrepisos encima"
        ratios = s.series(
            "stiffness_ratio_3", "r_K3", formulas, NUMBER, description, E030[edition].choice(), basis=basis
        )
        least = s.step("stiffness_ratio_3_min", "r_K3,mín", _least(ratios), NUMBER, "Menor razón con el promedio")
        soft.append(least < 0.8)
        extreme.append(least < 0.7)
        columns.append(_padded(ratios, storeys))
    else:
        s.output("stiffness_ratio_3", ())
    s.table("Rigidez lateral de los entrepisos", storey_column(storeys), *data, *columns)
    return _judge(s, edition, "soft_storey", *soft) | _judge(s, edition, "extreme_soft_storey", *extreme)


def strength_outcomes(s: Sheet, edition: int, storeys: Sequence[TestedStorey]) -> dict[str, Outcome]:
    strengths = _every(storeys, "strength")
    if len(storeys) == 1:
        s.output("strength_ratio", ())
        return _inapplicable("un solo piso", "weak_storey", "extreme_weak_storey")
    if not strengths:
        return {}
    formulas, clause = [below / above for below, above in pairwise(strengths)], table_of(edition, in_plan=False)
    ratios = s.series("strength_ratio", "r_V", formulas, NUMBER, "Resistencia respecto del entrepiso superior", clause)
    least = s.step("strength_ratio_min", "r_V,mín", _least(ratios), NUMBER, "Menor razón de resistencia")
    s.table("Resistencia de los entrepisos", storey_column(storeys), column(strengths), _padded(ratios, storeys))
    return _judge(s, edition, "weak_storey", least < 0.8) | _judge(s, edition, "extreme_weak_storey", least < 0.65)


def _mass(s: Sheet, edition: int, storeys: Sequence[TestedStorey]) -> dict[str, Outcome]:
    weights = [storey.W for storey in storeys]
    formulas = [maximum(below / above, above / below) for below, above in pairwise(weights[:-1])]
    if not formulas:
        return _inapplicable("no se aplica a la azotea", "mass")
    description, clause = "Razón entre los pesos de niveles adyacentes", table_of(edition, in_plan=False)
    ratios = s.series("mass_ratio", "r_P", formulas, NUMBER, description, clause, basis="sin la azotea")
    greatest = maximum(*ratios) if len(ratios) > 1 else ratios[0]
    largest = s.step("mass_ratio_max", "r_P,máx", greatest, NUMBER, "Mayor razón de pesos")
    s.table("Peso de los niveles", storey_column(storeys), column(weights), _padded(ratios, storeys))
    return _judge(s, edition, "mass", largest > 1.5)


def _torsion(
    s: Sheet, edition: int, system: str, storeys: Sequence[TestedStorey], factor: Var | None
) -> dict[str, Outcome]:
    edges, means = _every(storeys, "drift_max"), _every(storeys, "drift_avg")
    if not edges and not means:
        return {}
    if not edges or not means:
        refuse(f"storeys[1].{'drift_avg' if edges else 'drift_max'}", "missing; drift_max and drift_avg go together")
    for edge, mean in zip(edges, means, strict=True):
        if edge < mean:
            refuse(edge, "the larger edge drift cannot be less than the mean of both, drift_avg")
    if factor:
        edges = s.series(
            "edge_drift", "δ_máx", [factor * _elastic(one) for one in edges], NUMBER, "Mayor deriva inelástica de borde"
        )
        means = s.series(
            "mean_drift",
            "δ_prom",
            [factor * _elastic(one) for one in means],
            NUMBER,
            "Promedio de las derivas de borde",
        )
    clause, limit = table_of(edition, in_plan=True), tabulated_drift_limit(s, edition, system)
    threshold = s.step("torsion_drift", "δ_t", 0.5 * limit, NUMBER, "Deriva desde la que se evalúa la torsión", clause)
    formulas = [edge / mean for edge, mean in zip(edges, means, strict=True)]
    ratios = s.series("torsion_ratio", "r_t", formulas, NUMBER, "Deriva del borde respecto del promedio", clause)
    applies = [bool(edge > threshold) for edge in edges]
    s.table(
        "Torsión de los entrepisos",
        storey_column(storeys),
        *map(column, (edges, means, ratios)),
        Column(Prose("¿$δ_máx$ > $δ_t$?"), ["Sí" if one else "No" for one in applies]),
        note="El criterio vale para diafragmas rígidos, con la excentricidad accidental incluida.",
    )
    rows = [row for row, one in enumerate(applies) if one]
    if not rows:
        largest = max(edges, key=lambda edge: edge.value)
        s.finding(
            "Irregularidad torsional", "no se evalúa, por lo pequeño de las derivas", clause, when=largest > threshold
        )
        return _inapplicable("derivas pequeñas", "torsion", "extreme_torsion")
    row = max(rows, key=lambda row: ratios[row].value)
    basis, description = f"nivel {storey_names(storeys)[row]}", "Mayor razón de torsión entre las que se evalúan"
    largest = s.step(
        "torsion_ratio_max", "r_t,máx", ratios[row], NUMBER, description, E030[edition].choice(), basis=basis
    )
    return _judge(s, edition, "torsion", largest > 1.3) | _judge(s, edition, "extreme_torsion", largest > 1.5)


def _elastic(drift: Var) -> Var:
    return Var(f"{drift.symbol},e", drift.value, NUMBER, index=drift.index, source=drift, typed=drift.typed)


def _diaphragm(s: Sheet, edition: int, openings: Var | None, net_section: Var | None) -> dict[str, Outcome]:
    tests = [openings > Const(50, PERCENT.mks)] if openings else []
    tests += [net_section < Const(25 if edition == 2018 else 50, PERCENT.mks)] if net_section else []
    if len(tests) == 1 and not any(tests):
        s.lacks(
            "Discontinuidad del diafragma", f"falta {'su sección neta' if openings else 'el área de sus aberturas'}"
        )
    return _judge(s, edition, "diaphragm", *tests) if tests else {}
