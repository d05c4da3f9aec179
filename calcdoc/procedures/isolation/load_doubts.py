"""Whether the loads given for the devices agree with the building that they carry."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calcdoc.procedures.document import Chapter
from calcdoc.procedures.levels import AXES
from calcdoc.sheet import Prose, Var
from calcdoc.sheet.kinds import FORCE, LENGTH, MOMENT

from .schema import DeviceData
from .system import System

_SLIDER_TOLERANCE = 0.25  # service loads hold all of the live load, and the friction's only a part
_WEIGHT_TOLERANCE = 0.05
_CENTRE_TOLERANCE = 0.05  # of the plan's side: all of the accidental eccentricity
_LEAST_MOMENT = 0.75  # of the static one, whose forces rise more steeply than a dynamic analysis's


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


def misfit_cases(system: System, W: Var, moments: Mapping[str, float]) -> Prose | None:
    """Why loads by case cannot be this building's. The combinations' margins would hide it from `too_small`."""
    devices = system.data.devices
    if not all(row.dead for row in devices):
        return None
    dead, live = (sum(getattr(row, name).value * _count(row) for row in devices) for name in ("dead", "live"))
    if dead > (1 + _WEIGHT_TOLERANCE) * W.value:
        return Prose("las muertas suman {P}, más que el peso sísmico del edificio, {W}", P=Var("P", dead, FORCE), W=W)
    if dead + live < (1 - _WEIGHT_TOLERANCE) * W.value:
        text = "las muertas y las vivas suman {P}, menos que el peso sísmico del edificio, {W}"
        return Prose(text, P=Var("P", dead + live, FORCE), W=W)
    for axis, needed in moments.items() if system.placed else ():
        centre = getattr(system.data.base, f"{axis}cm").value
        most = sum(abs(row.seismic.value * (getattr(row, axis).value - centre)) for row in devices if row.seismic)
        if most < _LEAST_MOMENT * needed:
            text = "las del sismo solo equilibran {most} de un momento de volteo, sin reducir, de {needed} en {axis}"
            return Prose(text, most=Var("M", most, MOMENT), needed=Var("M", needed, MOMENT), axis=axis.upper())
    return None


def doubt_centre(system: System, chapter: Chapter) -> None:
    """The gravity loads have their resultant at the centre of mass, which sets the torsion."""
    loads = [_sustained(row) for row in system.data.devices]
    for axis in AXES if system.placed and all(loads) else ():
        moment = sum(P * getattr(row, axis).value for P, row in zip(loads, system.data.devices, strict=True))
        found, stated = Var(axis, moment / sum(loads), LENGTH), getattr(system.data.base, f"{axis}cm")
        if abs(found.value - stated.value) > _CENTRE_TOLERANCE * system.building.side(axis).value:
            text = "se declara en {stated}, pero la resultante de las cargas de los aisladores está en {found}"
            chapter.lacks(f"Centro de masa en {axis.upper()}", Prose(text, stated=stated, found=found))


def _most_moment(loads: Sequence[Extremes], arms: Sequence[float], W: float) -> float:
    """About the centre of mass, with the weight piled on the devices of one side and any given tension on the rest."""
    pulls = [min(one.P_min.value, 0) if one.P_min else 0 for one in loads]
    left, moment = W - sum(pulls), 0.0
    for arm, pull, one in sorted(zip(arms, pulls, loads, strict=True), key=lambda row: -row[0]):
        added = min(one.P_max.value - pull, left)
        left, moment = left - added, moment + (pull + added) * arm
    return max(moment, 0)


def doubt_sliders(system: System, W: Var, chapter: Chapter) -> None:
    """A slider's friction follows its W, which should be what the devices of its type carry."""
    if all(kind.slides for kind in system.types):
        carried = Var("P", sum(kind.count.value * kind.data.W.value for kind in system.types if kind.data.W), FORCE)
        if abs(carried.value / W.value - 1) > _WEIGHT_TOLERANCE:
            text = "su fricción y su rigidez se calculan con {P} en total, pero el edificio pesa {W}"
            chapter.lacks("Peso sobre los deslizadores", Prose(text, P=carried, W=W))
    if system.mostly_friction and not system.abrupt:
        text = "se declara gradual, aunque predomina la fricción, y con ello baja el cortante de diseño"
        chapter.lacks("Transición al deslizar", text)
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
