from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.checks import DRIFT
from calcdoc.codes.common.drift import drift_plot
from calcdoc.codes.common.given_drifts import BY_DIFFERENCE, relative_displacements
from calcdoc.codes.common.inputs import StoreyHeight
from calcdoc.codes.common.storeys import Storey, storey_column
from calcdoc.sheet import Column, Quantity, Rows, Sheet, Status, Var, calculation, column, maximum
from calcdoc.sheet.kinds import NUMBER, SIZE

from . import NSE3
from .systems import Amplification, DriftLimit, System, system_value

EDGE_DRIFT = "Deriva en los bordes de la planta"  # a topic that is not checked here


@dataclass(frozen=True, kw_only=True, eq=False)
class DisplacedStorey(Storey):
    h: StoreyHeight
    displacement: Annotated[
        Var | None, Quantity("u", SIZE, "Desplazamiento elástico del centro de masa", sign="any")
    ] = None
    drift: Annotated[Var | None, Quantity("δ_e", NUMBER, "Deriva elástica", sign="magnitude", at_most=1)] = None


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
    """Storey drifts in one direction, from the elastic run under the reduced and scaled forces.

    Every row gives its `drift`, combined mode by mode, or its total `displacement`. Given both, the drift decides.
    """
    Cd, limit = system_value(s, system, "Cd", Cd), system_value(s, system, "drift_limit", drift_limit)
    u = [storey.displacement for storey in storeys if storey.displacement]
    elastic = [storey.drift for storey in storeys if storey.drift]
    relative = relative_displacements(storeys, base_displacement) or [
        one * storey.h for one, storey in zip(elastic, storeys, strict=True)
    ]
    rule = NSE3.source()
    Delta_u = s.series("Delta_u", "Δ_u", [Cd * x for x in relative], SIZE, "Deriva última del entrepiso", rule)
    Delta_adm = s.series("Delta_adm", "Δ_adm", [limit * storey.h for storey in storeys], SIZE, "Deriva tolerable", rule)
    formulas = [Delta / storey.h for Delta, storey in zip(Delta_u, storeys, strict=True)]
    drifts = s.series("drift", "δ", formulas, NUMBER, "Deriva como fracción de la altura")
    s.table(
        "Derivas por entrepiso",
        storey_column(storeys),
        column([storey.h for storey in storeys]),
        *map(column, (elastic or u, Delta_u, Delta_adm, drifts)),
        Column("Resultado", [Status("pass" if one <= limit else "fail") for one in drifts]),
        note="" if elastic else BY_DIFFERENCE,
        marked=max(range(len(drifts)), key=lambda row: drifts[row].value),
    )
    drift_max = s.step("drift_max", "δ_máx", maximum(*drifts), NUMBER, "Deriva mayor")
    s.check(drift_max <= limit, DRIFT, rule)
    s.figure(lambda: drift_plot(storeys, {"Deriva última": drifts}, limit))

    s.not_checked(EDGE_DRIFT, "se exige cuando hay irregularidad torsional")
    s.not_checked("Efectos de segundo orden (P-delta)")
