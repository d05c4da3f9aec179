from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.storeys import Storey, storey_column
from calcdoc.sheet import Quantity, Rows, Sheet, Var, calculation, column, maximum, refuse
from calcdoc.sheet.kinds import NUMBER

from . import NSE3


@dataclass(frozen=True, kw_only=True, eq=False)
class TwistingStorey(Storey):
    drift_max: Annotated[Var, Quantity("δ_máx", NUMBER, "Deriva máxima de la planta")]
    drift_avg: Annotated[Var, Quantity("δ_prom", NUMBER, "Deriva promedio de la planta")]


@calculation("nse3.irregularity", "Irregularidad torsional")
def irregularity(s: Sheet, *, storeys: Annotated[list[TwistingStorey], Rows("Niveles", TwistingStorey)]) -> None:
    """Torsional irregularity in one direction. `none` does not mean that the building is regular."""
    for storey in storeys:
        if storey.drift_max < storey.drift_avg:
            refuse(storey.drift_max, "it is less than drift_avg")
    formulas = [storey.drift_max / storey.drift_avg for storey in storeys]
    ratios = s.series("ratio", "r", formulas, NUMBER, "Deriva máxima entre deriva promedio", NSE3.source())
    s.table(
        "Relación entre la deriva máxima y la promedio",
        storey_column(storeys),
        column([storey.drift_max for storey in storeys]),
        column([storey.drift_avg for storey in storeys]),
        column(ratios),
        marked=max(range(len(ratios)), key=lambda row: ratios[row].value),
    )
    r = s.step("ratio_max", "r_máx", maximum(*ratios), NUMBER, "Relación mayor")
    if r <= 1.2:
        torsion, conclusion, clause, when = "none", "No hay irregularidad torsional", NSE3.source(), [r <= 1.2]
    elif r <= 1.4:
        torsion, conclusion, clause, when = "H1-A", "Irregularidad torsional H1-A", NSE3.source(), [r > 1.2, r <= 1.4]
    else:
        torsion, conclusion, clause, when = "H1-B", "Irregularidad torsional extrema, H1-B", NSE3.recalled(), [r > 1.4]
    s.output("torsion", torsion)
    s.finding("Clasificación por torsión", conclusion, clause, when=when)
    if torsion != "none":
        s.not_checked("Excentricidad accidental", "con irregularidad torsional, el modelo debe llevar el 10 %")
    if torsion == "H1-B":
        s.not_checked("Admisibilidad de la torsión extrema", "la norma puede prohibirla según el nivel de protección")
    s.not_checked("Otras irregularidades en planta y en elevación")
