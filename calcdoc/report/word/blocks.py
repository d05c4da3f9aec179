"""The page's blocks as paragraphs and tables."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from lxml.html import HtmlElement

from ..medium import CITATION_COLUMN, MM
from .context import Context, Job, declared, names_of
from .equations import equation
from .ooxml import (
    Element,
    border,
    field_mark,
    field_start,
    for_word_alone,
    margins,
    node,
    properties,
    qualified,
    shading,
    twips,
)
from .runs import HEADINGS, Inline, contents_of, page_number, runs
from .styles import FAILED_SHADE, GREEN, GREY, INK, OCHRE, PASSED_SHADE, RED, WHITE
from .tables import SIDES, cell, convert_table, row, spacer, table

_BLOCKS = {
    *HEADINGS,
    *("p", "div", "section", "nav", "header", "footer", "main", "article", "aside", "figure", "figcaption", "cite"),
    *("table", "ul", "ol", "li", "dl", "dt", "dd", "blockquote", "pre", "hr"),
}
_STACKED = {"small": {"td", "th", "cosigners"}, "span": {"plan-values"}, "a": {"contents"}}  # by their parent
_PAGE_STARTERS = {"contents", "summary", "closing"}  # the last, so that a signature is never parted from its statement
_OUTCOME = 122  # points, for a check's ratio and verdict
_LIST_INDENT = 17


class Converter:
    def __init__(self, job: Job) -> None:
        self.job = job
        self._page_ended = False

    def inside(self, element: HtmlElement, context: Context) -> list[Element]:
        """What `element` holds. `context` has entered it."""
        self.job.meet(element)
        return self._flow(contents_of(element), context)

    def _flow(self, content: Iterable[Inline], context: Context) -> list[Element]:
        blocks: list[Element] = []
        items = [item for item in content if isinstance(item, str) or declared(item, "display") != "none"]
        for kind, group in groupby(_without_gaps(items), _kind):
            if kind == "inline":
                blocks += [self._paragraph(made, context)] if (made := runs(group, context, self.job)) else []
                continue
            elements = [item for item in group if not isinstance(item, str)]
            if kind == "worked":
                blocks += [self._worked(elements, context), spacer(5)]
            else:
                blocks += [block for element in elements for block in self._block(element, context)]
        return blocks

    def _paragraph(self, content: Sequence[Element], context: Context, *extra: Element) -> Element:
        alone = len(content) == 1 and content[0].find(qualified("w:drawing")) is not None
        align = "center" if alone and "authored" in context.within else context.align
        settings = [
            node("w:pStyle", val=context.style),
            node("w:keepNext") if context.with_next else None,
            node("w:pageBreakBefore") if self._page_ended else None,
            node("w:ind", left=twips(context.indent)) if context.indent else None,
            node("w:jc", val=align) if align else None,
        ]
        self._page_ended = False
        return node("w:p", properties("w:pPr", [*settings, *extra]), *self.job.waiting_bookmarks(), *content)

    def _block(self, element: HtmlElement, outer: Context) -> list[Element]:
        self.job.meet(element)
        names, context = set(names_of(element)), outer.entering(element)
        if (number := element.get("data-formula", "")).isdecimal() and int(number) < len(self.job.formulas):
            return list(self._equations(int(number), context))
        if element.tag == "table":
            if (following := element.getnext()) is not None and "note" in names_of(following):
                context = replace(context, with_next=True)
            lead = [spacer(16 * MM, True)] if "signature" in names else []
            return [*lead, *convert_table(element, context, self.job, self.inside), spacer(6, context.with_next)]
        if element.tag in ("ul", "ol"):
            return self._list(element, context)
        if names & {"band", "verdict", "cosigners"} or (element.tag == "div" and {"aside", "stamp"} & _near(element)):
            return self._framed(element, names, context)
        if "page-number" in names:
            return [self._paragraph(list(page_number(context, self.job)), context)]
        if element.tag == "hr" or (element.tag == "div" and "sign" in _near(element)):
            above = node("w:spacing", before=0 if element.tag == "hr" else twips(24 * MM))
            return [self._paragraph([], context, above, node("w:pBdr", border("bottom", 0.7, INK)))]
        if element.tag == "a":
            return [self._paragraph(runs([element], context, self.job), context)]
        if element.tag == "small":
            context = replace(context, face="", color="")
        elif "caption" in names:
            context = replace(context, with_next="figure" not in context.within)
        elif "who" in names or ("label" in names and "warnings" in context.within):
            context = replace(context, color=GREY)
        self._page_ended |= element.get("id") == "annex-assumed" or bool(names & _PAGE_STARTERS)
        blocks = self.inside(element, context)
        self._page_ended |= bool(names & {"cover", "contents", "summary"})
        if "contents" in names:
            _make_contents_field(blocks)
        return blocks

    def _equations(self, number: int, context: Context) -> Iterator[Element]:
        for position, line in enumerate(self.job.formulas[number]):
            yield self._paragraph([equation(line)], replace(context, style="Ecuacion", indent=24 if position else 0))

    def _list(self, element: HtmlElement, context: Context) -> list[Element]:
        first = element.get("start", "")
        start = None if element.tag == "ul" else int(first) if first.isdecimal() else 1
        context = replace(context, indent=context.indent + _LIST_INDENT)
        number, blocks = self.job.numbering.new_list(start, context.indent), []
        for item in element.iterchildren("li"):
            inner = context.entering(item)
            own = self.inside(item, inner)
            if not own or own[0].tag != qualified("w:p") or own[0][0].find(qualified("w:numPr")) is not None:
                own.insert(0, self._paragraph([], inner))
            kept = [setting for setting in own[0][0] if setting.tag != qualified("w:ind")]
            own[0][0] = properties(
                "w:pPr", [*kept, node("w:numPr", node("w:ilvl", val=0), node("w:numId", val=number))]
            )
            blocks += own
        return blocks

    def _framed(self, element: HtmlElement, names: set[str], context: Context) -> list[Element]:
        """A table of one cell."""
        palette, sides = self.job.palette, SIDES
        padding, fill, rule, line, height, around = (5.0, 9.0, 4.0, 9.0), "", 0.6, GREY, 0.0, 6.0
        if "band" in names:
            padding, fill, around = (22 * MM, 14 * MM, 18 * MM, 14 * MM), palette.color, 14 * MM
            sides, rule, line = ("bottom",), 6, palette.accent
        elif "verdict" in names:
            rule, line, around = 1.2, RED if "fail" in names else GREEN if "pass" in names else GREY, 4
            fill, context = (RED, replace(context, color=WHITE)) if "fail" in names else ("", context)
        elif "aside" in names:
            line = GREY if "warnings" in names else OCHRE
        elif "cosigners" in names:
            height = 24 * MM
        else:
            height, context, around = 38 * MM, replace(context, align="center"), 1
        blocks = self.inside(element, replace(context, width=context.width - padding[1] - padding[3]))
        edges = node("w:tcBorders", *(border(side, rule, line) for side in sides))
        boxed = row([cell(blocks, context.width, edges, shading(fill) if fill else None)], height)
        framed = table([boxed], [context.width], margins("w:tblCellMar", *padding))
        return [spacer(around, True), framed, spacer(around, context.with_next)]

    def _worked(self, elements: Sequence[HtmlElement], outer: Context) -> Element:
        """Steps and checks in a row each, with a column for the clause."""
        widths = [outer.width - _OUTCOME - CITATION_COLUMN * MM, _OUTCOME, CITATION_COLUMN * MM]
        rows = []
        for element, following in zip(elements, [*elements[1:], None], strict=True):
            self.job.meet(element)
            names, context = names_of(element), outer.entering(element)
            context = replace(context, with_next=following is not None and "check" in names_of(following))
            cited = [child for child in element if child.tag == "cite"]
            outcome = [child for child in element if "outcome" in names_of(child)]
            working = self._flow((item for item in contents_of(element) if item not in cited + outcome), context)
            if "check" in names:
                shade, bar = (FAILED_SHADE, RED) if "fail" in names else (PASSED_SHADE, GREEN)
                gaps = [border("top", 3, WHITE), border("bottom", 3, WHITE)]
                edges = node("w:tcBorders", border("top", 3, WHITE), border("left", 2, bar), border("bottom", 3, WHITE))
                centred = node("w:tcBorders", *gaps), shading(shade), node("w:vAlign", val="center")
                cells = [
                    cell(working, widths[0], edges, shading(shade), margins("w:tcMar", 2, 6, 2, 0)),
                    cell(self._flow(outcome, context), widths[1], *centred, margins("w:tcMar", 2, 0, 2, 5)),
                ]
            else:
                cells = [cell(working, widths[0] + widths[1], node("w:gridSpan", val=2))]
            rows.append(row([*cells, cell(self._flow(cited, context), widths[2])]))
        return table(rows, widths, margins("w:tblCellMar", 1.5, 0, 1.5, 0))


def _near(element: HtmlElement) -> set[str]:
    """Its names and its parent's."""
    parent = element.getparent()
    return {*names_of(element), *(() if parent is None else names_of(parent))}


def _kind(item: Inline) -> str:
    if isinstance(item, str):
        return "inline"
    if {"step", "check"} & set(names_of(item)):
        return "worked"
    stacked = item.tag in _STACKED and _STACKED[str(item.tag)] & _near(item)
    return "block" if item.tag in _BLOCKS or stacked else "inline"


def _without_gaps(items: Sequence[Inline]) -> Iterator[Inline]:
    """Without the white space that follows a block."""
    after_block = True
    for item in items:
        if not (after_block and isinstance(item, str) and not item.strip()):
            after_block = _kind(item) != "inline"
            yield item


def _make_contents_field(blocks: Sequence[Element]) -> None:
    """The entries become the present result of a field, which Word can rebuild from the headings.

    LibreOffice is not shown that field: it numbers page references as it opens a file, but not those inside one.
    """
    entries = [block for block in blocks if block[0][0].get(qualified("w:val")) in ("TOC1", "TOC2")]
    if entries:
        entries[0][1:1] = [for_word_alone(run) for run in field_start(r'TOC \o "1-2" \h \z')]
        entries[-1].append(for_word_alone(field_mark("end")))
