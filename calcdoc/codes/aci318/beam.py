from typing import Annotated

from calcdoc.codes.common.checks import MAXIMUM_STEEL, MINIMUM_STEEL, SHEAR, TIE_SPACING
from calcdoc.codes.common.inputs import ConcreteStrength, EffectiveDepth, Moment, Shear, TieYieldStress, YieldStress
from calcdoc.sheet import (
    Bar,
    BarField,
    Const,
    Flag,
    Prose,
    Quantity,
    Sheet,
    Steel,
    Var,
    calculation,
    maximum,
    minimum,
    refuse,
    root,
    sqrt,
)
from calcdoc.sheet.kinds import CM, FORCE, KGF_CM2, MOMENT, SECTION_AREA, SIZE, STEEL_PER_SPACING, STRESS

from . import ACI, ACI_25
from .rules import GRADE_60_TOP, capped, flexural_strength


@calculation("aci318.beam", "Viga")
def beam(
    sheet: Sheet,
    *,
    b: Annotated[Var, Quantity("b", SIZE, "Ancho")],
    h: Annotated[Var, Quantity("h", SIZE, "Peralte total")],
    d: EffectiveDepth,
    fc: ConcreteStrength,
    fy: YieldStress,
    fyt: TieYieldStress,
    As: Annotated[Var, Steel("A_s", SECTION_AREA, "Acero de una cara")],
    bar: Annotated[Bar, BarField("Barra longitudinal menor")],
    Av: Annotated[Var, Steel("A_v", SECTION_AREA, "Ramas de un juego de estribos")],
    s: Annotated[Var, Quantity("s", SIZE, "Separación de los estribos")],
    hinge: Annotated[bool, Flag("Zona de rótula plástica")],
    Mu: Moment,
    Vu: Shear,
    Tu: Annotated[Var | None, Quantity("T_u", MOMENT, "Torsión mayorada", sign="magnitude")] = None,
    c_stirrup: Annotated[Var | None, Quantity("c_e", SIZE, "De la cara al eje del estribo")] = None,
    Al: Annotated[
        Var, Steel("A_ℓ", SECTION_AREA, "Acero longitudinal de torsión", sign="nonnegative", default="0 cm2")
    ],
) -> None:
    """Flexure, shear and torsion of one section. In a hinge zone, Vu should be the capacity-design shear."""
    if d >= h:
        refuse(d, "it must be less than the depth h")
    sheet.heading("Flexión")
    least = maximum(0.8 * root(fc), Const(14, KGF_CM2)) * b * d / fy
    As_min = sheet.step("As_min", "A_s,mín", least, SECTION_AREA, "Acero mínimo", ACI.source())
    sheet.check(As >= As_min, MINIMUM_STEEL, ACI.source(), detailing=True)
    if hinge:
        clause = ACI_25.other_edition("18.6.3.1")
        As_max = sheet.step("As_max", "A_s,máx", 0.025 * b * d, SECTION_AREA, "Acero máximo", clause)
        sheet.check(As <= As_max, MAXIMUM_STEEL, clause, detailing=True)
    flexural_strength(sheet, As, d, fc, fy, b, Mu)

    sheet.heading("Cortante")
    fyt = capped(sheet, "fyt_design", "f_ytd", fyt, 60, "Fluencia de cálculo de los estribos")
    if hinge:
        Vc = sheet.step(
            "Vc", "V_c", 0, FORCE, "Aporte del concreto", ACI.source(), basis="no se cuenta en la zona de rótula"
        )
    else:
        Vc = sheet.step("Vc", "V_c", 0.53 * root(fc) * b * d, FORCE, "Aporte del concreto", ACI.recalled())
    phi_Vc = sheet.step("phi_Vc", "φV_c", 0.75 * Vc, FORCE, "Aporte de diseño del concreto")
    Vs_req = sheet.step(
        "Vs_req", "V_s,req", maximum(0, Vu / 0.75 - Vc), FORCE, "Cortante que corresponde a los estribos"
    )
    needed = maximum(Vs_req / (fyt * d), maximum(0.2 * root(fc), Const(3.5, KGF_CM2)) * b / fyt)
    av_req = sheet.step(
        "Av_s_req", "a_v,req", needed, STEEL_PER_SPACING, "Estribos requeridos por unidad de longitud", ACI.recalled()
    )
    av = sheet.step("Av_s", "a_v", Av / s, STEEL_PER_SPACING, "Estribos colocados por unidad de longitud")
    sheet.check(av >= av_req, "Área de estribos", ACI.recalled())
    strength = 0.75 * (Vc + minimum(av * fyt * d, 2.1 * root(fc) * b * d))
    phi_Vn = sheet.step("phi_Vn", "φV_n", strength, FORCE, "Cortante resistente", ACI.recalled())
    sheet.check(Vu <= phi_Vn, SHEAR, ACI.recalled())

    torsion_limits = []
    if Tu:
        if c_stirrup and 2 * c_stirrup >= minimum(b, h):
            refuse(c_stirrup, "it leaves no core within b and h")
        ph = _torsion(sheet, b, h, d, fc, fy, fyt, Vu, Tu, c_stirrup, Al, phi_Vc, av, av_req)
        torsion_limits = [ph / 8, Const(30, CM)] if ph else []

    sheet.heading("Separación de los estribos")
    if hinge:
        condition = fy > GRADE_60_TOP
        limits = [d / 4, (5 if condition else 6) * bar.db, Const(15, CM)]
    else:
        Vs_lim = sheet.step(
            "Vs_lim", "V_s,lím", 1.1 * root(fc) * b * d, FORCE, "Cortante que reduce la separación a la mitad"
        )
        condition = Vs_req > Vs_lim
        limits = [d / 4, Const(30, CM)] if condition else [d / 2, Const(60, CM)]
    clause = ACI.source() if hinge and not condition else ACI.recalled()
    s_max = sheet.step(
        "s_max", "s_máx", minimum(*limits, *torsion_limits), SIZE, "Separación máxima", clause, when=condition
    )
    sheet.check(s <= s_max, TIE_SPACING, clause, detailing=True)

    if not Tu:
        sheet.lacks("Torsión de la viga", "no se dispone del momento torsor")
    sheet.not_checked("Cortante por capacidad de la viga", Prose("$V_u$ debe provenir de los momentos probables"))
    sheet.not_checked("Proporciones de la viga y relación entre sus momentos extremos")
    sheet.not_checked("Anclaje y deflexiones de la viga")


