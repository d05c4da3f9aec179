"""What a displaced device does to the members above and below it."""

from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common import isolation_rules as given
from calcdoc.sheet import Column, Expr, Quantity, Rows, Sheet, Var, calculation, column, maximum, row_numbers
from calcdoc.sheet.kinds import FORCE, LENGTH, MOMENT, SIZE

from . import BILINEAR, loop
from .effective import BoundLoop

DeviceHeight = Annotated[Var, Quantity("h_d", SIZE, "Altura del dispositivo")]


@dataclass(frozen=True, kw_only=True, eq=False)
class Displaced(BoundLoop):
    DTM: given.TotalDisplacement


@calculation("isolator.device_shear", "Cortante de un dispositivo")
def device_shear(
    s: Sheet,
    *,
    bounds: Annotated[list[Displaced], Rows("Lazo con cada límite", Displaced, key=("bound",))],
    W: loop.DeviceLoad | None = None,
    P_max: given.LargestLoad | None = None,
) -> None:
    """The largest force in one device. A slider's grows with its load: give the W of its loop, and its P_max."""
    forces: list[Expr] = [row.Qd + row.kd * row.DTM for row in bounds]
    if given.together(W=W, P_max=P_max) and W and P_max:
        forces = [force * maximum(P_max / W, 1) for force in forces]
    F = s.series("F", "F", forces, FORCE, "Fuerza del dispositivo con el desplazamiento total", BILINEAR.source())
    s.table(
        "Fuerza de un dispositivo con cada límite",
        row_numbers(len(bounds)),
        Column("Propiedades", [row.label for row in bounds]),
        *(column([getattr(row, name) for row in bounds]) for name in ("Qd", "kd", "DTM")),
        column(F),
    )
    s.step("V", "V_d", maximum(*F) if len(F) > 1 else F[0], FORCE, "Cortante del dispositivo", basis="sin reducir")


@calculation("isolator.member_moment", "Momento en un elemento contiguo al aislador")
def member_moment(
    s: Sheet,
    *,
    M_p_delta: Annotated[Var, Quantity("M_PΔ", MOMENT, "Momento P-delta")],
    Mu: Annotated[Var | None, Quantity("M_a", MOMENT, "Momento mayorado del análisis", sign="magnitude")] = None,
    V: Annotated[Var | None, Quantity("V_d", FORCE, "Cortante del dispositivo")] = None,
    H: Annotated[Var | None, Quantity("H", LENGTH, "Altura del pedestal")] = None,
    height: DeviceHeight | None = None,
) -> None:
    """The P-delta moment added to an analysis's Mu, or to that of the device's shear V at the foot of a pedestal.

    The shear acts at the top of the device, which errs on the safe side for every type.
    """
    given.one_of(Mu=Mu, V=V)
    given.together(V=V, H=H, height=height)
    other = V * (H + height) if V and H and height else Mu
    assert other
    s.step("Mu", "M_u", other + M_p_delta, MOMENT, "Momento mayorado, con el efecto P-delta", BILINEAR.choice())
