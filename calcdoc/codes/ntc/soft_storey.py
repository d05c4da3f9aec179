from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.storeys import Storey, storey_column
from calcdoc.sheet import (
    Column,
    Expr,
    Flag,
    Prose,
    Quantity,
    Rows,
    Sheet,
    Status,
    Var,
    calculation,
    column,
    minimum,
    refuse,
)
from calcdoc.sheet.kinds import FORCE, NUMBER

from . import ACTIONS, NTC, EditionOr2017

_DRIFT = "Distorsión de la planta baja débil"
_DEFINITION, _PENALTY = NTC[2017].source("5.4"), NTC[2017].source("5.5")


@dataclass(frozen=True, kw_only=True, eq=False)
class ResistingStorey(Storey):
    strength: Annotated[Var, Quantity("V_R", FORCE, "Capacidad resistente del entrepiso")]
    V: Annotated[Var, Quantity("V", FORCE, "Cortante de entrepiso")]


@calculation("ntc.soft_storey", "Planta baja débil")
def soft_storey(
    s: Sheet,
    *,
    edition: EditionOr2017,
    storeys: Annotated[list[ResistingStorey], Rows("Niveles", ResistingStorey)],
    Q_prime: Annotated[Var, Quantity("Q'", NUMBER, "Factor con que se redujeron los cortantes", at_least=1)],
    drift_first: Annotated[
        Var, Quantity("γ_1", NUMBER, "Distorsión de diseño del primer entrepiso", sign="magnitude", at_most=1)
    ]
    | None = None,
    unfactored: Annotated[bool | None, Flag("Cortantes sin factor de carga")] = None,
    factor: Annotated[Var | None, Quantity("f_p", NUMBER, "Factor de escala por aplicar", at_least=1)] = None,
) -> None:
    """Whether the ground storey is weak, and its design if so. drift_first already holds Q R.

    V is factored and scaled, unless `unfactored` or ntc.scaling's pending `factor` says otherwise.
    """
    if edition != 2017:
        refuse("edition", "the 2023 rule for a weak ground storey is not covered")
    if len(storeys) < 2:
        refuse("storeys", "it needs two storeys or more")
    shears = _design_shears(s, [storey.V for storey in storeys], bool(unfactored), factor)
    formulas = [storey.strength / V for storey, V in zip(storeys, shears, strict=True)]
    ratios = s.series("ratio", "r", formulas, NUMBER, "Capacidad entre cortante de diseño", _DEFINITION)
    thresholds = [0.6 * ratio for ratio in ratios[1:]]
    weaker = [bool(ratios[0] < threshold) for threshold in thresholds]
    s.table(
        "Capacidad y cortante de diseño de cada entrepiso",
        storey_column(storeys),
        column([storey.strength for storey in storeys]),
        column(shears),
        column(ratios),
        Column(Prose("$r_1$ < $0.6$ $r$"), [None, *("sí" if one else "no" for one in weaker)]),
        Column("Resultado", [Status("pass" if ratio >= 1 else "fail") for ratio in ratios]),
    )
    least = s.step("ratio_min", "r_mín", minimum(*ratios), NUMBER, "Cociente menor")
    s.check(least >= 1, "Resistencia del entrepiso", _DEFINITION)

    second = s.step("ratio_limit", "r_lím", thresholds[0], NUMBER, "Umbral que fija el segundo entrepiso", _DEFINITION)
    rest = weaker[1:]
    weak = s.output("soft_storey", weaker[0] and (not rest or 2 * sum(rest) > len(rest)))
    conclusion = "Queda bajo el umbral" if weaker[0] else "Alcanza el umbral"
    s.finding("Planta baja frente al segundo entrepiso", conclusion, _DEFINITION, when=ratios[0] < second)
    if weaker[0] and rest:
        conclusion = f"Queda bajo el 60 % de su cociente en {sum(rest)} de {len(rest)}"
        s.finding("Planta baja frente a los entrepisos restantes", conclusion, _DEFINITION)
    s.finding("Clasificación de la planta baja", "Es débil" if weak else "No es débil", _DEFINITION)
    first, basis = storeys[0], Prose("sin la reducción por $Q'$") if weak else ""
    formula, description = shears[0] * Q_prime if weak else shears[0], "Cortante de diseño de la planta baja"
    V1 = s.step("V1_design", "V_dis", formula, FORCE, description, _PENALTY, basis=basis)
    if weak:
        s.check(V1 <= first.strength, "Resistencia de la planta baja débil", _PENALTY)
        if drift_first:
            s.check(drift_first <= 0.006, _DRIFT, _PENALTY)
        else:
            s.lacks(_DRIFT, "no se dispone de la distorsión del primer entrepiso")


def _design_shears(s: Sheet, shears: list[Var], unfactored: bool, factor: Var | None) -> list[Var]:
    if not unfactored and not factor:
        return shears
    formulas: list[Expr] = [factor * V if factor else V for V in shears]
    if unfactored:
        load_factor = s.step("load_factor", "F_c", 1.1, NUMBER, "Factor de carga", ACTIONS.source("3.4"))
        formulas = [load_factor * formula for formula in formulas]
    return s.series("Vu", "V_u", formulas, FORCE, "Cortante de diseño del entrepiso")
