from typing import Annotated

from calcdoc.codes.common.isolation_rules import LeastLoad, TotalDisplacement
from calcdoc.mechanics.isolation import Loop
from calcdoc.sheet import (
    PI,
    Choice,
    Const,
    Count,
    Expr,
    Prose,
    Quantity,
    Sheet,
    Var,
    atan,
    calculation,
    maximum,
    minimum,
    refuse,
    sin,
    sqrt,
)
from calcdoc.sheet.figures import Axis, Curve, Plot
from calcdoc.sheet.kinds import FORCE, MPA, NUMBER, PERCENT, SECTION_AREA, SIZE, STIFFNESS, STRESS

from . import CATALOGUE_METHOD, NAEIM, loop
from .drawings import bearing_section
from .lead_rubber import Diameter, LeadStress, ShearModulus

_TYPES = {"natural_rubber": "caucho natural", "lead_rubber": "caucho con núcleo de plomo"}
_CONNECTIONS = {"bolted": "empernada", "dowelled": "con pasadores"}
_METHOD = CATALOGUE_METHOD.source()


@calculation("isolator.elastomeric", "Estabilidad de un aislador elastomérico")
def elastomeric(
    s: Sheet,
    *,
    type: Annotated[str, Choice("Tipo de aislador", _TYPES)],
    D: Diameter,
    Di: Annotated[Var, Quantity("D_i", SIZE, "Diámetro del orificio o del núcleo", sign="nonnegative")],
    tr: Annotated[Var, Quantity("t_r", SIZE, "Espesor de una capa de caucho")],
    n_layers: Annotated[Var, Count("n", "Número de capas de caucho")],
    G: ShearModulus,
    E0: Annotated[Var, Quantity("E_0", STRESS, "Módulo de elasticidad del caucho")],
    E_bulk: Annotated[Var, Quantity("E_∞", STRESS, "Módulo volumétrico del caucho")],
    P: Annotated[Var, Quantity("P", FORCE, "Carga axial última")],
    DTM: TotalDisplacement,
    height: Annotated[Var | None, Quantity("H", SIZE, "Altura total del aislador")] = None,
    connection: Annotated[str, Choice("Conexión", _CONNECTIONS, default="bolted")],
    P_min: LeastLoad | None = None,
    kappa: Annotated[Var, Quantity("κ", NUMBER, "Corrección por la dureza del caucho", at_most=1, default=0.85)],
    strain_limit: Annotated[Var, Quantity("γ_lím", NUMBER, "Deformación por corte admisible", at_most=5, default=2.5)],
    tau_lead: LeadStress | None = None,
    G_lead: Annotated[Var | None, Quantity("G_p", STRESS, "Módulo de corte aparente del plomo")] = None,
    k1_ratio: loop.StiffnessRatio | None = None,
) -> None:
    """Strain, buckling and roll-out of a circular laminated bearing, by one maker's catalogue method.

    Buckling has no safety factor, so P is the largest factored load. Roll-out takes `P_min` if it is given.
    """
    lead = type == "lead_rubber"
    if Di >= D or (lead and not Di.value):
        refuse(Di, "it must be less than D, and above zero for a lead core")
    if connection == "dowelled" and not height:
        refuse("height", "missing; a dowelled bearing's roll-out depends on it")
    if P_min and (P_min <= 0 or P_min > P):
        refuse(P_min, "it must be a compression, and no more than P")

    s.heading("Geometría")
    A = s.step("A", "A", PI * (D**2 - Di**2) / 4, SECTION_AREA, "Área del caucho", _METHOD)
    Tr = s.step("Tr", "T_r", n_layers * tr, SIZE, "Espesor total de caucho", _METHOD)
    if height and height < Tr:
        refuse(height, "it cannot be less than the rubber's total thickness")
    S1 = s.step("S1", "S_1", (D if lead else D - Di) / (4 * tr), NUMBER, "Primer factor de forma", _METHOD)
    S2 = s.step("S2", "S_2", D / Tr, NUMBER, "Segundo factor de forma", _METHOD)
    s.figure(lambda: bearing_section(D, Di, Tr, DTM, lead=lead, layers=int(n_layers.value)))

    s.heading("Rigideces")
    if lead:
        keff = _with_lead(s, Di, G, A, Tr, DTM, tau_lead, G_lead, k1_ratio)
    else:
        keff = s.output("keff", s.step("kd", "k_d", G * A / Tr, STIFFNESS, "Rigidez lateral", _METHOD))
        for name, kind in (("Qd", FORCE), ("Dy", SIZE), ("beta_eff", PERCENT)):
            s.output(name, Var(name, 0, kind))
    Ea = s.step("E_apparent", "E_a", E0 * (1 + 2 * kappa * S1**2), STRESS, "Módulo aparente", NAEIM.recalled())
    Ec = s.step("Ec", "E_c", Ea / (1 + Ea / E_bulk), STRESS, "Módulo de compresión", NAEIM.recalled())
    s.step("kv", "k_v", Ec * A / Tr, STIFFNESS, "Rigidez vertical", NAEIM.recalled())

    s.heading("Deformación por corte")
    strain = s.step("shear_strain", "γ", DTM / Tr, NUMBER, "Deformación por corte del caucho", _METHOD)
    s.check(strain <= strain_limit, "Deformación por corte del caucho", _METHOD)
    s.step("Tr_min", "T_r,mín", DTM / strain_limit, SIZE, "Espesor de caucho necesario", _METHOD)
    s.step("D_min", "D_mín", 1.25 * DTM, SIZE, "Diámetro aconsejable", basis="orientativo")

    s.heading("Pandeo")
    x = s.step("x", "x", 2 * kappa * S1**2 / 3, NUMBER, "Efecto del confinamiento en la flexión", _METHOD)
    Eb = s.step("Eb", "E_b", E0 * (1 + x) / (1 + x * E0 / E_bulk), STRESS, "Módulo de flexión", _METHOD)
    Pcr = _buckling(s, lead, D, G, Eb, S2, A, P, strain, strain_limit)
    _overlap(s, D, DTM, P, Pcr)

    if height:
        s.heading("Vuelco del aislador")
        load = P_min or P
        formula = D * load / (load + keff * height)
        rollout = s.step("rollout", "D_v", formula, SIZE, "Desplazamiento de vuelco", NAEIM.recalled())
        if connection == "dowelled":
            s.check(DTM <= rollout, "Vuelco del aislador", NAEIM.recalled())
            if not P_min:
                s.lacks("Vuelco del aislador con la carga mínima", "es la que rige")
        else:
            s.note("La conexión empernada impide el vuelco; más allá de ese desplazamiento, los pernos toman tracción.")
    s.not_checked("Deformación total del caucho", "la suma de las debidas a compresión, giro y desplazamiento")
    s.not_checked("Láminas y placas de acero del aislador")
    s.not_checked(
        "Límites del modelo y ensayos de prototipos", "deben confirmar la estabilidad bajo las cargas extremas"
    )


