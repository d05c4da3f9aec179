"""The base of a cantilever wall: its pressure on the soil, and the actions on its toe and heel."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.codes.common.checks import SOIL_PRESSURE
from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.e020 import E020
from calcdoc.codes.e050.loads import require_resultant
from calcdoc.sheet import Column, Expr, Prose, Sheet, Var, column, maximum, minimum
from calcdoc.sheet.kinds import FORCE, LENGTH, MOMENT, PRESSURE

from . import E060
from .combinations import EARTH_FACTOR, GRAVITY
from .retaining_loads import Quake, Thrust, Wall, Weights
from .soil_pressure import SEISMIC_PRESSURE

_PARTS = {"toe": ("p", "punta"), "heel": ("t", "talón")}


@dataclass(frozen=True, slots=True, eq=False)
class Factors:
    dead: float
    live: float
    earth: float
    seismic: float = 0
    quake: Quake | None = None

    @property
    def name(self) -> Prose:
        quake = "CS" + (self.quake.shaking.tag.subscript if self.quake else "")
        terms = zip((self.dead, self.live, self.earth, self.seismic), ("CM", "CV", "CE", quake), strict=True)
        return Prose(" + ".join(load if factor == 1 else f"${factor:g}$ {load}" for factor, load in terms if factor))


@dataclass(frozen=True, slots=True)
class Bearing:
    N: Var
    e: Var  # toward the toe
    length: Var | None = None  # in contact; None if the resultant falls outside
    q: Var | None = None


class WallBase:
    def __init__(self, s: Sheet, wall: Wall, dead: Weights, static: Thrust, quakes: Sequence[Quake]) -> None:
        self.wall, self.dead, self.static = wall, dead, static
        self.live = s.step("WL", "W_L", wall.surcharge * wall.heel * wall.b, FORCE, "Sobrecarga sobre el talón")
        self.live_moment = s.step("ML", "M_L", self.live * (wall.B - wall.heel / 2), MOMENT, "Momento de la sobrecarga")
        shaken = [one for q in quakes for one in (Factors(0.75, 0.75, 0.75, 0.525, q), Factors(1, 0, 1, 0.7, q))]
        self.service = [Factors(1, 1, 1), *shaken]
        shaken = [one for q in quakes for one in (Factors(1.25, 1.25, 1.25, 1, q), Factors(0.9, 0, 1.25, 1, q))]
        self.factored = [Factors(GRAVITY.dead, GRAVITY.live, EARTH_FACTOR), Factors(0.9, 0, EARTH_FACTOR), *shaken]
        self.tried = {state: self._bearing(Sheet(), state, Tag()) for state in (*self.service, *self.factored)}

    def check_pressures(self, s: Sheet, q_adm: Var) -> Bearing:
        """Gives the service state that presses hardest."""
        self._table(s, "Presiones de servicio", self.service)
        require_resultant(s, [state.name for state, bearing in self.tried.items() if not bearing.q])
        shaken = max(self.service[1:], key=lambda state: _severity(self.tried[state]))
        found = []
        for state, tag, name in (
            (self.service[0], Tag("static", "e"), SOIL_PRESSURE),
            (shaken, Tag("seismic", "s"), SEISMIC_PRESSURE),
        ):
            found.append(self._bearing(s, state, tag))
            if q := found[-1].q:
                s.check(q <= q_adm, name, E020.text("19"))
        return max(found, key=lambda bearing: bearing.q.value if bearing.q else 0)

    def actions(self, s: Sheet) -> dict[str, tuple[Var, Var]] | None:
        """Vu and Mu of the toe and of the heel; None if some combination overturns the wall."""
        if not all(self.tried[state].q for state in self.factored):
            self._table(s, "Presiones amplificadas", self.factored)
            return None
        trials = {
            part: [self._cantilever(Sheet(), state, self.tried[state], part, Tag()) for state in self.factored]
            for part in _PARTS
        }
        columns = [
            column([pair[n] for pair in trials[part]], Prose(f"${letter}_{place}$"))
            for part, (_, place) in _PARTS.items()
            for n, letter in enumerate("VM")
        ]
        self._table(s, "Presiones amplificadas y fuerzas en la cara de la pantalla", self.factored, *columns)
        bearings: dict[int, Bearing] = {}
        found = {}
        for part, (subscript, place) in _PARTS.items():
            rows = [max(range(len(self.factored)), key=lambda row: trials[part][row][n].value) for n in (0, 1)]
            worked = {}
            for row in dict.fromkeys(rows):
                state, number = self.factored[row], str(row + 1)
                if row not in bearings:
                    bearings[row] = self._bearing(s, state, Tag(number, number))
                tag = Tag(f"{part}_{number}", f"{subscript}{number}", place)
                worked[row] = self._cantilever(s, state, bearings[row], part, tag)
            tag, V, M = Tag(part, subscript, place), worked[rows[0]][0], worked[rows[1]][1]
            Vu = tag.step(s, "Vu", "V_u", V, FORCE, "Cortante de diseño", None)
            found[part] = (
                Vu,
                tag.step(s, "Mu", "M_u", M if M >= 0 else maximum(0, M), MOMENT, "Momento de diseño", None),
            )
            if any(M < 0 for _, M in trials[part]):
                face = "superior de la punta" if part == "toe" else "inferior del talón"
                s.not_checked(f"Acero {face}", "el momento se invierte en alguna combinación")
        return found

    def _bearing(self, s: Sheet, state: Factors, tag: Tag) -> Bearing:
        B, b = self.wall.B, self.wall.b
        N, M = _times(state.dead, self.dead.W), _times(state.dead, self.dead.MW)
        if state.live:
            N, M = N + _times(state.live, self.live), M + _times(state.live, self.live_moment)
        M = M - _times(state.earth, self.static.M)
        if state.quake:
            M = M - _times(state.seismic, state.quake.thrust.M)
        N = s.step(tag.name("N"), tag.symbol("N"), N, FORCE, "Carga vertical", basis=state.name)
        e = tag.step(s, "e", "e", B / 2 - M / N, LENGTH, "Excentricidad hacia la punta", None)
        if 2 * abs(e) >= B:
            return Bearing(N, e)
        formula = minimum(B, 3 * (B / 2 - abs(e)))
        length = tag.step(s, "contact", "ℓ_c", formula, LENGTH, "Longitud en contacto con el suelo", None)
        lifts = length < B
        formula = 2 * N / (b * length) if lifts else N / (b * B) * (1 + 6 * abs(e) / B)
        return Bearing(
            N, e, length, s.step(tag.name("q"), tag.symbol("q"), formula, PRESSURE, "Presión máxima", when=lifts)
        )

    def _cantilever(self, s: Sheet, state: Factors, bearing: Bearing, part: str, tag: Tag) -> tuple[Var, Var]:
        """The shear's magnitude and the moment at the face of the stem, positive as the main steel takes it."""
        w = self.wall
        arm, load = w.toe, state.dead * w.gamma_c * w.h_base
        if part == "heel":
            arm, load = w.heel, state.dead * (w.gamma_c * w.h_base + w.gamma * w.h_stem)
            load = load + state.live * w.surcharge if state.live else load
        wu = tag.step(s, "wu", "w_u", load, PRESSURE, "Carga descendente amplificada", E060.text("9.2"))
        R, MR = _reaction(s, w, bearing, arm, (bearing.e.value >= 0) == (part == "toe"), tag)
        V = tag.step(s, "V", "V", abs(R - wu * w.b * arm), FORCE, "Cortante en la cara", None)
        down = wu * w.b * arm**2 / 2
        return V, tag.step(s, "M", "M", MR - down if part == "toe" else down - MR, MOMENT, "Momento en la cara", None)

    def _table(self, s: Sheet, caption: str, states: Sequence[Factors], *more: Column) -> None:
        rows = [self.tried[state] for state in states]
        cells = [[getattr(row, name) for row in rows] for name in ("N", "e", "q")]
        down = any(state.quake and state.quake.shaking.tag.subscript for state in states)
        s.table(
            caption,
            Column("Combinación", [state.name for state in states]),
            *(column(values) for values in cells if any(values)),
            *more,
            note="CE: empuje estático. CS: sismo." + (" CSd: con su componente vertical descendente." if down else ""),
        )


