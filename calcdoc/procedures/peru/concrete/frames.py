"""Beams, columns with the stability of their storeys, joints and pedestals."""

from collections.abc import Sequence
from typing import Any

from calcdoc.codes.e060.combinations import SEISMIC
from calcdoc.codes.e060.stability import stability
from calcdoc.procedures.document import Chapter, Section, Worked
from calcdoc.procedures.levels import AXES, named_span
from calcdoc.procedures.members import Member, MemberSection, check_members, each
from calcdoc.sheet import Prose, Record, Sheet, Var, listing, total
from calcdoc.sheet.errors import suggestion
from calcdoc.sheet.kinds import FORCE, SIZE

from ..building import Level
from ..doubts import warn
from ..drifts import centre_drifts
from . import mismatches
from .actions import ForceTable, MemberActions, explain
from .basis import FRAMED, Basis, count, list_gaps, member_name, reject, storey_label
from .beams import check_beams
from .equilibrium import check_equilibrium
from .kinds import COLUMN, JOINT, PEDESTAL
from .schema import StoreyActions

_FIELD = "columns.sections"
_EFFECTS = {"Pu": "P", "Mu2": "M2", "Mu3": "M3", "Vu2": "V2", "Vu3": "V3"}


def frames_chapter(basis: Basis) -> Chapter | None:
    beams, columns, framed = basis.project.beams, basis.project.columns, basis.has(FRAMED)
    if not (beams.raw or columns.raw or framed):
        return None
    title, topic = ("Vigas y columnas", "Pórticos") if columns.raw or framed else ("Vigas", "Vigas")
    chapter = Chapter(title, key="frames", topic=topic)
    designed = [*beams.by_moments, *beams.continuous]
    if nouns := [noun for noun, rows in (("vigas", designed), ("columnas", columns.sections)) if rows]:
        text = "Las {nouns} se diseñan por resistencia según la E.060; las que toman sismo, también con su capítulo 21."
        chapter.say(text, nouns=" y las ".join(nouns))
    else:
        chapter.say("El proyecto no define el refuerzo de las vigas ni el de las columnas.")
    explain(basis, chapter, [*beams.forces, *columns.forces])
    check_beams(basis, chapter, ForceTable(basis, beams.forces, "beams.forces"))
    checked = _check_columns(basis, chapter)
    check_members(chapter, JOINT, columns.joints, lambda row: _joint(basis, row))
    check_members(chapter, PEDESTAL, columns.pedestals, lambda _: basis.materials(basis.levels[:1]))
    _list_typed_scale(basis, chapter, [*columns.joints, *columns.pedestals])
    check_equilibrium(basis, chapter)
    doubts = [*mismatches.of_beams(basis), *mismatches.of_columns(basis), *mismatches.of_joints(basis, checked)]
    warn(chapter, "Coherencia de los elementos", doubts)
    if not framed:
        return chapter
    for topic, rows, field in (("Vigas", designed, "beams"), ("Nudos", columns.joints, "columns.joints")):
        covered = {level for row in rows for level in basis.levels_of(row, field)}
        if bare := set(basis.levels) - covered:
            chapter.lacks(f"{topic}, {named_span(bare)}", "el proyecto no define su diseño")
    directions = {row.get("direction") for row in columns.joints}
    for axis in AXES if directions and None not in directions else ():
        if axis not in directions and basis.demand.system[axis] in FRAMED:
            chapter.lacks(f"Nudos en la dirección {axis.upper()}", "el proyecto no define su diseño")
    jointed = {row.get("column") for row in columns.joints}
    others = dict.fromkeys(name for name in map(member_name, columns.sections) if name not in jointed)
    if others and jointed and None not in jointed:
        chapter.lacks("Nudos de las demás columnas", f"no se definen los de {listing(list(others), 12)}")
    if not columns.sections:
        chapter.lacks("Columnas", "el proyecto no define su diseño")
    detail = "uno que toma el 30 % del cortante de un entrepiso se diseña para el 125 %; debe venir aplicado"
    chapter.not_checked("Redundancia de los pórticos", detail)
    if basis.has(["concrete_dual"]):
        chapter.not_checked("Cortante mínimo de los pórticos del sistema dual", "sus fuerzas se toman como se dan")
    return chapter


def _list_typed_scale(basis: Basis, chapter: Chapter, rows: Sequence[Member]) -> None:
    factors = {axis: factor for axis, factor in basis.demand.force_factor.items() if factor > 1}
    if rows and factors and not basis.demand.side:
        due = listing([f"{{{axis}}} en {axis.upper()}" for axis in factors])
        names = listing([str(row.name) for row in rows], 12)
        detail = Prose(f"el sismo de {{names}} debe venir multiplicado por {due}", names=names, **factors)
        chapter.not_checked("Escala de las fuerzas de nudos y pedestales", detail)


