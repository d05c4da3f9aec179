"""What a member's row states, against what the rest of the project says of it."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from calcdoc.codes.e060.stability import BRACED
from calcdoc.procedures.levels import AXES, named_span
from calcdoc.procedures.members import Member
from calcdoc.sheet import Const, Prose, Record, listing
from calcdoc.sheet.kinds import KGF_CM2

from ..building import Level
from ..drifts import centre_drifts
from .basis import FRAMED, Basis, member_name
from .schema import Actions, BeamActions, StoreyActions

_QUAKES = ("seismic_x", "seismic_y")
_COVER = 0.015  # m; less than any that E.060 allows


def _told(texts: Mapping[str, str], found: Mapping[str, Sequence[str]]) -> Iterator[Prose]:
    for key, text in texts.items():
        if names := list(dict.fromkeys(map(str, found.get(key, ())))):
            yield Prose(text, names=listing(names, 12))


_OF_BEAMS = {
    "light": "Los cortantes de gravedad de {names} superan a los que dan sus cargas por metro, con las que se calcula "
    "el cortante por capacidad.",
    "heavy": "Los cortantes por carga muerta de {names} son muy pequeños para su carga por metro y su luz.",
    "long": "Los momentos y los cortantes de {names} corresponden a una luz mucho menor que la dada.",
    "still": "Los momentos sísmicos de las vigas son muy pequeños para equilibrar a los de las columnas: {names}.",
    "deep": "El peralte efectivo de {names} no deja sitio para el recubrimiento, el estribo y la barra.",
}


def of_beams(basis: Basis) -> Iterator[Prose]:
    data, found = basis.project.beams, defaultdict(list)
    table: dict[tuple[str | None, ...], BeamActions]
    table = {(one.member, one.storey, one.station, one.case): one for one in data.forces if not one.position}
    for row, level in basis.stretches(data.by_moments, "beams.by_moments"):
        name, Ln = member_name(row), row.get("Ln").value
        if row.get("h").value - row.get("d").value < _COVER + row.get("db_stirrup").value + row.get("db").value / 2:
            found["deep"].append(name)
        keys = [(name, level.name, end, case) for case in ("dead", "live") for end in ("left", "right")]
        if not all(key in table for key in keys):
            continue
        left, right, live_left, live_right = (table[key] for key in keys)
        points = 2 * row.get("V_point").value if row.get("V_point") else 0
        load = left.V.value - right.V.value + live_left.V.value - live_right.V.value
        if abs(load) > 1.2 * ((row.get("dead").value + row.get("live").value) * Ln + points):
            found["light"].append(name)
        # One row may stand for lighter beams too, so only another order of size is doubted.
        if abs(left.V.value) + abs(right.V.value) < 0.15 * row.get("dead").value * Ln:
            found["heavy"].append(name)
        if middle := table.get((name, level.name, "span", "dead")):
            sag = abs(middle.M.value - (left.M.value + right.M.value) / 2)  # wL²/8, or more under a central load
            if 1.6 * 8 * sag < Ln * abs(left.V.value - right.V.value):
                found["long"].append(name)
    shaken = [one for one in data.forces if one.case in _QUAKES]
    if shaken and basis.has(FRAMED) and max(abs(one.M.value) for one in shaken) <= _column_moment(basis, shaken) / 4:
        found["still"] = [one.member for one in shaken]
    return _told(_OF_BEAMS, found)


def _column_moment(basis: Basis, beams: Sequence[BeamActions]) -> float:
    """About the largest that the earthquake puts on a joint of those beams' storeys: a column's shear by half of h."""
    storeys = {one.storey for one in beams}
    rows = (one for one in basis.project.columns.forces if one.case in _QUAKES and one.storey in storeys)
    level = basis.building.level
    return max((abs(V.value) * level[one.storey].data.h.value / 2 for one in rows for V in (one.V2, one.V3)), default=0)


def of_columns(basis: Basis) -> Iterator[Prose]:
    stretches = basis.stretches(basis.project.columns.sections, "columns.sections")
    tall = [member_name(row) for row, level in stretches if row.get("Ln") > level.data.h]
    text = "La altura libre de {names} supera a la de su entrepiso, lo que reduce su cortante por capacidad."
    return _told({"tall": text}, {"tall": tall})


def of_bracing(basis: Basis) -> Iterator[Prose]:
    """Without the storeys' loads their columns are taken as braced; the seismic weight, which is less, may deny it."""
    building, swaying = basis.building, []
    for axis in AXES if basis.project.columns.sections and not basis.demand.side else ():
        shears = building.column("V_modal" if basis.project.analysis.method == "modal" else "V_scaled", axis)
        if basis.demand.system[axis] == "masonry":
            continue
        for level, V, drift in zip(basis.levels, shears, centre_drifts(building, axis), strict=False):
            Pu = 1.25 * sum(W.value for W in basis.demand.W_storey[level.number - 1 :])
            if Pu * 0.75 * basis.demand.R[axis].value * drift.value > BRACED * V.value:
                swaying.append(level)
    if swaying:
        yield Prose(
            "Las columnas se verifican como arriostradas, pero con solo el peso sísmico el índice de estabilidad ya "
            f"pasa de ${BRACED}$ ({{where}}). Hacen falta la carga muerta y la viva de cada nivel.",
            where=named_span(swaying),
        )


