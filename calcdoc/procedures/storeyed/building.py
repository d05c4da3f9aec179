"""A project's storeys joined with their results, and its members with their forces."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Any, Generic, TypeVar

from calcdoc.procedures.isolation import Storey, Superstructure
from calcdoc.procedures.levels import AXES, Joiner
from calcdoc.procedures.members import Member
from calcdoc.sheet import Var
from calcdoc.sheet.kinds import LENGTH
from calcdoc.sheet.schema import as_inputs

from .schema import Forces, StoreyData, StoreyedProject, StoreyResults

P = TypeVar("P", bound=StoreyedProject, covariant=True)
F = TypeVar("F", bound=Forces)
_SHEARS = ("V_modal", "V_scaled")


@dataclass(frozen=True, eq=False)
class Level:
    number: int  # from 1
    data: StoreyData
    results: StoreyResults | None
    elevation: Var

    @property
    def name(self) -> str:
        return self.data.storey


@dataclass(frozen=True, eq=False)
class Loaded(Generic[F]):
    """One member in one storey."""

    member: Member
    storey: str
    level: Level | None  # None under the isolators
    forces: list[F]

    @property
    def label(self) -> str:
        return f"{self.member.name}, nivel {self.storey}"


class Building(Joiner, Generic[P]):
    def __init__(self, project: P) -> None:
        super().__init__()
        self.project = project
        self.levels = self._join_storeys()
        self.level = {level.name: level for level in self.levels}
        below = (project.isolation and project.isolation.storeys_below) or ()
        self.storeys: dict[str, Level | None] = {**dict.fromkeys(below), **self.level}  # those that may have members
        self.stop_at_problems()
        self._check_columns()
        self._check_analysis()
        self._check_isolation()
        self.stop_at_problems()

    @property
    def is_modal(self) -> bool:
        return self.project.analysis.method == "modal"

    def column(self, name: str, axis: str = "") -> list[Var]:
        """An optional column of the results; empty unless every storey has it."""
        values = [getattr(level.results, f"{name}_{axis}" if axis else name, None) for level in self.levels]
        return list(filter(None, values)) if all(values) else []

    def base_shear(self, name: str, axis: str) -> Var | None:
        value: Var | None = getattr(self.levels[0].results, f"{name}_{axis}", None)
        return value

    def run_shears(self, axis: str) -> list[Var]:
        """The storey shears of the run that gave the members' forces, if they are known."""
        return self.column("V_scaled" if self.base_shear("V_scaled", axis) else "V_modal", axis)

    def rows(self, *names: str, **columns: Sequence[Var]) -> list[dict[str, Any]]:
        """The `storeys` of a calculation: these fields of each storey, and those columns that are not empty."""
        return [
            {"name": level.name}
            | {name: getattr(level.data, name) for name in names}
            | {name: values[row] for name, values in columns.items() if values}
            for row, level in enumerate(self.levels)
        ]

    def superstructure(self, regular: bool) -> Superstructure:
        data = self.project.building
        assert data.plan_x and data.plan_y
        return Superstructure(
            storeys=[Storey(level.name, level.data.h, level.data.W) for level in self.levels],
            Lx=data.plan_x,
            Ly=data.plan_y,
            regular=regular,
            shears={axis: self.column("V_scaled", axis) for axis in AXES},
            displacements={axis: self.column("displacement", axis) for axis in AXES},
            drifts={axis: self.column("drift_max", axis) or self.column("drift", axis) for axis in AXES},
        )

    def loaded(self, table: str, members: Sequence[Member], forces: Sequence[F]) -> list[Loaded[F]]:
        """Each member in each storey for which `table` gives it forces."""
        named: dict[str, Member] = {member.name: member for member in members}
        grouped: dict[tuple[str, str], list[F]] = {}
        for row in forces:
            self.find(row.member, named, "member", f"{table}.forces.member")
            self.find(row.storey, self.storeys, "storey", f"{table}.forces.storey")
            grouped.setdefault((row.member, row.storey), []).append(row)
        self.stop_at_problems()
        return [Loaded(named[name], storey, self.storeys[storey], rows) for (name, storey), rows in grouped.items()]

    def _join_storeys(self) -> list[Level]:
        storeys, results = self.project.storeys, self.project.analysis.storeys
        self.require_ascending([storey.storey for storey in storeys])
        for row in results:
            self.find(row.storey, {storey.storey: storey for storey in storeys}, "storey", "analysis.storeys.storey")
        rows, heights = {row.storey: row for row in results}, accumulate(storey.h.value for storey in storeys)
        return [
            Level(number, storey, rows.get(storey.storey), Var("z", z, LENGTH, source=storey.origin, typed=True))
            for number, (storey, z) in enumerate(zip(storeys, heights, strict=True), 1)
        ]

    def _check_columns(self) -> None:
        results = self.project.analysis.storeys
        for name in as_inputs(results[0]) if results else ():
            given = [level for level in self.levels if getattr(level.results, name, None)]
            at_base = name.startswith(_SHEARS) and not self.project.isolation
            if name != "storey" and given not in ([], self.levels) and not (at_base and given == self.levels[:1]):
                gap = next(level for level in self.levels if level not in given)
                options = "for every storey, for the first alone or for none" if at_base else "for every storey or none"
                origin = (gap.results or results[0]).origin
                self.problem(f"missing in storey {gap.name}; give it {options}", f"analysis.storeys.{name}", origin)

    def _check_analysis(self) -> None:
        data = self.project.analysis
        if data.modes and (data.T_x or data.T_y):
            self.problem("the modes give the periods; remove one of the two", "analysis.T_x", data.origin)
        elif bool(data.T_x) != bool(data.T_y):
            self.problem("missing; T_x and T_y go together", f"analysis.T_{'y' if data.T_x else 'x'}", data.origin)
        if self.project.isolation:
            return
        if self.is_modal and not data.modes and not data.T_x:
            self.problem("missing; a modal analysis needs them, or T_x and T_y", "analysis.modes", data.origin)
        for axis in AXES:
            modal, scaled = (self.base_shear(name, axis) for name in _SHEARS)
            if not self.is_modal and modal:
                message = "a static analysis has no modal shear; give the one applied as V_scaled"
                self.problem(message, f"analysis.storeys.V_modal_{axis}", modal.origin)
            elif not self.is_modal and not scaled:
                message = "missing; a static analysis needs the base shear that it applied"
                self.problem(message, f"analysis.storeys.V_scaled_{axis}", data.origin)

    def _check_isolation(self) -> None:
        project = self.project
        if not project.isolation:
            return
        for axis in AXES:
            if not getattr(project.building, f"plan_{axis}"):
                self.problem("missing; an isolated building needs it", f"building.plan_{axis}", project.building.origin)
            if modal := self.base_shear("V_modal", axis):
                message = "an isolated building's unscaled shears go in isolation.dynamic"
                self.problem(message, f"analysis.storeys.V_modal_{axis}", modal.origin)
        for name in project.isolation.storeys_below or ():
            if name in self.level:
                message = f"{name} is also in `storeys`, which lists those above the base level"
                self.problem(message, "isolation.storeys_below", name.origin)
