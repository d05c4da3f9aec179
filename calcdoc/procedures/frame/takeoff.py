"""The take-off of beams and pedestals."""

from calcdoc.procedures import takeoff as items
from calcdoc.procedures.isolation import Isolation
from calcdoc.procedures.takeoff import Takeoff

from .chapter import FrameData


def measure_frame(takeoff: Takeoff, project: FrameData, isolation: Isolation | None) -> None:
    if not isolation:
        if project.beams:
            takeoff.lacks("no se dan sus luces", items.BEAM_CONCRETE, items.BEAM_STEEL)
        if project.pedestals:
            takeoff.lacks("no se da su número", items.PEDESTAL_CONCRETE, items.PEDESTAL_STEEL)
        return
    takeoff.lacks("no se da su geometría", items.BASE_CONCRETE, items.BASE_STEEL)
    left = list(isolation.system.data.devices)
    # A pedestal that names no devices stands under those that the others leave.
    for row in sorted(project.pedestals, key=lambda row: not row.get("devices")):
        names = row.get("devices")
        under = [one for one in left if not names or one.device in names or one.type in names]
        left = [one for one in left if one not in under]
        if n := sum(one.count.value if one.count else 1 for one in under):
            takeoff.add(items.PEDESTAL_CONCRETE, row.name, n=n, L=[row.get("h")], b=row.get("b"), h=row.get("H"))
            takeoff.add(items.PEDESTAL_STEEL, row.name, n=n, L=[row.get("H")], As=row.get("As"))
            takeoff.lacks(items.NO_TIES, items.PEDESTAL_STEEL)
    if left:
        takeoff.lacks("hay aisladores cuyo pedestal no se describe", items.PEDESTAL_CONCRETE, items.PEDESTAL_STEEL)
