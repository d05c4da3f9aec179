from calcdoc.codes.common.isolation_rules import (
    DASHPOT,
    STANDARD_GRAVITY,
    Displacement,
    Friction,
    YieldDisplacement,
)
from calcdoc.mechanics.isolation import Loop
from calcdoc.sheet import Sheet, calculation, sqrt
from calcdoc.sheet.kinds import FORCE, STIFFNESS

from . import BILINEAR, loop


@calculation("isolator.flat_slider", "Deslizador plano")
def flat_slider(
    s: Sheet,
    *,
    W: loop.DeviceLoad,
    mu: Friction,
    DM: Displacement,
    lambda_mu: loop.FrictionFactor | None = None,
    Dy: YieldDisplacement | None = None,
) -> None:
    """A slider's loop and its equivalent spring and dashpot, nominal or at one bound."""
    clause = BILINEAR.source()
    Qd = s.step("Qd", "Q_d", loop.scaled(lambda_mu, mu * W), FORCE, "Fuerza de fricción", clause)
    s.step("kd", "k_d", 0, STIFFNESS, loop.STIFFNESS_AFTER, clause, basis="el deslizador plano no se recentra")
    slip = s.output("Dy", Dy).value if Dy else 0.0
    if Dy and slip:
        s.step("k1", "k_e", Qd / Dy, STIFFNESS, "Rigidez elástica", clause)
    keff, beta = loop.equivalent(s, Qd, None, Dy, DM)
    formula = 2 * beta * sqrt(keff * W / STANDARD_GRAVITY)
    s.step("c", "c", formula, DASHPOT, "Coeficiente de amortiguamiento viscoso equivalente", clause)
    loop.plot_loop(s, Loop(Qd.value, 0, slip), DM, Loop(mu.value * W.value, 0, slip))
