"""Members whose factored forces come in a table, a row for each combination."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from calcdoc.procedures.document import Chapter
from calcdoc.procedures.findings import governing, status
from calcdoc.procedures.levels import named_span
from calcdoc.procedures.members import Checked, Member, MemberKind, MemberSection, each
from calcdoc.procedures.tables import ratios
from calcdoc.sheet import Check, Column, NotChecked, Paragraph, Prose, Record, Status, Table, listing
from calcdoc.sheet.prose import plain_words

from .building import Loaded
from .schema import Forces
from .sections import AnyBuilding

F = TypeVar("F", bound=Forces)
_ONE_COMBINATION = "Solo se da una combinación. Con ella puede probarse una falla, pero no que el elemento cumple."


def check_each_combination(
    chapter: Chapter,
    kind: MemberKind,
    members: Sequence[Loaded[F]],
    inputs: Callable[[Loaded[F], F], Mapping[str, Any]],
    checks: Mapping[str, str],
    suffix: str = "",
    doubts: Callable[[Loaded[F]], Iterable[tuple[str, str]]] = lambda one: (),
) -> list[tuple[Loaded[F], Checked]]:
    """For a calculation that takes one combination: all are run and tabulated, and each member's worst is worked.

    `checks` has the header and the name of each ratio to tabulate. `doubts` gives a topic and a detail for each
    datum of a member that seems wrong.
    """
    section = MemberSection(chapter, kind)
    rows: list[tuple[Loaded[F], F, Record]] = []

    def check(one: Loaded[F]) -> Checked:
        name, records = section.name(one.label) + suffix, []
        for row in one.forces:
            case = f"{name}: {row.case}" if one.forces[1:] else name
            records.append(chapter.run(section.section, case, kind.calculation, inputs(one, row), one.member.name))
        leader = _count_detailing_once(chapter, records)
        rows.extend((one, row, record) for row, record in zip(one.forces, records, strict=True))
        checked = Checked(one.label, leader, companions=[record for record in records if record is not leader])
        if one.forces[1:]:
            text = Prose("Se desarrolla el caso más desfavorable: {case}.", case=one.forces[records.index(leader)].case)
            checked.before.append(Paragraph(text))
        section.checked.append(checked)
        return checked

    results = list(zip(members, each(members, check), strict=True))
    for one, checked in results:
        mark_incomplete(chapter, one, checked)
        for topic, detail in doubts(one):
            doubt(chapter, one, checked, topic, detail)
    section.close()
    list_skipped_storeys(chapter, members)
    if len(rows) > len(members):
        complete = {one: checked.complete for one, checked in results}
        records = [record for _, _, record in rows]
        found = [(status(record, only=tuple(checks.values())), complete[one]) for one, _, record in rows]
        verdicts = [verdict if whole or verdict.verdict == "fail" else Status(None) for verdict, whole in found]
        columns = (
            Column("Elemento", [one.label for one, _, _ in rows]),
            Column("Combinación", [row.case for _, row, _ in rows]),
            *(cells for header, name in checks.items() if any((cells := ratios(records, name, header)).cells)),
            Column("Resistencia", verdicts),
        )
        note = "Las cifras son relaciones entre demanda y capacidad. Esta tabla no incluye los límites del refuerzo."
        section.section.section("Todas las combinaciones").add(Table(f"{kind.title}: cada combinación", columns, note))
    return results


def _count_detailing_once(chapter: Chapter, records: list[Record]) -> Record:
    """Gives the worst of the chapter's last runs. It alone keeps the limits that no combination changes."""

    def key(check: Check) -> tuple[object, ...]:
        return check.name, plain_words(check.remark), check.ratio, check.passed

    fixed = set.intersection(*({key(check) for check in record.checks if check.detailing} for record in records))
    own = [replace(one, checks=tuple(check for check in one.checks if key(check) not in fixed)) for one in records]
    leader = records[own.index(governing(own))]
    for n, record in enumerate(own, -len(own)):
        if records[n] is not leader:
            records[n], chapter.runs[n] = record, replace(chapter.runs[n], record=record)
    return leader


def list_skipped_storeys(chapter: Chapter, members: Sequence[Loaded[F]]) -> None:
    """Columns or walls without forces in a lower storey, where others of their kind have them."""
    standing = {(one.member.name, one.level) for one in members if not one.forces[0].enveloped}
    levels = {level for _, level in standing if level}
    if skipped := {
        str(name)
        for name, own in standing
        if own and any(level.number < own.number and (name, level) not in standing for level in levels)
    }:
        detail = f"no se dan las fuerzas de {listing(sorted(skipped), 12)} en todos los niveles inferiores"
        chapter.lacks("Continuidad de los elementos verticales", detail)


def mark_incomplete(chapter: Chapter, one: Loaded[F], checked: Checked) -> None:
    """A member may fail on partial data, but cannot pass."""
    if any(item.lacks_data for record in checked.records for item in record.not_checked):
        checked.complete = False
    if len({row.combination for row in one.forces}) == 1 and not one.forces[0].enveloped:
        checked.complete = False
        chapter.lacks("Las demás combinaciones", "de algunos elementos con carga axial solo se da una")
        checked.before.append(Paragraph(_ONE_COMBINATION))
    loads = [P for row in one.forces if (P := getattr(row, "P", None))]
    if loads[1:] and max(P.value for P in loads) < 0:
        doubt(chapter, one, checked, "Signo de la carga axial", "todas son de tensión, y la compresión es positiva")
    if not one.level and not one.member.get("includes_p_delta"):
        checked.complete = False
        detail = "no consta que sus fuerzas incluyan el momento P-delta de los aisladores"
        chapter.lacks("Elementos bajo los aisladores", detail)


def doubt(chapter: Chapter, one: Loaded[F], checked: Checked, topic: str, detail: str) -> None:
    """A datum that seems wrong keeps its member from passing. The chapter names those that share it."""
    checked.complete = False
    run = next(run for run in reversed(chapter.runs) if run.record is checked.record)
    gaps = (*run.record.not_checked, NotChecked(topic, detail, lacks_data=True))
    checked.record = replace(run.record, not_checked=gaps)
    chapter.runs[chapter.runs.index(run)] = replace(run, record=checked.record)


def list_unloaded(chapter: Chapter, title: str, members: Sequence[Member], loaded: Sequence[Loaded[F]]) -> None:
    if bare := [str(member.name) for member in members if all(one.member is not member for one in loaded)]:
        chapter.lacks(f"{title} sin fuerzas", f"no se dan las de {listing(bare, 12)}")


def list_bare_storeys(building: AnyBuilding, chapter: Chapter, vertical: Iterable[Loaded[Any]]) -> None:
    if bare := set(building.levels) - {one.level for one in vertical}:
        chapter.lacks(f"Elementos verticales, {named_span(bare)}", "el proyecto no da sus fuerzas")
    chapter.not_checked("Elementos que el proyecto no enumera", "solo se verifican los que figuran en sus tablas")
