from typing import Annotated

from calcdoc.sheet import Code, Quantity, Sheet, Var, calculation
from calcdoc.sheet.kinds import NUMBER, ORDINATE

from . import NSR, THESIS
from .site import PeakAcceleration, PeakVelocity, Soil, UseGroup, site_parameters

MAXIMUM_EARTHQUAKE = "Sismo máximo para el aislamiento"  # a heading, after SITE

_PRACTICE = Code("Agudelo Dávila (2021)", "Sismo máximo como múltiplo del de diseño", (THESIS,)).source()


@calculation("nsr10.maximum_earthquake", "Sismo máximo considerado")
def maximum_earthquake(
    s: Sheet,
    *,
    Aa: PeakAcceleration,
    Av: PeakVelocity,
    soil: Soil,
    use_group: UseGroup,
    factor: Annotated[
        Var | None, Quantity("f_M", NUMBER, "Razón entre el sismo máximo y el de diseño", at_least=1, at_most=3)
    ] = None,
) -> None:
    """The SM1, SMS and TL of asce7.isolation: by default 1.5 times the design spectrum. NSR-10 has no such rule."""
    site = site_parameters(s, Aa, Av, soil, use_group)
    s.heading(MAXIMUM_EARTHQUAKE)
    formula, clause = 2.5 * Aa * site.Fa * site.importance, NSR.text("ec. A.2.6-3")
    SDS = s.step("SDS", "S_DS", formula, ORDINATE, "Ordenada de diseño en la meseta", clause)
    formula, clause = 1.2 * Av * site.Fv * site.importance, NSR.text("ec. A.2.6-1")
    SD1 = s.step("SD1", "S_D1", formula, ORDINATE, "Ordenada de diseño de la rama descendente, a 1 s", clause)
    if factor:
        s.output("factor", factor)
    else:
        description, basis = "Razón entre el sismo máximo y el de diseño", "la NSR-10 no define un sismo máximo"
        factor = s.step("factor", "f_M", 1.5, NUMBER, description, _PRACTICE, basis=basis)
    s.step("SMS", "S_MS", factor * SDS, ORDINATE, "Ordenada del sismo máximo en la meseta", _PRACTICE)
    s.step("SM1", "S_M1", factor * SD1, ORDINATE, "Ordenada del sismo máximo a 1 s", _PRACTICE)
    s.finding("Supervisión técnica", "Debe ser permanente", NSR.text("A.3.8.3"))
    s.warn(
        "La NSR-10 (A.3.8.1, según el Decreto 945 de 2017) admite el aislamiento sísmico conforme a FEMA 450 o a "
        "ASCE 7-10. No menciona ASCE 7-16, cuyo uso es decisión del diseñador."
    )
