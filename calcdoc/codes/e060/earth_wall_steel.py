"""The least steel of a wall that holds earth (14.3)."""

from typing import Annotated

from calcdoc.codes.common.checks import MINIMUM_STEEL
from calcdoc.sheet import Const, Prose, Quantity, Sheet, Var, minimum
from calcdoc.sheet.kinds import CM, SECTION_AREA, SIZE

from . import E060
from .flexure import StripSteel, in_strip

LEAST = E060.text("14.3.1")
CURTAINS = E060.text("14.3.2")

HorizontalSteel = Annotated[Var, StripSteel("A_s,h", "Acero horizontal de ambas caras, por metro")]
BarSpacing = Annotated[Var, Quantity("s", SIZE, "Mayor espaciamiento de las barras del muro")]


def check_wall_steel(s: Sheet, b: Var, t: Var, vertical: Var, horizontal: Var | None, spacing: Var | None) -> None:
    least = s.step("As_min_vertical", "A_s,mín,v", 0.0015 * b * t, SECTION_AREA, "Acero vertical mínimo", LEAST)
    s.check(vertical >= least, MINIMUM_STEEL, LEAST, detailing=True, remark="refuerzo vertical del muro")
    if horizontal:
        area = in_strip(s, "As_horizontal", horizontal, b)
        least = s.step("As_min_horizontal", "A_s,mín,h", 0.002 * b * t, SECTION_AREA, "Acero horizontal mínimo", LEAST)
        s.check(area >= least, MINIMUM_STEEL, LEAST, detailing=True, remark="refuerzo horizontal del muro")
    else:
        s.lacks("Acero horizontal del muro", Prose("su cuantía debe ser al menos $0.002$"))
    if spacing:
        clause = E060.text("14.3.3")
        limit = s.step("s_max", "s_máx", minimum(3 * t, Const(40, CM)), SIZE, "Espaciamiento máximo", clause)
        s.check(spacing <= limit, "Espaciamiento del refuerzo", clause, detailing=True)
    else:
        s.lacks("Espaciamiento de las barras del muro", "no se ha indicado")


def check_curtains(s: Sheet, t: Var, curtains: Var | None) -> None:
    name, thick = "Número de capas de refuerzo", t > Const(20, CM)
    if not thick:
        s.finding(name, "Basta una capa", CURTAINS, when=thick)
    elif curtains:
        s.finding(name, "Se exigen dos capas en cada dirección", CURTAINS, when=thick)
        s.check(curtains >= 2, name, CURTAINS, detailing=True)
    else:
        s.lacks(name, "un muro de más de 20 cm lleva dos capas en cada dirección")
