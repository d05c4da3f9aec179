"""The shears of an engineer's own analysis of an isolated building."""

from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common import isolation_rules as given
from calcdoc.codes.common.storeys import Storey, storey_column
from calcdoc.sheet import (
    Column,
    Expr,
    Quantity,
    Rows,
    Sheet,
    Status,
    Var,
    calculation,
    column,
    maximum,
    refuse,
    renamed,
)
from calcdoc.sheet.kinds import FORCE, NUMBER

from . import BILINEAR, RULES, CitedCode

ABOVE = "Cortante del análisis en la superestructura"
BELOW = "Cortante del análisis en la subestructura"
STOREYS = "Cortantes de entrepiso del análisis"

ReducedShear = Annotated[Var, Quantity("V_s,din", FORCE, "Cortante dinámico de la superestructura, ya reducido")]
WholeShear = Annotated[Var, Quantity("V_st,din", FORCE, "Cortante dinámico de la superestructura, sin reducir")]
ShearAbove = Annotated[Var, Quantity("V_s,an", FORCE, "Cortante del análisis sobre el nivel de base")]
ShearBelow = Annotated[Var, Quantity("V_b,an", FORCE, "Cortante del análisis bajo los aisladores")]


@dataclass(frozen=True, kw_only=True, eq=False)
class ShearedStorey(Storey):
    V_static: Annotated[Var | None, Quantity("V_est", FORCE, "Cortante de entrepiso estático")] = None
    V_dynamic: Annotated[Var | None, Quantity("V_din", FORCE, "Cortante dinámico de diseño del entrepiso")] = None
    V_analysis: Annotated[Var, Quantity("V_an", FORCE, "Cortante de entrepiso del análisis")]


@calculation("isolator.dynamic_shear", "Cortante dinámico de la superestructura")
def dynamic_shear(
    s: Sheet,
    *,
    code: CitedCode | None = None,
    reduction: Annotated[Var, Quantity("R_red", NUMBER, "Coeficiente de reducción", at_least=1, at_most=2)],
    Vs: ReducedShear | None = None,
    Vst: WholeShear | None = None,
) -> None:
    """The reduced shear from the whole one, or the other way. `code` only names the reduction as it does."""
    given.one_of(Vs=Vs, Vst=Vst)
    if code:
        reduction = renamed(reduction, RULES[code].reduction_symbol)
    if Vst:
        s.step(
            "Vs",
            "V_s,din",
            s.output("Vst", Vst) / reduction,
            FORCE,
            "Cortante dinámico de la superestructura, ya reducido",
        )
    elif Vs:
        s.step(
            "Vst",
            "V_st,din",
            reduction * s.output("Vs", Vs),
            FORCE,
            "Cortante dinámico de la superestructura, sin reducir",
        )


@calculation("isolator.analysis_shear", "Cortante del análisis que da las fuerzas de los elementos")
def analysis_shear(
    s: Sheet,
    *,
    Vs: Annotated[Var, Quantity("V_s", FORCE, "Cortante de diseño de la superestructura")],
    Vs_analysis: ShearAbove | None = None,
    Vb: given.BaseShear | None = None,
    Vb_analysis: ShearBelow | None = None,
    storeys: Annotated[list[ShearedStorey] | None, Rows("Niveles sobre el de base", ShearedStorey)] = None,
) -> None:
    """Whether the analysis reaches the design shears. The static shears of `storeys` are scaled to Vs.

    A storey must reach the larger of that and its `V_dynamic`, which is already reduced and scaled.
    """
    if Vs_analysis:
        s.step("scale", "f", maximum(Vs / Vs_analysis, 1), NUMBER, "Factor que falta aplicar al análisis")
        s.check(Vs_analysis >= Vs, ABOVE)
    else:
        s.lacks(ABOVE, "no se dispone del cortante del análisis del que proceden las fuerzas de los elementos")
    if Vb_analysis and given.together(Vb=Vb, Vb_analysis=Vb_analysis) and Vb:
        s.check(Vb_analysis >= Vb, BELOW)
    else:
        s.lacks(BELOW, "las fuerzas bajo los aisladores deben proceder de un análisis sin reducir")
    if not storeys:
        return
    static, dynamic = ([getattr(storey, name) for storey in storeys] for name in ("V_static", "V_dynamic"))
    for name, values in (("V_static", static), ("V_dynamic", dynamic)):
        if not all(values) and (any(values) or not any(static + dynamic)):
            refuse(
                f"storeys[{values.index(None) + 1}].{name}", "missing; give every storey V_static, V_dynamic or both"
            )
    formulas: list[Expr] = [V * (Vs / static[0]) for V in static] if all(static) else dynamic
    if all(static + dynamic):
        formulas = [maximum(one, V) for one, V in zip(formulas, dynamic, strict=True)]
    least = s.series("V_storey_min", "V_mín", formulas, FORCE, "Cortante mínimo del entrepiso", BILINEAR.choice())
    pairs = [(storey.V_analysis, one) for storey, one in zip(storeys, least, strict=True)]
    worst = max(range(len(pairs)), key=lambda row: pairs[row][1].value / pairs[row][0].value)
    s.table(
        "Cortantes de entrepiso del análisis y sus mínimos",
        storey_column(storeys),
        *(column(values) for values in (static, dynamic) if all(values)),
        column(least),
        column([storey.V_analysis for storey in storeys]),
        Column("Resultado", [Status("pass" if V >= one else "fail") for V, one in pairs]),
        marked=worst,
    )
    s.check(pairs[worst][0] >= pairs[worst][1], STOREYS)
