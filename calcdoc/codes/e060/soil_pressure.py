"""The pressure under a rigid rectangular base. Loads hold P, and Mx and My, which move the resultant along x and y."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Annotated

from calcdoc.codes.common.checks import SOIL_PRESSURE
from calcdoc.codes.common.flexure import UNTAGGED, Tag
from calcdoc.codes.e050 import E050
from calcdoc.codes.e050.loads import (
    WITHOUT_LIVE,
    Loads,
    State,
    along,
    eccentricity,
    effective_side,
    gravity_state,
    require_resultant,
    seismic_states,
    worst_without_live,
)
from calcdoc.sheet import Column, Const, Expr, Prose, Quantity, Sheet, Var, column, maximum
from calcdoc.sheet.kinds import FORCE, LENGTH, NUMBER, PRESSURE

from . import E060
from .combinations import GRAVITY, SEISMIC, Combination

SEISMIC_PRESSURE = SOIL_PRESSURE + ", con sismo"
SERVICE, FACTORED = E060.text("15.2"), E060.text("15.2.1")

AllowablePressure = Annotated[Var, Quantity("q_adm", PRESSURE, "Presión admisible del suelo")]
SeismicAllowablePressure = Annotated[Var, Quantity("q_adm,s", PRESSURE, "Presión admisible con sismo")]
SoilDepth = Annotated[Var, Quantity("h_s", LENGTH, "Altura del relleno sobre la cimentación", sign="nonnegative")]


@dataclass(frozen=True, slots=True)
class Base:
    Lx: Var
    Ly: Var
    A: Var
    Wf: Var  # its own weight, with what rests on it
    axes: tuple[str, str] = ("x", "y")  # as subscripts


@dataclass(frozen=True, slots=True)
class Contact:
    """What is left as None does not exist: the base lifts, or its resultant falls outside it."""

    P: Var
    ex: Var | None = None
    ey: Var | None = None
    q: Var | None = None
    qu: Var | None = None


def factored_states(loads: Loads, opposed: bool) -> list[State]:
    """If the live load is `opposed` to the dead one, the combinations that have it are repeated without it."""
    states = _combined(loads, GRAVITY, SEISMIC)
    if opposed:
        states += _combined(loads, GRAVITY.without_live(), [row.without_live() for row in SEISMIC if row.live])
    return states


def _combined(loads: Loads, gravity: Combination, seismic: Sequence[Combination]) -> list[State]:
    states = [State(_named(gravity.name), loads, gravity.of, dead_factor=gravity.dead)]
    return states + [
        State(_named(row.name.replace("CS", earthquake.name)), loads, row.of, earthquake, row.seismic, row.dead)
        for earthquake in loads.earthquakes
        for row in seismic
    ]


def _named(combination: str) -> Prose:
    """Its factors follow the reader's decimal mark."""
    return Prose(" ".join(f"${word}$" if word[0].isdigit() else word for word in combination.split()))


def contact(s: Sheet, base: Base, state: State, tag: Tag = UNTAGGED) -> Contact:
    """The pressure at the worst corner."""
    P = s.step(tag.name("P"), tag.symbol("P"), state.of("P", base.Wf), FORCE, "Carga sobre el suelo", basis=state.name)
    if P <= 0:
        return Contact(P)
    ex, ey = (
        eccentricity(s, tag, f"e{key}", f"e_{axis}", state.of(f"M{key}"), P, "Excentricidad")
        for key, axis in zip("xy", base.axes, strict=True)
    )
    if 2 * ex >= base.Lx or 2 * ey >= base.Ly:
        return Contact(P, ex, ey)
    name, symbol = tag.name("q"), tag.symbol("q")
    if not ex.value and not ey.value:
        s.output(tag.name("k"), Var(tag.symbol("k"), 1, NUMBER))
        q = s.step(name, symbol, P / base.A, PRESSURE, "Presión máxima", SERVICE, basis="la carga es centrada")
        return Contact(P, ex, ey, q)
    formula: Expr = sum((6 * e / side for e, side in ((ex, base.Lx), (ey, base.Ly)) if e.value), Const(1))
    k = tag.step(s, "k", "k", formula, NUMBER, "Razón de la presión lineal máxima a la media", None)
    bears = k <= 2
    if bears:
        q = s.step(name, symbol, k * P / base.A, PRESSURE, "Presión máxima", SERVICE, when=bears)
    else:
        formula = maximum(2 * P / base.A, P / (effective_side(base.Lx, ex) * effective_side(base.Ly, ey)))
        basis = "la base se despega: se usa el área efectiva y, por criterio adoptado, no menos del doble de la media"
        q = s.step(name, symbol, formula, PRESSURE, "Presión máxima", E050.text("28"), when=bears, basis=basis)
    return Contact(P, ex, ey, q)


def _net(s: Sheet, base: Base, state: State, tag: Tag, name: str = "qu", symbol: str = "q_u") -> Contact:
    found = contact(s, base, state, tag)
    if not found.q:
        return found
    formula = found.q - state.dead_factor * base.Wf / base.A
    return replace(found, qu=s.step(name, symbol, formula, PRESSURE, "Presión neta amplificada", FACTORED))


def seismic_allowable(s: Sheet, q_adm: Var, given: Var | None) -> Var:
    if given:
        return given
    basis = "supuesta, a falta de la del estudio de suelos, que podría admitir solo un 20 % más"
    description = "Presión admisible con sismo"
    return s.step("q_adm_seismic", "q_adm,s", 1.3 * q_adm, PRESSURE, description, E060.text("15.2.4"), basis=basis)


