from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Annotated

from calcdoc.codes.common.drift import drift_plot
from calcdoc.codes.common.given_drifts import given_drifts
from calcdoc.codes.common.inputs import StoreyHeight
from calcdoc.codes.common.storeys import Storey, storey_column
from calcdoc.sheet import Choice, Column, Expr, Prose, Quantity, Rows, Sheet, Status, Var, calculation, column, maximum
from calcdoc.sheet.figures import Axis
from calcdoc.sheet.kinds import NUMBER, PERIOD, SIZE

from . import ACTIONS, NTC, Edition, read, site
from .site import Lines
from .systems import Behaviour, Redundancy, Regularity, System, drift_limit, structure

DISTORTIONS = "Distorsiones de entrepiso"  # a heading, after SITE and REDUCTION

COLLAPSE = {2017: "Distorsión para seguridad contra colapso", 2023: "Distorsión para seguridad de vida"}
DAMAGE = "Distorsión para limitación de daños"

_PARTITIONS = {"attached": "ligados a la estructura", "separated": "desligados o deformables"}
_GIVEN = "Distorsión del análisis"
Partitions = Annotated[str, Choice("Elementos no estructurales", _PARTITIONS)]


@dataclass(frozen=True, kw_only=True, eq=False)
class DriftedStorey(Storey):
    h: StoreyHeight
    drift: Annotated[Var | None, Quantity("γ_e", NUMBER, _GIVEN, sign="magnitude", at_most=1)] = None
    displacement: Annotated[Var | None, Quantity("u", SIZE, "Desplazamiento del nivel", sign="any")] = None


@calculation("ntc.drift", "Distorsiones de entrepiso")
def drift(
    s: Sheet,
    *,
    edition: Edition,
    Ta: site.PlateauStart,
    Tb: site.PlateauEnd,
    k: site.Decay,
    Ts: site.SitePeriod,
    system: System,
    k1: Redundancy,
    T_model: Annotated[Var, Quantity("T", PERIOD, "Periodo fundamental")],
    partitions: Partitions,
    storeys: Annotated[list[DriftedStorey], Rows("Niveles", DriftedStorey)],
    Q: Behaviour | None = None,
    regularity: Regularity,
    damping: site.Damping,
    base_displacement: Annotated[Var | None, Quantity("u_0", SIZE, "Desplazamiento de la base", sign="any")] = None,
) -> None:
    """Both drift checks in one direction, from the run with the reduced spectrum: unscaled, with no load factor.

    Every row gives its largest `drift`, or its total `displacement`.
    """
    shape = site.site_shape(s, edition, Ta, Tb, k, Ts, damping)
    Ks = site.frequent_factor(s, edition, Ts)
    built = structure(s, shape, system, k1, Q, regularity, storeys=len(storeys))

    s.heading(DISTORTIONS)
    lines, clause = Lines(s, listed=False), read(edition, "1.8", "1.7")
    [Q_prime], [R] = built.reductions(lines, [T_model], *shape.factors(lines, [T_model]))
    given, displacements = given_drifts(s, storeys, base_displacement, "γ_e", _GIVEN)
    amplified: Expr = built.Q * R
    if edition == 2023:
        amplified = s.step("load_factor", "F_c", 1.1, NUMBER, "Factor de carga", ACTIONS.source("3.4")) * built.Q * R
    collapse = s.series("drift_collapse", "γ_c", [amplified * one for one in given], NUMBER, COLLAPSE[edition], clause)
    undoing = NTC[2017].recalled() if edition == 2017 else NTC[2023].choice()
    formulas, basis = [Q_prime * R * Ks * one for one in given], "la reducción se deshace con el periodo fundamental"
    service = s.series("drift_service", "γ_s", formulas, NUMBER, DAMAGE, undoing, basis=basis)

    most = drift_limit(s, "limit_collapse", edition, system)
    value, basis = 0.002 if partitions == "attached" else 0.004, f"elementos no estructurales {_PARTITIONS[partitions]}"
    harmless = s.step("limit_service", "γ_s,lím", value, NUMBER, "Distorsión límite por daños", clause, basis=basis)
    s.table(
        DISTORTIONS,
        storey_column(storeys),
        column([storey.h for storey in storeys]),
        *displacements,
        column(given),
        column(collapse),
        _statuses("Colapso" if edition == 2017 else "Seguridad de vida", collapse, most),
        column(service),
        _statuses("Daños", service, harmless),
        marked=max(range(len(given)), key=lambda n: given[n].value),
    )
    largest = s.step("drift_collapse_max", "γ_c,máx", maximum(*collapse), NUMBER, f"{COLLAPSE[edition]}, la mayor")
    if s.check(largest <= most, COLLAPSE[edition], clause) and edition == 2017 and 1.1 * largest > most:
        s.warn(Prose("Con el factor de carga de $1.1$, que la edición 2017 no menciona, $γ_c$ excedería su límite."))
    largest = s.step("drift_service_max", "γ_s,máx", maximum(*service), NUMBER, f"{DAMAGE}, la mayor")
    s.check(largest <= harmless, DAMAGE, clause)
    _draw(s, storeys, COLLAPSE[edition], collapse, most)
    _draw(s, storeys, DAMAGE, service, harmless)

    if displacements:
        s.lacks("Distorsiones modales", "restar desplazamientos de una combinación modal puede subestimarlas")
    s.not_checked("Efectos de segundo orden", Prose("el análisis debe incluirlos donde $γ_c$ pase de $0.08$ $V$/$W$"))
    if edition == 2023:
        s.not_checked("Distorsión para ocupación inmediata")
    s.not_checked("Separación de edificios colindantes")


def _statuses(header: str, drifts: Sequence[Var], limit: Var) -> Column:
    return Column(header, [Status("pass" if one <= limit else "fail") for one in drifts])


def _draw(s: Sheet, storeys: Sequence[Storey], name: str, drifts: list[Var], limit: Var) -> None:
    axis = Axis("Distorsión de entrepiso", NUMBER)
    s.figure(lambda: replace(drift_plot(storeys, {"Distorsión": drifts}, limit), caption=name, x=axis))
