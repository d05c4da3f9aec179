"""A column under axial load and both moments, by strain compatibility with an inclined neutral axis."""

from collections.abc import Sequence
from functools import cache

from scipy.optimize import brentq

from calcdoc.codes.common.biaxial_column import directed_diagram, no_moment_left, prove_state, tensile_strain
from calcdoc.codes.common.checks import BENDING
from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.common.load_rows import row_column, work_rows
from calcdoc.mechanics.biaxial import BiaxialSection, State
from calcdoc.sheet import Const, Prose, Sheet, Var, column, sqrt
from calcdoc.sheet.kinds import FORCE, MOMENT, NUMBER

from . import ACI
from .column_data import Combination, Direction, Member
from .rules import reduction

STRONG_COLUMN = "Columna fuerte y viga débil"

_COMPATIBILITY, _GOVERNING = ACI.source("22.2"), Tag("governing")


def check_bending(
    s: Sheet, section: BiaxialSection, rows: Sequence[Combination], fc: Var, eps_y: Var, limits: tuple[float, float]
) -> None:
    """Outputs each row's `phi`, `Mu` and `phi_Mn`. Where the load alone exhausts the section, φMn is zero and fails."""
    states = [_design_state(section, row, eps_y) for row in rows]

    def work(sheet: Sheet, n: int) -> tuple[Var, Var, Var]:
        row, state = rows[n], states[n]
        Mu = sheet.step("Mu_governing", "M_u", sqrt(row.Mu2**2 + row.Mu3**2), MOMENT, "Momento resultante")
        if not state:
            no_moment_left(sheet, _COMPATIBILITY)
            return Var("φ", _limiting_phi(row), NUMBER), Mu, Var("φM_n", 0.0, MOMENT)
        Pn, Mnx, Mny, eps_t = prove_state(sheet, section, state, fc, _COMPATIBILITY, _GOVERNING)
        phi = sheet.step(
            "phi_governing", "φ", reduction(eps_t, eps_y), NUMBER, "Factor de reducción", ACI.source("21.2.2")
        )
        basis = Prose("reproduce $P_u$")
        sheet.step("phi_Pn_governing", "φP_n", phi * Pn, FORCE, "Carga axial en ese estado", basis=basis)
        formula = phi * sqrt(Mnx**2 + Mny**2)
        phi_Mn = sheet.step("phi_Mn_governing", "φM_n", formula, MOMENT, "Momento resistente", _COMPATIBILITY)
        sheet.check(Mu <= phi_Mn, BENDING, ACI.recalled())
        return phi, Mu, phi_Mn

    found = work_rows(s, rows, work)
    phi, Mu, phi_Mn = map(s.output, ("phi", "Mu", "phi_Mn"), zip(*found.results, strict=True))
    s.table(
        "Flexocompresión biaxial en cada combinación",
        row_column(rows),
        *map(column, ([row.Pu for row in rows], Mu, phi, phi_Mn)),
        *found.columns(),
        marked=found.governing,
    )
    row = rows[found.governing]
    within = limits[0] <= row.Pu.value <= limits[1]
    demand = Mu[found.governing].value, row.Pu.value, within and found.passed(found.governing)
    aim = row.Mu3.value, row.Mu2.value
    s.figure(lambda: directed_diagram(section, aim, lambda state: _phi(section, state, eps_y), limits, demand))


def _phi(section: BiaxialSection, state: State, eps_y: Var) -> float:
    return reduction(Const(tensile_strain(section, state)), eps_y).value


def _limiting_phi(row: Combination) -> float:
    return 0.9 if row.Pu < 0 else 0.65


def _design_state(section: BiaxialSection, row: Combination, eps_y: Var) -> State | None:
    """The state in which φPn = Pu, with the φ of its own strain."""

    @cache
    def state(phi: float) -> State | None:
        return section.toward(row.Pu.value / phi, row.Mu3.value, row.Mu2.value)

    def excess(phi: float) -> float:
        found = state(phi)
        return phi - (_phi(section, found, eps_y) if found else _limiting_phi(row))

    ends = (0.9, 0.65) if row.Pu < 0 else (0.65, 0.9)
    settled = next((phi for phi in ends if excess(phi) == 0), None)
    return state(settled or brentq(excess, 0.65, 0.9, xtol=1e-9))


def check_strong_column(s: Sheet, member: Member, directions: Sequence[Direction]) -> None:
    if any(direction.M_beams for direction in directions):
        s.heading(STRONG_COLUMN)
    if unknown := [f"del eje {one.moment_axis}" for one in directions if not one.M_beams]:
        s.lacks(STRONG_COLUMN, f"falta el momento nominal de las vigas alrededor {' y '.join(unknown)}")
    for direction in directions:
        n, model = direction.moment_axis, direction.layout.over_h(member.materials)
        if not direction.M_beams:
            continue
        # The diagram is convex, so its least moment lies at one of the extreme loads.
        depths = [model.neutral_axis(P.value) for P in (member.P_least, member.P_most)]
        least = min(model.nominal(c).M if c else 0.0 for c in depths)
        basis = Prose("por compatibilidad de deformaciones, para $P_n$ entre $P_u,mín$ y $P_u,máx$")
        Mn = s.solved(f"Mn{n}_min", f"M_n{n},mín", least, MOMENT, "Menor momento nominal", _COMPATIBILITY, basis=basis)
        formula = 1.2 * direction.M_beams
        needed = s.step(f"Mn{n}_req", f"M_n{n},req", formula, MOMENT, "Momento nominal requerido", ACI.recalled())
        s.check(Mn >= needed, STRONG_COLUMN, ACI.recalled(), remark=f"Alrededor del eje {n}")
