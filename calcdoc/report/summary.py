"""The one-page summary and, where a building has too much for one page, the full list that follows it."""

from collections.abc import Mapping, Sequence
from typing import Any

from calcdoc.procedures.document import Chapter, Memoria
from calcdoc.procedures.findings import Family, notices, open_points, ranked_families
from calcdoc.sheet import counted
from calcdoc.sheet.digits import Style, ratio_text
from calcdoc.sheet.record import NotChecked

from .body import open_points_anchor
from .grid import VERDICTS
from .outline import Outline

# What the page holds, beside the verdict and the values for the plans.
_MOST_LINES = 34
_CHARACTERS_IN_A_LINE, _CHARACTERS_IN_A_CELL = 135, 42
_MOST_MISSING_CHARACTERS = 5 * _CHARACTERS_IN_A_LINE


def summary(memoria: Memoria, outline: Outline) -> dict[str, Any]:
    style, chapters = memoria.settings.report.style, memoria.design.chapters
    pending = {chapter: points for chapter in chapters if (points := open_points(chapter))}
    open_count, warnings = sum(map(len, pending.values())), sum(len(notices(chapter)) for chapter in chapters)
    families = ranked_families(memoria)
    missing = list(
        dict.fromkeys(_lowered(one.topic) for points in pending.values() for one in points if one.lacks_data)
    )
    topics = sum(len(point.topic) + 2 for points in pending.values() for point in points)
    room = _MOST_LINES - 2 * bool(memoria.observations)
    crowded = sum(map(_lines, families)) + topics / _CHARACTERS_IN_A_LINE > room
    leading = _leading(families) if crowded else families
    points_fit = sum(map(_lines, leading)) + topics / _CHARACTERS_IN_A_LINE <= room - crowded
    first_missing = missing if points_fit else _fitting(missing)
    return {
        **verdict(memoria, open_count),
        "open_count": counted(open_count, "punto sin verificar", "puntos sin verificar") if open_count else "",
        "warning_count": counted(warnings, "advertencia", "advertencias") if warnings else "",
        "families": [_row(family, outline, style) for family in families],
        "missing": missing,
        "open_points": _by_topic(pending, outline),
        "crowded": crowded,
        "points_fit": points_fit,
        "leading": [_row(family, outline, style) for family in leading],
        "further_failures": sum(not family.governing.passed for family in families if family not in leading),
        "first_missing": first_missing,
        "further_missing": len(missing) - len(first_missing),
    }


def verdict(memoria: Memoria, open_count: int) -> dict[str, str]:
    checks = [check for run in memoria.runs for check in run.record.checks]
    if not checks:
        headline, tally = "SIN VERIFICACIONES", "Los cálculos de esta memoria no incluyen verificaciones."
    elif failed := sum(not check.passed for check in checks):
        headline = "NO CUMPLE"
        made = counted(len(checks), "verificación", "verificaciones")
        tally = f"De {made}, {counted(failed, 'no cumple', 'no cumplen')}."
    else:
        headline = "CUMPLE EN LO VERIFICADO" if open_count else "CUMPLE"
        tally = "Cumple la única verificación." if len(checks) == 1 else f"Cumplen las {len(checks)} verificaciones."
    return {"status": memoria.verdict or "open", "headline": headline, "tally": tally}


def _by_topic(pending: Mapping[Chapter, Sequence[NotChecked]], outline: Outline) -> list[dict[str, Any]]:
    """What no data would close. Chapters that share a topic share a line, which leads to the first."""
    groups: dict[str, dict[str, Any]] = {}
    for chapter, points in pending.items():
        group = {"chapter": chapter.topic, "anchor": open_points_anchor(outline, chapter), "uncovered": []}
        group = groups.setdefault(chapter.topic, group)
        uncovered = (_lowered(point.topic) for point in points if not point.lacks_data)
        group["uncovered"] = list(dict.fromkeys((*group["uncovered"], *uncovered)))
    return list(groups.values())


def _lines(family: Family) -> int:
    return 1 + (max(len(family.name), len(family.where)) + 6 * (not family.governing.passed)) // _CHARACTERS_IN_A_CELL


def _leading(families: list[Family]) -> list[Family]:
    """The gravest failures; then, while there is room, the governing check of each chapter that has no failure."""
    failures = [family for family in families if not family.governing.passed]
    by_chapter: dict[Chapter, Family] = {}
    for family in families:
        if family.governing.severity > by_chapter.setdefault(family.chapter, family).governing.severity:
            by_chapter[family.chapter] = family
    leading, room = [], _MOST_LINES - 8
    for family in failures + [one for one in by_chapter.values() if one.governing.passed]:
        if (room := room - _lines(family)) < 0:
            break
        leading.append(family)
    return leading


def _fitting(topics: list[str]) -> list[str]:
    return [topic for n, topic in enumerate(topics, 1) if len("; ".join(topics[:n])) <= _MOST_MISSING_CHARACTERS]


def _lowered(topic: str) -> str:
    return topic[:1].lower() + topic[1:] if topic[1:2].islower() else topic


def _row(family: Family, outline: Outline, style: Style) -> dict[str, Any]:
    check, status = family.governing, family.status.verdict
    return {
        "topic": family.chapter.topic,
        "name": family.name,
        "where": family.where,
        "ratio": "" if check.ratio is None else style.localize(ratio_text(check.ratio, check.passed)),
        "status": status or "open",
        "verdict": VERDICTS[status],
        "anchor": outline.check_anchor(check, family.run, family.chapter),
    }
