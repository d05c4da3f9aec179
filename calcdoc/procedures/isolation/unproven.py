"""A check that holds on data that cannot prove it must not print CUMPLE."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from calcdoc.procedures.document import Chapter
from calcdoc.sheet import Check, Record
from calcdoc.sheet.record import Entry, Finding


def withhold(chapter: Chapter, records: Iterable[Record], names: Collection[str], why: str) -> dict[Record, Record]:
    """Turns the passes of those names into findings; failures stand. Gives what now counts for each record."""

    def entry(one: Entry) -> Entry:
        if not (isinstance(one, Check) and one.passed and one.name in names):
            return one
        if one.comparison is None:
            return Finding(one.name, f"no verificado: {why}", clause=one.clause)
        return Finding(one.name, f"no verificado ({why}); con los datos dados no falla", (one.comparison,), one.clause)

    changed = {}
    for record in records:
        entries = tuple(map(entry, record.entries))
        checks = tuple(one for one in entries if isinstance(one, Check))
        changed[record] = replace(record, entries=entries, checks=checks)
    chapter.runs[:] = [
        replace(run, record=changed[run.record]) if run.record in changed else run for run in chapter.runs
    ]
    return changed
