from typing import Annotated

from calcdoc.codes.aci318 import ACI, ACI_25
from calcdoc.codes.aci318.rules import axial_limit, capped, material_constants, reduction
from calcdoc.codes.common.checks import AXIAL, BENDING, SHEAR
from calcdoc.codes.common.drawings import wall_section
from calcdoc.codes.common.inputs import AxialLoad, Moment, Shear, WallHeight, WallLength, WallThickness, YieldStress
from calcdoc.codes.common.interaction import Demand, WallSection, draw_interaction
from calcdoc.mechanics.section import Reduction
from calcdoc.sheet import Const, Flag, Prose, Quantity, Sheet, Var, calculation, maximum, minimum, refuse, root
from calcdoc.sheet.kinds import CM, FORCE, KGF_CM2, LENGTH, MOMENT, NUMBER, PSI, SIZE, STRESS

from . import NSE79
from .wall_steel import Curtains, EndBar, EndBarCount, Reinforcement, Spacing, Wire, reinforcement

BOUNDARY = "Elementos de borde"
CONFINEMENT = "Confinamiento de los extremos"
DUCTILITY = "Ductilidad del muro sin confinar"

# The code's 210 to 350 kgf/cm², stretched to take the trade grade of 5000 psi.
WallConcrete = Annotated[
    Var,
    Quantity("f'_c", STRESS, "Resistencia del concreto", at_least=210 * KGF_CM2.factor, at_most=5000.01 * PSI.factor),
]
EndDistance = Annotated[Var, Quantity("d_e", SIZE, "Del borde al centroide de las barras")]
Confined = Annotated[bool, Flag("Extremos confinados")]
Deformed = Annotated[bool, Flag("Malla corrugada", default=False)]
TopDisplacement = Annotated[Var, Quantity("δ_u", SIZE, "Desplazamiento último del techo", sign="magnitude")]


@calculation("nse79.wall", "Diseño del muro")
def wall(
    sheet: Sheet,
    *,
    L: WallLength,
    t: WallThickness,
    H: WallHeight,
    fc: WallConcrete,
    fy: YieldStress,
    curtains: Curtains,
    wire: Wire,
    s: Spacing,
    deformed: Deformed,
    n_end_bars: EndBarCount,
    bar: EndBar,
    d_end: EndDistance,
    confined: Confined,
    delta_u: TopDisplacement,
    Pu: AxialLoad,
    Mu: Moment,
    Vu: Shear,
) -> None:
    """One rectangular section under one combination: ACI 318 strength and boundary rules with NSE 7.9's factors.

    Compression is positive. If mesh and end bars differ in grade, fy is the lower. An unconfined wall must also pass
    nse79.ductility.
    """
    if 2 * d_end >= L:
        refuse(d_end, "it must be less than half the length L")
    sheet.figure(lambda: wall_section(L, t, curtains, wire, s, n_end_bars, bar, d_end, confined))
    sheet.heading("Refuerzo")
    steel = reinforcement(sheet, L, t, curtains, wire, s, n_end_bars, bar)

    sheet.heading("Flexocompresión")
    beta1, Es, eps_y = material_constants(sheet, fc, fy)
    section = WallSection(L, t, fc, beta1, fy, Es, steel.As_web, steel.As_end, d_end)
    _bending(sheet, section, steel, eps_y, Pu, Mu)

    sheet.heading("Cortante")
    Ar = sheet.step("Ar", "A_r", H / L, NUMBER, "Relación de aspecto")
    _shear(sheet, steel, Ar, fc, fy, deformed, Pu, Vu)

    sheet.heading(BOUNDARY)
    required = _boundary(sheet, section, steel.Ag, H, Ar, delta_u, confined, Pu, Mu, Vu)
    _list_what_is_not_covered(sheet, confined, required)


def _phi(section: WallSection, eps_y: Var) -> Reduction:
    """φ on floats, for the solver. The sheet then proves its answer with the printed formula."""
    depth = section.L.value - section.d_end.value
    return lambda c: min(0.9, max(0.65, 0.65 + 0.25 * (-section.model.strain(c, depth) - eps_y.value) / 0.003))


def design_moment(section: WallSection, eps_y: Var, Pu: float) -> float:
    """φMn on floats, as the sheet finds it; zero where the section cannot carry Pu."""
    phi = _phi(section, eps_y)
    depth = section.model.neutral_axis(Pu, phi)
    return 0.0 if depth is None else section.model.design(depth, phi).M


