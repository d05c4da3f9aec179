from collections.abc import Sequence
from typing import Annotated

from calcdoc.codes.common.scaling import pending_factor
from calcdoc.codes.common.storeys import WeighedStorey, distribute, storey_column
from calcdoc.sheet import (
    Choice,
    Const,
    Flag,
    NumberOf,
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
from calcdoc.sheet.kinds import FORCE, LENGTH, MOMENT, NUMBER, ORDINATE, PERIOD, SECOND, M

from . import NSR
from .irregularities import Types
from .method import METHOD, Building, static_method
from .scaling import ALL_RESULTS, LEAST_SHEAR
from .site import PeakAcceleration, PeakVelocity, Site, Soil, UseGroup, site_parameters

# Headings, after SITE.
BASE_SHEAR = "Período y cortante sísmico en la base"
DISTRIBUTION = "Distribución en altura"
LIMITS = "Límites del método"

ACCIDENTAL_TORSION = "Torsión accidental"  # a topic that is not checked

_PERIODS = {
    "concrete_frame": ("pórticos de concreto resistentes a momentos", 0.047, 0.9),
    "steel_frame": ("pórticos de acero resistentes a momentos", 0.072, 0.8),
    "steel_eccentric": ("pórticos de acero con diagonales excéntricas restringidas a pandeo", 0.073, 0.75),
    "walls": ("sistemas con muros de concreto o de mampostería", 0.049, 0.75),
}


@calculation("nsr10.static", "Fuerza horizontal equivalente")
def static(
    s: Sheet,
    *,
    Aa: PeakAcceleration,
    Av: PeakVelocity,
    soil: Soil,
    use_group: UseGroup,
    system: Annotated[str, Choice("Sistema, para el período", {key: row[0] for key, row in _PERIODS.items()})],
    T_model: Annotated[Var | None, Quantity("T_modelo", PERIOD, "Período del modelo")] = None,
    storeys: Annotated[list[WeighedStorey] | None, Rows("Niveles", WeighedStorey)] = None,
    hn: Annotated[Var | None, Quantity("h_n", LENGTH, "Altura de la edificación")] = None,
    W: Annotated[Var | None, Quantity("W", FORCE, "Peso de la edificación")] = None,
    regular: Annotated[bool | None, Flag("Estructura regular")] = None,
    types: Types | None = None,
    mixed_in_height: Annotated[bool | None, Flag("El sistema cambia en altura")] = None,
    B: Annotated[Var | None, Quantity("B", LENGTH, "Dimensión de la planta, transversal al sismo")] = None,
    V_applied: Annotated[Var | None, Quantity("V_apl", FORCE, "Cortante en la base del modelo estático")] = None,
) -> None:
    """The unreduced base shear and storey forces in one direction. Give `storeys`, or else hn and W.

    `regular`, `types` and `mixed_in_height` only tell whether the method may stand alone. With V_applied the design
    rests on it, so that and the shear applied are checked.
    """
    if storeys and (extra := hn or W):
        refuse(extra, "give storeys, or hn and W, not both")
    if B and not storeys:
        refuse("storeys", "missing; the torsional moments of B need them")
    if regular and types:
        refuse("regular", "it contradicts the irregularities in types")
    site = site_parameters(s, Aa, Av, soil, use_group)

    s.heading(BASE_SHEAR)
    if storeys:
        hn = s.step("hn", "h_n", total([storey.h for storey in storeys]), LENGTH, "Altura de la edificación")
        W = s.step("W", "W", total([storey.W for storey in storeys]), FORCE, "Peso de la edificación")
    elif hn and W:
        s.output("hn", hn)
        s.output("W", W)
    else:
        refuse("W" if hn else "hn" if W else "storeys", "missing; give storeys, or hn and W")
    T = _period(s, site, system, hn, T_model)
    formula, when = site.Sa(T)
    Sa = s.step("Sa", "S_a", formula, ORDINATE, "Aceleración espectral, en fracción de g", NSR.text("A.2.6"), when=when)
    Vs = s.step("Vs", "V_s", Sa * W, FORCE, "Cortante sísmico en la base", NSR.text("ec. A.4.3-1"), basis="sin reducir")

    s.heading(DISTRIBUTION)
    clause, short = NSR.text("A.4.3.2"), T <= Const(0.5, SECOND)
    formula = Const(1) if short else minimum(0.75 + 0.5 * NumberOf(T, SECOND), 2)
    k = s.step("k", "k", formula, NUMBER, "Exponente de la distribución", clause, when=short)
    F = distribute(s, storeys, Vs, k, clause) if storeys else []
    if B and storeys:
        _torsion(s, storeys, F, B)
    else:
        s.lacks(ACCIDENTAL_TORSION, "falta la dimensión de la planta")

    s.heading(LIMITS)
    if regular is None and types is not None:
        regular = not types
    building = Building(hn, len(storeys) if storeys else None, regular, types, mixed_in_height)
    allowed, reason = static_method(s, site, soil, use_group, T_model or T, building)
    if V_applied:
        s.require(allowed, METHOD, reason, NSR.text("A.3.4.2"))
        s.check(V_applied >= Vs, LEAST_SHEAR, NSR.text("ec. A.4.3-1"), detailing=True)
        pending_factor(s, Vs, V_applied, ALL_RESULTS)


def _period(s: Sheet, site: Site, system: str, hn: Var, T_model: Var | None) -> Var:
    table, (name, coefficient, exponent) = NSR.text("Tabla A.4.2-1"), _PERIODS[system]
    Ct = s.step("Ct", "C_t", coefficient, NUMBER, "Coeficiente del período", table, basis=name)
    alpha = s.step("alpha", "α", exponent, NUMBER, "Exponente del período", table)
    formula = ReadAs(Ct * NumberOf(hn, M) ** alpha, SECOND)
    Ta = s.step("Ta", "T_a", formula, PERIOD, "Período aproximado", NSR.text("ec. A.4.2-3"))
    clause, bounded = NSR.text("A.4.2"), maximum(1.75 - 1.2 * site.Av * site.Fv, 1.2)
    Cu = s.step("Cu", "C_u", bounded, NUMBER, "Coeficiente del período máximo", NSR.text("ec. A.4.2-2"))
    T_max = s.step("T_max", "T_máx", Cu * Ta, PERIOD, "Período máximo", clause)
    return s.step("T", "T", minimum(T_model, T_max) if T_model else Ta, PERIOD, "Período fundamental", clause)


def _torsion(s: Sheet, storeys: Sequence[WeighedStorey], F: Sequence[Var], B: Var) -> None:
    e = s.step("e", "e", 0.05 * B, LENGTH, "Excentricidad accidental", NSR.recalled())
    Mt = s.series("Mt", "M_t", [force * e for force in F], MOMENT, "Momento de torsión accidental", NSR.recalled())
    note = "Se aplican en el centro de masa de cada nivel, en uno y otro sentido."
    s.table("Momentos de torsión accidental", storey_column(storeys), column(F), column(Mt), note=note)
