"""The sections of a building whose engineer gives the storeys' weights, the analysis and the factored forces."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Annotated, ClassVar

from calcdoc.codes.common import inputs as common
from calcdoc.codes.common.modes import Mode
from calcdoc.inputs.settings import Settings
from calcdoc.procedures.isolation.asce7 import Asce7Data
from calcdoc.procedures.keys import (
    AreaLoad,
    BarYield,
    PlanX,
    PlanY,
    StoreyName,
    StoreyNames,
    displacement,
    modal_shear,
    plan_drift,
)
from calcdoc.sheet import Choice, Count, Flag, Group, Many, Name, Quantity, Row, Rows, Text, Var
from calcdoc.sheet.kinds import AREA, AREA_LOAD, FORCE, LENGTH, MOMENT, NUMBER, PERIOD

METHODS = {"modal": "modal espectral", "static": "estático"}
P_DELTA = {"includes_p_delta": Flag("Sus fuerzas incluyen el efecto P-delta de los aisladores")}
# Keys that serve the take-off alone.
COUNTED = {"count": Count("n", "Elementos iguales, para medirlos", sign="nonnegative")}
REPEATED = COUNTED | {"storeys": Many("Niveles en que se mide", Name("Nivel"), spaced=True)}
LONG = {"L": Quantity("L", LENGTH, "Longitud que se mide")}


def force(symbol: str, description: str) -> Quantity:
    return Quantity(symbol, FORCE, description, sign="any")


def moment(symbol: str, description: str) -> Quantity:
    return Quantity(symbol, MOMENT, description, sign="any")


def _strength(axis: str) -> Quantity:
    return Quantity(f"V_R{axis}", FORCE, f"Resistencia del entrepiso en {axis.upper()}")


@dataclass(frozen=True, kw_only=True, eq=False)
class BuildingData(Row):
    use: Annotated[str | None, Name("Uso")] = None
    floor_area: Annotated[Var | None, Quantity("A_p", AREA, "Área de la planta típica")] = None
    plan_x: PlanX | None = None
    plan_y: PlanY | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class SiteData(Row):
    soil_study: Annotated[str | None, Name("Estudio de suelos")] = None
    foundation: Annotated[str | None, Name("Tipo de cimentación")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Materials(Row):
    fc: common.ConcreteStrength | None = None  # of the members that state none
    fy_bars: BarYield


@dataclass(frozen=True, kw_only=True, eq=False)
class Loads(Row):
    dead: Annotated[Sequence[AreaLoad], Rows("Cargas muertas", AreaLoad, ("name",))]
    live: Annotated[Sequence[AreaLoad], Rows("Cargas vivas", AreaLoad, ("name",))]
    roof_live: Annotated[Var, Quantity("w_L", AREA_LOAD, "Carga viva del último nivel", sign="nonnegative")]


@dataclass(frozen=True, kw_only=True, eq=False)
class StoreyData(Row):
    storey: StoreyName
    h: common.StoreyHeight
    W: common.StoreyWeight


@dataclass(frozen=True, kw_only=True, eq=False)
class StoreyResults(Row):
    storey: StoreyName
    displacement_x: Annotated[Var | None, displacement("x")] = None
    displacement_y: Annotated[Var | None, displacement("y")] = None
    drift_max_x: Annotated[Var | None, plan_drift("x", "máxima")] = None
    drift_max_y: Annotated[Var | None, plan_drift("y", "máxima")] = None
    V_modal_x: Annotated[Var | None, modal_shear("x", "sin escalar")] = None
    V_modal_y: Annotated[Var | None, modal_shear("y", "sin escalar")] = None
    V_scaled_x: Annotated[Var | None, modal_shear("x", "escalado")] = None
    V_scaled_y: Annotated[Var | None, modal_shear("y", "escalado")] = None
    strength_x: Annotated[Var | None, _strength("x")] = None
    strength_y: Annotated[Var | None, _strength("y")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class AnalysisData(Row):
    program: Annotated[str | None, Name("Programa")] = None
    model: Annotated[str | None, Name("Descripción del modelo")] = None
    method: Annotated[str, Choice("Método", METHODS, default="modal")]
    modes: Annotated[list[Mode], Rows("Modos", Mode)] = field(default_factory=list)
    # Instead of the modes.
    T_x: Annotated[Var | None, Quantity("T_x", PERIOD, "Período fundamental en X")] = None
    T_y: Annotated[Var | None, Quantity("T_y", PERIOD, "Período fundamental en Y")] = None
    storeys: Annotated[Sequence[StoreyResults], Rows("Resultados por nivel", StoreyResults, ("storey",))] = ()


@dataclass(frozen=True, kw_only=True, eq=False)
class Forces(Row):
    """The effects of one factored combination on one member."""

    enveloped: ClassVar[bool] = False  # whether one row can stand for every combination
    member: Annotated[Text, Name("Elemento")]
    storey: StoreyName
    station: Annotated[Text | None, Name("Sección")] = None
    combination: Annotated[Text, Name("Combinación")]

    @property
    def case(self) -> str:
        return f"{self.combination} ({self.station})" if self.station else self.combination


@dataclass(frozen=True, kw_only=True, eq=False)
class ColumnForces(Forces):
    P: Annotated[Var, force("P", "Carga axial, positiva en compresión")]
    V2: Annotated[Var, force("V_2", "Cortante según el eje 2")]
    V3: Annotated[Var, force("V_3", "Cortante según el eje 3")]
    M2: Annotated[Var, moment("M_2", "Momento alrededor del eje 2")]
    M3: Annotated[Var, moment("M_3", "Momento alrededor del eje 3")]

    @property
    def inputs(self) -> dict[str, Var]:
        return {"Pu": self.P, "Vu2": self.V2, "Vu3": self.V3, "Mu2": self.M2, "Mu3": self.M3}


def forces_table(schema: type) -> Rows:
    return Rows("Fuerzas", schema, ("member", "storey", "station", "combination"), may_be_empty=True)


@dataclass(frozen=True, kw_only=True, eq=False)
class IsolatedData(Asce7Data):
    maximum_factor: Annotated[
        Var | None, Quantity("f_M", NUMBER, "Razón entre el sismo máximo y el de diseño", at_least=1, at_most=3)
    ] = None
    storeys_below: StoreyNames | None = None  # under the isolators: they have members, and no row in `storeys`


@dataclass(frozen=True, kw_only=True, eq=False)
class StoreyedProject(Settings):
    """A country declares each section again, with its own keys."""

    building: Annotated[BuildingData, Group("Edificio", BuildingData)]
    site: Annotated[SiteData, Group("Sitio", SiteData)]
    materials: Annotated[Materials, Group("Materiales", Materials)]
    loads: Annotated[Loads, Group("Cargas", Loads)]
    storeys: Annotated[list[StoreyData], Rows("Niveles", StoreyData, ("storey",))]
    analysis: Annotated[AnalysisData, Group("Análisis", AnalysisData)]
    isolation: Annotated[IsolatedData | None, Group("Aislamiento sísmico", IsolatedData)] = None
