from typing import Annotated

from calcdoc.codes.nse3 import NSE3
from calcdoc.codes.nse3.systems import Amplification
from calcdoc.sheet import Quantity, Sheet, Var, calculation
from calcdoc.sheet.kinds import SIZE


@calculation("nse79.wall_displacement", "Desplazamiento último del muro")
def wall_displacement(
    s: Sheet,
    *,
    Cd: Amplification,
    displacement: Annotated[Var, Quantity("u", SIZE, "Desplazamiento elástico en lo alto del muro", sign="magnitude")],
) -> None:
    """The delta_u that nse79.wall and nse79.ductility take."""
    s.step("delta_u", "δ_u", Cd * displacement, SIZE, "Desplazamiento último", NSE3.source())
