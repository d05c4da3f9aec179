"""The isolation chapters in a country's own terms. Values and a table's cells, which may be a user's, stay."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, TypeVar

from calcdoc.procedures.document import Chapter, Facts, Run, Section, Worked
from calcdoc.sheet import Check, Column, NotChecked, Paragraph, Prose, Record, Table
from calcdoc.sheet.figures import Axis, Curve, Drawing, Plot
from calcdoc.sheet.record import Finding, Given, Heading, Illustration, Series, Step

T = TypeVar("T")

# The fields that hold our words, or parts that do.
_WORDED: dict[type, tuple[str, ...]] = {
    Run: ("name", "record"),
    Worked: ("record", "part"),
    Record: ("title", "inputs", "entries", "checks", "not_checked", "warnings", "column_symbols"),
    Given: ("description",),
    Step: ("description", "basis"),
    Series: ("steps",),
    Finding: ("description", "conclusion"),
    Check: ("name",),
    NotChecked: ("topic", "detail"),
    Heading: ("text",),
    Paragraph: ("words",),
    Table: ("caption", "columns", "note"),
    Column: ("header",),
    Facts: ("rows",),
    Plot: ("caption", "x", "y", "curves"),
    Drawing: ("caption",),
    Axis: ("label",),
    Curve: ("label",),
}


class Wording:
    def __init__(self, terms: Mapping[str, str]) -> None:
        """`terms` maps whole words or phrases, in lower case, to others of the same gender."""
        self.terms = {**terms, **{old.capitalize(): new.capitalize() for old, new in terms.items()}}
        self._pattern = re.compile(rf"\b({'|'.join(map(re.escape, self.terms))})\b")
        self._done: dict[int, tuple[Any, Any]] = {}  # the report links by identity, so each part is reworded once

    def chapter(self, chapter: Chapter) -> None:
        for section in (chapter, *(block for block in chapter.walk() if isinstance(block, Section))):
            section.title = self(section.title)
            section.blocks = list(map(self, section.blocks))
        chapter.runs, chapter.pending = list(map(self, chapter.runs)), list(map(self, chapter.pending))

    def __call__(self, part: T) -> T:
        if id(part) not in self._done:
            self._done[id(part)] = part, self._reworded(part)
        reworded: T = self._done[id(part)][1]
        return reworded

    def _reworded(self, part: Any) -> Any:
        if type(part) is str:  # a user's text is a subclass
            return self._pattern.sub(lambda match: self.terms[match[0]], part)
        if type(part) is Prose:
            inner = {name: self(one) if isinstance(one, Prose) else one for name, one in part.values.items()}
            return Prose(self(part.template), **inner)
        if isinstance(part, tuple | list):
            return type(part)(map(self, part))
        if isinstance(part, Illustration):
            return replace(part, build=lambda: self(part.build()))
        fields = _WORDED.get(type(part))
        return replace(part, **{name: self(getattr(part, name)) for name in fields}) if fields else part
