from typing import Annotated

from calcdoc.codes.common.checks import AXIAL, MAXIMUM_STEEL, MINIMUM_STEEL, TIE_SPACING
from calcdoc.codes.common.inputs import ConcreteStrength, Cover, TieYieldStress, YieldStress
from calcdoc.sheet import (
    Bar,
    BarField,
    Const,
    Quantity,
    Sheet,
    Steel,
    Var,
    calculation,
    clamp,
    maximum,
    minimum,
    refuse,
)
from calcdoc.sheet.kinds import CM, FORCE, LENGTH, SECTION_AREA, SIZE

from . import ACI, ACI_25
from .rules import GRADE_60_TOP, axial_limit, confinement_ratio


@calculation("aci318.pedestal", "Pedestal")
def pedestal(
    sheet: Sheet,
    *,
    b: Annotated[Var, Quantity("b", SIZE, "Lado de la sección")],
    h: Annotated[Var, Quantity("h", SIZE, "Otro lado de la sección")],
    H: Annotated[Var, Quantity("H", LENGTH, "Altura del pedestal")],
    cover: Cover,
    fc: ConcreteStrength,
    fy: YieldStress,
    fyt: TieYieldStress,
    As: Annotated[Var, Steel("A_s", SECTION_AREA, "Acero longitudinal")],
    bar: Annotated[Bar, BarField("Barra longitudinal menor")],
    hx: Annotated[Var, Quantity("h_x", SIZE, "Separación de las barras amarradas")],
    Ash: Annotated[Var, Steel("A_sh", SECTION_AREA, "Ramas en una dirección")],
    s: Annotated[Var, Quantity("s", SIZE, "Separación de los estribos")],
    Pu: Annotated[Var, Quantity("P_u", FORCE, "Compresión mayorada", sign="nonnegative")],
) -> None:
    """Axial strength and confinement of the pedestal under an isolator. Its bending is not checked."""
    if Pu > 0.3 * fc * b * h:
        refuse(Pu, "above 0.3 fc b h a further rule on the hoops applies, which is not covered")
    if fy > GRADE_60_TOP:
        refuse(fy, "steel above grade 60 (420 MPa) is not covered")
    if 2 * cover >= minimum(b, h):
        refuse(cover, "it leaves no core within b and h")

    sheet.heading("Sección y acero longitudinal")
    clause = ACI_25.other_edition("18.7.2")
    short = sheet.step("b_short", "b_menor", minimum(b, h), SIZE, "Lado menor")
    least = sheet.step("b_min", "b_mín", maximum(Const(30, CM), 0.4 * maximum(b, h)), SIZE, "Lado mínimo", clause)
    sheet.check(short >= least, "Dimensiones de la sección", clause, detailing=True)
    Ag = sheet.step("Ag", "A_g", b * h, SECTION_AREA, "Área bruta")
    As_min = sheet.step("As_min", "A_s,mín", 0.01 * Ag, SECTION_AREA, "Acero mínimo", ACI.source())
    sheet.check(As >= As_min, MINIMUM_STEEL, ACI.source(), detailing=True)
    clause = ACI_25.other_edition("18.7.4.1")
    As_max = sheet.step("As_max", "A_s,máx", 0.06 * Ag, SECTION_AREA, "Acero máximo", clause)
    sheet.check(As <= As_max, MAXIMUM_STEEL, clause, detailing=True)
    sheet.check(Pu <= axial_limit(sheet, fc, fy, Ag, As), AXIAL, ACI_25.other_edition("22.4.2"))

    sheet.heading("Confinamiento")
    sheet.step("lo", "ℓ_o", maximum(b, h, H / 6, Const(45, CM)), SIZE, "Longitud que debe confinarse", ACI.source())
    sheet.check(
        hx <= Const(35, CM), "Separación de las barras amarradas", ACI_25.other_edition("18.7.5.2"), detailing=True
    )
    clause = ACI_25.other_edition("18.7.5.3")
    spacing = clamp(Const(10, CM) + (Const(35, CM) - hx) / 3, Const(10, CM), Const(15, CM))
    so = sheet.step("so", "s_o", spacing, SIZE, "Separación según las barras amarradas", clause)
    s_max = sheet.step("s_max", "s_máx", minimum(short / 4, 6 * bar.db, so), SIZE, "Separación máxima", clause)
    sheet.check(s <= s_max, TIE_SPACING, clause, detailing=True)
    clause = ACI_25.other_edition("18.7.5.4")
    Ach = sheet.step("Ach", "A_ch", (b - 2 * cover) * (h - 2 * cover), SECTION_AREA, "Área del núcleo")
    hoops = s * (maximum(b, h) - 2 * cover) * (fc / fyt) * confinement_ratio(Ag, Ach)
    Ash_req = sheet.step("Ash_req", "A_sh,req", hoops, SECTION_AREA, "Acero de confinamiento", clause)
    sheet.check(Ash >= Ash_req, "Acero de confinamiento", clause)

    sheet.not_checked("Flexión del pedestal", "la causan el cortante del aislador y su desplazamiento, y suele regir")
    sheet.not_checked("Cortante del pedestal y pernos de anclaje")
