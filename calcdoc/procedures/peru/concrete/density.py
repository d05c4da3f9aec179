"""The density of walls that E.030-2026 asks of a limited-ductility building."""

from collections import defaultdict
from typing import Any

from calcdoc.codes.e030.emdl_density import emdl_density
from calcdoc.codes.e030.limits import EMDL_DENSITY
from calcdoc.procedures.document import Chapter, Worked
from calcdoc.procedures.levels import named_span
from calcdoc.procedures.members import Member
from calcdoc.sheet import Var
from calcdoc.sheet.kinds import LENGTH

from ..building import Level
from .basis import Basis, member_name

Leg = tuple[Var, Var]  # its length and its thickness


def _legs(key: str, row: Member) -> list[Leg]:
    if key == "rectangular":
        return [(row.get("L"), row.get("t"))] if row.get("L") and row.get("t") else []
    if key == "by_diagram":
        return [(L, row.get("t")) for L in row.get("legs")]
    return [
        (Var("L", (abs(leg.x2 - leg.x1) + abs(leg.y2 - leg.y1)).value, LENGTH, source=leg.origin), leg.t)
        for leg in row.get("legs")
    ]


def check_density(basis: Basis, chapter: Chapter) -> None:
    """Once for each set of storeys with the same walls. A wall that two lists describe counts once."""
    standing: dict[Level, dict[str, list[tuple[str, Member]]]] = {level: {} for level in basis.levels}
    for key in ("rectangular", "by_diagram", "flanged"):
        for row, level in basis.stretches(
            getattr(basis.project.concrete_walls, key), f"concrete_walls.{key}", "direction"
        ):
            own = standing[level].setdefault(member_name(row), [])
            if not own or own[0][0] == key:
                own.append((key, row))
    alike: dict[tuple[tuple[str, Member], ...], list[Level]] = defaultdict(list)
    for level, walls in standing.items():
        alike[tuple(pair for pairs in walls.values() for pair in pairs)].append(level)
    if bare := alike.pop((), None):
        chapter.lacks(f"{EMDL_DENSITY}, {named_span(bare)}", "no se describen sus muros")
    if not alike:
        return
    section = chapter.section("Densidad de muros")
    section.say("Se suman los tramos de los muros descritos en cada nivel, y los de los muros que estos representan.")
    if basis.project.concrete_walls.flanged:
        section.say("En los muros con alas, cada tramo se mide entre los extremos de su eje.")
    for rows, levels in alike.items():
        legs: list[dict[str, Any]] = [
            {"name": name, "L": L, "t": t}
            for key, row in rows
            for name in (member_name(row), *(row.get("like") or ()))
            for L, t in _legs(key, row)
        ]
        inputs = {"edition": basis.edition, "floor_area": basis.project.building.floor_area, "walls": legs}
        where = named_span(levels)
        record = chapter.run(section, f"Densidad de muros, {where}", emdl_density, inputs)
        section.section(where[0].upper() + where[1:]).add(Worked(record))
