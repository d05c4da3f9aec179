from typing import Annotated

from calcdoc.sheet import Quantity, Sheet, Var, calculation
from calcdoc.sheet.kinds import FORCE

from . import NSE3
from .scaling import ModalShear, Regular, StaticShear, design_shear

COMPARISON = "Comprobación"


@calculation("nse3.scaled_shear", "Cortante basal del análisis")
def scaled_shear(
    s: Sheet,
    *,
    V_static: StaticShear,
    V_modal: ModalShear | None = None,
    regular: Regular,
    V_scaled: Annotated[Var, Quantity("V_cal", FORCE, "Cortante basal del análisis calibrado")],
) -> None:
    """Whether the analysis that gave the forces and displacements was scaled to the design base shear."""
    V_design = design_shear(s, V_static, V_modal, regular)
    if V_modal:
        s.heading(COMPARISON)  # nse3.scaling shows the steps above
    s.check(V_scaled >= V_design, "Cortante basal del análisis", NSE3.source())
    if not V_modal:
        s.lacks("Factor de calibración", "no se dispone del cortante modal sin calibrar, que no debe reducirse")
