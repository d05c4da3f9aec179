"""Storeys as rigid floors: the inputs that describe them, and the model that they give."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from calcdoc.codes.common.storeys import Storey, storey_names
from calcdoc.mechanics.floors import planar_spring
from calcdoc.mechanics.signals import Array
from calcdoc.sheet import Column, Many, Name, Quantity, Row, Rows, Sheet, Var, column, refuse
from calcdoc.sheet.kinds import ANGLE, LENGTH, STIFFNESS


def coordinate(symbol: str, description: str) -> Quantity:
    return Quantity(symbol, LENGTH, description, sign="any")


StoreyStiffness = Annotated[Var, Quantity("k", STIFFNESS, "Rigidez lateral del entrepiso")]
StiffnessX = Annotated[Var, Quantity("k_x", STIFFNESS, "Rigidez lateral del entrepiso en X")]
StiffnessY = Annotated[Var, Quantity("k_y", STIFFNESS, "Rigidez lateral del entrepiso en Y")]
MassX = Annotated[Var, coordinate("x_cm", "Abscisa del centro de masa")]
MassY = Annotated[Var, coordinate("y_cm", "Ordenada del centro de masa")]
Gyration = Annotated[Var, Quantity("r", LENGTH, "Radio de giro de la masa")]

_STIFFNESS = Quantity("k", STIFFNESS, "Rigidez lateral del elemento", sign="nonnegative")


@dataclass(frozen=True, kw_only=True, eq=False)
class Element(Row):
    name: Annotated[str | None, Name("Elemento")] = None
    x: Annotated[Var, coordinate("x", "Abscisa de un punto del elemento")]
    y: Annotated[Var, coordinate("y", "Ordenada de un punto del elemento")]
    angle: Annotated[Var, Quantity("α", ANGLE, "Ángulo del elemento con el eje X", sign="any")]
    k: Annotated[list[Var], Many("Rigidez en cada entrepiso", _STIFFNESS, spaced=True)]


Elements = Annotated[list[Element], Rows("Pórticos y muros", Element)]


def given(rows: Sequence[Row], table: str, key: str, why: str) -> list[Var]:
    """A column that is optional in general, and needed here."""
    for number, row in enumerate(rows, 1):
        if getattr(row, key) is None:
            refuse(f"{table}[{number}].{key}", f"missing; {why}")
    return [getattr(row, key) for row in rows]


def unused(rows: Sequence[Row], table: str, keys: Sequence[str], why: str) -> None:
    for number, row in enumerate(rows, 1):
        for key in keys:
            if getattr(row, key) is not None:
                refuse(f"{table}[{number}].{key}", why)


def element_springs(s: Sheet, storeys: Sequence[Storey], elements: Sequence[Element]) -> list[Array]:
    """Each storey's stiffness about the origin. Prints the elements."""
    for number, element in enumerate(elements, 1):
        if len(element.k) != len(storeys):
            reason = f"found {len(element.k)} values; wanted {len(storeys)}, one for each storey, 0 where it is absent"
            refuse(f"elements[{number}].k", reason)
    names = [element.name or str(number) for number, element in enumerate(elements, 1)]
    s.table(
        "Posición de los pórticos y muros",
        Column("Elemento", names),
        *(column([getattr(element, key) for element in elements]) for key in ("x", "y", "angle")),
        note="Cada elemento solo tiene rigidez en su plano.",
    )
    for start in range(0, len(elements), 7):
        shown = list(zip(names, elements, strict=True))[start : start + 7]
        s.table(
            "Rigidez lateral de cada elemento" + (" (continuación)" if start else ""),
            Column("Nivel", storey_names(storeys)),
            *(column(element.k, name) for name, element in shown),
        )
    return [
        np.sum([planar_spring(e.k[n].value, (e.x.value, e.y.value), e.angle.value) for e in elements], axis=0)
        for n in range(len(storeys))
    ]
