"""Inputs that the calculations of this chapter share."""

from typing import Annotated

from calcdoc.codes.common.storeys import WeighedStorey
from calcdoc.sheet import Prose, Quantity, Rows, Sheet, Var, refuse
from calcdoc.sheet.kinds import FORCE, LENGTH, NUMBER, PERIOD

Weight = Annotated[Var, Quantity("W", FORCE, "Peso sísmico sobre los aisladores")]
WeightAbove = Annotated[Var, Quantity("W_s", FORCE, "Peso sísmico sin el nivel de base")]
FixedReduction = Annotated[Var, Quantity("R", NUMBER, "Factor de reducción con base fija", at_least=1, at_most=12)]
Reduction = Annotated[Var, Quantity("R_I", NUMBER, "Coeficiente de reducción", at_least=1, at_most=2)]
FixedPeriod = Annotated[Var, Quantity("T_fb", PERIOD, "Período con base fija")]
ShortSide = Annotated[Var, Quantity("b", LENGTH, "Lado menor de la planta")]
LongSide = Annotated[Var, Quantity("d", LENGTH, "Lado mayor de la planta")]
SideAcross = Annotated[Var, Quantity("L_t", LENGTH, "Lado de la planta transversal al sismo")]
Eccentricity = Annotated[Var, Quantity("e", LENGTH, "Excentricidad real más la accidental", sign="nonnegative")]
StoreysAboveBase = Annotated[list[WeighedStorey], Rows("Niveles sobre el de base", WeighedStorey)]


def refuse_heavier_part(W: Var, Ws: Var | None) -> None:
    if Ws and Ws > W:
        refuse(Ws, "it cannot exceed W, of which it is a part")


def warn_of_small_eccentricity(s: Sheet, e: Var, b: Var, d: Var, side_across: Var | None) -> None:
    side = side_across or max(b, d, key=lambda one: one.value)
    if e < 0.05 * side:
        text = (
            "La excentricidad $e$ = {e} es menor que el 5 % de {side}. Si ese lado es el transversal al sismo, no "
            "alcanza a la accidental y el desplazamiento total queda subestimado."
        )
        s.warn(Prose(text, e=e, side=side))
