"""One load effect under several loads. A load that is not given is zero."""

from functools import reduce
from operator import add

from calcdoc.sheet import Const, Expr, Var, maximum, refuse
from calcdoc.sheet.kinds import FORCE, LINE_LOAD, MOMENT, PRESSURE, SIZE, Kind

EFFECTS = (FORCE, MOMENT, LINE_LOAD, PRESSURE, SIZE)


def common_kind(*effects: Var | None) -> Kind:
    given = [effect for effect in effects if effect]
    if not given:
        refuse("dead", "missing; give the effect of at least one load")
    for effect in given:
        if effect.kind is not given[0].kind:
            refuse(effect, f"it must be {given[0].kind.noun}, as {given[0].field} is")
    return given[0].kind


def both_directions(x: Var | None, y: Var | None) -> Expr | None:
    """The whole earthquake in one direction with 30 % of the other."""
    return maximum(x + 0.3 * y, 0.3 * x + y) if x and y else x or y


def adverse(effect: Var | None, sense: int) -> Var | None:
    """A live load, unless it relieves the member in that sense."""
    return effect if effect and sense * effect.value > 0 else None


def factored(*terms: tuple[float, Expr | None]) -> Expr:
    """The sum of factor × effect over the effects that are present."""
    present = [effect if factor == 1 else factor * effect for factor, effect in terms if effect]
    return reduce(add, present) if present else Const(0)


def reversible(steady: Expr, sense: int, action: Expr | None) -> Expr:
    """With an action that may take either sign, in that sense."""
    return steady if not action else steady + action if sense > 0 else steady - action
