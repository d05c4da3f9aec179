"""An isolated building's results, for a comparison."""

from collections.abc import Mapping

from calcdoc.procedures.headline import MAXIMUM_EARTHQUAKE, SHORT_ANALYSIS, BaseShear, Headline, IsolatedBase, Profile
from calcdoc.procedures.levels import AXES
from calcdoc.sheet import Record, Var
from calcdoc.sheet.kinds import FORCE

from .dynamic import DesignValues
from .response import Response
from .system import System, worst


def isolated_headline(
    name: str,
    system: System,
    response: Response,
    design: Mapping[str, DesignValues],
    drifts: Mapping[str, Record],
    short: bool,
    reduction: str,
) -> Headline:
    """`drifts` holds, by axis, the analysis with the largest one. `reduction` is the code's name for it."""
    storeys, accelerations = system.building.storeys, {}
    for axis in AXES:
        if analyses := [row.accelerations[1:] for row in system.dynamic if row.accelerations and row.direction == axis]:
            accelerations[axis] = Profile([worst(level) for level in zip(*analyses, strict=True)], MAXIMUM_EARTHQUAKE)
    return Headline(
        system=name,
        storeys=[storey.name for storey in storeys],
        W=Var("W", sum(storey.W.value for storey in storeys), FORCE),
        periods={axis: response.runs[axis]["nominal"].var("TM") for axis in AXES},
        period_basis="efectivo, con propiedades nominales",
        shears={
            axis: BaseShear(design[axis].Vs, MAXIMUM_EARTHQUAKE, response.reduction[axis], reduction) for axis in AXES
        },
        drifts={
            axis: Profile(record.vars("drift"), MAXIMUM_EARTHQUAKE, record.var("drift_limit"))
            for axis, record in drifts.items()
        },
        accelerations=accelerations,
        remarks=[SHORT_ANALYSIS] if short else [],
        isolated=IsolatedBase(
            W=system.data.base.W,
            devices={kind.name: kind.count for kind in system.types},
            DTM=worst(values.DTM for values in design.values()),
            Vb={axis: BaseShear(design[axis].Vb, MAXIMUM_EARTHQUAKE, None) for axis in AXES},
        ),
    )
