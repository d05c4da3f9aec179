from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated

import numpy as np

from calcdoc.codes.common.isolation_drift import FEWEST_RECORDS
from calcdoc.mechanics.signals import Array
from calcdoc.mechanics.spectra import period_grid
from calcdoc.sheet import (
    Choice,
    Clause,
    Column,
    Const,
    Flag,
    Group,
    Prose,
    Quantity,
    Rows,
    Sheet,
    Status,
    Var,
    calculation,
    column,
    listing,
    minimum,
    refuse,
    sqrt,
    total,
)
from calcdoc.sheet.figures import Axis, Curve, Plot
from calcdoc.sheet.kinds import NUMBER, ORDINATE, PERIOD

from .fitting import (
    Ordinate,
    Synthetic,
    Target,
    amplitude_factors,
    matched_pairs,
    rounded_up,
    spectra_of,
    synthetic_pairs,
)
from .ground import Baseline, CutAbove, CutBelow, Treatment, trace_plot
from .histories import listed
from .motions import Motion, Pair, PairRows, pair_table, read_pairs, source_table
from .rules import RULES, IsolationCode

COUNT = "Número de pares de registros"
MEAN = "Espectro promedio de los registros"
MATCH = "Ajuste espectral de los registros"

PRINCIPAL = 0.9  # of the target, for a matched component
SECONDARY = 0.44  # with it, the SRSS of a matched pair reaches the target
_USUAL_FACTORS = 0.25, 4
_METHODS = {"amplitude": "escalamiento en amplitud", "matching": "ajuste espectral"}


@calculation("dynamics.record_suite", "Registros para el análisis tiempo-historia")
def record_suite(
    s: Sheet,
    *,
    code: IsolationCode,
    method: Annotated[str, Choice("Método", _METHODS)],
    TM_upper: Annotated[Var, Quantity("T_M,sup", PERIOD, "Período efectivo con el límite superior", at_least=0.1)],
    TM_lower: Annotated[Var, Quantity("T_M,inf", PERIOD, "Período efectivo con el límite inferior")],
    target: Annotated[list[Ordinate], Rows("Espectro objetivo", Ordinate)],
    pairs: PairRows | None = None,
    synthetic: Annotated[Synthetic | None, Group("Registros sintéticos", Synthetic)] = None,
    adjust: Annotated[bool, Flag("Se ajustan los registros al espectro", default=True)],
    secondary: Annotated[
        Var | None, Quantity("r_2", NUMBER, "Fracción del objetivo en la segunda componente", at_most=1)
    ] = None,
    baseline: Baseline | None = None,
    cut_below: CutBelow | None = None,
    cut_above: CutAbove | None = None,
) -> None:
    """Scales or matches pairs of records to the maximum earthquake, and checks them. `adjust: false` only checks."""
    rules, matching = RULES[code], method == "matching"
    if TM_lower < TM_upper:
        refuse(TM_lower, "the lower bound is the softer, so its period may not be shorter than TM_upper")
    if not pairs and not synthetic:
        refuse("pairs", "missing; give pairs of records, synthetic ones, or both")
    if synthetic and not adjust:
        refuse("adjust", "synthetic records are made to fit the target, so it cannot be false")
    if secondary and not (matching and adjust):
        refuse(secondary, "it is used only in matching records")
    clause = rules.matching if matching else rules.amplitude
    start = s.step("T_start", "T_a", (0.2 if matching else 0.75) * TM_upper, PERIOD, "Inicio del intervalo", clause)
    end = s.step("T_end", "T_b", 1.25 * TM_lower, PERIOD, "Fin del intervalo", clause)
    aim = Target.of(target, start, end)

    treatment = Treatment(baseline, cut_below, cut_above)
    originals = [replace(pair, x=treatment(pair.x), y=treatment(pair.y)) for pair in read_pairs(s, pairs or [])]
    if pairs:
        source_table(s, pairs, originals)
        treatment.describe(s)
    suite = matched_pairs(originals, aim, start, end) if matching and adjust else originals
    if synthetic:
        suite = suite + synthetic_pairs(synthetic, aim, start, end)
        text = (
            "Los registros sintéticos son ruido aleatorio (semilla {seed}), modulado y ajustado al espectro objetivo."
        )
        s.note(Prose(text, seed=int(synthetic.seed.value)))
        s.warn("Se usan registros sintéticos, que la norma solo admite cuando faltan registros reales apropiados.")
    n = s.step("n", "n", len(suite), NUMBER, COUNT)
    s.check(n >= Const(FEWEST_RECORDS), COUNT, rules.count, detailing=True)

    periods = aim.checked(start.value, end.value)
    wanted, spectra = aim.at(periods), spectra_of(suite, periods)
    as_given: tuple[Array, list[Column]] = np.ones((len(suite), 2)), []
    factors, shown = _factors(s, suite, spectra, wanted, matching, secondary) if adjust else as_given
    spectra = spectra * factors[:, :, None]
    suite = [
        replace(
            pair, x=pair.x.times(fx), y=pair.y.times(fy), directional=matching and min(both[1] / wanted) < PRINCIPAL
        )
        for pair, (fx, fy), both in zip(suite, factors, spectra, strict=True)
    ]
    s.output("motions", tuple(map(Motion.of, suite)))
    pair_table(s, "Registros que se usan en el análisis", suite, *shown)
    first = {"Para el análisis": suite[0].x} | ({"Original": originals[0].x} if originals and adjust else {})
    s.figure(lambda: trace_plot(f"Primera componente de {suite[0].label}", first))

    if matching:
        _check_each(s, suite, periods, spectra[:, 0], wanted, clause)
        s.figure(lambda: _plot(suite, aim, start, end, principal=True))
    _check_mean(s, suite, periods, spectra, wanted, clause if rules.mean_when_matched or not matching else None)
    s.figure(lambda: _plot(suite, aim, start, end, principal=False))
    s.not_checked("Selección de los registros", "magnitud, distancia, mecanismo y suelo; efectos de falla cercana")


