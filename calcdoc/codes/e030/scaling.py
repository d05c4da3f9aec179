from typing import Annotated

from calcdoc.codes.common.scaling import pending_factor
from calcdoc.sheet import Flag, Prose, Quantity, Sheet, Var, calculation, maximum, refuse
from calcdoc.sheet.kinds import FORCE, NUMBER

from . import E030, Edition, cite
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
    R: Annotated[Var | None, Quantity("R", NUMBER, "Coeficiente de reducción del cortante estático")] = None,
    R_applied: Annotated[Var | None, Quantity("R_análisis", NUMBER, "Coeficiente de reducción del análisis")] = None,
) -> None:
    """The factor on a modal analysis's forces, both shears having one R. With V_scaled, whether it was applied.

    If the analysis had another R, give both. `factor_pending` is what the forces of that analysis still lack.
    """
    clause, given = cite(edition, "29.4", "44"), V_scaled or V_modal
    if R and R_applied:
        description = Prose("Cortante dinámico con el $R$ que corresponde")
        V_modal = s.step("V_corrected", "V_din,R", V_modal * R_applied / R, FORCE, description, E030[edition].choice())
    elif R or R_applied:
        refuse("R_applied" if R else "R", "missing; R and R_applied go together")
    s.step("ratio", "r", V_modal / V_static, NUMBER, "Razón entre los cortantes dinámico y estático")
    share, basis = (0.8, "estructura regular") if is_regular(Ia, Ip) else (0.9, "estructura irregular")
    V_min = s.step("V_min", "V_mín", share * V_static, FORCE, "Cortante basal mínimo", clause, basis=basis)
    basis = "afecta a todos los resultados, salvo los desplazamientos"
    factor = s.step("factor", "f", maximum(V_min / V_modal, 1), NUMBER, "Factor de escala", clause, basis=basis)
    V_design = s.step("V_design", "V_dis", factor * V_modal, FORCE, "Cortante basal de diseño", clause)
    if V_scaled:
        s.check(V_scaled >= V_min, LEAST_SHEAR, clause, detailing=True)
    elif factor > 1:
        s.lacks(LEAST_SHEAR, "no consta que las fuerzas del análisis se hayan escalado")
    if V_scaled and V_scaled >= V_design:
        s.output("factor_pending", Var("f_p", 1, NUMBER))
    elif V_scaled or R:
        pending_factor(s, V_design, given)
    else:
        s.output("factor_pending", factor)
    s.not_checked(MODES, "90 % de la masa y tres modos en cada dirección")


@calculation("e030.applied_shear", "Cortante aplicado en el análisis estático")
def applied_shear(
    s: Sheet,
    *,
    edition: Edition,
    V_static: Annotated[Var, Quantity("V_est", FORCE, "Cortante basal estático")],
    V_applied: Annotated[Var, Quantity("V_apl", FORCE, "Cortante basal del modelo")],
    static_allowed: Annotated[bool, Flag("La norma admite el método estático")],
) -> None:
    """A model loaded with static forces: whether the method is admitted, and the whole base shear was applied."""
    remark = f"la norma {'' if static_allowed else 'no '}admite el método estático en esta estructura"
    s.require(static_allowed, "Método de análisis", remark, cite(edition, "28.1.2", "33.2"))
    s.check(V_applied >= V_static, LEAST_SHEAR, cite(edition, "28.2.1", "34.1"), detailing=True)
    pending_factor(s, s.output("V_design", V_static), V_applied)
