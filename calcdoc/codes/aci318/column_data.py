"""A column's load rows, and its section as the checks take it."""

from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.load_rows import LoadRow
from calcdoc.mechanics.column import ColumnLayout
from calcdoc.mechanics.section import Materials
from calcdoc.sheet import Bar, Quantity, Var
from calcdoc.sheet.kinds import FORCE, MOMENT


@dataclass(frozen=True, kw_only=True, eq=False)
class Combination(LoadRow):
    Mu2: Annotated[Var, Quantity("M_u2", MOMENT, "Momento alrededor del eje 2", sign="magnitude")]
    Mu3: Annotated[Var, Quantity("M_u3", MOMENT, "Momento alrededor del eje 3", sign="magnitude")]
    Vu2: Annotated[Var, Quantity("V_u2", FORCE, "Cortante según el eje 2", sign="magnitude")]
    Vu3: Annotated[Var, Quantity("V_u3", FORCE, "Cortante según el eje 3", sign="magnitude")]


@dataclass(frozen=True, slots=True)
class Member:
    b: Var
    h: Var
    Ln: Var
    Ag: Var
    dc: Var
    cover: Var
    fc: Var
    fy: Var
    fyt: Var
    bar: Bar
    tie: Bar
    s: Var
    s_mid: Var
    P_least: Var
    P_most: Var
    materials: Materials


@dataclass(frozen=True, slots=True)
class Direction:
    """Shear along the axis `n`, over `depth`. Its legs hold the bars of the faces of length `width`."""

    n: int
    layout: ColumnLayout
    width: Var
    depth: Var
    bars: Var
    legs: Var
    Av: Var
    shears: list[Var]
    V_beams: Var | None
    M_beams: Var | None

    @property
    def moment_axis(self) -> int:
        return 5 - self.n

    @property
    def place(self) -> str:
        return f"Dirección {self.n}"
