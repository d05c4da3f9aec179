"""A memoria as HTML or as PDF."""

import re
from collections.abc import Callable, Sequence
from html import unescape
from typing import Any

from markupsafe import Markup

from calcdoc.garbage import seldom_collecting
from calcdoc.inputs.settings import Detail
from calcdoc.procedures.document import Facts, Memoria
from calcdoc.version import __version__

from . import frame
from .body import BodyWriter
from .bundle import Bundle
from .flow import Rich
from .fonts import FACES, SERIF, Face, face_for
from .markup import data_uri, rich_html
from .medium import CITATION_COLUMN, LEFT_MARGIN, RIGHT_MARGIN, Medium, PaintedPaper, Paper
from .observations import observations
from .outline import Outline
from .painted_blocks import contents_entry, symbol_entry
from .summary import summary
from .templates import render
from .view import Pair, Place
from .worked import origin_text

Progress = Callable[[str], None]  # told what is being done
FONTS_PLACE = "/* fonts */"  # where the templates want the @font-face rules
_ASCII = bytes(range(32, 127))
_ENTITY = re.compile(r"&#?\w+;?")
_COLUMN_GAP = 16  # points, in the annex of symbols
_DENSE_CONTENTS = {"letter": range(36, 46), "A4": range(39, 51)}  # entries that fit one page only if set tight
_STYLING = {"base.html", "blocks.html", "firm.css", "print.css", "style.css"}  # a firm's own must reach every block


def _quiet(activity: str) -> None:
    pass


@seldom_collecting()
def to_html(memoria: Memoria, detail: Detail, progress: Progress = _quiet) -> str:
    """One file, with its fonts and figures inside."""
    html = compose(memoria, detail, Medium(paper_of(memoria), memoria.settings.firm.color), progress)
    progress("Embedding fonts")
    characters = characters_of(html)
    return with_fonts(html, lambda face: data_uri("font/woff", face.subset(characters, web=True)))


@seldom_collecting()
def to_pdf(memoria: Memoria, detail: Detail, bundle: Bundle, progress: Progress = _quiet) -> bytes:
    """The same arguments give the same bytes."""
    from matplotlib import rc_context, rcdefaults

    from .weasy import write_pdf  # needs Pango

    paper = PaintedPaper(paper_of(memoria), memoria.settings.firm.color, _STYLING.isdisjoint(memoria.templates))
    with rc_context():
        rcdefaults()  # a matplotlibrc of the author's would give figures that no reviewer can rebuild
        html = compose(memoria, detail, paper, progress, bundle)
    for character in characters_of(html) - set("\n\t"):
        face_for(character, SERIF)  # else Pango would take it from a font of this machine
    html, draft = with_fonts(html, lambda face: f"font:{face.key}"), memoria.settings.report.draft
    return write_pdf(html, paper.images, bundle.attachments(detail, draft), draft, progress, paper.ink)


def characters_of(html: str) -> set[str]:
    """With all of ASCII, which is quicker to include than to look for."""
    others = html.encode(errors="surrogatepass").translate(None, _ASCII).decode(errors="surrogatepass")
    return {*_ASCII.decode(), *others, *unescape("".join(set(_ENTITY.findall(html))))}


def paper_of(memoria: Memoria) -> str:
    return memoria.settings.report.paper or memoria.design.customs.paper


def with_fonts(html: str, address: Callable[[Face], str]) -> str:
    rules = (
        f'@font-face {{ font-family: "{face.family}"; src: url("{address(face)}"); '
        f"font-weight: {'bold' if face.bold else 'normal'}; font-style: {'italic' if face.italic else 'normal'} }}"
        for face in FACES.values()
    )
    return html.replace(FONTS_PLACE, "\n".join(rules), 1)


def page_context(medium: Medium, accent: str, own_title_block: bool = False) -> dict[str, Any]:
    return {
        "is_pdf": isinstance(medium, Paper),
        "shares_title_block": bool(medium.block_painter) and not own_title_block,
        "paper": medium.paper,
        "left": f"{LEFT_MARGIN}mm",
        "right": f"{RIGHT_MARGIN}mm",
        "width": f"{medium.width:.2f}pt",
        "citation": f"{CITATION_COLUMN}mm",
        "color": medium.color,
        "tint": medium.tint,
        "accent": str(accent),
    }


def compose(memoria: Memoria, detail: Detail, medium: Medium, progress: Progress, bundle: Bundle | None = None) -> str:
    settings = memoria.settings
    outline = Outline(memoria, detail)
    writer = BodyWriter(memoria, medium, outline, lambda title: progress(f"Typesetting {title}"))
    codes, sources, standing = frame.provisions(memoria)
    context: dict[str, Any] = {
        **frame.identity(memoria),
        "summary": summary(memoria, outline),
        "codes": [{"name": code.name, "title": code.title} for code in codes],
        "sources": sources,
        "standing": standing,
        "version": bundle.release if bundle else __version__,
        "fingerprint": bundle.fingerprint if bundle else "",
        "draft": settings.report.draft,
        "is_sheet": memoria.is_sheet,
        "fonts": Markup(FONTS_PLACE),
        "page": page_context(medium, settings.firm.accent, "title_block.html" in memoria.templates),
    }
    if memoria.is_sheet:
        context |= {"title": memoria.runs[0].record.title, "parts": writer.sheet()}
        return render("sheet.html", context, memoria.templates)
    body, symbols = writer.body(), frame.symbols(outline, settings.report.style)
    paper = None if memoria.templates.keys() & {"annexes.html", "memoria.html"} else medium.block_painter
    context |= {
        "title": "Memoria de cálculo estructural",
        "parts": body.parts,
        "contents": body.contents,
        "dense_contents": (dense := len(body.contents) in _DENSE_CONTENTS[medium.paper]),
        "painted_contents": _painted_contents(memoria, body.contents, dense, medium),
        "observations": observations(memoria, outline),
        "closing_number": len(memoria.design.chapters) + 1,
        "detail": detail,
        "extends": any(
            origin_text(given.origin).startswith("base/") for record in outline.worked for given in record.inputs
        ),
        "units": settings.report.units,
        "plan_values": writer.pairs(Facts(memoria.design.plan_values)),
        "assumptions": [rich_html([str(text)]) for text in settings.assumptions],
        "assumed": frame.assumed_data(memoria),
        "symbols": [Pair(rich_html(names), rich_html(meanings)) for names, meanings in symbols],
        "painted_symbols": [_painted_symbol(*entry, paper) for entry in symbols] if paper else [],
    }
    return render("memoria.html", context, memoria.templates)


def _painted_contents(memoria: Memoria, places: Sequence[Place], dense: bool, medium: Medium) -> Markup:
    paper, accent = medium.block_painter, memoria.settings.firm.accent
    if not (paper and places) or memoria.templates.keys() & {"contents.html", "memoria.html"}:
        return Markup()
    entries = [contents_entry(place, dense, paper.color, accent, paper.width, paper.ink) for place in places]
    return paper.pile(entries, "whole-contents")


def _painted_symbol(names: Rich, meanings: Rich, paper: PaintedPaper) -> Markup:
    return paper.image(symbol_entry(names, meanings, (paper.width - _COLUMN_GAP) / 2), "whole-symbol")
