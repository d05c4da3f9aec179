from typing import Annotated

from calcdoc.codes.common.isolation_procedure import (
    Condition,
    HeightAbove,
    Regular,
    Results,
    StoreysAbove,
    choose_procedure,
    height_condition,
)
from calcdoc.codes.common.isolation_rules import DisplacementCapacity, LeastLoad
from calcdoc.sheet import Choice, Sheet, calculation

from . import RULES
from .inputs import FixedPeriod, Weight


@calculation("asce7.procedure", "Procedimiento de análisis permitido")
def procedure(
    s: Sheet,
    *,
    site_class: Annotated[str, Choice("Clase de sitio", {name: name for name in ("A", "B", "AB", "C", "D", "E", "F")})],
    n_storeys: StoreysAbove,
    hn: HeightAbove,
    regular: Regular,
    Tfb: FixedPeriod,
    bounds: Results,
    W: Weight | None = None,
    D_capacity: DisplacementCapacity | None = None,
    P_min: LeastLoad | None = None,
) -> None:
    """Which analyses the code allows, from the results of both bounds. A condition without data counts as unmet.

    `P_min`, the least load on any isolator, lifts the limit on height if it is not tension.
    """
    site = Condition(site_class not in ("E", "F"), remark=f"clase {site_class}; se admiten de la A a la D")
    height = height_condition(RULES, n_storeys, hn)
    if not height.met:
        holds_down = [P_min >= 0] if P_min else []
        waived = bool(holds_down) and all(holds_down)
        remark = (
            "el límite de altura no rige sin levantamiento"
            if waived
            else "solo se exime si se prueba que ningún aislador se levanta"
        )
        height = Condition(waived, holds_down if waived else [*height.tests, *holds_down], remark)
    choose_procedure(s, RULES, bounds, site=site, height=height, regular=regular, Tfb=Tfb, W=W, D_capacity=D_capacity)
