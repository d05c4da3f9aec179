"""Flexure of a rectangle or of a strip 1 m wide. Compression steel is ignored."""

from dataclasses import dataclass

from calcdoc.codes.common.checks import FLEXURE, MAXIMUM_STEEL, MINIMUM_STEEL
from calcdoc.codes.common.flexure import UNTAGGED, Tag, required_steel
from calcdoc.sheet import Const, Expr, Prose, Sheet, Steel, Var, maximum, minimum, root, sqrt
from calcdoc.sheet.kinds import CM, KGF_CM2, MOMENT, SECTION_AREA, SIZE, STEEL_PER_WIDTH

from . import E060
from .materials import GRADE_60, Materials

STRENGTH, BALANCED = E060.text("10.2.7"), E060.text("10.3.4")


@dataclass(frozen=True, slots=True)
class Flexure:
    As_req: Var | None  # None where no amount is enough; the sheet then holds a failed check
    phi_Mn: Var
    As_max: Var


def strip_width(s: Sheet) -> Var:
    return s.step("b", "b", Const(100, CM), SIZE, "Ancho de la franja de diseño")


def StripSteel(symbol: str, description: str, *, may_be_zero: bool = False) -> Steel:
    """An input for the steel of a strip: its area, an area per width, or spaced bars. Pass it through `in_strip`."""
    kinds = SECTION_AREA, STEEL_PER_WIDTH
    return Steel(symbol, kinds, description, sign="nonnegative" if may_be_zero else "positive")


def in_strip(s: Sheet, name: str, As: Var, b: Var) -> Var:
    """The area in the strip. Steel that was given per width takes a step, the output `name`."""
    if As.kind is not STEEL_PER_WIDTH:
        return As
    return s.step(name, Tag(subscript="f").symbol(As.symbol), As * b, SECTION_AREA, "Acero en la franja")


def nominal_moment(m: Materials, As: Expr, b: Expr, d: Var) -> Expr:
    return As * m.fy * (d - As * m.fy / (1.7 * m.fc * b))


def balanced_depth(m: Materials, d: Var) -> Expr:
    """The depth of the block when the steel yields as the concrete crushes; 6000 kgf/cm² is εcu Es."""
    return m.beta1 * d * Const(6000, KGF_CM2) / (Const(6000, KGF_CM2) + m.fy)


def greatest_steel(m: Materials, b: Expr, d: Var) -> Expr:
    return 0.75 * (0.85 * m.fc * b / m.fy) * balanced_depth(m, d)


def flexure(s: Sheet, m: Materials, Mu: Var, As: Var, b: Expr, d: Var, tag: Tag = UNTAGGED) -> Flexure:
    """Records As_req, phi_Mn and As_max, and checks Mu ≤ φMn and As ≤ As_max."""
    As_req = required_steel(s, Mu, As, d, m.fc, m.fy, b, STRENGTH, tag)
    phi_Mn = tag.step(s, "phi_Mn", "φM_n", 0.9 * nominal_moment(m, As, b, d), MOMENT, "Momento resistente", STRENGTH)
    s.check(Mu <= phi_Mn, FLEXURE, E060.text("9.3.2"), remark=tag.place)
    As_max = tag.step(s, "As_max", "A_s,máx", greatest_steel(m, b, d), SECTION_AREA, "Acero máximo", BALANCED)
    s.check(As <= As_max, MAXIMUM_STEEL, BALANCED, detailing=True, remark=tag.place)
    return Flexure(As_req, phi_Mn, As_max)


def shrinkage_steel(s: Sheet, fy: Var, b: Expr, h: Var, tag: Tag = UNTAGGED) -> Var:
    """Records As_min of a slab or a footing, without checking it."""
    grade_60 = fy >= GRADE_60
    formula = (0.0018 if grade_60 else 0.002) * b * h
    name, symbol, clause = tag.name("As_min"), tag.symbol("A_s,mín"), E060.text("9.7.2")
    return s.step(name, symbol, formula, SECTION_AREA, "Acero mínimo", clause, when=grade_60, basis=tag.place)


def cracking_steel(m: Materials, Mcr: Var, b: Expr, d: Var) -> Expr | None:
    """The steel that gives φMn = 1.2 Mcr; None if no amount does."""
    radicand = d**2 - 2 * (1.2 * Mcr) / (0.9 * (0.85 * m.fc * b))
    return None if radicand.value < 0 else 0.85 * m.fc * b / m.fy * (d - sqrt(radicand))


def beam_minimum(s: Sheet, m: Materials, Mcr: Var, b: Expr, bw: Var | None, d: Var, tag: Tag = UNTAGGED) -> Var | None:
    """Records As_min of a beam whose compressed face is `b` wide. Without `bw`, 1.2 Mcr alone sets it."""
    formula = cracking_steel(m, Mcr, b, d)
    if formula is None:
        remark = Prose("Ninguna cantidad de acero permite a la sección resistir $1.2$ $M_cr$")
        s.require(False, MINIMUM_STEEL, remark, E060.text("10.5.1"))
        return None
    if not bw:
        return tag.step(s, "As_min", "A_s,mín", formula, SECTION_AREA, "Acero mínimo", E060.text("10.5.1"))
    description = Prose("Acero que resiste $1.2$ $M_cr$")
    As_cr = tag.step(s, "As_cr", "A_s,cr", formula, SECTION_AREA, description, E060.text("10.5.1"))
    least = maximum(0.7 * root(m.fc) * bw * d / m.fy, As_cr)
    return tag.step(s, "As_min", "A_s,mín", least, SECTION_AREA, "Acero mínimo", E060.text("10.5.2"))


def rectangle_minimum(s: Sheet, m: Materials, fr: Var, b: Var, h: Var, d: Var) -> Var | None:
    Mcr = s.step("Mcr", "M_cr", fr * b * h**2 / 6, MOMENT, "Momento de agrietamiento", E060.text("10.5.1"))
    return beam_minimum(s, m, Mcr, b, b, d)


def check_minimum(s: Sheet, As: Var, As_min: Var | None, As_req: Var | None, tag: Tag = UNTAGGED) -> None:
    """As_min, or a third more than strength needs if that is less."""
    if not As_min:
        return  # `beam_minimum` has failed already
    clause = E060.text("10.5")
    if As < As_min and As_req:
        clause, formula = E060.text("10.5.3"), minimum(As_min, 4 * As_req / 3)
        As_min = tag.step(s, "As_least", "A_s,exig", formula, SECTION_AREA, "Acero mínimo exigible", clause)
    s.check(As >= As_min, MINIMUM_STEEL, clause, detailing=True, remark=tag.place)
