"""Where the code admits a system, and the static method."""

from calcdoc.sheet import Const, Sheet, Var
from calcdoc.sheet.kinds import NUMBER, M

from . import cite
from .systems import EMDL, SYSTEM_NAMES

SYSTEM_ALLOWED = "Sistema permitido para la categoría"
EMDL_DENSITY = "Densidad de muros de ductilidad limitada"

_FOR_ESSENTIAL = {"steel_scbf", "steel_ebf", "concrete_dual", "concrete_walls", "masonry"}
_FOR_IMPORTANT = set(SYSTEM_NAMES) - {"steel_omf", EMDL}
_BEARING_WALLS = {"concrete_walls", EMDL, "masonry"}


def check_system(
    s: Sheet, edition: int, zone: int, category: str | None, system: str, n_storeys: int, light_roof: bool
) -> None:
    if system == EMDL:
        clause = cite(edition, "16", "Tabla 8")
        n = s.step("n_storeys", "N", n_storeys, NUMBER, "Número de pisos")
        s.check(n <= (8 if edition == 2018 else 5), "Pisos con muros de ductilidad limitada", clause, detailing=True)
        if edition == 2026:
            s.not_checked(EMDL_DENSITY, "su área mínima en cada piso y su espesor mínimo")

    clause = cite(edition, "Tabla 6", "Tabla 9")
    if light_roof:
        s.require(True, SYSTEM_ALLOWED, "con cobertura liviana se admite cualquier sistema", clause)
    elif not category:
        s.lacks(SYSTEM_ALLOWED, "se dio el factor de uso, pero no la categoría")
    elif category == "C" or (zone == 1 and category != "A1"):
        s.require(True, SYSTEM_ALLOWED, f"la categoría {category} en la zona {zone} admite cualquier sistema", clause)
    else:
        met = system in (_FOR_IMPORTANT if category == "B" else _FOR_ESSENTIAL)
        remark = f"la categoría {category} en la zona {zone} {'' if met else 'no '}admite el sistema de "
        s.require(met, SYSTEM_ALLOWED, remark + SYSTEM_NAMES[system], clause)


def static_method(s: Sheet, edition: int, zone: int, system: str | None, regular: bool, hn: Var) -> None:
    """Outputs `static_allowed`. Where it is not, V still sets the least modal shear, so nothing fails."""
    if zone == 1:
        condition, what = None, "toda estructura de la zona 1"
    elif regular:
        condition, what = hn <= Const(30, M), "esta estructura regular"
    elif system in _BEARING_WALLS:
        condition, what = hn <= Const(15, M), "esta estructura irregular de muros portantes"
    else:
        condition, what = None, "una estructura irregular, salvo que sea de muros portantes"
    allowed = s.output("static_allowed", zone == 1 or bool(condition))
    conclusion = f"{'' if allowed else 'no '}se admite en {what}"
    s.finding("Método estático", conclusion, cite(edition, "28.1.2", "33.2"), when=condition)
    if not allowed:
        s.note("El cortante estático solo sirve de referencia para escalar el análisis modal.")
