"""Members that one calculation checks whole, such as a stair: their rows in a project, and their section."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, make_dataclass
from functools import cached_property
from typing import Annotated, Any, TypeVar

from calcdoc.codes.common.schedules import Scheduled, cell_values, schedule
from calcdoc.sheet import (
    Calculation,
    Column,
    InputError,
    Name,
    Paragraph,
    Problem,
    Record,
    Row,
    Rows,
    Status,
    Table,
    Text,
    Var,
    Words,
    column,
    worst,
)
from calcdoc.sheet.fields import Field
from calcdoc.sheet.schema import Entries, as_inputs

from .document import Block, Chapter, Section, Worked
from .findings import severity
from .levels import Numbered, named_span
from .tables import outputs

T = TypeVar("T")
R = TypeVar("R")
_MOST_WORKED = 3


@dataclass(frozen=True, kw_only=True, eq=False)
class Member(Row):
    name: Annotated[Text, Name("Nombre")]

    def get(self, column: str) -> Any:
        """A column that only some kinds have; None if it is absent or empty."""
        return getattr(self, column, None)


@dataclass(frozen=True, eq=False)
class MemberKind:
    """A project lists these members as rows of `name` and the calculation's own inputs."""

    calculation: Calculation
    noun: str  # "Losa maciza"
    title: str  # of their section: "Losas macizas"
    introduction: str  # the template of a Prose
    tabulated: tuple[str, ...] = ()  # inputs or outputs for the table of them all
    scheduled: tuple[str, ...] = ()  # inputs for a table of their sizes and steel
    owned: tuple[str, ...] = ()  # inputs that the building gives, and a row may not
    inherited: tuple[str, ...] = ()  # inputs that the building gives unless the row does
    extra: Mapping[str, Field] = field(default_factory=dict)  # optional columns that the procedure reads itself
    needed: Mapping[str, Field] = field(default_factory=dict)  # the same, but required
    key: tuple[str, ...] = ("name",)

    @cached_property
    def rows(self) -> Rows:
        """The field for a procedure's schema."""
        columns: list[Any] = [(name, Annotated[Any, one]) for name, one in self.needed.items()]
        columns += [(name, Annotated[Any, one], None) for name, one in self.extra.items()]
        for name, parameter in self.calculation.parameters.items():
            if name not in (*self.owned, "name"):
                required = parameter.required and name not in self.inherited
                columns.append((name, Annotated[Any, parameter.field], *([] if required else [None])))
        schema = make_dataclass("MemberRow", columns, bases=(Member,), frozen=True, kw_only=True, eq=False)
        return Rows(self.title, schema, self.key, may_be_empty=True)

    def inputs(self, member: Member, supplied: Mapping[str, Any]) -> Entries:
        """The row's values over the building's. Of `supplied`, only what this kind owns or inherits is taken."""
        known = self.calculation.parameters
        given = {name: value for name, value in row_inputs(member).items() if name in known}
        taken = {name: supplied.get(name) for name in (*self.owned, *self.inherited) if name in known}
        inputs = Entries(taken | given)
        inputs.origin = member.origin
        return inputs


def row_inputs(row: Row) -> Entries:
    """What was typed in a row, nested rows included, as a calculation's inputs. Defaults are left to it."""

    def plain(value: Any) -> Any:
        if isinstance(value, Row):
            return row_inputs(value)
        return [plain(item) for item in value] if isinstance(value, list) else value

    inputs = Entries({name: plain(value) for name, value in as_inputs(row).items() if row.raw.get(name) is not None})
    inputs.origin = row.origin
    return inputs


@dataclass(eq=False)
class Checked:
    """One member, or one storey of it, with what is printed around its calculation."""

    label: str
    record: Record
    before: list[Block] = field(default_factory=list)
    after: list[Block] = field(default_factory=list)
    companions: list[Record] = field(default_factory=list)  # other calculations that share its verdict
    complete: bool = True  # false if some of its actions were left out, so that it cannot be said to pass
    inputs: Mapping[str, Any] = field(default_factory=dict)
    level: Numbered | None = None  # the storey that ends its label

    @property
    def stem(self) -> str:
        return self.label.removesuffix(f", {named_span([self.level])}") if self.level else self.label

    @property
    def records(self) -> list[Record]:
        return [*self.companions, self.record]

    @property
    def status(self) -> Status:
        if any(record.verdict == "fail" for record in self.records):
            return Status("fail")
        return Status(self.record.verdict if self.complete else None)


