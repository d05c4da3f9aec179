"""A column's load rows, and what each of its two planes of bending takes from them."""

from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.common.load_rows import LoadRow
from calcdoc.sheet import Quantity, Var
from calcdoc.sheet.kinds import FORCE, MOMENT

from .axial import Rectangle

_SWAY = "Parte del momento que proviene del desplazamiento lateral"


@dataclass(frozen=True, kw_only=True, eq=False)
class Combination(LoadRow):
    Mu2: Annotated[Var, Quantity("M_u2", MOMENT, "Momento alrededor del eje 2", sign="magnitude")]
    Mu3: Annotated[Var, Quantity("M_u3", MOMENT, "Momento alrededor del eje 3", sign="magnitude")]
    Vu2: Annotated[Var, Quantity("V_u2", FORCE, "Cortante según el eje 2", sign="magnitude")]
    Vu3: Annotated[Var, Quantity("V_u3", FORCE, "Cortante según el eje 3", sign="magnitude")]
    Mu2_sway: Annotated[Var | None, Quantity("M_s2", MOMENT, _SWAY, sign="magnitude")] = None
    Mu3_sway: Annotated[Var | None, Quantity("M_s3", MOMENT, _SWAY, sign="magnitude")] = None


@dataclass(frozen=True, slots=True)
class Plane:
    """Bending about `axis`, with the shear and the ties' legs along the other one."""

    axis: int
    section: Rectangle
    Av: Var
    V_beams: Var | None
    Q: Var | None
    k: Var | None

    @property
    def shear_axis(self) -> int:
        return 5 - self.axis

    @property
    def shear_tag(self) -> Tag:
        return Tag(str(self.shear_axis), str(self.shear_axis), f"Dirección {self.shear_axis}")

    def moment(self, row: Combination) -> Var:
        return row.Mu3 if self.axis == 3 else row.Mu2

    def sway_moment(self, row: Combination) -> Var | None:
        return row.Mu3_sway if self.axis == 3 else row.Mu2_sway

    def shear(self, row: Combination) -> Var:
        return row.Vu2 if self.axis == 3 else row.Vu3
