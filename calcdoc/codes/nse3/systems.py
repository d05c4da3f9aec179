"""Structural systems. One row of the code's table is confirmed; any other system takes the engineer's values."""

from typing import Annotated

from calcdoc.codes.nse79 import NSE79
from calcdoc.sheet import Choice, Prose, Quantity, Sheet, Var, refuse
from calcdoc.sheet.kinds import NUMBER

from . import NSE3

SYSTEMS = {"E2-DB": "E2, cajón de muros DB", "other": "otro"}
_TABLE = NSE3.source("Tabla 1.6.14-1")
# name -> (symbol, value for E2-DB, description, clause, whether a larger value is less safe)
_E2_DB = {
    "R": ("R", 4, "Factor de modificación de respuesta", _TABLE, True),
    "Omega_R": ("Ω_R", 2.5, "Factor de sobrerresistencia", _TABLE, False),
    "Cd": ("C_d", 4, "Factor de amplificación de desplazamientos", _TABLE, False),
    "KT": ("K_T", 0.049, "Coeficiente del período empírico", NSE3.source(), True),
    "x": ("x", 0.75, "Exponente del período empírico", NSE3.source(), True),
    "drift_limit": ("δ_lím", 0.010, "Deriva admisible", NSE79.source(), True),
}

System = Annotated[str, Choice("Sistema estructural", SYSTEMS)]
PeriodCoefficient = Annotated[Var, Quantity("K_T", NUMBER, "Coeficiente del período empírico", at_most=1)]
PeriodExponent = Annotated[Var, Quantity("x", NUMBER, "Exponente del período empírico", at_most=1)]
Amplification = Annotated[Var, Quantity("C_d", NUMBER, "Factor de amplificación de desplazamientos", at_least=1)]
DriftLimit = Annotated[Var, Quantity("δ_lím", NUMBER, "Deriva admisible", at_most=0.05)]


def system_value(s: Sheet, system: str, name: str, given: Var | None) -> Var:
    """The engineer's value if there is one, else the system's."""
    symbol, value, description, clause, larger_is_less_safe = _E2_DB[name]
    if not given:
        if system == "other":
            refuse(name, "missing; it is needed when system is 'other'")
        return s.step(name, symbol, value, NUMBER, description, clause, basis="sistema E2, muros de ductilidad baja")
    tabulated = Var(symbol, value, NUMBER)
    if system != "other" and (given > tabulated if larger_is_less_safe else given < tabulated):
        text = (
            f"${symbol}$ = {{given}}, dato del proyectista, es menos exigente que el valor de la norma para el "
            f"sistema, {{code}}."
        )
        s.warn(Prose(text, given=given, code=tabulated))
    return s.output(name, given)
