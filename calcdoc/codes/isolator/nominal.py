from typing import Annotated

from calcdoc.codes.common import isolation_rules as given
from calcdoc.sheet import PI, Const, Expr, Quantity, Sheet, Var, calculation, refuse
from calcdoc.sheet.kinds import FORCE, NUMBER, SECTION_AREA, SIZE, STIFFNESS

from . import BILINEAR, loop
from .lead_rubber import Diameter, LeadStress, ShearModulus

Core = Annotated[Var, Quantity("D_i", SIZE, "Diámetro del núcleo o del orificio", sign="nonnegative")]
Rubber = Annotated[Var, Quantity("T_r", SIZE, "Espesor total de caucho")]

_LOOP, _RATED = ("Qd", "kd", "k1_ratio"), ("keff", "beta", "D_nominal", "k1_ratio")
# The sets of inputs that describe each type. Those that come earlier win, so sizes may accompany tested properties.
FORMS = {
    "lead_rubber": (_LOOP, _RATED, ("D", "Di", "Tr", "G", "tau_lead", "k1_ratio")),
    "high_damping": (_LOOP, _RATED, ("D", "Tr", "G", "beta", "D_nominal", "k1_ratio")),
    "low_damping": (("kd",), ("D", "Tr", "G")),
    "flat_slider": (("W", "mu"),),
    "friction_pendulum": (("W", "mu", "R"),),
}
_SIZES = ("D", "Di", "Tr", "G")


@calculation("isolator.nominal", "Propiedades nominales del dispositivo")
def nominal(
    s: Sheet,
    *,
    type: given.DeviceType,
    Qd: given.NominalStrength | None = None,
    kd: given.NominalStiffness | None = None,
    keff: loop.RatedStiffness | None = None,
    beta: loop.RatedDamping | None = None,
    D_nominal: loop.RatedDisplacement | None = None,
    D: Diameter | None = None,
    Di: Core | None = None,
    Tr: Rubber | None = None,
    G: ShearModulus | None = None,
    tau_lead: LeadStress | None = None,
    k1_ratio: loop.StiffnessRatio | None = None,
    W: loop.DeviceLoad | None = None,
    mu: given.Friction | None = None,
    R: given.DishRadius | None = None,
    Dy: given.YieldDisplacement | None = None,
) -> None:
    """The bilinear loop of any device: Qd, kd, Dy and, for rubber that yields, k1.

    Rubber is given by Qd and kd, by keff and beta at D_nominal, or by its sizes; a slider by its load W, mu and R.
    """
    rubber = {"Qd": Qd, "kd": kd, "keff": keff, "beta": beta, "D_nominal": D_nominal, "k1_ratio": k1_ratio}
    sizes = {"D": D, "Di": Di, "Tr": Tr, "G": G, "tau_lead": tau_lead}
    _refuse_misfit(type, rubber | sizes | {"W": W, "mu": mu, "R": R, "Dy": Dy})
    if D and Di and Di >= D:
        refuse(Di, "it must be less than the diameter D")
    clause = BILINEAR.source()

    def strength(formula: Expr) -> Var:
        return s.step("Qd", "Q_d0", formula, FORCE, f"{loop.STRENGTH} nominal", clause)

    def stiffness(formula: Expr) -> Var:
        return s.step("kd", "k_d0", formula, STIFFNESS, f"{loop.STIFFNESS_AFTER} nominal", clause)

    if W and mu:
        strength(mu * W)
        stiffness(W / R if R else Const(0))
        s.output("Dy", Dy or Var("D_y", 0, SIZE, typed=True))
        return
    if not kd and not keff:
        assert D and Tr and G
        A = s.step("A", "A", PI * (D**2 - Di**2 if Di else D**2) / 4, SECTION_AREA, "Área del caucho")
        if beta:
            keff = s.step("keff", "k_ef0", G * A / Tr, STIFFNESS, "Rigidez efectiva nominal", clause)
        else:
            kd = stiffness(G * A / Tr)
    elif kd and not s.output("kd", kd).value:
        refuse(kd, "a rubber bearing has some stiffness")
    if not k1_ratio:
        s.output("Qd", Var("Q_d0", 0, FORCE, typed=True))
        s.output("Dy", Var("D_y", 0, SIZE, typed=True))
        return
    loop.refuse_soft_start(k1_ratio)
    if keff and beta and D_nominal:
        formula = loop.yield_fraction(beta, k1_ratio)
        x = s.step("yield_fraction", "x", formula, NUMBER, "Fracción del desplazamiento en que fluye", clause)
        kd = stiffness(keff / (1 + (k1_ratio - 1) * x))
        Qd = strength((k1_ratio - 1) * kd * x * D_nominal)
    elif tau_lead and Di:
        if not Di.value:
            refuse(Di, "a lead core has some diameter")
        Qd = strength(tau_lead * (PI * Di**2 / 4))
    else:
        assert Qd
        s.output("Qd", Qd)
    assert kd
    k1 = s.step("k1", "k_e", k1_ratio * kd, STIFFNESS, "Rigidez elástica", clause)
    s.step("Dy", "D_y", Qd / (k1 - kd), SIZE, "Desplazamiento de fluencia", clause)


def _refuse_misfit(type: str, inputs: dict[str, Var | None]) -> None:
    present = [name for name, value in inputs.items() if value]
    forms = FORMS[type]
    options = f"a {type} is given by " + "; or by ".join(", ".join(form) for form in forms)
    form = next((form for form in forms if set(form) <= set(present)), None)
    if not form:
        nearest = max(forms, key=lambda form: len(set(form) & set(present)))
        refuse(next(name for name in nearest if name not in present), f"missing; {options}")
    for name in present:
        if name not in (*form, *(("Dy",) if type in given.SLIDING else _SIZES)):
            refuse(inputs[name] or name, f"it does not go with {', '.join(form)}: {options}")
