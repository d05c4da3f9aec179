"""A masonry wall's in-plane moment strength, by the simplified diagram."""

from calcdoc.codes.common.checks import BENDING
from calcdoc.sheet import Const, Expr, Sheet, Var, maximum
from calcdoc.sheet.figures import Axis, Curve, Plot
from calcdoc.sheet.kinds import FORCE, LENGTH, MOMENT

from . import MASONRY

_RULE = MASONRY.source("7.3.2.2")


def check_bending(
    s: Sheet, L: Var, As_end: Var, d_prime: Var, fy: Var, Pu: Var, Mu: Var | None, PR: Var, TR: Var
) -> None:
    M0 = s.step("M0", "M_0", As_end * fy * d_prime, MOMENT, "Momento en flexión pura", _RULE)
    d = s.step("d", "d", (L + d_prime) / 2, LENGTH, "Peralte efectivo", _RULE)
    third = s.step("P_third", "P_b", PR / 3, FORCE, "Carga que separa las dos ramas del diagrama", _RULE)

    def strength(P: Var) -> Expr:
        if P < 0:
            return maximum(0, 0.8 * M0 * (1 - abs(P) / TR)) if TR > 0 else Const(0)
        if P <= third:
            return 0.8 * M0 + 0.3 * P * d
        return maximum(0, (Const(1.5) * 0.6 * M0 + 0.15 * PR * d) * (1 - P / PR))

    when = Pu < 0 if Pu < 0 else Pu <= third
    MR = s.step("MR", "M_R", strength(Pu), MOMENT, "Momento resistente", _RULE, when=when)
    demand = []
    if Mu:
        passed = s.check(Mu <= MR, BENDING, _RULE)
        label = "Demanda" if passed else "Demanda que no cumple"
        demand.append(Curve(label, [Mu.value], [Pu.value], "points" if passed else "failed"))

    def plot() -> Plot:
        loads = [-TR.value, 0.0, third.value, third.value * (1 + 1e-6), PR.value]  # the diagram steps at PR/3
        curve = Curve("Resistencia de diseño", [strength(Var("P", P, FORCE)).value for P in loads], loads)
        axes = Axis("Momento", MOMENT), Axis("Carga axial", FORCE)
        return Plot("Diagrama de interacción del muro", *axes, (curve, *demand), tall=True)

    s.figure(plot)
