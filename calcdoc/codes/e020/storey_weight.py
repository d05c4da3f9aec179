from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from operator import mul
from typing import Annotated

from calcdoc.sheet import (
    Choice,
    Column,
    Count,
    Expr,
    Name,
    Prose,
    Quantity,
    Row,
    Rows,
    Sheet,
    Var,
    calculation,
    column,
    refuse,
    row_numbers,
    total,
)
from calcdoc.sheet.kinds import AREA, AREA_LOAD, FORCE, LENGTH, VOLUME, kind
from calcdoc.sheet.prose import joined

from .tables import (
    JoistSlab,
    Material,
    UnitWeight,
    Use,
    joist_slab_depth,
    joist_slab_weight,
    least_live_load,
    material_weight,
)

_PER_LENGTH = kind("a force per length", "kgf/m", "kN/m")
_MEASURES = ("count", "volume", "area", "length", "width", "height", "thickness")
_INTENSITIES = ("weight", "load", "unit_weight", "material", "joist_slab", "use")
_ACTIONS = {"dead": "muerta", "live": "viva"}


@dataclass(frozen=True, kw_only=True, eq=False)
class Item(Row):
    name: Annotated[str, Name("Partida")]
    action: Annotated[str | None, Choice("Tipo de carga", _ACTIONS)] = None
    count: Annotated[Var | None, Count("n", "Número de elementos iguales")] = None
    volume: Annotated[Var | None, Quantity("V", VOLUME, "Volumen")] = None
    area: Annotated[Var | None, Quantity("A", AREA, "Área")] = None
    length: Annotated[Var | None, Quantity("L", LENGTH, "Longitud")] = None
    width: Annotated[Var | None, Quantity("b", LENGTH, "Ancho")] = None
    height: Annotated[Var | None, Quantity("h", LENGTH, "Altura")] = None
    thickness: Annotated[Var | None, Quantity("t", LENGTH, "Espesor")] = None
    weight: Annotated[Var | None, Quantity("G", FORCE, "Peso dado")] = None
    load: Annotated[Var | None, Quantity("w", (AREA_LOAD, _PER_LENGTH), "Carga por área o por longitud")] = None
    unit_weight: UnitWeight | None = None
    material: Material | None = None
    joist_slab: JoistSlab | None = None
    use: Use | None = None

    @property
    def is_live(self) -> bool:
        return self.action == "live" or self.use is not None

    @property
    def measures(self) -> list[Var]:
        return [measure for name in _MEASURES if (measure := getattr(self, name))]


@calculation("e020.storey_weight", "Metrado de cargas del nivel")
def storey_weight(s: Sheet, *, items: Annotated[list[Item], Rows("Partidas", Item)]) -> None:
    """The dead and the full live load of a level.

    An item's measures multiply one of `weight`, `load`, `unit_weight`, `material`, `joist_slab` or `use`, and must
    give a force. It is dead unless it has a `use` or says `action: live`.
    """
    looked_up: dict[str | int, Var] = {}
    intensities = [_intensity(s, item, f"items[{n}]", looked_up) for n, item in enumerate(items, 1)]
    formulas = []
    for n, (item, intensity) in enumerate(zip(items, intensities, strict=True), 1):
        factors: list[Expr] = [*item.measures, intensity]
        formulas.append(reduce(mul, factors))
        if formulas[-1].dimension != FORCE.dimension:
            wanted = {0: "a count at most", -1: "a length", -2: "an area", -3: "a volume"}[int(intensity.dimension[1])]
            refuse(f"items[{n}]", f"the measures of {item.name!r} give no weight: together they must be {wanted}")
    weights = s.series("weights", "Q", formulas, FORCE, "Peso de una partida")

    def only(live: bool) -> list[Var | None]:
        return [weight if item.is_live == live else None for item, weight in zip(items, weights, strict=True)]

    s.table(
        "Metrado de cargas",
        row_numbers(len(items)),
        Column("Partida", [item.name for item in items]),
        Column("Medidas", [_product(item.measures) for item in items]),
        Column("Carga unitaria", [_product([intensity]) for intensity in intensities]),
        column(only(live=False), "Muerta"),
        *([column(only(live=True), "Viva")] if any(only(live=True)) else []),
    )
    for name, symbol, live in (("dead", "CM", False), ("live", "CV", True)):
        terms = [weight for weight in only(live) if weight]
        s.step(name, symbol, total(terms), FORCE, f"Carga {_ACTIONS[name]} del nivel")
        if not terms:
            s.warn(f"El metrado no tiene ninguna partida de carga {_ACTIONS[name]}.")


def _intensity(s: Sheet, item: Item, path: str, looked_up: dict[str | int, Var]) -> Var:
    """What the item's measures multiply. Each row of the code's tables is printed once."""
    given = [name for name in _INTENSITIES if getattr(item, name)]
    if len(given) != 1:
        found = " and ".join(given) or "none"
        refuse(path, f"{item.name!r} needs exactly one of {', '.join(_INTENSITIES)}; found {found}")
    if item.use and item.action == "dead":
        refuse(f"{path}.action", "found dead; the load of a use is live")
    if typed := item.weight or item.load or item.unit_weight:
        return typed
    key = joist_slab_depth(item.joist_slab) if item.joist_slab else str(item.material or item.use)
    if key not in looked_up:
        if isinstance(key, int):
            looked_up[key] = joist_slab_weight(s, key)
        elif item.material:
            looked_up[key] = material_weight(s, key)
        else:
            earlier = sum(one.symbol.startswith("w_L") for one in looked_up.values())
            looked_up[key] = least_live_load(s, key, f"live_{key}", f"w_L{earlier + 1 if earlier else ''}")
    return looked_up[key]


def _product(factors: Sequence[Var]) -> Prose | None:
    return joined([Prose("{x}", x=factor) for factor in factors], " × ") if factors else None