def _factors(
    s: Sheet, suite: Sequence[Pair], spectra: Array, wanted: Array, matching: bool, secondary: Var | None
) -> tuple[Array, list[Column]]:
    """By pair and component, and as columns."""
    if matching:
        share = secondary or Var("r_2", SECONDARY, NUMBER, typed=True)
        text = (
            "Cada componente se ajusta al espectro objetivo con 5 % de amortiguamiento, en frecuencia y luego con "
            "ondículas. Después se escala para que, en todo el intervalo, la primera alcance $0.90$ veces el objetivo "
            "y la segunda, {share} veces"
            + ("." if secondary else ", con lo que el espectro SRSS del par cubre el objetivo.")
        )
        s.note(Prose(text, share=share))
        factors = rounded_up(np.array([PRINCIPAL, share.value]) * (wanted / spectra).max(axis=2))
        return factors, [
            column(listed(s, f"scale_{a}", f"f_{n + 1}", factors[:, n], NUMBER)) for n, a in enumerate("xy")
        ]
    s.note(
        "Las dos componentes de cada par llevan un mismo factor: el que acerca su espectro SRSS al objetivo, elevado "
        "en igual proporción para todos los pares hasta que el promedio lo cubre."
    )
    factors = amplitude_factors(np.hypot(spectra[:, 0], spectra[:, 1]), wanted)
    low, high = _USUAL_FACTORS
    if unusual := [pair.label for pair, factor in zip(suite, factors, strict=True) if not low <= factor <= high]:
        text = "El factor de escala sale del intervalo usual, de $0.25$ a $4$, en {names}."
        s.warn(Prose(text, names=listing(unusual)))
    return np.column_stack([factors, factors]), [column(listed(s, "scale", "f", factors, NUMBER))]


