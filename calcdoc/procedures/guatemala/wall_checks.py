"""Runs every wall under every combination given, and the minimum steel wherever no forces are given."""

from dataclasses import dataclass
from typing import Any

from calcdoc.codes.asce7.displacement import displacement
from calcdoc.codes.nse3 import NSE3
from calcdoc.codes.nse79.aspect import STRUT_RATIO
from calcdoc.codes.nse79.ductility import ductility, steel_grade
from calcdoc.codes.nse79.wall import DUCTILITY
from calcdoc.codes.nse79.wall import wall as wall_design
from calcdoc.codes.nse79.wall_displacement import wall_displacement
from calcdoc.codes.nse79.wall_steel import STRENGTH, wall_steel
from calcdoc.procedures.document import Chapter, Run, Section, Worked
from calcdoc.procedures.isolation import Isolation
from calcdoc.procedures.levels import named_span
from calcdoc.procedures.shear_balance import list_imbalance
from calcdoc.sheet import Record, Sheet, Var, listing
from calcdoc.sheet.kinds import SIZE
from calcdoc.sheet.schema import as_inputs

from .building import Building, Level, Wall
from .schema import WallForces, WallType
from .wall_screening import MOST_UNSCREENED, can_govern


@dataclass(frozen=True, eq=False)
class LoadedWall:
    """One wall in one storey."""

    wall: Wall
    level: Level
    kind: WallType
    forces: list[WallForces]  # those that can govern
    designs: list[Record]  # one for each of `forces`
    ductility: Record | None
    ductility_gap: str  # why the ductility of an unconfined wall could not be checked

    @property
    def records(self) -> list[Record]:
        return [*self.designs, *filter(None, [self.ductility])]

    def forces_of(self, design: Record) -> WallForces:
        return self.forces[self.designs.index(design)]


@dataclass(frozen=True, eq=False)
class UnloadedWall:
    """A stretch of one wall whose forces are not known."""

    wall: Wall
    levels: list[Level]
    kind: WallType
    steel: Record


def top_displacements(
    building: Building, system: Record, isolation: Isolation | None, chapter: Chapter, section: Section
) -> dict[Wall, Var]:
    """δu at the top of each wall, worked once for each direction and height."""
    found: dict[tuple[str, Level], Var] = {}
    for wall in building.walls:
        axis, top = wall.data.direction, wall.top
        if (axis, top) not in found:
            name = f"Desplazamiento último en {axis.upper()}, nivel {top.name}"
            if not top.result("displacement", axis):
                found[axis, top] = _bounding_sway(name, system.var("drift_limit"), top, chapter, section)
                continue
            calculation, inputs = wall_displacement, dict[str, Any](Cd=system.var("Cd"))
            if isolation:
                base = isolation.system.analysed("base_displacement", axis)
                calculation, inputs = (
                    displacement,
                    {"RI": isolation.response.reduction[axis], "base_displacement": base},
                )
            inputs["displacement"] = top.result("displacement", axis)
            found[axis, top] = chapter.work(section.section(name), name, calculation, inputs).var("delta_u")
    return {wall: found[wall.data.direction, wall.top] for wall in building.walls}


def _bounding_sway(name: str, limit: Var, top: Level, chapter: Chapter, section: Section) -> Var:
    s, basis = Sheet(), "el mayor que permite la deriva admisible"
    sway = s.step("delta_u", "δ_u", limit * top.elevation, SIZE, "Desplazamiento último", NSE3.choice(), basis=basis)
    record, part = s.record("guatemala.bounding_sway", name, ()), section.section(name)
    part.add(Worked(record))
    chapter.runs.append(Run(name, record, "", part))
    chapter.lacks("Desplazamiento de los muros", "no se da; se verifican con la deriva admisible")
    return sway