class MemberSection:
    """The section of one kind: `run` each member, then `close`."""

    def __init__(self, chapter: Chapter, kind: MemberKind) -> None:
        self.chapter, self.kind = chapter, kind
        self.section = Section(kind.title)
        self.checked: list[Checked] = []

    def name(self, label: str) -> str:
        return f"{self.kind.noun} {label}"

    def run(self, label: str, inputs: Mapping[str, Any], member: str = "", settled: Iterable[str] = ()) -> Checked:
        calculation = self.kind.calculation
        record = self.chapter.run(self.section, self.name(label), calculation, inputs, member or label, settled)
        self.checked.append(Checked(label, record, inputs=inputs))
        return self.checked[-1]

    def close(self, *remarks: Block) -> list[Checked]:
        """Add it to the chapter, if it has members: a table of them all, then those that govern in full."""
        if not self.checked:
            return []
        self.chapter.add(self.section)
        partial = {id(record) for one in self.checked if not one.complete for record in one.records}
        self.chapter.incomplete |= {run.name for run in self.chapter.runs if id(run.record) in partial}
        self.section.say(self.kind.introduction)
        self.section.add(*remarks)
        shown = self._governing()
        if len(self.checked) > 1:
            self.section.add(*self._schedule(), self._table(shown[0]), *self._failures())
        for one in [*shown, *(other for other in self.checked if other not in shown)]:
            # A lone member has no table, so it is printed at every level of detail.
            title = self.name(one.label)
            part = self.section.member(title, one in shown) if len(self.checked) > 1 else self.section.section(title)
            part.add(
                *one.before,
                Worked(one.record, titled=any(not isinstance(block, Paragraph) for block in one.before)),
                *one.after,
            )
        return self.checked

    def _governing(self) -> list[Checked]:
        """The worst member, and the worst of those that fail a check which no earlier one shows failing."""
        ranked = sorted(self.checked, key=lambda one: severity(*one.records), reverse=True)
        shown, seen = ranked[:1], _failed(ranked[0])
        for one in ranked[1:]:
            if _failed(one) - seen and len(shown) < _MOST_WORKED:
                shown.append(one)
                seen |= _failed(one)
        return shown

    def _table(self, leader: Checked) -> Table:
        records = [one.record for one in self.checked]
        checks = [worst(check for record in one.records for check in record.checks) for one in self.checked]
        values = (_values(records, name) for name in self.kind.tabulated)
        columns = (
            Column("Elemento", [one.label for one in self.checked]),
            *(one for one in values if any(one.cells)),
            Column("Verificación que rige", [check.name if check else None for check in checks]),
            Column("Relación", checks),
            Column("Resultado", [one.status for one in self.checked]),
        )
        return Table(f"{self.kind.title}: resumen", columns, marked=self.checked.index(leader))

    def _schedule(self) -> list[Table]:
        """The storeys in which a member keeps its sizes and steel share a row."""
        alike: dict[tuple[object, ...], list[Checked]] = defaultdict(list)
        for one in self.checked:
            cells = (_scheduled(one, name) for name in self.kind.scheduled)
            alike[(one.stem, *map(_as_printed, cells)) if one.level else (one,)].append(one)
        columns = [[_scheduled(own[0], name) for own in alike.values()] for name in self.kind.scheduled]
        names = Column("Elemento", [_shared_label(own) for own in alike.values()])
        return (
            [schedule(f"{self.kind.title}: dimensiones y refuerzo", names, *columns)] if any(map(any, columns)) else []
        )

    def _failures(self) -> list[Table]:
        """Every failed check, where the table of them all would hide a member's second one."""
        rows = [
            (one.label, name, worst(check for record in one.records for check in record.checks if check.name == name))
            for one in self.checked
            for name in sorted(_failed(one))
        ]
        if len(rows) == len({label for label, _, _ in rows}):
            return []
        columns = tuple(map(Column, ("Elemento", "Verificación", "Relación"), zip(*rows, strict=True)))
        return [Table(f"{self.kind.title}: verificaciones que no cumplen", columns)]


def _failed(one: Checked) -> set[str]:
    return {check.name for record in one.records for check in record.checks if not check.passed}


def _scheduled(one: Checked, name: str) -> Scheduled:
    """As it was given, which keeps its bars; or else the result of that name."""
    shown = next((given.shown for given in one.record.inputs if given.name == name), None)
    listed = one.inputs.get(name)
    if isinstance(listed, list) and all(isinstance(item, Var) for item in listed):
        return listed
    return next((value for value in (shown, one.record.values.get(name)) if isinstance(value, Var)), None)


def _as_printed(cell: Scheduled) -> tuple[object, ...]:
    return tuple((one.value, one.callout, one.assumed) for one in cell_values(cell))


def _shared_label(alike: Sequence[Checked]) -> str:
    levels = [one.level for one in alike if one.level]
    return f"{alike[0].stem}, {named_span(levels)}" if levels else alike[0].label


def _values(records: Sequence[Record], name: str) -> Column:
    if any(name in record.values for record in records):
        return outputs(records, name)
    given = [next((one.shown for one in record.inputs if one.name == name), None) for record in records]
    return column([value if isinstance(value, Var) else None for value in given])


def each(items: Iterable[T], work: Callable[[T], R]) -> list[R]:
    """`work` on every item, so that the refusals of all of them are reported together."""
    results: list[R] = []
    problems: list[Problem] = []
    for item in items:
        try:
            results.append(work(item))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return results


def check_members(
    chapter: Chapter, kind: MemberKind, members: Sequence[Member], supply: Callable[[Member], Mapping[str, Any]]
) -> list[Record]:
    """Add the section of members that need nothing but their row and what `supply` gives."""
    section = MemberSection(chapter, kind)
    each(members, lambda member: section.run(member.name, kind.inputs(member, supply(member))))
    return [one.record for one in section.close()]


def warn_of_short_analysis(chapters: Iterable[Chapter]) -> None:
    """Members that pass under too small an earthquake have not been shown to pass."""
    text = (
        "Las fuerzas dadas proceden de un análisis que no alcanza el cortante de diseño. Lo que cumple con ellas debe "
        "verificarse de nuevo con el análisis corregido."
    )
    topic, detail = "Elementos con el cortante de diseño", "sus fuerzas son de un análisis que no lo alcanza"
    for chapter in chapters:
        doubt_forces(chapter, topic, detail, text)


def doubt_forces(chapter: Chapter, topic: str, detail: Words, opening: Words) -> None:
    """None of the chapter's members can then be said to pass. `opening` tells why, before all else."""
    if chapter.runs:
        chapter.lacks(topic, detail)
        chapter.blocks.insert(0, Paragraph(opening))
        chapter.incomplete |= {run.name for run in chapter.runs}
