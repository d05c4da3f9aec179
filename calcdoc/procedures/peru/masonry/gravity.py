"""The gravity loads of the walls that give a tributary area."""

from calcdoc.codes.e020.wall_loads import wall_loads
from calcdoc.procedures.document import Chapter, Run, Section, Worked
from calcdoc.procedures.peru.building import Building, Level
from calcdoc.procedures.peru.loads import STORAGE, loaded_levels, only_storage
from calcdoc.sheet import Column, Prose, Record, Sheet, Table, Var, column, total
from calcdoc.sheet.kinds import AREA, AREA_LOAD
from calcdoc.sheet.schema import as_inputs

from .schema import Masonry
from .walls import Wall

_MOST_COVERED = 1.05  # of the floor


def load_walls(building: Building, data: Masonry, walls: list[Wall], chapter: Chapter) -> None:
    """Fills in their `Pg` and `Pm`."""
    if given := [wall for wall in walls if wall.Pg]:
        whose = "de los muros" if len(given) == len(walls) else "de los muros sin área tributaria"
        chapter.lacks("Metrado por muro", f"las cargas de gravedad {whose} se toman como dato")
    carrying = [wall for wall in walls if wall.data.area]
    if not carrying:
        return
    section, project = chapter.section("Metrado por muro"), building.project
    section.say(
        "Cada muro lleva su peso y, sobre su área tributaria, la suma de las cargas muertas del nivel y la mayor de "
        "sus cargas vivas, salvo que se le indiquen otras. $P_D$ y $P_L$ son la carga muerta y la viva. $P_g$ incluye "
        "la parte de la carga viva que cuenta en el peso sísmico, y $P_m$, toda."
    )
    records: dict[Wall, Record] = {}
    for wall in carrying:
        inputs = as_inputs(wall.data, "L")
        inputs.update(as_inputs(project.site, "edition"), category=project.building.category)
        inputs.update({"unit_weight": data.unit_weight} if wall.is_masonry else {"material": "reinforced_concrete"})
        inputs.update(t=wall.data.e or wall.data.t, storeys=[_floor(building, wall, level) for level in wall.levels])
        inputs["below_roof"] = len(wall.levels) < len(building.levels) or None
        record = records[wall] = chapter.run(section, f"Cargas del muro {wall.name}", wall_loads, inputs, wall.name)
        wall.Pg.update(zip(wall.levels, record.vars("Pg"), strict=True))
        wall.Pm.update(zip(wall.levels, record.vars("Pm"), strict=True))
    columns = (
        Column("Muro", [wall.name for wall in carrying]),
        column([wall.data.L for wall in carrying]),
        column([wall.data.area for wall in carrying]),
        *(column([records[wall].vars(name)[0] for wall in carrying]) for name in ("PD", "PL", "Pg", "Pm")),
    )
    heaviest = max(carrying, key=lambda wall: wall.Pm[wall.levels[0]].value)
    section.add(Table(Prose("Cargas de gravedad en la base de los muros"), columns, marked=carrying.index(heaviest)))
    _add_up_areas(building, carrying, chapter, section)
    for wall, record in records.items():
        section.member(f"Muro {wall.name}", wall is heaviest).add(Worked(record))


def _add_up_areas(building: Building, walls: list[Wall], chapter: Chapter, section: Section) -> None:
    s, floor = Sheet(), building.project.building.floor_area
    areas = total([wall.data.area for wall in walls if wall.data.area])
    carried = s.step("area", "A_t,tot", areas, AREA, "Suma de las áreas tributarias")
    if carried > _MOST_COVERED * floor:
        text = (
            "Las áreas tributarias suman {carried}, y la planta mide {floor}. Si sobra área tributaria, la resistencia "
            "de los muros resulta mayor que la real; si falta área de planta, su densidad."
        )
        s.warn(Prose(text, carried=carried, floor=floor))
    record = s.record("peru.tributary_areas", "Áreas tributarias", ())
    section.add(Worked(record))
    chapter.runs.append(Run(record.title, record, "", section))


def _floor(building: Building, wall: Wall, level: Level) -> dict[str, object]:
    loads = building.project.loads
    dead = [row.load for row in loads.dead if level in loaded_levels(building, row)]
    acting = [row for row in loads.live if level in loaded_levels(building, row)]
    live = [row.load for row in acting]
    if level is building.levels[-1]:
        live.append(loads.roof_live)
    elif wall.data.live:
        live = [wall.data.live]
    if not live or not (dead or wall.data.dead):
        key = "dead" if live else "live"
        building.problem(
            f"none acts on storey {level.name}, which wall {wall.name} carries", f"loads.{key}", loads.origin
        )
        building.stop_at_problems()
    summed = Var("w_D", sum(w.value for w in dead), AREA_LOAD, typed=True, assumed=any(w.assumed for w in dead))
    largest = max(live, key=lambda w: w.value)  # the first of equals, as in the storeys' take-off
    stored = only_storage(building, level) or any(row.load is largest and row.use in STORAGE for row in acting)
    return {
        "name": level.name,
        "h": level.clear_height,
        "area": wall.data.area,
        "dead": wall.data.dead or summed,
        "live": largest,
        "stored": stored or None,
    }
