"""The walls as a set: their types, their area, their share of the shear and their thickness."""

from collections import Counter, defaultdict
from dataclasses import dataclass

from calcdoc.codes.nse79.aspect import CLASSES
from calcdoc.codes.nse79.shear_share import shear_share
from calcdoc.codes.nse79.wall_density import wall_density
from calcdoc.codes.nse79.wall_thickness import THICKNESS, lacks_theta, wall_thickness
from calcdoc.procedures.document import Chapter, Worked
from calcdoc.procedures.findings import severity, status
from calcdoc.procedures.levels import AXES, named_span, span
from calcdoc.procedures.tables import outputs
from calcdoc.sheet import Column, Prose, Record, Table, Var, column, counted, listing
from calcdoc.sheet.kinds import NUMBER

from .building import Building, Level, Wall
from .schema import WallType


def wall_layout_chapter(building: Building) -> Chapter:
    chapter = Chapter("Configuración de los muros", key="wall_layout", topic="Muros")
    _types(building, chapter)
    _density(building, chapter)
    _shares(building, chapter)
    _thickness(building, chapter)
    return chapter


def _types(building: Building, chapter: Chapter) -> None:
    levels: dict[WallType, set[Level]] = defaultdict(set)
    walls: dict[WallType, set[str]] = defaultdict(set)
    for wall in building.walls:
        for level, kind in wall.sections:
            levels[kind].add(level)
            walls[kind].add(wall.name)
    kinds = sorted(levels, key=lambda kind: (min(level.number for level in levels[kind]), kind.type))
    section = chapter.section("Tipos de muro")
    section.say(
        "Cada muro es, en cada nivel, de uno de los tipos de la tabla. Todos llevan electromalla en el alma y se "
        "calculan como secciones rectangulares."
    )
    columns = (
        Column("Tipo", [kind.type for kind in kinds]),
        Column("Niveles", [span(levels[kind]) for kind in kinds]),
        column([Var("n", len(walls[kind]), NUMBER) for kind in kinds], "Muros"),
        column([kind.t for kind in kinds]),
        Column("Malla", [Prose("{n} × {mesh}", n=kind.curtains, mesh=kind.mesh.name) for kind in kinds]),
        column([kind.mesh.wire for kind in kinds]),
        Column("Extremos", [Prose("{n} {bar}", n=kind.n_end_bars, bar=kind.bar.name) for kind in kinds]),
        Column("Estribos", [kind.ties for kind in kinds]),
        Column("Confinado", ["sí" if kind.confined else "no" for kind in kinds]),
        column([building.wall_steel(kind) for kind in kinds]),
    )
    note = Prose(
        "$d_w$ es el diámetro del alambre, que debe cotejarse con el del fabricante. $f_y$ es el menor entre el "
        "de la malla y el de las barras{own}.",
        own=", salvo en los tipos que declaran el suyo" if any(kind.fy for kind in kinds) else "",
    )
    section.add(Table("Tipos de muro", columns, note))


def _like_walls(walls: list[Wall]) -> list[dict[str, object]]:
    """The first storey's walls, with those of one direction and size counted together."""

    def size(wall: Wall) -> tuple[str, float, float]:
        return wall.data.direction, wall.data.L.value, wall.base_type.t.value

    counts, examples = Counter(map(size, walls)), {size(wall): wall for wall in walls}
    return [
        {"direction": wall.data.direction, "count": counts[key], "L": wall.data.L, "t": wall.base_type.t}
        for key, wall in sorted(examples.items(), key=lambda item: item[0])
    ]


def _density(building: Building, chapter: Chapter) -> None:
    if not any(wall.stands_in(building.levels[0]) for wall in building.walls):
        chapter.lacks("Área mínima de muros", "no se describe ninguno en el primer nivel")
        return
    section = chapter.section("Área mínima de muros")
    section.say(
        "Se suman las almas de los muros del primer nivel; $n_m$ es el número de muros iguales. Del lado de la "
        "seguridad, "
        "se usa el concreto más débil del edificio."
    )
    data = building.project.building
    inputs = {
        "floor_area": data.floor_area,
        "density_min": data.density_min,
        "n_storeys": len(building.levels),
        "H": building.levels[-1].elevation,
        "fc": min((level.data.fc for level in building.levels), key=lambda fc: fc.value),
        "walls": _like_walls([wall for wall in building.walls if wall.stands_in(building.levels[0])]),
    }
    chapter.work(section, "Área mínima de muros", wall_density, inputs)


