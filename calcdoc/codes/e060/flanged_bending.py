"""A flanged wall under axial load and both moments, and its cracking moments."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product

from calcdoc.codes.common.checks import BENDING
from calcdoc.codes.common.flexure import UNTAGGED
from calcdoc.codes.common.interaction import Demand, interaction_plot
from calcdoc.codes.common.load_rows import Outcomes, row_column, work_rows
from calcdoc.codes.common.section_proof import prove_inclined
from calcdoc.mechanics.biaxial import State
from calcdoc.mechanics.section import Resultant
from calcdoc.sheet import Column, Prose, Sheet, Var, column, maximum, minimum, sqrt
from calcdoc.sheet.figures import Axis, Curve, Plot
from calcdoc.sheet.kinds import AREA, FORCE, INERTIA, LENGTH, MOMENT, NUMBER

from . import E060, axial
from .flanged_section import AXES, FLANGE, Combination, Wall, angle, side_name
from .wall_cracking import RULE
from .wall_rules import check_cracking


@dataclass(frozen=True, slots=True)
class _Trial:
    """One pair of senses of a row's moments."""

    senses: tuple[int, ...]  # by axis
    state: State | None
    whole: list[float]  # Mn about each axis alone, of the whole section
    cut: list[float]  # and of the effective one
    strength: float


@dataclass(frozen=True, slots=True)
class Bending:
    phi: Var
    Mu: Var
    phi_Mn: Var
    trial: _Trial


def check_bending(s: Sheet, wall: Wall, rows: Sequence[Combination], cap: Var) -> list[Var]:
    """Gives each row's φ."""
    balanced = [wall.whole.model.balanced(n * math.pi / 8).P for n in range(16)]
    balanced += [wall.effective[axis].model.balanced(angle(axis, sense)).P for axis in (0, 1) for sense in (1, -1)]
    basis = "la menor entre las orientaciones del eje neutro"
    Pt = axial.transition_load(s, wall.materials.fc, wall.Ag, min(balanced), UNTAGGED, basis)

    @cache
    def weakest(n: int, Pn: float) -> _Trial:
        pairs = product(*(wall.senses(rows[n], axis) for axis in (0, 1)))
        return min((_trial(wall, rows[n], senses, Pn) for senses in pairs), key=lambda trial: trial.strength)

    def work(sheet: Sheet, n: int) -> Bending:
        row = rows[n]
        phi = axial.reduction(sheet, row.Pu, Pt, axial.GOVERNING)
        Mu = sheet.step("Mu_governing", "M_u", sqrt(row.Mux**2 + row.Muy**2), MOMENT, "Momento resultante")
        trial = weakest(n, row.Pu.value / phi.value)
        return Bending(phi, Mu, _prove(sheet, wall, row, trial, phi, Mu), trial)

    found = work_rows(s, rows, work)
    phi, Mu, phi_Mn = (
        s.output(name, tuple(getattr(result, name) for result in found.results)) for name in ("phi", "Mu", "phi_Mn")
    )
    s.table(
        "Flexocompresión biaxial en cada combinación",
        row_column(rows),
        column([row.Pu for row in rows]),
        column(Mu),
        Column("Comprime", [", ".join(map(side_name, (0, 1), result.trial.senses)) for result in found.results]),
        column(phi),
        column(phi_Mn),
        *found.columns(),
        marked=found.governing,
    )
    for axis in (1, 0):
        _draw_diagram(s, wall, rows, found, axis, Pt, cap)
    if found.results[found.governing].trial.state:
        s.figure(lambda: _contour(wall, rows[found.governing], found))
    return list(phi)


