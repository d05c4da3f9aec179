from typing import Annotated

from calcdoc.codes.common.biaxial_column import refuse_crowded_bars
from calcdoc.codes.common.checks import AXIAL, MAXIMUM_STEEL, MINIMUM_STEEL
from calcdoc.codes.common.concrete import steel_modulus
from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.common.inputs import ConcreteStrength, YieldStress
from calcdoc.mechanics.column import ColumnLayout
from calcdoc.mechanics.section import Materials
from calcdoc.sheet import (
    Const,
    Count,
    Expr,
    Flag,
    Prose,
    Quantity,
    Sheet,
    Steel,
    Var,
    calculation,
    maximum,
    refuse,
    root,
)
from calcdoc.sheet.kinds import CM, FORCE, KGF_CM2, MOMENT, NUMBER, SECTION_AREA, SIZE

from . import concrete
from .column_bending import check_bending
from .concrete import RECALLED, SOURCE
from .drawings import bar_diameter, column_section
from .forces import AxialLoad


@calculation("ntc.column", "Columna")
def column(
    sheet: Sheet,
    *,
    b: Annotated[Var, Quantity("b", SIZE, "Lado paralelo al eje 3")],
    h: Annotated[Var, Quantity("h", SIZE, "Lado paralelo al eje 2")],
    dc: Annotated[Var, Quantity("d_c", SIZE, "De la cara al centro de las varillas")],
    n_bars_b: Annotated[Var, Count("n_b", "Varillas por cara de lado b, con las esquinas", at_least=2, at_most=50)],
    n_bars_h: Annotated[Var, Count("n_h", "Varillas por cara de lado h, con las esquinas", at_least=2, at_most=50)],
    As: Annotated[Var, Steel("A_s", SECTION_AREA, "Acero longitudinal total")],
    fc: ConcreteStrength,
    fy: YieldStress,
    Pu: AxialLoad,
    Mu2: Annotated[Var, Quantity("M_u2", MOMENT, "Momento alrededor del eje 2", sign="magnitude")],
    Mu3: Annotated[Var, Quantity("M_u3", MOMENT, "Momento alrededor del eje 3", sign="magnitude")],
    Vu2: Annotated[Var | None, Quantity("V_u2", FORCE, "Cortante según el eje 2", sign="magnitude")] = None,
    Vu3: Annotated[Var | None, Quantity("V_u3", FORCE, "Cortante según el eje 3", sign="magnitude")] = None,
    Av2: Annotated[Var | None, Steel("A_v2", SECTION_AREA, "Ramas de un juego paralelas al eje 2")] = None,
    Av3: Annotated[Var | None, Steel("A_v3", SECTION_AREA, "Ramas de un juego paralelas al eje 3")] = None,
    s: Annotated[Var | None, Quantity("s", SIZE, "Mayor separación de los estribos")] = None,
    confined: Annotated[bool, Flag("Núcleo confinado según la norma", default=False)],
) -> None:
    """A tied rectangular column of low ductility under one combination. Compression is positive.

    Mu3 and Vu2 act over the depth h. The moments must already include slenderness. Without Av2, Av3 and s, a
    pass in shear says only that the section is large enough.
    """
    if 2 * dc >= b or 2 * dc >= h:
        refuse(dc, "it must be less than half the shorter side")
    if As >= b * h / 2:
        refuse(As, "the bars fill the section")
    if len(absent := [name for name, one in (("Av2", Av2), ("Av3", Av3), ("s", s)) if not one]) in (1, 2):
        refuse(absent[0], "missing; Av2, Av3 and s go together")
    sheet.heading("Refuerzo longitudinal y carga axial")
    Ag = sheet.step("Ag", "A_g", b * h, SECTION_AREA, "Área bruta")
    Ab = sheet.step("Ab", "A_b", As / (2 * (n_bars_b + n_bars_h) - 4), SECTION_AREA, "Área de una varilla")
    refuse_crowded_bars(b, h, n_bars_b, n_bars_h, dc, bar_diameter(Ab.value))
    layout = ColumnLayout(b.value, h.value, int(n_bars_b.value), int(n_bars_h.value), Ab.value, dc.value)
    sheet.figure(lambda: column_section(layout, b, h, As))
    p = sheet.step("p", "p", As / Ag, NUMBER, "Cuantía longitudinal")
    sheet.check(p >= 0.01, MINIMUM_STEEL, RECALLED, detailing=True)
    sheet.check(p <= 0.06, MAXIMUM_STEEL, RECALLED, detailing=True)
    (block, beta1), Es = concrete.stress_block(sheet, fc), steel_modulus(sheet, 2e6, SOURCE)
    value, basis = (0.75, "núcleo confinado") if confined else (0.65, "núcleo no confinado")
    Fc = sheet.step("Fc", "F_Rc", value, NUMBER, "Factor de resistencia en compresión", RECALLED, basis=basis)
    PR0 = sheet.step("PR0", "P_R0", Fc * (block * (Ag - As) + As * fy), FORCE, "Carga axial resistente", RECALLED)
    TR = sheet.step("TR", "T_R", 0.75 * As * fy, FORCE, "Tensión resistente", RECALLED)
    if Pu < 0:
        sheet.check(sheet.step("Tu", "T_u", -Pu, FORCE, "Tensión de diseño") <= TR, AXIAL, RECALLED)
    else:
        sheet.check(Pu <= PR0, AXIAL, RECALLED)

    sheet.heading("Flexocompresión biaxial")
    M2, M3 = _design_moment(sheet, 2, Pu, Mu2, b), _design_moment(sheet, 3, Pu, Mu3, h)
    section = layout.biaxial(Materials(block.value, beta1.value, fy.value, Es.value, deduct_displaced=True))
    check_bending(sheet, section, fc, fy, Es, Fc, Pu, M2, M3, TR, PR0)

    sheet.heading("Cortante")
    FR = sheet.step("FR_shear", "F_Rv", 0.75, NUMBER, "Factor de resistencia en cortante", SOURCE)
    fyt = concrete.stirrup_yield(sheet, fy)
    axial = _axial_effect(sheet, Pu, Fc, fc, Ag, As, PR0)
    for n, Vu, Av, width, depth, bars in ((2, Vu2, Av2, b, h, n_bars_b), (3, Vu3, Av3, h, b, n_bars_h)):
        tag = Tag(str(n), str(n), f"Dirección {n}")
        d = sheet.step(f"d{n}", f"d_{n}", depth - dc, SIZE, f"Peralte efectivo en la dirección {n}")
        face = sheet.step(f"p{n}", f"p_{n}", bars * Ab / (width * d), NUMBER, "Cuantía de la cara en tensión")
        formula = axial * concrete.concrete_shear(FR, face, fc, width, d)
        VcR = sheet.step(f"VcR{n}", tag.symbol("V_cR"), formula, FORCE, "Cortante que toma el concreto", RECALLED)
        if not Vu:
            sheet.lacks(f"Cortante de la columna en la dirección {n}", "no se da")
            continue
        needed = concrete.required_stirrups(sheet, Vu, VcR, FR, fc, fyt, width, d, tag)
        formula = 2 * FR * root(fc) * width * d
        most = sheet.step(f"Vu{n}_max", f"V_u{n},máx", formula, FORCE, "Cortante máximo admitido", RECALLED)
        sheet.check(Vu <= most, concrete.ENOUGH_FOR_SHEAR, RECALLED, remark=tag.place)
        if Av and s:
            concrete.check_stirrups(sheet, Av, s, needed, tag)
    if not s:
        sheet.lacks("Estribos de la columna", Prose("deben dar $a_v$ en cada dirección; solo se revisa la sección"))

    sheet.not_checked("Esbeltez de la columna", "los momentos dados deben incluirla")
    sheet.not_checked(
        "Detallado de los estribos de la columna", "su separación máxima y la restricción de las varillas"
    )
    sheet.not_checked("Dimensiones mínimas de la columna y unión con las trabes")
    concrete.beyond_low_ductility(sheet)


