from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common import isolation as system
from calcdoc.codes.common import isolation_forces as forces
from calcdoc.codes.common.isolation import Device, State
from calcdoc.codes.common.isolation_figures import LOOP, SPECTRUM, spectrum_plot, system_plot
from calcdoc.codes.common.isolation_procedure import LONGEST_PERIOD, MOST_DAMPING, MOST_STOREYS
from calcdoc.codes.common.isolation_rules import (
    GAP,
    RESTORING,
    STABILITY,
    TRAVEL,
    UPLIFT,
    Abrupt,
    Activation,
    DeviceCount,
    DisplacementCapacity,
    FarthestDevice,
    FramingDistance,
    Gap,
    NominalStiffness,
    NominalStrength,
    PeriodRatio,
    WindShear,
    YieldDisplacement,
    lacking,
    modifier,
    one_of,
    together,
)
from calcdoc.codes.common.storeys import WeighedStorey, distribute
from calcdoc.sheet import (
    Column,
    Expr,
    Flag,
    Name,
    Prose,
    Quantity,
    Row,
    Rows,
    Sheet,
    Var,
    calculation,
    column,
    maximum,
    refuse,
    row_numbers,
    total,
)
from calcdoc.sheet.kinds import FORCE, NUMBER, ORDINATE
from calcdoc.sheet.prose import joined

from . import ASCE, RULES
from . import inputs as given
from .demand import LongOrdinate, LongPeriod, ShortOrdinate, SiteSpectrum, demand

StrengthFactor = Annotated[Var, modifier("λ_Q", "Factor de modificación de la resistencia")]
StiffnessFactor = Annotated[Var, modifier("λ_k", "Factor de modificación de la rigidez")]
FixedShear = Annotated[Var, Quantity("V_s,fija", FORCE, "Cortante con base fija y el período aislado")]
DesignOrdinate = Annotated[Var, Quantity("S_a,dis", ORDINATE, "Ordenada de diseño al período del límite superior")]
LeastCoefficient = Annotated[Var, Quantity("C_s,mín", NUMBER, "Coeficiente sísmico mínimo con base fija", at_most=1)]


@dataclass(frozen=True, kw_only=True, eq=False)
class Isolator(Row):
    name: Annotated[str | None, Name("Dispositivo")] = None
    count: DeviceCount
    Qd: NominalStrength
    kd: NominalStiffness
    Dy: YieldDisplacement
    lambda_Qd: StrengthFactor | None = None
    lambda_kd: StiffnessFactor | None = None


