"""The building's results, for a comparison."""

from calcdoc.procedures.headline import DESIGN_EARTHQUAKE, BaseShear, Headline, Profile
from calcdoc.procedures.isolation import Isolation
from calcdoc.procedures.levels import AXES

from .analysis import Analysis
from .building import Building
from .demand import Demand


def headline(building: Building, demand: Demand, analysis: Analysis, isolation: Isolation | None) -> Headline:
    system = "muros de ductilidad baja" if building.project.building.system == "E2-DB" else "otro sistema"
    if isolation:
        return isolation.headline(system)
    shears = {axis: analysis.V_design.get(axis) or demand.static[axis].var("V") for axis in AXES}
    return Headline(
        system=system,
        storeys=[level.name for level in building.levels],
        W=demand.static["x"].var("W"),
        periods=demand.periods,
        shears={
            axis: BaseShear(V, DESIGN_EARTHQUAKE, demand.system.var("R"), static=axis not in analysis.V_design)
            for axis, V in shears.items()
        },
        drifts={
            axis: Profile(record.vars("drift"), DESIGN_EARTHQUAKE, demand.system.var("drift_limit"))
            for axis, record in analysis.drifts.items()
        },
    )
