from typing import Annotated

from calcdoc.codes.common.checks import TIE_SPACING
from calcdoc.codes.common.flexure import UNTAGGED
from calcdoc.codes.common.inputs import ConcreteStrength, EffectiveDepth, yield_stress
from calcdoc.sheet import Const, Prose, Quantity, Sheet, Steel, Var, calculation, refuse, root
from calcdoc.sheet.kinds import CM, FORCE, NUMBER, SECTION_AREA, SIZE

from . import concrete
from .concrete import SOURCE
from .forces import Shear


@calculation("ntc.beam_shear", "Trabe en cortante")
def beam_shear(
    sheet: Sheet,
    *,
    b: concrete.Width,
    h: concrete.Depth,
    d: EffectiveDepth,
    fc: ConcreteStrength,
    fy: Annotated[Var, yield_stress("f_y", "Fluencia de los estribos")],
    As: Annotated[Var, Steel("A_s", SECTION_AREA, "Acero en tensión en la sección", sign="nonnegative")],
    Vu: Shear,
    Av: Annotated[Var | None, Steel("A_v", SECTION_AREA, "Ramas de un juego de estribos")] = None,
    s: Annotated[Var | None, Quantity("s", SIZE, "Separación de los estribos")] = None,
) -> None:
    """The stirrups that a beam of low ductility needs. Without Av and s, a pass says only that it is large enough."""
    if d >= h:
        refuse(d, "it must be less than the depth h")
    if bool(Av) != bool(s):
        refuse("s" if Av else "Av", "missing; Av and s go together")
    FR = sheet.step("FR", "F_R", 0.75, NUMBER, "Factor de resistencia", SOURCE)
    p = sheet.step("p", "p", As / (b * d), NUMBER, "Cuantía del acero en tensión")
    formula, basis = concrete.concrete_shear(FR, p, fc, b, d), "sin el incremento de los claros cortos"
    VcR = sheet.step("VcR", "V_cR", formula, FORCE, "Cortante que toma el concreto", SOURCE, basis=basis)
    needed = concrete.required_stirrups(sheet, Vu, VcR, FR, fc, concrete.stirrup_yield(sheet, fy), b, d, UNTAGGED)
    description = "Cortante que reduce la separación a la mitad"
    high = Vu > sheet.step("Vu_spacing", "V_lím", 1.5 * FR * root(fc) * b * d, FORCE, description, SOURCE)
    s_max = sheet.step("s_max", "s_máx", d / (4 if high else 2), SIZE, "Separación máxima", SOURCE, when=high)
    Vu_max = sheet.step("Vu_max", "V_u,máx", 2.5 * FR * root(fc) * b * d, FORCE, "Cortante máximo admitido", SOURCE)
    sheet.check(Vu <= Vu_max, concrete.ENOUGH_FOR_SHEAR, SOURCE)
    if Av and s:
        concrete.check_stirrups(sheet, Av, s, needed, UNTAGGED)
        sheet.check(s <= s_max, TIE_SPACING, SOURCE, detailing=True)
    else:
        sheet.lacks("Estribos de la trabe", Prose("deben dar $a_v$ sin pasar de $s_máx$; solo se revisa la sección"))
    if h > Const(70, CM):
        text = "Con más de 70 cm de peralte, la norma de 2004 reducía $V_cR$ hasta en 20 %. Aquí no se reduce, y falta "
        sheet.warn(Prose(text + "confirmar si la de 2017 lo exige."))
    concrete.beyond_low_ductility(sheet)
