from typing import Annotated

from calcdoc.codes.common.checks import BENDING, SHEAR
from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.common.inputs import ConcreteStrength, Moment, Shear, TieYieldStress, YieldStress
from calcdoc.codes.common.interaction import Demand, draw_interaction
from calcdoc.codes.common.section_proof import prove_rectangle
from calcdoc.mechanics.section import Band, Layer, Materials, Section
from calcdoc.sheet import Count, Prose, Quantity, Sheet, Steel, Var, calculation, maximum, minimum, refuse, root
from calcdoc.sheet.kinds import FORCE, MOMENT, NUMBER, SECTION_AREA, SIZE

from . import ACI
from .rules import axial_limit, capped, material_constants, reduction

BarsOnFace = Count("n", "Barras en cada cara, con las de esquina", at_least=2, at_most=50)
EdgeDistance = Quantity("d'", SIZE, "Del borde al eje de las barras")


@calculation("aci318.pedestal_bending", "Flexocompresión y cortante del pedestal")
def pedestal_bending(
    sheet: Sheet,
    *,
    b: Annotated[Var, Quantity("b", SIZE, "Lado de la sección")],
    h: Annotated[Var, Quantity("h", SIZE, "Otro lado de la sección")],
    fc: ConcreteStrength,
    fy: YieldStress,
    fyt: TieYieldStress,
    As: Annotated[Var, Steel("A_s", SECTION_AREA, "Acero longitudinal")],
    n_face: Annotated[Var, BarsOnFace],
    d_edge: Annotated[Var, EdgeDistance],
    Ash: Annotated[Var, Steel("A_sh", SECTION_AREA, "Ramas en una dirección")],
    s: Annotated[Var, Quantity("s", SIZE, "Separación de los estribos")],
    Pu: Annotated[Var, Quantity("P_u", FORCE, "Compresión mayorada", sign="nonnegative")],
    Pu_min: Annotated[Var | None, Quantity("P_u,mín", FORCE, "Menor carga axial mayorada", sign="any")] = None,
    Mu: Moment,
    Vu: Shear,
) -> None:
    """About the weaker axis, with As shared equally among the bars. Mu acts with Pu and with Pu_min."""
    if 2 * d_edge >= minimum(b, h):
        refuse(d_edge, "it must be less than half the shorter side")
    if Pu_min and Pu_min > Pu:
        refuse(Pu_min, "it cannot exceed Pu")
    sheet.heading("Flexocompresión")
    depth = sheet.step("depth", "h_f", minimum(b, h), SIZE, "Lado en la dirección de la flexión", basis="el menor")
    width = sheet.step("width", "b_f", maximum(b, h), SIZE, "Ancho de la sección flexionada")
    d = sheet.step("d", "d_t", depth - d_edge, SIZE, "Peralte de la capa extrema")
    beta1, Es, eps_y = material_constants(sheet, fc, fy)
    cap = axial_limit(sheet, fc, fy, sheet.step("Ag", "A_g", b * h, SECTION_AREA, "Área bruta"), As)
    materials = Materials(0.85 * fc.value, beta1.value, fy.value, Es.value, deduct_displaced=True)
    model = Section(materials, (Band(0, depth.value, width.value),), _layers(As, int(n_face.value), d_edge, d))

    def phi(c: float) -> float:
        return reduction(Var("ε_t", -model.strain(c, d.value), NUMBER), eps_y).value

    axes = {P: model.neutral_axis(P.value, phi) if P <= cap else None for P in filter(None, (Pu, Pu_min))}
    strengths = {P: -1 if c is None else model.design(c, phi).M for P, c in axes.items()}
    P = min(strengths, key=lambda P: strengths[P])
    rule = ACI.source("22.2")
    if (found := axes[P]) is None:
        sheet.require(False, BENDING, Prose("la carga axial, {P}, no deja resistencia a flexión", P=P), rule)
    else:
        basis = Prose(f"por compatibilidad de deformaciones, hasta que $φP_n$ = ${P.symbol}$")
        c = sheet.solved("c", "c", found, SIZE, "Eje neutro de diseño", rule, basis=basis)
        Pn, Mn = prove_rectangle(sheet, model, c, width, depth, fc, beta1, fy, Es, Tag())
        eps_t = sheet.step("eps_t", "ε_t", 0.003 * (d - c) / c, NUMBER, "Deformación de la capa extrema en tensión")
        factor = sheet.step("phi", "φ", reduction(eps_t, eps_y), NUMBER, "Factor de reducción", ACI.source("21.2.2"))
        basis = Prose(f"comprobación: se recupera ${P.symbol}$")
        sheet.step("phi_Pn", "φP_n", factor * Pn, FORCE, "Carga axial resistente", basis=basis)
        sheet.check(Mu <= sheet.step("phi_Mn", "φM_n", factor * Mn, MOMENT, "Momento resistente"), BENDING, rule)
    draw_interaction(sheet, model, phi, cap, [Demand("", P, Mu, Mu.value <= M) for P, M in strengths.items()])

    sheet.heading("Cortante")
    fyt = capped(sheet, "fyt_design", "f_ytd", fyt, 60, "Fluencia de cálculo de los estribos")
    formula, basis_V = 0.75 * minimum(Ash * fyt * d / s, 2.1 * root(fc) * width * d), "sin el aporte del concreto"
    phi_Vn = sheet.step("phi_Vn", "φV_n", formula, FORCE, "Cortante resistente", ACI.recalled(), basis=basis_V)
    sheet.check(Vu <= phi_Vn, SHEAR, ACI.recalled())

    if not Pu_min:
        sheet.lacks("Flexión del pedestal con la carga axial mínima", "no se dispone de esa carga, que suele regir")
    sheet.not_checked("Flexión del pedestal en diagonal", "solo se verifica alrededor de su eje débil")
    sheet.not_checked("Pernos de anclaje del pedestal")


def _layers(As: Var, n: int, first: Var, last: Var) -> tuple[Layer, ...]:
    bar, pitch = As.value / (4 * (n - 1)), (last.value - first.value) / (n - 1)
    return tuple(Layer(first.value + row * pitch, bar * (n if row in (0, n - 1) else 2)) for row in range(n))
