from typing import Annotated

from calcdoc.codes.common.isolation_rules import STANDARD_GRAVITY
from calcdoc.sheet import PI, Prose, Quantity, Sheet, Var, calculation, column, row_numbers
from calcdoc.sheet.figures import Axis, Curve, Plot
from calcdoc.sheet.kinds import NUMBER, ORDINATE, PERIOD, SIZE

from . import NTC, Edition, site
from .site import Lines
from .spectrum import ELASTIC, ORDINATES, Periods

_STEP = 1.06  # between default periods past the plateau; a straight line then strays by under 1 %
_LONGEST = 6.0  # s


@calculation("ntc.elastic_spectrum", "Espectro elástico del sitio")
def elastic_spectrum(
    s: Sheet,
    *,
    edition: Edition,
    a0: site.GroundAcceleration,
    c: site.Plateau,
    Ta: site.PlateauStart,
    Tb: site.PlateauEnd,
    k: site.Decay,
    Ts: site.SitePeriod,
    group: site.Group,
    periods: Periods | None = None,
    factor: Annotated[
        Var | None, Quantity("f_M", NUMBER, "Razón entre el sismo máximo y el de diseño", at_least=1, at_most=3)
    ] = None,
) -> None:
    """The unreduced spectrum at 5 %, times the importance factor and any `factor` up to a maximum earthquake.

    The outputs `T` and `Sa`, row by row, are the `site_spectrum` of asce7.isolation. By default they reach 6 s.
    """
    shape = site.site_shape(s, edition, Ta, Tb, k, Ts, None)
    FI = site.importance(s, edition, group)
    T = s.output("T", tuple(periods or _default_periods(Ta.value, Tb.value)))

    s.heading(ORDINATES)
    lines = Lines(s, listed=True)
    beta, p = shape.factors(lines, T)
    elastic = [shape.ordinate(one, a0, c, *factors) for one, *factors in zip(T, beta, p, strict=True)]
    a = lines("a", "a", elastic, ORDINATE, ELASTIC, shape.ordinate_clause)
    scale = factor * FI if factor and FI else factor or FI
    description = "Ordenada para el aislamiento, sin reducir"
    Sa = s.series(
        "Sa", "S_a", [scale * one if scale else one for one in a], ORDINATE, description, NTC[edition].choice()
    )
    formulas = [one * STANDARD_GRAVITY * (period / (2 * PI)) ** 2 for one, period in zip(Sa, T, strict=True)]
    Sd = s.series("Sd", "S_d", formulas, SIZE, "Desplazamiento espectral")
    s.table(
        "Espectro elástico del sitio, con 5 % de amortiguamiento",
        row_numbers(len(T)),
        column(T),
        column(a, Prose("$a$ (g)")),
        column(Sa, Prose("$S_a$ (g)")),
        column(Sd),
    )
    s.figure(lambda: _plot("aceleraciones", Axis("Seudoaceleración (g)", ORDINATE), T, Sa))
    s.figure(lambda: _plot("desplazamientos", Axis("Desplazamiento", SIZE), T, Sd))
    s.not_checked("Requisitos de las NTC para el aislamiento sísmico", "no se dispuso de su texto")
    if not factor:
        s.lacks("Sismo máximo considerado", "se toma el espectro elástico del sitio, sin amplificarlo")


def _default_periods(Ta: float, Tb: float) -> list[Var]:
    values = [0.0, Ta / 3, 2 * Ta / 3, Ta, (Ta + Tb) / 2, Tb]
    while values[-1] < max(_LONGEST, 2 * Tb):
        values.append(float(f"{values[-1] * _STEP:.3g}"))
    return [Var("T", value, PERIOD, index=row) for row, value in enumerate(values, 1)]


def _plot(what: str, axis: Axis, periods: tuple[Var, ...], ordinates: list[Var]) -> Plot:
    x, y = zip(*sorted((T.value, one.value) for T, one in zip(periods, ordinates, strict=True)), strict=True)
    curve = Curve("Ordenadas tabuladas", x, y, "joined")
    return Plot(f"Espectro elástico de {what}", Axis("Periodo", PERIOD), axis, (curve,))
