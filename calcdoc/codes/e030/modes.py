from typing import Annotated

from calcdoc.codes.common.modes import Mode, check_modal_mass
from calcdoc.sheet import Const, Prose, Rows, Sheet, calculation, listing
from calcdoc.sheet.kinds import NUMBER, PERCENT

from . import E030, Edition, cite

_LEAST_SHARE = 0.5  # %; the code does not define "predominant", and a torsional mode must not pass for one


@calculation("e030.modes", "Modos de vibración")
def modal_mass(s: Sheet, *, edition: Edition, modes: Annotated[list[Mode], Rows("Modos", Mode)]) -> None:
    """Whether the modes gather 90 % of the mass and hold three predominant ones, and each direction's period."""
    clause, least = cite(edition, "29.1.2", "40.2"), Const(_LEAST_SHARE, PERCENT.mks)
    gathered = check_modal_mass(s, modes, clause)
    for axis in "xy":
        numbers = []
        for row, mode in enumerate(modes, 1):
            along, across = (mode.mass_x, mode.mass_y) if axis == "x" else (mode.mass_y, mode.mass_x)
            if along >= least and along >= across:
                numbers.append(str(int(mode.mode.value) if mode.mode else row))
        basis = Prose(
            f"los que mueven al menos ${_LEAST_SHARE}$ % de la masa, y no menos que en la otra dirección: {{modes}}",
            modes=listing(numbers) or "ninguno",
        )
        description = f"Modos predominantes en {axis.upper()}"
        count = s.step(f"n_{axis}", f"n_{axis}", len(numbers), NUMBER, description, E030[edition].choice(), basis=basis)
        exhausted = gathered[axis] > Const(100 - _LEAST_SHARE, PERCENT.mks)
        if len(numbers) < 3 and exhausted:
            conclusion = "la estructura no tiene más, pues los considerados agotan su masa"
            s.finding(description, conclusion, E030[edition].choice(), when=exhausted)
        else:
            s.check(count >= 3, "Modos predominantes", clause, detailing=True)
