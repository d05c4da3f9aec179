import math
from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.checks import SOIL_PRESSURE
from calcdoc.codes.common.flexure import UNTAGGED, Tag
from calcdoc.sheet import (
    PI,
    Column,
    Const,
    Expr,
    Flag,
    Group,
    Prose,
    Quantity,
    Row,
    Rows,
    Sheet,
    Var,
    atan,
    calculation,
    column,
    exp,
    maximum,
    minimum,
    refuse,
    tan,
)
from calcdoc.sheet.kinds import ANGLE, FORCE, LENGTH, NUMBER, PRESSURE, UNIT_WEIGHT, M

from . import E050
from .earth_pressure import HEAVIEST, STEEPEST
from .loads import (
    WITHOUT_LIVE,
    DeadSeismicFactor,
    Loads,
    SeismicFactor,
    State,
    VerticalLoad,
    eccentricity,
    effective_side,
    gravity_state,
    horizontal,
    load_table,
    moment,
    read_loads,
    require_resultant,
    seismic_states,
    worst_without_live,
)

CAPACITY, FACTORS, EFFECTIVE_AREA = E050.text("20"), E050.source("20.4"), E050.text("28")
_SAFETY = "Seguridad ante la falla del suelo por corte"
_RIGHT_ANGLE = Const(90, ANGLE.mks)


@dataclass(frozen=True, kw_only=True, eq=False)
class BaseLoad(Row):
    P: VerticalLoad
    M_B: Annotated[Var, moment("M_B", "Momento que desplaza la resultante a lo ancho")]
    M_L: Annotated[Var, moment("M_L", "Momento que desplaza la resultante a lo largo")]
    V: Annotated[Var, horizontal("V", "Fuerza horizontal")]


@dataclass(frozen=True, slots=True)
class Clay:
    c: Var
    sc: Var

    def capacity(self, s: Sheet, alpha: Var, B_eff: Var, tag: Tag) -> Expr:
        ic = tag.step(s, "ic", "i_c", (1 - alpha / _RIGHT_ANGLE) ** 2, NUMBER, "Factor de inclinación", FACTORS)
        return self.sc * ic * 5.14 * self.c


@dataclass(frozen=True, slots=True)
class Sand:
    phi: Var
    gamma_above: Var
    gamma_below: Var
    Df: Var
    Nq: Var
    Ngamma: Var
    s_gamma: Var

    def capacity(self, s: Sheet, alpha: Var, B_eff: Var, tag: Tag) -> Expr:
        description = "Factor de inclinación del término de "
        iq = tag.step(s, "iq", "i_q", (1 - alpha / _RIGHT_ANGLE) ** 2, NUMBER, description + "sobrecarga", FACTORS)
        grips = alpha < self.phi
        formula = (1 - alpha / self.phi) ** 2 if grips else Const(0)
        i = s.step(tag.name("i_gamma"), tag.symbol("i_γ"), formula, NUMBER, description + "peso", FACTORS, when=grips)
        overburden = iq * self.gamma_above * self.Df * self.Nq
        return overburden + 0.5 * self.s_gamma * i * self.gamma_below * B_eff * self.Ngamma


@dataclass(frozen=True, slots=True)
class Bearing:
    P: Var
    B_eff: Var
    L_eff: Var
    alpha: Var
    q: Var
    qd: Var
    FS: Var


Tried = dict[State, Bearing | None]


