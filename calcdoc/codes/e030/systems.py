"""Structural systems, and the reduction R that follows from one and from its irregularities."""

from dataclasses import dataclass, replace
from typing import Annotated

from calcdoc.sheet import Choice, Column, Prose, Quantity, Sheet, Var, column, refuse
from calcdoc.sheet.kinds import NUMBER

from . import E030, cite

REDUCTION = "Reducción de las fuerzas sísmicas"  # a heading
EMDL = "limited_ductility_walls"


@dataclass(frozen=True, slots=True)
class SystemRow:
    name: str
    R0: float
    CT: float | None
    drift_limit: float


_OF_2018 = {
    "steel_smf": SystemRow("acero, pórticos especiales (SMF)", 8, 35, 0.010),
    "steel_imf": SystemRow("acero, pórticos intermedios (IMF)", 5, 35, 0.010),
    "steel_omf": SystemRow("acero, pórticos ordinarios (OMF)", 4, 35, 0.010),
    "steel_scbf": SystemRow("acero, arriostres concéntricos especiales (SCBF)", 7, 45, 0.010),
    "steel_ocbf": SystemRow("acero, arriostres concéntricos ordinarios (OCBF)", 4, 45, 0.010),
    "steel_ebf": SystemRow("acero, arriostres excéntricos (EBF)", 8, 45, 0.010),
    "concrete_frame": SystemRow("concreto armado, pórticos", 8, 35, 0.007),
    "concrete_dual": SystemRow("concreto armado, dual", 7, 60, 0.007),
    "concrete_walls": SystemRow("concreto armado, muros estructurales", 6, 60, 0.007),
    EMDL: SystemRow("muros de ductilidad limitada", 4, 60, 0.005),
    "masonry": SystemRow("albañilería armada o confinada", 3, 60, 0.005),
    "timber": SystemRow("madera", 7, None, 0.010),
}
SYSTEMS = {2018: _OF_2018, 2026: _OF_2018 | {EMDL: replace(_OF_2018[EMDL], R0=3.5, drift_limit=0.004)}}
SYSTEM_NAMES = {key: row.name for key, row in _OF_2018.items()}

System = Annotated[str, Choice("Sistema estructural", SYSTEM_NAMES)]
BasicReduction = Annotated[Var, Quantity("R_0", NUMBER, "Coeficiente básico de reducción", at_least=1, at_most=8)]
HeightFactor = Annotated[Var, Quantity("I_a", NUMBER, "Factor de irregularidad en altura", at_most=1)]
PlanFactor = Annotated[Var, Quantity("I_p", NUMBER, "Factor de irregularidad en planta", at_most=1)]
Earthquake = Annotated[str, Choice("Sismo", {"severe": "severo", "moderate": "moderado"}, default="severe")]


def is_regular(Ia: Var, Ip: Var) -> bool:
    return bool(Ia >= 1 and Ip >= 1)


def basic_reduction(s: Sheet, edition: int, system: str | None, R0: Var | None = None, axis: str = "") -> Var:
    """The system's R0 or the engineer's, which may not be more."""
    row = SYSTEMS[edition][system] if system else None
    if R0:
        if row and R0 > row.R0:
            refuse(R0, f"{E030[edition].name} gives {system} at most {row.R0}")
        return s.output("R0", R0)
    if not row:
        refuse("system", "missing; give it, or R0")
    description = "Coeficiente básico de reducción" + (f" en {axis.upper()}" if axis else "")
    name, clause = f"R0_{axis}" if axis else "R0", cite(edition, "Tabla 7", "Tabla 10")
    return s.step(name, f"R_0{axis}", row.R0, NUMBER, description, clause, basis=row.name)


def reduction_factor(
    s: Sheet, edition: int, system: str | None, R0: Var | None, Ia: Var, Ip: Var, earthquake: str = "severe"
) -> Var:
    """Outputs `R0` and `R`. E.070's moderate earthquake is half the severe one, which is to double R."""
    R0, description = basic_reduction(s, edition, system, R0), "Coeficiente de reducción"
    if earthquake == "severe":
        return s.step("R", "R", R0 * Ia * Ip, NUMBER, description, cite(edition, "22", "26"))
    if system != "masonry":
        refuse("earthquake", "found moderate; E.070 defines it only for system: masonry")
    basis = "el sismo moderado de la E.070 produce la mitad de las fuerzas del severo"
    return s.step("R", "R", 2 * R0 * Ia * Ip, NUMBER, description, cite(edition, "22", "26"), basis=basis)


def system_table(s: Sheet, edition: int, system: str, system_y: str | None = None) -> None:
    """The code's table with the system marked; or with each direction named, where they differ."""
    rows, clause = SYSTEMS[edition], cite(edition, "Tabla 7", "Tabla 10")
    columns = [
        Column("Sistema estructural", [row.name[0].upper() + row.name[1:] for row in rows.values()]),
        column([Var("R_0", row.R0, NUMBER, typed=True) for row in rows.values()], Prose("$R_0$")),
    ]
    differ = system_y not in (None, system)
    if differ:
        columns.append(Column("Dirección", [{system: "X", system_y: "Y"}.get(key, "") for key in rows]))
    caption = f"Coeficiente básico de reducción ({clause.code.name}, {clause.number})"
    s.table(caption, *columns, marked=None if differ else list(rows).index(system))


def tabulated_drift_limit(s: Sheet, edition: int, system: str) -> Var:
    row, clause = SYSTEMS[edition][system], cite(edition, "Tabla 11", "Tabla 14")
    return s.step("drift_limit", "δ_lím", row.drift_limit, NUMBER, "Deriva admisible", clause, basis=row.name)
