"""A fixed-base building's results, for a comparison."""

from collections.abc import Mapping

from calcdoc.codes.e030.systems import SYSTEM_NAMES
from calcdoc.procedures.headline import BaseShear, Headline, Profile
from calcdoc.procedures.levels import AXES
from calcdoc.sheet import Record, Var

from .building import Building
from .demand import Demand

_SEVERE = "sismo severo"  # inelastic drifts are of this one too, whichever was run


def system_name(building: Building) -> str:
    x, y = (SYSTEM_NAMES[building.system[axis]] for axis in AXES)
    x, y = (name[0].lower() + name[1:] for name in (x, y))
    return x if x == y else f"{x} en X; {y} en Y"


def fixed_headline(
    building: Building, periods: Mapping[str, Var], demand: Demand, drifts: Mapping[str, Record]
) -> Headline:
    return Headline(
        system=system_name(building),
        storeys=[level.name for level in building.levels],
        W=demand.W,
        periods=periods,
        shears={
            axis: BaseShear(
                demand.V_design.get(axis) or demand.V_storey[axis][0],
                _SEVERE,
                demand.R[axis],
                static=axis not in demand.V_design,
            )
            for axis in AXES
        },
        drifts={axis: Profile(one.vars("drift"), _SEVERE, one.var("drift_limit")) for axis, one in drifts.items()},
    )
