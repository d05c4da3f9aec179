"""What differs between the outputs: a browser gets SVG and real tables, the PDF gets painted boxes."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from calcdoc.sheet.figures import Figure
from calcdoc.sheet.notation import Row, plain

from .boxes import Box, stacked
from .formula import equation
from .grid import Grid, PaintedGrid, paint_grid
from .markup import Trace, box_svg, data_uri
from .pdf_ink import Ink
from .piles import Piece, Pile

if TYPE_CHECKING:
    from .charts import Artist

DRAFT_MARK = "BORRADOR"
MM = 72 / 25.4
PAPER_WIDTHS = {"A4": 210, "letter": 215.9}  # mm
LEFT_MARGIN, RIGHT_MARGIN, CITATION_COLUMN = 22, 16, 31  # mm
_ROWS_TO_AN_IMAGE = 4  # at least; so no page has fewer rows of a table


@dataclass
class Medium:
    """A browser."""

    paper: str
    color: str

    @property
    def width(self) -> float:
        """Of the text block, in points."""
        return (PAPER_WIDTHS[self.paper] - LEFT_MARGIN - RIGHT_MARGIN) * MM

    @property
    def formula_width(self) -> float:
        return self.width - CITATION_COLUMN * MM - 14

    @property
    def tint(self) -> str:
        """The firm's colour, thinned for backgrounds."""
        return "#" + "".join(f"{round(255 - 0.1 * (255 - int(self.color[n : n + 2], 16))):02x}" for n in (1, 3, 5))

    def formula(self, sides: Sequence[Row], width: float, trace: Trace) -> Markup:
        """A chain of equalities, no wider than `width`."""
        return box_svg(equation(sides, width), " = ".join(map(plain, sides)), trace)

    def figure(self, figure: Figure, artist: "Artist") -> str:
        """The address of its image."""
        return data_uri("image/svg+xml", artist.svg(figure))

    def painted(self, grid: Grid) -> dict[str, Any] | None:
        """The table as images, where that is how it is printed."""
        return None

    @property
    def block_painter(self) -> "PaintedPaper | None":
        """This medium, if it takes a whole step or table as one image."""
        return self if isinstance(self, PaintedPaper) and self.whole_blocks else None


@dataclass
class Paper(Medium):
    """Pages."""


@dataclass
class PaintedPaper(Paper):
    """Collects what is to be painted, by the address of the image that stands for it."""

    whole_blocks: bool = False  # steps, short tables and symbols are painted too, so no style sheet reaches them
    ink: Ink = field(default_factory=Ink)
    images: dict[str, Pile] = field(default_factory=dict)

    def formula(self, sides: Sequence[Row], width: float, trace: Trace) -> Markup:
        return self.image(equation(sides, width), "math")

    def figure(self, figure: Figure, artist: "Artist") -> str:
        return self._address([Piece(artist.painted(figure, self.ink), is_figure=True)])

    def painted(self, grid: Grid) -> dict[str, Any] | None:
        painted = paint_grid(grid, self.width, self.color, self.tint)
        return self._sliced(grid, painted) if painted else None

    def _sliced(self, grid: Grid, painted: PaintedGrid) -> dict[str, Any]:
        """A few rows to an image: a page may end between images, and a link covers one."""
        count, rows = len(painted.rows), []
        slices = max(1, count // _ROWS_TO_AN_IMAGE)
        for (_, link), numbers in groupby(range(count), lambda n: (n * slices // count, grid.lines[n].link)):
            rows.append({"image": self.image(stacked(painted.rows[n] for n in numbers), "row"), "link": link})
        header = painted.header and self.image(painted.header, "row")
        return {"header": header, "rows": rows, "width": f"{painted.width:.2f}pt"}

    def image(self, box: Box, css_class: str, anchor: str = "") -> Markup:
        return self.pile([Piece(self.ink.painted(box))], css_class, anchor)

    def pile(self, pile: Pile, css_class: str, anchor: str = "") -> Markup:
        target = f' id="{anchor}"' if anchor else ""
        return Markup(f'<img class="{css_class}"{target} src="{self._address(pile)}">')

    def _address(self, pile: Pile) -> str:
        address = f"paint:{len(self.images)}"
        self.images[address] = pile
        return address
