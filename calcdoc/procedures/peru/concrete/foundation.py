"""Footings and rafts."""

from collections import defaultdict
from collections.abc import Mapping
from itertools import product
from typing import Any

from calcdoc.procedures.document import Chapter
from calcdoc.procedures.levels import AXES
from calcdoc.procedures.members import Member, MemberSection, each
from calcdoc.sheet import Paragraph, Var, listing, renamed
from calcdoc.sheet.errors import suggestion
from calcdoc.sheet.kinds import LENGTH, PRESSURE
from calcdoc.sheet.schema import Entries, as_inputs

from ..doubts import warn
from . import mismatches
from .actions import Effects, MemberActions, adds_transverse, rule
from .basis import Basis, member_name, reject
from .bearing import apply_bearing
from .frames import column_row, column_sides
from .kinds import COLUMN_RAFT, FOOTING, STRIP_FOOTING, WALL_RAFT
from .rafts import building_loads, scale_columns
from .redundancy import follow_wall
from .schema import FootingActions

# The columns of the table of loads, and the input that each becomes.
_UNDER_COLUMN = {"P": "P", "Mx": "Mxx", "My": "Myy", "Vx": "Vx", "Vy": "Vy"}
_UNDER_WALL = {name: name for name in ("P", "M", "M_out", "V", "V_out")}
_LOADS = "foundation.loads"


def foundation_data(basis: Basis) -> dict[str, Any]:
    """What all that rests on the ground shares."""
    data, site = basis.project.foundation, basis.project.site
    shared = basis.materials(basis.levels[:1]) | as_inputs(data, "gamma_soil", "mu", "q_adm_seismic")
    shared |= {"seismic_factor": data.seismic_factor if data.raw.get("seismic_factor") else None}
    shared["seismic_factor_dead"] = 1 if basis.demand.side else None  # E.031 26.1 allows no reduction
    shared |= {"fc": data.fc or shared["fc"], "q_adm": site.q_adm, "overturning": True}
    return shared | as_inputs(site, "edition")


def foundation_chapter(basis: Basis) -> Chapter:
    data, site = basis.project.foundation, basis.project.site
    chapter = Chapter("Cimentación", key="foundation", topic="Cimentación")
    if not basis.project.earth_walls.raw:
        chapter.lacks("Muros de contención y de sótano", "si los hay, el proyecto no los define")
    if not (data.footings or data.strips or data.wall_rafts or data.column_rafts):
        chapter.say("El proyecto no define la cimentación.")
        chapter.lacks("Cimentación", "el proyecto no la define")
        return chapter
    if not site.q_adm and (not data.bearing or data.column_rafts):
        other = "" if data.column_rafts else ", or the soil's strength in foundation.bearing"
        reject(f"missing; the foundation needs it{other}", "site.q_adm", site.origin)
    _introduce(basis, chapter)

    loads: dict[str, list[FootingActions]] = defaultdict(list)
    for load in data.loads:
        if not load.case:
            reject("missing; the soil is checked under service loads, by case", f"{_LOADS}.case", load.origin)
        loads[load.member].append(load)
    if twins := [row for row in data.strips if row.name in {one.name for one in data.footings}]:
        reject("an isolated footing has this name too", "foundation.strips.name", twins[0].origin)
    for kind, rows in ((FOOTING, data.footings), (STRIP_FOOTING, data.strips)):
        _check_footings(basis, MemberSection(chapter, kind), rows, loads)
    if undesigned := sorted(set(loads) - {row.name for row in (*data.footings, *data.strips)}):
        chapter.lacks("Cimientos con cargas y sin diseño", f"el proyecto no define {listing(undesigned, 12)}")
    _check_rafts(basis, chapter)
    warn(chapter, "Coherencia de la cimentación", [*mismatches.of_footings(basis), *mismatches.of_soil(basis)])
    if not data.wall_rafts and not data.column_rafts:
        _list_unsupported(basis, chapter)
    return chapter


