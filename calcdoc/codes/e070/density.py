from typing import Annotated

from calcdoc.codes.e030 import Edition
from calcdoc.codes.e030.category import Category, use_factor
from calcdoc.codes.e030.site import ShearVelocity, Soil, Zone, soil_factor, zone_factor
from calcdoc.sheet import (
    Column,
    Const,
    Expr,
    Quantity,
    Rows,
    Sheet,
    Var,
    calculation,
    column,
    refuse,
    row_numbers,
    total,
)
from calcdoc.sheet.kinds import AREA, NUMBER, STRESS

from . import E070
from .rules import SHORTEST_WALL, BuildingHeight, StoreyCount, Wall, refuse_tall


@calculation("e070.density", "Densidad mínima de muros")
def density(
    s: Sheet,
    *,
    edition: Edition,
    zone: Zone,
    soil: Soil,
    Vs30: ShearVelocity | None = None,
    category: Category,
    n_storeys: StoreyCount,
    H: BuildingHeight | None = None,
    floor_area: Annotated[Var, Quantity("A_p", AREA, "Área de la planta típica")],
    Ec: Annotated[Var | None, Quantity("E_c", STRESS, "Módulo de elasticidad del concreto")] = None,
    Em: Annotated[Var | None, Quantity("E_m", STRESS, "Módulo de elasticidad de la albañilería")] = None,
    walls: Annotated[list[Wall], Rows("Muros", Wall)],
) -> None:
    """The density of walls in one direction. List only confined or concrete walls that reach the foundation."""
    refuse_tall(n_storeys, H)
    clause = E070.text("19.2 b")
    Z, U = zone_factor(s, edition, zone), use_factor(s, edition, zone, category, table=False)
    S = soil_factor(s, edition, zone, soil, Vs30)
    least = s.step("density_min", "D_mín", Z * U * S * n_storeys / 56, NUMBER, "Densidad mínima de muros", clause)

    def area(wall: Wall) -> Expr:
        if wall.L < SHORTEST_WALL:
            return Const(0)
        if wall.material != "concrete":
            return wall.L * wall.t
        if not Ec or not Em:
            refuse("Em" if Ec else "Ec", "missing; a concrete wall counts with Ec/Em times its thickness")
        return wall.L * wall.t * (Ec / Em)

    short = [wall.L < SHORTEST_WALL for wall in walls]
    formulas, conditions = [area(wall) for wall in walls], [one or None for one in short]
    areas = s.series("Lt", "A_m", formulas, AREA, "Área de corte de un muro", clause, when=conditions)
    remarks = [
        "muy corto: no cuenta" if one else "concreto" if wall.material == "concrete" else ""
        for wall, one in zip(walls, short, strict=True)
    ]
    s.table(
        "Área de corte de los muros",
        row_numbers(len(walls)),
        *([Column("Muro", [wall.name for wall in walls])] if any(wall.name for wall in walls) else []),
        column([wall.L for wall in walls]),
        column([wall.t for wall in walls]),
        column(areas),
        *([Column("Observación", remarks)] if any(remarks) else []),
    )
    sum_Lt = s.step("sum_Lt", "A_m", total(areas), AREA, "Área de corte de los muros")
    if sum(wall.L.value * wall.t.value for wall in walls) > floor_area.value:
        refuse(floor_area, "it is less than the area of the walls")
    found = s.step("density", "D", sum_Lt / floor_area, NUMBER, "Densidad de muros", clause)
    s.check(found >= least, "Densidad de muros", clause)
