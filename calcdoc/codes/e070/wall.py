from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Annotated

from calcdoc.codes.common.inputs import WallLength, WallThickness
from calcdoc.codes.common.storeys import Storey, storey_column, storey_names
from calcdoc.codes.e030 import Edition, cite
from calcdoc.sheet import (
    Column,
    Const,
    Expr,
    Flag,
    Prose,
    Quantity,
    Rows,
    Sheet,
    Status,
    Steel,
    Var,
    calculation,
    clamp,
    column,
    counted,
    listing,
    refuse,
    root,
)
from calcdoc.sheet.kinds import FORCE, MOMENT, NUMBER, PERCENT, SECTION_AREA, SIZE, STRESS
from calcdoc.sheet.prose import joined

from . import E070
from .rules import (
    MOST_STOREYS,
    SHORTEST_WALL,
    BuildingHeight,
    FullGravityLoad,
    GravityLoad,
    MasonryUnit,
    ModerateMoment,
    ModerateShear,
    PrismStrength,
    ShearStrength,
    StoreyCount,
    cracking_shear,
    joint_steel_stress,
    refuse_tall,
    slenderness_factors,
)

CRACKING, JOINT_STEEL = "Control de fisuración", "Refuerzo horizontal"
UPPER_STOREYS = "Pisos superiores del muro"


@dataclass(frozen=True, kw_only=True, eq=False)
class WallStorey(Storey):
    Pg: GravityLoad
    Ve: ModerateShear
    Me: ModerateMoment
    Pm: FullGravityLoad | None = None
    joint_steel: Annotated[bool | None, Flag("El piso lleva el refuerzo horizontal")] = None


@calculation("e070.wall", "Muro de albañilería confinada")
def wall(
    s: Sheet,
    *,
    L: WallLength,
    t: WallThickness,
    unit: MasonryUnit,
    vm: ShearStrength,
    fm: PrismStrength | None = None,
    storeys: Annotated[list[WallStorey], Rows("Pisos", WallStorey)],
    n_storeys: StoreyCount | None = None,
    H: BuildingHeight | None = None,
    Ash: Annotated[Var | None, Steel("A_sh", SECTION_AREA, "Refuerzo horizontal de una junta")] = None,
    sh: Annotated[Var | None, Quantity("s_h", SIZE, "Separación del refuerzo horizontal")] = None,
    scale: Annotated[Var | None, Quantity("f_p", NUMBER, "Factor que falta aplicar a las fuerzas", at_least=1)] = None,
    share: Annotated[
        Var | None, Quantity("η", PERCENT, "Mayor fracción que toma del cortante de un entrepiso", at_most=1)
    ] = None,
    edition: Edition | None = None,
) -> None:
    """One wall from the first storey up: cracking control, the severe earthquake's forces, and the joint steel.

    `scale` multiplies Ve and Me. So does E.030's 1.25 if `share` reaches 30 %, which needs its `edition`.
    """
    _refuse_uncovered(L, storeys, n_storeys, H)
    if bool(Ash) != bool(sh):
        refuse("sh" if Ash else "Ash", "missing; Ash and sh go together")
    if fm and vm.value > 1.01 * root(fm).value:  # the code's own table rounds the root of 65 up to 8.1
        s.warn(Prose("$v'_m$ = {vm} excede la raíz de $f'_m$, que es lo más que admite la norma.", vm=vm))

    s.heading("Sismo moderado")
    storeys = _raised(s, storeys, scale, share, edition)
    Vm = _cracking_control(s, L, t, unit, vm, storeys)

    s.heading("Sismo severo")
    clause, first = E070.text("27 c"), storeys[0].Ve
    formula, idle = (clamp(Vm[0] / first, 2, 3), None) if first.value else (Const(3), first <= 0)
    factor = s.step("factor", "f", formula, NUMBER, "Amplificación del sismo moderado", clause, when=idle)
    Vu = s.series("Vu", "V_u", [factor * row.Ve for row in storeys], FORCE, "Cortante del sismo severo", clause)
    Mu = s.series("Mu", "M_u", [factor * row.Me for row in storeys], MOMENT, "Momento del sismo severo", clause)
    reached = [bool(demand >= strength) for demand, strength in zip(Vu, Vm, strict=True)]
    cracked = s.output("cracked", (True, *reached[1:]))

    stresses, compressed = _axial_stresses(s, L, t, fm, storeys)
    tall = (n_storeys.value if n_storeys else len(storeys)) > 3
    reasons = [
        [
            *([Prose("$V_u$ ≥ $V_m$")] if reached[row] else []),
            *([Prose("$σ_m$ ≥ $σ_h$")] if compressed[row] else []),
            *([Prose("más de 3 pisos")] if tall and row == 0 else []),
        ]
        for row in range(len(storeys))
    ]
    needed = s.output("needs_horizontal_steel", tuple(map(bool, reasons)))
    s.table(
        "Fuerzas del sismo severo y estado del muro",
        storey_column(storeys),
        *(column(values) for values in (Vm, Vu, Mu, stresses) if any(values)),
        Column("Diseño", ["agrietado" if one else "no agrietado" for one in cracked]),
        Column("Refuerzo horizontal", [Prose("sí: {why}", why=joined(why)) if why else "no" for why in reasons]),
        note=Prose("El primer piso se diseña siempre como agrietado; los demás, si $V_u$ ≥ $V_m$ (artículo 27.2)."),
    )
    needing = [(name, row) for name, row, one in zip(storey_names(storeys), storeys, needed, strict=True) if one]
    bare = [name for name, row in needing if not Ash or row.joint_steel is False]
    _joint_steel(s, t, Ash, sh, [name for name, _ in needing if name not in bare], bare)
    if n_storeys and (left := int(n_storeys.value) - len(storeys)):
        s.lacks(UPPER_STOREYS, f"no se dan fuerzas para {counted(left, 'piso', 'pisos')} del edificio")


