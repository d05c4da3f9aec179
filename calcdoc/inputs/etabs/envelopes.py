"""The extremes of a case's rows, and the sets of forces that a design must try."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import product
from typing import Generic, TypeVar

from calcdoc.sheet import InputError, Origin, Problem, Text

from .rows import Result

R = TypeVar("R", bound=Result)
_NOISE = 1e-12  # in SI


@dataclass(frozen=True, slots=True)
class Value:
    value: float
    origin: Origin

    def as_input(self, si_unit: str = "") -> Text:
        """As a calculation takes it, with its origin. `si_unit` is that of the value: N, N*m, m ..."""
        return Text(f"{self.value if abs(self.value) > _NOISE else 0.0:.15e}", self.origin, si_unit)


@dataclass(frozen=True)
class Envelope(Generic[R]):
    """The rows of one case at one place: a single one, its Max and Min, or its steps, which are never added."""

    rows: tuple[R, ...]

    @property
    def case(self) -> str:
        return self.rows[0].case.name

    @property
    def concurrent(self) -> bool:
        return all(row.case.concurrent for row in self.rows)

    def bounds(self, component: str) -> tuple[Value, Value]:
        """The least and the greatest."""
        if len({row.case.step for row in self.rows if not row.case.unsigned} & {"max", "min"}) == 1:
            message = f"{self.case} needs both its Max and its Min row here; export it again with both"
            raise InputError(Problem(message, origin=self.rows[0].origin))
        values = [
            Value(sign * value, row.origin)
            for row in self.rows
            if (value := getattr(row, component)) is not None
            for sign in ((1, -1) if row.case.unsigned else (1,))
        ]
        if not values:
            raise InputError(Problem(f"{self.case} does not move this floor", component, self.rows[0].origin))
        return min(values, key=lambda one: one.value), max(values, key=lambda one: one.value)

    def largest(self, component: str) -> Value:
        """The bound of greater magnitude, with its sign."""
        return max(reversed(self.bounds(component)), key=lambda one: abs(one.value))

    def pairings(self, *interacting: str) -> list[dict[str, Value]]:
        """Every component, in each set that a design must withstand.

        Concurrent rows are such sets already. Otherwise each bound of the `interacting` components is paired with each
        of the others', which covers a convex interaction surface, and the remaining ones are at their largest.
        """
        names = self.rows[0].COMPONENTS
        if unknown := set(interacting) - set(names):
            raise KeyError(f"{', '.join(sorted(unknown))}: the components are {', '.join(names)}")
        if self.concurrent:
            sets = [{name: Envelope((row,)).largest(name) for name in names} for row in self.rows]
        else:
            options = (self.bounds(name) if name in interacting else (self.largest(name),) for name in names)
            sets = [dict(zip(names, corner, strict=True)) for corner in product(*options)]
        return list({tuple(one.value for one in values.values()): values for values in sets}.values())


def envelopes(rows: Iterable[R]) -> list[Envelope[R]]:
    """One for each case and place, in the order of the rows. Mode shapes are left out."""
    groups: dict[tuple[object, ...], list[R]] = {}
    for row in rows:
        if not row.case.is_modal:
            groups.setdefault((row.case.name, *row.place), []).append(row)
    return [Envelope(tuple(group)) for group in groups.values()]


def largest(rows: Iterable[R], component: str) -> R | None:
    """The row in which `component` has its greatest magnitude, mode shapes aside."""
    real = (row for row in rows if not row.case.is_modal and getattr(row, component) is not None)
    return max(real, key=lambda row: abs(getattr(row, component)), default=None)
