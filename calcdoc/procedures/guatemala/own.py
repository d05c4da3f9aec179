"""A Guatemalan building on calcdoc's own model: its walls, its calibration, and the walls' combinations."""

from dataclasses import replace
from itertools import combinations as pairs_of
from typing import Any

from calcdoc.codes.aci318 import ACI
from calcdoc.codes.model.assembly import OVERHANG
from calcdoc.codes.model.spectral import spectral
from calcdoc.codes.nse2.combinations import combinations
from calcdoc.codes.nse2.spectrum import spectrum
from calcdoc.codes.nse3.irregularity import irregularity
from calcdoc.codes.nse3.scaling import scaling
from calcdoc.procedures.document import Worked
from calcdoc.procedures.levels import AXES
from calcdoc.procedures.own_model.chapter import OwnModel, Pair
from calcdoc.procedures.own_model.schema import ModelData
from calcdoc.procedures.own_model.structure import Floor, concrete_moduli, made, placed, structure
from calcdoc.sheet import Prose, Record, Sheet, Text, Var
from calcdoc.sheet.kinds import FORCE, MOMENT, PERCENT, SIZE
from calcdoc.sheet.schema import as_inputs

from .building import Building
from .demand import Demand, demand_chapter
from .schema import GuatemalaProject, StoreyResults, WallForces, Walls

_TWISTED_ECCENTRICITY = Var("ε", 0.1, PERCENT, typed=True)
_COMPOSITION = "Composición del efecto sísmico"


def analyse(project: GuatemalaProject, data: ModelData) -> tuple[Building, OwnModel]:
    """The building has the model's results, unless it has imported ones."""
    designs, still = not project.analysis.storeys, Var("u", 0, SIZE)
    if designs:
        rows = [StoreyResults(storey=row.storey, displacement_x=still, displacement_y=still) for row in project.storeys]
        project = replace(project, analysis=replace(project.analysis, storeys=rows))
    building = Building(project, designs)
    _check(building, data)
    model, demand, loading, unscaled = _first_run(building, data)
    twisted = _is_twisted(unscaled)
    raised = twisted and data.eccentricity < _TWISTED_ECCENTRICITY
    if raised:
        model, demand, loading, unscaled = _first_run(building, replace(data, eccentricity=_TWISTED_ECCENTRICITY))
    regular = not _is_twisted(unscaled) and project.building.irregularities == []
    for axis in AXES:
        shears = {"V_static": demand.static[axis].var("V"), "V_modal": unscaled.var(f"V_base_{axis}")}
        if (factor := scaling.run(shears | {"regular": regular}).var("factor")) > 1:
            loading |= {f"scale_{axis}": factor, "scale_displacements": True}
    text = "Cada modo toma, en su período, la ordenada del espectro de diseño dividida entre $R$ = {R}."
    if "scale_displacements" in loading:
        text += " La escala lleva el cortante basal al de diseño, y afecta también a los desplazamientos."
    if raised:
        text += " Con la excentricidad indicada hay irregularidad torsional, por lo que el modelo lleva el 10 %."
    model.respond(spectral, loading, Prose(text, R=demand.system.var("R")))
    return (_with_results(building, model, demand) if designs else building), model


def _check(building: Building, data: ModelData) -> None:
    walls = building.project.walls
    if (walls or data.walls) and not data.flexure_factor:
        building.problem("missing; NSE 3 asks for cracked sections", "model.flexure_factor", data.origin)
    if building.modelled and walls and walls.forces:
        message = "the model gives them: type walls.loads instead, or give the `analysis` that they come from"
        building.problem(message, "walls.forces", walls.forces[0].origin)
    building.stop_at_problems()


def _first_run(building: Building, data: ModelData) -> tuple[OwnModel, Demand, dict[str, Any], Record]:
    """The modes, the demand that they give, its loading, and the response before calibration."""
    project, levels, s = building.project, building.levels, Sheet()
    moduli: list[dict[str, Var]] = [{}] * len(levels)
    if building.walls or data.walls:
        concretes = [(level.name, level.data.fc) for level in levels]
        moduli = concrete_moduli(s, concretes, 15100, ACI.recalled(), 2.4, ACI.choice())
    floors = [Floor(one.data.storey, one.data.h, one.data.W, E) for one, E in zip(levels, moduli, strict=True)]
    walls = [
        placed(
            building,
            wall.name,
            wall.data,
            "walls.schedule",
            direction=wall.data.direction,
            L=wall.data.L,
            t_by_storey=[kind.t for _, kind in wall.sections],
        )
        for wall in building.walls
    ]
    model = OwnModel(data, structure(building, data, project.building, floors, walls, "nse3"), s, building.modelled)
    _check_places(building, model.inputs["storeys"][0])
    with_modes = replace(project, analysis=replace(project.analysis, modes=model.mode_rows))
    demand = demand_chapter(Building(with_modes, building.modelled))
    reduced = spectrum.run(demand.ordinates | {"periods": model.modes.vars("periods")}).vars("Cs")
    loading = {"Sa_x": reduced, "Sa_y": reduced, "directions": "absolute"}
    return model, demand, loading, model.unscaled(loading)


