"""The tables that are read: their titles, and their columns in each generation of the programs."""

from dataclasses import dataclass
from typing import Literal

from ..headers import squashed
from . import rows
from .units import ANGLE, FORCE, FRACTION, LENGTH, MASS, MOMENT, NUMBER, ROTATION, STIFFNESS, TIME, Measure

Generation = Literal["ETABS v9", "ETABS 2013-17", "ETABS 18-22", "SAP2000"]
V9: Generation = "ETABS v9"
OLD: Generation = "ETABS 2013-17"
NEW: Generation = "ETABS 18-22"
SAP: Generation = "SAP2000"


def key(name: str) -> str:
    """A title or a header without what varies between versions."""
    return squashed(name.replace("/", "").replace("-", "").replace('"', ""))


@dataclass(frozen=True, slots=True)
class Column:
    field: str
    headers: str  # its names, the likeliest first, with | between them
    measure: Measure | None = None  # None for text
    required: bool = True
    sign: int = 1

    @property
    def keys(self) -> list[str]:
        return [key(header) for header in self.headers.split("|")]


@dataclass(frozen=True, slots=True)
class Layout:
    row: type[rows.ExportRow]
    titles: str
    seen: tuple[Generation, ...]  # in a real file; in the other generations its columns are recalled
    columns: tuple[Column, ...]
    foreign: str = ""  # headers that show an untitled table to be another

    @property
    def name(self) -> str:
        return self.titles.partition("|")[0]


def _optional(field: str, headers: str, measure: Measure | None = None) -> Column:
    return Column(field, headers, measure, required=False)


def _each(measure: Measure, *headers: str) -> tuple[Column, ...]:
    return tuple(Column(names.partition("|")[0], names, measure) for names in headers)


def _max_over_average(maximum: str, average: str, measure: Measure) -> tuple[Column, ...]:
    ratio = Column("ratio", "Ratio", NUMBER)
    return Column("maximum", maximum, measure), Column("average", average, measure), ratio


_STOREY, _DIAPHRAGM, _PIER = Column("storey", "Story"), Column("diaphragm", "Diaphragm"), Column("pier", "Pier")
_ANY_STOREY, _JOINT = _optional("storey", "Story"), Column("joint", "Label|Joint Label|Joint|Point")
_END, _DIRECTION = Column("end", "Location|Loc"), Column("direction", "Direction")
_Z = _optional("z", "Z", LENGTH)
_CASE = (
    Column("case", "Output Case|Load Case/Combo|Load Case|Load"),
    _optional("case_type", "Case Type"),
    _optional("step_type", "Step Type"),
    _optional("step_number", "Step Number|StepNum", NUMBER),
)
_SECTION = (Column("P", "P", FORCE, sign=-1), *_each(FORCE, "V2", "V3"), *_each(MOMENT, "T", "M2", "M3"))
_FRAME = (_optional("unique_name", "Unique Name"), *_CASE, Column("station", "Station|Loc", LENGTH), *_SECTION)
_MODE = (_optional("analysis", "Case|Output Case"), Column("mode", "Mode|StepNum", NUMBER))
_PERIOD = Column("period", "Period", TIME)