def _check_columns(basis: Basis, chapter: Chapter) -> dict[tuple[str, Level], tuple[Member, Record]]:
    data = basis.project.columns
    forces, stretches = ForceTable(basis, data.forces, "columns.forces"), basis.stretches(data.sections, _FIELD)
    indices = _stability(basis, chapter) if data.sections or basis.has(FRAMED) else {}
    section = MemberSection(chapter, COLUMN)
    loaded = [(row, level, own) for row, level in stretches if (own := forces.of(member_name(row), level))]
    each(loaded, lambda one: _column(basis, section, indices, *one))
    section.close()
    described = {(member_name(row), level) for row, level in stretches}
    reached = [(member_name(row), up) for row in data.sections for up in basis.reached(row, _FIELD)]
    list_gaps(chapter, "Columnas", "no se define el refuerzo", (one for one in reached if one not in described))
    bare = ((member_name(row), level) for row, level in stretches if not forces.of(member_name(row), level))
    list_gaps(chapter, "Columnas", "no se dan las fuerzas", bare)
    forces.list_gaps(chapter, "Columnas")
    pairs = zip(loaded, section.checked, strict=True)
    return {(member_name(row), level): (row, one.record) for (row, level, _), one in pairs}


def _column(
    basis: Basis,
    section: MemberSection,
    indices: dict[str, list[Var]],
    row: Member,
    level: Level,
    given: Sequence[StoreyActions],
) -> None:
    actions = MemberActions(basis, "columns.forces")
    found = actions.combinations(given, "P", ("V2", "V3", "M2", "M3"))
    supplied = basis.materials([level]) | {"combinations": [one.row(**_EFFECTS) for one in found]}
    for axis, Q in indices.items():  # side h lies along `direction`, and M3 bends the column that way
        supplied["Q3" if axis == row.get("direction") else "Q2"] = Q[level.number - 1]
    checked = section.run(storey_label(row, level), COLUMN.inputs(row, supplied), member_name(row))
    checked.level = level
    actions.attach(section, checked)


def _stability(basis: Basis, chapter: Chapter) -> dict[str, list[Var]]:
    """Q of each storey, in the directions where the building gives what it takes."""
    building, topic = basis.building, "Índice de estabilidad"
    if not basis.gravity:
        chapter.lacks(topic, "requiere la carga muerta y la viva de cada nivel")
        warn(chapter, "Esbeltez de las columnas", mismatches.of_bracing(basis))
        return {}
    section, s = Section("Estabilidad de los entrepisos"), Sheet()
    section.say(
        "El índice de estabilidad decide si las columnas de un entrepiso se tratan como arriostradas. Se calcula con "
        "$1.25$ ($CM$ + $CV$) de los niveles que soporta, y con el desplazamiento y el cortante de una misma corrida."
    )
    dead, live = zip(*basis.gravity, strict=True)
    above = [SEISMIC[0].of(total(dead[n:]), total(live[n:])) for n in range(len(dead))]
    Pu = s.series("Pu", "P_u", above, FORCE, "Carga vertical mayorada, acumulada", SEISMIC[0].clause)
    indices = {}
    for axis in AXES:
        # Displacements are unscaled, so the shears must be too.
        shears = building.column("V_modal" if basis.project.analysis.method == "modal" else "V_scaled", axis)
        if (
            not shears
            or not centre_drifts(building, axis)
            or {building.earthquake(run, axis) for run in ("shear", "drift")} != {"severe"}
        ):
            chapter.lacks(f"{topic} en {axis.upper()}", "requiere cortantes sin escalar y derivas del sismo severo")
            continue
        formulas = [
            drift * level.data.h for drift, level in zip(centre_drifts(building, axis), basis.levels, strict=True)
        ]
        sways = s.series(f"delta_{axis}", "Δ", formulas, SIZE, "Desplazamiento relativo del entrepiso")
        storeys = [
            {"name": level.name, "h": level.data.h, "Pu": P, "delta": delta, "V": V}
            for level, P, delta, V in zip(basis.levels, Pu, sways, shears, strict=True)
        ]
        part, inputs = section.section(f"Dirección {axis.upper()}"), {"storeys": storeys, "R": basis.demand.R[axis]}
        indices[axis] = chapter.work(part, f"Estabilidad en {axis.upper()}", stability, inputs, axis.upper()).vars("Q")
    if indices:
        record = count(chapter, section, "Estabilidad", s, "Cargas y desplazamientos")
        section.section(record.title, "full").add(Worked(record))
        chapter.add(section)
    return indices


def column_row(basis: Basis, name: Any, level: Level, field: str) -> Member:
    """The section of a column in one storey."""
    rows = {member_name(row): row for row, at in basis.stretches(basis.project.columns.sections, _FIELD) if at is level}
    if name not in rows:
        reject(f"storey {level.name} has no column {str(name)!r}; {suggestion(name, rows)}", field, name.origin)
    return rows[name]


def column_sides(column: Member, axis: str) -> tuple[Var, Var]:
    """Its side along `axis`, and the other."""
    b, h = column.get("b"), column.get("h")
    return (h, b) if column.get("direction") == axis else (b, h)


def _joint(basis: Basis, row: Member) -> dict[str, Any]:
    levels = basis.levels_of(row, "columns.joints")
    supplied = basis.materials(levels)
    if name := row.get("column"):
        if not row.get("direction"):
            reject("missing; it says which side of the column is h", "columns.joints.direction", row.origin)
        below = {column_row(basis, name, level, "columns.joints.column") for level in levels}
        if len(below) > 1:
            reject(f"column {name} changes section in these storeys", "columns.joints.storeys", row.origin)
        column = below.pop()
        supplied["h"], supplied["b"] = column_sides(column, row.get("direction"))
        supplied["fc"] = column.get("fc") or supplied["fc"]
    return supplied