def _shares(building: Building, chapter: Chapter) -> None:
    section = chapter.section("Fracción del cortante por muro")
    section.say(
        "Ningún muro debe tomar más del 20 % del cortante de su dirección. Decide el mayor cortante de cada muro en el "
        "primer nivel; si falta el de alguno, decide la estimación por geometría."
    )
    for axis in AXES:
        walls = [wall for wall in building.walls if wall.data.direction == axis and wall.stands_in(building.levels[0])]
        if not walls:
            continue  # the area check fails
        shears = [[row.Vu for row in wall.forces[building.levels[0]]] for wall in walls]
        known = all(shears) and any(Vu.value for given in shears for Vu in given)
        rows = [
            {
                "name": wall.name,
                "L": wall.data.L,
                "t": wall.base_type.t,
                "Vu": max(given, key=lambda V: V.value) if known else None,
            }
            for wall, given in zip(walls, shears, strict=True)
        ]
        name = axis.upper()
        chapter.work(
            section.section(f"Dirección {name}"), f"Fracción del cortante en {name}", shear_share, {"walls": rows}, name
        )


@dataclass(frozen=True, eq=False)
class _Stretch:
    wall: Wall
    kind: WallType
    levels: list[Level]
    record: Record


def _thickness(building: Building, chapter: Chapter) -> None:
    section = chapter.section("Espesor mínimo")
    stretches, by_wall, unknown = [], [], []
    for wall in building.walls:
        own = []
        for kind, levels in wall.stretches():
            inputs = {
                "n_storeys": len(building.levels),
                "H": wall.top.elevation,
                "h": max((level.clear_height for level in levels), key=lambda h: h.value),
                "L": wall.length(levels[0]),
                "t": kind.t,
                "curtains": kind.curtains,
                "theta": wall.data.theta,
                "G": kind.G,
            }
            name = f"Muro {wall.name}, {named_span(levels)}"
            # Among the hundreds of piers of an export, one without θ must not stop the rest.
            if (
                building.project.etabs
                and not wall.data.theta
                and lacks_theta(wall.top.elevation / wall.length(levels[0]))
            ):
                unknown.append(wall.name)
                continue
            own.append(_Stretch(wall, kind, levels, chapter.run(section, name, wall_thickness, inputs, wall.name)))
        stretches += own
        by_wall += [max(own, key=lambda stretch: severity(stretch.record))] if own else []
    if unknown:
        names = listing(list(dict.fromkeys(unknown)))
        chapter.lacks("Espesor mínimo de los muros", f"no se conoce θ para la relación de aspecto de {names}")
    if not by_wall:
        section.say("No se pudo verificar en ningún muro.")
        return
    worst = max(by_wall, key=lambda stretch: severity(stretch.record))
    failed = sum(stretch.record.verdict == "fail" for stretch in by_wall)
    section.say(
        "El espesor se comprueba en cada tramo de un mismo tipo, con su mayor altura libre. Como criterio adoptado, el "
        "pandeo postelástico se exige en toda la altura y no solo en la base. Rige el muro {wall}. {outcome}",
        wall=worst.wall.name,
        outcome=counted(failed, "muro no cumple.", "muros no cumplen.")
        if failed
        else f"Todos los {'verificados' if unknown else 'muros'} cumplen.",
    )
    for stretch in stretches:
        section.member(f"Muro {stretch.wall.name}, {named_span(stretch.levels)}", stretch is worst).add(
            Worked(stretch.record)
        )
    records = [stretch.record for stretch in by_wall]
    columns = (
        Column("Muro", [stretch.wall.name for stretch in by_wall]),
        Column("Dir.", [stretch.wall.data.direction.upper() for stretch in by_wall]),
        column([stretch.wall.length(stretch.levels[0]) for stretch in by_wall]),
        outputs(records, "Ar"),
        Column("Clase", [CLASSES[str(record.values["wall_class"])] for record in records]),
        Column("Niveles", [span(stretch.levels) for stretch in by_wall]),
        *(outputs(records, name) for name in ("t_min", "t_pe", "t_pp")),
        column([stretch.kind.t for stretch in by_wall]),
        Column("Relación", [record.check(THICKNESS) for record in records]),
        Column("Resultado", [status(record) for record in records]),
    )
    table = Table("Espesor de cada muro en el tramo que rige", columns, marked=by_wall.index(worst))
    section.section("Todos los muros").add(table)
