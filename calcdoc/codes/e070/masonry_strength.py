from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calcdoc.sheet import (
    Const,
    Quantity,
    Row,
    Rows,
    Sheet,
    Var,
    calculation,
    column,
    refuse,
    row_numbers,
    sqrt,
    total,
)
from calcdoc.sheet.kinds import AGE, FORCE, NUMBER, SIZE, STRESS

from . import E070
from .masonry import design_shear_strength, list_unit_limits, moduli
from .rules import MasonryUnit, interpolated

_BY_SLENDERNESS = {2: 0.73, 2.5: 0.80, 3: 0.91, 4: 0.95, 4.5: 0.98, 5: 1.00}
# (unit, days) -> factors of the prisms and of the wallettes
_BY_AGE = {
    ("clay", 14): (1.1, 1.15),
    ("concrete", 14): (1.1, 1.25),
    ("clay", 21): (1, 1.05),
    ("concrete", 21): (1, 1.05),
}
_TESTS = E070.text("13")


@dataclass(frozen=True, kw_only=True, eq=False)
class Specimen(Row):
    P: Annotated[Var, Quantity("P", FORCE, "Carga de rotura")]
    L: Annotated[Var, Quantity("L", SIZE, "Largo")]
    h: Annotated[Var, Quantity("h", SIZE, "Altura")]
    t: Annotated[Var, Quantity("t", SIZE, "Espesor")]


@calculation("e070.masonry_strength", "Resistencia de la albañilería según ensayos")
def masonry_strength(
    s: Sheet,
    *,
    unit: MasonryUnit,
    age: Annotated[Var, Quantity("edad", AGE, "Edad de los especímenes")],
    prisms: Annotated[list[Specimen], Rows("Pilas", Specimen)],
    wallettes: Annotated[list[Specimen], Rows("Muretes", Specimen)],
    fm_specified: Annotated[Var | None, Quantity("f'_m,esp", STRESS, "Resistencia a compresión especificada")] = None,
    vm_specified: Annotated[Var | None, Quantity("v'_m,esp", STRESS, "Resistencia a corte especificada")] = None,
) -> None:
    """f'm and v'm from prisms (pilas) and wallettes (muretes), and the moduli."""
    for name, noun, specimens in (("prisms", "pilas", prisms), ("wallettes", "muretes", wallettes)):
        if len(specimens) < 3:
            refuse(name, f"found {len(specimens)}; at least 3 specimens are needed")
        if len(specimens) < 5:
            s.warn(f"{len(specimens)} {noun} bastan para el control de obra; antes de construir se ensayan 5.")
    prism_factor, wallette_factor = _age_factors(unit, age)

    s.heading("Compresión axial en pilas")
    slenderness = s.series("slenderness", "λ", [prism.h / prism.t for prism in prisms], NUMBER, "Esbeltez de la pila")
    for prism, ratio in zip(prisms, slenderness, strict=True):
        if ratio < 2 or ratio > 5:
            refuse(prism.h, f"h/t is {ratio.value:.3g}, and the code corrects only from 2 to 5")
    formulas = [interpolated(ratio, _BY_SLENDERNESS) for ratio in slenderness]
    factors = s.series("correction", "k", formulas, NUMBER, "Corrección por esbeltez", E070.text("Tabla 10"))
    formulas = [k * prism.P / (prism.L * prism.t) for k, prism in zip(factors, prisms, strict=True)]
    stresses = s.series("prism_stress", "f_m", formulas, STRESS, "Resistencia de la pila", _TESTS)
    _table(s, "Ensayos de pilas", prisms, slenderness, factors, stresses)
    fm = _characteristic(s, "prisms", stresses, prism_factor, "fm", "f'_m", "Resistencia característica a compresión")
    if fm_specified:
        s.check(fm >= fm_specified, "Resistencia de las pilas", _TESTS)

    s.heading("Compresión diagonal en muretes")
    formulas = [one.P / (one.t * sqrt(one.L**2 + one.h**2)) for one in wallettes]
    stresses = s.series("wallette_stress", "v_m", formulas, STRESS, "Resistencia del murete", E070.source())
    _table(s, "Ensayos de muretes", wallettes, stresses)
    description = "Resistencia característica a corte"
    vm_test = _characteristic(s, "wallettes", stresses, wallette_factor, "vm_test", "v'_m,ens", description)
    if vm_specified:
        s.check(vm_test >= vm_specified, "Resistencia de los muretes", _TESTS)

    s.heading("Valores de diseño")
    design_shear_strength(s, vm_specified if vm_specified and vm_specified < vm_test else vm_test, fm_specified or fm)
    moduli(s, unit, fm_specified or fm)
    list_unit_limits(s)


def _age_factors(unit: str, age: Var) -> tuple[float, float]:
    if age >= Const(28, AGE.mks):
        return 1, 1
    days = round(age.value / AGE.mks.factor)
    if (unit, days) not in _BY_AGE or not (age <= Const(days, AGE.mks)).tied:
        refuse(age, "below 28 days the code corrects only clay and concrete units, at 14 or 21 days")
    return _BY_AGE[unit, days]


def _table(s: Sheet, caption: str, specimens: Sequence[Specimen], *results: Sequence[Var]) -> None:
    given = [[getattr(specimen, name) for specimen in specimens] for name in ("P", "L", "h", "t")]
    s.table(caption, row_numbers(len(specimens)), *map(column, (*given, *results)))


def _characteristic(
    s: Sheet, group: str, stresses: Sequence[Var], factor: float, name: str, symbol: str, description: str
) -> Var:
    letter, n = symbol[0], len(stresses)
    mean = s.step(f"{name}_mean", f"{letter}_prom", total(stresses) / n, STRESS, "Resistencia promedio")
    formula = sqrt(total([(one - mean) ** 2 for one in stresses]) / (Const(n) - 1))
    deviation = s.step(
        f"{name}_deviation", f"σ_{letter}", formula, STRESS, "Desviación estándar muestral", E070.choice()
    )
    if deviation >= mean:
        refuse(group, "their deviation reaches their mean, which leaves no characteristic strength")
    formula, basis = mean - deviation, ""
    if factor != 1:
        formula, basis = factor * formula, "con el incremento por ensayar antes de los 28 días"
    return s.step(name, symbol, formula, STRESS, description, _TESTS, basis=basis)
