from typing import Annotated

from calcdoc.sheet import Quantity, Sheet, Var, calculation, maximum
from calcdoc.sheet.kinds import FORCE, ORDINATE

from . import NTC, Edition
from .scaling import Overstrength, least_coefficient
from .site import SitePeriod


@calculation("ntc.fixed_base_shear", "Cortante con base fija y el periodo aislado")
def fixed_base_shear(
    s: Sheet,
    *,
    edition: Edition,
    Sa: Annotated[Var, Quantity("S_a", ORDINATE, "Ordenada de diseño, ya reducida", at_most=5)],
    R: Overstrength,
    Ts: SitePeriod,
    Ws: Annotated[Var, Quantity("W_s", FORCE, "Peso sobre el nivel de base")],
) -> None:
    """The `V_fixed_base` of asce7.isolation, from ntc.spectrum's Sa and R at the isolated period."""
    formula = maximum(Sa, least_coefficient(s, edition, Ts, R)) * Ws
    s.step("V", "V_s,fija", formula, FORCE, "Cortante con base fija", NTC[edition].choice())
