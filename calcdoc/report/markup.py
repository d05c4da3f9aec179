"""Words and boxes as HTML."""

import re
from base64 import b64encode
from collections.abc import Callable, Iterable
from functools import lru_cache

from markupsafe import Markup, escape

from calcdoc.sheet import Var
from calcdoc.sheet.digits import Style
from calcdoc.sheet.notation import Item, Row, Script, Sign, Word, plain
from calcdoc.sheet.prose import Words, parts

from .boxes import INK, Box, Glyphs, Stroke

Trace = Callable[[Var], str]  # the anchor of the place that a value comes from, if it is printed

CODE_NAME = re.compile(r"\b(?:E\.0\d\d|NSE \d(?:\.\d)?|ACI 3\d\d|ASCE 7)(?:-\d+)?")
_GRID = 50  # units to a point in a formula's SVG: whole numbers are much the quickest to write
_SPECIAL = re.compile("[&<>'\"]")


def words_html(words: Words, style: Style) -> Markup:
    return _text_html(words) if isinstance(words, str) else rich_html(parts(words, style))


def rich_html(pieces: Iterable[str | Row]) -> Markup:
    return Markup("".join([_text_html(part) if isinstance(part, str) else row_html(part) for part in pieces]))


@lru_cache(maxsize=1024)
def _text_html(text: str) -> Markup:
    """Pango would break a line inside E.050."""
    return Markup(CODE_NAME.sub(r'<span class="code-name">\g<0></span>', str(escape(text))))


def row_html(row: Row) -> str:
    """Symbols and comparisons within a line of text."""
    return "".join(map(_item_html, row))


def _item_html(item: Item) -> str:
    match item:
        case Word():
            text = escaped(item.text.replace(" ", "\N{NO-BREAK SPACE}"))
            tag = "i" if item.italic else "b" if item.bold else ""
            lean = ' class="f"' if item.italic and text.endswith("f") else ""
            return f"<{tag}{lean}>{text}</{tag}>" if tag else text
        case Sign():
            return escaped(f"\N{NO-BREAK SPACE}{item.text}\N{NO-BREAK SPACE}")
        case Script():
            tag = "sup" if item.raised else "sub"
            return f"<{tag}>{row_html(item.body)}</{tag}>"
    return escaped(plain((item,)))


def escaped(text: str) -> str:
    return str(escape(text)) if _SPECIAL.search(text) else text


def box_svg(box: Box, label: str, trace: Trace) -> Markup:
    """A typeset formula for a browser, with its text still text and each value a link to its source."""
    size = f'width="{box.width:.1f}pt" height="{box.height:.1f}pt"'
    frame = f'viewBox="0 {int(-box.ascent * _GRID)} {int(box.width * _GRID)} {int(box.height * _GRID)}"'
    ink: list[str] = []
    _write_svg(box, 0, 0, trace, ink)
    return Markup(f'<svg class="math" role="group" aria-label="{escaped(label)}" {size} {frame}>{"".join(ink)}</svg>')


def _write_svg(box: Box, x: float, y: float, trace: Trace, ink: list[str]) -> None:
    linked, anchor = None, ""
    for item in box.items:
        if type(item) is not tuple:
            left, top = int((x + item.x) * _GRID), int((y + item.y) * _GRID)
            if type(item) is Glyphs:
                ink.append(f'<text x="{left}" y="{top}" {_text_ending(item)}')
            else:
                ink.append(f'<path transform="translate({left} {top})" {_path_ending(item)}')
            continue
        across, down, inner, variable = item
        if variable is not linked:
            closing = "</a>" if anchor else ""
            linked, anchor = variable, trace(variable) if variable is not None else ""
            ink.append(f'{closing}<a href="#{anchor}">' if anchor else closing)
        if len(inner.items) == 1 and type(run := inner.items[0]) is Glyphs:  # most boxes: it saves a call for each
            left, top = int((x + across + run.x) * _GRID), int((y + down + run.y) * _GRID)
            ink.append(f'<text x="{left}" y="{top}" {_text_ending(run)}')
        else:
            _write_svg(inner, x + across, y + down, trace, ink)
    if anchor:
        ink.append("</a>")


@lru_cache(maxsize=4096)
def _text_ending(run: Glyphs) -> str:
    color = "" if run.color == INK else f' fill="{run.color}"'
    return f'class="{run.face.key}" font-size="{run.size * _GRID:.0f}"{color}>{escaped(run.text)}</text>'


@lru_cache(maxsize=1024)
def _path_ending(stroke: Stroke) -> str:
    steps = "".join([command + " ".join([str(round(n * _GRID)) for n in points]) for command, points in stroke.path])
    paint = f' fill="none" stroke="{stroke.color}" stroke-width="{stroke.width * _GRID:.0f}"' if stroke.width else ""
    return f'd="{steps}"{paint}/>'


def data_uri(media_type: str, data: bytes) -> str:
    return f"data:{media_type};base64,{b64encode(data).decode()}"
