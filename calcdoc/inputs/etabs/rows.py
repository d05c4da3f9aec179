"""The rows of an export, in N, m, kg, s and rad.

Axial force is positive in compression, and a reaction's FZ when it presses on the foundation. All else keeps the
program's sign. `Case.step` is the file's, so the `min` row of a member holds its greatest compression: take extremes
from an Envelope, not from a row.
"""

from dataclasses import dataclass
from typing import ClassVar, Literal

from calcdoc.sheet import Origin

from .cases import Case

Direction = Literal["x", "y"]
End = Literal["top", "bottom"]


@dataclass(frozen=True, kw_only=True)
class ExportRow:
    PLACE: ClassVar[tuple[str, ...]] = ("storey",)  # the fields that say what the row is about
    origin: Origin

    @property
    def place(self) -> tuple[str | float | None, ...]:
        return tuple(getattr(self, name) for name in self.PLACE)


@dataclass(frozen=True, kw_only=True)
class Result(ExportRow):
    """What a load case gives at a place."""

    COMPONENTS: ClassVar[tuple[str, ...]]
    case: Case


@dataclass(frozen=True, kw_only=True)
class Storey(ExportRow):
    storey: str
    height: float | None = None
    elevation: float | None = None  # of its floor slab, in the model's Z
    tower: str = ""


@dataclass(frozen=True, kw_only=True)
class BaseLevel(ExportRow):
    storey: str
    elevation: float


@dataclass(frozen=True, kw_only=True)
class StoreyMass(ExportRow):
    storey: str
    mass_x: float
    mass_y: float


@dataclass(frozen=True, kw_only=True)
class DiaphragmMass(ExportRow):
    PLACE = ("storey", "diaphragm")
    storey: str
    diaphragm: str
    mass_x: float
    mass_y: float
    x: float
    y: float
    x_rigidity: float | None = None
    y_rigidity: float | None = None


@dataclass(frozen=True, kw_only=True)
class ModalPeriod(ExportRow):
    PLACE = ("analysis", "mode")
    analysis: str = ""  # the modal case
    mode: int
    period: float


@dataclass(frozen=True, kw_only=True)
class ModalMass(ModalPeriod):
    """The fractions of the whole mass that one mode moves."""

    UX: float
    UY: float
    UZ: float | None = None
    RZ: float | None = None


@dataclass(frozen=True, kw_only=True)
class PierSection(ExportRow):
    """`length` and `thickness` are those at its foot; `angle` is that of its length from X."""

    PLACE = ("storey", "pier")
    storey: str
    pier: str
    angle: float
    length: float
    thickness: float
    length_top: float | None = None
    thickness_top: float | None = None
    material: str = ""
    x: float | None = None
    y: float | None = None
    z_bottom: float | None = None
    z: float | None = None  # of its top


@dataclass(frozen=True, kw_only=True)
class StoreyForce(Result):
    """The storey shear is that at the `bottom`."""

    PLACE, COMPONENTS = ("storey", "end"), ("P", "VX", "VY", "T", "MX", "MY")
    storey: str
    end: End
    P: float
    VX: float
    VY: float
    T: float
    MX: float
    MY: float


@dataclass(frozen=True, kw_only=True)
class Drift(Result):
    """Unsigned, also in a `min` row. Only the user knows whether the case already amplifies it."""

    PLACE, COMPONENTS = ("storey", "direction"), ("drift",)
    storey: str
    direction: Direction
    drift: float
    z: float | None = None


@dataclass(frozen=True, kw_only=True)
class MaxOverAverage(Result):
    PLACE: ClassVar[tuple[str, ...]] = ("storey", "direction")
    COMPONENTS = ("maximum", "average", "ratio")
    storey: str
    direction: Direction
    maximum: float
    average: float
    ratio: float | None = None  # None where the floor does not move, so that it is a ratio of rounding errors


@dataclass(frozen=True, kw_only=True)
class DriftRatio(MaxOverAverage):
    """`maximum` and `average` are relative displacements: lengths."""


@dataclass(frozen=True, kw_only=True)
class DisplacementRatio(MaxOverAverage):
    """`maximum` and `average` are displacements."""


@dataclass(frozen=True, kw_only=True)
class DiaphragmDriftRatio(MaxOverAverage):
    """`maximum` and `average` are drifts over the storey's height."""

    PLACE = ("storey", "diaphragm", "direction")
    diaphragm: str
    z: float | None = None


@dataclass(frozen=True, kw_only=True)
class CentreDisplacement(Result):
    PLACE, COMPONENTS = ("storey", "diaphragm"), ("UX", "UY", "RZ")
    storey: str
    diaphragm: str
    UX: float
    UY: float
    RZ: float
    z: float | None = None


@dataclass(frozen=True, kw_only=True)
class JointDisplacement(Result):
    PLACE, COMPONENTS = ("storey", "joint"), ("UX", "UY", "UZ", "RX", "RY", "RZ")
    storey: str = ""
    joint: str
    UX: float
    UY: float
    UZ: float
    RX: float
    RY: float
    RZ: float


@dataclass(frozen=True, kw_only=True)
class Stiffness(Result):
    """Its drifts are lengths."""

    COMPONENTS = ("shear_x", "drift_x", "stiffness_x", "shear_y", "drift_y", "stiffness_y")
    storey: str
    shear_x: float
    drift_x: float
    stiffness_x: float
    shear_y: float
    drift_y: float
    stiffness_y: float


@dataclass(frozen=True, kw_only=True)
class SectionForce(Result):
    """V2 and M3 act in a pier's plane; M3 sags a beam."""

    COMPONENTS = ("P", "V2", "V3", "T", "M2", "M3")
    P: float
    V2: float
    V3: float
    T: float
    M2: float
    M3: float


@dataclass(frozen=True, kw_only=True)
class PierForce(SectionForce):
    PLACE = ("storey", "pier", "end")
    storey: str
    pier: str
    end: End


@dataclass(frozen=True, kw_only=True)
class FrameForce(SectionForce):
    """Of SAP2000, which has no storeys and does not tell beams from columns."""

    PLACE = ("storey", "member", "unique_name", "station")
    storey: str = ""
    member: str
    unique_name: str = ""
    station: float


@dataclass(frozen=True, kw_only=True)
class BeamForce(FrameForce):
    """With end offsets, stations start at the column's face."""


@dataclass(frozen=True, kw_only=True)
class ColumnForce(FrameForce):
    """Station 0 is its foot."""


@dataclass(frozen=True, kw_only=True)
class Reaction(Result):
    COMPONENTS = ("FX", "FY", "FZ", "MX", "MY", "MZ")
    FX: float
    FY: float
    FZ: float
    MX: float
    MY: float
    MZ: float


@dataclass(frozen=True, kw_only=True)
class BaseReaction(Reaction):
    PLACE = ()


@dataclass(frozen=True, kw_only=True)
class JointReaction(Reaction):
    PLACE = ("storey", "joint")
    storey: str = ""
    joint: str
