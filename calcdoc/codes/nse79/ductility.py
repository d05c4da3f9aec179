import math
from typing import Annotated

from calcdoc.codes.common.inputs import ConcreteStrength, WallHeight, WallLength, WallThickness, YieldStress
from calcdoc.sheet import Const, Prose, Quantity, Sheet, Steel, Var, calculation, listing, maximum, minimum, refuse
from calcdoc.sheet.kinds import FORCE, KGF_CM2, KSI, NUMBER, SECTION_AREA

from . import NSE79
from .aspect import STRUT_RATIO
from .wall import DUCTILITY, TopDisplacement

# Steel grade in ksi -> the constants of the equivalent drift.
_DRIFT_CONSTANTS = {60: (1.413, 2.468, 1.391, 4.725, 15.343), 70: (1.576, 3.161, 1.496, 5.895, 22.537)}


def steel_grade(fy: Var) -> int | None:
    return next(
        (grade for grade in _DRIFT_CONSTANTS if math.isclose(fy.value / (grade * KSI.factor), 1, abs_tol=0.01)), None
    )


@calculation("nse79.ductility", "Ductilidad del muro")
def ductility(
    s: Sheet,
    *,
    L: WallLength,
    t: WallThickness,
    H: WallHeight,
    fc: ConcreteStrength,
    fy: YieldStress,
    As_total: Annotated[Var, Steel("A_st", SECTION_AREA, "Acero vertical total")],
    Pu: Annotated[Var, Quantity("P_u", FORCE, "Mayor compresión con sismo", sign="nonnegative")],
    delta_u: TopDisplacement,
) -> None:
    """Whether an unconfined wall's neutral axis is shallow enough. A reconstruction from a thesis's tables."""
    grade = steel_grade(fy)
    if grade is None:
        refuse(fy, "the rule is known only for steel within 1 % of 60 ksi or 70 ksi")
    if H / L < 1 or H / L > STRUT_RATIO:
        refuse(L, f"H/L is {(H / L).value:.3g}, and the rule is known only from 1 to {STRUT_RATIO}")
    rule = NSE79.inferred()
    s.note(
        "Estas expresiones son una reconstrucción: reproducen los resultados tabulados por Pérez García (2023) "
        "al aplicar la NSE 7.9, pero no se han leído en la norma."
    )
    Ar = s.step("Ar", "A_r", H / L, NUMBER, "Relación de aspecto")
    alpha = s.step("axial_ratio", "α", Pu / (0.9 * fc * L * t), NUMBER, "Carga axial relativa", rule)
    omega = s.step("omega", "ω", As_total * fy / (fc * L * t), NUMBER, "Cuantía mecánica", rule)
    depth = (alpha + omega) / (0.727 + 2 * omega)
    Ku = s.step(
        "Ku", "K_u", depth, NUMBER, Prose("Eje neutro relativo, con una deformación de $0.004$ en el concreto"), rule
    )

    within = s.step(
        "alpha_drift",
        "α_d",
        minimum(alpha, 0.1),
        NUMBER,
        "Carga axial relativa para la deriva equivalente",
        NSE79.choice(),
    )
    A1, A2, A3, A4, A5 = _DRIFT_CONSTANTS[grade]
    formula = (Ar * (A1 - A2 * within) + A3 + A4 * within - A5 * within**2) / 1000
    D1 = s.step("D1", "D_1", formula, NUMBER, "Deriva equivalente", rule, basis=f"acero de grado {grade}")
    demand = s.step(
        "drift_demand", "D", maximum(D1, 0.0075, 1.5 * delta_u / H), NUMBER, "Demanda de deriva", NSE79.choice()
    )
    hinge = s.step("lambda_p", "λ_p", 0.2 + 0.044 * Ar, NUMBER, "Longitud relativa de la rótula plástica", rule)
    limit = Const(0.004) / 0.9 * hinge * (1 - hinge / (2 * Ar)) / demand
    Ku_max = s.step("Ku_max", "K_u,máx", limit, NUMBER, "Eje neutro relativo admisible", rule)
    s.check(Ku <= Ku_max, DUCTILITY, rule, remark="" if Ku <= Ku_max else "El muro necesita extremos confinados")

    outside = {
        "la carga axial": alpha > 0.1,
        "la relación de aspecto": Ar < 1.6 or Ar > 12.6,
        "la resistencia del concreto": fc < Const(315, KGF_CM2) or fc > Const(352, KGF_CM2),
    }
    if names := [name for name, is_outside in outside.items() if is_outside]:
        verb = "queda" if len(names) == 1 else "quedan"
        s.warn(
            f"En la verificación de ductilidad, {listing(names)} {verb} fuera del intervalo con que se "
            "reconstruyó la regla."
        )
