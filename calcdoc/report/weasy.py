"""The only module that touches WeasyPrint, and all that relies on its private interface.

Steps, tables and figures are images whose objects we put in WeasyPrint's cache. It asks them for their size and lets
them draw; they write real text into the page. That is about ten times faster than laying them out as HTML.
"""

import logging
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any

from .boxes import text_box
from .bundle import Attachment
from .fonts import BOLD, FACES
from .pango import RenderError, import_weasyprint
from .pdf_ink import PX_PER_PT, Ink, Painted
from .pdf_parts import Place, add_signature_fields, attach, compress_pages, mark_as_draft, pages_of, resolved

weasyprint: Any = import_weasyprint()
_ARCHIVAL = {"pdf_variant": "pdf/a-3b", "output_intent": "srgb"}
_SIGNATURE = "signature-"  # an element whose id starts so is the place of a signature field
_PAGE_NUMBER, _TITLE_SIZE = "shared-page-number", 8.4  # its place in the title block, and the size of the type there


class _PaintedImage:
    def __init__(self, painted: Painted) -> None:
        self.painted, self.drawn = painted, False

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, float]:
        width, height, _ = self.painted
        return width * PX_PER_PT, height * PX_PER_PT, width / height

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        self.drawn = True
        stream.stream.append(self.painted.operators(width / self.painted.width))


def _share_title_block(document: Any, ink: Ink) -> None:
    """Where only the first page has it laid out, every page gets its operators, and its own number."""
    first, operators = document.pages[0], list[bytes]()
    if _PAGE_NUMBER not in first.anchors:
        return
    left, top, _, bottom = first.anchors[_PAGE_NUMBER]
    page_box = first._page_box
    (block,) = (box for box in page_box.children if getattr(box, "at_keyword", "") == "@bottom-center")
    page_box.children = tuple(box for box in page_box.children if box is not block)

    def paint(paint_page: Callable[..., None], number: int, stream: Any, scale: float = 1) -> None:
        paint_page(stream, scale)
        with stream.stacked():
            stream.transform(a=scale, d=scale)
            if operators:
                stream.stream += operators
            else:
                start = len(stream.stream)
                weasyprint.draw.draw_stacking_context(
                    stream, weasyprint.stacking.StackingContext.from_box(block, page_box)
                )
                operators.extend(stream.stream[start:])
            label = text_box(f"Página {number} de {len(document.pages)}", BOLD, _TITLE_SIZE)
            baseline = (top + bottom) / 2 + BOLD.middle * _TITLE_SIZE * PX_PER_PT
            stream.transform(a=PX_PER_PT, d=PX_PER_PT, e=left, f=baseline)
            stream.stream.append(ink.operators(label).encode())

    for number, page in enumerate(document.pages, 1):
        page.paint = partial(paint, page.paint, number)


class _Fetcher(weasyprint.urls.URLFetcher):  # type: ignore[misc]
    """Serves our fonts and inline data. No file and no connection is ever opened."""

    def fetch(self, url: str, headers: Any = None) -> Any:
        scheme, _, rest = url.partition(":")
        if scheme == "font" and rest in FACES:
            return weasyprint.urls.URLFetcherResponse(url, FACES[rest].path.read_bytes())
        if scheme == "data":
            return super().fetch(url, headers)
        raise ValueError("a memoria takes nothing from outside the project's own inputs")


class _Listener(logging.Handler):
    def __init__(self, progress: Callable[[str], None]) -> None:
        super().__init__()
        self.progress = progress
        self.complaints: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        message = record.getMessage()
        if record.levelno >= logging.WARNING and "HarfBuzz-Subset" not in message:
            self.complaints.append(message[:300])
        elif "Creating layout - Page" in message:
            self.progress("Laying out page " + message.partition("Page ")[2].partition(" ")[0])


@contextmanager
def _listening(progress: Callable[[str], None]) -> Iterator[_Listener]:
    logger, listener = logging.getLogger("weasyprint"), _Listener(progress)
    progress_logger = logger.getChild("progress")
    level = progress_logger.level
    logger.addHandler(listener)
    progress_logger.setLevel(logging.INFO)
    try:
        yield listener
    finally:
        logger.removeHandler(listener)
        progress_logger.setLevel(level)


@contextmanager
def _stopped_clock() -> Iterator[None]:
    """fontTools stamps the time on each font that it subsets, unless this variable gives it one."""
    name = "SOURCE_DATE_EPOCH"
    before, os.environ[name] = os.environ.get(name), "946684800"
    try:
        yield
    finally:
        if before is None:
            del os.environ[name]
        else:
            os.environ[name] = before


def _signature_places(document: Any) -> list[Place]:
    """A firm's template may mark none: the document then has one invisible field."""
    places: dict[str, Place] = {}
    for index, page in enumerate(document.pages):
        for name, (left, top, right, bottom) in page.anchors.items():
            if name.startswith(_SIGNATURE):
                corners = (left, page.height - bottom, right, page.height - top)
                places.setdefault(name, Place(index, tuple(value / PX_PER_PT for value in corners)))
    return [places[name] for name in sorted(places)] or [Place(0, (0, 0, 0, 0))]


def _drop_empty_resources(pdf: Any) -> None:
    """pikepdf's PDF/A checker gives up at these two keys, even when they hold nothing."""
    for item in pdf.objects:
        if isinstance(item, dict) and "ExtGState" in item:
            for key in ("Pattern", "Shading"):
                if key in item and not (resolved(pdf, item[key]) if isinstance(item[key], bytes) else item[key]):
                    del item[key]


def write_pdf(
    html: str,
    painted: Mapping[str, Painted],
    attachments: Sequence[Attachment],
    draft: bool,
    progress: Callable[[str], None],
    ink: Ink | None = None,
) -> bytes:
    """PDF/A-3b. Fails on any warning of WeasyPrint's: a lost figure or glyph would otherwise still give a PDF."""
    ink = ink or Ink()
    images = {address: _PaintedImage(image) for address, image in painted.items()}

    def finish(document: Any, pdf: Any) -> None:
        resources = resolved(pdf, pages_of(pdf)[0]["Resources"])  # all pages share them
        compress_pages(pdf)
        if draft:
            mark_as_draft(pdf, resources, ink)
        ink.embed_fonts(pdf, resolved(pdf, resources["Font"]))
        attach(pdf, attachments)
        add_signature_fields(pdf, _signature_places(document))
        _drop_empty_resources(pdf)

    with _listening(progress) as listener, _stopped_clock():
        try:
            source = weasyprint.HTML(string=html, url_fetcher=_Fetcher(fail_on_errors=True))
            document = source.render(cache=dict(images), **_ARCHIVAL)
            _share_title_block(document, ink)
            progress(f"Writing {len(document.pages)} pages")
            pdf: bytes = document.write_pdf(finisher=finish, **_ARCHIVAL)
        except weasyprint.urls.FatalURLFetchingError as error:  # a BaseException
            raise RenderError(
                f"the PDF was not written: {str(error)[:300]}; only the project's inputs may be used"
            ) from None
    if lost := sum(not image.drawn for image in images.values()):
        listener.complaints.append(f"{lost} formulas, table rows or figures were not printed")
    if listener.complaints:
        raise RenderError("the PDF would not be whole:\n  " + "\n  ".join(dict.fromkeys(listener.complaints)))
    return pdf
