"""One device's bilinear loop: its equivalent linear properties, and its plot."""

from typing import Annotated

from calcdoc.codes.common.isolation_figures import LOOP, loop_curve, loop_plot
from calcdoc.codes.common.isolation_rules import ENERGY, damping_ratio, modifier
from calcdoc.mechanics.isolation import Loop
from calcdoc.sheet import PI, Expr, Prose, Quantity, Sheet, Var, refuse, sqrt
from calcdoc.sheet.kinds import FORCE, NUMBER, PERCENT, SIZE, STIFFNESS

from . import BILINEAR

STRENGTH, STIFFNESS_AFTER = "Resistencia característica", "Rigidez posfluencia"

StrengthFactor = Annotated[Var, modifier("λ_Q", "Factor de modificación de la resistencia")]
StiffnessFactor = Annotated[Var, modifier("λ_k", "Factor de modificación de la rigidez")]
FrictionFactor = Annotated[Var, modifier("λ_μ", "Factor de modificación de la fricción")]
StiffnessRatio = Annotated[Var, Quantity("α", NUMBER, "Razón entre las rigideces elástica y posfluencia")]
RatedStiffness = Annotated[Var, Quantity("k_ef0", STIFFNESS, "Rigidez efectiva nominal")]
RatedDamping = Annotated[Var, damping_ratio("β_0", "Amortiguamiento efectivo nominal")]
RatedDisplacement = Annotated[Var, Quantity("D_0", SIZE, "Desplazamiento de las propiedades nominales")]
DeviceLoad = Annotated[Var, Quantity("W", FORCE, "Carga sobre el dispositivo")]


def scaled(factor: Var | None, nominal: Expr) -> Expr:
    return factor * nominal if factor else nominal


def refuse_soft_start(k1_ratio: Var) -> None:
    if k1_ratio <= 1:
        refuse(k1_ratio, "it must exceed 1: the loop starts stiffer than it goes on")


def refuse_elastic(D: Var, Dy: Var) -> None:
    if D <= Dy:
        refuse(D, f"it must exceed the yield displacement Dy, {Dy.value * 1000:.4g} mm")


def yield_fraction(beta: Var, alpha: Var) -> Expr:
    """Dy/D of the loop that has the damping β at D: the smaller root of 4(α−1)x² + (α−1)(2πβ−4)x + 2πβ."""
    refuse_soft_start(alpha)
    most = 2 * (sqrt(alpha) - 1) / (PI * (sqrt(alpha) + 1))
    if beta > most:
        refuse(beta, f"no bilinear loop with this k1_ratio has more than {most.value:.4g}")
    q = 1 - PI * beta / 2
    return (q - sqrt(q**2 - 2 * PI * beta / (alpha - 1))) / 2


def equivalent(s: Sheet, Qd: Var, kd: Var | None, Dy: Var | None, DM: Var) -> tuple[Var, Var]:
    """Outputs `DM`, `F_max`, `keff`, `E_loop` and `beta_eff`. Returns the stiffness and the damping."""
    if Dy:
        refuse_elastic(DM, Dy)
    s.output("DM", DM)
    clause = BILINEAR.source()
    F = s.step("F_max", "F_máx", Qd + kd * DM if kd else Qd, FORCE, "Fuerza máxima", clause)
    keff = s.step("keff", "k_ef", F / DM, STIFFNESS, "Rigidez efectiva", clause)
    E = s.step("E_loop", "E", 4 * Qd * (DM - Dy if Dy else DM), ENERGY, "Energía disipada en un ciclo", clause)
    return keff, s.step("beta_eff", "β_ef", E / (2 * PI * keff * DM**2), PERCENT, "Amortiguamiento efectivo", clause)


def plot_loop(s: Sheet, loop: Loop, D: Var, nominal: Loop | None = None) -> None:
    """With the nominal loop beside it, where the properties were modified."""
    caption = Prose(f"Lazo histerético del dispositivo hasta ${D.symbol}$ = {{D}}", D=D)
    curves = [loop_curve("Nominal", [loop], D.value)]
    if nominal and nominal != loop:
        curves = [loop_curve("Modificado", [loop], D.value), loop_curve("Nominal", [nominal], D.value, dashed=True)]
    s.figure(lambda: loop_plot(caption, *curves), LOOP)
