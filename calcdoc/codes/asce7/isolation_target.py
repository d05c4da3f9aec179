from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common import isolation as system
from calcdoc.codes.common import isolation_forces as forces
from calcdoc.codes.common.isolation_figures import SPECTRUM, spectrum_plot
from calcdoc.codes.common.isolation_rules import (
    Abrupt,
    EffectiveDamping,
    EffectivePeriod,
    FarthestDevice,
    PeriodRatio,
    one_of,
    together,
)
from calcdoc.codes.common.storeys import distribute
from calcdoc.sheet import Quantity, Row, Rows, Sheet, Var, calculation, column, row_numbers, total
from calcdoc.sheet.kinds import LENGTH, NUMBER

from . import RULES
from . import inputs as given
from .demand import LongOrdinate, LongPeriod, ShortOrdinate, SiteSpectrum, demand


@dataclass(frozen=True, kw_only=True, eq=False)
class Position(Row):
    x: Annotated[Var, Quantity("x", LENGTH, "Abscisa del aislador", sign="any")]
    y: Annotated[Var, Quantity("y", LENGTH, "Ordenada del aislador", sign="any")]


@calculation("asce7.isolation_target", "Predimensionamiento del sistema de aisladores")
def isolation_target(
    s: Sheet,
    *,
    W: given.Weight,
    SM1: LongOrdinate | None = None,
    site_spectrum: SiteSpectrum | None = None,
    SMS: ShortOrdinate | None = None,
    TL: LongPeriod | None = None,
    TM: EffectivePeriod,
    beta_M: EffectiveDamping,
    b: given.ShortSide | None = None,
    d: given.LongSide | None = None,
    side_across: given.SideAcross | None = None,
    y: FarthestDevice | None = None,
    e: given.Eccentricity | None = None,
    PT: PeriodRatio | None = None,
    positions: Annotated[list[Position] | None, Rows("Posición de los aisladores", Position)] = None,
    Ws: given.WeightAbove | None = None,
    R: given.FixedReduction | None = None,
    abrupt: Abrupt,
    Tfb: given.FixedPeriod | None = None,
    storeys: given.StoreysAboveBase | None = None,
) -> None:
    """What a system with the chosen period and damping would need, before any device is chosen.

    The centroid of `positions` stands for the centre of mass.
    """
    spectrum = demand(SM1, site_spectrum, SMS, TL)
    given.refuse_heavier_part(W, Ws)
    together(Ws=Ws, R=R)
    if storeys:
        together(storeys=storeys, Ws=Ws, Tfb=Tfb)

    s.heading(system.RESPONSE)
    state = system.aim(s, RULES, TM, beta_M, W, spectrum)
    s.figure(lambda: spectrum_plot(spectrum, [Tfb, TM]), SPECTRUM)

    if together(b=b, d=d, y=y, e=e, PT=PT or positions) and b and d and y and e:
        one_of(PT=PT, positions=positions)
        s.heading(system.TOTAL)
        given.warn_of_small_eccentricity(s, e, b, d, side_across)
        PT = s.output("PT", PT) if PT else _period_ratio(s, positions or [], b, d)
        system.total_displacement(s, RULES, state.DM, y, e, PT, (b, d))

    s.heading(forces.SHEARS)
    Vb = forces.base_shear(s, RULES, state)
    if Ws and R:
        shears = forces.shears_above(s, RULES, state, Vb, W, Ws, R, abrupt)
        Vs = forces.preliminary_shear(s, RULES, shears)
        s.heading(forces.DISTRIBUTION)
        forces.base_level_force(s, RULES, shears)
    if Tfb:
        k = forces.exponent(s, RULES, beta_M, Tfb)
        if storeys:
            distribute(s, storeys, Vs, k, RULES.distribution)


def _period_ratio(s: Sheet, positions: list[Position], b: Var, d: Var) -> Var:
    coordinates = column([one.x for one in positions]), column([one.y for one in positions])
    s.table("Coordenadas de los aisladores", row_numbers(len(positions)), *coordinates)
    N = Var("N", len(positions), NUMBER, typed=True)
    sum_x = s.step(
        "sum_x", "S_x", total([one.x for one in positions]), LENGTH, "Suma de las abscisas de los aisladores"
    )
    sum_y = s.step(
        "sum_y", "S_y", total([one.y for one in positions]), LENGTH, "Suma de las ordenadas de los aisladores"
    )
    basis = "se toma el centroide de los aisladores"
    x = s.step("xcm", "x_m", sum_x / N, LENGTH, "Abscisa del centro de masa", basis=basis)
    y = s.step("ycm", "y_m", sum_y / N, LENGTH, "Ordenada del centro de masa")
    return system.period_ratio(s, [(one.x, one.y) for one in positions], (x, y), (b, d), RULES.total_displacement)[0]
