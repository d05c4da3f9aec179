"""The memoria as a procedure composes it: chapters of blocks, and the calculations behind them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, TypeAlias

from calcdoc.inputs.media import Authored, Picture
from calcdoc.inputs.settings import Detail, Observation, Settings
from calcdoc.sheet import (
    Calculation,
    InputError,
    NotChecked,
    Paragraph,
    Problem,
    Prose,
    Record,
    Table,
    Var,
    Words,
    listing,
)
from calcdoc.sheet.digits import Style
from calcdoc.sheet.record import Entry, Given, Heading, Illustration, Verdict, verdict_of

from .data import Arguments, KeptReading
from .headline import Headline
from .takeoff import Takeoff


@dataclass(frozen=True, slots=True, eq=False)
class Run:
    """One calculation of a project."""

    name: str
    record: Record
    member: str  # the wall, slab or direction; empty for the building as a whole
    section: Section  # where its results are shown, if it is not worked in full
    arguments: Arguments | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Worked:
    record: Record
    figures: bool = True
    titled: bool = False  # where it follows another in one section
    part: str | tuple[str, ...] = ""  # print only what stands under these headings; several keep their titles
    data: bool | tuple[str, ...] | None = None  # its data block, or some inputs of it; by default, unless it is a part

    @property
    def inputs(self) -> tuple[Given, ...]:
        if isinstance(self.data, tuple):
            return tuple(given for given in self.record.inputs if given.name in self.data)
        return self.record.inputs if (not self.part if self.data is None else self.data) else ()

    @property
    def entries(self) -> list[Entry]:
        if not self.part:
            return list(self.record.entries)
        kept: list[Entry] = []
        inside = False
        for entry in self.record.entries:
            if isinstance(entry, Heading):
                inside = entry.text in ((self.part,) if isinstance(self.part, str) else self.part)
            if inside and not (isinstance(entry, Heading) and isinstance(self.part, str)):
                kept.append(entry)
        return kept


@dataclass(frozen=True, slots=True, eq=False)
class Formulas:
    """The cited steps of a record, in symbols alone."""

    record: Record


@dataclass(frozen=True, slots=True, eq=False)
class Facts:
    rows: Sequence[tuple[str, Words | Var | None]]  # a row without a value is left out


Block: TypeAlias = "Paragraph | Table | Illustration | Worked | Formulas | Facts | Authored | Section"


@dataclass(eq=False)
class Section:
    title: str
    detail: Detail = "summary"  # the least detail at which it is printed
    blocks: list[Block] = field(default_factory=list)

    def add(self, *blocks: Block) -> None:
        self.blocks += blocks

    def say(self, template: str, /, **values: Var | Prose | str | int) -> None:
        self.add(Paragraph(Prose(template, **values)))

    def section(self, title: str, detail: Detail = "summary") -> Section:
        section = Section(title, detail)
        self.add(section)
        return section

    def member(self, title: str, governs: bool) -> Section:
        """The section that works one of many like members."""
        return self.section(title, "governing" if governs else "full")

    def walk(self) -> Iterator[Block]:
        for block in self.blocks:
            yield block
            if isinstance(block, Section):
                yield from block.walk()


@dataclass(eq=False, kw_only=True)
class Chapter(Section):
    key: str  # by which a project places its own text
    topic: str  # a word or two, for the summary
    runs: list[Run] = field(default_factory=list)
    pending: list[NotChecked] = field(default_factory=list)  # unverified, besides what its calculations list
    incomplete: set[str] = field(default_factory=set)  # names of runs that may fail, but lack actions to pass

    def run(
        self,
        section: Section,
        name: str,
        calculation: Calculation,
        inputs: Mapping[str, Any],
        member: str = "",
        settled: Iterable[str] = (),
    ) -> Record:
        """Compute and count a calculation. `settled` names its unverified topics that another one covers."""
        try:
            record = calculation.run(inputs, reading := KeptReading())
        except InputError as error:
            raise InputError(*(Problem(f"{p.message} [{name}]", p.field, p.origin) for p in error.problems)) from None
        if settled := set(settled):
            record = replace(record, not_checked=tuple(x for x in record.not_checked if x.topic not in settled))
        self.runs.append(Run(name, record, member, section, reading.kept))
        return record

    def work(
        self, section: Section, name: str, calculation: Calculation, inputs: Mapping[str, Any], member: str = ""
    ) -> Record:
        """Compute a calculation and print it in `section`."""
        record = self.run(section, name, calculation, inputs, member)
        section.add(Worked(record))
        return record

    def settle(self, *topics: str) -> None:
        """Drop unverified topics that a later chapter turned out to cover."""
        for number, run in enumerate(self.runs):
            left = tuple(item for item in run.record.not_checked if item.topic not in topics)
            if len(left) < len(run.record.not_checked):
                self.runs[number] = replace(run, record=replace(run.record, not_checked=left))

    def not_checked(self, topic: str, detail: Words = "") -> None:
        self.pending.append(NotChecked(topic, detail))

    def lacks(self, topic: str, detail: Words) -> None:
        """Something that would be verified if the project gave its data."""
        self.pending.append(NotChecked(topic, detail, lacks_data=True))


class Reference(Prose):
    """The numbers of chapters or of their sections, found when printed: a project's own texts may yet shift them."""

    __slots__ = ("chapters", "places")

    def __init__(self, chapters: Sequence[Chapter], places: Sequence[Section]) -> None:
        super().__init__("")
        self.chapters, self.places = chapters, places

    def parts(self, style: Style) -> Iterator[str]:
        numbers = []
        for number, chapter in enumerate(self.chapters, 1):
            sections = [block for block in chapter.blocks if isinstance(block, Section)]
            numbers += [f"cap. {number}"] if chapter in self.places else []
            numbers += [f"{number}.{n}" for n, one in enumerate(sections, 1) if one in self.places]
        yield listing(numbers)


@dataclass(frozen=True, slots=True)
class Customs:
    """What a country's offices expect of the document."""

    registration: str = "Colegiado n.º"
    stamps: tuple[str, ...] = ("Sello",)  # boxes beside the signature
    paper: str = "A4"


@dataclass(frozen=True, slots=True, eq=False)
class Design:
    """What a procedure gives."""

    chapters: list[Chapter]
    plan_values: Sequence[tuple[str, Words | Var | None]] = ()
    customs: Customs = Customs()
    headline: Headline | None = None
    takeoff: Callable[[], Takeoff] = Takeoff  # measured only when quantities are asked for


@dataclass(frozen=True, slots=True)
class OwnTemplate:
    file: str
    text: str


@dataclass(frozen=True, slots=True, eq=False)
class Observed:
    """A reviewer's observation, with what it refers to."""

    observation: Observation
    section: Section | None = None
    run: Run | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Memoria:
    settings: Settings
    design: Design
    assumed: Sequence[Given] = ()
    logo: Picture | None = None
    templates: Mapping[str, OwnTemplate] = field(default_factory=dict)
    is_sheet: bool = False  # one calculation, without cover or annexes
    observations: Sequence[Observed] = ()

    @property
    def formulas(self) -> list[Record]:
        blocks = (block for chapter in self.design.chapters for block in chapter.walk())
        return [block.record for block in blocks if isinstance(block, Formulas)]

    @property
    def runs(self) -> list[Run]:
        return [run for chapter in self.design.chapters for run in chapter.runs]

    @property
    def verdict(self) -> Verdict | None:
        return verdict_of(check for run in self.runs for check in run.record.checks)
