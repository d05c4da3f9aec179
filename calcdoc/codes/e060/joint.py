from collections.abc import Sequence
from typing import Annotated

from calcdoc.sheet import Many, Prose, Quantity, Sheet, Steel, Var, calculation, counted, minimum, refuse, root, total
from calcdoc.sheet.kinds import FORCE, MOMENT, NUMBER, SECTION_AREA, SIZE
from calcdoc.sheet.prose import joined

from . import E060
from .materials import SeismicConcreteStrength, YieldStress

_CONFINED = E060.text("21.7.4.1")


@calculation("e060.joint", "Nudo viga-columna")
def joint(
    s: Sheet,
    *,
    b: Annotated[Var, Quantity("b", SIZE, "Ancho de la columna")],
    h: Annotated[Var, Quantity("h", SIZE, "Peralte de la columna en la dirección analizada")],
    fc: SeismicConcreteStrength,
    fy: YieldStress,
    beam_widths: Annotated[list[Var], Many("Vigas en la dirección analizada", Quantity("b_v", SIZE, "Ancho"))],
    transverse_widths: Annotated[
        list[Var] | None, Many("Vigas transversales", Quantity("b_t", SIZE, "Ancho"), may_be_empty=True)
    ] = None,
    x_edge: Annotated[Var | None, Quantity("x", SIZE, "Del eje de la viga a la cara más cercana de la columna")] = None,
    As1: Annotated[Var, Steel("A_s1", SECTION_AREA, "Acero superior de una viga", sign="nonnegative")],
    As2: Annotated[Var, Steel("A_s2", SECTION_AREA, "Acero inferior de la viga opuesta", sign="nonnegative")],
    V_col: Annotated[Var, Quantity("V_col", FORCE, "Menor cortante de la columna", sign="magnitude")],
    Mn_columns: Annotated[list[Var], Many("Columnas", Quantity("M_nc", MOMENT, "Momento nominal"))],
    Mn_beams: Annotated[list[Var], Many("Vigas", Quantity("M_nv", MOMENT, "Momento nominal"))],
) -> None:
    """Joint shear and the strong column, in one direction and one sense of sway.

    Mn_columns are taken at the Pu that gives the least; Mn_beams include the slab's steel in tension.
    """
    across = transverse_widths or []
    lists = {"beam_widths": beam_widths, "transverse_widths": across, "Mn_columns": Mn_columns, "Mn_beams": Mn_beams}
    for name, values in lists.items():
        if len(values) > 2:
            refuse(name, f"found {len(values)} values; a joint has at most two")
    if x_edge and x_edge > b / 2:
        refuse(x_edge, "the distance to the nearest side cannot exceed half the width b")
    if not As1.value + As2.value:
        refuse(As1, "As1 and As2 cannot both be zero")
    if V_col > 1.25 * fy * (As1 + As2):
        refuse(V_col, "it exceeds the force in the beams' bars")
    if len(beam_widths) == 2 and (len(Mn_beams) < 2 or not As1.value * As2.value):
        s.warn("Llegan dos vigas al nudo, pero solo se cuenta el acero o el momento de una.")

    s.heading("Cortante en el nudo")
    gamma = _confinement(s, b, h, beam_widths, across)
    mean = beam_widths[0] if len(beam_widths) == 1 else (beam_widths[0] + beam_widths[1]) / 2
    width = minimum(b, mean + h, 2 * x_edge) if x_edge else minimum(b, mean + h)
    basis = "" if x_edge else "con las vigas centradas en la columna"
    bj = s.step("bj", "b_j", width, SIZE, "Ancho efectivo del nudo", _CONFINED, basis=basis)
    Aj = s.step("Aj", "A_j", h * bj, SECTION_AREA, "Área efectiva del nudo", _CONFINED)
    Vn = s.step("Vn", "V_n", gamma * root(fc) * Aj, FORCE, "Cortante nominal del nudo", _CONFINED)
    phi_Vn = s.step("phi_Vn", "φV_n", 0.85 * Vn, FORCE, "Cortante resistente del nudo", E060.text("21.7.2.2"))
    Vu = s.step("Vu", "V_u", 1.25 * fy * (As1 + As2) - V_col, FORCE, "Cortante en el nudo", E060.text("21.7"))
    s.check(Vu <= phi_Vn, "Cortante en el nudo", _CONFINED)

    s.heading("Columna fuerte y viga débil")
    rule = E060.text("21.6.2")
    formula, description = total(Mn_columns) / total(Mn_beams), "Resistencia de las columnas sobre la de las vigas"
    basis = "las vigas incluyen el acero de la losa en tracción"
    ratio = s.step("moment_ratio", "r_cv", formula, NUMBER, description, rule, basis=basis)
    if not s.check(ratio >= 1.2, "Columna fuerte y viga débil", rule):
        s.note("Si la columna no se refuerza, la norma exige confinarla en toda su altura (§21.6.2.3).")

    s.not_checked("Nudo con el sismo en sentido opuesto", "cada sentido se verifica por separado")
    s.not_checked("Estribos dentro del nudo")
    s.not_checked(
        "Anclaje de las barras de las vigas en el nudo",
        Prose("$h$ ≥ 20 $d_b$ si pasan; ganchos si terminan en el nudo"),
    )


def _confinement(s: Sheet, b: Var, h: Var, along: Sequence[Var], across: Sequence[Var]) -> Var:
    faces = []
    for widths, side, name, where in ((along, b, "b", "en la dirección"), (across, h, "h", "transversales")):
        if not widths:
            faces.append(0)
            continue
        given = joined([Prose("{width}", width=width) for width in widths], " y ")
        basis = Prose("vigas {where}: {given}", where=where, given=given)
        description = "Ancho de viga que confina la cara"
        least = s.step(f"confining_{name}", f"{name}_conf", 0.75 * side, SIZE, description, _CONFINED, basis=basis)
        faces.append(sum(bool(width >= least) for width in widths))
    count = s.output("confined_faces", sum(faces))
    gamma = 5.3 if count == 4 else 4.0 if 2 in faces else 3.2
    found = counted(count, "cara confinada", "caras confinadas") if count else "ninguna cara confinada"
    if count == 2:
        found += ", opuestas" if 2 in faces else ", contiguas"
    return s.step("gamma", "γ", gamma, NUMBER, "Coeficiente de confinamiento", _CONFINED, basis=found)
