from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.checks import BENDING
from calcdoc.codes.common.flexure import UNTAGGED
from calcdoc.codes.common.inputs import Moment, Shear, WallHeight, WallLength, WallThickness
from calcdoc.codes.common.interaction import Demand
from calcdoc.codes.common.load_rows import row_column, work_rows
from calcdoc.codes.common.member_drawings import rectangular_wall
from calcdoc.mechanics.section import Band, Layer, Section
from calcdoc.sheet import Column, Const, Flag, Quantity, Rows, Sheet, Steel, Var, calculation, column, maximum, refuse
from calcdoc.sheet.kinds import CM, FORCE, MOMENT, NUMBER, SECTION_AREA, SIZE

from . import E060, axial
from . import wall_rules as rules
from .materials import YieldStress, rupture_modulus
from .wall_cracking import RULE
from .wall_web import (
    DeadLoad,
    Friction,
    HorizontalSpacing,
    HorizontalSteel,
    Layers,
    Reduction,
    VerticalSpacing,
    VerticalSteel,
    WallConcrete,
    Web,
    WebSteel,
    check_web,
)


@dataclass(frozen=True, kw_only=True, eq=False)
class Combination(rules.WallRow):
    Mu: Moment
    Vu: Shear


@calculation("e060.wall", "Diseño del muro rectangular")
def wall(
    s: Sheet,
    *,
    system: rules.System,
    R: Reduction,
    L: WallLength,
    t: WallThickness,
    H: WallHeight,
    h: rules.ClearHeight,
    k: rules.LengthFactor,
    fc: WallConcrete,
    fy: YieldStress,
    As_end: Annotated[Var, Steel("A_se", SECTION_AREA, "Acero concentrado en cada extremo", sign="nonnegative")],
    d_end: Annotated[Var, Quantity("d_e", SIZE, "Del borde al centroide de ese acero")],
    Asv: VerticalSteel,
    sv: VerticalSpacing,
    Ash: HorizontalSteel,
    sh: HorizontalSpacing,
    layers: Layers | None = None,
    mu: Friction,
    PD: DeadLoad,
    delta_u: Annotated[Var, Quantity("δ_u", SIZE, "Desplazamiento inelástico del último piso", sign="magnitude")],
    cracking_waiver: rules.Waiver,
    combinations: Annotated[list[Combination], Rows("Combinaciones mayoradas", Combination)],
    net_tension: Annotated[bool | None, Flag("Se admiten combinaciones con tracción neta")] = None,
) -> None:
    """A rectangular wall at its base: bending, slenderness, cracking, capacity shear and boundary elements.

    Compression is positive. The vertical web steel is smeared over the whole length.

    A negative Pu needs `net_tension`. The greatest tension then weakens the web and the joint under the greatest shear.
    """
    rows, limited = combinations, system == rules.LIMITED_DUCTILITY
    rules.refuse_misfits(system, fc, h, H)
    if 2 * d_end >= L:
        refuse(d_end, "it must be less than half the length L")
    if 2 * As_end + Asv / sv * L >= L * t:
        refuse(As_end, "with the web's steel, it fills the section")
    for row in rows:
        if row.Pu < 0 and not net_tension:
            refuse(row.Pu, "it is a net tension, and compression is positive; if that is meant, give net_tension: true")
    drawn = int(layers.value) if layers else 2 if t >= Const(20, CM) else 1
    s.figure(lambda: rectangular_wall(L, t, As_end, d_end, Asv, sv, drawn))
    s.table(
        "Fuerzas mayoradas en el muro",
        row_column(rows, named=True),
        Column("Sismo", ["sí" if row.seismic else "no" for row in rows]),
        *(column([getattr(row, name) for row in rows]) for name in ("Pu", "Mu", "Vu")),
    )

    s.heading("Carga axial y esbeltez")
    Ag = s.step("Ag", "A_g", L * t, SECTION_AREA, "Área bruta")
    Ast = s.step("Ast", "A_st", 2 * As_end + Asv / sv * L, SECTION_AREA, "Acero vertical total")
    m = axial.section_materials(s, fc, fy)
    _, cap = axial.axial_strength(s, m, Ag, Ast, rows)
    rules.slenderness(s, system, t, h, k, fc, Ag, rows)

    s.heading("Flexocompresión")
    ends = Layer(d_end.value, As_end.value), Layer(L.value - d_end.value, As_end.value)
    model = Section(m.model, (Band(0, L.value, t.value),), ends, (Band(0, L.value, Asv.value / sv.value),))
    section = axial.Rectangle(m, model, t, L, axial.transition_load(s, fc, Ag, axial.balanced_load(model), UNTAGGED))
    phi_Mn = _bending(s, section, rows, cap)
    depths = [model.neutral_axis(row.Pu.value) for row in rows]
    Mn = s.output("Mn", tuple(Var("M_n", model.nominal(c).M if c else 0.0, MOMENT) for c in depths))

    seismic = [n for n, row in enumerate(rows) if row.seismic]
    if seismic:
        s.heading("Momento de agrietamiento")
        _cracking(s, section, Ag, [rows[n] for n in seismic], [phi_Mn[n] for n in seismic], cracking_waiver)

    s.heading("Cortante")
    Vu = rules.design_shear(s, rows, lambda row: (row.Vu, row.Mu), Mn, R, UNTAGGED)
    least = min((row.Pu for row in rows), key=lambda Pu: Pu.value)
    tension = (Var("T_u", -least.value, FORCE), Ag) if least < 0 else None
    check_web(s, Web([L], [WebSteel(t, Ash, sh, Asv, sv, layers)], H, fc, fy, PD, mu, limited, tension=tension), Vu)

    s.heading(rules.BOUNDARY)
    required = False
    if seismic:
        c_limit = rules.boundary_limit(s, L, H, delta_u, UNTAGGED)
        # A load beyond the diagram compresses all of it, or none.
        deepest = max(depths[n] or (L.value if rows[n].Pu > 0 else 0.0) for n in seismic)
        required = s.output("boundary_required", bool(rules.needs_boundary(s, deepest, c_limit, L, UNTAGGED)))
    else:
        rules.lacks_earthquake(s)
    if required:
        rules.boundary_height(s, L, [(rows[n].Vu, rows[n].Mu) for n in seismic], UNTAGGED)
        rules.boundary_thickness(s, t, UNTAGGED)
        rules.state_boundary_ties(s)
    basis = "sobre el concreto concéntrico con las barras"
    rho_end = s.step(
        "rho_end", "ρ_e", As_end / (2 * d_end * t), NUMBER, "Cuantía del extremo", E060.choice(), basis=basis
    )
    if limited and not required:
        s.check(rho_end <= 0.01, rules.END_STEEL, E060.text("21.10.2.8"), detailing=True)
    rules.list_what_is_not_covered(s, system)
    s.not_checked("Alas del muro", "la sección se toma rectangular")


