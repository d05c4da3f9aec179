"""Members that one calculation checks whole, such as a stair: their rows in a project, and their section."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, make_dataclass
from functools import cached_property
from typing import Annotated, Any

from calcdoc.sheet import Calculation, Column, Name, Record, Row, Rows, Table, Text, worst
from calcdoc.sheet.fields import Field
from calcdoc.sheet.schema import Entries, as_inputs

from .document import Chapter, Worked
from .findings import governing, status
from .tables import outputs

_MOST_WORKED_FAILURES = 3


@dataclass(frozen=True, kw_only=True, eq=False)
class Member(Row):
    name: Annotated[Text, Name("Nombre")]


@dataclass(frozen=True, eq=False)
class MemberKind:
    """A project lists these members as rows of `name` and the calculation's own inputs."""

    calculation: Calculation
    noun: str  # "Losa maciza"
    title: str  # of their section: "Losas macizas"
    introduction: str  # the template of a Prose
    tabulated: tuple[str, ...] = ()  # outputs for the table of them all
    owned: tuple[str, ...] = ()  # inputs that the building gives, and a row may not
    inherited: tuple[str, ...] = ()  # inputs that the building gives unless the row does
    extra: Mapping[str, Field] = field(default_factory=dict)  # optional columns that the procedure reads itself

    @cached_property
    def rows(self) -> Rows:
        """The field for a procedure's schema."""
        columns: list[Any] = [(name, Annotated[Any, one], None) for name, one in self.extra.items()]
        for name, parameter in self.calculation.parameters.items():
            if name not in (*self.owned, "name"):
                required = parameter.required and name not in self.inherited
                columns.append((name, Annotated[Any, parameter.field], *([] if required else [None])))
        schema = make_dataclass("MemberRow", columns, bases=(Member,), frozen=True, kw_only=True, eq=False)
        return Rows(self.title, schema, ("name",), may_be_empty=True)

    def inputs(self, member: Member, supplied: Mapping[str, Any]) -> Entries:
        known = self.calculation.parameters
        given = {name: value for name, value in row_inputs(member).items() if name in known}
        inputs = Entries({name: supplied.get(name) for name in (*self.owned, *self.inherited)} | given)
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


def check_members(
    chapter: Chapter, kind: MemberKind, members: Sequence[Member], supply: Callable[[Member], Mapping[str, Any]]
) -> list[Record]:
    """Add their section: a table of them all, then the governing one and the first failures in full."""
    if not members:
        return []
    section = chapter.section(kind.title)
    section.say(kind.introduction)
    names = [f"{kind.noun} {member.name}" for member in members]
    records = [
        chapter.run(section, name, kind.calculation, kind.inputs(member, supply(member)), member.name)
        for name, member in zip(names, members, strict=True)
    ]
    leader = governing(records)
    if len(records) > 1:
        checks = [worst(record.checks) for record in records]
        columns = (
            Column("Elemento", [member.name for member in members]),
            *(outputs(records, name) for name in kind.tabulated if any(name in record.values for record in records)),
            Column("Verificación que rige", [check.name if check else None for check in checks]),
            Column("Relación", checks),
            Column("Resultado", [status(record) for record in records]),
        )
        section.add(Table(f"{kind.title}: resumen", columns, marked=records.index(leader)))
    shown = [leader, *[record for record in records if record.verdict == "fail"][:_MOST_WORKED_FAILURES]]
    for name, record in zip(names, records, strict=True):
        # A lone member has no table, so it is printed at every level of detail.
        part = section.member(name, record in shown) if len(records) > 1 else section.section(name)
        part.add(Worked(record))
    return records
