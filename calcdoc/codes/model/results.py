"""The results that the static and the spectral analysis share, by direction."""

from collections.abc import Sequence
from typing import cast

import numpy as np

from calcdoc.codes.common.storeys import storey_column, storey_names
from calcdoc.mechanics.building_response import Response, envelope, most_twisted, with_orthogonal
from calcdoc.sheet import Column, Prose, Record, Sheet, Var, column, maximum
from calcdoc.sheet.kinds import FORCE, MOMENT, NUMBER, SIZE, STIFFNESS

from .assembly import Model, listed, without_noise
from .drawings import storey_shears
from .inputs import AXES

ByStorey = tuple[Var, ...]


def by_element(record: Record, output: str) -> dict[str, ByStorey]:
    """An output such as `wall_V_x` or `frame_V_y`, by name, each from the first storey to the element's top."""
    names = cast(tuple[str, ...], record.values[f"{output.partition('_')[0]}_names"])
    return dict(zip(names, cast(tuple[ByStorey, ...], record.values[output]), strict=True))


def storey_stiffness(s: Sheet, model: Model, centred: Sequence[Response]) -> None:
    """Shear and drift of one and the same case, which their envelopes are not."""
    s.heading("Rigidez de los entrepisos")
    columns: list[Column] = []
    for n, (axis, response) in enumerate(zip(AXES, centred, strict=True)):
        shears = listed(f"V_{axis}", np.abs(response.storey_shear[n]), FORCE)
        drifts = listed(f"δ_{axis}", np.abs(response.drift[n]), NUMBER)
        formulas = [V / (drift * floor.h) for V, drift, floor in zip(shears, drifts, model.storeys, strict=True)]
        K = s.series(f"stiffness_{axis}", f"K_{axis}", formulas, STIFFNESS, f"Rigidez lateral en {axis.upper()}")
        columns += map(column, (shears, drifts, K))
    note = "En el centro de masa, sin excentricidad accidental, sin escalar y con cada sismo por separado."
    s.table("Rigidez de los entrepisos del modelo", storey_column(model.storeys), *columns, note=note)


def report(
    s: Sheet,
    model: Model,
    cases: Sequence[Sequence[Response]],
    directions: str,
    tabulate: str | None,
    *,
    static: bool,
) -> None:
    """`cases` holds, for each axis of the earthquake, its response with the masses in each position."""
    peaks, shears = [], {}
    for n, axis in enumerate(AXES):
        combined = cases[n]
        if directions != "alone":
            combined = with_orthogonal(cases[n], cases[1 - n], srss=directions == "srss", signed=static)
        peaks.append(envelope(combined))
        s.heading(f"Respuesta al sismo en {axis.upper()}")
        shears[axis] = _storeys(s, model, n, peaks[n])
        _torsion(s, model, n, peaks[n], combined)
    s.figure(lambda: storey_shears(model, shears), key="shears")
    _elements(s, model, peaks, tabulate or "base")


def _storeys(s: Sheet, model: Model, n: int, peak: Response) -> ByStorey:
    axis = AXES[n]
    values = [
        s.output(f"{name}_{axis}", listed(symbol, found, kind))
        for name, symbol, found, kind in (
            ("V_storey", "V", peak.storey_shear[n], FORCE),
            ("displacement", "u_CM", peak.displacement[n], SIZE),
            ("displacement_max", "u_máx", peak.edge_displacement[n].max(axis=0), SIZE),
            ("drift", "δ_CM", peak.drift[n], NUMBER),
        )
    ]
    s.table(
        f"Cortantes, desplazamientos y derivas elásticas en {axis.upper()}",
        storey_column(model.storeys),
        *map(column, values),
        note=Prose("Valores máximos de todos los casos. CM es el centro de masa; $u_máx$ ocurre en un borde."),
    )
    return values[0]


def _torsion(s: Sheet, model: Model, n: int, peak: Response, cases: Sequence[Response]) -> None:
    axis, across = AXES[n], AXES[1 - n]
    low, high = (
        listed(symbol, one, NUMBER) for symbol, one in zip(("δ_a", "δ_b"), most_twisted(cases, n), strict=True)
    )
    formulas = [
        maximum(a, b) / ((a + b) / 2) if a > 0 and b > 0 else maximum(abs(a), abs(b)) / (abs(a + b) / 2)
        for a, b in zip(low, high, strict=True)
    ]
    ratios = s.series(f"torsion_ratio_{axis}", "r_t", formulas, NUMBER, "Deriva de borde respecto del promedio")
    largest = s.output(f"drift_max_{axis}", listed("δ_máx", peak.edge_drift[n].max(axis=0), NUMBER))
    # Two cases may give the largest drift and the largest ratio; this pair keeps both.
    formulas = [drift / ratio for drift, ratio in zip(largest, ratios, strict=True)]
    means = s.series(f"drift_avg_{axis}", "δ_prom", formulas, NUMBER, "Deriva promedio que corresponde a la máxima")
    s.table(
        f"Derivas elásticas en {axis.upper()} de los bordes de la planta",
        storey_column(model.storeys),
        *map(column, (low, high, ratios, largest, means)),
        note=Prose(
            f"$δ_a$ y $δ_b$ son las de los bordes de menor y de mayor ${across}$, en el caso de mayor $r_t$; $δ_máx$ "
            "es la mayor de todos los casos."
        ),
        marked=max(range(len(ratios)), key=lambda row: ratios[row].value),
    )


def _elements(s: Sheet, model: Model, peaks: Sequence[Response], tabulate: str) -> None:
    count, reaches, levels = len(model.walls), model.reaches, storey_names(model.storeys)
    names = [element.name for element in model.elements]
    forces = {
        "V": (FORCE, without_noise(np.array([peak.shear for peak in peaks]))),
        "M": (MOMENT, without_noise(np.array([peak.moment for peak in peaks]))),
    }
    if tabulate != "none":
        s.heading("Fuerzas en los elementos")
    for prefix, header, rows, symbols, caption in (
        ("wall", "Muro", range(count), "VM", "Cortante y momento de los muros al pie"),
        ("frame", "Pórtico", range(count, len(names)), "V", "Cortante de los pórticos"),
    ):
        s.output(f"{prefix}_names", tuple(names[row] for row in rows))
        shown = [(row, storey) for row in rows for storey in range(reaches[row] if tabulate == "all" else 1)]
        columns = [Column(header, [names[row] for row, _ in shown])]
        columns += [Column("Piso", [levels[storey] for _, storey in shown])] if tabulate == "all" else []
        for n, axis in enumerate(AXES):
            for symbol in symbols:
                kind, found = forces[symbol]
                values = {row: listed(f"{symbol}_s{axis}", found[n, row, : reaches[row]], kind) for row in rows}
                s.output(f"{prefix}_{symbol}_{axis}", tuple(values.values()))
                columns.append(column([values[row][storey] for row, storey in shown]))
        if rows and tabulate != "none":
            where = "de cada piso" if tabulate == "all" else "del primer piso"
            note = "Valores absolutos, en el plano del elemento. El subíndice indica la dirección del sismo."
            s.table(f"{caption} {where}", *columns, note=note)
