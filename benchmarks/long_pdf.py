"""A PDF of 3,000 formulas and 300 tables, beside Typst on the same content. Needs the `bench` extra.

Ours is timed from the start of its process: imports, calculation and attachments count. Typst gets its source ready
made from the same records, and writes PDF/A-3b without tags, as we do.
"""

import sys
import tempfile
from pathlib import Path

from formulas import beams
from measuring import measure

BEAMS = 300
PREAMBLE = """
#set document(title: "Vigas", date: datetime(year: 2000, month: 1, day: 1))
#set text(size: 10pt, lang: "es")
#set par(justify: true, spacing: 6pt)
#set heading(numbering: "1.1")
#set page(paper: "a4", margin: (top: 19mm, right: 16mm, bottom: 31mm, left: 22mm),
  header: text(6.5pt)[Memoria de cálculo estructural #h(1fr) 1. Vigas],
  footer: context table(columns: (17%, 43%, 17%, 23%), rows: 15mm, [], [Proyecto \\ Vigas],
    [Documento \\ Página #counter(page).display() de #counter(page).final().first()], [Firma y sello]))
#set table(inset: 2.5pt)
#let step(words, clause, formula) = block(breakable: false, width: 100%)[
  #place(top + right, text(6.2pt, clause))#text(8.8pt, words) \\ #h(12pt) #math.display(formula)]
#let rows(..cells) = text(8.6pt, table(stroke: (x: none, y: 0.3pt), ..cells))
#outline()
#pagebreak()
= Vigas
"""


def write_ours(folder):
    from beams import memoria

    from calcdoc.report.bundle import Bundle
    from calcdoc.report.document import to_pdf
    from calcdoc.sheet.export import to_dict

    made = memoria(beams(BEAMS), with_tables=True)
    results = [to_dict(run.record, made.settings.report.style) for run in made.runs]
    bundle = Bundle.of({}, {"verdict": made.verdict, "calculations": results})
    (folder / "calcdoc.pdf").write_bytes(to_pdf(made, "full", bundle))


def write_theirs(folder):
    import typst

    typst.compile(
        folder / "beams.typ", folder / "typst.pdf", ignore_system_fonts=True, pdf_standards="a-3b", pdf_tags=False
    )


def write_source(folder):
    from beams import INTRODUCTION, memoria

    from calcdoc.report.grid import table_grid
    from calcdoc.report.worked import citation
    from calcdoc.sheet import notation as n
    from calcdoc.sheet.digits import Style, ratio_text
    from calcdoc.sheet.lines import members, unit_note
    from calcdoc.sheet.prose import parts

    def math(row):
        return " ".join(map(item, row))

    def item(one):
        match one:
            case n.Word():
                return " ".join(one.text) if one.italic else f'bold("{one.text}")' if one.bold else f'"{one.text}"'
            case n.Sign():
                return r"\;" if one.text == ";" else one.text
            case n.Fraction():
                return f"frac({math(one.top)}, {math(one.bottom)})"
            case n.Radical():
                return f"sqrt({math(one.body)})"
            case n.Script():
                return f"{'^' if one.raised else '_'}({math(one.body)})"
        return f"({math(one.body)})"

    def cell(pieces, unit=""):
        text = "".join(part if isinstance(part, str) else f"${math(part)}$" for part in pieces)
        return f"[{text} \\ {unit}]" if unit else f"[{text}]"

    def step(words, clause, formula):
        cited = " \\ ".join(citation(clause))
        return f"#step([{words}], [{cited}], ${formula}$)"

    style, lines = Style(), [PREAMBLE]
    for run in memoria(beams(BEAMS), with_tables=True).runs:
        data = [
            f"[{one.description}], {cell([n.symbol(one.shown.symbol), ' = ', n.value_text(one.shown, style)])}"
            for one in run.record.inputs
        ]
        lines += [f"== {run.name}", INTRODUCTION, f"#rows(columns: (46%, 54%), {', '.join(data)})"]
        for one in run.record.steps:
            words = one.description + (f" · #{cell(parts(note, style))}" if (note := unit_note(one)) else "")
            lines.append(step(words, one.clause, " = ".join(map(math, members(one, style)))))
        for one in run.record.checks:
            row = (
                *n.comparison_symbols(one.comparison, style),
                n.Sign("→"),
                *n.comparison_numbers(one.comparison, style),
            )
            lines.append(
                step(f"*{one.name}* relación {ratio_text(one.ratio, one.passed)} CUMPLE", one.clause, math(row))
            )
        table = run.section.blocks[-1]
        grid = table_grid(table, style, [""] * len(table.columns[0].cells))
        cells = [cell(one.parts, one.unit) for one in (*grid.header, *(c for line in grid.lines for c in line.cells))]
        lines.append(f"#figure(rows(columns: {len(grid.header)}, {', '.join(cells)}), caption: [{table.caption}])")
    (folder / "beams.typ").write_text("\n\n".join(lines), encoding="utf-8")


def main():
    import pypdfium2

    with tempfile.TemporaryDirectory() as folder:
        measure(__file__, "source", folder)
        costs = {name: measure(__file__, name, folder) for name in ("calcdoc", "typst")}
        print(f"A PDF of {10 * BEAMS} formulas and {BEAMS} tables")
        for name, cost in costs.items():
            pages = len(pypdfium2.PdfDocument(Path(folder, f"{name}.pdf").read_bytes()))
            print(f"  {name:10} {cost.seconds:6.1f} s  {cost.megabytes:5.0f} MB  {pages} pages")
    print(
        f"  ours takes {costs['calcdoc'].seconds / costs['typst'].seconds:.2f} times as long (target: 1.5, in 400 MB)"
    )


if __name__ == "__main__":
    if len(sys.argv) == 1:
        main()
    else:
        {"calcdoc": write_ours, "typst": write_theirs, "source": write_source}[sys.argv[1]](Path(sys.argv[2]))
