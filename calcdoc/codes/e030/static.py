from collections.abc import Sequence
from typing import Annotated

from calcdoc.codes.common.storeys import WeighedStorey, distribute, storey_column
from calcdoc.sheet import (
    Const,
    Flag,
    NumberOf,
    Prose,
    Quantity,
    ReadAs,
    Rows,
    Sheet,
    Var,
    calculation,
    column,
    maximum,
    minimum,
    refuse,
    total,
)
from calcdoc.sheet.kinds import FORCE, LENGTH, MOMENT, NUMBER, PERIOD, SECOND, M

from . import Edition, cite
from .category import Category, SitePeriod, UseFactor, check_site_period, use_factor
from .limits import check_system, static_method
from .site import SITE, ShearVelocity, Soil, Zone, site_parameters
from .systems import (
    REDUCTION,
    SYSTEMS,
    BasicReduction,
    Earthquake,
    HeightFactor,
    PlanFactor,
    System,
    is_regular,
    reduction_factor,
    system_table,
)
from .weight import LoadedStorey, weigh

# Headings, after SITE and REDUCTION.
WEIGHT = "Peso sísmico"
BASE_SHEAR = "Período y cortante basal"
DISTRIBUTION = "Distribución en altura"
TORSION = "Excentricidad accidental"
LIMITS = "Límites del sistema y del método"

# Topics that are not checked here.
ACCIDENTAL_TORSION = "Torsión accidental"
BOTH_DIRECTIONS = "Acción simultánea de ambas direcciones"


@calculation("e030.static", "Análisis estático")
def static(
    s: Sheet,
    *,
    edition: Edition,
    zone: Zone,
    soil: Soil,
    Vs30: ShearVelocity | None = None,
    Ts: SitePeriod | None = None,
    category: Category | None = None,
    U: UseFactor | None = None,
    system: System | None = None,
    R0: BasicReduction | None = None,
    Ia: HeightFactor,
    Ip: PlanFactor,
    earthquake: Earthquake,
    storeys: Annotated[list[LoadedStorey], Rows("Niveles", LoadedStorey)],
    CT: Annotated[Var | None, Quantity("C_T", NUMBER, "Coeficiente del período", at_least=35, at_most=60)] = None,
    T_model: Annotated[Var | None, Quantity("T_modelo", PERIOD, "Período del modelo")] = None,
    light_roof: Annotated[bool | None, Flag("Edificación de cobertura liviana")] = None,
    B: Annotated[Var | None, Quantity("B", LENGTH, "Dimensión de la planta, transversal al sismo")] = None,
) -> None:
    """The base shear and storey forces in one direction. The top row is the roof; for tanks give W."""
    s.heading(SITE)
    site = site_parameters(s, edition, zone, soil, Vs30)
    U = use_factor(s, edition, zone, category, U)
    check_site_period(s, edition, zone, category, U, site, Ts)

    s.heading(REDUCTION)
    if system:
        system_table(s, edition, system)
    R = reduction_factor(s, edition, system, R0, Ia, Ip, earthquake)

    s.heading(WEIGHT)
    weighed = weigh(s, edition, category, storeys)
    W = s.step("W", "P", total([storey.W for storey in weighed]), FORCE, "Peso sísmico de la edificación")

    s.heading(BASE_SHEAR)
    hn = s.step("hn", "h_n", total([storey.h for storey in storeys]), LENGTH, "Altura de la edificación")
    T = _period(s, edition, system, hn, CT, T_model)
    if T_model and (T > site.Tp or T > Const(0.5, SECOND)):  # below both, a shorter period changes no force
        detail = "si el modelo omite la rigidez de tabiques no aislados, su período debe venir afectado por $0.85$"
        s.not_checked("Rigidez de los tabiques en el período", Prose(detail))
    formula, conditions = site.C(T)
    clause = cite(edition, "14", "18")
    C = s.step("C", "C", formula, NUMBER, "Factor de amplificación sísmica", clause, when=conditions)
    moderate = earthquake == "moderate"
    C_R = s.step(
        "C_R",
        "C_R",
        maximum(C / R, Const(0.11) / 2 if moderate else 0.11),
        NUMBER,
        Prose("Cociente $C$/$R$, con su mínimo"),
        cite(edition, "28.2.2", "34.2"),
        basis="el mínimo del sismo moderado es la mitad" if moderate else "",
    )
    V = s.step("V", "V", site.Z * U * site.S * C_R * W, FORCE, "Cortante basal", cite(edition, "28.2.1", "34.1"))

    s.heading(DISTRIBUTION)
    clause, short = cite(edition, "28.3", "35"), T <= Const(0.5, SECOND)
    formula = Const(1) if short else minimum(0.75 + 0.5 * NumberOf(T, SECOND), 2)
    k = s.step("k", "k", formula, NUMBER, "Exponente de la distribución", clause, when=short)
    F = distribute(s, weighed, V, k, clause)
    if B:
        s.heading(TORSION)
        _torsion(s, edition, weighed, F, B)
    else:
        s.lacks(ACCIDENTAL_TORSION, "falta la dimensión de la planta")
    if edition == 2026:
        s.not_checked(BOTH_DIRECTIONS, "las fuerzas de diseño deben sumar el 100 % de una y el 30 % de la otra")

    s.heading(LIMITS)
    static_method(s, edition, zone, system, is_regular(Ia, Ip), hn)
    if system:
        check_system(s, edition, zone, category, system, len(storeys), bool(light_roof))


def _period(s: Sheet, edition: int, system: str | None, hn: Var, CT: Var | None, T_model: Var | None) -> Var:
    description = "Período fundamental"
    if T_model:
        return s.step("T", "T", T_model, PERIOD, description, cite(edition, "28.4", "36"))
    clause, row = cite(edition, "28.4.1", "36.1"), SYSTEMS[edition][system] if system else None
    if not CT:
        if not row or not row.CT:
            refuse("T_model", "missing; give it, or CT: the code has no CT for this structure")
        CT = s.step("CT", "C_T", row.CT, NUMBER, "Coeficiente del período", clause, basis=row.name)
    elif row and row.CT and CT < row.CT:
        s.warn(Prose(f"$C_T$ = {{CT}} alarga el período: la norma da ${row.CT}$ para este sistema.", CT=CT))
    return s.step("T", "T", ReadAs(NumberOf(hn, M) / CT, SECOND), PERIOD, description, clause)


def _torsion(s: Sheet, edition: int, storeys: Sequence[WeighedStorey], F: Sequence[Var], B: Var) -> None:
    clause = cite(edition, "28.5", "37")
    e = s.step("e", "e", 0.05 * B, LENGTH, "Excentricidad accidental", clause)
    Mt = s.series("Mt", "M_t", [force * e for force in F], MOMENT, "Momento torsor accidental", clause)
    note = "Se aplican en el centro de masas de cada nivel, en uno y otro sentido."
    s.table("Momentos torsores accidentales", storey_column(storeys), column(F), column(Mt), note=note)
