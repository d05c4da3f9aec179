"""A flanged wall's inputs, and its whole and effective sections."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import combinations
from typing import Annotated

from calcdoc.codes.common.inputs import WallThickness
from calcdoc.codes.common.member_drawings import group_bars, legged_wall, web_bars
from calcdoc.mechanics import legs as plan
from calcdoc.mechanics.biaxial import BiaxialSection, Fibre, State
from calcdoc.sheet import Column, Const, Prose, Quantity, Row, Sheet, Steel, Var, column, minimum, refuse
from calcdoc.sheet.figures import Drawing
from calcdoc.sheet.kinds import AREA, CM, FORCE, INERTIA, LENGTH, MOMENT, SECTION_AREA, SIZE

from . import E060
from .axial import SectionMaterials
from .wall_rules import WallRow
from .wall_web import HorizontalSpacing, HorizontalSteel, Layers, VerticalSpacing, VerticalSteel

FLANGE = E060.text("21.9.6.3")
AXES = "XY"  # by position: the direction of a leg, of a shear, and of the lever arm of the moment that goes with it


def _coordinate(symbol: str) -> Quantity:
    return Quantity(symbol, LENGTH, "Coordenada", sign="any")


@dataclass(frozen=True, kw_only=True, eq=False)
class LegRow(Row):
    x1: Annotated[Var, _coordinate("x_1")]
    y1: Annotated[Var, _coordinate("y_1")]
    x2: Annotated[Var, _coordinate("x_2")]
    y2: Annotated[Var, _coordinate("y_2")]
    t: WallThickness
    Asv: VerticalSteel
    sv: VerticalSpacing
    Ash: HorizontalSteel
    sh: HorizontalSpacing
    layers: Layers | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class BarGroup(Row):
    x: Annotated[Var, _coordinate("x")]
    y: Annotated[Var, _coordinate("y")]
    As: Annotated[Var, Steel("A_s", SECTION_AREA, "Acero concentrado")]
    length: Annotated[Var, Quantity("ℓ", SIZE, "Longitud de muro en que se reparte")]


@dataclass(frozen=True, kw_only=True, eq=False)
class Combination(WallRow):
    Mux: Annotated[Var, Quantity("M_ux", MOMENT, "Momento alrededor de X; positivo si comprime el lado +Y", sign="any")]
    Muy: Annotated[Var, Quantity("M_uy", MOMENT, "Momento alrededor de Y; positivo si comprime el lado +X", sign="any")]
    Vux: Annotated[Var, Quantity("V_ux", FORCE, "Cortante en X", sign="magnitude")]
    Vuy: Annotated[Var, Quantity("V_uy", FORCE, "Cortante en Y", sign="magnitude")]

    def shear(self, axis: int) -> Var:
        return self.Vuy if axis else self.Vux

    def moment(self, axis: int) -> Var:
        """The moment that goes with the shear along `axis`."""
        return self.Mux if axis else self.Muy


@dataclass(frozen=True, eq=False)
class Shape:
    """Some or all of the wall. Its moments are about the whole wall's centroid, as those of the analysis are."""

    legs: Sequence[plan.Leg]
    properties: plan.Properties
    model: BiaxialSection
    _solved: dict[tuple[int, int, float], State | None] = field(default_factory=dict)

    def state(self, axis: int, sense: int, P: float) -> State | None:
        """With the neutral axis normal to `axis`, and the side of `sense` compressed."""
        if (axis, sense, P) not in self._solved:
            self._solved[axis, sense, P] = self.model.at_load(angle(axis, sense), P)
        return self._solved[axis, sense, P]

    def moment(self, axis: int, sense: int, P: float) -> float:
        """Mn in that sense; zero where the load leaves none."""
        state = self.state(axis, sense, P)
        return max(state.along(state.angle), 0.0) if state else 0.0

    def edge(self, axis: int, sense: int) -> float:
        return sense * max(sense * x for leg in self.legs for x in leg.span(axis))


@dataclass(frozen=True, slots=True)
class Wall:
    materials: SectionMaterials
    rows: Sequence[LegRow]
    groups: Sequence[BarGroup]
    whole: Shape
    effective: tuple[Shape, ...]  # for each axis; it is `whole` where no flange is cut
    Ag: Var
    signed: bool

    def senses(self, row: Combination, axis: int) -> tuple[int, ...]:
        """The sides that the row's moment may compress."""
        moment = row.moment(axis).value
        return ((1,) if moment > 0 else (-1,)) if self.signed and moment else (1, -1)


def angle(axis: int, sense: int) -> float:
    return axis * math.pi / 2 + (0 if sense > 0 else math.pi)


def side_name(axis: int, sense: int) -> str:
    return f"{'+' if sense > 0 else '−'}{AXES[axis]}"


def read_legs(rows: Sequence[LegRow], groups: Sequence[BarGroup]) -> list[plan.Leg]:
    legs = plan.squared_off([_leg(row) for row in rows])
    for (first, one), (second, other) in combinations(enumerate(legs, 1), 2):
        if one.axis == other.axis and one.touches(other):
            refuse(f"legs[{second}]", f"it touches the parallel leg {first}; give a thickened end as a crossing leg")
    if len({leg.axis for leg in legs}) < 2:
        refuse("legs", "a flanged wall has legs along both X and Y; for a rectangle use e060.wall")
    if loose := plan.detached(legs):
        refuse(f"legs[{loose[0] + 1}]", "it is not joined to the first leg, so they are not one section")
    for number, group in enumerate(groups, 1):
        if not any(leg.holds(group.x.value, group.y.value) for leg in legs):
            refuse(f"bar_groups[{number}]", "its x and y lie outside every leg")
        if group.As >= group.length * rows[host(legs, group)].t:
            refuse(group.As, "it fills the concrete over its length")
    return legs


