"""The seismic weight of each level."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.inputs import StoreyHeight
from calcdoc.codes.common.storeys import Storey, WeighedStorey, storey_column
from calcdoc.sheet import Expr, Quantity, Rows, Sheet, Var, calculation, column, refuse, total
from calcdoc.sheet.kinds import FORCE

from . import Edition, cite
from .category import STORED_SHARE, Category, live_share_basis, live_shares

LevelWeight = Annotated[Var, Quantity("P", FORCE, "Peso sísmico del nivel")]
DeadLoad = Annotated[Var, Quantity("CM", FORCE, "Carga muerta del nivel")]
LiveLoad = Annotated[Var, Quantity("CV", FORCE, "Carga viva completa del nivel", sign="nonnegative")]
StoredLoad = Annotated[Var, Quantity("CV_alm", FORCE, "Parte de la carga viva que es almacenada", sign="nonnegative")]


@dataclass(frozen=True, kw_only=True, eq=False)
class LoadedStorey(Storey):
    h: StoreyHeight
    W: LevelWeight | None = None
    dead: DeadLoad | None = None
    live: LiveLoad | None = None
    stored: StoredLoad | None = None


@calculation("e030.weight", "Peso sísmico")
def seismic_weight(
    s: Sheet,
    *,
    edition: Edition,
    category: Category,
    storeys: Annotated[list[LoadedStorey], Rows("Niveles", LoadedStorey)],
) -> None:
    """Each level's weight and their sum. The top row is the roof; `stored` counts 80 %; for tanks give W."""
    weights = [storey.W for storey in weigh(s, edition, category, storeys)]
    if not any(storey.dead for storey in storeys):
        s.table("Peso sísmico por nivel", storey_column(storeys), column(weights))
    s.step("W", "P", total(weights), FORCE, "Peso sísmico de la edificación")


def weigh(s: Sheet, edition: int, category: str | None, storeys: Sequence[LoadedStorey]) -> list[WeighedStorey]:
    """Outputs `W_storey`."""
    formulas: list[Expr] = []
    for row, storey in enumerate(storeys):
        if storey.W and (storey.dead or storey.live):
            refuse(storey.W, "give either W, or dead and live")
        if storey.stored and (not storey.live or storey.stored > storey.live):
            refuse(storey.stored, "it is a part of live, which must be given and be no smaller")
        if storey.W:
            formulas.append(storey.W)
        elif not storey.dead or not storey.live:
            lacking = "live" if storey.dead else "dead" if storey.live else "W"
            refuse(f"storeys[{row + 1}].{lacking}", "missing; give either W, or dead and live")
        elif not category:
            refuse("category", "missing; it sets the share of the live load that counts as weight")
        else:
            share = live_shares(category, len(storeys))[row]
            if storey.stored:
                formulas.append(storey.dead + share * (storey.live - storey.stored) + STORED_SHARE * storey.stored)
            else:
                formulas.append(storey.dead + share * storey.live)

    if category and any(storey.dead for storey in storeys):
        stored = [storey.stored for storey in storeys]
        clause, basis = cite(edition, "26", "31"), live_share_basis(category, any(stored))
        weights = s.series("W_storey", "P", formulas, FORCE, "Peso sísmico del nivel", clause, basis=basis)
        s.table(
            "Peso sísmico por nivel",
            storey_column(storeys),
            column([storey.dead for storey in storeys]),
            column([storey.live for storey in storeys]),
            *([column(stored)] if any(stored) else []),
            column(weights),
        )
    else:
        weights = list(s.output("W_storey", tuple(storey.W for storey in storeys if storey.W)))
    return [WeighedStorey(name=storey.name, h=storey.h, W=W) for storey, W in zip(storeys, weights, strict=True)]
