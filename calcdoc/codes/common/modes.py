"""A modal analysis: its table, the mass that it gathers and each direction's period."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Annotated

from calcdoc.sheet import Clause, Const, Count, Prose, Quantity, Row, Sheet, Var, column, refuse, total
from calcdoc.sheet.kinds import NUMBER, PERCENT, PERIOD


@dataclass(frozen=True, kw_only=True, eq=False)
class Mode(Row):
    mode: Annotated[Var | None, Count("n", "Número del modo")] = None
    T: Annotated[Var, Quantity("T", PERIOD, "Período")]
    mass_x: Annotated[Var, Quantity("m_x", PERCENT, "Masa participante en X", sign="nonnegative", at_most=1)]
    mass_y: Annotated[Var, Quantity("m_y", PERCENT, "Masa participante en Y", sign="nonnegative", at_most=1)]


def check_modal_mass(s: Sheet, modes: Sequence[Mode], clause: Clause) -> dict[str, Var]:
    """Checks 90 % of the mass, and returns what each axis gathers. Outputs `T_x`, `T_y`, `mass_x` and `mass_y`."""
    masses = {"x": [mode.mass_x for mode in modes], "y": [mode.mass_y for mode in modes]}
    running = {axis: list(accumulate(mass.value for mass in masses[axis])) for axis in masses}
    s.table(
        "Períodos y masas participantes",
        column([mode.mode or Var("n", n, NUMBER) for n, mode in enumerate(modes, 1)], "Modo"),
        column([mode.T for mode in modes]),
        *(column(masses[axis]) for axis in masses),
        *(column([Var("", m, PERCENT) for m in running[axis]], Prose(f"Σ$m_{axis}$")) for axis in masses),
    )
    gathered = {}
    for axis, shares in masses.items():
        if running[axis][-1] > 1.01:
            refuse(
                shares[-1],
                "the modes add up to more than the whole mass: give each mode's own share, not the running sum",
            )
        name = axis.upper()
        dominant = max(range(len(modes)), key=lambda row: shares[row].value)
        s.step(
            f"T_{axis}",
            f"T_{axis}",
            modes[dominant].T,
            PERIOD,
            f"Período fundamental en {name}",
            basis="el del modo con más masa",
        )
        description = f"Masa que reúnen los modos en {name}"
        gathered[axis] = s.step(f"mass_{axis}", f"m_{axis}", total(shares), PERCENT, description)
        s.check(gathered[axis] >= Const(90, PERCENT.mks), "Masa participante", clause, detailing=True)
    return gathered
