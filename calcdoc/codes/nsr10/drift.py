from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.checks import DRIFT
from calcdoc.codes.common.drift import drift_plot
from calcdoc.codes.common.given_drifts import given_drifts
from calcdoc.codes.common.inputs import StoreyHeight
from calcdoc.codes.common.storeys import Storey, storey_column, storey_names
from calcdoc.sheet import (
    Choice,
    Column,
    Expr,
    Flag,
    Prose,
    Quantity,
    Rows,
    Sheet,
    Status,
    Var,
    calculation,
    column,
    listing,
    maximum,
    refuse,
)
from calcdoc.sheet.kinds import FORCE, NUMBER, SIZE

from . import NSR

STABILITY = "Índice de estabilidad"
EDGES = "Derivas en los ejes de columna y bordes de muro"

_MATERIALS = {
    "concrete": ("concreto reforzado", 0.010),
    "steel": ("estructura metálica", 0.010),
    "timber": ("madera", 0.010),
    "masonry_flexure": ("mampostería que falla por flexión", 0.010),
    "masonry_shear": ("mampostería que falla por cortante", 0.005),
}
_LIMITS = NSR.text("Tabla A.6.4-1")
_MOST_Q = 0.3


@dataclass(frozen=True, kw_only=True, eq=False)
class DriftedStorey(Storey):
    h: StoreyHeight
    drift: Annotated[Var | None, Quantity("Δ_a", NUMBER, "Deriva del análisis", sign="magnitude", at_most=1)] = None
    displacement: Annotated[Var | None, Quantity("δ", SIZE, "Desplazamiento del nivel", sign="any")] = None
    P: Annotated[Var | None, Quantity("P", FORCE, "Carga vertical del piso y de los superiores")] = None
    V: Annotated[Var | None, Quantity("V", FORCE, "Cortante del piso, sin reducir")] = None


@calculation("nsr10.drift", "Derivas")
def drift(
    s: Sheet,
    *,
    material: Annotated[str, Choice("Material", {key: row[0] for key, row in _MATERIALS.items()})],
    cracked: Annotated[bool, Flag("Modelo con secciones fisuradas")],
    storeys: Annotated[list[DriftedStorey], Rows("Niveles", DriftedStorey)],
    base_displacement: Annotated[Var | None, Quantity("δ_0", SIZE, "Desplazamiento de la base", sign="any")] = None,
    factor: Annotated[Var | None, Quantity("f_p", NUMBER, "Factor de ajuste por aplicar", at_least=1)] = None,
    modal: Annotated[bool | None, Flag("Resultados de una combinación modal")] = None,
) -> None:
    """Drifts in one direction, from the unreduced forces. Every row gives its `drift` or its total `displacement`.

    `factor` is nsr10.scaling's `factor_pending`; V belongs to the same run as the drifts, so Q does not take it.
    """
    if cracked and material in ("steel", "timber"):
        refuse("cracked", "it applies to concrete and masonry only")
    given, displacements = given_drifts(s, storeys, base_displacement, "Δ_a", "Deriva del análisis")
    if displacements and modal:
        refuse("storeys[1].drift", "missing; modal drifts may not be differences of combined displacements (A.5.4.4)")
    if displacements and modal is None:
        s.lacks("Origen de los desplazamientos", "no pueden restarse si provienen de una combinación modal (A.5.4.4)")
    Q = _stability(s, storeys, given)
    if Q and cracked:
        s.finding("Deriva para el índice de estabilidad", "La del análisis, sin el factor de fisuración", NSR.choice())

    formulas: list[Expr] = [factor * one if factor else one for one in given]
    amplified = [row for row, index in enumerate(Q) if index > 0.1 and index < 1]
    for row in amplified:
        formulas[row] /= 1 - Q[row]
    if cracked:
        description, clause = "Factor por secciones fisuradas", NSR.text("A.6.4.1.1")
        relief = s.step("cracked_factor", "f_cr", 0.7, NUMBER, description, clause)
        formulas = [relief * formula for formula in formulas]
    drifts = s.series(
        "drift",
        "Δ",
        formulas,
        NUMBER,
        "Deriva, en fracción de la altura del piso",
        NSR.choice() if amplified else NSR.text("cap. A.6"),
        when=[index > 0.1 for index in Q],
        basis="el efecto P-Delta de la ec. A.6.2-3 se aplica a la deriva del propio piso" if amplified else "",
    )
    limit = drift_limit(s, material)
    passed = [bool(one <= limit) and (not Q or bool(Q[row] <= _MOST_Q)) for row, one in enumerate(drifts)]
    loads = [column([one.P for one in storeys]), column([one.V for one in storeys]), column(Q)] if Q else []
    s.table(
        "Derivas de piso, con las fuerzas sísmicas sin reducir",
        storey_column(storeys),
        column([storey.h for storey in storeys]),
        *displacements,
        column(given),
        *loads,
        column(drifts),
        Column("Resultado", [Status("pass" if one else "fail") for one in passed]),
        marked=max(range(len(drifts)), key=lambda row: drifts[row].value),
    )
    s.check(s.step("drift_max", "Δ_máx", maximum(*drifts), NUMBER, "Deriva mayor") <= limit, DRIFT, _LIMITS)
    if Q:
        Q_max = s.step("Q_max", "Q_máx", maximum(*Q), NUMBER, "Índice de estabilidad mayor")
        s.check(Q_max <= _MOST_Q, STABILITY, NSR.text("A.6.2.3"))
    if amplified:
        names = listing([storey_names(storeys)[row] for row in amplified])
        text = "Donde $Q$ pasa de $0.10$ ({names}), las fuerzas sísmicas de los elementos deben dividirse por 1 − $Q$."
        s.warn(Prose(text, names=f"{'piso' if len(amplified) == 1 else 'pisos'} {names}"))
    s.figure(lambda: drift_plot(storeys, {"Deriva": drifts}, limit))
    s.not_checked(EDGES, "se exigen, como suma vectorial de ambas direcciones, si hay irregularidad torsional")
    s.not_checked("Umbral de daño y separación entre edificaciones", "no se evalúan")


def drift_limit(s: Sheet, material: str) -> Var:
    name, tabulated = _MATERIALS[material]
    return s.step("drift_limit", "Δ_lím", tabulated, NUMBER, "Deriva máxima permitida", _LIMITS, basis=name)


def _stability(s: Sheet, storeys: Sequence[DriftedStorey], drifts: Sequence[Var]) -> list[Var]:
    if not any(storey.P or storey.V for storey in storeys):
        s.lacks(STABILITY, "faltan la carga vertical y el cortante de cada piso")
        return []
    formulas = []
    for row, (storey, one) in enumerate(zip(storeys, drifts, strict=True), 1):
        if not storey.P or not storey.V:
            refuse(f"storeys[{row}].{'V' if storey.P else 'P'}", "missing; give every storey its P and V, or none")
        formulas.append(storey.P * one / storey.V)
    return s.series("Q", "Q", formulas, NUMBER, STABILITY, NSR.text("ec. A.6.2-2"))
