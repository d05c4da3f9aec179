"""The sections of a Mexico City project.yaml, and the columns of its tables."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Annotated, ClassVar

from calcdoc.codes.ntc import Edition, site, systems
from calcdoc.codes.ntc.beam_flexure import beam_flexure
from calcdoc.codes.ntc.beam_shear import beam_shear
from calcdoc.codes.ntc.column import column
from calcdoc.codes.ntc.drift import Partitions
from calcdoc.codes.ntc.masonry_wall import masonry_wall
from calcdoc.codes.ntc.static import Zone
from calcdoc.procedures.keys import AreaLoad
from calcdoc.procedures.members import Member, MemberKind
from calcdoc.procedures.storeyed import schema as storeyed
from calcdoc.sheet import Choice, Group, Quantity, Row, Rows, Steel, Var
from calcdoc.sheet.kinds import AREA_LOAD, LENGTH, NUMBER, SECTION_AREA

BEAMS = MemberKind(
    beam_flexure,
    "Trabe",
    "Trabes en flexión",
    "Cada momento se compara con la resistencia que da el acero del lecho que queda en tensión. Donde ese acero "
    "no se da, solo se calcula el requerido.",
    tabulated=("b", "h", "Mu", "As_req", "MR"),
    owned=("Mu", "As"),
    inherited=("fc", "fy"),
    extra={
        "As_top": Steel("A_s", SECTION_AREA, "Acero del lecho superior"),
        "As_bottom": Steel("A_s", SECTION_AREA, "Acero del lecho inferior"),
        "fyt": beam_shear.parameters["fy"].field,
        **{name: beam_shear.parameters[name].field for name in ("Av", "s")},
        **storeyed.P_DELTA,
        **storeyed.REPEATED,
        **storeyed.LONG,
    },
)
BEAMS_IN_SHEAR = replace(
    BEAMS,
    calculation=beam_shear,
    title="Trabes en cortante",
    introduction="El aporte del concreto depende del acero en tensión. Donde ese acero no se da, se toma nulo.",
    tabulated=("Vu", "VcR", "Av_s", "s_max"),
    owned=("Vu", "As"),
)
COLUMNS = MemberKind(
    column,
    "Columna",
    "Columnas",
    "Cada columna se revisa en flexocompresión biaxial y en cortante con todas las combinaciones que se dan.",
    tabulated=("b", "h", "p", "Pu", "Mu", "MR"),
    owned=("Pu", "Mu2", "Mu3", "Vu2", "Vu3"),
    inherited=("fc", "fy"),
    extra=storeyed.P_DELTA | storeyed.REPEATED | {"Ln": Quantity("L_n", LENGTH, "Altura libre que se mide")},
)
WALLS = MemberKind(
    masonry_wall,
    "Muro",
    "Muros con refuerzo interior",
    "Cada muro se revisa con todas las combinaciones que se dan. Las fuerzas son las del muro entero, no por metro.",
    tabulated=("L", "Pu", "Vu", "VR"),
    owned=("Pu", "P", "Vu", "Mu"),
    inherited=("h", "fm", "vm", "fan", "fy", "fyh"),
    extra=storeyed.P_DELTA | storeyed.REPEATED,
)


@dataclass(frozen=True, kw_only=True, eq=False)
class BuildingData(storeyed.BuildingData):
    group: site.Group
    system: systems.System
    Q: systems.Behaviour | None = None
    k1: systems.Redundancy
    regularity: Annotated[str, Choice("Regularidad declarada", systems.REGULARITIES)]
    partitions: Partitions
    damping: site.Damping


@dataclass(frozen=True, kw_only=True, eq=False)
class SiteData(storeyed.SiteData):
    edition: Edition
    zone: Zone
    a0: site.GroundAcceleration
    c: site.Plateau
    Ta: site.PlateauStart
    Tb: site.PlateauEnd
    k: site.Decay
    Ts: site.SitePeriod


@dataclass(frozen=True, kw_only=True, eq=False)
class Materials(storeyed.Materials):
    fm: Annotated[Var | None, masonry_wall.parameters["fm"].field] = None
    vm: Annotated[Var | None, masonry_wall.parameters["vm"].field] = None
    fan: Annotated[Var | None, masonry_wall.parameters["fan"].field] = None


_INSTANTANEOUS = Quantity("W_a", AREA_LOAD, "Carga viva instantánea", sign="nonnegative")


@dataclass(frozen=True, kw_only=True, eq=False)
class LiveLoad(AreaLoad):
    reduced: Annotated[Var, _INSTANTANEOUS]


@dataclass(frozen=True, kw_only=True, eq=False)
class Loads(storeyed.Loads):
    live: Annotated[Sequence[LiveLoad], Rows("Cargas vivas", LiveLoad, ("name",))]
    roof_live_reduced: Annotated[Var, _INSTANTANEOUS]


def _drift(axis: str) -> Quantity:
    return Quantity(f"γ_{axis}", NUMBER, f"Distorsión máxima del entrepiso en {axis.upper()}")


@dataclass(frozen=True, kw_only=True, eq=False)
class StoreyResults(storeyed.StoreyResults):
    drift_max_x: Annotated[Var | None, _drift("x")] = None
    drift_max_y: Annotated[Var | None, _drift("y")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class AnalysisData(storeyed.AnalysisData):
    Q: Annotated[Var | None, Quantity("Q_apl", NUMBER, "Factor con que se redujeron las fuerzas", at_least=1)] = None
    storeys: Annotated[Sequence[StoreyResults], Rows("Resultados por nivel", StoreyResults, ("storey",))] = ()


@dataclass(frozen=True, kw_only=True, eq=False)
class IsolatedData(storeyed.IsolatedData):
    site_class: Annotated[str, Choice("Clase de sitio del ASCE 7-16", {name: name for name in "ABCDEF"})]


@dataclass(frozen=True, kw_only=True, eq=False)
class BeamForces(storeyed.Forces):
    enveloped: ClassVar[bool] = True
    V: Annotated[Var, storeyed.force("V", "Fuerza cortante")]
    M: Annotated[Var, storeyed.moment("M", "Momento, positivo con tensión abajo")]


@dataclass(frozen=True, kw_only=True, eq=False)
class WallForces(storeyed.Forces):
    P: Annotated[Var, storeyed.force("P", "Carga axial, positiva en compresión")]
    V: Annotated[Var, storeyed.force("V", "Cortante en el plano del muro")]
    M: Annotated[Var | None, storeyed.moment("M", "Momento en el plano del muro")] = None
    P_service: Annotated[Var | None, masonry_wall.parameters["P"].field] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Beams(Row):
    sections: Annotated[list[Member], BEAMS.rows] = field(default_factory=list)
    forces: Annotated[Sequence[BeamForces], storeyed.forces_table(BeamForces)] = ()


@dataclass(frozen=True, kw_only=True, eq=False)
class Columns(Row):
    sections: Annotated[list[Member], COLUMNS.rows] = field(default_factory=list)
    forces: Annotated[Sequence[storeyed.ColumnForces], storeyed.forces_table(storeyed.ColumnForces)] = ()


@dataclass(frozen=True, kw_only=True, eq=False)
class Walls(Row):
    sections: Annotated[list[Member], WALLS.rows] = field(default_factory=list)
    forces: Annotated[Sequence[WallForces], storeyed.forces_table(WallForces)] = ()


@dataclass(frozen=True, kw_only=True, eq=False)
class MexicoProject(storeyed.StoreyedProject):
    building: Annotated[BuildingData, Group("Edificio", BuildingData)]
    site: Annotated[SiteData, Group("Sitio", SiteData)]
    materials: Annotated[Materials, Group("Materiales", Materials)]
    loads: Annotated[Loads, Group("Cargas", Loads)]
    analysis: Annotated[AnalysisData, Group("Análisis", AnalysisData)]
    isolation: Annotated[IsolatedData | None, Group("Aislamiento sísmico", IsolatedData)] = None
    beams: Annotated[Beams, Group("Trabes", Beams)] = Beams()
    columns: Annotated[Columns, Group("Columnas", Columns)] = Columns()
    walls: Annotated[Walls, Group("Muros", Walls)] = Walls()

    @property
    def members(self) -> list[Member]:
        return [*self.beams.sections, *self.columns.sections, *self.walls.sections]
