"""The building on its isolators: its weights and its plan, in the code's symbols."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.isolation import TOTAL, State, total_displacement
from calcdoc.codes.common.isolation_forces import effective_weight
from calcdoc.codes.common.isolation_rules import one_of, together
from calcdoc.codes.common.storeys import WeighedStorey
from calcdoc.sheet import Choice, Quantity, Rows, Sheet, Var, maximum, total
from calcdoc.sheet.kinds import FORCE, LENGTH, NUMBER, PERIOD

from . import E031, RULES

WEIGHT = "Peso sísmico"  # a heading


@dataclass(frozen=True, kw_only=True, eq=False)
class Level(WeighedStorey):
    W: Annotated[Var, Quantity("P", FORCE, "Peso sísmico del nivel")]


Levels = Annotated[list[Level], Rows("Niveles sobre el de base", Level)]
BaseWeight = Annotated[Var, Quantity("P_b", FORCE, "Peso sísmico del nivel de base")]
Weight = Annotated[Var, Quantity("P", FORCE, "Peso sísmico sobre la interfaz de aislamiento")]
FixedPeriod = Annotated[Var, Quantity("T_f", PERIOD, "Período con base fija")]
UpperPeriod = Annotated[Var, Quantity("T_M,sup", PERIOD, "Período efectivo con el límite superior")]
TorsionalPeriod = Annotated[Var, Quantity("T_θ", PERIOD, "Período torsional con estas propiedades")]
Reduction = Annotated[Var, Quantity("R_a", NUMBER, "Coeficiente de reducción", at_least=1, at_most=2)]
Direction = Annotated[str, Choice("Dirección del sismo", {"X": "X", "Y": "Y"})]
NaturalEccentricity = Annotated[Var, Quantity("e_n", LENGTH, "Excentricidad real", sign="magnitude")]


def whole_weight(s: Sheet, W_base: Var, storeys: Sequence[Level]) -> tuple[Var, Var]:
    """P, and the part of it above the base level."""
    above = s.step("W_above", "P_pisos", total([one.W for one in storeys]), FORCE, "Peso de los pisos sobre la base")
    return s.step("W", "P", W_base + above, FORCE, "Peso sísmico sobre la interfaz de aislamiento"), above


def weigh(s: Sheet, W_base: Var, storeys: Sequence[Level], framing_distance: Var | None) -> tuple[Var, Var]:
    """P and Ps."""
    s.heading(WEIGHT)
    W, above = whole_weight(s, W_base, storeys)
    return W, effective_weight(s, RULES, above, W, framing_distance)


def with_torsion(
    s: Sheet,
    state: State,
    *,
    Lx: Var | None,
    Ly: Var | None,
    direction: str | None,
    y: Var | None,
    e_natural: Var | None,
    T_theta: Var | None,
    PT: Var | None,
) -> Var | None:
    """DTM, if the plan is given."""
    if not (Lx or Ly or y or e_natural or T_theta or PT):
        return None
    together(Lx=Lx, Ly=Ly, direction=direction, y=y, e_natural=e_natural)
    assert Lx and Ly and y and e_natural
    s.heading(TOTAL)
    formula = e_natural + 0.05 * (Ly if direction == "X" else Lx)
    e = s.step("e", "e", formula, LENGTH, "Excentricidad real más la accidental", E031.text("20.3"))
    description = "Razón entre los períodos traslacional y torsional"
    if PT:
        one_of(T_theta=T_theta, PT=PT)
        s.output("PT", PT)
    elif T_theta:
        PT = s.step("PT", "P_T", maximum(state.TM / T_theta, 1), NUMBER, description, E031.source("20.3"))
    else:
        PT = s.step("PT", "P_T", 1, NUMBER, description, E031.text("20.3"), basis="el menor, a falta de datos")
    return total_displacement(s, RULES, state.DM, y, e, PT, (Lx, Ly))
