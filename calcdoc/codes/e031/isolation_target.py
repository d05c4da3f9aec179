from calcdoc.codes.common import isolation as system
from calcdoc.codes.common import isolation_forces as forces
from calcdoc.codes.common import isolation_rules as given
from calcdoc.codes.common.isolation_figures import SPECTRUM, spectrum_plot
from calcdoc.codes.common.storeys import distribute
from calcdoc.codes.e030 import Edition
from calcdoc.codes.e030.site import ShearVelocity, Soil, Zone
from calcdoc.codes.e030.systems import BasicReduction
from calcdoc.sheet import Sheet, calculation

from . import RULES, building
from .demand import maximum_earthquake


@calculation("e031.isolation_target", "Predimensionamiento del sistema de aislamiento")
def isolation_target(
    s: Sheet,
    *,
    edition: Edition,
    zone: Zone,
    soil: Soil,
    Vs30: ShearVelocity | None = None,
    W_base: building.BaseWeight,
    storeys: building.Levels,
    TM: given.EffectivePeriod,
    beta_M: given.EffectiveDamping,
    Tfb: building.FixedPeriod | None = None,
    R0: BasicReduction | None = None,
    Lx: given.PlanX | None = None,
    Ly: given.PlanY | None = None,
    direction: building.Direction | None = None,
    y: given.FarthestDevice | None = None,
    e_natural: building.NaturalEccentricity | None = None,
    T_theta: building.TorsionalPeriod | None = None,
    PT: given.PeriodRatio | None = None,
    abrupt: given.Abrupt,
    framing_distance: given.FramingDistance | None = None,
) -> None:
    """What a system with the chosen period and damping would need, before any device is chosen."""
    earthquake = maximum_earthquake(s, edition, zone, soil, Vs30)
    W, Ws = building.weigh(s, W_base, storeys, framing_distance)

    s.heading(system.RESPONSE)
    state = system.aim(s, RULES, TM, beta_M, W, earthquake)
    s.figure(lambda: spectrum_plot(earthquake, [Tfb, TM]), SPECTRUM)
    building.with_torsion(s, state, Lx=Lx, Ly=Ly, direction=direction, y=y, e_natural=e_natural, T_theta=T_theta, PT=PT)

    s.heading(forces.SHEARS)
    Vb = forces.base_shear(s, RULES, state)
    if R0:
        shears = forces.shears_above(s, RULES, state, Vb, W, Ws, R0, abrupt)
        Vs = forces.preliminary_shear(s, RULES, shears)
        if Tfb:
            s.heading(forces.DISTRIBUTION)
            forces.base_level_force(s, RULES, shears)
            distribute(s, storeys, Vs, forces.exponent(s, RULES, beta_M, Tfb), RULES.distribution)
