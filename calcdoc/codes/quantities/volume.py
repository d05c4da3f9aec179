from dataclasses import dataclass
from typing import Annotated

from calcdoc.sheet import (
    Column,
    Expr,
    Flag,
    Name,
    Prose,
    Quantity,
    Rows,
    Sheet,
    Var,
    calculation,
    column,
    refuse,
    row_numbers,
    total,
)
from calcdoc.sheet.kinds import LENGTH, VOLUME

from .pieces import Piece, filled, with_lengths


@dataclass(frozen=True, kw_only=True, eq=False)
class Solid(Piece):
    b: Annotated[Var | None, Quantity("b", LENGTH, "Ancho o espesor")] = None
    s: Annotated[Var | None, Quantity("s", LENGTH, "Separación de las viguetas")] = None
    h: Annotated[Var, Quantity("h", LENGTH, "Altura o peralte")]
    deduct: Annotated[bool | None, Flag("Se descuenta")] = None


@calculation("quantities.volume", "Volumen")
def volume(
    s: Sheet,
    *,
    item: Annotated[str, Name("Partida", default="Volumen de los elementos")],
    pieces: Annotated[list[Solid], Rows("Elementos", Solid)],
) -> None:
    """The volume of prisms (L, b, h), plates (A, h) and the ribs under a plate (A, b, s, h), n times each."""
    rows, lengths = with_lengths(s, pieces)
    formulas = [_volume(row, L) for row, L in zip(rows, lengths, strict=True)]
    volumes = s.series("V_piece", "V", formulas, VOLUME, "Volumen de una fila")
    s.table(
        item,
        row_numbers(len(rows)),
        Column("Elemento", [row.name for row in rows]),
        *filled([[row.n for row in rows], lengths, *([getattr(row, name) for row in rows] for name in "Absh")]),
        column(volumes),
        note=Prose("Un volumen negativo se descuenta.") if any(row.deduct for row in rows) else "",
    )
    if s.step("V", "V", total(volumes), VOLUME, "Volumen de la partida").value <= 0:
        refuse("pieces", "what is deducted leaves no volume")


def _volume(row: Solid, L: Var | None) -> Expr:
    n = -row.n if row.deduct else row.n
    if L:
        if row.s:
            refuse(row.s, "ribs are spread over an area A, not along L")
        if not row.b:
            refuse("b", f"missing in {row.name}; it goes with L")
        return n * L * row.b * row.h
    assert row.A
    if bool(row.b) != bool(row.s):
        refuse("s" if row.b else "b", f"missing in {row.name}; over an area, b and s go together")
    if row.b and row.s:
        if row.b > row.s:
            refuse(row.b, "a rib cannot be wider than its spacing s")
        return n * row.A * (row.b / row.s) * row.h
    return n * row.A * row.h
