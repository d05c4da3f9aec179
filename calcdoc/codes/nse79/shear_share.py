from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.inputs import Shear
from calcdoc.sheet import Column, Const, Prose, Rows, Sheet, Var, calculation, column, refuse, total
from calcdoc.sheet.kinds import FORCE, PERCENT, VOLUME

from . import NSE79
from .wall_density import LikeWalls

_LISTED = 5


@dataclass(frozen=True, kw_only=True, eq=False)
class LoadedWalls(LikeWalls):
    Vu: Shear | None = None


@calculation("nse79.shear_share", "Fracción del cortante por muro")
def shear_share(s: Sheet, *, walls: Annotated[list[LoadedWalls], Rows("Muros", LoadedWalls)]) -> None:
    """Whether any wall takes over 20 % of one direction's shear: by Vu if every row has it, else by t L²."""
    loaded = [(wall, wall.Vu) for wall in walls if wall.Vu]
    if 0 < len(loaded) < len(walls):
        refuse("walls", "give Vu in every row or in none")
    rule = NSE79.source()
    sum_tL2 = s.step(
        "sum_tL2",
        "S",
        total([wall.count * wall.t * wall.L**2 for wall in walls]),
        VOLUME,
        "Suma de las rigideces relativas",
    )
    wall = max(walls, key=lambda wall: wall.t.value * wall.L.value**2)
    description = "Fracción del cortante estimada por geometría"
    estimate = wall.t * wall.L**2 / sum_tL2
    share = s.step(
        "share_estimate_max", "p_est", estimate, PERCENT, description, rule, basis=_naming("el más rígido", wall)
    )
    if loaded:
        sum_Vu = s.step(
            "sum_Vu",
            "V_T",
            total([wall.count * Vu for wall, Vu in loaded]),
            FORCE,
            "Suma de los cortantes de los muros",
        )
        wall, Vu = max(loaded, key=lambda pair: pair[1].value)
        description = "Fracción del cortante según el análisis"
        share = s.step("share_max", "p", Vu / sum_Vu, PERCENT, description, rule, basis=_naming("el más cargado", wall))
    else:
        s.output("share_max", share)
    if not s.check(share <= Const(20, PERCENT.mks), "Fracción del cortante en un solo muro", rule):
        s.not_checked("Estudio de redundancia", "debe analizarse el edificio sin el muro que excede el límite")

    most = sorted(walls, key=lambda wall: (wall.Vu or wall.t * wall.L**2).value, reverse=True)[:_LISTED]
    s.table(
        "Muros que toman más cortante",
        Column(Prose("$i$"), [str(wall.L.index) for wall in most]),
        Column("Muro", [wall.name for wall in most]),
        *(column([getattr(wall, name) for wall in most]) for name in ("count", "L", "t")),
        column([Var("p_est", (wall.t * wall.L**2 / sum_tL2).value, PERCENT) for wall in most]),
        *([column([wall.Vu for wall in most])] if loaded else []),
        note=f"Las sumas abarcan las {len(walls)} filas de muros de esta dirección." if len(walls) > _LISTED else "",
    )


def _naming(which: str, wall: LoadedWalls) -> Prose:
    return Prose("muro {name}, {which}" if wall.name else "muro: {which}", name=wall.name or "", which=which)
