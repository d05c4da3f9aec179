"""The `isolation` section of a project. A code adds its own keys in a subclass of `IsolationData`."""

from dataclasses import dataclass, field
from typing import Annotated

from calcdoc.codes.common import isolation_forces as forces
from calcdoc.codes.common import isolation_loads as loads
from calcdoc.codes.common import isolation_rules as given
from calcdoc.codes.common.isolation_drift import BaseDisplacement
from calcdoc.codes.common.isolation_scaling import DynamicBaseShear, DynamicDisplacement, DynamicProcedure
from calcdoc.codes.isolator import loop, shears
from calcdoc.codes.isolator.catalogue import Candidate
from calcdoc.codes.isolator.lead_rubber import Diameter, LeadStress, ShearModulus
from calcdoc.codes.isolator.nominal import Core, Rubber
from calcdoc.codes.isolator.plan import eccentricity, farthest
from calcdoc.codes.isolator.support import DeviceHeight
from calcdoc.sheet import Choice, Count, Flag, Group, Many, Name, Quantity, Row, Rows, Text, Var
from calcdoc.sheet.kinds import FORCE, LENGTH, NUMBER, ORDINATE, PERIOD, STRESS

from .history_schema import TimeHistory

TypeName = Annotated[Text, Name("Tipo de dispositivo")]
_CONNECTIONS = {"bolted": "empernada", "dowelled": "con pasadores"}


