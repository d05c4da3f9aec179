from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.checks import DRIFT
from calcdoc.codes.common.drift import drift_plot
from calcdoc.codes.common.inputs import StoreyHeight
from calcdoc.codes.common.storeys import Storey, storey_column
from calcdoc.sheet import Column, Quantity, Rows, Sheet, Status, Var, calculation, column, maximum
from calcdoc.sheet.kinds import NUMBER, SIZE

from . import NSE3
from .systems import Amplification, DriftLimit, System, system_value


@dataclass(frozen=True, kw_only=True, eq=False)
class DisplacedStorey(Storey):
    h: StoreyHeight
    displacement: Annotated[Var, Quantity("u", SIZE, "Desplazamiento elástico del centro de masa", sign="any")]


@calculation("nse3.drift", "Derivas")
def drift(
    s: Sheet,
    *,
    system: System,
    storeys: Annotated[list[DisplacedStorey], Rows("Niveles", DisplacedStorey)],
    Cd: Amplification | None = None,
    drift_limit: DriftLimit | None = None,
    base_displacement: Annotated[
        Var | None, Quantity("u_0", SIZE, "Desplazamiento del nivel de base", sign="any")
    ] = None,
) -> None:
    """Storey drifts in one direction, from the elastic displacements under the reduced and scaled forces."""
    Cd, limit = system_value(s, system, "Cd", Cd), system_value(s, system, "drift_limit", drift_limit)
    u = [storey.displacement for storey in storeys]
    relative = [top - bottom if bottom else top for top, bottom in zip(u, [base_displacement, *u], strict=False)]
    rule = NSE3.source()
    Delta_u = s.series("Delta_u", "Δ_u", [Cd * abs(x) for x in relative], SIZE, "Deriva última del entrepiso", rule)
    Delta_adm = s.series("Delta_adm", "Δ_adm", [limit * storey.h for storey in storeys], SIZE, "Deriva tolerable", rule)
    formulas = [Delta / storey.h for Delta, storey in zip(Delta_u, storeys, strict=True)]
    drifts = s.series("drift", "δ", formulas, NUMBER, "Deriva como fracción de la altura")
    s.table(
        "Derivas por entrepiso",
        storey_column(storeys),
        column([storey.h for storey in storeys]),
        *map(column, (u, Delta_u, Delta_adm, drifts)),
        Column("Resultado", [Status("pass" if one <= limit else "fail") for one in drifts]),
        note=(
            "Las derivas son diferencias de desplazamientos. Si estos provienen de una combinación modal, pueden "
            "quedar algo subestimadas."
        ),
        marked=max(range(len(drifts)), key=lambda row: drifts[row].value),
    )
    drift_max = s.step("drift_max", "δ_máx", maximum(*drifts), NUMBER, "Deriva mayor")
    s.check(drift_max <= limit, DRIFT, rule)
    s.figure(lambda: drift_plot(storeys, {"Deriva última": drifts}, limit))

    s.not_checked("Deriva en los bordes de la planta", "se exige cuando hay irregularidad torsional")
    s.not_checked("Efectos de segundo orden (P-delta)")
