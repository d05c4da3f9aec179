"""The loads on a foundation, and the states in which they combine."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, TypeAlias

from calcdoc.codes.common.flexure import Tag
from calcdoc.sheet import Column, Expr, Prose, Quantity, Row, Sheet, Var, Words
from calcdoc.sheet.kinds import FORCE, MOMENT, NUMBER

RESULTANT = "Resultante dentro de la base"

VerticalLoad = Annotated[Var, Quantity("P", FORCE, "Carga vertical", sign="any", default="0 tf")]
SeismicFactor = Annotated[Var, Quantity("f_s", NUMBER, "Factor del sismo en servicio", at_least=0.7, default=1)]

Actions: TypeAlias = Mapping[str, Var]
Rule: TypeAlias = Callable[[Expr, Expr, Expr | None], Expr]  # of the dead, live and seismic effects


def moment(symbol: str, description: str) -> Quantity:
    return Quantity(symbol, MOMENT, description, sign="any", default="0 tf*m")


def horizontal(symbol: str, description: str) -> Quantity:
    return Quantity(symbol, FORCE, description, sign="any", default="0 tf")


def renamed(variable: Var, symbol: str) -> Var:
    """The same value, still tied to its origin, under another symbol and without a row number."""
    typed, assumed = variable.typed, variable.assumed
    return Var(
        symbol, variable.value, variable.kind, field=variable.field, source=variable, typed=typed, assumed=assumed
    )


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


def gravity_state(loads: Loads) -> State:
    return State("CM + CV", loads, lambda dead, live, _: dead + live)


def seismic_states(loads: Loads, factor: Var) -> list[State]:
    """Service states: each earthquake, times `factor`, in both senses."""

    def state(earthquake: Earthquake, sense: int) -> State:
        def rule(dead: Expr, live: Expr, seismic: Expr | None) -> Expr:
            return dead + live if seismic is None else with_earthquake(dead + live, seismic, sense, factor)

        name = Prose(
            "CM + CV {sign} " + ("{case}" if factor.value == 1 else "{factor} {case}"),
            sign="+" if sense > 0 else "−",
            factor=factor,
            case=earthquake.name,
        )
        return State(name, loads, rule, earthquake, sense)

    return [state(earthquake, sense) for earthquake in loads.earthquakes for sense in (1, -1)]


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
