"""One joist of a one-way ribbed slab (aligerado)."""

from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.checks import FLEXURE, MAXIMUM_STEEL, SHEAR
from calcdoc.codes.common.flexure import UNTAGGED, Tag, required_steel, steel_for, too_small
from calcdoc.sheet import Const, Quantity, Sheet, Var, refuse
from calcdoc.sheet.kinds import CM, DIAMETER, FORCE, MOMENT, SECTION_AREA, SIZE

from . import E060
from .crack_control import area_around_bar, check_cracking
from .cross_section import NEGATIVE, POSITIVE, CrossSection, tee_section
from .flexure import BALANCED, STRENGTH, balanced_depth, beam_minimum, check_minimum, flexure, nominal_moment
from .materials import Materials, materials, refuse_depth
from .shear import concrete_shear

JoistDepth = Annotated[Var, Quantity("h", SIZE, "Peralte del aligerado")]
ToppingThickness = Annotated[Var, Quantity("h_f", SIZE, "Espesor de la losa superior")]
RibWidth = Annotated[Var, Quantity("b_w", SIZE, "Ancho de la vigueta")]
JoistSpacing = Annotated[Var, Quantity("b_f", SIZE, "Separación entre ejes de viguetas")]
WidenedRib = Annotated[Var, Quantity("b_e", SIZE, "Ancho de la vigueta en el ensanche")]
LargestBar = Annotated[Var, Quantity("d_b,máx", DIAMETER, "Diámetro de la barra longitudinal mayor")]


@dataclass(frozen=True, slots=True)
class Joist:
    m: Materials
    section: CrossSection
    bf: Var
    hf: Var


def joist(s: Sheet, fc: Var, fy: Var, h: Var, hf: Var, bw: Var, bf: Var, d: Var, bw_widened: Var | None) -> Joist:
    """Refuses what 8.11 does not call a joist, and records the section's properties."""
    refuse_depth(d, h)
    if hf >= d:
        refuse(hf, "it must be less than the effective depth d")
    if bw < Const(10, CM):
        refuse(bw, "a rib is at least 10 cm wide (E.060 8.11)")
    if h - hf > 3.5 * bw:
        refuse(h, "a rib is at most 3.5 bw deep below the topping (E.060 8.11)")
    if bf < bw or bf - bw > Const(75, CM):
        refuse(bf, "the clear spacing bf - bw is from 0 to 75 cm (E.060 8.11)")
    if hf < Const(5, CM) or hf < (bf - bw) / 12:
        refuse(hf, "the topping is at least 5 cm and 1/12 of the clear spacing (E.060 8.11)")
    if bw_widened and (bw_widened < bw or bw_widened > bf):
        refuse(bw_widened, "it must lie between bw and bf")
    s.heading("Sección de la vigueta")
    return Joist(materials(s, fc, fy), tee_section(s, fc, bw, bf, h, hf, d), bf, hf)


def positive_flexure(s: Sheet, j: Joist, Mu: Var, As: Var) -> None:
    m, bw, d, bf, hf, tag = j.m, j.section.bw, j.section.d, j.bf, j.hf, POSITIVE
    a = tag.step(s, "a", "a", As * m.fy / (0.85 * m.fc * bf), SIZE, "Bloque de compresión en el ancho del ala", None)
    within_flange = Mu <= 0.9 * 0.85 * m.fc * bf * hf * (d - hf / 2)
    strength, As_req = nominal_moment(m, As, bf, d), None
    if within_flange:
        As_req = required_steel(s, Mu, As, d, m.fc, m.fy, bf, STRENGTH, tag)
    if a > hf or not within_flange:
        Asf = s.step("As_flange", "A_sf", 0.85 * m.fc * (bf - bw) * hf / m.fy, SECTION_AREA, "Acero que toman las alas")
        Mf = s.step("Mn_flange", "M_nf", Asf * m.fy * (d - hf / 2), MOMENT, "Momento nominal de las alas")
        if a > hf:
            strength = Mf + nominal_moment(m, As - Asf, bw, d)
        if not within_flange:
            if web := steel_for(Mu - 0.9 * Mf, d, m.fc, m.fy, bw):
                description = "Acero requerido por resistencia"
                As_req = tag.step(s, "As_req", "A_s,req", Asf + web, SECTION_AREA, description, STRENGTH)
            else:
                too_small(s, Mu, STRENGTH)
    phi_Mn = s.step("phi_Mn_pos", "φM_n,pos", 0.9 * strength, MOMENT, "Momento resistente", STRENGTH, when=a > hf)
    s.check(Mu <= phi_Mn, FLEXURE, E060.text("9.3.2"))
    ab = s.step("ab", "a_b", balanced_depth(m, d), SIZE, "Bloque de compresión en la falla balanceada", BALANCED)
    formula = 0.75 * (0.85 * m.fc / m.fy) * (bw * ab + (bf - bw) * hf if ab > hf else bf * ab)
    As_max = s.step("As_max_pos", "A_s,máx,pos", formula, SECTION_AREA, "Acero máximo", BALANCED, when=ab > hf)
    s.check(As <= As_max, MAXIMUM_STEEL, BALANCED, detailing=True)
    check_minimum(s, As, beam_minimum(s, m, j.section.Mcr_pos, bf, bw, d, tag), As_req, tag)


def negative_flexure(s: Sheet, j: Joist, Mu: Var, As: Var) -> None:
    """10.5.2 does not cover a flange in tension, so 1.2 Mcr alone sets the minimum."""
    bw, d = j.section.bw, j.section.d
    As_req = flexure(s, j.m, Mu, As, bw, d, NEGATIVE).As_req
    check_minimum(s, As, beam_minimum(s, j.m, j.section.Mcr_neg, bw, None, d, NEGATIVE), As_req, NEGATIVE)


def joist_shear(s: Sheet, j: Joist, Vu: Var, width: Var, tag: Tag = UNTAGGED) -> None:
    clause, formula = E060.text("8.11.8"), Const(1.1) * 0.85 * concrete_shear(j.m.fc, width, j.section.d)
    phi_Vc = tag.step(s, "phi_Vc", "φV_c", formula, FORCE, "Cortante resistente de la vigueta", clause)
    remedy = Vu > phi_Vc and width < j.bf
    s.check(Vu <= phi_Vc, SHEAR, clause, remark="se requiere ensanchar la vigueta" if remedy else tag.place)


def joist_cracking(s: Sheet, section: CrossSection, Ms: Var, As: Var, db_max: Var, sagging: bool) -> None:
    h, d = section.h, section.d
    around = area_around_bar(section.bw if sagging else section.top_width, h, d, As, db_max)
    check_cracking(s, Ms, As, d, h - d, around, POSITIVE if sagging else NEGATIVE)
