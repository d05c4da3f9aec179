from typing import Annotated

from calcdoc.codes.common.checks import MINIMUM_STEEL
from calcdoc.codes.common.inputs import ConcreteStrength, EffectiveDepth, YieldStress
from calcdoc.sheet import Choice, Const, Quantity, Sheet, Steel, Var, calculation, maximum, refuse
from calcdoc.sheet.kinds import KGF_CM2, MOMENT_PER_WIDTH, MPA, SIZE, STEEL_PER_WIDTH

from . import ACI_14, ACI_25
from .rules import flexural_strength

SlabThickness = Annotated[Var, Quantity("h", SIZE, "Espesor de la losa")]
SlabSteel = Annotated[Var, Steel("A_s", STEEL_PER_WIDTH, "Acero de una cama")]
SlabMoment = Annotated[Var, Quantity("M_u", MOMENT_PER_WIDTH, "Momento mayorado", sign="magnitude")]
Edition = Annotated[int, Choice("Edición del ACI 318", {2019: "2019", 2014: "2014"}, default=2019)]


@calculation("aci318.slab", "Losa maciza")
def slab(
    s: Sheet,
    *,
    h: SlabThickness,
    d: EffectiveDepth,
    fc: ConcreteStrength,
    fy: YieldStress,
    As: SlabSteel,
    Mu: SlabMoment | None = None,
    edition: Edition,
) -> None:
    """Flexure and minimum steel of a solid slab, per unit width."""
    if d >= h:
        refuse(d, "it must be less than the thickness h")
    if edition == 2019:
        clause = ACI_25.other_edition()
        As_min = s.step("As_min", "A_s,mín", 0.0018 * h, STEEL_PER_WIDTH, "Acero mínimo", clause)
    else:
        weak = fy < Const(4200, KGF_CM2)
        clause = ACI_14.recalled() if weak else ACI_14.source()
        ratio = Const(0.002) if weak else maximum(0.0018 * Const(420, MPA) / fy, 0.0014)
        As_min = s.step("As_min", "A_s,mín", ratio * h, STEEL_PER_WIDTH, "Acero mínimo", clause, when=weak)
    s.check(As >= As_min, MINIMUM_STEEL, clause, detailing=True)
    flexural_strength(s, As, d, fc, fy, None, Mu, edition)

    if not Mu:
        s.lacks("Flexión de la losa", "no se dispone del momento de diseño")
    s.not_checked("Cortante y deflexiones de la losa")
    s.not_checked("Separación de las barras de la losa")
    s.not_checked("Fuerzas de diafragma")
