"""Concrete and steel: the strengths that the code admits, and the constants that follow from them."""

from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.concrete import block_factor, steel_modulus
from calcdoc.sheet import Const, Quantity, Sheet, Var, refuse, root
from calcdoc.sheet.kinds import KGF_CM2, MPA, STRESS

from . import E060

# 9.4 and 9.5. The other two bounds catch a mistaken unit.
ConcreteStrength = Annotated[
    Var, Quantity("f'_c", STRESS, "Resistencia del concreto", at_least=17 * MPA.factor, at_most=120 * MPA.factor)
]
YieldStress = Annotated[
    Var, Quantity("f_y", STRESS, "Fluencia del acero", at_least=200 * MPA.factor, at_most=550 * MPA.factor)
]
# 21.3.2. The annex reads 210 kgf/cm² as 21 MPa.
SeismicConcreteStrength = Annotated[
    Var, Quantity("f'_c", STRESS, "Resistencia del concreto", at_least=210 * KGF_CM2.factor, at_most=55 * MPA.factor)
]

GRADE_60 = Const(4200, KGF_CM2)  # the annex's 420 MPa


@dataclass(frozen=True, slots=True)
class Materials:
    fc: Var
    fy: Var
    beta1: Var


def materials(s: Sheet, fc: Var, fy: Var) -> Materials:
    """Records β1. Call it once a sheet."""
    return Materials(fc, fy, beta1(s, fc))


def beta1(s: Sheet, fc: Var) -> Var:
    return block_factor(s, fc, E060.text("10.2.7"))


def elastic_modulus(s: Sheet, fc: Var) -> Var:
    return s.step("Ec", "E_c", 15000 * root(fc), STRESS, "Módulo de elasticidad del concreto", E060.text("8.5.2"))


def reinforcement_modulus(s: Sheet) -> Var:
    return steel_modulus(s, 2e6, E060.text("8.5.5"))


def rupture_modulus(s: Sheet, fc: Var) -> Var:
    return s.step("fr", "f_r", 2 * root(fc), STRESS, "Módulo de rotura del concreto", E060.text("9.6.2.3"))


def refuse_depth(d: Var, h: Var) -> None:
    if d >= h:
        refuse(d, f"it must be less than the total depth {h.field or h.symbol}")
