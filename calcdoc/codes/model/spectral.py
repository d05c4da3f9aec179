from functools import partial
from typing import Annotated

import numpy as np

from calcdoc.mechanics.building import Array
from calcdoc.mechanics.building_modes import Modes, correlation, cqc, weighted_sum
from calcdoc.mechanics.building_response import Response, respond
from calcdoc.mechanics.signals import GRAVITY
from calcdoc.sheet import (
    Choice,
    Clause,
    Column,
    Flag,
    Many,
    Prose,
    Quantity,
    Sheet,
    Var,
    calculation,
    column,
    sqrt,
    total,
)
from calcdoc.sheet.kinds import FORCE, NUMBER, ORDINATE, PERCENT, PERIOD, Kind

from .assembly import assemble, listed
from .description import state_model
from .inputs import AXES, Describe, Eccentricity, FlexureFactor, Frames, ShearFactor, Storeys, Tabulate, Walls
from .modes import CENTRED, SHIFTS, all_modes, mass_shares, total_weight
from .ordinates import ordinates
from .results import report, storey_stiffness
from .rules import RULES, Directions, SeismicCode, state_directions, warn_of_model

Combination = Annotated[
    str,
    Choice("Combinación de los modos", {"cqc": "cuadrática completa (CQC)", "weighted": "suma ponderada"}, "cqc"),
]
Damping = Annotated[Var, Quantity("β", PERCENT, "Amortiguamiento", at_least=0.005, at_most=0.3, default="5 %")]


def _spectrum(axis: str) -> Many:
    ordinate = Quantity("S_a", ORDINATE, "Pseudoaceleración, en fracción de g", at_most=10)
    return Many(f"Ordenadas del espectro en {axis.upper()}", ordinate)


def _scale(axis: str) -> Quantity:
    return Quantity(f"f_{axis}", NUMBER, f"Factor de escala en {axis.upper()}", at_least=1)


@calculation("model.spectral", "Análisis modal espectral del modelo")
def spectral(
    s: Sheet,
    *,
    storeys: Storeys,
    walls: Walls | None = None,
    frames: Frames | None = None,
    flexure_factor: FlexureFactor,
    shear_factor: ShearFactor,
    Sa_x: Annotated[list[Var], _spectrum("x")],
    Sa_y: Annotated[list[Var], _spectrum("y")],
    periods: Annotated[list[Var] | None, Many("Períodos", Quantity("T", PERIOD, "Período", sign="nonnegative"))] = None,
    eccentricity: Eccentricity,
    combination: Combination,
    damping: Damping,
    directions: Directions,
    scale_x: Annotated[Var | None, _scale("x")] = None,
    scale_y: Annotated[Var | None, _scale("y")] = None,
    scale_displacements: Annotated[bool | None, Flag("La escala afecta a los desplazamientos")] = None,
    code: SeismicCode = None,
    describe: Describe = None,
    tabulate: Tabulate = None,
) -> None:
    """Response-spectrum analysis with all the modes, and the masses centred and shifted both ways.

    Sa_x and Sa_y hold the ordinate at each of the `periods` of model.modes or, with `periods`, a table to interpolate.
    V_base_x and V_base_y, for a code's scaling, are unscaled and the least among the positions of the masses.
    """
    model = assemble(storeys, walls, frames, flexure_factor, shear_factor)
    found = all_modes(model, eccentricity)
    spectra = [ordinates(found, f"Sa_{axis}", Sa, periods) for axis, Sa in zip(AXES, (Sa_x, Sa_y), strict=True)]
    state_model(s, model, describe)
    warn_of_model(s, code, model, eccentricity)

    s.heading("Método")
    clause = RULES[code].cqc if combination == "cqc" else RULES[code].weighted
    _state_method(s, code, clause, eccentricity, 3 * len(storeys), periods is not None)
    state_directions(s, code, directions, static=False)
    W = total_weight(s, model)

    cases: list[list[Response]] = []
    centred = []
    for n, (axis, scale) in enumerate(zip(AXES, (scale_x, scale_y), strict=True)):
        responses = {}
        for key, modes in found.items():
            if SHIFTS[key][0] == n or not SHIFTS[key][1]:
                rule = (
                    partial(cqc, rho=correlation(modes.omega, damping.value)) if combination == "cqc" else weighted_sum
                )
                responses[key] = respond(model.building, modes.peak_motion(n, GRAVITY * spectra[n][key]), rule)

        s.heading(f"Cortante basal en {axis.upper()}")
        shears = {key: Var("V", float(one.storey_shear[n, 0]), FORCE) for key, one in responses.items()}
        s.output(f"V_positions_{axis}", tuple(shears.values()))
        least = min(shears, key=lambda key: float(f"{shears[key].value:.9g}"))
        if len(shears) > 1:
            s.table(
                f"Cortante basal en {axis.upper()} según la posición de las masas",
                Column("Masas", [SHIFTS[key][2] for key in shears]),
                column(list(shears.values())),
                note="Se desarrolla el menor, que se compara con el cortante mínimo. Los períodos que siguen son los "
                "de esa posición de las masas.",
                marked=list(shears).index(least),
            )
        V = _base_shear(s, n, found[least], spectra[n][least], W, damping if combination == "cqc" else None, clause)
        s.output(f"V_modal_{axis}", (V, *listed("V", responses[least].storey_shear[n], FORCE)[1:]))
        centred.append(responses[CENTRED])
        if scale:
            basis = "afecta a todos los resultados que siguen" + (
                "" if scale_displacements else ", salvo desplazamientos y derivas"
            )
            s.step(f"V_scaled_{axis}", f"V_esc,{axis}", scale * V, FORCE, "Cortante basal escalado", basis=basis)
        factor = scale.value if scale else 1
        cases.append([one.scaled(factor, factor if scale_displacements else 1) for one in responses.values()])
    report(s, model, cases, directions, tabulate, static=False)
    storey_stiffness(s, model, centred)


