from collections.abc import Sequence
from typing import Annotated

from calcdoc.codes.common.checks import MINIMUM_STEEL, SHEAR
from calcdoc.codes.common.concrete import concrete_weight
from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.e050 import earth_pressure as earth
from calcdoc.sheet import Count, Flag, Quantity, Sheet, Var, calculation, maximum, refuse
from calcdoc.sheet.kinds import ANGLE, FORCE, LENGTH, MOMENT, NUMBER, PRESSURE, SIZE

from . import E060
from .combinations import EARTH_FACTOR
from .earth_wall_drawings import retaining_section
from .earth_wall_steel import BarSpacing, HorizontalSteel, check_curtains, check_wall_steel
from .flexure import StripSteel, flexure, in_strip, shrinkage_steel, strip_width
from .footing_stability import Friction
from .materials import ConcreteStrength, Materials, YieldStress, materials, refuse_depth
from .retaining_base import WallBase
from .retaining_loads import Key, Quake, Wall, check_stability, seismic_thrust, static_thrust, weights
from .shear import CONCRETE, concrete_strength, shear_without_stirrups
from .soil_pressure import AllowablePressure

_STEM, _BASE, _KEY = Tag("stem", "m", "pantalla"), Tag("base", "z", "zapata"), Tag("key", "d", "diente")


