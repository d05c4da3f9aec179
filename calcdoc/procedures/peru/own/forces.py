"""The model's forces, as rows of the tables that walls and strip footings are designed from."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from calcdoc.codes.e070 import E070
from calcdoc.codes.model.results import by_element
from calcdoc.procedures.document import Chapter
from calcdoc.procedures.own_model.chapter import OwnModel
from calcdoc.procedures.own_model.structure import made
from calcdoc.procedures.peru.building import Building
from calcdoc.procedures.peru.concrete.basis import member_name
from calcdoc.procedures.peru.concrete.schema import WallActions
from calcdoc.procedures.peru.masonry.schema import Masonry, WallForces
from calcdoc.procedures.peru.schema import PeruProject
from calcdoc.sheet import Column, Sheet, Var, column, renamed, row_numbers, total
from calcdoc.sheet.kinds import FORCE, MOMENT

from .strips import NO_LOAD, SEISMIC, Gravity, modelled_strips, strip_cases

_TYPED = "the model gives it; to design with your own forces, give their `analysis` too"
_MODERATE = E070.text("22")
_IN_PLANE = {"x": {"V": "Vx", "M": "My"}, "y": {"V": "Vy", "M": "Mx"}}


def refuse_typed_forces(building: Building, model: OwnModel) -> None:
    """They would be of some other analysis, whose scale nothing has checked."""
    project = building.project
    for row in [row for row in (project.masonry.forces if project.masonry else ()) if row.Ve or row.Me][:1]:
        building.problem(_TYPED, "masonry.forces.Ve", row.origin)
    walls, strips = _designed_walls(project, model), {row.name for row in modelled_strips(project, model)}
    for path, rows in (
        ("concrete_walls.forces", [row for row in project.concrete_walls.forces if row.member in walls]),
        ("foundation.loads", [row for row in project.foundation.loads if row.member in strips]),
    ):
        for typed in [one for one in rows if one.case not in ("dead", "live")][:1]:
            building.problem(f"only dead and live are typed: as to the earthquake, {_TYPED}", path, typed.origin)
    building.stop_at_problems()


def masonry_forces(building: Building, data: Masonry, model: OwnModel) -> Masonry:
    """Ve and Me, beside any gravity loads that were typed."""
    s, typed = Sheet(), {(row.wall, row.storey): row for row in data.forces}
    places = [
        (wall, level.data.storey, V, M)
        for wall in data.walls
        for level, V, M in zip(building.levels, *(model.envelope(one, wall.wall) for one in "VM"), strict=False)
    ]
    if not places:
        return data
    walls, storeys, shears, moments = zip(*places, strict=True)
    s.note(
        "El sismo moderado da la mitad de las fuerzas del severo. De cada muro se toma la mayor entre la del sismo en "
        "X y la del sismo en Y."
    )
    V_s, M_s = [renamed(V, "V_s") for V in shears], [renamed(M, "M_s") for M in moments]
    Ve = s.series("Ve", "V_e", [V / 2 for V in V_s], FORCE, "Cortante del sismo moderado", _MODERATE)
    Me = s.series("Me", "M_e", [M / 2 for M in M_s], MOMENT, "Momento del sismo moderado", _MODERATE)
    names = row_numbers(len(walls)), Column("Muro", [wall.wall for wall in walls]), Column("Piso", storeys)
    s.table("Fuerzas de los muros con el sismo severo y con el moderado", *names, *map(column, (V_s, M_s, Ve, Me)))
    model.add_sheet("Fuerzas del sismo moderado", s)
    for wall, storey, V, M in zip(walls, storeys, Ve, Me, strict=True):
        row = typed.get((wall.wall, storey)) or made(WallForces, wall.origin, wall=wall.wall, storey=storey)
        typed[wall.wall, storey] = replace(row, Ve=V, Me=M)
    return replace(data, forces=list(typed.values()))


def wall_base_shears(model: OwnModel, totals: Mapping[str, Var]) -> dict[str, Var]:
    """The walls' part of each base shear. The elements' envelopes add up to more than it, so they give the share."""
    if not model.data.frames:
        return dict(totals)
    s, found = Sheet(), {}
    for axis, V in totals.items():
        sums = []
        for key, words in (("wall", "muros"), ("frame", "pórticos")):
            shears, rows = by_element(model.response, f"{key}_V_{axis}"), model.inputs[f"{key}s"]
            terms = [
                shears[row["name"]][0] * round(part, 4) if part < 1 else shears[row["name"]][0]
                for row in rows
                if (part := _projection(row, axis)) > 1e-4
            ]
            description = f"Suma de los cortantes de los {words} en {axis.upper()}"
            sums.append(s.step(f"V_{key}s_{axis}", f"V_{words[0]}", total(terms), FORCE, description))
        description = f"Cortante basal en los muros, en {axis.upper()}"
        found[axis] = s.step(f"V_share_{axis}", "V_muros", V * sums[0] / (sums[0] + sums[1]), FORCE, description)
    model.add_sheet("Reparto entre muros y pórticos", s)
    return found


def _projection(element: Mapping[str, Any], axis: str) -> float:
    if "angle" not in element:
        return float(element["direction"] == axis)
    return abs((math.cos if axis == "x" else math.sin)(element["angle"].value))


def load_members(building: Building, model: OwnModel, loads: Chapter) -> None:
    """Adds the load cases of concrete walls and strip footings. `loads` holds the take-off by wall."""
    project = building.project
    gravity = {
        (run.member, level.name): {"dead": {"P": dead}, "live": {"P": live}}
        for run in loads.runs
        if run.record.calc == "e020.wall_loads"
        for level, dead, live in zip(building.levels, run.record.vars("PD"), run.record.vars("PL"), strict=False)
    }
    planes = {wall["name"]: _IN_PLANE.get(wall.get("direction"), {}) for wall in model.inputs["walls"]}
    for row in project.concrete_walls.forces:
        if row.case in ("dead", "live") and row.member in planes:
            either = {name: getattr(row, name) or getattr(row, planes[row.member].get(name, name)) for name in NO_LOAD}
            effects = {name: value for name, value in either.items() if value}
            gravity.setdefault((row.member, row.storey), {})[row.case] = effects
    building.project = replace(
        project,
        concrete_walls=replace(project.concrete_walls, forces=_wall_cases(building, model, gravity)),
        foundation=replace(project.foundation, loads=strip_cases(building, model, gravity)),
        directions_combined=project.directions_combined or not _types_earthquakes(project),
    )


def _types_earthquakes(project: PeruProject) -> bool:
    """If so, they still lack their 30 %; the model's cases then take it twice, which is safe."""
    tables = project.concrete_walls.forces, project.beams.forces, project.columns.forces, project.foundation.loads
    spans = [span for beam in project.beams.continuous for span in beam.get("spans")]
    return bool(
        any(row.case in SEISMIC for rows in tables for row in rows)
        or any(span.ME_left or span.ME_right for span in spans)
        or project.foundation.column_rafts
    )


