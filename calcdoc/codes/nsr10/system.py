import math
from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.inputs import StoreyCount
from calcdoc.sheet import Choice, Const, Flag, Quantity, Sheet, Var, calculation, refuse
from calcdoc.sheet.kinds import LENGTH, NUMBER, M

from . import NSR
from .drift import drift_limit
from .site import HAZARDS, UseGroup

PERMITTED = "Sistema estructural permitido"
DUCTILITIES = {"DMI": "mínima (DMI)", "DMO": "moderada (DMO)", "DES": "especial (DES)"}

_ANY, _NO = math.inf, 0.0


@dataclass(frozen=True, slots=True)
class System:
    name: str
    table: int
    ductility: str
    R0: float
    Omega0: float
    heights: tuple[float, float, float]  # m, in low, intermediate and high hazard
    period_system: str = "walls"  # the `system` of nsr10.static


_WALLS, _BLOCK = "muros de carga de concreto", "muros de carga de mampostería reforzada"
_COMBINED, _FRAME, _DUAL = "sistema combinado de concreto", "pórticos de concreto", "sistema dual de concreto"
SYSTEMS = {
    "concrete_walls_DES": System(f"{_WALLS}, DES", 1, "DES", 5.0, 2.5, (_ANY, _ANY, 50)),
    "concrete_walls_DMO": System(f"{_WALLS}, DMO", 1, "DMO", 4.0, 2.5, (_ANY, 50, _NO)),
    "concrete_walls_DMI": System(f"{_WALLS}, DMI", 1, "DMI", 2.5, 2.5, (50, _NO, _NO)),
    "reinforced_masonry_DES": System(f"{_BLOCK} con celdas rellenas, DES", 1, "DES", 3.5, 2.5, (_ANY, _ANY, 50)),
    "reinforced_masonry_DMO": System(f"{_BLOCK}, DMO", 1, "DMO", 2.5, 2.5, (_ANY, 50, 30)),
    # In high hazard its limit is a number of storeys. DMO is the reading that keeps the redundancy factor.
    "confined_masonry": System("muros de carga de mampostería confinada", 1, "DMO", 2.0, 2.5, (18, 12, _ANY)),
    "combined_DES": System(f"{_COMBINED}, DES", 2, "DES", 7.0, 2.5, (_ANY, _ANY, 72)),
    "combined_DMO": System(f"{_COMBINED}, DMO", 2, "DMO", 5.0, 2.5, (_ANY, 72, _NO)),
    "combined_DMI": System(f"{_COMBINED}, DMI", 2, "DMI", 2.5, 2.5, (72, _NO, _NO)),
    "concrete_frame_DES": System(f"{_FRAME}, DES", 3, "DES", 7.0, 3.0, (_ANY, _ANY, _ANY), "concrete_frame"),
    "concrete_frame_DMO": System(f"{_FRAME}, DMO", 3, "DMO", 5.0, 3.0, (_ANY, _ANY, _NO), "concrete_frame"),
    "concrete_frame_DMI": System(f"{_FRAME}, DMI", 3, "DMI", 2.5, 3.0, (_ANY, _NO, _NO), "concrete_frame"),
    "dual_DES": System(f"{_DUAL}, DES", 4, "DES", 8.0, 2.5, (_ANY, _ANY, _ANY)),
    "dual_DMO": System(f"{_DUAL}, DMO", 4, "DMO", 6.0, 2.5, (_ANY, _ANY, _NO)),
}
SystemName = Annotated[str, Choice("Sistema estructural", {key: row.name for key, row in SYSTEMS.items()})]
SlenderWalls = Annotated[bool, Flag("Muros de mampostería esbeltos, que fallan por flexión")]


@calculation("nsr10.system", "Sistema de resistencia sísmica")
def structural_system(
    s: Sheet,
    *,
    system: SystemName,
    hazard: Annotated[str, Choice("Zona de amenaza sísmica", HAZARDS)],
    use_group: UseGroup,
    hn: Annotated[Var, Quantity("h_n", LENGTH, "Altura de la edificación")],
    n_storeys: StoreyCount,
    slender_walls: SlenderWalls | None = None,
) -> None:
    """R0 and Ω0 of a concrete or masonry system, and whether it is permitted at that hazard and height.

    `ductility` feeds nsr10.irregularity, `material` nsr10.drift, and `period_system` is the `system` of nsr10.static.
    """
    row = SYSTEMS[system]
    clause, height = NSR.text(f"Tabla A.3-{row.table}"), dict(zip(HAZARDS, row.heights, strict=True))[hazard]
    s.output("ductility", row.ductility)
    s.output("period_system", row.period_system)
    s.step("R0", "R_0", row.R0, NUMBER, "Coeficiente básico de disipación de energía", clause, basis=row.name)
    s.step("Omega0", "Ω_0", row.Omega0, NUMBER, "Coeficiente de sobrerresistencia", clause)
    if slender_walls and "masonry" not in system:
        refuse("slender_walls", "it applies to masonry only")
    failure = "masonry_flexure" if slender_walls else "masonry_shear"
    drift_limit(s, s.output("material", failure if "masonry" in system else "concrete"))
    zone = f"en zona de amenaza {HAZARDS[hazard]}"
    if system == "confined_masonry":
        s.require(
            use_group == "I", PERMITTED, f"solo se permite en el grupo I; la edificación es del {use_group}", clause
        )
    if system == "confined_masonry" and hazard == "high":
        s.check(n_storeys <= 2, "Número de pisos permitido", clause, detailing=True, remark=zone)
    elif height in (_ANY, _NO):
        remark = f"se permite {zone}, sin límite de altura" if height else f"no se permite {zone}"
        s.require(bool(height), PERMITTED, remark, clause)
    else:
        limit = s.step("h_max", "h_máx", Const(height, M), LENGTH, "Altura máxima del sistema", clause, basis=zone)
        s.check(hn <= limit, "Altura permitida", clause, detailing=True)
    if row.table == 4:
        detail = "los pórticos solos deben resistir el 25 % del cortante en la base, y los muros el 75 % (A.3.2.1.4)"
        s.not_checked("Reparto del cortante en el sistema dual", detail)
