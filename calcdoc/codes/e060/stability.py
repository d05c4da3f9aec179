from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.inputs import StoreyHeight
from calcdoc.codes.common.storeys import Storey, storey_column, storey_names
from calcdoc.sheet import Column, Prose, Quantity, Rows, Sheet, Var, calculation, column, listing
from calcdoc.sheet.kinds import FORCE, NUMBER, SIZE

from . import E060
from .wall_web import Reduction

BRACED = 0.06  # the largest Q of a storey without sway
MOST_MAGNIFIED = 1.5


@dataclass(frozen=True, kw_only=True, eq=False)
class SwayingStorey(Storey):
    h: StoreyHeight
    Pu: Annotated[Var, Quantity("P_u", FORCE, "Carga vertical mayorada, acumulada")]
    delta: Annotated[Var, Quantity("Δ", SIZE, "Desplazamiento relativo del entrepiso", sign="magnitude")]
    V: Annotated[Var, Quantity("V", FORCE, "Cortante del entrepiso")]


@calculation("e060.stability", "Índice de estabilidad")
def stability(
    s: Sheet, *, storeys: Annotated[list[SwayingStorey], Rows("Entrepisos", SwayingStorey)], R: Reduction | None = None
) -> None:
    """Whether each storey counts as braced, in one direction. Give R if delta comes from forces reduced by it."""
    rule = E060.text("10.11.4.2")
    indices = [row.Pu * (0.75 * R * row.delta if R else row.delta) / (row.V * row.h) for row in storeys]
    basis = Prose(
        "$Δ$ proviene de las fuerzas sísmicas reducidas" if R else "$Δ$ se toma tal como se da, sin amplificar"
    )
    Q = s.series("Q", "Q", indices, NUMBER, "Índice de estabilidad del entrepiso", rule, basis=basis)
    largest = s.output("Q_max", max(Q, key=lambda index: index.value))
    s.table(
        "Índice de estabilidad por entrepiso",
        storey_column(storeys),
        *(column([getattr(row, name) for row in storeys]) for name in ("h", "Pu", "delta", "V")),
        column(Q),
        Column("Arriostrado", ["sí" if index <= BRACED else "no" for index in Q]),
        marked=Q.index(largest),
    )
    swaying = [name for name, index in zip(storey_names(storeys), Q, strict=True) if index > BRACED]
    s.output("braced", not swaying)
    conclusion = f"Con desplazamiento lateral: {listing(swaying)}" if swaying else "Todos están arriostrados"
    s.finding("Clasificación de los entrepisos", conclusion, rule, when=largest <= BRACED)
    if not swaying:
        return
    if largest < 1:
        description = "Magnificador de los momentos por desplazamiento lateral"
        s.step("delta_s_max", "δ_s", 1 / (1 - largest), NUMBER, description, E060.text("10.13.4.2"), basis="el mayor")
    if largest > 1 - 1 / MOST_MAGNIFIED:
        s.warn(Prose("El magnificador 1/(1 − $Q$) solo vale hasta $1.5$: se requiere un análisis de segundo orden."))
