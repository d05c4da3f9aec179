"""The data of the model. Lists by storey run from the lowest up."""

import math
from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.inputs import WallLength, WallThickness
from calcdoc.codes.common.storeys import WeighedStorey
from calcdoc.sheet import Choice, Count, Flag, Many, Name, Quantity, Row, Rows, Var
from calcdoc.sheet.kinds import ANGLE, LENGTH, MPA, NUMBER, PERCENT, SIZE, STIFFNESS, STRESS

AXES = ("x", "y")


def _coordinate(symbol: str, description: str, default: str | None = None) -> Quantity:
    return Quantity(symbol, LENGTH, description, sign="any", default=default)


# From weak masonry to steel; the bounds also catch a mistaken unit.
_E = Quantity("E", STRESS, "Módulo de elasticidad", at_least=100 * MPA.factor, at_most=250_000 * MPA.factor)
_G = Quantity("G", STRESS, "Módulo de corte", at_least=40 * MPA.factor, at_most=100_000 * MPA.factor)


@dataclass(frozen=True, kw_only=True, eq=False)
class Floor(WeighedStorey):
    xcm: Annotated[Var, _coordinate("x_CM", "Abscisa del centro de masa")]
    ycm: Annotated[Var, _coordinate("y_CM", "Ordenada del centro de masa")]
    Lx: Annotated[Var, Quantity("L_x", LENGTH, "Dimensión de la planta en X")]
    Ly: Annotated[Var, Quantity("L_y", LENGTH, "Dimensión de la planta en Y")]
    x0: Annotated[Var, _coordinate("x_0", "Menor abscisa de la planta", "0 m")]
    y0: Annotated[Var, _coordinate("y_0", "Menor ordenada de la planta", "0 m")]
    r: Annotated[Var | None, Quantity("r", LENGTH, "Radio de giro de la masa")] = None
    E: Annotated[Var | None, _E] = None  # of the walls that state none
    G: Annotated[Var | None, _G] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Element(Row):
    name: Annotated[str, Name("Nombre")]
    x: Annotated[Var, _coordinate("x", "Abscisa del centro del elemento")]
    y: Annotated[Var, _coordinate("y", "Ordenada del centro del elemento")]
    direction: Annotated[str | None, Choice("Dirección", {"x": "X", "y": "Y"})] = None
    angle: Annotated[
        Var | None, Quantity("α", ANGLE, "Ángulo con el eje X", sign="any", at_least=-math.tau, at_most=math.tau)
    ] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Wall(Element):
    L: WallLength
    t: WallThickness | None = None
    E: Annotated[Var | None, _E] = None
    G: Annotated[Var | None, _G] = None
    t_by_storey: Annotated[list[Var] | None, Many("Espesores", Quantity("t", SIZE, "Espesor"), spaced=True)] = None
    E_by_storey: Annotated[list[Var] | None, Many("Módulos de elasticidad", _E, spaced=True)] = None
    G_by_storey: Annotated[list[Var] | None, Many("Módulos de corte", _G, spaced=True)] = None
    n_storeys: Annotated[Var | None, Count("n", "Pisos que abarca")] = None
    flexure_factor: Annotated[Var | None, Quantity("κ_f", NUMBER, "Fracción de la inercia bruta", at_most=1)] = None
    shear_factor: Annotated[Var | None, Quantity("κ_c", NUMBER, "Fracción del área de corte", at_most=1)] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Frame(Element):
    k: Annotated[
        list[Var], Many("Rigideces", Quantity("k", STIFFNESS, "Rigidez de entrepiso", sign="nonnegative"), spaced=True)
    ]


Storeys = Annotated[list[Floor], Rows("Niveles", Floor)]
Walls = Annotated[list[Wall], Rows("Muros", Wall, ("name",), may_be_empty=True)]
Frames = Annotated[list[Frame], Rows("Pórticos", Frame, ("name",), may_be_empty=True)]
FlexureFactor = Annotated[Var, Quantity("κ_f", NUMBER, "Fracción de la inercia bruta", at_most=1, default=1)]
ShearFactor = Annotated[Var, Quantity("κ_c", NUMBER, "Fracción del área de corte", at_most=1, default=1)]
Eccentricity = Annotated[
    Var, Quantity("ε", PERCENT, "Excentricidad accidental relativa", sign="nonnegative", at_most=0.25, default="5 %")
]
Describe = Annotated[bool | None, Flag("Con la descripción del modelo")]
Tabulate = Annotated[
    str | None, Choice("Fuerzas que se tabulan", {"base": "las del primer piso", "all": "todas", "none": "ninguna"})
]
