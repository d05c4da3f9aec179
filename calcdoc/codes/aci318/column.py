from typing import Annotated

from calcdoc.codes.common.biaxial_column import refuse_crowded_bars
from calcdoc.codes.common.checks import AXIAL, MAXIMUM_STEEL, MINIMUM_STEEL
from calcdoc.codes.common.inputs import ConcreteStrength, TieYieldStress, YieldStress
from calcdoc.codes.common.load_rows import row_column
from calcdoc.codes.common.member_drawings import column_drawing
from calcdoc.mechanics.column import ColumnLayout
from calcdoc.mechanics.section import Materials
from calcdoc.sheet import Bar, BarField, Const, Count, Quantity, Rows, Sheet, Var, calculation, maximum, minimum, refuse
from calcdoc.sheet import column as values
from calcdoc.sheet.kinds import CM, FORCE, KGF_CM2, LENGTH, MOMENT, NUMBER, SECTION_AREA, SIZE

from . import ACI, ACI_25
from .column_bending import check_bending, check_strong_column
from .column_confinement import check_confinement
from .column_data import Combination, Direction, Member
from .column_shear import check_shear
from .rules import axial_limit, material_constants


def _beams_shear(axis: int) -> Quantity:
    return Quantity(f"V_v{axis}", FORCE, f"Cortante {axis} con las vigas en su momento probable")


def _beams_moment(axis: int) -> Quantity:
    return Quantity(f"M_nv{axis}", MOMENT, f"Momento nominal {axis} de las vigas que toma la columna")


