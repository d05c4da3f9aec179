"""The chapters as a flat list of parts, with their tables and figures numbered."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import groupby

from markupsafe import Markup

from calcdoc.inputs.media import Authored, markdown_parser
from calcdoc.procedures.document import Block, Chapter, Facts, Formulas, Memoria, Section, Worked
from calcdoc.procedures.findings import notices, open_points
from calcdoc.sheet import Paragraph, Prose, Table, Var, Words, listing
from calcdoc.sheet.prose import parts, plain_words
from calcdoc.sheet.record import Heading, Illustration, Series, Step

from . import painted_blocks
from .grid import ASSUMED_MARK, paint_grid, table_grid
from .markup import data_uri, rich_html, words_html
from .medium import Medium
from .outline import Outline
from .view import Body, Pair, Part, part
from .worked import WorkedWriter

_UNBROKEN_ROWS = 16  # a table no longer than this stays on one page


class BodyWriter:
    def __init__(self, memoria: Memoria, medium: Medium, outline: Outline, on_chapter: Callable[[str], None]) -> None:
        self.memoria, self.medium, self.outline, self.on_chapter = memoria, medium, outline, on_chapter
        self.style = memoria.settings.report.style
        self.worked = WorkedWriter(self.style, medium, outline)
        self._counts: Counter[str] = Counter()
        self._prefix = ""

    def body(self) -> Body:
        body = Body(contents=[place for place in self.outline.places.values() if place.depth <= 2])
        for chapter in self.memoria.design.chapters:
            self.on_chapter(chapter.title)
            self._counts.clear()
            self._prefix = f"{self.outline.places[chapter].number}."
            body.parts += [*self._piled(self._block(chapter)), *self._closing(chapter)]
        return body

    def sheet(self) -> list[Part]:
        """A lone calculation, without headings of chapter and section."""
        chapter = self.memoria.design.chapters[0]
        return [*self._piled(self._worked(Worked(chapter.runs[0].record))), *self._closing(chapter)]

    def _piled(self, parts: Iterable[Part]) -> Iterator[Part]:
        """Painted steps in a row as one image, but for the last: a check takes it along to the next page."""
        for are_pieces, run in groupby(parts, lambda one: one.kind == "piece"):
            if are_pieces and (paper := self.medium.block_painter):
                pieces = [one.fields["piece"] for one in run]
                piles = (pieces[:-1], pieces[-1:])
                yield from (part("image", image=paper.pile(pile, "whole-step")) for pile in piles if pile)
            else:
                yield from run

    def _block(self, block: Block) -> Iterator[Part]:
        match block:
            case Section():
                if self.outline.prints(block):
                    yield part("heading", place=self.outline.places[block])
                    for child in block.blocks:
                        yield from self._block(child)
            case Paragraph():
                yield part("paragraph", text=self._words(block.words))
            case Table():
                yield self._table(block)
            case Illustration():
                yield self._figure(block)
            case Worked():
                yield from self._worked(block)
            case Formulas():
                yield from (self.worked.rule(step) for step in block.record.steps if step.clause)
            case Facts():
                yield part("facts", rows=self.pairs(block))
            case Authored():
                yield part("authored", html=_markdown_html(block))

    def pairs(self, facts: Facts) -> list[Pair]:
        def shown(value: Words | Var | int) -> Prose:
            if isinstance(value, Prose):
                marked = {name: shown(one) for name, one in value.values.items()}
                return value if "supuest" in value.template else Prose(value.template, **marked)
            return Prose("{value} (supuesto)" if getattr(value, "assumed", False) else "{value}", value=value)

        return [Pair(label, self._words(shown(value))) for label, value in facts.rows if value]

    def _worked(self, block: Worked) -> Iterator[Part]:
        brief = self.outline.detail == "summary"
        if block.titled:
            yield part("subheading", text=block.record.title)
        yield from self.worked.data(replace(block.record, inputs=block.inputs))
        entries = [entry for entry in block.entries if not (brief and isinstance(entry, Series | Heading))]
        for are_steps, run in groupby(entries, lambda entry: brief and isinstance(entry, Step)):
            if are_steps:
                yield self.worked.listing([self.worked.result_line(step) for step in run if isinstance(step, Step)])
                continue
            for entry in run:
                if not isinstance(entry, Paragraph | Table | Illustration):
                    yield from self.worked.entry(entry)
                elif block.figures or not isinstance(entry, Illustration):
                    yield from self._block(entry)

    def _label(self, noun: str) -> str:
        self._counts[noun] += 1
        return f"{noun} {self._prefix}{self._counts[noun]}"

    def _table(self, table: Table) -> Part:
        grid = table_grid(table, self.style, self.outline.row_anchors(table), self.outline.row_links(table))
        label, short = self._label("Tabla"), len(grid.lines) <= _UNBROKEN_ROWS
        note = parts(table.note, self.style)
        if grid.has_assumed:
            note.append(f"{' ' if note else ''}{ASSUMED_MARK} Dato supuesto.")
        if short and (paper := self.medium.block_painter):
            if rows := paint_grid(grid, paper.width, paper.color, paper.tint):
                box = painted_blocks.table(
                    label, parts(table.caption, self.style), rows, note, paper.color, paper.width
                )
                return part("image", image=paper.image(box, "whole-table"))
            painted = None
        else:
            painted = self.medium.painted(grid)
        caption = self._words(table.caption)
        return part(
            "table", label=label, caption=caption, note=rich_html(note), grid=grid, painted=painted, short=short
        )

    def _figure(self, illustration: Illustration) -> Part:
        from .charts import Artist  # matplotlib takes long to import

        figure, firm = illustration.build(), self.memoria.settings.firm
        source = self.medium.figure(figure, Artist(self.style, firm.color, firm.accent))
        alt = plain_words(figure.caption, self.style)
        return part("figure", label=self._label("Figura"), caption=self._words(figure.caption), alt=alt, source=source)

    def _closing(self, chapter: Chapter) -> Iterator[Part]:
        warnings = [Pair(listing(notice.members, 8), self._words(notice.words)) for notice in notices(chapter)]
        if warnings:
            yield part("warnings", rows=warnings)
        if points := open_points(chapter):
            rows = [Pair(point.topic, self._words(point.detail)) for point in points]
            yield part("open_points", anchor=open_points_anchor(self.outline, chapter), rows=rows)

    def _words(self, words: Words) -> Markup:
        return words_html(words, self.style)


def open_points_anchor(outline: Outline, chapter: Chapter) -> str:
    return f"open-{outline.places[chapter].number}"


def _markdown_html(authored: Authored) -> Markup:
    parser = markdown_parser()
    blocks = parser.parse(authored.markdown)
    for block in blocks:
        if block.type in ("heading_open", "heading_close"):
            block.tag = "h5"  # below every numbered heading
        for token in block.children or ():
            if token.type == "image":
                picture = authored.pictures[str(token.attrs["src"])]
                token.attrs["src"] = data_uri(picture.media_type, picture.data)
            elif token.type == "link_open" and not str(token.attrs["href"]).startswith(
                ("http://", "https://", "mailto:")
            ):
                del token.attrs["href"]  # it would lead nowhere outside the project's folder
    return Markup(parser.renderer.render(blocks, parser.options, {}))