def check_loaded(building: Building, delta_u: dict[Wall, Var], chapter: Chapter, section: Section) -> list[LoadedWall]:
    loaded = []
    for wall in building.walls:
        for level, kind in wall.sections:
            if not (forces := wall.forces[level]):
                continue
            name = f"Muro {wall.name}, nivel {level.name}"
            shared = {"L": wall.length(level), "t": kind.t, "H": wall.top.elevation, "fc": level.data.fc}
            shared |= {"fy": building.wall_steel(kind), "delta_u": delta_u[wall]}
            inputs = shared | _steel(wall, level, kind) | as_inputs(kind, "d_end", "confined")
            inputs["deformed"] = building.project.materials.raw.get("deformed_mesh")
            compressions = [row.Pu for row in forces if row.seismic and row.Pu >= 0]
            gap = "" if kind.confined else _ductility_gap(shared, compressions)
            if len(forces) > MOST_UNSCREENED:
                forces = can_govern(forces, shared["L"], shared["fc"], shared["fy"], kind)
            designs = [
                chapter.run(
                    section,
                    f"{name}, {row.combination}",
                    wall_design,
                    inputs | {"Pu": row.Pu, "Mu": row.Mu, "Vu": row.Vu},
                    wall.name,
                    settled=[] if gap else [DUCTILITY],
                )
                for row in forces
            ]
            ductile = None
            if not kind.confined and not gap:
                loads = {"As_total": designs[0].var("As_total"), "Pu": max(compressions, key=lambda Pu: Pu.value)}
                ductile = chapter.run(section, f"{name}: ductilidad", ductility, shared | loads, wall.name)
            loaded.append(LoadedWall(wall, level, kind, forces, designs, ductile, gap))
    _list_gaps(loaded, chapter)
    return loaded


def check_unloaded(building: Building, chapter: Chapter, section: Section) -> list[UnloadedWall]:
    unloaded = []
    for wall in building.walls:
        for kind, levels in wall.stretches():
            if bare := [level for level in levels if not wall.forces[level]]:
                name = f"Muro {wall.name}, {named_span(bare)}: refuerzo mínimo"
                record = chapter.run(
                    section, name, wall_steel, _steel(wall, bare[0], kind), wall.name, settled=[STRENGTH]
                )
                unloaded.append(UnloadedWall(wall, bare, kind, record))
    by_levels: dict[tuple[Level, ...], list[str]] = {}
    for wall in building.walls:
        if bare := [level for level, _ in wall.sections if not wall.forces[level]]:
            by_levels.setdefault(tuple(bare), []).append(wall.name)
    for missing, names in by_levels.items():
        chapter.lacks(
            f"Resistencia de los muros, {named_span(missing)}",
            f"no se dispone de las fuerzas de {_walls(names, building)}",
        )
    return unloaded


def compare_base_shears(building: Building, V_design: dict[str, Var], chapter: Chapter) -> None:
    """Only in a box of walls, and where every first-storey wall of a direction has seismic forces."""
    if building.modelled or building.project.building.system != "E2-DB":
        return
    base = building.levels[0]
    for axis, V in V_design.items():
        walls = [wall for wall in building.walls if wall.data.direction == axis and wall.stands_in(base)]
        shears = [[abs(row.Vu.value) for row in wall.forces[base] if row.seismic] for wall in walls]
        if shears and all(shears):
            list_imbalance(chapter, axis, map(max, shears), V)


def _steel(wall: Wall, level: Level, kind: WallType) -> dict[str, Any]:
    mesh = {"curtains": kind.curtains, "wire": kind.mesh.wire, "s": kind.mesh.spacing}
    return {"L": wall.length(level), "t": kind.t, **mesh, "n_end_bars": kind.n_end_bars, "bar": kind.bar}


def _ductility_gap(shared: dict[str, Var], compressions: list[Var]) -> str:
    Ar = shared["H"] / shared["L"]
    if not compressions:
        return "ninguna combinación con sismo los comprime"
    if steel_grade(shared["fy"]) is None:
        return "la regla solo se conoce para aceros de grado 60 y 70"
    if Ar < 1 or Ar > STRUT_RATIO:
        return f"la regla solo se conoce para relaciones de aspecto de 1 a {STRUT_RATIO}"
    return ""


def _list_gaps(loaded: list[LoadedWall], chapter: Chapter) -> None:
    for gap in dict.fromkeys(one.ductility_gap for one in loaded if one.ductility_gap):
        names = list(dict.fromkeys(one.wall.name for one in loaded if one.ductility_gap == gap))
        chapter.lacks(f"Ductilidad de {_walls(names)}", gap)
    # One seismic row cannot be both the most and the least compressed.
    if few := list(
        dict.fromkeys(one.wall.name for one in loaded if sum(row.seismic for row in one.wall.forces[one.level]) < 2)
    ):
        detail = (
            f"faltan combinaciones con sismo de {_walls(few)}; se necesitan al menos la de mayor y la de menor carga "
            "axial"
        )
        chapter.lacks("Otras combinaciones de carga de los muros", detail)


def _walls(names: list[str], building: Building | None = None) -> str:
    if building and len(names) == len(building.walls) > 1:
        return "ningún muro"
    if len(names) > 8:
        return f"{len(names)} muros"
    return f"{'un muro' if len(names) == 1 else f'{len(names)} muros'} ({listing(names)})"
