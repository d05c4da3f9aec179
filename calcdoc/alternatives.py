"""`calcdoc.compare`: design alternatives side by side."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from string import ascii_uppercase
from typing import Any

from calcdoc.api import Project, StrPath, load
from calcdoc.output import write_atomically
from calcdoc.procedures import compared_bills
from calcdoc.procedures.bill import bill_of
from calcdoc.procedures.comparison import Alternative, Topic, governing_checks, response
from calcdoc.report import comparison as document
from calcdoc.report.comparison_figures import LOOKS
from calcdoc.report.saving import locating_unprintable, notebook_frame
from calcdoc.report.signed import spare_signed
from calcdoc.sheet import InputError
from calcdoc.sheet.digits import Style


@dataclass(frozen=True, eq=False, repr=False)
class Comparison:
    projects: Sequence[Project]
    alternatives: Sequence[Alternative]
    topics: Sequence[Topic]

    @property
    def style(self) -> Style:
        return self.projects[0].memoria.settings.report.style

    def to_dict(self) -> dict[str, Any]:
        """What `calcdoc compare --json` prints."""
        return document.to_dict(self.alternatives, self.topics, self.style)

    def to_html(self) -> str:
        with locating_unprintable(None):
            return document.to_html(self.alternatives, self.topics)

    def save(self, file: StrPath) -> Path:
        """Write the document: PDF or HTML, by the extension."""
        path = Path(file)
        if path.suffix.lower() not in (".pdf", ".html"):
            raise InputError(f"{path}: the output's extension must be .pdf or .html")
        for project in self.projects:
            project.files.as_output(path)
        if path.suffix.lower() == ".html":
            write_atomically(path, self.to_html().encode())
            return path
        spare_signed(path)
        with locating_unprintable(None):
            write_atomically(path, document.to_pdf(self.alternatives, self.topics))
        return path

    def _repr_html_(self) -> str:
        return notebook_frame(self.to_html())

    def __repr__(self) -> str:
        return f"<Comparison of {', '.join(repr(one.name) for one in self.alternatives)}>"


def compare(*projects: Project | StrPath, allow: Iterable[StrPath] = ()) -> Comparison:
    """Two to four projects, loaded or by their folders. Ratios are to the first."""
    if not 2 <= len(projects) <= len(LOOKS):
        raise InputError(f"found {len(projects)} to compare; wanted 2 to {len(LOOKS)} projects")
    allowed, loaded, alternatives = list(allow), [], []
    for letter, given in zip(ascii_uppercase, projects, strict=False):
        try:
            project = given if isinstance(given, Project) else load(given, allowed)
            memoria = project.memoria
            alternatives.append(Alternative(letter, memoria, bill_of(memoria.settings, memoria.design)))
        except InputError as error:  # every project has a project.yaml
            name = given.name if isinstance(given, Project) else given
            raise InputError(f"alternative {letter} ({name}) cannot be read", *error.problems) from None
        loaded.append(project)
    parts = response, governing_checks, compared_bills.quantities, compared_bills.costs
    return Comparison(loaded, alternatives, [part(alternatives) for part in parts])
