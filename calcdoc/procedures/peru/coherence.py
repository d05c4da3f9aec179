"""Whether the engineer's periods, shears and drifts can be those of this building under this spectrum."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate

from calcdoc.codes.e030.spectrum import spectrum
from calcdoc.mechanics.signals import GRAVITY
from calcdoc.procedures.document import Chapter
from calcdoc.procedures.levels import AXES
from calcdoc.sheet import Prose, Var
from calcdoc.sheet.kinds import FORCE, PERIOD
from calcdoc.sheet.schema import as_inputs

from .building import Building
from .doubts import warn
from .drifts import centre_drifts
from .seismic import site_inputs

_LEAST_SHEAR = 0.85  # of the main mode's; the analysis has its own masses, and shifts them
_MOST_PERIOD = 1.35  # over Rayleigh's, which knows nothing of torsion


def check_results(building: Building, chapter: Chapter, weights: Sequence[Var], periods: Mapping[str, Var]) -> None:
    """Scaling mends the forces of a run that falls short, but not its drifts, which then cannot be said to pass."""
    for axis in (axis for axis in AXES if axis in periods and not building.modelled):
        name, T = axis.upper(), periods[axis]
        if doubts := [*_weak_spectrum(building, axis, weights, T), *_small_drifts(building, axis, weights, T)]:
            warn(chapter, f"Derivas y separación en {name}", doubts)
            chapter.incomplete.add(f"Derivas en {name}")


def _severe(building: Building, results: str, axis: str) -> int:
    """What brings those results to the severe earthquake."""
    return 2 if building.earthquake(results, axis) == "moderate" else 1


def _weak_spectrum(building: Building, axis: str, weights: Sequence[Var], T: Var) -> Iterator[Prose]:
    """No combination of modes gives less base shear than one of them alone."""
    data = building.project.analysis
    if not (shears := building.column("V_modal", axis)):
        return
    inputs = site_inputs(building) | as_inputs(data, "Ia", "Ip") | {"system": building.system[axis], "periods": [T]}
    share = max(getattr(mode, f"mass_{axis}").value for mode in data.modes)
    Sa = spectrum.run(inputs).vars("Sa")[0].value  # in g
    alone = share * sum(W.value for W in weights) * Sa / _severe(building, "shear", axis)
    if shears[0].value < _LEAST_SHEAR * alone:
        yield Prose(
            "En {axis}, el cortante basal modal es {V}, y el modo principal daría por sí solo {alone} con el espectro "
            "y el peso de esta memoria. Si el análisis usó otra zona, otro suelo, otra categoría o menos masa, sus "
            "derivas se quedan cortas.",
            axis=axis.upper(),
            V=shears[0],
            alone=Var("V", alone, FORCE),
        )


def _small_drifts(building: Building, axis: str, weights: Sequence[Var], T: Var) -> Iterator[Prose]:
    shears = building.column("V_modal" if building.project.analysis.method == "modal" else "V_scaled", axis)
    if not shears or not (drifts := centre_drifts(building, axis)):
        return
    factor = _severe(building, "drift", axis) / _severe(building, "shear", axis)
    sways = [factor * drift.value * level.data.h.value for drift, level in zip(drifts, building.levels, strict=True)]
    work = sum(V.value * sway for V, sway in zip(shears, sways, strict=True))
    inertia = sum(W.value * u**2 for W, u in zip(weights, accumulate(sways), strict=True))
    rayleigh = 2 * math.pi * math.sqrt(inertia / (GRAVITY * work)) if work else 0.0
    if T.value > _MOST_PERIOD * rayleigh:
        yield Prose(
            "En {axis}, el período dado es {T}, pero los pesos, los cortantes y las derivas corresponden a uno de "
            "{rayleigh} (fórmula de Rayleigh). O el período es muy largo, o las derivas o los pesos son muy pequeños.",
            axis=axis.upper(),
            T=T,
            rayleigh=Var("T", rayleigh, PERIOD),
        )
