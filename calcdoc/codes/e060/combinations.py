"""The strength combinations of chapter 9. `COMBINATIONS` holds their factors for other calculations to reuse."""

from dataclasses import dataclass, replace
from typing import Annotated

from calcdoc.sheet import Clause, Expr, Prose, Quantity, Sheet, Var, calculation, maximum, minimum, refuse
from calcdoc.sheet.kinds import FORCE, LINE_LOAD, MOMENT

from . import E060

_EFFECTS = (FORCE, MOMENT, LINE_LOAD)


@dataclass(frozen=True, slots=True)
class Combination:
    """The factors on each load. The earthquake is already at strength level, so its factor is only a sense."""

    name: str
    description: str
    clause: Clause
    dead: float
    live: float = 0
    seismic: int = 0

    def of(self, dead: Expr, live: Expr, seismic: Expr | None = None) -> Expr:
        """The factored effect, written as the code writes it. None stands for an effect that no earthquake causes."""
        if self.live == self.dead:
            gravity = self.dead * (dead + live)
        else:
            gravity = self.dead * dead + self.live * live if self.live else self.dead * dead
        if seismic is None or not self.seismic:
            return gravity
        return gravity + seismic if self.seismic > 0 else gravity - seismic

    def without_live(self) -> "Combination":
        """For an effect that the live load relieves."""
        earthquake = {0: "", 1: " + CS", -1: " − CS"}[self.seismic]
        return replace(self, name=f"{self.dead} CM{earthquake}", live=0)


GRAVITY = Combination("1.4 CM + 1.7 CV", "Cargas de gravedad", E060.text("9.2.1"), 1.4, 1.7)
SEISMIC = (
    Combination("1.25 (CM + CV) + CS", "Sismo con la gravedad máxima", E060.text("9.2.3"), 1.25, 1.25, +1),
    Combination("1.25 (CM + CV) − CS", "Sismo inverso con la gravedad máxima", E060.text("9.2.3"), 1.25, 1.25, -1),
    Combination("0.9 CM + CS", "Sismo con la gravedad mínima", E060.text("9.2.3"), 0.9, 0, +1),
    Combination("0.9 CM − CS", "Sismo inverso con la gravedad mínima", E060.text("9.2.3"), 0.9, 0, -1),
)
COMBINATIONS = (GRAVITY, *SEISMIC)
EARTH_FACTOR = 1.7  # on CE, beside 1.4 CM + 1.7 CV or 0.9 CM (9.2.5)


@calculation("e060.combinations", "Combinaciones de carga")
def combinations(
    s: Sheet,
    *,
    dead: Annotated[Var, Quantity("CM", _EFFECTS, "Efecto de la carga muerta", sign="any")],
    live: Annotated[Var, Quantity("CV", _EFFECTS, "Efecto de la carga viva", sign="any")],
    seismic: Annotated[Var, Quantity("CS", _EFFECTS, "Efecto del sismo, a nivel de resistencia", sign="any")],
) -> None:
    """The strength combinations of one load effect: all forces, all moments or all line loads. Signs are kept."""
    for effect in (live, seismic):
        if effect.kind is not dead.kind:
            refuse(effect, f"it must be {dead.kind.noun}, as dead is")
    U = [
        s.step(f"U{number}", f"U_{number}", row.of(dead, live, seismic), dead.kind, row.description, row.clause)
        for number, row in enumerate(COMBINATIONS, 1)
    ]
    s.output("U", tuple(U))
    s.step("U_max", "U_máx", maximum(*U), dead.kind, "Envolvente superior")
    s.step("U_min", "U_mín", minimum(*U), dead.kind, "Envolvente inferior")

    if dead.value * live.value < 0:
        s.warn("La carga viva se opone a la muerta: las combinaciones deben repetirse sin ella.")
    s.not_checked("Combinaciones con viento o con empuje de suelos", Prose("solo se combinan $CM$, $CV$ y $CS$"))
