"""The sections of a Peruvian project.yaml that describe its concrete members."""

from dataclasses import dataclass, field
from typing import Annotated

from calcdoc.codes.e050.bearing_capacity import bearing_capacity
from calcdoc.codes.e050.earth_pressure import SoilWeight
from calcdoc.codes.e050.loads import SeismicFactor
from calcdoc.codes.e060 import footing_stability, wall_rules, wall_web
from calcdoc.codes.e060.materials import ConcreteStrength
from calcdoc.codes.e060.soil_pressure import SeismicAllowablePressure
from calcdoc.inputs.settings import Settings
from calcdoc.procedures.members import Member
from calcdoc.sheet import Choice, Flag, Group, Name, Quantity, Row, Rows, Text, Var
from calcdoc.sheet.fields import Field
from calcdoc.sheet.kinds import FORCE, MOMENT

from . import kinds

CASES = {"dead": "CM", "live": "CV", "seismic_x": "CSx", "seismic_y": "CSy"}
P_DELTA = {"p_delta_x": "PΔx", "p_delta_y": "PΔy"}  # of the isolators, with each earthquake
STATIONS = {"left": "izquierda", "span": "tramo", "right": "derecha"}
Members = list[Member]


def _force(symbol: str, description: str) -> Quantity:
    return Quantity(symbol, FORCE, description, sign="any")


def _moment(symbol: str, description: str) -> Quantity:
    return Quantity(symbol, MOMENT, description, sign="any")