def _check_each(s: Sheet, suite: Sequence[Pair], periods: Array, spectra: Array, wanted: Array, clause: Clause) -> None:
    s.heading("Primera componente de cada par")
    worst = (spectra / wanted).argmin(axis=1)
    T = listed(s, "T_match", "T", periods[worst], PERIOD)
    Sa = listed(s, "Sa_match", "S_a", spectra[range(len(suite)), worst], ORDINATE)
    goal = listed(s, "Sa_match_target", "S_obj", wanted[worst], ORDINATE)
    formulas = [one / other for one, other in zip(Sa, goal, strict=True)]
    ratios = s.series("match_ratio", "ρ", formulas, NUMBER, "Razón entre el espectro del registro y el objetivo")
    s.table(
        "Ordenada más desfavorable de cada registro",
        Column("Registro", [pair.label for pair in suite]),
        column(T),
        column(Sa, Prose("$S_a$ (g)")),
        column(goal, Prose("$S_obj$ (g)")),
        column(ratios),
        Column("Resultado", [Status("pass" if ratio >= PRINCIPAL else "fail") for ratio in ratios]),
    )
    least = s.step("match_ratio_min", "ρ_mín", minimum(*ratios), NUMBER, "Razón menor")
    s.check(least >= Const(PRINCIPAL), MATCH, clause, detailing=True)


def _check_mean(
    s: Sheet, suite: Sequence[Pair], periods: Array, spectra: Array, wanted: Array, clause: Clause | None
) -> None:
    """Without a clause, the code does not ask for it, and a shortfall is only a warning."""
    s.heading("Promedio de los espectros SRSS")
    worst = int((np.hypot(spectra[:, 0], spectra[:, 1]).mean(axis=0) / wanted).argmin())
    basis = f"donde el promedio queda más bajo respecto al objetivo, entre {len(periods)} períodos del intervalo"
    T = s.solved("T_critical", "T", periods[worst], PERIOD, "Período más desfavorable", basis=basis)
    x, y = (listed(s, f"Sa_{axis}", f"S_a{n + 1}", spectra[:, n, worst], ORDINATE) for n, axis in enumerate("xy"))
    formulas = [sqrt(one**2 + other**2) for one, other in zip(x, y, strict=True)]
    srss = s.series("SRSS", "S_par", formulas, ORDINATE, "Ordenada SRSS del par, en g")
    s.table(
        Prose("Ordenadas espectrales en {T}, en g", T=T),
        Column("Registro", [pair.label for pair in suite]),
        *map(column, (x, y, srss)),
    )
    mean = s.step("SRSS_mean", "S_prom", total(srss) / len(srss), ORDINATE, "Ordenada SRSS promedio, en g")
    basis = "interpolada en ese período"
    goal = s.solved("Sa_target", "S_obj", wanted[worst], ORDINATE, "Ordenada del espectro objetivo, en g", basis=basis)
    if clause:
        s.check(mean >= goal, MEAN, clause, detailing=True)
    elif mean < goal:
        s.warn(Prose("El promedio de los espectros SRSS queda bajo el objetivo en {T}.", T=T))
    else:
        s.finding(MEAN, "cubre el objetivo en todo el intervalo", when=mean >= goal)


def _plot(suite: Sequence[Pair], aim: Target, start: Var, end: Var, principal: bool) -> Plot:
    periods = period_grid(max(0.04, aim.periods[0]), min(1.3 * end.value, aim.periods[-1]), 0.015)
    periods = np.union1d(periods, aim.periods[(periods[0] < aim.periods) & (aim.periods < periods[-1])])
    spectra, wanted = spectra_of(suite, periods), aim.at(periods)
    each = spectra[:, 0] if principal else np.hypot(spectra[:, 0], spectra[:, 1])
    T, top = periods.tolist(), float(max(each.max(), wanted.max()))
    curves = (
        Curve("Promedio", T, each.mean(axis=0).tolist()),
        Curve("Mayor y menor", [*T, np.nan, *T], [*each.max(axis=0), np.nan, *each.min(axis=0)], "dashed"),
        Curve(
            "90 % del objetivo" if principal else "Objetivo",
            T,
            (wanted * (PRINCIPAL if principal else 1)).tolist(),
            "limit",
        ),
        Curve("Intervalo", [start.value] * 2 + [np.nan] + [end.value] * 2, [0, top, np.nan, 0, top], "dashed"),
    )
    made = sum(pair.synthetic for pair in suite)
    of = "los registros" + (" sintéticos" if made == len(suite) else ", con los sintéticos," if made else "")
    caption = f"Espectros {'de la primera componente' if principal else 'SRSS'} de {of} frente al objetivo"
    return Plot(caption, Axis("Período", PERIOD), Axis(Prose("$S_a$ (g)"), ORDINATE), curves, tall=True)
