"""The document around the text: its paper, header, title block, settings and properties."""

import re
from collections.abc import Sequence

from lxml.html import HtmlElement

from calcdoc.procedures.document import Memoria
from calcdoc.sheet.notation import Row

from ..medium import DRAFT_MARK, LEFT_MARGIN, MM, PAPER_WIDTHS, RIGHT_MARGIN, Medium
from .blocks import Converter
from .context import Context, Job
from .equations import MATH_FONT
from .ooxml import Element, node, text_node, twips
from .package import DOCUMENT
from .runs import text_run
from .styles import RED, SANS, Palette, stylesheet
from .tables import spacer

_PAPER_HEIGHTS = {"A4": 297, "letter": 279.4}  # mm
_MARGINS = {
    "top": 19,
    "right": RIGHT_MARGIN,
    "bottom": 31,
    "left": LEFT_MARGIN,
    "header": 11,
    "footer": 10,
    "gutter": 0,
}
_LANGUAGE = "es-419"
_PAGE_NUMBER = re.compile(r"\.page-number::after\s*{\s*content:([^;}]*)")
_RUNNING_TITLE = re.compile(r'@top-left\s*{\s*content:\s*"([^"]*)"')


def write_document(page: HtmlElement, medium: Medium, formulas: Sequence[Sequence[Row]], memoria: Memoria) -> bytes:
    css = "".join(style.text or "" for style in page.iter("style"))
    colors = (medium.color, str(memoria.settings.firm.accent), medium.tint)
    job = Job(Palette(*(color[1:] for color in colors)), formulas, _bookmarks(page), _last(_PAGE_NUMBER, css))
    title_blocks = page.find_class("title-block")
    for title_block in title_blocks:
        title_block.drop_tree()
    converter, context = Converter(job), Context(medium.width)
    blocks = [block for body in page.iter("body") for block in converter.inside(body, context)]

    references = []
    for number, kind in enumerate(("default",) if memoria.is_sheet else ("default", "first"), 1):
        header = _header("" if kind == "first" else _last(_RUNNING_TITLE, css), memoria.settings.report.draft, job)
        part = Context(medium.width, f"footer{number}")
        footer = [block for one in title_blocks[:1] for block in Converter(job).inside(one, part.entering(one))]
        references += [
            node("w:headerReference", type=kind, r_id=job.package.add(f"header{number}", header)),
            node("w:footerReference", type=kind, r_id=job.package.add(part.part, node("w:ftr", *footer, spacer(1)))),
        ]
    section = node(
        "w:sectPr",
        *references,
        node("w:pgSz", w=twips(PAPER_WIDTHS[medium.paper] * MM), h=twips(_PAPER_HEIGHTS[medium.paper] * MM)),
        node("w:pgMar", **{side: twips(length * MM) for side, length in _MARGINS.items()}),
        None if memoria.is_sheet else node("w:titlePg"),
    )
    job.package.add(DOCUMENT, node("w:document", node("w:body", *blocks, section)))
    job.package.add("styles", stylesheet(job.palette, medium.width, _LANGUAGE))
    job.package.add("numbering", job.numbering.definitions())
    job.package.add("settings", _settings(has_contents=not memoria.is_sheet))
    return job.package.archive(_properties(page.findtext(".//title", ""), str(memoria.settings.engineer.name)))


def _last(pattern: re.Pattern[str], css: str) -> str:
    return str(["", *pattern.findall(css)][-1])


def _bookmarks(page: HtmlElement) -> dict[str, str]:
    wanted = {link.get("href") for link in page.iter("a")}
    targets = (name for element in page.iter() if (name := element.get("id")) and f"#{name}" in wanted)
    return {name: f"_Ref{number:09}" for number, name in enumerate(targets, 1)}


def _header(title: str, draft: bool, job: Job) -> Element:
    style = node("w:pPr", node("w:pStyle", val="Header"))
    return node("w:hdr", node("w:p", style, text_run(title, Context(0), job), _watermark(job) if draft else None))


def _watermark(job: Job) -> Element:
    """The kind that Word's own Watermark menu can remove."""
    lettering = node(
        "v:shapetype",
        node("v:path", textpathok="t"),
        node("v:textpath", on="t", fitshape="t"),
        id="_x0000_t136",
        coordsize="21600,21600",
        o_spt=136,
        path="m0,0l21600,0em0,21600l21600,21600e",
    )
    centred = (f"mso-position-{way}:center;mso-position-{way}-relative:margin" for way in ("horizontal", "vertical"))
    shape = node(
        "v:shape",
        node("v:fill", opacity=".14"),
        node("v:textpath", style=f'font-family:"{SANS}";font-size:1pt', string=DRAFT_MARK),
        id=f"PowerPlusWaterMarkObject{next(job.serials)}",
        type="#_x0000_t136",
        style=f"position:absolute;width:480pt;height:90pt;rotation:315;z-index:-1;{';'.join(centred)}",
        fillcolor=f"#{RED}",
        stroked="f",
    )
    return node("w:r", node("w:pict", lettering, shape))


def _settings(has_contents: bool) -> Element:
    mode = node("w:compatSetting", name="compatibilityMode", uri="http://schemas.microsoft.com/office/word", val=15)
    return node(
        "w:settings",
        node("w:updateFields", val="true") if has_contents else None,
        node("w:compat", mode),
        node("m:mathPr", node("m:mathFont", val=MATH_FONT), node("m:dispDef"), node("m:defJc", val="left")),
    )


def _properties(title: str, author: str) -> Element:
    values = {"dc:title": title, "dc:creator": author, "dc:language": _LANGUAGE}
    return node("cp:coreProperties", *(text_node(name, value.strip()) for name, value in values.items()))
