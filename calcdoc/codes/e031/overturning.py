from calcdoc.codes.common import isolation_forces as forces
from calcdoc.codes.common.isolation_rules import BaseShear, EffectiveDamping, TotalDisplacement, UnreducedShear
from calcdoc.sheet import Sheet, calculation

from . import RULES
from .building import BaseWeight, FixedPeriod, Levels, whole_weight


@calculation("e031.overturning", "Volteo del edificio aislado")
def overturning(
    s: Sheet,
    *,
    W_base: BaseWeight,
    storeys: Levels,
    B: forces.PlanWidth,
    Vst: UnreducedShear,
    beta_M: EffectiveDamping,
    Tfb: FixedPeriod,
    Vb: BaseShear | None = None,
    depth: forces.InterfaceDepth | None = None,
    e_mass: forces.MassOffset | None = None,
    DTM: TotalDisplacement | None = None,
) -> None:
    """The unreduced forces against the whole weight. `Vb` and `depth` take the moment down to the isolators."""
    W, _ = whole_weight(s, W_base, storeys)
    k = forces.exponent(s, RULES, beta_M, Tfb)
    forces.check_overturning(s, RULES, storeys, W, B, Vst, k, Vb=Vb, depth=depth, e_mass=e_mass, DTM=DTM)
