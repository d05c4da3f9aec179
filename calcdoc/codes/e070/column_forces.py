"""The forces on a confining column: Table 11, and article 27.4 for an uncracked storey."""

from dataclasses import dataclass

from calcdoc.sheet import Expr, Sheet, Var, maximum, refuse
from calcdoc.sheet.kinds import FORCE, LENGTH, MOMENT

from . import E070
from .confinement import design_panel

_CRACKED, _UNCRACKED = E070.text("Tabla 11"), E070.text("27.4")


@dataclass(frozen=True, slots=True)
class Forces:
    T: Var
    C: Var
    Vc: Var | None = None


def needed(name: str, value: Var | None, where: str) -> Var:
    if not value:
        refuse(name, f"missing; it is needed {where}")
    return value


def gravity_load(s: Sheet, end: bool, L: Var, Nc: Var, L_trib: Var | None, Pg: Var, Pt: Var) -> Var:
    if not L_trib:
        formula, basis = L / (2 * (Nc - 1)) if end else L / (Nc - 1), "la mitad de cada paño adyacente"
        L_trib = s.step("L_trib", "L_trib", formula, LENGTH, "Longitud tributaria", E070.text("27.3 a"), basis=basis)
    elif L_trib > L:
        refuse(L_trib, "it is more than the wall's length L")
    else:
        s.output("L_trib", L_trib)
    basis = "con la que aporta el muro transversal" if Pt.value else ""
    return s.step(
        "Pc", "P_c", Pg * L_trib / L + Pt, FORCE, "Carga vertical de la columna", E070.text("27.3 a"), basis=basis
    )


def cracked_forces(
    s: Sheet, end: bool, L: Var, Nc: Var, L_panel: Var, h: Var, Vm: Var, Mu: Var | None, Pc: Var
) -> Forces:
    Lm = design_panel(s, L, L_panel)
    formula = (1.5 * Vm if end else Vm) * Lm / (L * (Nc + 1))
    Vc = s.step("Vc", "V_c", formula, FORCE, "Cortante en la columna", _CRACKED)
    if not end:
        return Forces(*_axial(s, Vm * h / L - Pc, Pc - Vm * h / (2 * L), cracked=True), Vc)
    moment = needed("Mu", Mu, "for an end column") - Vm * h / 2
    clause, basis = (_CRACKED, "") if moment.value >= 0 else (E070.source(), "si es negativo, se toma 0")
    M = s.step("M", "M", maximum(moment, 0), MOMENT, "Momento que toman las columnas", clause, basis=basis)
    F = s.step("F", "F", M / L, FORCE, "Fuerza axial del momento", _CRACKED)
    return Forces(*_axial(s, F - Pc, Pc + F, cracked=True), Vc)


def uncracked_forces(s: Sheet, end: bool, L: Var, Mu: Var | None, Pc: Var) -> Forces | None:
    """An interior column has none."""
    if not end:
        s.finding("Columna interior de un entrepiso no agrietado", "lleva el refuerzo mínimo", _UNCRACKED)
        for name in "TC":
            s.output(name, Var(name, 0, FORCE))
        return None
    F = s.step("F", "F", needed("Mu", Mu, "for an end column") / L, FORCE, "Fuerza axial del momento", _UNCRACKED)
    return Forces(*_axial(s, F - Pc, Pc + F, cracked=False))


def _axial(s: Sheet, tension: Expr, compression: Expr, cracked: bool) -> tuple[Var, Var]:
    clause = _CRACKED if cracked else _UNCRACKED
    T = s.step("T", "T", maximum(tension, 0), FORCE, "Tracción en la columna", clause)
    return T, s.step("C", "C", compression, FORCE, "Compresión en la columna", clause)
