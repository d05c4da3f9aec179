"""The sections of a Guatemalan project.yaml, and the columns of its tables."""

from dataclasses import dataclass, field
from typing import Annotated

from calcdoc.codes.aci318 import slab
from calcdoc.codes.aci318 import wall_footing as footing
from calcdoc.codes.common import inputs as common
from calcdoc.codes.common.modes import Mode
from calcdoc.codes.nse2 import ordinates, site
from calcdoc.codes.nse3 import systems
from calcdoc.codes.nse3.static import MinimumCoefficient
from calcdoc.codes.nse79 import wall, wall_density, wall_steel, wall_thickness
from calcdoc.inputs.settings import Settings
from calcdoc.procedures.etabs.schema import Etabs
from calcdoc.procedures.frame.schema import BEAMS, JOINTS, PEDESTALS
from calcdoc.procedures.isolation.asce7 import Asce7Data
from calcdoc.procedures.keys import (
    AreaLoad,
    BarYield,
    CentreX,
    CentreY,
    MeshYield,
    PlanX,
    PlanY,
    StoreyName,
    displacement,
    modal_shear,
    plan_drift,
)
from calcdoc.procedures.members import Member
from calcdoc.procedures.own_model.schema import ModelSection
from calcdoc.sheet import Choice, Flag, Group, Many, Mesh, MeshField, Name, Quantity, Row, Rows, Text, Var
from calcdoc.sheet.kinds import AREA_LOAD, FORCE, LENGTH, LINE_LOAD

_LENGTH = Quantity("L", LENGTH, "Longitud del muro")


