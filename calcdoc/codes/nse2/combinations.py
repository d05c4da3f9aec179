from typing import Annotated

from calcdoc.sheet import Prose, Quantity, Sheet, Var, calculation, maximum, minimum, refuse
from calcdoc.sheet.kinds import FORCE, LINE_LOAD, MOMENT, ORDINATE

from . import NSE2

_EFFECTS = (FORCE, MOMENT, LINE_LOAD)


@calculation("nse2.combinations", "Combinaciones de carga")
def combinations(
    s: Sheet,
    *,
    dead: Annotated[Var, Quantity("M", _EFFECTS, "Efecto de la carga muerta", sign="any")],
    live: Annotated[Var, Quantity("V", _EFFECTS, "Efecto de la carga viva", sign="any")],
    roof_live: Annotated[Var, Quantity("V_t", _EFFECTS, "Efecto de viva de techo, lluvia o tefra", sign="any")],
    seismic: Annotated[Var, Quantity("S_hd", _EFFECTS, "Efecto del sismo horizontal", sign="magnitude")],
    Scd: Annotated[Var, Quantity("S_cd", ORDINATE, "Ordenada de diseño de período corto (g)")],
) -> None:
    """The strength combinations of one load effect: all forces, all moments or all line loads. Results are signed."""
    for effect in (live, roof_live, seismic):
        if effect.kind is not dead.kind:
            refuse(effect, f"it must be {dead.kind.noun}, as dead is")
    M, V, Vt, kind, rule = dead, live, roof_live, dead.kind, NSE2.source("cap. 8")
    results = [
        s.step("CR1", "CR_1", 1.4 * M, kind, "Carga muerta", rule),
        s.step("CR2", "CR_2", 1.2 * M + 1.6 * V + 0.5 * Vt, kind, "Gravedad, con la carga viva dominante", rule),
        s.step("CR3", "CR_3", 1.2 * M + V + 1.6 * Vt, kind, "Gravedad, con la carga de techo dominante", rule),
    ]
    Svd = s.step("Svd", "S_vd", 0.2 * Scd * M, kind, "Efecto del sismo vertical", rule)
    for number, gravity, description in (
        ("4", 1.2 * M + V + Svd, "Sismo con la gravedad máxima"),
        ("5", 0.9 * M - Svd, "Sismo con la gravedad mínima"),
        ("5a", M - Svd, "Sismo con la gravedad mínima, solo en muros y cimientos"),
    ):
        results.append(s.step(f"CR{number}_max", f"CR_{number},máx", gravity + seismic, kind, description, rule))
        results.append(s.step(f"CR{number}_min", f"CR_{number},mín", gravity - seismic, kind, "", rule))
    s.step("CR_max", "CR_máx", maximum(*results), kind, "Envolvente")
    s.step("CR_min", "CR_mín", minimum(*results), kind, "")

    if M.value * V.value < 0 or M.value * Vt.value < 0:
        s.warn("La carga viva se opone a la muerta: las combinaciones deben repetirse sin ella.")
    s.not_checked("Combinaciones con viento (CR6 y CR7)")
    s.not_checked(
        "Composición del efecto sísmico",
        Prose(
            "$S_hd$ debe incluir la regla de 100 % + 30 %, la torsión accidental, la redundancia $ρ$ y, donde "
            "aplique, $Ω_R$"
        ),
    )
