"""Painted blocks, one under another, that the page layout takes as a single image and may cut between any two."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .fonts import Face
from .pdf_ink import Painted

_CAPTION, _LEAST_SCALE = 32, 0.78  # points for two lines under a figure; labels of 9 points stay above 7


class PageNumber(NamedTuple):
    """How a piece prints the page that its link leads to: against its right edge, once the pages are known."""

    baseline: float
    face: Face
    size: float
    color: str


class Piece(NamedTuple):
    painted: Painted
    gap: float = 0  # above it, except at the top of a page or of its pile
    anchor: str = ""
    link: str = ""
    page_number: PageNumber | None = None
    is_figure: bool = False


Pile = Sequence[Piece]


def tops(pile: Pile) -> Iterator[tuple[float, Piece]]:
    """Each piece, after its distance from the top."""
    top = -pile[0].gap
    for piece in pile:
        top += piece.gap
        yield top, piece
        top += piece.painted.height


def height(pile: Pile) -> float:
    return sum(piece.gap + piece.painted.height for piece in pile) - pile[0].gap


def how_many_fit(pile: Pile, room: float) -> int:
    """At least one: the layout moves what is too tall to the next page."""
    overflowing = (number for number, (top, piece) in enumerate(tops(pile)) if top + piece.painted.height > room)
    return max(1, next(overflowing, len(pile)))


def figure_scale(figure: Painted, room: float) -> float:
    """A figure that almost fits is drawn smaller, rather than leave the rest of its page empty."""
    scale = (room - _CAPTION) / figure.height
    return scale if _LEAST_SCALE <= scale < 1 else 1
