"""The masonry itself and its walls as a set: strengths, plan, density, thickness and axial stress."""

from dataclasses import dataclass

from calcdoc.codes.e070.axial import AXIAL_STRESS, BEARING, THICKNESS, axial
from calcdoc.codes.e070.density import density
from calcdoc.codes.e070.masonry import masonry
from calcdoc.codes.e070.masonry_strength import masonry_strength
from calcdoc.procedures.document import Chapter, Worked
from calcdoc.procedures.findings import governing, status
from calcdoc.procedures.levels import AXES
from calcdoc.procedures.peru.building import Building, Level
from calcdoc.procedures.tables import outputs
from calcdoc.procedures.wall_plan import PlacedWall, wall_plan
from calcdoc.sheet import Column, Prose, Record, Status, Table, Var, column, listing
from calcdoc.sheet.record import Illustration
from calcdoc.sheet.schema import as_inputs

from .schema import Masonry
from .walls import Wall, whereabouts


@dataclass(frozen=True)
class Strengths:
    fm: Var
    vm: Var
    Em: Var


def design_strengths(building: Building, data: Masonry, chapter: Chapter) -> Strengths:
    section = chapter.section("Resistencia de la albañilería")
    if tests := data.tests:
        inputs = as_inputs(tests, "age")
        inputs.update({name: [as_inputs(one) for one in getattr(tests, name)] for name in ("prisms", "wallettes")})
        inputs.update(unit=data.unit, fm_specified=data.fm, vm_specified=data.vm)
        record = chapter.work(section, "Albañilería", masonry_strength, inputs)
    else:
        inputs = as_inputs(data, "unit", "brick", "fm", "vm")
        if data.walls:
            inputs |= as_inputs(building.project.site, "zone") | {"n_storeys": len(building.levels)}
        record = chapter.work(section, "Albañilería", masonry, inputs)
    fm = min(filter(None, (data.fm, record.var("fm"))), key=lambda one: one.value)
    return Strengths(fm, record.var("vm"), record.var("Em"))


def draw_plan(walls: list[Wall], chapter: Chapter) -> None:
    placed = [
        PlacedWall(wall.name, row.direction, row.L.value, row.t.value, row.x.value, row.y.value, wall.is_masonry)
        for wall in walls
        if (row := wall.data).x and row.y
    ]
    if placed:
        which = "" if len(placed) == len(walls) else " que tienen coordenadas"
        caption = f"Planta de los muros del primer piso{which}, acotada entre sus caras exteriores"
        chapter.section("Planta de los muros").add(Illustration(lambda: wall_plan(caption, placed)))


def check_density(building: Building, data: Masonry, walls: list[Wall], strengths: Strengths, chapter: Chapter) -> None:
    project, section = building.project, chapter.section("Densidad de muros")
    section.say("Cuentan los muros del primer piso que miden al menos $1.20$ m.")
    shared = as_inputs(project.site, "edition", "zone", "soil", "Vs30")
    shared |= as_inputs(project.building, "category", "floor_area")
    shared |= {"n_storeys": len(building.levels), "H": building.height}
    for axis in (axis for axis in AXES if building.system[axis] == "masonry"):
        along = [wall for wall in walls if wall.data.direction == axis]
        if not along:
            chapter.lacks(f"Muros de albañilería en {axis.upper()}", "el proyecto no define ninguno")
            continue
        inputs = shared | {
            "walls": [as_inputs(wall.data, "L", "t", "material") | {"name": wall.name} for wall in along]
        }
        if not all(wall.is_masonry for wall in along):
            inputs |= {"Ec": data.Ec, "Em": strengths.Em}
        part, name = section.section(f"Dirección {axis.upper()}"), axis.upper()
        record = chapter.run(part, f"Densidad en {name}", density, inputs, name)
        part.add(Worked(record, data=("n_storeys", "floor_area", "Ec", "Em")))


def check_axial(building: Building, walls: list[Wall], strengths: Strengths, chapter: Chapter) -> None:
    bearing = [wall for wall in walls if wall.is_masonry]
    if gaps := {wall: missing for wall in bearing if (missing := [one for one in wall.levels if one not in wall.Pm])}:
        chapter.lacks("Espesor y esfuerzo axial", Prose("falta $P_m$ en: {walls}", walls=whereabouts(gaps)))
    if not any(wall.Pm for wall in bearing):
        return
    section = chapter.section("Espesor y esfuerzo axial")
    section.say("Cada muro se verifica en cada piso con su altura libre y con toda la sobrecarga.")
    records: dict[tuple[Wall, Level], Record] = {}
    for wall in bearing:
        for level in (level for level in wall.levels if level in wall.Pm):
            inputs = as_inputs(wall.data, "L", "t", "P_concentrated", "bearing_width", "edge_distance")
            inputs.update(as_inputs(building.project.site, "zone"))
            inputs.update(h=level.clear_height, fm=strengths.fm, Pm=wall.Pm[level])
            name = f"Muro {wall.name}, piso {level.name}: carga axial"
            records[wall, level] = chapter.run(section, name, axial, inputs, wall.name, (BEARING,))
    for axis in AXES:
        if along := [wall for wall in bearing if wall.data.direction == axis and wall.Pm]:
            section.add(_axial_table(building, axis, along, records))
    if not any(wall.data.P_concentrated for wall in bearing):
        chapter.lacks(BEARING, "no se indica ninguna")
    if failed := list(dict.fromkeys(wall.name for (wall, _), record in records.items() if record.verdict == "fail")):
        section.say("Muros que no cumplen: {walls}.", walls=listing(failed))
    every = list(records.values())
    leaders = [governing(every, name) for name in (AXIAL_STRESS, BEARING) if any(one.check(name) for one in every)]
    if (thinnest := governing(every, THICKNESS)).verdict == "fail":
        leaders.append(thinnest)
    for (wall, level), record in records.items():
        section.member(f"Muro {wall.name}, piso {level.name}", record in leaders).add(Worked(record))


def _axial_table(building: Building, axis: str, walls: list[Wall], records: dict[tuple[Wall, Level], Record]) -> Table:
    own = [[records[wall, level] for level in wall.levels if (wall, level) in records] for wall in walls]
    worst = [governing(group, AXIAL_STRESS) for group in own]
    outcomes = [
        Status(None) if status(*group).verdict == "pass" and len(group) < len(wall.levels) else status(*group)
        for wall, group in zip(walls, own, strict=True)
    ]
    columns = (
        Column("Muro", [wall.name for wall in walls]),
        column([wall.data.L for wall in walls]),
        column([wall.data.t for wall in walls]),
        outputs([governing(group, THICKNESS) for group in own], "t_min"),
        column([wall.Pm.get(wall.levels[0]) for wall in walls]),
        *(
            outputs([records.get((wall, level)) for wall in walls], "sigma_m", Prose("$σ_m$ {n}", n=level.name))
            for level in building.levels
        ),
        outputs(worst, "Fa"),
        Column("Resultado", outcomes),
    )
    note = Prose(
        "$P_m$ es la carga del primer piso. Cada $σ_m$ lleva el nombre de su piso; $F_a$ es el del piso que rige."
    )
    caption = f"Espesor y esfuerzo axial de los muros en {axis.upper()}"
    return Table(caption, columns, note, worst.index(governing(worst, AXIAL_STRESS)))