def _bending(s: Sheet, section: axial.Rectangle, rows: Sequence[Combination], cap: Var) -> tuple[Var, ...]:
    def work(sheet: Sheet, n: int) -> tuple[Var, Var]:
        phi, phi_Mn = section.design_moment(sheet, rows[n].Pu, axial.GOVERNING)
        if phi_Mn > 0:
            sheet.check(rows[n].Mu <= phi_Mn, BENDING, axial.COMPATIBILITY)
        else:
            axial.exhausted(sheet)
        return phi, phi_Mn

    found = work_rows(s, rows, work)
    phi = s.output("phi", tuple(factor for factor, _ in found.results))
    phi_Mn = s.output("phi_Mn", tuple(moment for _, moment in found.results))
    loads = column([row.Pu for row in rows]), column([row.Mu for row in rows])
    caption = "Flexocompresión en cada combinación"
    s.table(caption, row_column(rows), *loads, column(phi), column(phi_Mn), *found.columns(), marked=found.governing)
    demands = [
        Demand(
            f"Comb. {n + 1}" if n == found.governing else "", row.Pu, row.Mu, found.passed(n) and bool(row.Pu <= cap)
        )
        for n, row in enumerate(rows)
    ]
    section.draw(s, "Diagrama de interacción del muro, con todas las combinaciones", cap, demands)
    return phi_Mn


def _cracking(
    s: Sheet, section: axial.Rectangle, Ag: Var, rows: Sequence[Combination], phi_Mn: Sequence[Var], waiver: bool
) -> None:
    fr, t, L = rupture_modulus(s, section.materials.fc), section.width, section.depth

    def work(sheet: Sheet, n: int) -> Var:
        stress = fr + rows[n].Pu / Ag
        formula = t * L**2 / 6 * (stress if stress.value >= 0 else maximum(0, stress))  # tension alone may crack it
        Mcr = sheet.step("Mcr_governing", "M_cr", formula, MOMENT, "Momento de agrietamiento", RULE)
        rules.check_cracking(sheet, phi_Mn[n], Mcr, rows[n].Mu, waiver)
        return Mcr

    found = work_rows(s, rows, work, key=lambda Mcr: Mcr.value)
    s.output("Mcr", max(found.results, key=lambda Mcr: Mcr.value))
    s.table(
        "Agrietamiento en las combinaciones con sismo",
        row_column(rows),
        *map(column, ([row.Pu for row in rows], [row.Mu for row in rows], found.results, phi_Mn)),
        *found.columns("exenta"),
        marked=found.governing,
    )
