"""Columns over the records of like members."""

from collections.abc import Iterable, Sequence

from calcdoc.sheet import Column, Record, Var, Words, column


def source_rows(values: Iterable[Var]) -> str:
    """Where in a workbook they were read; empty for any other value."""
    origins = [one.origin for one in values if one.origin and one.origin.sheet]
    lines = list(dict.fromkeys(str(origin.line) for origin in origins))
    return f"{origins[0].sheet}, {'filas' if len(lines) > 1 else 'fila'} {'/'.join(lines)}" if origins else ""


def outputs(records: Sequence[Record | None], name: str, header: Words = "") -> Column:
    values = [record.values.get(name) if record else None for record in records]
    return column([value if isinstance(value, Var) else None for value in values], header)


def ratios(records: Sequence[Record | None], name: str, header: Words) -> Column:
    return Column(header, [record.check(name) if record else None for record in records])
