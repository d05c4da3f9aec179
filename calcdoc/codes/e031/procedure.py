from typing import Annotated

from calcdoc.codes.common.isolation_procedure import (
    HeightAbove,
    Regular,
    Results,
    StoreysAbove,
    choose_procedure,
    height_condition,
)
from calcdoc.codes.common.isolation_rules import DisplacementCapacity
from calcdoc.codes.e030.site import Soil, Zone
from calcdoc.sheet import Flag, Sheet, calculation

from . import RULES
from .building import FixedPeriod, Weight
from .demand import refuse_exceptional, site_condition


@calculation("e031.procedure", "Procedimiento de análisis permitido")
def procedure(
    s: Sheet,
    *,
    zone: Zone,
    soil: Soil,
    n_storeys: StoreysAbove,
    hn: HeightAbove,
    regular: Regular,
    Tfb: FixedPeriod,
    bounds: Results,
    W: Weight | None = None,
    D_capacity: DisplacementCapacity | None = None,
    dampers: Annotated[bool | None, Flag("Con amortiguadores viscosos")] = None,
) -> None:
    """Which analyses the code allows, from the results of both bounds. A condition without data counts as unmet."""
    refuse_exceptional(soil)
    choose_procedure(
        s,
        RULES,
        bounds,
        site=site_condition(zone, soil),
        height=height_condition(RULES, n_storeys, hn),
        regular=regular,
        Tfb=Tfb,
        W=W,
        D_capacity=D_capacity,
        barred="pues el sistema tiene amortiguadores viscosos" if dampers else "",
    )
