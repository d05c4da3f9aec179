from typing import Annotated

from calcdoc.codes.e020.tables import DENSITY
from calcdoc.codes.e030 import E030, Edition
from calcdoc.codes.e030.category import Category, tabulated_use, use_factor
from calcdoc.codes.e030.site import ZONE_FACTORS, ShearVelocity, Soil, Zone, soil_factor, zone_factor
from calcdoc.sheet import Choice, Const, Expr, Flag, Prose, Quantity, Sheet, Var, calculation, maximum, minimum, refuse
from calcdoc.sheet.kinds import AREA_LOAD, FORCE, KGF_CM2, LENGTH, NUMBER, SIZE, STRESS, kind

from . import E070
from .rules import interpolated

_MOMENT = kind("a moment per length", "kgf*m/m", "kN*m/m")
_SUPPORTS = {
    "four_edges": "cuatro bordes arriostrados",
    "three_edges": "tres bordes arriostrados; el superior, libre",
    "top_and_bottom": "solo los bordes horizontales",
    "cantilever": "en voladizo",
}
# support -> (m against b/a, m for an endless panel)
_COEFFICIENTS: dict[str, tuple[dict[float, float], float]] = {
    "four_edges": ({1: 0.0479, 1.2: 0.0627, 1.4: 0.0755, 1.6: 0.0862, 1.8: 0.0948, 2: 0.1017, 3: 0.118}, 0.125),
    "three_edges": ({0.5: 0.06, 0.6: 0.074, 0.7: 0.087, 0.8: 0.097, 0.9: 0.106, 1: 0.112, 1.5: 0.128, 2: 0.132}, 0.133),
    "top_and_bottom": ({}, 0.125),
    "cantilever": ({}, 0.5),
}


@calculation("e070.out_of_plane", "Muro no portante ante cargas perpendiculares a su plano")
def out_of_plane(
    s: Sheet,
    *,
    zone: Zone,
    category: Category,
    C1: Annotated[Var, Quantity("C_1", NUMBER, "Coeficiente sísmico del elemento")],
    gamma: Annotated[Var, Quantity("γ", DENSITY, "Peso unitario de la albañilería")],
    t: Annotated[Var, Quantity("t", SIZE, "Espesor efectivo")],
    e: Annotated[Var, Quantity("e", SIZE, "Espesor bruto, con el tarrajeo")],
    support: Annotated[str, Choice("Arriostres", _SUPPORTS)],
    h: Annotated[Var, Quantity("h", LENGTH, "Altura del paño")],
    L: Annotated[Var | None, Quantity("L", LENGTH, "Longitud del paño")] = None,
    edition: Edition | None = None,
    soil: Soil | None = None,
    Vs30: ShearVelocity | None = None,
    Fi: Annotated[Var | None, Quantity("F_i", FORCE, "Fuerza estática del nivel, con el sismo severo")] = None,
    Pi: Annotated[Var | None, Quantity("P_i", FORCE, "Peso sísmico del nivel")] = None,
    at_base: Annotated[bool | None, Flag("Cerco, o muro en la base del edificio")] = None,
) -> None:
    """An unreinforced non-bearing panel. E.030's own force needs edition, soil, and either Fi and Pi or at_base."""
    if e < t:
        refuse(e, "the gross thickness cannot be less than t")
    if C1 < 2:
        text = "$C_1$ = {C1} es menor que los de la E.030 vigente: 2 en muros interiores y 3 en parapetos y fachadas."
        s.warn(Prose(text, C1=C1))
    clause = E070.text("29.6")
    if edition:
        Z, U = zone_factor(s, edition, zone), use_factor(s, edition, zone, category, table=False)
    else:  # both editions give the same Z and U
        Z = s.step("Z", "Z", ZONE_FACTORS[zone], NUMBER, "Factor de zona", clause, basis=f"zona {zone} de la E.030")
        U = tabulated_use(s, zone, category, clause)

    description, own = "Carga sísmica de servicio", 0.8 * Z * U * C1 * gamma * e
    if Fi or Pi or at_base:
        if not edition or not soil:
            refuse("soil" if edition else "edition", "missing; E.030's force depends on it")
        w_e070 = s.step("w_e070", "w_1", own, AREA_LOAD, f"{description} según la E.070", clause)
        coefficient = _e030_coefficient(0.5 * Z * U * soil_factor(s, edition, zone, soil, Vs30), C1, Fi, Pi, at_base)
        rule = E030[2026].text("57 a 61") if edition == 2026 else E030[2018].recalled()
        w_e030 = s.step(
            "w_e030", "w_2", 0.8 * coefficient * gamma * e, AREA_LOAD, f"{description} según la E.030", rule
        )
        w = s.step("w", "w", maximum(w_e070, w_e030), AREA_LOAD, description, E070.text("29.5"))
    else:
        w = s.step("w", "w", own, AREA_LOAD, description, clause)
        s.lacks(
            "Fuerza de la E.030 sobre el muro", "depende de la aceleración del nivel, y puede regir en los pisos altos"
        )

    a, m = _moment_coefficient(s, support, h, L)
    Ms = s.step("Ms", "M_s", m * w * a**2, _MOMENT, "Momento por unidad de longitud", E070.text("29.7"))
    ft = s.step("ft", "f_t", 6 * Ms / t**2, STRESS, "Tracción por flexión", E070.text("31"))
    description, basis = "Tracción admisible por flexión", "albañilería simple"
    allowed = s.step("ft_allowed", "f'_t", Const(1.5, KGF_CM2), STRESS, description, E070.text("29.8"), basis=basis)
    s.check(ft <= allowed, "Tracción por flexión fuera del plano", E070.text("31"))
    s.not_checked("Arriostres del muro y su cimentación", "se verifica el paño, y no lo que lo sujeta")


def _e030_coefficient(least: Expr, C1: Var, Fi: Var | None, Pi: Var | None, at_base: bool | None) -> Expr:
    if at_base:
        if Fi or Pi:
            refuse("at_base", "a wall at the base takes no floor's force: leave out Fi and Pi")
        return least
    if not Fi or not Pi:
        refuse("Pi" if Fi else "Fi", "missing; Fi and Pi go together")
    return maximum(C1 * (Fi / Pi), least)


def _moment_coefficient(s: Sheet, support: str, h: Var, L: Var | None) -> tuple[Var, Var]:
    """The critical dimension a, and m."""
    clause, description = E070.text("Tabla 12"), "Coeficiente de momento"
    table, endless = _COEFFICIENTS[support]
    if not table:
        a = s.step("a", "a", h, LENGTH, "Dimensión crítica", clause)
        return a, s.step("m", "m", endless, NUMBER, description, clause, basis=_SUPPORTS[support])
    if not L:
        refuse("L", f"missing; it is needed with support: {support}")
    critical, other = (minimum(L, h), maximum(L, h)) if support == "four_edges" else (L, h)
    a = s.step("a", "a", critical, LENGTH, "Dimensión crítica", clause)
    aspect = s.step("aspect", "λ", other / a, NUMBER, Prose("Relación $b$/$a$ del paño"), clause)
    if aspect < min(table):
        refuse(L, "with a free top edge the table stops at twice the height h: brace the panel, or take a cantilever")
    beyond = aspect > max(table)
    formula = Const(endless) if beyond else interpolated(aspect, table)
    return a, s.step("m", "m", formula, NUMBER, description, clause, when=beyond or None, basis=_SUPPORTS[support])
