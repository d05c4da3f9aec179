from typing import Annotated

from calcdoc.sheet import Choice, Const, Prose, Sheet, Var, calculation, minimum, refuse, root
from calcdoc.sheet.kinds import KGF_CM2, STRESS

from . import E070
from .rules import UNITS, MasonryUnit, PrismStrength, ShearStrength

# Table 9, clay: brick -> (name, f'm, v'm in kgf/cm²)
_BRICKS = {
    "king_kong_artisanal": ("King Kong artesanal", 35, 5.1),
    "king_kong_industrial": ("King Kong industrial", 65, 8.1),
    "perforated_industrial": ("rejilla industrial", 85, 9.2),
}
_MODULUS_RATIOS = {"clay": 500, "silica_lime": 600, "concrete": 700}

Brick = Annotated[str, Choice("Ladrillo", {key: row[0] for key, row in _BRICKS.items()})]


@calculation("e070.masonry", "Propiedades de la albañilería")
def masonry(
    s: Sheet,
    *,
    unit: MasonryUnit,
    brick: Brick | None = None,
    fm: PrismStrength | None = None,
    vm: ShearStrength | None = None,
) -> None:
    """Design strengths and moduli where there are no specimens: those of a tabulated clay brick, or specified ones."""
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
    s.not_checked("Ensayos de pilas y muretes", "desde tres pisos son obligatorios, según la zona sísmica")


def design_shear_strength(s: Sheet, vm: Var, fm: Var, symbol: str = "v'_m") -> Var:
    return s.step("vm", symbol, minimum(vm, root(fm)), STRESS, "Resistencia a corte de diseño", E070.text("13.8"))


def moduli(s: Sheet, unit: str, fm: Var) -> None:
    clause, basis = E070.text("24.7"), f"unidades de {UNITS[unit]}"
    Em = s.step("Em", "E_m", _MODULUS_RATIOS[unit] * fm, STRESS, "Módulo de elasticidad", clause, basis=basis)
    s.step("Gm", "G_m", 0.4 * Em, STRESS, "Módulo de corte", clause)
