"""A calculation: a function whose signature is its input schema."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from .errors import InputError, Problem, Undefined
from .fields import Place, Quantity
from .record import Record
from .schema import Parameter, Reading, Rows, parameters
from .sheet import Sheet


@dataclass(frozen=True)
class Calculation:
    id: str
    title: str
    function: Callable[..., None]

    @property
    def parameters(self) -> dict[str, Parameter]:
        return parameters(self.function)

    @property
    def summary(self) -> str:
        return inspect.getdoc(self.function) or ""

    @cached_property
    def column_symbols(self) -> tuple[tuple[str, str], ...]:
        """The symbol and the description of each column that its tables must have."""
        tables = [one.field for one in self.parameters.values() if isinstance(one.field, Rows) and one.required]
        columns = [column.field for table in tables for column in parameters(table.schema).values() if column.required]
        return tuple((column.symbol, column.description) for column in columns if isinstance(column, Quantity))

    def run(self, inputs: Mapping[str, Any], reading: Reading | None = None) -> Record:
        """Inputs may be text, pint quantities or results of other calculations. None stands for one left out."""
        reading = reading or Reading()
        arguments, given = reading.arguments(self.function, inputs, Place())
        reading.finish()
        sheet = Sheet()
        origin = getattr(inputs, "origin", None)
        try:
            self.function(sheet, **arguments)
        except Undefined as error:
            raise InputError(Problem(f"these inputs give no result: {error}", self.id, origin)) from None
        except InputError as error:
            raise InputError(*(Problem(p.message, p.field, p.origin or origin) for p in error.problems)) from None
        return sheet.record(self.id, self.title, given, self.column_symbols)


def calculation(id: str, title: str) -> Callable[[Callable[..., None]], Calculation]:
    return lambda function: Calculation(id, title, function)
