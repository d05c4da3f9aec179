from typing import Annotated

from calcdoc.codes.common.checks import AXIAL, MAXIMUM_STEEL, MINIMUM_STEEL, SHEAR
from calcdoc.codes.common.inputs import WallLength, WallThickness, yield_stress
from calcdoc.sheet import (
    Choice,
    Const,
    Expr,
    NumberOf,
    Quantity,
    Sheet,
    Steel,
    Var,
    calculation,
    clamp,
    maximum,
    minimum,
    refuse,
)
from calcdoc.sheet.kinds import CM, FORCE, KGF_CM2, LENGTH, MPA, NUMBER, SECTION_AREA, SIZE, STRESS

from . import MASONRY
from .drawings import wall_elevation
from .forces import AxialLoad, Moment, Shear
from .masonry_bending import check_bending

_SOURCE, _RECALLED = MASONRY.source(), MASONRY.recalled()
_SPACING = "Separación del refuerzo"


@calculation("ntc.masonry_wall", "Muro de mampostería con refuerzo interior")
def masonry_wall(
    s: Sheet,
    *,
    t: WallThickness,
    L: WallLength,
    h: Annotated[Var, Quantity("H", LENGTH, "Altura libre del muro")],
    position: Annotated[str, Choice("Posición del muro", {"interior": "interior", "exterior": "extremo"})],
    fm: Annotated[Var, Quantity("f'_m", STRESS, "Resistencia a compresión de la mampostería", at_most=40 * MPA.factor)],
    vm: Annotated[Var, Quantity("v'_m", STRESS, "Resistencia a compresión diagonal", at_most=2 * MPA.factor)],
    fan: Annotated[Var, Quantity("f_an", NUMBER, "Área neta entre área bruta de la pieza", at_most=1)],
    fy: Annotated[Var, yield_stress("f_y", "Fluencia del refuerzo vertical")],
    fyh: Annotated[Var, yield_stress("f_yh", "Fluencia del refuerzo horizontal")],
    Asv: Annotated[Var, Steel("A_sv", SECTION_AREA, "Refuerzo vertical en cada separación", sign="nonnegative")],
    sv: Annotated[Var, Quantity("s_v", SIZE, "Separación del refuerzo vertical")],
    Ash: Annotated[Var, Steel("A_sh", SECTION_AREA, "Refuerzo horizontal en cada separación")],
    sh: Annotated[Var, Quantity("s_h", SIZE, "Separación del refuerzo horizontal")],
    Pu: AxialLoad,
    P: Annotated[Var, Quantity("P", FORCE, "Menor carga axial, sin factor de carga", sign="any")],
    Vu: Shear,
    Mu: Moment | None = None,
    As_end: Annotated[Var | None, Steel("A_s,ext", SECTION_AREA, "Acero en cada extremo", sign="nonnegative")] = None,
    d_prime: Annotated[Var | None, Quantity("d'", LENGTH, "Distancia entre el acero de los extremos")] = None,
) -> None:
    """An internally reinforced wall under one combination. Forces are for the whole wall; compression is positive."""
    if h > 20 * t:
        refuse(h, "a wall taller than 20 times its thickness t is not covered")
    if fyh > Const(6000, KGF_CM2):
        refuse(fyh, "horizontal steel may not exceed 6000 kgf/cm2")
    if (Mu or As_end or d_prime) and not (As_end and d_prime):
        refuse("d_prime" if As_end else "As_end", "missing; flexure needs As_end and d_prime")
    if d_prime and d_prime >= L:
        refuse(d_prime, "it must be less than the length L")
    s.figure(lambda: wall_elevation(L, h, Asv, sv, Ash, sh))

    s.heading("Refuerzo")
    ph = s.step("ph", "p_h", Ash / (sh * t), NUMBER, "Cuantía horizontal")
    pv = s.step("pv", "p_v", Asv / (sv * t), NUMBER, "Cuantía vertical")
    qh = _check_steel(s, ph, pv, fyh, fy, fan, fm)
    s.check(sh <= Const(45, CM), _SPACING, _RECALLED, detailing=True, remark="Refuerzo horizontal")
    widest = s.step("sv_max", "s_v,máx", minimum(6 * t, Const(80, CM)), SIZE, "Separación vertical máxima", _RECALLED)
    s.check(sv <= widest, _SPACING, _RECALLED, detailing=True, remark="Refuerzo vertical")

    s.heading("Carga axial")
    AT = s.step("AT", "A_T", t * L, SECTION_AREA, "Área bruta del muro")
    As = s.step("As_total", "A_sT", pv * AT, SECTION_AREA, "Acero vertical total", MASONRY.choice())
    value, basis = (0.7, "muro interior") if position == "interior" else (0.6, "muro extremo")
    FE = s.step(
        "FE", "F_E", value, NUMBER, "Factor por excentricidad y esbeltez", MASONRY.source("3.1.2.3.1"), basis=basis
    )
    clause, formula = MASONRY.source("7.3.1.1"), 0.6 * FE * minimum(fm * AT + As * fy, 1.25 * fm * AT)
    PR = s.step("PR", "P_R", formula, FORCE, "Carga vertical resistente", clause)
    TR = s.step("TR", "T_R", 0.8 * As * fy, FORCE, "Tensión resistente", _SOURCE)
    if Pu < 0:
        s.check(s.step("Tu", "T_u", -Pu, FORCE, "Tensión de diseño") <= TR, AXIAL, _SOURCE)
    else:
        s.check(Pu <= PR, AXIAL, clause)

    s.heading("Cortante")
    _check_shear(s, h, L, AT, fm, vm, fan, qh, min(P, Pu, key=lambda load: load.value) if Pu < 0 else P, Vu)

    if As_end and d_prime:
        s.heading("Flexocompresión en el plano")
        check_bending(s, L, As_end, d_prime, fy, Pu, Mu, PR, TR)
    if not Mu:
        s.lacks("Flexocompresión del muro", "falta el momento")
    detail = "supone apoyo arriba y abajo, y una excentricidad de hasta un sexto del espesor"
    s.not_checked("Condiciones del factor de excentricidad y esbeltez", detail)
    if position == "interior":
        detail = "cuentan como extremos si sus claros difieren en más de 50 % o la carga viva excede a la muerta"
        s.not_checked("Posición de los muros interiores", detail)
    s.not_checked("Detalles del refuerzo", "diámetros según juntas y celdas, seis hiladas, extremos y aberturas")
    s.not_checked("Flexión fuera del plano")


