"""Coefficients of earth pressure on a smooth vertical wall under a level, dry, granular fill."""

import math
from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.flexure import UNTAGGED, Tag
from calcdoc.sheet import Expr, Flag, Quantity, Sheet, Var, atan, cos, refuse, sin, sqrt
from calcdoc.sheet.kinds import ANGLE, NUMBER, ORDINATE, PRESSURE, TF_M3, UNIT_WEIGHT

from . import E050

METHOD = E050.choice()  # the code names no theory
STEEPEST = math.radians(55)  # above any soil's friction angle
HEAVIEST = 3.5 * TF_M3.factor

SoilWeight = Annotated[Var, Quantity("γ_s", UNIT_WEIGHT, "Peso unitario del suelo", at_most=HEAVIEST)]
FillFriction = Annotated[Var, Quantity("φ_s", ANGLE, "Ángulo de fricción del relleno", at_most=STEEPEST)]
Surcharge = Annotated[Var, Quantity("q_sc", PRESSURE, "Sobrecarga sobre el relleno", sign="nonnegative")]
GroundAcceleration = Annotated[
    Var, Quantity("PGA", ORDINATE, "Aceleración máxima del suelo, en g", sign="nonnegative", at_most=2)
]
BothSenses = Annotated[bool, Flag("Sismo vertical en ambos sentidos", default=True)]


@dataclass(frozen=True, slots=True)
class Shaking:
    """The earthquake with one sense of its vertical component."""

    tag: Tag
    kh: Var
    gravity: Expr  # 1 ∓ kv
    theta: Var


def shakings(s: Sheet, pga: Var, kv_down: bool) -> list[Shaking]:
    """The sense that lightens the soil and, with `kv_down`, the one that weighs it down."""
    kh = s.step("kh", "k_h", pga / 2, NUMBER, "Coeficiente sísmico horizontal", METHOD)
    kv = s.step("kv", "k_v", 2 * kh / 3, NUMBER, "Coeficiente sísmico vertical", METHOD)
    senses = [(UNTAGGED, 1 - kv)]
    if kv_down:
        senses.append((Tag("down", "d", "sismo vertical descendente"), 1 + kv))
    elif pga.value:
        s.warn("Solo se considera el sismo vertical que aligera el relleno; el sentido opuesto suele dar más empuje.")
    return [
        Shaking(tag, kh, gravity, tag.step(s, "theta", "θ", atan(kh / gravity), ANGLE, "Ángulo sísmico", METHOD))
        for tag, gravity in senses
    ]


def at_rest(s: Sheet, phi: Var) -> Var:
    return s.step("Ko", "K_o", 1 - sin(phi), NUMBER, "Coeficiente de empuje en reposo", METHOD, basis="Jaky")


def active(s: Sheet, phi: Var) -> Var:
    formula = (1 - sin(phi)) / (1 + sin(phi))
    return s.step("Ka", "K_a", formula, NUMBER, "Coeficiente de empuje activo", METHOD, basis="Rankine")


def passive(s: Sheet, phi: Var) -> Var:
    formula = (1 + sin(phi)) / (1 - sin(phi))
    return s.step("Kp", "K_p", formula, NUMBER, "Coeficiente de empuje pasivo", METHOD, basis="Rankine")


def seismic_increment(s: Sheet, phi: Var, Ka: Var, shaking: Shaking) -> Var:
    """Records Kae and delta_Kae."""
    tag, formula = shaking.tag, _mononobe_okabe(phi, shaking.theta, is_active=True)
    Kae = tag.step(s, "Kae", "K_ae", formula, NUMBER, "Coeficiente activo de Mononobe-Okabe", METHOD)
    return tag.step(s, "delta_Kae", "ΔK_ae", Kae * shaking.gravity - Ka, NUMBER, "Incremento sísmico", METHOD)


def seismic_passive(s: Sheet, phi: Var, shaking: Shaking) -> Var:
    formula = _mononobe_okabe(phi, shaking.theta, is_active=False)
    return shaking.tag.step(s, "Kpe", "K_pe", formula, NUMBER, "Coeficiente pasivo de Mononobe-Okabe", METHOD)


def _mononobe_okabe(phi: Var, theta: Var, *, is_active: bool) -> Expr:
    if theta >= phi:
        refuse(phi, f"it must exceed the seismic angle of {math.degrees(theta.value):.1f}° that pga gives")
    radical = sqrt(sin(phi) * sin(phi - theta) / cos(theta))
    return (cos(phi - theta) / (cos(theta) * (1 + radical if is_active else 1 - radical))) ** 2


def state_limits(s: Sheet) -> None:
    s.not_checked("Agua, cohesión y talud del relleno", "se supone un relleno granular, seco y horizontal")
