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

from .boxes import INK, Box, Glyphs, Mark, Stroke, coordinates

Trace = Callable[[Var], str]  # the anchor of the place that a value comes from, if it is printed

CODE_NAME = re.compile(r"\b(?:E\.0\d\d|NSE \d(?:\.\d)?|ACI 3\d\d|ASCE 7)(?:-\d+)?")
_SPECIAL = re.compile("[&<>'\"]")


def words_html(words: Words, style: Style) -> Markup:
    return _text_html(words) if isinstance(words, str) else rich_html(parts(words, style))


def rich_html(pieces: Iterable[str | Row]) -> Markup:
    return Markup("".join([_text_html(part) if isinstance(part, str) else row_html(part) for part in pieces]))


@lru_cache(maxsize=1024)
def _text_html(text: str) -> Markup:
    """Pango would break a line inside E.050."""
    return Markup(CODE_NAME.sub(r'<span class="code-name">\g<0></span>', str(escape(text))))


def row_html(row: Row) -> Markup:
    """Symbols and comparisons within a line of text."""
    return Markup("".join(map(_item_html, row)))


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
    frame = f'viewBox="0 {-box.ascent:.2f} {box.width:.2f} {box.height:.2f}"'
    ink, linked, anchor = [], None, ""
    for x, y, mark, variable in box.marks():
        if variable is not linked:
            ink.append("</a>" if anchor else "")
            linked, anchor = variable, trace(variable) if variable is not None else ""
            ink.append(f'<a href="#{anchor}">' if anchor else "")
        ink.append(_glyphs_svg(mark) % (x, y) if type(mark) is Glyphs else _stroke_svg(mark, x, y))
    ink.append("</a>" if anchor else "")
    return Markup(f'<svg class="math" role="group" aria-label="{escaped(label)}" {size} {frame}>{"".join(ink)}</svg>')


@lru_cache(maxsize=4096)
def _glyphs_svg(mark: Glyphs) -> str:
    """With blanks for its position."""
    color = "" if mark.color == INK else f' fill="{mark.color}"'
    text = escaped(mark.text).replace("%", "%%")
    return f'<text class="{mark.face.key}" x="%.2f" y="%.2f" font-size="{mark.size:.3g}"{color}>{text}</text>'


def _stroke_svg(mark: Mark, x: float, y: float) -> str:
    assert isinstance(mark, Stroke)
    steps = "".join([command + coordinates(points, x, y) for command, points in mark.path])
    paint = f' fill="none" stroke="{mark.color}" stroke-width="{mark.width:.2f}"' if mark.width else ""
    return f'<path d="{steps}"{paint}/>'


def data_uri(media_type: str, data: bytes) -> str:
    return f"data:{media_type};base64,{b64encode(data).decode()}"
