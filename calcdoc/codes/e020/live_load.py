from typing import Annotated

from calcdoc.sheet import Choice, Const, NumberOf, Quantity, ReadAs, Sheet, Var, calculation, maximum, refuse
from calcdoc.sheet.kinds import ANGLE, AREA_LOAD

from . import E020
from .tables import KGF_M2, Use, least_live_load

_PARTITIONS = {"half_height": "de media altura", "full_height": "de altura completa"}
MovablePartitions = Annotated[str, Choice("Tabiquería móvil", _PARTITIONS)]


@calculation("e020.live_load", "Carga viva")
def live_load(
    s: Sheet,
    *,
    use: Use,
    live: Annotated[Var | None, Quantity("w_L", AREA_LOAD, "Carga viva de diseño", sign="nonnegative")] = None,
    slope: Annotated[
        Var | None, Quantity("θ", ANGLE, "Inclinación del techo", sign="nonnegative", at_most=1.57)
    ] = None,
    movable_partitions: MovablePartitions | None = None,
) -> None:
    """The least uniform live load of a use, and whether a given one, movable partitions included, reaches it."""
    if slope and use != "roof":
        refuse(slope, "it lowers the load only for use: roof")
    name, symbol = ("live_use", "w_uso") if movable_partitions else ("live_min", "w_L,mín")
    clause = E020.text("7.1" if use.endswith("roof") else "6.1")
    if slope and (steep := slope > Const(3, ANGLE.mks)):
        formula = ReadAs(maximum(100 - 5 * (NumberOf(slope, ANGLE.mks) - 3), 50), KGF_M2)
        least = s.step(
            name, symbol, formula, AREA_LOAD, "Carga viva mínima", clause, when=steep, basis="techo inclinado"
        )
    else:
        least = least_live_load(s, use, name, symbol)
    if movable_partitions:
        rule, basis = E020.text("6.3"), _PARTITIONS[movable_partitions]
        load = Const(50 if movable_partitions == "half_height" else 100, KGF_M2)
        partitions = s.step("partitions", "w_tab", load, AREA_LOAD, "Tabiquería móvil", rule, basis=basis)
        least = s.step("live_min", "w_L,mín", least + partitions, AREA_LOAD, "Carga viva mínima con tabiquería", rule)
    s.output("live", live or least)
    if live:
        s.check(live >= least, "Carga viva mínima", clause, detailing=True)
    if use in ("storage", "library_stacks"):
        s.not_checked("Peso de lo almacenado", "rige si supera la carga mínima")