def _with_lead(
    s: Sheet, Di: Var, G: Var, A: Var, Tr: Var, DTM: Var, tau: Var | None, G_lead: Var | None, alpha: Var | None
) -> Var:
    tau = tau or s.step("tau_lead", "τ_p", Const(7.967, MPA), STRESS, "Esfuerzo de fluencia del plomo", _METHOD)
    G_lead = G_lead or s.step("G_lead", "G_p", Const(0.583, MPA), STRESS, "Módulo de corte aparente del plomo", _METHOD)
    alpha = alpha or s.step("k1_ratio", "α", 13, NUMBER, "Razón entre las rigideces elástica y posfluencia", _METHOD)
    loop.refuse_soft_start(alpha)
    Ap = s.step("Ap", "A_p", PI * Di**2 / 4, SECTION_AREA, "Área del núcleo de plomo", _METHOD)
    kd = s.step("kd", "k_d", (G * A + G_lead * Ap) / Tr, STIFFNESS, loop.STIFFNESS_AFTER, _METHOD)
    Qd = s.step("Qd", "Q_d", tau * Ap, FORCE, loop.STRENGTH, _METHOD)
    Dy = s.step("Dy", "D_y", Qd / ((alpha - 1) * kd), SIZE, "Desplazamiento de fluencia", _METHOD)
    keff, _ = loop.equivalent(s, Qd, kd, Dy, DTM)
    loop.plot_loop(s, Loop(Qd.value, kd.value, Dy.value), DTM)
    return keff


