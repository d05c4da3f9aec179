"""One side of a comparison: what a project computes, or what a PDF says."""

import math
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from calcdoc.api import Project, StrPath, load
from calcdoc.procedures.data import Datum, Items, Keys, Node, data_in, row_tree
from calcdoc.procedures.document import Run
from calcdoc.sheet import InputError, Origin
from calcdoc.sheet.digits import Style, significant
from calcdoc.sheet.errors import Unreadable
from calcdoc.sheet.export import value_entry
from calcdoc.sheet.units import ONE, Unit, unit
from calcdoc.version import __version__

from .child import INPUTS, Limits, run_worker
from .reading import read_pdf
from .unpacked import recompute_project
from .verification import printable

Plain = float | bool | str | list["Plain"]


@dataclass(frozen=True, slots=True)
class Outcome:
    """The checks of one name in one calculation."""

    count: int
    failed: int
    ratio: float | None  # of the worst

    @property
    def status(self) -> str:
        return "fail" if self.failed else "pass"


@dataclass(frozen=True, slots=True)
class Computed:
    verdict: str | None
    values: dict[str, tuple[Plain, Unit]]
    checks: dict[str, Outcome]
    inputs: Keys  # the single values that it says were typed


@dataclass
class Revision:
    verdict: str | None
    calculations: dict[str, Computed]
    not_checked: list[str]
    warnings: list[str]
    inputs: Keys | None = None  # None if this release cannot read them
    other_files: dict[str, bytes] = field(default_factory=dict)  # texts, pictures, exports and records
    notes: list[str] = field(default_factory=list)
    recomputed: "Revision | None" = None  # from a PDF's inputs, by this release


def read_revision(source: StrPath | Project, allow: Iterable[StrPath] = (), plugins: bool = False) -> Revision:
    if isinstance(source, Project):
        return _of_project(source)
    path = Path(source)
    if path.suffix.lower() == ".pdf" and not os.path.isdir(path):
        return _of_pdf(path, plugins)
    try:
        return _of_project(load(path, allow))
    except InputError as error:  # both sides have a project.yaml
        named = (str(one) if str(one).startswith(str(path)) else f"{path}: {one}" for one in error.problems)
        raise InputError(*named) from None


def _of_project(project: Project) -> Revision:
    style = project.memoria.settings.report.style
    calculations = [_entry(run, style) for run in project.memoria.runs]
    summary = {"verdict": project.verdict, "not_checked": project.not_checked, "warnings": project.warnings}
    revision = _of_results({**summary, "calculations": calculations})
    revision.inputs = _inputs(project)
    understood = {datum.origin.file for _, datum in data_in(revision.inputs) if datum.origin}
    entry = next(iter(project.files.contents))
    revision.other_files = {
        name: data
        for name, data in project.files.contents.items()
        if name not in understood and name != entry and not name.endswith("/project.yaml")
    }
    return revision


def _entry(run: Run, style: Style) -> dict[str, Any]:
    """As in the JSON of a project, without the steps, which take long to write."""
    record = run.record
    return {
        "name": run.name,
        "verdict": record.verdict,
        "values": {name: value_entry(value, style) for name, value in record.values.items()},
        "checks": [{"name": c.name, "ratio": c.ratio, "status": "pass" if c.passed else "fail"} for c in record.checks],
        "inputs": {
            one.name: {**value_entry(one.shown, style), "origin": one.origin, "assumed": one.assumed}
            for one in record.inputs
        },
    }


def _inputs(project: Project) -> Keys:
    """The settings, with each listed calculation's inputs as that calculation understood them."""
    settings = project.memoria.settings
    tree = row_tree(settings)
    listed = tree.children.get("calculations")
    if isinstance(listed, Items):
        runs = {id(run.name): run for run in project.memoria.runs}  # a building's own run may be named alike
        for number, single in enumerate(settings.calculations):
            row, run = listed.rows[number], runs.get(id(single.name))
            if isinstance(row, Keys) and run and run.arguments:
                listed.rows[number] = Keys({**row.children, "inputs": run.arguments.tree(single.inputs)}, row.origin)
    return tree