@dataclass(frozen=True, kw_only=True, eq=False)
class BuildingData(Row):
    use: Annotated[str | None, Name("Uso")] = None
    category: site.Category
    system: systems.System
    floor_area: wall_density.FloorArea
    plan_x: PlanX | None = None
    plan_y: PlanY | None = None
    # Those besides torsion. An empty list declares that there are none; without the key the building is irregular.
    irregularities: Annotated[list[str] | None, Many("Irregularidades", Name("Irregularidad"), True)] = None
    R: ordinates.Reduction | None = None
    Cd: systems.Amplification | None = None
    drift_limit: systems.DriftLimit | None = None
    KT: systems.PeriodCoefficient | None = None
    x: systems.PeriodExponent | None = None
    Cs_min: MinimumCoefficient | None = None
    density_min: wall_density.MinimumDensity | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class SiteData(Row):
    edition: site.Edition
    Io: site.Seismicity
    site_class: site.SiteClass
    source_type: site.SourceType | None = None
    source_distance: site.SourceDistance | None = None
    Scr: ordinates.ShortOrdinate
    S1r: ordinates.LongOrdinate
    TL: ordinates.LongPeriod | None = None
    Fa: ordinates.ShortSiteFactor
    Fv: ordinates.LongSiteFactor
    Na: ordinates.ShortFaultFactor
    Nv: ordinates.LongFaultFactor
    Kd: ordinates.DesignLevel
    q_adm: footing.AllowablePressure | None = None
    soil_study: Annotated[str | None, Name("Estudio de suelos")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Materials(Row):
    fy_mesh: MeshYield | None = None
    fy_bars: BarYield
    deformed_mesh: wall.Deformed


@dataclass(frozen=True, kw_only=True, eq=False)
class Loads(Row):
    dead: Annotated[list[AreaLoad], Rows("Sobrecargas muertas", AreaLoad, ("name",))]
    live: Annotated[list[AreaLoad], Rows("Cargas vivas", AreaLoad, ("name",))]
    roof_live: Annotated[Var, Quantity("V_t", AREA_LOAD, "Carga viva de techo", sign="nonnegative")]
    rain: Annotated[Var | None, Quantity("PL", AREA_LOAD, "Lluvia", sign="nonnegative")] = None
    tephra: Annotated[Var | None, Quantity("AR", AREA_LOAD, "Tefra volcánica", sign="nonnegative")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class StoreyData(Row):
    storey: StoreyName
    h: common.StoreyHeight
    h_slab: slab.SlabThickness
    W: common.StoreyWeight
    fc: common.ConcreteStrength


@dataclass(frozen=True, kw_only=True, eq=False)
class StoreyResults(Row):
    storey: StoreyName
    displacement_x: Annotated[Var | None, displacement("x")] = None
    displacement_y: Annotated[Var | None, displacement("y")] = None
    V_modal_x: Annotated[Var | None, modal_shear("x", "sin calibrar")] = None
    V_modal_y: Annotated[Var | None, modal_shear("y", "sin calibrar")] = None
    V_scaled_x: Annotated[Var | None, modal_shear("x", "calibrado")] = None
    V_scaled_y: Annotated[Var | None, modal_shear("y", "calibrado")] = None
    drift_x: Annotated[Var | None, plan_drift("x", "del centro de masa")] = None
    drift_y: Annotated[Var | None, plan_drift("y", "del centro de masa")] = None
    drift_max_x: Annotated[Var | None, plan_drift("x", "máxima")] = None
    drift_avg_x: Annotated[Var | None, plan_drift("x", "promedio")] = None
    drift_max_y: Annotated[Var | None, plan_drift("y", "máxima")] = None
    drift_avg_y: Annotated[Var | None, plan_drift("y", "promedio")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class AnalysisData(Row):
    program: Annotated[str | None, Name("Programa")] = None
    model: Annotated[str | None, Name("Descripción del modelo")] = None
    modes: Annotated[list[Mode], Rows("Modos", Mode)] = field(default_factory=list)
    storeys: Annotated[list[StoreyResults], Rows("Resultados por nivel", StoreyResults, ("storey",))]


@dataclass(frozen=True, kw_only=True, eq=False)
class WallType(Row):
    type: Annotated[Text, Name("Tipo de muro", pattern=r"\S+", example="A or M-18, without spaces")]
    t: common.WallThickness
    mesh: Annotated[Mesh, MeshField("Electromalla")]
    curtains: wall_steel.Curtains
    n_end_bars: wall_steel.EndBarCount
    bar: wall_steel.EndBar
    d_end: wall.EndDistance
    confined: wall.Confined
    ties: Annotated[str | None, Name("Estribos de los extremos")] = None
    fy: common.YieldStress | None = None  # instead of the lower of the two in `materials`
    G: wall_thickness.CurtainFactor | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class WallData(Row):
    wall: Annotated[Text, Name("Muro")]
    direction: wall_density.Direction
    L: common.WallLength
    types: Annotated[list[Text], Many("Tipo en cada nivel", Name("Tipo de muro en cada nivel"), spaced=True)]
    theta: wall_thickness.Theta | None = None
    L_by_storey: Annotated[
        list[Var] | None, Many("Longitudes, una por cada nivel que tiene tipo", _LENGTH, spaced=True)
    ] = None
    top: Annotated[Text | None, Name("Último nivel al que llega")] = None  # with it, any storey may lack a type
    x: CentreX | None = None
    y: CentreY | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class WallForces(Row):
    wall: Annotated[Text, Name("Muro")]
    storey: StoreyName
    combination: Annotated[Text, Name("Combinación")]
    seismic: Annotated[bool, Flag("Combinación con sismo", default=True)]
    Pu: common.AxialLoad
    Mu: common.Moment
    Vu: common.Shear


@dataclass(frozen=True, kw_only=True, eq=False)
class WallLoads(Row):
    """Service axial loads at the foot of a storey, with all that is above it."""

    wall: Annotated[Text, Name("Muro")]
    storey: StoreyName
    dead: Annotated[Var, Quantity("M", FORCE, "Carga axial muerta")]
    live: Annotated[Var, Quantity("V", FORCE, "Carga axial viva", sign="nonnegative")]
    roof_live: Annotated[Var, Quantity("V_t", FORCE, "Carga axial de techo", sign="nonnegative")]


@dataclass(frozen=True, kw_only=True, eq=False)
class Walls(Row):
    types: Annotated[list[WallType], Rows("Tipos de muro", WallType, ("type",))]
    schedule: Annotated[list[WallData], Rows("Muros", WallData, ("wall",))]
    forces: Annotated[list[WallForces], Rows("Fuerzas", WallForces, ("wall", "storey", "combination"))] = field(
        default_factory=list
    )
    loads: Annotated[list[WallLoads], Rows("Cargas", WallLoads, ("wall", "storey"))] = field(default_factory=list)


@dataclass(frozen=True, kw_only=True, eq=False)
class SlabData(Row):
    name: Annotated[Text, Name("Losa")]
    storeys: Annotated[list[Text] | None, Many("Niveles", Name("Nivel"), spaced=True)] = None
    h: slab.SlabThickness | None = None
    d: common.EffectiveDepth
    As: slab.SlabSteel
    steel: Annotated[Text, Choice("Acero", {"mesh": "electromalla", "bars": "barras"})]
    Mu: slab.SlabMoment | None = None


def _line_load(symbol: str, description: str) -> Quantity:
    return Quantity(symbol, LINE_LOAD, description, sign="nonnegative")


@dataclass(frozen=True, kw_only=True, eq=False)
class FootingData(Row):
    name: Annotated[Text, Name("Cimiento")]
    wall: Annotated[Text | None, Name("Muro que apoya")] = None
    t: common.WallThickness | None = None
    B: footing.Width
    h: footing.Depth
    cover: common.Cover
    fc: common.ConcreteStrength
    bar: footing.TransverseBar
    As: footing.TransverseSteel
    dowel: footing.Dowel
    q_max: footing.PeakPressure | None = None
    P: footing.ServiceLoad | None = None
    Pu: footing.FactoredLoad | None = None
    dead: Annotated[Var | None, _line_load("M", "Carga muerta")] = None
    live: Annotated[Var | None, _line_load("V", "Carga viva")] = None
    roof_live: Annotated[Var | None, _line_load("V_t", "Carga de techo")] = None
    seismic: Annotated[Var | None, _line_load("S_hd", "Carga por sismo")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class GuatemalaProject(Settings):
    building: Annotated[BuildingData, Group("Edificio", BuildingData)]
    site: Annotated[SiteData, Group("Sitio", SiteData)]
    materials: Annotated[Materials, Group("Materiales", Materials)]
    loads: Annotated[Loads, Group("Cargas", Loads)]
    storeys: Annotated[list[StoreyData], Rows("Niveles", StoreyData, ("storey",))]
    analysis: Annotated[AnalysisData, Group("Análisis", AnalysisData)] = AnalysisData(modes=[], storeys=[])
    model: ModelSection | None = None
    etabs: Etabs = None
    isolation: Annotated[Asce7Data | None, Group("Aislación sísmica", Asce7Data)] = None
    walls: Annotated[Walls | None, Group("Muros", Walls)] = None
    slabs: Annotated[list[SlabData], Rows("Losas", SlabData, ("name",))] = field(default_factory=list)
    beams: Annotated[list[Member], BEAMS.rows] = field(default_factory=list)
    joints: Annotated[list[Member], JOINTS.rows] = field(default_factory=list)
    pedestals: Annotated[list[Member], PEDESTALS.rows] = field(default_factory=list)
    footings: Annotated[list[FootingData], Rows("Cimientos", FootingData, ("name",))] = field(default_factory=list)
