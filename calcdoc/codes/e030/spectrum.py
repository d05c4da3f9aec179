from collections.abc import Callable
from typing import Annotated

from calcdoc.sheet import Const, Expr, Flag, Many, Prose, Quantity, Sheet, Var, calculation, column, row_numbers
from calcdoc.sheet.figures import Axis, Curve, Mark, Plot
from calcdoc.sheet.kinds import NUMBER, ORDINATE, PERIOD

from . import Edition, cite
from .category import Category, SitePeriod, UseFactor, check_site_period, use_factor
from .site import SITE, ShearVelocity, Site, Soil, Zone, rising_period, site_parameters
from .systems import (
    REDUCTION,
    BasicReduction,
    Earthquake,
    HeightFactor,
    PlanFactor,
    System,
    reduction_factor,
    system_table,
)

ORDINATES = "Ordenadas espectrales"  # a heading


@calculation("e030.spectrum", "Espectro de pseudoaceleraciones")
def spectrum(
    s: Sheet,
    *,
    edition: Edition,
    zone: Zone,
    soil: Soil,
    Vs30: ShearVelocity | None = None,
    Ts: SitePeriod | None = None,
    category: Category | None = None,
    U: UseFactor | None = None,
    system: System | None = None,
    R0: BasicReduction | None = None,
    Ia: HeightFactor,
    Ip: PlanFactor,
    earthquake: Earthquake,
    periods: Annotated[list[Var], Many("Períodos", Quantity("T", PERIOD, "Período", sign="nonnegative"))],
    T_x: Annotated[Var | None, Quantity("T_x", PERIOD, "Período fundamental en X")] = None,
    T_y: Annotated[Var | None, Quantity("T_y", PERIOD, "Período fundamental en Y")] = None,
    vertical: Annotated[bool | None, Flag("Con el espectro vertical")] = None,
) -> None:
    """The reduced spectrum as a fraction of g, with no floor on C/R. T_x and T_y are only marked on the plot."""
    s.heading(SITE)
    site = site_parameters(s, edition, zone, soil, Vs30)
    U = use_factor(s, edition, zone, category, U)
    check_site_period(s, edition, zone, category, U, site, Ts)

    s.heading(REDUCTION)
    if system:
        system_table(s, edition, system)
    R = reduction_factor(s, edition, system, R0, Ia, Ip, earthquake)

    def ordinate(C: Expr) -> Expr:
        return site.Z * U * C * site.S / R

    s.heading(ORDINATES)
    T0 = rising_period(s, edition, site) if edition == 2026 or vertical else None
    rises_to = T0 if edition == 2026 else None
    formulas, conditions = zip(*(site.C(T, rises_to) for T in periods), strict=True)
    description, clause = "Factor de amplificación sísmica", cite(edition, "14", "18")
    C = s.series("C", "C", formulas, NUMBER, description, clause, when=conditions)
    clause = cite(edition, "29.2.1", "41.1")
    Sa = s.series("Sa", "S_a", [ordinate(one) for one in C], ORDINATE, "Pseudoaceleración, en fracción de g", clause)
    columns = [column(periods), column(C), column(Sa, Prose("$S_a$ (g)"))]
    if vertical:
        clause = cite(edition, "29.2.2", "41.2")
        if not rises_to:
            formulas, conditions = zip(*(site.C(T, T0) for T in periods), strict=True)
            C = s.series("C_vertical", "C_v", formulas, NUMBER, "Amplificación vertical", clause, when=conditions)
        reduced = [Const(2 / 3, text="2/3") * ordinate(one) for one in C]
        Sv = s.series("Sa_vertical", "S_av", reduced, ORDINATE, "Pseudoaceleración vertical, en fracción de g", clause)
        columns.append(column(Sv, Prose("$S_av$ (g)")))
    s.table(Prose("Ordenadas del espectro con $R$ = {R}", R=R), row_numbers(len(Sa)), *columns)

    def horizontal(T: float) -> float:
        return ordinate(site.C(Var("T", T, PERIOD), rises_to)[0]).value

    s.figure(lambda: _plot(site, horizontal, R, periods, [T for T in (T_x, T_y) if T]))


def _plot(site: Site, Sa: Callable[[float], float], R: Var, periods: list[Var], marked: list[Var]) -> Plot:
    last = max(1.2 * site.TL.value, *(T.value for T in periods + marked))
    x = sorted({0.2 * site.Tp.value, site.Tp.value, site.TL.value, *(last * n / 160 for n in range(161))})
    curve = Curve(Prose("$S_a$ con $R$ = {R}", R=R), x, [Sa(T) for T in x])
    marks = tuple(Mark(Prose(f"${T.symbol}$ = {{T}}", T=T), T.value, Sa(T.value)) for T in marked)
    caption = "Espectro de pseudoaceleraciones" + (" y períodos fundamentales del edificio" if marks else "")
    return Plot(caption, Axis("Período", PERIOD), Axis("Pseudoaceleración (g)", ORDINATE), (curve,), marks)
