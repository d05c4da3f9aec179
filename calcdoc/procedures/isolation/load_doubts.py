"""Whether the loads given for the devices agree with the building that they carry."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calcdoc.procedures.document import Chapter
from calcdoc.sheet import Prose, Var
from calcdoc.sheet.kinds import FORCE, MOMENT

from .schema import DeviceData
from .system import System

_SLIDER_TOLERANCE = 0.25  # service loads hold all of the live load, and the friction's only a part


class Extremes(NamedTuple):
    device: DeviceData
    P_max: Var
    P_min: Var | None


def too_small(system: System, loads: Sequence[Extremes], W: Var, moments: Mapping[str, float]) -> Prose | None:
    """Why these cannot be the largest loads of all the devices, if statics shows it. `moments` overturn, by axis."""
    carried = Var("P", sum(one.P_max.value * _count(one.device) for one in loads), FORCE)
    if carried < W:
        return Prose("suman {P}, menos que el peso del edificio, {W}", P=carried, W=W)
    for axis, needed in moments.items() if system.placed else ():
        centre = getattr(system.data.base, f"{axis}cm").value
        arms = [getattr(one.device, axis).value - centre for one in loads]
        most = min(_most_moment(loads, [sense * arm for arm in arms], W.value) for sense in (1, -1))
        if most < needed:
            text = "junto con el peso, solo equilibran {most} de un momento de volteo de {needed} en {axis}"
            return Prose(text, most=Var("M", most, MOMENT), needed=Var("M", needed, MOMENT), axis=axis.upper())
    return None


def _most_moment(loads: Sequence[Extremes], arms: Sequence[float], W: float) -> float:
    """About the centre of mass, with the weight piled on the devices of one side and any given tension on the rest."""
    pulls = [min(one.P_min.value, 0) if one.P_min else 0 for one in loads]
    left, moment = W - sum(pulls), 0.0
    for arm, pull, one in sorted(zip(arms, pulls, loads, strict=True), key=lambda row: -row[0]):
        added = min(one.P_max.value - pull, left)
        left, moment = left - added, moment + (pull + added) * arm
    return max(moment, 0)


def doubt_sliders(system: System, chapter: Chapter) -> None:
    """A slider's friction follows its W, which should be what the devices of its type carry."""
    for kind in system.types:
        loads = [_sustained(row) for row in kind.devices]
        if not (kind.slides and kind.data.W and all(loads)):
            continue
        mean = sum(P * _count(row) for P, row in zip(loads, kind.devices, strict=True)) / kind.count.value
        if abs(mean / kind.data.W.value - 1) > _SLIDER_TOLERANCE:
            text = "se calcula con {W} sobre cada uno, pero sus cargas de gravedad promedian {mean}"
            detail = Prose(text, W=kind.data.W, mean=Var("P", mean, FORCE))
            chapter.lacks(f"Fricción de los deslizadores {kind.name}", detail)


def _sustained(row: DeviceData) -> float:
    if row.dead and row.live:
        return row.dead.value + 0.5 * row.live.value
    return row.P_service.value if row.P_service else 0


def _count(row: DeviceData) -> float:
    return row.count.value if row.count else 1
