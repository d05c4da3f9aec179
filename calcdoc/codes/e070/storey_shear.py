from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calcdoc.sheet import (
    Column,
    Expr,
    Prose,
    Quantity,
    Rows,
    Sheet,
    Var,
    Words,
    calculation,
    column,
    in_row,
    listing,
    refuse,
    root,
    row_numbers,
    total,
)
from calcdoc.sheet.kinds import FORCE, NUMBER

from . import E070
from .rules import (
    SHORTEST_WALL,
    ConcreteStrength,
    CrackingShear,
    GravityLoad,
    MasonryUnit,
    ModerateMoment,
    ModerateShear,
    ShearStrength,
    Wall,
    cracking_shear,
    slenderness_factors,
)

STOREY_SHEAR, CONCRETE_WALLS = "Resistencia al corte del entrepiso", "Diseño de los muros de concreto"


@dataclass(frozen=True, kw_only=True, eq=False)
class LoadedWall(Wall):
    Pg: GravityLoad | None = None
    Ve: ModerateShear | None = None
    Me: ModerateMoment | None = None
    Vm: CrackingShear | None = None


@calculation("e070.storey_shear", "Resistencia al corte del entrepiso")
def storey_shear(
    s: Sheet,
    *,
    unit: MasonryUnit,
    vm: ShearStrength,
    fc: ConcreteStrength | None = None,
    VE: Annotated[Var, Quantity("V_E", FORCE, "Cortante del entrepiso ante el sismo severo")],
    walls: Annotated[list[LoadedWall], Rows("Muros", LoadedWall)],
) -> None:
    """The strength of one storey in one direction. A masonry wall gives Pg, Ve and Me, or the Vm found for it."""
    names = {wall: wall.name or f"fila {number}" for number, wall in enumerate(walls, 1)}
    long_walls = [wall for wall in walls if wall.L >= SHORTEST_WALL]
    worked = [wall for wall in long_walls if wall.material != "concrete" and not wall.Vm]
    for wall in worked:
        for name in ("Pg", "Ve", "Me"):
            if not getattr(wall, name):
                refuse(f"walls[{walls.index(wall) + 1}].{name}", "missing; a masonry wall gives Pg, Ve and Me, or Vm")
    rows = worked + [wall for wall in long_walls if wall not in worked]  # only the first have an α
    s.output("counted", tuple(names[wall] for wall in rows))
    if short := [name for wall, name in names.items() if wall not in rows]:
        s.note(Prose("No se cuentan, por medir menos de $1.20$ m (artículo 17 c): {names}.", names=listing(short)))

    clause, strengths = E070.text("26.4"), _strengths(s, unit, vm, fc, rows, len(worked), names) if rows else []
    sum_Vm = s.step("sum_Vm", "V_R", total(strengths), FORCE, "Resistencia al corte del entrepiso", clause)
    s.check(sum_Vm >= VE, STOREY_SHEAR, clause)
    ratio = s.step("ratio", "r", sum_Vm / VE, NUMBER, "Resistencia respecto del cortante del sismo severo")
    conclusion = "inelástico ante el sismo severo"
    if s.output("elastic", bool(ratio >= 3)):
        conclusion = "elástico ante el sismo severo"
    s.finding("Comportamiento", conclusion, clause, when=ratio >= 3)
    if ratio >= 3:
        s.note("Si todos los entrepisos son elásticos, la norma permite dar a los muros solo el refuerzo mínimo.")
    if any(wall.material == "concrete" for wall in rows):
        s.not_checked(CONCRETE_WALLS, "se hace con la E.060, y deben fallar por flexión")


def _strengths(
    s: Sheet,
    unit: str,
    vm: Var,
    fc: Var | None,
    rows: Sequence[LoadedWall],
    n_worked: int,
    names: dict[LoadedWall, str],
) -> list[Var]:
    def renumbered(name: str, walls: Sequence[LoadedWall]) -> list[Var]:
        """Inputs under the numbers of this table's rows, which leave the short walls out."""
        return [in_row(getattr(wall, name), n) for n, wall in enumerate(walls, 1)]

    L, t = renumbered("L", rows), renumbered("t", rows)
    Pg, Ve, Me = (renumbered(name, rows[:n_worked]) for name in ("Pg", "Ve", "Me"))
    alpha = slenderness_factors(s, list(zip(Ve, Me, L, strict=False))) if n_worked else []
    formulas: list[Expr] = [cracking_shear(unit, vm, alpha[n], t[n], L[n], Pg[n]) for n in range(n_worked)]
    for n, wall in enumerate(rows[n_worked:], n_worked):
        if wall.Vm:
            formulas.append(Var("V_m", wall.Vm.value, FORCE, index=n + 1, source=wall.Vm, typed=wall.Vm.typed))
        elif fc:
            formulas.append(0.53 * root(fc) * t[n] * 0.8 * L[n])
        else:
            refuse("fc", "missing; it is needed for the concrete walls")
    concrete = [names[wall] for wall in rows if wall.material == "concrete"]
    clause = E070.text("26.3")
    basis: Words = ""
    if any(wall.material == "concrete" and not wall.Vm for wall in rows):
        clause, basis = E070.source("26.3"), Prose("los de concreto aportan su $V_c$, con un peralte de $0.8$ $L$")
    strengths = s.series("Vm", "V_m", formulas, FORCE, "Resistencia al corte de un muro", clause, basis=basis)
    blanks = [None] * (len(rows) - n_worked)
    s.table(
        "Resistencia al corte de los muros",
        row_numbers(len(rows)),
        Column("Muro", [names[wall] for wall in rows]),
        column(L),
        column(t),
        *(column([*values, *blanks]) for values in (Pg, Ve, Me, alpha) if values),
        column(strengths),
        note=f"De concreto armado: {listing(concrete)}." if concrete else "",
    )
    return strengths
