from typing import Annotated

from calcdoc.codes.common.inputs import EffectiveDepth, Moment, Shear
from calcdoc.sheet import Const, Prose, Quantity, Sheet, Steel, Var, calculation, refuse
from calcdoc.sheet.kinds import FORCE, SECTION_AREA, SIZE

from . import E060
from .flexure import check_minimum, flexure, rectangle_minimum
from .materials import ConcreteStrength, YieldStress, materials, refuse_depth, rupture_modulus
from .shear import check_least_stirrups, shear_without_stirrups


@calculation("e060.pedestal", "Pedestal")
def pedestal(
    sheet: Sheet,
    *,
    b: Annotated[Var, Quantity("b", SIZE, "Ancho")],
    h: Annotated[Var, Quantity("h", SIZE, "Lado en la dirección analizada")],
    d: EffectiveDepth,
    fc: ConcreteStrength,
    fy: YieldStress,
    Pu: Annotated[Var, Quantity("P_u", FORCE, "Compresión mayorada", sign="nonnegative")],
    Mu: Moment,
    Vu: Shear,
    As: Annotated[Var, Steel("A_s", SECTION_AREA, "Acero de la cara en tracción")],
    Av: Annotated[Var | None, Steel("A_v", SECTION_AREA, "Ramas de un juego de estribos")] = None,
    s: Annotated[Var | None, Quantity("s", SIZE, "Separación de los estribos")] = None,
    As_base: Annotated[Var | None, Steel("A_s,base", SECTION_AREA, "Acero que cruza la base")] = None,
    A_bearing: Annotated[Var | None, Quantity("A_1", SECTION_AREA, "Área de apoyo del dispositivo")] = None,
) -> None:
    """The block under or over an isolator, in one direction. Under more than 0.1 f'c Ag it fails: use e060.column."""
    refuse_depth(d, h)
    if bool(Av) != bool(s):
        refuse("s" if Av else "Av", "missing; Av and s go together")
    sheet.heading("Flexión")
    clause = E060.text("21.5.1.1")
    limit = sheet.step("Pu_limit", "P_u,lím", 0.1 * fc * b * h, FORCE, "Carga axial que admite flexión pura", clause)
    if not sheet.check(Pu <= limit, "Carga axial de un elemento en flexión", clause):
        sheet.warn("El pedestal debe diseñarse en flexocompresión, como columna.")
        sheet.note("Con esta carga axial el pedestal es una columna. La flexión que sigue no cuenta con su compresión.")
    m = materials(sheet, fc, fy)
    As_req = flexure(sheet, m, Mu, As, b, d).As_req
    check_minimum(sheet, As, rectangle_minimum(sheet, m, rupture_modulus(sheet, fc), b, h, d), As_req)
    sheet.finding("Acero mínimo del pedestal", "Se le aplica el de una viga", E060.choice())

    sheet.heading("Cortante")
    phi_Vc = shear_without_stirrups(sheet, Vu, fc, b, d)
    if Vu > 0.5 * phi_Vc:
        if Av and s:
            check_least_stirrups(sheet, Av, s, fc, fy, b)
        else:
            sheet.lacks("Estribos mínimos del pedestal", Prose("se exigen porque $V_u$ supera la mitad de $φV_c$"))

    if As_base or A_bearing:
        sheet.heading("Transmisión de la carga")
    if As_base:
        clause = E060.text("15.8.2.1")
        least = sheet.step(
            "As_base_min", "A_s,base,mín", 0.005 * b * h, SECTION_AREA, "Acero mínimo en la base", clause
        )
        sheet.check(As_base >= least, "Acero a través de la base", clause, detailing=True)
    else:
        sheet.lacks("Acero a través de la base del pedestal", "no se dispone de su área")
    if A_bearing:
        if A_bearing > b * h:
            refuse(A_bearing, "it is larger than the pedestal")
        formula, basis = Const(0.7) * 0.85 * fc * A_bearing, "sin contar el confinamiento del concreto que la rodea"
        phi_Bn = sheet.step(
            "phi_Bn", "φB_n", formula, FORCE, "Resistencia del área de apoyo", E060.recalled(), basis=basis
        )
        sheet.check(Pu <= phi_Bn, "Resistencia al aplastamiento", E060.recalled())
    else:
        sheet.lacks("Aplastamiento del pedestal", "no se dispone del área de apoyo")
    sheet.not_checked("Flexión simultánea del pedestal en ambas direcciones")
    sheet.not_checked("Torsión, fisuración y separación de las barras del pedestal")
    sheet.not_checked("Anclajes del dispositivo y de las barras del pedestal")