def _reaction(s: Sheet, w: Wall, bearing: Bearing, arm: Var, peak_at_tip: bool, tag: Tag) -> tuple[Expr, Expr]:
    """The soil's force on a cantilever, and its moment about the face of the stem."""
    q, length, b = bearing.q, bearing.length, w.b
    assert q and length

    def pressure(name: str, symbol: str, formula: Expr, where: str) -> Var:
        return tag.step(s, name, symbol, formula, PRESSURE, f"Presión del suelo en {where}", None)

    if not length < w.B:
        other = pressure("q_least", "q_mín", 2 * bearing.N / (b * w.B) - q, "el borde menos cargado")
        tip, far = (q, other) if peak_at_tip else (other, q)
        face = pressure("q_face", "q_c", tip + (far - tip) * arm / w.B, "la cara")
    elif not peak_at_tip:
        formula = maximum(0, arm + length - w.B)
        reach = tag.step(s, "reach", "ℓ_a", formula, LENGTH, "Longitud del volado que apoya", None)
        face = pressure("q_face", "q_c", q * reach / length, "la cara")
        return face * b * reach / 2, face * b * reach**2 / 6
    elif length < arm:
        return bearing.N, bearing.N * (arm - length / 3)
    else:
        tip, face = q, pressure("q_face", "q_c", q * (1 - arm / length), "la cara")
    return (tip + face) * b * arm / 2, (2 * tip + face) * b * arm**2 / 6


def _times(factor: float, effect: Expr) -> Expr:
    return effect if factor == 1 else factor * effect


def _severity(bearing: Bearing) -> float:
    return bearing.q.value if bearing.q else math.inf
