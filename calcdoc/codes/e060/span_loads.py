"""The spans, supports and loads of a continuous member, as they are given."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calcdoc.mechanics.continuous_beam import End, is_stable
from calcdoc.sheet import (
    Choice,
    Column,
    Expr,
    Many,
    Quantity,
    Row,
    Rows,
    Sheet,
    Var,
    column,
    in_row,
    refuse,
    row_numbers,
)
from calcdoc.sheet.kinds import AREA_LOAD, FORCE, LENGTH, LINE_LOAD, MOMENT, SIZE

_ENDS = {"pinned": "articulado", "edge_beam": "viga de borde", "fixed": "empotrado", "cantilever": "en voladizo"}
_RESTRAINTS: dict[str, End] = {"pinned": "pinned", "edge_beam": "pinned", "fixed": "fixed", "cantilever": "free"}

LeftEnd = Annotated[str, Choice("Extremo izquierdo", _ENDS)]
RightEnd = Annotated[str, Choice("Extremo derecho", _ENDS)]
SupportWidths = Annotated[
    list[Var], Many("Ancho de cada apoyo, o de todos", Quantity("c", SIZE, "Ancho del apoyo", sign="nonnegative"))
]
SpanLength = Annotated[Var, Quantity("L", LENGTH, "Luz entre ejes")]
Position = Annotated[Var, Quantity("a", LENGTH, "Distancia al extremo izquierdo del tramo", sign="nonnegative")]
LineDead = Annotated[Var, Quantity("w_CM", LINE_LOAD, "Carga muerta, con el peso propio")]
LineLive = Annotated[Var, Quantity("w_CV", LINE_LOAD, "Carga viva", sign="nonnegative")]
AreaDead = Annotated[Var, Quantity("q_CM", AREA_LOAD, "Carga muerta, con el peso propio")]
AreaLive = Annotated[Var, Quantity("q_CV", AREA_LOAD, "Carga viva", sign="nonnegative")]


@dataclass(frozen=True, kw_only=True, eq=False)
class PointLoad(Row):
    a: Position
    dead: Annotated[Var, Quantity("P_CM", FORCE, "Carga muerta", sign="nonnegative")]
    live: Annotated[Var, Quantity("P_CV", FORCE, "Carga viva", sign="nonnegative", default="0 tf")]


@dataclass(frozen=True, kw_only=True, eq=False)
class CrossingLoad(Row):
    """A partition or a parapet that runs across the span."""

    a: Position
    dead: Annotated[Var, Quantity("p_CM", LINE_LOAD, "Carga muerta", sign="nonnegative")]
    live: Annotated[Var, Quantity("p_CV", LINE_LOAD, "Carga viva", sign="nonnegative", default="0 tf/m")]


@dataclass(frozen=True, kw_only=True, eq=False)
class BeamSpan(Row):
    """Its loads replace the member's. Seismic moments act at the faces, in double curvature and in either sense."""

    L: SpanLength
    dead: LineDead | None = None
    live: LineLive | None = None
    points: Annotated[list[PointLoad] | None, Rows("Cargas puntuales", PointLoad)] = None
    ME_left: Annotated[Var | None, Quantity("M_CS,izq", MOMENT, "Momento sísmico izquierdo", sign="magnitude")] = None
    ME_right: Annotated[Var | None, Quantity("M_CS,der", MOMENT, "Momento sísmico derecho", sign="magnitude")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class FloorSpan(Row):
    """Its loads replace the slab's."""

    L: SpanLength
    dead: AreaDead | None = None
    live: AreaLive | None = None
    points: Annotated[list[CrossingLoad] | None, Rows("Cargas lineales transversales", CrossingLoad)] = None


@dataclass(frozen=True, slots=True)
class Loaded:
    """A span as the analysis takes it."""

    L: Var
    dead: Var
    live: Var
    points: Sequence[PointLoad]
    seismic: tuple[Var, Var] | None = None


@dataclass(frozen=True, slots=True)
class Layout:
    spans: Sequence[Loaded]
    ends: tuple[str, str]
    widths: Sequence[Var | None]  # at every node; None at a free end, or where none was given

    @property
    def restraints(self) -> tuple[End, End]:
        return _RESTRAINTS[self.ends[0]], _RESTRAINTS[self.ends[1]]

    def end(self, span: int, side: int) -> str:
        """How a span ends on the left (0) or on the right (1): as an end of the member, or "continuous"."""
        return self.ends[side] if span == (0, len(self.spans) - 1)[side] else "continuous"

    def is_cantilever(self, span: int) -> bool:
        return "cantilever" in (self.end(span, 0), self.end(span, 1))

    def faces(self, span: int) -> tuple[float, float]:
        left, right = (width.value / 2 if width else 0.0 for width in self.widths[span : span + 2])
        return left, self.spans[span].L.value - right

    def clear_span(self, span: int) -> Expr:
        clear: Expr = self.spans[span].L
        for width in filter(None, self.widths[span : span + 2]):
            clear = clear - width / 2
        return clear


def beam_spans(rows: Sequence[BeamSpan], dead: Var, live: Var) -> list[Loaded]:
    spans = []
    for number, row in enumerate(rows, 1):
        if bool(row.ME_left) != bool(row.ME_right):
            refuse(f"spans[{number}].{'ME_right' if row.ME_left else 'ME_left'}", "missing; give both seismic moments")
        seismic = (row.ME_left, row.ME_right) if row.ME_left and row.ME_right else None
        spans.append(Loaded(row.L, row.dead or dead, row.live or live, row.points or [], seismic))
    return spans


def floor_spans(s: Sheet, rows: Sequence[FloorSpan], dead: Var, live: Var, width: Var) -> list[Loaded]:
    """The loads on a strip or a joist that is `width` wide."""
    w_dead = s.series("w_dead", "w_CM", [(row.dead or dead) * width for row in rows], LINE_LOAD, "Carga muerta lineal")
    w_live = s.series("w_live", "w_CV", [(row.live or live) * width for row in rows], LINE_LOAD, "Carga viva lineal")
    crossing = [load for row in rows for load in row.points or ()]
    points: dict[CrossingLoad, PointLoad] = {}
    if crossing:
        P_dead = s.series("P_dead", "P_CM", [load.dead * width for load in crossing], FORCE, "Carga muerta puntual")
        P_live = s.series("P_live", "P_CV", [load.live * width for load in crossing], FORCE, "Carga viva puntual")
        points = {one: PointLoad(a=one.a, dead=D, live=L) for one, D, L in zip(crossing, P_dead, P_live, strict=True)}
    return [
        Loaded(row.L, D, L, [points[load] for load in row.points or ()])
        for row, D, L in zip(rows, w_dead, w_live, strict=True)
    ]


def refuse_weightless(loads: Sequence[Var], own_weight: Expr) -> None:
    """Leaving the self-weight out of the dead load is an easy slip, and an unsafe one."""
    for dead in loads:
        if dead < 0.99 * own_weight:
            refuse(dead, "it must include the self-weight, and is less than that of the concrete")


def lay_out(s: Sheet, spans: Sequence[Loaded], left: str, right: str, widths: Sequence[Var] | None) -> Layout:
    """Refuses what cannot stand, and tabulates the rest."""
    free = left == "cantilever", right == "cantilever"
    if not is_stable(len(spans), (_RESTRAINTS[left], _RESTRAINTS[right])):
        refuse("spans", "with these ends the member is a mechanism; a lone cantilever needs a fixed end")
    supports = len(spans) + 1 - sum(free)
    if widths and len(widths) not in (1, supports):
        refuse("support_widths", f"found {len(widths)}; wanted one for all the supports, or {supports}")
    given: list[Var | None] = [None] * supports
    if widths:
        given = [in_row(widths[n % len(widths)], n + 1) for n in range(supports)]
    layout = Layout(spans, (left, right), [*[None] * free[0], *given, *[None] * free[1]])
    for i, span in enumerate(spans):
        if layout.clear_span(i) <= 0:
            refuse(span.L, "the supports leave it no clear span")
        if span.seismic and layout.is_cantilever(i):
            refuse(span.seismic[0], "a cantilever takes no moment from the sway of the frame")
        for load in span.points:
            if load.a > span.L:
                refuse(load.a, "it lies beyond its span")
    if len({bool(span.seismic) for i, span in enumerate(spans) if not layout.is_cantilever(i)}) > 1:
        refuse("spans", "give ME_left and ME_right for every span between supports, or for none")
    _tabulate(s, layout)
    return layout


def _tabulate(s: Sheet, layout: Layout) -> None:
    spans = layout.spans
    columns = [column([getattr(span, name) for span in spans]) for name in ("L", "dead", "live")]
    if any(span.seismic for span in spans):
        columns += [column([span.seismic[side] if span.seismic else None for span in spans]) for side in (0, 1)]
    s.table("Tramos y cargas de servicio", row_numbers(len(spans), "Tramo"), *columns)
    if points := [(number, load) for number, span in enumerate(spans, 1) for load in span.points]:
        s.table(
            "Cargas puntuales de servicio",
            Column("Tramo", [str(number) for number, _ in points]),
            *(column([getattr(load, name) for _, load in points]) for name in ("a", "dead", "live")),
        )
