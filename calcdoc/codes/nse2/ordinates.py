"""The site's design ordinates and the spectrum through them."""

from dataclasses import dataclass
from typing import Annotated

from calcdoc.sheet import Comparison, Const, Expr, NumberOf, Quantity, ReadAs, Sheet, Var, refuse
from calcdoc.sheet.kinds import NUMBER, ORDINATE, PERIOD, SECOND

from . import NSE2

ShortOrdinate = Annotated[Var, Quantity("S_cr", ORDINATE, "Ordenada de período corto (g)", at_most=5)]
LongOrdinate = Annotated[Var, Quantity("S_1r", ORDINATE, "Ordenada de período de 1 s (g)", at_most=5)]
LongPeriod = Annotated[Var, Quantity("T_L", PERIOD, "Período largo de transición")]
ShortSiteFactor = Annotated[Var, Quantity("F_a", NUMBER, "Coeficiente de sitio, período corto")]
LongSiteFactor = Annotated[Var, Quantity("F_v", NUMBER, "Coeficiente de sitio, período largo")]
ShortFaultFactor = Annotated[Var, Quantity("N_a", NUMBER, "Factor de falla cercana, período corto")]
LongFaultFactor = Annotated[Var, Quantity("N_v", NUMBER, "Factor de falla cercana, período largo")]
DesignLevel = Annotated[Var, Quantity("K_d", NUMBER, "Factor del sismo de diseño", at_most=1)]
Reduction = Annotated[Var, Quantity("R", NUMBER, "Factor de modificación de respuesta", at_least=1)]


@dataclass(frozen=True)
class Ordinates:
    Scd: Var
    S1d: Var
    Ts: Var
    TL: Var | None

    def at(self, T: Var, T0: Var | None = None) -> tuple[Expr, list[Comparison]]:
        """Sa at T, and what chose the branch. Without T0 the plateau reaches back to zero."""
        if T0 and T < T0:
            return self.Scd * (0.4 + 0.6 * T / T0), [T < T0]
        if T <= self.Ts:
            return self.Scd, [T >= T0, T <= self.Ts] if T0 else [T <= self.Ts]
        seconds = NumberOf(T, SECOND)
        if self.TL and T >= self.TL:
            return self.S1d * NumberOf(self.TL, SECOND) / seconds**2, [T >= self.TL]
        return self.S1d / seconds, [T > self.Ts, T < self.TL] if self.TL else [T > self.Ts]


def design_ordinates(
    s: Sheet, Scr: Var, S1r: Var, TL: Var | None, Fa: Var, Fv: Var, Na: Var, Nv: Var, Kd: Var
) -> Ordinates:
    rule = NSE2.source()
    Scs = s.step("Scs", "S_cs", Scr * Fa * Na, ORDINATE, "Ordenada de período corto en el sitio", rule)
    S1s = s.step("S1s", "S_1s", S1r * Fv * Nv, ORDINATE, "Ordenada de período de 1 s en el sitio", rule)
    Scd = s.step("Scd", "S_cd", Kd * Scs, ORDINATE, "Ordenada de diseño de período corto", rule)
    S1d = s.step("S1d", "S_1d", Kd * S1s, ORDINATE, "Ordenada de diseño de período de 1 s", rule)
    Ts = s.step("Ts", "T_s", ReadAs(S1s / Scs, SECOND), PERIOD, "Período en que termina la meseta", rule)
    if TL and TL <= Ts:
        refuse(TL, f"it must exceed Ts = {Ts.value:.3g} s")
    if TL and not all(Const(0.999) <= factor <= Const(1.001) for factor in (Fa, Fv)):
        s.warn(
            "Se aplican coeficientes de sitio a ordenadas con período largo de transición, propias del listado "
            "de 2020, "
            "que ya incluyen la clase de sitio. Confirme que no se cuentan dos veces."
        )
    return Ordinates(Scd, S1d, Ts, TL)
