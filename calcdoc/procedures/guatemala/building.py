"""The project's tables joined into one building, with every reference between them checked."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from calcdoc.procedures.levels import AXES, Joiner
from calcdoc.sheet import Text, Var

from .schema import FootingData, GuatemalaProject, StoreyData, StoreyResults, WallData, WallForces, WallType

ABSENT = "-"  # in a wall's types: the wall does not reach that storey
_DENSEST_END = 0.1  # steel over concrete, in an end of length 2 d_end


@dataclass(frozen=True, eq=False)
class Level:
    number: int  # from 1
    data: StoreyData
    results: StoreyResults
    elevation: Var
    clear_height: Var

    @property
    def name(self) -> str:
        return self.data.storey

    def result(self, column: str, axis: str) -> Var | None:
        value: Var | None = getattr(self.results, f"{column}_{axis}")
        return value


@dataclass(frozen=True, eq=False)
class Wall:
    data: WallData
    sections: list[tuple[Level, WallType]]  # from the lowest
    top: Level
    forces: dict[Level, list[WallForces]] = field(default_factory=lambda: defaultdict(list))

    @property
    def name(self) -> str:
        return self.data.wall

    def length(self, level: Level) -> Var:
        lengths = self.data.L_by_storey
        return lengths[[own for own, _ in self.sections].index(level)] if lengths else self.data.L

    def stands_in(self, level: Level) -> bool:
        return any(own is level for own, _ in self.sections)

    @property
    def base_type(self) -> WallType:
        return self.sections[0][1]

    def stretches(self) -> list[tuple[WallType, list[Level]]]:
        """Runs of storeys of one type and length."""
        runs = groupby(self.sections, lambda pair: (pair[1], self.length(pair[0]).value))
        return [(kind, [level for level, _ in run]) for (kind, _), run in runs]


class Building(Joiner):
    def __init__(self, project: GuatemalaProject, modelled: bool = False) -> None:
        """It is `modelled` if its results are, or are about to be, those of calcdoc's own model."""
        self.project, self.modelled = project, modelled
        super().__init__()
        self.require_analysis(project, bool(project.analysis.storeys))
        self.levels = self._join_storeys()
        self.stop_at_problems()
        self._require_results()
        self.level = {level.name: level for level in self.levels}
        self.walls = self._join_walls()
        self.wall = {wall.name: wall for wall in self.walls}
        self.stop_at_problems()
        self._check_references()
        self.stop_at_problems()

    def column(self, name: str, axis: str) -> list[Var]:
        """An optional column of the analysis results; empty if it is not given."""
        return [value for level in self.levels if (value := level.result(name, axis))]

    def edge_drifts(self, axis: str) -> list[Var]:
        """The plan's largest drifts; empty if they fall short of those at its centre, as no single run's can."""
        edges, tops = self.column("drift_max", axis), self.column("displacement", axis)
        centre = [drift.value for drift in self.column("drift", axis)]
        if not centre and tops:
            rows = zip(self.levels, tops, [0.0, *(top.value for top in tops)], strict=False)
            centre = [abs(top.value - bottom) / level.data.h.value for level, top, bottom in rows]
            centre = centre[1:] if self.project.isolation else centre  # the first holds the isolators' movement
        return edges if edges and max(edge.value for edge in edges) >= 0.95 * max(centre, default=0) else []

    def wall_steel(self, kind: WallType) -> Var:
        """The yield stress that counts: the lower of mesh and end bars."""
        materials = self.project.materials
        grades = filter(None, (materials.fy_mesh, materials.fy_bars if kind.n_end_bars.value else None))
        return kind.fy or min(grades, key=lambda fy: fy.value)

    def _join_storeys(self) -> list[Level]:
        storeys, rows = self.project.storeys, self.project.analysis.storeys
        for axis in AXES:
            groups = ["displacement"], ["V_modal"], ["V_scaled"], ["drift"], ["drift_max", "drift_avg"]
            self.require_whole_columns(rows, *([f"{name}_{axis}" for name in group] for group in groups))
        return [Level(*joined) for joined in self.stack(storeys, rows)]

    def _require_results(self) -> None:
        """What an export lacks is listed as not verified instead."""
        project = self.project
        if self.modelled or (project.etabs and not (project.model or project.isolation)):
            return
        if not project.analysis.modes:
            self.problem("missing; wanted rows of mode, T, mass_x, mass_y", "analysis.modes", project.analysis.origin)
        for axis in (axis for axis in AXES if not self.column("displacement", axis)):
            self.problem("missing", f"analysis.storeys.displacement_{axis}", self.levels[0].results.origin)

    def _join_walls(self) -> list[Wall]:
        data = self.project.walls
        if not data:
            return []
        if self.project.building.system != "E2-DB":
            self.problem("walls are designed under NSE 7.9, which covers system E2-DB alone", "walls", data.origin)
        if not self.project.materials.fy_mesh:
            self.problem("missing; the walls need it", "materials.fy_mesh", self.project.materials.origin)
        types: dict[str, WallType] = {kind.type: kind for kind in data.types}
        for kind in data.types:
            if kind.n_end_bars.value * kind.bar.area.value > _DENSEST_END * 2 * kind.d_end.value * kind.t.value:
                message = f"the end bars of type {kind.type} do not fit around a centroid so near the edge"
                self.problem(message, "walls.types.d_end", kind.origin)
        return [self._wall(row, sections) for row in data.schedule if (sections := self._sections(row, types))]

    def _wall(self, row: WallData, sections: list[tuple[Level, WallType]]) -> Wall:
        top = (self.find(row.top, self.level, "storey", "walls.schedule.top") if row.top else None) or sections[-1][0]
        if top.number < sections[-1][0].number:
            self.problem(f"the wall has a type above storey {top.name}", "walls.schedule.top", row.origin)
        if row.L_by_storey and (len(row.L_by_storey) != len(sections) or row.L_by_storey[0].value != row.L.value):
            message = f"give one for each of the {len(sections)} storeys that have a type, starting with L"
            self.problem(message, "walls.schedule.L_by_storey", row.origin)
        if self.project.model and (row.L_by_storey or len(sections) < top.number):
            self.problem("its walls rise from the base with one length", "model", row.origin)
        return Wall(row, sections, top)

    def _sections(self, row: WallData, types: Mapping[str, WallType]) -> list[tuple[Level, WallType]]:
        names: Sequence[Text] = row.types * len(self.levels) if len(row.types) == 1 else row.types
        standing = [name for name in names if name != ABSENT]
        if len(names) != len(self.levels):
            message = f"found {len(names)} types; give one, or one for each of the {len(self.levels)} storeys"
            self.problem(message, "walls.schedule.types", row.origin)
        elif not standing or (ABSENT in names[: len(standing)] and not row.top):
            self.problem(
                f"a wall must run down to the base: '{ABSENT}' goes only above it", "walls.schedule.types", row.origin
            )
        found = [self.find(name, types, "wall type", "walls.schedule.types") for name in standing]
        levels = [level for level, name in zip(self.levels, names, strict=False) if name != ABSENT]
        return [(level, kind) for level, kind in zip(levels, found, strict=False) if kind]

    def _check_references(self) -> None:
        project = self.project
        for row in project.walls.forces if project.walls else ():
            wall = self.find(row.wall, self.wall, "wall", "walls.forces.wall")
            level = self.find(row.storey, self.level, "storey", "walls.forces.storey")
            if wall and level and not wall.stands_in(level):
                self.problem(f"wall {wall.name} does not reach storey {level.name}", "walls.forces.storey", row.origin)
            elif wall and level:
                wall.forces[level].append(row)
        for load in project.walls.loads if project.walls else ():
            wall = self.find(load.wall, self.wall, "wall", "walls.loads.wall")
            level = self.find(load.storey, self.level, "storey", "walls.loads.storey")
            if wall and level and level.number > wall.top.number:
                self.problem(f"wall {wall.name} does not reach storey {level.name}", "walls.loads.storey", load.origin)
        if project.walls and project.walls.loads and not self.modelled:
            message = "they serve a `model` without `analysis`; with an analysis, give walls.forces"
            self.problem(message, "walls.loads", project.walls.loads[0].origin)
        for slab in project.slabs:
            for name in slab.storeys or ():
                self.find(name, self.level, "storey", "slabs.storeys")
            if slab.steel == "mesh" and not project.materials.fy_mesh:
                self.problem("a slab with mesh needs materials.fy_mesh", "slabs.steel", slab.origin)
        for footing in project.footings:
            self._check_footing(footing)
        if project.footings and not project.site.q_adm:
            self.problem("missing; the footings need it", "site.q_adm", project.site.origin)
        for axis in AXES if project.isolation else ():
            if not getattr(project.building, f"plan_{axis}"):
                self.problem("missing; an isolated building needs it", f"building.plan_{axis}", project.building.origin)
            if self.column("V_modal", axis):
                message = "an isolated building's unscaled shears go in isolation.dynamic"
                self.problem(message, f"analysis.storeys.V_modal_{axis}", self.levels[0].results.origin)
        if project.site.edition == 2020 and not project.site.TL:
            self.problem("missing; the 2020 list gives it with the ordinates", "site.TL", project.site.origin)

    def _check_footing(self, footing: FootingData) -> None:
        if footing.wall:
            self.find(footing.wall, self.wall, "wall", "footings.wall")
        if footing.wall and footing.t:
            self.problem("give wall or t, not both", "footings.t", footing.origin)
        elif not footing.t and not self.walls:
            self.problem("missing; the project has no walls to take it from", "footings.t", footing.origin)
        cases = [footing.dead, footing.live, footing.roof_live, footing.seismic]
        if any(cases) and (footing.Pu or not all(cases)):
            self.problem("give Pu, or else all of dead, live, roof_live and seismic", "footings.Pu", footing.origin)
        elif bool(footing.P) != bool(footing.Pu or any(cases)):
            self.problem("give the service load P together with the factored load", "footings.P", footing.origin)
        elif footing.P and footing.dead and footing.live and footing.dead + footing.live > footing.P:
            self.problem("the service load cannot be less than dead plus live", "footings.P", footing.origin)
