from typing import Annotated

from calcdoc.codes.common.scaling import pending_factor
from calcdoc.sheet import Const, Expr, NumberOf, Quantity, Sheet, Var, calculation, maximum
from calcdoc.sheet.kinds import FORCE, NUMBER, ORDINATE, SECOND

from . import EditionOr2017, reported
from .site import SitePeriod

# Topics that are not checked here.
MODES = "Masa participante"
LEAST_SHEAR = "Cortante basal mínimo"

Overstrength = Annotated[Var, Quantity("R", NUMBER, "Factor de sobre-resistencia", at_least=1, at_most=3)]


@calculation("ntc.scaling", "Cortante basal mínimo")
def scaling(
    s: Sheet,
    *,
    edition: EditionOr2017,
    W: Annotated[Var, Quantity("W_0", FORCE, "Peso de la estructura sobre el desplante")],
    V_modal: Annotated[Var, Quantity("V_0", FORCE, "Cortante basal dinámico, reducido y sin factor de carga")],
    Ts: SitePeriod,
    R: Overstrength,
    V_scaled: Annotated[Var | None, Quantity("V_esc", FORCE, "Cortante basal del análisis escalado")] = None,
) -> None:
    """The factor on a modal analysis's forces, not on its displacements. With V_scaled, whether it was applied.

    `factor_pending` is what the forces of that analysis still lack.
    """
    clause, a_min = reported(edition, "1.7", "7.5"), least_coefficient(s, edition, Ts, R)
    V_min = s.step("V_min", "V_mín", a_min * W, FORCE, LEAST_SHEAR, clause)
    basis = "afecta a las fuerzas, no a los desplazamientos"
    factor = s.step("factor", "f", maximum(V_min / V_modal, 1), NUMBER, "Factor de escala", clause, basis=basis)
    V_design = s.step("V_design", "V_dis", factor * V_modal, FORCE, "Cortante basal de diseño", clause)
    if V_scaled:
        s.check(V_scaled >= V_min, LEAST_SHEAR, clause, detailing=True)
        pending_factor(s, V_design, V_scaled)
    else:
        s.output("factor_pending", factor)
        if factor > 1:
            s.lacks(LEAST_SHEAR, "no consta que las fuerzas del análisis se hayan escalado")
    s.not_checked(MODES)


def least_coefficient(s: Sheet, edition: int, Ts: Var, R: Var) -> Var:
    clause, firm, soft = reported(edition, "1.7", "7.5"), Ts <= Const(0.5, SECOND), Ts >= Const(1, SECOND)
    share: Expr = 0.04 + 0.02 * (NumberOf(Ts, SECOND) - 0.5) / 0.5
    when = [firm, soft]
    if firm or soft:
        share, when = Const(0.04 if firm else 0.06), [firm if firm else soft]
    return s.step("a_min", "a_mín", share / R, ORDINATE, "Coeficiente sísmico mínimo", clause, when=when)
