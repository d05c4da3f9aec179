"""Slabs and stairs."""

from collections.abc import Iterator
from functools import reduce
from operator import add
from typing import Any

from calcdoc.codes.e020.live_load import live_load
from calcdoc.codes.e020.tables import MATERIALS, STAIRS_OF, USES
from calcdoc.procedures.document import Chapter, Worked
from calcdoc.procedures.levels import named_span
from calcdoc.procedures.members import Checked, Member, MemberKind, MemberSection, each
from calcdoc.sheet import Prose, Sheet, Var, listing, renamed
from calcdoc.sheet.errors import suggestion
from calcdoc.sheet.kinds import AREA_LOAD

from ..doubts import warn
from ..schema import ROOF_LIVE
from . import kinds
from .basis import FRAMED, Basis, count, least, reject

_SLABS = {
    "joist": kinds.CONTINUOUS_JOIST,
    "joist_by_moments": kinds.JOIST,
    "solid": kinds.CONTINUOUS_SLAB,
    "solid_by_moments": kinds.SOLID_SLAB,
    "two_way": kinds.TWO_WAY_SLAB,
}


def floors_chapter(basis: Basis) -> Chapter:
    project, chapter = basis.project, Chapter("Losas y escaleras", key="slabs", topic="Losas")
    groups = [(kind, getattr(project.slabs, key), f"slabs.{key}") for key, kind in _SLABS.items()]
    covered = {level for _, rows, field in groups for row in rows for level in basis.levels_of(row, field)}
    chapter.say(
        "Las losas y las escaleras se diseñan para las cargas de gravedad, con $1.4$ $CM$ + $1.7$ $CV$. Una losa que "
        "se repite en varios niveles se verifica con el menor espesor y el concreto más débil de ellos."
        if covered or project.stairs
        else "El proyecto no define el refuerzo de las losas ni el de las escaleras."
    )
    each([*groups, (kinds.STAIR, project.stairs, "stairs")], lambda group: _check_kind(basis, chapter, *group))
    if bare := set(basis.levels) - covered:
        chapter.lacks(f"Losas, {named_span(bare)}", "el proyecto no define su refuerzo")
    if len(basis.levels) > 1 and not project.stairs:
        chapter.lacks("Escaleras", "el proyecto no las define")
    if not project.beams.raw and not basis.has(FRAMED):
        chapter.lacks("Vigas y dinteles", "si los hay, el proyecto no los define")
    chapter.not_checked("Losas como diafragma", "no se verifican las fuerzas en su plano")
    if not project.anchorages:
        chapter.lacks("Longitudes de anclaje y de empalme", "el proyecto no lista sus barras")
    return chapter


def _check_kind(basis: Basis, chapter: Chapter, kind: MemberKind, rows: list[Member], field: str) -> None:
    section = MemberSection(chapter, kind)

    def check(row: Member) -> None:
        levels, s = basis.levels_of(row, field), Sheet()
        supplied = basis.materials(levels) | {"h": least(level.data.h_slab for level in levels)}
        supplied |= _named_loads(basis, s, row, "finish" if kind is kinds.STAIR else "dead", field)
        label = f"{row.name}, {named_span(levels)}" if row.get("storeys") else row.name
        checked = section.run(label, kind.inputs(row, supplied), row.name)
        if s.record("", "", ()).entries:
            record = count(chapter, section.section, section.name(label), s, "Cargas")
            checked.before.append(Worked(record, titled=True))
        if kind is kinds.STAIR:
            _check_stair_load(basis, section, checked)
        elif row.get("loads"):
            warn(chapter, f"Peso propio de la losa {row.name}", _lacks_own_weight(basis, row, checked))

    each(rows, check)
    section.close()


def _check_stair_load(basis: Basis, section: MemberSection, checked: Checked) -> None:
    """E.020 loads a stair more than the rooms that it serves. The check is printed only where it fails."""
    uses = [STAIRS_OF.get(row.use or "") for row in basis.project.loads.live]
    if not (known := [use for use in uses if use]):
        return
    inputs = {"use": min(known, key=lambda use: USES[use][1]), "live": checked.inputs["live"]}
    if live_load.run(inputs).verdict == "fail":
        name = f"{section.name(checked.label)}: carga viva"
        record = section.chapter.run(section.section, name, live_load, inputs, checked.label)
        checked.companions.append(record)
        checked.before.append(Worked(record, titled=True))


def _lacks_own_weight(basis: Basis, row: Member, checked: Checked) -> Iterator[Prose]:
    """Finishes and partitions may add up to the weight of its concrete, so one load alone must reach it."""
    depth = checked.inputs["h"].value
    if row.get("hf"):
        depth -= (depth - row.get("hf").value) * (1 - row.get("bw").value / row.get("bf").value)
    weight = Var("w", depth * MATERIALS["reinforced_concrete"][2] * AREA_LOAD.mks.factor, AREA_LOAD)
    named = [one.load for one in basis.project.loads.dead if one.name in (row.get("loads") or ())]
    if named and max(load.value for load in named) < 0.95 * weight.value:
        text = "La carga muerta de {slab} no parece incluir su peso propio: solo su concreto pesa {weight}."
        yield Prose(text, slab=row.name, weight=weight)


def _named_loads(basis: Basis, s: Sheet, row: Member, dead_input: str, field: str) -> dict[str, Any]:
    """The sums of the building's area loads that the row names."""
    loads, names = basis.project.loads, row.get("loads") or ()
    dead = {one.name: one.load for one in loads.dead}
    live = {one.name: one.load for one in loads.live} | {ROOF_LIVE: loads.roof_live}
    for name in names:
        if name not in dead | live:
            reject(f"there is no load {str(name)!r}; {suggestion(name, dead | live)}", f"{field}.loads", name.origin)
    sums: dict[str, Any] = {}
    for key, known, tag, words in ((dead_input, dead, "CM", "Carga muerta"), ("live", live, "CV", "Carga viva")):
        own = [name for name in dict.fromkeys(names) if name in known]
        if own and row.get(key):
            reject("`loads` gives it already", f"{field}.{key}", row.origin)
        if len(own) > 1:
            terms = [renamed(known[name], f"q_{number}") for number, name in enumerate(own, 1)]
            sums[key] = s.step(key, f"q_{tag}", reduce(add, terms), AREA_LOAD, words, basis=listing(own).lower())
        elif own:
            sums[key] = known[own[0]]
    return sums
