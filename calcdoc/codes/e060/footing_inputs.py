"""What the footings and the rafts are given."""

from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.e050.loads import VerticalLoad, horizontal, moment
from calcdoc.sheet import Choice, Const, Quantity, Row, Var, refuse
from calcdoc.sheet.kinds import CM, LENGTH, SIZE

LEAST_DEPTH = Const(30, CM)
EFFECTS = {"P": "P", "Mx": "Myy", "My": "Mxx", "Vx": "Vx", "Vy": "Vy"}  # Mx moves the resultant along x

SideX = Annotated[Var, Quantity("L_x", LENGTH, "Lado en X")]
SideY = Annotated[Var, Quantity("L_y", LENGTH, "Lado en Y")]
Depth = Annotated[Var, Quantity("h", SIZE, "Peralte de la cimentación")]
ColumnX = Annotated[Var, Quantity("c_x", LENGTH, "Lado de la columna en X")]
ColumnY = Annotated[Var, Quantity("c_y", LENGTH, "Lado de la columna en Y")]


@dataclass(frozen=True, kw_only=True, eq=False)
class ColumnLoad(Row):
    P: VerticalLoad
    Mxx: Annotated[Var, moment("M_xx", "Momento alrededor de X")]
    Myy: Annotated[Var, moment("M_yy", "Momento alrededor de Y")]


@dataclass(frozen=True, kw_only=True, eq=False)
class BaseLoad(ColumnLoad):
    Vx: Annotated[Var, horizontal("V_x", "Fuerza horizontal en X")]
    Vy: Annotated[Var, horizontal("V_y", "Fuerza horizontal en Y")]


@dataclass(frozen=True, kw_only=True, eq=False)
class SeismicLoad(BaseLoad):
    direction: Annotated[str, Choice("Dirección del sismo", {"X": "X", "Y": "Y"})]


def refuse_shallow(d: Var) -> None:
    if d < LEAST_DEPTH:
        refuse(d, "a footing is at least 30 cm deep over its bottom steel (E.060 15.7)")
