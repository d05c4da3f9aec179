from typing import Annotated

from calcdoc.sheet import Many, Prose, Quantity, Sheet, Var, calculation, column, row_numbers
from calcdoc.sheet.figures import Axis, Curve, Mark, Plot
from calcdoc.sheet.kinds import NUMBER, ORDINATE, PERIOD

from . import NSE2
from .ordinates import (
    DesignLevel,
    LongFaultFactor,
    LongOrdinate,
    LongPeriod,
    LongSiteFactor,
    Ordinates,
    Reduction,
    ShortFaultFactor,
    ShortOrdinate,
    ShortSiteFactor,
    design_ordinates,
)


@calculation("nse2.spectrum", "Espectro de diseño")
def spectrum(
    s: Sheet,
    *,
    Scr: ShortOrdinate,
    S1r: LongOrdinate,
    TL: LongPeriod | None = None,
    Fa: ShortSiteFactor,
    Fv: LongSiteFactor,
    Na: ShortFaultFactor,
    Nv: LongFaultFactor,
    Kd: DesignLevel,
    R: Reduction,
    periods: Annotated[list[Var], Many("Períodos", Quantity("T", PERIOD, "Período", sign="nonnegative"))],
    T_x: Annotated[Var | None, Quantity("T_x", PERIOD, "Período fundamental en X")] = None,
    T_y: Annotated[Var | None, Quantity("T_y", PERIOD, "Período fundamental en Y")] = None,
) -> None:
    """The design spectrum at 5 % damping. Without TL, S1d/T runs on. T_x and T_y are only marked on the plot."""
    rule = NSE2.source()
    site = design_ordinates(s, Scr, S1r, TL, Fa, Fv, Na, Nv, Kd)
    T0 = s.step("T0", "T_0", 0.2 * site.Ts, PERIOD, "Período en que empieza la meseta", rule)
    s.step("AMSd", "AMS_d", 0.4 * site.Scd, ORDINATE, "Aceleración máxima del suelo", rule)
    s.step("Svd", "S_vd", 0.2 * site.Scd, ORDINATE, "Componente vertical", rule)

    s.heading("Ordenadas espectrales")
    formulas, conditions = zip(*(site.at(T, T0) for T in periods), strict=True)
    Sa = s.series("Sa", "S_a", formulas, ORDINATE, "Ordenada del espectro", rule, when=conditions)
    Cs = s.series("Cs", "C_s", [ordinate / R for ordinate in Sa], NUMBER, "Ordenada reducida", rule)
    s.table(
        "Ordenadas del espectro de diseño",
        row_numbers(len(Sa)),
        column(periods),
        column(Sa, Prose("$S_a$ (g)")),
        column(Cs),
    )
    s.figure(lambda: _plot(site, T0, R, periods, [T for T in (T_x, T_y) if T]))


def _plot(site: Ordinates, T0: Var, R: Var, periods: list[Var], marked: list[Var]) -> Plot:
    def Sa(T: float) -> float:
        return site.at(Var("T", T, PERIOD), T0)[0].value

    last = max(3 * site.Ts.value, *(T.value for T in periods + marked))
    x = sorted({T0.value, site.Ts.value, *(last * n / 160 for n in range(161))})
    curves = (
        Curve(Prose("Espectro de diseño, $S_a$"), x, [Sa(T) for T in x]),
        Curve(Prose("Espectro reducido, $S_a$/$R$"), x, [Sa(T) / R.value for T in x], "dashed"),
    )
    marks = tuple(Mark(Prose(f"${T.symbol}$ = {{T}}", T=T), T.value, Sa(T.value)) for T in marked)
    caption = "Espectro de diseño" + (" y períodos fundamentales del edificio" if marks else "")
    return Plot(caption, Axis("Período", PERIOD), Axis("Aceleración espectral (g)", ORDINATE), curves, marks)
