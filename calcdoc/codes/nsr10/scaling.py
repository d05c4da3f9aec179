from typing import Annotated

from calcdoc.codes.common.scaling import pending_factor
from calcdoc.sheet import Flag, Quantity, Sheet, Var, calculation, maximum
from calcdoc.sheet.kinds import FORCE, NUMBER

from . import NSR

# Topics that are not checked here.
MODES = "Masa participante"
LEAST_SHEAR = "Cortante mínimo en la base"

ALL_RESULTS = "los resultados dados"  # displacements are scaled too


@calculation("nsr10.scaling", "Ajuste del cortante dinámico")
def scaling(
    s: Sheet,
    *,
    V_static: Annotated[Var, Quantity("V_s", FORCE, "Cortante de la fuerza horizontal equivalente")],
    V_modal: Annotated[Var, Quantity("V_t", FORCE, "Cortante dinámico en la base, sin ajustar")],
    regular: Annotated[bool, Flag("Estructura regular")],
    V_scaled: Annotated[Var | None, Quantity("V_aj", FORCE, "Cortante del análisis que dio los resultados")] = None,
) -> None:
    """The factor on every result of a modal analysis, in one direction. With V_scaled, whether it was applied.

    All shears are unreduced. `factor_pending` is what the results of that analysis still lack.
    """
    clause = NSR.text("A.5.4.5")
    share, basis = (0.8, "estructura regular") if regular else (0.9, "estructura irregular")
    V_min = s.step("V_min", "V_mín", share * V_static, FORCE, LEAST_SHEAR, clause, basis=basis)
    basis = "afecta a todos los resultados, incluso a los desplazamientos y las derivas"
    factor = s.step("factor", "f", maximum(V_min / V_modal, 1), NUMBER, "Factor de ajuste", clause, basis=basis)
    V_design = s.step("V_design", "V_dis", factor * V_modal, FORCE, "Cortante de diseño, sin reducir", clause)
    if V_scaled:
        s.check(V_scaled >= V_min, LEAST_SHEAR, clause, detailing=True)
        pending_factor(s, V_design, V_scaled, ALL_RESULTS)
    else:
        s.output("factor_pending", factor)
        if factor > 1:
            s.lacks(LEAST_SHEAR, "no consta que los resultados del análisis se hayan ajustado")
    s.not_checked(MODES, "los modos deben reunir el 90 % de la masa en cada dirección (A.5.4.2)")