def _torsion(
    s: Sheet,
    b: Var,
    h: Var,
    d: Var,
    fc: Var,
    fy: Var,
    fyt: Var,
    Vu: Var,
    Tu: Var,
    c: Var | None,
    Al: Var,
    phi_Vc: Var,
    av: Var,
    av_req: Var,
) -> Var | None:
    """Gives the stirrup's perimeter if the torsion is too large to neglect."""
    s.heading("Torsión")
    threshold = Const(0.75) * 0.265 * root(fc) * (b * h) ** 2 / (2 * (b + h))
    phi_Tth = s.step("phi_Tth", "φT_th", threshold, MOMENT, "Umbral de torsión", ACI_25.other_edition("22.7.4.1"))
    counts = Tu >= phi_Tth
    s.finding("Efecto de la torsión", "Debe considerarse" if counts else "Puede despreciarse", when=counts)
    if not c:
        if counts:
            refuse("c_stirrup", "missing; it is needed when Tu reaches the threshold of torsion")
        return None
    Ao = s.step(
        "Ao",
        "A_o",
        0.85 * (b - 2 * c) * (h - 2 * c),
        SECTION_AREA,
        "Área encerrada por el flujo de cortante",
        ACI.recalled(),
    )
    ph = s.step("ph", "p_h", 2 * (b + h - 4 * c), SIZE, "Perímetro del estribo exterior")
    at = s.step(
        "At_s_req",
        "a_t,req",
        Tu / (Const(0.75) * 2 * Ao * fyt),
        STEEL_PER_SPACING,
        "Estribos por torsión, en una rama",
        ACI.recalled(),
    )
    av_total = s.step("Av_s_total", "a_v,tot", av_req + 2 * at, STEEL_PER_SPACING, "Estribos por cortante y torsión")
    fy = capped(s, "fy_torsion", "f_yd", fy, 60, "Fluencia de cálculo del acero longitudinal")
    least = 1.33 * root(fc) * b * h - maximum(at, Const(1.75, KGF_CM2) * b / fyt) * ph * fyt
    longitudinal = ACI_25.other_edition("9.6.4.3")
    Al_req = s.step(
        "Al_req",
        "A_ℓ,req",
        maximum(at * ph * fyt, least) / fy,
        SECTION_AREA,
        "Acero longitudinal por torsión",
        longitudinal,
    )
    clause = ACI_25.other_edition("22.7.7.1")
    stress = sqrt((Vu / (b * d)) ** 2 + (Tu * ph / (1.7 * (Ao / 0.85) ** 2)) ** 2)
    v = s.step("v_combined", "v", stress, STRESS, "Esfuerzo combinado de cortante y torsión", clause)
    v_limit = s.step(
        "v_limit", "v_lím", phi_Vc / (b * d) + Const(0.75) * 2.1 * root(fc), STRESS, "Esfuerzo límite", clause
    )
    if not counts:
        return None
    s.check(av >= av_total, "Estribos por cortante y torsión", ACI.recalled())
    s.check(Al >= Al_req, "Acero longitudinal por torsión", longitudinal)
    s.check(v <= v_limit, "Sección suficiente para cortante y torsión", clause)
    s.not_checked("Rama exterior del estribo", Prose("debe dar $a_t,req$ por sí sola"))
    return ph
