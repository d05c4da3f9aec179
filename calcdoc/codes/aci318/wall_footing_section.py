from calcdoc.codes.common.checks import SOIL_PRESSURE
from calcdoc.codes.common.inputs import ConcreteStrength, Cover, WallThickness, YieldStress
from calcdoc.sheet import Sheet, calculation

from .wall_footing import (
    AllowablePressure,
    Depth,
    Dowel,
    PeakPressure,
    TransverseBar,
    TransverseSteel,
    Width,
    dimensions,
    resistance,
)


@calculation("aci318.wall_footing_section", "Cimiento corrido, sin cargas")
def wall_footing_section(
    s: Sheet,
    *,
    B: Width,
    h: Depth,
    t: WallThickness,
    cover: Cover,
    fc: ConcreteStrength,
    fy: YieldStress,
    bar: TransverseBar,
    As: TransverseSteel,
    dowel: Dowel,
    q_adm: AllowablePressure,
    q_max: PeakPressure | None = None,
) -> None:
    """A strip footing whose loads are not known: its detailing, its strengths, and an analysis's peak pressure."""
    if q_max:
        s.heading("Presión sobre el suelo")
        s.check(q_max <= q_adm, SOIL_PRESSURE)
    else:
        s.lacks(SOIL_PRESSURE, "no se dispone de la carga de servicio")
    s.lacks("Flexión y cortante del cimiento", "no se dispone de las cargas")
    resistance(s, dimensions(s, B, h, t, cover, fc, fy, bar, As, dowel, q_max), fc, fy, As, None, None)