def _check_places(building: Building, plan: dict[str, Any]) -> None:
    """A wall typed twice, too long or across its direction lends the model a stiffness that the building lacks."""
    spans = {}
    for wall in building.walls:
        axis, half = wall.data.direction, wall.data.L.value / 2
        along, across = (getattr(wall.data, one).value for one in (AXES if axis == "x" else AXES[::-1]))
        spans[wall] = along - half, along + half, across
        start = plan[f"{axis}0"].value if f"{axis}0" in plan else 0
        if along - half < start - OVERHANG or along + half > start + plan[f"L{axis}"].value + OVERHANG:
            message = f"wall {wall.name} ends outside the plan; check its direction and length, and that x and y are "
            building.problem(message + "those of its centre", f"walls.schedule.{axis}", wall.data.origin)
    for one, other in pairs_of(building.walls, 2):
        (a, b, line), (c, d, other_line), t = spans[one], spans[other], one.base_type.t.value
        if (
            one.data.direction == other.data.direction
            and abs(line - other_line) < t / 2
            and min(b, d) - max(a, c) > 2 * t
        ):
            building.problem(f"wall {other.name} overlaps wall {one.name}", "walls.schedule", other.data.origin)
    building.stop_at_problems()


def _is_twisted(response: Record) -> bool:
    for axis in AXES:
        pairs = zip(response.vars(f"drift_max_{axis}"), response.vars(f"drift_avg_{axis}"), strict=True)
        storeys = [{"drift_max": edge, "drift_avg": mean} for edge, mean in pairs]
        if irregularity.run({"storeys": storeys}).values["torsion"] != "none":
            return True
    return False


def _with_results(building: Building, model: OwnModel, demand: Demand) -> Building:
    project = building.project
    columns = model.storey_results("displacement", "drift", "drift_max", "drift_avg", "V_modal")
    columns |= {f"V_scaled_{axis}": model.scaled_shears(axis) for axis in AXES}
    rows = [
        made(StoreyResults, None, storey=level.data.storey, **{name: values[n] for name, values in columns.items()})
        for n, level in enumerate(building.levels)
    ]
    analysis = replace(project.analysis, modes=model.mode_rows, storeys=rows)
    walls = _combined(building, project.walls, model, demand) if project.walls else None
    return Building(replace(project, analysis=analysis, walls=walls), modelled=True)


def _combined(building: Building, walls: Walls, model: OwnModel, demand: Demand) -> Walls:
    """The axial load has no earthquake but the vertical one, and the moment and shear have no gravity."""
    if not walls.loads:
        return walls
    section = model.chapter.section("Combinaciones de los muros")
    section.say(
        "La carga axial de cada muro se combina a partir de sus cargas de gravedad, sin sismo horizontal. CR4 y CR5 "
        "llevan el mayor cortante y el mayor momento de ambos sismos. De CR1 a CR3, que solo comprimen, se verifica "
        "la mayor."
    )
    forces, heaviest = [], max(walls.loads, key=lambda row: row.dead.value)
    for row in walls.loads:
        effects = as_inputs(row, "dead", "live", "roof_live")
        effects.update(seismic=Var("S_hd", 0, FORCE), Scd=demand.spectrum.var("Scd"))
        name = f"Carga axial del muro {row.wall}, nivel {row.storey}"
        record = model.chapter.run(section, name, combinations, effects, row.wall, (_COMPOSITION,))
        section.member(name, row is heaviest).add(Worked(record))
        Vu, Mu = (model.envelope(one, row.wall)[building.level[row.storey].number - 1] for one in "VM")
        gravity = max(("CR1", "CR2", "CR3"), key=lambda one: record.var(one).value)
        for combination, values in {
            gravity: {"seismic": False, "Pu": record.var(gravity), "Mu": Var("M", 0, MOMENT), "Vu": Var("V", 0, FORCE)},
            "CR4": {"seismic": True, "Pu": record.var("CR4_max"), "Mu": Mu, "Vu": Vu},
            "CR5": {"seismic": True, "Pu": record.var("CR5_min"), "Mu": Mu, "Vu": Vu},
        }.items():
            place = {"wall": row.wall, "storey": row.storey, "combination": Text(combination)}
            forces.append(made(WallForces, row.origin, **place, **values))
    return replace(walls, forces=forces)


def compare(building: Building, model: OwnModel, demand: Demand) -> None:
    response, levels = model.response, building.levels
    shears: list[Pair] = []
    drifts: list[Pair] = []
    for axis in AXES:
        name, tops = axis.upper(), building.column("displacement", axis)
        if given := building.column("V_modal", axis):
            shears.append((f"{name}, sin calibrar", response.var(f"V_base_{axis}"), given[0]))
        if given := building.column("V_scaled", axis):
            shears.append((f"{name}, calibrado", model.scaled_shears(axis)[0], given[0]))
        bottoms, own = [0.0, *(u.value for u in tops)], response.vars(f"drift_{axis}")
        for n, level in enumerate(levels):
            imported = level.result("drift", axis)
            imported = imported or Var("δ", abs(tops[n].value - bottoms[n]) / level.data.h.value, own[n].kind)
            drifts.append((f"{name}, nivel {level.name}", own[n], imported))
    walls = [
        (f"Muro {wall.name}", model.envelope("V", wall.name)[0], max(seismic, key=lambda V: abs(V.value)))
        for wall in building.walls
        if (seismic := [row.Vu for row in wall.forces[levels[0]] if row.seismic])
    ]
    model.compare(
        building.project.analysis.program,
        "Las derivas son las elásticas del centro de masa, ya calibradas. De cada muro se compara el cortante del "
        "primer nivel con el mayor de sus combinaciones sísmicas dadas.",
        periods=[(f"Dirección {a.upper()}", model.modes.var(f"T_{a}"), demand.periods[a]) for a in AXES],
        base_shears=shears,
        drifts=drifts,
        wall_shears=walls,
    )
