"""Steps, checks, short tables, symbols and contents, as boxes with the measures that style.css gives their HTML."""

from collections.abc import Sequence

from .boxes import GREEN, GREY, HAIRLINE, INK, RED, Box, stacked, text_box
from .flow import Rich, Span, one_line, paragraph
from .fonts import BOLD, SANS, SANS_BOLD, SERIF
from .grid import PaintedGrid
from .pdf_ink import Ink
from .piles import PageNumber, Piece
from .view import Place

STEP_GAP = 4.5
_SLATE = "#3a4149"
_DOT = " · "


def step(
    description: Rich, remarks: Sequence[Rich], formula: Box, cited: Sequence[str], width: float, margin: float
) -> Box:
    """`margin` is the part of `width` that the clause takes."""
    box, spans = Box(width), [Span(description, _SLATE)] if description else []
    for remark in remarks:
        spans.append(Span([_DOT, *remark] if spans else remark, GREY))
    if spans:
        box.stack(paragraph(spans, 8.8, 1.25, width - margin))
    box.stack(formula, 12)
    _cite(box, cited, margin, 1.5)
    return box


def check(
    name: str,
    remark: Rich,
    formula: Box,
    ratio: str,
    verdict: str,
    passed: bool,
    cited: Sequence[str],
    width: float,
    margin: float,
) -> Box:
    inner, body = width - margin, Box(descent=3)
    spans = [Span([name], INK, BOLD), *([Span([_DOT, *remark], GREY)] if remark else [])]
    body.stack(paragraph(spans, 8.8, 1.25, inner - 140), 8)
    body.stack(formula, 12)
    box = Box(width, 0, body.descent + 2.5)
    box.fill(0, 0, inner, box.descent, "#f4f6f7" if passed else "#fbeaea")
    box.fill(0, 0, 2, box.descent, GREEN if passed else RED)
    box.overlay(body, 0, 0)
    outcome = _outcome(ratio, verdict, passed)
    box.overlay(outcome, inner - 6 - outcome.width, 17.9)
    _cite(box, cited, margin, 4.5)
    return box


def _outcome(ratio: str, verdict: str, passed: bool) -> Box:
    line = Box()
    if ratio:
        line.append(text_box("relación", SERIF, 8, GREY))
        line.append(text_box(f" {ratio}", BOLD, 10.3))
        line.width += 6
    word = text_box(verdict, SANS_BOLD, 7, GREEN if passed else "#ffffff")
    left, top, width, height, rule = line.width, -9.8, word.width + 9.4, 13.55, 0.7
    if passed:
        # Four bars: a viewer that snaps one fill inside another loses a side of the frame.
        for across, down in ((width, rule), (rule, height)):
            line.fill(left, top, across, down, GREEN)
            line.fill(left + width - across, top + height - down, across, down, GREEN)
    else:
        line.fill(left, top, width, height, RED)
    line.overlay(word, left + 4.7, -0.6)
    line.width += width
    return line


def _cite(box: Box, cited: Sequence[str], margin: float, top: float) -> None:
    for text in cited:
        lines = paragraph([Span([text], GREY, SANS)], 6.2, 1.3, margin, align=1)
        box.overlay(lines, box.width - margin, top)
        top += lines.descent


def table(label: str, caption: Rich, grid: PaintedGrid, note: Rich, color: str, width: float) -> Box:
    spans = [Span([f"{label}\N{NO-BREAK SPACE}\N{NO-BREAK SPACE}"], color, BOLD), Span([" ", *caption], INK)]
    box = paragraph(spans, 8.8, 1.32, width, align=0.5)
    box.stack(stacked([*([grid.header] if grid.header else []), *grid.rows]), (width - grid.width) / 2, 3.5)
    if note:
        box.stack(paragraph([Span(note, GREY)], 8, 1.32, width, align=0.5), gap=3)
    return box


def symbol_entry(symbols: Rich, meanings: Rich, width: float) -> Box:
    """The meanings hang beside the symbols, or start after them if these are long."""
    size, leading, hang = 8.3, 1.22, 36
    spans = [Span(symbols, INK)]
    box, names, taken = Box(width), paragraph(spans, size, leading, width), one_line(spans, size).width + 4
    box.overlay(names, 0, 0)
    if taken > width / 2:
        box.descent, taken = names.descent, 0
    box.stack(paragraph([Span(meanings, INK)], size, leading, width - hang, indent=max(0, taken - hang)), hang)
    return box


def contents_entry(place: Place, dense: bool, color: str, accent: str, width: float, ink: Ink) -> Piece:
    size, leading = (8.6, 1.17) if dense else (9.6, 1.27)
    is_chapter = place.depth == 1
    face, left, start, shade = (BOLD, 0, 24, color) if is_chapter else (SERIF, 24, 52, INK)
    box, pitch = Box(width), size * leading
    box.stack(paragraph([Span([place.title], shade, face)], size, leading, width - start - 24), start)
    baseline = pitch / 2 + face.middle * size
    box.overlay(text_box(place.number, face, size, accent if is_chapter else GREY), left, baseline)
    number = PageNumber(box.descent - pitch + baseline, face, size, shade)
    if is_chapter:
        box.fill(0, box.descent, width, 0.3, HAIRLINE)
        box.descent += 0.3
    gap = 0 if not is_chapter else 2.5 if dense else 4.5
    return Piece(ink.painted(box), gap, link=place.anchor, page_number=number)
