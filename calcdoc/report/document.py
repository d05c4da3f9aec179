"""A memoria as HTML or as PDF."""

from collections.abc import Callable
from html import unescape
from typing import Any

from markupsafe import Markup

from calcdoc.inputs.settings import Detail
from calcdoc.procedures.document import Facts, Memoria
from calcdoc.version import __version__

from . import frame
from .body import BodyWriter
from .bundle import Bundle
from .fonts import FACES, SERIF, Face, face_for
from .markup import data_uri
from .medium import CITATION_COLUMN, LEFT_MARGIN, RIGHT_MARGIN, Medium, Paper
from .observations import observations
from .outline import Outline
from .summary import summary
from .templates import render
from .worked import origin_text

Progress = Callable[[str], None]  # told what is being done
FONTS_PLACE = "/* fonts */"  # where the templates want the @font-face rules


def _quiet(activity: str) -> None:
    pass


def to_html(memoria: Memoria, detail: Detail, progress: Progress = _quiet) -> str:
    """One file, with its fonts and figures inside."""
    html = compose(memoria, detail, Medium(paper_of(memoria), memoria.settings.firm.color), progress)
    progress("Embedding fonts")
    characters = set(unescape(html))
    return with_fonts(html, lambda face: data_uri("font/woff", face.subset(characters, web=True)))


def to_pdf(memoria: Memoria, detail: Detail, bundle: Bundle, progress: Progress = _quiet) -> bytes:
    """The same arguments give the same bytes."""
    from matplotlib import rc_context, rcdefaults

    from .weasy import write_pdf  # needs Pango

    paper = Paper(paper_of(memoria), memoria.settings.firm.color)
    with rc_context():
        rcdefaults()  # a matplotlibrc of the author's would give figures that no reviewer can rebuild
        html = compose(memoria, detail, paper, progress, bundle)
    for character in set(unescape(html)) - set("\n\t"):
        face_for(character, SERIF)  # else Pango would take it from a font of this machine
    html, draft = with_fonts(html, lambda face: f"font:{face.key}"), memoria.settings.report.draft
    return write_pdf(html, paper.boxes, bundle.attachments(detail, draft), draft, progress)


def paper_of(memoria: Memoria) -> str:
    return memoria.settings.report.paper or memoria.design.customs.paper


def with_fonts(html: str, address: Callable[[Face], str]) -> str:
    rules = (
        f'@font-face {{ font-family: "{face.family}"; src: url("{address(face)}"); '
        f"font-weight: {'bold' if face.bold else 'normal'}; font-style: {'italic' if face.italic else 'normal'} }}"
        for face in FACES.values()
    )
    return html.replace(FONTS_PLACE, "\n".join(rules), 1)


def page_context(medium: Medium, accent: str) -> dict[str, Any]:
    return {
        "is_pdf": isinstance(medium, Paper),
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
    codes, standing = frame.provisions(memoria)
    context: dict[str, Any] = {
        **frame.identity(memoria),
        "summary": summary(memoria, outline),
        "codes": [{"name": code.name, "title": code.title} for code in codes],
        "sources": list(dict.fromkeys(source for code in codes for source in code.sources)),
        "standing": standing,
        "version": bundle.release if bundle else __version__,
        "fingerprint": bundle.fingerprint if bundle else "",
        "draft": settings.report.draft,
        "is_sheet": memoria.is_sheet,
        "fonts": Markup(FONTS_PLACE),
        "page": page_context(medium, settings.firm.accent),
    }
    if memoria.is_sheet:
        context |= {"title": memoria.runs[0].record.title, "parts": writer.sheet()}
        return render("sheet.html", context, memoria.templates)
    body = writer.body()
    context |= {
        "title": "Memoria de cálculo estructural",
        "parts": body.parts,
        "contents": body.contents,
        "observations": observations(memoria, outline),
        "closing_number": len(memoria.design.chapters) + 1,
        "detail": detail,
        "extends": any(
            origin_text(given.origin).startswith("base/") for record in outline.worked for given in record.inputs
        ),
        "units": settings.report.units,
        "plan_values": writer.pairs(Facts(memoria.design.plan_values)),
        "assumptions": [str(text) for text in settings.assumptions],
        "assumed": frame.assumed_data(memoria),
        "symbols": frame.symbols(outline, settings.report.style),
    }
    return render("memoria.html", context, memoria.templates)
