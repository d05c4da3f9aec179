"""A special-frame column's capacity shear, in its confined ends and between them."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.codes.common.checks import SHEAR, TIE_SPACING
from calcdoc.sheet import Const, Prose, Sheet, Var, clamp, maximum, minimum, root
from calcdoc.sheet.kinds import FORCE, KGF_CM2, MOMENT, NUMBER, SECTION_AREA, SIZE, STRESS

from . import ACI
from .column_data import Direction, Member
from .rules import capped

_RULE = ACI.recalled()


def check_shear(s: Sheet, m: Member, directions: Sequence[Direction]) -> None:
    s.heading("Cortante")
    fyt = capped(s, "fyt_design", "f_ytd", m.fyt, 60, "Fluencia de cálculo de los estribos")
    formula = clamp(0.53 * root(m.fc) + minimum(m.P_least / (6 * m.Ag), 0.05 * m.fc), 0, 1.33 * root(m.fc))
    vc = s.step("vc", "v_c", formula, STRESS, "Esfuerzo cortante del concreto", _RULE, basis="con la menor carga axial")
    description = "Carga bajo la cual no se cuenta el concreto en los extremos"
    low = s.step("P_low", "P_baja", m.Ag * m.fc / 20, FORCE, description, _RULE)
    strengths = [_one_direction(s, m, direction, fyt, vc, low) for direction in directions]

    pairs = [(V2 / strengths[0], V3 / strengths[1]) for V2, V3 in zip(*(one.shears for one in directions), strict=True)]
    if sums := [a + b for a, b in pairs if a > 0.5 and b > 0.5]:
        s.heading("Cortante en ambas direcciones")
        formula, basis = max(sums, key=lambda one: one.value), "en la peor combinación en que ambas pasan de la mitad"
        both = s.step("shear_sum", "η_V", formula, NUMBER, "Suma de las relaciones de cortante", _RULE, basis=basis)
        s.check(both <= 1.5, "Cortante biaxial", _RULE)


def _one_direction(s: Sheet, m: Member, direction: Direction, fyt: Var, vc: Var, low: Var) -> Var:
    """Gives the lesser design strength of the two zones."""
    n, axis, b, Av, place = direction.n, direction.moment_axis, direction.width, direction.Av, direction.place
    s.heading(f"Cortante en la dirección {n}")
    probable = direction.layout.over_h(replace(m.materials, fy=1.25 * m.fy.value))
    peak = probable.peak_moment(m.P_least.value, m.P_most.value)
    basis = Prose("el mayor entre $P_u,mín$ y $P_u,máx$, con $1.25$ $f_y$; se da con {P}", P=Var("", peak.P, FORCE))
    Mpr = s.solved(f"Mpr{axis}", f"M_pr{axis}", peak.M, MOMENT, "Momento probable", _RULE, basis=basis)
    description = "Cortante con el momento probable en ambos extremos"
    capacity = s.step(f"Vu{n}_capacity", f"V_pr{n}", 2 * Mpr / m.Ln, FORCE, description, _RULE)
    analysis = max(direction.shears, key=lambda V: V.value)
    formula = maximum(minimum(capacity, direction.V_beams) if direction.V_beams else capacity, analysis)
    Ve = s.step(f"Vu{n}_design", f"V_e{n}", formula, FORCE, "Cortante de diseño", _RULE)

    d = s.step(f"d{n}", f"d_{n}", direction.depth - m.dc, SIZE, "Peralte efectivo")
    Vc = s.step(f"Vc{n}", f"V_c{n}", vc * b * d, FORCE, "Aporte del concreto", _RULE)
    most = s.step(f"Vs{n}_max", f"V_s{n},máx", 2.1 * root(m.fc) * b * d, FORCE, "Aporte máximo de los estribos", _RULE)
    steel, bare = minimum(Av * fyt * d / m.s, most), m.P_least < low
    formula, description = 0.75 * (steel if bare else Vc + steel), "Cortante resistente en la zona confinada"
    ends = s.step(f"phi_Vn{n}", f"φV_n{n}", formula, FORCE, description, _RULE, when=bare)
    s.check(Ve <= ends, SHEAR, _RULE, remark=f"{place}, zona confinada")
    formula, description = 0.75 * (Vc + minimum(Av * fyt * d / m.s_mid, most)), "Cortante resistente en la zona central"
    middle = s.step(f"phi_Vn{n}_mid", f"φV_n{n},c", formula, FORCE, description, _RULE)
    s.check(Ve <= middle, SHEAR, _RULE, remark=f"{place}, zona central")

    widest = m.s_mid if m.s_mid >= m.s else m.s
    formula = maximum(0.2 * root(m.fc), Const(3.5, KGF_CM2)) * b * widest / fyt
    least = s.step(f"Av{n}_min", f"A_v{n},mín", formula, SECTION_AREA, "Estribos mínimos por cortante", _RULE)
    s.check(Av >= least, "Área de estribos", _RULE, detailing=True, remark=place)
    formula, description = 0.75 * (Vc + 1.1 * root(m.fc) * b * d), "Cortante que reduce la separación a la mitad"
    high = Ve > s.step(f"Vu{n}_spacing", f"V_lím{n}", formula, FORCE, description, _RULE)
    s_max = s.step(
        f"s{n}_max", f"s_v{n},máx", d / (4 if high else 2), SIZE, "Separación máxima por cortante", _RULE, when=high
    )
    s.check(widest <= s_max, TIE_SPACING, _RULE, detailing=True, remark=place)
    return min(ends, middle, key=lambda V: V.value)
