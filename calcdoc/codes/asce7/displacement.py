from typing import Annotated

from calcdoc.codes.common.isolation_drift import BaseDisplacement
from calcdoc.sheet import Prose, Quantity, Sheet, Var, calculation
from calcdoc.sheet.kinds import SIZE

from . import RULES
from .inputs import Reduction


@calculation("asce7.displacement", "Desplazamiento último de la superestructura aislada")
def displacement(
    s: Sheet,
    *,
    RI: Reduction,
    displacement: Annotated[Var, Quantity("u", SIZE, "Desplazamiento del nivel", sign="any")],
    base_displacement: BaseDisplacement,
) -> None:
    """A level's displacement from the base level, out of an analysis under the reduced forces."""
    formula, basis = RI * abs(displacement - base_displacement), Prose("respecto del nivel de base, con $C_d$ = $R_I$")
    s.step("delta_u", "δ_u", formula, SIZE, "Desplazamiento último", RULES.static_drift, basis=basis)
