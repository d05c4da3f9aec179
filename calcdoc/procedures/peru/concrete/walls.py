"""Concrete walls, storey by storey."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from calcdoc.procedures.document import Chapter
from calcdoc.procedures.levels import AXES
from calcdoc.procedures.members import Member, MemberKind, MemberSection, each
from calcdoc.procedures.shear_balance import LEAST_SUM, list_imbalance
from calcdoc.sheet import Column, Table, listing
from calcdoc.sheet.schema import as_inputs

from ..building import Level
from .actions import Combined, ForceTable, MemberActions, explain
from .basis import WALLED, Basis, list_gaps, member_name, reject, storey_label
from .density import check_density
from .kinds import DIAGRAM_WALL, FLANGED_WALL, RECTANGULAR_WALL
from .redundancy import Redundancy
from .schema import StoreyActions

_KINDS = {"rectangular": RECTANGULAR_WALL, "by_diagram": DIAGRAM_WALL, "flanged": FLANGED_WALL}
_IN_PLANE = {"x": ("Vx", "My"), "y": ("Vy", "Mx")}
_LIMITED = "limited_ductility_walls"
_LEAST_SHARE = {_LIMITED: LEAST_SUM, "concrete_walls": 0.7}  # of the base shear; columns may take the rest


def walls_chapter(basis: Basis) -> Chapter | None:
    data, chapter = (
        basis.project.concrete_walls,
        Chapter("Muros de concreto armado", key="concrete_walls", topic="Muros"),
    )
    rows = [row for key in _KINDS for row in getattr(data, key)]
    listed = [name for name, wall in basis.masonry_walls.items() if wall.material == "concrete"]
    if not (rows or listed or data.forces or basis.has(WALLED)):
        return None
    forces = ForceTable(basis, data.forces, "concrete_walls.forces")
    if rows:
        chapter.say(
            "Los muros{kind} se diseñan por resistencia según la E.060. Su cortante sísmico se amplifica en la "
            "proporción en que el momento nominal supera al del análisis, sin pasar de $R$, para que fluyan por "
            "flexión antes de fallar por corte. Como criterio adoptado, cada entrepiso, a cualquier altura, se "
            "amplifica con sus propios momentos.",
            kind=" de ductilidad limitada" if basis.has([_LIMITED]) else "",
        )
        explain(basis, chapter, data.forces)
        if any(row.case for row in data.forces):
            chapter.say(
                "En las combinaciones «M menor» el momento de gravedad se resta, lo que amplifica más el cortante."
            )
        _list_types(chapter, rows)
    else:
        chapter.say("El proyecto no define el refuerzo de los muros de concreto.")
    redundancy, opening = Redundancy(basis), len(chapter.blocks)
    each(_KINDS, lambda key: _check_kind(basis, chapter, forces, redundancy, key))
    chapter.blocks[opening:opening] = redundancy.report(chapter)
    if rows and basis.edition != 2018 and basis.has([_LIMITED]):
        check_density(basis, chapter)
    named = {name for row in rows for name in (member_name(row), *(row.get("like") or ()))}
    if bare := [name for name in listed if name not in named]:
        chapter.lacks("Muros de concreto", f"no se define el refuerzo de {listing(bare, 12)}")
    elif not rows:
        chapter.lacks("Muros de concreto", "el proyecto no los define")
    _list_undescribed(basis, chapter)
    forces.list_gaps(chapter, "Muros")
    if rows and not bare and not (basis.demand.side or basis.building.modelled):
        for axis, V in basis.demand.V_design.items():
            if (least := _LEAST_SHARE.get(basis.demand.system[axis])) and (shears := _base_shears(basis, axis)):
                list_imbalance(chapter, axis, shears, V, least)
    return chapter


def _base_shears(basis: Basis, axis: str) -> list[float]:
    """The largest seismic shear of each first-storey wall; empty unless all those along `axis` have forces."""
    data, base = basis.project.concrete_walls, basis.levels[0]
    along: set[str] = set()
    for key in _KINDS:
        for row in getattr(data, key):
            listed = basis.masonry_walls.get(member_name(row))
            direction = row.get("direction") or (listed.direction if listed else axis)
            if direction == axis and base in basis.reached(row, f"concrete_walls.{key}"):
                if row.get("like"):
                    return []
                along.add(member_name(row))
    shears: dict[str, float] = {}
    for one in (one for one in data.forces if one.storey == base.name):
        V = (one.V if one.member in along else None) or getattr(one, f"V{axis}")
        if V and (one.case == f"seismic_{axis}" or (one.combination and one.seismic is not False)):
            factor = basis.demand.force_factor[axis].value if one.case else 1
            shears[one.member] = max(shears.get(one.member, 0), factor * abs(V.value))
    return list(shears.values()) if along <= set(shears) else []


def _list_types(chapter: Chapter, rows: Sequence[Member]) -> None:
    alike: dict[str, list[str]] = defaultdict(list)
    for row in rows:
        alike[member_name(row)] += [name for name in row.get("like") or () if name not in alike[member_name(row)]]
    if any(alike.values()):
        columns = (
            Column("Muro verificado", list(alike)),
            Column("Representa también a", [listing(names) or None for names in alike.values()]),
        )
        chapter.add(Table("Tipos de muro", columns))
        chapter.lacks("Fuerzas de los muros representados por otro", "se supone que no superan a las del verificado")


def _list_undescribed(basis: Basis, chapter: Chapter) -> None:
    """Storeys that a wall reaches and no row describes. A wall by diagram is described one direction at a time."""
    reached: dict[tuple[str, Level], None] = {}
    described: dict[tuple[str, Level], set[str]] = defaultdict(set)
    for key, kind in _KINDS.items():
        for row in getattr(basis.project.concrete_walls, key):
            field, name = f"concrete_walls.{key}", member_name(row)
            reached |= dict.fromkeys((name, level) for level in basis.reached(row, field))
            for level in basis.levels_of(row, field):
                described[name, level] |= {row.get("direction")} if kind is DIAGRAM_WALL else set(AXES)
    list_gaps(chapter, "Muros", "no se define el refuerzo", (place for place in reached if place not in described))
    for axis in AXES:
        halves = (place for place, axes in described.items() if axis not in axes)
        list_gaps(chapter, f"Muros en la dirección {axis.upper()}", "no se describen en ella los tramos", halves)


def _check_kind(basis: Basis, chapter: Chapter, forces: ForceTable, redundancy: Redundancy, key: str) -> None:
    section, field = MemberSection(chapter, _KINDS[key]), f"concrete_walls.{key}"
    rows = getattr(basis.project.concrete_walls, key)
    stretches = basis.stretches(rows, field, "direction" if section.kind is DIAGRAM_WALL else "")
    loaded = [(row, level, own) for row, level in stretches if (own := forces.of(member_name(row), level))]
    each(loaded, lambda one: _check(basis, section, redundancy, field, *one))
    section.close()
    bare = ((member_name(row), level) for row, level in stretches if not forces.of(member_name(row), level))
    list_gaps(chapter, "Muros", "no se dan las fuerzas", bare)


def _check(
    basis: Basis,
    section: MemberSection,
    redundancy: Redundancy,
    field: str,
    row: Member,
    level: Level,
    given: Sequence[StoreyActions],
) -> None:
    kind, name, demand = section.kind, member_name(row), basis.demand
    actions = MemberActions(basis, "concrete_walls.forces")
    supplied = basis.materials([level]) | as_inputs(basis.project.concrete_walls, "k", "mu", "cracking_waiver")
    supplied |= {"H": basis.top(row, field).elevation, "h": level.clear_height}
    supplied["PD"] = next((getattr(one, "P", None) for one in given if one.case == "dead"), None)
    if supplied["PD"] and row.get("PD"):
        reject("it is the axial load of the case dead, which is given", f"{field}.PD", row.origin)
    label = storey_label(row, level)
    if kind is FLANGED_WALL:
        redundancy.apply(actions, level, given, None)
        found = actions.combinations(given, "P", ("Vx", "Vy", "Mx", "My"), ("Mx", "My"))
        columns = {"Pu": "P", "Mux": "Mx", "Muy": "My", "Vux": "Vx", "Vuy": "Vy"}
        # Where the directions differ, the stricter rules of an ordinary wall and the higher cap on its shear.
        supplied["system"] = min(demand.system.values(), key=lambda system: system == _LIMITED)
        supplied["R"] = max(demand.R.values(), key=lambda R: R.value)
        supplied |= {f"delta_u{axis}": demand.delta_u[axis] for axis in AXES}
    else:
        axis, sizes = _plane(basis, kind, row, field)
        redundancy.apply(actions, level, given, axis)
        V, M = ("V", "M") if kind is RECTANGULAR_WALL and getattr(given[0], "M", None) else _IN_PLANE[axis]
        found, columns = actions.combinations(given, "P", (V, M), (M,)), {"Pu": "P", "Mu": M, "Vu": V}
        supplied |= sizes | {"system": demand.system[axis], "R": demand.R[axis], "delta_u": demand.delta_u[axis]}
        label = storey_label(row, level, f" en {axis.upper()}") if kind is DIAGRAM_WALL else label

    spared = _spared_sections(found, columns["Vu"], columns["Mu"]) if kind is RECTANGULAR_WALL else set()
    supplied["combinations"] = [
        one.row(**columns) | {"seismic": one.seismic} | ({"yields": False} if _section(one) in spared else {})
        for one in found
    ]
    supplied["net_tension"] = any(one.effects["P"] < 0 for one in found) or None
    checked = section.run(label, kind.inputs(row, supplied), name)
    checked.level = level
    actions.attach(section, checked)


def _section(one: Combined) -> str:
    """An export's station also cites its rows."""
    return one.station.partition(", fila")[0]


