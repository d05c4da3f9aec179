"""Whether the analysis given for the members is one of this building, on its isolators, under this earthquake."""

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate

from calcdoc.codes.common.modes import Mode
from calcdoc.mechanics.signals import GRAVITY
from calcdoc.procedures.document import Chapter
from calcdoc.procedures.levels import AXES
from calcdoc.sheet import Prose, Var, listing
from calcdoc.sheet.kinds import FORCE, PERIOD

from .code import IsolationCode
from .dynamic import DesignValues
from .response import Response
from .system import Storey, System

# Wide enough for any honest model: these catch another model's results, a reduction made twice, or a wrong unit.
PERIOD_FACTOR = 1.5
_LEAST_SHARE = 0.65
_MOST_EXCESS = 4


def main_periods(modes: Sequence[Mode] | None) -> dict[str, Var]:
    """By axis, that of the mode with most mass."""
    return {axis: max(modes, key=lambda mode: getattr(mode, f"mass_{axis}").value).T for axis in AXES} if modes else {}


def fixed_period(storeys: Sequence[Storey], flexibilities: Iterable[float]) -> Var:
    """Of a shear building, by Rayleigh's method: each floor is pushed with its own weight."""
    W = [storey.W.value for storey in storeys]
    sways = list(accumulate(sum(W[n:]) * one for n, one in enumerate(flexibilities)))
    work, inertia = (sum(w * u**power for w, u in zip(W, sways, strict=True)) for power in (1, 2))
    return Var("T", 2 * math.pi * math.sqrt(inertia / (GRAVITY * work)) if work else 0, PERIOD)


def differ(one: Var, other: Var, factor: float) -> bool:
    return not 1 / factor <= one.value / other.value <= factor


def doubt_analysis(
    code: IsolationCode, response: Response, design: Mapping[str, DesignValues], chapter: Chapter
) -> None:
    system = code.system
    for axis in AXES:
        doubts = {
            "Modelo del edificio aislado": _isolated_period(system, response, axis),
            "Derivas y período con base fija": _fixed_period(system, axis),
            # Elsewhere, an analysis that falls short fails its own check.
            "Derivas con el sismo máximo": _weak_run(system, response, axis) if code.scales_members else None,
            "Cortantes del análisis": _strong_run(system, response, design[axis], axis),
        }
        for topic, why in doubts.items():
            if why:
                chapter.lacks(f"{topic} en {axis.upper()}", why)


def _isolated_period(system: System, response: Response, axis: str) -> Prose | None:
    short, long = (response.runs[axis][bound].var("TM") for bound in ("upper", "lower"))
    if not (T := system.building.periods.get(axis)):
        return None
    if short.value / PERIOD_FACTOR <= T.value <= long.value * PERIOD_FACTOR:
        return None
    text = "su modo principal tiene {T}, pero estos aisladores dan de {short} a {long}"
    return Prose(text, T=T, short=short, long=long)


def _fixed_period(system: System, axis: str) -> Prose | None:
    shears, drifts = _drift_shears(system, axis), _drifts(system, axis)
    if drifts and drifts[0] < 0 < sum(drifts[1:]):
        return Prose("el desplazamiento dado para el nivel de base es mayor que el del piso que tiene encima")
    if not (shears and drifts and all(V.value for V in shears)):
        return None
    storeys, stated = system.building.storeys, system.Tfb(axis)
    rows = zip(shears, drifts, storeys, strict=True)
    found = fixed_period(storeys, (abs(drift * storey.h.value / V.value) for V, drift, storey in rows))
    text = "los cortantes y las derivas del análisis corresponden a un período de {found}, y se declara {stated}"
    return Prose(text, found=found, stated=stated) if differ(found, stated, PERIOD_FACTOR) else None


def _weak_run(system: System, response: Response, axis: str) -> Prose | None:
    """A rigid superstructure takes its weight's share of Vb. Drifts are not scaled, so their run must come near it."""
    if not (shears := _drift_shears(system, axis)):
        return None
    building, Vb = system.building, response.largest("Vb", axis).value
    share = sum(storey.W.value for storey in building.storeys) / response.W.value
    expected = Var("V", Vb * share / (response.reduction[axis].value if building.reduced else 1), FORCE)
    text = "su análisis da {V} en el primer entrepiso, y el límite más desfavorable, {how}, causa unos {expected}"
    how = "con la reducción" if building.reduced else "sin reducción"
    weak = shears[0].value < _LEAST_SHARE * expected.value
    return Prose(text, V=shears[0], how=how, expected=expected) if weak else None


def _strong_run(system: System, response: Response, design: DesignValues, axis: str) -> Prose | None:
    """A shear that is overstated lets the members' forces pass unscaled."""
    shears = system.building.shears.get(axis)
    Vs = design.Vs.value * (1 if system.building.reduced else response.reduction[axis].value)
    pairs = {
        "sobre el nivel de base": (shears[0] if shears else system.analysed("Vs", axis), Vs),
        "bajo los aisladores": (system.analysed("Vb", axis), design.Vb.value),
    }
    places = [place for place, (given, needed) in pairs.items() if given and given.value > _MOST_EXCESS * needed]
    text = "{places}, son más de {times} veces los de diseño; deben revisarse sus unidades y su modelo"
    return Prose(text, places=listing(places), times=_MOST_EXCESS) if places else None


def _drift_shears(system: System, axis: str) -> Sequence[Var] | None:
    return system.building.unscaled_shears.get(axis) or system.building.shears.get(axis)


def _drifts(system: System, axis: str) -> list[float]:
    building = system.building
    if drifts := building.drifts.get(axis):
        return [one.value for one in drifts]
    if not ((above := building.displacements.get(axis)) and (base := system.analysed("base_displacement", axis))):
        return []
    rows = zip(above, [base, *above[:-1]], building.storeys, strict=True)
    return [(top.value - foot.value) / storey.h.value for top, foot, storey in rows]