def _check_steel(s: Sheet, ph: Var, pv: Var, fyh: Var, fy: Var, fan: Var, fm: Var) -> Var:
    """Gives ph fyh."""
    least = Const(3, KGF_CM2)
    qh = s.step("ph_fyh", "q_h", ph * fyh, STRESS, "Cuantía horizontal por su fluencia")
    s.check(qh >= least, MINIMUM_STEEL, _SOURCE, detailing=True, remark="Refuerzo horizontal")
    most = s.step(
        "ph_fyh_max", "q_h,máx", maximum(least, 0.15 * fan * fm), STRESS, "Refuerzo horizontal máximo", _RECALLED
    )
    s.check(qh <= most, MAXIMUM_STEEL, _RECALLED, detailing=True, remark="Refuerzo horizontal")
    qv = s.step("pv_fy", "q_v", pv * fy, STRESS, "Cuantía vertical por su fluencia")
    s.check(qv >= least, MINIMUM_STEEL, _SOURCE, detailing=True, remark="Refuerzo vertical")
    both = s.step("steel_sum", "q_T", qh + qv, STRESS, "Suma de ambos refuerzos")
    s.check(both >= Const(8.4, KGF_CM2), MINIMUM_STEEL, _SOURCE, detailing=True, remark="Ambos refuerzos")
    return qh


def _check_shear(s: Sheet, h: Var, L: Var, AT: Var, fm: Var, vm: Var, fan: Var, qh: Var, P: Var, Vu: Var) -> None:
    """P is negative if either the factored or the unfactored load is."""
    masonry, steel, tension = MASONRY.source("6.5.2"), MASONRY.source("6.5.3.4.1"), P < 0
    aspect = s.step("aspect", "λ", h / L, NUMBER, "Relación de aspecto")
    f = s.step("f", "f", clamp(1.5 - 0.5 * (aspect - 0.2) / 0.8, 1, 1.5), NUMBER, "Factor de aspecto", masonry)
    formula: Expr = Const(0) if tension else 0.7 * f * minimum(0.5 * vm * AT + 0.3 * P, 1.5 * vm * AT)
    VmR = s.step("VmR", "V_mR", formula, FORCE, "Cortante que toma la mampostería", masonry, when=tension)
    q = s.step("ph_fyh_effective", "q_e", minimum(qh, 0.1 * fan * fm), STRESS, "Refuerzo horizontal efectivo", steel)
    k0 = s.step(
        "k0", "k_0", clamp(1.3 - 0.3 * (aspect - 1) / 0.5, 1, 1.3), NUMBER, "Efecto del aspecto en el refuerzo", steel
    )
    k1 = s.step("k1", "k_1", 1 - 0.045 * NumberOf(q, KGF_CM2), NUMBER, "Efecto de la cuantía horizontal", steel)
    if k1 <= 0:
        refuse("Ash", "so much horizontal steel is beyond the formula of its efficiency")
    formula = clamp(0.55 + 0.2 * (NumberOf(fm, KGF_CM2) - 60) / 30, 0.55, 0.75)
    eta_s = s.step("eta_s", "η_s", formula, NUMBER, "Eficiencia básica del refuerzo", steel)
    formula = k1 * eta_s if tension else VmR * (k0 * k1 - 1) / (0.7 * q * AT) + eta_s
    eta = s.step("eta", "η", formula, NUMBER, "Eficiencia del refuerzo horizontal", steel)
    VsR = s.step("VsR", "V_sR", 0.7 * eta * q * AT, FORCE, "Cortante que toma el refuerzo horizontal", steel)
    VR = s.step("VR", "V_R", VmR + VsR, FORCE, "Cortante resistente", _SOURCE)
    s.step("ratio_V", "r_V", Vu / VR, NUMBER, "Cortante de diseño entre el resistente")
    s.check(Vu <= VR, SHEAR, _SOURCE)
