"""What differs between the isolation codes, and the inputs that they share."""

from dataclasses import dataclass
from typing import Annotated

from calcdoc.mechanics.isolation import Table
from calcdoc.sheet import Choice, Clause, Const, Count, Flag, Quantity, Var, listing, refuse
from calcdoc.sheet.kinds import FORCE, LENGTH, NUMBER, PERCENT, PERIOD, SIZE, STIFFNESS, kind

ACCELERATION = kind("an acceleration", "m/s2")
ENERGY = kind("an energy", "tf*m", "kN*m")
DASHPOT = kind("a force per velocity", "tf*s/m", "kN*s/m")

STANDARD_GRAVITY = Var("g", 9.80665, ACCELERATION, typed=True)

# Names of checks, and of topics left unchecked.
RESTORING = "Fuerza de restitución"
GAP = "Junta sísmica"
TRAVEL = "Capacidad de desplazamiento del aislador"
UPLIFT = "Ausencia de levantamiento"
STABILITY = "Estabilidad de los aisladores"
OVERTURNING = "Volteo del edificio"

BOUNDS = {"lower": "límite inferior", "nominal": "nominal", "upper": "límite superior"}
DEVICE_TYPES = {
    "high_damping": "caucho de alto amortiguamiento",
    "lead_rubber": "caucho con núcleo de plomo",
    "low_damping": "caucho de bajo amortiguamiento",
    "flat_slider": "deslizador plano",
    "friction_pendulum": "péndulo de fricción",
}
SLIDING = ("flat_slider", "friction_pendulum")


@dataclass(frozen=True, kw_only=True)
class Rules:
    g: Var
    damping_factors: Table  # BM against βM
    damping_confirmed_to: float  # rows beyond it are only recalled
    reduction_name: str  # of the output, and its symbol
    reduction_symbol: str
    Ws_symbol: str
    deep_framing: Const  # beyond it, the base level counts as superstructure
    negative_F1: bool  # whether the base level's force may oppose the others
    most_height: Const  # for the static and the spectral procedures
    drift_limits: dict[str, float]  # by procedure

    stiffness: Clause
    damping: Clause
    period: Clause
    damping_factor: Clause
    displacement: Clause
    total_displacement: Clause
    reduced_displacement: Clause
    restoring: Clause
    gap: Clause
    base_shear: Clause
    shear_above: Clause
    least_shear: Clause
    distribution: Clause
    exponent: Clause
    overturning: Clause
    uplift: Clause
    loads: Clause
    conditions: tuple[Clause, ...]  # the seven of the static procedure
    procedure: Clause
    scaling_below: Clause
    proportion: Clause  # in which a dynamic analysis is raised to its floors
    static_drift: Clause
    dynamic_drift: Clause


@dataclass(frozen=True, slots=True)
class Variant:
    """Tells apart the steps of a second bound that is worked on the same sheet."""

    suffix: str = ""
    subscript: str = ""

    def __call__(self, name: str, symbol: str) -> tuple[str, str]:
        if not self.suffix:
            return name, symbol
        return f"{name}_{self.suffix}", f"{symbol}{',' if '_' in symbol else '_'}{self.subscript}"


PLAIN, LOWER, UPPER = Variant(), Variant("lower", "inf"), Variant("upper", "sup")


def together(**inputs: object) -> bool:
    """Whether a group of optional inputs is given. A part of it is refused."""
    missing = [name for name, value in inputs.items() if value is None]
    if 0 < len(missing) < len(inputs):
        refuse(missing[0], f"missing; {', '.join(inputs)} go together")
    return not missing


def one_of(**inputs: object) -> None:
    given = [name for name, value in inputs.items() if value is not None]
    if not given:
        refuse(next(iter(inputs)), f"missing; give one of {', '.join(inputs)}")
    if len(given) > 1:
        refuse(given[1], f"found together with {given[0]}; give only one of {', '.join(inputs)}")


def lacking(names: list[str]) -> str:
    return f"{'falta' if len(names) == 1 else 'faltan'} {listing(names)}"