@calculation("aci318.column", "Columna de pórtico especial")
def column(
    sheet: Sheet,
    *,
    b: Annotated[Var, Quantity("b", SIZE, "Lado paralelo al eje 3")],
    h: Annotated[Var, Quantity("h", SIZE, "Lado paralelo al eje 2")],
    Ln: Annotated[Var, Quantity("ℓ_n", LENGTH, "Altura libre")],
    cover: Annotated[Var, Quantity("r", SIZE, "Recubrimiento libre del estribo")],
    fc: ConcreteStrength,
    fy: YieldStress,
    fyt: TieYieldStress,
    bar: Annotated[Bar, BarField("Barra longitudinal")],
    n_bars_b: Annotated[Var, Count("n_b", "Barras en cada cara de lado b, con las esquinas", at_least=2, at_most=50)],
    n_bars_h: Annotated[Var, Count("n_h", "Barras en cada cara de lado h, con las esquinas", at_least=2, at_most=50)],
    tie: Annotated[Bar, BarField("Barra de los estribos", "e")],
    legs2: Annotated[Var, Count("n_r2", "Ramas paralelas al eje 2", at_least=2)],
    legs3: Annotated[Var, Count("n_r3", "Ramas paralelas al eje 3", at_least=2)],
    s: Annotated[Var, Quantity("s", SIZE, "Separación de los estribos en la zona confinada")],
    s_mid: Annotated[Var, Quantity("s_c", SIZE, "Separación de los estribos en la zona central")],
    combinations: Annotated[list[Combination], Rows("Combinaciones mayoradas", Combination)],
    Vu2_beams: Annotated[Var | None, _beams_shear(2)] = None,
    Vu3_beams: Annotated[Var | None, _beams_shear(3)] = None,
    Mn2_beams: Annotated[Var | None, _beams_moment(2)] = None,
    Mn3_beams: Annotated[Var | None, _beams_moment(3)] = None,
) -> None:
    """A tied rectangular column of a special moment frame. Compression is positive; moments include slenderness.

    Axis 2 lies along h: Mu3, Vu2 and legs2 work over the depth h. The legs are spread evenly among the bars.
    `Mn2_beams` and `Mn3_beams` are this column's share of the beams' nominal moments at a joint.
    """
    rows, recalled = combinations, ACI.recalled()
    if fy > Const(5625, KGF_CM2):
        refuse(fy, "a special frame admits no steel above grade 80 (550 MPa)")
    for legs, bars in ((legs2, n_bars_b), (legs3, n_bars_h)):
        if legs > bars:
            refuse(legs, f"each leg holds a bar, and that face has {bars.value:g}")
    loads = ([getattr(row, name) for row in rows] for name in ("Pu", "Mu2", "Mu3", "Vu2", "Vu3"))
    sheet.table("Fuerzas mayoradas en la columna", row_column(rows, named=True), *map(values, loads))

    sheet.heading("Sección y acero longitudinal")
    dc = sheet.step("dc", "d_c", cover + tie.db + bar.db / 2, SIZE, "De la cara al centro de las barras")
    if 2 * dc >= minimum(b, h):
        refuse(cover, "it leaves no core within b and h")
    refuse_crowded_bars(b, h, n_bars_b, n_bars_h, dc, bar.db.value)
    layout = ColumnLayout(b.value, h.value, int(n_bars_b.value), int(n_bars_h.value), bar.area.value, dc.value)
    drawn = int(legs2.value), int(legs3.value)
    sheet.figure(lambda: column_drawing(layout, b=b, h=h, db=bar.db, cover=cover, tie=tie.db, legs=drawn))
    clause = ACI_25.other_edition("18.7.2")
    short = sheet.step("b_short", "b_menor", minimum(b, h), SIZE, "Lado menor")
    least = sheet.step("b_min", "b_mín", maximum(Const(30, CM), 0.4 * maximum(b, h)), SIZE, "Lado mínimo", clause)
    sheet.check(short >= least, "Dimensiones de la sección", clause, detailing=True)
    sheet.check(fc >= Const(210, KGF_CM2), "Resistencia mínima del concreto", recalled, detailing=True)
    Ag = sheet.step("Ag", "A_g", b * h, SECTION_AREA, "Área bruta")
    Ast = sheet.step("Ast", "A_st", (2 * (n_bars_b + n_bars_h) - 4) * bar.area, SECTION_AREA, "Acero longitudinal")
    rho = sheet.step("rho", "ρ", Ast / Ag, NUMBER, "Cuantía longitudinal")
    sheet.check(rho >= 0.01, MINIMUM_STEEL, ACI.source(), detailing=True)
    sheet.check(rho <= 0.06, MAXIMUM_STEEL, ACI_25.other_edition("18.7.4.1"), detailing=True)

    sheet.heading("Carga axial")
    P_least = sheet.step("Pu_min", "P_u,mín", minimum(*(row.Pu for row in rows)), FORCE, "Menor carga axial")
    P_most = sheet.step("Pu_max", "P_u,máx", maximum(*(row.Pu for row in rows)), FORCE, "Mayor carga axial")
    cap = axial_limit(sheet, fc, fy, Ag, Ast)
    sheet.check(P_most <= cap, AXIAL, ACI_25.other_edition("22.4.2"))
    pull = sheet.step("phi_Tn", "φT_n", 0.9 * Ast * fy, FORCE, "Tensión resistente", recalled)
    if P_least < 0:
        sheet.check(sheet.step("Tu", "T_u", -P_least, FORCE, "Mayor tensión") <= pull, AXIAL, recalled)

    sheet.heading("Flexocompresión biaxial")
    beta1, Es, eps_y = material_constants(sheet, fc, fy)
    materials = Materials(0.85 * fc.value, beta1.value, fy.value, Es.value, deduct_displaced=True)
    check_bending(sheet, layout.biaxial(materials), rows, fc, eps_y, (-pull.value, cap.value))

    sheet.heading("Confinamiento")
    Av2, Av3 = (
        sheet.step(f"Av{n}", f"A_v{n}", legs * tie.area, SECTION_AREA, f"Área de las ramas paralelas al eje {n}")
        for n, legs in ((2, legs2), (3, legs3))
    )
    member = Member(b, h, Ln, Ag, dc, cover, fc, fy, fyt, bar, tie, s, s_mid, P_least, P_most, materials)
    directions = (
        Direction(2, layout, b, h, n_bars_b, legs2, Av2, [row.Vu2 for row in rows], Vu2_beams, Mn3_beams),
        Direction(3, layout.turned(), h, b, n_bars_h, legs3, Av3, [row.Vu3 for row in rows], Vu3_beams, Mn2_beams),
    )
    check_confinement(sheet, member, directions, short)
    check_shear(sheet, member, directions)
    check_strong_column(sheet, member, directions)
    sheet.not_checked("Esbeltez de la columna", "los momentos dados deben incluir los efectos de segundo orden")
    sheet.not_checked("Torsión, adherencia, anclajes y empalmes de la columna")
