"""What goes wrong, and where in the user's files."""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


@dataclass(frozen=True, slots=True)
class Origin:
    """A line of an input file, or a row of a workbook's sheet."""

    file: str
    line: int | None = None
    sheet: str = ""

    def __str__(self) -> str:
        place = f"{self.file}#{self.sheet}" if self.sheet else self.file
        return place if self.line is None else f"{place}:{self.line}"


@dataclass(frozen=True, slots=True)
class Problem:
    message: str
    field: str = ""
    origin: Origin | None = None

    def __str__(self) -> str:
        return ": ".join(str(part) for part in (self.origin, self.field, self.message) if part)


class InputError(ValueError):
    """Input that cannot be read, or that lies outside what a calculation covers. It holds one problem or more."""

    def __init__(self, *problems: Problem | str) -> None:
        self.problems = tuple(dict.fromkeys(Problem(p) if isinstance(p, str) else p for p in problems))
        super().__init__("\n".join(map(str, self.problems)))


class Unreadable(ValueError):
    """Text that a parser refuses. Whoever knows the field and the line turns it into a Problem."""


class Undefined(ArithmeticError):
    """A formula without a value: a division by zero, a negative root, an overflow."""


def folded(text: str) -> str:
    """Without letter case, accents or stray spaces."""
    letters = (c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return " ".join("".join(letters).casefold().split())


def suggestion(word: str, known: Iterable[str]) -> str:
    """A closing phrase that offers the nearest known word, or else lists them."""
    by_fold = {folded(name): name for name in known}
    if nearest := get_close_matches(folded(word), by_fold, n=1):
        return f"did you mean {by_fold[nearest[0]]!r}?"
    names = list(by_fold.values())
    return "known: " + (", ".join(names[:24]) or "none") + (" ..." if len(names) > 24 else "")
