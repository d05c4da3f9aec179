"""The site's parameters, which the engineer takes from SASID, and its elastic spectrum."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calcdoc.sheet import Choice, Clause, Comparison, Const, Expr, NumberOf, Prose, Quantity, Sheet, Var, Words, refuse
from calcdoc.sheet.kinds import NUMBER, ORDINATE, PERCENT, PERIOD, SECOND, Kind

from . import NTC, read, reported

SITE = "Parámetros del sitio"  # a heading

GroundAcceleration = Annotated[Var, Quantity("a_0", ORDINATE, "Coeficiente de aceleración del terreno", at_most=2)]
Plateau = Annotated[Var, Quantity("c", ORDINATE, "Ordenada de la meseta", at_most=5)]
PlateauStart = Annotated[Var, Quantity("T_a", PERIOD, "Periodo de inicio de la meseta")]
PlateauEnd = Annotated[Var, Quantity("T_b", PERIOD, "Periodo final de la meseta")]
Decay = Annotated[Var, Quantity("k", NUMBER, "Cociente de desplazamientos del suelo y la estructura")]
SitePeriod = Annotated[Var, Quantity("T_s", PERIOD, "Periodo dominante del sitio", at_most=4)]
Damping = Annotated[Var, Quantity("ζ", PERCENT, "Fracción del amortiguamiento crítico", at_most=1, default=0.05)]
Group = Annotated[str, Choice("Grupo de la edificación", {name: name for name in ("A", "A1", "A2", "B")}, default="B")]

_IMPORTANCE = {"A1": 1.5, "A2": 1.3, "B": 1.0}
# Up to each Ts, in seconds: λ, ε and τ.
_DAMPING = {
    0.5: (0.40, 0.80, 2.5),
    1.0: (0.45, 0.20, 1),
    1.5: (0.45, 0.30, 1),
    2.0: (0.50, 1.20, 1),
    2.5: (0.50, 1.80, 1),
    3.0: (0.55, 3.00, 1),
    4.0: (0.50, 4.00, 1),
}

Branch = tuple[Expr, list[Comparison]]  # a formula, and what chose it


@dataclass(frozen=True, slots=True)
class Lines:
    """Records a formula at each period: as a series, or as a plain step where there is only the building's."""

    s: Sheet
    listed: bool

    def __call__(
        self, name: str, symbol: str, branches: Sequence[Branch], kind: Kind, description: Words, clause: Clause
    ) -> list[Var]:
        formulas, when = zip(*branches, strict=True)
        if self.listed:
            return self.s.series(name, symbol, formulas, kind, description, clause, when=when)
        return [self.s.step(name, symbol, formulas[0], kind, description, clause, when=when[0])]


@dataclass(frozen=True, slots=True)
class Damped:
    b: Var
    epsilon: Var
    T_tau: Var


@dataclass(frozen=True, slots=True)
class Shape:
    """What the periods' ordinates and reductions share. A period of None stands for the plateau."""

    edition: int
    Ta: Var
    Tb: Var
    k: Var
    damped: Damped | None

    def factors(self, lines: Lines, periods: Sequence[Var | None]) -> tuple[list[Var], list[Var]]:
        """β and p."""
        clause = read(self.edition, "ec. 3.1.4", "3.2")
        beta = lines("beta", "β", [self._beta(T) for T in periods], NUMBER, "Factor por amortiguamiento", clause)
        clause = reported(self.edition, "ec. 3.1.3", "ec. 3.1.2b")
        return beta, lines("p", "p", [self._p(T) for T in periods], NUMBER, "Factor de la rama descendente", clause)

    def ordinate(self, T: Var | None, a0: Var, c: Var, beta: Var, p: Var) -> Branch:
        if not T:
            return beta * c, []
        if T < self.Ta:
            return a0 + (beta * c - a0) * T / self.Ta, [T < self.Ta]
        if T <= self.Tb:
            return beta * c, [T >= self.Ta, T <= self.Tb]
        return beta * c * p * (self.Tb / T) ** 2, [T > self.Tb]

    @property
    def ordinate_clause(self) -> Clause:
        return reported(self.edition, "ec. 3.1.2", "ec. 3.1.2a")

    def _p(self, T: Var | None) -> Branch:
        if T and T > self.Tb:
            return self.k + (1 - self.k) * (self.Tb / T) ** 2, [T > self.Tb]
        return Const(1), [T <= self.Tb] if T else []

    def _beta(self, T: Var | None) -> Branch:
        if not self.damped:
            return Const(1), []
        b, T_tau = self.damped.b, self.damped.T_tau
        if not T:
            return b, []
        if T <= self.Ta:
            return 1 - (1 - b) * T / self.Ta, [T <= self.Ta]
        if T < T_tau:
            return b, [T > self.Ta, T < T_tau]
        return 1 + (b - 1) * (T_tau / T) ** self.damped.epsilon, [T >= T_tau]


