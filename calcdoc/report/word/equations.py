"""Rows of notation as Word's own equations (OMML)."""

import re
from collections.abc import Iterator, Sequence

from calcdoc.sheet.notation import Fence, Fraction, Item, Radical, Row, Script, Sign, Word

from ..formula import opened_up, typeset
from .ooxml import Element, node, qualified, text_node

MATH_FONT = "Cambria Math"
_WIDENING = 1.2  # over our metrics: Cambria Math is wider than STIX, and LibreOffice 7 sets every equation at 12 pt
_INDENT = 24  # points that a continued line gives up
_NOTHING = Word("\N{ZERO WIDTH SPACE}")  # an operand for an operator that starts or ends a line
_NUMBER = re.compile(r"[0-9]+(\.[0-9]+)?(?![0-9.,])")  # Word would put a space after a decimal comma
_ARROW = Sign("→")  # parts a check's symbols from its numbers


def equation_lines(sides: Sequence[Row], width: float) -> list[Row]:
    """a = b = c, broken before an equals sign if it must be, and within a side only if that alone is too wide."""
    room = (width - _INDENT) / _WIDENING
    lines: list[Row] = [()]
    for number, side in enumerate(sides):
        row = (Sign("="), *side) if number else side
        whole = _width(row) <= room or (number == 1 and _width(lines[-1] + row) <= room)
        if not whole and number > 1:
            lines.append(())
        for piece in [row] if whole else _pieces(row, room):
            if lines[-1] and _width(lines[-1] + piece) > room:
                lines.append(())
            lines[-1] += piece
    return lines


def _width(row: Row) -> float:
    return typeset(row).width


def _pieces(row: Row, room: float) -> Iterator[Row]:
    if _ARROW in row[1:]:
        arrow = row.index(_ARROW, 1)
        for half in (row[:arrow], row[arrow:]):
            yield from [half] if _width(half) <= room else _pieces(half, room)
        return
    starts = [n for n, item in enumerate(row) if not n or _breaks_between(row[n - 1], item)]
    for start, end in zip(starts, [*starts[1:], len(row)], strict=True):
        chunk = row[start:end]
        opened = opened_up(chunk) if _width(chunk) > room else chunk
        yield from [chunk] if opened == chunk else _pieces(opened, room)


def _breaks_between(before: Item, item: Item) -> bool:
    return before == Sign(";") or (isinstance(item, Sign) and item.text != ";")


def equation(line: Row) -> Element:
    lead = (_NOTHING,) if isinstance(line[0], Sign) else ()
    return node("m:oMathPara", node("m:oMathParaPr", node("m:jc", val="left")), _row("m:oMath", (*lead, *line)))


def _row(name: str, row: Row) -> Element:
    elements: list[Element] = []
    for item in row:
        if isinstance(item, Script):
            kind, script = ("m:sSup", "m:sup") if item.raised else ("m:sSub", "m:sub")
            base = elements.pop() if elements else _item(_NOTHING)
            elements.append(node(kind, node("m:e", base), _row(script, item.body)))
        else:
            elements.append(_item(item))
    return node(name, *elements)


def _centred(name: str, row: Row) -> Element:
    """LibreOffice sets at the left of its bar a part that starts with text, so a leading number is not text."""
    part, first = _row(name, row), row[0] if row else None
    if isinstance(first, Word) and (number := _NUMBER.match(first.text)) and part[0].tag == qualified("m:r"):
        unit = first.text[number.end() :]
        part[:1] = [_run(number[0]), *([_run(unit, as_text=True)] if unit else [])]
    return part


def _item(item: Word | Sign | Fraction | Radical | Fence) -> Element:
    match item:
        case Word():
            return _run(item.text, as_text=True, italic=item.italic, bold=item.bold)
        case Sign(text=";" | "→"):
            return _run("; " if item.text == ";" else "  →  ", as_text=True)
        case Sign():
            return _run({"·": "\N{DOT OPERATOR}"}.get(item.text, item.text))
        case Fraction():
            return node("m:f", _centred("m:num", item.top), _centred("m:den", item.bottom))
        case Radical():
            return node("m:rad", node("m:radPr", node("m:degHide", val=1)), node("m:deg"), _row("m:e", item.body))
        case Fence():
            marks = node("m:dPr", node("m:begChr", val=item.marks[0]), node("m:endChr", val=item.marks[1]))
            return node("m:d", marks, _row("m:e", item.body))


def _run(text: str, as_text: bool = False, italic: bool = False, bold: bool = False) -> Element:
    """As text, a decimal comma is not spaced as punctuation, nor a unit's slash as a division."""
    if italic and len(text) == 1:
        as_text = italic = False  # a lone letter is a variable, which leans by itself
    look = node(
        "w:rPr",
        node("w:rFonts", ascii=MATH_FONT, hAnsi=MATH_FONT),
        node("w:b") if bold else None,
        node("w:i") if italic else None,
    )
    return node("m:r", node("m:rPr", node("m:nor")) if as_text else None, look, text_node("m:t", text))
