"""The imported analysis beside the model's, both brought to the severe earthquake."""

from calcdoc.procedures.levels import AXES
from calcdoc.procedures.own_model.chapter import OwnModel, Pair
from calcdoc.procedures.peru.analysis import Analysis
from calcdoc.procedures.peru.building import Building
from calcdoc.procedures.peru.drifts import centre_drifts
from calcdoc.sheet import Var


def compare(building: Building, model: OwnModel, analysis: Analysis) -> None:
    project, response, base = building.project, model.response, building.levels[0]
    periods: list[Pair] = []
    shears: list[Pair] = []
    drifts: list[Pair] = []
    for axis in AXES:
        name = axis.upper()
        if project.analysis.modes:
            periods.append((f"Dirección {name}", model.modes.var(f"T_{axis}"), analysis.static[axis].var("T")))
        V_times, drift_times = (2 if building.earthquake(one, axis) == "moderate" else 1 for one in ("shear", "drift"))
        if given := building.column("V_modal", axis):
            shears.append((f"{name}, sin escalar", response.var(f"V_base_{axis}"), _times(given[0], V_times)))
        else:
            key = f"V_scaled_{axis}" if f"V_scaled_{axis}" in response.values else f"V_base_{axis}"
            V = _times(building.column("V_scaled", axis)[0], V_times)
            shears.append((f"{name}, de diseño", response.var(key), V))
        rows = zip(building.levels, response.vars(f"drift_{axis}"), centre_drifts(building, axis), strict=True)
        drifts += [(f"{name}, nivel {level.name}", own, _times(other, drift_times)) for level, own, other in rows]

    factor = {axis: one.value for axis, one in analysis.demand.force_factor.items()}
    direction = {wall["name"]: wall.get("direction") for wall in model.inputs["walls"]}
    walls: dict[str, Pair] = {}
    for row in project.masonry.forces if project.masonry else ():
        if row.storey == base.name and row.Ve:
            V = _times(row.Ve, 2 * factor[direction[row.wall]])
            walls[row.wall] = (f"Muro {row.wall}", model.envelope("V", row.wall)[0], V)
    for case in project.concrete_walls.forces:
        along = direction.get(case.member)
        if along and case.storey == base.name and case.case == f"seismic_{along}":
            V = _times(case.V or getattr(case, f"V{along}"), factor[along])
            walls[case.member] = (f"Muro {case.member}", model.force("V", case.member, along)[0], V)
    model.compare(
        project.analysis.program,
        "Los resultados dados para el sismo moderado se duplican, para comparar los del severo. Las derivas son las "
        "elásticas del centro de masa; los cortantes de los muros, los del primer piso, ya escalados."
        if "masonry" in building.system.values()
        else "Las derivas son las elásticas del centro de masa; los cortantes de los muros, los del primer piso, ya "
        "escalados.",
        periods=periods,
        base_shears=shears,
        drifts=drifts,
        wall_shears=list(walls.values()),
    )


def _times(value: Var, factor: float) -> Var:
    return value if factor == 1 else Var(value.symbol, factor * value.value, value.kind, source=value.origin)