def _bending(s: Sheet, section: WallSection, steel: Reinforcement, eps_y: Var, Pu: Var, Mu: Var) -> None:
    rule, phi = ACI.source("22.2"), _phi(section, eps_y)
    phi_Pn_max = axial_limit(s, section.fc, section.fy, steel.Ag, steel.As_total)
    if Pu >= 0:
        carried = s.check(Pu <= phi_Pn_max, AXIAL, ACI_25.other_edition("22.4.2"))
    else:
        Tu = s.step("Tu", "T_u", abs(Pu), FORCE, "Tensión neta")
        phi_Tn = s.step("phi_Tn", "φT_n", 0.9 * section.fy * steel.As_total, FORCE, "Tensión resistente", rule)
        s.check(Tu <= phi_Tn, AXIAL, rule)
        carried = bool(Tu < phi_Tn)
    depth = section.model.neutral_axis(Pu.value, phi) if carried else None
    if depth is None:
        s.step("phi_Mn", "φM_n", 0, MOMENT, "Momento resistente", basis="la carga axial agota la sección")
        passed = s.require(False, BENDING, "La carga axial no deja resistencia a flexión", rule)
    else:
        basis = Prose("por compatibilidad de deformaciones, hasta que $φP_n$ = $P_u$")
        c = s.solved("c_design", "c_d", depth, SIZE, "Eje neutro de diseño", rule, basis=basis)
        eps_t, Pn, Mn = section.prove(s, c, rule)
        factor = s.step("phi", "φ", reduction(eps_t, eps_y), NUMBER, "Factor de reducción", ACI.source("21.2.2"))
        s.step(
            "phi_Pn",
            "φP_n",
            factor * Pn,
            FORCE,
            "Carga axial resistente",
            basis=Prose("comprobación: se recupera $P_u$"),
        )
        phi_Mn = s.step("phi_Mn", "φM_n", factor * Mn, MOMENT, "Momento resistente")
        passed = s.check(Mu <= phi_Mn, BENDING, rule)
    demand = Demand(Prose("({Mu}; {Pu})", Mu=Mu, Pu=Pu), Pu, Mu, passed)
    draw_interaction(s, section.model, phi, phi_Pn_max, [demand])


def _shear(s: Sheet, steel: Reinforcement, Ar: Var, fc: Var, fy: Var, deformed: bool, Pu: Var, Vu: Var) -> None:
    rule, Ag = ACI_25.other_edition("11.5.4"), steel.Ag
    if Pu < 0:
        alpha, when = maximum(0, 0.53 * (1 + Pu / (Const(35, KGF_CM2) * Ag))), [Pu < 0]
    elif Ar <= 1.5:
        alpha, when = Const(0.8), [Ar <= 1.5]
    elif Ar >= 2:
        alpha, when = Const(0.53), [Ar >= 2]
    else:
        alpha, when = 0.8 - 0.27 * (Ar - 1.5) / 0.5, [Ar > 1.5, Ar < 2]
    alpha_c = s.step("alpha_c", "α_c", alpha, NUMBER, "Coeficiente del concreto", rule, when=when)
    phi = s.step("phi_v", "φ_v", 0.67, NUMBER, "Factor de reducción por cortante", NSE79.source("cap. 21"))
    Vc = s.step("Vc", "V_c", alpha_c * root(fc) * Ag, FORCE, "Aporte del concreto", rule)
    phi_Vc = s.step("phi_Vc", "φV_c", phi * Vc, FORCE, "Aporte de diseño del concreto")
    description = f"Fluencia de cálculo de la malla {'corrugada' if deformed else 'lisa'}"
    fyt = capped(s, "fyt", "f_yt", fy, 80 if deformed else 60, description)
    Vn = s.step(
        "Vn", "V_n", minimum(Vc + steel.rho_h * fyt * Ag, 2.12 * root(fc) * Ag), FORCE, "Cortante nominal", rule
    )
    phi_Vn = s.step("phi_Vn", "φV_n", phi * Vn, FORCE, "Cortante resistente")
    s.check(Vu <= phi_Vn, SHEAR, rule)
    if Vu > 0.5 * phi_Vc and steel.rho_h < 0.0025:
        text = (
            "El cortante supera la mitad de $φV_c$ y la cuantía horizontal no llega a $0.0025$, el mínimo del ACI "
            "318-25 §11.6.2 para ese cortante."
        )
        s.warn(Prose(text))


