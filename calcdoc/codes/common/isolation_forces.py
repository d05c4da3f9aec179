"""The shears of an isolated building, their floors, their distribution, and overturning."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calcdoc.sheet import Const, Expr, NumberOf, Prose, Quantity, Sheet, Var, clamp, maximum, refuse, total
from calcdoc.sheet.kinds import FORCE, LENGTH, MOMENT, NUMBER, SECOND, SIZE

from .isolation import State
from .isolation_rules import OVERTURNING, Rules, together
from .storeys import WeighedStorey, distribute

# Headings.
SHEARS = "Fuerzas cortantes"
FLOORS = "Límites del cortante de diseño"
DISTRIBUTION = "Distribución en altura"

# Topics left unchecked.
LEAST_SHEAR = "Límites del cortante de la superestructura"
BREAKAWAY = "Fusible de viento y fricción de arranque", "pueden elevar la fuerza de activación y el cortante basal"

PlanWidth = Annotated[Var, Quantity("B", LENGTH, "Ancho de la planta en la dirección del sismo")]
InterfaceDepth = Annotated[Var, Quantity("h_a", LENGTH, "Profundidad de los aisladores bajo el nivel de base")]
MassOffset = Annotated[Var, Quantity("e_m", LENGTH, "Del centro de la planta al centro de masa", sign="magnitude")]


@dataclass(frozen=True, slots=True)
class Shears:
    Vb: Var
    r: Var
    Vst: Var
    reduction: Var


def base_shear(s: Sheet, rules: Rules, state: State) -> Var:
    return s.step("Vb", "V_b", state.kM * state.DM, FORCE, "Cortante en los aisladores y bajo ellos", rules.base_shear)


def effective_weight(s: Sheet, rules: Rules, above: Var, W: Var, framing_distance: Var | None) -> Var:
    """Outputs `Ws`: the weight above the base level, or all of it over deep framing."""
    deep = framing_distance > rules.deep_framing if framing_distance else None
    if deep is None and above.symbol == rules.Ws_symbol:
        return s.output("Ws", above)
    description = "Peso efectivo de la superestructura"
    return s.step("Ws", rules.Ws_symbol, W if deep else above, FORCE, description, rules.shear_above, when=deep)


def shears_above(s: Sheet, rules: Rules, state: State, Vb: Var, W: Var, Ws: Var, R: Var, abrupt: bool) -> Shears:
    clause, basis = rules.shear_above, "con transición abrupta" if abrupt else ""
    formula = (Ws / W) ** (1 - (3.5 if abrupt else 2.5) * state.beta_M)
    r = s.step("r", "r_s", formula, NUMBER, "Fracción del cortante que llega a la superestructura", clause, basis=basis)
    Vst = s.step("Vst", "V_st", r * Vb, FORCE, "Cortante no reducido de la superestructura", clause)
    description = "Coeficiente de reducción de la superestructura"
    reduction = s.step(
        rules.reduction_name, rules.reduction_symbol, clamp(3 * R / 8, 1, 2), NUMBER, description, clause
    )
    return Shears(Vb, r, Vst, reduction)


def last_yield(s: Sheet, name: str, symbol: str, yields: Sequence[Expr], basis: str = "") -> Expr:
    """Where the whole system is active. A device that yields sooner, or never, has gained force by then."""
    moving = [one for one in yields if one.value] or yields[:1]
    if len(moving) == 1 and isinstance(moving[0], Var | Const):
        return moving[0]
    return s.step(
        name, symbol, _largest(moving), SIZE, "Desplazamiento en que fluye el último dispositivo", basis=basis
    )


def activation_floor(s: Sheet, rules: Rules, shears: Shears, forces: Sequence[Expr]) -> Var:
    """The floor from the largest of the forces that could be needed to set the system moving."""
    clause = rules.least_shear
    F = s.step("F_activation", "F_act", _largest(forces), FORCE, "Fuerza que activa el sistema", clause)
    description = "Límite por activación del sistema"
    return s.step("Vs_activation", "V_s,act", shears.r * F, FORCE, description, clause, basis="no se reduce")


def design_shear(s: Sheet, rules: Rules, shears: Shears, floors: Sequence[Var]) -> Var:
    """Outputs `Vs` and, where there are floors, `Vs_limit`."""
    formula, clause = shears.Vst / shears.reduction, rules.shear_above
    if floors:
        limit = s.step("Vs_limit", "V_s,lím", _largest(floors), FORCE, "Mayor de los límites", rules.least_shear)
        formula = maximum(formula, limit)
    return s.step("Vs", "V_s", formula, FORCE, "Cortante de diseño de la superestructura", clause)


def preliminary_shear(s: Sheet, rules: Rules, shears: Shears) -> Var:
    formula, basis = shears.Vst / shears.reduction, "no es un valor de diseño"
    s.not_checked(LEAST_SHEAR, "dependen de los dispositivos, que aún no se han elegido")
    description = "Cortante preliminar de la superestructura"
    return s.step("Vs", "V_s", formula, FORCE, description, rules.shear_above, basis=basis)


def _largest(terms: Sequence[Expr]) -> Expr:
    return maximum(*terms) if len(terms) > 1 else terms[0]


def base_level_force(s: Sheet, rules: Rules, shears: Shears) -> None:
    rest, exceeds = shears.Vb - shears.Vst, shears.Vst > shears.Vb
    if exceeds and not rules.negative_F1:
        s.step("F1", "F_base", 0, FORCE, "Fuerza en el nivel de base", rules.distribution.code.choice(), when=exceeds)
        return
    s.step("F1", "F_base", rest / shears.reduction, FORCE, "Fuerza en el nivel de base", rules.distribution)
    if exceeds:
        s.warn(
            Prose("Con tanto amortiguamiento $V_st$ supera a $V_b$, y la fuerza del nivel de base resulta negativa.")
        )


def exponent(s: Sheet, rules: Rules, beta: Var, Tfb: Var) -> Var:
    return s.step("k", "k", 14 * beta * NumberOf(Tfb, SECOND), NUMBER, "Exponente de la distribución", rules.exponent)


def check_overturning(
    s: Sheet,
    rules: Rules,
    storeys: Sequence[WeighedStorey],
    W: Var,
    B: Var,
    Vst: Var,
    k: Var,
    *,
    Vb: Var | None,
    depth: Var | None,
    e_mass: Var | None,
    DTM: Var | None,
) -> None:
    clause = rules.overturning
    distribute(s, storeys, Vst, k, rules.distribution)
    F, z = map(s.record("", "", ()).vars, ("F", "z"))
    formula, basis = total([force * z_i for force, z_i in zip(F, z, strict=True)]), "en el nivel de base"
    if together(Vb=Vb, depth=depth) and Vb and depth:
        formula, basis = formula + Vb * depth, "en el plano de los aisladores"
    else:
        s.lacks("Volteo en el plano de los aisladores", "falta su profundidad bajo el nivel de base")
    M = s.step("M_overturning", "M_v", formula, MOMENT, "Momento de volteo", clause, basis=basis)

    arm: Expr = B / 2
    if e_mass and e_mass >= arm:
        refuse(e_mass, "the centre of mass must lie within the plan's width B")
    for shift in filter(None, (e_mass, DTM)):
        arm = arm - shift
    if not (e_mass and DTM):
        s.lacks("Brazo del peso en el volteo", "lo acortan la excentricidad del peso y el desplazamiento total")
    resisting = s.step("M_resisting", "M_r", W * arm, MOMENT, "Momento resistente", clause, basis="peso sin factorizar")
    FS = s.step("FS", "FS", resisting / M, NUMBER, "Factor de seguridad al volteo", clause)
    s.check(FS >= Const(1), OVERTURNING, clause)
