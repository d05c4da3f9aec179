from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.concrete import concrete_weight
from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.common.inputs import WallThickness
from calcdoc.codes.e050 import earth_pressure as earth
from calcdoc.sheet import Choice, Clause, Const, Expr, Quantity, Sheet, Var, calculation, maximum, sqrt
from calcdoc.sheet.kinds import CM, FORCE, LENGTH, MOMENT, PRESSURE, SECTION_AREA, SIZE

from . import E060
from .combinations import EARTH_FACTOR
from .earth_wall_drawings import basement_section
from .earth_wall_steel import CURTAINS, BarSpacing, HorizontalSteel, check_wall_steel
from .flexure import StripSteel, flexure, in_strip, strip_width
from .materials import ConcreteStrength, YieldStress, materials, refuse_depth
from .shear import shear_without_stirrups


@dataclass(frozen=True, slots=True)
class Span:
    top: Var  # the factored pressures at its ends
    foot: Var
    M_base: Var | None  # None over a pinned base
    M_span: Var
    reactions: tuple[Var, Var]


@calculation("e060.basement_wall", "Muro de sótano")
def basement_wall(
    s: Sheet,
    *,
    H: Annotated[Var, Quantity("H", LENGTH, "Altura entre apoyos")],
    t: WallThickness,
    base: Annotated[str, Choice("Apoyo en la base", {"fixed": "empotrado", "pinned": "articulado"})],
    gamma_soil: earth.SoilWeight,
    phi_soil: earth.FillFriction,
    surcharge: earth.Surcharge,
    pga: earth.GroundAcceleration,
    kv_down: earth.BothSenses,
    fc: ConcreteStrength,
    fy: YieldStress,
    d_soil: Annotated[Var, Quantity("d_ext", SIZE, "Peralte efectivo, cara del suelo")],
    d_inner: Annotated[Var, Quantity("d_int", SIZE, "Peralte efectivo, cara interior")],
    As_soil: Annotated[Var, StripSteel("A_s,ext", "Acero vertical por metro, cara del suelo")],
    As_inner: Annotated[Var, StripSteel("A_s,int", "Acero vertical por metro, cara interior")],
    As_horizontal: HorizontalSteel | None = None,
    spacing: BarSpacing | None = None,
) -> None:
    """A vertical strip 1 m wide, pinned at the slab, under earth at rest and under active earth with an earthquake."""
    refuse_depth(d_soil, t)
    refuse_depth(d_inner, t)
    s.heading("Empujes del suelo")
    b, gamma_c, gamma = strip_width(s), concrete_weight(s), gamma_soil
    Ko, Ka = earth.at_rest(s, phi_soil), earth.active(s, phi_soil)
    shakings = earth.shakings(s, pga, kv_down)
    increments = [earth.seismic_increment(s, phi_soil, Ka, shaking) for shaking in shakings]
    kh, delta = shakings[0].kh, max(increments, key=lambda increment: increment.value)
    for name, symbol, K, description in (
        ("Eo", "E_o", Ko, "Empuje en reposo"),
        ("Ea", "E_a", Ka, "Empuje activo"),
        ("delta_Eae", "ΔE_ae", increments[0], "Incremento sísmico del empuje"),
    ):
        s.step(name, symbol, K * gamma * b * H**2 / 2, FORCE, description, basis="sin la sobrecarga")
    s.step("F_inertia", "F_i", kh * gamma_c * t * b * H, FORCE, "Fuerza de inercia del muro")

    s.heading("Empuje en reposo, amplificado")
    top, foot = EARTH_FACTOR * Ko * surcharge, EARTH_FACTOR * Ko * (gamma * H + surcharge)
    static = _span(s, H, b, top, foot, base == "fixed", Tag("static", "o"), E060.text("9.2.5"))
    s.heading("Empuje activo con sismo, amplificado")
    s.note("El incremento sísmico del suelo actúa como un triángulo invertido.")
    formula = (1.25 * Ka + delta) * surcharge + kh * gamma_c * t
    uniform = s.step("p_uniform", "p_u", formula, PRESSURE, "Presión de la sobrecarga y de la inercia", E060.choice())
    top, foot = uniform + delta * gamma * H, uniform + 1.25 * Ka * gamma * H
    seismic = _span(s, H, b, top, foot, base == "fixed", Tag("seismic", "s"), E060.choice())
    diagrams = [("Reposo", static.top, static.foot), ("Con sismo", seismic.top, seismic.foot)]
    s.figure(lambda: basement_section(H, t, (d_soil, As_soil), (d_inner, As_inner), diagrams))

    s.heading("Flexión y cortante")
    formula = maximum(static.M_base, seismic.M_base) if static.M_base and seismic.M_base else Const(0)
    Mu_base = s.step("Mu_base", "M_u,ext", formula, MOMENT, "Momento de diseño en la base")
    Mu_span = s.step(
        "Mu_span", "M_u,int", maximum(static.M_span, seismic.M_span), MOMENT, "Momento de diseño en el tramo"
    )
    Vu = s.step("Vu", "V_u", maximum(*static.reactions, *seismic.reactions), FORCE, "Cortante de diseño, en el apoyo")
    m, outer, inner = materials(s, fc, fy), in_strip(s, "As_soil", As_soil, b), in_strip(s, "As_inner", As_inner, b)
    flexure(s, m, Mu_base, outer, b, d_soil, Tag("soil", "ext", "cara del suelo, en la base"))
    flexure(s, m, Mu_span, inner, b, d_inner, Tag("inner", "int", "cara interior, en el tramo"))
    shear_without_stirrups(s, Vu, fc, b, d_soil if d_soil <= d_inner else d_inner)

    s.heading("Espesor y refuerzo mínimos")
    s.check(t >= Const(20, CM), "Espesor mínimo del muro", E060.text("14.5.3.2"), detailing=True)
    vertical = s.step("As_vertical", "A_s,v", outer + inner, SECTION_AREA, "Acero vertical de ambas caras")
    check_wall_steel(s, b, t, vertical, As_horizontal, spacing)
    s.finding("Dos capas de refuerzo por espesor", "No se exigen en un muro de sótano", CURTAINS)
    earth.state_limits(s)
    s.not_checked("Carga axial y fuerzas en el plano del muro")
    s.not_checked(
        "Empuje sísmico sobre un muro rígido", "se supone el estado activo; el estudio de suelos puede pedir más"
    )
    s.not_checked("Anclaje, empalmes y fisuración del muro de sótano")


