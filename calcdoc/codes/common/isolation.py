"""The equivalent linear system of an isolated building, and its displacements."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Protocol

from calcdoc.mechanics.isolation import Loop, displacements
from calcdoc.sheet import PI, Clause, Const, Expr, Prose, Sheet, Var, maximum, refuse, sqrt, total
from calcdoc.sheet.kinds import AREA, FORCE, LENGTH, NUMBER, PERCENT, PERIOD, SIZE, STIFFNESS

from .isolation_rules import DASHPOT, ENERGY, PLAIN, Rules, Variant

# Headings, by which a procedure picks what to print.
DEVICES = "Propiedades de los dispositivos"
RESPONSE = "Rigidez, amortiguamiento y desplazamiento"
TOTAL = "Desplazamiento total"
RECENTRING = "Restitución del sistema"


class Spectrum(Protocol):
    """The maximum earthquake at 5 % damping, in g."""

    def at(self, T: float) -> float: ...

    def work(self, s: Sheet, T: Var, variant: Variant) -> Var:
        """Records the ordinate at T, as `Sa`."""

    def plotted(self, longest: float) -> tuple[list[float], list[float]]:
        """Its periods and ordinates, as far as is needed to show `longest`."""


@dataclass(frozen=True, slots=True)
class Device:
    """Like devices, with the properties of one bound."""

    count: Var
    Qd: Var
    kd: Var
    Dy: Var

    @property
    def loop(self) -> Loop:
        return Loop(self.count.value * self.Qd.value, self.count.value * self.kd.value, self.Dy.value)


@dataclass(frozen=True, slots=True)
class State:
    kM: Var
    beta_M: Var
    TM: Var
    DM: Var
    kd: Var | None = None  # known only from the devices


def converge(
    s: Sheet, rules: Rules, devices: Sequence[Device], W: Var, spectrum: Spectrum, v: Variant = PLAIN
) -> State:
    """Finds the displacement that reproduces itself, and works the code's equations there."""
    if not any(device.Qd.value or device.kd.value for device in devices):
        refuse("isolators", "they have neither strength nor stiffness")
    g = rules.g.value
    found = displacements(
        [one.loop for one in devices], W.value / g, lambda T: g * spectrum.at(T), rules.damping_factors
    )
    if not found:
        refuse("isolators", "the iteration finds no displacement: the system never slips, or nothing holds it")
    yielded = [one for one in found if all(one > device.Dy.value for device in devices)]
    if not yielded:
        refuse("isolators", f"DM = {found[0]:.3g} m does not exceed the yield displacement Dy of every device")

    formula = total([one.count * one.Qd for one in devices])
    Qd = s.step(*v("Qd", "Q_d"), formula, FORCE, "Resistencia característica del sistema")
    formula = total([one.count * one.kd for one in devices])
    kd = s.step(*v("kd", "k_d"), formula, STIFFNESS, "Rigidez posfluencia del sistema")
    basis = "hallado por iteración; las ecuaciones que siguen deben reproducirlo"
    D = s.solved(*v("D_trial", "D"), found[0], SIZE, "Desplazamiento de tanteo", basis=basis)
    kM = s.step(*v("kM", "k_M"), kd + Qd / D, STIFFNESS, "Rigidez efectiva", rules.stiffness)
    formula = total([4 * one.count * one.Qd * (D - one.Dy) for one in devices])
    E = s.step(*v("EM", "E_M"), formula, ENERGY, "Energía disipada en un ciclo")
    beta = s.step(*v("beta_M", "β_M"), E / (2 * PI * kM * D**2), PERCENT, "Amortiguamiento efectivo", rules.damping)
    state = respond(s, rules, kM, beta, W, spectrum, v)
    if not math.isclose(state.DM.value, D.value, rel_tol=1e-6):
        refuse("isolators", "the iteration on DM does not converge")
    s.finding("Convergencia", Prose(f"${state.DM.symbol}$ reproduce el desplazamiento de tanteo, {{D}}", D=D))
    if len(yielded) > 1:
        text = "Con este espectro la iteración también converge en {other}; se adopta el desplazamiento mayor, {D}."
        s.warn(Prose(text, other=Var("D", yielded[1], SIZE), D=D))
    return State(kM, beta, state.TM, state.DM, kd)


def respond(s: Sheet, rules: Rules, kM: Var, beta: Var, W: Var, spectrum: Spectrum, v: Variant = PLAIN) -> State:
    """The period and displacement of a system whose stiffness and damping are known."""
    TM = s.step(*v("TM", "T_M"), 2 * PI * sqrt(W / (kM * rules.g)), PERIOD, "Período efectivo", rules.period)
    return State(kM, beta, TM, _displacement(s, rules, TM, beta, spectrum, v))


def aim(s: Sheet, rules: Rules, TM: Var, beta: Var, W: Var, spectrum: Spectrum) -> State:
    """The stiffness and displacement of a system that has the chosen period and damping."""
    s.output("TM", TM)
    s.output("beta_M", beta)
    kM = s.step("kM", "k_M", 4 * PI**2 * W / (rules.g * TM**2), STIFFNESS, "Rigidez efectiva necesaria", rules.period)
    s.step("c", "c", 2 * beta * sqrt(kM * W / rules.g), DASHPOT, "Coeficiente de amortiguamiento viscoso equivalente")
    return State(kM, beta, TM, _displacement(s, rules, TM, beta, spectrum, PLAIN))


