"""Beams: spans under the analysis's forces, and continuous beams under their own loads."""

import re
from collections.abc import Sequence
from typing import Any

from calcdoc.procedures.document import Chapter, Worked
from calcdoc.procedures.levels import AXES
from calcdoc.procedures.members import Member, MemberSection, each
from calcdoc.procedures.tables import source_rows
from calcdoc.sheet import Column, Const, Expr, Prose, Sheet, Table, Var, maximum
from calcdoc.sheet.kinds import FORCE, MOMENT

from ..building import Level
from .actions import Combined, ForceTable, MemberActions, adds_transverse, scaled
from .basis import FRAMED, Basis, count, list_gaps, member_name, reject, storey_label
from .equilibrium import stated_wall_share
from .kinds import BEAM, CONTINUOUS_BEAM
from .schema import STATIONS, StoreyActions

_ENVELOPE = ("Mu_top", "Mu_bottom", "Vu")
_FIELD = "beams.by_moments"
_TYPE_ONE = 0.6  # the least share of the walls in a dual system of type I (E.060 21.1)
_ROWS_CITED = re.compile(r", filas? [\d/]+( \(\d+\))?$")  # in the name of an exported combination


def check_beams(basis: Basis, chapter: Chapter, forces: ForceTable) -> None:
    data = basis.project.beams
    section, bare = MemberSection(chapter, BEAM), []

    def check(row: Member) -> None:
        levels = basis.levels_of(row, _FIELD)
        given = [(level, forces.of(member_name(row), level)) for level in levels]
        supplied = {"system": _system(basis, row, _FIELD)}
        if any(row.get(name) for name in (*_ENVELOPE, "Mu_span")):
            if any(rows for _, rows in given):
                reject("beams.forces gives its forces already", f"{_FIELD}.Mu_top", row.origin)
            section.run(row.name, BEAM.inputs(row, supplied | basis.materials(levels)))
            return
        for level, rows in given:
            if rows:
                _from_table(basis, section, row, level, rows, supplied)
            else:
                bare.append((member_name(row), level))

    basis.stretches(data.by_moments, _FIELD)
    each(data.by_moments, check)
    section.close()
    list_gaps(chapter, "Vigas", "no se dan las fuerzas", bare)
    forces.list_gaps(chapter, "Vigas")
    if any(row.get("Mu_top") for row in data.by_moments) and any(map(basis.demand.rescales, AXES)):
        chapter.not_checked("Vigas: escala de las envolventes dadas", "deben venir con el sismo ya escalado")

    continuous = MemberSection(chapter, CONTINUOUS_BEAM)
    each(data.continuous, lambda row: _continuous(basis, continuous, row))
    continuous.close()


def _system(basis: Basis, row: Member, field: str) -> str:
    """The rules of frames, unless its direction is of walls. Only a dual system, of type I, may opt out of them."""
    systems = [basis.demand.system[axis] for axis in AXES if row.get("direction") in (axis, None)]
    if "concrete_frame" in systems and row.raw.get("system") and row.get("system") != "frames":
        reject("the building's system in this direction is of frames", f"{field}.system", row.origin)
    for axis in AXES if row.raw.get("system") and row.get("system") == "walls" else ():
        dual = row.get("direction") in (axis, None) and basis.demand.system[axis] == "concrete_dual"
        if dual and (share := stated_wall_share(basis, axis)) is not None and share < _TYPE_ONE:
            message = f"the walls take {share:.1%} of the base shear in {axis}; under 60%, a dual system is of type II"
            reject(f"{message}, and its beams follow the rules of frames", f"{field}.system", row.origin)
    return "frames" if any(system in FRAMED for system in systems) else "walls"


