"""Whether the equivalent horizontal force may stand alone (A.3.4.2)."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.sheet import Const, Prose, Sheet, Var, Words, listing
from calcdoc.sheet.kinds import M

from . import NSR
from .site import Site

METHOD = "Método de análisis"
MIXED_SYSTEM = "Cambio de sistema en altura"

_DYNAMIC_TYPES = ("1aA", "1bA", "2A", "3A")


@dataclass(frozen=True, slots=True)
class Building:
    """None is unknown."""

    hn: Var
    levels: int | None
    regular: bool | None
    types: Sequence[str] | None
    mixed_in_height: bool | None


def static_method(s: Sheet, site: Site, soil: str, use_group: str, T: Var, building: Building) -> tuple[bool, Words]:
    """Outputs `static_allowed`, which is true only where the data show it. Gives it with the reason."""
    allowed, reason = _judge(site, soil, use_group, T, building)
    if allowed is None:
        s.lacks(METHOD, Prose("{reason}; entretanto, este cortante solo sirve de referencia", reason=reason))
    else:
        conclusion = "Se admite por sí sola" if allowed else "Solo sirve para ajustar el análisis dinámico"
        words = Prose(conclusion + ": {reason}", reason=reason)
        s.finding("Fuerza horizontal equivalente", words, NSR.text("A.3.4.2"))
    if allowed and building.mixed_in_height is None and _tall_in_high_hazard(site, building):
        s.lacks(MIXED_SYSTEM, "si lo hay, se exige un análisis dinámico")
    return s.output("static_allowed", bool(allowed)), reason


def _tall_in_high_hazard(site: Site, building: Building) -> bool:
    return site.hazard == "high" and (
        building.levels is None or building.levels > 5 or bool(building.hn > Const(20, M))
    )


def _judge(site: Site, soil: str, use_group: str, T: Var, building: Building) -> tuple[bool | None, Words]:
    hn, levels, regular = building.hn, building.levels, building.regular
    if found := [name for name in _DYNAMIC_TYPES if name in (building.types or ())]:
        return False, f"hay irregularidad en altura de tipo {listing(found)}"
    if building.mixed_in_height and _tall_in_high_hazard(site, building):
        return False, "el sistema cambia en altura, en zona de amenaza alta"
    if site.hazard == "low":
        reason = "la zona es de amenaza baja"
    elif site.hazard == "intermediate" and use_group == "I":
        reason = "la edificación es del grupo I, en zona de amenaza intermedia"
    else:
        most, height = (6, 18) if regular is False else (20, 60)
        if hn > Const(height, M) or (levels or 0) > most:
            kind = " irregular" if regular is False else ""
            return False, f"la edificación{kind} pasa de {most} niveles o de {height} m"
        if soil in "DE" and T > 2 * site.TC:
            return False, Prose("en el perfil {soil}, el período pasa del doble de $T_C$", soil=soil)
        if levels is None:
            return None, "falta el número de niveles"
        reason = (
            f"la edificación es {'regular' if regular else 'irregular'} y no pasa de {most} niveles ni de {height} m"
        )
    if regular is None:
        return None, "falta indicar si la estructura es regular"
    if not regular and building.types is None:
        return None, "faltan los tipos de irregularidad"
    return True, reason
