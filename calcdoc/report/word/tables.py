"""Tables: those of the page, and those that lay out steps, checks and framed notes."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

from lxml.html import HtmlElement

from ..fonts import SERIF
from ..medium import MM
from .context import Context, Job, declared, names_of
from .ooxml import Element, border, margins, node, properties, qualified, shading, twips
from .styles import AMBER, FAILED_SHADE, FIRM, GREEN, GREY, LOOKS, RED, TABLE_STYLE

Convert = Callable[[HtmlElement, Context], list[Element]]  # what an element holds, as paragraphs and tables

SIDES: tuple[str, ...] = ("top", "left", "bottom", "right")
_PADDING = 5  # points, of both sides of a cell
_GAP = 5
_SMALLEST = 6.5
_SHARES = {"firm": 0.17, "issue": 0.17, "seal": 0.23, "sign": 0.44}  # of the table's width, by a cell's class
_COLUMN_SHARES = {"facts": (0.32, 0.68), "data": (0.45, 0.37, 0.18)}
_TONES = {"pass": ("sans", GREEN), "fail": ("sans bold", RED), "open": ("sans", AMBER), "excess": ("bold", RED)}
_VERDICT_SIZE = 6.5


def spacer(points: float, with_next: bool = False) -> Element:
    """A paragraph of that height. Word would join two tables that none parts."""
    height = node("w:spacing", line=twips(points), lineRule="exact")
    settings = [node("w:pStyle", val="Separador"), node("w:keepNext") if with_next else None, height]
    return node("w:p", properties("w:pPr", settings))


def cell(blocks: Sequence[Element], width: float, *settings: Element | None) -> Element:
    ending = None if blocks and blocks[-1].tag == qualified("w:p") else spacer(1)
    return node("w:tc", properties("w:tcPr", [node("w:tcW", w=twips(width), type="dxa"), *settings]), *blocks, ending)


def row(cells: Iterable[Element], height: float = 0, repeated: bool = False, whole: bool = True) -> Element:
    settings = (
        node("w:cantSplit") if whole else None,
        node("w:trHeight", val=twips(height)) if height else None,
        node("w:tblHeader") if repeated else None,
    )
    return node("w:tr", node("w:trPr", *settings), *cells)


def table(rows: Iterable[Element], widths: Sequence[float], *settings: Element | None) -> Element:
    fixed = [
        node("w:tblW", w=sum(map(twips, widths)), type="dxa"),
        node("w:jc", val="center"),
        node("w:tblLayout", type="fixed"),
    ]
    grid = node("w:tblGrid", *(node("w:gridCol", w=twips(width)) for width in widths))
    return node("w:tbl", properties("w:tblPr", [*fixed, *settings]), grid, *rows)


@dataclass(frozen=True, slots=True)
class _Slot:
    """A cell in the grid. One that spans rows has a slot in each, and its content in the first."""

    element: HtmlElement
    column: int
    span: int
    merge: str = ""  # restart or continue


def convert_table(element: HtmlElement, context: Context, job: Job, convert: Convert) -> list[Element]:
    lines = [line for line in element.iter("tr") if next(line.iterancestors("table")) is element]
    grid = _slots(lines)
    if not any(grid):
        return []
    widths, size = _widths(names_of(element), grid, context)
    titled, signed = "title-block" in context.within, "signature" in context.within
    rows = []
    for number, (line, slots) in enumerate(zip(lines, grid, strict=True)):
        job.meet(line)
        heads = next(line.iterancestors("thead", "table")).tag == "thead"
        last, together = number == len(lines) - 1, context.with_next or "short" in context.within
        keeps = heads or (context.with_next if last else together or number < 2 or number > len(lines) - 4)
        inside = replace(context.entering(line), with_next=keeps, size=size, indent=0)
        cells = [_cell(slot, widths, heads, inside, job, convert) for slot in slots]
        rows += [row(cells, 14 * MM / len(lines) if titled else 0, heads)] if cells else []
    if titled:
        frame = (border(side, 0.7, job.palette.color) for side in (*SIDES, "insideH", "insideV"))
        return [table(rows, widths, node("w:tblBorders", *frame), margins("w:tblCellMar", 2.5, 5, 1, 5))]
    return [
        table(rows, widths, margins("w:tblCellMar", 0, 0, 0, 12) if signed else node("w:tblStyle", val=TABLE_STYLE))
    ]


def _slots(lines: Sequence[HtmlElement]) -> list[list[_Slot]]:
    grid: list[list[_Slot]] = [[] for _ in lines]
    for number, line in enumerate(lines):
        column = 0
        for element in line.iterchildren("td", "th"):
            for taken in sorted(grid[number], key=lambda slot: slot.column):
                column += taken.span * (taken.column == column)
            span, below = _span(element, "colspan"), grid[number + 1 : number + _span(element, "rowspan")]
            grid[number].append(_Slot(element, column, span, "restart" if below else ""))
            for slots in below:
                slots.append(_Slot(element, column, span, "continue"))
            column += span
    return [sorted(slots, key=lambda slot: slot.column) for slots in grid]


def _span(element: HtmlElement, name: str) -> int:
    text = element.get(name, "")
    return max(1, int(text)) if text.isdecimal() and len(text) < 3 else 1


def _cell(slot: _Slot, widths: Sequence[float], heads: bool, context: Context, job: Job, convert: Convert) -> Element:
    width, names = sum(widths[slot.column : slot.column + slot.span]), names_of(slot.element)
    shade = FAILED_SHADE if "fail" in context.within else job.palette.tint if "marked" in context.within else ""
    settings = [
        node("w:gridSpan", val=slot.span) if slot.span > 1 else None,
        node("w:vMerge", val=slot.merge) if slot.merge else None,
        shading(shade) if shade else None,
    ]
    context = replace(context.entering(slot.element), width=width - _PADDING)
    if heads:
        context = replace(context, face="bold", color=FIRM)
        rules = border("top", 0.9, job.palette.color), border("bottom", 0.6, job.palette.color)
        settings.append(node("w:tcBorders", *rules))
    elif "firm" in names:
        context = replace(context, face="bold", color=FIRM, align="center")
        settings.append(node("w:vAlign", val="center"))
    elif tone := next((name for name in names if name in _TONES), ""):
        size = context.size if tone == "excess" else _VERDICT_SIZE
        context = replace(context, face=_TONES[tone][0], color=_TONES[tone][1], size=size)
    elif "th" in names:
        context = replace(context, color=GREY)
    if _follows_numbers(slot.element):
        context = replace(context, indent=_GAP)
    if not heads and ({"numbers", "families"} & set(context.within) or "source" in names):
        settings.append(node("w:vAlign", val="center"))
    return cell([] if slot.merge == "continue" else convert(slot.element, context), width, *settings)


def _follows_numbers(element: HtmlElement) -> bool:
    """Text at the left of its cell would run into figures at the right of theirs."""
    before = element.getprevious()
    return before is not None and "right" in names_of(before) and not {"right", "center"} & set(names_of(element))


def _widths(names: Sequence[str], grid: list[list[_Slot]], context: Context) -> tuple[list[float], float]:
    """Of the columns; and the size of type, if the table needs a smaller one than its style's."""
    columns: list[list[HtmlElement]] = [[] for _ in range(max(s.column + s.span for slots in grid for s in slots))]
    for slots in grid:
        for slot in slots:
            columns[slot.column] += [slot.element] if slot.span == 1 else []
    if "numbers" in names or "authored" in context.within:
        return _fitted(columns, context.width)
    shares = [_share(column[0]) if column else 0 for column in columns]
    for name in names:
        if len(_COLUMN_SHARES.get(name, ())) == len(columns):
            shares = list(_COLUMN_SHARES[name])
    if "families" in names:
        shares[-1] = max(shares[-1], 0.055)  # a cell's padding is inside its width here
    shares = [share or max(1 - sum(shares), 0.1) / shares.count(0) for share in shares]
    return [context.width * share / sum(shares) for share in shares], 0