def _from_table(
    basis: Basis,
    section: MemberSection,
    row: Member,
    level: Level,
    rows: Sequence[StoreyActions],
    system: dict[str, str],
) -> None:
    actions = MemberActions(basis, "beams.forces", stations=STATIONS)
    found, s = actions.combinations(rows, "M", ("V",)), actions.sheet
    at = {key: [one for one in found if one.station.startswith(label)] for key, label in STATIONS.items()}
    if missing := [end for end in ("left", "right") if not at[end]]:
        message = f"{row.name} has no forces at its {missing[0]} end in storey {level.name}"
        reject(message, "beams.forces.station", rows[0].origin)

    envelope: list[tuple[str, Var, Combined, Var]] = []

    def peak(name: str, symbol: str, station: str, sense: int) -> Var:
        governing = max(at[station], key=lambda one: sense * one.effects["M"].value)
        M = governing.effects["M"]
        formula: Expr = maximum(M if sense > 0 else -M, Const(0))
        where = "; ".join(filter(None, (STATIONS[station], source_rows([M]))))
        Mu = s.step(name, symbol, formula, MOMENT, "Envolvente de momentos", basis=where)
        if Mu.value:
            envelope.append(
                (f"Momento {'positivo' if sense > 0 else 'negativo'}, {STATIONS[station]}", Mu, governing, M)
            )
        return Mu

    sheared = max(found, key=lambda one: abs(one.effects["V"].value))
    V = sheared.effects["V"]
    supplied: dict[str, Any] = {
        "Mu_top": [peak(f"Mu_top_{end}", "M_u,sup", end, -1) for end in ("left", "right")],
        "Mu_bottom": [peak(f"Mu_bottom_{end}", "M_u,inf", end, 1) for end in ("left", "right")],
        "Mu_span": peak("Mu_span", "M_u,t", "span", 1) if at["span"] else None,
        "Vu": s.step("Vu", "V_u", abs(V), FORCE, "Envolvente de cortantes", basis=source_rows([V])),
    }
    envelope.append(("Cortante", supplied["Vu"], sheared, V))
    inputs = BEAM.inputs(row, supplied | system | basis.materials([level]))
    checked = section.run(storey_label(row, level), inputs, member_name(row))
    checked.level = level
    # Near its ends a span hogs too; that is covered as long as it hogs less than they do.
    covered = min(0, *(one.effects["M"].value for end in ("left", "right") for one in at[end]))
    if any(one.effects["M"].value < (0 if one.station == STATIONS["span"] else covered) for one in found):
        checked.complete = False
        section.chapter.not_checked(f"Momento negativo en el tramo de la viga {checked.label}")
    checked.before.append(_envelope_table(envelope))
    actions.attach(section, checked)


def _envelope_table(rows: Sequence[tuple[str, Var, Combined, Var]]) -> Table:
    """Each row has an effect's name, its size, the combination that gives it and its value there."""
    columns = [
        Column("Efecto", [name for name, *_ in rows]),
        Column("Valor", [Prose("{size}", size=size) for _, size, *_ in rows]),
        Column("Combinación", [_ROWS_CITED.sub("", one.name) for *_, one, _ in rows]),
    ]
    if any(sources := [source_rows([given]) for *_, given in rows]):
        columns.append(Column("Origen", [source or None for source in sources]))
    return Table("Envolvente de las fuerzas mayoradas", tuple(columns))


def _continuous(basis: Basis, section: MemberSection, row: Member) -> None:
    field, s = "beams.continuous", Sheet()
    shaken = any(one.ME_left or one.ME_right for one in row.get("spans"))
    supplied = basis.materials(basis.levels_of(row, field))
    inputs = CONTINUOUS_BEAM.inputs(row, supplied | {"system": _system(basis, row, field) if shaken else None})
    axis = row.get("direction")
    if shaken and not axis:
        reject("missing; it chooses the factor on the seismic moments", f"{field}.direction", row.origin)
    rescaled = shaken and basis.demand.rescales(axis)
    for number, one in enumerate(inputs["spans"] if rescaled else (), 1):
        for key in (key for key in ("ME_left", "ME_right") if key in one):
            formula, description = scaled(basis, axis, one[key]), "Momento sísmico escalado"
            one[key] = s.step(f"{key}_{number}", "M_E", formula, MOMENT, description, basis=f"tramo {number}")
    checked = section.run(row.name, inputs)
    if rescaled:
        record = count(section.chapter, section.section, section.name(row.name), s, "Escala del sismo")
        checked.before.append(Worked(record, titled=True))
    if shaken and adds_transverse(basis):
        section.chapter.not_checked("Sismo transversal en las vigas continuas", "sus momentos deben incluir el 30 %")