def damping_ratio(symbol: str, description: str) -> Quantity:
    # No loop without softening dissipates more than a rectangle, 2/π. It also catches 15 typed for 15 %.
    return Quantity(symbol, PERCENT, description, sign="nonnegative", at_most=0.64)


def modifier(symbol: str, description: str, default: float | None = None) -> Quantity:
    return Quantity(symbol, NUMBER, description, at_most=10, default=default)


Bound = Annotated[str, Choice("Propiedades de los aisladores", BOUNDS)]
DeviceType = Annotated[str, Choice("Tipo de dispositivo", DEVICE_TYPES)]
DeviceCount = Annotated[Var, Count("n", "Número de dispositivos")]
NominalStrength = Annotated[Var, Quantity("Q_d0", FORCE, "Resistencia característica nominal", sign="nonnegative")]
NominalStiffness = Annotated[Var, Quantity("k_d0", STIFFNESS, "Rigidez posfluencia nominal", sign="nonnegative")]
YieldDisplacement = Annotated[Var, Quantity("D_y", SIZE, "Desplazamiento de fluencia", sign="nonnegative")]
Friction = Annotated[Var, Quantity("μ", NUMBER, "Coeficiente de fricción", at_most=1)]
DishRadius = Annotated[Var, Quantity("R", LENGTH, "Radio efectivo de curvatura")]

EffectiveStiffness = Annotated[Var, Quantity("k_M", STIFFNESS, "Rigidez efectiva del sistema")]
EffectiveDamping = Annotated[Var, damping_ratio("β_M", "Amortiguamiento efectivo del sistema")]
EffectivePeriod = Annotated[Var, Quantity("T_M", PERIOD, "Período efectivo")]
Displacement = Annotated[Var, Quantity("D_M", SIZE, "Desplazamiento traslacional")]
TotalDisplacement = Annotated[Var, Quantity("D_TM", SIZE, "Desplazamiento total")]
DisplacementCapacity = Annotated[Var, Quantity("D_cap", SIZE, "Desplazamiento que admite el dispositivo")]
Gap = Annotated[Var, Quantity("s", SIZE, "Ancho de la junta sísmica")]

PlanX = Annotated[Var, Quantity("L_x", LENGTH, "Dimensión de la planta en X")]
PlanY = Annotated[Var, Quantity("L_y", LENGTH, "Dimensión de la planta en Y")]
FarthestDevice = Annotated[Var, Quantity("y", LENGTH, "Del centro de rigidez al aislador más alejado")]
PeriodRatio = Annotated[Var, Quantity("P_T", NUMBER, "Razón entre los períodos traslacional y torsional", at_least=1)]

BaseShear = Annotated[Var, Quantity("V_b", FORCE, "Cortante en los aisladores y bajo ellos")]
UnreducedShear = Annotated[Var, Quantity("V_st", FORCE, "Cortante no reducido de la superestructura")]
LeastShear = Annotated[Var, Quantity("V_s,lím", FORCE, "Mayor de los límites del cortante de diseño")]
WindShear = Annotated[Var, Quantity("V_w", FORCE, "Cortante basal de viento, factorizado", sign="nonnegative")]
Activation = Annotated[Var, Quantity("F_act,dato", FORCE, "Fuerza que activa el sistema")]
Abrupt = Annotated[bool, Flag("Transición abrupta al fluir o deslizar", default=False)]
FramingDistance = Annotated[
    Var, Quantity("d_v", SIZE, "Del aislador al fondo de las vigas de base", sign="nonnegative")
]

LargestLoad = Annotated[Var, Quantity("P_máx", FORCE, "Mayor carga axial de un aislador")]
LeastLoad = Annotated[Var, Quantity("P_mín", FORCE, "Menor carga axial de un aislador", sign="any")]
ServiceLoad = Annotated[Var, Quantity("P_serv", FORCE, "Carga axial de servicio")]
LoadCapacity = Annotated[Var, Quantity("P_cap", FORCE, "Carga que admite el dispositivo desplazado")]
ServiceCapacity = Annotated[Var, Quantity("P_cap,serv", FORCE, "Carga de servicio que admite el dispositivo")]
