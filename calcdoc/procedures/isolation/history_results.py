"""Time histories from two sources brought to one set of results, and the floors' accelerations."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from calcdoc.codes.common.isolation_rules import BOUNDS
from calcdoc.procedures.document import Chapter, Run, Worked
from calcdoc.sheet import Column, Prose, Sheet, Table, Var, column
from calcdoc.sheet.kinds import FORCE, ORDINATE

from .response import Response
from .schema import DynamicResult
from .system import System, largest, worst

ACCELERATION = "Aceleración de piso"
_SINGLE, _BY_LEVEL = ("DTM", "Vb", "Vst"), ("drifts", "shears", "accelerations")
_COMPARED = {
    "Desplazamientos y cortantes": {"DTM": "$D_TM$", "Vb": "$V_b$", "Vst": "$V_st$"},
    "Mayor deriva y mayor aceleración de piso, en g,": {"drifts": "$δ$", "accelerations": "$a$"},
}


def with_own(given: Sequence[DynamicResult], own: Sequence[DynamicResult], response: Response) -> list[DynamicResult]:
    """The project's results, with each value of a time history replaced by the worse of the two."""
    theirs = {
        (row.direction, row.bound): _unreduced(row, response.reduction)
        for row in given
        if row.procedure == "time_history"
    }
    pairs = [(row, theirs.get((row.direction, row.bound))) for row in own]
    if theirs:
        _compare(response.chapter, [(row, other) for row, other in pairs if other])
    others = [row for row in given if row.procedure != "time_history"]
    return others + [_worse(row, other) if other else row for row, other in pairs]


def _unreduced(row: DynamicResult, reduction: Mapping[str, Var]) -> DynamicResult:
    if not row.Vs:
        return row
    Vst = Var("V_st,din", row.Vs.value * reduction[row.direction].value, FORCE, assumed=row.Vs.assumed)
    return replace(row, Vs=None, Vst=Vst)


def _worse(own: DynamicResult, given: DynamicResult) -> DynamicResult:
    values = {name: largest([getattr(own, name), getattr(given, name)]) for name in _SINGLE}
    lists = {
        name: [worst(pair) for pair in zip(getattr(own, name), getattr(given, name), strict=True)]
        for name in _BY_LEVEL
        if getattr(given, name)
    }
    return replace(own, **values, **lists)  # type: ignore[arg-type]


def _peak(row: DynamicResult, name: str) -> Var | None:
    value = getattr(row, name)
    return largest(value if isinstance(value, list) else [value])


def _compare(chapter: Chapter, pairs: Sequence[tuple[DynamicResult, DynamicResult]]) -> None:
    section = chapter.section("Comparación de los dos análisis tiempo-historia")
    section.say(
        "El proyectista aporta los resultados de otro análisis tiempo-historia. De cada valor, y en cada nivel, rige "
        "el mayor de los dos. Los cortantes están sin reducir."
    )
    labels = (
        Column("Dirección", [own.direction.upper() for own, _ in pairs]),
        Column("Límite", [BOUNDS[own.bound].removeprefix("límite ") for own, _ in pairs]),
    )
    for caption, symbols in _COMPARED.items():
        columns = [
            column([_peak(pair[side], name) for pair in pairs], Prose(f"{symbol} {source}"))
            for name, symbol in symbols.items()
            if any(getattr(given, name) for _, given in pairs)
            for side, source in enumerate(("propio", "aportado") if "_" in symbol else ("propia", "aportada"))
        ]
        if columns:
            section.add(Table(f"{caption} de ambos análisis", (*labels, *columns)))


def check_accelerations(system: System, chapter: Chapter) -> None:
    """No code limits them, so they are checked only against the project's own limit."""
    rows, limit = [row for row in system.dynamic if row.accelerations], system.data.acceleration_limit
    if not rows:
        if limit:
            chapter.lacks(ACCELERATION, "ningún análisis dinámico da las aceleraciones")
        return
    section, s = chapter.section("Aceleraciones de piso"), Sheet()
    section.say(
        "La norma no las limita. Sirven para diseñar los elementos no estructurales y los equipos"
        + (", y se comparan con el límite que fija el proyectista." if limit else ".")
    )
    by_axis = {
        axis: [
            worst(level) for level in zip(*(r.accelerations or () for r in rows if r.direction == axis), strict=True)
        ]
        for axis in sorted({row.direction for row in rows})
    }
    s.table(
        "Mayor aceleración absoluta de cada nivel, entre todos los análisis y límites",
        Column("Nivel", ["Base", *(storey.name for storey in system.building.storeys)]),
        *(column(values, f"En {axis.upper()} (g)") for axis, values in by_axis.items()),
    )
    peak = worst(one for values in by_axis.values() for one in values)
    a = s.solved("acceleration_max", "a_máx", peak.value, ORDINATE, "Mayor aceleración de piso, en g")
    if limit:
        s.check(a <= limit, ACCELERATION)
    record = s.record("isolation.accelerations", "Aceleraciones de piso", ())
    chapter.runs.append(Run(record.title, record, "", section))
    section.add(Worked(record))