def _trial(wall: Wall, row: Combination, senses: tuple[int, ...], Pn: float) -> _Trial:
    sizes = [abs(row.moment(axis).value) for axis in (0, 1)]
    aim = sizes if any(sizes) else [1.0, 1.0]
    state = wall.whole.model.toward(Pn, senses[1] * aim[1], senses[0] * aim[0])
    whole = [wall.whole.moment(axis, senses[axis], Pn) for axis in (0, 1)]
    cut = [wall.effective[axis].moment(axis, senses[axis], Pn) for axis in (0, 1)]
    if not state or not all(whole + cut):
        return _Trial(senses, None, whole, cut, 0.0)
    usage = [sum(M / Mn for M, Mn in zip(aim, strengths, strict=True)) for strengths in (whole, cut)]
    return _Trial(senses, state, whole, cut, math.hypot(state.Mx, state.My) * min(usage[0] / usage[1], 1))


def _prove(s: Sheet, wall: Wall, row: Combination, trial: _Trial, phi: Var, Mu: Var) -> Var:
    name, description = "phi_Mn_governing", "Momento resistente en la dirección del actuante"
    if not trial.state:
        axial.exhausted(s)
        return Var("φM_n", 0.0, MOMENT)
    Pn, Mnx, Mny = prove_inclined(s, trial.state, wall.materials.fc, axial.COMPATIBILITY, axial.GOVERNING)
    basis = Prose("comprobación: se recupera $P_u$")
    s.step("phi_Pn_governing", "φP_n", phi * Pn, FORCE, "Carga axial resistente", basis=basis)
    formula = phi * sqrt(Mnx**2 + Mny**2)
    if Mu.value and any(shape is not wall.whole for shape in wall.effective):
        formula = _flange_factor(s, row, trial) * formula
    phi_Mn = s.step(name, "φM_n", formula, MOMENT, description, axial.COMPATIBILITY)
    s.check(Mu <= phi_Mn, BENDING, axial.COMPATIBILITY)
    return phi_Mn


def _flange_factor(s: Sheet, row: Combination, trial: _Trial) -> Var:
    """The share of the strength that the effective flanges keep, weighted by each moment's use of its own axis."""
    whole, cut = [], []
    for axis, about in ((1, "x"), (0, "y")):
        size, description = abs(row.moment(axis)), f"Momento nominal alrededor de {about.upper()}"
        name, symbol = f"Mn{about}_whole", f"M_o{about}"
        whole.append(size / s.solved(name, symbol, trial.whole[axis], MOMENT, description, basis="sección completa"))
        name, symbol = f"Mn{about}_effective", f"M_e{about}"
        cut.append(size / s.solved(name, symbol, trial.cut[axis], MOMENT, description, FLANGE, basis="ala efectiva"))
    formula = minimum((whole[0] + whole[1]) / (cut[0] + cut[1]), 1)
    basis = "con un solo momento, es la relación entre las resistencias efectiva y completa"
    return s.step("flange_factor", "k_ala", formula, NUMBER, "Reducción por ala efectiva", E060.choice(), basis=basis)


def _draw_diagram(
    s: Sheet, wall: Wall, rows: Sequence[Combination], found: Outcomes[Bending], axis: int, Pt: Var, cap: Var
) -> None:
    def build() -> Plot:
        model = wall.effective[axis].model
        branches = [
            [Resultant(state.P, state.along(angle(axis, 1))) for state in model.diagram(angle(axis, sense))]
            for sense in (1, -1)
        ]
        demands = [
            Demand("", row.Pu, Var("", sense * abs(row.moment(axis).value), MOMENT), found.passed(n))
            for n, row in enumerate(rows)
            for sense in wall.senses(row, axis)
        ]
        caption = (
            f"Diagrama de interacción alrededor de {AXES[1 - axis]}, con el ala efectiva; el momento positivo "
            f"comprime el lado {side_name(axis, 1)} y cada punto lleva su resultado biaxial"
        )
        return interaction_plot(caption, branches, lambda P: axial.reduction_at(P, Pt.value), cap, demands)

    s.figure(build)


