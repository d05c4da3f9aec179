"""The only module that touches WeasyPrint, and all that relies on its private interface.

Formulas and table rows are images whose objects we put in WeasyPrint's cache. It asks them for their size and lets
them draw; they write real text into the page. That is about ten times faster than laying them out as HTML.
"""

import logging
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from .boxes import Box
from .bundle import Attachment
from .fonts import FACES
from .pango import RenderError, import_weasyprint
from .pdf_ink import PX_PER_PT, Ink
from .pdf_parts import Place, add_signature_fields, attach, mark_as_draft, pages_of, resolved

weasyprint: Any = import_weasyprint()
_ARCHIVAL = {"pdf_variant": "pdf/a-3b", "output_intent": "srgb"}
_SIGNATURE = "signature-"  # an element whose id starts so is the place of a signature field


class _PaintedImage:
    def __init__(self, box: Box, ink: Ink) -> None:
        self.box, self.ink, self.drawn = box, ink, False

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, float]:
        return self.box.width * PX_PER_PT, self.box.height * PX_PER_PT, self.box.width / self.box.height

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        self.drawn = True
        stream.stream.append(self.ink.operators(self.box, width / self.box.width))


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
    html: str, boxes: dict[str, Box], attachments: Sequence[Attachment], draft: bool, progress: Callable[[str], None]
) -> bytes:
    """PDF/A-3b. Fails on any warning of WeasyPrint's: a lost figure or glyph would otherwise still give a PDF."""
    ink = Ink()
    images = {address: _PaintedImage(box, ink) for address, box in boxes.items()}

    def finish(document: Any, pdf: Any) -> None:
        resources = resolved(pdf, pages_of(pdf)[0]["Resources"])  # all pages share them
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
            progress(f"Writing {len(document.pages)} pages")
            pdf: bytes = document.write_pdf(finisher=finish, **_ARCHIVAL)
        except weasyprint.urls.FatalURLFetchingError as error:  # a BaseException
            raise RenderError(
                f"the PDF was not written: {str(error)[:300]}; only the project's inputs may be used"
            ) from None
    if lost := sum(not image.drawn for image in images.values()):
        listener.complaints.append(f"{lost} formulas or table rows were not printed")
    if listener.complaints:
        raise RenderError("the PDF would not be whole:\n  " + "\n  ".join(dict.fromkeys(listener.complaints)))
    return pdf
