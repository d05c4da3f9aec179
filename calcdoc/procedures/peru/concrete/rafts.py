"""The loads that a raft takes from the building."""

from collections.abc import Mapping, Sequence
from typing import Any

from calcdoc.procedures.document import Chapter, Worked
from calcdoc.procedures.levels import AXES
from calcdoc.procedures.members import Member, MemberSection
from calcdoc.sheet import Sheet, Var, renamed, total
from calcdoc.sheet.kinds import FORCE, MOMENT, NUMBER

from .actions import Effects, scaled
from .basis import Basis, count, reject
from .schema import CASES

_TURNS = {"x": "My", "y": "Mx"}  # the moment that moves the resultant along each axis
_FIELD = "foundation.wall_rafts"


def _in_row(value: Var, symbol: str, row: int) -> Var:
    return Var(symbol, value.value, value.kind, index=row, source=value, typed=value.typed)


def building_loads(basis: Basis, chapter: Chapter, s: Sheet, row: Member) -> dict[str, Effects]:
    """The whole building's load cases at the raft's underside."""
    zero = {"P": Var("P", 0, FORCE)} | {f"V{axis}": Var(f"V_{axis}", 0, FORCE) for axis in AXES}
    zero |= {f"M{axis}": Var(f"M_{axis}", 0, MOMENT) for axis in AXES}
    cases = {case: dict(zero) for case in CASES}
    for n, (case, words) in enumerate((("dead", "muerta"), ("live", "viva"))):
        P, tag = row.get(f"P_{case}"), CASES[case]
        if bool(P) == bool(basis.gravity):
            reason = "the storeys give it already" if P else "missing; the storeys give only their seismic weight"
            reject(reason, f"{_FIELD}.P_{case}", row.origin)
        if not P:
            terms = [_in_row(loads[n], tag, number) for number, loads in enumerate(basis.gravity, 1)]
            P = s.step(f"P_{case}", f"P_{tag}", total(terms), FORCE, f"Carga {words} del edificio")
        cases[case]["P"] = renamed(P, "P")
        for axis, turn in _TURNS.items():
            if e := row.get(f"e{axis}"):
                M = s.step(
                    f"{turn}_{case}",
                    f"M_{turn[1]},{tag}",
                    P * renamed(e, e.symbol),
                    MOMENT,
                    f"Momento de la carga {words}",
                )
                cases[case][turn] = renamed(M, zero[turn].symbol)
    if not (row.get("ex") and row.get("ey")):
        chapter.lacks("Excentricidad del peso sobre la platea", "se supone que su resultante cae en el centro")

    heights = [_in_row(level.elevation, "z", level.number) for level in basis.levels]
    for axis, turn in _TURNS.items():
        forces, where = basis.demand.F[axis], f"del sismo en {axis.upper()}"
        if (V_design := basis.demand.V_design.get(axis)) and V_design > total(forces):
            forces = _raised(s, axis, forces, V_design)
        V = s.step(f"V_{axis}", f"V_{axis}", total(forces), FORCE, f"Cortante basal {where}")
        formula = total([F * z for F, z in zip(forces, heights, strict=True)]) + V * renamed(row.get("h"), "h")
        M = s.step(f"M_{axis}", zero[turn].symbol, formula, MOMENT, f"Volteo {where}", basis="en el fondo de la platea")
        cases[f"seismic_{axis}"] |= {f"V{axis}": V, turn: M}
    return cases


def _raised(s: Sheet, axis: str, forces: Sequence[Var], V_design: Var) -> Sequence[Var]:
    """The static forces, brought up to a larger design shear."""
    where, formula = f"en {axis.upper()}", renamed(V_design, "V_dis") / total(forces)
    ratio = s.step(f"ratio_{axis}", f"r_{axis}", formula, NUMBER, f"Cortante de diseño sobre el estático {where}")
    return s.series(f"F_{axis}", "F_dis", [ratio * F for F in forces], FORCE, f"Fuerza de diseño del nivel {where}")


def scale_columns(basis: Basis, section: MemberSection, row: Member, supplied: Mapping[str, Any]) -> None:
    """Check a raft under columns, whose signed seismic loads are scaled first."""
    s, inputs = Sheet(), section.kind.inputs(row, supplied)
    for axis in (axis for axis in AXES if basis.demand.rescales(axis)):
        loads = [one[f"seismic_{axis}"] for one in inputs["columns"] if f"seismic_{axis}" in one]
        for name in ("P", "Mxx", "Myy"):
            if own := [load for load in loads if name in load]:
                first, formulas = own[0][name], [scaled(basis, axis, load[name]) for load in own]
                description = f"Efecto sísmico escalado en {axis.upper()}"
                results = s.series(f"{name}_{axis}", f"{name[0]}_E{name[1:]}", formulas, first.kind, description)
                for load, result in zip(own, results, strict=True):
                    load[name] = result
    checked = section.run(row.name, inputs)
    if s.record("", "", ()).entries:
        record = count(section.chapter, section.section, section.name(row.name), s, "Escala del sismo")
        checked.before.append(Worked(record, titled=True))
