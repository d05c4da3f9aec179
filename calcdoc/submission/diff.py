"""`calcdoc.diff`: what changed between two revisions, each a project or a PDF."""

import math
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import asdict, dataclass, field, replace
from itertools import zip_longest
from typing import Any

from calcdoc.api import Project, StrPath
from calcdoc.sheet.units import ONE, Unit

from .changed_inputs import Change, InputChange, InputComparison, changed_files, unmatched
from .results import TOLERANCE
from .revision import Computed, Outcome, Plain, Revision, read_revision

RATIO_OF = "ratio of "  # and a check's name
_NOISE = 1e-12  # a solver's zero


@dataclass(frozen=True)
class ResultChange:
    calculation: str
    name: str
    old: Plain | None
    new: Plain | None
    unit: str
    relative: float | None  # (new − old) / |old|; None from zero, or for what is no number

    @property
    def size(self) -> tuple[int, float]:
        """Conclusions first, then numbers by how far they moved, then values that only one side has."""
        if self.old is None or self.new is None:
            return 0, 0
        if not isinstance(self.old, float):
            return 2, 0
        return 1, math.inf if self.relative is None else abs(self.relative)


@dataclass(frozen=True)
class CheckChange:
    calculation: str
    check: str
    old: str | None  # pass or fail; None where the check is not made
    new: str | None
    old_ratio: float | None
    new_ratio: float | None
    old_failed: int  # a calculation may make one check many times
    new_failed: int


@dataclass(frozen=True)
class CalculationChange:
    name: str
    change: Change
    verdict: str | None


@dataclass(frozen=True)
class SentenceChange:
    change: Change
    old: str | None
    new: str | None


@dataclass
class Diff:
    old_verdict: str | None
    new_verdict: str | None
    inputs: list[InputChange] = field(default_factory=list)
    checks: list[CheckChange] = field(default_factory=list)  # new failures first
    calculations: list[CalculationChange] = field(default_factory=list)
    results: list[ResultChange] = field(default_factory=list)  # the largest first
    not_checked: list[SentenceChange] = field(default_factory=list)
    warnings: list[SentenceChange] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def identical(self) -> bool:
        changes = (self.inputs, self.checks, self.calculations, self.results, self.not_checked, self.warnings)
        return self.old_verdict == self.new_verdict and not any(changes)

    def to_dict(self) -> dict[str, Any]:
        return {"identical": self.identical, **asdict(self)}


def diff(
    old: StrPath | Project, new: StrPath | Project, allow: Iterable[StrPath] = (), *, plugins: bool = False
) -> Diff:
    """Compare two projects or PDFs. A PDF's results are those attached to it, whichever release wrote it."""
    allow = list(allow)
    before, after = read_revision(old, allow, plugins), read_revision(new, allow, plugins)
    found = _compare(before, after)
    for source, side in ((old, before), (new, after)):
        found.notes += side.notes
        if side.recomputed and not _compare(side, side.recomputed).identical:
            found.notes.append(f"{source}: its inputs give other results here than it states; see calcdoc verify")
    return found


def _compare(old: Revision, new: Revision) -> Diff:
    found, inputs = Diff(old.verdict, new.verdict), InputComparison()
    common = [(name, old.calculations[name], one) for name, one in new.calculations.items() if name in old.calculations]
    if old.inputs and new.inputs:
        inputs.compare(old.inputs, new.inputs)
        found.inputs = inputs.changes + changed_files(old.other_files, new.other_files)
    else:
        for name, before, after in common:
            inputs.compare(before.inputs, after.inputs, name)
        by_line = {(c.path.rpartition(".")[2], replace(c, path="")): c for c in reversed(inputs.changes)}
        found.inputs = list(by_line.values())[::-1]  # once, however many calculations take it
        found.notes.append("only the single inputs that the results list are compared, without tables or lists")

    for name, before, after in common:
        found.checks += _checks(name, before, after)
        found.results += _results(name, before, after, inputs.rows_shifted)
    found.checks.sort(key=lambda check: (check.new != "fail", check.old != "fail"))
    found.results.sort(key=lambda result: result.size, reverse=True)
    found.calculations = [*_only_in(new, old, "added"), *_only_in(old, new, "removed")]
    found.calculations.sort(key=lambda one: one.verdict != "fail")

    reworded = not found.identical  # else a sentence differs only in the order of the members that it lists
    found.not_checked = _sentences(old.not_checked, new.not_checked, lambda text: text.partition(": ")[0], reworded)
    found.warnings = _sentences(old.warnings, new.warnings, _without_particulars, reworded)
    if found.results or found.checks:
        found.notes += [f"{path}: the rows are in another order" for path in inputs.reordered]
    return found


