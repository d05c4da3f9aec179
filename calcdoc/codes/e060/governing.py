"""Like sections of one member: the governing one is worked on the sheet, and all are tabulated."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from calcdoc.sheet import Check, Column, Prose, Record, Sheet, Status, Var, column, worst


@dataclass(frozen=True, slots=True)
class Design:
    place: str
    given: Sequence[Var | None]  # what the table shows of its data
    work: Callable[[Sheet], object]


def work_governing(
    s: Sheet, title: str, name: str, designs: Sequence[Design], headers: Sequence[str], results: Mapping[str, str]
) -> list[Record]:
    """`headers` are the symbols of each design's data; `results` maps outputs to the symbols that head them.

    Outputs `places_<name>` and `passes_<name>`. A check that is worse elsewhere than in the worked section is added,
    so that no failure and no greatest ratio is missing from the summary.
    """
    if not designs:
        return []
    records = []
    for design in designs:
        draft = Sheet()
        design.work(draft)
        records.append(draft.record("", "", ()))
    decisive = [worst(record.checks) for record in records]
    chosen = max(range(len(designs)), key=lambda row: check.severity if (check := decisive[row]) else (False, False, 0))
    s.heading(f"{title}: {designs[chosen].place[0].lower()}{designs[chosen].place[1:]}")
    designs[chosen].work(s)
    s.output(f"places_{name}", tuple(design.place for design in designs))
    s.output(f"passes_{name}", tuple(record.verdict != "fail" for record in records))
    if len(designs) == 1:
        return records
    cells = [[design.given[k] for design in designs] for k in range(len(headers))]
    cells += [[record.var(output) if output in record.values else None for record in records] for output in results]
    s.table(
        f"{title}: resumen",
        Column("Ubicación", [design.place for design in designs]),
        *(
            column(one, Prose(f"${head}$"))
            for one, head in zip(cells, (*headers, *results.values()), strict=True)
            if any(one)
        ),
        Column("Relación", decisive),
        Column("Resultado", [Status(record.verdict or "pass") for record in records]),
        marked=chosen,
    )
    for family in dict.fromkeys(check.name for record in records for check in record.checks):
        found = [
            (check, design.place)
            for design, record in zip(designs, records, strict=True)
            if (check := record.check(family))
        ]
        check, place = max(found, key=lambda pair: pair[0].severity)
        shown = records[chosen].check(family)
        if not shown or check.severity > shown.severity:
            _repeat(s, check, place)
    return records


def _repeat(s: Sheet, check: Check, place: str) -> None:
    remark = Prose("{place}; {remark}", place=place, remark=check.remark) if check.remark else place
    if check.comparison is None:
        s.require(check.passed, check.name, remark, check.clause)
    else:
        s.check(check.comparison, check.name, check.clause, detailing=check.detailing, remark=remark)
