import math
from typing import Annotated

from calcdoc.codes.common.checks import MAXIMUM_STEEL, MINIMUM_STEEL
from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.common.load_rows import row_column
from calcdoc.codes.common.member_drawings import column_drawing
from calcdoc.mechanics.column import ColumnLayout
from calcdoc.sheet import Count, Prose, Quantity, Rows, Sheet, Steel, Var, calculation, refuse
from calcdoc.sheet import column as values
from calcdoc.sheet.kinds import DIAMETER, FORCE, LENGTH, NUMBER, SECTION_AREA, SIZE

from . import E060, axial
from .column_bending import check_bending
from .column_data import Combination, Plane
from .column_slenderness import Length, design_moments
from .column_ties import Ties, check_confinement, check_shear
from .materials import SeismicConcreteStrength, YieldStress


def _index(axis: int) -> Quantity:
    return Quantity(f"Q_M{axis}", NUMBER, f"Índice de estabilidad en el plano del momento {axis}", sign="nonnegative")


def _length_factor(axis: int) -> Quantity:
    return Quantity(f"k_{axis}", NUMBER, f"Factor de longitud efectiva para el momento {axis}", at_least=1)


def _beams_shear(axis: int) -> Quantity:
    return Quantity(f"V_v{axis}", FORCE, f"Cortante {axis} con las vigas en su momento probable")


