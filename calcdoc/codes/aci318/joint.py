from typing import Annotated

from calcdoc.codes.common.checks import TIE_SPACING
from calcdoc.codes.common.inputs import ConcreteStrength, Cover, EffectiveDepth, YieldStress
from calcdoc.sheet import (
    Bar,
    BarField,
    Const,
    Prose,
    Quantity,
    Sheet,
    Steel,
    Var,
    calculation,
    maximum,
    minimum,
    refuse,
    root,
)
from calcdoc.sheet.kinds import CM, FORCE, LENGTH, MOMENT, NUMBER, SECTION_AREA, SIZE

from . import ACI_25, ACI_352
from .rules import confinement_ratio


@calculation("aci318.joint", "Nodo viga-columna")
def joint(
    sheet: Sheet,
    *,
    bc: Annotated[Var, Quantity("b_c", SIZE, "Ancho de la columna")],
    hc: Annotated[Var, Quantity("h_c", SIZE, "Lado de la columna paralelo a la viga")],
    column_bar: Annotated[Bar, BarField("Barra de la columna", "b,c")],
    bb: Annotated[Var, Quantity("b_v", SIZE, "Ancho de la viga")],
    hb: Annotated[Var, Quantity("h_v", SIZE, "Peralte de la viga")],
    d: EffectiveDepth,
    bar: Annotated[Bar, BarField("Barra mayor de la viga")],
    As: Annotated[Var, Steel("A_s", SECTION_AREA, "Acero en tensión, con el de la losa")],
    H: Annotated[Var | None, Quantity("H", LENGTH, "Distancia entre puntos de inflexión")] = None,
    gamma: Annotated[Var, Quantity("γ", NUMBER, "Factor de confinamiento del nodo", at_most=20)],
    cover: Cover,
    Ash: Annotated[Var, Steel("A_sh", SECTION_AREA, "Ramas de un juego de estribos")],
    s: Annotated[Var, Quantity("s", SIZE, "Separación de los estribos")],
    fc: ConcreteStrength,
    fy: YieldStress,
) -> None:
    """An exterior joint of type 2 under ACI 352R-02, where one beam yields. Without H no column shear is credited."""
    if bc > bb:
        refuse(bc, "a column wider than the beam bb needs a further limit on the joint's width, which is not covered")
    if d >= hb:
        refuse(d, "it must be less than the beam's depth hb")
    if H and H <= hb:
        refuse(H, "it must exceed the beam's depth hb")
    if 2 * cover >= minimum(bc, hc):
        refuse(cover, "it leaves no core within bc and hc")
    rule = ACI_352.source()

    sheet.heading("Cortante en el nodo")
    T = sheet.step("T_bars", "T", 1.25 * As * fy, FORCE, "Tensión probable en las barras de la viga", rule)
    a = sheet.step("a", "a", T / (0.85 * fc * bb), SIZE, "Profundidad del bloque de compresión")
    if a >= d:
        refuse(As, "its compression block is deeper than d")
    Mpr = sheet.step("Mpr", "M_pr", T * (d - a / 2), MOMENT, "Momento probable de la viga", rule)
    basis = "" if H else "no se descuenta, porque no se da su altura"
    V_col = sheet.step("V_col", "V_col", Mpr / H if H else 0, FORCE, "Cortante de la columna", basis=basis)
    if H and H < 2 * hb:
        sheet.warn(
            Prose(
                "$H$ = {H} no llega al doble del peralte de la viga: el cortante de la columna puede estar "
                "sobrestimado.",
                H=H,
            )
        )
    Vu = sheet.step("Vu", "V_u", T - V_col, FORCE, "Cortante en el nodo", rule)
    bj = sheet.step("bj", "b_j", minimum((bb + bc) / 2, bc), SIZE, "Ancho efectivo del nodo", rule)
    strength = Const(0.85) * 0.265 * gamma * root(fc) * bj * hc
    phi_Vn = sheet.step("phi_Vn", "φV_n", strength, FORCE, "Cortante resistente del nodo", ACI_352.inferred())
    sheet.check(Vu <= phi_Vn, "Cortante en el nodo", rule)

    sheet.heading("Confinamiento")
    core = sheet.step("bc_core", "b''_c", bc - 2 * cover, SIZE, "Ancho del núcleo")
    Ac = sheet.step("Ac", "A_c", core * (hc - 2 * cover), SECTION_AREA, "Área del núcleo")
    spacing = Ash * fy / (core * fc * confinement_ratio(bc * hc, Ac))
    s_conf = sheet.step("s_confinement", "s_conf", spacing, SIZE, "Separación que exige el confinamiento", rule)
    limit = minimum(minimum(bc, hc) / 4, 6 * column_bar.db, Const(15, CM), s_conf)
    s_max = sheet.step("s_max", "s_máx", limit, SIZE, "Separación máxima", rule)
    sheet.check(s <= s_max, TIE_SPACING, rule, detailing=True)

    sheet.heading("Dimensiones y anclaje")
    clause = ACI_25.other_edition("18.8.2.3")
    hc_min = sheet.step("hc_min", "h_c,mín", maximum(20 * bar.db, hb / 2), SIZE, "Lado mínimo de la columna", clause)
    sheet.check(hc >= hc_min, "Lado de la columna", clause, detailing=True)
    hb_min = sheet.step("hb_min", "h_v,mín", 20 * column_bar.db, SIZE, "Peralte mínimo de la viga", rule)
    sheet.check(hb >= hb_min, "Peralte de la viga", rule, detailing=True)
    clause = ACI_25.other_edition("18.8.5.1")
    hook = maximum(fy * bar.db / (17 * root(fc)), 8 * bar.db, Const(15, CM))
    ldh = sheet.step("ldh", "ℓ_dh", hook, SIZE, "Longitud de desarrollo del gancho", clause)
    room = sheet.step("l_available", "ℓ_disp", hc - 2 * cover, SIZE, "Longitud disponible")
    sheet.check(ldh <= room, "Anclaje de las barras de la viga", clause, detailing=True)

    sheet.not_checked("Nodo interior", "la viga opuesta añadiría su fuerza")
    sheet.not_checked("Columna fuerte y viga débil")
