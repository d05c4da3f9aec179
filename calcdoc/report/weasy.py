"""The only module that touches WeasyPrint, and all that relies on its private interface.

Formulas and table rows are images whose objects we put in WeasyPrint's cache. It asks them for their size and lets
them draw; they write real text into the page. That is about ten times faster than laying them out as HTML.
"""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from .boxes import Box
from .fonts import FACES
from .pango import RenderError, import_weasyprint
from .pdf_ink import PX_PER_PT, Ink

weasyprint: Any = import_weasyprint()


class _Painter:
    def __init__(self) -> None:
        self.ink = Ink()
        self.resources: Any = None

    def finish(self, document: Any, pdf: Any) -> None:
        if self.resources is not None:
            self.ink.embed_fonts(pdf, pdf.objects[int(self.resources["Font"].split()[0])])


class _PaintedImage:
    def __init__(self, box: Box, painter: _Painter) -> None:
        self.box, self.painter, self.drawn = box, painter, False

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, float]:
        return self.box.width * PX_PER_PT, self.box.height * PX_PER_PT, self.box.width / self.box.height

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        self.drawn, self.painter.resources = True, stream._resources
        stream.stream.append(self.painter.ink.operators(self.box, width / self.box.width))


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


def write_pdf(html: str, boxes: dict[str, Box], progress: Callable[[str], None]) -> bytes:
    """Fails on any warning of WeasyPrint's: a lost figure or glyph would otherwise still give a PDF."""
    painter = _Painter()
    images = {address: _PaintedImage(box, painter) for address, box in boxes.items()}
    with _listening(progress) as listener:
        try:
            source = weasyprint.HTML(string=html, url_fetcher=_Fetcher(fail_on_errors=True))
            document = source.render(cache=dict(images))
            progress(f"Writing {len(document.pages)} pages")
            pdf: bytes = document.write_pdf(finisher=painter.finish)
        except weasyprint.urls.FatalURLFetchingError as error:  # a BaseException
            raise RenderError(
                f"the PDF was not written: {str(error)[:300]}; only the project's inputs may be used"
            ) from None
    if lost := sum(not image.drawn for image in images.values()):
        listener.complaints.append(f"{lost} formulas or table rows were not printed")
    if listener.complaints:
        raise RenderError("the PDF would not be whole:\n  " + "\n  ".join(dict.fromkeys(listener.complaints)))
    return pdf
