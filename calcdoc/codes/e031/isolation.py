from typing import Annotated

from calcdoc.codes.common import isolation as system
from calcdoc.codes.common import isolation_forces as forces
from calcdoc.codes.common import isolation_procedure as choice
from calcdoc.codes.common import isolation_rules as given
from calcdoc.codes.common.isolation_figures import LOOP, SPECTRUM, spectrum_plot, system_plot
from calcdoc.codes.common.isolation_scaling import RegularByDefault
from calcdoc.codes.common.storeys import distribute
from calcdoc.codes.e030 import Edition
from calcdoc.codes.e030.site import ShearVelocity, Site, Soil, Zone
from calcdoc.codes.e030.systems import BasicReduction, HeightFactor, PlanFactor
from calcdoc.sheet import Expr, Flag, Prose, Rows, Sheet, Var, calculation, maximum, refuse, total
from calcdoc.sheet.kinds import FORCE, LENGTH, NUMBER

from . import E031, RULES, building
from .demand import MaximumEarthquake, maximum_earthquake, site_condition
from .devices import DeviceClass, Isolator, System, nominal_system

UPPER_PERIOD = "Período con el límite superior"  # a heading


@calculation("e031.isolation", "Fuerzas estáticas equivalentes del edificio aislado")
def isolation(
    s: Sheet,
    *,
    edition: Edition,
    zone: Zone,
    soil: Soil,
    Vs30: ShearVelocity | None = None,
    W_base: building.BaseWeight,
    storeys: building.Levels,
    Tfb: building.FixedPeriod,
    R0: BasicReduction,
    bound: given.Bound,
    isolators: Annotated[list[Isolator] | None, Rows("Aisladores", Isolator)] = None,
    device_class: DeviceClass | None = None,
    kM: given.EffectiveStiffness | None = None,
    beta_M: given.EffectiveDamping | None = None,
    TM_upper: building.UpperPeriod | None = None,
    F_activation: given.Activation | None = None,
    Lx: given.PlanX | None = None,
    Ly: given.PlanY | None = None,
    direction: building.Direction | None = None,
    y: given.FarthestDevice | None = None,
    e_natural: building.NaturalEccentricity | None = None,
    T_theta: building.TorsionalPeriod | None = None,
    PT: given.PeriodRatio | None = None,
    gap: given.Gap | None = None,
    abrupt: given.Abrupt,
    framing_distance: given.FramingDistance | None = None,
    regular: RegularByDefault,
    Ia: HeightFactor | None = None,
    Ip: PlanFactor | None = None,
    V_wind: given.WindShear | None = None,
    part_of_design: Annotated[bool | None, Flag("El procedimiento de análisis se elige aparte")] = None,
) -> None:
    """The displacements and forces of one bound in one direction. A design takes the worse of both bounds.

    The system is `isolators` with their class, or this bound's kM and beta_M. `TM_upper` saves working the upper bound
    again for the fixed-base floor. Beside `isolators`, `F_activation` is that of a wind fuse or of breakaway friction.
    The devices' yield forces are added; with `part_of_design`, their forces when the last yields, which is no less.
    """
    given.one_of(isolators=isolators, kM=kM)
    given.together(isolators=isolators, device_class=device_class)
    given.together(kM=kM, beta_M=beta_M)
    if not regular and not (Ia and Ip):
        refuse("Ip" if Ia else "Ia", "missing; an irregular building needs Ia and Ip")
    earthquake = maximum_earthquake(s, edition, zone, soil, Vs30, warned=bool(part_of_design))
    W, Ws = building.weigh(s, W_base, storeys, framing_distance)

    nominal, devices = None, []
    if isolators and device_class:
        s.heading(system.DEVICES)
        nominal = nominal_system(s, isolators, device_class)
        devices = nominal.at(s, bound)
        s.heading(system.RESPONSE)
        state = system.converge(s, RULES, devices, W, earthquake)
        s.figure(lambda: system_plot(devices, state), LOOP)
    else:
        assert kM and beta_M
        s.heading(system.RESPONSE)
        state = system.respond(s, RULES, s.output("kM", kM), s.output("beta_M", beta_M), W, earthquake)
    s.figure(lambda: spectrum_plot(earthquake, [Tfb, state.TM]), SPECTRUM)

    plan = {"Lx": Lx, "Ly": Ly, "y": y, "e_natural": e_natural, "T_theta": T_theta, "PT": PT}
    DTM = building.with_torsion(s, state, direction=direction, **plan)
    _check_gap(s, DTM, gap)
    system.reduced_displacements(s, RULES, state, Tfb, DTM)

    if devices:
        s.heading(system.RECENTRING)
        restoring = system.restoring_force(s, RULES, state)
        s.check(restoring >= system.least_restoring_force(s, RULES, W), given.RESTORING, RULES.restoring)
        system.early_stiffness(s, RULES, devices, state.DM)
    else:
        s.lacks(given.RESTORING, "faltan las propiedades de los dispositivos")

    TM_upper = _upper_period(s, bound, state.TM, TM_upper, nominal, W, earthquake)
    s.heading(forces.SHEARS)
    shears = forces.shears_above(s, RULES, state, forces.base_shear(s, RULES, state), W, Ws, R0, abrupt)

    s.heading(forces.FLOORS)
    activating: list[Expr] = []
    if nominal:
        upper, typical = (nominal.yield_force(s, one, bool(part_of_design)) for one in ("upper", "nominal"))
        activating += [upper, 1.5 * typical]
    activating += [F_activation] if F_activation else []
    floors = {
        "el de activación": forces.activation_floor(s, RULES, shears, activating) if activating else None,
        "el de base fija": _fixed_base(s, earthquake.site, TM_upper, Ws, R0, Ia, Ip) if TM_upper else None,
        "el de viento": V_wind,
    }
    if missing := [name for name, floor in floors.items() if not floor]:
        s.lacks(forces.LEAST_SHEAR, given.lacking(missing))
    Vs = forces.design_shear(s, RULES, shears, [floor for floor in floors.values() if floor])

    s.heading(forces.DISTRIBUTION)
    forces.base_level_force(s, RULES, shears)
    distribute(s, storeys, Vs, forces.exponent(s, RULES, state.beta_M, Tfb), RULES.distribution)

    if not part_of_design:
        _need_of_time_history(s, zone, soil, storeys, state, regular)
    s.not_checked(*forces.BREAKAWAY)
    s.not_checked("Desplazamiento del aislamiento por viento")