@dataclass(frozen=True, kw_only=True, eq=False)
class TypeData(Row):
    type: TypeName
    kind: given.DeviceType
    # Its loop, in one of the forms of isolator.nominal.
    Qd: given.NominalStrength | None = None
    kd: given.NominalStiffness | None = None
    keff: loop.RatedStiffness | None = None
    beta: loop.RatedDamping | None = None
    D_nominal: loop.RatedDisplacement | None = None
    D: Diameter | None = None
    Di: Core | None = None
    Tr: Rubber | None = None
    G: ShearModulus | None = None
    tau_lead: LeadStress | None = None
    k1_ratio: loop.StiffnessRatio | None = None
    W: loop.DeviceLoad | None = None
    mu: given.Friction | None = None
    R: given.DishRadius | None = None
    Dy: given.YieldDisplacement | None = None
    lubricated: Annotated[bool | None, Flag("Lubricado")] = None
    # Its ratings.
    D_capacity: given.DisplacementCapacity | None = None
    P_capacity: given.LoadCapacity | None = None
    P_service_capacity: given.ServiceCapacity | None = None
    height: DeviceHeight | None = None
    # With its sizes, what the stability of rubber needs.
    n_layers: Annotated[Var | None, Count("n", "Número de capas de caucho")] = None
    E0: Annotated[Var | None, Quantity("E_0", STRESS, "Módulo de elasticidad del caucho")] = None
    E_bulk: Annotated[Var | None, Quantity("E_∞", STRESS, "Módulo volumétrico del caucho")] = None
    kappa: Annotated[Var | None, Quantity("κ", NUMBER, "Corrección por la dureza del caucho", at_most=1)] = None
    strain_limit: Annotated[Var | None, Quantity("γ_lím", NUMBER, "Deformación por corte admisible", at_most=5)] = None
    connection: Annotated[str | None, Choice("Conexión", _CONNECTIONS)] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class DeviceData(Row):
    device: Annotated[Text, Name("Dispositivo")]
    type: TypeName
    count: given.DeviceCount | None = None  # of like devices, where there are no coordinates
    x: Annotated[Var | None, Quantity("x", LENGTH, "Abscisa del aislador", sign="any")] = None
    y: Annotated[Var | None, Quantity("y", LENGTH, "Ordenada del aislador", sign="any")] = None
    dead: loads.DeadLoad | None = None
    live: loads.LiveLoad | None = None
    seismic: loads.SeismicLoad | None = None
    snow: loads.SnowLoad | None = None
    P_max: given.LargestLoad | None = None
    P_min: given.LeastLoad | None = None
    P_service: given.ServiceLoad | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class BaseLevel(Row):
    W: Annotated[Var, Quantity("W_b", FORCE, "Peso sísmico del nivel de base")]
    depth: forces.InterfaceDepth | None = None
    framing_distance: given.FramingDistance | None = None
    # Of the whole building above the devices.
    xcm: Annotated[Var | None, Quantity("x_m", LENGTH, "Abscisa del centro de masa", sign="any")] = None
    ycm: Annotated[Var | None, Quantity("y_m", LENGTH, "Ordenada del centro de masa", sign="any")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Torsion(Row):
    """Instead of coordinates. A key in _x is for the load along X, so it is measured along Y."""

    farthest_x: Annotated[Var, farthest("X")]
    farthest_y: Annotated[Var, farthest("Y")]
    e_natural_x: Annotated[Var, eccentricity("X")]
    e_natural_y: Annotated[Var, eccentricity("Y")]
    PT: given.PeriodRatio | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class MemberAnalysis(Row):
    """The run, with reduced forces above the base level, that gave the members' forces and the displacements."""

    procedure: Annotated[str, Choice("Análisis", {"static": "estático", "spectral": "modal espectral"}, "spectral")]
    Vs_x: shears.ShearAbove | None = None
    Vs_y: shears.ShearAbove | None = None
    Vb_x: shears.ShearBelow | None = None
    Vb_y: shears.ShearBelow | None = None
    base_displacement_x: BaseDisplacement | None = None
    base_displacement_y: BaseDisplacement | None = None


_DRIFT = Quantity("δ_a", NUMBER, "Deriva del análisis", sign="magnitude", at_most=1)
_SHEAR = Quantity("V", FORCE, "Cortante del entrepiso, sin reducir")
_ACCELERATION = Quantity("a", ORDINATE, "Aceleración de piso, en g", at_most=20)


@dataclass(frozen=True, kw_only=True, eq=False)
class DynamicResult(Row):
    """One dynamic analysis under the maximum earthquake, unscaled, in one direction and at one bound.

    A time history's values are the means of its records' peaks. Only `Vs` is reduced.
    """

    procedure: DynamicProcedure
    direction: Annotated[str, Choice("Dirección", {"x": "X", "y": "Y"})]
    bound: given.Bound
    Vb: DynamicBaseShear | None = None
    Vst: shears.WholeShear | None = None
    Vs: shears.ReducedShear | None = None  # instead of Vst
    DTM: DynamicDisplacement | None = None
    drifts: Annotated[list[Var] | None, Many("Derivas de entrepiso", _DRIFT, spaced=True)] = None  # from the lowest up
    shears: Annotated[list[Var] | None, Many("Cortantes de entrepiso", _SHEAR, spaced=True)] = None
    accelerations: Annotated[list[Var] | None, Many("Aceleraciones", _ACCELERATION, spaced=True)] = None  # base first


@dataclass(frozen=True, kw_only=True, eq=False)
class Target(Row):
    TM: given.EffectivePeriod
    beta_M: given.EffectiveDamping


@dataclass(frozen=True, kw_only=True, eq=False)
class IsolationData(Row):
    base: Annotated[BaseLevel, Group("Nivel de base", BaseLevel)]
    Tfb: Annotated[Var, Quantity("T_fb", PERIOD, "Período con base fija")]
    Tfb_y: Annotated[Var | None, Quantity("T_fb", PERIOD, "Período con base fija en Y, si es otro")] = None
    gap: given.Gap | None = None
    V_wind: given.WindShear | None = None
    abrupt: Annotated[bool | None, Flag("Transición abrupta al fluir o deslizar")] = None
    types: Annotated[list[TypeData], Rows("Tipos de dispositivo", TypeData, ("type",))]
    devices: Annotated[list[DeviceData], Rows("Dispositivos", DeviceData, ("device",))]
    torsion: Annotated[Torsion | None, Group("Torsión", Torsion)] = None
    analysis: Annotated[MemberAnalysis | None, Group("Análisis de los elementos", MemberAnalysis)] = None
    dynamic: Annotated[
        list[DynamicResult],
        Rows("Resultados dinámicos", DynamicResult, ("procedure", "direction", "bound"), may_be_empty=True),
    ] = field(default_factory=list)
    time_history: Annotated[TimeHistory | None, Group("Análisis tiempo-historia", TimeHistory)] = None
    acceleration_limit: Annotated[Var | None, Quantity("a_lím", ORDINATE, "Aceleración admisible, en g")] = None
    target: Annotated[Target | None, Group("Predimensionamiento", Target)] = None
    catalogue: Annotated[list[Candidate], Rows("Catálogo", Candidate, ("name",), may_be_empty=True)] = field(
        default_factory=list
    )
