from typing import Annotated

from calcdoc.codes.common.concrete import concrete_weight
from calcdoc.codes.common.inputs import EffectiveDepth, Moment, Shear
from calcdoc.sheet import Quantity, Sheet, Var, calculation, refuse, sqrt
from calcdoc.sheet.kinds import AREA_LOAD, FORCE, LENGTH, MOMENT, SIZE

from . import E060
from .flexure import strip_width
from .materials import ConcreteStrength, YieldStress, refuse_depth
from .member_drawings import stair_section
from .slab_rules import (
    BarSpacing,
    OppositeSteel,
    ServiceMoment,
    TemperatureSteel,
    TensionSteel,
    strip_detailing,
    strip_section,
)
from .span_deflection import Deflection, span_deflection


@calculation("e060.stair", "Escalera")
def stair(
    s: Sheet,
    *,
    t: Annotated[Var, Quantity("t", SIZE, "Garganta")],
    riser: Annotated[Var, Quantity("c_p", SIZE, "Contrapaso")],
    tread: Annotated[Var, Quantity("p", SIZE, "Paso")],
    d: EffectiveDepth,
    finish: Annotated[Var, Quantity("w_pt", AREA_LOAD, "Piso terminado", sign="nonnegative")],
    live: Annotated[Var, Quantity("w_CV", AREA_LOAD, "Carga viva", sign="nonnegative")],
    fc: ConcreteStrength,
    fy: YieldStress,
    As: TensionSteel,
    Mu: Moment | None = None,
    Vu: Shear | None = None,
    L: Annotated[Var | None, Quantity("L", LENGTH, "Luz en planta, simplemente apoyada")] = None,
    As_opposite: OppositeSteel | None = None,
    spacing: BarSpacing | None = None,
    As_temperature: TemperatureSteel | None = None,
    Ms: ServiceMoment | None = None,
    deflection: Deflection | None = None,
) -> None:
    """The loads of a flight and its landing, and a strip 1 m wide under either Mu and Vu or a simple span L."""
    refuse_depth(d, t)
    if L and (Mu or Vu):
        refuse(L, "give either L, or Mu and Vu")
    s.figure(lambda: stair_section(t, riser, tread, d, As))
    s.heading("Cargas")
    gamma, factors = concrete_weight(s), E060.text("9.2.1")
    formula = gamma * (riser / 2 + t * sqrt(1 + (riser / tread) ** 2))
    w_self = s.step("w_self", "w_pp", formula, AREA_LOAD, "Peso propio del tramo inclinado, en planta")
    formula = 1.4 * (w_self + finish) + 1.7 * live
    wu = s.step("wu_flight", "w_u", formula, AREA_LOAD, "Carga última del tramo inclinado", factors)
    formula = 1.4 * (gamma * t + finish) + 1.7 * live
    s.step("wu_landing", "w_u,d", formula, AREA_LOAD, "Carga última del descanso", factors)
    b = strip_width(s)
    if L:
        basis = "con la carga del tramo inclinado en toda la luz"
        Mu = s.step("Mu", "M_u", wu * b * L**2 / 8, MOMENT, "Momento último de la escalera", E060.choice(), basis=basis)
        Vu = s.step("Vu", "V_u", wu * b * L / 2, FORCE, "Cortante último de la escalera", E060.choice())
        if spacing and not Ms:
            Ms = s.step("Ms", "M_s", (w_self + finish + live) * b * L**2 / 8, MOMENT, "Momento de servicio")
    if not Mu or not Vu:
        refuse("Vu" if Mu else "Mu", "missing; give either Mu and Vu, or the span L")
    steel, As_opposite = strip_section(s, b, t, d, fc, fy, Mu, Vu, As, As_opposite)
    strip_detailing(s, "de la escalera", t, d, fy, steel, spacing, As_temperature, Ms)
    if deflection:
        s.not_checked("Efecto de la inclinación en la deflexión de la escalera", "se calcula como losa horizontal")
    span_deflection(s, deflection, "de la escalera", (b, t, d), fc, fy, steel, As_opposite)
