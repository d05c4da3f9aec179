"""Rules that the concrete members share: those of low ductility. Clause numbers are unconfirmed, so none is cited."""

from typing import Annotated

from calcdoc.codes.common.flexure import Tag
from calcdoc.sheet import Const, Expr, Quantity, Sheet, Var, clamp, maximum, minimum, root
from calcdoc.sheet.kinds import FORCE, KGF_CM2, NUMBER, SIZE, STEEL_PER_SPACING, STRESS

from . import CONCRETE

SOURCE, RECALLED = CONCRETE.source(), CONCRETE.recalled()
ENOUGH_FOR_SHEAR = "Sección suficiente para el cortante"
STIRRUP_AREA = "Área de estribos"

Width = Annotated[Var, Quantity("b", SIZE, "Ancho")]
Depth = Annotated[Var, Quantity("h", SIZE, "Peralte total")]


def stress_block(s: Sheet, fc: Var) -> tuple[Var, Var]:
    """f''c and β1."""
    block = s.step("fc_block", "f''_c", 0.85 * fc, STRESS, "Esfuerzo del bloque de compresión", SOURCE)
    formula = clamp(1.05 - fc / Const(1400, KGF_CM2), 0.65, 0.85)
    return block, s.step("beta1", "β_1", formula, NUMBER, "Factor del bloque de compresión", SOURCE)


def stirrup_yield(s: Sheet, fy: Var) -> Var:
    formula = minimum(fy, Const(4200, KGF_CM2))
    return s.step("fyt", "f_yt", formula, STRESS, "Fluencia de cálculo de los estribos", SOURCE)


def concrete_shear(FR: Var, p: Var, fc: Var, b: Var, d: Var) -> Expr:
    return FR * minimum(0.2 + 20 * p, 0.5) * root(fc) * b * d


def required_stirrups(s: Sheet, Vu: Var, VcR: Var, FR: Var, fc: Var, fyt: Var, b: Var, d: Var, tag: Tag) -> Var:
    """Av/s. Names end in the tag's suffix with no underscore, as Av_s2."""
    n, description = tag.suffix, "Cortante que toman los estribos"
    VsR = s.step(f"VsR{n}", tag.symbol("V_sR"), maximum(0, Vu - VcR), FORCE, description, SOURCE)
    formula, description = 0.3 * root(fc) * b / fyt, "Estribos mínimos por unidad de longitud"
    least = s.step(f"Av_s{n}_min", tag.symbol("a_v,mín"), formula, STEEL_PER_SPACING, description, RECALLED)
    formula, description = maximum(least, VsR / (FR * fyt * d)), "Estribos requeridos por unidad de longitud"
    return s.step(f"Av_s{n}", tag.symbol("a_v"), formula, STEEL_PER_SPACING, description, SOURCE)


def check_stirrups(s: Sheet, Av: Var, spacing: Var, needed: Var, tag: Tag) -> None:
    name, description = f"Av_s{tag.suffix}_provided", "Estribos colocados por unidad de longitud"
    provided = s.step(name, tag.symbol("a_v,col"), Av / spacing, STEEL_PER_SPACING, description)
    s.check(provided >= needed, STIRRUP_AREA, SOURCE, remark=tag.place)


def beyond_low_ductility(s: Sheet) -> None:
    s.not_checked("Ductilidad media y alta", "no se revisan el diseño por capacidad ni el confinamiento")
    s.not_checked("Torsión de trabes y columnas")