_OF_JOINTS = {
    "columns": "En {names}, los momentos nominales dados para las columnas superan al mayor que alcanza su sección en "
    "alguno de sus niveles.",
    "steel": "En {names}, el acero superior dado es menor que el de todas las vigas de su dirección y su nivel.",
    "beams": "En {names}, los momentos nominales dados para las vigas son muy pequeños para su acero.",
    "shear": "En {names}, el cortante de la columna, que alivia al nudo, supera al que pueden causar las vigas.",
}


def of_joints(basis: Basis, columns: Mapping[tuple[str, Level], tuple[Member, Record]]) -> Iterator[Prose]:
    """`columns` holds those checked. A joint types its strengths, which go stale when its members change."""
    beams, found = basis.stretches(basis.project.beams.by_moments, "beams.by_moments"), defaultdict(list)
    for row in basis.project.columns.joints:
        axis, Mn_beams = row.get("direction"), sum(M.value for M in row.get("Mn_beams"))
        Mn_columns, fy = row.get("Mn_columns"), row.get("fy") or basis.project.materials.fy_bars
        for level in basis.levels_of(row, "columns.joints"):
            if checked := columns.get((row.get("column"), level)):
                Mn = checked[1].var("Mn3_max" if checked[0].get("direction") == axis else "Mn2_max")
                if min(M.value for M in Mn_columns) > 1.05 * Mn.value:
                    found["columns"].append(row.name)
            near = [one for one, at in beams if at is level and (not axis or one.get("direction") in (axis, None))]
            if near and not basis.project.beams.continuous:
                if row.get("As1").value < 0.95 * min(As.value for one in near for As in one.get("As_top")):
                    found["steel"].append(row.name)
                lever = 0.75 * min(one.get("d").value for one in near)
                if Mn_beams < (row.get("As1").value + row.get("As2").value) * fy.value * lever:
                    found["beams"].append(row.name)
            between_inflections = level.clear_height.value * len(Mn_columns) / 2
            if row.get("V_col").value > 1.3 * 1.25 * Mn_beams / between_inflections:
                found["shear"].append(row.name)
    return _told(_OF_JOINTS, found)


_OF_FOOTINGS = {
    "P": "Cimientos con menos carga de gravedad que el elemento que soportan: {names}.",
    "M": "Cimientos con menos momento sísmico que el elemento que soportan: {names}.",
}


def of_footings(basis: Basis) -> Iterator[Prose]:
    project, found = basis.project, defaultdict(list)
    loads = {(one.member, one.case): one for one in project.foundation.loads}
    for rows, key, table in (
        (project.foundation.footings, "column", project.columns.forces),
        (project.foundation.strips, "wall", project.concrete_walls.forces),
    ):
        above: dict[tuple[str, str | None], list[StoreyActions]] = defaultdict(list)
        for one in table:
            if one.storey == basis.levels[0].name:
                above[one.member, one.case].append(one)
        for row in rows:
            for case, effect, least in (
                ("dead", "P", 0.85),
                ("live", "P", 0.5),
                *((one, "M", 0.85) for one in _QUAKES),
            ):
                load, sections = loads.get((row.name, case)), above[row.get(key), case]
                if load and sections and _size(load, effect) < least * min(_size(one, effect) for one in sections):
                    found[effect].append(row.name)
    return _told(_OF_FOOTINGS, found)


def of_soil(basis: Basis) -> Iterator[Prose]:
    site = basis.project.site
    if site.q_adm and site.q_adm > Const(10, KGF_CM2) and site.soil != "S0":
        text = "La presión admisible, {q}, es propia de una roca, y el perfil de suelo es {soil}."
        yield Prose(text, q=site.q_adm, soil=str(site.soil))


def _size(row: Actions, effect: str) -> float:
    names = ("P",) if effect == "P" else ("M", "M_out", "Mx", "My", "M2", "M3")
    return math.hypot(*(value.value for name in names if (value := getattr(row, name, None))))
