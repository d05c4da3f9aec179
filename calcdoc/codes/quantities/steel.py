from dataclasses import dataclass
from typing import Annotated

from calcdoc.sheet import (
    PI,
    Column,
    Count,
    Expr,
    Name,
    Quantity,
    Rows,
    Sheet,
    Steel,
    Var,
    calculation,
    column,
    refuse,
    row_numbers,
    total,
)
from calcdoc.sheet.kinds import DIAMETER, LENGTH, SECTION_AREA, SIZE, STEEL_PER_WIDTH, TONNAGE, kind

from .pieces import Piece, filled, with_lengths

_DENSITY = kind("a weight per volume", "tf/m3")  # steel is bought by the tonne in any system of units


@dataclass(frozen=True, kw_only=True, eq=False)
class Reinforcement(Piece):
    layers: Annotated[Var | None, Count("n_c", "Capas, contando cada dirección")] = None
    As: Annotated[Var | None, Steel("A_s", SECTION_AREA, "Área de las barras")] = None
    wire: Annotated[Var | None, Quantity("d_w", DIAMETER, "Diámetro del alambre")] = None
    s: Annotated[Var | None, Quantity("s", SIZE, "Separación")] = None
    spread: Annotated[Var | None, Steel("a_s", STEEL_PER_WIDTH, "Acero por metro")] = None
    h: Annotated[Var | None, Quantity("h", LENGTH, "Altura o ancho en que se reparte")] = None


@calculation("quantities.steel", "Peso del acero")
def steel(
    s: Sheet,
    *,
    item: Annotated[str, Name("Partida", default="Peso del refuerzo")],
    pieces: Annotated[list[Reinforcement], Rows("Refuerzos", Reinforcement)],
    gamma: Annotated[Var, Quantity("γ_s", _DENSITY, "Peso unitario del acero", default="7.85 tf/m3")],
) -> None:
    """The weight of straight bars (As along L) and of steel spread over L by h, or over A. No laps, hooks or waste.

    Spread steel is `spread`, an area per length; or `As` or `wire` at the spacing `s`.
    """
    rows, lengths = with_lengths(s, pieces)
    formulas = [_weight(gamma, row, L) for row, L in zip(rows, lengths, strict=True)]
    weights = s.series("W_piece", "W", formulas, TONNAGE, "Peso de una fila")
    sizes = ([getattr(row, name) for row in rows] for name in ("A", "h", "layers", "As", "wire", "s", "spread"))
    s.table(
        item,
        row_numbers(len(rows)),
        Column("Elemento", [row.name for row in rows]),
        *filled([[row.n for row in rows], lengths, *sizes]),
        column(weights),
    )
    s.step("W", "W", total(weights), TONNAGE, "Peso de la partida")


def _weight(gamma: Var, row: Reinforcement, L: Var | None) -> Expr:
    if sum(map(bool, (row.As, row.wire, row.spread))) != 1:
        refuse("As", f"give {row.name} exactly one of As, wire and spread")
    if row.spread and row.s:
        refuse(row.s, "spread is already an area per length")
    section = PI * row.wire**2 / 4 if row.wire else row.As or row.spread
    assert section
    times = gamma * row.n * row.layers if row.layers else gamma * row.n
    if not (row.s or row.spread):
        if not L or row.h:
            refuse("s", f"missing in {row.name}; steel over a surface needs its spacing")
        return times * section * L
    per_width = section / row.s if row.s else section
    if row.A:
        if row.h:
            refuse(row.h, "the area A is already the whole surface")
        return times * per_width * row.A
    if not (L and row.h):
        refuse("h", f"missing in {row.name}; steel is spread over L by h")
    return times * per_width * L * row.h
