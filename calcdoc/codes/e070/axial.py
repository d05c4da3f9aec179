from typing import Annotated

from calcdoc.codes.common.inputs import WallLength, WallThickness
from calcdoc.codes.e030.site import Zone
from calcdoc.sheet import Quantity, Sheet, Var, calculation, minimum, refuse
from calcdoc.sheet.kinds import FORCE, LENGTH, SIZE, STRESS

from . import E070
from .rules import FullGravityLoad, PrismStrength, joint_steel_stress

AXIAL_STRESS, THICKNESS, BEARING = "Esfuerzo axial", "Espesor mínimo", "Aplastamiento bajo cargas concentradas"


@calculation("e070.axial", "Espesor y esfuerzo axial del muro")
def axial(
    s: Sheet,
    *,
    zone: Zone,
    L: WallLength,
    t: WallThickness,
    h: Annotated[Var, Quantity("h", LENGTH, "Altura libre")],
    fm: PrismStrength,
    Pm: FullGravityLoad,
    P_concentrated: Annotated[
        Var | None, Quantity("P", FORCE, "Carga concentrada de servicio", sign="nonnegative")
    ] = None,
    bearing_width: Annotated[Var | None, Quantity("b", SIZE, "Ancho en que apoya la carga")] = None,
    edge_distance: Annotated[
        Var | None, Quantity("a", SIZE, "Distancia del apoyo al extremo más cercano del muro", sign="nonnegative")
    ] = None,
) -> None:
    """A bearing wall's least thickness and axial stress; t excludes the plaster."""
    clause = E070.text("19.1 a")
    basis = "zona 4, que se asimila a la zona 3 del mapa que usa la norma" if zone == 4 else f"zona {zone}"
    rule = E070.choice() if zone == 4 else clause
    t_min = s.step("t_min", "t_mín", h / (25 if zone == 1 else 20), SIZE, "Espesor efectivo mínimo", rule, basis=basis)
    s.check(t >= t_min, THICKNESS, clause, detailing=True)

    clause = E070.text("19.1 b")
    sigma = s.step("sigma_m", "σ_m", Pm / (L * t), STRESS, "Esfuerzo axial máximo", clause)
    formula = minimum(0.2 * fm * (1 - (h / (35 * t)) ** 2), 0.15 * fm)
    s.check(sigma <= s.step("Fa", "F_a", formula, STRESS, "Esfuerzo axial admisible", clause), AXIAL_STRESS, clause)
    high = sigma >= joint_steel_stress(s, fm)
    conclusion = "se requiere" if s.output("needs_horizontal_steel", bool(high)) else "no se requiere"
    s.finding("Refuerzo horizontal por carga axial", conclusion, E070.text("27.1"), when=high)

    if P_concentrated and bearing_width:
        _bearing(s, L, t, fm, P_concentrated, bearing_width, edge_distance)
    elif P_concentrated or bearing_width or edge_distance:
        refuse("bearing_width" if P_concentrated else "P_concentrated", "missing; the load and its width go together")
    else:
        s.lacks(BEARING, "no se indica ninguna")


def _bearing(s: Sheet, L: Var, t: Var, fm: Var, P: Var, b: Var, a: Var | None) -> None:
    if b > L:
        refuse(b, "it is more than the wall's length L")
    clause, basis = E070.text("19.1 c"), "" if a else "carga alejada de los extremos del muro"
    spread = b + 2 * t + minimum(2 * t, a) if a else b + 4 * t
    width = s.step("bearing_length", "b_ef", minimum(spread, L), SIZE, "Ancho efectivo del apoyo", clause, basis=basis)
    stress = s.step("sigma_bearing", "σ_ap", P / (width * t), STRESS, "Esfuerzo de aplastamiento", clause)
    s.check(
        stress <= s.step("F_bearing", "F_ap", 0.375 * fm, STRESS, "Aplastamiento admisible", clause), BEARING, clause
    )