@calculation("e060.retaining_wall", "Muro de contención en voladizo")
def retaining_wall(
    s: Sheet,
    *,
    h_stem: Annotated[Var, Quantity("h_m", LENGTH, "Altura de la pantalla")],
    t: Annotated[Var, Quantity("t", SIZE, "Espesor de la pantalla")],
    h_base: Annotated[Var, Quantity("h_z", LENGTH, "Peralte de la zapata")],
    toe: Annotated[Var, Quantity("ℓ_p", LENGTH, "Longitud de la punta")],
    heel: Annotated[Var, Quantity("ℓ_t", LENGTH, "Longitud del talón")],
    front_depth: Annotated[Var, Quantity("D_f", LENGTH, "Profundidad de desplante al frente")],
    key_depth: Annotated[Var | None, Quantity("h_d", LENGTH, "Profundidad del diente")] = None,
    key_width: Annotated[Var | None, Quantity("t_d", SIZE, "Espesor del diente")] = None,
    key_x: Annotated[Var | None, Quantity("x_d", LENGTH, "Eje del diente, desde la punta")] = None,
    gamma_soil: earth.SoilWeight,
    phi_soil: earth.FillFriction,
    phi_front: Annotated[Var, Quantity("φ_f", ANGLE, "Ángulo de fricción al frente", at_most=earth.STEEPEST)],
    mu: Friction,
    surcharge: earth.Surcharge,
    pga: earth.GroundAcceleration,
    kv_down: earth.BothSenses,
    heel_inertia: Annotated[bool, Flag("Inercia del suelo sobre el talón", default=True)],
    seismic_arm: Annotated[
        Var, Quantity("α_e", NUMBER, "Altura relativa del incremento sísmico", at_most=1, default=0.6)
    ],
    q_adm: AllowablePressure,
    fc: ConcreteStrength,
    fy: YieldStress,
    d_stem: Annotated[Var, Quantity("d_m", SIZE, "Peralte efectivo de la pantalla")],
    d_base: Annotated[Var, Quantity("d_z", SIZE, "Peralte efectivo de la zapata")],
    As_stem: Annotated[Var, StripSteel("A_s,m", "Acero vertical por metro, cara del relleno")],
    As_toe: Annotated[Var, StripSteel("A_s,p", "Acero inferior de la punta, por metro")],
    As_heel: Annotated[Var, StripSteel("A_s,t", "Acero superior del talón, por metro")],
    As_horizontal: HorizontalSteel | None = None,
    curtains: Annotated[Var | None, Count("n_c", "Capas de refuerzo de la pantalla", at_most=2)] = None,
    spacing: BarSpacing | None = None,
    d_key: Annotated[Var | None, Quantity("d_d", SIZE, "Peralte efectivo del diente")] = None,
    As_key: Annotated[Var | None, StripSteel("A_s,d", "Acero del diente, por metro")] = None,
) -> None:
    """A strip 1 m wide of a cantilever wall under a level granular fill, with or without a shear key."""
    refuse_depth(d_stem, t)
    refuse_depth(d_base, h_base)
    s.heading("Pesos")
    b = strip_width(s)
    H = s.step("H", "H", h_stem + h_base, LENGTH, "Altura total")
    B = s.step("B", "B", toe + t + heel, LENGTH, "Ancho de la zapata")
    if front_depth >= H:
        refuse(front_depth, "the ground in front must lie below the top of the wall")
    key = _key(B, key_depth, key_width, key_x, d_key, As_key)
    wall = Wall(h_stem, t, h_base, toe, heel, front_depth, key, H, B, b, concrete_weight(s), gamma_soil, surcharge)
    dead = weights(s, wall, heel_inertia)

    s.heading("Empujes estáticos")
    Ka, Kp = earth.active(s, phi_soil), earth.passive(s, phi_front)
    static = static_thrust(s, wall, Ka)
    hp = s.step("hp", "h_p", front_depth + key.depth if key else front_depth, LENGTH, "Altura del empuje pasivo")
    Ep = s.step("Ep", "E_p", Kp * gamma_soil * b * hp**2 / 2, FORCE, "Empuje pasivo")
    s.heading("Fuerzas sísmicas")
    quakes = []
    for shaking in earth.shakings(s, pga, kv_down):
        delta = earth.seismic_increment(s, phi_soil, Ka, shaking)
        thrust = seismic_thrust(s, wall, dead, delta, shaking.kh, seismic_arm, shaking.tag)
        formula = earth.seismic_passive(s, phi_front, shaking) * shaking.gravity * gamma_soil * b * hp**2 / 2
        Epe = shaking.tag.step(s, "Epe", "E_pe", formula, FORCE, "Empuje pasivo con sismo", None)
        quakes.append(Quake(shaking, delta, thrust, Epe))
    check_stability(s, dead, static, Ep, quakes, mu)
    s.heading("Presión sobre el suelo")
    base = WallBase(s, wall, dead, static, quakes)
    bearing = base.check_pressures(s, q_adm)
    steel = {"stem": (d_stem, As_stem), "toe": (d_base, As_toe), "heel": (d_base, As_heel)}
    s.figure(lambda: retaining_section(wall, steel, Ka, Kp, bearing))

    s.heading("Pantalla")
    m, vertical = materials(s, fc, fy), in_strip(s, "As_stem", As_stem, b)
    Vu, Mu = _stem_actions(s, wall, Ka, quakes, dead.stem, seismic_arm)
    shear_without_stirrups(s, Vu, fc, b, d_stem, _STEM)
    flexure(s, m, Mu, vertical, b, d_stem, _STEM)
    check_wall_steel(s, b, t, vertical, As_horizontal, spacing)
    check_curtains(s, t, curtains)
    _toe_and_heel(s, m, base, d_base, As_toe, As_heel)
    if key:
        _check_key(s, m, wall, key, Kp, hp, d_key, As_key)
    earth.state_limits(s)
    s.not_checked("Estabilidad global y drenaje del relleno")
    s.not_checked("Anclaje, empalmes, fisuración y acero longitudinal de la zapata")


def _key(B: Var, depth: Var | None, width: Var | None, x: Var | None, d: Var | None, As: Var | None) -> Key | None:
    if not any((depth, width, x, d, As)):
        return None
    if not (depth and width and x):
        missing = "key_depth" if not depth else "key_width" if not width else "key_x"
        refuse(missing, "missing; a key needs key_depth, key_width and key_x")
    if x < width / 2 or x + width / 2 > B:
        refuse(x, "the key is not wholly under the base")
    if d:
        refuse_depth(d, width)
    return Key(depth, width, x)


