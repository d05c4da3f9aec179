"""Lists with a row for each storey, from the lowest up."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Annotated

from calcdoc.sheet import Clause, Column, Name, NumberOf, Prose, Row, Sheet, Var, column, total
from calcdoc.sheet.figures import Axis, Curve, Plot
from calcdoc.sheet.kinds import FORCE, LENGTH, NUMBER, PERCENT, M

from .inputs import StoreyHeight, StoreyWeight


@dataclass(frozen=True, kw_only=True, eq=False)
class Storey(Row):
    name: Annotated[str | None, Name("Nivel")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class WeighedStorey(Storey):
    h: StoreyHeight
    W: StoreyWeight


def storey_names(storeys: Sequence[Storey]) -> list[str]:
    return [storey.name or str(number) for number, storey in enumerate(storeys, 1)]


def storey_column(storeys: Sequence[Storey]) -> Column:
    return Column("Nivel", storey_names(storeys))


def storey_axis(storeys: Sequence[Storey]) -> Axis:
    """Storeys at equal spacing, with the base at zero."""
    return Axis("Nivel", NUMBER, tuple(enumerate(["Base", *storey_names(storeys)])))


def stepped(label: str | Prose, values: Sequence[Var], dashed: bool = False) -> Curve:
    """A quantity that is constant over each storey, against `storey_axis`."""
    x = [value.value for value in values for _ in (0, 1)]
    y = [float(level + top) for level in range(len(values)) for top in (0, 1)]
    return Curve(label, x, y, "dashed" if dashed else "line")


def distribute(s: Sheet, storeys: Sequence[WeighedStorey], V: Var, k: Var, clause: Clause) -> list[Var]:
    """Share the base shear V among the storeys by W z^k. Outputs `z`, `F` and `V_storey`, and gives F."""
    z = [
        Var("z", height, LENGTH, index=number, typed=True)
        for number, height in enumerate(accumulate(storey.h.value for storey in storeys), 1)
    ]
    s.output("z", tuple(z))
    weighted = [storey.W * NumberOf(z_i, M) ** k for storey, z_i in zip(storeys, z, strict=True)]
    where = Prose("$z$ es la altura sobre la base")
    S = s.step("sum_Wzk", "S_W", total(weighted), FORCE, "Suma de los pesos ponderados por su altura", basis=where)
    shares = s.series("Cv", "C_v", [term / S for term in weighted], NUMBER, "Fracción del cortante basal", clause)
    F = s.series("F", "F", [share * V for share in shares], FORCE, "Fuerza lateral del nivel", clause)
    above = [total(F[row:]) for row in range(len(F))]
    shears = s.series("V_storey", "V", above, FORCE, "Cortante de entrepiso", basis="desde el nivel hasta el techo")
    s.table(
        "Distribución vertical del cortante basal",
        storey_column(storeys),
        column([storey.h for storey in storeys]),
        column(z),
        column([storey.W for storey in storeys]),
        column(shares, kind=PERCENT),
        column(F),
        column(shears),
    )
    s.figure(
        lambda: Plot(
            "Fuerzas laterales y cortantes de entrepiso",
            Axis("Fuerza", FORCE),
            storey_axis(storeys),
            (
                stepped(Prose("Cortante $V$"), shears),
                Curve(Prose("Fuerza $F$"), [force.value for force in F], range(1, len(F) + 1), "joined"),
            ),
        )
    )
    return F
