"""One-way shear: the concrete's share, and the limits on stirrups."""

from calcdoc.codes.common.checks import SHEAR, TIE_SPACING
from calcdoc.codes.common.flexure import UNTAGGED, Tag
from calcdoc.sheet import Const, Expr, Sheet, Var, maximum, minimum, root
from calcdoc.sheet.kinds import CM, FORCE, KGF_CM2, SECTION_AREA, SIZE

from . import E060
from .materials import GRADE_60

CONCRETE, STIRRUPS = E060.text("11.3"), E060.text("11.5.7")
_ROOT_CAP = Const(26.4, KGF_CM2)


def shear_root(fc: Var) -> Expr:
    """√f'c with the cap of 11.1.2, which is printed only where it acts."""
    return root(fc) if root(fc) <= _ROOT_CAP else minimum(root(fc), _ROOT_CAP)


def shear_yield(fy: Var) -> Expr:
    """fy with the cap of 11.5.2, which is printed only where it acts."""
    return fy if fy <= GRADE_60 else minimum(fy, GRADE_60)


def concrete_shear(fc: Var, b: Expr, d: Var) -> Expr:
    return 0.53 * shear_root(fc) * b * d


def concrete_strength(s: Sheet, fc: Var, b: Expr, d: Var, tag: Tag = UNTAGGED) -> Var:
    """Records phi_Vc."""
    formula = 0.85 * concrete_shear(fc, b, d)
    return tag.step(s, "phi_Vc", "φV_c", formula, FORCE, "Cortante resistente del concreto", CONCRETE)


def shear_without_stirrups(s: Sheet, Vu: Var, fc: Var, b: Expr, d: Var, tag: Tag = UNTAGGED) -> Var:
    """Records phi_Vc and checks Vu against it."""
    phi_Vc = concrete_strength(s, fc, b, d, tag)
    s.check(Vu <= phi_Vc, SHEAR, CONCRETE, remark=tag.place)
    return phi_Vc


def stirrup_cap(s: Sheet, fc: Var, b: Expr, d: Var, tag: Tag = UNTAGGED) -> Var:
    formula = 2.1 * shear_root(fc) * b * d
    return tag.step(s, "Vs_max", "V_s,máx", formula, FORCE, "Aporte máximo de los estribos", E060.text("11.5.7.9"))


def stirrup_strength(Vc: Var, Vs_max: Var, Av: Var, fy: Var, d: Var, spacing: Var) -> Expr:
    return 0.85 * (Vc + minimum(Av * shear_yield(fy) * d / spacing, Vs_max))


def check_spacing(s: Sheet, spacing: Var, Vs_req: Var, fc: Var, b: Expr, d: Var, tag: Tag = UNTAGGED) -> Var:
    """Records Vs_lim and s_limit: d/2 and 60 cm, halved under high shear."""
    clause, description = E060.text("11.5.5"), "Cortante que reduce la separación a la mitad"
    Vs_lim = tag.step(s, "Vs_lim", "V_s,lím", 1.1 * shear_root(fc) * b * d, FORCE, description, clause)
    high = Vs_req > Vs_lim
    formula = minimum(d / 4, Const(30, CM)) if high else minimum(d / 2, Const(60, CM))
    name, symbol = tag.name("s_limit"), tag.symbol("s_lím")
    limit = s.step(name, symbol, formula, SIZE, "Separación máxima por cortante", clause, when=high, basis=tag.place)
    s.check(spacing <= limit, TIE_SPACING, clause, detailing=True, remark=tag.place)
    return limit


def check_least_stirrups(s: Sheet, Av: Var, spacing: Var, fc: Var, fy: Var, b: Expr, tag: Tag = UNTAGGED) -> Var:
    """Records Av_min. It applies where Vu > 0.5 φVc, which is for the caller to tell."""
    clause = E060.text("11.5.6")
    formula = maximum(0.2 * root(fc), Const(3.5, KGF_CM2)) * b * spacing / shear_yield(fy)
    Av_min = tag.step(s, "Av_min", "A_v,mín", formula, SECTION_AREA, "Área mínima de los estribos", clause)
    s.check(Av >= Av_min, "Área mínima de estribos", clause, detailing=True, remark=tag.place)
    return Av_min
