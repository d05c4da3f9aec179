from typing import Annotated

from calcdoc.codes.common.inputs import StoreyCount, WallHeight, WallLength, WallThickness
from calcdoc.sheet import Const, Expr, Prose, Quantity, Sheet, Var, calculation, floor, maximum, minimum, refuse, sqrt
from calcdoc.sheet.kinds import CM, LENGTH, NUMBER, SIZE

from . import NSE79
from .aspect import CLASSES, STRUT_RATIO, wall_class
from .wall_steel import Curtains

THICKNESS = "Espesor del muro"
# By the whole part of Ar, from 1.
_THETA = (2.80, 3.39, 3.79, 4.11, 4.36, 4.58, 4.75, 4.90, 5.04, 5.15, 5.25, 5.34)
_LAXER = "{symbol} = {given}, dato del proyectista, es menos exigente que el valor conocido, {known}."

Theta = Annotated[Var, Quantity("θ", NUMBER, "Factor de ductilidad para el pandeo")]
CurtainFactor = Annotated[Var, Quantity("G", NUMBER, "Factor por camas de refuerzo", at_most=1)]


def lacks_theta(Ar: Expr) -> bool:
    """Whether a wall of that aspect ratio must be given its theta."""
    return bool(Ar <= STRUT_RATIO) and not 1 <= floor(Ar).value <= len(_THETA)


@calculation("nse79.wall_thickness", "Espesor mínimo del muro")
def wall_thickness(
    s: Sheet,
    *,
    n_storeys: StoreyCount,
    H: WallHeight,
    h: Annotated[Var, Quantity("h", LENGTH, "Altura libre del entrepiso")],
    L: WallLength,
    t: WallThickness,
    curtains: Curtains,
    theta: Theta | None = None,
    G: CurtainFactor | None = None,
) -> None:
    """The least thickness against buckling. Give theta if H/L is under 1 or from 13 to 16, and G for one curtain."""
    if h > H:
        refuse(h, "it exceeds the wall's total height H")
    clause = NSE79.source("ec. 11.1.5-1")
    Ar = s.step("Ar", "A_r", H / L, NUMBER, "Relación de aspecto", clause)
    name = s.output("wall_class", wall_class(Ar))
    is_wall = s.check(
        Ar <= STRUT_RATIO,
        "Relación de aspecto",
        clause,
        detailing=True,
        remark=f"Muro {CLASSES[name]}" if name != "strut" else "Es un puntal",
    )
    least = maximum(Const(1, CM) * n_storeys + Const(5, CM), Const(10, CM))
    t_min = s.step("t_min", "t_mín", least, SIZE, "Espesor mínimo por número de niveles", NSE79.source("ec. 11.1.4-1"))
    t_pe = s.step("t_pe", "t_pe", h / 25, SIZE, "Espesor por pandeo elástico", NSE79.source("ec. 11.2.2-1"))
    Lwp = s.step(
        "Lwp", "L_wp", minimum(L, 1.6 * h), LENGTH, "Longitud que puede pandearse", NSE79.source("ec. 11.2.3-2")
    )
    if not is_wall and not theta:
        s.not_checked("Pandeo postelástico", "la regla de los muros no se aplica a un puntal")
        return

    if theta:
        s.output("theta", theta)
        if Ar >= 1 and theta < (known := _THETA[min(int(floor(Ar).value), len(_THETA)) - 1]):
            s.warn(Prose(_LAXER, symbol=Prose("$θ$"), given=theta, known=Var("θ", known, NUMBER)))
    elif 1 <= (row := int(floor(Ar).value)) <= len(_THETA):
        basis = Prose("$A_r$ de {low} a menos de {high}", low=row, high=row + 1)
        theta = s.step("theta", "θ", _THETA[row - 1], NUMBER, "Factor de ductilidad", NSE79.inferred(), basis=basis)
    else:
        refuse(L, f"H/L is {Ar.value:.3g}, and theta is known only from 1 to under 13: give theta from the code")
    if G and G > 0.9:
        s.warn(Prose(_LAXER, symbol=Prose("$G$"), given=G, known=Var("G", 0.9, NUMBER)))
    if not G:
        if curtains.value == 1:
            refuse(curtains, "G is known only for two curtains: give G from the code")
        G = s.step("G", "G", 0.9, NUMBER, "Factor por camas de refuerzo", NSE79.inferred(), basis="dos camas")
    t_pp = s.step(
        "t_pp",
        "t_pp",
        Lwp * sqrt(theta) / (65 * G),
        SIZE,
        "Espesor por pandeo postelástico",
        NSE79.inferred("ec. 11.2.3-1"),
    )
    t_req = s.step("t_req", "t_req", maximum(t_min, t_pe, t_pp), SIZE, "Espesor requerido, sin redondear")
    s.check(t >= t_req, THICKNESS, NSE79.source("cap. 11"))