def _designed_walls(project: PeruProject, model: OwnModel) -> set[str]:
    return {name for name in map(member_name, project.concrete_walls.rectangular) if model.has_wall(name)}


def _wall_cases(building: Building, model: OwnModel, gravity: Gravity) -> list[WallActions]:
    project = building.project
    rows, designed = list(project.concrete_walls.forces), _designed_walls(project, model)
    typed = {(row.member, row.storey, row.case) for row in rows}
    for wall in (wall for wall in model.inputs["walls"] if wall["name"] in designed):
        name = wall["name"]
        for n, level in enumerate(building.levels[: len(model.force("V", name, "x"))]):
            if (name, level.name) not in gravity:
                continue  # its chapter lists it as without forces
            cases = {case: NO_LOAD | dict(effects) for case, effects in gravity[name, level.name].items()}
            for case, axis in SEISMIC.items():
                cases[case] = NO_LOAD | {one: renamed(model.force(one, name, axis)[n], one) for one in "VM"}
            for case, effects in cases.items():
                if (name, level.name, case) not in typed:
                    V, M = effects["V"], effects["M"]  # under either heading, as the typed rows may have it
                    place = {"member": name, "storey": level.data.storey, "case": case}
                    rows.append(made(WallActions, wall.origin, **place, **effects, Vx=V, Vy=V, Mx=M, My=M))
    return rows
