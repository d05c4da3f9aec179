"""The base shears, for a comparison."""

from dataclasses import replace

from calcdoc.procedures.headline import DESIGN_EARTHQUAKE, BaseShear
from calcdoc.procedures.storeyed.sections import Analysis

from .demand import Demand


def design_shears(demand: Demand, analysis: Analysis) -> dict[str, BaseShear]:
    shears = {}
    for axis, one in demand.static.items():
        static = BaseShear(one.var("V0"), DESIGN_EARTHQUAKE, one.var("reduction"), static=True)
        shears[axis] = replace(analysis.shears.get(axis, static), symbol="Q'R")
    return shears
