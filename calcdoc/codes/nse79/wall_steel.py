from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.inputs import WallLength, WallThickness
from calcdoc.sheet import PI, Bar, BarField, Const, Count, Prose, Quantity, Sheet, Var, calculation, floor, refuse
from calcdoc.sheet.kinds import CM, DIAMETER, NUMBER, SECTION_AREA, SIZE

from . import NSE79

STRENGTH = "Resistencia del muro"

Curtains = Annotated[Var, Count("n_c", "Camas de malla", at_most=2)]
Wire = Annotated[Var, Quantity("d_w", DIAMETER, "Diámetro del alambre", at_most=0.04)]
Spacing = Annotated[Var, Quantity("s", SIZE, "Separación de la malla")]
EndBarCount = Annotated[Var, Count("n_b", "Barras en cada extremo", sign="nonnegative")]
EndBar = Annotated[Bar, BarField("Barra de los extremos")]


@dataclass(frozen=True)
class Reinforcement:
    Ag: Var
    As_web: Var
    As_end: Var
    As_total: Var
    rho_h: Var


@calculation("nse79.wall_steel", "Refuerzo mínimo del muro")
def wall_steel(
    sheet: Sheet,
    *,
    L: WallLength,
    t: WallThickness,
    curtains: Curtains,
    wire: Wire,
    s: Spacing,
    n_end_bars: EndBarCount,
    bar: EndBar,
) -> None:
    """The steel areas of a wall against their minimums. It is the part of nse79.wall that needs no forces."""
    reinforcement(sheet, L, t, curtains, wire, s, n_end_bars, bar)
    sheet.lacks(STRENGTH, "no se dispone de sus fuerzas")


def reinforcement(
    sheet: Sheet, L: Var, t: Var, curtains: Var, wire: Var, s: Var, n_end_bars: Var, bar: Bar
) -> Reinforcement:
    if t >= L:
        refuse(t, "it must be less than the length L")
    if wire >= s:
        refuse(s, "it must exceed the diameter of the wire")
    rule = NSE79.source()
    Ag = sheet.step("Ag", "A_g", L * t, SECTION_AREA, "Área bruta")
    aw = sheet.step(
        "aw", "a_w", curtains * PI * wire**2 / 4, SECTION_AREA, "Área de alambre en cada separación de la malla"
    )
    As_web = sheet.step("As_web", "A_sw", floor(L / s) * aw, SECTION_AREA, "Acero vertical de la malla")
    As_end = sheet.step(
        "As_end",
        "A_se",
        n_end_bars * bar.area,
        SECTION_AREA,
        "Acero de un extremo",
        basis=Prose("barras {bar}", bar=bar.name),
    )
    As_total = sheet.step("As_total", "A_st", As_web + 2 * As_end, SECTION_AREA, "Acero vertical total")
    As_min = sheet.step("As_min", "A_s,mín", 0.002 * Ag, SECTION_AREA, "Acero vertical mínimo", rule)
    sheet.check(As_total >= As_min, "Acero vertical mínimo", rule, detailing=True)
    rho_h = sheet.step("rho_h", "ρ_h", aw / (s * t), NUMBER, "Cuantía horizontal")
    sheet.check(rho_h >= 0.002, "Cuantía horizontal mínima", rule, detailing=True)
    remark = "Los 15 cm de la norma se leen como 6 pulgadas"
    sheet.check(
        s <= Const(15.24, CM), "Separación de la malla", NSE79.source("11.6.4 b"), detailing=True, remark=remark
    )
    return Reinforcement(Ag, As_web, As_end, As_total, rho_h)