def _introduce(basis: Basis, chapter: Chapter) -> None:
    data, q_adm = basis.project.foundation, basis.project.site.q_adm
    text = "El área de la cimentación se verifica con cargas de servicio, y su concreto con cargas amplificadas. "
    if data.bearing:
        text += "La presión admisible se calcula según la E.050 para el tamaño y las cargas de cada elemento"
        text += ", sin pasar de la del estudio de suelos, que es de {q}." if q_adm else "."
    else:
        text += "La presión admisible, de {q}, es la del estudio de suelos."
        chapter.lacks("Capacidad de carga del suelo", "se toma del estudio de suelos, sin recalcularla")
    # It is typed in kgf/cm², and the sheets work in tf/m².
    chapter.say(text, q=Var("q_adm", q_adm.value, PRESSURE, source=q_adm, typed=True) if q_adm else "")
    if data.loads:
        chapter.add(Paragraph(rule(basis)))
        chapter.say(
            "Las cargas dadas actúan en el fondo de cada cimiento. El sismo entra con su carga axial en ambos "
            "sentidos, y con sus momentos del lado en que se suman a los de gravedad."
        )


def _check_footings(
    basis: Basis, section: MemberSection, rows: list[Member], loads: Mapping[str, list[FootingActions]]
) -> None:
    isolated = section.kind is FOOTING
    columns = _UNDER_COLUMN if isolated else _UNDER_WALL

    def check(row: Member) -> None:
        own, actions = loads[row.name], MemberActions(basis, _LOADS)
        for load in own:
            if foreign := [
                name for name in (_UNDER_COLUMN | _UNDER_WALL) if name not in columns and getattr(load, name)
            ]:
                reject(f"{row.name} takes {', '.join(columns)}", f"{_LOADS}.{foreign[0]}", load.origin)
        names = [name for name in columns if any(getattr(load, name) for load in own)]
        given = {str(load.case): actions.effects(load, names) for load in own}
        if missing := [case for case in ("dead", "live") if case not in given]:
            reject(f"{row.name} has no row of {missing[0]}", f"{_LOADS}.case", own[0].origin)
        supplied = foundation_data(basis) | (_column(basis, row) if isolated else _wall(basis, row))
        if (depth := basis.project.site.depth) and depth >= row.get("h"):
            fill = depth - renamed(row.get("h"), "h")
            supplied["soil_depth"] = actions.sheet.step("soil_depth", "h_s", fill, LENGTH, "Altura del relleno")
        follow_wall(actions, row.get("wall"))
        supplied |= load_inputs(actions.design_cases(given), columns, directed=isolated)
        _run(basis, section, row, section.kind.inputs(row, supplied), actions, "Cargas por caso, sin amplificar")
        absent = [axis for axis in AXES if f"seismic_{axis}" not in given]
        section.checked[-1].complete = not absent
        if not isolated and len(absent) == 1:
            section.chapter.lacks(f"Cimiento {row.name} con sismo en {absent[0].upper()}", "no se dan sus cargas")

    each([row for row in rows if row.name in loads], check)
    section.close()
    if bare := [str(row.name) for row in rows if row.name not in loads]:
        section.chapter.lacks(section.kind.title, f"no se dan las cargas de {listing(bare, 12)}")


def _run(
    basis: Basis, section: MemberSection, row: Member, inputs: Entries, actions: MemberActions, caption: str
) -> None:
    bearing = apply_bearing(basis, section, row.name, inputs)
    checked = section.run(row.name, inputs)
    if bearing:
        checked.companions.append(bearing.capacity)
        checked.before += bearing.blocks
    actions.attach(section, checked, caption)


