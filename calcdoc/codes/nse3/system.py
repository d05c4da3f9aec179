from calcdoc.codes.nse2.ordinates import Reduction
from calcdoc.sheet import Sheet, calculation

from .systems import Amplification, DriftLimit, System, system_value


@calculation("nse3.system", "Parámetros del sistema estructural")
def system_factors(
    s: Sheet,
    *,
    system: System,
    R: Reduction | None = None,
    Cd: Amplification | None = None,
    drift_limit: DriftLimit | None = None,
) -> None:
    """R, Cd and the drift limit of a system, or the engineer's own; and ΩR where the system is known."""
    system_value(s, system, "R", R)
    if system != "other":
        system_value(s, system, "Omega_R", None)
    system_value(s, system, "Cd", Cd)
    system_value(s, system, "drift_limit", drift_limit)
    s.not_checked("Límite de altura del sistema", "depende del nivel de protección y debe cotejarse con la norma")
