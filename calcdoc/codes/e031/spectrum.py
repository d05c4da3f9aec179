from typing import Annotated

from calcdoc.codes.common.isolation_figures import SPECTRUM, spectrum_plot
from calcdoc.codes.e030 import Edition
from calcdoc.codes.e030.category import SITE_PERIOD, SitePeriod
from calcdoc.codes.e030.site import ShearVelocity, Soil, Zone
from calcdoc.sheet import Const, Many, Prose, Quantity, Sheet, Var, calculation, column, row_numbers
from calcdoc.sheet.kinds import NUMBER, ORDINATE, PERIOD, SECOND

from . import E031
from .building import FixedPeriod, UpperPeriod
from .demand import ACCELERATION, AMPLIFICATION, SITE_PERIODS, maximum_earthquake

ORDINATES = "Ordenadas espectrales"  # a heading


@calculation("e031.spectrum", "Espectro del sismo máximo considerado")
def spectrum(
    s: Sheet,
    *,
    edition: Edition,
    zone: Zone,
    soil: Soil,
    Vs30: ShearVelocity | None = None,
    Ts: SitePeriod | None = None,
    periods: Annotated[list[Var], Many("Períodos", Quantity("T", PERIOD, "Período", sign="nonnegative"))],
    Tfb: FixedPeriod | None = None,
    TM_upper: UpperPeriod | None = None,
    TM_lower: Annotated[Var | None, Quantity("T_M,inf", PERIOD, "Período efectivo con el límite inferior")] = None,
) -> None:
    """The spectrum as a fraction of g, with U = 1. Tfb, TM_upper and TM_lower are only marked on the plot."""
    earthquake = maximum_earthquake(s, edition, zone, soil, Vs30, tables=True)
    _check_site_period(s, soil, Ts)

    s.heading(ORDINATES)
    formulas, conditions = zip(*(earthquake.site.C(T, earthquake.T0) for T in periods), strict=True)
    C = s.series("C", "C", formulas, NUMBER, AMPLIFICATION, E031.text("14"), when=conditions)
    ordinates, basis = [earthquake.ordinate(one) for one in C], Prose("$U$ = 1 en toda edificación aislada")
    Sa = s.series("Sa", "S_aM", ordinates, ORDINATE, ACCELERATION, E031.text("14.4"), basis=basis)
    columns = column(periods), column(C), column(Sa, Prose("$S_aM$ (g)"))
    s.table("Ordenadas del sismo máximo considerado", row_numbers(len(Sa)), *columns)
    s.figure(lambda: spectrum_plot(earthquake, [Tfb, TM_upper, TM_lower], max(T.value for T in periods)), SPECTRUM)


def _check_site_period(s: Sheet, soil: str, Ts: Var | None) -> None:
    limit = Var("T_s,máx", SITE_PERIODS[soil], PERIOD, typed=True)
    if not Ts:
        s.lacks(SITE_PERIOD, Prose("este espectro exige que los microtremores den menos de {limit}", limit=limit))
        return
    remark = "se midió {Ts}, y el perfil {soil} exige menos de {limit}"
    if Ts > Const(0.6, SECOND):
        remark += "; es obligatorio un estudio de sitio, cuyo espectro no puede ser menor que este"
    s.require(bool(Ts < limit), SITE_PERIOD, Prose(remark, Ts=Ts, soil=soil, limit=limit), E031.text("14.2"))