def _contour(wall: Wall, row: Combination, found: Outcomes[Bending]) -> Plot:
    result = found.results[found.governing]
    phi, senses = result.phi.value, result.trial.senses
    states = wall.whole.model.contour(row.Pu.value / phi)
    states += states[:1]
    My, Mx = (senses[axis] * abs(row.moment(axis).value) for axis in (0, 1))
    reach = result.phi_Mn.value / result.Mu.value if result.Mu.value else 0.0
    curves = (
        Curve("Sección completa", [phi * state.My for state in states], [phi * state.Mx for state in states]),
        Curve(Prose("Resistencia $φM_n$"), [0, reach * My], [0, reach * Mx], "dashed"),
        Curve("Demanda", [My], [Mx], "points" if found.passed(found.governing) else "failed"),
    )
    caption = Prose("Contorno de resistencia de diseño con $P_u$ = {Pu}", Pu=row.Pu)
    return Plot(caption, Axis(Prose("$M_y$"), MOMENT), Axis(Prose("$M_x$"), MOMENT), curves, tall=True)


def check_cracking_moments(
    s: Sheet, wall: Wall, rows: Sequence[Combination], phi: Sequence[Var], fr: Var, axis: int, waiver: bool
) -> None:
    """The effective section about one axis, in the worse sense of each seismic row."""
    shape, about = wall.effective[axis], "yx"[axis]
    centre = shape.properties.centroid[axis]
    A = s.solved(f"A_effective_{about}", "A", shape.properties.area, AREA, "Área de la sección efectiva")
    inertia = s.solved(
        f"I{about}_effective", f"I_{about}", shape.properties.inertia[axis], INERTIA, "Inercia de la sección efectiva"
    )

    def one_sense(sheet: Sheet, n: int, sense: int) -> tuple[int, Var, Var]:
        row, place = rows[n], f"Comprime el lado {side_name(axis, sense)}"
        distance = abs(shape.edge(axis, -sense) - centre)
        description = "Del centroide a la fibra en tracción"
        y = sheet.solved(f"yt_{about}", "y_t", distance, LENGTH, description, basis=f"lado {side_name(axis, -sense)}")
        formula = inertia / y * (fr + row.Pu / A)
        if abs(shift := sense * (centre - wall.whole.properties.centroid[axis])) > 1e-9:
            description = "Corrimiento del centroide efectivo hacia el lado comprimido"
            formula += row.Pu * sheet.solved(f"shift_{about}", "e", shift, LENGTH, description)
        formula = formula if formula.value >= 0 else maximum(0, formula)
        Mcr = sheet.step(f"Mcr{about}_governing", "M_cr", formula, MOMENT, "Momento de agrietamiento", RULE)
        strength = phi[n].value * shape.moment(axis, sense, row.Pu.value / phi[n].value)
        basis = Prose("con el ala efectiva y el eje neutro paralelo a ella, hasta que $φP_n$ = $P_u$")
        phi_Mn = sheet.solved(
            f"phi_Mn{about}_governing", "φM_n", strength, MOMENT, "Momento resistente", FLANGE, basis=basis
        )
        check_cracking(sheet, phi_Mn, Mcr, Var(f"M_u{about}", abs(row.moment(axis).value), MOMENT), waiver, place)
        return sense, Mcr, phi_Mn

    def work(sheet: Sheet, n: int) -> tuple[int, Var, Var]:
        senses = wall.senses(rows[n], axis)
        worse = work_rows(Sheet(), [rows[n]] * len(senses), lambda trial, k: one_sense(trial, n, senses[k]))
        return one_sense(sheet, n, senses[worse.governing])

    found = work_rows(s, rows, work, key=lambda result: result[1].value)
    s.table(
        f"Agrietamiento alrededor de {about.upper()} en las combinaciones con sismo",
        row_column(rows),
        column([row.Pu for row in rows]),
        column([row.moment(axis) for row in rows]),
        Column("Comprime", [side_name(axis, sense) for sense, _, _ in found.results]),
        column(s.output(f"Mcr{about}", tuple(Mcr for _, Mcr, _ in found.results))),
        column(s.output(f"phi_Mn{about}", tuple(phi_Mn for _, _, phi_Mn in found.results))),
        *found.columns("exenta"),
        marked=found.governing,
    )
