from calcdoc.codes.common import isolation_loads as loads
from calcdoc.codes.common.isolation_rules import DeviceType, TotalDisplacement
from calcdoc.sheet import Sheet, calculation

from . import ASCE, RULES
from .demand import ShortOrdinate


@calculation("asce7.isolator_loads", "Cargas verticales sobre un aislador")
def isolator_loads(
    s: Sheet,
    *,
    type: DeviceType,
    DTM: TotalDisplacement,
    Pu: loads.FactoredLoad | None = None,
    SMS: ShortOrdinate | None = None,
    dead: loads.DeadLoad | None = None,
    live: loads.LiveLoad | None = None,
    seismic: loads.SeismicLoad | None = None,
    snow: loads.SnowLoad | None = None,
) -> None:
    """The mean, largest and least load on one device, and its P-delta moment. With `Pu`, only the moment."""
    if loads.are_itemized(s, Pu, snow, dead=dead, live=live, seismic=seismic, SMS=SMS):
        assert dead and live and seismic and SMS
        Pu = loads.combine(s, RULES, dead, live, seismic, snow, gravity=1.2 * dead + live, vertical=0.2 * SMS * dead)
    assert Pu
    loads.p_delta_moment(s, type, Pu, DTM, ASCE.choice())
