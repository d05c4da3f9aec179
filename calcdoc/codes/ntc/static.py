from collections.abc import Sequence
from itertools import accumulate
from typing import Annotated

from calcdoc.codes.common.scaling import pending_factor
from calcdoc.codes.common.storeys import WeighedStorey, stepped, storey_axis, storey_column
from calcdoc.sheet import (
    Choice,
    Clause,
    Const,
    Flag,
    Prose,
    Quantity,
    Rows,
    Sheet,
    Var,
    calculation,
    column,
    maximum,
    refuse,
    total,
)
from calcdoc.sheet.figures import Axis, Curve, Plot
from calcdoc.sheet.kinds import FORCE, LENGTH, NUMBER, ORDINATE, PERIOD, SECOND, M, kind

from . import NTC, Edition, read, site
from .scaling import LEAST_SHEAR
from .site import Lines
from .spectrum import ELASTIC
from .systems import Behaviour, Performance, Redundancy, Regularity, System, structure

# Headings, after SITE and REDUCTION.
BASE_SHEAR = "Coeficiente sísmico"
DISTRIBUTION = "Fuerzas laterales"
LIMITS = "Límites del método"

METHOD = "Método de análisis"
TORSION = "Efectos de torsión"

_ZONES = {2017: ("I", "II", "III"), 2023: ("A", "B", "C")}
Zone = Annotated[str, Choice("Zona", {name: name for names in _ZONES.values() for name in names})]
_PER_LENGTH, _PER_AREA = kind("an inverse length", "1/m"), kind("an inverse area", "1/m2")


@calculation("ntc.static", "Método estático")
def static(
    s: Sheet,
    *,
    edition: Edition,
    a0: site.GroundAcceleration,
    c: site.Plateau,
    Ta: site.PlateauStart,
    Tb: site.PlateauEnd,
    k: site.Decay,
    Ts: site.SitePeriod,
    zone: Zone,
    system: System,
    k1: Redundancy,
    storeys: Annotated[list[WeighedStorey], Rows("Niveles", WeighedStorey)],
    T_model: Annotated[Var | None, Quantity("T", PERIOD, "Periodo fundamental")] = None,
    Q: Behaviour | None = None,
    group: site.Group,
    regularity: Regularity,
    damping: site.Damping,
    performance: Performance | None = None,
    V_applied: Annotated[Var | None, Quantity("V_apl", FORCE, "Cortante basal del modelo estático")] = None,
    as_reference: Annotated[bool | None, Flag("Solo como referencia de un análisis dinámico")] = None,
) -> None:
    """The reduced storey forces in one direction, with no load factor, and whether the method is admitted.

    W holds the dead and the instantaneous live load. Without T_model the plateau is taken. `as_reference` says that
    the design does not rest on these forces, so the method's limits are reported and not checked.
    """
    if as_reference and V_applied:
        refuse(V_applied, "a design that applies these forces cannot take them as_reference")
    shape = site.site_shape(s, edition, Ta, Tb, k, Ts, damping)
    _check_zone(s, edition, zone, Ts)
    FI = site.importance(s, edition, group)
    built = structure(s, shape, system, k1, Q, regularity, performance, len(storeys))

    s.heading(BASE_SHEAR)
    if not T_model:
        s.note("No se estima el periodo: se toman los valores de la meseta del espectro.")
    lines, clause = Lines(s, listed=False), read(edition, "7.3", "6.4") if T_model else read(edition, "7.2", "6.3")
    [beta], [p] = shape.factors(lines, [T_model])
    formula, when = shape.ordinate(T_model, a0, c, beta, p)
    if edition == 2017 and T_model:
        formula = maximum(formula, a0)
    a = s.step("a", "a", formula, ORDINATE, ELASTIC, shape.ordinate_clause, when=when)
    [Q_prime], [R] = built.reductions(lines, [T_model], [beta], [p])
    formula = a / s.step("reduction", "R_T", Q_prime * R, NUMBER, "Reducción total de la ordenada elástica")
    if edition == 2017 and not T_model:
        formula = maximum(formula, a0 / R)
    Cs = s.step("Cs", "C_s", FI * formula if FI else formula, NUMBER, "Coeficiente sísmico reducido", clause)

    s.heading(DISTRIBUTION)
    V0 = _forces(s, edition, storeys, Cs, p if T_model and T_model > Tb else None, clause)

    s.heading(LIMITS)
    _check_method(s, edition, zone, group, regularity, storeys, bool(as_reference))
    if V_applied:
        s.check(V_applied >= V0, LEAST_SHEAR, clause, detailing=True)
        pending_factor(s, V0, V_applied)
    s.not_checked(TORSION, "el modelo debe incluir las excentricidades de diseño, con la accidental")
    s.not_checked("Fuerzas sísmicas en la cimentación", "deben amplificarse por la sobre-resistencia")