def _refuse_uncovered(L: Var, storeys: Sequence[WallStorey], n_storeys: Var | None, H: Var | None) -> None:
    if L < SHORTEST_WALL:
        refuse(L, "a wall shorter than 1.20 m does not count against earthquakes")
    refuse_tall(n_storeys, H)
    if len(storeys) > MOST_STOREYS:
        refuse("storeys", f"found {len(storeys)} rows; E.070 covers confined masonry of up to {MOST_STOREYS} storeys")
    if n_storeys and n_storeys < len(storeys):
        refuse(n_storeys, f"storeys has {len(storeys)} rows")


def _raised(
    s: Sheet, storeys: list[WallStorey], scale: Var | None, share: Var | None, edition: int | None
) -> list[WallStorey]:
    """Outputs `Ve` and `Me`, if the given ones must be raised."""
    factor: Expr | None = scale
    if share:
        if not edition:
            refuse("edition", "missing; the rule on share is E.030's")
        alone = share >= Const(30, PERCENT.mks)
        description, clause = "Factor por falta de redundancia", cite(edition, "34", "53")
        penalty = s.step("redundancy", "f_r", 1.25 if alone else 1, NUMBER, description, clause, when=alone)
        factor = scale * penalty if scale else penalty
    if not factor:
        return storeys

    def raised(force: Var) -> Expr:
        given = Var(f"{force.symbol}0", force.value, force.kind, index=force.index, source=force, typed=force.typed)
        return factor * given

    Ve = s.series("Ve", "V_e", [raised(row.Ve) for row in storeys], FORCE, "Cortante del sismo moderado")
    Me = s.series("Me", "M_e", [raised(row.Me) for row in storeys], MOMENT, "Momento del sismo moderado")
    return [replace(row, Ve=V, Me=M) for row, V, M in zip(storeys, Ve, Me, strict=True)]


def _cracking_control(s: Sheet, L: Var, t: Var, unit: str, vm: Var, storeys: Sequence[WallStorey]) -> list[Var]:
    alpha = slenderness_factors(s, [(row.Ve, row.Me, L) for row in storeys])
    formulas = [cracking_shear(unit, vm, a, t, L, row.Pg) for a, row in zip(alpha, storeys, strict=True)]
    Vm = s.series("Vm", "V_m", formulas, FORCE, "Resistencia al agrietamiento diagonal", E070.text("26.3"))
    clause, Ve = E070.text("26.2"), [row.Ve for row in storeys]
    limits = s.series("Ve_limit", "V_adm", [0.55 * one for one in Vm], FORCE, "Cortante admisible sin fisurar", clause)
    tests = [shear <= limit for shear, limit in zip(Ve, limits, strict=True)]
    governing = max(range(len(storeys)), key=lambda row: Ve[row].value / limits[row].value)
    s.table(
        "Control de fisuración",
        storey_column(storeys),
        *map(column, ([row.Pg for row in storeys], Ve, [row.Me for row in storeys], alpha, Vm, limits)),
        Column("Resultado", [Status("pass" if test else "fail") for test in tests]),
        marked=governing,
    )
    s.check(tests[governing], CRACKING, clause, remark=f"piso {storey_names(storeys)[governing]}")
    return Vm


def _axial_stresses(
    s: Sheet, L: Var, t: Var, fm: Var | None, storeys: Sequence[WallStorey]
) -> tuple[list[Var], list[bool]]:
    """Each storey's stress, and whether it calls for joint steel."""
    loads = [row.Pm for row in storeys if row.Pm]
    if not loads:
        s.lacks("Refuerzo horizontal por carga axial", Prose("falta $P_m$, la carga con toda la sobrecarga"))
        return [], [False] * len(storeys)
    if not fm:
        refuse("fm", "missing; it is needed to judge Pm")
    for number, row in enumerate(storeys, 1):
        if not row.Pm:
            refuse(f"storeys[{number}].Pm", "missing; other storeys give it")
    if any(load < row.Pg for load, row in zip(loads, storeys, strict=True)):
        s.warn(Prose("$P_m$ incluye toda la sobrecarga, pero en algún piso es menor que $P_g$."))
    formulas = [load / (L * t) for load in loads]
    stresses = s.series("sigma_m", "σ_m", formulas, STRESS, "Esfuerzo axial máximo", E070.text("19.1 b"))
    limit = joint_steel_stress(s, fm)
    return stresses, [bool(stress >= limit) for stress in stresses]


def _joint_steel(s: Sheet, t: Var, Ash: Var | None, sh: Var | None, needing: list[str], bare: list[str]) -> None:
    """Of the storeys that need it, `needing` have it and `bare` do not."""

    def where(names: list[str]) -> str:
        return f"{'pisos' if len(names) > 1 else 'piso'} {listing(names)}"

    clause = E070.text("27.1")
    if Ash and sh:
        rho = s.step("rho_h", "ρ_h", Ash / (sh * t), NUMBER, "Cuantía horizontal", clause)
        s.step("sh_max", "s_h,máx", Ash / (0.001 * t), SIZE, "Separación máxima del refuerzo horizontal", clause)
        if needing:
            s.check(rho >= 0.001, JOINT_STEEL, clause, detailing=True, remark=where(needing))
            s.note(Prose("El refuerzo horizontal entra $12.5$ cm en las columnas y termina en un gancho de 10 cm."))
    if bare:
        s.require(False, JOINT_STEEL, f"se requiere y no se ha provisto: {where(bare)}", clause)
