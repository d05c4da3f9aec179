from typing import Annotated

from calcdoc.codes.common.storeys import WeighedStorey, distribute
from calcdoc.codes.nse2.ordinates import (
    DesignLevel,
    LongFaultFactor,
    LongOrdinate,
    LongPeriod,
    LongSiteFactor,
    Reduction,
    ShortFaultFactor,
    ShortOrdinate,
    ShortSiteFactor,
    design_ordinates,
)
from calcdoc.sheet import (
    Const,
    NumberOf,
    Prose,
    Quantity,
    ReadAs,
    Rows,
    Sheet,
    Var,
    calculation,
    maximum,
    minimum,
    total,
)
from calcdoc.sheet.kinds import FORCE, LENGTH, NUMBER, ORDINATE, PERIOD, SECOND, M

from . import NSE3
from .systems import PeriodCoefficient, PeriodExponent, System, system_value

MinimumCoefficient = Annotated[Var, Quantity("C_s,dato", NUMBER, "Coeficiente mínimo del proyectista")]


@calculation("nse3.static", "Carga sísmica estática equivalente")
def static(
    s: Sheet,
    *,
    Scr: ShortOrdinate,
    S1r: LongOrdinate,
    TL: LongPeriod | None = None,
    Fa: ShortSiteFactor,
    Fv: LongSiteFactor,
    Na: ShortFaultFactor,
    Nv: LongFaultFactor,
    Kd: DesignLevel,
    system: System,
    storeys: Annotated[list[WeighedStorey], Rows("Niveles", WeighedStorey)],
    R: Reduction | None = None,
    KT: PeriodCoefficient | None = None,
    x: PeriodExponent | None = None,
    T_model: Annotated[Var | None, Quantity("T_F", PERIOD, "Período del modelo")] = None,
    Cs_min: MinimumCoefficient | None = None,
) -> None:
    """The base shear and storey forces of the equivalent static method, in one direction."""
    site = design_ordinates(s, Scr, S1r, TL, Fa, Fv, Na, Nv, Kd)

    s.heading("Período de diseño")
    KT, x = system_value(s, system, "KT", KT), system_value(s, system, "x", x)
    hn = s.step("hn", "h_n", total([storey.h for storey in storeys]), LENGTH, "Altura del edificio")
    Ta = s.step("Ta", "T_a", ReadAs(KT * NumberOf(hn, M) ** x, SECOND), PERIOD, "Período empírico", NSE3.source())
    if T_model:
        T = s.step(
            "T",
            "T",
            minimum(T_model, 1.4 * Ta),
            PERIOD,
            "Período de diseño",
            NSE3.recalled(),
            basis="el del modelo, con su tope",
        )
    else:
        T = s.step("T", "T", Ta, PERIOD, "Período de diseño", NSE3.source(), basis="el empírico, a falta de modelo")

    s.heading("Cortante basal")
    R = system_value(s, system, "R", R)
    ordinate, conditions = site.at(T)
    Sa = s.step("Sa", "S_a", ordinate, ORDINATE, "Ordenada espectral", NSE3.source(), when=conditions)
    floors = [0.044 * site.Scd, Const(0.01), 0.75 * Kd * S1r / R, *([Cs_min] if Cs_min else [])]
    least = s.step("Cs_min", "C_s,mín", maximum(*floors), NUMBER, "Coeficiente sísmico mínimo", NSE3.recalled())
    Cs = s.step("Cs", "C_s", maximum(Sa / R, least), NUMBER, "Coeficiente sísmico", NSE3.source())
    if T > site.Ts:
        text = (
            "Con $T$ = {T}, más allá de la meseta, puede regir el coeficiente sísmico mínimo, cuya expresión debe "
            "confirmarse en la norma."
        )
        s.warn(Prose(text, T=T))
    W = s.step("W", "W", total([storey.W for storey in storeys]), FORCE, "Peso sísmico")
    V = s.step("V", "V_B", Cs * W, FORCE, "Cortante basal estático", NSE3.source())

    s.heading("Distribución vertical")
    description = "Exponente de la distribución"
    if short := T <= Const(0.5, SECOND):
        k = s.step("k", "k", 1, NUMBER, description, NSE3.source(), when=short)
    else:
        k = s.step(
            "k", "k", minimum(0.75 + 0.5 * NumberOf(T, SECOND), 2), NUMBER, description, NSE3.recalled(), when=short
        )
    distribute(s, storeys, V, k, NSE3.source())
