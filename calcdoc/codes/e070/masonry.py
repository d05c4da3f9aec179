from typing import Annotated

from calcdoc.codes.e030.site import Zone
from calcdoc.sheet import Choice, Const, Prose, Sheet, Var, calculation, minimum, refuse, root
from calcdoc.sheet.kinds import KGF_CM2, STRESS

from . import E070
from .rules import UNITS, MasonryUnit, PrismStrength, ShearStrength, StoreyCount

# Table 9, clay: brick -> (name, f'm, v'm in kgf/cm²)
_BRICKS = {
    "king_kong_artisanal": ("King Kong artesanal", 35, 5.1),
    "king_kong_industrial": ("King Kong industrial", 65, 8.1),
    "perforated_industrial": ("rejilla industrial", 85, 9.2),
}
_MODULUS_RATIOS = {"clay": 500, "silica_lime": 600, "concrete": 700}

TESTS = "Ensayos de pilas y muretes"

Brick = Annotated[str, Choice("Ladrillo", {key: row[0] for key, row in _BRICKS.items()})]


@calculation("e070.masonry", "Propiedades de la albañilería")
def masonry(
    s: Sheet,
    *,
    unit: MasonryUnit,
    brick: Brick | None = None,
    fm: PrismStrength | None = None,
    vm: ShearStrength | None = None,
    zone: Zone | None = None,
    n_storeys: StoreyCount | None = None,
) -> None:
    """Design strengths and moduli where there are no specimens: those of a tabulated clay brick, or specified ones.

    `zone` and `n_storeys` tell whether the code asks for specimens, and whether it admits a handmade brick.
    """
    if bool(zone) != bool(n_storeys):
        refuse("n_storeys" if zone else "zone", "missing; zone and n_storeys go together")
    if brick:
        if unit != "clay" or fm or vm:
            refuse("brick", "it stands for fm and vm, and only with unit: clay")
        (name, prism, wallette), clause = _BRICKS[brick], E070.text("Tabla 9")
        compression, shear = Const(prism, KGF_CM2), Const(wallette, KGF_CM2)
        fm = s.step("fm", "f'_m", compression, STRESS, "Resistencia característica a compresión", clause, basis=name)
        s.step("vm", "v'_m", shear, STRESS, "Resistencia a corte de diseño", clause, basis=name)
    elif fm and vm:
        s.output("fm", fm)
        if design_shear_strength(s, vm, fm, "v'_m,dis") < vm:
            s.warn(Prose("El diseño no puede contar con $v'_m$ = {vm}: la norma lo limita a la raíz de $f'_m$.", vm=vm))
    else:
        refuse("vm" if fm else "fm", "missing; give fm and vm, or brick")
    moduli(s, unit, fm)
    if zone and n_storeys:
        _specimens(s, zone, n_storeys)
    else:
        s.not_checked(TESTS, "desde tres pisos son obligatorios, según la zona sísmica")
    if brick == "king_kong_artisanal" and zone and n_storeys:
        _handmade(s, zone, n_storeys)
    elif brick != "king_kong_industrial":
        list_unit_limits(s)


def _specimens(s: Sheet, zone: int, n_storeys: Var) -> None:
    """The code's zones 2 and 3 are today's 2 to 4."""
    clause, low = E070.text("Tabla 7"), n_storeys <= 2
    if low:
        s.finding(TESTS, "no son obligatorios", clause, when=low)
    elif zone == 1:
        s.finding(TESTS, "no son obligatorios en la zona 1", clause)
    else:
        which = "los de pilas" if zone == 2 else "ambos"
        s.finding(TESTS, f"en la zona {zone} son obligatorios {which}", clause, when=low)
        s.lacks(TESTS, "son obligatorios, y deben confirmar las resistencias de diseño antes de construir")


def _handmade(s: Sheet, zone: int, n_storeys: Var) -> None:
    admitted = zone == 1 or bool(n_storeys <= 2)
    remark = "el ladrillo artesanal se admite en la zona 1"
    if zone > 1:
        remark = f"en la zona {zone}, el ladrillo artesanal se admite en muros portantes de hasta dos pisos"
    if not admitted:
        remark += "; con más, la norma pide un informe que sustente la excepción"
    s.require(admitted, "Unidad admitida en muros portantes", remark, E070.source("Tabla 2"))


def list_unit_limits(s: Sheet) -> None:
    detail = "la E.070 limita el uso de las artesanales, las huecas y las tubulares, según la zona y el número de pisos"
    s.not_checked("Clase de unidad en los muros portantes", detail)


def design_shear_strength(s: Sheet, vm: Var, fm: Var, symbol: str = "v'_m") -> Var:
    return s.step("vm", symbol, minimum(vm, root(fm)), STRESS, "Resistencia a corte de diseño", E070.text("13.8"))


def moduli(s: Sheet, unit: str, fm: Var) -> None:
    clause, basis = E070.text("24.7"), f"unidades de {UNITS[unit]}"
    Em = s.step("Em", "E_m", _MODULUS_RATIOS[unit] * fm, STRESS, "Módulo de elasticidad", clause, basis=basis)
    s.step("Gm", "G_m", 0.4 * Em, STRESS, "Módulo de corte", clause)
