from calcdoc.codes.common.inputs import EffectiveDepth, Moment, Shear
from calcdoc.sheet import Sheet, calculation

from .flexure import strip_width
from .materials import ConcreteStrength, YieldStress, refuse_depth
from .slab_rules import (
    BarSpacing,
    OppositeSteel,
    ServiceMoment,
    SlabThickness,
    TemperatureSteel,
    TensionSteel,
    strip_detailing,
    strip_section,
)
from .span_deflection import Deflection, span_deflection


@calculation("e060.solid_slab", "Losa maciza")
def solid_slab(
    s: Sheet,
    *,
    h: SlabThickness,
    d: EffectiveDepth,
    fc: ConcreteStrength,
    fy: YieldStress,
    Mu: Moment,
    Vu: Shear,
    As: TensionSteel,
    As_opposite: OppositeSteel | None = None,
    spacing: BarSpacing | None = None,
    As_temperature: TemperatureSteel | None = None,
    Ms: ServiceMoment | None = None,
    deflection: Deflection | None = None,
) -> None:
    """One section of a strip 1 m wide. With `deflection`, it must be the one at midspan or at a cantilever's root."""
    refuse_depth(d, h)
    b = strip_width(s)
    As, As_opposite = strip_section(s, b, h, d, fc, fy, Mu, Vu, As, As_opposite)
    strip_detailing(s, "de la losa", h, d, fy, As, spacing, As_temperature, Ms)
    span_deflection(s, deflection, "de la losa", (b, h, d), fc, fy, As, As_opposite)
