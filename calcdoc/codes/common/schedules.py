"""Tables of sizes and steel, with the bars as they were typed."""

from collections.abc import Sequence

from calcdoc.sheet import Column, Prose, Table, Var, Words, column
from calcdoc.sheet.prose import joined
from calcdoc.sheet.record import Symbol

Scheduled = Var | Sequence[Var] | None


def schedule(caption: str, labels: Column, *columns: Sequence[Scheduled]) -> Table:
    """Columns that are empty throughout are left out."""
    shown = [_column(cells) for cells in columns if any(cells)]
    assumed = any(one.assumed for cells in columns for cell in cells for one in cell_values(cell))
    # The report explains the mark itself where it stands on a number.
    marked = any(isinstance(cell, Var) and cell.assumed for one in shown for cell in one.cells)
    return Table(caption, (labels, *shown), "* Dato supuesto." if assumed and not marked else "")


def cell_values(cell: Scheduled) -> Sequence[Var]:
    return [cell] if isinstance(cell, Var) else cell or ()


def _column(cells: Sequence[Scheduled]) -> Column:
    every = [cell_values(cell) for cell in cells]
    if all(len(values) < 2 and not any(one.callout for one in values) for values in every):
        return column([values[0] if values else None for values in every])
    first = next(values[0] for values in every if values)
    return Column(Symbol(first.symbol), [_words(values) if values else None for values in every])


def _words(values: Sequence[Var]) -> Words:
    if len({(one.value, one.callout) for one in values}) == 1 and values[0].callout:
        values = values[:1]
    pieces = [Prose("{mark}{value}", mark="*" if one.assumed else "", value=one.callout or one) for one in values]
    return joined(pieces, " / ")
