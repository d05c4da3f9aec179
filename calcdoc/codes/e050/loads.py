"""The loads on a foundation, and the states in which they combine."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, TypeAlias

from calcdoc.codes.common.flexure import Tag
from calcdoc.sheet import Column, Expr, Prose, Quantity, Row, Sheet, Var, Words, renamed
from calcdoc.sheet.kinds import FORCE, LENGTH, MOMENT, NUMBER

RESULTANT = "Resultante dentro de la base"
WITHOUT_LIVE = "Las combinaciones se prueban también sin carga viva (E.020, artículo 19), y se muestran si así rigen."

VerticalLoad = Annotated[Var, Quantity("P", FORCE, "Carga vertical", sign="any", default="0 tf")]
SeismicFactor = Annotated[Var, Quantity("f_s", NUMBER, "Factor del sismo en servicio", at_least=0.7, default=1)]
# E.060 15.2.5 and E.030 allow 0.8, and E.020 19 asks for only 0.7. Under isolators, E.031 allows no reduction.
DeadSeismicFactor = Annotated[
    Var, Quantity("f_sm", NUMBER, "Factor del sismo en servicio, sin carga viva", at_least=0.7, default=0.8)
]

Actions: TypeAlias = Mapping[str, Var]
Rule: TypeAlias = Callable[[Expr, Expr, Expr | None], Expr]  # of the dead, live and seismic effects


def moment(symbol: str, description: str) -> Quantity:
    return Quantity(symbol, MOMENT, description, sign="any", default="0 tf*m")


def horizontal(symbol: str, description: str) -> Quantity:
    return Quantity(symbol, FORCE, description, sign="any", default="0 tf")


@dataclass(frozen=True, slots=True)
class Earthquake:
    name: str  # CS1, CSx
    actions: Actions
    direction: str = ""


@dataclass(frozen=True, slots=True)
class Loads:
    dead: Actions
    live: Actions
    earthquakes: Sequence[Earthquake]

    @property
    def opposed(self) -> bool:
        """Whether some live effect relieves the dead one."""
        return any(dead.value * self.live[key].value < 0 for key, dead in self.dead.items())


@dataclass(frozen=True, slots=True, eq=False)
class State:
    name: Words
    loads: Loads
    rule: Rule
    earthquake: Earthquake | None = None
    sense: int = 0
    dead_factor: float = 1

    def of(self, key: str, weight: Expr | None = None) -> Expr:
        """One combined effect. `weight` joins the dead load."""
        dead = self.loads.dead[key]
        seismic = self.earthquake.actions[key] if self.earthquake else None
        return self.rule(dead + weight if weight else dead, self.loads.live[key], seismic)


def read_loads(dead: Row, live: Row, seismic: Sequence[Row], keys: Mapping[str, str]) -> Loads:
    """`keys` gives, for each effect, the field of the rows that holds it."""

    def actions(row: Row, case: str) -> Actions:
        found = {key: getattr(row, name) for key, name in keys.items()}
        return {key: renamed(value, Tag(subscript=case).symbol(value.symbol)) for key, value in found.items()}

    earthquakes = [
        Earthquake(f"CS{number}", actions(row, f"CS{number}"), getattr(row, "direction", "").lower())
        for number, row in enumerate(seismic, 1)
    ]
    return Loads(actions(dead, "CM"), actions(live, "CV"), earthquakes)


def load_table(s: Sheet, loads: Loads, caption: str = "Cargas en la base, sin amplificar") -> None:
    """Effects that are zero throughout are left out."""
    cases = [loads.dead, loads.live, *(one.actions for one in loads.earthquakes)]
    names = ["Muerta, CM", "Viva, CV"]
    names += [
        f"Sismo{f' en {one.direction.upper()}' if one.direction else ''}, {one.name}" for one in loads.earthquakes
    ]
    columns = [
        Column(Prose(f"${dead.symbol.removesuffix('CM')[:-1]}$"), [case[key] for case in cases])
        for key, dead in loads.dead.items()
        if key == "P" or any(case[key].value for case in cases)
    ]
    s.table(caption, Column("Carga", names), *columns)


def gravity_state(loads: Loads, with_live: bool = True) -> State:
    return State("CM + CV" if with_live else "CM", loads, lambda dead, live, _: dead + live if with_live else dead)


def seismic_states(loads: Loads, factor: Var, with_live: bool = True) -> list[State]:
    """Service states: each earthquake, times `factor`, in both senses."""
    gravity = gravity_state(loads, with_live)

    def state(earthquake: Earthquake, sense: int) -> State:
        def rule(dead: Expr, live: Expr, seismic: Expr | None) -> Expr:
            steady = gravity.rule(dead, live, None)
            return steady if seismic is None else with_earthquake(steady, seismic, sense, factor)

        name = Prose(
            f"{gravity.name} {{sign}} " + ("{case}" if factor.value == 1 else "{factor} {case}"),
            sign="+" if sense > 0 else "−",
            factor=factor,
            case=earthquake.name,
        )
        return State(name, loads, rule, earthquake, sense)

    return [state(earthquake, sense) for earthquake in loads.earthquakes for sense in (1, -1)]


def worst_without_live(
    bare: Sequence[State], loaded: Sequence[State], severity: Callable[[State], float]
) -> State | None:
    """The worst of `bare`, if it is worse than all of `loaded`: less weight leaves the resultant further out."""
    worst = max(bare, key=severity, default=None)
    return worst if worst and severity(worst) > max(map(severity, loaded)) * (1 + 1e-9) else None


def along(states: Iterable[State], direction: str | None) -> list[State]:
    """Those whose earthquake acts in `direction`; with None, those of gravity alone."""
    return [one for one in states if (one.earthquake.direction if one.earthquake else None) == direction]


def eccentricity(s: Sheet, tag: Tag, name: str, symbol: str, M: Expr, P: Var, description: str) -> Var:
    """One that is zero is not printed."""
    if not M.value:
        return s.output(tag.name(name), Var(tag.symbol(symbol), 0, LENGTH))
    return tag.step(s, name, symbol, abs(M) / P, LENGTH, description, None)


def effective_side(side: Var, e: Var) -> Expr:
    return side - 2 * e if e.value else side


def with_earthquake(gravity: Expr, seismic: Expr, sense: int, factor: Var) -> Expr:
    scaled = seismic if factor.value == 1 else factor * seismic
    return gravity + scaled if sense > 0 else gravity - scaled


def require_resultant(s: Sheet, lost: Sequence[Words]) -> None:
    """`lost` names the states in which the base lifts or its resultant falls outside it."""
    remark: Words = "La resultante comprime el suelo y cae dentro de la base en todas las combinaciones"
    if lost:
        others = f" y en {len(lost) - 1} más" if len(lost) > 1 else ""
        text = "La base se levanta o la resultante cae fuera de ella en la combinación {name}{others}"
        remark = Prose(text, name=lost[0], others=others)
    s.require(not lost, RESULTANT, remark)