def _check_zone(s: Sheet, edition: int, zone: str, Ts: Var) -> None:
    if zone not in _ZONES[edition]:
        refuse("zone", f"the {edition} edition has zones {', '.join(_ZONES[edition])}")
    if edition == 2023 and zone != site.zone_2023(Ts):
        refuse("zone", f"it disagrees with Ts, which lies in zone {site.zone_2023(Ts)}")
    if zone == "I" and Ts > Const(0.5, SECOND):
        s.warn(Prose("$T_s$ = {Ts} no es propio de la zona I, que amplía en 10 m el límite del método.", Ts=Ts))


def _forces(s: Sheet, edition: int, storeys: Sequence[WeighedStorey], Cs: Var, p: Var | None, clause: Clause) -> Var:
    """Gives the base shear. With `p`, the period is past the plateau and the forces take a quadratic term."""
    W, heights = [storey.W for storey in storeys], accumulate(storey.h.value for storey in storeys)
    z = s.output("z", tuple(Var("z", height, LENGTH, index=n, typed=True) for n, height in enumerate(heights, 1)))
    W0 = s.step("W", "W_0", total(W), FORCE, "Peso de la estructura")
    levels, where = list(zip(W, z, strict=True)), Prose("$z$ es la altura sobre el desplante")
    linear = (p * W0 if p else W0) / total([W_i * z_i for W_i, z_i in levels])
    k3 = s.step("k3", "k_3", linear, _PER_LENGTH, "Coeficiente del término lineal", clause, basis=where)
    if p:
        formula = 1.5 * (1 - p) * W0 / total([W_i * z_i**2 for W_i, z_i in levels])
        description, basis = "Coeficiente del término cuadrático", "" if edition == 2017 else "según la edición 2017"
        k4 = s.step("k4", "k_4", formula, _PER_AREA, description, NTC[2017].source("7.3"), basis=basis)
        formulas = [W_i * (k3 * z_i + k4 * z_i**2) * Cs for W_i, z_i in levels]
    else:
        formulas = [W_i * k3 * z_i * Cs for W_i, z_i in levels]
    F = s.series("F", "F", formulas, FORCE, "Fuerza lateral del nivel", clause)
    above = [total(F[row:]) for row in range(len(F))]
    V = s.series("V_storey", "V", above, FORCE, "Cortante de entrepiso", basis="desde el nivel hasta la azotea")
    V0 = s.step("V0", "V_0", V[0], FORCE, "Cortante basal", clause)
    s.table("Fuerzas laterales, sin factor de carga", storey_column(storeys), *map(column, (z, W, F, V)))
    forces = Curve(Prose("Fuerza $F$"), [force.value for force in F], range(1, len(F) + 1), "joined")
    curves = stepped(Prose("Cortante $V$"), V), forces
    caption = "Fuerzas laterales y cortantes de entrepiso"
    s.figure(lambda: Plot(caption, Axis("Fuerza", FORCE), storey_axis(storeys), curves))
    if any(force < 0 for force in F):
        s.warn("El término cuadrático invierte la fuerza de algún nivel: conviene un análisis dinámico.")
    return V0


def _check_method(
    s: Sheet, edition: int, zone: str, group: str, regularity: str, storeys: Sequence[WeighedStorey], reference: bool
) -> None:
    clause = read(edition, "7.1", "6.2")
    hn = s.step("hn", "H", total([storey.h for storey in storeys]), LENGTH, "Altura de la estructura")
    if group != "B" or regularity == "very_irregular":
        which = "del grupo A" if group != "B" else "muy irregulares"
        allowed, reason = False, f"el método estático no se admite en estructuras {which}"
        if reference:
            s.finding(METHOD, f"Se requiere un análisis dinámico: {reason}", clause)
        else:
            s.require(allowed, METHOD, reason, clause)
    else:
        height = (30 if regularity == "regular" else 20) + (10 if zone in ("I", "A") else 0)
        basis = f"estructura {regularity}, en la zona {zone}"
        limit = s.step("h_max", "H_máx", Const(height, M), LENGTH, "Altura máxima para el método", clause, basis=basis)
        allowed = bool(hn <= limit)
        if reference:
            conclusion = "Se admitiría también el estático" if allowed else "Se requiere un análisis dinámico"
            s.finding(METHOD, conclusion, clause, when=hn <= limit)
        else:
            s.check(hn <= limit, METHOD, clause, detailing=True)
    s.output("static_allowed", allowed)
