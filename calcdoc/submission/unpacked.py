"""A PDF's inputs laid out in a folder, and computed without leaving it."""

import os
import posixpath
import re
from collections.abc import Mapping
from itertools import takewhile
from pathlib import Path, PureWindowsPath

from calcdoc.api import Project, Result
from calcdoc.codes import find
from calcdoc.inputs.files import ProjectFiles
from calcdoc.inputs.source import InputsSource, ProjectSource
from calcdoc.procedures.compile import compile_project
from calcdoc.sheet import InputError, Problem, Text
from calcdoc.sheet.schema import Reading

DEEPEST = 40


def unpack(files: Mapping[str, bytes], root: Path) -> Path:
    """Writes under `root`, and returns the project's folder: deep enough that each `../` stays inside."""
    folder = project_folder(list(files), root)
    for name, data in files.items():
        path = Path(os.path.normpath(folder / name))
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("xb") as file:
                file.write(data)
        except (OSError, UnicodeError) as error:
            raise InputError(f"cannot unpack {name!r}: {getattr(error, 'strerror', 'no usable name')}") from None
    return folder


def project_folder(names: list[str], root: Path) -> Path:
    depth = max(map(_levels_up, names), default=0)
    taken, filler = {part.casefold() for name in names for part in name.split("/")}, "proyecto"
    while filler in taken:
        filler += "_"
    return root.resolve().joinpath(*[filler] * depth)


def _levels_up(name: str) -> int:
    parts = name.split("/")
    up = len(list(takewhile("..".__eq__, parts)))
    if up == len(parts) or len(parts) > DEEPEST or not all(map(_is_plain, parts[up:])):
        raise InputError(f"the PDF names an input {name[:200]!r}, which is no plain relative path")
    return up


def _is_plain(part: str) -> bool:
    if os.name == "nt" and (":" in part or part.endswith((".", " ")) or PureWindowsPath(part).is_reserved()):
        return False
    return part not in ("", ".", "..") and not re.search(r"[\\\x00-\x1f]", part)


class _AttachedFiles(ProjectFiles):
    """Every path leads to an attached file, or to a folder of them. The disk is never asked about another."""

    def __init__(self, names: list[str], root: Path) -> None:
        super().__init__(project_folder(names, root), [root])
        self.guessed: dict[str, str] = {}  # a path as typed -> the attachment that it was taken for
        self._known = {".", *names}
        self._known |= {name[: slash.start()] for name in names for slash in re.finditer("/", name)}

    def allow(self, folder: Path) -> None:
        """What a project extends is attached too, so `extends` opens nothing more."""

    def locate(self, reference: Text) -> Path:
        holder = posixpath.dirname(reference.origin.file) if reference.origin else ""
        name = posixpath.normpath(posixpath.join(holder, reference.replace("\\", "/")))
        if name not in self._known:
            if not (name := self._by_ending(name)):
                message = f"{str(reference)!r} is not among the PDF's attachments"
                raise InputError(Problem(message, origin=reference.origin))
            self.guessed[str(reference)] = name
        return Path(os.path.normpath(self.folder / name))

    def _by_ending(self, name: str) -> str:
        """An absolute path, or one through a linked folder, ends as the name of the file that it led to."""
        shared = {known: _shared_ending(name, known) for known in self._known}
        longest = max(shared.values())
        best = [known for known, count in shared.items() if count == longest > 0]
        return best[0] if len(best) == 1 else ""


def _shared_ending(one: str, other: str) -> int:
    pairs = zip(*(reversed(name.casefold().split("/")) for name in (one, other)), strict=False)
    return len(list(takewhile(lambda pair: pair[0] == pair[1], pairs)))


def guessed_paths(files: ProjectFiles) -> dict[str, str]:
    """Those of a recomputation that named no attachment exactly, and what each was taken for."""
    assert isinstance(files, _AttachedFiles)
    return files.guessed


def recompute_project(names: list[str], entry: str, root: Path) -> Project:
    source = ProjectSource(_AttachedFiles(names, root), entry)
    return Project(compile_project(source), source.files)


def recompute_sheet(calc: str, names: list[str], entry: str, root: Path) -> Result:
    source = InputsSource(_AttachedFiles(names, root), entry)
    return Result(find(calc).run(source.data, Reading(source.open_table)), files=source.files)
