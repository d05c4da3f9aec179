"""The concrete members, parted at the isolators. A member's storey says which side it is on."""

from collections.abc import Callable, Sequence
from copy import copy
from dataclasses import replace
from typing import Any

from calcdoc.codes.common.isolation_rules import BOUNDS
from calcdoc.codes.common.isolation_scaling import DYNAMIC
from calcdoc.codes.e031 import E031
from calcdoc.codes.isolator.support import member_moment
from calcdoc.procedures.document import Chapter, Worked
from calcdoc.procedures.isolation import Isolation
from calcdoc.procedures.isolation.system import worst
from calcdoc.procedures.levels import AXES
from calcdoc.procedures.members import Member, MemberSection, each
from calcdoc.sheet import Expr, Paragraph, Row, Sheet, Text, Var, listing, total
from calcdoc.sheet.errors import suggestion
from calcdoc.sheet.kinds import NUMBER, SIZE

from ..building import Building, Level
from ..concrete.basis import Basis, count, reject
from ..concrete.complements import anchorages_chapter, earth_walls_chapter
from ..concrete.floors import floors_chapter
from ..concrete.foundation import foundation_chapter
from ..concrete.frames import frames_chapter
from ..concrete.schema import ConcreteWalls
from ..concrete.walls import walls_chapter
from ..demand import Demand
from ..drifts import centre_drifts
from ..schema import StoreyResults
from .forces import Sides
from .schema import PEDESTAL, E031Data
from .side import Side

_BASE = "Base"
_PARTED = ("beams", "columns", "slabs")


def parted(building: Building, data: E031Data, isolation: Isolation, sides: Sides) -> tuple[Basis, Basis]:
    """Above the isolators, and below them."""
    lower = _lower_levels(building, data)
    names = {level.name for level in lower}
    above = Basis(_part(building, building.levels, names, False), _demand(building, data, isolation, sides.above))
    below = Basis(_part(building, lower, names, True), _demand(building, data, isolation, sides.below))
    return above, below


def member_chapters(building: Building, data: E031Data, isolation: Isolation, sides: Sides) -> list[Chapter]:
    above, below = parted(building, data, isolation, sides)
    _show_sways(building, data, isolation, sides.chapter)
    writers: tuple[Callable[[], Chapter | None], ...] = (
        lambda: _titled(walls_chapter(above), "Muros de la superestructura"),
        lambda: _titled(frames_chapter(above), "Vigas y columnas de la superestructura"),
        lambda: floors_chapter(above),
        lambda: _substructure(below, data, isolation),
        lambda: _lower_slabs(below),
        lambda: _foundation(below),
        lambda: earth_walls_chapter(below),
        lambda: anchorages_chapter(above),
    )
    return [chapter for chapter in each(writers, lambda write: write()) if chapter]


def _titled(chapter: Chapter | None, title: str) -> Chapter | None:
    if chapter:
        chapter.title = title
    return chapter


def _lower_levels(building: Building, data: E031Data) -> list[Level]:
    """Members read only their names, slabs and concrete; the rest is the first storey's."""
    first = building.levels[0]
    rows = [replace(first.data, storey=row.storey, h_slab=row.h_slab, fc=row.fc) for row in data.storeys_below]
    rows = [replace(row, dead=None, live=None) for row in rows or [replace(first.data, storey=Text(_BASE))]]
    return [
        replace(first, number=n, data=row, results=StoreyResults(storey=row.storey)) for n, row in enumerate(rows, 1)
    ]


def _part(building: Building, levels: list[Level], lower: set[str], below: bool) -> Building:
    """The building as the members of one side see it."""

    def is_below(row: Any, field: str) -> bool:
        named = (row.get("storeys") or ()) if isinstance(row, Member) else [row.storey]
        if len(sides := {name in lower for name in named}) > 1:
            reject("they lie on both sides of the isolators; give a row to each side", f"{field}.storeys", row.origin)
        return True in sides or field == "columns.pedestals"

    def group(key: str) -> Any:
        whole = getattr(building.project, key)
        kept = {
            name: [r for r in rows if is_below(r, f"{key}.{name}") == below] for name, rows in _lists(whole).items()
        }
        return replace(whole, **kept)

    part = copy(building)
    part.project = replace(building.project, **{key: group(key) for key in _PARTED})
    part.levels, part.level = levels, {level.name: level for level in levels}
    if below:
        part.project = replace(part.project, stairs=[], concrete_walls=ConcreteWalls())
        part.takeoff = {level: [] for level in levels}
    return part


