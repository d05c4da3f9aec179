"""The cross-section of a flexural member, a rectangle or a T, uncracked and cracked."""

from dataclasses import dataclass

from calcdoc.codes.common.flexure import Tag
from calcdoc.sheet import Sheet, Var, sqrt
from calcdoc.sheet.kinds import MOMENT, SECTION_AREA, SECTION_INERTIA, SIZE

from . import E060
from .materials import rupture_modulus

POSITIVE, NEGATIVE = Tag("pos", "pos"), Tag("neg", "neg")
_INERTIA = E060.text("9.6.2.3")


@dataclass(frozen=True, slots=True)
class CrossSection:
    bw: Var
    h: Var
    d: Var
    Ig: Var
    Mcr_pos: Var
    Mcr_neg: Var
    flange: tuple[Var, Var] | None = None  # its width and thickness; it is on top

    @property
    def top_width(self) -> Var:
        return self.flange[0] if self.flange else self.bw


def rectangular_section(s: Sheet, fc: Var, b: Var, h: Var, d: Var) -> CrossSection:
    Ig = s.step("Ig", "I_g", b * h**3 / 12, SECTION_INERTIA, "Inercia de la sección bruta")
    Mcr = s.step("Mcr", "M_cr", rupture_modulus(s, fc) * Ig / (h / 2), MOMENT, "Momento de agrietamiento", _INERTIA)
    return CrossSection(b, h, d, Ig, Mcr, Mcr)


def tee_section(s: Sheet, fc: Var, bw: Var, bf: Var, h: Var, hf: Var, d: Var) -> CrossSection:
    Ag = s.step("Ag", "A_g", bw * h + (bf - bw) * hf, SECTION_AREA, "Área de la sección bruta")
    formula = (bw * h**2 + (bf - bw) * hf**2) / (2 * Ag)
    y = s.step("y_top", "y_g", formula, SIZE, "Profundidad del centroide")
    formula = (bw * h**3 + (bf - bw) * hf**3) / 3 - Ag * y**2
    Ig = s.step("Ig", "I_g", formula, SECTION_INERTIA, "Inercia de la sección bruta")
    fr = rupture_modulus(s, fc)
    Mcr_pos = s.step("Mcr_pos", "M_cr,pos", fr * Ig / (h - y), MOMENT, "Momento de agrietamiento positivo", _INERTIA)
    Mcr_neg = s.step("Mcr_neg", "M_cr,neg", fr * Ig / y, MOMENT, "Momento de agrietamiento negativo", _INERTIA)
    return CrossSection(bw, h, d, Ig, Mcr_pos, Mcr_neg, (bf, hf))


def cracked_inertia(s: Sheet, section: CrossSection, n: Var, As: Var, sagging: bool, tag: Tag) -> Var:
    """Of the transformed section. Leaving out the compression steel errs toward more deflection."""
    b, bw, d = section.top_width if sagging else section.bw, section.bw, section.d
    depth = n * As / b * (sqrt(1 + 2 * b * d / (n * As)) - 1)
    hf = section.flange[1] if section.flange and sagging and depth > section.flange[1] else None
    if hf:
        Ae = tag.step(s, "Ae", "A_e", (b - bw) * hf + n * As, SECTION_AREA, "Área de las alas y del acero", None)
        depth = (sqrt(Ae**2 + bw * ((b - bw) * hf**2 + 2 * n * As * d)) - Ae) / bw
    c = tag.step(s, "c", "c", depth, SIZE, "Eje neutro de la sección agrietada", None)
    concrete = (b * c**3 - (b - bw) * (c - hf) ** 3) / 3 if hf else b * c**3 / 3
    formula = concrete + n * As * (d - c) ** 2
    return tag.step(s, "Icr", "I_cr", formula, SECTION_INERTIA, "Inercia de la sección agrietada", _INERTIA)