def _spared_sections(found: Sequence[Combined], V: str, M: str) -> set[str]:
    """Those of a storey that cannot yield, since another takes the same shear with more moment and yields first.

    Near a point of inflection Mn/Mu is large, and would ask for a shear that the wall cannot develop.
    """
    peaks: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for one in (one for one in found if one.seismic):
        for name, effect in one.effects.items():
            peaks[_section(one)][name] = max(peaks[_section(one)][name], abs(effect.value))
    return {
        name
        for name, own in peaks.items()
        if any(own[M] < other[M] and own[V] <= 1.05 * other[V] for other in peaks.values())
    }


def _plane(basis: Basis, kind: MemberKind, row: Member, field: str) -> tuple[str, dict[str, Any]]:
    """Its direction, and its sizes if the list of a masonry building's walls has them."""
    listed = basis.masonry_walls.get(member_name(row))
    if listed and kind is RECTANGULAR_WALL:
        if repeated := [name for name in ("direction", "L", "t") if row.get(name)]:
            reject("masonry.walls gives it already", f"{field}.{repeated[0]}", row.origin)
        return listed.direction, as_inputs(listed, "L", "t")
    if not row.get("direction"):
        reject("missing; wanted x or y, along the wall", f"{field}.direction", row.origin)
    return row.get("direction"), {}