class Pressures:
    """Every state of a base. Each is tried on a spare sheet; those that govern are worked on the real one."""

    def __init__(self, base: Base, loads: Loads, seismic_factor: Var, dead_factor: Var) -> None:
        self.base = base
        self.service, self._bare = (
            {
                state: contact(Sheet(), base, state)
                for state in (gravity_state(loads, live), *seismic_states(loads, factor, live))
            }
            for live, factor in ((True, seismic_factor), (False, dead_factor))
        )
        self.factored = {state: _net(Sheet(), base, state, UNTAGGED) for state in factored_states(loads, loads.opposed)}
        if not loads.opposed:  # even so, a centred live load steadies an eccentric dead one
            state = _combined(loads, GRAVITY.without_live(), ())[0]
            alone = _net(Sheet(), base, state, UNTAGGED)
            if _severity(alone.qu) > _severity(next(iter(self.factored.values())).qu) * (1 + 1e-9):
                self.factored[state] = alone
        self._designed: dict[State, Var] = {}

    def _without_live(self, direction: str | None) -> State | None:
        """Under gravity alone if `direction` is None."""
        tried = self.service | self._bare
        bare, loaded = along(self._bare, direction), along(self.service, direction)
        return worst_without_live(bare, loaded, lambda state: _severity(tried[state].q))

    def check(
        self, s: Sheet, q_adm: Var, q_adm_seismic: Var | None, directions: Sequence[str] = ("",)
    ) -> dict[str, Contact]:
        """The governing service states, under "gravity" and under each direction that has an earthquake."""
        s.heading("Presión sobre el suelo")
        bare = {key: state for key in (None, *directions) if (state := self._without_live(key))}
        shown = self.service | {state: self._bare[state] for state in bare.values()}
        self._table(s, "Presiones de servicio", shown, ("P", "ex", "ey", "q"), WITHOUT_LIVE)
        require_resultant(s, [state.name for state, one in (shown | self.factored).items() if not one.q])
        found = {"gravity": contact(s, self.base, next(iter(self.service)), Tag("gravity", "g"))}
        s.output("P_service", found["gravity"].P)
        if q := found["gravity"].q:
            s.check(q <= q_adm, SOIL_PRESSURE, SERVICE)
        if None in bare and (q := contact(s, self.base, bare[None], Tag("dead", "m")).q):
            s.check(q <= q_adm, SOIL_PRESSURE, SERVICE, remark="sin carga viva")
        limit = None
        for direction in directions:
            states = [one for one in self.service if one.earthquake and one.earthquake.direction == direction]
            where = f" en {direction.upper()}" if direction else ""
            if not states:
                s.lacks(f"Cimentación con sismo{where}", "no se dispone de las cargas sísmicas")
                continue
            limit = limit or seismic_allowable(s, q_adm, q_adm_seismic)
            state = max(states, key=lambda state: _severity(self.service[state].q))
            found[direction] = contact(s, self.base, state, Tag(f"seismic_{direction}".rstrip("_"), f"s{direction}"))
            if q := found[direction].q:
                s.check(q <= limit, SEISMIC_PRESSURE, SERVICE, remark=f"sismo{where}" if where else "")
            tag = Tag(f"dead_seismic_{direction}".rstrip("_"), f"ms{direction}")
            if direction in bare and (q := contact(s, self.base, bare[direction], tag).q):
                s.check(q <= limit, SEISMIC_PRESSURE, SERVICE, remark=f"sismo{where}, sin carga viva")
        return found

    def tabulate_factored(self, s: Sheet) -> None:
        s.heading("Presión de diseño")
        note = "La presión neta máxima se aplica uniforme sobre toda la base."
        self._table(s, "Presiones amplificadas", self.factored, ("P", "ex", "ey", "q", "qu"), note)

    def design(self, s: Sheet, name: str, symbol: str, direction: str = "") -> Var | None:
        """The largest net factored pressure of gravity and the earthquakes of one direction, or of all."""
        states = [
            state
            for state in self.factored
            if not direction or not state.earthquake or state.earthquake.direction == direction
        ]
        state = max(states, key=lambda state: _severity(self.factored[state].qu))
        tag = Tag(f"factored_{direction}".rstrip("_"), f"amp,{direction}".rstrip(","))
        if same := self._designed.get(state):
            spare = Sheet()
            contact(spare, self.base, state, tag)
            for output, value in spare.record("", "", ()).values.items():
                s.output(output, value)
            basis = "rige la misma combinación"
            return s.step(name, symbol, same, PRESSURE, "Presión neta amplificada", FACTORED, basis=basis)
        qu = _net(s, self.base, state, tag, name, symbol).qu
        if qu and qu <= 0:
            s.require(False, "Presión neta de compresión", "La carga no comprime la cimentación: trabaja en tracción")
            return None
        return qu and self._designed.setdefault(state, qu)

    def _table(self, s: Sheet, caption: str, tried: dict[State, Contact], names: Sequence[str], note: str = "") -> None:
        cells = [[getattr(one, name) for one in tried.values()] for name in names]
        for row in cells[1:3]:  # a tiny eccentricity would give its whole column seven decimals
            row[:] = [e and Var(e.symbol, round(e.value, 3), e.kind) for e in row]
        s.table(
            caption,
            Column("Combinación", [state.name for state in tried]),
            *(column(values) for values in cells if any(values)),
            note=note,
            marked=max(range(len(tried)), key=lambda row: _severity(cells[-1][row])),
        )


def _severity(pressure: Var | None) -> float:
    return pressure.value if pressure else math.inf


def lost_equilibrium(s: Sheet) -> None:
    s.not_checked("Resistencia de la cimentación", "sin equilibrio sobre el suelo no hay presión de diseño")
