from typing import Annotated

from calcdoc.codes.common.modes import Mode, check_modal_mass
from calcdoc.sheet import Const, Rows, Sheet, calculation
from calcdoc.sheet.kinds import PERCENT

from . import NTC, Edition


@calculation("ntc.modes", "Modos de vibrar")
def modal_mass(s: Sheet, *, edition: Edition, modes: Annotated[list[Mode], Rows("Modos", Mode)]) -> None:
    """Whether the modes gather 90 % of the mass (95 % in 2023; both recalled), and each direction's period."""
    clause = NTC[edition].recalled()
    gathered = check_modal_mass(s, modes, clause)
    if edition == 2023:
        for axis, mass in gathered.items():
            remark = f"Dirección {axis.upper()}; la edición 2023 pide más que la anterior"
            s.check(mass >= Const(95, PERCENT.mks), "Masa participante", clause, detailing=True, remark=remark)
