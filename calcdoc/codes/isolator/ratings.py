"""A system's devices against what is known of them. Whatever is not given is listed as not verified."""

from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common import isolation_rules as given
from calcdoc.sheet import Name, Prose, Row, Rows, Sheet, calculation, listing, refuse

from . import RULES, CitedCode
from .capacity import AXIAL, check_other_loads


@dataclass(frozen=True, kw_only=True, eq=False)
class Rated(Row):
    name: Annotated[str, Name("Dispositivo")]
    D_capacity: given.DisplacementCapacity | None = None


@calculation("isolator.clearance", "Espacio para el desplazamiento total")
def clearance(
    s: Sheet,
    *,
    code: CitedCode | None = None,
    DTM: given.TotalDisplacement,
    gap: given.Gap | None = None,
    types: Annotated[list[Rated], Rows("Tipos de dispositivo", Rated, key=("name",))],
) -> None:
    """The total displacement against the gap and against each type's rating. `code` only adds its clause."""
    for row in types:
        if row.D_capacity:
            s.check(DTM <= row.D_capacity, given.TRAVEL, remark=f"dispositivo {row.name}")
    if unrated := [str(row.name) for row in types if not row.D_capacity]:
        s.lacks(given.TRAVEL, f"no se indica la de {listing(unrated)}; debe especificarse al fabricante")
    if gap:
        s.check(DTM <= gap, given.GAP, RULES[code].gap if code else None)
    else:
        s.lacks(given.GAP, "falta su ancho")
    s.not_checked("Instalaciones, escaleras y ascensores que cruzan la junta", "deben admitir el desplazamiento total")


@calculation("isolator.vertical", "Carga vertical y levantamiento de un aislador")
def vertical(
    s: Sheet,
    *,
    code: CitedCode | None = None,
    P_max: given.LargestLoad,
    P_min: given.LeastLoad | None = None,
    P_service: given.ServiceLoad | None = None,
    P_capacity: given.LoadCapacity | None = None,
    P_service_capacity: given.ServiceCapacity | None = None,
    DTM: given.TotalDisplacement | None = None,
    D_capacity: given.DisplacementCapacity | None = None,
) -> None:
    """`P_capacity` holds up to `D_capacity`. Beyond it, a load can be shown to fail but not to pass."""
    if P_min and P_min > P_max:
        refuse(P_min, "it cannot exceed P_max")
    beyond = given.together(DTM=DTM, D_capacity=D_capacity) and DTM and D_capacity and DTM > D_capacity
    if not P_capacity:
        s.lacks(AXIAL, "no se indica la que admite el dispositivo")
    elif beyond and P_max <= P_capacity:
        s.lacks(
            AXIAL, Prose("su capacidad, {P}, solo vale hasta {D}, y $D_TM$ es mayor", P=P_capacity, D=D_capacity or "")
        )
    else:
        s.check(P_max <= P_capacity, AXIAL)
    check_other_loads(s, P_min, P_service, P_service_capacity, RULES[code].uplift if code else None)
