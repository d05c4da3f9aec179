"""One span of a beam that resists earthquakes: 21.5 in frames and dual type II, 21.4 in walls and dual type I."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.checks import FLEXURE, MAXIMUM_STEEL, MINIMUM_STEEL, SHEAR, TIE_SPACING
from calcdoc.codes.common.flexure import Tag, steel_for, too_small
from calcdoc.sheet import Clause, Column, Const, Prose, Quantity, Sheet, Steel, Var, column, maximum, minimum
from calcdoc.sheet.kinds import CM, DIAMETER, FORCE, LENGTH, LINE_LOAD, MOMENT, SECTION_AREA, SIZE

from . import E060
from .cross_section import CrossSection
from .flexure import BALANCED, STRENGTH, greatest_steel, nominal_moment
from .materials import Materials
from .shear import (
    CONCRETE,
    STIRRUPS,
    check_least_stirrups,
    check_spacing,
    concrete_shear,
    shear_yield,
    stirrup_cap,
    stirrup_strength,
)

SYSTEMS = {"frames": "pórticos o dual tipo II", "walls": "muros estructurales o dual tipo I"}
_MOMENT_RATIO = "Relación entre las resistencias a flexión"

BeamWidth = Annotated[Var, Quantity("b", SIZE, "Ancho")]
BeamDepth = Annotated[Var, Quantity("h", SIZE, "Peralte total")]
StirrupArea = Annotated[Var, Steel("A_v", SECTION_AREA, "Ramas de un juego de estribos")]
EndSpacing = Annotated[Var, Quantity("s", SIZE, "Separación de los estribos en los extremos")]
MidSpacing = Annotated[Var, Quantity("s_c", SIZE, "Separación de los estribos en la zona central")]
SmallestBar = Annotated[Var, Quantity("d_b", DIAMETER, "Diámetro de la barra longitudinal menor")]
StirrupBar = Annotated[Var, Quantity("d_e", DIAMETER, "Diámetro del estribo")]
ContinuousSteel = Annotated[Var, Steel("A_s,c", SECTION_AREA, "Acero corrido de la cara que tiene menos")]


@dataclass(frozen=True, slots=True)
class SeismicBeam:
    m: Materials
    section: CrossSection
    As_min: Var | None
    frames: bool

    def clause(self, of_frames: str, of_walls: str = "21.4.4") -> Clause:
        return E060.text(of_frames if self.frames else of_walls)


@dataclass(frozen=True, slots=True)
class Face:
    """The top or the bottom of a span, at its left and right ends."""

    Mu: Sequence[Var]
    As: Sequence[Var]


def end_flexure(
    s: Sheet, beam: SeismicBeam, top: Face, bottom: Face, As_continuous: Var, As_span: Var | None
) -> tuple[list[Var], list[Var]]:
    """Gives the moments that the ends can develop, top and bottom."""
    m, b, d = beam.m, beam.section.bw, beam.section.d
    Mn, strengths, needs = [], [], []
    for face, name, mark, words in ((top, "top", "sup", "superior"), (bottom, "bottom", "inf", "inferior")):
        formulas = [one for Mu in face.Mu if (one := steel_for(Mu, d, m.fc, m.fy, b))]
        if len(formulas) == 2:
            description = f"Acero {words} requerido"
            needs += s.series(f"As_req_{name}", f"A_s,req,{mark}", formulas, SECTION_AREA, description, STRENGTH)
        else:
            too_small(s, max(face.Mu, key=lambda Mu: Mu.value), STRENGTH)
        formulas = [nominal_moment(m, As, b, d) for As in face.As]
        Mn.append(s.series(f"Mn_{name}", f"M_n,{mark}", formulas, MOMENT, f"Momento nominal, acero {words}", STRENGTH))
        formulas, description = [0.9 * one for one in Mn[-1]], f"Momento resistente, acero {words}"
        strengths += s.series(f"phi_Mn_{name}", f"φM_n,{mark}", formulas, MOMENT, description, E060.text("9.3.2"))
    places = [f"{face}, {end}" for face in ("Superior", "Inferior") for end in ("izquierda (1)", "derecha (2)")]
    moments, steel = [*top.Mu, *bottom.Mu], [*top.As, *bottom.As]
    s.table(
        "Flexión en las caras de los apoyos",
        Column("Acero", places),
        column(moments, Prose("$M_u$")),
        *([column(needs, Prose("$A_s,req$"))] if len(needs) == 4 else []),
        column(steel, Prose("$A_s$")),
        column([*Mn[0], *Mn[1]], Prose("$M_n$")),
        column(strengths, Prose("$φM_n$")),
    )
    for Mu, phi_Mn, place in zip(moments, strengths, places, strict=True):
        s.check(Mu <= phi_Mn, FLEXURE, E060.text("9.3.2"), remark=f"acero {place.lower()}")
    _steel_limits(s, beam, [*steel, *([As_span] if As_span else [])], As_continuous, Mn[0], Mn[1])
    if not beam.frames:
        return Mn[0], Mn[1]
    top_pr, bottom_pr = (
        s.series(f"Mpr_{name}", f"M_pr,{mark}", [1.25 * one for one in pair], MOMENT, words, E060.text("21.5"))
        for name, mark, pair, words in (
            ("top", "sup", Mn[0], "Momento probable, acero superior"),
            ("bottom", "inf", Mn[1], "Momento probable, acero inferior"),
        )
    )
    return top_pr, bottom_pr


def _steel_limits(
    s: Sheet, beam: SeismicBeam, steel: list[Var], As_continuous: Var, Mn_top: list[Var], Mn_bottom: list[Var]
) -> None:
    m, b, d, clause = beam.m, beam.section.bw, beam.section.d, beam.clause("21.5.2")
    formula = minimum(greatest_steel(m, b, d), 0.025 * b * d) if beam.frames else greatest_steel(m, b, d)
    As_max = s.step("As_max", "A_s,máx", formula, SECTION_AREA, "Acero máximo", clause if beam.frames else BALANCED)
    ordered = sorted([*steel, As_continuous], key=lambda As: As.value)
    s.check(ordered[-1] <= As_max, MAXIMUM_STEEL, clause if beam.frames else BALANCED, detailing=True)
    if ordered[0] < As_continuous:
        s.warn("Una sección de la viga tiene menos acero que el declarado como corrido; se toma el de esa sección.")
        As_continuous = ordered[0]
    if beam.As_min:
        rule = beam.clause("21.5.2.1", "21.4.4.1")
        s.check(As_continuous >= beam.As_min, MINIMUM_STEEL, rule, detailing=True, remark="acero corrido")
    formulas = [one / (2 if beam.frames else 3) for one in Mn_top]
    least = s.series("Mn_bottom_min", "M_n,mín", formulas, MOMENT, "Resistencia positiva mínima en la cara", clause)
    for provided, needed in zip(Mn_bottom, least, strict=True):
        s.check(provided >= needed, _MOMENT_RATIO, clause, detailing=True)
    formula = nominal_moment(m, As_continuous, b, d)
    Mn = s.step("Mn_continuous", "M_n,c", formula, MOMENT, "Momento nominal del acero corrido", STRENGTH)
    rule, formula = clause if beam.frames else E060.recalled(), maximum(*Mn_top, *Mn_bottom) / 4
    quarter = s.step("Mn_continuous_min", "M_n,c,mín", formula, MOMENT, "Resistencia mínima en toda sección", rule)
    s.check(Mn >= quarter, _MOMENT_RATIO, rule, detailing=True)


def capacity_shear(
    s: Sheet,
    beam: SeismicBeam,
    hinges: tuple[list[Var], list[Var]],
    Ln: Var,
    dead: Var,
    live: Var,
    V_point: Var | None,
    Vu: Var,
) -> tuple[Var, Var]:
    """The design shear at d and at 2h from a face."""
    (top, bottom), h, d, clause = hinges, beam.section.h, beam.section.d, beam.clause("21.5", "21.4.3")
    wu = s.step("wu", "w_u", 1.25 * (dead + live), LINE_LOAD, "Carga de gravedad que acompaña al sismo", clause)
    gravity = wu * Ln / 2 + 1.25 * V_point if V_point else wu * Ln / 2
    formula = gravity + maximum(top[0] + bottom[1], top[1] + bottom[0]) / Ln
    capacity = s.step("Vu_capacity", "V_u,cap", formula, FORCE, "Cortante por capacidad, en la cara", clause)
    formula = maximum(Vu, capacity - wu * d)
    design = s.step("Vu_design", "V_u,d", formula, FORCE, Prose("Cortante de diseño, a $d$ de la cara"), clause)
    description = "Cortante al final de la zona de confinamiento"
    return design, s.step("Vu_2h", "V_u,2h", design - (2 * h - d) * wu, FORCE, description)


def stirrups(s: Sheet, beam: SeismicBeam, shears: tuple[Var, Var], Av: Var, s_end: Var, s_mid: Var) -> None:
    fc, fy, b, d, (Vu, Vu_2h) = beam.m.fc, beam.m.fy, beam.section.bw, beam.section.d, shears
    Vc = s.step("Vc", "V_c", concrete_shear(fc, b, d), FORCE, "Aporte del concreto", CONCRETE)
    phi_Vc = s.step("phi_Vc", "φV_c", 0.85 * Vc, FORCE, "Cortante resistente del concreto", CONCRETE)
    Vs_max = stirrup_cap(s, fc, b, d)
    if Vu > phi_Vc:
        formula = Av * shear_yield(fy) * d / (Vu / 0.85 - Vc)
        s.step("s_req", "s_req", formula, SIZE, "Separación requerida por resistencia", STIRRUPS)
    formula = stirrup_strength(Vc, Vs_max, Av, fy, d, s_end)
    phi_Vn = s.step("phi_Vn", "φV_n", formula, FORCE, "Cortante resistente en los extremos", STIRRUPS)
    s.check(Vu <= phi_Vn, SHEAR, STIRRUPS, remark="extremos")
    formula = stirrup_strength(Vc, Vs_max, Av, fy, d, s_mid)
    phi_Vn = s.step("phi_Vn_mid", "φV_n,c", formula, FORCE, "Cortante resistente en la zona central", STIRRUPS)
    s.check(Vu_2h <= phi_Vn, SHEAR, STIRRUPS, remark="zona central")
    formula = maximum(0, Vu_2h / 0.85 - Vc)
    Vs_req = s.step("Vs_req_mid", "V_s,c", formula, FORCE, "Cortante de los estribos en la zona central")
    check_spacing(s, s_mid, Vs_req, fc, b, d)
    if not beam.frames:  # a frame's hoops are never more than d/4 apart
        Vs_req = s.step("Vs_req_end", "V_s,e", maximum(0, Vu / 0.85 - Vc), FORCE, "Cortante de los estribos extremos")
        check_spacing(s, s_end, Vs_req, fc, b, d, Tag("end", "e", "extremos"))
    if Vu > 0.5 * phi_Vc:
        widest = s_mid if Vu_2h > 0.5 * phi_Vc and s_mid >= s_end else s_end
        check_least_stirrups(s, Av, widest, fc, fy, b)


def confinement(s: Sheet, beam: SeismicBeam, Ln: Var, s_end: Var, db: Var, db_stirrup: Var, db_max: Var) -> Var:
    """Hoops and proportions. Gives the confined length."""
    b, h, d, clause = beam.section.bw, beam.section.h, beam.section.d, beam.clause("21.5.3")
    basis = f"el primer estribo, a no más de {first_stirrup(beam)} cm de la cara"
    Lo = s.step("Lo", "L_o", 2 * h, LENGTH, "Longitud de confinamiento", clause, basis=basis)
    limits = (d / 4, 8 * db) if beam.frames else (maximum(d / 4, Const(15, CM)), 10 * db)
    formula = minimum(*limits, 24 * db_stirrup, Const(30, CM))
    s_max = s.step("s_max", "s_máx", formula, SIZE, "Separación máxima en la zona de confinamiento", clause)
    s.check(s_end <= s_max, TIE_SPACING, clause, detailing=True, remark="zona de confinamiento")
    thinnest = 1.27 if db_max > Const(2.54, CM) else 0.95 if beam.frames or db_max > Const(1.6, CM) else 0.8
    rule = clause if beam.frames else E060.recalled()
    s.check(db_stirrup >= Const(thinnest, CM), "Diámetro de los estribos", rule, detailing=True)
    if beam.frames:
        clause, name = E060.text("21.5.1"), "Proporciones de la viga"
        Ln_min = s.step("Ln_min", "L_n,mín", 4 * h, LENGTH, "Luz libre mínima", clause)
        s.check(Ln >= Ln_min, name, clause, detailing=True)
        b_min = s.step("b_min", "b_mín", maximum(h / 4, Const(25, CM)), SIZE, "Ancho mínimo", clause)
        s.check(b >= b_min, name, clause, detailing=True)
        s.not_checked("Ancho de la viga frente al de su apoyo", "la norma limita lo que sobresale a cada lado")
    return Lo


def first_stirrup(beam: SeismicBeam) -> int:
    """Its greatest distance from the face, in cm."""
    return 5 if beam.frames else 10
