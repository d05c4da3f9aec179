from collections import Counter
from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.inputs import ConcreteStrength, StoreyCount, WallHeight, WallLength, WallThickness
from calcdoc.sheet import (
    Choice,
    Column,
    Count,
    Name,
    NumberOf,
    Prose,
    Quantity,
    ReadAs,
    Row,
    Rows,
    Sheet,
    Var,
    calculation,
    column,
    total,
)
from calcdoc.sheet.kinds import AREA, KGF_CM2, M2, NUMBER, PERCENT

from . import NSE79
from .aspect import CLASSES, wall_class

Direction = Annotated[str, Choice("Dirección", {"x": "X", "y": "Y"})]
FloorArea = Annotated[Var, Quantity("A_p", AREA, "Área de una planta")]
MinimumDensity = Annotated[Var, Quantity("D_mín", PERCENT, "Densidad mínima del proyectista", at_most=1)]


@dataclass(frozen=True, kw_only=True, eq=False)
class LikeWalls(Row):
    name: Annotated[str | None, Name("Muro")] = None
    count: Annotated[Var, Count("n_m", "Número de muros iguales", default=1)]
    L: WallLength
    t: WallThickness


@dataclass(frozen=True, kw_only=True, eq=False)
class DirectedWalls(LikeWalls):
    direction: Direction


@calculation("nse79.wall_density", "Área mínima de muros")
def wall_density(
    s: Sheet,
    *,
    floor_area: FloorArea,
    n_storeys: StoreyCount,
    H: WallHeight,
    fc: ConcreteStrength,
    walls: Annotated[list[DirectedWalls], Rows("Muros", DirectedWalls)],
    density_min: MinimumDensity | None = None,
) -> None:
    """The web area of the walls in each direction against the code's minimum. Struts do not count."""
    clause = NSE79.source("ec. 4.5.1-1")
    NA = s.step("NA", "NA", floor_area * n_storeys, AREA, "Área de todos los niveles")
    formula = ReadAs(1.5 * NumberOf(NA, M2) / NumberOf(fc, KGF_CM2), M2)
    ApT = s.step("ApT", "A_pT", formula, AREA, "Área total de muros requerida", clause)
    Av_min = s.step("Av_min", "A_v,mín", 0.4 * ApT, AREA, "Área mínima en cada dirección", clause)

    tallies = {}
    for axis in "xy":
        name = axis.upper()
        along = [(wall, wall_class(H / wall.L)) for wall in walls if wall.direction == axis]
        tallies[name] = tally = Counter[str]()
        for wall, kind in along:
            tally[kind] += int(wall.count.value)
        s.output(f"n_by_class_{axis}", tuple(tally[kind] for kind in CLASSES))
        webs = total([wall.count * wall.L * wall.t for wall, kind in along if kind != "strut"])
        description = f"Área de las almas en {name}" + (", sin los puntales" if tally["strut"] else "")
        Av = s.step(f"Av_{axis}", f"A_v{axis}", webs, AREA, description, NSE79.choice() if tally["strut"] else None)
        s.check(Av >= Av_min, "Área de muros", clause)
        density = s.step(f"density_{axis}", f"D_{axis}", Av / floor_area, PERCENT, f"Densidad de muros en {name}")
        if density_min:
            s.check(density >= density_min, "Densidad de muros que fija el proyectista")
    s.table(
        "Número de muros según su relación de aspecto",
        Column("Clase", [name.capitalize() for name in CLASSES.values()]),
        Column(Prose("$H$/$L$"), ["hasta 2", "de 2 a 4", "de 4 a 9", "de 9 a 16", "más de 16"]),
        *(column([Var("n", tally[kind], NUMBER) for kind in CLASSES], f"En {name}") for name, tally in tallies.items()),
        note="Solo el límite de 16 es de la norma; las demás clases son orientativas (Bonett, 2021).",
    )
