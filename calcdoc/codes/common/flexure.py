"""A rectangular section with tension steel alone. Without a width `b`, amounts are per unit width."""

from calcdoc.sheet import Clause, Expr, Prose, Sheet, Var, sqrt
from calcdoc.sheet.kinds import SIZE


def block_depth(s: Sheet, As: Var, fc: Var, fy: Var, b: Var | None, clause: Clause) -> Var:
    return s.step("a", "a", As * fy / _block(fc, b), SIZE, "Profundidad del bloque de compresión", clause)


def required_steel(s: Sheet, Mu: Var, As: Var, d: Var, fc: Var, fy: Var, b: Var | None, clause: Clause) -> Var | None:
    """The steel that strength alone needs, with φ = 0.9, in the unit of As. Fails if no amount is enough."""
    radicand = d**2 - 2 * Mu / (0.9 * _block(fc, b))
    if radicand.value < 0:
        remark = Prose("Ninguna cantidad de acero permite a la sección resistir $M_u$ = {Mu}", Mu=Mu)
        s.require(False, "Sección suficiente para el momento", remark, clause)
        return None
    formula = _block(fc, b) / fy * (d - sqrt(radicand))
    return s.step("As_req", "A_s,req", formula, As.kind, "Acero requerido por resistencia", clause)


def _block(fc: Var, b: Var | None) -> Expr:
    return 0.85 * fc * b if b else 0.85 * fc
