"""The sections of a Peruvian project.yaml, and the columns of its tables."""

from dataclasses import dataclass, field
from typing import Annotated

from calcdoc.codes.common import inputs as common
from calcdoc.codes.common.modes import Mode
from calcdoc.codes.e020.live_load import MovablePartitions
from calcdoc.codes.e020.storey_weight import Item
from calcdoc.codes.e020.tables import Use
from calcdoc.codes.e030 import Edition, category, irregularity, separation, site, systems, weight
from calcdoc.procedures import keys
from calcdoc.procedures.etabs.schema import Etabs
from calcdoc.procedures.keys import StoreyName, StoreyNames, displacement, modal_shear, plan_drift
from calcdoc.procedures.own_model.schema import E030ModelSection
from calcdoc.sheet import Choice, Flag, Group, Name, Quantity, Row, Rows, Text, Var
from calcdoc.sheet.kinds import AREA, AREA_LOAD, FORCE, LENGTH, NUMBER, SIZE, STIFFNESS, STRESS

from .concrete.schema import ConcreteSections
from .isolated.schema import E031Data
from .masonry.schema import Direction, Masonry

EARTHQUAKES = {"severe": "severo", "moderate": "moderado"}
ROOF_LIVE = "roof_live"  # as the `load_name` of an item