LAYOUTS = (
    Layout(
        rows.Storey,
        "Story Definitions|Story Data",
        (OLD, NEW),
        (
            Column("storey", "Name|Story"),
            Column("height", "Height", LENGTH),
            _optional("elevation", "Elevation", LENGTH),
            _optional("tower", "Tower"),
        ),
        foreign="Pier|Label|Width|Material",
    ),
    Layout(
        rows.BaseLevel,
        "Tower and Base Story Definitions",
        (NEW,),
        (Column("storey", "BSName"), Column("elevation", "BSElev", LENGTH)),
    ),
    Layout(
        rows.StoreyMass,
        "Mass Summary by Story",
        (),
        (_STOREY, Column("mass_x", "UX", MASS), Column("mass_y", "UY", MASS)),
        foreign="Output Case|Load Case/Combo|Load Case|Load|Mode|Label|Point|Diaphragm",
    ),
    Layout(
        rows.DiaphragmMass,
        "Centers Of Mass And Rigidity|Center Mass Rigidity",
        (NEW,),
        (
            *(_STOREY, _DIAPHRAGM, Column("mass_x", "Mass X", MASS), Column("mass_y", "Mass Y", MASS)),
            *(Column("x", "XCM", LENGTH), Column("y", "YCM", LENGTH)),
            *(_optional("x_rigidity", "XCR", LENGTH), _optional("y_rigidity", "YCR", LENGTH)),
        ),
    ),
    Layout(
        rows.ModalMass,
        "Modal Participating Mass Ratios",
        (NEW,),
        (
            *_MODE,
            _PERIOD,
            *_each(FRACTION, "UX", "UY"),
            _optional("UZ", "UZ", FRACTION),
            _optional("RZ", "RZ", FRACTION),
        ),
        foreign="ModalMass|ModalStiff|Modal Stiffness",  # participation factors
    ),
    Layout(rows.ModalPeriod, "Modal Periods And Frequencies", (NEW,), (*_MODE, _PERIOD), foreign="UX"),
    Layout(
        rows.StoreyForce,
        "Story Forces|Story Shears",
        (V9, NEW),
        (_STOREY, *_CASE, _END, *_each(FORCE, "P", "VX", "VY"), *_each(MOMENT, "T", "MX", "MY")),
    ),
    Layout(
        rows.Drift,
        "Story Drifts",
        (OLD, NEW),
        (_STOREY, *_CASE, Column("direction", "Direction|Item"), Column("drift", "Drift", NUMBER), _Z),
    ),
    Layout(
        rows.Drift,
        "Story Drifts",
        (V9,),
        (
            *(_STOREY, *_CASE, Column("direction", "Item"), _Z),
            *(Column("drift_x", "DriftX", NUMBER), Column("drift_y", "DriftY", NUMBER)),
        ),
    ),
    Layout(
        rows.DriftRatio,
        "Story Max Over Avg Drifts|Story Max/Avg Drifts",
        (NEW,),
        (_STOREY, *_CASE, _DIRECTION, *_max_over_average("Max Drift", "Avg Drift", LENGTH)),
    ),
    Layout(
        rows.DiaphragmDriftRatio,
        "Diaphragm Max Over Avg Drifts|Diaphragm Max/Avg Drifts",
        (NEW,),
        (
            *(_STOREY, *_CASE, Column("item", "Item"), *_max_over_average("Max Drift", "Avg Drift", NUMBER)),
            _optional("z", "Max Loc Z", LENGTH),
        ),
    ),
    Layout(
        rows.DisplacementRatio,
        "Story Max Over Avg Displacements|Story Max/Avg Displacements",
        (OLD, NEW),
        (_STOREY, *_CASE, _DIRECTION, *_max_over_average("Maximum", "Average", LENGTH)),
    ),
    Layout(
        rows.CentreDisplacement,
        "Diaphragm Center Of Mass Displacements|Diaphragm CM Displacements",
        (NEW,),
        (_STOREY, _DIAPHRAGM, *_CASE, *_each(LENGTH, "UX", "UY"), *_each(ROTATION, "RZ"), _Z),
    ),
    Layout(
        rows.JointDisplacement,
        "Joint Displacements|Point Displacements",
        (NEW, SAP),
        (
            *(_ANY_STOREY, _JOINT, *_CASE, *_each(LENGTH, "UX|U1", "UY|U2", "UZ|U3")),
            *_each(ROTATION, "RX|R1", "RY|R2", "RZ|R3"),
        ),
        foreign="Diaphragm",
    ),
    Layout(
        rows.Stiffness,
        "Story Stiffness",
        (NEW,),
        (
            *(_STOREY, *_CASE),
            *(Column(f"shear_{axis}", f"Shear {axis.upper()}", FORCE) for axis in "xy"),
            *(Column(f"drift_{axis}", f"Drift {axis.upper()}", LENGTH) for axis in "xy"),
            *(Column(f"stiffness_{axis}", f"Stiff {axis.upper()}|Stiffness {axis}", STIFFNESS) for axis in "xy"),
        ),
    ),
    Layout(
        rows.PierSection,
        "Pier Section Properties",
        (NEW,),
        (
            *(_STOREY, _PIER, Column("angle", "AxisAngle", ANGLE), _optional("material", "Material")),
            Column("length", "Width Bottom|WidthBot", LENGTH),
            Column("thickness", "Thickness Bottom|ThickBot", LENGTH),
            _optional("length_top", "Width Top", LENGTH),
            _optional("thickness_top", "Thickness Top|ThickTop", LENGTH),
            *(_optional(axis, f"CG Bottom {axis.upper()}|CGBot{axis}", LENGTH) for axis in "xy"),
            _optional("z_bottom", "CG Bottom Z|CGBotZ", LENGTH),
            _optional("z", "CG Top Z", LENGTH),
        ),
    ),
    Layout(rows.PierForce, "Pier Forces", (NEW,), (_STOREY, _PIER, *_CASE, _END, *_SECTION)),
    Layout(rows.BeamForce, "Element Forces - Beams|Beam Forces", (NEW,), (_STOREY, Column("member", "Beam"), *_FRAME)),
    Layout(
        rows.ColumnForce,
        "Element Forces - Columns|Column Forces",
        (NEW,),
        (_STOREY, Column("member", "Column"), *_FRAME),
    ),
    Layout(rows.FrameForce, "Element Forces - Frames", (), (Column("member", "Frame"), *_FRAME)),
    Layout(
        rows.JointReaction,
        "Joint Reactions|Support Reactions",
        (NEW,),
        (
            *(_ANY_STOREY, _JOINT, *_CASE, *_each(FORCE, "FX|F1", "FY|F2", "FZ|F3")),
            *_each(MOMENT, "MX|M1", "MY|M2", "MZ|M3"),
        ),
        foreign="Frame|Shell Object|Link",
    ),
    Layout(
        rows.BaseReaction,
        "Base Reactions",
        (OLD,),
        (
            *(*_CASE, *_each(FORCE, "FX|GlobalFX", "FY|GlobalFY", "FZ|GlobalFZ")),
            *_each(MOMENT, "MX|GlobalMX", "MY|GlobalMY", "MZ|GlobalMZ"),
        ),
        foreign="Story|Label|Joint Label|Joint|Point",
    ),
)
