from calcdoc.codes.common.isolation_rules import Displacement
from calcdoc.mechanics.isolation import Loop
from calcdoc.sheet import Sheet, calculation, refuse
from calcdoc.sheet.kinds import FORCE, NUMBER, SIZE, STIFFNESS

from . import BILINEAR, loop


@calculation("isolator.high_damping", "Aislador de alto amortiguamiento")
def high_damping(
    s: Sheet,
    *,
    keff_nominal: loop.RatedStiffness,
    beta_nominal: loop.RatedDamping,
    D_nominal: loop.RatedDisplacement,
    k1_ratio: loop.StiffnessRatio,
    lambda_kd: loop.StiffnessFactor | None = None,
    lambda_Qd: loop.StrengthFactor | None = None,
    DM: Displacement | None = None,
) -> None:
    """The bilinear loop with the force and energy of a linear bearing, nominal or at one bound. k1 stays nominal."""
    clause, modified = BILINEAR.source(), lambda_kd or lambda_Qd
    fraction, basis = loop.yield_fraction(beta_nominal, k1_ratio), "iguala la fuerza y la energía nominales"
    if lambda_kd and lambda_kd >= k1_ratio:
        refuse(lambda_kd, "it must be less than k1_ratio, or kd would reach k1")
    x = s.step("yield_fraction", "x", fraction, NUMBER, "Fracción del desplazamiento en que fluye", clause, basis=basis)

    suffix, zero, which = ("_nominal", "0", " nominal") if modified else ("", "", "")
    formula = keff_nominal / (1 + (k1_ratio - 1) * x)
    kd = s.step(f"kd{suffix}", f"k_d{zero}", formula, STIFFNESS, loop.STIFFNESS_AFTER + which, clause)
    k1 = s.step("k1", "k_e", k1_ratio * kd, STIFFNESS, "Rigidez elástica", clause)
    Qd = s.step(f"Qd{suffix}", f"Q_d{zero}", (k1 - kd) * x * D_nominal, FORCE, loop.STRENGTH + which, clause)
    nominal = Loop(Qd.value, kd.value, x.value * D_nominal.value)
    if modified:
        kd = s.step("kd", "k_d", loop.scaled(lambda_kd, kd), STIFFNESS, loop.STIFFNESS_AFTER, clause)
        Qd = s.step("Qd", "Q_d", loop.scaled(lambda_Qd, Qd), FORCE, loop.STRENGTH, clause)
    Dy = s.step("Dy", "D_y", Qd / (k1 - kd), SIZE, "Desplazamiento de fluencia", clause)
    s.step("Fy", "F_y", k1 * Dy, FORCE, "Fuerza de fluencia", clause)
    loop.equivalent(s, Qd, kd, Dy, DM or D_nominal)
    loop.plot_loop(s, Loop(Qd.value, kd.value, Dy.value), DM or D_nominal, nominal if modified else None)