@dataclass(frozen=True, kw_only=True, eq=False)
class Actions(Row):
    """The effects on one member of a load case, or of a factored combination."""

    member: Annotated[Text, Name("Elemento")]
    case: Annotated[str | None, Choice("Caso de carga", CASES | P_DELTA)] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class StoreyActions(Actions):
    storey: Annotated[Text, Name("Nivel")]
    combination: Annotated[Text | None, Name("Combinación")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class _Global(Row):
    P: Annotated[Var, _force("P", "Carga axial, positiva en compresión")]
    V: Annotated[Var | None, _force("V", "Cortante en el plano del muro")] = None
    M: Annotated[Var | None, _moment("M", "Momento en el plano del muro")] = None
    Vx: Annotated[Var | None, _force("V_x", "Cortante en X")] = None
    Vy: Annotated[Var | None, _force("V_y", "Cortante en Y")] = None
    Mx: Annotated[Var | None, _moment("M_x", "Momento alrededor de X")] = None
    My: Annotated[Var | None, _moment("M_y", "Momento alrededor de Y")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class WallActions(_Global, StoreyActions):
    station: Annotated[Text | None, Name("Sección")] = None
    seismic: Annotated[bool | None, Flag("La combinación incluye sismo")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class ColumnActions(StoreyActions):
    station: Annotated[Text | None, Name("Sección")] = None
    P: Annotated[Var, _force("P", "Carga axial, positiva en compresión")]
    V2: Annotated[Var, _force("V_2", "Cortante según el eje 2")]
    V3: Annotated[Var, _force("V_3", "Cortante según el eje 3")]
    M2: Annotated[Var, _moment("M_2", "Momento alrededor del eje 2")]
    M3: Annotated[Var, _moment("M_3", "Momento alrededor del eje 3")]


@dataclass(frozen=True, kw_only=True, eq=False)
class BeamActions(StoreyActions):
    station: Annotated[str, Choice("Sección", STATIONS)]
    position: Annotated[Text | None, Name("Posición de otra sección del tramo")] = None
    V: Annotated[Var, _force("V", "Cortante")]
    M: Annotated[Var, _moment("M", "Momento, positivo si tracciona abajo")]


@dataclass(frozen=True, kw_only=True, eq=False)
class FootingActions(_Global, Actions):
    V_out: Annotated[Var | None, _force("V_B", "Cortante transversal al muro")] = None
    M_out: Annotated[Var | None, _moment("M_B", "Momento transversal al muro")] = None


def _table(schema: type, *key: str) -> Rows:
    return Rows("Fuerzas", schema, ("member", *key, "case"), may_be_empty=True)


@dataclass(frozen=True, kw_only=True, eq=False)
class ConcreteWalls(Row):
    k: wall_rules.LengthFactor | None = None
    mu: wall_web.Friction | None = None
    cracking_waiver: wall_rules.Waiver = False
    rectangular: Annotated[Members, kinds.RECTANGULAR_WALL.rows] = field(default_factory=list)
    flanged: Annotated[Members, kinds.FLANGED_WALL.rows] = field(default_factory=list)
    by_diagram: Annotated[Members, kinds.DIAGRAM_WALL.rows] = field(default_factory=list)
    forces: Annotated[list[WallActions], _table(WallActions, "storey", "station", "combination")] = field(
        default_factory=list
    )


@dataclass(frozen=True, kw_only=True, eq=False)
class Beams(Row):
    by_moments: Annotated[Members, kinds.BEAM.rows] = field(default_factory=list)
    continuous: Annotated[Members, kinds.CONTINUOUS_BEAM.rows] = field(default_factory=list)
    forces: Annotated[list[BeamActions], _table(BeamActions, "storey", "station", "position", "combination")] = field(
        default_factory=list
    )


@dataclass(frozen=True, kw_only=True, eq=False)
class Columns(Row):
    sections: Annotated[Members, kinds.COLUMN.rows] = field(default_factory=list)
    forces: Annotated[list[ColumnActions], _table(ColumnActions, "storey", "station", "combination")] = field(
        default_factory=list
    )
    joints: Annotated[Members, kinds.JOINT.rows] = field(default_factory=list)
    pedestals: Annotated[Members, kinds.PEDESTAL.rows] = field(default_factory=list)


@dataclass(frozen=True, kw_only=True, eq=False)
class Slabs(Row):
    joist: Annotated[Members, kinds.CONTINUOUS_JOIST.rows] = field(default_factory=list)
    joist_by_moments: Annotated[Members, kinds.JOIST.rows] = field(default_factory=list)
    solid: Annotated[Members, kinds.CONTINUOUS_SLAB.rows] = field(default_factory=list)
    solid_by_moments: Annotated[Members, kinds.SOLID_SLAB.rows] = field(default_factory=list)
    two_way: Annotated[Members, kinds.TWO_WAY_SLAB.rows] = field(default_factory=list)


def _of_soil(name: str) -> Field:
    return bearing_capacity.parameters[name].field


@dataclass(frozen=True, kw_only=True, eq=False)
class SoilStrength(Row):
    cohesion: Annotated[Var | None, _of_soil("cohesion")] = None
    phi_soil: Annotated[Var | None, _of_soil("phi_soil")] = None
    gamma_above: Annotated[Var | None, _of_soil("gamma_above")] = None
    gamma_below: Annotated[Var | None, _of_soil("gamma_below")] = None
    q_settlement: Annotated[Var | None, _of_soil("q_settlement")] = None
    rock: Annotated[bool | None, _of_soil("rock")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Foundation(Row):
    fc: ConcreteStrength | None = None
    gamma_soil: SoilWeight | None = None
    mu: footing_stability.Friction | None = None
    q_adm_seismic: SeismicAllowablePressure | None = None
    seismic_factor: SeismicFactor | None = None
    bearing: Annotated[SoilStrength | None, Group("Resistencia del suelo", SoilStrength)] = None
    footings: Annotated[Members, kinds.FOOTING.rows] = field(default_factory=list)
    strips: Annotated[Members, kinds.STRIP_FOOTING.rows] = field(default_factory=list)
    wall_rafts: Annotated[Members, kinds.WALL_RAFT.rows] = field(default_factory=list)
    column_rafts: Annotated[Members, kinds.COLUMN_RAFT.rows] = field(default_factory=list)
    loads: Annotated[list[FootingActions], _table(FootingActions)] = field(default_factory=list)


@dataclass(frozen=True, kw_only=True, eq=False)
class EarthWalls(Row):
    retaining: Annotated[Members, kinds.RETAINING_WALL.rows] = field(default_factory=list)
    basement: Annotated[Members, kinds.BASEMENT_WALL.rows] = field(default_factory=list)


@dataclass(frozen=True, kw_only=True, eq=False)
class ConcreteSections(Settings):
    directions_combined: Annotated[bool | None, Flag("Los casos sísmicos ya incluyen el 30 % transversal")] = None
    concrete_walls: Annotated[ConcreteWalls, Group("Muros de concreto", ConcreteWalls)] = ConcreteWalls()
    beams: Annotated[Beams, Group("Vigas", Beams)] = Beams()
    columns: Annotated[Columns, Group("Columnas", Columns)] = Columns()
    slabs: Annotated[Slabs, Group("Losas", Slabs)] = Slabs()
    stairs: Annotated[Members, kinds.STAIR.rows] = field(default_factory=list)
    foundation: Annotated[Foundation, Group("Cimentación", Foundation)] = Foundation()
    earth_walls: Annotated[EarthWalls, Group("Muros de contención", EarthWalls)] = EarthWalls()
    anchorages: Annotated[Members, kinds.ANCHORAGE.rows] = field(default_factory=list)
