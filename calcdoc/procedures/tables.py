"""Columns over the records of like members."""

from collections.abc import Sequence

from calcdoc.sheet import Column, Record, Var, Words, column


def outputs(records: Sequence[Record | None], name: str, header: Words = "") -> Column:
    values = [record.values.get(name) if record else None for record in records]
    return column([value if isinstance(value, Var) else None for value in values], header)


def ratios(records: Sequence[Record | None], name: str, header: Words) -> Column:
    return Column(header, [record.check(name) if record else None for record in records])
