"""Keys and columns that every country's project spells alike."""

from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.inputs import yield_stress
from calcdoc.sheet import Many, Name, Quantity, Row, Text, Var
from calcdoc.sheet.kinds import AREA_LOAD, FORCE, LENGTH, NUMBER, SIZE

StoreyName = Annotated[Text, Name("Nivel")]
StoreyNames = Annotated[list[Text], Many("Niveles", Name("Nivel"), spaced=True)]
MeshYield = Annotated[Var, yield_stress("f_y", "Fluencia de la electromalla")]
BarYield = Annotated[Var, yield_stress("f_y", "Fluencia de las barras")]
PlanX = Annotated[Var, Quantity("L_x", LENGTH, "Dimensión de la planta en X")]
PlanY = Annotated[Var, Quantity("L_y", LENGTH, "Dimensión de la planta en Y")]
CentreX = Annotated[Var, Quantity("x", LENGTH, "Abscisa del centro del muro", sign="any")]
CentreY = Annotated[Var, Quantity("y", LENGTH, "Ordenada del centro del muro", sign="any")]


@dataclass(frozen=True, kw_only=True, eq=False)
class AreaLoad(Row):
    name: Annotated[str, Name("Carga")]
    load: Annotated[Var, Quantity("w", AREA_LOAD, "Carga por área", sign="nonnegative")]


def displacement(axis: str, which: str = "elástico") -> Quantity:
    return Quantity(f"u_{axis}", SIZE, f"Desplazamiento {which} en {axis.upper()}", sign="any")


def modal_shear(axis: str, state: str) -> Quantity:
    return Quantity(f"V_{axis}", FORCE, f"Cortante modal {state} en {axis.upper()}")


def plan_drift(axis: str, which: str) -> Quantity:
    return Quantity(f"δ_{axis}", NUMBER, f"Deriva {which} de la planta en {axis.upper()}")