def _design_moment(s: Sheet, n: int, Pu: Var, Mu: Var, side: Var) -> Var:
    floor = Const(2, CM)
    clause = SOURCE if 0.05 * side >= floor else RECALLED
    formula, description = abs(Pu) * maximum(0.05 * side, floor), f"Momento mínimo alrededor del eje {n}"
    least = s.step(f"M{n}_min", f"M_{n},mín", formula, MOMENT, description, clause)
    return s.step(f"M{n}", f"M_{n}", maximum(Mu, least), MOMENT, f"Momento de diseño alrededor del eje {n}")


def _axial_effect(s: Sheet, Pu: Var, Fc: Var, fc: Var, Ag: Var, As: Var, PR0: Var) -> Var:
    """The factor on a beam's VcR."""
    unit, formula = Const(1, KGF_CM2) * Ag, Fc * (0.7 * fc * Ag + Const(2000, KGF_CM2) * As)
    P1 = s.step("P1", "P_1", formula, FORCE, "Carga desde la que decae el aporte del concreto", RECALLED)
    factor: Expr
    if Pu < 0:
        factor, when = maximum(0, 1 - 0.03 * abs(Pu) / unit), Pu < 0
    elif Pu >= PR0:
        factor, when = Const(0), Pu >= PR0
    elif Pu <= P1:
        factor, when = 1 + 0.007 * Pu / unit, Pu <= P1
    else:
        factor, when = (1 + 0.007 * P1 / unit) * ((PR0 - Pu) / (PR0 - P1)), Pu > P1
    return s.step("axial_factor", "f_P", factor, NUMBER, "Efecto de la carga axial en el cortante", RECALLED, when=when)