def _lists(group: Row) -> dict[str, list[Any]]:
    return {name: rows for name, rows in vars(group).items() if isinstance(rows, list)}


def roof_sway(building: Building, data: E031Data, isolation: Isolation, axis: str, sheet: Sheet | None = None) -> Var:
    """From the base level, unreduced: the largest sum of drifts among the analyses."""
    s, where = sheet or Sheet(), f"en {axis.upper()}"

    def added(drifts: Sequence[Var]) -> Expr:
        return total([drift * level.data.h for drift, level in zip(drifts, building.levels, strict=True)])

    own = added(building.column("drift_max", axis) or centre_drifts(building, axis))
    sums = {"análisis de los elementos": isolation.response.reduction[axis] * own if data.analysis.reduced else own}
    for row in (row for row in isolation.system.dynamic if row.direction == axis and row.drifts):
        sums[f"análisis {DYNAMIC[row.procedure]}, {BOUNDS[row.bound]}"] = added(row.drifts or ())
    analysis = max(sums, key=lambda name: sums[name].value)
    description = f"Desplazamiento del último nivel {where}"
    return s.step(f"delta_u_{axis}", "δ_u", sums[analysis], SIZE, description, E031.choice(), basis=analysis)


def _show_sways(building: Building, data: E031Data, isolation: Isolation, chapter: Chapter) -> None:
    section, s = chapter.section("Desplazamiento de la superestructura"), Sheet()
    section.say("Se suman las derivas sin reducir, desde el nivel de base, del análisis que da la mayor suma.")
    for axis in AXES:
        roof_sway(building, data, isolation, axis, s)
    section.add(Worked(count(chapter, section, "Superestructura", s, "Desplazamiento")))


def _demand(building: Building, data: E031Data, isolation: Isolation, side: Side) -> Demand:
    response, one = isolation.response, Var("R", 1, NUMBER, typed=True)
    factors = {}
    for axis in AXES:
        largest = side.factors[axis][""]
        factors[axis] = Var("f", largest.value / side.Ra[axis].value, NUMBER) if side.Ra else largest
    return Demand(
        system=building.system,
        R=response.reduction if side.above else dict.fromkeys(AXES, one),
        delta_u={axis: roof_sway(building, data, isolation, axis) for axis in AXES},
        force_factor=factors,
        W=response.W,
        W_storey=[storey.W for storey in isolation.system.building.storeys],
        F={axis: response.runs[axis]["upper"].vars("F") for axis in AXES},
        V_storey={axis: response.storey_shears(axis) for axis in AXES},
        V_design={axis: values.Vs if side.above else values.Vb for axis, values in isolation.design.items()},
        side=side,
    )


