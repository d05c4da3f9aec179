"""The passage of a column's or a wall's load into its footing (15.8)."""

from typing import Annotated

from calcdoc.sheet import Bar, BarField, Sheet, Var, minimum, sqrt
from calcdoc.sheet.kinds import AREA, FORCE, SECTION_AREA, SIZE

from . import E060
from .development_length import COMPRESSION, compression_length, strength_ratio
from .materials import Materials
from .soil_pressure import Base

Dowel = Annotated[Bar, BarField("Barra de arranque de mayor diámetro", "b,a")]


def check_bearing(
    s: Sheet, m: Materials, base: Base, h: Var, cx: Var, cy: Var, Pu: Var, As_dowels: Var, fc_column: Var | None
) -> None:
    rule = E060.recalled()
    A1 = s.step("A1", "A_1", cx * cy, AREA, "Área cargada")
    formula = minimum(2 * h, (base.Lx - cx) / 2, (base.Ly - cy) / 2)
    spread = s.step("bearing_spread", "ℓ_a", formula, SIZE, "Ensanche del área de apoyo, con pendiente 1:2", rule)
    A2 = s.step("A2", "A_2", (cx + 2 * spread) * (cy + 2 * spread), AREA, "Área de apoyo", rule)
    strength = minimum(fc_column or m.fc, m.fc * minimum(2, sqrt(A2 / A1)))
    basis = "el menor entre columna y zapata, más los arranques" + ("" if fc_column else "; ambas del mismo concreto")
    formula = 0.7 * (0.85 * strength * A1 + As_dowels * m.fy)
    phi_Pb = s.step("phi_P_bearing", "φP_nb", formula, FORCE, "Resistencia al aplastamiento", rule, basis=basis)
    s.check(Pu <= phi_Pb, "Resistencia al aplastamiento", rule)
    clause = E060.text("15.8.2.1")
    least = s.step("As_dowels_min", "A_s,a,mín", 0.005 * A1, SECTION_AREA, "Área mínima de los arranques", clause)
    s.check(As_dowels >= least, "Área mínima de arranques", clause, detailing=True)


def check_anchorage(s: Sheet, m: Materials, d: Var, dowel: Bar | None, of: str) -> None:
    name = "Anclaje de los arranques en compresión"
    if not dowel:
        s.lacks(f"Anclaje en compresión de los arranques {of}", "no se dispone de su diámetro")
        return
    db = dowel.db
    ldc = compression_length(s, strength_ratio(s, m.fc, m.fy), db, m.fy)
    room = s.step(
        "l_available", "ℓ_disp", d - db, SIZE, "Longitud disponible", E060.choice(), basis="sobre la parrilla"
    )
    s.check(ldc <= room, name, COMPRESSION, detailing=True)
