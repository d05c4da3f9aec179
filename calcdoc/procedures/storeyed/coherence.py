"""Data that cannot all be true of one building. The bounds are wide: they catch slips, and are no code's."""

import math
from collections.abc import Sequence
from itertools import accumulate

from calcdoc.mechanics.signals import GRAVITY
from calcdoc.procedures.document import Chapter
from calcdoc.sheet import Prose, Var
from calcdoc.sheet.kinds import FORCE, PERIOD, PRESSURE

_USUAL_WEIGHT = (2e3, 25e3)  # Pa
_ROCK = 1e6  # Pa, allowable
_LEAST_PERIOD = 0.6  # of the model's; higher modes add shear and little sway
_MOST_FACTORED = 1.7  # of the service load; no gravity load has such a factor


def doubt_weights(chapter: Chapter, weights: Sequence[Var], area: float) -> None:
    w = Var("w", sum(W.value for W in weights) / len(weights) / area, PRESSURE)
    if not _USUAL_WEIGHT[0] <= w.value <= _USUAL_WEIGHT[1]:
        detail = Prose("equivalen a {w} de planta, un valor inusual; deben revisarse sus unidades y el área", w=w)
        chapter.lacks("Pesos de los niveles", detail)


def sways(heights: Sequence[Var], drifts: Sequence[Var]) -> list[float]:
    return list(accumulate(h.value * abs(drift.value) for h, drift in zip(heights, drifts, strict=False)))


def doubt_sway(chapter: Chapter, axis: str, T: Var, V: Var, weights: Sequence[Var], *profiles: Sequence[float]) -> None:
    """In one mode V = ω² Σ m u, so the base shear and each profile of displacements give the period back."""
    sums = [sum(W.value * abs(u) for W, u in zip(weights, one, strict=True)) for one in profiles if one]
    if sums and (implied := 2 * math.pi * math.sqrt(min(sums) / GRAVITY / V.value)) < _LEAST_PERIOD * T.value:
        detail = Prose(
            "con los pesos y el cortante basal dados corresponden a un período de {implied}, y el del modelo es {T}; "
            "parecen de otra corrida o de otra escala",
            implied=Var("T", implied, PERIOD),
            T=T,
        )
        chapter.lacks(f"Coherencia de los desplazamientos en {axis.upper()}", detail)


def doubt_centre(chapter: Chapter, axis: str, centre: Sequence[Var], most: Sequence[Var], mean: Sequence[Var]) -> None:
    """A rigid floor's centre moves no less than its quieter edge."""
    if any(c.value < 0.8 * (2 * m.value - e.value) for c, e, m in zip(centre, most, mean, strict=False)):
        detail = "las del centro de masa son menores que las de ambos bordes, así que no son del mismo análisis"
        chapter.lacks(f"Coherencia de las derivas en {axis.upper()}", detail)


def doubt_bearing(chapter: Chapter, q_adm: Var) -> None:
    if q_adm.value > _ROCK:
        detail = Prose("{q} es propia de una roca; deben confirmarse sus unidades", q=q_adm)
        chapter.lacks("Presión admisible del suelo", detail)


def doubt_service_load(chapter: Chapter, footing: str, P: Var, Pu: Var) -> bool:
    """Whether the load that sizes a footing cannot be that of the case which its strength takes."""
    if Pu < P:
        reason = "la carga mayorada, {Pu}, es menor que la de servicio, {P}"
    elif Pu > _MOST_FACTORED * P:
        reason = "la carga de servicio, {P}, no parece incluir el sismo, pues la mayorada llega a {Pu}"
    else:
        return False
    chapter.lacks(f"Cargas del cimiento {footing}", Prose(reason, P=P, Pu=Pu))
    return True


def force(value: float) -> Var:
    return Var("F", value, FORCE)
