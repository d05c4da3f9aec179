from typing import Annotated

from calcdoc.codes.common.inputs import WallLength, YieldStress
from calcdoc.sheet import Quantity, Sheet, Var, calculation, refuse
from calcdoc.sheet.kinds import FORCE, SECTION_AREA, SIZE

from . import E070
from .confinement import (
    ColumnCount,
    Cracked,
    LongitudinalSteel,
    MasonryThickness,
    PanelLength,
    check_minimum_steel,
    check_width,
    design_panel,
    longest_panel,
)
from .rules import ConcreteStrength, CrackingShear

TENSION, DEPTH = "Tracción en la solera", "Peralte de la solera"


@calculation("e070.bond_beam", "Viga solera")
def bond_beam(
    s: Sheet,
    *,
    cracked: Cracked,
    L: WallLength,
    Nc: ColumnCount,
    L_panel: PanelLength | None = None,
    Vm: CrackingShear | None = None,
    Vu: Annotated[
        Var | None, Quantity("V_u", FORCE, "Cortante del muro ante el sismo severo", sign="magnitude")
    ] = None,
    b: Annotated[Var, Quantity("b", SIZE, "Ancho de la solera")],
    h: Annotated[Var, Quantity("h", SIZE, "Peralte de la solera")],
    As: LongitudinalSteel,
    fc: ConcreteStrength,
    fy: YieldStress,
    t_wall: MasonryThickness | None = None,
    h_slab: Annotated[Var | None, Quantity("h_losa", SIZE, "Espesor de la losa")] = None,
) -> None:
    """The beam over a confined wall, in pure tension: from Vm in a cracked storey, and from Vu in an uncracked one."""
    V = Vm if cracked else Vu
    if not V:
        refuse(
            "Vm" if cracked else "Vu", f"missing; it is needed in {'a cracked' if cracked else 'an uncracked'} storey"
        )
    clause = E070.text("27.3 b" if cracked else "27.4")
    Lm = design_panel(s, L, longest_panel(s, L, Nc, L_panel))
    Ts = s.step("Ts", "T_s", V * Lm / (2 * L), FORCE, "Tracción en la solera", clause)
    As_req = s.step("As_req", "A_s,req", Ts / (0.9 * fy), SECTION_AREA, "Acero requerido", clause)
    s.check(As >= As_req, TENSION, clause)
    check_minimum_steel(s, As, b * h, fc, fy, clause)
    check_width(s, b, t_wall)
    if h_slab:
        s.check(h >= h_slab, DEPTH, E070.text("20.4"), detailing=True)
    else:
        s.lacks(DEPTH, "no puede ser menor que el espesor de la losa")
