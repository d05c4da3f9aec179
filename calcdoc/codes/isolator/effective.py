from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common import isolation_rules as given
from calcdoc.codes.common.isolation_figures import LOOP, loop_curve, loop_plot
from calcdoc.mechanics.isolation import Loop
from calcdoc.sheet import PI, Column, Name, Quantity, Row, Rows, Sheet, Var, calculation, column, row_numbers
from calcdoc.sheet.kinds import FORCE, PERCENT, STIFFNESS

from . import BILINEAR, loop


@dataclass(frozen=True, kw_only=True, eq=False)
class BoundLoop(Row):
    bound: given.Bound
    Qd: Annotated[Var, Quantity("Q_d", FORCE, loop.STRENGTH, sign="nonnegative")]
    kd: Annotated[Var, Quantity("k_d", STIFFNESS, loop.STIFFNESS_AFTER, sign="nonnegative")]

    @property
    def label(self) -> str:
        return given.BOUNDS[self.bound].capitalize()


@dataclass(frozen=True, kw_only=True, eq=False)
class Cycle(BoundLoop):
    Dy: given.YieldDisplacement
    DM: given.Displacement


@calculation("isolator.effective", "Propiedades efectivas del dispositivo")
def effective(
    s: Sheet,
    *,
    name: Annotated[str | None, Name("Dispositivo")] = None,
    bounds: Annotated[list[Cycle], Rows("Lazo con cada límite", Cycle, key=("bound",))],
) -> None:
    """One device's secant stiffness and damping at each bound, each at that bound's own displacement."""
    for row in bounds:
        loop.refuse_elastic(row.DM, row.Dy)
    clause, subject = BILINEAR.source(), f"del dispositivo {name}" if name else "del dispositivo"
    keff = s.series("keff", "k_ef", [row.kd + row.Qd / row.DM for row in bounds], STIFFNESS, "Rigidez efectiva", clause)
    formulas = [2 * row.Qd * (row.DM - row.Dy) / (PI * k * row.DM**2) for row, k in zip(bounds, keff, strict=True)]
    beta = s.series("beta_eff", "β_ef", formulas, PERCENT, "Amortiguamiento efectivo", clause)
    s.table(
        f"Propiedades {subject} con cada límite",
        row_numbers(len(bounds)),
        Column("Propiedades", [row.label for row in bounds]),
        *(column([getattr(row, name) for row in bounds]) for name in ("Qd", "kd", "Dy", "DM")),
        column(keff),
        column(beta),
    )
    curves = [
        loop_curve(row.label, [Loop(row.Qd.value, row.kd.value, row.Dy.value)], row.DM.value, row.bound == "nominal")
        for row in bounds
    ]
    s.figure(lambda: loop_plot(f"Lazos histeréticos {subject}, con sus límites de propiedades", *curves), LOOP)
