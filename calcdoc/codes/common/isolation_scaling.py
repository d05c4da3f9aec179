"""The floors that the static procedure sets on a dynamic analysis of an isolated building."""

from typing import Annotated

from calcdoc.sheet import Choice, Clause, Flag, Quantity, Sheet, Var, maximum, refuse
from calcdoc.sheet.kinds import FORCE, NUMBER, SIZE

from .isolation_rules import Rules, one_of

DYNAMIC = {"spectral": "modal espectral", "time_history": "tiempo-historia"}

DynamicProcedure = Annotated[str, Choice("Análisis", DYNAMIC)]
RegularByDefault = Annotated[bool, Flag("Superestructura regular", default=True)]
DynamicBaseShear = Annotated[Var, Quantity("V_b,din", FORCE, "Cortante dinámico en los aisladores")]
DynamicShear = Annotated[Var, Quantity("V_s,din", FORCE, "Cortante dinámico de la superestructura, ya reducido")]
DynamicDisplacement = Annotated[Var, Quantity("D_TM,din", SIZE, "Desplazamiento total dinámico")]
FlexibleDisplacement = Annotated[Var, Quantity("D'_TM", SIZE, "Desplazamiento total con la superestructura flexible")]


def scale_forces(
    s: Sheet,
    rules: Rules,
    procedure: str,
    regular: bool,
    *,
    Vb: Var,
    Vst: Var,
    reduction: Var,
    floors: list[Var],
    Vb_dynamic: Var,
    Vs_dynamic: Var,
    above: Clause,
) -> None:
    spectral, scaling = procedure == "spectral", rules.proportion
    whole = not spectral and not regular
    case = DYNAMIC[procedure] + ("" if spectral else f", superestructura {'regular' if regular else 'irregular'}")

    s.heading("Aisladores, subestructura y cimentación")
    formula, clause = (Vb, above) if whole else (0.9 * Vb, rules.scaling_below)
    least = s.step("Vb_min", "V_b,mín", formula, FORCE, "Cortante mínimo en los aisladores", clause, basis=case)
    description = "Factor de escala de la subestructura"
    s.step("scale_substructure", "f_b", maximum(least / Vb_dynamic, 1), NUMBER, description, scaling)

    s.heading("Superestructura")
    formula = maximum(Vb_dynamic, least) if spectral else Vb if whole else 0.8 * Vb
    description = "Cortante en los aisladores que fija el mínimo de la superestructura"
    V = s.step("Vb_reference", "V_b,ref", formula, FORCE, description, above.code.choice(), basis=case)
    formula = maximum(V * (Vst / Vb) / reduction, *floors)
    least = s.step("Vs_min", "V_s,mín", formula, FORCE, "Cortante mínimo de la superestructura", above)
    description = "Factor de escala de la superestructura"
    s.step("scale_superstructure", "f_s", maximum(least / Vs_dynamic, 1), NUMBER, description, scaling)
    if spectral:
        s.not_checked("Cortante mínimo de cada entrepiso", "ninguno puede quedar bajo el de la distribución estática")


def floor_displacement(s: Sheet, rules: Rules, DTM: Var | None, DTM_prime: Var | None, DTM_dynamic: Var | None) -> None:
    if DTM_prime:
        one_of(DTM=DTM, DTM_prime=DTM_prime)
        DTM = DTM_prime
    if DTM_dynamic and not DTM:
        refuse("DTM", "missing; DTM_dynamic is compared with it")
    if DTM:
        s.heading("Desplazamiento")
        least = s.step("DTM_min", "D_TM,mín", 0.8 * DTM, SIZE, "Desplazamiento total mínimo", rules.scaling_below)
        if DTM_dynamic:
            description = "Desplazamiento total de diseño"
            s.step("DTM_design", "D_TM,dis", maximum(least, DTM_dynamic), SIZE, description, rules.scaling_below)
            return
    s.lacks("Desplazamiento total mínimo", "hacen falta el estático y el dinámico")