def _boundary(
    s: Sheet, section: WallSection, Ag: Var, H: Var, Ar: Var, delta_u: Var, confined: bool, Pu: Var, Mu: Var, Vu: Var
) -> bool:
    L, t, rule = section.L, section.t, ACI_25.other_edition("18.10.6")
    sigma = s.step("sigma_max", "σ_máx", Pu / Ag + 6 * Mu / (t * L**2), STRESS, "Esfuerzo elástico en el borde", rule)
    sigma_lim = s.step("sigma_lim", "σ_lím", 0.2 * section.fc, STRESS, "Esfuerzo que exige elemento de borde", rule)
    limit = L / (Const(600) * 1.5 * maximum(delta_u / H, 0.005))
    c_lim = s.step("c_lim", "c_lím", limit, SIZE, "Eje neutro que exige elemento de borde", rule)
    depth = section.model.neutral_axis(Pu.value)
    basis = Prose("por compatibilidad de deformaciones, hasta que $P_n$ = $P_u$")
    c = (
        None
        if depth is None
        else s.solved("c", "c", depth, SIZE, "Eje neutro nominal", ACI.source("22.2"), basis=basis)
    )
    conditions = [sigma > sigma_lim, *([c >= c_lim] if c else [])]
    required = s.output("boundary_required", any(conditions))
    conclusion = "Se requieren elementos de borde" if required else "No se requieren elementos de borde"
    s.finding(
        "Necesidad de elementos de borde, por cualquiera de los dos criterios",
        conclusion,
        ACI.source(),
        when=[one for one in conditions if one] or conditions,
    )
    if not required:
        if not confined:
            s.note(Prose("Un extremo sin confinar lleva al menos 2 barras #3, con estribos de $7.2$ mm a cada 15 cm."))
        return False
    s.require(
        confined,
        CONFINEMENT,
        "El diseño confina los extremos" if confined else "El diseño no confina los extremos",
        rule,
    )
    if c:
        clause = ACI_25.other_edition("18.10.6.4")
        s.step("l_be", "ℓ_be", maximum(c - 0.1 * L, c / 2), SIZE, "Longitud que debe confinarse", clause)
        if Ar >= 2 and c >= 3 * L / 8:
            remark = Prose("Rige porque $A_r$ ≥ 2 y $c$ ≥ 3$L$/8")
            s.check(t >= Const(30, CM), "Espesor del elemento de borde", clause, remark=remark)
    height = maximum(L, Mu / (4 * Vu)) if Vu.value else L
    s.step("h_critical", "h_cr", height, LENGTH, "Altura crítica", ACI.source())
    s.note(
        Prose(
            "Los estribos van a no más de 15 cm ni de 6$d_b$ en la altura crítica, y a no más de 20 cm ni de 8$d_b$ "
            "por encima de ella, hasta donde el esfuerzo baje de $0.15$ $f'_c$."
        )
    )
    if t < Const(16, CM):
        s.warn(Prose("Es poco práctico confinar un muro de {t} de espesor.", t=t))
    return True


def _list_what_is_not_covered(s: Sheet, confined: bool, required: bool) -> None:
    s.not_checked("Fórmula de cortante propia de la NSE 7.9", "no se conoce; el cortante se verifica con el ACI 318")
    s.not_checked(
        "Amplificación del cortante",
        Prose("no se amplifica $V_u$; en muros especiales el ACI 318-19 lo multiplica por $Ω_v$ $ω_v$, hasta por tres"),
    )
    if not confined:
        s.not_checked(DUCTILITY, "un muro sin confinar debe cumplir además esa verificación")
    if confined or required:
        s.not_checked(
            "Detalle del confinamiento",
            "longitud confinada, área y separación de estribos, barras amarradas y espesor de la zona comprimida",
        )
    if not required:
        s.not_checked("Estribos en extremos sin elemento de borde", "se exigen cuando la cuantía del extremo es alta")
    s.not_checked("Aletones", "la sección se toma rectangular")
    s.not_checked("Flexión fuera del plano y esbeltez")
    s.not_checked("Deslizamiento en juntas de construcción")
    s.not_checked("Traslapes de la malla y arranques")
    s.not_checked(
        "Elongación de la malla",
        "la malla trefilada debe alcanzar el 3 %; si no, solo se admite en edificios de menos de tres niveles o "
        "en los tres superiores",
    )
    s.not_checked("Ausencia de tuberías en los muros de carga")
    s.not_checked(
        "Reglas de muros especiales del ACI 318",
        Prose(
            "barras A706 en lugar de malla, dos camas, cuantía mínima en los extremos y $φ$ = $0.60$; estos "
            "muros no son especiales"
        ),
    )
