"""Axial load with bending: a rectangular wall's converged state with its proof, and the P-M diagram."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import cast

from calcdoc.mechanics.section import Band, Layer, Materials, Reduction, Resultant, Section
from calcdoc.sheet import Clause, Prose, Record, Sheet, Var, Words, clamp, minimum
from calcdoc.sheet.figures import Axis, Curve, Mark, Plot
from calcdoc.sheet.kinds import FORCE, MOMENT, NUMBER, SIZE, STRESS
from calcdoc.sheet.record import Entry, Illustration

_DIAGRAM = "interaction"


@dataclass(frozen=True)
class WallSection:
    """Web steel smeared over the whole length, and the end bars lumped at `d_end` from each edge."""

    L: Var
    t: Var
    fc: Var
    beta1: Var
    fy: Var
    Es: Var
    As_web: Var
    As_end: Var
    d_end: Var

    @cached_property
    def model(self) -> Section:
        L, d_end, As_end = self.L.value, self.d_end.value, self.As_end.value
        return Section(
            Materials(0.85 * self.fc.value, self.beta1.value, self.fy.value, self.Es.value),
            (Band(0, L, self.t.value),),
            (Layer(d_end, As_end), Layer(L - d_end, As_end)),
            (Band(0, L, self.As_web.value / L),),
        )

    def prove(self, s: Sheet, c: Var, clause: Clause) -> tuple[Var, Var, Var]:
        """Record the internal forces at the neutral-axis depth c. Gives εt, Pn and Mn."""
        L, fy, Es, d_end, As_end = self.L, self.fy, self.Es, self.d_end, self.As_end
        a = s.step("a", "a", minimum(self.beta1 * c, L), SIZE, "Profundidad del bloque de compresión", clause)
        Cc = s.step("Cc", "C_c", 0.85 * self.fc * a * self.t, FORCE, "Compresión en el concreto")
        eps_t = s.step(
            "eps_t", "ε_t", 0.003 * (L - d_end - c) / c, NUMBER, "Deformación de las barras del extremo en tensión"
        )
        fs_t = s.step(
            "fs_t", "f_st", clamp(Es * eps_t, -fy, fy), STRESS, "Esfuerzo en las barras del extremo en tensión"
        )
        stress = clamp(Es * 0.003 * (c - d_end) / c, -fy, fy)
        fs_c = s.step("fs_c", "f_sc", stress, STRESS, "Esfuerzo en las barras del extremo comprimido")
        web = self.model.smeared_resultant(c.value)
        Tw = s.solved(
            "T_web",
            "T_w",
            -web.P,
            FORCE,
            "Tensión neta en la malla",
            basis=Prose("integral de sus esfuerzos a lo largo de $L$"),
        )
        Mw = s.solved("M_web", "M_w", web.M, MOMENT, "Momento de la malla respecto del centro de la sección")
        Pn = s.step(
            "Pn", "P_n", Cc + As_end * (fs_c - fs_t) - Tw, FORCE, "Carga axial nominal", basis="equilibrio de fuerzas"
        )
        moment = Cc * (L - a) / 2 + As_end * (fs_c + fs_t) * (L / 2 - d_end) + Mw
        return eps_t, Pn, s.step("Mn", "M_n", moment, MOMENT, "Momento nominal")


@dataclass(frozen=True, slots=True)
class Demand:
    label: Words
    Pu: Var
    Mu: Var
    passed: bool


def draw_interaction(s: Sheet, section: Section, phi: Reduction, cap: Var, demands: Sequence[Demand]) -> None:
    def build() -> Plot:
        nominal, design = section.diagram(), _capped(section.diagram(phi), cap.value)
        curves = (
            Curve("Resistencia de diseño", [point.M for point in design], [point.P for point in design]),
            Curve("Resistencia nominal", [point.M for point in nominal], [point.P for point in nominal], "dashed"),
        )
        axes = Axis("Momento", MOMENT), Axis("Carga axial", FORCE)
        return _marked(Plot("Diagrama de interacción", *axes, curves, tall=True), demands)

    s.figure(build, _DIAGRAM)


def interaction_plot(
    caption: Words,
    branches: Sequence[Sequence[Resultant]],
    phi: Callable[[float], float],
    cap: Var,
    demands: Sequence[Demand],
) -> Plot:
    """For a φ that follows from Pn. A branch runs from tension to compression; a second one is the other sense."""
    nominal: list[Resultant] = []
    design: list[Resultant] = []
    for branch, order in zip(branches, (1, -1), strict=False):
        nominal += branch[::order]
        reduced = _capped([Resultant(phi(point.P) * point.P, phi(point.P) * point.M) for point in branch], cap.value)
        if len(branches) > 1 and reduced[-1] == Resultant(cap.value, 0):
            reduced.pop()  # the cap runs from one branch to the other, not to the axis
        design += reduced[::order]
    curves = (
        Curve("Resistencia de diseño", [point.M for point in design], [point.P for point in design]),
        Curve("Resistencia nominal", [point.M for point in nominal], [point.P for point in nominal], "dashed"),
    )
    return _marked(Plot(caption, Axis("Momento", MOMENT), Axis("Carga axial", FORCE), curves, tall=True), demands)


def with_demands(record: Record, demands: Sequence[Demand]) -> Record:
    """The record with these demands on its diagram, in place of its own."""

    def redrawn(entry: Entry) -> Entry:
        if not isinstance(entry, Illustration) or entry.key != _DIAGRAM:
            return entry
        return Illustration(lambda: _marked(cast(Plot, entry.build()), demands), _DIAGRAM)

    return replace(record, entries=tuple(map(redrawn, record.entries)))


def _marked(plot: Plot, demands: Sequence[Demand]) -> Plot:
    curves = [curve for curve in plot.curves if curve.look not in ("points", "failed")]
    for passed in (True, False):
        if chosen := [demand for demand in demands if demand.passed == passed]:
            x, y = [demand.Mu.value for demand in chosen], [demand.Pu.value for demand in chosen]
            label = "Demanda" if passed else "Demanda que no cumple"
            curves.append(Curve(label, x, y, "points" if passed else "failed"))
    marks = tuple(
        Mark(demand.label, demand.Mu.value, demand.Pu.value, leftward=True) for demand in demands if demand.label
    )
    return replace(plot, curves=tuple(curves), marks=marks)


def _capped(curve: list[Resultant], cap: float) -> list[Resultant]:
    kept = curve[:1]
    for low, high in pairwise(curve):
        if high.P >= cap > low.P:
            moment = low.M + (high.M - low.M) * (cap - low.P) / (high.P - low.P)
            return [*kept, Resultant(cap, moment), Resultant(cap, 0)]
        kept.append(high)
    return kept
