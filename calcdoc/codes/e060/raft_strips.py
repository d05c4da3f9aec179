"""A raft as independent strips: each line of columns is a free beam."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.e050.loads import State
from calcdoc.mechanics.free_beam import FreeBeam, Patch
from calcdoc.sheet import Column, Prose, Sheet, Var, column, listing, maximum, refuse
from calcdoc.sheet.figures import Axis, Curve, Plot
from calcdoc.sheet.kinds import FORCE, LENGTH, LINE_LOAD, MOMENT, MOMENT_PER_WIDTH, NUMBER

from .raft_columns import RaftColumn, Slab
from .raft_rules import RIGID

_ALIGNED = 1e-3  # m; columns closer than this across a strip are on one line
_EFFECTS = {"top": "Momento con tracción arriba", "bottom": "Momento con tracción abajo", "shear": "Cortante"}


@dataclass(frozen=True, slots=True)
class Strip:
    columns: list[RaftColumn]
    start: float
    width: float

    @property
    def name(self) -> str:
        return listing([one.name for one in self.columns], 3)


@dataclass(frozen=True, slots=True)
class Section:
    """Where one effect peaks in a strip under one combination."""

    strip: Strip
    state: State
    beam: FreeBeam
    soil: float  # the raft's net pressure, summed over the strip
    x: float
    effect: float

    @property
    def scale(self) -> float:
        return max(1, (self.beam.force + self.soil) / (2 * self.beam.force)) / self.strip.width

    @property
    def per_width(self) -> float:
        return self.effect * self.scale


def strips_along(slab: Slab, columns: Sequence[RaftColumn], axis: str) -> list[Strip]:
    across = "y" if axis == "x" else "x"
    lines: list[list[RaftColumn]] = []
    for one in sorted(columns, key=lambda one: one.centre(across).value):
        if not lines or one.centre(across).value - lines[-1][0].centre(across).value > _ALIGNED:
            lines.append([])
        lines[-1].append(one)
    midlines = [(a[0].centre(across).value + b[0].centre(across).value) / 2 for a, b in pairwise(lines)]
    limits = pairwise([0, *midlines, slab.side(across).value])
    return [
        Strip(sorted(line, key=lambda one: one.centre(axis).value), start, end - start)
        for line, (start, end) in zip(lines, limits, strict=True)
    ]


def strip_actions(s: Sheet, slab: Slab, strips: list[Strip], states: Sequence[State], b: Var, axis: str) -> list[Var]:
    """Records and gives Mu_top, Mu_bottom and Vu of one direction."""
    peaks = [_peaks(slab, strip, states, axis) for strip in strips]
    symbols = {"top": f"M_u,sup,{axis}", "bottom": f"M_u,inf,{axis}", "shear": f"V_u,{axis}"}
    kinds = {"top": MOMENT, "bottom": MOMENT, "shear": FORCE}
    s.table(
        f"Envolventes de las franjas en {axis.upper()}, por metro de ancho",
        Column("Columnas", [strip.name for strip in strips]),
        column([Var("B_f", strip.width, LENGTH) for strip in strips]),
        *(column([Var(symbols[key], peak[key].per_width * b.value, kinds[key]) for peak in peaks]) for key in _EFFECTS),
    )
    worst = {key: max((peak[key] for peak in peaks), key=lambda section: section.per_width) for key in _EFFECTS}
    s.figure(lambda: _moment_plot(slab, worst["top"].strip, states, axis))
    data = {key: _data(section, axis) for key, section in worst.items()}
    s.table(
        f"Secciones que rigen en {axis.upper()}",
        Column("Efecto", [Prose(f"${symbol}$") for symbol in symbols.values()]),
        *map(column, zip(*data.values(), strict=True)),
        note=Prose(
            "$P_f$ y $M_f$: carga de las columnas de la franja y su momento respecto del centro de esta. $Q$: presión "
            "neta de la platea sumada en la franja. $P_c$ y $M_c$: carga de las columnas antes de la sección y su "
            "momento respecto de ella."
        ),
    )
    return [_worked(s, key, symbols[key], worst[key], data[key], slab.side(axis), b, axis) for key in _EFFECTS]


def _sections(slab: Slab, strip: Strip, state: State, axis: str) -> dict[str, Section]:
    across = "y" if axis == "x" else "x"
    patches = [
        Patch(
            one.centre(axis).value,
            one.side(axis).value,
            one.under(state, "P").value,
            one.under(state, f"M{axis}").value,
        )
        for one in strip.columns
    ]
    beam, breadth = FreeBeam(slab.side(axis).value, patches), slab.side(across).value
    if beam.force <= 1e-9 * sum(abs(patch.force) for patch in patches):
        refuse("columns", f"the strip of {strip.name} carries no compression in some combination, as the method needs")
    offset = strip.start + (strip.width - breadth) / 2
    soil = strip.width / breadth * (state.of("P").value + 12 * state.of(f"M{across}").value * offset / breadth**2)
    moments = [(beam.moment(x), x) for x in beam.stations()[1:-1]]
    shears = [(abs(beam.shear(x)), x) for x in beam.beside_faces(slab.d.value)]
    candidates = {"top": [(-M, x) for M, x in moments], "bottom": moments, "shear": shears}
    noise = 1e-9 * beam.force  # under it, the free end governs with its exact zero
    peaks = {key: max((one for one in found if one[0] > noise), default=(0, 0)) for key, found in candidates.items()}
    return {key: Section(strip, state, beam, soil, x, effect) for key, (effect, x) in peaks.items()}


def _peaks(slab: Slab, strip: Strip, states: Sequence[State], axis: str) -> dict[str, Section]:
    sections = [_sections(slab, strip, state, axis) for state in states]
    return {key: max((one[key] for one in sections), key=lambda section: section.per_width) for key in _EFFECTS}


def _data(section: Section, axis: str) -> tuple[Var, ...]:
    beam, (force, moment) = section.beam, section.beam.loads_left_of(section.x)
    couple = beam.couple if abs(beam.couple) > 1e-12 * beam.force * beam.length else 0
    return (
        Var("B_f", section.strip.width, LENGTH),
        Var("P_f", beam.force, FORCE),
        Var("M_f", couple, MOMENT),
        Var("Q", section.soil, FORCE),
        Var(axis, section.x, LENGTH),
        Var("M_c", moment, MOMENT),
        Var("P_c", force, FORCE),
    )


def _worked(s: Sheet, key: str, symbol: str, section: Section, data: Sequence[Var], L: Var, b: Var, axis: str) -> Var:
    width, P, M, Q, x, Mc, Pc = data
    tag = Tag(f"{key}_{axis}")
    basis = Prose("franja de {name}; {state}", name=section.strip.name, state=section.state.name)
    w0 = s.step(tag.name("w0"), "w_0", P / L - 6 * M / L**2, LINE_LOAD, "Reacción al inicio de la franja", basis=basis)
    k = tag.step(s, "k", "k_f", maximum(1, (P + Q) / (2 * P)), NUMBER, "Ajuste entre la carga y la reacción", RIGID)
    if key == "shear":
        formula = k * b / width * abs(w0 * x + 6 * M * x**2 / L**3 - Pc)
        return s.step(f"Vu_{axis}", symbol, formula, FORCE, Prose("Cortante a $d$ de la cara"), RIGID)
    reaction = w0 * x**2 / 2 + 2 * M * x**3 / L**3
    formula = k * b / width * (Mc - reaction if key == "top" else reaction - Mc)
    return s.step(tag.name("Mu"), symbol, formula, MOMENT, _EFFECTS[key], RIGID)


def _moment_plot(slab: Slab, strip: Strip, states: Sequence[State], axis: str) -> Plot:
    sections = [_sections(slab, strip, state, axis)["top"] for state in states]
    xs = [slab.side(axis).value * n / 240 for n in range(241)]
    moments = [[one.scale * one.beam.moment(x) for one in sections] for x in xs]
    curves = (
        Curve("Máximo", xs, [max(row) for row in moments]),
        Curve("Mínimo", xs, [min(row) for row in moments], "dashed"),
    )
    caption = f"Envolvente de momentos en la franja de {strip.name}; positivo con tracción abajo"
    return Plot(caption, Axis(Prose(f"${axis}$"), LENGTH), Axis(Prose("$M_u$"), MOMENT_PER_WIDTH), curves)
