"""`calcdoc compare`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import calcdoc

from .commands import app
from .common import Allowed, AsJson, print_json, reporting_errors

if TYPE_CHECKING:
    from calcdoc.alternatives import Comparison

_TITLES = {"response": "Response", "checks": "Governing check", "quantities": "Quantity", "costs": "Cost"}


@app.command()
def compare(
    projects: Annotated[list[Path], typer.Argument(metavar="A B ...", help="Two to four projects.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Also write the document, as .pdf or .html.")
    ] = None,
    as_json: AsJson = False,
    allow: Allowed = None,
) -> None:
    """Set design alternatives side by side, with ratios to the first."""
    with reporting_errors():
        comparison = calcdoc.compare(*projects, allow=allow or ())
        if output:
            comparison.save(output)
    if as_json:
        print_json(comparison.to_dict())
    else:
        _show(comparison)
    if output:
        print(f"Wrote {output}", file=sys.stderr if as_json else sys.stdout)


def _show(comparison: "Comparison") -> None:
    from rich.text import Text

    from calcdoc.report.comparison import cell_texts, quotient_text
    from calcdoc.sheet import Check

    from .terminal import new_console, new_table, show_verdict

    console, style, letters = new_console(), comparison.style, [one.letter for one in comparison.alternatives]
    for topic in comparison.topics:
        quotients = [f"{letter}/A" for letter in letters[1:] if topic.key != "checks"]
        table = new_table(_TITLES[topic.key], *letters, *quotients, right=(*letters, *quotients))
        caveats = list(dict.fromkeys(row.caveat for row in topic.rows if row.caveat))
        for row in topic.rows:
            cells = []
            for cell, text in zip(row.cells, cell_texts(row, style), strict=True):
                failed = isinstance(cell.value, Check) and not cell.value.passed
                basis = (f"({cell.basis}) " if cell.value else cell.basis) if cell.basis else ""
                cells.append(Text.assemble((basis, "dim"), (text + " FAIL" * failed, "bold red" * failed)))
            label = row.label + (f" [{caveats.index(row.caveat) + 1}]" if row.caveat else "")
            ratios = [quotient_text(ratio, style) for ratio in row.ratios[1 : len(quotients) + 1]]
            table.add_row(label, *cells, *ratios, style="bold" if row.is_total else None)
        if table.rows:
            console.print(table)
        for note in (*(f"[{n}] {caveat}" for n, caveat in enumerate(caveats, 1)), *topic.notes):
            console.print(note)
        console.print()
    for one in comparison.alternatives:
        console.print(f"{one.letter}: {one.name}")
        show_verdict(console, one.checks, one.not_checked)
