from typing import Annotated

from calcdoc.codes.common.inputs import WallHeight, WallThickness
from calcdoc.sheet import (
    Flag,
    Many,
    Quantity,
    Sheet,
    Var,
    calculation,
    refuse,
    total,
)
from calcdoc.sheet.kinds import FORCE, LENGTH, MOMENT, NUMBER, SECTION_AREA

from .materials import YieldStress
from .wall_web import (
    CAPACITY,
    DeadLoad,
    Friction,
    HorizontalSpacing,
    HorizontalSteel,
    Layers,
    Reduction,
    VerticalSpacing,
    VerticalSteel,
    WallConcrete,
    Web,
    WebSteel,
    amplification,
    check_web,
)


@calculation("e060.wall_shear", "Cortante en el muro")
def wall_shear(
    s: Sheet,
    *,
    legs: Annotated[list[Var], Many("Tramos paralelos a la fuerza", Quantity("L", LENGTH, "Longitud del tramo"))],
    t: WallThickness,
    H: WallHeight,
    fc: WallConcrete,
    fy: YieldStress,
    R: Reduction,
    Vua: Annotated[Var, Quantity("V_ua", FORCE, "Cortante mayorado del análisis", sign="magnitude")],
    Mua: Annotated[Var, Quantity("M_ua", MOMENT, "Momento mayorado del análisis", sign="magnitude")],
    Mn: Annotated[Var, Quantity("M_n", MOMENT, "Momento nominal con el acero colocado")],
    PD: DeadLoad,
    mu: Friction,
    Ash: HorizontalSteel,
    sh: HorizontalSpacing,
    Asv: VerticalSteel,
    sv: VerticalSpacing,
    d_ratio: Annotated[
        Var | None, Quantity("k_d", NUMBER, "Fracción del alma que aporta al concreto", at_most=1)
    ] = None,
    Nu: Annotated[Var | None, Quantity("N_u", FORCE, "Tracción neta mayorada", sign="nonnegative")] = None,
    Ag: Annotated[Var | None, Quantity("A_g", SECTION_AREA, "Área bruta de toda la sección")] = None,
    layers: Layers | None = None,
    limited_ductility: Annotated[bool | None, Flag("Muro de ductilidad limitada")] = None,
) -> None:
    """Capacity shear in one direction, for a wall of any plan whose Mn comes from an outside interaction diagram.

    Nu is a net tension, as a positive number; it acts on Ag, or on the web alone if Ag is not given.
    """
    if Ag and Ag < t * total(legs):
        refuse(Ag, "it cannot be less than the web's area, t times the legs")
    s.heading("Cortante de diseño")
    factor = amplification(s, "factor", Mn, Mua, R)
    Vu = s.step("Vu", "V_u", factor * Vua, FORCE, "Cortante de diseño por capacidad", CAPACITY)
    tension = (Nu, Ag) if Nu and Nu > 0 else None
    steel = WebSteel(t, Ash, sh, Asv, sv, layers)
    s.heading("Resistencia y refuerzo")
    check_web(s, Web(legs, [steel], H, fc, fy, PD, mu, bool(limited_ductility), d_ratio, tension), Vu)
    if Nu is None:
        s.lacks("Tracción neta en el muro", "se supone que ninguna combinación la produce")
