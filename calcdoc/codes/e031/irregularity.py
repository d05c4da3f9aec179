from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Any

from calcdoc.codes.common.storeys import Storey, storey_column, storey_names
from calcdoc.codes.e030 import Edition
from calcdoc.codes.e030 import irregularity as e030
from calcdoc.codes.e030.irregularities import IRREGULARITIES, table_of
from calcdoc.codes.e030.site import Zone
from calcdoc.sheet import Choice, Const, Flag, Quantity, Rows, Sheet, Var, calculation, column, listing, refuse
from calcdoc.sheet.kinds import FORCE, NUMBER, STIFFNESS

from . import E031, RULES

RESTRICTIONS = "Restricciones a la irregularidad"
_COUNTED = (
    "soft_storey",
    "extreme_soft_storey",
    "weak_storey",
    "extreme_weak_storey",
    "extreme_discontinuity",
    "extreme_torsion",
)


@dataclass(frozen=True, kw_only=True, eq=False)
class TestedStorey(Storey):
    stiffness: Annotated[Var, Quantity("K", STIFFNESS, "Rigidez lateral")]
    strength: Annotated[Var | None, Quantity("V_R", FORCE, "Resistencia a cortante del entrepiso")] = None
    drift_max: Annotated[Var | None, Quantity("δ_máx", NUMBER, "Mayor deriva de borde", at_most=1)] = None
    drift_avg: Annotated[Var | None, Quantity("δ_prom", NUMBER, "Promedio de las derivas de borde", at_most=1)] = None


@calculation("e031.irregularity", "Regularidad de la superestructura aislada")
def irregularity(
    s: Sheet,
    *,
    edition: Edition | None = None,
    category: Annotated[str, Choice("Categoría de la edificación", {one: one for one in ("A", "A1", "A2", "B", "C")})],
    zone: Zone,
    storeys: Annotated[list[TestedStorey], Rows("Niveles sobre el de base", TestedStorey)],
    extreme_discontinuity: Annotated[bool | None, Flag("Discontinuidad extrema de los sistemas resistentes")] = None,
    declared: e030.Declared | None = None,
) -> None:
    """The irregularities that this code counts, in one direction. `edition` only changes how E.030 is cited."""
    edition = edition or 2018
    rows: Sequence[Any] = storeys  # they have the columns that E.030's two tests read
    outcomes = e030.stiffness_outcomes(s, edition, rows) | e030.strength_outcomes(s, edition, rows)
    exists = {key: outcome.exists for key, outcome in outcomes.items()} | _torsion(s, edition, storeys)
    if extreme_discontinuity is not None:
        exists["extreme_discontinuity"] = extreme_discontinuity
    if declared is not None:
        exists = {"extreme_discontinuity": False} | exists | dict.fromkeys(declared, True)
    if untested := [IRREGULARITIES[key].name for key in _COUNTED if key not in exists]:
        s.lacks("Irregularidades sin datos", listing(untested))
    for key in ("soft_storey", "weak_storey"):
        if key in exists:
            s.output(key, exists[key])

    found = [IRREGULARITIES[key] for key in _COUNTED if exists.get(key)]
    extremes = [one.name for one in found if one.extreme]
    s.output("found", tuple(key for key in _COUNTED if exists.get(key)))
    s.output("regular", not found)
    s.output("extreme", bool(extremes))
    conclusion = "regular, en lo que se pudo comprobar" if untested else "regular"
    if found:
        conclusion = f"irregular, por {listing([one.name for one in found])}"
    s.finding("Superestructura", conclusion, E031.text("8.1"))

    restricted = zone == 4 or (zone == 3 and category != "C")
    remark = f"la categoría {category} en la zona {zone} "
    remark += "no admite irregularidades extremas" if restricted else "no tiene restricciones"
    remark += f", y hay {listing(extremes)}" if restricted and extremes else ""
    if (
        restricted
        and not extremes
        and (unknown := [key for key in _COUNTED if IRREGULARITIES[key].extreme and key not in exists])
    ):
        remark += "; solo se han descartado las que tienen datos"
        s.lacks(RESTRICTIONS, f"faltan datos para descartar {listing([IRREGULARITIES[key].name for key in unknown])}")
    s.require(not (restricted and extremes), RESTRICTIONS, remark, E031.text("Tabla 1"))


def _torsion(s: Sheet, edition: int, storeys: Sequence[TestedStorey]) -> dict[str, bool]:
    """Only its extreme form counts."""
    if not any(storey.drift_max or storey.drift_avg for storey in storeys):
        return {}
    edges, means = [], []
    for number, storey in enumerate(storeys, 1):
        if not (storey.drift_max and storey.drift_avg):
            name = "drift_avg" if storey.drift_max else "drift_max"
            refuse(f"storeys[{number}].{name}", "missing; give every storey both drift_max and drift_avg, or none")
        if storey.drift_max < storey.drift_avg:
            refuse(storey.drift_max, "the larger edge drift cannot be less than the mean of both, drift_avg")
        edges.append(storey.drift_max)
        means.append(storey.drift_avg)
    clause, title = table_of(edition, in_plan=True), IRREGULARITIES["extreme_torsion"].name.capitalize()
    formula, basis = 0.5 * Const(RULES.drift_limits["static"]), "la mitad de la admisible en el edificio aislado"
    description = "Deriva desde la que se evalúa la torsión"
    threshold = s.step("torsion_drift", "δ_t", formula, NUMBER, description, E031.choice(), basis=basis)
    formulas = [edge / mean for edge, mean in zip(edges, means, strict=True)]
    ratios = s.series("torsion_ratio", "r_t", formulas, NUMBER, "Deriva del borde respecto del promedio", clause)
    s.table("Torsión de los entrepisos", storey_column(storeys), *map(column, (edges, means, ratios)))
    if rows := [row for row, edge in enumerate(edges) if edge > threshold]:
        row = max(rows, key=lambda row: ratios[row].value)
    else:
        row = max(range(len(edges)), key=lambda row: edges[row].value)
    tests = [edges[row] > threshold, ratios[row] > 1.5]
    conclusion = f"existe en el nivel {storey_names(storeys)[row]}" if all(tests) else "no existe"
    s.finding(title, conclusion, clause, when=tests)
    return {"extreme_torsion": all(tests)}
