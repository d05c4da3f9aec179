"""What a procedure can measure of its members, item by item, and what it cannot."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from calcdoc.sheet import Var

from .levels import Numbered, named_span


class Item(NamedTuple):
    name: str  # as it is printed, and as a project's prices and quantities call it
    material: str


def _concrete_and_steel(where: str) -> tuple[Item, Item]:
    return Item(f"Concreto en {where}", "concrete"), Item(f"Acero en {where}", "steel")


WALL_CONCRETE, WALL_STEEL = _concrete_and_steel("muros")
CONFINING_CONCRETE, CONFINING_STEEL = _concrete_and_steel("confinamientos")
COLUMN_CONCRETE, COLUMN_STEEL = _concrete_and_steel("columnas")
BEAM_CONCRETE, BEAM_STEEL = _concrete_and_steel("vigas")
SLAB_CONCRETE, SLAB_STEEL = _concrete_and_steel("losas")
STAIR_CONCRETE, STAIR_STEEL = _concrete_and_steel("escaleras")
BASE_CONCRETE, BASE_STEEL = _concrete_and_steel("el nivel de base")
LOWER_CONCRETE, LOWER_STEEL = _concrete_and_steel("la subestructura")
PEDESTAL_CONCRETE, PEDESTAL_STEEL = _concrete_and_steel("pedestales")
EARTH_WALL_CONCRETE, EARTH_WALL_STEEL = _concrete_and_steel("muros de contención")
FOUNDATION_CONCRETE, FOUNDATION_STEEL = _concrete_and_steel("cimentación")
WALL_MESH = Item("Electromalla en muros", "steel")
MASONRY, MASONRY_STEEL = Item("Muros de albañilería", "masonry"), Item("Acero en la albañilería", "steel")
BLOCKWORK = Item("Muros de mampostería", "masonry")  # what Peru calls albañilería
STRUCTURAL_STEEL = Item("Acero estructural", "steel")

NO_TIES = "faltan los estribos"
NO_EXTENT = "no se da la extensión de cada refuerzo"
NO_CLEAR_HEIGHT = "Donde no se da la altura libre, se toma la de piso a piso."
UNDESCRIBED, UNPLACED = "el proyecto no describe esos elementos", "no se indica en qué niveles están"
SAMPLES = "los elementos descritos pueden no ser todos"  # so nobody knows how much is missing


@dataclass
class Takeoff:
    """`pieces` holds rows of quantities.steel for an item of steel, and of quantities.volume for the others."""

    pieces: dict[Item, list[dict[str, Any]]] = field(default_factory=lambda: defaultdict(list))
    gaps: dict[Item, list[str]] = field(default_factory=lambda: defaultdict(list))
    remarks: dict[Item, list[str]] = field(default_factory=lambda: defaultdict(list))

    def add(self, item: Item, name: str, **sizes: Any) -> None:
        self.pieces[item].append({"name": name, **sizes})

    def lacks(self, reason: str, *items: Item) -> None:
        """These items, or some part of them, exist and cannot be measured."""
        for item in items:
            if reason not in self.gaps[item]:
                self.gaps[item].append(reason)

    def remark(self, item: Item, sentence: str) -> None:
        if sentence not in self.remarks[item]:
            self.remarks[item].append(sentence)

    def add_floors(self, item: Item, name: str, area: Var, depths: Sequence[Var], **ribs: Var) -> None:
        """A row for each depth among the floors."""
        first = {depth.value: depth for depth in reversed(depths)}
        for value, count in Counter(depth.value for depth in depths).items():
            self.add(item, name, n=count, A=area, h=first[value], **ribs)


class Runs:
    """Gathers members storey by storey. Those that differ in length alone, and storeys that are alike, share a row."""

    def __init__(self, storey: tuple[str, str] = ("nivel", "niveles")) -> None:
        self._storey = storey
        self._lengths: dict[tuple[Any, ...], dict[Numbered, list[Var]]] = defaultdict(lambda: defaultdict(list))
        self._sizes: dict[tuple[Any, ...], dict[str, Any]] = {}

    def add(self, item: Item, noun: str, level: Numbered, length: Var, **sizes: Any) -> None:
        key = (item, noun, *((name, round(getattr(size, "value", size), 9)) for name, size in sizes.items()))
        self._lengths[key][level].append(length)
        self._sizes.setdefault(key, sizes)

    def write(self, takeoff: Takeoff) -> None:
        for key, by_level in sorted(self._lengths.items(), key=lambda pair: (pair[0][1], pair[0][2:])):
            alike: dict[tuple[float, ...], list[Numbered]] = defaultdict(list)
            for level in sorted(by_level, key=lambda level: level.number):
                alike[tuple(sorted(one.value for one in by_level[level]))].append(level)
            for levels in alike.values():
                name = f"{key[1]}, {named_span(levels, *self._storey)}"
                takeoff.add(key[0], name, n=len(levels), L=by_level[levels[0]], **self._sizes[key])
