"""Has WeasyPrint write a page of HTML and its painted images as PDF/A-3b."""

import logging
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from calcdoc.garbage import not_collecting

from .bundle import Attachment
from .fonts import FACES
from .pango import RenderError, import_weasyprint
from .pdf_ink import PX_PER_PT, Ink
from .pdf_parts import (
    Place,
    add_signature_fields,
    archive_pictures,
    attach,
    compress_pages,
    mark_as_draft,
    pages_of,
    resolved,
)
from .piles import Pile
from .weasy_painting import PaintedImage, complete_pages, font_configuration

weasyprint: Any = import_weasyprint()
_ARCHIVAL = {"pdf_variant": "pdf/a-3b", "output_intent": "srgb"}
_SIGNATURE = "signature-"  # an element whose id starts so is the place of a signature field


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
    painted: Mapping[str, Pile],
    attachments: Sequence[Attachment],
    draft: bool,
    progress: Callable[[str], None],
    ink: Ink | None = None,
) -> bytes:
    """PDF/A-3b. Fails on any warning of WeasyPrint's: a lost figure or glyph would otherwise still give a PDF."""
    ink = ink or Ink()
    images = {address: PaintedImage(pile) for address, pile in painted.items()}

    def finish(document: Any, pdf: Any) -> None:
        resources = resolved(pdf, pages_of(pdf)[0]["Resources"])  # all pages share them
        compress_pages(pdf)
        if draft:
            mark_as_draft(pdf, resources, ink)
        ink.embed_fonts(pdf, resolved(pdf, resources["Font"]))
        archive_pictures(pdf)
        attach(pdf, attachments)
        add_signature_fields(pdf, _signature_places(document))
        _drop_empty_resources(pdf)

    with _listening(progress) as listener, _stopped_clock(), not_collecting(), font_configuration() as fonts:
        try:
            source = weasyprint.HTML(string=html, url_fetcher=_Fetcher(fail_on_errors=True))
            document = source.render(font_config=fonts, cache=dict(images), **_ARCHIVAL)
            placed = complete_pages(document, ink)
            progress(f"Writing {len(document.pages)} pages")
            pdf: bytes = document.write_pdf(finisher=finish, **_ARCHIVAL)
        except weasyprint.urls.FatalURLFetchingError as error:  # a BaseException
            raise RenderError(
                f"the PDF was not written: {str(error)[:300]}; only the project's inputs may be used"
            ) from None
    printed = {id(piece) for image in placed if image.drawn for piece in image.pile}
    if lost := sum(id(piece) not in printed for pile in painted.values() for piece in pile):
        listener.complaints.append(f"{lost} formulas, table rows or figures were not printed")
    if listener.complaints:
        raise RenderError("the PDF would not be whole:\n  " + "\n  ".join(dict.fromkeys(listener.complaints)))
    return pdf