@calculation("e050.bearing_capacity", "Capacidad de carga del suelo")
def bearing_capacity(
    s: Sheet,
    *,
    B: Annotated[Var, Quantity("B", LENGTH, "Ancho de la cimentación")],
    L: Annotated[Var, Quantity("L", LENGTH, "Largo de la cimentación")],
    Df: Annotated[Var, Quantity("D_f", LENGTH, "Profundidad de desplante")],
    cohesion: Annotated[Var | None, Quantity("c", PRESSURE, "Cohesión", sign="nonnegative")] = None,
    phi_soil: Annotated[
        Var | None, Quantity("φ_s", ANGLE, "Ángulo de fricción del suelo", sign="nonnegative", at_most=STEEPEST)
    ] = None,
    gamma_above: Annotated[
        Var | None, Quantity("γ_1", UNIT_WEIGHT, "Peso unitario efectivo sobre la base", at_most=HEAVIEST)
    ] = None,
    gamma_below: Annotated[
        Var | None, Quantity("γ_2", UNIT_WEIGHT, "Peso unitario efectivo bajo la base", at_most=HEAVIEST)
    ] = None,
    q_settlement: Annotated[Var | None, Quantity("q_as", PRESSURE, "Presión del asentamiento tolerable")] = None,
    dead: Annotated[BaseLoad, Group("Carga muerta, con la cimentación y el relleno", BaseLoad)],
    live: Annotated[BaseLoad, Group("Carga viva", BaseLoad)],
    seismic: Annotated[list[BaseLoad] | None, Rows("Sismos", BaseLoad, may_be_empty=True)] = None,
    seismic_factor: SeismicFactor,
    seismic_factor_dead: DeadSeismicFactor,
    rock: Annotated[bool | None, Flag("Cimentación sobre roca")] = None,
    raft: Annotated[bool | None, Flag("Platea de cimentación")] = None,
) -> None:
    """Shear failure of a cohesive or a frictional soil under a shallow foundation. It does not replace a soil study."""
    if B > L:
        refuse(B, "it must not exceed the length L")
    if Df > 5 * B:
        refuse(Df, "a shallow foundation is at most 5 B deep (E.050 23.1)")
    loads = read_loads(dead, live, seismic or (), {key: key for key in ("P", "M_B", "M_L", "V")})
    load_table(s, loads)
    if rock or raft:
        s.finding(
            "Profundidad mínima de desplante", f"No se exige {'en roca' if rock else 'a una platea'}", E050.text("26")
        )
    else:
        s.check(Df >= Const(0.8, M), "Profundidad de desplante", E050.text("26.2"), detailing=True)
    soil = _soil(s, B, L, Df, cohesion, phi_soil, gamma_above, gamma_below)

    states = [gravity_state(loads), *seismic_states(loads, seismic_factor)]
    tried = {state: _bearing(Sheet(), B, L, soil, state, UNTAGGED) for state in states}
    bare = _without_live(B, L, soil, loads, seismic_factor_dead, tried, q_settlement)
    require_resultant(s, [state.name for state, one in (tried | bare).items() if not one])
    s.heading("Cargas de gravedad")
    if static := _bearing(s, B, L, soil, states[0], UNTAGGED):
        s.check(static.FS >= 3.0, _SAFETY, E050.text("21"))
        formula = minimum(static.qd / 3, q_settlement) if q_settlement else static.qd / 3
        q_adm = s.step("q_adm", "q_adm", formula, PRESSURE, "Presión admisible", E050.text("22.2"))
        s.check(static.q <= q_adm, SOIL_PRESSURE, E050.text("22.2"))
    if seismic:
        _under_earthquake(s, B, L, soil, tried, q_settlement)
    else:
        s.lacks("Capacidad de carga con sismo", "no se dispone de las cargas sísmicas")
    if bare:
        s.heading("Sin carga viva")
    for state in bare:
        _check_without_live(s, B, L, soil, state, q_settlement)

    if q_settlement:
        s.not_checked("Asentamientos", Prose("no se calculan; $q_as$ proviene del estudio de suelos"))
    else:
        s.lacks("Asentamientos", Prose("$q_adm$ cubre solo la falla por corte"))
    s.not_checked("Taludes, estratos y licuación", "este cálculo no reemplaza al estudio de mecánica de suelos")


def _soil(
    s: Sheet, B: Var, L: Var, Df: Var, c: Var | None, phi: Var | None, above: Var | None, below: Var | None
) -> Clay | Sand:
    s.heading("Factores de capacidad de carga")
    if c and c.value:
        if phi and phi.value:
            refuse(c, "E.050 takes a soil as either cohesive or frictional: give cohesion or phi_soil, not both")
        return Clay(c, s.step("sc", "s_c", 1 + 0.2 * B / L, NUMBER, "Factor de forma", FACTORS))
    if not phi or not phi.value:
        refuse("phi_soil", "missing or zero; give either phi_soil or cohesion")
    if not above or not below:
        refuse("gamma_below" if above else "gamma_above", "missing; a frictional soil needs it")
    formula = exp(PI * tan(phi)) * tan(Const(45, ANGLE.mks) + phi / 2) ** 2
    Nq = s.step("Nq", "N_q", formula, NUMBER, "Factor de capacidad por sobrecarga", FACTORS)
    Ngamma = s.step("Ngamma", "N_γ", (Nq - 1) * tan(1.4 * phi), NUMBER, "Factor de capacidad por peso", FACTORS)
    s_gamma = s.step("s_gamma", "s_γ", 1 - 0.2 * B / L, NUMBER, "Factor de forma", FACTORS)
    return Sand(phi, above, below, Df, Nq, Ngamma, s_gamma)


