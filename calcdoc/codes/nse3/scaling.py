from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.storeys import Storey, storey_column
from calcdoc.sheet import Flag, Quantity, Rows, Sheet, Var, calculation, column, maximum
from calcdoc.sheet.kinds import FORCE, NUMBER

from . import NSE3

MODES = "Masa participante"

StaticShear = Annotated[Var, Quantity("V_B", FORCE, "Cortante basal estático")]
ModalShear = Annotated[Var, Quantity("V_1", FORCE, "Cortante basal modal, sin calibrar")]
Regular = Annotated[bool, Flag("Edificio regular")]


@dataclass(frozen=True, kw_only=True, eq=False)
class ModalStorey(Storey):
    V: Annotated[Var, Quantity("V_m", FORCE, "Cortante modal, sin calibrar")]


@calculation("nse3.scaling", "Calibración del cortante basal")
def scaling(
    s: Sheet,
    *,
    V_static: StaticShear,
    V_modal: ModalShear,
    regular: Regular,
    storeys: Annotated[list[ModalStorey] | None, Rows("Niveles", ModalStorey)] = None,
) -> None:
    """The factor that brings a modal analysis up to the static base shear. Regular means in plan and in elevation."""
    V_design = design_shear(s, V_static, V_modal, regular)
    factor = s.step(
        "factor", "f", V_design / V_modal, NUMBER, "Factor de calibración, nunca menor que uno", NSE3.recalled()
    )
    if storeys:
        shears = s.series(
            "V_storey", "V_D", [factor * storey.V for storey in storeys], FORCE, "Cortante de entrepiso calibrado"
        )
        s.table(
            "Cortantes modales y calibrados",
            storey_column(storeys),
            column([storey.V for storey in storeys]),
            column(shears),
        )
    s.not_checked(MODES, "los modos deben reunir el 90 % de la masa en cada dirección")


def design_shear(s: Sheet, V_static: Var, V_modal: Var | None, regular: bool) -> Var:
    row = "edificio regular" if regular else "edificio irregular"
    description = "Fracción del cortante estático que debe alcanzarse"
    fraction = s.step("fraction", "η", 0.85 if regular else 1, NUMBER, description, NSE3.source(), basis=row)
    formula = maximum(fraction * V_static, V_modal) if V_modal else fraction * V_static
    return s.step("V_design", "V_D", formula, FORCE, "Cortante basal de diseño", NSE3.source())
