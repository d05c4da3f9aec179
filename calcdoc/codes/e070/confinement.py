"""What confining columns and bond beams have in common."""

import re
from typing import Annotated

from calcdoc.codes.common.checks import MINIMUM_STEEL
from calcdoc.sheet import Clause, Const, Count, Expr, Flag, Prose, Quantity, Sheet, Steel, Var, maximum, refuse
from calcdoc.sheet.kinds import CM2, LENGTH, MM, NUMBER, SECTION_AREA, SIZE
from calcdoc.sheet.rebar import parse_bar

from . import E070

WIDTH = "Espesor del confinamiento"
_LEADING_COUNT = re.compile(r"(?:([0-9]+)\s*(?=[#NnφϕΦØø⌀∅]))?(.+)", re.DOTALL)

Cracked = Annotated[bool, Flag("Entrepiso agrietado")]
ColumnCount = Annotated[Var, Count("N_c", "Número de columnas del muro", at_least=2)]
PanelLength = Annotated[Var, Quantity("L_p", LENGTH, "Longitud del paño mayor")]
LongitudinalSteel = Annotated[Var, Steel("A_s", SECTION_AREA, "Acero longitudinal provisto")]
MasonryThickness = Annotated[Var, Quantity("t_muro", SIZE, "Espesor efectivo del muro")]


def longest_panel(s: Sheet, L: Var, Nc: Var, L_panel: Var | None) -> Var:
    even = L / (Nc - 1)
    if not L_panel:
        return s.step("L_panel", "L_p", even, LENGTH, "Longitud del paño mayor", basis="con paños iguales")
    if L_panel > L:
        refuse(L_panel, "it is more than the wall's length L")
    if L_panel < even:
        s.warn(Prose("El paño mayor, de {L}, es más corto que el promedio de los paños del muro.", L=L_panel))
    return s.output("L_panel", L_panel)


def design_panel(s: Sheet, L: Var, L_panel: Var) -> Var:
    return s.step("Lm", "L_m", maximum(L_panel, 0.5 * L), LENGTH, "Longitud de paño de diseño", E070.text("Tabla 11"))


def bar_diameters(As: Var) -> list[float]:
    """Each bar of a callout, in metres, the thickest first. There are none if only the area was given."""
    terms = [_LEADING_COUNT.fullmatch(term.strip()) for term in As.callout.split("+")]
    return sorted(
        (parse_bar(term[2]).diameter for term in terms if term for _ in range(int(term[1] or 1))), reverse=True
    )


def check_minimum_steel(s: Sheet, As: Var, area: Expr, fc: Var, fy: Var, clause: Clause) -> None:
    As_min = s.step("As_min", "A_s,mín", 0.1 * fc * area / fy, SECTION_AREA, "Acero mínimo", clause)
    if As_min >= Const(2, CM2):
        s.check(As >= As_min, MINIMUM_STEEL, clause, detailing=True)
    else:
        s.check(As >= Const(2, CM2), MINIMUM_STEEL, clause, detailing=True, remark="rigen cuatro barras de 8 mm")
    if diameters := bar_diameters(As):
        # 5/16" is sold as 8 mm.
        count = sum(diameter > 7.9 * MM.factor for diameter in diameters)
        bars = s.step("n_bars", "n_b", count, NUMBER, "Barras de 8 mm o más", basis=As.callout)
        s.check(bars >= 4, "Número de barras", clause, detailing=True)


def check_width(s: Sheet, width: Var, t_wall: Var | None) -> None:
    if t_wall:
        s.check(width >= t_wall, WIDTH, E070.text("20.3"), detailing=True)
    else:
        s.lacks(WIDTH, "no puede ser menor que el del muro")


def note_minimum_ties(s: Sheet) -> None:
    s.note("Estribos mínimos: de 6 mm, 1 a 5 cm, 4 a 10 cm y el resto a 25 cm, más 2 en la unión con la solera.")
