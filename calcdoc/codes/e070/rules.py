"""Inputs and rules that several of the code's calculations share."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated

from calcdoc.codes.common.inputs import WallLength, WallThickness
from calcdoc.sheet import Choice, Const, Count, Expr, Name, Quantity, Row, Sheet, Var, clamp, refuse
from calcdoc.sheet.kinds import FORCE, KGF_CM2, LENGTH, MOMENT, MPA, NUMBER, STRESS, M

from . import E070

SHORTEST_WALL = Const(1.2, M)  # 17 c
MOST_STOREYS = 5  # 27 a
UNITS = {"clay": "arcilla", "concrete": "concreto", "silica_lime": "sílice-cal"}

MasonryUnit = Annotated[str, Choice("Unidad de albañilería", UNITS)]
# The upper bounds of both strengths catch a mistaken unit.
PrismStrength = Annotated[
    Var, Quantity("f'_m", STRESS, "Resistencia de la albañilería a compresión", at_most=30 * MPA.factor)
]
ShearStrength = Annotated[
    Var, Quantity("v'_m", STRESS, "Resistencia de la albañilería a corte", at_most=2 * MPA.factor)
]
ConcreteStrength = Annotated[
    Var, Quantity("f'_c", STRESS, "Resistencia del concreto", at_least=175 * KGF_CM2.factor, at_most=69 * MPA.factor)
]
GravityLoad = Annotated[Var, Quantity("P_g", FORCE, "Carga de gravedad, con sobrecarga reducida", sign="nonnegative")]
FullGravityLoad = Annotated[
    Var, Quantity("P_m", FORCE, "Carga de gravedad, con toda la sobrecarga", sign="nonnegative")
]
ModerateShear = Annotated[Var, Quantity("V_e", FORCE, "Cortante del sismo moderado", sign="magnitude")]
ModerateMoment = Annotated[Var, Quantity("M_e", MOMENT, "Momento del sismo moderado", sign="magnitude")]
CrackingShear = Annotated[Var, Quantity("V_m", FORCE, "Resistencia del muro al agrietamiento diagonal")]
StoreyCount = Annotated[Var, Count("N", "Número de pisos del edificio")]
BuildingHeight = Annotated[Var, Quantity("H", LENGTH, "Altura del edificio")]


@dataclass(frozen=True, kw_only=True, eq=False)
class Wall(Row):
    name: Annotated[str | None, Name("Muro")] = None
    L: WallLength
    t: WallThickness
    material: Annotated[str, Choice("Material", {"masonry": "albañilería", "concrete": "concreto"}, default="masonry")]


def refuse_tall(n_storeys: Var | None, H: Var | None) -> None:
    reason = f"E.070 covers confined masonry of up to {MOST_STOREYS} storeys and 15 m"
    if n_storeys and n_storeys > MOST_STOREYS:
        refuse(n_storeys, reason)
    if H and H > Const(15, M):
        refuse(H, reason)


def slenderness_factors(s: Sheet, rows: Sequence[tuple[Var, Var, Var]]) -> list[Var]:
    """α for each row of Ve, Me and L."""
    formulas = [clamp(Ve * L / Me, Const(1 / 3, text="1/3"), 1) if Me.value else Const(1) for Ve, Me, L in rows]
    conditions = [None if Me.value else Me <= 0 for _, Me, _ in rows]
    return s.series("alpha", "α", formulas, NUMBER, "Reducción por esbeltez", E070.text("26.3"), when=conditions)


def cracking_shear(unit: str, vm: Var, alpha: Var, t: Var, L: Var, Pg: Var) -> Expr:
    return (0.35 if unit == "silica_lime" else 0.5) * vm * alpha * t * L + 0.23 * Pg


def joint_steel_stress(s: Sheet, fm: Var) -> Var:
    description = "Esfuerzo axial desde el que se exige refuerzo horizontal"
    return s.step("sigma_steel", "σ_h", 0.05 * fm, STRESS, description, E070.text("27.1"))


def interpolated(x: Var, table: Mapping[float, float]) -> Expr:
    """The table's value at x, which lies within it."""
    for at, value in table.items():
        if (x <= at).tied:
            return Const(value)
    (x0, y0), (x1, y1) = next((low, high) for low, high in pairwise(table.items()) if x < high[0])
    return y0 + (Const(y1) - y0) * ((x - x0) / (Const(x1) - x0))
