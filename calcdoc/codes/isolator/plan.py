from typing import Annotated

from calcdoc.codes.common.isolation_rules import PeriodRatio, PlanX, PlanY
from calcdoc.sheet import Quantity, Sheet, Var, calculation, refuse
from calcdoc.sheet.kinds import LENGTH, NUMBER

from .layout import design_eccentricity, plan_sides


def farthest(axis: str) -> Quantity:
    return Quantity(f"d_{axis}", LENGTH, f"Al aislador más alejado, con sismo en {axis}")


def eccentricity(axis: str) -> Quantity:
    return Quantity(f"e_n,{axis}", LENGTH, f"Excentricidad real, con sismo en {axis}", sign="magnitude")


@calculation("isolator.plan", "Datos de la planta para la torsión")
def plan(
    s: Sheet,
    *,
    Lx: PlanX,
    Ly: PlanY,
    farthest_x: Annotated[Var, farthest("X")],
    farthest_y: Annotated[Var, farthest("Y")],
    e_natural_x: Annotated[Var, eccentricity("X")],
    e_natural_y: Annotated[Var, eccentricity("Y")],
    PT: PeriodRatio | None = None,
) -> None:
    """What isolator.layout gives, where the devices' coordinates are not known. Distances lie across the load."""
    for direction, y, natural, side in (("X", farthest_x, e_natural_x, Ly), ("Y", farthest_y, e_natural_y, Lx)):
        if y > side:
            refuse(y, f"with the load along {direction} it lies across it, so it cannot exceed that side of the plan")
        s.output(f"farthest_{direction.lower()}", y)
        design_eccentricity(s, direction, s.output(f"e_natural_{direction.lower()}", natural), side)
    plan_sides(s, Lx, Ly)
    if PT:
        s.output("PT", PT)
    else:
        description = "Razón entre los períodos traslacional y torsional"
        s.step("PT", "P_T", 1, NUMBER, description, basis="la menor, a falta de datos")
