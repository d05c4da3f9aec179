from typing import Annotated

from calcdoc.codes.common.checks import MINIMUM_STEEL, SHEAR, SOIL_PRESSURE
from calcdoc.codes.common.concrete import concrete_weight
from calcdoc.codes.common.drawings import strip_footing
from calcdoc.codes.common.inputs import ConcreteStrength, Cover, WallThickness, YieldStress
from calcdoc.sheet import Bar, BarField, Const, Prose, Quantity, Sheet, Steel, Var, calculation, maximum, refuse, root
from calcdoc.sheet.kinds import (
    CM,
    LENGTH,
    LINE_LOAD,
    MOMENT_PER_WIDTH,
    NUMBER,
    PRESSURE,
    SIZE,
    STEEL_PER_WIDTH,
)
from calcdoc.sheet.units import unit

from . import ACI, ACI_25
from .rules import flexural_strength

Width = Annotated[Var, Quantity("B", LENGTH, "Ancho del cimiento")]
Depth = Annotated[Var, Quantity("h", SIZE, "Peralte del cimiento")]
TransverseBar = Annotated[Bar, BarField("Barra transversal")]
TransverseSteel = Annotated[Var, Steel("A_s", STEEL_PER_WIDTH, "Acero transversal")]
Dowel = Annotated[Bar, BarField("Barra de arranque del muro", "b,a")]
ServiceLoad = Annotated[Var, Quantity("P", LINE_LOAD, "Carga de servicio")]
FactoredLoad = Annotated[Var, Quantity("P_u", LINE_LOAD, "Carga mayorada")]
AllowablePressure = Annotated[Var, Quantity("q_adm", PRESSURE, "Valor soporte admisible")]
PeakPressure = Annotated[Var, Quantity("q_máx", PRESSURE, "Presión máxima del análisis")]


@calculation("aci318.wall_footing", "Cimiento corrido")
def wall_footing(
    s: Sheet,
    *,
    B: Width,
    h: Depth,
    t: WallThickness,
    cover: Cover,
    fc: ConcreteStrength,
    fy: YieldStress,
    bar: TransverseBar,
    As: TransverseSteel,
    dowel: Dowel,
    P: ServiceLoad,
    Pu: FactoredLoad,
    q_adm: AllowablePressure,
    q_max: PeakPressure | None = None,
) -> None:
    """A strip footing under a concentric line load, per unit length. It takes no moment: P and Pu are peak loads."""
    s.heading("Presión sobre el suelo")
    gamma = concrete_weight(s)
    q = s.step("q", "q", P / B + gamma * h, PRESSURE, "Presión de servicio, con el peso propio", ACI.recalled())
    for pressure in filter(None, (q, q_max)):
        s.check(pressure <= q_adm, SOIL_PRESSURE)
    d = dimensions(s, B, h, t, cover, fc, fy, bar, As, dowel, q)

    s.heading("Solicitaciones en el voladizo")
    arm = s.step("overhang", "ℓ_v", (B - t) / 2, SIZE, "Voladizo")
    qu = s.step("qu", "q_u", Pu / B, PRESSURE, "Presión mayorada")
    Mu = s.step("Mu", "M_u", qu * arm**2 / 2, MOMENT_PER_WIDTH, "Momento en la cara del muro", ACI.recalled())
    Vu = s.step("Vu", "V_u", qu * maximum(0, arm - d), LINE_LOAD, Prose("Cortante a $d$ de la cara"), ACI.recalled())
    resistance(s, d, fc, fy, As, Mu, Vu)
    s.not_checked("Peso del suelo sobre el cimiento", Prose("debe venir sumado a $P$"))
    s.not_checked("Momento del muro en su plano", Prose("$P$ y $P_u$ deben ser las cargas lineales máximas"))


def dimensions(
    s: Sheet, B: Var, h: Var, t: Var, cover: Var, fc: Var, fy: Var, bar: Bar, As: Var, dowel: Bar, q: Var | None
) -> Var:
    """The checks that need no load. Gives the effective depth."""
    if t > B:
        refuse(t, "the wall is wider than its footing B")
    if cover + 2 * bar.db >= h:
        refuse(cover, "it leaves no depth within h")
    s.heading("Peralte, acero mínimo y anclaje")
    s.figure(lambda: strip_footing(B, h, t, cover, Prose("{bar}, $A_s$ = {As}", bar=bar.name, As=As), q))
    d = s.step("d", "d", h - cover - bar.db / 2, SIZE, "Peralte efectivo")
    s.check(d >= Const(15, CM), "Peralte mínimo", ACI_25.other_edition("13.3.1.2"), detailing=True)
    As_min = s.step("As_min", "A_s,mín", 0.0018 * h, STEEL_PER_WIDTH, "Acero mínimo", ACI.recalled())
    s.check(As >= As_min, MINIMUM_STEEL, ACI.recalled(), detailing=True)
    db = dowel.db
    length = maximum(0.075 * fy * db / root(fc), Const(0.0044, unit("cm2/kgf")) * fy * db, Const(20, CM))
    ldc = s.step(
        "ldc",
        "ℓ_dc",
        length,
        SIZE,
        "Longitud de desarrollo del arranque en compresión",
        ACI.source("25.4.9"),
        basis="el mínimo absoluto está por confirmar",
    )
    room = s.step("l_available", "ℓ_disp", h - cover - 2 * bar.db, SIZE, "Longitud disponible")
    s.check(ldc <= room, "Anclaje de los arranques en compresión", ACI.recalled(), detailing=True)
    if cover < Const(7.5, CM):
        least = Var("r", 0.075, SIZE)
        text = "El recubrimiento de {r} es menor que los {least} que requiere el concreto fundido contra el suelo."
        s.warn(Prose(text, r=cover, least=least))
    s.not_checked("Levantamiento, volteo y deslizamiento")
    s.not_checked("Anclaje de las barras transversales y de los arranques en tensión")
    return d


def resistance(s: Sheet, d: Var, fc: Var, fy: Var, As: Var, Mu: Var | None, Vu: Var | None) -> None:
    s.heading("Flexión y cortante")
    flexural_strength(s, As, d, fc, fy, None, Mu)
    rho = s.step("rho", "ρ", As / d, NUMBER, "Cuantía de flexión")
    formula = Const(0.75) * 2.1 * rho ** Const(1 / 3, text="1/3") * root(fc) * d
    phi_Vc = s.step("phi_Vc", "φV_c", formula, LINE_LOAD, "Cortante resistente, sin efecto de tamaño", ACI.recalled())
    if Vu:
        s.check(Vu <= phi_Vc, SHEAR, ACI.recalled())