def _check_gap(s: Sheet, DTM: Var | None, gap: Var | None) -> None:
    if DTM and gap:
        s.check(DTM <= gap, given.GAP, RULES.gap)
    elif gap:
        refuse("y", "missing; gap is checked against DTM, which needs Lx, Ly, direction, y and e_natural")
    else:
        s.lacks(given.GAP, "falta su ancho" if DTM else "faltan su ancho y la planta, que da el desplazamiento total")


def _upper_period(
    s: Sheet, bound: str, TM: Var, stated: Var | None, nominal: System | None, W: Var, earthquake: MaximumEarthquake
) -> Var | None:
    if bound == "upper":
        found = TM
    elif nominal:
        sheet = Sheet() if stated else s
        sheet.heading(UPPER_PERIOD)
        sheet.note("El límite por base fija se evalúa con este período, cualquiera que sea el límite analizado.")
        found = system.converge(sheet, RULES, nominal.at(sheet, "upper", given.UPPER), W, earthquake, given.UPPER).TM
    else:
        if stated and stated > TM:
            refuse(stated, f"the upper bound is the stiffest, so its period cannot exceed this one's {TM.value:.4g} s")
        return stated
    if stated and abs(stated.value / found.value - 1) > 0.005:
        refuse(stated, f"this system has {found.value:.4g} s at the upper bound")
    return stated if stated and bound != "upper" else found


def _fixed_base(s: Sheet, site: Site, TM: Var, Ws: Var, R0: Var, Ia: Var | None, Ip: Var | None) -> Var:
    formula, conditions = site.C(TM)
    description = "Factor de amplificación para el límite por base fija"
    C = s.step("C_fixed_base", "C_fija", formula, NUMBER, description, RULES.least_shear, when=conditions)
    R: Expr = R0
    for factor in filter(None, (Ia, Ip)):
        R = R * factor
    formula = site.Z * site.S * maximum(C / R, 0.11) * Ws
    basis = Prose("cortante de la E.030 con $U$ = 1, incluido su mínimo de $C$/$R$")
    return s.step("Vs_fixed_base", "V_s,fija", formula, FORCE, "Límite por base fija", RULES.least_shear, basis=basis)


def _need_of_time_history(
    s: Sheet, zone: int, soil: str, storeys: list[building.Level], state: system.State, regular: bool
) -> None:
    s.heading(choice.PROCEDURE)
    hn = s.step("hn", "h_n", total([storey.h for storey in storeys]), LENGTH, "Altura sobre el nivel de base")
    conditions = {
        1: site_condition(zone, soil),
        2: choice.tested(state.TM <= choice.LONGEST_PERIOD),
        3: choice.height_condition(RULES, Var("N", len(storeys), NUMBER, typed=True), hn),
        4: choice.tested(state.beta_M <= choice.MOST_DAMPING),
        6: choice.regularity_condition(regular),
    }
    unmet = [number for number, condition in conditions.items() if not choice.report(s, RULES, number, condition)]
    required = s.output("time_history_required", bool(unmet))
    conclusion = (
        "es obligatorio; estos resultados quedan como mínimos" if required else "no lo exigen estas propiedades"
    )
    s.finding("Análisis tiempo-historia", conclusion, E031.text("18"))