def _only_in(side: Revision, other: Revision, change: Change) -> list[CalculationChange]:
    own = side.calculations.items()
    return [CalculationChange(name, change, one.verdict) for name, one in own if name not in other.calculations]


def _checks(calculation: str, old: Computed, new: Computed) -> Iterator[CheckChange]:
    absent = Outcome(0, 0, None)
    for name in {**new.checks, **old.checks}:
        before, after = old.checks.get(name, absent), new.checks.get(name, absent)
        was, now = (one.status if one.count else None for one in (before, after))
        if was != now or before.failed != after.failed:
            yield CheckChange(calculation, name, was, now, before.ratio, after.ratio, before.failed, after.failed)


def _results(calculation: str, old: Computed, new: Computed, shifted: bool) -> Iterator[ResultChange]:
    for name in {**new.values, **old.values}:
        (before, was), (after, unit) = (side.values.get(name, (None, ONE)) for side in (old, new))
        if before is not None and after is not None and was.dimension != unit.dimension and before and after:
            yield ResultChange(calculation, name, f"{before} {was.label}", f"{after} {unit.label}", "", None)
            continue
        unit = unit if after not in (None, []) else was
        converted = None if before is None else _scaled(before, was.factor / unit.factor)
        yield from _moved(calculation, name, converted, after, unit, shifted)
    for name, outcome in new.checks.items():
        if name in old.checks:
            yield from _moved(calculation, RATIO_OF + name, old.checks[name].ratio, outcome.ratio, ONE, shifted)


def _moved(
    calculation: str, name: str, old: Plain | None, new: Plain | None, unit: Unit, shifted: bool
) -> Iterator[ResultChange]:
    if isinstance(old, list) and isinstance(new, list):
        gone, come = unmatched(old, new, _same)[:2] if shifted else (range(len(old)), range(len(new)))
        for i, j in zip_longest(gone, come):
            items = (None if i is None else old[i], None if j is None else new[j])
            yield from _moved(calculation, f"{name}[{(i if j is None else j) + 1}]", *items, unit, shifted)
    elif not _same(old, new):
        relative = None
        if isinstance(old, float) and isinstance(new, float) and abs(old) > _NOISE:
            relative = (new - old) / abs(old)
        yield ResultChange(calculation, name, old, new, unit.label, relative)


def _scaled(value: Plain, factor: float) -> Plain:
    if isinstance(value, list):
        return [_scaled(item, factor) for item in value]
    return value * factor if isinstance(value, float) else value


def _same(old: Plain | None, new: Plain | None) -> bool:
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(_same, old, new))
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=TOLERANCE, abs_tol=_NOISE)
    return old == new


def _without_particulars(warning: str) -> str:
    """Without its numbers, or the members that head it."""
    return re.sub(r"[0-9][0-9.,]*", "", warning.partition(": ")[2] or warning)


def _sentences(old: list[str], new: list[str], topic: Callable[[str], str], reworded: bool) -> list[SentenceChange]:
    gone, changes = [text for text in old if text not in new], []
    for text in (text for text in new if text not in old):
        if (twin := next((one for one in gone if topic(one) == topic(text)), None)) is None:
            changes.append(SentenceChange("added", None, text))
            continue
        gone.remove(twin)
        if reworded:
            changes.append(SentenceChange("changed", twin, text))
    return changes + [SentenceChange("removed", text, None) for text in gone]
