"""The masonry's tables joined wall by wall, with every reference between them checked."""

from collections import defaultdict
from dataclasses import dataclass, field

from calcdoc.codes.e070.rules import SHORTEST_WALL
from calcdoc.procedures.levels import named_span
from calcdoc.procedures.peru.building import Building, Level
from calcdoc.sheet import Text, Var, listing

from .schema import BondBeamData, ColumnData, Masonry, WallData, WallForces

_LENGTH_TOLERANCE = 0.1  # panels may be measured between the columns' axes


@dataclass(frozen=True, eq=False)
class Wall:
    data: WallData
    levels: list[Level]  # from the base
    forces: dict[Level, WallForces] = field(default_factory=dict)
    Pg: dict[Level, Var] = field(default_factory=dict)  # given, or from its tributary area
    Pm: dict[Level, Var] = field(default_factory=dict)
    columns: dict[Level, list[ColumnData]] = field(default_factory=lambda: defaultdict(list))
    bond_beams: dict[Level, BondBeamData] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return self.data.wall

    @property
    def is_masonry(self) -> bool:
        return self.data.material == "masonry"

    @property
    def is_short(self) -> bool:
        return bool(self.data.L < SHORTEST_WALL)

    @property
    def loaded_levels(self) -> list[Level]:
        """Those with forces, without a gap from the base: the first storey sets the amplification of the rest."""
        known = [level in self.Pg and level in self.forces and bool(self.forces[level].Ve) for level in self.levels]
        return self.levels[: [*known, False].index(False)]


def floors(levels: list[Level]) -> str:
    return named_span(levels, "piso", "pisos")


def whereabouts(gaps: dict[Wall, list[Level]]) -> str:
    """Walls with their storeys, those of the same storeys together: 1X y 2X (pisos 4 y 5); 3Y (piso 5)."""
    groups: dict[str, list[str]] = defaultdict(list)
    for wall, levels in gaps.items():
        groups[floors(levels)].append(wall.name)
    return "; ".join(f"{listing(names)} ({where})" for where, names in groups.items())


def join_walls(building: Building, data: Masonry) -> list[Wall]:
    _check_materials(building, data)
    walls = {str(row.wall): _wall(building, data, row) for row in data.walls}
    building.stop_at_problems()
    for row in data.forces:
        for wall, level in _places(building, walls, row.wall, [row.storey], "forces", "storey"):
            _add_forces(building, wall, level, row)
    for column in data.columns:
        for wall, level in _places(building, walls, column.wall, column.storeys, "columns"):
            _add_column(building, wall, level, column)
        if not column.Av and not data.Av:
            building.problem("missing; give it here, or as masonry.Av", "masonry.columns.Av", column.origin)
    for wall in walls.values():
        _check_tributary_lengths(building, wall)
    for beam in data.bond_beams:
        for wall, level in _places(building, walls, beam.wall, beam.storeys, "bond_beams"):
            if (first := wall.bond_beams.setdefault(level, beam)) is not beam:
                message = f"wall {wall.name} already has one in storey {level.name} (at {first.origin})"
                building.problem(message, "masonry.bond_beams.storeys", beam.origin)
    for panel in data.panels:
        if storey := getattr(panel, "storey", None):
            building.find(storey, building.level, "storey", "masonry.panels.storey")
    building.stop_at_problems()
    return list(walls.values())


def _check_materials(building: Building, data: Masonry) -> None:
    needs = {
        "cover": (data.columns, "the columns need it"),
        "mu": (data.columns, "the columns need it"),
        "Ec": (any(row.material == "concrete" for row in data.walls), "a concrete wall's density depends on it"),
        "unit_weight": (
            any(row.area and row.material == "masonry" for row in data.walls),
            "the walls' weight needs it",
        ),
    }
    for name, (needed, reason) in needs.items():
        if needed and not getattr(data, name):
            building.problem(f"missing; {reason}", f"masonry.{name}", data.origin)
    if data.tests and data.brick:
        building.problem("give tests, or a tabulated brick, not both", "masonry.brick", data.origin)


