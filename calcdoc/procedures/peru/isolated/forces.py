"""The factors that bring the members' analysis up to the design shears, on each side of the isolators."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from calcdoc.codes.e031 import E031, RULES
from calcdoc.procedures.document import Chapter, Worked
from calcdoc.procedures.isolation import Isolation
from calcdoc.procedures.isolation.system import largest, worst
from calcdoc.procedures.levels import AXES
from calcdoc.sheet import Column, Expr, Prose, Sheet, Var, column, in_row, maximum, renamed, total
from calcdoc.sheet.kinds import FORCE, MOMENT, NUMBER

from ..building import Building
from ..concrete.basis import count
from .schema import E031Data
from .side import Side
from .superstructure import run_shears

_STOREY_SHEARS = "Cortante mínimo de cada entrepiso"


@dataclass(frozen=True)
class Sides:
    chapter: Chapter
    above: Side
    below: Side


def member_forces(building: Building, data: E031Data, isolation: Isolation) -> Sides:
    chapter = Chapter("Fuerzas de diseño de los elementos", key="member_forces", topic="Fuerzas")
    chapter.say(
        "Los elementos sobre el nivel de base se diseñan con el sismo máximo dividido entre $R_a$. Los del nivel de "
        "base y los que están bajo él se diseñan con el sismo sin reducir y con los momentos P-delta. Si el análisis "
        "del proyectista no alcanza un cortante de diseño, sus fuerzas se aumentan en proporción; nunca se rebajan."
    )
    factors = {axis: _above(building, data, isolation, chapter, axis) for axis in AXES}
    isolation.response.chapter.settle(_STOREY_SHEARS)

    section, s = chapter.section("Nivel de base y subestructura"), Sheet()
    below = {}
    for axis in AXES:
        formula = maximum(renamed(isolation.design[axis].Vb, "V_b") / getattr(data.analysis, f"Vb_{axis}"), 1)
        description = f"Factor de escala de la subestructura en {axis.upper()}"
        below[axis] = {"": s.step(f"factor_{axis}", f"f_CS{axis}", formula, NUMBER, description, RULES.proportion)}
    p_delta = None
    if data.analysis.DTM:
        DTM = renamed(worst(values.DTM for values in isolation.design.values()), "D_TM")
        formula = maximum(DTM / data.analysis.DTM, 1)
        p_delta = s.step("factor_p_delta", "f_PΔ", formula, NUMBER, "Factor de los casos P-delta", E031.choice())
    section.add(Worked(count(chapter, section, "Subestructura", s, "Escala")))

    _list_gaps(building, isolation, chapter, factors)
    transverse, M = not building.project.directions_combined, largest(b.M_p_delta for b in isolation.bearings.all)
    Ra = {} if data.analysis.reduced else isolation.response.reduction
    return Sides(
        chapter,
        Side(above=True, factors=factors, Ra=Ra, transverse=transverse, p_delta_factor=p_delta),
        Side(above=False, factors=below, transverse=transverse, p_delta_factor=p_delta, M_p_delta=M),
    )


def _above(building: Building, data: E031Data, isolation: Isolation, chapter: Chapter, axis: str) -> dict[str, Var]:
    """By storey. A column's axial load comes from the storeys above it, so their moment counts beside its shear."""
    section, s = chapter.section(f"Superestructura en {axis.upper()}"), Sheet()
    Ra, Vs = isolation.response.reduction[axis], renamed(isolation.design[axis].Vs, "V_s")
    given = _by_storey(run_shears(building, axis), "V_an" if data.analysis.reduced else "V_SMC")
    if not data.analysis.reduced:
        given = s.series("V_reduced", "V_an", [V / Ra for V in given], FORCE, "Cortante reducido del análisis")
    shapes, words = _least_shears(isolation, axis, Vs, given)
    section.say("Cada entrepiso debe alcanzar {words}.", words=words)
    least = s.series("V_min", "V_mín", shapes, FORCE, "Cortante mínimo del entrepiso", E031.text("26.2"))
    heights = [level.data.h for level in building.levels]

    def moments(name: str, symbol: str, shears: Sequence[Var], description: str) -> list[Var]:
        arms = [V * h for V, h in zip(shears, heights, strict=True)]
        return s.series(name, symbol, [total(arms[n:]) for n in range(len(arms))], MOMENT, description)

    M_least = moments("M_min", "M_mín", least, "Momento de volteo de los cortantes mínimos")
    M_given = moments("M_analysis", "M_an", given, "Momento de volteo de los cortantes del análisis")
    formulas = [maximum(a / b, c / d, 1) for a, b, c, d in zip(least, given, M_least, M_given, strict=True)]
    basis = "el mayor entre el de su cortante y el de su volteo"
    factors = s.series("factor", "f", formulas, NUMBER, "Factor de escala del entrepiso", E031.choice(), basis=basis)
    s.table(
        f"Escala de las fuerzas de la superestructura en {axis.upper()}",
        Column("Nivel", [level.name for level in building.levels]),
        *map(column, (given, least, M_given, M_least, factors)),
    )
    section.add(Worked(count(chapter, section, f"Superestructura en {axis.upper()}", s, "Escala")))
    return {level.name: f for level, f in zip(building.levels, factors, strict=True)} | {"": worst(factors)}


def _by_storey(shears: Iterable[Var], symbol: str) -> list[Var]:
    return [in_row(V, number, symbol) for number, V in enumerate(shears, 1)]


def _least_shears(isolation: Isolation, axis: str, Vs: Var, given: Sequence[Var]) -> tuple[list[Expr], Prose]:
    """Reduced, from the lowest storey up."""
    rows = [row for row in isolation.system.dynamic if row.direction == axis]
    if any(row.procedure == "time_history" and (row.Vs or row.Vst) for row in rows):
        shape, words = given, "el cortante del análisis de los elementos, $V_an$, escalado para que dé $V_s$ en la base"
    else:
        shape = _by_storey(isolation.response.storey_shears(axis), "V_est")
        words = "el cortante de la distribución estática, escalada a $V_s$"
    base = renamed(shape[0], f"{shape[0].symbol},base")
    formulas: list[Expr] = [V * (Vs / base) for V in shape]
    if dynamic := _by_storey(isolation.design[axis].storey_shears, "V_din"):
        formulas = [maximum(one, V) for one, V in zip(formulas, dynamic, strict=True)]
        words += ", y el cortante dinámico de diseño, $V_din$"
    return formulas, Prose(words)


def _list_gaps(building: Building, isolation: Isolation, chapter: Chapter, factors: dict[str, dict[str, Var]]) -> None:
    dynamic = isolation.system.dynamic
    for axis in AXES:
        rows = [row for row in dynamic if row.direction == axis and row.procedure == "time_history"]
        if any(row.Vs or row.Vst for row in rows) and not any(row.shears for row in rows):
            chapter.lacks(f"Cortantes de entrepiso del tiempo-historia en {axis.upper()}", "solo se da el de la base")
    if building.project.analysis.method != "static":
        return
    if not isolation.response.allows("static"):
        detail = "los elementos no pueden diseñarse con menos, y los suyos proceden de un análisis estático"
        chapter.lacks("Fuerzas del análisis modal espectral", detail)
    if any(by_storey[""] > 1 for by_storey in factors.values()):
        chapter.lacks("Derivas con el cortante de diseño", "las calculadas son de un análisis que no lo alcanza")
