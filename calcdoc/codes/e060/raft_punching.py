"""Punching of a raft, around columns that may stand near its edges."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.e050.loads import State
from calcdoc.sheet import Column, Prose, Sheet, Status, Var, column, refuse
from calcdoc.sheet.figures import Point, rectangle
from calcdoc.sheet.kinds import FORCE, LENGTH, MOMENT, PRESSURE

from . import punching
from .raft_columns import RaftColumn, Slab, combined
from .raft_rules import RIGID


@dataclass(frozen=True, slots=True)
class Critical:
    """Which ends of a column's critical rectangle have a side, along each axis."""

    slab: Slab
    column: RaftColumn
    ends: dict[str, tuple[int, ...]]

    def limits(self, axis: str) -> tuple[float, float]:
        centre, half = self.column.centre(axis).value, (self.column.side(axis).value + self.slab.d.value) / 2
        low = centre - half if -1 in self.ends[axis] else 0
        return low, centre + half if 1 in self.ends[axis] else self.slab.side(axis).value

    def fits(self) -> bool:
        inside = all(
            low > -1e-9 and high < self.slab.side(axis).value + 1e-9
            for axis in "xy"
            for low, high in [self.limits(axis)]
        )
        return inside and self.sides >= 2

    @property
    def sides(self) -> int:
        return len(self.ends["x"]) + len(self.ends["y"])

    @property
    def length(self) -> float:
        (x0, x1), (y0, y1) = self.limits("x"), self.limits("y")
        return (x1 - x0) * len(self.ends["y"]) + (y1 - y0) * len(self.ends["x"])

    def outline(self) -> list[Point]:
        (x0, x1), (y0, y1) = self.limits("x"), self.limits("y")
        return rectangle(x0, y0, x1 - x0, y1 - y0)


def shortest_perimeter(slab: Slab, one: RaftColumn) -> Critical:
    options = ((), (-1,), (1,), (-1, 1))
    candidates = [Critical(slab, one, {"x": x, "y": y}) for x, y in product(options, repeat=2)]
    fitting = [candidate for candidate in candidates if candidate.fits()]
    if not fitting:
        refuse(one.cx, "no punching perimeter fits on the raft around this column")
    return min(fitting, key=lambda candidate: round(candidate.length, 9))


def check_punching(s: Sheet, criticals: Sequence[Critical], states: Sequence[State], fc: Var) -> None:
    s.heading("Punzonamiento")
    rows = [_punch(Sheet(), critical, states, fc) for critical in criticals]
    ratios = s.output("punching_ratio", tuple(values[-1] for _, values in rows))
    worst = max(range(len(rows)), key=lambda row: ratios[row].value)
    s.table(
        "Punzonamiento de cada columna, en su combinación más desfavorable",
        Column("Columna", [one.column.name for one in criticals]),
        Column("Lados", [str(one.sides) for one in criticals]),
        Column("Combinación", [state.name for state, _ in rows]),
        *map(column, zip(*(values for _, values in rows), strict=True)),
        Column("Resultado", [Status("pass" if ratio <= 1 else "fail") for ratio in ratios]),
        note="Se toma el perímetro más corto: junto a un borde, sus lados se prolongan hasta él.",
        marked=worst,
    )
    place = Prose("columna {name}, con {state}", name=criticals[worst].column.name, state=rows[worst][0].name)
    s.note(Prose("Rige la {place}.", place=place))
    punching.check_ratio(s, _punch(s, criticals[worst], [rows[worst][0]], fc)[1][-1], criticals[worst].column.name)


def _punch(s: Sheet, critical: Critical, states: Sequence[State], fc: Var) -> tuple[State, tuple[Var, ...]]:
    slab, one, tag = critical.slab, critical.column, Tag("governing")
    (x, xo), (y, yo) = (_reach(s, critical, axis) for axis in "xy")
    perimeter = punching.perimeter(s, x, y, one.cx, one.cy, slab.d, fc, tag)
    axes = punching.bending(s, perimeter, "x"), punching.bending(s, perimeter, "y")

    def transfer(s: Sheet, state: State) -> tuple[Var, ...]:
        Pu = s.step("Pu", "P_u", one.under(state, "P"), FORCE, "Carga de la columna")
        formula = slab.net_pressure(*combined(s, state, Tag("punching", "p")), xo - slab.Lx / 2, yo - slab.Ly / 2)
        qn = s.step("qn", "q_n", formula, PRESSURE, "Presión neta en el centro del rectángulo crítico", RIGID)
        Vu = s.step("Vu_punching", "V_u", Pu - qn * x.length * y.length, FORCE, "Cortante en el perímetro crítico")
        moments = []
        for axis, about, bending, middle in zip("xy", ("yy", "xx"), axes, (xo, yo), strict=True):
            formula = one.under(state, f"M{axis}")
            if len(bending.reach.ends) < 2:
                offset = one.centre(axis) - middle
                formula = formula + Pu * (offset - bending.centroid if bending.centroid else offset)
            moments.append(
                s.step(f"Mu_{about}", f"M_u,{about}", formula, MOMENT, "Momento en el centroide del perímetro")
            )
        return Vu, *punching.stress_ratio(s, perimeter, axes, Vu, moments[0], moments[1], tag)

    state = max(states, key=lambda state: transfer(Sheet(), state)[-1].value)
    return state, (perimeter.bo, perimeter.phi_Vc, *transfer(s, state))


def _reach(s: Sheet, critical: Critical, axis: str) -> tuple[punching.Reach, Var]:
    """The critical rectangle along one axis, and the coordinate of its centre."""
    ends, side, d = critical.ends[axis], critical.slab.side(axis), critical.slab.d
    centre, c = critical.column.centre(axis), critical.column.side(axis)
    lengths = {(-1, 1): c + d, (1,): centre + (c + d) / 2, (-1,): side - centre + (c + d) / 2, (): side}
    length = s.step(f"b_{axis}", f"b_{axis}", lengths[ends], LENGTH, "Lado del perímetro crítico", punching.DIRECT)
    if len(ends) < 2:
        formula = side - length / 2 if ends == (-1,) else length / 2
        centre = s.step(f"{axis}_critical", f"{axis}_o", formula, LENGTH, "Centro del rectángulo crítico")
    return punching.Reach(length, ends), centre
