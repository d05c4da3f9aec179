"""What the members take from the building. With `actions`, it is all that they know of its analysis."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any, NoReturn

from calcdoc.codes.e020.storey_weight import storey_weight
from calcdoc.procedures.document import Chapter, Run, Section
from calcdoc.procedures.levels import named_span
from calcdoc.procedures.members import Member
from calcdoc.sheet import InputError, Origin, Problem, Record, Sheet, Text, Var, listing
from calcdoc.sheet.errors import suggestion

from ..building import Building, Level
from ..demand import Demand
from ..loads import item_inputs
from ..masonry.schema import WallData

FRAMED = ("concrete_frame", "concrete_dual")
WALLED = ("limited_ductility_walls", "concrete_walls", "concrete_dual")
Stretch = tuple[Member, Level]


def reject(message: str, field: str, origin: Origin | None) -> NoReturn:
    raise InputError(Problem(message, field, origin))


def least(values: Iterable[Var]) -> Var:
    return min(values, key=lambda one: one.value)


def member_name(row: Member) -> str:
    """As the tables of forces call it."""
    return str(row.get("member") or row.name)


class StretchName(Text):
    """The name made up for a member's row where its design changes, which the memoria has no need of."""


def storey_label(row: Member, level: Level, detail: str = "") -> str:
    """C1, nivel 2; but C1, Piso 2."""
    name = member_name(row) if isinstance(row.name, StretchName) else row.name
    return f"{name}{detail}, {named_span([level])}"


def count(chapter: Chapter, section: Section, name: str, sheet: Sheet, title: str, member: str = "") -> Record:
    """Enter a sheet that the procedure wrote itself among the chapter's calculations."""
    record = sheet.record("peru.actions", title, ())
    chapter.runs.append(Run(f"{name}: {title.lower()}", record, member, section))
    return record


def list_gaps(chapter: Chapter, topic: str, reason: str, gaps: Iterable[tuple[str, Level]]) -> None:
    """Members that miss the same storeys share a line."""
    by_member: dict[str, list[Level]] = defaultdict(list)
    for name, level in gaps:
        by_member[name].append(level)
    by_span: dict[str, list[str]] = defaultdict(list)
    for name, levels in by_member.items():
        by_span[named_span(levels)].append(name)
    for where, names in by_span.items():
        chapter.lacks(f"{topic}, {where}", f"{reason} de {listing(names, 12)}")


class Basis:
    def __init__(self, building: Building, demand: Demand) -> None:
        self.building, self.demand, self.project = building, demand, building.project
        self.levels, self.edition = building.levels, building.project.site.edition
        self._stretches: dict[tuple[int, str], list[Stretch]] = {}  # each footing and joint looks up its column
        masonry = self.project.masonry
        self.masonry_walls: dict[str, WallData] = {row.wall: row for row in masonry.walls} if masonry else {}

    def has(self, systems: Sequence[str]) -> bool:
        return any(system in systems for system in self.demand.system.values())

    def level(self, name: Any, field: str) -> Level:
        if name not in self.building.level:
            reject(f"there is no storey {str(name)!r}; {suggestion(name, self.building.level)}", field, name.origin)
        return self.building.level[name]

    def top(self, row: Member, field: str) -> Level:
        listed = self.masonry_walls.get(member_name(row))
        name = row.get("top") or (listed.top if listed else None)
        return self.level(name, f"{field}.top") if name else self.levels[-1]

    def reached(self, row: Member, field: str) -> list[Level]:
        first = self.level(row.get("bottom"), f"{field}.bottom").number if row.get("bottom") else 1
        return self.levels[first - 1 : self.top(row, field).number]

    def levels_of(self, row: Member, field: str) -> list[Level]:
        """Those that it names; by default, all that it reaches."""
        top = self.top(row, field)
        named = {self.level(name, f"{field}.storeys") for name in row.get("storeys") or ()}
        if any(level.number > top.number for level in named):
            reject(f"{row.name} does not rise above storey {top.name}", f"{field}.storeys", row.origin)
        if named - set(reached := self.reached(row, field)) or not reached:
            reject(f"{row.name} starts at storey {row.get('bottom')}", f"{field}.storeys", row.origin)
        return [level for level in reached if level in named or not named]

    def stretches(self, rows: Sequence[Member], field: str, by: str = "") -> list[Stretch]:
        """Each row in each of its storeys. No two rows that agree in `by` may describe one storey of a member."""
        if known := self._stretches.get((id(rows), by)):
            return known
        found: dict[tuple[str, Level, Any], Stretch] = {}
        for row in rows:
            for level in self.levels_of(row, field):
                twin, _ = found.setdefault((member_name(row), level, row.get(by)), (row, level))
                if twin is not row:
                    message = f"storey {level.name} of {member_name(row)} is already described at {twin.origin}"
                    reject(message, f"{field}.storeys", row.origin)
        return self._stretches.setdefault((id(rows), by), list(found.values()))

    def materials(self, levels: Sequence[Level]) -> dict[str, Any]:
        """The weakest concrete of those storeys."""
        return {"fc": least(level.data.fc for level in levels), "fy": self.project.materials.fy_bars}

    @cached_property
    def gravity(self) -> list[tuple[Var, Var]]:
        """Each storey's dead and full live load; empty if some storey gives only its seismic weight."""
        loads = []
        for level in self.levels:
            if items := self.building.takeoff[level]:
                record = storey_weight.run({"items": [item_inputs(self.building, item) for item in items]})
                loads.append((record.var("dead"), record.var("live")))
            elif level.data.dead and level.data.live:
                loads.append((level.data.dead, level.data.live))
        return loads if len(loads) == len(self.levels) else []
