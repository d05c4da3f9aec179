"""Numbers the sections that a level of detail prints, and finds where each value and check is shown."""

from collections import defaultdict
from collections.abc import Sequence

from calcdoc.inputs.settings import DETAILS, Detail
from calcdoc.procedures.document import Memoria, Reference, Run, Section, Worked
from calcdoc.sheet import Check, Record, Table, Var
from calcdoc.sheet.lines import governing_values, worked_rows
from calcdoc.sheet.record import Entry, Given, Series, Step

from .view import Place


class Outline:
    def __init__(self, memoria: Memoria, detail: Detail) -> None:
        self.detail = detail
        self.places: dict[Section, Place] = {}
        self.worked: list[Record] = []
        self._shown_in: dict[int, Place] = {}  # by the id of a result
        self._anchors: dict[int, str] = {}  # by the id of a result, a check, a datum or a table
        self._data_rows: dict[Var, str] = {}
        self._table_rows: dict[Var, str] = {}
        self._governing: dict[int, set[Var]] = defaultdict(set)  # by the id of a series
        self._claimed: set[int] = set()
        for number, chapter in enumerate(memoria.design.chapters, 1):
            self._number(chapter, (number,))
        for chapter in memoria.design.chapters:
            for run in chapter.runs:
                place = self.places.get(run.section, self.places[chapter])
                for step in run.record.steps:
                    self._shown_in.setdefault(id(step.result), place)

    def prints(self, section: Section) -> bool:
        return DETAILS.index(section.detail) <= DETAILS.index(self.detail)

    def _number(self, section: Section, path: tuple[int, ...]) -> None:
        number = ".".join(map(str, path))
        place = self.places[section] = Place(f"sec-{number}", number, section.title, len(path))
        count = 0
        for block in section.blocks:
            if isinstance(block, Section) and self.prints(block):
                count += 1
                self._number(block, (*path, count))
            elif isinstance(block, Worked):
                self.worked.append(block.record)
                if series := [id(entry) for entry in block.entries if isinstance(entry, Series)]:
                    self._governing.update(dict.fromkeys(series, governing_values(block.record)))
                for given in block.inputs if self.detail != "summary" else ():
                    if isinstance(given.shown, Var):
                        _note(self._data_rows, given.shown, self._mark(given))
                for entry in block.entries:
                    self._locate(entry, place)
            elif isinstance(block, Table):
                self._locate(block, place)

    def _locate(self, entry: Entry, place: Place) -> None:
        match entry:
            case Step() | Series():
                steps = entry.steps if isinstance(entry, Series) else (entry,)
                self._shown_in.update(dict.fromkeys((id(step.result) for step in steps), place))
                if self.detail != "summary":
                    for step in self.worked_steps(entry) if isinstance(entry, Series) else steps:
                        self._mark(step.result)
            case Check():
                self._mark(entry)
            case Table():
                anchor = self._mark(entry)
                for column in entry.columns:
                    for number, cell in enumerate(column.cells):
                        if isinstance(cell, Var):
                            _note(self._table_rows, cell, f"{anchor}-{number}")

    def _mark(self, item: Var | Check | Given | Table) -> str:
        return self._anchors.setdefault(id(item), f"at-{len(self._anchors)}")

    def worked_steps(self, series: Series) -> Sequence[Step]:
        return series.steps if self.detail == "full" else worked_rows(series, self._governing[id(series)])

    def anchor(self, item: Var | Check | Given | Table) -> str:
        return self._anchors.get(id(item), "")

    def claim(self, item: Var | Check | Given | Table) -> str:
        """Its anchor, for the first to ask: what is printed twice is one target."""
        if id(item) in self._claimed or not (anchor := self.anchor(item)):
            return ""
        self._claimed.add(id(item))
        return anchor

    def row_anchors(self, table: Table) -> list[str]:
        anchor = self.claim(table)
        return [anchor and f"{anchor}-{number}" for number in range(len(table.columns[0].cells))]

    def row_links(self, table: Table) -> list[str]:
        """For each row, the anchor of the first section that it refers to, if any."""
        rows = zip(*(column.cells for column in table.columns), strict=True)
        referred = ([one for cell in row if isinstance(cell, Reference) for one in cell.places] for row in rows)
        return [next((self.places[one].anchor for one in places if one in self.places), "") for places in referred]

    def trace(self, variable: Var) -> str:
        """The anchor of the step that produced a value; else of a row that shows it; else of its section."""
        first = variable.first
        if anchor := self.anchor(first):
            return anchor
        place = self._shown_in.get(id(first))
        for shown in (variable, first):
            datum = "" if place and shown is first else self._data_rows.get(shown)  # no result starts as a datum
            if anchor := datum or self._table_rows.get(shown, ""):
                return anchor
        return place.anchor if place else ""

    def source(self, variable: Var) -> tuple[str, str] | None:
        """The anchor and the section number of the step that gave an input its value."""
        place = self._shown_in.get(id(variable.first))
        return (self.anchor(variable.first) or place.anchor, place.number) if place else None

    def check_anchor(self, check: Check, run: Run, chapter: Section) -> str:
        return self.anchor(check) or self.places.get(run.section, self.places[chapter]).anchor


def _note(rows: dict[Var, str], variable: Var, anchor: str) -> None:
    rows.setdefault(variable, anchor)
    rows.setdefault(variable.first, anchor)