@dataclass(frozen=True, kw_only=True, eq=False)
class BuildingData(Row):
    use: Annotated[str | None, Name("Uso")] = None
    category: category.Category
    system: systems.System
    system_y: Annotated[str | None, Choice("Sistema estructural en Y, si es otro", systems.SYSTEM_NAMES)] = None
    floor_area: Annotated[Var, Quantity("A_p", AREA, "Área de la planta típica")]
    plan_x: keys.PlanX | None = None
    plan_y: keys.PlanY | None = None
    # Those that the drawings show. An empty list declares that there are none; without the key they are not verified.
    irregularities: irregularity.Declared | None = None
    opening_ratio: irregularity.OpeningRatio | None = None
    net_section_ratio: irregularity.NetSectionRatio | None = None
    light_roof: Annotated[bool | None, Flag("Edificación de cobertura liviana")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class SiteData(Row):
    edition: Edition
    transition: Annotated[Text | None, Name("Sustento para aplicar la E.030-2018")] = None
    zone: site.Zone
    soil: site.Soil
    Vs30: site.ShearVelocity | None = None
    Ts: category.SitePeriod | None = None
    q_adm: Annotated[Var | None, Quantity("q_adm", STRESS, "Presión admisible del suelo")] = None
    soil_study: Annotated[str | None, Name("Estudio de suelos")] = None
    foundation: Annotated[str | None, Name("Tipo de cimentación")] = None
    stratum: Annotated[str | None, Name("Estrato de apoyo")] = None
    depth: Annotated[Var | None, Quantity("D_f", LENGTH, "Profundidad de cimentación")] = None
    safety_factor: Annotated[Var | None, Quantity("FS", NUMBER, "Factor de seguridad por corte", at_least=1)] = None
    settlement: Annotated[Var | None, Quantity("δ", SIZE, "Asentamiento previsto", sign="nonnegative")] = None
    aggressiveness: Annotated[str | None, Name("Agresividad del suelo")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Materials(Row):
    fy_bars: keys.BarYield
    fy_mesh: keys.MeshYield | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class DeadLoad(keys.AreaLoad):
    storeys: StoreyNames | None = None  # by default, all


@dataclass(frozen=True, kw_only=True, eq=False)
class LiveLoad(keys.AreaLoad):
    storeys: StoreyNames | None = None  # by default, all but the roof
    use: Use | None = None
    movable_partitions: MovablePartitions | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class TakeoffItem(Item):
    storeys: StoreyNames
    load_name: Annotated[Text | None, Name("Carga por área que se aplica")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Loads(Row):
    dead: Annotated[list[DeadLoad], Rows("Cargas muertas", DeadLoad, ("name",))]
    live: Annotated[list[LiveLoad], Rows("Cargas vivas", LiveLoad, ("name",), may_be_empty=True)]
    roof_live: Annotated[Var, Quantity("w_L", AREA_LOAD, "Carga viva de techo", sign="nonnegative")]
    takeoff: Annotated[list[TakeoffItem], Rows("Metrado", TakeoffItem)] = field(default_factory=list)
    from_walls: Annotated[bool | None, Flag("El metrado parte de los muros y de sus áreas tributarias")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class StoreyData(Row):
    storey: StoreyName
    h: common.StoreyHeight
    h_slab: Annotated[Var, Quantity("h_losa", SIZE, "Espesor de la losa")]
    W: weight.LevelWeight | None = None
    dead: weight.DeadLoad | None = None
    live: weight.LiveLoad | None = None
    stored: weight.StoredLoad | None = None
    fc: common.ConcreteStrength


def _stiffness(axis: str) -> Quantity:
    return Quantity(f"K_{axis}", STIFFNESS, f"Rigidez lateral en {axis.upper()}")


def _strength(axis: str) -> Quantity:
    return Quantity(f"V_R{axis}", FORCE, f"Resistencia del entrepiso en {axis.upper()}")


def _in_walls(axis: str) -> Quantity:
    return Quantity("V_muros", FORCE, f"Cortante basal en los muros, en {axis.upper()}", sign="nonnegative")


@dataclass(frozen=True, kw_only=True, eq=False)
class StoreyResults(Row):
    """Displacements and drifts are elastic and unscaled."""

    storey: StoreyName
    displacement_x: Annotated[Var | None, displacement("x")] = None
    displacement_y: Annotated[Var | None, displacement("y")] = None
    displacement_max_x: Annotated[Var | None, displacement("x", "máximo de la planta")] = None
    displacement_max_y: Annotated[Var | None, displacement("y", "máximo de la planta")] = None
    drift_x: Annotated[Var | None, plan_drift("x", "del centro de masas")] = None
    drift_y: Annotated[Var | None, plan_drift("y", "del centro de masas")] = None
    drift_max_x: Annotated[Var | None, plan_drift("x", "máxima")] = None
    drift_avg_x: Annotated[Var | None, plan_drift("x", "promedio")] = None
    drift_max_y: Annotated[Var | None, plan_drift("y", "máxima")] = None
    drift_avg_y: Annotated[Var | None, plan_drift("y", "promedio")] = None
    V_modal_x: Annotated[Var | None, modal_shear("x", "sin escalar")] = None
    V_modal_y: Annotated[Var | None, modal_shear("y", "sin escalar")] = None
    V_scaled_x: Annotated[Var | None, modal_shear("x", "escalado")] = None
    V_scaled_y: Annotated[Var | None, modal_shear("y", "escalado")] = None
    stiffness_x: Annotated[Var | None, _stiffness("x")] = None
    stiffness_y: Annotated[Var | None, _stiffness("y")] = None
    strength_x: Annotated[Var | None, _strength("x")] = None
    strength_y: Annotated[Var | None, _strength("y")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class AnalysisData(Row):
    program: Annotated[str | None, Name("Programa")] = None
    model: Annotated[str | None, Name("Descripción del modelo")] = None
    method: Annotated[str, Choice("Método", {"modal": "modal espectral", "static": "estático"}, default="modal")]
    Ia: systems.HeightFactor  # as the analysis assumed them
    Ip: systems.PlanFactor
    # Only masonry has two earthquakes; any other direction is always of the severe one.
    shear_earthquake: Annotated[str | None, Choice("Sismo de los cortantes", EARTHQUAKES)] = None
    drift_earthquake: Annotated[str | None, Choice("Sismo de los desplazamientos", EARTHQUAKES)] = None
    V_walls_x: Annotated[Var | None, _in_walls("x")] = None
    V_walls_y: Annotated[Var | None, _in_walls("y")] = None
    V_walls_scaled: Annotated[bool | None, Flag("El cortante en los muros es del análisis escalado")] = None
    modes: Annotated[list[Mode], Rows("Modos", Mode)] = field(default_factory=list)
    storeys: Annotated[list[StoreyResults], Rows("Resultados por nivel", StoreyResults, ("storey",))]


# What a project with only a `model` starts from.
_UNANALYSED = AnalysisData(
    method="modal", Ia=Var("I_a", 1, NUMBER, typed=True), Ip=Var("I_p", 1, NUMBER, typed=True), storeys=[]
)


@dataclass(frozen=True, kw_only=True, eq=False)
class Boundary(Row):
    name: Annotated[Text, Name("Lindero")]
    direction: Direction  # of the sway that closes the joint
    neighbour_joint: separation.NeighbourJoint | None = None
    H_neighbour: separation.NeighbourHeight | None = None
    delta_u_neighbour: separation.NeighbourSway | None = None
    gap: separation.Gap | None = None
    setback: separation.Setback | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class PeruProject(ConcreteSections):
    building: Annotated[BuildingData, Group("Edificio", BuildingData)]
    site: Annotated[SiteData, Group("Sitio", SiteData)]
    materials: Annotated[Materials, Group("Materiales", Materials)]
    loads: Annotated[Loads, Group("Cargas", Loads)]
    storeys: Annotated[list[StoreyData], Rows("Niveles", StoreyData, ("storey",))]
    analysis: Annotated[AnalysisData, Group("Análisis", AnalysisData)] = _UNANALYSED
    model: E030ModelSection | None = None
    etabs: Etabs = None
    separation: Annotated[list[Boundary], Rows("Linderos", Boundary, ("name",))] = field(default_factory=list)
    masonry: Annotated[Masonry | None, Group("Albañilería", Masonry)] = None
    isolation: Annotated[E031Data | None, Group("Aislamiento", E031Data)] = None
