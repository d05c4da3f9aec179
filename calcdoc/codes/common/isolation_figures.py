"""Hysteresis loops, and the maximum earthquake's spectrum."""

from collections.abc import Mapping, Sequence

from calcdoc.mechanics.isolation import Loop, hysteresis, interpolate
from calcdoc.sheet import Prose, Record, Var, Words
from calcdoc.sheet.figures import Axis, Curve, Mark, Plot
from calcdoc.sheet.kinds import FORCE, ORDINATE, PERIOD, SIZE

from .isolation import Device, Spectrum, State
from .isolation_rules import BOUNDS

LOOP, SPECTRUM = "loop", "spectrum"  # keys of figures


def loop_curve(label: Words, loops: Sequence[Loop], D: float, dashed: bool = False) -> Curve:
    return Curve(label, *hysteresis(loops, D), "dashed" if dashed else "line")


def loop_plot(caption: Words, *curves: Curve) -> Plot:
    return Plot(caption, Axis("Desplazamiento", SIZE), Axis("Fuerza", FORCE), curves)


def _secant(label: Words, kM: Var, DM: Var, dashed: bool) -> Curve:
    D, F = DM.value, kM.value * DM.value
    return Curve(label, [-D, D], [-F, F], "dashed" if dashed else "line")


def system_plot(devices: Sequence[Device], state: State) -> Plot:
    return loop_plot(
        Prose("Lazo histerético del sistema de aisladores hasta $D_M$ = {DM}", DM=state.DM),
        loop_curve("Lazo del sistema", [device.loop for device in devices], state.DM.value),
        _secant(Prose("Rigidez efectiva $k_M$"), state.kM, state.DM, dashed=True),
    )


def bounds_plot(records: Mapping[str, Record], subject: str = "del sistema de aisladores") -> Plot:
    """The loops of `lower`, `nominal` and `upper`, or of some of them, each up to its own DM.

    The records are those of a code's `isolation`, or of one device. A system given by kM shows only that line.
    """
    curves = []
    for bound in (bound for bound in BOUNDS if bound in records):
        record, label, dashed = records[bound], BOUNDS[bound].capitalize(), bound == "nominal"
        if "device_count" in record.values:
            columns = (record.vars(f"device_{name}") for name in ("count", "Qd", "kd", "Dy"))
            loops = [Device(*row).loop for row in zip(*columns, strict=True)]
        elif "Qd" in record.values:
            Dy = record.var("Dy").value if "Dy" in record.values else 0.0
            loops = [Loop(record.var("Qd").value, record.var("kd").value, Dy)]
        else:
            curves.append(_secant(label, record.var("kM"), record.var("DM"), dashed))
            continue
        curves.append(loop_curve(label, loops, record.var("DM").value, dashed))
    return loop_plot(f"Lazos histeréticos {subject}, con sus límites de propiedades", *curves)


def spectrum_plot(spectrum: Spectrum, marked: Sequence[Var | None], longest: float = 0) -> Plot:
    """A period at which the spectrum is not known goes unmarked."""
    periods = [T for T in marked if T]
    x, y = spectrum.plotted(max([longest, *(T.value for T in periods)]))
    marks = tuple(
        Mark(Prose(f"${T.symbol}$ = {{T}}", T=T), T.value, interpolate(list(zip(x, y, strict=True)), T.value))
        for T in periods
        if x[0] <= T.value <= x[-1]
    )
    caption = "Espectro del sismo máximo considerado"
    if marks:
        caption += ", con los períodos del edificio" if len(marks) > 1 else ", con el período del edificio"
    curve = Curve("5 % de amortiguamiento", x, y)
    return Plot(caption, Axis("Período", PERIOD), Axis("Pseudoaceleración (g)", ORDINATE), (curve,), marks)
