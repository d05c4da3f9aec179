from collections.abc import Sequence
from typing import Annotated

from calcdoc.sheet import Flag, Many, Prose, Quantity, Sheet, Var, calculation, column, row_numbers
from calcdoc.sheet.figures import Axis, Curve, Mark, Plot
from calcdoc.sheet.kinds import ORDINATE, PERIOD

from . import NSR
from .site import PeakAcceleration, PeakVelocity, Site, Soil, UseGroup, site_parameters

ORDINATES = "Ordenadas espectrales"  # a heading, after SITE


@calculation("nsr10.spectrum", "Espectro elástico de diseño")
def spectrum(
    s: Sheet,
    *,
    Aa: PeakAcceleration,
    Av: PeakVelocity,
    soil: Soil,
    use_group: UseGroup,
    periods: Annotated[list[Var], Many("Períodos", Quantity("T", PERIOD, "Período", sign="nonnegative"))],
    T_x: Annotated[Var | None, Quantity("T_x", PERIOD, "Período fundamental en X")] = None,
    T_y: Annotated[Var | None, Quantity("T_y", PERIOD, "Período fundamental en Y")] = None,
    higher_modes: Annotated[bool | None, Flag("Solo para modos distintos del fundamental")] = None,
) -> None:
    """The elastic spectrum as a fraction of g; it is never divided by R. T_x and T_y are only marked on the plot.

    The plateau reaches T = 0, unless `higher_modes` asks for the rising branch.
    """
    site, rising = site_parameters(s, Aa, Av, soil, use_group), bool(higher_modes)
    s.heading(ORDINATES)
    formulas, when = zip(*(site.Sa(T, rising) for T in periods), strict=True)
    Sa = s.series(
        "Sa", "S_a", formulas, ORDINATE, "Aceleración espectral, en fracción de g", NSR.text("A.2.6"), when=when
    )
    s.table(
        "Ordenadas del espectro elástico de diseño",
        row_numbers(len(Sa)),
        column(periods),
        column(Sa, Prose("$S_a$ (g)")),
        note=Prose("El espectro no se divide por $R$: solo se reducen las fuerzas de diseño de los elementos."),
    )
    if rising:
        s.warn(Prose("La rama ascendente, bajo $T_0$, no vale para el modo fundamental de ninguna dirección."))
    s.figure(lambda: _plot(site, rising, periods, [T for T in (T_x, T_y) if T]))


def _plot(site: Site, rising: bool, periods: Sequence[Var], marked: Sequence[Var]) -> Plot:
    last = max(1.2 * site.TL.value, *(T.value for T in (*periods, *marked)))
    x = sorted({site.T0.value, site.TC.value, site.TL.value, *(last * n / 160 for n in range(161))})
    curve = Curve(Prose("$S_a$, sin reducir"), x, [site.Sa(Var("T", T, PERIOD), rising)[0].value for T in x])
    marks = tuple(Mark(Prose(f"${T.symbol}$ = {{T}}", T=T), T.value, site.Sa(T)[0].value) for T in marked)
    caption = "Espectro elástico de diseño" + (" y períodos fundamentales de la edificación" if marks else "")
    return Plot(caption, Axis("Período", PERIOD), Axis("Aceleración espectral (g)", ORDINATE), (curve,), marks)
