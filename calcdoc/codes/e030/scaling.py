from typing import Annotated

from calcdoc.sheet import Quantity, Sheet, Var, calculation, maximum
from calcdoc.sheet.kinds import FORCE, NUMBER

from . import Edition, cite
from .systems import HeightFactor, PlanFactor, is_regular

# Topics that are not checked here.
MODES = "Masa participante y modos predominantes"
LEAST_SHEAR = "Cortante basal mínimo"


@calculation("e030.scaling", "Fuerza cortante mínima")
def scaling(
    s: Sheet,
    *,
    edition: Edition,
    V_static: Annotated[Var, Quantity("V_est", FORCE, "Cortante basal estático")],
    V_modal: Annotated[Var, Quantity("V_din", FORCE, "Cortante basal dinámico, sin escalar")],
    Ia: HeightFactor,
    Ip: PlanFactor,
    V_scaled: Annotated[Var | None, Quantity("V_esc", FORCE, "Cortante basal del análisis escalado")] = None,
) -> None:
    """The factor on a modal analysis's forces, both shears having one R. With V_scaled, whether it was applied."""
    clause = cite(edition, "29.4", "44")
    s.step("ratio", "r", V_modal / V_static, NUMBER, "Razón entre los cortantes dinámico y estático")
    share, basis = (0.8, "estructura regular") if is_regular(Ia, Ip) else (0.9, "estructura irregular")
    V_min = s.step("V_min", "V_mín", share * V_static, FORCE, "Cortante basal mínimo", clause, basis=basis)
    basis = "afecta a todos los resultados, salvo los desplazamientos"
    factor = s.step("factor", "f", maximum(V_min / V_modal, 1), NUMBER, "Factor de escala", clause, basis=basis)
    s.step("V_design", "V_dis", factor * V_modal, FORCE, "Cortante basal de diseño", clause)
    if V_scaled:
        s.check(V_scaled >= V_min, LEAST_SHEAR, clause, detailing=True)
    elif factor > 1:
        s.lacks(LEAST_SHEAR, "no consta que las fuerzas del análisis se hayan escalado")
    s.not_checked(MODES, "90 % de la masa y tres modos en cada dirección")
