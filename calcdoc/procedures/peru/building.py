"""The project's storeys and their results joined into one building, with every reference between them checked."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.procedures.levels import AXES, Joiner
from calcdoc.sheet import Text, Var

from .schema import ROOF_LIVE, PeruProject, StoreyData, StoreyResults, TakeoffItem

_COLUMNS = ("displacement", "displacement_max", "drift", "drift_max", "V_modal", "V_scaled", "stiffness", "strength")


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


class Building(Joiner):
    def __init__(self, project: PeruProject, modelled: bool = False) -> None:
        """It is `modelled` if its results are, or are about to be, those of calcdoc's own model."""
        self.project, self.modelled = project, modelled
        super().__init__()
        self.require_analysis(project, bool(project.analysis.storeys))
        data = project.building
        self.system = {"x": data.system, "y": data.system_y or data.system}
        self._check_edition()
        self.levels = self._join_storeys()
        self.stop_at_problems()
        self.level = {level.name: level for level in self.levels}
        self.takeoff = self._join_loads()
        self.lone_walls: set[tuple[str, str]] = set()  # name and axis of those designed for 125 % at their base
        if not modelled:
            self._check_analysis()
        self.stop_at_problems()

    @property
    def height(self) -> Var:
        return self.levels[-1].elevation

    def column(self, name: str, axis: str) -> list[Var]:
        """An optional column of the analysis results; empty if it is not given."""
        return [value for level in self.levels if (value := level.result(name, axis))]

    def named_levels(self, names: Sequence[Text], field: str) -> list[Level]:
        found = [self.find(name, self.level, "storey", field) for name in names]
        return [level for level in self.levels if level in found]

    def earthquake(self, results: str, axis: str) -> str:
        """That of the run which gave the `shear` or the `drift` results."""
        stated = getattr(self.project.analysis, f"{results}_earthquake")
        return str(stated) if self.system[axis] == "masonry" else "severe"

    def wall_shear_run(self, axis: str) -> str:
        """The column of storey shears that is of the same run as `V_walls`."""
        data = self.project.analysis
        scaled = bool(self.column("V_scaled", axis)) if data.V_walls_scaled is None else data.V_walls_scaled
        return "V_scaled" if scaled or data.method == "static" else "V_modal"

    def _check_edition(self) -> None:
        site = self.project.site
        if site.edition == 2018 and not site.transition:
            message = (
                "missing; E.030-2026 is in force, and RM 217-2026-VIVIENDA keeps the 2018 text only for a project that "
                "was already under way: state its expediente técnico, licence or anteproyecto, with the date"
            )
            self.problem(message, "site.transition", getattr(site.raw.get("edition"), "origin", site.origin))
        elif site.edition != 2018 and site.transition:
            self.problem("only a project under edition 2018 states one", "site.transition", site.transition.origin)

    def _join_storeys(self) -> list[Level]:
        storeys, rows = self.project.storeys, self.project.analysis.storeys
        self.require_whole_columns(rows, *([f"{name}_{axis}"] for name in _COLUMNS for axis in AXES))
        for axis in AXES:  # the mean is of no use alone
            if any(getattr(row, f"drift_avg_{axis}") for row in rows):
                self.require_whole_columns(rows, [f"drift_avg_{axis}", f"drift_max_{axis}"])
        return [Level(*joined) for joined in self.stack(storeys, rows)]

    def _join_loads(self) -> dict[Level, list[TakeoffItem]]:
        loads = self.project.loads
        named: dict[str, object] = {ROOF_LIVE: loads.roof_live}
        for key, rows in (("dead", loads.dead), ("live", loads.live)):
            for row in rows:
                self.named_levels(row.storeys or (), f"loads.{key}.storeys")
                if named.setdefault(row.name, row) is not row:
                    self.problem(f"another load is called {str(row.name)!r}", f"loads.{key}.name", row.origin)
        takeoff: dict[Level, list[TakeoffItem]] = {level: [] for level in self.levels}
        for item in loads.takeoff:
            if item.load_name:
                self.find(item.load_name, named, "load", "loads.takeoff.load_name")
                if item.load or item.action:
                    self.problem("it stands for load and action", "loads.takeoff.load_name", item.origin)
            for level in self.named_levels(item.storeys, "loads.takeoff.storeys"):
                takeoff[level].append(item)
        for level, items in takeoff.items():
            data = level.data
            if sum(map(bool, (items, data.W, data.dead or data.live))) != 1 or bool(data.dead) != bool(data.live):
                message = f"give storey {level.name} exactly one of: W; dead and live; items in loads.takeoff"
                self.problem(message, "storeys.W", data.origin)
        return takeoff

    def _check_analysis(self) -> None:
        data = self.project.analysis
        for key in ("shear_earthquake", "drift_earthquake"):
            stated = getattr(data, key)
            if "masonry" in self.system.values() and not stated:
                message = "missing; masonry has two earthquakes: say whether that run was the moderate or the severe"
                self.problem(message, f"analysis.{key}", data.origin)
            elif "masonry" not in self.system.values() and stated == "moderate":
                self.problem("only masonry has a moderate earthquake", f"analysis.{key}", stated.origin)
        # What an export lacks is listed as not verified.
        partial = self.project.etabs and not (self.project.model or self.project.isolation)
        if data.method == "modal" and not data.modes and not self.project.isolation and not partial:
            self.problem("missing; give the modes, or method: static", "analysis.modes", data.origin)
        origin = data.storeys[0].origin
        for axis in AXES:
            for one, other in (("drift", "displacement"), ("V_scaled", "V_modal")):
                if not self.column(one, axis) and not self.column(other, axis) and not partial:
                    self.problem(f"missing; give it, or {other}_{axis}", f"analysis.storeys.{one}_{axis}", origin)
            if data.method == "static" and self.column("V_modal", axis):
                message = f"a static analysis has none: give its shears as V_scaled_{axis}"
                self.problem(message, f"analysis.storeys.V_modal_{axis}", origin)
            if data.method == "modal" and (V_walls := getattr(data, f"V_walls_{axis}")):
                self._check_wall_shear(axis, V_walls)

    def _check_wall_shear(self, axis: str, V_walls: Var) -> None:
        modal, scaled = self.column("V_modal", axis), self.column("V_scaled", axis)
        two_runs = scaled and not (modal and modal[0].value == scaled[0].value)
        if two_runs and self.project.analysis.V_walls_scaled is None:
            message = f"missing; say whether V_walls_{axis} is of the scaled run (true) or of the unscaled one (false)"
            self.problem(message, "analysis.V_walls_scaled", V_walls.origin)
        elif (modal or scaled) and not self.column(run := self.wall_shear_run(axis), axis):
            message = f"missing; V_walls_scaled says that V_walls_{axis} is of that run"
            self.problem(message, f"analysis.storeys.{run}_{axis}", V_walls.origin)
