"""The `model` section. Its walls, weights and materials are those of the project's other sections."""

from dataclasses import dataclass, field
from typing import Annotated

from calcdoc.codes.model import inputs
from calcdoc.procedures.keys import PlanX, PlanY, StoreyName
from calcdoc.sheet import Choice, Group, Quantity, Row, Rows, Var
from calcdoc.sheet.kinds import LENGTH, NUMBER, PERCENT


def _coordinate(symbol: str, description: str) -> Quantity:
    return Quantity(symbol, LENGTH, description, sign="any")


@dataclass(frozen=True, kw_only=True, eq=False)
class Plan(Row):
    xcm: Annotated[Var | None, _coordinate("x_CM", "Abscisa del centro de masa")] = None
    ycm: Annotated[Var | None, _coordinate("y_CM", "Ordenada del centro de masa")] = None
    x0: Annotated[Var | None, _coordinate("x_0", "Menor abscisa de la planta")] = None
    y0: Annotated[Var | None, _coordinate("y_0", "Menor ordenada de la planta")] = None
    r: Annotated[Var | None, Quantity("r", LENGTH, "Radio de giro de la masa")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class StoreyPlan(Plan):
    """What one floor has of its own."""

    storey: StoreyName
    Lx: PlanX | None = None
    Ly: PlanY | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class ModelData(Plan):
    storeys: Annotated[list[StoreyPlan], Rows("Plantas", StoreyPlan, ("storey",))] = field(default_factory=list)
    flexure_factor: Annotated[Var | None, Quantity("κ_f", NUMBER, "Fracción de la inercia bruta", at_most=1)] = None
    shear_factor: Annotated[Var | None, Quantity("κ_c", NUMBER, "Fracción del área de corte", at_most=1)] = None
    eccentricity: Annotated[
        Var, Quantity("ε", PERCENT, "Excentricidad accidental relativa", at_least=0.05, at_most=0.25, default="5 %")
    ]
    walls: inputs.Walls = field(default_factory=list)  # those that the project's tables cannot describe
    frames: inputs.Frames = field(default_factory=list)
    tolerance: Annotated[Var | None, Quantity("Δ_tol", PERCENT, "Diferencia que se tolera", at_most=1)] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class E030ModelData(ModelData):
    method: Annotated[str | None, Choice("Método", {"modal": "modal espectral", "static": "estático"})] = None
    combination: Annotated[
        str | None, Choice("Combinación de los modos", {"cqc": "CQC", "weighted": "suma ponderada"})
    ] = None


ModelSection = Annotated[ModelData, Group("Modelo propio", ModelData)]
E030ModelSection = Annotated[E030ModelData, Group("Modelo propio", E030ModelData)]