def site_shape(s: Sheet, edition: int, Ta: Var, Tb: Var, k: Var, Ts: Var, damping: Var | None) -> Shape:
    if Ta >= Tb:
        refuse(Ta, "it must be less than Tb")
    s.heading(SITE)
    s.note("Los parámetros del espectro son dato, y deben ser los que el SASID da para el predio.")
    if not damping or (damping <= 0.05).tied:
        return Shape(edition, Ta, Tb, k, None)
    if edition == 2023:
        refuse(damping, "the 2023 edition has no damping factor: take the site values for that damping from SASID")
    top = next(top for top in _DAMPING if Ts <= Const(top, SECOND))
    clause, basis = NTC[2017].source("Tabla 3.1.1"), Prose(f"fila de $T_s$ hasta ${top}$ s")
    exponent = s.step("lambda", "λ", _DAMPING[top][0], NUMBER, "Exponente del amortiguamiento", clause, basis=basis)
    epsilon = s.step("epsilon", "ε", _DAMPING[top][1], NUMBER, "Exponente de su decaimiento", clause)
    tau = s.step("tau", "τ", _DAMPING[top][2], NUMBER, "Factor del periodo de decaimiento", clause)
    clause = NTC[2017].source("ec. 3.1.4")
    formula = (Const(5, PERCENT.mks) / damping) ** exponent
    b = s.step("beta_plateau", "β_m", formula, NUMBER, "Factor por amortiguamiento en la meseta", clause)
    T_tau = s.step("T_tau", "T_τ", tau * Tb, PERIOD, "Periodo desde el que decae ese efecto", clause)
    return Shape(edition, Ta, Tb, k, Damped(b, epsilon, T_tau))


def zone_2023(Ts: Var) -> str:
    return "A" if Ts < Const(0.5, SECOND) else "B" if Ts <= Const(1, SECOND) else "C"


def frequent_factor(s: Sheet, edition: int, Ts: Var) -> Var:
    short, long = Ts < Const(0.5, SECOND), Ts > Const(1, SECOND)
    if short or long:
        formula, when = 1 / Const(6 if short else 4), [short if short else long]
    else:
        formula, when = 1 / (6 - 4 * (NumberOf(Ts, SECOND) - 0.5)), [short, long]
    clause = read(edition, "ec. 3.1.1", "ec. 3.1.1")
    return s.step("Ks", "K_s", formula, NUMBER, "Factor del sismo frecuente", clause, when=when)


def importance(s: Sheet, edition: int, group: str) -> Var | None:
    """None in 2023, which has no such factor."""
    if edition == 2023:
        if group != "B":
            refuse("group", "the 2023 edition gives group A other earthquake intensities, which are not covered")
        return None
    if group == "A":
        refuse("group", "say which subgroup: A1 or A2")
    clause = NTC[2017].source("3.3")
    return s.step("FI", "F_I", _IMPORTANCE[group], NUMBER, "Factor de importancia", clause, basis=f"grupo {group}")
