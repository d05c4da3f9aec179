from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common import isolation_rules as given
from calcdoc.codes.common.isolation_procedure import BoundResult, refuse_lone_bound
from calcdoc.sheet import (
    Column,
    Many,
    Quantity,
    Rows,
    Sheet,
    Var,
    calculation,
    column,
    maximum,
    refuse,
    row_numbers,
)
from calcdoc.sheet.kinds import FORCE, SIZE

# name -> description of its largest value
_WORSE_IF_LARGER = {
    "DM": "Desplazamiento traslacional",
    "DTM": "Desplazamiento total",
    "DTM_prime": "Desplazamiento total con la superestructura flexible",
    "Vb": "Cortante en los aisladores y bajo ellos",
    "Vst": "Cortante no reducido de la superestructura",
    "Vs_limit": "Mayor de los límites del cortante de diseño",
    "Vs": "Cortante de diseño de la superestructura",
    "F1": "Fuerza en el nivel de base",
}


@dataclass(frozen=True, kw_only=True, eq=False)
class Outcome(BoundResult):
    DM: given.Displacement
    DTM_prime: Annotated[Var | None, Quantity("D'_TM", SIZE, _WORSE_IF_LARGER["DTM_prime"])] = None
    Vb: given.BaseShear
    Vst: given.UnreducedShear | None = None
    Vs_limit: given.LeastShear | None = None
    Vs: Annotated[Var | None, Quantity("V_s", FORCE, _WORSE_IF_LARGER["Vs"])] = None
    F1: Annotated[Var | None, Quantity("F_base", FORCE, _WORSE_IF_LARGER["F1"], sign="any")] = None
    V_storey: Annotated[list[Var] | None, Many("Cortantes de entrepiso", Quantity("V", FORCE, "Cortante"))] = None


@calculation("isolator.envelope", "Resultados que gobiernan entre los límites de propiedades")
def envelope(
    s: Sheet,
    *,
    bounds: Annotated[list[Outcome], Rows("Resultados de cada límite", Outcome, key=("bound", "direction"))],
) -> None:
    """The worse of each result among the rows, under its own name; `governs_NAME` is the number of its row."""
    refuse_lone_bound(bounds)
    cells = {name: [getattr(row, name) for row in bounds] for name in ("kM", "beta_M", "TM", *_WORSE_IF_LARGER)}
    for name, values in (*cells.items(), ("V_storey", [row.V_storey for row in bounds])):
        if any(values) and not all(values):
            refuse(f"bounds[{values.index(None) + 1}].{name}", "missing; other rows give it")
    names = list(cells)
    labels = row_numbers(len(bounds)), Column("Propiedades", [row.label for row in bounds])
    for caption, part in (("Propiedades y desplazamientos", names[:6]), ("Fuerzas", names[6:])):
        s.table(f"{caption} con cada límite", *labels, *(column(cells[name]) for name in part if any(cells[name])))

    for name, description in _WORSE_IF_LARGER.items():
        if all(values := cells[name]):
            row = max(range(len(values)), key=lambda row: values[row].value)
            basis = f"gobierna: {bounds[row].label[0].lower()}{bounds[row].label[1:]}"
            s.step(name, values[0].symbol, maximum(*values), values[0].kind, description, basis=basis)
            s.output(f"governs_{name}", row + 1)
    if bounds[0].V_storey:
        _storey_shears(s, bounds)


def _storey_shears(s: Sheet, bounds: list[Outcome]) -> None:
    shears = [
        [
            Var(f"V_{number}", one.value, FORCE, index=one.index, source=one, typed=one.typed)
            for one in row.V_storey or ()
        ]
        for number, row in enumerate(bounds, 1)
    ]
    if len(set(map(len, shears))) > 1:
        refuse("bounds", "every V_storey must have the same number of storeys")
    formulas = [maximum(*level) for level in zip(*shears, strict=True)]
    worst = s.series("V_storey", "V_dis", formulas, FORCE, "Cortante de diseño del entrepiso")
    columns = (column(values, row.label) for values, row in zip(shears, bounds, strict=True))
    s.table(
        "Cortantes de entrepiso con cada límite", row_numbers(len(worst), "Nivel"), *columns, column(worst, "Diseño")
    )
