from typing import Annotated

from calcdoc.codes.common.isolation_drift import BaseDisplacement, DriftedStoreys, Procedure, check_drifts
from calcdoc.sheet import Flag, Quantity, Sheet, Var, calculation, refuse
from calcdoc.sheet.kinds import NUMBER

from . import ASCE, RULES
from .inputs import Reduction

SystemLimit = Annotated[Var, Quantity("δ_sist", NUMBER, "Deriva admisible del sistema estructural", at_most=0.05)]


@calculation("asce7.drift", "Derivas de la superestructura aislada")
def drift(
    s: Sheet,
    *,
    procedure: Procedure,
    storeys: DriftedStoreys,
    base_displacement: BaseDisplacement | None = None,
    RI: Reduction,
    reduced: Annotated[bool, Flag("Análisis con las fuerzas reducidas", default=True)],
    system_limit: SystemLimit | None = None,
) -> None:
    """Storey drifts in one direction, with Cd = RI. Say `reduced: false` of a dynamic run whose forces are whole."""
    if procedure == "static" and not reduced:
        refuse("reduced", "found false; the static procedure's drifts come from the reduced shear Vs")
    largest = check_drifts(s, RULES, procedure, storeys, base_displacement, RI if reduced else None, system_limit)
    if system_limit:
        s.check(largest <= system_limit, "Deriva admisible del sistema estructural", ASCE.choice())
    description = "Deriva desde la que se estudia el efecto P-delta"
    threshold = s.step("drift_p_delta", "δ_PΔ", 0.010 / RI, NUMBER, description, ASCE.recalled())
    needed = s.output("p_delta_required", bool(largest > threshold))
    conclusion = "debe estudiarse" if needed else "no requiere estudio"
    s.finding("Efecto P-delta de la superestructura", conclusion, ASCE.recalled(), when=largest > threshold)
    if needed:
        s.not_checked("Efectos de segundo orden (P-delta)", "la deriva exige estudiarlos")
