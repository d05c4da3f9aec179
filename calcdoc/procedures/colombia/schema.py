"""The sections of a Colombian project.yaml, and the columns of its tables."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Annotated

from calcdoc.codes.aci318.column import column
from calcdoc.codes.aci318.slab import slab
from calcdoc.codes.aci318.wall_footing import AllowablePressure, wall_footing
from calcdoc.codes.nsr10 import site
from calcdoc.codes.nsr10.irregularities import Types
from calcdoc.codes.nsr10.irregularity import AppliedReduction
from calcdoc.codes.nsr10.system import SlenderWalls, SystemName
from calcdoc.procedures.frame import schema as frame
from calcdoc.procedures.keys import plan_drift
from calcdoc.procedures.members import Member, MemberKind
from calcdoc.procedures.storeyed import schema as storeyed
from calcdoc.sheet import Flag, Group, Quantity, Row, Rows, Var
from calcdoc.sheet.kinds import AREA, FORCE, LINE_LOAD, STIFFNESS

FOOTING_CASES = {
    "dead": Quantity("D", LINE_LOAD, "Carga muerta"),
    "live": Quantity("L", LINE_LOAD, "Carga viva", sign="nonnegative"),
    "roof_live": Quantity("L_r", LINE_LOAD, "Carga viva de cubierta", sign="nonnegative"),
    "seismic": Quantity("F_s", LINE_LOAD, "Carga por sismo, sin reducir", sign="nonnegative"),
}

COLUMNS = MemberKind(
    column,
    "Columna",
    "Columnas",
    "Cada columna se verifica con las combinaciones que se dan, y se detalla como la de un pórtico especial del "
    "ACI 318, cualquiera que sea la capacidad de disipación del sistema.",
    tabulated=("b", "h", "rho", "Pu_max"),
    owned=("combinations",),
    inherited=("fc", "fy", "fyt"),
    extra=storeyed.P_DELTA | storeyed.REPEATED,
)
SLABS = MemberKind(
    slab,
    "Losa",
    "Losas macizas",
    "Las losas se verifican por metro de ancho, con el acero de una sola capa.",
    tabulated=("h", "As", "Mu", "phi_Mn"),
    owned=("edition",),
    inherited=("fc", "fy"),
    extra=storeyed.REPEATED | {"area": Quantity("A", AREA, "Área que se mide")},
)
BEAMS = replace(frame.BEAMS, extra={**frame.BEAMS.extra, **storeyed.REPEATED, **storeyed.LONG})
FOOTINGS = MemberKind(
    wall_footing,
    "Cimiento",
    "Cimientos corridos",
    "Se verifican por metro de muro. La carga de servicio, que es dato del diseñador, debe ser la de B.2.3.1.",
    tabulated=("B", "h", "q", "phi_Mn"),
    owned=("q_adm",),
    inherited=("fc", "fy", "Pu"),
    extra=FOOTING_CASES | storeyed.COUNTED | storeyed.LONG,
)


@dataclass(frozen=True, kw_only=True, eq=False)
class BuildingData(storeyed.BuildingData):
    use_group: site.UseGroup
    system: SystemName
    redundant: Annotated[bool, Flag("Sistema redundante")]
    # Those that the drawings show. An empty list declares that there are none; without the key it is irregular.
    irregularities: Types | None = None
    mixed_in_height: Annotated[bool | None, Flag("El sistema cambia en altura")] = None
    slender_walls: SlenderWalls | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class SiteData(storeyed.SiteData):
    Aa: site.PeakAcceleration
    Av: site.PeakVelocity
    soil: site.Soil
    q_adm: AllowablePressure | None = None


def _stiffness(axis: str) -> Quantity:
    return Quantity(f"K_{axis}", STIFFNESS, f"Rigidez lateral en {axis.upper()}")


@dataclass(frozen=True, kw_only=True, eq=False)
class StoreyResults(storeyed.StoreyResults):
    drift_x: Annotated[Var | None, plan_drift("x", "del centro de masa")] = None
    drift_y: Annotated[Var | None, plan_drift("y", "del centro de masa")] = None
    drift_avg_x: Annotated[Var | None, plan_drift("x", "promedio")] = None
    drift_avg_y: Annotated[Var | None, plan_drift("y", "promedio")] = None
    stiffness_x: Annotated[Var | None, _stiffness("x")] = None
    stiffness_y: Annotated[Var | None, _stiffness("y")] = None
    P: Annotated[Var | None, Quantity("P", FORCE, "Carga vertical del piso y de los superiores")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class AnalysisData(storeyed.AnalysisData):
    cracked: Annotated[bool, Flag("Modelo con secciones fisuradas", default=False)]
    R: AppliedReduction | None = None  # in the members' forces
    storeys: Annotated[Sequence[StoreyResults], Rows("Resultados por nivel", StoreyResults, ("storey",))] = ()


@dataclass(frozen=True, kw_only=True, eq=False)
class Columns(Row):
    sections: Annotated[list[Member], COLUMNS.rows] = field(default_factory=list)
    forces: Annotated[Sequence[storeyed.ColumnForces], storeyed.forces_table(storeyed.ColumnForces)] = ()


@dataclass(frozen=True, kw_only=True, eq=False)
class ColombiaProject(storeyed.StoreyedProject):
    building: Annotated[BuildingData, Group("Edificación", BuildingData)]
    site: Annotated[SiteData, Group("Sitio", SiteData)]
    analysis: Annotated[AnalysisData, Group("Análisis", AnalysisData)]
    slabs: Annotated[list[Member], SLABS.rows] = field(default_factory=list)
    beams: Annotated[list[Member], BEAMS.rows] = field(default_factory=list)
    columns: Annotated[Columns, Group("Columnas", Columns)] = Columns()
    joints: Annotated[list[Member], frame.JOINTS.rows] = field(default_factory=list)
    pedestals: Annotated[list[Member], frame.PEDESTALS.rows] = field(default_factory=list)
    footings: Annotated[list[Member], FOOTINGS.rows] = field(default_factory=list)

    @property
    def members(self) -> list[Member]:
        return [*self.slabs, *self.beams, *self.columns.sections, *self.joints, *self.pedestals, *self.footings]