def _bearing(s: Sheet, B: Var, L: Var, soil: Clay | Sand, state: State, tag: Tag) -> Bearing | None:
    """None if the base lifts or the resultant falls outside it."""
    P = tag.step(s, "P", "P", state.of("P"), FORCE, "Carga vertical", E050.text("17.1"))
    if P <= 0:
        return None
    e_B = eccentricity(s, tag, "e_B", "e_B", state.of("M_B"), P, "Excentricidad a lo ancho")
    e_L = eccentricity(s, tag, "e_L", "e_L", state.of("M_L"), P, "Excentricidad a lo largo")
    if 2 * e_B >= B or 2 * e_L >= L:
        return None
    sides = effective_side(B, e_B), effective_side(L, e_L)
    B_eff = tag.step(s, "B_eff", "B'", minimum(*sides), LENGTH, "Ancho efectivo", EFFECTIVE_AREA)
    L_eff = tag.step(s, "L_eff", "L'", maximum(*sides), LENGTH, "Largo efectivo", EFFECTIVE_AREA)
    q = tag.step(s, "q", "q", P / (B_eff * L_eff), PRESSURE, "Presión sobre el área efectiva", EFFECTIVE_AREA)
    alpha = tag.step(s, "alpha", "α", atan(abs(state.of("V")) / P), ANGLE, "Inclinación de la carga", None)
    qd = tag.step(s, "qd", "q_d", soil.capacity(s, alpha, B_eff, tag), PRESSURE, "Capacidad de carga", CAPACITY)
    FS = tag.step(s, "FS", "FS", qd / q, NUMBER, "Factor de seguridad", None)
    return Bearing(P, B_eff, L_eff, alpha, q, qd, FS)


def _without_live(
    B: Var, L: Var, soil: Clay | Sand, loads: Loads, factor: Var, tried: Tried, q_settlement: Var | None
) -> Tried:
    """The states that are worse without the live load: at most one of gravity, and one with an earthquake."""
    groups = [gravity_state(loads, False)], seismic_states(loads, factor, False)
    every = tried | {state: _bearing(Sheet(), B, L, soil, state, UNTAGGED) for group in groups for state in group}

    def severity(state: State) -> float:
        if not (one := every[state]) or not one.qd.value:
            return math.inf
        safety, increase = (2.5, 1.3) if state.earthquake else (3, 1)
        return one.q.value / min(one.qd.value / safety, increase * q_settlement.value if q_settlement else math.inf)

    found = (
        worst_without_live(group, [one for one in tried if bool(one.earthquake) == shaken], severity)
        for shaken, group in enumerate(groups)
    )
    return {state: every[state] for state in found if state}


def _check_without_live(s: Sheet, B: Var, L: Var, soil: Clay | Sand, state: State, q_settlement: Var | None) -> None:
    shaken = ", con sismo" if state.earthquake else ""
    tag = Tag("dead_seismic", "ms") if shaken else Tag("dead", "m")
    s.note(Prose("La combinación {name} es más desfavorable que con la carga viva.", name=state.name))
    if not (found := _bearing(s, B, L, soil, state, tag)):
        return
    safety = 2.5 if shaken else 3.0
    s.check(found.FS >= safety, _SAFETY + shaken, E050.text("21"), remark=state.name)
    formula, clause = found.qd / safety, E050.choice() if shaken else E050.text("22.2")
    if q_settlement:
        formula = minimum(formula, 1.3 * q_settlement if shaken else q_settlement)
    q_adm = tag.step(s, "q_adm", "q_adm", formula, PRESSURE, "Presión admisible sin carga viva", clause)
    s.check(found.q <= q_adm, SOIL_PRESSURE + shaken, clause, remark=state.name)


def _under_earthquake(s: Sheet, B: Var, L: Var, soil: Clay | Sand, tried: Tried, q_settlement: Var | None) -> None:
    s.heading("Con sismo")
    shaken = {state: one for state, one in tried.items() if state.earthquake}
    governing = min(shaken, key=lambda state: one.FS.value if (one := shaken[state]) else -math.inf)
    s.table(
        "Capacidad de carga en cada combinación de servicio",
        Column("Combinación", [state.name for state in tried]),
        *(column([getattr(one, name, None) for one in tried.values()]) for name in Bearing.__slots__),
        note=WITHOUT_LIVE,
        marked=list(tried).index(governing),
    )
    s.note(Prose("Con la carga viva, rige la combinación {name}.", name=governing.name))
    least = _bearing(s, B, L, soil, governing, Tag("seismic", "s"))
    if not least:
        return
    s.check(least.FS >= 2.5, _SAFETY + ", con sismo", E050.text("21"))
    formula = minimum(least.qd / 2.5, 1.3 * q_settlement) if q_settlement else least.qd / 2.5
    q_adm = s.step("q_adm_seismic", "q_adm,s", formula, PRESSURE, "Presión admisible con sismo", E050.choice())
    s.check(least.q <= q_adm, SOIL_PRESSURE + ", con sismo", E050.choice())
    state, q = max(((state, one.q) for state, one in shaken.items() if one), key=lambda pair: pair[1].value)
    if q_settlement and q > least.q:  # the state with the least factor need not press hardest
        limit = s.step("q_settlement_seismic", "q_as,s", 1.3 * q_settlement, PRESSURE, "Límite por asentamiento")
        s.check(q <= limit, SOIL_PRESSURE + ", con sismo", E050.choice(), remark=state.name)
