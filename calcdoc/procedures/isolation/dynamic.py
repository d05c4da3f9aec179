"""The design values: the static ones, or those of a dynamic analysis held to the static floors."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from calcdoc.codes.common.isolation_rules import BOUNDS
from calcdoc.codes.common.isolation_scaling import DYNAMIC
from calcdoc.codes.isolator.shears import dynamic_shear
from calcdoc.procedures.document import Run, Section, Worked
from calcdoc.procedures.levels import AXES
from calcdoc.sheet import Column, Prose, Sheet, Table, Var, column, in_row, listing, maximum, renamed
from calcdoc.sheet.kinds import FORCE, NUMBER

from .code import Inputs, IsolationCode
from .response import Response
from .schema import DynamicResult
from .system import largest, worst

TIME_HISTORY = "Análisis tiempo-historia"
_NAMES = ("DTM", "Vb", "Vs")
_RESULTS = {"DTM": "$D_TM,din$", "Vb": "$V_b,din$", "Vst": "$V_st,din$", "Vs": "$V_s,din$"}


@dataclass(frozen=True)
class DesignValues:
    """Of one direction."""

    DTM: Var
    Vb: Var
    Vs: Var
    Vst_dynamic: Var | None  # the largest that a dynamic analysis gave
    by_time_history: bool  # whether a time history, and no other analysis, sets the forces
    storey_shears: list[Var]  # of the dynamic analyses, reduced and raised to their floors; empty if none gives them


@dataclass
class _Candidates:
    """The values from which each design value is the largest, with where they come from."""

    values: dict[str, list[tuple[Var, str]]] = field(default_factory=lambda: {name: [] for name in _NAMES})
    replaced: set[str] = field(default_factory=set)  # those whose static value a dynamic analysis may go below
    Vst: list[Var] = field(default_factory=list)
    procedures: set[str] = field(default_factory=set)  # that gave shears
    storey_shears: list[list[Var]] = field(default_factory=list)  # by analysis

    def add(self, name: str, value: Var | None, source: str) -> None:
        if value:
            self.values[name].append((value, source))

    def governing(self, name: str) -> tuple[Var, str]:
        return max(self.values[name], key=lambda pair: pair[0].value)


def design_values(code: IsolationCode, response: Response) -> dict[str, DesignValues]:
    chapter, results = response.chapter, code.system.dynamic
    found = {axis: _Candidates() for axis in AXES}
    for procedure in (name for name in DYNAMIC if any(row.procedure == name for row in results)):
        section = chapter.section(f"Análisis {DYNAMIC[procedure]}: resultados y mínimos")
        rows = [row for row in results if row.procedure == procedure]
        _tabulate(section, procedure, rows, response.allows(procedure))
        for axis in AXES:
            _floors(code, response, section, procedure, axis, [r for r in rows if r.direction == axis], found[axis])
    if all(any(row.DTM and row.direction == axis for row in results) for axis in AXES):
        chapter.settle("Desplazamiento total mínimo")  # by another analysis than the one that lacks it
    _list_what_is_required(code, response)
    for axis, candidates in found.items():
        for name in (name for name in _NAMES if name not in candidates.replaced):
            candidates.values[name].insert(0, (response.largest(name, axis), "estático"))
    _summarize(chapter.section("Valores de diseño"), found, dynamic=bool(results))
    return {
        axis: DesignValues(
            DTM=one.governing("DTM")[0],
            Vb=one.governing("Vb")[0],
            Vs=one.governing("Vs")[0],
            Vst_dynamic=largest(one.Vst),
            by_time_history="Vs" in one.replaced and one.procedures == {"time_history"},
            storey_shears=[worst(level) for level in zip(*one.storey_shears, strict=True)],
        )
        for axis, one in found.items()
    }


def _tabulate(section: Section, procedure: str, rows: Sequence[DynamicResult], allowed: bool) -> None:
    section.say(
        "Los resultados corresponden al sismo máximo, sin escalar"
        + (", y son el promedio de los máximos de los registros." if procedure == "time_history" else ".")
        + (
            ""
            if allowed
            else " La norma no admite aquí este análisis por sí solo: sus resultados y sus mínimos solo pueden "
            "elevar los valores de diseño."
        )
    )
    cells = {symbol: [getattr(row, name) for row in rows] for name, symbol in _RESULTS.items()}
    if values := [column(one, Prose(symbol)) for symbol, one in cells.items() if any(one)]:
        labels = (
            Column("Dirección", [row.direction.upper() for row in rows]),
            Column("Propiedades", [BOUNDS[row.bound].capitalize() for row in rows]),
        )
        section.add(Table(f"Resultados del análisis {DYNAMIC[procedure]}", (*labels, *values)))


def _floors(
    code: IsolationCode,
    response: Response,
    section: Section,
    procedure: str,
    axis: str,
    rows: Sequence[DynamicResult],
    found: _Candidates,
) -> None:
    chapter, label, reduction = response.chapter, DYNAMIC[procedure], response.reduction[axis]
    where, part = f"{label} en {axis.upper()}", Section(f"Mínimos en {axis.upper()}")
    DTM, Vb, Vs = largest(row.DTM for row in rows), largest(row.Vb for row in rows), None
    if sheared := [row for row in rows if row.Vs or row.Vst]:
        row = max(sheared, key=lambda row: row.Vs.value if row.Vs else worst([row.Vst]).value / reduction.value)
        inputs = {"code": code.key, "reduction": reduction, "Vs": row.Vs, "Vst": row.Vst}
        shear = chapter.run(section, f"Cortante del análisis {where}", dynamic_shear, inputs, axis.upper())
        part.add(Worked(shear, data=False))
        Vs = shear.var("Vs")
        found.Vst.append(shear.var("Vst"))
        found.procedures.add(procedure)
    for name, value in zip(_NAMES, (DTM, Vb, Vs), strict=True):
        found.add(name, value, label)

    # The lower bound moves most and the upper one pushes most: without those results the static values stand.
    by_bound = {row.bound: row for row in rows}
    lower, upper = by_bound.get("lower"), by_bound.get("upper")
    moved, pushed = bool(lower and lower.DTM), bool(upper and upper.Vb and (upper.Vs or upper.Vst))
    needs = (("el desplazamiento con el límite inferior", moved), ("los cortantes con el límite superior", pushed))
    if response.allows(procedure) and (missing := [name for name, known in needs if not known]):
        chapter.lacks(f"Análisis {where}", f"no rebaja los valores estáticos sin {listing(missing)}")
    least = None
    if Vb and Vs:
        shared: Inputs = {name: response.largest(name, axis) for name in ("Vb", "Vst", "Vs_limit")}
        shared |= {"Vb_dynamic": Vb, "Vs_dynamic": Vs}
        displacements = {"DTM_prime": response.largest("DTM_prime", axis), "DTM_dynamic": DTM} if DTM else {}
        shared |= {"procedure": procedure, "regular": code.system.building.regular, **displacements}
        call = code.scaling(shared, reduction, response.largest("Vs", axis))
        record = chapter.run(section, f"Mínimos del análisis {where}", *call, axis.upper())
        part.add(Worked(record))
        least = record.var("Vs_min")
        for name in _NAMES if DTM else _NAMES[1:]:
            found.add(name, record.var(f"{name}_min"), f"mínimo del {label}")
        if response.allows(procedure):
            found.replaced |= {*(["DTM"] if moved else []), *(["Vb", "Vs"] if pushed else [])}
    if profiles := [row.shears for row in rows if row.shears]:
        s = Sheet()
        found.storey_shears.append(_storey_shears(s, code, profiles, reduction, least))
        record = s.record("isolation.storey_shears", "Cortantes de entrepiso", ())
        chapter.runs.append(Run(f"Cortantes de entrepiso del análisis {where}", record, axis.upper(), section))
        part.add(Worked(record))
    if part.blocks:
        section.add(part)


def _storey_shears(
    s: Sheet, code: IsolationCode, profiles: Sequence[Sequence[Var]], reduction: Var, least: Var | None
) -> list[Var]:
    """An analysis that falls short of `least` at the base is raised in that proportion in every storey."""
    peaks = [in_row(worst(shears), n, "V_ent") for n, shears in enumerate(zip(*profiles, strict=True), 1)]
    s.heading("Cortantes de entrepiso")
    formulas, clause = [V / reduction for V in peaks], code.rules.proportion
    if least:
        formula = maximum(least / (renamed(peaks[0], "V_ent,1") / reduction), 1)
        f = s.step("scale", "f_ent", formula, NUMBER, "Factor que lleva el primer entrepiso a su mínimo", clause)
        formulas = [f * one for one in formulas]
    shears = s.series("V_storey", "V_din", formulas, FORCE, "Cortante dinámico de diseño del entrepiso", clause)
    s.table(
        "Cortantes de entrepiso del análisis, sin reducir y de diseño",
        Column("Nivel", [storey.name for storey in code.system.building.storeys]),
        column(peaks),
        column(shears),
    )
    return shears


def _list_what_is_required(code: IsolationCode, response: Response) -> None:
    chapter, given = response.chapter, {row.procedure for row in code.system.dynamic}
    if not response.allows("spectral") and "time_history" not in given:
        chapter.lacks(TIME_HISTORY, "la norma lo exige y el proyecto no lo aporta; los valores estáticos no bastan")
    elif not response.allows("static") and not given:
        detail = "la norma exige uno, modal espectral o tiempo-historia, y el proyecto no aporta sus resultados"
        chapter.lacks("Análisis dinámico del edificio aislado", detail)
    if any(row.procedure == "time_history" for row in code.system.data.dynamic):
        chapter.not_checked(
            "Registros del análisis tiempo-historia",
            "los del proyectista deben ser siete pares o más, ajustados al espectro",
        )


def _summarize(section: Section, found: dict[str, _Candidates], dynamic: bool) -> None:
    section.say(
        "La superestructura se diseña con el cortante reducido $V_s$. Los aisladores y todo lo que hay bajo ellos se "
        "diseñan con $V_b$, sin reducir, y con los momentos P-delta que causa el desplazamiento total $D_TM$."
    )
    columns = [Column("Dirección", [axis.upper() for axis in found])]
    for name, symbol in zip(_NAMES, ("$D_TM$", "$V_b$", "$V_s$"), strict=True):
        values, sources = zip(*(one.governing(name) for one in found.values()), strict=True)
        columns += [column(values, Prose(symbol)), *([Column("Rige", sources)] if dynamic else [])]
    section.add(Table("Desplazamiento y cortantes de diseño", tuple(columns)))
