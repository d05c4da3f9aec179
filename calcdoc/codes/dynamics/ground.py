"""From an accelerogram's file, and what the user says of it, to a ground motion in SI."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Any, Self

import numpy as np

from calcdoc.mechanics.signals import GRAVITY, Array, band_pass, correct_baseline, significant_duration
from calcdoc.sheet import Choice, Column, Flag, Name, Prose, Quantity, Sheet, Var, Words, column, refuse
from calcdoc.sheet.accelerogram import ACCELERATION_UNITS, RecordFile
from calcdoc.sheet.errors import Unreadable, folded
from calcdoc.sheet.fields import Place, Scalar
from calcdoc.sheet.figures import Axis, Curve, Plot
from calcdoc.sheet.kinds import NUMBER, ORDINATE, PERIOD
from calcdoc.sheet.prose import joined

TIME = Axis("Tiempo", PERIOD)
_MOST_POINTS = 2400  # of a plotted history
_STRONGEST = 20 * GRAVITY
_VERTICAL = ("v", "z", "ud", "up", "dwn", "down")
_UNITS = {"g": "g", "m/s2": "m/s²", "cm/s2": "cm/s²", "gal": "Gal", "mm/s2": "mm/s²"}


@dataclass(frozen=True, eq=False)
class Components(Scalar):
    """The name of a channel, or one for each of two records. Either way it is read as a list."""

    description: str

    def wanted(self) -> str:
        return "a channel's name, such as NS, or a list of two"

    def parse(self, raw: Any, place: Place) -> list[str]:
        names = raw if isinstance(raw, list | tuple) else [raw]
        if not 1 <= len(names) <= 2:
            raise Unreadable(f"it has {len(names)} names")
        return [Name(self.description).parse(name, place) for name in names]

    def shown(self, value: list[str]) -> str:
        return "; ".join(value)


Component = Annotated[str, Name("Componente")]
RecordUnits = Annotated[str, Choice("Unidad del registro", _UNITS)]
RecordStep = Annotated[Var, Quantity("Δt", PERIOD, "Intervalo del registro", at_least=1e-5, at_most=1)]
Scale = Annotated[Var, Quantity("f", NUMBER, "Factor de escala", default=1)]
Baseline = Annotated[bool, Flag("Corrección de línea base")]
CutBelow = Annotated[Var, Quantity("T_c,1", PERIOD, "Período bajo el cual corta el filtro")]
CutAbove = Annotated[Var, Quantity("T_c,2", PERIOD, "Período sobre el cual corta el filtro")]


@dataclass(frozen=True, eq=False)
class Trace:
    """One component of the ground's acceleration."""

    label: str
    dt: float
    values: Array
    title: str = ""

    @property
    def pga(self) -> float:
        return float(np.abs(self.values).max()) / GRAVITY

    @property
    def duration(self) -> float:
        return self.dt * (len(self.values) - 1)

    def times(self, factor: float) -> Self:
        return replace(self, values=factor * self.values)


def read_trace(
    s: Sheet,
    file: RecordFile,
    component: str | None,
    units: str | None,
    dt: Var | None,
    scale: float = 1,
    *,
    row: str = "",
    component_key: str = "component",
) -> Trace:
    """`row` is the path of the inputs, such as `pairs[2].`, for refusals."""
    names = ", ".join(channel.name for channel in file.channels)
    if component is None and len(file.channels) > 1:
        refuse(row + component_key, f"missing; {file.name} has the channels {names}")
    chosen = [one for one in file.channels if component is None or _key(one.name) == _key(component)]
    if len(chosen) != 1:
        refuse(row + component_key, f"found {str(component)!r}; {file.name} has the channels {names}")
    (channel,) = chosen
    if not (unit := file.unit or units):
        refuse(f"{row}units", f"missing; {file.name} states no unit; wanted one of {', '.join(ACCELERATION_UNITS)}")
    if units and ACCELERATION_UNITS[units] != ACCELERATION_UNITS[unit]:
        refuse(f"{row}units", f"found {units}, but {file.name} says {unit}")
    if not (step := channel.dt or (dt and dt.value)):
        refuse(f"{row}dt", f"missing; {file.name} has no times")
    if dt and abs(dt.value - step) > 1e-3 * step:
        refuse(dt, f"{file.name} says {step:g} s")
    label = file.name if len(file.channels) == 1 else f"{file.name}, {channel.name}"
    values = channel.values * (ACCELERATION_UNITS[unit] * scale)
    if (peak := np.abs(values).max()) > _STRONGEST:
        culprit = "units" if peak / scale > _STRONGEST else "scale"
        refuse(row + culprit, f"{label} would peak at {peak / GRAVITY:.3g} g, which no earthquake does")
    if folded(channel.name) in _VERTICAL:
        s.warn(f"El registro {label} es una componente vertical.")
    return Trace(label, step, values, file.title)