def _wall(building: Building, data: Masonry, row: WallData) -> Wall:
    def problem(key: str, message: str) -> None:
        building.problem(message, f"masonry.walls.{key}", row.origin)

    if building.system[row.direction] != "masonry":
        problem("direction", f"the system in {row.direction} is not masonry, whose lesser R0 a bearing wall imposes")
    if row.material == "masonry" and not row.Nc:
        problem("Nc", "missing; only a confined wall counts, and its columns share its shear")
    if bool(row.x) != bool(row.y):
        problem("y" if row.x else "x", "missing; x and y go together")
    if row.e and row.e < row.t:
        problem("e", "the gross thickness cannot be less than t")
    if (row.dead or row.live) and not row.area:
        problem("area", "missing; dead and live act on it")
    if row.joint_steel and not row.Ash:
        problem("Ash", "missing; joint_steel says where it goes")
    building.named_levels(row.joint_steel or (), "masonry.walls.joint_steel")
    top = building.find(row.top, building.level, "storey", "masonry.walls.top") if row.top else None
    return Wall(row, building.levels[: top.number if top else None])


def _places(
    building: Building, walls: dict[str, Wall], name: Text, storeys: list[Text], table: str, key: str = "storeys"
) -> list[tuple[Wall, Level]]:
    wall = building.find(name, walls, "wall", f"masonry.{table}.wall")
    levels = building.named_levels(storeys, f"masonry.{table}.{key}")
    if not wall:
        return []
    if table != "forces" and not wall.is_masonry:
        building.problem(f"wall {wall.name} is of concrete, and has none", f"masonry.{table}.wall", name.origin)
        return []
    if above := [level for level in levels if level not in wall.levels]:
        building.problem(
            f"wall {wall.name} does not reach storey {above[0].name}", f"masonry.{table}.{key}", name.origin
        )
    return [(wall, level) for level in levels if level in wall.levels]


def _add_forces(building: Building, wall: Wall, level: Level, row: WallForces) -> None:
    if bool(row.Ve) != bool(row.Me):
        building.problem("missing; Ve and Me go together", f"masonry.forces.{'Me' if row.Ve else 'Ve'}", row.origin)
    if wall.data.area and (row.Pg or row.Pm):
        message = f"wall {wall.name} has a tributary area, which gives Pg and Pm: give one or the other"
        building.problem(message, f"masonry.forces.{'Pg' if row.Pg else 'Pm'}", row.origin)
    if row.Pg and row.Pm and row.Pm < row.Pg:
        building.problem("it has the whole live load, so it cannot be less than Pg", "masonry.forces.Pm", row.origin)
    wall.forces[level] = row
    if row.Pg:
        wall.Pg[level] = row.Pg
    if row.Pm:
        wall.Pm[level] = row.Pm


def _add_column(building: Building, wall: Wall, level: Level, row: ColumnData) -> None:
    others = wall.columns[level]
    room = 2 if row.position == "end" else int(wall.data.Nc.value if wall.data.Nc else 2) - 2
    if twin := next((other for other in others if other.column == row.column), None):
        message = (
            f"column {row.column} of wall {wall.name} is given twice in storey {level.name} (first at {twin.origin})"
        )
        building.problem(message, "masonry.columns.storeys", row.origin)
    elif sum(other.position == row.position for other in others) >= room:
        message = f"with its Nc, wall {wall.name} has {room} {row.position} columns, and storey {level.name} lists more"
        building.problem(message, "masonry.columns.position", row.origin)
    others.append(row)


def _check_tributary_lengths(building: Building, wall: Wall) -> None:
    """Too long, they would relieve the columns of tension; too short, of compression."""
    for level, columns in wall.columns.items():
        lengths = [column.L_trib for column in columns if column.L_trib]
        if not wall.data.Nc or len(lengths) != wall.data.Nc.value:
            continue
        if abs((summed := sum(one.value for one in lengths)) / wall.data.L.value - 1) > _LENGTH_TOLERANCE:
            message = (
                f"those of wall {wall.name} add up to {summed:.4g} m in storey {level.name}, and its L is "
                f"{wall.data.L.value:.4g} m"
            )
            building.problem(message, "masonry.columns.L_trib", columns[0].origin)
            return
