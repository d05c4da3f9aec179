from collections.abc import Sequence
from typing import Annotated

from calcdoc.codes.common.inputs import StoreyCount
from calcdoc.sheet import Many, Prose, Quantity, Sheet, Var, calculation, column, row_numbers
from calcdoc.sheet.figures import Axis, Curve, Mark, Plot
from calcdoc.sheet.kinds import ORDINATE, PERIOD
from calcdoc.sheet.prose import joined

from . import Edition, reported, site
from .site import Branch, Lines
from .systems import Behaviour, Performance, Redundancy, Regularity, Structure, System, drift_limit, structure

ORDINATES = "Ordenadas espectrales"  # a heading, after SITE and REDUCTION
ELASTIC = "Ordenada elástica, en fracción de g"

Periods = Annotated[list[Var], Many("Periodos", Quantity("T", PERIOD, "Periodo", sign="nonnegative"))]


@calculation("ntc.spectrum", "Espectro de diseño")
def spectrum(
    s: Sheet,
    *,
    edition: Edition,
    a0: site.GroundAcceleration,
    c: site.Plateau,
    Ta: site.PlateauStart,
    Tb: site.PlateauEnd,
    k: site.Decay,
    Ts: site.SitePeriod,
    system: System,
    k1: Redundancy,
    periods: Periods,
    Q: Behaviour | None = None,
    group: site.Group,
    regularity: Regularity,
    damping: site.Damping,
    performance: Performance | None = None,
    n_storeys: StoreyCount | None = None,
    T_x: Annotated[Var | None, Quantity("T_x", PERIOD, "Periodo fundamental en X")] = None,
    T_y: Annotated[Var | None, Quantity("T_y", PERIOD, "Periodo fundamental en Y")] = None,
) -> None:
    """The reduced spectrum as a fraction of g, by default for life safety. T_x and T_y are only marked on the plot."""
    shape = site.site_shape(s, edition, Ta, Tb, k, Ts, damping)
    site.frequent_factor(s, edition, Ts)
    FI = site.importance(s, edition, group)
    built = structure(s, shape, system, k1, Q, regularity, performance, int(n_storeys.value) if n_storeys else None)
    if not built.immediate:
        drift_limit(s, "drift_limit", edition, system)

    s.heading(ORDINATES)
    beta, a, Q_prime, R, Sa = _ordinates(s, built, a0, c, FI, periods)
    s.table(
        "Ordenadas de los espectros elástico y de diseño",
        row_numbers(len(Sa)),
        column(periods),
        *([column(beta)] if shape.damped else []),
        column(a, Prose("$a$ (g)")),
        column(Q_prime),
        column(R),
        column(Sa, Prose("$S_a$ (g)")),
    )
    s.figure(lambda: _plot(built, a0, c, FI, periods, [T for T in (T_x, T_y) if T]))


def _ordinates(
    s: Sheet, built: Structure, a0: Var, c: Var, FI: Var | None, periods: Sequence[Var]
) -> tuple[list[Var], ...]:
    lines, shape = Lines(s, listed=True), built.shape
    beta, p = shape.factors(lines, periods)
    elastic = [shape.ordinate(T, a0, c, *factors) for T, *factors in zip(periods, beta, p, strict=True)]
    a = lines("a", "a", elastic, ORDINATE, ELASTIC, shape.ordinate_clause)
    Q_prime, R = built.reductions(lines, periods, beta, p)
    reduced: list[Branch] = [((FI * x if FI else x) / (q * r), []) for x, q, r in zip(a, Q_prime, R, strict=True)]
    Sa = lines("Sa", "S_a", reduced, ORDINATE, "Ordenada de diseño, en fracción de g", reported(shape.edition, "", ""))
    return beta, a, Q_prime, R, Sa


def _plot(built: Structure, a0: Var, c: Var, FI: Var | None, periods: Sequence[Var], marked: Sequence[Var]) -> Plot:
    Ta, Tb = built.shape.Ta.value, built.shape.Tb.value
    last = max(2.5 * Tb, *(T.value for T in (*periods, *marked)))
    x = sorted({Ta, Tb, *(T.value for T in marked), *(last * n / 160 for n in range(161))})
    _, a, _, _, Sa = _ordinates(Sheet(), built, a0, c, FI, [Var("T", T, PERIOD) for T in x])
    curves = (
        Curve(Prose("De diseño, $S_a$"), x, [one.value for one in Sa]),
        Curve(Prose("Elástico, $a$"), x, [one.value for one in a], "dashed"),
    )
    close = marked[1:] and abs(marked[0].value - marked[1].value) < last / 20  # two labels would collide
    groups = [marked] if close else [[T] for T in marked]
    marks = tuple(
        Mark(Prose(", ".join(f"${T.symbol}$" for T in group)), group[0].value, Sa[x.index(group[0].value)].value)
        for group in groups
    )
    # The values go in the caption: beside the marks they would cross the rising branch.
    values = joined([Prose(f"${T.symbol}$ = {{T}}", T=T) for T in marked], " y ")
    caption = Prose("Espectros elástico y de diseño" + (", con los periodos {values}" if marks else ""), values=values)
    return Plot(caption, Axis("Periodo", PERIOD), Axis("Seudoaceleración (g)", ORDINATE), curves, marks)
