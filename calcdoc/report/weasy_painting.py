"""All that relies on WeasyPrint's private interface.

Steps, tables and figures are images whose objects we put in WeasyPrint's cache. It asks them for their size and lets
them draw; they write real text into the page. That is about ten times faster than laying them out as HTML.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any

from .boxes import Box, text_box
from .fonts import BOLD
from .pango import import_weasyprint
from .pdf_ink import PX_PER_PT, Ink
from .piles import Pile, figure_scale, height, how_many_fit, tops

weasyprint: Any = import_weasyprint()
_PAGE_NUMBER, _TITLE_SIZE = "shared-page-number", 8.4  # its place in the title block, and the size of the type there


class PaintedImage:
    """A pile, or the part of it that one page takes."""

    def __init__(self, pile: Pile, scale: float = 1) -> None:
        self.pile, self.width, self.height = pile, pile[0].painted.width, height(pile)
        self.scale, self.page_numbers, self.drawn = scale, b"", False

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, float]:
        pixels = self.scale * PX_PER_PT
        return self.width * pixels, self.height * pixels, self.width / self.height

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        self.drawn = True
        stream.stream.append(b"%.5f 0 0 %.5f 0 0 cm" % ((width / self.width,) * 2))
        stream.stream += [
            b"q 1 0 0 1 0 %.2f cm\n%b\nQ" % (top, one.painted.operators(1)) for top, one in tops(self.pile)
        ]
        stream.stream.append(self.page_numbers)


def _fitting_piles(
    lay_out: Callable[..., Any], context: Any, box: Any, reserved: float, resumed: Any, *rest: Any
) -> Any:
    """WeasyPrint never fits an image to its page. A pile gives it the pieces that fit, and says where to resume."""
    image = getattr(box, "replacement", None)
    if not isinstance(image, PaintedImage) or (len(image.pile) == 1 and not image.pile[0].is_figure):
        return lay_out(context, box, reserved, resumed, *rest)
    (start,) = resumed or (0,)
    room = (context.page_bottom - reserved - box.content_box_y()) / PX_PER_PT
    end = start + how_many_fit(image.pile[start:], room)
    box, first = box.copy(), image.pile[0]
    box.replacement = PaintedImage(image.pile[start:end], figure_scale(first.painted, room) if first.is_figure else 1)
    laid_out, _, *others = lay_out(context, box, reserved, None, *rest)
    return laid_out, {end: None} if end < len(image.pile) else None, *others


_blocks = weasyprint.layout.block
_blocks.block_level_layout_switch = partial(_fitting_piles, _blocks.block_level_layout_switch)


def _painted_boxes(document: Any) -> Iterator[tuple[Any, Any]]:
    """Each with its page."""
    for page in document.pages:
        for box in page._page_box.descendants(placeholders=True):
            if isinstance(getattr(box, "replacement", None), PaintedImage):
                yield page, box


def _link_pieces(document: Any, boxes: Sequence[tuple[Any, Any]], ink: Ink) -> None:
    """Gives the pages the anchors and links inside their piles, and the piles the page numbers that they print."""
    for page, box in boxes:
        left, upper = box.content_box_x(), box.content_box_y()
        for top, piece in tops(box.replacement.pile):
            area = (left, upper + top * PX_PER_PT, left + box.width, upper + (top + piece.painted.height) * PX_PER_PT)
            if piece.anchor:
                page.anchors[piece.anchor] = area
            if piece.link:
                page.links.append(("internal", piece.link, area, box))
    page_of = {name: number for number, page in reversed([*enumerate(document.pages, 1)]) for name in page.anchors}
    for _, box in boxes:
        image, numbers = box.replacement, Box()
        for top, piece in tops(image.pile):
            if (look := piece.page_number) and piece.link in page_of:  # WeasyPrint reports a link that leads nowhere
                label = text_box(str(page_of[piece.link]), look.face, look.size, look.color)
                numbers.overlay(label, image.width - label.width, top + look.baseline)
        if numbers.items:
            image.page_numbers = ink.operators(numbers).encode()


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


def complete_pages(document: Any, ink: Ink) -> list[PaintedImage]:
    """Adds what needs the pages laid out, and gives the images on them."""
    boxes = list(_painted_boxes(document))
    _link_pieces(document, boxes, ink)
    _share_title_block(document, ink)
    return [box.replacement for _, box in boxes]


@contextmanager
def font_configuration() -> Iterator[Any]:
    """It keeps its fonts in a temporary folder until it is collected, which may be never."""
    fonts = weasyprint.text.fonts.FontConfiguration()
    try:
        yield fonts
    finally:
        fonts.__del__()