@calculation("asce7.isolation", "Fuerza lateral equivalente del edificio aislado")
def isolation(
    s: Sheet,
    *,
    W: given.Weight,
    SM1: LongOrdinate | None = None,
    site_spectrum: SiteSpectrum | None = None,
    SMS: ShortOrdinate | None = None,
    TL: LongPeriod | None = None,
    b: given.ShortSide,
    d: given.LongSide,
    side_across: given.SideAcross | None = None,
    y: FarthestDevice,
    e: given.Eccentricity,
    PT: PeriodRatio,
    isolators: Annotated[list[Isolator], Rows("Aisladores", Isolator)],
    lambda_Qd: StrengthFactor | None = None,
    lambda_kd: StiffnessFactor | None = None,
    D_capacity: DisplacementCapacity | None = None,
    gap: Gap | None = None,
    Ws: given.WeightAbove | None = None,
    R: given.FixedReduction | None = None,
    abrupt: Abrupt,
    framing_distance: FramingDistance | None = None,
    F_activation: Activation | None = None,
    V_fixed_base: FixedShear | None = None,
    Sa_design: DesignOrdinate | None = None,
    Cs_min: LeastCoefficient | None = None,
    V_wind: WindShear | None = None,
    Tfb: given.FixedPeriod | None = None,
    storeys: given.StoreysAboveBase | None = None,
    part_of_design: Annotated[bool | None, Flag("Parte de un diseño con ambos límites")] = None,
) -> None:
    """The displacements and forces of one bound in one direction. A design needs both bounds.

    The demand is SM1 or `site_spectrum`. A row's own λ replaces the general one; Dy is used as given. A slider or a
    pendulum has Dy = 0 and `abrupt`. At the lower bound, give the upper one's `F_activation`. The fixed-base floor is
    `V_fixed_base`, or follows from `Sa_design` and any `Cs_min`. With `part_of_design` the restoring force is always
    checked, the choice of procedure is left to asce7.procedure, and the system is active when its last device yields,
    which takes no less than the sum of their yield forces.
    """
    spectrum = demand(SM1, site_spectrum, SMS, TL)
    given.refuse_heavier_part(W, Ws)
    if not together(Ws=Ws, R=R) and any((storeys, F_activation, V_fixed_base, Sa_design, Cs_min, V_wind)):
        refuse("Ws", "missing; the superstructure's forces need Ws and R")
    if storeys and not Tfb:
        refuse("Tfb", "missing; the storeys' forces need it")

    s.heading(system.DEVICES)
    devices = _devices(s, isolators, lambda_Qd, lambda_kd)

    s.heading(system.RESPONSE)
    state = system.converge(s, RULES, devices, W, spectrum)
    s.figure(lambda: system_plot(devices, state), LOOP)
    s.figure(lambda: spectrum_plot(spectrum, [Tfb, state.TM]), SPECTRUM)

    s.heading(system.TOTAL)
    given.warn_of_small_eccentricity(s, e, b, d, side_across)
    DTM = system.total_displacement(s, RULES, state.DM, y, e, PT, (b, d))
    for room, name, clause in ((D_capacity, TRAVEL, ASCE.source()), (gap, GAP, RULES.gap)):
        if room:
            s.check(DTM <= room, name, clause)
        else:
            s.lacks(name, "debe admitir el desplazamiento total")
    if Tfb:
        system.reduced_displacements(s, RULES, state, Tfb, DTM)

    s.heading(system.RECENTRING)
    restoring, least = system.restoring_force(s, RULES, state), system.least_restoring_force(s, RULES, W)
    if D_capacity or gap or part_of_design:
        s.check(restoring >= least, RESTORING, RULES.restoring)
    elif restoring < least:
        s.warn(Prose("La fuerza de restitución, {F}, no alcanza la mínima, {least}.", F=restoring, least=least))
    system.early_stiffness(s, RULES, devices, state.DM)

    s.heading(forces.SHEARS)
    Vb = forces.base_shear(s, RULES, state)
    if Ws and R:
        Ws = forces.effective_weight(s, RULES, Ws, W, framing_distance)
        shears = forces.shears_above(s, RULES, state, Vb, W, Ws, R, abrupt)
        s.heading(forces.FLOORS)
        activating = _activating(s, isolators, devices, F_activation, bool(part_of_design))
        activation = forces.activation_floor(s, RULES, shears, activating)
        s.not_checked(*forces.BREAKAWAY)
        fixed = _fixed_base(s, Ws, R, V_fixed_base, Sa_design, Cs_min)
        if missing := [name for name, floor in (("el de base fija", fixed), ("el de viento", V_wind)) if not floor]:
            s.lacks(forces.LEAST_SHEAR, lacking(missing))
        Vs = forces.design_shear(s, RULES, shears, [floor for floor in (fixed, V_wind, activation) if floor])
        s.heading(forces.DISTRIBUTION)
        forces.base_level_force(s, RULES, shears)
    if Tfb:
        k = forces.exponent(s, RULES, state.beta_M, Tfb)
        if storeys:
            distribute(s, storeys, Vs, k, RULES.distribution)

    if not part_of_design:
        _warn_beyond_static(s, state, Tfb, storeys or [])
    s.not_checked(STABILITY, "pandeo y deformación del caucho con el desplazamiento total")
    s.not_checked(UPLIFT, "en cada aislador, bajo su carga mínima")


