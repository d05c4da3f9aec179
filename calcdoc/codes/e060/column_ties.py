"""A frame column's capacity shear (21.6.5) and its confinement (21.6.4)."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.codes.common.checks import SHEAR, TIE_SPACING
from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.common.member_drawings import tie_zones
from calcdoc.sheet import Const, Expr, Prose, Sheet, Var, maximum, minimum
from calcdoc.sheet.kinds import CM, FORCE, KGF_CM2, MOMENT, SECTION_AREA, SIZE

from . import E060
from .axial import COMPATIBILITY
from .column_data import Combination, Plane
from .shear import CONCRETE, STIRRUPS, check_least_stirrups, check_spacing, concrete_shear, shear_root, shear_yield

_CAPACITY, _CONFINEMENT = E060.text("21.6.5.1"), E060.text("21.6.4")


@dataclass(frozen=True, slots=True)
class Ties:
    db: Var
    cover: Var
    s: Var
    s_mid: Var


def check_shear(s: Sheet, plane: Plane, ties: Ties, rows: Sequence[Combination], Ag: Var, dc: Var, Ln: Var) -> None:
    n, axis, section, tag = plane.shear_axis, plane.axis, plane.section, plane.shear_tag
    fc, fy, b = section.materials.fc, section.materials.fy, section.width
    least, most = (pick((row.Pu for row in rows), key=lambda Pu: Pu.value) for pick in (min, max))
    peak = section.model.peak_moment(least.value, most.value)
    basis = Prose("para $P_n$ entre {a} y {b}; se da con {P}", a=least, b=most, P=Var("", peak.P, FORCE))
    Mn = s.solved(
        f"Mn{axis}_max", f"M_n{axis},máx", peak.M, MOMENT, "Mayor momento nominal", COMPATIBILITY, basis=basis
    )
    description = "Cortante con el momento probable en ambos extremos"
    capacity = s.step(f"Vu{n}_capacity", f"V_pr{n}", 2 * (1.25 * Mn) / Ln, FORCE, description, _CAPACITY)
    analysis = max(map(plane.shear, rows), key=lambda V: V.value)
    formula = maximum(minimum(capacity, plane.V_beams) if plane.V_beams else capacity, analysis)
    Vu = s.step(f"Vu{n}_design", f"V_e{n}", formula, FORCE, "Cortante de diseño", _CAPACITY)

    d = s.step(f"d{n}", f"d_{n}", section.depth - dc, SIZE, "Peralte efectivo")

    def concrete(Pu: Var) -> Expr:
        if Pu < 0:
            return concrete_shear(fc, b, d) * maximum(0, 1 - abs(Pu) / (Const(35, KGF_CM2) * Ag))
        return concrete_shear(fc, b, d) * (1 + Pu / (Const(140, KGF_CM2) * Ag))

    s.output(f"phi_Vc{n}", tuple(Var(f"φV_c{n}", 0.85 * concrete(row.Pu).value, FORCE) for row in rows))
    Vc = s.step(
        f"Vc{n}", f"V_c{n}", concrete(least), FORCE, "Aporte del concreto", CONCRETE, basis="con la menor carga axial"
    )
    Vs = s.step(f"Vs{n}_req", f"V_s{n},req", maximum(0, Vu / 0.85 - Vc), FORCE, "Aporte requerido de los estribos")
    rule = E060.text("11.5.7.9")
    Vs_max = s.step(
        f"Vs{n}_max", f"V_s{n},máx", 2.1 * shear_root(fc) * b * d, FORCE, "Aporte máximo de los estribos", rule
    )
    s.check(Vs <= Vs_max, "Sección suficiente para el cortante", rule, remark=tag.place)
    widest = ties.s_mid if ties.s_mid >= ties.s else ties.s
    basis_Vs = "con la mayor separación, porque el cortante es constante en la altura"
    formula = plane.Av * shear_yield(fy) * d / widest
    provided = s.step(f"Vs{n}", f"V_s{n}", formula, FORCE, "Aporte de los estribos", STIRRUPS, basis=basis_Vs)
    strength = 0.85 * (Vc + minimum(provided, Vs_max))
    phi_Vn = s.step(f"phi_Vn{n}", f"φV_n{n}", strength, FORCE, "Cortante resistente", STIRRUPS)
    s.check(Vu <= phi_Vn, SHEAR, STIRRUPS, remark=tag.place)
    quiet = Tag(tag.suffix, tag.subscript)
    check_spacing(s, widest, Vs, fc, b, d, quiet)
    if Vu > 0.5 * (0.85 * Vc):
        check_least_stirrups(s, plane.Av, widest, fc, fy, b, quiet)


def check_confinement(s: Sheet, planes: Sequence[Plane], ties: Ties, b: Var, h: Var, Ag: Var, db: Var, Ln: Var) -> None:
    m, cover = planes[0].section.materials, ties.cover
    Ach = s.step("Ach", "A_ch", (b - 2 * cover) * (h - 2 * cover), SECTION_AREA, "Área del núcleo", _CONFINEMENT)
    for plane in sorted(planes, key=lambda plane: plane.shear_axis):
        n, place = plane.shear_axis, plane.shear_tag.place
        core = plane.section.width - 2 * cover - ties.db
        bc = s.step(f"bc{n}", f"b_c{n}", core, SIZE, "Lado del núcleo, a ejes del estribo", basis=f"normal al eje {n}")
        formula = ties.s * bc * (m.fc / m.fy) * maximum(0.09, 0.3 * (Ag / Ach - 1))
        Ash = s.step(f"Ash{n}_req", f"A_sh{n}", formula, SECTION_AREA, "Acero de confinamiento requerido", _CONFINEMENT)
        s.check(plane.Av >= Ash, "Acero de confinamiento", _CONFINEMENT, detailing=True, remark=place)
    formula = maximum(b, h, Ln / 6, Const(50, CM))
    Lo = s.step("Lo", "L_o", formula, SIZE, "Longitud confinada en cada extremo", _CONFINEMENT)
    formula = minimum(minimum(b, h) / 3, 6 * db, Const(10, CM))
    s_max = s.step("s_max", "s_máx", formula, SIZE, "Separación máxima en la zona confinada", _CONFINEMENT)
    s.check(ties.s <= s_max, TIE_SPACING, _CONFINEMENT, detailing=True, remark="Zona confinada")
    rule = E060.text("21.6.4.5")
    formula = minimum(10 * db, Const(25, CM))
    s_mid_max = s.step("s_mid_max", "s_c,máx", formula, SIZE, "Separación máxima en la zona central", rule)
    s.check(ties.s_mid <= s_mid_max, TIE_SPACING, rule, detailing=True, remark="Zona central")
    s.figure(lambda: tie_zones(Ln, min(b, h, key=lambda side: side.value), cover, Lo, ties.s, ties.s_mid))
