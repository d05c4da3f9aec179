from typing import Annotated

from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.common.inputs import EffectiveDepth, Shear
from calcdoc.sheet import Quantity, Sheet, Steel, Var, calculation, refuse
from calcdoc.sheet.kinds import FORCE, MOMENT, SECTION_AREA

from .joist_rules import (
    JoistDepth,
    JoistSpacing,
    LargestBar,
    RibWidth,
    ToppingThickness,
    WidenedRib,
    joist,
    joist_cracking,
    joist_shear,
    negative_flexure,
    positive_flexure,
)
from .materials import ConcreteStrength, YieldStress
from .member_drawings import joist_section
from .slab_rules import TemperatureSteel, check_temperature_steel
from .span_deflection import Deflection, span_deflection


@calculation("e060.joist_slab", "Losa aligerada")
def joist_slab(
    s: Sheet,
    *,
    h: JoistDepth,
    hf: ToppingThickness,
    bw: RibWidth,
    bf: JoistSpacing,
    d: EffectiveDepth,
    fc: ConcreteStrength,
    fy: YieldStress,
    Mu_pos: Annotated[Var, Quantity("M_u,pos", MOMENT, "Momento último positivo", sign="magnitude")],
    As_pos: Annotated[Var, Steel("A_s,pos", SECTION_AREA, "Acero inferior")],
    Mu_neg: Annotated[Var, Quantity("M_u,neg", MOMENT, "Momento último negativo", sign="magnitude")],
    As_neg: Annotated[Var, Steel("A_s,neg", SECTION_AREA, "Acero superior", sign="nonnegative")],
    Vu: Shear,
    bw_widened: WidenedRib | None = None,
    Vu_rib: Annotated[
        Var | None, Quantity("V_u,v", FORCE, "Cortante donde acaba el ensanche", sign="magnitude")
    ] = None,
    As_temperature: TemperatureSteel | None = None,
    db_max: LargestBar | None = None,
    Ms_pos: Annotated[Var | None, Quantity("M_s,pos", MOMENT, "Momento de servicio positivo", sign="magnitude")] = None,
    Ms_neg: Annotated[Var | None, Quantity("M_s,neg", MOMENT, "Momento de servicio negativo", sign="magnitude")] = None,
    deflection: Deflection | None = None,
) -> None:
    """One span of one joist, under given moments and shear."""
    if bool(bw_widened) != bool(Vu_rib):
        refuse("Vu_rib" if bw_widened else "bw_widened", "missing; bw_widened and Vu_rib go together")
    s.figure(lambda: joist_section(h, hf, bw, bf, d, As_pos, As_neg))
    j = joist(s, fc, fy, h, hf, bw, bf, d, bw_widened)
    s.heading("Momento positivo")
    positive_flexure(s, j, Mu_pos, As_pos)
    if db_max and Ms_pos:
        joist_cracking(s, j.section, Ms_pos, As_pos, db_max, sagging=True)
    s.heading("Momento negativo")
    negative_flexure(s, j, Mu_neg, As_neg)
    if db_max and Ms_neg and As_neg.value:
        joist_cracking(s, j.section, Ms_neg, As_neg, db_max, sagging=False)
    s.heading("Cortante")
    joist_shear(s, j, Vu, bw_widened or bw)
    if Vu_rib:
        joist_shear(s, j, Vu_rib, bw, Tag("rib", "v", "fuera del ensanche"))
    if As_temperature:
        s.heading("Losa superior")
    check_temperature_steel(s, As_temperature, fy, hf, "del aligerado")
    cantilever = deflection is not None and deflection.support == "cantilever"
    if cantilever and not As_neg.value:
        refuse(As_neg, "a cantilever needs top steel")
    span_deflection(s, deflection, "del aligerado", j.section, fc, fy, As_neg if cantilever else As_pos)
    if not (db_max and Ms_pos and (Ms_neg or not Mu_neg.value)):
        s.lacks("Fisuración del aligerado", "requiere los momentos de servicio y el diámetro de la barra mayor")
    s.not_checked("Separación, anclaje, corte y empalmes de las barras del aligerado")
