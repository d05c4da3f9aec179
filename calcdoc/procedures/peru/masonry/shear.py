"""The walls under the earthquake: cracking control, amplification, joint steel and the strength of each storey."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from calcdoc.codes.e070.storey_shear import CONCRETE_WALLS, STOREY_SHEAR, storey_shear
from calcdoc.codes.e070.wall import CRACKING, JOINT_STEEL, UPPER_STOREYS
from calcdoc.codes.e070.wall import wall as wall_design
from calcdoc.procedures.document import Chapter, Section, Worked
from calcdoc.procedures.findings import governing, status
from calcdoc.procedures.levels import AXES
from calcdoc.procedures.peru.building import Building, Level
from calcdoc.procedures.peru.demand import Demand
from calcdoc.sheet import Column, Prose, Record, Table, Var, column, listing
from calcdoc.sheet.kinds import FORCE, PERCENT
from calcdoc.sheet.schema import as_inputs

from .layout import Strengths
from .schema import Masonry
from .shear_tables import DesignedWall, joint_steel_table, storey_table, strength_table
from .walls import Wall, floors, whereabouts

_LEAST_SUM = 0.9  # of the base shear; the walls across the force take a little of it
_ALONE = 0.3  # of a storey's shear, from which E.030 raises a wall's forces


@dataclass(frozen=True)
class WallSet:
    building: Building
    data: Masonry
    walls: list[Wall]
    strengths: Strengths

    def resisting(self, axis: str, level: Level) -> list[Wall]:
        return [w for w in self.walls if w.data.direction == axis and level in w.levels and not w.is_short]

    def counted(self, axis: str, level: Level) -> list[Wall]:
        """Those whose strength is known."""
        return [wall for wall in self.resisting(axis, level) if not wall.is_masonry or level in wall.loaded_levels]

    def storey_inputs(self, axis: str, level: Level, VE: Var, designs: dict[Wall, DesignedWall]) -> dict[str, object]:
        rows = []
        for wall in self.counted(axis, level):
            row = as_inputs(wall.data, "L", "t", "material") | {"name": wall.name}
            if wall in designs:
                row |= {"Pg": wall.Pg[level]} | {name: designs[wall].at(name, level) for name in ("Ve", "Me")}
            elif wall.is_masonry:
                row |= {"Pg": wall.Pg[level]} | as_inputs(wall.forces[level], "Ve", "Me")
            rows.append(row)
        fc = level.data.fc if any(row["material"] == "concrete" for row in rows) else None
        return {"unit": self.data.unit, "vm": self.strengths.vm, "fc": fc, "VE": VE, "walls": rows}

    def storey_strengths(self) -> dict[str, list[Var]]:
        """In the directions where every wall's is known. They do not depend on the size of the earthquake."""
        levels, any_shear = self.building.levels, Var("V_E", 1, FORCE)
        return {
            axis: [storey_shear.run(self.storey_inputs(axis, level, any_shear, {})).var("sum_Vm") for level in levels]
            for axis in AXES
            if all(0 < len(self.counted(axis, level)) == len(self.resisting(axis, level)) for level in levels)
        }


def shear_chapter(walls: WallSet, demand: Demand) -> tuple[Chapter, dict[Wall, DesignedWall]]:
    chapter = Chapter("Albañilería: diseño sísmico de los muros", key="masonry_walls", topic="Albañilería")
    chapter.say(
        "Ningún muro debe fisurarse con el sismo moderado, y cada entrepiso debe resistir el severo. Las fuerzas del "
        "sismo severo de cada muro son las del moderado, amplificadas hasta que su primer piso se agrieta, con un "
        "factor de entre 2 y 3. Un piso superior se diseña como agrietado si $V_u$ alcanza a $V_m$, sin tolerancia."
    )
    for axis, factor in demand.force_factor.items():
        if factor > 1 and demand.system[axis] == "masonry":
            text = "En {axis}, las fuerzas dadas para los muros de albañilería se multiplican por {factor}."
            chapter.say(text, axis=axis.upper(), factor=factor)
    worked, tables = Section("Muros que rigen", "governing"), Section("Resultados por piso y dirección")
    designs = {
        wall: DesignedWall(
            wall, chapter.run(tables, f"Muro {wall.name}", wall_design, inputs, wall.name, (UPPER_STOREYS,))
        )
        for wall in walls.walls
        if (inputs := _wall_inputs(walls, wall, demand))
    }
    _list_gaps(walls, demand, chapter)
    shares = {wall: _largest_share(walls, wall) for wall in designs}
    _list_redundancy_gaps(walls, shares, chapter)
    strength = Section("Resistencia de los entrepisos")
    storeys = _storey_strengths(walls, demand, designs, chapter, strength)
    if designs:
        _work_governing(designs, worked)
        for axis in AXES:
            for level in walls.building.levels:
                if here := walls.resisting(axis, level):
                    tables.add(*storey_table(axis, level, here, designs, storeys.get((axis, level))))
        steel = Section("Refuerzo horizontal")
        steel.say(
            "Se exige, con una cuantía de al menos $0.001$, donde $V_u$ alcanza a $V_m$, donde $σ_m$ llega a $0.05$ "
            "$f'_m$ y en el primer piso de los edificios de más de tres."
        )
        steel.add(joint_steel_table(list(designs.values())))
        chapter.add(*_redundancy(walls, shares), worked, tables, steel)
    if storeys:
        chapter.add(strength)
    return chapter, designs