def _stem_actions(s: Sheet, w: Wall, Ka: Var, quakes: Sequence[Quake], weight: Var, arm: Var) -> tuple[Var, Var]:
    h, quake = w.h_stem, max(quakes, key=lambda quake: quake.delta_Kae.value)
    delta, inertia = quake.delta_Kae, quake.shaking.kh * weight
    formula = Ka * w.b * h * (w.gamma * h / 2 + w.surcharge)
    VH = _STEM.step(s, "VH", "V_H", formula, FORCE, "Cortante del empuje estático", None)
    formula = Ka * w.b * h**2 * (w.gamma * h / 6 + w.surcharge / 2)
    MH = _STEM.step(s, "MH", "M_H", formula, MOMENT, "Momento del empuje estático", None)
    formula = delta * w.b * h * (w.gamma * h / 2 + w.surcharge) + inertia
    VE = _STEM.step(s, "VE", "V_E", formula, FORCE, "Cortante de la fuerza sísmica", None)
    formula = delta * w.b * h**2 * (arm * w.gamma * h + w.surcharge) / 2 + inertia * h / 2
    ME = _STEM.step(s, "ME", "M_E", formula, MOMENT, "Momento de la fuerza sísmica", None)
    s.note("Criterio adoptado: el empuje estático acompaña al sismo, con el factor de las cargas de gravedad.")
    clause = E060.text("9.2")
    Vu = _STEM.step(s, "Vu", "V_u", maximum(EARTH_FACTOR * VH, 1.25 * VH + VE), FORCE, "Cortante de diseño", clause)
    return Vu, _STEM.step(
        s, "Mu", "M_u", maximum(EARTH_FACTOR * MH, 1.25 * MH + ME), MOMENT, "Momento de diseño", clause
    )


def _toe_and_heel(s: Sheet, m: Materials, base: WallBase, d: Var, As_toe: Var, As_heel: Var) -> None:
    s.heading("Punta y talón")
    b, actions = base.wall.b, base.actions(s)
    phi_Vc, As_min = concrete_strength(s, m.fc, b, d, _BASE), shrinkage_steel(s, m.fy, b, base.wall.h_base, _BASE)
    for tag, steel in ((Tag("toe", "p", "punta"), As_toe), (Tag("heel", "t", "talón"), As_heel)):
        As = in_strip(s, tag.name("As"), steel, b)
        if actions:
            Vu, Mu = actions[tag.suffix]
            s.check(Vu <= phi_Vc, SHEAR, CONCRETE, remark=tag.place)
            flexure(s, m, Mu, As, b, d, tag)
        s.check(As >= As_min, MINIMUM_STEEL, E060.text("10.5.4"), detailing=True, remark=tag.place)
    if not actions:
        s.not_checked("Resistencia de la punta y del talón", "sin equilibrio sobre el suelo no hay presión de diseño")


def _check_key(s: Sheet, m: Materials, w: Wall, key: Key, Kp: Var, hp: Var, d: Var | None, As: Var | None) -> None:
    s.heading("Diente")
    p1 = s.step("p_key_top", "p_1", Kp * w.gamma * w.front_depth, PRESSURE, "Presión pasiva en el arranque del diente")
    p2 = s.step("p_key_tip", "p_2", Kp * w.gamma * hp, PRESSURE, "Presión pasiva en el extremo del diente")
    clause = E060.text("9.2.5")
    Vu = _KEY.step(s, "Vu", "V_u", EARTH_FACTOR * (p1 + p2) * w.b * key.depth / 2, FORCE, "Cortante de diseño", clause)
    formula = EARTH_FACTOR * (p1 + 2 * p2) * w.b * key.depth**2 / 6
    Mu = _KEY.step(s, "Mu", "M_u", formula, MOMENT, "Momento de diseño", clause)
    if not d or not As:
        s.lacks("Resistencia del diente", "no se dispone de su acero y su peralte efectivo")
        return
    shear_without_stirrups(s, Vu, m.fc, w.b, d, _KEY)
    As = in_strip(s, "As_key", As, w.b)
    flexure(s, m, Mu, As, w.b, d, _KEY)
    least = shrinkage_steel(s, m.fy, w.b, key.width, _KEY)
    s.check(As >= least, MINIMUM_STEEL, E060.text("10.5.4"), detailing=True, remark=_KEY.place)
