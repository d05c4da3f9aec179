"""The base shears, for a comparison."""

from calcdoc.procedures.headline import DESIGN_EARTHQUAKE, BaseShear
from calcdoc.procedures.storeyed.sections import Analysis
from calcdoc.sheet import Var
from calcdoc.sheet.kinds import FORCE

from .demand import Demand


def design_shears(demand: Demand, analysis: Analysis) -> dict[str, BaseShear]:
    """NSR-10 states them unreduced; the members, and so a comparison, take them over R."""
    R, shears = demand.reduction.var("R"), {}
    for axis, static in demand.static.items():
        analysed = analysis.shears.get(axis)
        V = analysed.V if analysed else static.var("Vs")
        shears[axis] = BaseShear(Var("V", V.value / R.value, FORCE), DESIGN_EARTHQUAKE, R, static=not analysed)
    return shears
