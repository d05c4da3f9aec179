"""Material rules that ACI 318 and the codes derived from it share."""

from calcdoc.sheet import Clause, Const, Sheet, Var, maximum
from calcdoc.sheet.kinds import KGF_CM2, NUMBER, STRESS, TF_M3, UNIT_WEIGHT


def block_factor(s: Sheet, fc: Var, clause: Clause) -> Var:
    ordinary = fc <= Const(280, KGF_CM2)
    formula = 0.85 if ordinary else maximum(0.85 - 0.05 * (fc - Const(280, KGF_CM2)) / Const(70, KGF_CM2), 0.65)
    return s.step("beta1", "β_1", formula, NUMBER, "Factor del bloque de compresión", clause, when=ordinary)


def steel_modulus(s: Sheet, kgf_cm2: float, clause: Clause | None = None) -> Var:
    return s.step("Es", "E_s", Const(kgf_cm2, KGF_CM2), STRESS, "Módulo de elasticidad del acero", clause)


def concrete_weight(s: Sheet, clause: Clause | None = None) -> Var:
    return s.step("gamma_c", "γ_c", Const(2.4, TF_M3), UNIT_WEIGHT, "Peso unitario del concreto", clause)
