from calcdoc.codes.common import isolation_rules as given
from calcdoc.codes.common.isolation_loads import check_uplift
from calcdoc.sheet import Clause, Sheet, Var, calculation, refuse

AXIAL = "Carga axial del aislador desplazado"
SERVICE = "Carga de servicio del aislador"


@calculation("isolator.capacity", "Capacidad de un aislador")
def capacity(
    s: Sheet,
    *,
    DTM: given.TotalDisplacement,
    D_capacity: given.DisplacementCapacity,
    P_max: given.LargestLoad,
    P_capacity: given.LoadCapacity,
    P_min: given.LeastLoad | None = None,
    P_service: given.ServiceLoad | None = None,
    P_service_capacity: given.ServiceCapacity | None = None,
) -> None:
    """One device against its ratings. `P_capacity` is the load that it carries at `D_capacity`; tension is negative."""
    if P_min and P_min > P_max:
        refuse(P_min, "it cannot exceed P_max")
    s.check(DTM <= D_capacity, given.TRAVEL)
    s.check(P_max <= P_capacity, AXIAL)
    check_other_loads(s, P_min, P_service, P_service_capacity)
    s.not_checked("Ensayos de los aisladores", "los de prototipos y de producción deben confirmar estas capacidades")


def check_other_loads(
    s: Sheet, P_min: Var | None, P_service: Var | None, P_service_capacity: Var | None, uplift: Clause | None = None
) -> None:
    """Uplift and the service load, or what is missing to check them."""
    if P_min:
        check_uplift(s, P_min, uplift)
    else:
        s.lacks(given.UPLIFT, "falta la carga axial mínima")
    if P_service and P_service_capacity:
        s.check(P_service <= P_service_capacity, SERVICE)
    else:
        needs = {"esa carga": P_service, "la que admite el dispositivo": P_service_capacity}
        s.lacks(SERVICE, given.lacking([name for name, value in needs.items() if not value]))
