from typing import Annotated

from calcdoc.sheet import Choice, Quantity, Sheet, Var, calculation, minimum
from calcdoc.sheet.kinds import NUMBER

from . import Edition, cite
from .systems import SYSTEM_NAMES, System, basic_reduction, is_regular, system_table


def _factor(symbol: str, description: str) -> Quantity:
    return Quantity(symbol, NUMBER, description, at_most=1)


@calculation("e030.reduction", "Coeficiente de reducción de las fuerzas sísmicas")
def reduction(
    s: Sheet,
    *,
    edition: Edition,
    system: System,
    system_y: Annotated[str | None, Choice("Sistema estructural en Y, si es otro", SYSTEM_NAMES)] = None,
    Ia_x: Annotated[Var, _factor("I_ax", "Irregularidad en altura, en X")],
    Ia_y: Annotated[Var, _factor("I_ay", "Irregularidad en altura, en Y")],
    Ip_x: Annotated[Var, _factor("I_px", "Irregularidad en planta, en X")],
    Ip_y: Annotated[Var, _factor("I_py", "Irregularidad en planta, en Y")],
    Ia_used: Annotated[Var | None, _factor("I_a,análisis", "Irregularidad en altura del análisis")] = None,
    Ip_used: Annotated[Var | None, _factor("I_p,análisis", "Irregularidad en planta del análisis")] = None,
) -> None:
    """One Ia and one Ip for the building, and R in each direction. The analysis may not have assumed larger ones."""
    clause, basis = cite(edition, "20", "24"), "el menor de ambas direcciones"
    Ia = s.step("Ia", "I_a", minimum(Ia_x, Ia_y), NUMBER, "Factor de irregularidad en altura", clause, basis=basis)
    Ip = s.step("Ip", "I_p", minimum(Ip_x, Ip_y), NUMBER, "Factor de irregularidad en planta", clause, basis=basis)
    regular = s.output("regular", is_regular(Ia, Ip))
    s.finding("Configuración", "estructura regular" if regular else "estructura irregular", cite(edition, "19", "23"))
    for used, found, where in ((Ia_used, Ia, "en altura"), (Ip_used, Ip, "en planta")):
        if used:
            s.check(used <= found, "Irregularidad supuesta en el análisis", clause, detailing=True, remark=where)

    system_table(s, edition, system, system_y)
    for axis, along in (("x", system), ("y", system_y or system)):
        R0 = basic_reduction(s, edition, along, axis=axis)
        description = f"Coeficiente de reducción en {axis.upper()}"
        s.step(f"R_{axis}", f"R_{axis}", R0 * Ia * Ip, NUMBER, description, cite(edition, "22", "26"))
