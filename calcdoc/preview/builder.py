"""Builds a project again and again, keeping its last good memoria."""

import traceback
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from calcdoc.inputs.settings import Detail
from calcdoc.inputs.source import ProjectSource, existing_project_file
from calcdoc.procedures.compile import compile_project
from calcdoc.report.saving import locating_unprintable
from calcdoc.sheet import InputError, Problem

from .warm import WarmRenderer
from .watching import Watch, WatchedFiles


@dataclass(frozen=True, slots=True)
class Snapshot:
    html: str = ""  # of the last build that succeeded
    problems: tuple[Problem, ...] = ()  # of the latest
    building: bool = False


class Builder:
    def __init__(self, project: Path, allowed: Iterable[Path] = (), detail: Detail | None = None) -> None:
        self._file = existing_project_file(project)
        self._allowed, self._detail = tuple(allowed), detail
        self._renderer, self._latest = WarmRenderer(), Snapshot()
        self.watch = Watch()

    def build(self) -> Snapshot:
        self.watch = Watch()
        self.watch.note(self._file)
        try:
            self._latest = Snapshot(self._html())
        except InputError as error:
            self._latest = replace(self._latest, problems=error.problems)
        except Exception as error:  # the next save may well build, so the preview goes on
            traceback.print_exc()
            problem = Problem(f"calcdoc itself failed ({error!r}); the terminal has the traceback")
            self._latest = replace(self._latest, problems=(problem,))
        return self._latest

    def _html(self) -> str:
        file = existing_project_file(self._file)
        source = ProjectSource(WatchedFiles(self.watch, file.parent, self._allowed), file.name)
        memoria = compile_project(source)
        with locating_unprintable(source.files):
            return self._renderer.html(memoria, self._detail or memoria.settings.report.detail)
