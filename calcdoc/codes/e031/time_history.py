from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.isolation_drift import FEWEST_RECORDS
from calcdoc.codes.common.isolation_rules import YieldDisplacement
from calcdoc.sheet import (
    PI,
    Column,
    Name,
    Prose,
    Quantity,
    Row,
    Rows,
    Sheet,
    Var,
    calculation,
    column,
    refuse,
    row_numbers,
    sqrt,
    total,
)
from calcdoc.sheet.kinds import FORCE, NUMBER, PERCENT, PERIOD, SIZE, STIFFNESS

from . import PRACTICE, RULES
from .building import Weight


@dataclass(frozen=True, kw_only=True, eq=False)
class Motion(Row):
    name: Annotated[str | None, Name("Registro")] = None
    D_pos: Annotated[Var, Quantity("D_pos", SIZE, "Mayor desplazamiento positivo", sign="magnitude")]
    D_neg: Annotated[Var, Quantity("D_neg", SIZE, "Mayor desplazamiento negativo", sign="magnitude")]
    F_pos: Annotated[Var, Quantity("F_pos", FORCE, "Mayor fuerza positiva", sign="magnitude")]
    F_neg: Annotated[Var, Quantity("F_neg", FORCE, "Mayor fuerza negativa", sign="magnitude")]


@calculation("e031.time_history", "Osciladores equivalentes del análisis tiempo-historia")
def time_history(
    s: Sheet,
    *,
    W: Weight,
    Qd: Annotated[Var, Quantity("Q_d", FORCE, "Resistencia característica del sistema")],
    Dy: YieldDisplacement,
    motions: Annotated[list[Motion], Rows("Registros", Motion)],
) -> None:
    """The mean stiffness, damping and period of the loops that an analysis made elsewhere gave, at one bound."""
    if len(motions) < FEWEST_RECORDS:
        refuse("motions", f"found {len(motions)}; the code asks for at least {FEWEST_RECORDS}")
    D = s.series("D", "D", [(one.D_pos + one.D_neg) / 2 for one in motions], SIZE, "Amplitud del desplazamiento")
    F = s.series("F", "F", [(one.F_pos + one.F_neg) / 2 for one in motions], FORCE, "Amplitud de la fuerza")
    for motion, amplitude, force in zip(motions, D, F, strict=True):
        if amplitude <= Dy:
            refuse(motion.D_pos, "its mean with D_neg must exceed Dy")
        if force < Qd:
            refuse(motion.F_pos, "its mean with F_neg cannot be less than Qd")
    formulas = [force / amplitude for force, amplitude in zip(F, D, strict=True)]
    keff = s.series("keff", "k_ef", formulas, STIFFNESS, "Rigidez efectiva", PRACTICE.source())
    formulas = [4 * Qd * (one - Dy) / (2 * PI * k * one**2) for one, k in zip(D, keff, strict=True)]
    beta = s.series("beta_eff", "β_ef", formulas, PERCENT, "Amortiguamiento efectivo", PRACTICE.source())
    T = s.series("T", "T", [2 * PI * sqrt(W / (k * RULES.g)) for k in keff], PERIOD, "Período efectivo", RULES.period)
    s.table(
        "Oscilador equivalente de cada registro",
        row_numbers(len(motions)),
        Column("Registro", [one.name for one in motions]),
        *(column([getattr(one, name) for one in motions]) for name in ("D_pos", "D_neg", "F_pos", "F_neg")),
        *map(column, (keff, beta, T)),
    )
    N, clause = Var("N", len(motions), NUMBER, typed=True), PRACTICE.source()
    s.step("kM", "k_M", total(keff) / N, STIFFNESS, "Rigidez efectiva promedio", clause)
    s.step("beta_M", "β_M", total(beta) / N, PERCENT, "Amortiguamiento efectivo promedio", clause)
    s.step("TM", "T_M", total(T) / N, PERIOD, "Período efectivo promedio", clause)
    s.warn(
        Prose(
            "Estos valores corresponden al desplazamiento que alcanzó cada registro, y la norma los define en $D_M$. "
            "Si $D_M$ es mayor, sobrestiman el amortiguamiento: es preferible iterar con los dispositivos."
        )
    )
