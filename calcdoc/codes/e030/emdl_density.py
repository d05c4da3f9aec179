from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.inputs import WallLength, WallThickness
from calcdoc.sheet import (
    Column,
    Const,
    Name,
    Quantity,
    Row,
    Rows,
    Sheet,
    Var,
    calculation,
    column,
    refuse,
    row_numbers,
    total,
)
from calcdoc.sheet.kinds import AREA, CM, PERCENT, SIZE

from . import E030, Edition
from .limits import EMDL_DENSITY


@dataclass(frozen=True, kw_only=True, eq=False)
class Wall(Row):
    name: Annotated[str | None, Name("Muro")] = None
    L: WallLength
    t: WallThickness


@calculation("e030.emdl_density", "Densidad y espesor de los muros de ductilidad limitada")
def emdl_density(
    s: Sheet,
    *,
    edition: Edition,
    floor_area: Annotated[Var, Quantity("A_p", AREA, "Área de la planta")],
    walls: Annotated[list[Wall], Rows("Muros", Wall)],
) -> None:
    """The 2026 definition of a limited-ductility building, on one floor. List the walls of both directions."""
    if edition != 2026:
        refuse("edition", f"found {edition}; only E.030-2026 sets a density and a thickness for these walls")
    clause = E030[2026].text("Tabla 8")
    areas = s.series("Lt", "A_m", [wall.L * wall.t for wall in walls], AREA, "Área de un muro")
    s.table(
        "Muros del piso",
        row_numbers(len(walls)),
        *([Column("Muro", [wall.name for wall in walls])] if any(wall.name for wall in walls) else []),
        column([wall.L for wall in walls]),
        column([wall.t for wall in walls]),
        column(areas),
    )
    basis = "la norma la pide por piso: se suman ambas direcciones"
    area = s.step("sum_Lt", "A_m", total(areas), AREA, "Área de los muros", E030[2026].choice(), basis=basis)
    if area > floor_area:
        refuse(floor_area, "it is less than the area of the walls")
    density = s.step("density", "D", area / floor_area, PERCENT, "Densidad de muros", clause)
    s.check(density >= Const(2.5, PERCENT.mks), EMDL_DENSITY, clause)
    thinnest = min(walls, key=lambda wall: wall.t.value)
    t = s.step("t_least", "t", thinnest.t, SIZE, "Espesor del muro más delgado")
    s.check(t >= Const(10, CM), "Espesor mínimo", clause, detailing=True)
