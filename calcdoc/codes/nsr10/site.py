"""The site's coefficients and the shape of its spectrum (A.2.4 to A.2.6)."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated

from calcdoc.sheet import (
    Choice,
    Column,
    Comparison,
    Const,
    Expr,
    NumberOf,
    Prose,
    Quantity,
    ReadAs,
    Sheet,
    Var,
    maximum,
    refuse,
)
from calcdoc.sheet.kinds import NUMBER, ORDINATE, PERIOD, SECOND

from . import NSR

SITE = "Amenaza sísmica y efectos locales"  # a heading
MICROZONATION = "Microzonificación sísmica"  # a topic that is not checked

HAZARDS = {"low": "baja", "intermediate": "intermedia", "high": "alta"}
_GROUPS = {
    "I": (1.0, "ocupación normal"),
    "II": (1.1, "ocupación especial"),
    "III": (1.25, "atención a la comunidad"),
    "IV": (1.5, "edificaciones indispensables"),
}
_LEVELS = (0.1, 0.2, 0.3, 0.4, 0.5)
_FA = {
    "A": (0.8, 0.8, 0.8, 0.8, 0.8),
    "B": (1.0, 1.0, 1.0, 1.0, 1.0),
    "C": (1.2, 1.2, 1.1, 1.0, 1.0),
    "D": (1.6, 1.4, 1.2, 1.1, 1.0),
    "E": (2.5, 1.7, 1.2, 0.9, 0.9),
}
_FV = {
    "A": (0.8, 0.8, 0.8, 0.8, 0.8),
    "B": (1.0, 1.0, 1.0, 1.0, 1.0),
    "C": (1.7, 1.6, 1.5, 1.4, 1.3),
    "D": (2.4, 2.0, 1.8, 1.6, 1.5),
    "E": (3.5, 3.2, 2.8, 2.4, 2.4),
}

PeakAcceleration = Annotated[Var, Quantity("A_a", ORDINATE, "Coeficiente de aceleración pico efectiva", at_most=1)]
PeakVelocity = Annotated[Var, Quantity("A_v", ORDINATE, "Coeficiente de velocidad pico efectiva", at_most=1)]
Soil = Annotated[str, Choice("Perfil de suelo", {name: name for name in "ABCDEF"})]
UseGroup = Annotated[str, Choice("Grupo de uso", {name: f"{name}, {use}" for name, (_, use) in _GROUPS.items()})]


@dataclass(frozen=True, slots=True)
class Site:
    Aa: Var
    Av: Var
    Fa: Var
    Fv: Var
    importance: Var
    T0: Var
    TC: Var
    TL: Var
    hazard: str

    def Sa(self, T: Var, rising: bool = False) -> tuple[Expr, list[Comparison]]:
        """The ordinate and what chose its branch. Only higher modes may take the rising one."""
        plateau, t = 2.5 * self.Aa * self.Fa * self.importance, NumberOf(T, SECOND)
        if rising and T < self.T0:
            return plateau * (0.4 + 0.6 * T / self.T0), [T < self.T0]
        if T <= self.TC:
            return plateau, [T <= self.TC]
        if T <= self.TL:
            return 1.2 * self.Av * self.Fv * self.importance / t, [T > self.TC, T <= self.TL]
        return 1.2 * self.Av * self.Fv * NumberOf(self.TL, SECOND) * self.importance / t**2, [T > self.TL]


def site_parameters(s: Sheet, Aa: Var, Av: Var, soil: str, use_group: str) -> Site:
    if soil == "F":
        refuse("soil", "profile F needs a site study (A.2.10), which is not covered")
    s.heading(SITE)
    A = s.step("A_max", "A_máx", maximum(Aa, Av), ORDINATE, "Coeficiente que define la zona de amenaza")
    hazard = s.output("hazard", "low" if A <= 0.1 else "intermediate" if A <= 0.2 else "high")
    when = {"low": [A <= 0.1], "intermediate": [A > 0.1, A <= 0.2], "high": [A > 0.2]}[hazard]
    s.finding("Zona de amenaza sísmica", HAZARDS[hazard].capitalize(), NSR.recalled(), when=when)
    Fa = _amplification(s, "a", Aa, soil, _FA, "cortos", "Tabla A.2.4-3")
    Fv = _amplification(s, "v", Av, soil, _FV, "intermedios", "Tabla A.2.4-4")
    clause, basis = NSR.text("Tabla A.2.5-1"), f"grupo de uso {use_group}"
    importance = s.step("I", "I", _GROUPS[use_group][0], NUMBER, "Coeficiente de importancia", clause, basis=basis)

    def period(name: str, number: Expr, description: str, equation: str) -> Var:
        return s.step(f"T{name}", f"T_{name}", ReadAs(number, SECOND), PERIOD, description, NSR.text(f"ec. {equation}"))

    T0 = period("0", 0.1 * Av * Fv / (Aa * Fa), "Período de inicio de la meseta", "A.2.6-6")
    TC = period("C", 0.48 * Av * Fv / (Aa * Fa), "Período final de la meseta", "A.2.6-2")
    TL = period("L", 2.4 * Fv, "Período de inicio del desplazamiento constante", "A.2.6-4")
    s.not_checked(
        MICROZONATION, "no se aplicó ninguna; donde el municipio la tenga, sustituye a este espectro (A.2.9.1)"
    )
    return Site(Aa, Av, Fa, Fv, importance, T0, TC, TL, hazard)


def _amplification(
    s: Sheet, letter: str, A: Var, soil: str, table: Mapping[str, tuple[float, ...]], periods: str, place: str
) -> Var:
    heads = ["≤ $0.1$", "= $0.2$", "= $0.3$", "= $0.4$", "≥ $0.5$"]
    s.table(
        Prose(f"Valores de $F_{letter}$ ({NSR.name}, {place})"),
        Column("Perfil", list(table)),
        *(
            Column(Prose(f"$A_{letter}$ {head}"), [Prose(f"${row[n]}$") for row in table.values()])
            for n, head in enumerate(heads)
        ),
        marked=list(table).index(soil),
    )
    row, above = table[soil], next((n for n, level in enumerate(_LEVELS) if A <= level), len(_LEVELS) - 1)
    formula: Expr = Const(row[above])
    basis = f"perfil {soil}"
    if above and A < _LEVELS[above] and row[above] != row[above - 1]:
        formula = row[above - 1] + (formula - row[above - 1]) * (A - _LEVELS[above - 1]) / 0.1
        basis += ", por interpolación"
    description = f"Coeficiente de amplificación en períodos {periods}"
    return s.step(f"F{letter}", f"F_{letter}", formula, NUMBER, description, NSR.text(place), basis=basis)