def _key(name: str) -> str:
    return folded(name).lstrip("0")  # 090 is 90


def require_one_step(x: Trace, y: Trace, field: str) -> None:
    if abs(x.dt - y.dt) > 1e-6 * x.dt:
        refuse(field, f"the two components differ in dt: {x.dt:g} s in {x.label} and {y.dt:g} s in {y.label}")


@dataclass(frozen=True)
class Treatment:
    baseline: bool | None
    cut_below: Var | None
    cut_above: Var | None

    def __call__(self, trace: Trace) -> Trace:
        values, corners = trace.values, [cut.value if cut else None for cut in (self.cut_below, self.cut_above)]
        if self.cut_below and self.cut_above and self.cut_above <= self.cut_below:
            refuse(self.cut_above, "it must be longer than cut_below, or the filter passes nothing")
        if self.cut_below and self.cut_below.value < 2 * trace.dt:
            refuse(self.cut_below, f"{trace.label} holds no period under {2 * trace.dt:g} s")
        if any(corners):
            values = band_pass(values, trace.dt, *corners)
        return replace(trace, values=correct_baseline(values) if self.baseline else values)

    def describe(self, s: Sheet) -> None:
        sides = (("menores", self.cut_below), ("mayores", self.cut_above))
        cuts = [Prose(f"{side} que {{T}}", T=cut) for side, cut in sides if cut]
        if cuts:
            text = "Un filtro Butterworth de cuarto orden y fase nula atenúa los períodos {cuts}."
            s.note(Prose(text, cuts=joined(cuts, " y los ")))
        if self.baseline:
            s.note(
                "La línea base se corrige con un polinomio cúbico que anula la velocidad y el desplazamiento finales."
            )


def trace_table(s: Sheet, traces: Sequence[Trace], *first: Column) -> None:
    s.table(
        "Registros de aceleración" if len(traces) > 1 else "Registro de aceleración",
        *first,
        Column("Registro", [trace.label for trace in traces]),
        column([Var("Δt", trace.dt, PERIOD, typed=True) for trace in traces]),
        column([Var("t", trace.duration, PERIOD) for trace in traces], "Duración"),
        column([Var("t_5–95", significant_duration(trace.values, trace.dt), PERIOD) for trace in traces]),
        column([Var("a", trace.pga, ORDINATE) for trace in traces], "PGA (g)"),
        note=Prose(
            "$t_5–95$ es la duración significativa; la aceleración máxima (PGA) incluye el factor de escala. {titles}",
            titles=" ".join(f"{title}." for title in dict.fromkeys(trace.title for trace in traces) if title),
        ),
    )


def history_curve(label: Words, dt: float, values: Array, dashed: bool = False) -> Curve:
    """Thinned to the least and the greatest value of each stretch, so that no peak is lost."""
    stretch = -(-2 * len(values) // _MOST_POINTS)
    rows = np.pad(values, (0, -len(values) % stretch), "edge").reshape(-1, stretch)
    kept = np.unique(np.array([rows.argmin(axis=1), rows.argmax(axis=1)]) + stretch * np.arange(len(rows)))
    return Curve(label, (kept * dt).tolist(), values[kept].tolist(), "dashed" if dashed else "line")


def trace_plot(caption: str, traces: dict[str, Trace]) -> Plot:
    curves = tuple(history_curve(name, trace.dt, trace.values / GRAVITY) for name, trace in traces.items())
    return Plot(caption, TIME, Axis("Aceleración (g)", ORDINATE), curves)
