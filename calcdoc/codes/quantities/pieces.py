"""What the rows of a take-off share."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Annotated, TypeVar

from calcdoc.sheet import Column, Count, Many, Name, Quantity, Row, Sheet, Var, column, in_row, refuse, total
from calcdoc.sheet.kinds import AREA, LENGTH


@dataclass(frozen=True, kw_only=True, eq=False)
class Piece(Row):
    name: Annotated[str, Name("Elemento")]
    n: Annotated[Var, Count("n", "Número de veces", default=1)]
    L: Annotated[list[Var] | None, Many("Longitudes", Quantity("ℓ", LENGTH, "Longitud"), spaced=True)] = None
    A: Annotated[Var | None, Quantity("A", AREA, "Área en planta")] = None


P = TypeVar("P", bound=Piece)


def with_lengths(s: Sheet, pieces: Sequence[P]) -> tuple[list[P], list[Var | None]]:
    """The rows, those with lengths first so that a subscript is a row's number, and the whole length of each."""
    for number, piece in enumerate(pieces, 1):
        if bool(piece.L) == bool(piece.A):
            refuse(f"pieces[{number}].L", "give either the lengths L or the area A")
    rows = sorted(pieces, key=lambda piece: not piece.L)
    runs = [piece.L for piece in rows if piece.L]
    lengths: list[Var | None] = [in_row(run[0], row, "L") for row, run in enumerate(runs, 1)]
    if any(len(run) > 1 for run in runs):
        lengths = list(s.series("L", "L", [total(run) for run in runs], LENGTH, "Suma de las longitudes"))
    return rows, lengths + [None] * (len(rows) - len(runs))


def filled(columns: Iterable[Sequence[Var | None]]) -> list[Column]:
    return [column(cells) for cells in columns if any(cells)]
