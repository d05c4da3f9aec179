"""The forces on a cantilever wall, and its stability. Moments are about the lower tip of the toe."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.e020 import E020
from calcdoc.codes.e050 import E050
from calcdoc.codes.e050 import earth_pressure as earth
from calcdoc.sheet import Expr, Sheet, Var, maximum, minimum
from calcdoc.sheet.kinds import FORCE, MOMENT, NUMBER

from .footing_stability import OVERTURNING, SLIDING


@dataclass(frozen=True, slots=True)
class Key:
    depth: Var
    width: Var
    x: Var


@dataclass(frozen=True, slots=True)
class Wall:
    h_stem: Var
    t: Var
    h_base: Var
    toe: Var
    heel: Var
    front_depth: Var
    key: Key | None
    H: Var
    B: Var
    b: Var
    gamma_c: Var
    gamma: Var
    surcharge: Var


@dataclass(frozen=True, slots=True)
class Weights:
    W: Var
    MW: Var
    stem: Var
    shaken: Var  # those that have inertia
    shaken_moment: Var  # each by its height


@dataclass(frozen=True, slots=True)
class Thrust:
    F: Var
    M: Var


@dataclass(frozen=True, slots=True)
class Quake:
    shaking: earth.Shaking
    delta_Kae: Var
    thrust: Thrust
    Epe: Var


def weights(s: Sheet, w: Wall, heel_inertia: bool) -> Weights:
    def weight(name: str, symbol: str, formula: Expr, description: str) -> Var:
        return s.step(f"W_{name}", symbol, formula * w.b, FORCE, description)

    stem = weight("stem", "W_p", w.gamma_c * w.t * w.h_stem, "Peso de la pantalla")
    base = weight("base", "W_z", w.gamma_c * w.B * w.h_base, "Peso de la zapata")
    front = weight("toe_soil", "W_sp", w.gamma * w.toe * maximum(0, w.front_depth - w.h_base), "Suelo sobre la punta")
    back = weight("heel_soil", "W_st", w.gamma * w.heel * w.h_stem, "Suelo sobre el talón")
    W = stem + base + front + back
    MW = stem * (w.toe + w.t / 2) + base * w.B / 2 + front * w.toe / 2 + back * (w.B - w.heel / 2)
    upper = stem + back if heel_inertia else stem
    shaken, moment = upper + base, upper * (w.h_base + w.h_stem / 2) + base * w.h_base / 2
    if w.key:
        key = weight("key", "W_d", w.gamma_c * w.key.width * w.key.depth, "Peso del diente")
        W, MW, shaken, moment = W + key, MW + key * w.key.x, shaken + key, moment - key * w.key.depth / 2
    basis = f"el concreto, {'con' if heel_inertia else 'sin'} el suelo sobre el talón"
    return Weights(
        s.step("W", "W", W, FORCE, "Carga muerta"),
        s.step("MW", "M_W", MW, MOMENT, "Momento estabilizante", basis="respecto del extremo inferior de la punta"),
        stem,
        s.step("W_inertia", "W_i", shaken, FORCE, "Peso que genera inercia", basis=basis),
        s.step("M_inertia", "M_i", moment, MOMENT, "Suma de esos pesos por su altura"),
    )


def static_thrust(s: Sheet, w: Wall, Ka: Var) -> Thrust:
    Ea = s.step("Ea", "E_a", Ka * w.gamma * w.b * w.H**2 / 2, FORCE, "Empuje activo")
    Eq = s.step("Eq", "E_q", Ka * w.surcharge * w.b * w.H, FORCE, "Empuje de la sobrecarga")
    FH = s.step("FH", "F_H", Ea + Eq, FORCE, "Empuje estático")
    return Thrust(FH, s.step("MH", "M_H", Ea * w.H / 3 + Eq * w.H / 2, MOMENT, "Momento del empuje estático"))


def seismic_thrust(s: Sheet, w: Wall, dead: Weights, delta: Var, kh: Var, arm: Var, tag: Tag) -> Thrust:
    formula = delta * w.gamma * w.b * w.H**2 / 2
    soil = tag.step(s, "delta_Eae", "ΔE_ae", formula, FORCE, "Incremento sísmico del empuje", None)
    formula = delta * w.surcharge * w.b * w.H
    load = tag.step(s, "delta_Eq", "ΔE_q", formula, FORCE, "Incremento sísmico por la sobrecarga", None)
    FE = tag.step(s, "FE", "F_E", soil + load + kh * dead.shaken, FORCE, "Fuerza sísmica", None)
    formula = soil * arm * w.H + load * w.H / 2 + kh * dead.shaken_moment
    return Thrust(FE, tag.step(s, "ME", "M_E", formula, MOMENT, "Momento de la fuerza sísmica", None))


def check_stability(s: Sheet, dead: Weights, static: Thrust, Ep: Var, quakes: Sequence[Quake], mu: Var) -> None:
    s.heading("Estabilidad")
    s.note("Solo estabiliza la carga muerta. El empuje pasivo se cuenta contra el deslizamiento, no contra el volteo.")
    walls = E050.text("39.13.6")
    formula = (mu * dead.W + Ep) / static.F
    s.check(
        s.step("FS_sliding", "FS_d", formula, NUMBER, "Factor de seguridad al deslizamiento") >= 1.5, SLIDING, walls
    )
    FS = s.step("FS_overturning", "FS_v", dead.MW / static.M, NUMBER, "Factor de seguridad al volteo")
    s.check(FS >= 1.5, OVERTURNING, walls)
    levels = (
        (Tag("seismic", "s", "sismo en servicio"), 0.7, (1.25, E020.text("22")), (1.5, E020.text("21"))),
        (Tag("pseudostatic", "ps", "fuerza seudoestática completa"), 1, (1.25, walls), (1.25, walls)),
    )
    for tag, share, sliding, overturning in levels:
        forces = [(mu * dead.W * q.shaking.gravity + q.Epe) / (static.F + _part(share, q.thrust.F)) for q in quakes]
        moments = [dead.MW * q.shaking.gravity / (static.M + _part(share, q.thrust.M)) for q in quakes]
        for name, symbol, ratios, check, (least, clause) in (
            ("FS_sliding", "FS_d", forces, SLIDING, sliding),
            ("FS_overturning", "FS_v", moments, OVERTURNING, overturning),
        ):
            formula = minimum(*ratios) if len(ratios) > 1 else ratios[0]
            FS = tag.step(s, name, symbol, formula, NUMBER, f"Factor de {check.lower()}", None)
            s.check(FS >= least, f"{check}, con sismo", clause, remark=tag.place)


def _part(share: float, effect: Var) -> Expr:
    return effect if share == 1 else share * effect