def load_inputs(cases: Mapping[str, Effects], columns: Mapping[str, str], directed: bool) -> dict[str, Any]:
    """Each earthquake twice, with its axial load up and down; the calculations reverse the whole of each row."""

    def signed(effect: Var, negative: bool) -> Var:
        return Var(effect.symbol, -effect.value, effect.kind, source=effect) if negative and effect.value else effect

    inputs: dict[str, Any] = {
        case: {columns[name]: effect for name, effect in cases[case].items()} for case in ("dead", "live")
    }
    inputs["seismic"] = []
    # The earthquake adds to gravity with the live load and, where that reverses an effect, without it too.
    gravity = [(name, one.value, cases["live"][name].value) for name, one in cases["dead"].items() if name != "P"]
    loaded = {name for name, dead, live in gravity if (dead + live or dead) < 0}
    bare = {name for name, dead, live in gravity if (dead or live) < 0}
    sides = [loaded] if loaded == bare else [loaded, bare]
    for axis, negative in product(AXES, sides):
        if quake := cases.get(f"seismic_{axis}"):
            lateral = {columns[name]: signed(effect, name in negative) for name, effect in quake.items()}
            for lifts in (False, True) if quake["P"].value else (False,):
                direction = {"direction": axis.upper()} if directed else {}
                inputs["seismic"].append(lateral | {"P": signed(quake["P"], lifts)} | direction)
    return inputs


def _column(basis: Basis, row: Member) -> dict[str, Any]:
    if not row.get("column"):
        return {}
    column = column_row(basis, row.get("column"), basis.levels[0], "foundation.footings.column")
    cx, cy = column_sides(column, "x")
    return {"cx": cx, "cy": cy, "fc_column": column.get("fc") or basis.levels[0].data.fc}


def _base_walls(basis: Basis) -> dict[str, dict[str, Any]]:
    """The straight walls that stand on the foundation, as a strip footing takes them."""
    rows = basis.stretches(basis.project.concrete_walls.rectangular, "concrete_walls.rectangular")
    walls = {
        member_name(row): {"L": row.get("L"), "t": row.get("t"), "wall_material": "concrete"}
        for row, level in rows
        if level.number == 1
    }
    return walls | {name: {"L": w.L, "t": w.t, "wall_material": w.material} for name, w in basis.masonry_walls.items()}


def _wall(basis: Basis, row: Member) -> dict[str, Any]:
    name, walls = row.get("wall"), _base_walls(basis)
    if name and name not in walls:
        reject(
            f"there is no straight wall {str(name)!r}; {suggestion(name, walls)}", "foundation.strips.wall", name.origin
        )
    return walls[name] if name else {}


def _check_rafts(basis: Basis, chapter: Chapter) -> None:
    data, plan = basis.project.foundation, basis.project.building
    section = MemberSection(chapter, WALL_RAFT)

    def check(row: Member) -> None:
        actions = MemberActions(basis, "foundation.wall_rafts")
        cases = actions.design_cases(building_loads(basis, chapter, actions.sheet, row), scale=False)
        supplied = foundation_data(basis) | {"Lx": plan.plan_x, "Ly": plan.plan_y}
        supplied |= load_inputs(cases, _UNDER_COLUMN, directed=True)
        _run(basis, section, row, WALL_RAFT.inputs(row, supplied), actions, "")

    each(data.wall_rafts, check)
    section.close()
    under_columns = MemberSection(chapter, COLUMN_RAFT)
    each(data.column_rafts, lambda row: scale_columns(basis, under_columns, row, foundation_data(basis)))
    under_columns.close()
    if data.column_rafts and adds_transverse(basis):
        chapter.not_checked("Sismo transversal en la platea", "las cargas de las columnas deben incluir el 30 %")
    if data.column_rafts and data.bearing:
        chapter.not_checked("Capacidad de carga bajo la platea de columnas", "se usa la del estudio de suelos")


def _list_unsupported(basis: Basis, chapter: Chapter) -> None:
    project, data = basis.project, basis.project.foundation
    rows = [*project.columns.sections, *project.concrete_walls.flanged, *project.concrete_walls.by_diagram]
    standing = dict.fromkeys([*map(member_name, rows), *_base_walls(basis)])
    carried = {row.get("column") or row.get("wall") for row in (*data.footings, *data.strips)}
    if bare := [name for name in standing if name not in carried]:
        chapter.lacks("Cimientos de los demás elementos", f"ninguno indica que soporta a {listing(bare, 12)}")
