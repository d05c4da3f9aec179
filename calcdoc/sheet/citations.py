"""Where a rule comes from, and how well that is known."""

from dataclasses import dataclass
from enum import StrEnum


class Standing(StrEnum):
    TEXT = "text"  # read in the code's own wording
    OTHER_EDITION = "other_edition"  # read in the edition cited, which is not the one that governs
    SOURCE = "source"  # stated by a publication or a program
    INFERRED = "inferred"  # reconstructed from published numbers
    RECALLED = "recalled"  # from memory, unconfirmed
    CHOICE = "choice"  # our reading where the code is silent
    ENGINEER = "engineer"  # cited by the engineer, in a calculation of their own


@dataclass(frozen=True, slots=True)
class Code:
    name: str  # with its edition, as it is cited
    title: str
    sources: tuple[str, ...] = ()  # the publications behind the provisions that were not read in the code

    def text(self, number: str) -> "Clause":
        return Clause(self, number, Standing.TEXT)

    def other_edition(self, number: str = "") -> "Clause":
        return Clause(self, number, Standing.OTHER_EDITION)

    def source(self, number: str = "") -> "Clause":
        return Clause(self, number, Standing.SOURCE)

    def inferred(self, number: str = "") -> "Clause":
        return Clause(self, number, Standing.INFERRED)

    def recalled(self) -> "Clause":
        """Takes no number: one that is only remembered is never printed."""
        return Clause(self, "", Standing.RECALLED)

    def choice(self) -> "Clause":
        return Clause(self, "", Standing.CHOICE)


@dataclass(frozen=True, slots=True)
class Clause:
    code: Code
    number: str
    standing: Standing

    @property
    def place(self) -> str:
        return f"§{self.number}" if self.number[:1].isdigit() else self.number

    def __str__(self) -> str:
        if self.standing is Standing.CHOICE:
            return "criterio adoptado"
        cited = f"{self.code.name} {self.place}".strip()
        return f"{cited} (reconstrucción)" if self.standing is Standing.INFERRED else cited


def cited_by_engineer(citation: str) -> Clause:
    """It prints as typed."""
    return Clause(Code(citation, ""), "", Standing.ENGINEER)
