from dataclasses import dataclass
from typing import Annotated

from calcdoc.sheet import (
    Choice,
    Column,
    Name,
    NumberOf,
    Prose,
    Quantity,
    Row,
    Rows,
    Sheet,
    Var,
    calculation,
    column,
    counted,
    in_row,
    listing,
    refuse,
    row_numbers,
    total,
)
from calcdoc.sheet.kinds import MEASURES, MONEY, NUMBER
from calcdoc.sheet.units import ONE, Unit, unit

UNITS = {"m3": "m³", "m2": "m²", "m": "m", "tf": "tf", "t": "t", "kgf": "kgf", "kg": "kg", "each": "und"}


@dataclass(frozen=True, kw_only=True, eq=False)
class Charge(Row):
    item: Annotated[str, Name("Partida")]
    quantity: Annotated[Var, Quantity("Q", MEASURES, "Cantidad", sign="nonnegative")]
    unit: Annotated[str | None, Choice("Unidad del precio", UNITS)] = None
    price: Annotated[Var | None, Quantity("p", MONEY, "Precio unitario")] = None


@calculation("quantities.cost", "Costo")
def cost(
    s: Sheet,
    *,
    currency: Annotated[str, Name("Moneda")],
    items: Annotated[list[Charge], Rows("Partidas", Charge, ("item",))],
) -> None:
    """Quantities times unit prices. Items without a price are left out, and make the total partial."""
    priced = [row for row in items if row.price]
    unpriced = [row for row in items if not row.price and row.quantity.value]
    if not priced:
        refuse("price", "no item has one")
    units = [_unit(row) for row in priced]
    formulas = [  # renumbered, for the items without a price go last in the table
        in_row(row.price, number) * NumberOf(in_row(row.quantity, number), per)
        for number, (row, per) in enumerate(zip(priced, units, strict=True), 1)
        if row.price
    ]
    in_currency = Prose("en {currency}", currency=currency)
    costs = s.series("C_item", "C", formulas, MONEY, "Costo de una partida", basis=in_currency)

    shown = [*zip(priced, units, strict=True), *((row, row.quantity.kind.mks) for row in unpriced)]
    s.table(
        Prose("Costo por partida, {currency}", currency=in_currency),
        row_numbers(len(shown)),
        Column("Partida", [row.item for row, _ in shown]),
        column([_number(row.quantity, per) for row, per in shown], Prose("Cantidad, $Q$")),
        Column("Unidad", [per.label or UNITS["each"] for _, per in shown]),
        Column(Prose("Precio, $p$"), [row.price or "sin precio" for row, _ in shown]),
        column([*costs, *[None] * len(unpriced)], Prose("Costo, $C$")),
    )
    s.step("C", "C", total(costs), MONEY, "Costo de las partidas con precio", basis=in_currency)
    if s.output("partial", bool(unpriced)):
        s.note(
            Prose(
                "El total es parcial, pues no incluye {count} sin precio: {names}.",
                count=counted(len(unpriced), "partida", "partidas"),
                names=listing([f"«{row.item}»" for row in unpriced]),
            )
        )


def _unit(row: Charge) -> Unit:
    if not row.unit:
        refuse("unit", f"missing in {row.item}; a price is per unit")
    per = ONE if row.unit == "each" else unit(row.unit)
    if per.dimension != row.quantity.dimension:
        refuse(row.quantity, f"it is {row.quantity.kind.noun}, but the price of {row.item} is for the unit {row.unit}")
    return per


def _number(quantity: Var, per: Unit) -> Var:
    """With the decimals that a bill shows, whatever the other rows' sizes."""
    number = quantity.value / per.factor
    return Var("Q", round(number, 2 if number >= 1 else 4), NUMBER, typed=True, assumed=quantity.assumed)