def _devices(s: Sheet, rows: Sequence[Isolator], lambda_Qd: Var | None, lambda_kd: Var | None) -> list[Device]:
    def factors(name: str, general: Var | None) -> list[Var]:
        found = [factor for row in rows if (factor := getattr(row, name) or general)]
        if len(found) < len(rows):
            refuse(name, "missing; give it once, or in every row of isolators")
        return found

    on_Qd, on_kd = factors("lambda_Qd", lambda_Qd), factors("lambda_kd", lambda_kd)
    counts, Dy = [row.count for row in rows], s.output("device_Dy", tuple(row.Dy for row in rows))
    strengths = [factor * row.Qd for factor, row in zip(on_Qd, rows, strict=True)]
    stiffnesses = [factor * row.kd for factor, row in zip(on_kd, rows, strict=True)]
    Qd, kd = system.modified_devices(s, counts, strengths, stiffnesses, ASCE.source())
    s.table(
        "Propiedades nominales y modificadas de un dispositivo de cada tipo",
        row_numbers(len(rows)),
        *([Column("Dispositivo", [row.name for row in rows])] if any(row.name for row in rows) else []),
        *map(column, (counts, [row.Qd for row in rows], [row.kd for row in rows], Dy, on_Qd, on_kd, Qd, kd)),
    )
    return [Device(*row) for row in zip(counts, Qd, kd, Dy, strict=True)]


def _activating(
    s: Sheet, rows: Sequence[Isolator], devices: Sequence[Device], other: Var | None, at_last: bool
) -> list[Expr]:
    yields: list[Expr] = [row.Dy for row in rows]
    if at_last:
        yields = [forces.last_yield(s, "D_activation", "D_act", yields)] * len(rows)
    formula = total([row.count * (row.Qd + row.kd * D) for row, D in zip(rows, yields, strict=True)])
    nominal = s.step("Fy_nominal", "F_y0", formula, FORCE, "Fuerza de fluencia nominal del sistema")
    formula = total([one.count * (one.Qd + one.kd * D) for one, D in zip(devices, yields, strict=True)])
    modified = s.step("Fy", "F_y", formula, FORCE, "Fuerza de fluencia del sistema, con estas propiedades")
    return [1.5 * nominal, modified, *([other] if other else [])]


def _fixed_base(s: Sheet, Ws: Var, R: Var, V: Var | None, Sa: Var | None, Cs_min: Var | None) -> Var | None:
    if Cs_min:
        together(Sa_design=Sa, Cs_min=Cs_min)
    if Sa:
        one_of(Sa_design=Sa, V_fixed_base=V)
        formula = (maximum(Sa / R, Cs_min) if Cs_min else Sa / R) * Ws
        return s.step("Vs_fixed_base", "V_s,fija", formula, FORCE, "Límite por base fija", RULES.least_shear)
    return s.output("Vs_fixed_base", V) if V else None


def _warn_beyond_static(s: Sheet, state: State, Tfb: Var | None, storeys: Sequence[WeighedStorey]) -> None:
    tall = len(storeys) > MOST_STOREYS or (storeys and total([storey.h for storey in storeys]) > RULES.most_height)
    reasons = (
        (state.TM > LONGEST_PERIOD, "$T_M$ pasa de 5 s"),
        (state.beta_M > MOST_DAMPING, "$β_M$ pasa del 30 %"),
        (Tfb and state.TM <= 3 * Tfb, "$T_M$ no supera el triple de $T_fb$"),
        (tall, "hay más de 4 niveles o de $19.8$ m, lo que solo se admite si ningún aislador se levanta"),
    )
    if found := [Prose(reason) for applies, reason in reasons if applies]:
        text = "El procedimiento estático solo da aquí los mínimos de un análisis dinámico: {why}."
        s.warn(Prose(text, why=joined(found)))