def _wall_inputs(walls: WallSet, wall: Wall, demand: Demand) -> dict[str, object] | None:
    levels, building = wall.loaded_levels, walls.building
    if not wall.is_masonry or wall.is_short or not levels:
        return None
    with_Pm, listed = all(level in wall.Pm for level in levels), wall.data.joint_steel
    inputs = as_inputs(wall.data, "L", "t", "Ash", "sh")
    inputs.update(unit=walls.data.unit, vm=walls.strengths.vm, fm=walls.strengths.fm)
    inputs.update(n_storeys=len(building.levels), H=building.height)
    inputs["storeys"] = [
        as_inputs(wall.forces[level], "Ve", "Me")
        | {"name": level.name, "Pg": wall.Pg[level], "Pm": wall.Pm[level] if with_Pm else None}
        | {"joint_steel": level.name in listed if listed else None}
        for level in levels
    ]
    axis = wall.data.direction
    if demand.force_factor[axis] > 1:
        inputs["scale"] = demand.force_factor[axis]
    if (share := _largest_share(walls, wall).value) >= _ALONE:
        inputs.update(as_inputs(building.project.site, "edition"), share=Var("η", share, PERCENT))
        building.lone_walls.add((wall.name, axis))
    return inputs


def _shears(walls: WallSet, axis: str, level: Level) -> dict[Wall, float]:
    along = (wall for wall in walls.walls if wall.data.direction == axis and level in wall.forces)
    return {wall: Ve.value for wall in along if (Ve := wall.forces[level].Ve)}


@dataclass(frozen=True)
class _Share:
    level: Level
    Ve: float
    whole: float

    @property
    def value(self) -> float:
        return min(1, self.Ve / self.whole) if self.whole else 0


def _largest_share(walls: WallSet, wall: Wall) -> _Share:
    """Of a storey's shear. The walls' envelopes can add up to more than it, so their sum counts only if it is less."""
    shares, axis = [], wall.data.direction
    for level in wall.loaded_levels:
        shears, whole = _shears(walls, axis, level), _moderate_shear(walls.building, axis, level)
        all_known = all(other in shears for other in walls.resisting(axis, level))
        if not whole or (all_known and not walls.building.modelled):
            whole = min(sum(shears.values()), whole or math.inf)
        shares.append(_Share(level, shears[wall], whole))
    return max(shares, key=lambda share: share.value)


def _redundancy(walls: WallSet, shares: Mapping[Wall, _Share]) -> list[Section]:
    section, leader = Section("Redundancia"), max(shares, key=lambda wall: shares[wall].value)
    rule = "El muro que toma el 30 % o más del cortante de algún entrepiso se diseña para el 125 % de sus fuerzas. "
    if not (alone := {wall: share for wall, share in shares.items() if share.value >= _ALONE}):
        text = "Ninguno de los de albañilería llega: el {wall}, que es el que más toma, lleva el {share}."
        section.say(rule + text, wall=leader.name, share=Var("η", shares[leader].value, PERCENT))
        return [section]
    section.say(rule + "En el resto del capítulo, $V_e$ y $M_e$ ya llevan ese aumento en los muros de la tabla.")
    columns = (
        Column("Muro", [wall.name for wall in alone]),
        Column("Piso", [share.level.name for share in alone.values()]),
        column([Var("V_e", share.Ve, FORCE) for share in alone.values()], "Cortante del muro"),
        column([Var("V", share.whole, FORCE) for share in alone.values()], "Cortante del entrepiso"),
        column([Var("η", share.value, PERCENT) for share in alone.values()]),
    )
    note = "Cortantes del sismo moderado, sin el aumento, en el piso en que el muro toma la mayor fracción."
    section.add(Table("Muros que toman el 30 % o más de un entrepiso", columns, note))
    return [section]


