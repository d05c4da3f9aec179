from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.checks import DRIFT
from calcdoc.codes.common.drift import drift_plot
from calcdoc.codes.common.given_drifts import BY_DIFFERENCE, given_drifts
from calcdoc.codes.common.inputs import StoreyHeight
from calcdoc.codes.common.storeys import Storey, storey_column
from calcdoc.sheet import (
    Column,
    Flag,
    Prose,
    Quantity,
    Rows,
    Sheet,
    Status,
    Var,
    calculation,
    column,
    maximum,
    refuse,
    total,
)
from calcdoc.sheet.kinds import NUMBER, SIZE

from . import E030, Edition, cite
from .static import BOTH_DIRECTIONS
from .systems import (
    SYSTEMS,
    Earthquake,
    HeightFactor,
    PlanFactor,
    System,
    is_regular,
    reduction_factor,
    tabulated_drift_limit,
)


@dataclass(frozen=True, kw_only=True, eq=False)
class DriftedStorey(Storey):
    h: StoreyHeight
    drift: Annotated[Var | None, Quantity("δ_e", NUMBER, "Deriva elástica", sign="magnitude", at_most=1)] = None
    displacement: Annotated[Var | None, Quantity("u_e", SIZE, "Desplazamiento elástico", sign="any")] = None


@calculation("e030.drift", "Derivas")
def drift(
    s: Sheet,
    *,
    edition: Edition,
    system: System,
    Ia: HeightFactor,
    Ip: PlanFactor,
    earthquake: Earthquake,
    storeys: Annotated[list[DriftedStorey], Rows("Niveles", DriftedStorey)],
    drift_limit: Annotated[Var | None, Quantity("δ_lím", NUMBER, "Deriva admisible del proyectista")] = None,
    irregular: Annotated[bool | None, Flag("Irregular, aunque el análisis la supuso regular")] = None,
) -> None:
    """Inelastic drifts in one direction, from the elastic run with that R: unscaled, and with no floor on C/R.

    Every row gives its `drift` or its total `displacement`. Given both, the displacement only sets `delta_u`.
    """
    R = reduction_factor(s, edition, system, None, Ia, Ip, earthquake)
    clause = cite(edition, "31.1", "50")
    regular = is_regular(Ia, Ip) and not irregular
    share, basis = (0.75, "estructura regular") if regular else (0.85, "estructura irregular")
    factor = s.step("factor", "f_d", share * R, NUMBER, "Factor de los desplazamientos elásticos", clause, basis=basis)
    limit = _limit(s, edition, system, drift_limit)

    elastic, differenced = given_drifts(s, storeys, None, "δ_e", "Deriva elástica")
    u = [storey.displacement for storey in storeys]
    drifts = s.series("drift", "δ", [factor * one for one in elastic], NUMBER, "Deriva inelástica", clause)
    s.table(
        Prose("Derivas de entrepiso, del análisis con $R$ = {R}", R=R),
        storey_column(storeys),
        column([storey.h for storey in storeys]),
        *([column(u)] if any(u) else []),
        column(elastic),
        column(drifts),
        Column("Resultado", [Status("pass" if one <= limit else "fail") for one in drifts]),
        note=BY_DIFFERENCE if differenced else "",
        marked=max(range(len(drifts)), key=lambda row: drifts[row].value),
    )
    drift_max = s.step("drift_max", "δ_máx", maximum(*drifts), NUMBER, "Deriva mayor")
    s.check(drift_max <= limit, DRIFT, cite(edition, "32", "51"))

    description = "Desplazamiento inelástico del último nivel"
    if top := storeys[-1].displacement:
        s.step("delta_u", "Δ_u", factor * abs(top), SIZE, description, clause)
    else:
        formula = total([one * storey.h for one, storey in zip(drifts, storeys, strict=True)])
        basis = "cota superior: las derivas no ocurren a la vez"
        s.step("delta_u", "Δ_u", formula, SIZE, description, E030[edition].choice(), basis=basis)
    s.figure(lambda: drift_plot(storeys, {"Deriva inelástica": drifts}, limit))
    if edition == 2026:
        s.not_checked(BOTH_DIRECTIONS, "las derivas dadas deben incluir el 100 % de una y el 30 % de la otra")


def _limit(s: Sheet, edition: int, system: str, given: Var | None) -> Var:
    if not given:
        return tabulated_drift_limit(s, edition, system)
    tabulated = SYSTEMS[edition][system].drift_limit
    if given > 2 * tabulated:
        refuse(given, f"even for industrial use it is at most twice the code's {tabulated}")
    if given > tabulated:
        text = (
            f"La deriva admisible, {{given}}, excede la de la norma, ${tabulated}$: solo se admite en uso industrial."
        )
        s.warn(Prose(text, given=given))
    return s.output("drift_limit", given)
