from typing import Annotated

from calcdoc.codes.common.inputs import AxialLoad
from calcdoc.sheet import Quantity, Sheet, Var, calculation, refuse
from calcdoc.sheet.kinds import AREA, INERTIA, LENGTH, MOMENT

from . import E060
from .materials import rupture_modulus
from .wall_web import WallConcrete

CRACKING = "Resistencia frente al momento de agrietamiento"
RULE = E060.text("21.9.6.5")


@calculation("e060.wall_cracking", "Momento de agrietamiento del muro")
def wall_cracking(
    s: Sheet,
    *,
    A: Annotated[Var, Quantity("A_g", AREA, "Área bruta")],
    I: Annotated[Var, Quantity("I_g", INERTIA, "Momento de inercia bruto")],  # noqa: E741
    y: Annotated[Var, Quantity("y_t", LENGTH, "Del centroide a la fibra en tracción")],
    fc: WallConcrete,
    Pu: AxialLoad,
    phi_Mn: Annotated[Var, Quantity("φM_n", MOMENT, "Momento resistente con esa carga axial")],
) -> None:
    """The design strength against the cracking moment, in one sense. An unsymmetrical section needs a call for each."""
    fr = rupture_modulus(s, fc)
    if fr + Pu / A <= 0:
        refuse(Pu, "this tension cracks the section by itself, so there is no cracking moment")
    Mcr = s.step("Mcr", "M_cr", I / y * (fr + Pu / A), MOMENT, "Momento de agrietamiento", RULE)
    s.check(phi_Mn >= Mcr, CRACKING, RULE)
    s.not_checked("Agrietamiento en el sentido opuesto", "si la sección no es simétrica, se verifica por separado")
