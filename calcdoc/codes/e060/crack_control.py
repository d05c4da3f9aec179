"""Control of flexural cracks in beams and one-way slabs (9.9.3)."""

from calcdoc.codes.common.flexure import UNTAGGED, Tag
from calcdoc.sheet import PI, Const, Expr, Sheet, Var
from calcdoc.sheet.kinds import SECTION_AREA, STRESS, kind

from . import E060

CRACKING = "Control de la fisuración"
_CLAUSE = E060.text("9.9.3")
_INDEX = kind("a force per length", "kgf/cm", "kN/mm")


def area_around_bar(width: Var, h: Var, d: Var, As: Var, db_max: Var) -> Expr:
    """The concrete in tension for each bar, counting the bars as As over the area of the largest."""
    return 2 * (h - d) * width * (PI * db_max**2 / 4) / As


def check_cracking(s: Sheet, Ms: Var, As: Var, d: Var, dc: Expr, around_bar: Expr, tag: Tag = UNTAGGED) -> None:
    """`dc` runs from the face in tension to the centre of the nearest bar."""
    fs = tag.step(s, "fs", "f_s", Ms / (0.9 * d * As), STRESS, "Esfuerzo del acero en servicio", _CLAUSE)
    Act = tag.step(s, "Act", "A_ct", around_bar, SECTION_AREA, "Concreto en tracción por barra", _CLAUSE)
    Z = tag.step(s, "Z", "Z", fs * (dc * Act) ** (Const(1) / 3), _INDEX, "Parámetro de fisuración", _CLAUSE)
    s.check(Z <= Const(26000, _INDEX.mks), CRACKING, _CLAUSE, remark=tag.place)
