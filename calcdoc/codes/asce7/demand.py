"""The maximum considered earthquake: SM1/T, or the table of a site study."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated

from calcdoc.codes.common.isolation import Spectrum
from calcdoc.codes.common.isolation_rules import Variant, one_of
from calcdoc.mechanics.isolation import interpolate
from calcdoc.sheet import Const, Prose, Quantity, Row, Rows, Sheet, Var, refuse
from calcdoc.sheet.kinds import ORDINATE, PERIOD, SECOND

from . import ASCE, RULES

_ORDINATE = "Pseudoaceleración del sismo máximo, en fracción de g"


@dataclass(frozen=True, kw_only=True, eq=False)
class Ordinate(Row):
    T: Annotated[Var, Quantity("T", PERIOD, "Período", sign="nonnegative")]
    Sa: Annotated[Var, Quantity("S_a", ORDINATE, _ORDINATE, at_most=10)]


LongOrdinate = Annotated[Var, Quantity("S_M1", ORDINATE, "Ordenada del sismo máximo a 1 s", at_most=10)]
ShortOrdinate = Annotated[Var, Quantity("S_MS", ORDINATE, "Ordenada del sismo máximo en la meseta", at_most=10)]
LongPeriod = Annotated[Var, Quantity("T_L", PERIOD, "Período de transición a períodos largos")]
SiteSpectrum = Annotated[list[Ordinate], Rows("Espectro de sitio del sismo máximo, al 5 %", Ordinate)]


@dataclass(frozen=True, slots=True)
class CodeSpectrum:
    """The code's displacement lies on the 1/T branch whatever the period. SMS only completes the plot."""

    SM1: Var
    SMS: Var | None
    TL: Var | None

    def at(self, T: float) -> float:
        return self.SM1.value / T

    def work(self, s: Sheet, T: Var, variant: Variant) -> Var:
        if self.TL and T > self.TL:
            text = "$T_M$ = {T} pasa de $T_L$ = {TL}: la rama $S_M1$/$T$ queda allí por encima del espectro."
            s.warn(Prose(text, T=T, TL=self.TL))
        formula = self.SM1 * (Const(1, SECOND) / T)
        return s.step(*variant("Sa", "S_a"), formula, ORDINATE, _ORDINATE, RULES.displacement)

    def plotted(self, longest: float) -> tuple[list[float], list[float]]:
        first = self.SM1.value / self.SMS.value if self.SMS else min(0.6, 0.4 * longest)
        last = 1.5 * max(longest, first)
        periods = [first * (last / first) ** (n / 80) for n in range(81)]
        ordinates = [self.at(T) for T in periods]
        return ([0.2 * first, *periods], [ordinates[0], *ordinates]) if self.SMS else (periods, ordinates)


@dataclass(frozen=True, slots=True)
class TabulatedSpectrum:
    rows: Sequence[Ordinate]
    table: Sequence[tuple[float, float]]

    def at(self, T: float) -> float:
        # The search passes beyond the table, at constant displacement; `work` refuses an answer found there.
        return interpolate(self.table, T) * min(self.table[-1][0] / T, 1) ** 2

    def work(self, s: Sheet, T: Var, variant: Variant) -> Var:
        if T < self.rows[0].T or T > self.rows[-1].T:
            refuse("site_spectrum", f"it does not reach the effective period, about {T.value:.3g} s; extend the table")
        low, high = next(pair for pair in pairwise(self.rows) if T <= pair[1].T)
        formula = low.Sa + (high.Sa - low.Sa) * ((T - low.T) / (high.T - low.T))
        basis = Prose("interpolada en el espectro de sitio, que reemplaza a $S_M1$/$T$")
        return s.step(*variant("Sa", "S_a"), formula, ORDINATE, _ORDINATE, ASCE.choice(), basis=basis)

    def plotted(self, longest: float) -> tuple[list[float], list[float]]:
        return [T for T, _ in self.table], [Sa for _, Sa in self.table]


def demand(
    SM1: Var | None, site_spectrum: list[Ordinate] | None, SMS: Var | None = None, TL: Var | None = None
) -> Spectrum:
    one_of(SM1=SM1, site_spectrum=site_spectrum)
    if SM1:
        return CodeSpectrum(SM1, SMS, TL)
    if not site_spectrum or len(site_spectrum) < 2:
        refuse("site_spectrum", "it needs two rows or more")
    for low, high in pairwise(site_spectrum):
        if high.T <= low.T:
            refuse(high.T, "the periods must rise from row to row")
    return TabulatedSpectrum(site_spectrum, [(row.T.value, row.Sa.value) for row in site_spectrum])
