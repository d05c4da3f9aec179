"""Rules that several ACI 318 members share."""

from calcdoc.codes.common.checks import FLEXURE
from calcdoc.codes.common.concrete import block_factor, steel_modulus
from calcdoc.codes.common.flexure import block_depth, required_steel
from calcdoc.sheet import Const, Expr, Sheet, Var, clamp, maximum, minimum
from calcdoc.sheet.kinds import FORCE, KGF_CM2, KSI, MOMENT, MOMENT_PER_WIDTH, MPA, NUMBER, STRESS

from . import ACI, ACI_14, ACI_25

GRADE_60_TOP = Const(420, MPA)  # the metric grade 420 is grade 60, though 1.5 % stronger

STRAIN = "Deformación mínima del acero en tensión"


def material_constants(s: Sheet, fc: Var, fy: Var) -> tuple[Var, Var, Var]:
    """β1, Es and the yield strain."""
    beta1, Es = block_factor(s, fc, ACI.source("22.2")), steel_modulus(s, 2.04e6)
    return beta1, Es, s.step("eps_y", "ε_y", fy / Es, NUMBER, "Deformación de fluencia")


def reduction(eps_t: Expr, eps_y: Expr, transition: Expr | float = 0.003) -> Expr:
    return clamp(0.65 + 0.25 * (eps_t - eps_y) / transition, 0.65, 0.9)


def flexural_strength(
    s: Sheet, As: Var, d: Var, fc: Var, fy: Var, b: Var | None, Mu: Var | None, edition: int = 2019
) -> None:
    """φMn of a singly reinforced rectangle, its strain limit and, given Mu, its check. No `b` means per unit width."""
    code = ACI if edition == 2019 else ACI_14
    beta1, _, eps_y = material_constants(s, fc, fy)
    a = block_depth(s, As, fc, fy, b, code.recalled())
    eps_t = s.step("eps_t", "ε_t", 0.003 * (beta1 * d / a - 1), NUMBER, "Deformación del acero en tensión")
    if edition == 2019:
        clause, least, factor = ACI_25.other_edition("" if b else "7.3.3.1"), eps_y + 0.003, reduction(eps_t, eps_y)
    else:
        clause, least, factor = code.recalled(), Const(0.004), reduction(eps_t, eps_y, maximum(0.003, 0.005 - eps_y))
    eps_min = s.step("eps_t_min", "ε_t,mín", least, NUMBER, "Deformación mínima admitida", clause)
    s.check(eps_t >= eps_min, STRAIN, clause, detailing=True)
    phi = s.step("phi", "φ", factor, NUMBER, "Factor de reducción", ACI.source("21.2.2") if edition == 2019 else clause)
    kind = MOMENT if b else MOMENT_PER_WIDTH
    phi_Mn = s.step("phi_Mn", "φM_n", phi * As * fy * (d - a / 2), kind, "Momento resistente", code.recalled())
    if Mu:
        required_steel(s, Mu, As, d, fc, fy, b, code.recalled())
        s.check(Mu <= phi_Mn, FLEXURE, code.recalled())


def capped(s: Sheet, name: str, symbol: str, fy: Var, ksi: int, description: str) -> Var:
    cap = Const(round(ksi * KSI.factor / KGF_CM2.factor), KGF_CM2)
    return s.step(name, symbol, minimum(fy, cap), STRESS, description, ACI_25.other_edition("Tabla 20.2.2.4(a)"))


def axial_limit(s: Sheet, fc: Var, fy: Var, Ag: Var, As: Var) -> Var:
    """φPn,max of a tied section."""
    steel = fy if fy <= Const(5625, KGF_CM2) else minimum(fy, Const(5625, KGF_CM2))
    formula = Const(0.65) * 0.8 * (0.85 * fc * (Ag - As) + steel * As)
    return s.step("phi_Pn_max", "φP_n,máx", formula, FORCE, "Compresión máxima", ACI_25.other_edition("22.4.2"))


def confinement_ratio(Ag: Expr, Ach: Expr) -> Expr:
    return maximum(0.3 * (Ag / Ach - 1), 0.09)
