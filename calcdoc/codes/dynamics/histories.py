"""What every time history prints: its energy balance and its figures."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager

import numpy as np

from calcdoc.codes.common.isolation_rules import ENERGY
from calcdoc.codes.common.storeys import Storey, stepped, storey_axis
from calcdoc.mechanics.floors import Mechanism
from calcdoc.mechanics.signals import Array
from calcdoc.mechanics.time_history import MOST_STEPS, History, Response, TooManySteps
from calcdoc.sheet import Const, Prose, Sheet, Var, column, refuse
from calcdoc.sheet.figures import Axis, Curve, Plot
from calcdoc.sheet.kinds import FORCE, ORDINATE, PERCENT, PERIOD, SIZE, Kind

from .ground import TIME, history_curve

_ENERGY_LIMIT = Const(1, PERCENT.mks)
_MOST_POINTS = 6000  # of a loop


@contextmanager
def solvable(isolators: str, storeys: str = "storeys") -> Iterator[None]:
    """Turns the solver's refusals into those of the inputs so named."""
    try:
        yield
    except Mechanism:
        refuse(storeys, "the stiffness matrix is singular: a floor is free to slide or turn")
    except TooManySteps:
        reason = f"the record would take more than {MOST_STEPS:,} steps: check Dy, rate and W_base, or shorten it"
        refuse(isolators, reason)


def balance_energy(s: Sheet, history: History) -> None:
    """The energies at the end of the record."""
    terms = (
        ("input", "E_I", history.supplied, "Entrada"),
        ("kinetic", "E_K", history.kinetic, "Cinética"),
        ("elastic", "E_S", history.elastic, "Elástica"),
        ("viscous", "E_V", history.viscous, "Viscosa"),
        ("isolators", "E_A", history.isolators, "Aisladores"),
    )
    most = history.supplied.max()
    # What is a millionth of the input would only print as a row of zeros.
    ends = [float(values[-1]) if abs(values[-1]) > 1e-6 * most else 0.0 for _, _, values, _ in terms]
    E = [s.output(f"E_{name}", Var(symbol, end, ENERGY)) for (name, symbol, *_), end in zip(terms, ends, strict=True)]
    s.table(
        "Energías al final del registro",
        *(column([one], Prose(f"{term[3]}, ${one.symbol}$")) for one, term in zip(E, terms, strict=True)),
        note="Corresponden al movimiento relativo al terreno.",
    )
    s.step("E_absorbed", "E_T", E[1] + E[2] + E[3] + E[4], ENERGY, "Energía almacenada y disipada")

    curves = {"Entrada": history.supplied, "Aisladores": history.isolators}
    if history.viscous[-1]:
        curves["Aisladores y viscosa"] = history.isolators + history.viscous
    s.figure(
        lambda: Plot(
            "Balance de energía",
            TIME,
            Axis("Energía", ENERGY),
            tuple(history_curve(name, history.dt, values, n > 0) for n, (name, values) in enumerate(curves.items())),
        )
    )


def require_balance(responses: Sequence[Response], isolators: str) -> None:
    """A refusal and not a check: a sound integration says nothing of the building, so it must not print CUMPLE."""
    if not all(response.energy_error <= _ENERGY_LIMIT.value for response in responses):
        refuse(isolators, "the energy does not balance, so the integration cannot be trusted; check Dy and the weights")


def energy_error(s: Sheet, responses: Sequence[Response]) -> None:
    scope = f" de los {len(responses)} análisis" if len(responses) > 1 else ""
    text = "mayor desbalance en cualquier instante{scope}, respecto a la energía de entrada; paso de {h}"
    basis = Prose(text, scope=scope, h=Var("h", max(response.step for response in responses), PERIOD))
    worst = max(response.energy_error for response in responses)
    error = s.solved("energy_error", "ε_E", worst, PERCENT, "Error del balance de energía", basis=basis)
    s.finding("Precisión de la integración", "la energía se conserva", when=error <= _ENERGY_LIMIT)


def history_figures(s: Sheet, history: History, axes: str, of: str = "") -> None:
    """`axes` is X, or XY."""
    u, F = history.displacement.T, history.force.T
    names = [f"En {axis}" for axis in axes]

    def over_time(caption: str, axis: Axis, values: Array) -> Plot:
        curves = tuple(history_curve(name, history.dt, one) for name, one in zip(names, values, strict=False))
        return Plot(caption + of, TIME, axis, curves)

    moved, shear = Axis("Desplazamiento", SIZE), Axis("Cortante", FORCE)
    s.figure(lambda: over_time("Desplazamiento del nivel de base", moved, u))
    s.figure(lambda: over_time("Cortante en los aisladores", shear, F))
    loops = "Lazos de histéresis del sistema de aislamiento" + of
    s.figure(lambda: Plot(loops, moved, shear, tuple(map(_path, names, u, F))))
    if len(axes) > 1:
        s.figure(lambda: _orbit(u, of))


def _path(label: str, x: Array, y: Array) -> Curve:
    extremes = [pick(one) for one in (x, y) for pick in (np.argmin, np.argmax)]
    kept = np.union1d(np.arange(0, len(x), -(-len(x) // _MOST_POINTS)), extremes)
    return Curve(label, x[kept].tolist(), y[kept].tolist())


def _orbit(u: Array, of: str) -> Plot:
    radius, turn = np.hypot(*u).max(), np.linspace(0, 2 * np.pi, 121)
    circle = Curve(
        "Desplazamiento máximo", (radius * np.cos(turn)).tolist(), (radius * np.sin(turn)).tolist(), "dashed"
    )
    axes = Axis("Desplazamiento en X", SIZE), Axis("Desplazamiento en Y", SIZE)
    return Plot("Órbita del centro de masa del nivel de base" + of, *axes, (_path("Órbita", *u), circle), tall=True)


def storey_profile(
    caption: str, label: str, kind: Kind, storeys: Sequence[Storey], profiles: Mapping[str, Sequence[Var]]
) -> Plot:
    curves = tuple(stepped(name, values, dashed=n > 0) for n, (name, values) in enumerate(profiles.items()))
    return Plot(caption, Axis(label, kind), storey_axis(storeys), curves)


def acceleration_profile(storeys: Sequence[Storey], profiles: Mapping[str, Sequence[Var]]) -> Plot:
    curves = tuple(
        Curve(name, [one.value for one in values], range(len(values)), "dashed" if n else "line")
        for n, (name, values) in enumerate(profiles.items())
    )
    return Plot("Aceleración absoluta de los niveles", Axis("Aceleración (g)", ORDINATE), storey_axis(storeys), curves)


def listed(s: Sheet, name: str, symbol: str, values: Array, kind: Kind, first: int = 1) -> tuple[Var, ...]:
    """A solver's results, one for each row, as an output."""
    return s.output(name, tuple(Var(symbol, float(one), kind, index=n) for n, one in enumerate(values, first)))


def admit_limits(s: Sheet) -> None:
    s.not_checked(
        "Efectos fuera del modelo",
        "componente vertical, volteo, levantamiento, P-delta, calentamiento y topes; la superestructura es elástica",
    )
