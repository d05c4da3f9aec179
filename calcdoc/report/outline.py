"""Numbers the sections that a level of detail prints, and finds where each value and check is shown."""

from dataclasses import replace

from calcdoc.inputs.settings import DETAILS, Detail
from calcdoc.procedures.document import Memoria, Run, Section, Worked
from calcdoc.sheet import Check, Record, Var

from .view import Place


class Outline:
    def __init__(self, memoria: Memoria, detail: Detail) -> None:
        self.detail = detail
        self.places: dict[Section, Place] = {}
        self.worked: list[Record] = []
        self._shown_in: dict[int, Place] = {}  # by the id of a result
        self._anchors: dict[int, str] = {}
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
                printed = replace(block.record, entries=tuple(block.entries))
                results = [step.result for step in printed.steps]
                checks = [entry for entry in printed.entries if isinstance(entry, Check)]
                self._shown_in.update(dict.fromkeys(map(id, results), place))
                anchored = [result for result in results if result.index is None and self.detail != "summary"]
                for item in [*anchored, *checks]:
                    self._anchors.setdefault(id(item), f"at-{len(self._anchors)}")

    def anchor(self, item: Var | Check) -> str:
        return self._anchors.get(id(item), "")

    def source(self, variable: Var) -> tuple[str, str] | None:
        """The anchor and the section number of the step that gave an input its value."""
        place = self._shown_in.get(id(variable.first))
        return (self.anchor(variable.first) or place.anchor, place.number) if place else None

    def check_anchor(self, check: Check, run: Run, chapter: Section) -> str:
        return self.anchor(check) or self.places.get(run.section, self.places[chapter]).anchor