def _displacement(s: Sheet, rules: Rules, TM: Var, beta: Var, spectrum: Spectrum, v: Variant) -> Var:
    BM = _damping_factor(s, rules, beta, v)
    formula = spectrum.work(s, TM, v) * rules.g * TM**2 / (4 * PI**2 * BM)
    return s.step(*v("DM", "D_M"), formula, SIZE, "Desplazamiento traslacional", rules.displacement)


def _damping_factor(s: Sheet, rules: Rules, beta: Var, v: Variant) -> Var:
    rows = [(Const(round(100 * ratio), PERCENT.mks), Const(B)) for ratio, B in rules.damping_factors]
    formula: Expr
    if beta <= rows[0][0]:
        formula, when = rows[0][1], [beta <= rows[0][0]]
    elif beta >= rows[-1][0]:
        formula, when = rows[-1][1], [beta >= rows[-1][0]]
    else:
        (low, B_low), (high, B_high) = next(pair for pair in pairwise(rows) if beta <= pair[1][0])
        formula, when = B_low + (B_high - B_low) * ((beta - low) / (high - low)), []
    clause = rules.damping_factor if beta <= rules.damping_confirmed_to else rules.damping_factor.code.recalled()
    basis = "" if when else "interpolado en la tabla de la norma"
    return s.step(*v("BM", "B_M"), formula, NUMBER, "Factor de amortiguamiento", clause, when=when, basis=basis)


def modified_devices(
    s: Sheet, counts: Sequence[Var], Qd: Sequence[Expr], kd: Sequence[Expr], clause: Clause | None, v: Variant = PLAIN
) -> tuple[list[Var], list[Var]]:
    """The strength and stiffness of each type at one bound. With `device_Dy`, a plot of the loop reads these."""
    s.output(v("device_count", "n")[0], tuple(counts))
    return (
        s.series(*v("device_Qd", "Q_d"), Qd, FORCE, "Resistencia característica del dispositivo", clause),
        s.series(*v("device_kd", "k_d"), kd, STIFFNESS, "Rigidez posfluencia del dispositivo", clause),
    )


def period_ratio(
    s: Sheet, points: Sequence[tuple[Var, Var]], centre: tuple[Var, Var], sides: tuple[Var, Var], clause: Clause
) -> tuple[Var, Var]:
    """PT from where the devices stand, and the plan's radius of gyration."""
    r = s.step("r_plan", "r", sqrt((sides[0] ** 2 + sides[1] ** 2) / 12), LENGTH, "Radio de giro de la planta", clause)
    squares = total([(x - centre[0]) ** 2 + (y - centre[1]) ** 2 for x, y in points])
    J = s.step("sum_r2", "S_r", squares, AREA, "Suma de los cuadrados de las distancias al centro de masa")
    N = Var("N", len(points), NUMBER, typed=True)
    description = "Razón entre los períodos traslacional y torsional"
    return s.step("PT", "P_T", maximum(sqrt(J / N) / r, 1), NUMBER, description, clause), r


def total_displacement(s: Sheet, rules: Rules, DM: Var, y: Var, e: Var, PT: Var, sides: tuple[Var, Var]) -> Var:
    formula = maximum(1 + y / PT**2 * (12 * e / (sides[0] ** 2 + sides[1] ** 2)), 1.15)
    factor = s.step("torsion_factor", "f_t", formula, NUMBER, "Amplificación por torsión", rules.total_displacement)
    return s.step("DTM", "D_TM", factor * DM, SIZE, "Desplazamiento total", rules.total_displacement)


def reduced_displacements(s: Sheet, rules: Rules, state: State, Tfb: Var, DTM: Var | None) -> None:
    clause, basis = rules.reduced_displacement, "solo sirve para fijar el mínimo de un análisis dinámico"
    formula = state.DM / sqrt(1 + (Tfb / state.TM) ** 2)
    description = "Desplazamiento traslacional con la superestructura flexible"
    reduced = s.step("DM_prime", "D'_M", formula, SIZE, description, clause, basis=basis)
    if DTM:
        description = "Desplazamiento total con la superestructura flexible"
        s.step("DTM_prime", "D'_TM", DTM * (reduced / state.DM), SIZE, description, clause)


def least_restoring_force(s: Sheet, rules: Rules, W: Var) -> Var:
    return s.step("F_restoring_min", "F_r,mín", 0.025 * W, FORCE, "Fuerza de restitución mínima", rules.restoring)


def restoring_force(s: Sheet, rules: Rules, state: State, v: Variant = PLAIN) -> Var:
    assert state.kd
    basis = Prose("diferencia entre las fuerzas a $D_M$ y a su mitad")
    formula = state.kd * state.DM / 2
    return s.step(*v("F_restoring", "F_r"), formula, FORCE, "Fuerza de restitución", rules.restoring, basis=basis)


def early_stiffness(s: Sheet, rules: Rules, devices: Sequence[Device], DM: Var) -> None:
    """Outputs `kM_20`, which the choice of procedure needs. A device may not have yielded by then."""
    formula = total([one.count * (one.kd + one.Qd / maximum(0.2 * DM, one.Dy)) for one in devices])
    s.step("kM_20", "k_20", formula, STIFFNESS, "Rigidez efectiva al 20 % del desplazamiento", rules.conditions[6])
