"""The chapter on gravity loads: unit loads, the take-off of each storey and the seismic weight."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from calcdoc.codes.e020.live_load import live_load
from calcdoc.codes.e020.storey_weight import storey_weight
from calcdoc.codes.e020.tables import USES
from calcdoc.codes.e030.weight import seismic_weight
from calcdoc.codes.e060.combinations import combinations
from calcdoc.procedures.document import Chapter, Formulas, Run, Worked
from calcdoc.procedures.findings import status
from calcdoc.procedures.levels import named_span, span
from calcdoc.procedures.members import Member, row_inputs
from calcdoc.procedures.tables import outputs
from calcdoc.sheet import Column, InputError, Problem, Prose, Record, Sheet, Status, Table, Var, column, listing
from calcdoc.sheet.kinds import FORCE
from calcdoc.sheet.schema import as_inputs

from .building import Building, Level
from .doubts import warn
from .schema import ROOF_LIVE, DeadLoad, LiveLoad, PeruProject, TakeoffItem

STORAGE = {"storage", "library_stacks"}
_ESSENTIAL = {"classrooms", "school_corridors", "hospital_rooms", "hospital_theatres", "hospital_corridors"}


@dataclass(frozen=True)
class Weights:
    chapter: Chapter
    W: Var
    W_storey: list[Var]


def loaded_levels(building: Building, load: DeadLoad | LiveLoad) -> list[Level]:
    if load.storeys:
        return [level for level in building.levels if level.name in load.storeys]
    return building.levels[:-1] if isinstance(load, LiveLoad) else building.levels


def loads_chapter(building: Building) -> Weights:
    chapter = Chapter("Cargas y metrado", key="loads", topic="Cargas")
    _unit_loads(building, chapter)
    _check_slab_loads(building, chapter)
    warn(chapter, "Categoría que corresponde al uso", _essential_uses(building.project))
    _combinations(chapter)
    taken_off = _takeoff(building, chapter)
    stored = {level: _stored(building, level, taken_off.get(level)) for level in building.levels}
    storeys = [
        as_inputs(level.data, "h", "W", "dead", "live")
        | {"name": level.name, "stored": stored[level]}
        | ({name: taken_off[level].var(name) for name in ("dead", "live")} if level in taken_off else {})
        for level in building.levels
    ]
    project, section = building.project, chapter.section("Peso sísmico")
    inputs = as_inputs(project.site, "edition") | as_inputs(project.building, "category") | {"storeys": storeys}
    record = chapter.run(section, "Peso sísmico", seismic_weight, inputs)
    section.add(Worked(record, data=False))
    if given := [level for level in building.levels if level not in taken_off]:
        chapter.lacks(
            "Metrado de cargas", f"se toman como dato las cargas {named_span(given, 'del nivel', 'de los niveles')}"
        )
    if untold := [one for one in stored if not (one.data.W or stored[one]) and _live_uses(building, one) & STORAGE]:
        detail = f"la E.030 cuenta el 80 % de lo almacenado, y se ha tomado como carga viva común: {named_span(untold)}"
        chapter.lacks("Peso sísmico de los depósitos", detail)
    chapter.not_checked("Viento y nieve", "no se evalúan")
    return Weights(chapter, record.var("W"), record.vars("W_storey"))


def _stored(building: Building, level: Level, taken_off: Record | None) -> Var | None:
    """The part of a storey's live load that is storage, where the project tells it."""
    if not taken_off:
        part = level.data.live if only_storage(building, level) else None
        return level.data.stored or (_as_stored(level, [part]) if part else None)
    if level.data.stored:
        raise InputError(Problem("the take-off gives it already", "storeys.stored", level.data.stored.origin))
    names = {row.name for row in building.project.loads.live if row.use in STORAGE}
    pairs = zip(building.takeoff[level], taken_off.vars("weights"), strict=True)
    parts = [
        weight
        for item, weight in pairs
        if item.use in STORAGE
        or item.load_name in names
        or (item.action == "live" and not item.use and only_storage(building, level))
    ]
    return _as_stored(level, parts) if parts else None


def only_storage(building: Building, level: Level) -> bool:
    uses = _live_uses(building, level)
    return bool(uses) and uses <= STORAGE and level is not building.levels[-1]


def _as_stored(level: Level, parts: list[Var]) -> Var:
    return Var("CV_alm", sum(part.value for part in parts), FORCE, index=level.number)


def _live_uses(building: Building, level: Level) -> set[str | None]:
    return {row.use for row in building.project.loads.live if level in loaded_levels(building, row)}