def _leg(row: LegRow) -> plan.Leg:
    ends = (row.x1.value, row.x2.value), (row.y1.value, row.y2.value)
    runs = [abs(end - start) > 1e-6 for start, end in ends]
    if runs[0] == runs[1]:
        refuse(row.x2, "a leg must have a length, and be parallel to X or to Y")
    if row.Asv / row.sv >= row.t:
        refuse(row.Asv, "at the spacing sv it fills the leg")
    axis = runs.index(True)
    return plan.Leg(axis, min(ends[axis]), max(ends[axis]), ends[1 - axis][0], row.t.value, (row.Asv / row.sv).value)


def host(legs: Sequence[plan.Leg], group: BarGroup) -> int:
    """The leg that holds a group; at a junction, the thinnest, and then the one with most room about it."""
    point = group.x.value, group.y.value

    def rank(n: int) -> tuple[float, float]:
        leg = legs[n]
        return round(leg.t, 6), -min(point[leg.axis] - leg.start, leg.end - point[leg.axis])

    return min((n for n, leg in enumerate(legs) if leg.holds(*point)), key=rank)


def describe(s: Sheet, legs: Sequence[plan.Leg], rows: Sequence[LegRow], groups: Sequence[BarGroup]) -> list[Var]:
    """The figure and the tables of the section. Gives the legs' lengths."""
    s.figure(lambda: _drawing(legs, rows, groups))
    lengths = [Var("L", leg.length, LENGTH) for leg in legs]
    s.table(
        "Tramos del muro y su refuerzo distribuido",
        Column("Tramo", [f"T{n} ({AXES[leg.axis]})" for n, leg in enumerate(legs, 1)]),
        *(column([getattr(row, name) for row in rows]) for name in ("x1", "y1", "x2", "y2")),
        column(s.output("leg_lengths", tuple(lengths))),
        *(_as_typed([getattr(row, name) for row in rows]) for name in ("t", "Asv", "sv", "Ash", "sh")),
        note=Prose("Las coordenadas son las del eje; $L$ llega hasta la cara exterior de los tramos transversales."),
    )
    if groups:
        s.table(
            "Grupos de barras concentradas",
            Column("Grupo", [f"G{n}" for n in range(1, len(groups) + 1)]),
            *(_as_typed([getattr(group, name) for group in groups]) for name in ("x", "y", "length", "As")),
        )
    return lengths


def _as_typed(values: Sequence[Var]) -> Column:
    """Bars by their callouts, if all have one."""
    plain = column(values)
    return Column(plain.header, [value.callout for value in values]) if all(v.callout for v in values) else plain


def _drawing(legs: Sequence[plan.Leg], rows: Sequence[LegRow], groups: Sequence[BarGroup]) -> Drawing:
    layers = [int(row.layers.value) if row.layers else 2 if row.t >= Const(20, CM) else 1 for row in rows]
    bars = [web_bars(leg, row.Asv, row.sv, count) for leg, row, count in zip(legs, rows, layers, strict=True)]
    points = [(group.x.value, group.y.value) for group in groups]
    for group, point in zip(groups, points, strict=True):
        n = host(legs, group)
        bars.append(group_bars(legs[n], point[legs[n].axis], group.length.value, group.As, layers[n]))
    return legged_wall(legs, bars, points, plan.properties(legs).centroid)


def shapes(
    s: Sheet,
    m: SectionMaterials,
    legs: Sequence[plan.Leg],
    groups: Sequence[BarGroup],
    H: Var,
    web_distance: Var | None,
) -> tuple[Shape, tuple[Shape, ...]]:
    """The whole section and, for each axis, the one with its flanges cut to their effective width."""
    gross = plan.properties(legs)
    fibres = [Fibre(group.x.value, group.y.value, group.As.value) for group in groups]
    whole = Shape(legs, gross, plan.section(m.model, legs, fibres, gross.centroid))
    formula = minimum(0.1 * H, web_distance / 2) if web_distance else 0.1 * H
    overhang = s.step("overhang", "b_ala", formula, LENGTH, "Ala efectiva a cada lado del alma", FLANGE)
    if not web_distance:
        s.lacks("Ala compartida con otro muro", "se supone que ningún ala continúa hasta el alma de un muro vecino")
    effective = []
    for axis in (0, 1):
        kept = plan.effective(legs, axis, overhang.value)
        properties = plan.properties(kept)
        cut = properties.area < gross.area * (1 - 1e-9)
        effective.append(Shape(kept, properties, plan.section(m.model, kept, fibres, gross.centroid)) if cut else whole)
    every = [whole, *effective]
    s.table(
        "Propiedades de la sección completa y de las secciones efectivas",
        Column("Sección", ["Completa", "Efectiva, sismo en X", "Efectiva, sismo en Y"]),
        column([Var("A", shape.properties.area, AREA) for shape in every]),
        column([Var("A_st", steel_area(shape), SECTION_AREA) for shape in every]),
        *(column([Var(f"{'xy'[n]}_g", shape.properties.centroid[n], LENGTH) for shape in every]) for n in (0, 1)),
        *(column([Var(f"I_{'yx'[n]}", shape.properties.inertia[n], INERTIA) for shape in every]) for n in (1, 0)),
        note="El concreto y el acero de los cruces se cuentan una sola vez.",
    )
    return whole, tuple(effective)


def steel_area(shape: Shape) -> float:
    return sum(fibre.area for fibre in shape.model.fibres)
