"""A calculation's record as the parts of a page."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from markupsafe import Markup

from calcdoc.sheet import Check, Clause, Comparison, Origin, Record, Standing, Var, Words
from calcdoc.sheet.digits import Style, ratio_text
from calcdoc.sheet.lines import formula_row, members, unit_note
from calcdoc.sheet.notation import Row, Sign, Word, comparison_numbers, comparison_symbols, symbol, value_text
from calcdoc.sheet.prose import parts
from calcdoc.sheet.record import Entry, Finding, Given, Heading, Series, Step

from . import painted_blocks
from .formula import equation
from .grid import VERDICTS, Cell, Grid, Line
from .markup import rich_html, words_html
from .medium import CITATION_COLUMN, MM, Medium, Paper
from .outline import Outline
from .piles import Piece
from .view import Part, part

_LIST = ("left", "left", "right")
_MARGIN = CITATION_COLUMN * MM
_UNBROKEN_DATA = 12  # a longer list may continue on the next page
_OUTCOME = 140  # points that a check keeps for its ratio and verdict


def origin_text(origin: Origin | None) -> str:
    """File and line, or sheet and row; a file of the project that this one extends is marked as the base's."""
    if origin is None:
        return ""
    name = origin.file.rpartition("/")[2]
    file = f"base/{name}" if origin.file.startswith("../") else name
    if origin.sheet:
        return f"{file}, {origin.sheet}" + (f", fila {origin.line}" if origin.line else "")
    return str(Origin(file, origin.line))


def citation(clause: Clause | None) -> list[str]:
    """The lines in the margin."""
    if clause is None:
        return []
    if clause.standing is Standing.CHOICE:
        return [str(clause)]
    remark = {Standing.RECALLED: "por confirmar", Standing.INFERRED: "reconstrucción"}.get(clause.standing)
    return [f"{clause.code.name} {clause.place}".strip(), *([remark] if remark else [])]


@lru_cache(maxsize=512)
def _margin(*cited: str) -> Markup:
    return Markup("<cite>{}</cite>").format(Markup("<br>").join(cited)) if cited else Markup()


class WorkedWriter:
    def __init__(self, style: Style, medium: Medium, outline: Outline) -> None:
        self.style, self.medium, self.outline = style, medium, outline

    def listing(self, lines: Sequence[Line]) -> Part:
        grid = Grid((), _LIST, lines)  # type: ignore[arg-type]
        return part(
            "data",
            grid=grid,
            painted=self.medium.painted(grid),
            traced=not isinstance(self.medium, Paper),
            long=len(lines) > _UNBROKEN_DATA,
        )

    def data(self, record: Record) -> Iterator[Part]:
        if record.inputs and self.outline.detail != "summary":
            yield self.listing([self._given(given) for given in record.inputs])

    def _given(self, given: Given) -> Line:
        link, trace, source = "", "", "por omisión" if given.by_default else origin_text(given.origin)
        if isinstance(shown := given.shown, Var):
            value: list[str | Row] = [(*symbol(shown.symbol), Sign("="), Word(value_text(shown, self.style)))]
            value += [f"  ({shown.callout})"] if shown.callout else []
            if found := self.outline.source(shown):
                link, source = found[0], f"ver {found[1]}"
            if shown.first is not shown:
                trace = self.outline.trace(shown.first)
        else:
            value = [shown]
        value += [(Word("  "), Word("supuesto", italic=True))] if given.assumed else []
        cells, anchor = [Cell([given.description]), Cell(value), Cell([source], "source")], self.outline.claim(given)
        return Line(cells, link=link, anchor=anchor, trace="" if trace == anchor else trace)

    def result_line(self, step: Step) -> Line:
        """A step without its working."""
        value = (*symbol(step.result.symbol), Sign("="), Word(value_text(step.result, self.style), bold=True))
        description = Cell(parts(step.description, self.style))
        return Line([description, Cell([value]), Cell([", ".join(citation(step.clause))], "source")])

    def entry(self, entry: Entry) -> Iterator[Part]:
        match entry:
            case Step():
                yield self._step(entry, members(entry, self.style))
            case Series():
                for number, step in enumerate(self.outline.worked_steps(entry)):
                    yield self._step(step, members(step, self.style), repeated=number > 0)
            case Finding():
                conclusion = words_html(entry.conclusion, self.style)
                reason = rich_html(self._because(entry.conditions))
                yield part(
                    "finding",
                    description=self._words(entry.description),
                    conclusion=conclusion,
                    reason=reason,
                    citation=_margin(*citation(entry.clause)),
                )
            case Check():
                yield self._check(entry)
            case Heading():
                yield part("subheading", text=entry.text)

    def rule(self, step: Step) -> Part:
        return self._step(step, [symbol(step.result.symbol), formula_row(step, self.style) or ()])

    def _step(self, step: Step, sides: Sequence[Row], repeated: bool = False) -> Part:
        found = (
            self._because(step.conditions),
            [] if repeated else parts(step.basis, self.style),
            parts(unit_note(step) or "", self.style),
        )
        remarks, description = [remark for remark in found if remark], "" if repeated else step.description
        anchor, cited = self.outline.claim(step.result), [] if repeated else citation(step.clause)
        if paper := self.medium.block_painter:
            formula = equation(sides, paper.formula_width)
            box = painted_blocks.step(parts(description, self.style), remarks, formula, cited, paper.width, _MARGIN)
            return part("piece", piece=Piece(paper.ink.painted(box), painted_blocks.STEP_GAP, anchor))
        return part(
            "step",
            anchor=anchor,
            description=self._words(description),
            remarks=[rich_html(remark) for remark in remarks],
            formula=self._formula(sides),
            citation=_margin(*cited),
        )

    def _check(self, check: Check) -> Part:
        status = "pass" if check.passed else "fail"
        ratio = "" if check.ratio is None else self.style.localize(ratio_text(check.ratio, check.passed))
        anchor, cited, verdict = self.outline.claim(check), citation(check.clause), VERDICTS[status]
        row: Row = ()
        if (comparison := check.comparison) is not None:
            row = (*comparison_symbols(comparison, self.style), Sign("→"), *comparison_numbers(comparison, self.style))
        if row and (paper := self.medium.block_painter):
            remark, formula = parts(check.remark, self.style), equation([row], paper.formula_width - _OUTCOME)
            box = painted_blocks.check(
                check.name, remark, formula, ratio, verdict, check.passed, cited, paper.width, _MARGIN
            )
            return part("image", image=paper.image(box, "whole-check", anchor))
        return part(
            "check",
            anchor=anchor,
            name=check.name,
            remark=self._words(check.remark),
            status=status,
            verdict=verdict,
            citation=_margin(*cited),
            formula=self._formula([row], _OUTCOME) if row else "",
            ratio=ratio,
        )

    def _formula(self, sides: Sequence[Row], reserved: float = 0) -> Markup:
        return self.medium.formula(sides, self.medium.formula_width - reserved, self.outline.trace)

    def _words(self, words: Words) -> Markup:
        return words_html(words, self.style)

    def _because(self, conditions: Sequence[Comparison]) -> list[str | Row]:
        pieces: list[str | Row] = []
        for one in conditions:
            pieces += [" y ", comparison_symbols(one, self.style), " (", comparison_numbers(one, self.style), ")"]
        return pieces[1:]
