"""Data that contradict each other. They raise warnings, which cost a sound project nothing."""

from collections.abc import Iterable

from calcdoc.procedures.document import Chapter, Run
from calcdoc.sheet import Prose, Sheet


def warn(chapter: Chapter, title: str, doubts: Iterable[Prose]) -> None:
    """The summary only counts warnings, so `title` is also listed as not verified."""
    s = Sheet()
    for doubt in doubts:
        s.warn(doubt)
    if (record := s.record("peru.coherence", title, ())).warnings:
        chapter.runs.append(Run(title, record, "", chapter))
        chapter.lacks(title, "hay datos que no concuerdan, según se advierte")