def _list_redundancy_gaps(walls: WallSet, shares: Mapping[Wall, _Share], chapter: Chapter) -> None:
    building = walls.building
    alone = [wall.name for wall, share in shares.items() if share.value >= _ALONE]
    for axis in AXES:
        doubtful = any(wall.data.direction == axis and wall.name not in alone for wall in shares)
        if doubtful and not _moderate_shear(building, axis, building.levels[0]):
            detail = "sin el cortante de entrepiso, el 30 % se mide sobre la suma de los muros, que puede ser mayor"
            chapter.lacks(f"Redundancia de los muros en {axis.upper()}", detail)


def _moderate_shear(building: Building, axis: str, level: Level) -> float:
    """The storey's, in the run that the walls' forces come from."""
    V = level.result("V_scaled", axis) or level.result("V_modal", axis)
    return (V.value if V else 0) / (1 if building.earthquake("shear", axis) == "moderate" else 2)


def _list_gaps(walls: WallSet, demand: Demand, chapter: Chapter) -> None:
    bearing = [wall for wall in walls.walls if wall.is_masonry and not wall.is_short]
    if gaps := {wall: left for wall in bearing if (left := wall.levels[len(wall.loaded_levels) :])}:
        detail = Prose("faltan $P_g$, $V_e$ o $M_e$, allí o en un piso inferior: {walls}", walls=whereabouts(gaps))
        chapter.lacks("Muros sin fuerzas", detail)
    if short := [wall.name for wall in walls.walls if wall.is_short]:
        detail = Prose(
            "miden menos de $1.20$ m, y no cuentan ante el sismo ni se diseñan: {walls}", walls=listing(short)
        )
        chapter.not_checked("Muros cortos", detail)
    base = walls.building.levels[0]
    for axis in AXES:
        shears, V = _shears(walls, axis, base), _moderate_shear(walls.building, axis, base)
        if shears and all(w in shears for w in walls.resisting(axis, base)) and sum(shears.values()) < _LEAST_SUM * V:
            detail = Prose(
                "los cortantes de los muros del primer piso suman {walls}, y el del sismo moderado es {V}: o faltan "
                "elementos, o sus fuerzas son de otra corrida",
                walls=Var("V", sum(shears.values()), FORCE),
                V=Var("V", V, FORCE),
            )
            chapter.lacks(f"Equilibrio del cortante en {axis.upper()}", detail)


def _storey_strengths(
    walls: WallSet, demand: Demand, designs: dict[Wall, DesignedWall], chapter: Chapter, section: Section
) -> dict[tuple[str, Level], Record]:
    records: dict[tuple[str, Level], Record] = {}
    for axis in (axis for axis in AXES if demand.system[axis] == "masonry"):
        unknown = []
        for level, VE in zip(walls.building.levels, demand.V_storey[axis], strict=True):
            counted = walls.counted(axis, level)
            if not counted or len(counted) < len(walls.resisting(axis, level)):
                unknown.append(level)
                continue
            name, inputs = f"Piso {level.name} en {axis.upper()}", walls.storey_inputs(axis, level, VE, designs)
            records[axis, level] = chapter.run(section, name, storey_shear, inputs, name, (CONCRETE_WALLS,))
        if unknown:
            chapter.lacks(
                f"Resistencia de los entrepisos en {axis.upper()}", f"faltan muros o fuerzas: {floors(unknown)}"
            )
    if records:
        section.say("La suma de las resistencias de los muros debe alcanzar el cortante estático del sismo severo.")
        if any(record.values["elastic"] for record in records.values()):
            section.say(
                "Un entrepiso es elástico si lo triplica. Cuando todos lo son, la norma se conforma con el refuerzo "
                "mínimo; esta memoria no se acoge a esa dispensa."
            )
        leader = governing(list(records.values()), STOREY_SHEAR)
        section.add(strength_table(records, demand, leader))
        for (axis, level), record in records.items():
            section.member(f"Piso {level.name}, dirección {axis.upper()}", record is leader).add(Worked(record))
    return records


def _work_governing(designs: dict[Wall, DesignedWall], section: Section) -> None:
    along = [[one.record for wall, one in designs.items() if wall.data.direction == axis] for axis in AXES]
    leaders = [governing(records, CRACKING) for records in along if records]
    names = [wall.name for wall, one in designs.items() if one.record in leaders]
    section.say("En cada dirección se desarrolla el muro más exigido por fisuración: {walls}.", walls=listing(names))
    steel = governing([one.record for one in designs.values()], JOINT_STEEL)
    if steel not in leaders and status(steel, only=(JOINT_STEEL,)).verdict == "fail":
        name = next(wall.name for wall, one in designs.items() if one.record is steel)
        section.say("Se añade el {wall}, que es el más desfavorable en refuerzo horizontal.", wall=name)
        leaders.append(steel)
    for wall, one in designs.items():
        section.member(f"Muro {wall.name}", one.record in leaders).add(Worked(one.record))