def _state_method(
    s: Sheet, code: str | None, clause: Clause | None, eccentricity: Var, count: int, interpolated: bool
) -> None:
    if interpolated:
        s.note("La ordenada de cada modo se interpola linealmente en la tabla del espectro.")
    each = "cada respuesta, incluidas las derivas, se calcula modo a modo y luego se combina"
    s.finding("Modos", f"se toman los {count} del modelo; {each}", clause)
    if eccentricity.value:
        conclusion = Prose(
            "las masas se desplazan, a uno y otro lado, el {e} de la dimensión perpendicular al sismo; cada respuesta "
            "es la mayor de esos dos modelos y del modelo sin desplazar",
            e=eccentricity,
        )
        s.finding("Excentricidad accidental", conclusion, RULES[code].modal_torsion)


def _base_shear(s: Sheet, n: int, modes: Modes, Sa: Array, W: Var, damping: Var | None, clause: Clause | None) -> Var:
    """From the effective weights, whereas the solver's comes from the elements' shears. `damping` selects CQC."""
    axis, shares = AXES[n], mass_shares(modes)[n]
    rows = np.flatnonzero(shares)

    def of_modes(symbol: str, values: Array, kind: Kind) -> list[Var]:
        return [Var(symbol, float(values[row]), kind, index=i) for i, row in enumerate(rows, 1)]

    T, m = of_modes("T", modes.periods, PERIOD), of_modes(f"m_{axis}", shares, PERCENT)
    accelerations = of_modes("S_a", Sa, ORDINATE)
    weights = s.series(f"W_effective_{axis}", "W_ef", [share * W for share in m], FORCE, "Peso efectivo de un modo")
    formulas = [ordinate * weight for ordinate, weight in zip(accelerations, weights, strict=True)]
    V = s.series(f"V_mode_{axis}", "V", formulas, FORCE, "Cortante basal de un modo")
    columns = [column(T), column(m), column(weights), column(accelerations, Prose("$S_a$ (g)")), column(V)]
    note: Prose | str = ""
    if damping:
        rho = correlation(modes.omega[rows], damping.value)
        shears = np.array([one.value for one in V])
        if len(rows) > 1:
            _correlation(s, axis, T, np.triu(rho * np.outer(shears, shears), 1), damping, clause)
        coupled = [Var("V_ρ", value, FORCE, index=i) for i, value in enumerate((rho @ shears).tolist(), 1)]
        columns.append(column(coupled))
        note = Prose("$V_ρ,i$ es la suma, sobre todos los modos $j$, de $ρ_ij$ por $V_j$.")
        formula = sqrt(total([a * b for a, b in zip(V, coupled, strict=True)]))
    else:
        formula = 0.25 * total(V) + 0.75 * sqrt(total([one**2 for one in V]))
    s.table(
        f"Cortante basal de los modos que mueven masa en {axis.upper()}",
        Column(Prose("$i$"), [str(i) for i in range(1, len(rows) + 1)]),
        *([Column("Modo", [str(row + 1) for row in rows])] if len(rows) < len(shares) else []),
        *columns,
        note=note,
    )
    return s.step(f"V_base_{axis}", f"V_{axis}", formula, FORCE, "Cortante basal combinado, sin escalar", clause)


def _correlation(s: Sheet, axis: str, T: list[Var], terms: Array, beta: Var, clause: Clause | None) -> None:
    """Works the pair of modes whose cross term is the largest."""
    i, j = divmod(int(terms.argmax()), len(T))
    basis = "los dos modos cuyo término cruzado es mayor"
    ratio = s.step(f"lambda_{axis}", "λ", T[j] / T[i], NUMBER, "Razón entre dos períodos", basis=basis)
    formula = 8 * beta**2 * (1 + ratio) * ratio**1.5 / ((1 - ratio**2) ** 2 + 4 * beta**2 * ratio * (1 + ratio) ** 2)
    s.step(f"rho_{axis}", f"ρ_{i + 1},{j + 1}", formula, NUMBER, "Coeficiente de correlación", clause)