def _buckling(s: Sheet, lead: bool, D: Var, G: Var, Eb: Var, S2: Var, A: Var, P: Var, strain: Var, limit: Var) -> Var:
    m = s.step("m", "m", minimum(S2 - 5, 0), NUMBER, Prose("Diferencia entre $S_2$ y 5, si es negativa"), _METHOD)
    alpha = s.step("alpha_c", "α_c", 1 + (0.25 if lead else 0.10) * m, NUMBER, "Corrección por esbeltez", _METHOD)
    if alpha <= 0:
        refuse(D, "the bearing is too slender for this method: it must be wider than its rubber is thick")
    formula: Expr = Const(0.9) if lead else 0.76 / (1 + 0.15 * m)
    beta = s.step("beta_c", "β_c", formula, NUMBER, "Corrección por desplazamiento", _METHOD)
    formula = (1.26 * (PI / 4) if lead else PI / 4) * alpha * S2 * sqrt(G * Eb)
    critical = s.step("sigma_cr", "σ_cr", formula, STRESS, "Esfuerzo crítico sin desplazamiento", _METHOD)
    formula = critical * maximum(1 - beta * strain / S2, 0)
    displaced = s.step(
        "sigma_cr_displaced", "σ'_cr", formula, STRESS, "Esfuerzo crítico del aislador desplazado", _METHOD
    )
    sigma = s.step("sigma", "σ", P / A, STRESS, "Esfuerzo de compresión")
    s.check(sigma <= displaced, "Pandeo del aislador", _METHOD)

    last = min(limit.value, S2.value / beta.value)
    stresses = [critical.value, critical.value * (1 - beta.value * last / S2.value), 0]
    holds = sigma <= displaced and strain <= limit
    curves = (
        Curve("Capacidad", [0, last, last], stresses),
        Curve("Demanda", [strain.value], [sigma.value], "points" if holds else "failed"),
    )
    axes = Axis("Deformación por corte", NUMBER), Axis("Esfuerzo de compresión", STRESS)
    s.figure(lambda: Plot("Interacción entre la compresión y la deformación por corte", *axes, curves))
    return s.step("Pcr", "P_cr", critical * A, FORCE, "Carga crítica sin desplazamiento", _METHOD)


def _overlap(s: Sheet, D: Var, DTM: Var, P: Var, Pcr: Var) -> None:
    clause, overlaps = NAEIM.recalled(), DTM < D
    formula = 2 * atan(sqrt(D**2 - DTM**2) / DTM) if overlaps else Const(0)
    delta = s.step("delta", "θ_t", formula, NUMBER, "Ángulo del traslape, en radianes", clause, when=overlaps)
    s.step("Ar", "A_r", D**2 * (delta - sin(delta)) / 4, SECTION_AREA, "Área reducida", clause)
    formula = Pcr * ((delta - sin(delta)) / PI)
    reduced = s.step("Pcr_overlap", "P'_cr", formula, FORCE, "Carga crítica según el área reducida", clause)
    remark = Prose("el desplazamiento, {DTM}, debe ser menor que el diámetro, {D}", DTM=DTM, D=D)
    s.require(bool(overlaps), "Traslape entre las caras del aislador", remark, clause)
    if P > reduced:
        text = "La carga supera la crítica según el área reducida, {reduced}: la estabilidad debe ensayarse."
        s.warn(Prose(text, reduced=reduced))
