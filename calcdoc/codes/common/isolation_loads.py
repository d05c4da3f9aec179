"""The vertical loads on one isolator, and the moment that they make when it is displaced."""

from typing import Annotated

from calcdoc.sheet import Clause, Expr, Quantity, Sheet, Var
from calcdoc.sheet.kinds import FORCE, MOMENT

from .isolation_rules import SLIDING, STABILITY, UPLIFT, Rules, one_of, together

FactoredLoad = Annotated[Var, Quantity("P_u", FORCE, "Carga axial última")]
DeadLoad = Annotated[Var, Quantity("P_D", FORCE, "Carga muerta")]
LiveLoad = Annotated[Var, Quantity("P_L", FORCE, "Carga viva", sign="nonnegative")]
SeismicLoad = Annotated[Var, Quantity("P_E", FORCE, "Carga axial del sismo máximo horizontal", sign="magnitude")]
SnowLoad = Annotated[Var, Quantity("P_N", FORCE, "Carga de nieve", sign="nonnegative")]


def are_itemized(s: Sheet, Pu: Var | None, snow: Var | None, **items: object) -> bool:
    """Whether the loads come by case, and not as the one factored load Pu."""
    one_of(dead=items["dead"], Pu=Pu)
    if Pu:
        for name, load in (("live", items["live"]), ("seismic", items["seismic"]), ("snow", snow)):
            one_of(Pu=Pu, **{name: load})
        s.lacks(UPLIFT, "faltan las cargas muerta, viva y sísmica por separado")
    return not Pu and together(**items)


def combine(
    s: Sheet, rules: Rules, dead: Var, live: Var, seismic: Var, snow: Var | None, *, gravity: Expr, vertical: Expr
) -> Var:
    """Checks for uplift and returns P_max. `gravity` is its factored part, and `vertical` the earthquake's."""
    clause = rules.loads
    s.step("P_avg", "P_prom", dead + 0.5 * live, FORCE, "Carga vertical promedio", clause)
    PEv = s.step("PEv", "P_Ev", vertical, FORCE, "Carga del sismo vertical", clause)
    formula = gravity + seismic + PEv
    largest = s.step(
        "P_max", "P_máx", formula + 0.2 * snow if snow else formula, FORCE, "Carga vertical máxima", clause
    )
    least = s.step("P_min", "P_mín", 0.9 * dead - seismic - PEv, FORCE, "Carga vertical mínima", clause)
    check_uplift(s, least, rules.uplift)
    return largest


def check_uplift(s: Sheet, P_min: Var, clause: Clause | None) -> None:
    remark = "" if P_min >= 0 else "solo se admite si se demuestra que no causa sobreesfuerzos ni inestabilidad"
    s.check(P_min >= 0, UPLIFT, clause, remark=remark)


def p_delta_moment(s: Sheet, device_type: str, P: Var, DTM: Var, clause: Clause) -> None:
    if device_type in SLIDING:
        formula, basis = P * DTM, "todo del lado de la superficie de deslizamiento"
    else:
        formula, basis = P * DTM / 2, "en cada extremo del aislador"
    s.step("M_p_delta", "M_PΔ", formula, MOMENT, "Momento P-delta", clause, basis=basis)
    s.note("Este momento se suma, con ambos signos, a la acción sísmica en los elementos contiguos al aislador.")
    s.not_checked("Momento del cortante del aislador", "el que produce sobre su propia altura")
    s.not_checked(STABILITY, "con el desplazamiento total, bajo las cargas máxima y mínima")
