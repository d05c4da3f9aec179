from typing import Annotated

from calcdoc.codes.common.isolation_drift import BaseDisplacement, DriftedStoreys, Procedure, check_drifts
from calcdoc.sheet import Flag, Prose, Sheet, calculation, refuse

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
    reduced: Annotated[bool | None, Flag("Las derivas provienen de fuerzas reducidas")] = None,
) -> None:
    """Storey drifts in one direction: static ones under Vs, or dynamic ones under the unreduced maximum earthquake.

    `reduced` says otherwise: whether their forces were divided by Ra, which then multiplies them.
    """
    reduced = procedure == "static" if reduced is None else reduced
    if reduced and not Ra:
        refuse("Ra", "missing; the static procedure's drifts, and any from reduced forces, are multiplied by it")
    if not reduced and Ra and Ra > 1:
        s.warn(Prose("No se aplica $R_a$: las derivas dinámicas deben provenir del sismo máximo sin reducir."))
    check_drifts(s, RULES, procedure, storeys, base_displacement, Ra if reduced else None)