def _unit_loads(building: Building, chapter: Chapter) -> None:
    loads, section = building.project.loads, chapter.section("Cargas por unidad de área")
    section.say(
        "Las cargas vivas de diseño se comparan con las mínimas que la E.020 fija para cada uso. En esta memoria no se "
        "les aplica la reducción por área de influencia que esa norma permite."
    )
    columns = (
        Column("Carga", [row.name for row in loads.dead]),
        Column("Niveles", [span(loaded_levels(building, row)) for row in loads.dead]),
        column([row.load for row in loads.dead], "Valor"),
    )
    section.add(Table("Cargas muertas", columns))

    names, uses = [row.name for row in loads.live], [row.use for row in loads.live]
    inputs = [as_inputs(row, "use", "movable_partitions") | {"live": row.load} for row in loads.live]
    roof = "light_roof" if building.project.building.light_roof else "roof"
    names, uses, inputs = [*names, "Techo"], [*uses, roof], [*inputs, {"use": roof, "live": loads.roof_live}]
    records = [
        chapter.run(section, f"Carga viva: {name}", live_load, one, name) if use else None
        for name, use, one in zip(names, uses, inputs, strict=True)
    ]
    live_columns = (
        Column("Carga", names),
        Column("Niveles", [*(span(loaded_levels(building, row)) for row in loads.live), building.levels[-1].name]),
        Column("Uso según la E.020", [USES[use][0] if use else None for use in uses]),
        column([one["live"] for one in inputs], "De diseño"),
        outputs(records, "live_min", "Mínima"),
        Column("Resultado", [status(record) if record else Status(None) for record in records]),
    )
    movable = [row.name for row in loads.live if row.movable_partitions]
    note = f"Incluyen tabiquería móvil: {listing(movable)}." if movable else "No se prevé tabiquería móvil."
    section.add(Table("Cargas vivas (E.020, Tabla 1 y artículo 7.1)", live_columns, note))
    for name, record in zip(names, records, strict=True):
        if record:
            section.member(f"Carga viva: {name}", record.verdict == "fail").add(Worked(record))
    if unknown := [name for name, use in zip(names, uses, strict=True) if not use]:
        chapter.lacks("Carga viva mínima", f"no se indica el uso de: {listing(unknown)}")


def _check_slab_loads(building: Building, chapter: Chapter) -> None:
    """A slab names its own loads, and would pass under those of another floor."""
    project, s = building.project, Sheet()
    values = {row.name: row.load.value for row in project.loads.live} | {ROOF_LIVE: project.loads.roof_live.value}
    for key, slab in _slabs(project):
        if not (named := [name for name in dict.fromkeys(slab.get("loads") or ()) if name in values]):
            continue
        for level in building.levels[:-1]:
            acting = [row for row in project.loads.live if level in loaded_levels(building, row)]
            if not acting or level.name not in (slab.get("storeys") or [level.name]):
                continue
            least = min(acting, key=lambda row: row.load.value)
            if sum(values[name] for name in named) >= least.load.value:
                continue
            if named != [ROOF_LIVE]:
                message = f"{str(named[0])!r} does not act on storey {level.name}, where {str(least.name)!r} is heavier"
                raise InputError(Problem(message, f"slabs.{key}.loads", slab.origin))
            text = "La losa {slab} se diseña con la sobrecarga de techo, pero el nivel {level} es un piso, con {load}."
            s.warn(Prose(text, slab=slab.name, level=level.name, load=least.load))
    if (record := s.record("peru.slab_loads", "Sobrecarga de las losas", ())).warnings:
        chapter.runs.append(Run(record.title, record, "", chapter))


def _essential_uses(project: PeruProject) -> Iterator[Prose]:
    names = [row.name for row in project.loads.live if row.use in _ESSENTIAL]
    if names and project.building.category in ("B", "C"):
        text = (
            "La categoría es {category}, pero hay cargas de un centro educativo o de salud, que son de la A: {names}."
        )
        yield Prose(text, category=str(project.building.category), names=listing(names))


def _slabs(project: PeruProject) -> list[tuple[str, Member]]:
    tables = as_inputs(project.slabs).items()
    return [(key, row) for key, rows in tables if isinstance(rows, list) for row in rows if isinstance(row, Member)]


def _combinations(chapter: Chapter) -> None:
    section = chapter.section("Combinaciones de carga")
    section.say(
        "El concreto armado se diseña por resistencia con las combinaciones de la E.060. El sismo de la E.030 ya está "
        "a nivel de resistencia."
    )
    effects = dict.fromkeys(("dead", "live", "seismic"), Var("", 1, FORCE))  # only the symbols are printed
    section.add(Formulas(combinations.run(effects)))


def _takeoff(building: Building, chapter: Chapter) -> dict[Level, Record]:
    """Storeys with the same items are worked once."""
    alike: dict[tuple[TakeoffItem, ...], list[Level]] = {}
    for level, items in building.takeoff.items():
        if items:
            alike.setdefault(tuple(items), []).append(level)
    if not alike:
        return {}
    section = chapter.section("Metrado por nivel")
    if building.project.loads.from_walls:
        section.say(
            "Cada nivel lleva el peso de los muros que lo sostienen, en toda su altura libre, y las cargas por unidad "
            "de área sobre la suma de las áreas tributarias de esos muros."
        )
    records: dict[Level, Record] = {}
    for group, levels in alike.items():
        where, inputs = named_span(levels), {"items": [item_inputs(building, item) for item in group]}
        record = chapter.work(section.section(where[0].upper() + where[1:]), f"Metrado, {where}", storey_weight, inputs)
        records |= dict.fromkeys(levels, record)
    return records


def item_inputs(building: Building, item: TakeoffItem) -> dict[str, Any]:
    inputs, loads = row_inputs(item), building.project.loads
    del inputs["storeys"]
    if name := inputs.pop("load_name", None):
        dead = {row.name: row.load for row in loads.dead}
        live = {row.name: row.load for row in loads.live} | {ROOF_LIVE: loads.roof_live}
        inputs.update(load=(dead | live)[name], action="dead" if name in dead else "live")
    return inputs
