from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.inputs import WallLength
from calcdoc.codes.common.storeys import Storey, storey_column
from calcdoc.codes.e030 import Edition, cite
from calcdoc.codes.e030.category import STORED_SHARE, Category, live_share_basis, live_shares
from calcdoc.sheet import Expr, Flag, Quantity, Rows, Sheet, Var, calculation, column, refuse, total
from calcdoc.sheet.kinds import AREA, AREA_LOAD, FORCE, LENGTH, SIZE

from .tables import Material, UnitWeight, material_weight


@dataclass(frozen=True, kw_only=True, eq=False)
class CarriedStorey(Storey):
    h: Annotated[Var, Quantity("h", LENGTH, "Altura del muro en el piso")]
    area: Annotated[Var, Quantity("A_t", AREA, "Área tributaria", sign="nonnegative")]
    dead: Annotated[Var, Quantity("w_D", AREA_LOAD, "Carga muerta de la losa", sign="nonnegative")]
    live: Annotated[Var, Quantity("w_L", AREA_LOAD, "Carga viva completa de la losa", sign="nonnegative")]
    stored: Annotated[bool | None, Flag("La carga viva es almacenada")] = None
    extra_dead: Annotated[Var | None, Quantity("Q_D", FORCE, "Otra carga muerta", sign="nonnegative")] = None
    extra_live: Annotated[Var | None, Quantity("Q_L", FORCE, "Otra carga viva", sign="nonnegative")] = None


@calculation("e020.wall_loads", "Cargas de gravedad de un muro")
def wall_loads(
    s: Sheet,
    *,
    edition: Edition,
    category: Category,
    L: WallLength,
    t: Annotated[Var, Quantity("e", SIZE, "Espesor del muro, con su tarrajeo")],
    material: Material | None = None,
    unit_weight: UnitWeight | None = None,
    storeys: Annotated[list[CarriedStorey], Rows("Niveles", CarriedStorey)],
    below_roof: Annotated[bool | None, Flag("El muro termina antes de la azotea")] = None,
) -> None:
    """A wall's service loads at the foot of each storey, from the lowest up.

    The top row carries the roof, unless `below_roof`. Pg has the live load's share of the seismic weight: 80 % of what
    is `stored`.
    """
    if material and unit_weight:
        refuse(unit_weight, "give either material or unit_weight")
    gamma = material_weight(s, material) if material else unit_weight
    if not gamma:
        refuse("material", "missing; give it, or unit_weight")
    own = s.series("self_weight", "P_p", [gamma * L * t * row.h for row in storeys], FORCE, "Peso propio en el piso")
    formulas = [_plus(weight + row.area * row.dead, row.extra_dead) for weight, row in zip(own, storeys, strict=True)]
    dead = s.series("dead", "CM", formulas, FORCE, "Carga muerta del nivel")
    formulas = [_plus(row.area * row.live, row.extra_live) for row in storeys]
    live = s.series("live", "CV", formulas, FORCE, "Carga viva del nivel", basis="sin reducir por área")
    shares = live_shares(category, len(storeys) + bool(below_roof))
    formulas = [
        (STORED_SHARE if row.stored else share) * load for row, share, load in zip(storeys, shares, live, strict=False)
    ]
    description, clause = "Carga viva que cuenta en el sismo", cite(edition, "26", "31")
    basis = live_share_basis(category, any(row.stored for row in storeys))
    reduced = s.series("live_seismic", "CV_s", formulas, FORCE, description, clause, basis=basis)
    given = (
        [getattr(row, name) for row in storeys] for name in ("h", "area", "dead", "live", "extra_dead", "extra_live")
    )
    s.table(
        "Cargas que el muro recibe en cada nivel",
        storey_column(storeys),
        *(column(values) for values in given if any(values)),
        *map(column, (own, dead, live, reduced)),
    )

    rows, basis = range(len(storeys)), "desde el nivel hasta la cima del muro"
    PD = s.series("PD", "P_D", [total(dead[n:]) for n in rows], FORCE, "Carga muerta acumulada", basis=basis)
    PL = s.series("PL", "P_L", [total(live[n:]) for n in rows], FORCE, "Carga viva acumulada", basis=basis)
    Pg = s.series("Pg", "P_g", [PD[n] + total(reduced[n:]) for n in rows], FORCE, "Carga de gravedad durante el sismo")
    Pm = s.series("Pm", "P_m", [PD[n] + PL[n] for n in rows], FORCE, "Carga de gravedad con toda la carga viva")
    s.table("Cargas acumuladas en el muro", storey_column(storeys), *map(column, (PD, PL, Pg, Pm)))


def _plus(load: Expr, extra: Var | None) -> Expr:
    return load + extra if extra else load
