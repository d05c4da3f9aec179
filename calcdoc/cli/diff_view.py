"""A comparison of two revisions as lines of text."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeVar

from calcdoc.sheet.digits import FIGURES, figures_to_tell_apart, ratio_text, significant
from calcdoc.submission.changed_inputs import InputChange
from calcdoc.submission.diff import RATIO_OF, CalculationChange, CheckChange, Diff, ResultChange, SentenceChange
from calcdoc.submission.revision import Plain
from calcdoc.submission.verification import printable

T = TypeVar("T")
MOST_RESULTS, MOST_OTHERS, LONGEST_TEXT = 20, 40, 160
LEAST_MOVE = 0.01
_PAPERWORK = ("observations", "project.revisions")  # listed after the changes to the design
_SIGNS = {"added": "+", "removed": "-", "changed": "~"}
_VERDICTS = {"pass": "pass", "fail": "FAIL", None: "no checks"}


def diff_lines(found: Diff, everything: bool) -> list[str]:
    return [printable(line) for line in _Writer(everything).lines(found)]


class _Writer:
    def __init__(self, everything: bool) -> None:
        self.everything = everything

    def lines(self, found: Diff) -> Iterator[str]:
        was, now = _VERDICTS[found.old_verdict], _VERDICTS[found.new_verdict]
        yield f"Verdict: {now} in both" if was == now else f"Verdict: {was} -> {now}"
        if found.identical:
            yield "No differences."
        # A failure is never cut: they come first in their lists.
        flips = sum("fail" in (check.old, check.new) for check in found.checks)
        failing = sum(one.verdict == "fail" for one in found.calculations)
        inputs = sorted(found.inputs, key=lambda one: one.path.startswith(_PAPERWORK))
        yield from self._list("Inputs", inputs, self._input, inputs[:MOST_OTHERS])
        yield from self._list("Checks", found.checks, _check, found.checks[: max(flips, MOST_OTHERS)])
        calculations = found.calculations[: max(failing, MOST_OTHERS)]
        yield from self._list("Calculations", found.calculations, _calculation, calculations)
        yield from self._list("Not verified", found.not_checked, self._sentence, found.not_checked)
        yield from self._list("Warnings", found.warnings, self._sentence, found.warnings[:MOST_OTHERS])
        ratios = sorted(filter(_is_ratio, found.results), key=_shift, reverse=True)
        families = _first_of_each(one for one in ratios if _shift(one) >= LEAST_MOVE)
        yield from self._list("Ratios of checks, the largest move first", ratios, _result, families[:MOST_RESULTS])
        values = [one for one in found.results if not _is_ratio(one)]
        yield from self._list("Results, the largest move first", values, _result, _telling(values))
        if found.notes:
            yield ""
            yield from (f"note: {note}" for note in found.notes)

    def _list(self, title: str, items: Sequence[T], write: Callable[[T], str], some: Sequence[T]) -> Iterator[str]:
        if not items:
            return
        shown = items if self.everything else some
        yield from ("", f"{title} ({len(items)})")
        yield from (f"  {write(item)}" for item in shown)
        if len(shown) < len(items):
            yield f"  ... and {len(items) - len(shown)} more; --all lists them"

    def _input(self, one: InputChange) -> str:
        sides = ((one.old, one.old_origin), (one.new, one.new_origin))
        origins = " -> ".join(dict.fromkeys(origin for _, origin in sides if origin))
        return f"{_SIGNS[one.change]} {one.path}: {self._texts(one.old, one.new)}" + f"  [{origins}]" * bool(origins)

    def _sentence(self, one: SentenceChange) -> str:
        return f"{_SIGNS[one.change]} {self._texts(one.old, one.new)}"

    def _texts(self, old: str | None, new: str | None) -> str:
        """Long texts are cut to the part where they begin to differ."""
        texts = [text for text in (old, new) if text is not None]
        if not self.everything and max(map(len, texts)) > LONGEST_TEXT:
            parting = next((n for n, pair in enumerate(zip(*texts, strict=False)) if pair[0] != pair[-1]), None)
            parting = min(map(len, texts)) if parting is None and len(texts) > 1 else parting or 0
            start = parting - 30 if parting > LONGEST_TEXT - 30 else 0
            end = start + LONGEST_TEXT
            texts = ["..." * bool(start) + text[start:end] + "..." * (len(text) > end) for text in texts]
        return " -> ".join(texts)


def _is_ratio(one: ResultChange) -> bool:
    return one.name.startswith(RATIO_OF) and isinstance(one.old, float) and isinstance(one.new, float)


def _shift(ratio: ResultChange) -> float:
    """From 0.8 to 0.9 matters more than from 0.001 to 0.01."""
    assert isinstance(ratio.old, float) and isinstance(ratio.new, float)
    return abs(ratio.new - ratio.old)


def _first_of_each(results: Iterable[ResultChange]) -> list[ResultChange]:
    """Of each name, whatever its member or its row."""
    first: dict[str, ResultChange] = {}
    for one in results:
        first.setdefault(one.name.partition("[")[0], one)
    return list(first.values())


def _telling(values: Sequence[ResultChange]) -> list[ResultChange]:
    """If there are too many: a move from zero or in a list's row, such as a higher mode's, is mostly noise."""
    large = [one for one in values if one.relative is None or abs(one.relative) >= LEAST_MOVE]
    if len(large) <= MOST_RESULTS:
        return large
    ranked = sorted(large, key=lambda one: isinstance(one.old, float) and (one.relative is None or "[" in one.name))
    chosen = set(map(id, _first_of_each(ranked)[:MOST_RESULTS]))
    return [one for one in large if id(one) in chosen]


def _check(one: CheckChange) -> str:
    def side(status: str | None, ratio: float | None, failed: int) -> str:
        if status is None:
            return "not made"
        number = "" if ratio is None else f" ({ratio_text(ratio, status == 'pass')})"
        return _VERDICTS[status] + f" {failed} times" * (failed > 1) + number

    was, now = side(one.old, one.old_ratio, one.old_failed), side(one.new, one.new_ratio, one.new_failed)
    return f"{was} -> {now}  {one.calculation}: {one.check}"


def _calculation(one: CalculationChange) -> str:
    return f"{_SIGNS[one.change]} {one.name} ({_VERDICTS[one.verdict]})"


def _result(one: ResultChange) -> str:
    figures = FIGURES
    if isinstance(one.old, float) and isinstance(one.new, float):
        figures = figures_to_tell_apart(one.old, one.new)
    move = "" if one.relative is None else f"{'+' * (one.relative > 0)}{significant(100 * one.relative, 3)} %"
    values = f"{_value(one.old, figures)} -> {_value(one.new, figures)} {one.unit}".rstrip()
    return f"{move:>9}  {one.calculation}:{one.name}  {values}"


def _value(value: Plain | None, figures: int) -> str:
    if isinstance(value, list):
        return f"a list of {len(value)}"
    if isinstance(value, float):
        return significant(value, figures)
    return "absent" if value is None else str(value).lower() if isinstance(value, bool) else value
