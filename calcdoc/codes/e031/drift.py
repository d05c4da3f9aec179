from calcdoc.codes.common.isolation_drift import BaseDisplacement, DriftedStoreys, Procedure, check_drifts
from calcdoc.sheet import Prose, Sheet, calculation, refuse

from . import RULES
from .building import Reduction


@calculation("e031.drift", "Derivas de la superestructura aislada")
def drift(
    s: Sheet,
    *,
    procedure: Procedure,
    storeys: DriftedStoreys,
    base_displacement: BaseDisplacement | None = None,
    Ra: Reduction | None = None,
) -> None:
    """Storey drifts in one direction: static ones under Vs, or dynamic ones under the unreduced maximum earthquake."""
    static = procedure == "static"
    if static and not Ra:
        refuse("Ra", "missing; the static procedure's drifts are multiplied by it")
    if not static and Ra and Ra > 1:
        s.warn(Prose("No se aplica $R_a$: las derivas dinámicas deben provenir del sismo máximo sin reducir."))
    check_drifts(s, RULES, procedure, storeys, base_displacement, Ra if static else None)