def _share(element: HtmlElement) -> float:
    percent = declared(element, "width").removesuffix("%")
    if percent.replace(".", "", 1).isdecimal():
        return float(percent) / 100
    return next((_SHARES[name] for name in names_of(element) if name in _SHARES), 0)


def _fitted(columns: list[list[HtmlElement]], room: float) -> tuple[list[float], float]:
    """No cell wraps if the table fits so; else its words stay whole, in smaller type if need be."""
    measured = [[_measure(element) for element in column] or [(1, 1)] for column in columns]
    least, most = ([max(cell[n] for cell in column) for column in measured] for n in (0, 1))
    usual, padding = LOOKS["Celda"].size, _PADDING + 1.5
    free = max(room - padding * len(columns), 1)
    size = max(_SMALLEST, min(usual, int(2 * free / sum(least)) / 2))
    if (spare := free - size * sum(most)) >= 0:
        return [size * ems + padding + min(spare / len(columns), 24) for ems in most], 0 if size == usual else size
    slack = max(0, free - size * sum(least)) / ((sum(most) - sum(least)) or 1)
    widths = [size * low + slack * (high - low) + padding for low, high in zip(least, most, strict=True)]
    return [width * room / sum(widths) for width in widths], 0 if size == usual else size


def _measure(element: HtmlElement) -> tuple[float, float]:
    """Its longest word and its longest line, in ems. A unit has a line of its own."""
    unit = "".join(small.text_content() for small in element.iter("small"))
    lines = [element.text_content().removesuffix(unit), unit]
    scale = 1.1 if element.tag == "th" else 1.03

    def ems(text: str) -> float:
        return scale * sum(SERIF.glyphs.get(character, (0, 1))[1] for character in text)

    words = lines if _TONES.keys() & names_of(element) else [word for line in lines for word in line.split(" ")]
    gap = _GAP / _SMALLEST * _follows_numbers(element)
    return gap + max(1, *map(ems, words)), gap + max(1, *map(ems, lines))
