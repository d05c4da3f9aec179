from typing import Annotated

from calcdoc.codes.common.checks import FLEXURE, MAXIMUM_STEEL
from calcdoc.codes.common.flexure import too_small
from calcdoc.codes.common.inputs import ConcreteStrength, EffectiveDepth, YieldStress
from calcdoc.sheet import Const, Flag, Sheet, Steel, Var, calculation, maximum, minimum, refuse, root, sqrt
from calcdoc.sheet.kinds import KGF_CM2, MOMENT, NUMBER, SECTION_AREA

from .concrete import RECALLED, SOURCE, Depth, Width, beyond_low_ductility, stress_block
from .drawings import beam_section
from .forces import Moment


@calculation("ntc.beam_flexure", "Trabe en flexión")
def beam_flexure(
    s: Sheet,
    *,
    b: Width,
    h: Depth,
    d: EffectiveDepth,
    fc: ConcreteStrength,
    fy: YieldStress,
    Mu: Moment,
    As: Annotated[Var | None, Steel("A_s", SECTION_AREA, "Acero en tensión colocado")] = None,
    resists_earthquake: Annotated[bool, Flag("Forma parte del sistema que resiste el sismo", default=True)],
) -> None:
    """The tension steel that a rectangular beam of low ductility needs and, given As, its strength."""
    if d >= h:
        refuse(d, "it must be less than the depth h")
    FR = s.step("FR", "F_R", 0.9, NUMBER, "Factor de resistencia", SOURCE)
    block, beta1 = stress_block(s, fc)
    As_min = s.step("As_min", "A_s,mín", 0.7 * root(fc) * b * d / fy, SECTION_AREA, "Acero mínimo", SOURCE)
    crushing = Const(6000, KGF_CM2)
    formula = block / fy * (crushing * beta1 / (fy + crushing)) * b * d
    balanced = s.step("As_balanced", "A_sb", formula, SECTION_AREA, "Acero de la falla balanceada", SOURCE)
    share, clause = (0.75, RECALLED) if resists_earthquake else (0.9, SOURCE)
    As_max = s.step("As_max", "A_s,máx", share * balanced, SECTION_AREA, "Acero máximo", clause)

    As_req, radicand = None, 1 - 2 * Mu / (FR * b * d**2 * block)
    if radicand.value < 0:
        too_small(s, Mu, SOURCE)
    else:
        q = s.step("q_req", "q_req", 1 - sqrt(radicand), NUMBER, "Índice de refuerzo requerido", SOURCE)
        As_calc = s.step("As_calc", "A_s,cal", q * b * d * block / fy, SECTION_AREA, "Acero por resistencia", SOURCE)
        formula = maximum(As_calc, minimum(As_min, 1.33 * As_calc))
        As_req = s.step("As_req", "A_s,req", formula, SECTION_AREA, "Acero requerido", SOURCE)
        s.check(As_req <= As_max, "Sección suficiente para el momento", clause)

    if As:
        q = s.step("q", "q", As * fy / (b * d * block), NUMBER, "Índice de refuerzo colocado", SOURCE)
        MR = s.step("MR", "M_R", FR * b * d**2 * block * q * (1 - q / 2), MOMENT, "Momento resistente", SOURCE)
        s.check(Mu <= MR, FLEXURE, SOURCE)
        if As_req:
            s.check(As >= As_req, "Acero requerido", SOURCE, detailing=True)
        s.check(As <= As_max, MAXIMUM_STEEL, clause, detailing=True)
    else:
        s.lacks("Acero colocado en la trabe", "solo se revisa que la sección admita el requerido")
    if drawn := As or As_req:
        s.figure(lambda: beam_section(b, h, d, drawn))
    beyond_low_ductility(s)
