"""Rows of a user's catalogue, each read as a nominal bilinear loop."""

from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common import isolation_rules as given
from calcdoc.sheet import Const, Expr, Name, Row, Sheet, Var, refuse
from calcdoc.sheet.kinds import FORCE, NUMBER, SIZE, STIFFNESS

from . import BILINEAR, loop

_FORMS = (("Qd", "kd"), ("keff", "beta", "D_nominal"), ("mu", "R"))


@dataclass(frozen=True, kw_only=True, eq=False)
class Candidate(Row):
    """Its loop is Qd and kd; or keff and beta at D_nominal; or a pendulum's mu and R."""

    name: Annotated[str, Name("Modelo")]
    Qd: given.NominalStrength | None = None
    kd: given.NominalStiffness | None = None
    keff: loop.RatedStiffness | None = None
    beta: loop.RatedDamping | None = None
    D_nominal: loop.RatedDisplacement | None = None
    k1_ratio: loop.StiffnessRatio | None = None
    mu: given.Friction | None = None
    R: given.DishRadius | None = None
    D_capacity: given.DisplacementCapacity
    P_capacity: given.LoadCapacity
    P_service_capacity: given.ServiceCapacity | None = None


def refuse_misfit(number: int, row: Candidate) -> None:
    forms = [form for form in _FORMS if any(getattr(row, name) for name in form)]
    if len(forms) != 1:
        refuse(f"catalogue[{number}]", "give one of: " + "; ".join(", ".join(form) for form in _FORMS))
    for name in forms[0]:
        if not getattr(row, name):
            refuse(f"catalogue[{number}].{name}", f"missing; {', '.join(forms[0])} go together")
    if row.kd and not row.kd.value:
        refuse(row.kd, "without it the system does not recentre")


def nominal_loop(s: Sheet, row: Candidate, W: Var, count: Var, k1_ratio: Var) -> tuple[Var, Var, Var]:
    """Qd, kd and Dy of one device. A pendulum carries an equal share of W."""
    alpha, clause = row.k1_ratio or k1_ratio, BILINEAR.source()
    loop.refuse_soft_start(alpha)
    if row.Qd and row.kd:
        Qd, kd = s.output("Qd_nominal", row.Qd), s.output("kd_nominal", row.kd)
    else:
        strength, stiffness = _derived(s, row, W, count, alpha)
        kd = s.step("kd_nominal", "k_d0", stiffness, STIFFNESS, f"{loop.STIFFNESS_AFTER} nominal", clause)
        Qd = s.step("Qd_nominal", "Q_d0", strength, FORCE, f"{loop.STRENGTH} nominal", clause)
    formula = Const(0) if row.R else Qd / ((alpha - 1) * kd)
    return Qd, kd, s.step("Dy", "D_y", formula, SIZE, "Desplazamiento de fluencia", clause)


def _derived(s: Sheet, row: Candidate, W: Var, count: Var, alpha: Var) -> tuple[Expr, Expr]:
    if row.mu and row.R:
        return row.mu * (W / count), W / (count * row.R)
    assert row.keff and row.beta and row.D_nominal
    formula = loop.yield_fraction(row.beta, alpha)
    x = s.step("yield_fraction", "x", formula, NUMBER, "Fracción del desplazamiento en que fluye", BILINEAR.source())
    stiffness = row.keff / (1 + (alpha - 1) * x)
    return stiffness * (alpha - 1) * x * row.D_nominal, stiffness
