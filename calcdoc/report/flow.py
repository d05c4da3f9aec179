"""Running text as measured ink: words and symbols broken into lines, as a browser would break them."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calcdoc.sheet.notation import Row

from .boxes import Box, text_box
from .fonts import SERIF, Face
from .formula import typeset
from .markup import CODE_NAME

Rich = Sequence[str | Row]

_BLANKS = re.compile(r"[ \t\n]+")


class Span(NamedTuple):
    parts: Rich
    color: str
    face: Face = SERIF


def paragraph(
    spans: Sequence[Span], size: float, leading: float, width: float, align: float = 0, indent: float = 0
) -> Box:
    """From its top left corner. `align` runs from 0, the left, to 1; `indent` is the first line's."""
    whole = one_line(spans, size)
    lines = [whole] if indent + whole.width <= width else _lines(spans, size, width, indent)
    block, pitch = Box(width), size * leading
    baseline = pitch / 2 + spans[0].face.middle * size
    for number, line in enumerate(lines):
        left = 0 if number else indent
        block.overlay(line, left + align * (width - left - line.width), number * pitch + baseline)
    block.descent = len(lines) * pitch
    return block


def one_line(spans: Sequence[Span], size: float) -> Box:
    line = Box()
    for parts, color, face in spans:
        for part in parts:
            line.append(
                text_box(_BLANKS.sub(" ", part), face, size, color)
                if isinstance(part, str)
                else typeset(part, size, color)
            )
    return line


def _lines(spans: Sequence[Span], size: float, width: float, indent: float) -> list[Box]:
    lines, room, gap = [Box()], width - indent, Box()
    for pieces, following in _words(spans, size, width):
        if lines[-1].width and lines[-1].width + gap.width + sum(piece.width for piece in pieces) > room:
            lines.append(Box())
            room = width
        elif lines[-1].width:
            lines[-1].append(gap)
        for piece in pieces:
            if lines[-1].width and lines[-1].width + piece.width > room:  # a word wider than any line
                lines.append(Box())
                room = width
            lines[-1].append(piece)
        gap = following
    return lines


def _words(spans: Sequence[Span], size: float, width: float) -> Iterator[tuple[list[Box], Box]]:
    """The pieces of each word, and the space after it."""
    pieces: list[Box] = []
    for parts, color, face in spans:
        for part in parts:
            if not isinstance(part, str):
                pieces.append(typeset(part, size, color))
                continue
            text = CODE_NAME.sub(lambda name: name[0].replace(" ", "\N{NO-BREAK SPACE}"), part)
            for number, word in enumerate(_BLANKS.split(text)):
                if number and pieces:
                    yield pieces, text_box(" ", face, size, color)
                    pieces = []
                if (box := text_box(word, face, size, color)).width > width:
                    pieces += [text_box(letter, face, size, color) for letter in word]
                elif word:
                    pieces.append(box)
    if pieces:
        yield pieces, Box()
