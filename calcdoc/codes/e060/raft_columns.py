"""The columns of a raft, their loads, and the plane of pressure that they cause."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from typing import Annotated

from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.e050.loads import Actions, Earthquake, Loads, State
from calcdoc.sheet import Column, Expr, Group, Name, Prose, Quantity, Row, Sheet, Var, column, renamed, total
from calcdoc.sheet.kinds import FORCE, LENGTH, MOMENT

from .footing_inputs import ColumnLoad, ColumnX, ColumnY

CASES = {"dead": "CM", "live": "CV", "seismic_x": "CSx", "seismic_y": "CSy"}
_EFFECTS = {"P": "P", "Mx": "Myy", "My": "Mxx"}


@dataclass(frozen=True, kw_only=True, eq=False)
class RaftColumn(Row):
    name: Annotated[str, Name("Columna")]
    x: Annotated[Var, Quantity("x", LENGTH, "Abscisa del centro, desde una esquina")]
    y: Annotated[Var, Quantity("y", LENGTH, "Ordenada del centro, desde una esquina")]
    cx: ColumnX
    cy: ColumnY
    dead: Annotated[ColumnLoad, Group("Carga muerta", ColumnLoad)]
    live: Annotated[ColumnLoad, Group("Carga viva", ColumnLoad, default={})]
    seismic_x: Annotated[ColumnLoad, Group("Sismo en X, con signo", ColumnLoad, default={})]
    seismic_y: Annotated[ColumnLoad, Group("Sismo en Y, con signo", ColumnLoad, default={})]

    def centre(self, axis: str) -> Var:
        return self.x if axis == "x" else self.y

    def side(self, axis: str) -> Var:
        return self.cx if axis == "x" else self.cy

    @property
    def opposed(self) -> bool:
        """Whether some live effect relieves the dead one."""
        return any(getattr(self.dead, key).value * getattr(self.live, key).value < 0 for key in _EFFECTS.values())

    def under(self, state: State, key: str) -> Expr:
        """Its own effect in a state of the whole raft."""

        def effect(case: str) -> Var:
            value = getattr(getattr(self, case), _EFFECTS[key])
            return renamed(value, Tag(subscript=CASES[case]).symbol(value.symbol))

        seismic = effect(f"seismic_{state.earthquake.direction}") if state.earthquake else None
        return state.rule(effect("dead"), effect("live"), seismic)


@dataclass(frozen=True, slots=True)
class Slab:
    Lx: Var
    Ly: Var
    A: Var
    d: Var

    def side(self, axis: str) -> Var:
        return self.Lx if axis == "x" else self.Ly

    def net_pressure(self, P: Expr, Mx: Expr, My: Expr, x: Expr, y: Expr) -> Expr:
        """At x, y from the centre."""
        return P / self.A + 12 * Mx * x / (self.A * self.Lx**2) + 12 * My * y / (self.A * self.Ly**2)


def tabulate(s: Sheet, columns: Sequence[RaftColumn]) -> None:
    names = Column("Columna", [one.name for one in columns])
    s.table("Columnas", names, *(column([getattr(one, name) for one in columns]) for name in ("x", "y", "cx", "cy")))
    for caption, cases in (("de gravedad", ("dead", "live")), ("sísmicas", ("seismic_x", "seismic_y"))):
        loads = []
        for case, field in product(cases, _EFFECTS.values()):
            cells = [getattr(getattr(one, case), field) for one in columns]
            if any(cell.value for cell in cells):
                loads.append(column(cells, Prose(f"${Tag(subscript=CASES[case]).symbol(cells[0].symbol)}$")))
        if loads:
            s.table(f"Cargas {caption} de las columnas", names, *loads)


def resultants(s: Sheet, slab: Slab, columns: Sequence[RaftColumn]) -> Loads:
    """The loads of all columns, about the centre of the raft."""
    s.heading("Resultante de las columnas")
    found: list[Actions] = []
    for case, label in CASES.items():
        tag, rows = Tag(f"total_{case}", label), [getattr(one, case) for one in columns]
        actions = {"P": tag.step(s, "P", "P", total([row.P for row in rows]), FORCE, "Carga total", None)}
        for axis in "xy":
            field = _EFFECTS[f"M{axis}"]
            arms = [one.centre(axis) - slab.side(axis) / 2 for one in columns]
            terms = [row.P * arm + getattr(row, field) for row, arm in zip(rows, arms, strict=True)]
            value, size = total(terms).value, sum(abs(term.value) for term in terms)
            value = value if abs(value) > 1e-12 * size else 0  # what a symmetric layout leaves is rounding
            symbol, description = f"M_{field[1:]}", "Momento total respecto del centro"
            basis = Prose(f"suma de $P$ (${axis}$ − $L_{axis}$/2) + ${symbol}$ de las columnas")
            actions[f"M{axis}"] = s.solved(tag.name(field), tag.symbol(symbol), value, MOMENT, description, basis=basis)
        found.append(actions)
    return Loads(found[0], found[1], [Earthquake("CSx", found[2], "x"), Earthquake("CSy", found[3], "y")])


def combined(s: Sheet, state: State, tag: Tag) -> tuple[Var, Var, Var]:
    """The total P, Mx and My of a state."""
    P = s.step(tag.name("P"), tag.symbol("P"), state.of("P"), FORCE, "Carga total combinada", basis=state.name)
    Mx = tag.step(s, "Myy", "M_yy", state.of("Mx"), MOMENT, "Momento combinado alrededor de Y", None)
    return P, Mx, tag.step(s, "Mxx", "M_xx", state.of("My"), MOMENT, "Momento combinado alrededor de X", None)
