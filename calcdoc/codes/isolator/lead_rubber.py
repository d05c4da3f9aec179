from typing import Annotated

from calcdoc.codes.common.isolation_rules import Displacement
from calcdoc.mechanics.isolation import Loop
from calcdoc.sheet import PI, Const, Prose, Quantity, Sheet, Var, calculation, refuse
from calcdoc.sheet.kinds import FORCE, MPA, NUMBER, SIZE, STIFFNESS, STRESS

from . import BILINEAR, loop
from .drawings import bearing_section

Diameter = Annotated[Var, Quantity("D", SIZE, "Diámetro del caucho")]
ShearModulus = Annotated[Var, Quantity("G", STRESS, "Módulo de corte del caucho")]
LeadStress = Annotated[Var, Quantity("τ_p", STRESS, "Esfuerzo de fluencia del plomo")]


@calculation("isolator.lead_rubber", "Aislador con núcleo de plomo")
def lead_rubber(
    s: Sheet,
    *,
    D: Diameter,
    D_lead: Annotated[Var, Quantity("D_p", SIZE, "Diámetro del núcleo de plomo")],
    Tr: Annotated[Var, Quantity("T_r", SIZE, "Espesor total de caucho")],
    G: ShearModulus,
    tau_lead: LeadStress,
    k1_ratio: loop.StiffnessRatio,
    DM: Displacement,
    lambda_Qd: loop.StrengthFactor | None = None,
    lambda_kd: loop.StiffnessFactor | None = None,
) -> None:
    """A bearing's bilinear loop from its sizes, nominal or at one bound. k1 follows the modified kd."""
    if D_lead >= D:
        refuse(D_lead, "the core must be narrower than the bearing, D")
    loop.refuse_soft_start(k1_ratio)
    s.figure(lambda: bearing_section(D, D_lead, Tr, DM, lead=True))
    clause = BILINEAR.inferred()
    strength, stiffness = tau_lead * (PI * D_lead**2 / 4), G * (PI * (D**2 - D_lead**2) / (4 * Tr))
    Qd = s.step("Qd", "Q_d", loop.scaled(lambda_Qd, strength), FORCE, loop.STRENGTH, clause)
    kd = s.step("kd", "k_d", loop.scaled(lambda_kd, stiffness), STIFFNESS, loop.STIFFNESS_AFTER, clause)
    k1 = s.step("k1", "k_e", k1_ratio * kd, STIFFNESS, "Rigidez elástica", clause)
    Dy = s.step("Dy", "D_y", Qd / (k1 - kd), SIZE, "Desplazamiento de fluencia", clause)
    s.step("Fy", "F_y", k1 * Dy, FORCE, "Fuerza de fluencia", clause)
    loop.equivalent(s, Qd, kd, Dy, DM)
    strain = s.step("shear_strain", "γ", DM / Tr, NUMBER, "Deformación por corte del caucho")

    nominal = Loop(strength.value, stiffness.value, (strength / ((k1_ratio - 1) * stiffness)).value)
    loop.plot_loop(s, Loop(Qd.value, kd.value, Dy.value), DM, nominal if lambda_Qd or lambda_kd else None)
    for beyond, text in (
        (G < Const(0.38, MPA) or G > Const(0.70, MPA), "un módulo $G$ de $0.38$ a $0.70$ MPa"),
        (strain > 2.5, "una deformación por corte de hasta $2.5$"),
        (DM > 2 * D / 3, "un desplazamiento de hasta dos tercios del diámetro"),
    ):
        if beyond:
            s.warn(Prose(f"El aislador sale de lo que suponen las capacidades de catálogo: {text}."))
