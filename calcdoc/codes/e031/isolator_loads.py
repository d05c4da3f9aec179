from calcdoc.codes.common import isolation_loads as loads
from calcdoc.codes.common.isolation_rules import DeviceType, TotalDisplacement
from calcdoc.codes.e030 import Edition
from calcdoc.codes.e030.site import ShearVelocity, Soil, Zone, soil_factor, zone_factor
from calcdoc.sheet import Sheet, calculation

from . import E031, PRACTICE, RULES
from .demand import refuse_exceptional


@calculation("e031.isolator_loads", "Cargas verticales sobre un aislador")
def isolator_loads(
    s: Sheet,
    *,
    type: DeviceType,
    DTM: TotalDisplacement,
    Pu: loads.FactoredLoad | None = None,
    edition: Edition | None = None,
    zone: Zone | None = None,
    soil: Soil | None = None,
    Vs30: ShearVelocity | None = None,
    dead: loads.DeadLoad | None = None,
    live: loads.LiveLoad | None = None,
    seismic: loads.SeismicLoad | None = None,
    snow: loads.SnowLoad | None = None,
) -> None:
    """The mean, largest and least load on one device, and its P-delta moment. With `Pu`, only the moment."""
    if loads.are_itemized(s, Pu, snow, dead=dead, live=live, seismic=seismic, edition=edition, zone=zone, soil=soil):
        assert dead and live and seismic and edition and zone and soil
        refuse_exceptional(soil)
        Z, S = zone_factor(s, edition, zone), soil_factor(s, edition, zone, soil, Vs30)
        gravity, vertical = 1.25 * (dead + live), 0.5 * (1.5 * Z * S) * dead
        Pu = loads.combine(s, RULES, dead, live, seismic, snow, gravity=gravity, vertical=vertical)
    assert Pu
    loads.p_delta_moment(s, type, Pu, DTM, E031.choice() if type == "friction_pendulum" else PRACTICE.source())