@calculation("e060.column", "Diseño de la columna")
def column(
    sheet: Sheet,
    *,
    b: Annotated[Var, Quantity("b", SIZE, "Lado paralelo al eje 3", at_least=0.25)],
    h: Annotated[Var, Quantity("h", SIZE, "Lado paralelo al eje 2", at_least=0.25)],
    fc: SeismicConcreteStrength,
    fy: YieldStress,
    n_bars_b: Annotated[Var, Count("n_b", "Barras en cada cara de lado b, con las esquinas", at_least=2, at_most=50)],
    n_bars_h: Annotated[Var, Count("n_h", "Barras en cada cara de lado h, con las esquinas", at_least=2, at_most=50)],
    Ab: Annotated[Var, Steel("A_b", SECTION_AREA, "Área de una barra longitudinal")],
    db: Annotated[Var, Quantity("d_b", DIAMETER, "Diámetro de la barra longitudinal")],
    dc: Annotated[Var, Quantity("d_c", SIZE, "De la cara al centro de las barras")],
    cover: Annotated[Var, Quantity("r", SIZE, "Recubrimiento libre del estribo")],
    db_stirrup: Annotated[Var, Quantity("d_e", DIAMETER, "Diámetro del estribo")],
    Av2: Annotated[Var, Steel("A_v2", SECTION_AREA, "Ramas paralelas al eje 2")],
    Av3: Annotated[Var, Steel("A_v3", SECTION_AREA, "Ramas paralelas al eje 3")],
    s: Annotated[Var, Quantity("s", SIZE, "Separación de los estribos en la zona confinada")],
    s_mid: Annotated[Var, Quantity("s_c", SIZE, "Separación de los estribos en la zona central")],
    Ln: Annotated[Var, Quantity("ℓ_n", LENGTH, "Altura libre")],
    M1_M2: Annotated[
        Var,
        Quantity("r_M", NUMBER, "M1/M2, positivo en curvatura simple", sign="any", at_least=-1, at_most=1, default=1),
    ],
    combinations: Annotated[list[Combination], Rows("Combinaciones mayoradas", Combination)],
    Vu2_beams: Annotated[Var | None, _beams_shear(2)] = None,
    Vu3_beams: Annotated[Var | None, _beams_shear(3)] = None,
    beta_d: Annotated[
        Var | None, Quantity("β_d", NUMBER, "Fracción sostenida de la carga axial", sign="nonnegative", at_most=1)
    ] = None,
    Q2: Annotated[Var | None, _index(2)] = None,
    Q3: Annotated[Var | None, _index(3)] = None,
    k2: Annotated[Var | None, _length_factor(2)] = None,
    k3: Annotated[Var | None, _length_factor(3)] = None,
) -> None:
    """A tied rectangular column of a frame (21.6). Compression is positive.

    Axis 2 lies along h: Mu3, Vu2 and Av2 work over the depth h, and so do Q3 and k3. Without its Q a storey is taken
    as braced. In a sway storey the whole moment is magnified, unless a row gives its sway part.
    """
    rows = combinations
    _refuse_misfits(b, h, n_bars_b, n_bars_h, Ab, db, dc, cover, db_stirrup)
    for name, Q, k in (("Q2", Q2, k2), ("Q3", Q3, k3)):
        if k and not Q:
            refuse(name, "missing; an effective-length factor applies to a sway storey, which needs its index")
    if not math.isclose(Ab.value, math.pi * db.value**2 / 4, rel_tol=0.1):
        sheet.warn(Prose("El área $A_b$ = {Ab} no corresponde a una barra de {db}.", Ab=Ab, db=db))
    layout = ColumnLayout(b.value, h.value, int(n_bars_b.value), int(n_bars_h.value), Ab.value, dc.value)
    legs2, legs3 = (round(Av.value / (math.pi * db_stirrup.value**2 / 4)) for Av in (Av2, Av3))
    sheet.figure(lambda: column_drawing(layout, b=b, h=h, db=db, cover=cover, tie=db_stirrup, legs=(legs2, legs3)))
    loads = [
        [getattr(row, name) for row in rows] for name in ("Pu", "Mu2", "Mu3", "Vu2", "Vu3", "Mu2_sway", "Mu3_sway")
    ]
    sheet.table("Fuerzas mayoradas en la columna", row_column(rows, named=True), *map(values, filter(any, loads)))

    sheet.heading("Refuerzo longitudinal y carga axial")
    Ag = sheet.step("Ag", "A_g", b * h, SECTION_AREA, "Área bruta")
    Ast = sheet.step("Ast", "A_st", (2 * (n_bars_b + n_bars_h) - 4) * Ab, SECTION_AREA, "Acero longitudinal")
    rho = sheet.step("rho", "ρ", Ast / Ag, NUMBER, "Cuantía longitudinal")
    sheet.check(rho >= 0.01, MINIMUM_STEEL, E060.text("10.9.1"), detailing=True)
    sheet.check(rho <= 0.06, MAXIMUM_STEEL, E060.text("10.9.1"), detailing=True)
    m = axial.section_materials(sheet, fc, fy)
    Po, cap = axial.axial_strength(sheet, m, Ag, Ast, rows)

    def rectangle(axis: int, bars: ColumnLayout, width: Var, depth: Var) -> axial.Rectangle:
        model, tag = bars.over_h(m.model), Tag(str(axis), str(axis))
        Pt = axial.transition_load(sheet, fc, Ag, axial.balanced_load(model), tag, f"flexión alrededor del eje {axis}")
        return axial.Rectangle(m, model, width, depth, Pt)

    planes = (
        Plane(2, rectangle(2, layout.turned(), h, b), Av3, Vu3_beams, Q2, k2),
        Plane(3, rectangle(3, layout, b, h), Av2, Vu2_beams, Q3, k3),
    )
    sheet.heading("Esbeltez")
    moments = design_moments(sheet, planes, Length(Ln, M1_M2, beta_d), rows)
    sheet.heading("Flexocompresión biaxial")
    check_bending(sheet, planes, moments, rows, Po, cap)
    ties = Ties(db_stirrup, cover, s, s_mid)
    for plane in reversed(planes):
        sheet.heading(f"Cortante en la dirección {plane.shear_axis}")
        check_shear(sheet, plane, ties, rows, Ag, dc, Ln)
    sheet.heading("Confinamiento")
    check_confinement(sheet, planes, ties, b, h, Ag, db, Ln)

    sheet.not_checked("Distancia entre las ramas de los estribos de la columna", "no debe pasar de 35 cm")
    sheet.not_checked("Torsión de la columna, y separación, anclaje y empalmes de sus barras")


def _refuse_misfits(b: Var, h: Var, n_b: Var, n_h: Var, Ab: Var, db: Var, dc: Var, cover: Var, tie: Var) -> None:
    short, long = sorted((b, h), key=lambda side: side.value)
    if short < long / 4:
        refuse(short, "a side under a quarter of the other makes a wall, not a frame column")
    if 2 * dc >= short:
        refuse(dc, "it must be less than half the shorter side")
    if dc <= cover:
        refuse(dc, "it must exceed the clear cover")
    if 2 * cover + tie >= short:
        refuse(tie, "it leaves no core within b and h")
    for side, count in ((b, n_b), (h, n_h)):
        if (side - 2 * dc) / (count - 1) < db:
            refuse(count, "so many bars of diameter db do not fit in the face")
    if (2 * (n_b + n_h) - 4) * Ab >= b * h:
        refuse(Ab, "the bars fill the section")
