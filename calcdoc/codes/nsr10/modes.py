from typing import Annotated

from calcdoc.codes.common.modes import Mode, check_modal_mass
from calcdoc.sheet import Rows, Sheet, calculation

from . import NSR


@calculation("nsr10.modes", "Modos de vibración")
def modal_mass(s: Sheet, *, modes: Annotated[list[Mode], Rows("Modos", Mode)]) -> None:
    """Whether the modes gather 90 % of the mass, and each direction's period: that of its mode with most mass."""
    check_modal_mass(s, modes, NSR.text("A.5.4.2"))
