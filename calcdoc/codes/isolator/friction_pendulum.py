from typing import Annotated

from calcdoc.codes.common.isolation_rules import STANDARD_GRAVITY, TRAVEL, DishRadius, Displacement, Friction, one_of
from calcdoc.mechanics.isolation import Loop
from calcdoc.sheet import PI, NumberOf, Prose, Quantity, Sheet, Var, calculation, refuse, sqrt
from calcdoc.sheet.kinds import FORCE, KSI, NUMBER, PERIOD, SIZE, STIFFNESS, STRESS

from . import BILINEAR, CONSTANTINOU, loop

ContactPressure = Annotated[
    Var, Quantity("p", STRESS, "Presión de contacto", at_least=2 * KSI.factor, at_most=8 * KSI.factor)
]


@calculation("isolator.friction_pendulum", "Péndulo de fricción simple")
def friction_pendulum(
    s: Sheet,
    *,
    W: loop.DeviceLoad,
    R: DishRadius,
    DM: Displacement,
    mu: Friction | None = None,
    p: ContactPressure | None = None,
    lambda_mu: loop.FrictionFactor | None = None,
) -> None:
    """A pendulum's loop, nominal or at one bound. The friction is `mu`, or is estimated from the pressure `p`."""
    one_of(mu=mu, p=p)
    if DM >= R:
        refuse(DM, "it must be less than the radius R")
    if p:
        formula, basis = 0.122 - 0.01 * NumberOf(p, KSI), "estimación para predimensionar; rigen los ensayos"
        mu = s.step("mu", "μ", formula, NUMBER, "Coeficiente de fricción", CONSTANTINOU.recalled(), basis=basis)
    else:
        assert mu
        s.output("mu", mu)
    clause = BILINEAR.source()
    Qd = s.step("Qd", "Q_d", loop.scaled(lambda_mu, mu * W), FORCE, "Fuerza de fricción", clause)
    kd = s.step("kd", "k_d", W / R, STIFFNESS, "Rigidez del péndulo", clause)
    s.output("Dy", Var("D_y", 0, SIZE, typed=True))
    keff, _ = loop.equivalent(s, Qd, kd, None, DM)
    s.step("Teff", "T_ef", 2 * PI * sqrt(W / (STANDARD_GRAVITY * keff)), PERIOD, "Período efectivo", clause)
    s.step("rise", "δ_v", R - sqrt(R**2 - DM**2), SIZE, "Ascenso del deslizador")
    loop.plot_loop(s, Loop(Qd.value, kd.value, 0), DM, Loop(mu.value * W.value, kd.value, 0))

    if DM / R > 0.3:
        s.warn(Prose("$D_M$/$R$ pasa de $0.3$: el modelo de ángulos pequeños pierde exactitud."))
    if DM / R < 0.05:
        s.warn(Prose("$D_M$/$R$ no llega a $0.05$: el péndulo no alcanza la fuerza de restitución mínima."))
    if not lambda_mu:
        s.lacks("Límites de la fricción", "el diseño debe hacerse con el inferior y con el superior")
    s.not_checked(TRAVEL, "la superficie cóncava debe admitir el desplazamiento total")
