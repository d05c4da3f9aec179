from typing import Annotated

import numpy as np

from calcdoc.codes.common.isolation_rules import STANDARD_GRAVITY
from calcdoc.mechanics.signals import GRAVITY
from calcdoc.mechanics.spectra import peaks, period_grid, pseudo_acceleration
from calcdoc.sheet import PI, Many, Prose, Quantity, Sheet, Var, calculation, column
from calcdoc.sheet.accelerogram import Accelerograms, RecordFile
from calcdoc.sheet.figures import Axis, Curve, Plot
from calcdoc.sheet.kinds import ORDINATE, PERCENT, PERIOD, SIZE

from .ground import (
    Baseline,
    Component,
    CutAbove,
    CutBelow,
    RecordStep,
    RecordUnits,
    Scale,
    Trace,
    Treatment,
    read_trace,
    trace_plot,
    trace_table,
)


@calculation("dynamics.response_spectrum", "Espectro de respuesta")
def response_spectrum(
    s: Sheet,
    *,
    record: Annotated[list[RecordFile], Accelerograms("Registro")],
    component: Component | None = None,
    units: RecordUnits | None = None,
    dt: RecordStep | None = None,
    scale: Scale,
    damping: Annotated[Var, Quantity("ξ", PERCENT, "Amortiguamiento", sign="nonnegative", at_most=0.99, default=0.05)],
    periods: Annotated[list[Var], Many("Períodos", Quantity("T", PERIOD, "Período", sign="nonnegative", at_most=100))],
    baseline: Baseline | None = None,
    cut_below: CutBelow | None = None,
    cut_above: CutAbove | None = None,
) -> None:
    """Peak displacement and pseudo-acceleration of linear oscillators under one component of a record."""
    treatment = Treatment(baseline, cut_below, cut_above)
    trace = treatment(read_trace(s, record[0], component, units, dt, scale.value))
    treatment.describe(s)
    trace_table(s, [trace])
    s.figure(lambda: trace_plot("Acelerograma", {"Terreno": trace}))
    PGA = s.solved("PGA", "PGA", trace.pga, ORDINATE, "Aceleración máxima del terreno, en g")

    s.note(
        Prose(
            "$S_d$ es el desplazamiento máximo de un oscilador lineal que parte del reposo. Su ecuación se integra de "
            "forma exacta, con la aceleración del terreno lineal entre muestras."
        )
    )
    T = np.array([period.value for period in periods])
    largest = np.zeros(len(T))
    largest[T > 0] = np.abs(peaks(trace.values, trace.dt, T[T > 0], damping.value)[0])
    Sd = s.output("Sd", tuple(Var("S_d", float(one), SIZE, index=row) for row, one in enumerate(largest, 1)))
    formulas = [(2 * PI / T) ** 2 * D / STANDARD_GRAVITY if T.value else PGA for T, D in zip(periods, Sd, strict=True)]
    Sa = s.series("Sa", "S_a", formulas, ORDINATE, "Seudoaceleración espectral, en g")
    s.table("Ordenadas del espectro de respuesta", column(periods), column(Sd), column(Sa, Prose("$S_a$ (g)")))
    s.figure(lambda: _plot(trace, damping, periods, Sa))


def _plot(trace: Trace, damping: Var, periods: list[Var], Sa: list[Var]) -> Plot:
    asked = [period.value for period in periods]
    grid = np.unique([*period_grid(0.02, max(1, *asked), 0.015), *filter(None, asked)])
    spectrum = pseudo_acceleration(trace.values, trace.dt, grid, damping.value) / GRAVITY
    return Plot(
        Prose("Espectro de seudoaceleraciones con {damping} de amortiguamiento", damping=damping),
        Axis("Período", PERIOD),
        Axis(Prose("$S_a$ (g)"), ORDINATE),
        (
            Curve("Espectro", [0, *grid], [trace.pga, *spectrum]),
            Curve("Ordenadas de la tabla", asked, [one.value for one in Sa], "points"),
        ),
    )
