from typing import Annotated

from calcdoc.sheet import Choice, Const, Prose, Quantity, Sheet, Var, calculation, refuse
from calcdoc.sheet.kinds import FORCE, PERCENT

from . import Edition, cite
from .systems import SYSTEM_NAMES

BY_SHARE = {key: SYSTEM_NAMES[key] for key in ("concrete_frame", "concrete_dual", "concrete_walls")}
_CHECK = "Definición del sistema estructural"


@calculation("e030.wall_share", "Cortante que toman los muros")
def wall_share(
    s: Sheet,
    *,
    edition: Edition,
    system: Annotated[str, Choice("Sistema estructural", BY_SHARE)],
    V_walls: Annotated[Var, Quantity("V_muros", FORCE, "Cortante basal que toman los muros", sign="nonnegative")],
    V_total: Annotated[Var, Quantity("V", FORCE, "Cortante basal del mismo análisis")],
) -> None:
    """Whether a concrete building is, in one direction, the system whose R0 it takes."""
    # Combined modal shears are unsigned, so those of the walls may add up to a little more than the whole.
    if V_walls.value > 1.25 * V_total.value:
        refuse(V_walls, "it is far above V_total: both must come from one analysis")
    clause = cite(edition, "16", "Tabla 8")
    share = s.step("share", "r_m", V_walls / V_total, PERCENT, "Fracción del cortante basal en los muros", clause)
    if V_walls > V_total:
        s.note("Los cortantes de los muros no tienen signo ni son simultáneos, por lo que pueden sumar más del 100 %.")
    frame, walls = share <= Const(20, PERCENT.mks), share >= Const(70, PERCENT.mks)
    found = s.output("system_found", "concrete_frame" if frame else "concrete_walls" if walls else "concrete_dual")
    conditions = [frame] if frame else [walls] if walls else [frame, walls]
    s.finding("Sistema que resulta", SYSTEM_NAMES[found], clause, when=conditions)
    if system == "concrete_dual":  # both of its limits are strict
        remark = Prose("en un sistema dual los muros toman más de 20 % y menos de 70 %; aquí, {share}", share=share)
        s.require(found == system, _CHECK, remark, clause)
    else:
        s.check(frame if system == "concrete_frame" else walls, _CHECK, clause, detailing=True)