def _span(s: Sheet, H: Var, b: Var, top: Expr, foot: Expr, fixed: bool, tag: Tag, clause: Clause) -> Span:
    """A pressure that varies linearly from the slab to the base."""
    p1 = tag.step(s, "p_top", "p_1", top, PRESSURE, "Presión a la altura de la losa", clause)
    p2 = tag.step(s, "p_foot", "p_2", foot, PRESSURE, "Presión en la base", clause)
    simple, M_base = b * H * (2 * p1 + p2) / 6, None
    if fixed:
        M_base = tag.step(
            s, "M_base", "M_b", b * H**2 * (7 * p1 + 8 * p2) / 120, MOMENT, "Momento de empotramiento", None
        )
    R1 = tag.step(s, "R_top", "R_1", simple - M_base / H if M_base else simple, FORCE, "Reacción en la losa", None)
    R2 = tag.step(s, "R_base", "R_2", b * H * (p1 + p2) / 2 - R1, FORCE, "Reacción en la base", None)
    formula = 2 * R1 / (b * (p1 + sqrt(p1**2 + 2 * (p2 - p1) * R1 / (b * H))))
    z = tag.step(s, "z", "z", formula, LENGTH, "Profundidad del cortante nulo", None)
    formula = R1 * z - b * z**2 * (p1 / 2 + (p2 - p1) * z / (6 * H))
    return Span(p1, p2, M_base, tag.step(s, "M_span", "M_t", formula, MOMENT, "Momento en el tramo", None), (R1, R2))
