"""What differs between the outputs: a browser gets SVG and real tables, the PDF gets painted boxes."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from calcdoc.sheet.figures import Figure
from calcdoc.sheet.notation import Row, plain

from .boxes import Box
from .formula import equation
from .grid import Grid, paint_grid
from .markup import Trace, box_svg, data_uri

if TYPE_CHECKING:
    from .charts import Artist

DRAFT_MARK = "BORRADOR"
MM = 72 / 25.4
PAPER_WIDTHS = {"A4": 210, "letter": 215.9}  # mm
LEFT_MARGIN, RIGHT_MARGIN, CITATION_COLUMN = 22, 16, 31  # mm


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
        """The table as one image a row, where that is how it is printed."""
        return None


@dataclass
class Paper(Medium):
    """Collects what is to be painted, by the address of the image that stands for it."""

    boxes: dict[str, Box] = field(default_factory=dict)

    def formula(self, sides: Sequence[Row], width: float, trace: Trace) -> Markup:
        return self._image(equation(sides, width), "math")

    def painted(self, grid: Grid) -> dict[str, Any] | None:
        painted = paint_grid(grid, self.width, self.color, self.tint)
        if painted is None:
            return None
        rows = [
            {"image": self._image(box, "row"), "link": line.link}
            for box, line in zip(painted.rows, grid.lines, strict=True)
        ]
        header = painted.header and self._image(painted.header, "row")
        return {"header": header, "rows": rows, "width": f"{painted.width:.2f}pt"}

    def _image(self, box: Box, css_class: str) -> Markup:
        address = f"paint:{len(self.boxes)}"
        self.boxes[address] = box
        return Markup(f'<img class="{css_class}" src="{address}">')
