"""What Python callers use: `calcdoc.run` and `calcdoc.load`."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calcdoc.codes import find, reserved_prefixes
from calcdoc.garbage import seldom_collecting
from calcdoc.inputs.files import ProjectFiles
from calcdoc.inputs.own_files import read_own, read_own_file
from calcdoc.inputs.records import open_anywhere
from calcdoc.inputs.settings import DETAILS, Detail
from calcdoc.inputs.source import InputsSource, ProjectSource
from calcdoc.output import write_atomically
from calcdoc.procedures.compile import compile_project
from calcdoc.procedures.document import Memoria
from calcdoc.procedures.findings import notices, open_points
from calcdoc.procedures.singles import sheet_memoria
from calcdoc.report.saving import memoria_html, notebook_frame, save_memoria
from calcdoc.sheet import Calculation, InputError, Problem, Record, export
from calcdoc.sheet.digits import Style
from calcdoc.sheet.errors import suggestion
from calcdoc.sheet.prose import plain_words
from calcdoc.sheet.record import Verdict
from calcdoc.sheet.schema import Reading
from calcdoc.sheet.units import quantity

if TYPE_CHECKING:
    from calcdoc.report.explain import Explanation

StrPath = str | PathLike[str]
CalcSource = StrPath | Mapping[str, Any]


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """One calculation, done. `result["phi_Mn"]` is a pint quantity, or a plain value where there is no unit."""

    record: Record
    name: str = ""
    style: Style = Style()  # noqa: RUF009 (it is frozen)
    files: ProjectFiles | None = None  # where its inputs were read, if they alone can recompute it

    @property
    def calc(self) -> str:
        return self.record.calc

    @property
    def verdict(self) -> Verdict | None:
        return self.record.verdict

    def __getitem__(self, name: str) -> Any:
        if name not in self.record.values:
            raise KeyError(f"{self.calc} has no value {name!r}; {suggestion(name, self.record.values)}")
        entry = export.value_entry(self.record.values[name], self.style)
        return quantity(entry["value"], entry["unit"]) if entry["unit"] else entry["value"]

    def to_dict(self) -> dict[str, Any]:
        return export.to_dict(self.record, self.style)

    def to_html(self) -> str:
        return memoria_html(sheet_memoria(self.name, self.record, self.style), "governing")

    def save(self, file: StrPath) -> Path:
        """Write the calculation as a sheet: PDF, HTML or Word, by the extension."""
        memoria = sheet_memoria(self.name, self.record, self.style)
        return save_memoria(memoria, Path(file), "governing", self.to_dict, None, self.files)

    def _repr_html_(self) -> str:
        return notebook_frame(self.to_html())

    def __repr__(self) -> str:
        return f"<Result {self.calc}{f' {self.name!r}' if self.name else ''}: {self.verdict or 'no checks'}>"


@dataclass(frozen=True, eq=False, repr=False)
class Project:
    """A project, read and computed. `project["Derivas en X"]` is one of its calculations."""

    memoria: Memoria
    files: ProjectFiles

    @property
    def name(self) -> str:
        return str(self.memoria.settings.project.name)

    @property
    def verdict(self) -> Verdict | None:
        return self.memoria.verdict

    @property
    def calculations(self) -> list[Result]:
        return [Result(run.record, str(run.name), self._style) for run in self.memoria.runs]

    @property
    def not_checked(self) -> list[str]:
        """All that the code requires and was not verified, once each."""
        points = (point for chapter in self.memoria.design.chapters for point in open_points(chapter))
        return list(dict.fromkeys(export.not_checked_text(point, self._style) for point in points))

    @property
    def warnings(self) -> list[str]:
        return [
            (f"{', '.join(notice.members)}: " if notice.members else "") + plain_words(notice.words, self._style)
            for chapter in self.memoria.design.chapters
            for notice in notices(chapter)
        ]

    @property
    def _style(self) -> Style:
        return self.memoria.settings.report.style

    def __getitem__(self, name: str) -> Result:
        by_name = {result.name: result for result in self.calculations}
        if name not in by_name:
            raise KeyError(f"the project has no calculation {name!r}; {suggestion(name, by_name)}")
        return by_name[name]

    def to_dict(self) -> dict[str, Any]:
        """What `calcdoc check --json` prints."""
        return {
            "verdict": self.verdict,
            "not_checked": self.not_checked,
            "warnings": self.warnings,
            "calculations": [{"name": result.name, **result.to_dict()} for result in self.calculations],
        }

    def explain(self, name: str, depth: int | None = None) -> "Explanation":
        """The formulas behind `value` or `calculation:value`, down to the input lines. It prints as a tree."""
        from calcdoc.report.explain import explain

        return explain(self.memoria, name, depth)

    def write_matrix(self, file: StrPath) -> Path:
        """Write the compliance matrix, a workbook with a row for each check."""
        from calcdoc.report.matrix import to_xlsx

        target = self.files.as_output(Path(file))
        if target.suffix.lower() != ".xlsx":
            raise InputError(f"{target}: the matrix's extension must be .xlsx")
        write_atomically(target, to_xlsx(self.memoria))
        return target

    def as_draft(self) -> "Project":
        """The same project, with BORRADOR on every page of its memoria."""
        settings = self.memoria.settings
        marked = replace(settings, report=replace(settings.report, draft=True))
        return replace(self, memoria=replace(self.memoria, settings=marked))

    def to_html(self, detail: Detail | None = None) -> str:
        return memoria_html(self.memoria, self._detail(detail), files=self.files)

    def build(
        self, file: StrPath | None = None, detail: Detail | None = None, progress: Callable[[str], None] | None = None
    ) -> Path:
        """Write the memoria, even if checks fail: PDF, HTML or Word by the extension; by default memoria.pdf."""
        target = self.files.as_output(Path(file) if file is not None else self.files.folder / "memoria.pdf")
        return save_memoria(self.memoria, target, self._detail(detail), self.to_dict, progress, self.files)

    def _detail(self, detail: Detail | None) -> Detail:
        if detail is not None and detail not in DETAILS:
            raise InputError(Problem(f"found {detail!r}; wanted one of {', '.join(DETAILS)}", "detail"))
        return detail or self.memoria.settings.report.detail

    def _repr_html_(self) -> str:
        return notebook_frame(self.to_html("summary"))

    def __repr__(self) -> str:
        return f"<Project {self.name!r}: {len(self.memoria.runs)} calculations, {self.verdict or 'no checks'}>"


def find_calculation(calc: CalcSource) -> Calculation:
    """By its id; or one of your own, from its YAML file or from a mapping with the same keys."""
    if isinstance(calc, Mapping):
        return read_own(calc, reserved_prefixes(), Reading())
    if isinstance(calc, PathLike) or str(calc).lower().endswith((".yaml", ".yml")):
        return read_own_file(Path(calc), reserved_prefixes())
    return find(calc)


def run(calc: CalcSource, inputs: Mapping[str, Any]) -> Result:
    """Run one calculation. Inputs are strings with units, pint quantities, or numbers where there is no unit."""
    return Result(find_calculation(calc).run(inputs, Reading(open_anywhere)))


def run_file(calc: CalcSource, file: StrPath) -> Result:
    """Run one calculation on the inputs in a YAML file. Its tables may be CSV files beside it."""
    calculation, source = find_calculation(calc), InputsSource.at(Path(file))
    record = calculation.run(source.data, Reading(source.open_table))
    return Result(record, files=source.files if calc == calculation.id else None)


@seldom_collecting()
def load(project: StrPath, allow: Iterable[StrPath] = ()) -> Project:
    """Read and compute a project: its folder or its file. `allow` names further folders that it may read."""
    source = ProjectSource.at(Path(project), map(Path, allow))
    return Project(compile_project(source), source.files)
