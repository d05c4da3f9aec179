"""What a chapter's calculations add up to: governing checks, open points and warnings."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcdoc.sheet import Check, NotChecked, Prose, Record, Status, Words, listing, verdict_of, worst
from calcdoc.sheet.prose import plain_words

from .document import Chapter, Memoria, Run

DETAILING = "Límites y mínimos"
_MOST_NAMED = 5


@dataclass(frozen=True, slots=True, eq=False)
class Family:
    """The checks of one name in one chapter."""

    chapter: Chapter
    name: str
    governing: Check
    run: Run  # the one that holds the governing check
    count: int
    failed: list[str]  # members, the worst first

    @property
    def status(self) -> Status:
        if not self.governing.passed:
            return Status("fail")
        return Status(None if self.run.name in self.chapter.incomplete and not self.governing.detailing else "pass")

    @property
    def where(self) -> str:
        others = [member for member in self.failed if member != self.run.member]
        case = self.governing.name if self.name == DETAILING else str(self.run.name)
        return f"{case}; también {listing(others, 5)}" if others else case


@dataclass(frozen=True, slots=True)
class Notice:
    words: Words
    members: list[str]


def families(chapter: Chapter) -> list[Family]:
    """Limits and minimums that pass make one family, so that the summary keeps to a page."""
    by_name: dict[str, list[tuple[Check, Run]]] = defaultdict(list)
    for run in chapter.runs:
        for check in run.record.checks:
            by_name[check.name].append((check, run))
    quiet = [name for name, pairs in by_name.items() if all(check.detailing and check.passed for check, _ in pairs)]
    if quiet:
        by_name[DETAILING] = [pair for name in quiet for pair in by_name.pop(name)]
    found = []
    for name, pairs in by_name.items():
        pairs.sort(key=lambda pair: pair[0].severity, reverse=True)
        failed = list(dict.fromkeys(run.member for check, run in pairs if not check.passed and run.member))
        found.append(Family(chapter, name, *pairs[0], len(pairs), failed))
    return found


def ranked_families(memoria: Memoria) -> list[Family]:
    """Failures first, the gravest on top; then the rest in the order of the chapters."""
    every = [family for chapter in memoria.design.chapters for family in families(chapter)]
    failures = sorted((f for f in every if not f.governing.passed), key=lambda f: f.governing.severity, reverse=True)
    return failures + [family for family in every if family.governing.passed]


def open_points(chapter: Chapter) -> list[NotChecked]:
    """What was not verified, once each, with its members unless it concerns all that are alike.

    What the data lack comes before what the calculations do not cover.
    """
    members: dict[str, set[str]] = defaultdict(set)  # by calculation
    distinct, runs = {_key(item): item for item in chapter.pending}, defaultdict(list)
    for run in chapter.runs:
        members[run.record.calc].add(run.member)
        for item in run.record.not_checked:
            distinct[key := _key(item)] = item
            runs[key].append(run)
    for key in runs.keys() - set(map(_key, chapter.pending)):
        some = runs[key]
        names = list(dict.fromkeys(run.member for run in some))
        if all(names) and set(names) != set().union(*(members[calc] for calc in {run.record.calc for run in some})):
            item, which = distinct[key], listing(names, _MOST_NAMED)
            detail = Prose("{detail} ({which})", detail=item.detail, which=which) if item.detail else which
            distinct[key] = replace(item, detail=detail)
    return sorted(distinct.values(), key=lambda item: not item.lacks_data)


def _key(item: NotChecked) -> tuple[str, object]:
    return item.topic, getattr(item.detail, "template", item.detail)


def notices(chapter: Chapter) -> list[Notice]:
    found: dict[str, tuple[Words, list[str]]] = {}
    for run in chapter.runs:
        for warning in run.record.warnings:
            found.setdefault(plain_words(warning), (warning, []))[1].append(run.member)
    return [Notice(words, list(dict.fromkeys(filter(None, members)))) for words, members in found.values()]


def status(*records: Record, only: tuple[str, ...] = ()) -> Status:
    """The outcome of the records' checks, or of those named; not verified if there are none."""
    return Status(verdict_of(c for record in records for c in record.checks if not only or c.name in only))


def severity(*records: Record, only: tuple[str, ...] = ()) -> tuple[bool, bool, float]:
    check = worst(c for record in records for c in record.checks if not only or c.name in only)
    return check.severity if check else (False, False, 0.0)


def governing(records: Sequence[Record], *names: str) -> Record:
    """The record with the worst check, of those names if any are given."""
    return max(records, key=lambda record: severity(record, only=names))
