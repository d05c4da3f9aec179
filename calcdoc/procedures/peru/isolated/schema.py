"""What E.031 adds to the `isolation` section."""

from dataclasses import dataclass, field
from typing import Annotated

from calcdoc.codes.common.inputs import ConcreteStrength
from calcdoc.codes.e031.devices import DeviceClass
from calcdoc.codes.e060.pedestal import pedestal
from calcdoc.codes.isolator.shears import ShearBelow
from calcdoc.procedures.isolation.schema import IsolationData, MemberAnalysis
from calcdoc.procedures.keys import StoreyName
from calcdoc.procedures.members import Member, MemberKind
from calcdoc.sheet import Flag, Group, Many, Name, Quantity, Row, Rows, Var
from calcdoc.sheet.kinds import LENGTH, SIZE

PEDESTAL = MemberKind(
    pedestal,
    "Pedestal",
    "Pedestales de los aisladores",
    "Cada pedestal recibe, sin reducir, la mayor carga axial de sus dispositivos, su cortante y su momento P-delta.",
    ("b", "h", "Pu", "Mu", "Vu"),
    owned=("Pu", "Mu", "Vu"),
    inherited=("fc", "fy"),
    extra={"devices": Many("Dispositivos o tipos que recibe", Name("Dispositivo"), spaced=True)},
    needed={"H": Quantity("H", LENGTH, "Altura del pedestal")},
)


@dataclass(frozen=True, kw_only=True, eq=False)
class LowerLevel(Row):
    storey: StoreyName
    h_slab: Annotated[Var, Quantity("h_losa", SIZE, "Espesor de la losa")]
    fc: ConcreteStrength


@dataclass(frozen=True, kw_only=True, eq=False)
class MemberRun(MemberAnalysis):
    """The run that gave the members' forces and `analysis.storeys`."""

    reduced: Annotated[bool, Flag("Los resultados de la superestructura ya están divididos entre Ra")]
    Vb_x: ShearBelow = field()  # required here
    Vb_y: ShearBelow = field()
    DTM: Annotated[Var | None, Quantity("D_TM,an", SIZE, "Desplazamiento de los casos P-delta")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class E031Data(IsolationData):
    device_class: DeviceClass
    analysis: Annotated[MemberRun, Group("Análisis de los elementos", MemberRun)] = field()
    storeys_below: Annotated[list[LowerLevel], Rows("Niveles inferiores y de base", LowerLevel, ("storey",))] = field(
        default_factory=list
    )
    pedestals: Annotated[list[Member], PEDESTAL.rows] = field(default_factory=list)
