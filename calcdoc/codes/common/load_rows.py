"""A member under many load combinations: the governing one is worked on the sheet, and all are tabulated."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Annotated, Generic, TypeVar

from calcdoc.sheet import Check, Column, Name, Prose, Row, Sheet, Status, worst

from .inputs import AxialLoad

T = TypeVar("T")


@dataclass(frozen=True, kw_only=True, eq=False)
class LoadRow(Row):
    name: Annotated[str | None, Name("Combinación")] = None
    Pu: AxialLoad


@dataclass(frozen=True, slots=True)
class Outcomes(Generic[T]):
    results: list[T]
    checks: list[Check | None]  # the worst of each row
    governing: int

    def passed(self, row: int) -> bool:
        check = self.checks[row]
        return check is None or check.passed

    def columns(self, exempt: str = "no aplica") -> tuple[Column, Column]:
        """The ratio and the verdict of each row."""
        verdicts = [Status("pass" if check.passed else "fail") if check else exempt for check in self.checks]
        return Column("Relación", self.checks), Column("Estado", verdicts)


def work_rows(
    s: Sheet, rows: Sequence[LoadRow], work: Callable[[Sheet, int], T], key: Callable[[T], float] | None = None
) -> Outcomes[T]:
    """Run `work` for each row on a sheet that is thrown away, then on `s` for the row with the worst check.

    So a failure in any row is a failure on `s`. `key` ranks rows whose checks do not tell them apart.
    """
    results, checks = [], []
    for index in range(len(rows)):
        scratch = Sheet()
        results.append(work(scratch, index))
        checks.append(worst(scratch.record("", "", ()).checks))

    def rank(index: int) -> tuple[tuple[bool, bool, float], float]:
        check = checks[index]
        return check.severity if check else (False, False, -1.0), key(results[index]) if key else 0.0

    governing = max(range(len(rows)), key=rank)
    if len(rows) > 1:
        s.note(Prose("Se desarrolla la combinación {row}, que es la más desfavorable.", row=row_name(rows[governing])))
    results[governing] = work(s, governing)
    return Outcomes(results, checks, governing)


def row_name(row: LoadRow) -> str:
    return f"{row.Pu.index} ({row.name})" if row.name else str(row.Pu.index)


def row_column(rows: Sequence[LoadRow], named: bool = False) -> Column:
    """The rows' numbers, which are the subscripts of their loads."""
    names = [f"({row.Pu.index}) {row.name}" if named and row.name else str(row.Pu.index) for row in rows]
    return Column("Combinación" if named else "Comb.", names)
