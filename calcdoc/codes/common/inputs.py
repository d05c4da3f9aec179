"""Inputs that mean the same in every code."""

from typing import Annotated

from calcdoc.sheet import Count, Quantity, Var
from calcdoc.sheet.kinds import FORCE, KSI, LENGTH, MOMENT, MPA, SIZE, STRESS

# The bounds are those of structural concrete and of reinforcing steel; they also catch a mistaken unit.
_STEEL_RANGE = 200 * MPA.factor, 100.1 * KSI.factor


def yield_stress(symbol: str, description: str) -> Quantity:
    return Quantity(symbol, STRESS, description, at_least=_STEEL_RANGE[0], at_most=_STEEL_RANGE[1])


ConcreteStrength = Annotated[
    Var, Quantity("f'_c", STRESS, "Resistencia del concreto", at_least=17 * MPA.factor, at_most=69 * MPA.factor)
]
YieldStress = Annotated[Var, yield_stress("f_y", "Fluencia del acero")]
TieYieldStress = Annotated[Var, yield_stress("f_yt", "Fluencia de los estribos")]
EffectiveDepth = Annotated[Var, Quantity("d", SIZE, "Peralte efectivo")]
Cover = Annotated[Var, Quantity("r", SIZE, "Recubrimiento")]

WallLength = Annotated[Var, Quantity("L", LENGTH, "Longitud del muro")]
WallThickness = Annotated[Var, Quantity("t", SIZE, "Espesor del muro")]
WallHeight = Annotated[Var, Quantity("H", LENGTH, "Altura total del muro")]

StoreyHeight = Annotated[Var, Quantity("h", LENGTH, "Altura de entrepiso")]
StoreyWeight = Annotated[Var, Quantity("W", FORCE, "Peso sísmico del nivel")]
StoreyCount = Annotated[Var, Count("n", "Número de niveles")]

AxialLoad = Annotated[Var, Quantity("P_u", FORCE, "Carga axial mayorada", sign="any")]  # compression is positive
Moment = Annotated[Var, Quantity("M_u", MOMENT, "Momento mayorado", sign="magnitude")]
Shear = Annotated[Var, Quantity("V_u", FORCE, "Cortante mayorado", sign="magnitude")]