def _substructure(basis: Basis, data: E031Data, isolation: Isolation) -> Chapter:
    beams, columns = basis.project.beams, basis.project.columns
    defined = any([*_lists(beams).values(), *_lists(columns).values()])
    chapter = (frames_chapter(basis) if defined else None) or Chapter("", key="", topic="")
    chapter.title, chapter.key, chapter.topic = "Nivel de base y subestructura", "substructure", "Subestructura"
    if not defined:
        chapter.say("El proyecto no define las vigas ni las columnas de esta parte.")
        chapter.lacks("Vigas del nivel de base y subestructura", "el proyecto no define su diseño")
    for number, item in enumerate(chapter.pending):  # the superstructure's chapter has the same topics
        if item.topic in ("Columnas", "Índice de estabilidad"):
            detail = item.detail if item.topic == "Columnas" else "bajo el nivel de base se toman como arriostradas"
            chapter.pending[number] = replace(item, topic=f"{item.topic} de la subestructura", detail=detail)
    typed = [*beams.continuous, *(row for row in beams.by_moments if row.get("Mu_top")), *columns.pedestals]
    names = [str(row.name) for row in typed] + [r.member for r in (*beams.forces, *columns.forces) if r.combination]
    if names:
        detail = f"las de {listing(list(dict.fromkeys(names)), 8)} deben venir escaladas y con el efecto P-delta"
        chapter.not_checked("Fuerzas ya mayoradas bajo la superestructura", detail)
    if not isolation.bearings.all:
        chapter.lacks("Momento P-delta en la subestructura", "sin las cargas de los aisladores, solo va el que se dé")
    section = MemberSection(chapter, PEDESTAL)
    each(data.pedestals, lambda row: _pedestal(basis, isolation, section, row))
    section.close()
    if not data.pedestals and not columns.pedestals:
        chapter.lacks("Pedestales de los aisladores", "el proyecto no los define")
    return chapter


def _pedestal(basis: Basis, isolation: Isolation, section: MemberSection, row: Member) -> None:
    system, field = isolation.system, "isolation.pedestals.devices"
    named: Sequence[Text] = row.get("devices") or ()
    known = {str(name): None for one in system.data.devices for name in (one.type, one.device)}
    for name in named:
        if name not in known:
            reject(f"there is no device or type {str(name)!r}; {suggestion(name, known)}", field, name.origin)
    devices = [one for one in system.data.devices if not named or one.device in named or one.type in named]
    bearings = [one for one in isolation.bearings.all if one.data in devices]
    if len(bearings) < len(devices):
        section.chapter.lacks(f"Pedestal {row.name}", "faltan las cargas de sus dispositivos")
        return
    kinds = list(dict.fromkeys(one.kind for one in bearings))
    for kind in (kind for kind in kinds if not kind.data.height):
        reject(f"missing; pedestal {row.name} needs it", "isolation.types.height", kind.data.origin)
    shear = isolation.bearings.shear
    V = worst(shear[kind] for kind in kinds)
    by_device = [
        {"V": shear[one.kind], "H": row.get("H"), "height": one.kind.data.height, "M_p_delta": one.M_p_delta}
        for one in bearings
    ]
    inputs = max(by_device, key=lambda one: member_moment.run(one).var("Mu").value)
    moment = section.chapter.run(section.section, f"Pedestal {row.name}: momento", member_moment, inputs, row.name)
    supplied = basis.materials(basis.levels) | {"Pu": worst(b.P_max for b in bearings), "Mu": moment.var("Mu"), "Vu": V}
    checked = section.run(row.name, PEDESTAL.inputs(row, supplied))
    lifted = any(one.P_min and one.P_min < 0 for one in bearings)
    checked.complete = not lifted and all(one.credible for one in bearings)
    if lifted:
        section.chapter.not_checked(f"Pedestal {row.name} en tracción", "alguno de sus dispositivos se levanta")
    which = f"Recibe a {listing([str(name) for name in named], 8)}." if named else "Vale para todos los dispositivos."
    checked.before += [Paragraph(f"Este elemento está junto a los aisladores. {which}"), Worked(moment, titled=True)]


def _foundation(basis: Basis) -> Chapter:
    chapter, data = foundation_chapter(basis), basis.project.foundation
    if (data.footings or data.strips) and not basis.project.columns.sections:
        chapter.lacks("Cimientos de los demás apoyos", "sin las columnas de la subestructura, no se sabe si faltan")
    if data.column_rafts:
        chapter.not_checked("Efecto P-delta en la platea", "las cargas sísmicas de sus columnas deben incluirlo")
    return chapter


def _lower_slabs(basis: Basis) -> Chapter | None:
    if not any(_lists(basis.project.slabs).values()):
        return None
    chapter = floors_chapter(basis)
    chapter.title, chapter.key = "Losas del nivel de base y de la subestructura", "lower_slabs"
    chapter.pending = [item for item in chapter.pending if item.topic.startswith("Losas,")]
    return chapter
