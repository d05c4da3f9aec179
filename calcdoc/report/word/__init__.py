"""A memoria as a Word document.

The templates compose it as they do for the PDF, and the HTML is then converted: its wording exists once, and a firm's
own templates apply.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from lxml import html as lxml_html
from markupsafe import Markup

from calcdoc.inputs.settings import Detail
from calcdoc.procedures.document import Memoria
from calcdoc.sheet.figures import Figure
from calcdoc.sheet.notation import Row

from ..document import Progress, compose, paper_of
from ..fonts import Unprintable
from ..grid import Grid
from ..markup import Trace, data_uri
from ..medium import Paper
from .equations import equation_lines
from .pages import write_document

if TYPE_CHECKING:
    from ..charts import Artist

_DPI = 240
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass
class WordPaper(Paper):
    """Keeps the lines of each formula, by the number of the element that stands for it."""

    formulas: list[list[Row]] = field(default_factory=list)

    def formula(self, sides: Sequence[Row], width: float, trace: Trace) -> Markup:
        self.formulas.append(equation_lines(sides, width))
        return Markup(f'<div data-formula="{len(self.formulas) - 1}"></div>')

    def figure(self, figure: Figure, artist: "Artist") -> str:
        return data_uri("image/png", artist.png(figure, _DPI))

    def painted(self, grid: Grid) -> None:
        return None


def to_docx(memoria: Memoria, detail: Detail, progress: Progress) -> bytes:
    """The same arguments give the same bytes."""
    from matplotlib import rc_context, rcdefaults

    paper = WordPaper(paper_of(memoria), memoria.settings.firm.color)
    with rc_context():
        rcdefaults()
        html = compose(memoria, detail, paper, progress)
    if found := _NOT_XML.search(html):
        raise Unprintable(found[0])
    progress("Writing the document")
    parser = lxml_html.HTMLParser(
        huge_tree=True, remove_comments=True, remove_pis=True
    )  # a photograph is one attribute
    page = lxml_html.document_fromstring(html or "<body>", parser)
    return write_document(page, paper, paper.formulas, memoria)
