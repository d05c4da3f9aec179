"""The take-off of members that are listed by section, each row with its count, its storeys and its length."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from calcdoc.procedures import takeoff as items
from calcdoc.procedures.levels import named_span
from calcdoc.procedures.members import Member
from calcdoc.procedures.takeoff import Item, Takeoff
from calcdoc.sheet import Var
from calcdoc.sheet.kinds import NUMBER

from .building import Level
from .schema import Forces
from .sections import AnyBuilding


@dataclass(frozen=True)
class Repeated:
    """A row's members in those of its storeys that have one height."""

    row: Member
    name: str
    n: Var
    height: Var | None  # floor to floor; unknown under the isolators, and where the row has no storeys


class Survey:
    """An item is whole only if every row gives its `count` and no storey is left without members."""

    def __init__(self, building: AnyBuilding) -> None:
        self.building, self.takeoff = building, Takeoff()
        self._reached: dict[Item, set[Level]] = defaultdict(set)
        self._unplaced: set[Item] = set()  # counted for the whole building

    def members(
        self,
        table: str,
        rows: Sequence[Member],
        measured: Sequence[Item],
        forces: Sequence[Forces] = (),
        needs: tuple[str, str] | None = None,
    ) -> list[Repeated]:
        """`needs` is the key without which a row cannot be measured, and what the memoria then says."""
        loaded: dict[str, list[str]] = defaultdict(list)
        for one in forces:
            loaded[one.member].append(one.storey)
        found, reasons = [], []
        for row in rows:
            count, storeys = row.get("count"), self._storeys(table, row, loaded[row.name])
            if count and not count.value:
                continue
            if needs and not (storeys if needs[0] == "storeys" else row.get(needs[0])):
                if count:
                    self.building.problem("missing; count goes with it", f"{table}.{needs[0]}", row.origin)
                reasons.append(needs[1])
                continue
            reasons += [] if count else [items.SAMPLES]
            found += self._repeat(row, storeys)
            for item in measured:
                self._reached[item] |= {level for level in storeys.values() if level}
            self._unplaced |= set(() if storeys else measured)
        self.building.stop_at_problems()
        for reason in [items.SAMPLES] if found and reasons else reasons:
            self.takeoff.lacks(reason, *measured)
        return found

    def _storeys(self, table: str, row: Member, loaded: Sequence[str]) -> dict[str, Level | None]:
        every, listed = self.building.storeys, row.get("storeys") or ()
        for name in listed:
            self.building.find(name, every, "storey", f"{table}.storeys")
        return {name: level for name, level in every.items() if name in listed or name in loaded}

    @staticmethod
    def _repeat(row: Member, storeys: dict[str, Level | None]) -> list[Repeated]:
        count = row.get("count")

        def times(floors: int) -> Var:
            value, assumed = (count.value, count.assumed) if count else (1.0, False)
            return Var("n", value * floors, NUMBER, typed=True, assumed=assumed)

        alike: dict[float, list[Level]] = defaultdict(list)
        for level in filter(None, storeys.values()):
            alike[level.data.h.value].append(level)
        below = [
            Repeated(row, f"{row.name}, nivel {name}", times(1), None) for name, level in storeys.items() if not level
        ]
        above = [
            Repeated(row, f"{row.name}, {named_span(levels)}", times(len(levels)), levels[0].data.h)
            for levels in alike.values()
        ]
        return below + above or [Repeated(row, str(row.name), times(1), None)]

    def add(self, item: Item, one: Repeated, part: str = "", **sizes: Any) -> None:
        self.takeoff.add(item, f"{one.name}, {part}" if part else one.name, n=one.n, **sizes)

    def storey_height(self, one: Repeated, *lost: Item) -> Var | None:
        if not one.height:
            self.takeoff.lacks("falta la altura de los niveles bajo los aisladores", *lost)
        return one.height

    def beams(self, table: str, rows: Sequence[Member], forces: Sequence[Forces] = ()) -> None:
        for one in self.members(table, rows, [items.BEAM_CONCRETE], forces, ("L", "no se dan sus luces")):
            self.add(items.BEAM_CONCRETE, one, L=[one.row.get("L")], b=one.row.get("b"), h=one.row.get("h"))
        self.require_every_storey(items.BEAM_CONCRETE)
        if rows:
            self.takeoff.lacks(items.NO_EXTENT, items.BEAM_STEEL)
        else:
            self.takeoff.lacks(items.UNDESCRIBED, items.BEAM_CONCRETE, items.BEAM_STEEL)

    def columns(
        self, rows: Sequence[Member], forces: Sequence[Forces], bars: Callable[[Member], dict[str, Any]]
    ) -> None:
        """`bars` gives the steel of a section, as quantities.steel takes it."""
        concrete, steel = both = items.COLUMN_CONCRETE, items.COLUMN_STEEL
        for one in self.members("columns.sections", rows, both, forces, ("storeys", items.UNPLACED)):
            clear = one.row.get("Ln")
            if height := clear or self.storey_height(one, concrete):
                self.add(concrete, one, L=[one.row.get("h")], b=one.row.get("b"), h=height)
                basis = "Las columnas se miden en su altura libre." if clear else items.NO_CLEAR_HEIGHT
                self.takeoff.remark(concrete, basis)
            if height := self.storey_height(one, steel):
                self.add(steel, one, L=[height], **bars(one.row))
                self.takeoff.lacks(items.NO_TIES, steel)

    def require_every_storey(self, *group: Item) -> None:
        """Each storey has members of some item of the group."""
        bare = set(self.building.levels).difference(*(self._reached[item] for item in group))
        for item in group if bare and not self._unplaced.intersection(group) else ():
            if item in self.takeoff.pieces and items.SAMPLES not in self.takeoff.gaps.get(item, ()):
                self.takeoff.lacks(f"falta lo {named_span(bare, 'del nivel', 'de los niveles')}", item)