def _of_pdf(path: Path, plugins: bool) -> Revision:
    request = {"verify": False, "results": True, "plugins": plugins}
    with TemporaryDirectory(prefix="calcdoc-") as scratch:
        answers = run_worker(read_pdf(path), request, Path(scratch), Limits())
        problems = [printable(problem) for problem in answers["problems"]]
        if "attached" not in answers:
            raise InputError(*(f"{path}: {problem}" for problem in problems))
        try:
            revision = _of_results(answers["attached"])
        except (AttributeError, KeyError, TypeError, ValueError, OverflowError, RecursionError):
            raise InputError(f"{path}: the results attached to it are malformed") from None
        if answers["made_with"] != __version__:
            revision.notes.append(f"{path} was made with calcdoc {answers['made_with']}; its results are its own")
        if problems:
            revision.notes.append(f"{path}: its input files cannot be read here: {problems[0]}")
        elif not answers["calc"]:
            again = _of_project(recompute_project(answers["files"], answers["entry"], Path(scratch) / INPUTS))
            revision.inputs, revision.other_files, revision.recomputed = again.inputs, again.other_files, again
    return revision


def _of_results(results: Mapping[str, Any]) -> Revision:
    """A PDF's are a stranger's, so each value is forced to its type."""
    calculations: dict[str, Computed] = {}
    for entry in results["calculations"] if "calculations" in results else [{"name": results["calc"], **results}]:
        name = str(entry["name"])
        while name in calculations:
            name += " (again)"
        values = {str(key): (_plain(one["value"]), _unit(one["unit"])) for key, one in entry["values"].items()}
        typed = {str(key): _datum(one) for key, one in entry.get("inputs", {}).items() if one.get("origin")}
        calculations[name] = Computed(_verdict(entry["verdict"]), values, _outcomes(entry["checks"]), Keys(typed))
    open_points, warnings = ([str(text) for text in results.get(key, ())] for key in ("not_checked", "warnings"))
    return Revision(_verdict(results["verdict"]), calculations, open_points, warnings)


def _verdict(raw: Any) -> str | None:
    return {"pass": "pass", "fail": "fail", None: None}[raw]


def _outcomes(checks: Iterable[Mapping[str, Any]]) -> dict[str, Outcome]:
    groups: dict[str, list[tuple[bool, float | None]]] = {}
    for check in checks:
        ratio = None if check["ratio"] is None else _number(check["ratio"])
        groups.setdefault(str(check["name"]), []).append((check["status"] != "pass", ratio))
    outcomes = {}
    for name, group in groups.items():
        failed = sum(failure for failure, _ in group)
        ratios = [ratio for failure, ratio in group if ratio is not None and failure == bool(failed)]
        outcomes[name] = Outcome(len(group), failed, max(ratios, default=None))
    return outcomes


def _number(raw: Any) -> float:
    if not abs(number := float(raw)) < 1e100 or math.isnan(number):
        raise ValueError("no usable number")
    return number


def _plain(raw: Any) -> Plain:
    if isinstance(raw, list):
        return [_plain(item) for item in raw]
    return raw if isinstance(raw, bool | str) else _number(raw)


def _unit(name: str) -> Unit:
    try:
        return unit(name) if name else ONE
    except Unreadable:  # of another release: it compares with itself alone
        return Unit(name, name, 1.0, (math.inf, 0, 0))


def _datum(entry: Mapping[str, Any]) -> Node:
    value, own = _plain(entry["value"]), _unit(entry["unit"])
    origin, assumed = Origin(str(entry["origin"])), bool(entry["assumed"])
    if isinstance(value, float):
        text = f"{significant(value, 6)} {own.label}".strip()
        return Datum(text, (value * own.factor, own.dimension), "", origin, assumed)
    return Datum(str(value), value, "", origin, assumed)
