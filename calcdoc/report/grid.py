"""Tables as text in cells: formatted once, then written as HTML or painted row by row."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from markupsafe import Markup

from calcdoc.sheet import Check, Column, Status, Table, Var
from calcdoc.sheet.digits import Style, column_text, grouped, ratio_text
from calcdoc.sheet.kinds import MONEY
from calcdoc.sheet.notation import Row
from calcdoc.sheet.prose import parts
from calcdoc.sheet.record import Cell as RecordedCell

from .boxes import GREEN, GREY, HAIRLINE, INK, RED, Box, text_box
from .fonts import BOLD, ITALIC, SANS, SANS_BOLD, SERIF
from .formula import typeset
from .markup import escaped, row_html

Align = Literal["left", "right", "center"]
Tone = Literal["", "quiet", "source", "pass", "fail", "open", "excess"]

VERDICTS = {"pass": "CUMPLE", "fail": "NO CUMPLE", None: "NO VERIFICADO"}
ASSUMED_MARK = "*"
_SIZE, _SMALLEST = 8.6, 7.0
_AMBER = "#7a5200"
_SHARES = {"left": 0, "center": 0.5, "right": 1}  # of the spare room, at the left
# Face, size relative to the table's, and colour.
_TONES = {
    "": (SERIF, 1, INK),
    "quiet": (ITALIC, 1, GREY),
    "source": (SANS, 0.72, GREY),
    "pass": (SANS, 0.76, GREEN),
    "fail": (SANS_BOLD, 0.76, RED),
    "open": (SANS, 0.76, _AMBER),
    "excess": (BOLD, 1, RED),
}


@dataclass(frozen=True, slots=True)
class Cell:
    parts: Sequence[str | Row]
    tone: Tone = ""
    unit: str = ""  # a header's second line

    @property
    def html(self) -> Markup:
        return Markup("".join([escaped(part) if isinstance(part, str) else row_html(part) for part in self.parts]))


@dataclass(frozen=True, slots=True)
class Line:
    cells: Sequence[Cell]
    marked: bool = False
    link: str = ""  # to the step that gave a datum, or to the section that the row refers to
    anchor: str = ""
    trace: str = ""  # as `link`, for a browser, where rows have anchors too

    @property
    def failed(self) -> bool:
        return any(cell.tone == "fail" for cell in self.cells)

    def cells_html(self, aligns: Sequence[Align], traced: bool) -> Markup:
        """The last cell carries the link, and the second the trace."""
        links = {1: self.trace} if traced else {}
        links |= {len(self.cells) - 1: self.link} if self.link else {}
        cells = []
        for number, cell in enumerate(self.cells):
            html = f'<a href="#{link}">{cell.html}</a>' if (link := links.get(number)) else cell.html
            cells.append(f'<td class="{aligns[number]} {cell.tone}">{html}</td>')
        return Markup("".join(cells))


@dataclass(frozen=True, slots=True)
class Grid:
    header: Sequence[Cell]  # empty for a list of data
    aligns: Sequence[Align]
    lines: Sequence[Line]
    has_assumed: bool = False


def table_grid(table: Table, style: Style, anchors: Sequence[str], links: Sequence[str] = ()) -> Grid:
    headers, aligns, columns = zip(*(_column(column, style) for column in table.columns), strict=True)
    rows = enumerate(zip(*columns, strict=True))
    lines = [Line(cells, n == table.marked, links[n] if links else "", anchors[n]) for n, cells in rows]
    assumed = any(isinstance(cell, Var) and cell.assumed for column in table.columns for cell in column.cells)
    return Grid(headers, aligns, lines, assumed)


def _column(column: Column, style: Style) -> tuple[Cell, Align, list[Cell]]:
    variables = [cell for cell in column.cells if isinstance(cell, Var)]
    unit = (column.kind or variables[0].kind).unit(style.system) if variables else None
    values = [variable.value / unit.factor for variable in variables] if unit else []
    numbers = iter(column_text(values, all(variable.typed for variable in variables)))

    def cell(recorded: RecordedCell) -> Cell:
        match recorded:
            case Var():
                number = grouped(next(numbers)) if recorded.kind is MONEY else next(numbers)
                return Cell([(ASSUMED_MARK if recorded.assumed else "") + style.localize(number)])
            case Check(ratio=float(ratio)):
                return Cell([style.localize(ratio_text(ratio, recorded.passed))], "" if recorded.passed else "excess")
            case Status():
                return Cell([VERDICTS[recorded.verdict]], recorded.verdict or "open")
            case Check() | None:
                return Cell(["—"])
        return Cell(parts(recorded, style))

    numeric = any(isinstance(recorded, Var | Check) for recorded in column.cells)
    cells = [cell(recorded) for recorded in column.cells]
    short = all(len(one.parts) == 1 and len(one.parts[0]) <= 2 for one in cells)
    align: Align = "right" if numeric else "center" if short else "left"
    return Cell(parts(column.header, style), unit=unit.label if unit else ""), align, cells


@dataclass(frozen=True, slots=True)
class PaintedGrid:
    header: Box | None
    rows: list[Box]
    width: float


def paint_grid(grid: Grid, width: float, color: str, tint: str) -> PaintedGrid | None:
    """None if the table needs its cells wrapped to fit."""
    size = _SIZE
    while size >= _SMALLEST:
        header = [_header_box(cell, size, color) for cell in grid.header]
        rows = [[_cell_box(cell, size) for cell in line.cells] for line in grid.lines]
        widths = [max(box.width for box in column) for column in zip(*rows, *([header] if header else []), strict=True)]
        if (spare := width - sum(widths)) >= 0.7 * size * len(widths):
            break
        size -= 0.4
    else:
        return None
    if header:
        gap = min(spare / len(widths), 34.0)
        starts = [gap / 2 + sum(widths[:n]) + n * gap for n in range(len(widths))]
        width = sum(widths) + gap * len(widths)
    else:
        starts = _list_columns(widths, width)

    def line_of(boxes: list[Box], above: float, below: float, shade: str, rule: float, ruled: str) -> Box:
        line = Box(width, above, below)
        if shade:
            line.fill(0, -above, width, above + below, shade)
        line.fill(0, below - rule, width, rule, ruled)
        for box, start, room, align in zip(boxes, starts, widths, grid.aligns, strict=True):
            line.place(box, start + (room - box.width) * _SHARES[align])
        return line

    painted = [
        line_of(
            boxes, 0.98 * size, 0.42 * size, "#fbeaea" if line.failed else tint if line.marked else "", 0.3, HAIRLINE
        )
        for boxes, line in zip(rows, grid.lines, strict=True)
    ]
    if not header:
        return PaintedGrid(None, painted, width)
    top = line_of(header, 1.2 * size, max(box.descent for box in header) + 0.35 * size, "", 0.6, color)
    top.fill(0, -top.ascent, width, 0.9, color)
    return PaintedGrid(top, painted, width)


def _list_columns(widths: list[float], width: float) -> list[float]:
    """A label at the left, its value near the middle, and the source against the right edge."""
    latest = width - widths[2] - widths[1] - 6
    return [0, min(max(widths[0] + 8, 0.46 * width), latest), width - widths[2]]


def _cell_box(cell: Cell, size: float, color: str = "") -> Box:
    face, scale, ink = _TONES[cell.tone]
    if len(cell.parts) == 1 and isinstance(text := cell.parts[0], str):
        return text_box(text, face, size * scale, color or ink)
    box = Box()
    for part in cell.parts:
        box.append(
            text_box(part, face, size * scale, color or ink)
            if isinstance(part, str)
            else typeset(part, size, color or ink)
        )
    return box


def _header_box(cell: Cell, size: float, color: str) -> Box:
    name = _cell_box(Cell(cell.parts, "excess" if all(isinstance(p, str) for p in cell.parts) else ""), size, color)
    if not cell.unit:
        return name
    unit = text_box(cell.unit, SERIF, 0.88 * size, GREY)
    box = Box(max(name.width, unit.width))
    box.place(name, box.width - name.width)
    box.place(unit, box.width - unit.width, 1.15 * size)
    return box
