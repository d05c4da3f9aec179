"""Words and boxes as HTML."""

import re
from base64 import b64encode
from collections.abc import Callable
from itertools import groupby

from markupsafe import Markup, escape

from calcdoc.sheet import Var
from calcdoc.sheet.digits import Style
from calcdoc.sheet.notation import Item, Row, Script, Sign, Word, plain
from calcdoc.sheet.prose import Words, parts

from .boxes import INK, Box, Glyphs, Stroke

Trace = Callable[[Var], str]  # the anchor of the place that a value comes from, if it is printed

_CODE_NAME = re.compile(r"\b(?:E\.0\d\d|NSE \d(?:\.\d)?|ACI 3\d\d|ASCE 7)(?:-\d+)?")


def words_html(words: Words, style: Style) -> Markup:
    return Markup().join(_text_html(part) if isinstance(part, str) else row_html(part) for part in parts(words, style))


def _text_html(text: str) -> Markup:
    """Pango would break a line inside E.050."""
    return Markup(_CODE_NAME.sub(r'<span class="code-name">\g<0></span>', str(escape(text))))


def row_html(row: Row) -> Markup:
    """Symbols and comparisons within a line of text."""
    return Markup().join(map(_item_html, row))


def _item_html(item: Item) -> Markup:
    match item:
        case Word():
            text = item.text.replace(" ", "\N{NO-BREAK SPACE}")
            tag = "i" if item.italic else "b" if item.bold else ""
            lean = ' class="f"' if item.italic and text.endswith("f") else ""
            return Markup(f"<{tag}{lean}>{{}}</{tag}>").format(text) if tag else escape(text)
        case Sign():
            return escape(f"\N{NO-BREAK SPACE}{item.text}\N{NO-BREAK SPACE}")
        case Script():
            return Markup("<sup>{}</sup>" if item.raised else "<sub>{}</sub>").format(row_html(item.body))
    return escape(plain((item,)))


def box_svg(box: Box, label: str, trace: Trace) -> Markup:
    """A typeset formula for a browser, with its text still text and each value a link to its source."""
    size = f'width="{box.width:.1f}pt" height="{box.height:.1f}pt"'
    frame = f'viewBox="0 {-box.ascent:.2f} {box.width:.2f} {box.height:.2f}"'
    ink = ""
    for variable, marks in groupby(box.ink, lambda mark: mark.variable if isinstance(mark, Glyphs) else None):
        drawn = "".join(_glyphs_svg(mark) if isinstance(mark, Glyphs) else _stroke_svg(mark) for mark in marks)
        anchor = variable and trace(variable)
        ink += f'<a href="#{anchor}">{drawn}</a>' if anchor else drawn
    return Markup(f'<svg class="math" role="group" aria-label="{escape(label)}" {size} {frame}>{ink}</svg>')


def _glyphs_svg(mark: Glyphs) -> str:
    color = "" if mark.color == INK else f' fill="{mark.color}"'
    position = f'x="{mark.x:.2f}" y="{mark.y:.2f}" font-size="{mark.size:.3g}"'
    return f'<text class="{mark.face.key}" {position}{color}>{escape(mark.text)}</text>'


def _stroke_svg(mark: Stroke) -> str:
    steps = (
        command + " ".join(f"{value + (mark.y if n % 2 else mark.x):.2f}" for n, value in enumerate(points))
        for command, points in mark.path
    )
    paint = f' fill="none" stroke="{mark.color}" stroke-width="{mark.width:.2f}"' if mark.width else ""
    return f'<path d="{"".join(steps)}"{paint}/>'


def data_uri(media_type: str, data: bytes) -> str:
    return f"data:{media_type};base64,{b64encode(data).decode()}"
