"""The `quantities` and `prices` of a project."""

from dataclasses import dataclass
from typing import Annotated

from calcdoc.sheet import Choice, Name, Quantity, Row, Rows, Text, Var
from calcdoc.sheet.kinds import MEASURES, MONEY

MATERIALS = {
    "concrete": "Concreto",
    "masonry": "Albañilería",
    "steel": "Acero",
    "devices": "Aisladores",
    "other": "Otros",
}


@dataclass(frozen=True, kw_only=True, eq=False)
class GivenQuantity(Row):
    item: Annotated[Text, Name("Partida")]
    material: Annotated[str | None, Choice("Material", MATERIALS)] = None  # by default, that of the item of its name
    quantity: Annotated[Var, Quantity("Q", MEASURES, "Cantidad", sign="nonnegative")]
    replaces: Annotated[Text | None, Name("Partidas o materiales que reemplaza")] = None  # joined by +
    source: Annotated[str, Name("Fuente")] = ""


@dataclass(frozen=True, kw_only=True, eq=False)
class UnitPrice(Row):
    item: Annotated[Text, Name("Partida o material")]
    unit: Annotated[Text, Name("Unidad")]
    price: Annotated[Var, Quantity("p", MONEY, "Precio unitario")]


@dataclass(frozen=True, kw_only=True, eq=False)
class Prices(Row):
    currency: Annotated[Text, Name("Moneda")]
    source: Annotated[str, Name("Fuente de los precios")] = ""
    items: Annotated[list[UnitPrice], Rows("Precios unitarios", UnitPrice, ("item",))]
