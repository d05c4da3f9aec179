"""A project's raw data: its file, merged over those that it extends, with its tables opened on demand."""

import os
from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path
from typing import Any, Self

from calcdoc.sheet import InputError, Origin, Problem, Rows, Text
from calcdoc.sheet.accelerogram import Accelerograms
from calcdoc.sheet.schema import Entries, parameters

from . import limits
from .files import ProjectFiles
from .records import open_records
from .tables import parse_table
from .yaml_file import parse_yaml

FORMAT_VERSION = "1"
PROJECT_FILE = "project.yaml"


@dataclass(frozen=True, slots=True)
class _Update:
    """A variant's changes to a table of the project that it extends."""

    base: Any
    changes: Any
    origin: Origin | None


class Source:
    files: ProjectFiles
    data: Entries

    def open_table(self, raw: Any, field: Rows | Accelerograms, partial: bool = False) -> Any:
        if isinstance(field, Accelerograms):
            return open_records(raw, self.files)
        if isinstance(raw, Text):
            return parse_table(self.files.grid(raw), parameters(field.schema), partial)
        if isinstance(raw, _Update):
            return _updated(
                self.open_table(raw.base, field, partial), self.open_table(raw.changes, field, True), field, raw.origin
            )
        return raw


class InputsSource(Source):
    """The inputs of a lone calculation."""

    def __init__(self, files: ProjectFiles, entry: str) -> None:
        self.files = files
        self.data = parse_yaml(files.text(files.folder / entry), entry)

    @classmethod
    def at(cls, file: Path) -> Self:
        file = file.resolve()
        return cls(ProjectFiles(file.parent), file.name)


class ProjectSource(Source):
    def __init__(self, files: ProjectFiles, entry: str) -> None:
        self.files = files
        self.data = self._load(files.folder / entry, None, ())

    @classmethod
    def at(cls, path: Path, allowed: Iterable[Path] = ()) -> Self:
        file = existing_project_file(path)
        return cls(ProjectFiles(file.parent, allowed), file.name)

    def _load(self, file: Path, asked_at: Origin | None, extending: tuple[Path, ...]) -> Entries:
        name = self.files.name(file)
        data = parse_yaml(self.files.text(file, asked_at, "extends" if asked_at else ""), name)
        version = data.pop("calcdoc", None)
        if version != FORMAT_VERSION:
            found = "missing" if version is None else f"format {version} is not known to this release"
            origin = getattr(version, "origin", Origin(name, 1))
            raise InputError(Problem(f"{found}; a project starts with 'calcdoc: {FORMAT_VERSION}'", "calcdoc", origin))
        base = data.pop("extends", None)
        if base is None:
            # The schema never sees this key, and without its base a variant would only seem to lack everything.
            if typo := next((key for key in data if _misspells(key, "extends")), None):
                raise InputError(Problem("unknown key; did you mean 'extends'?", typo, getattr(typo, "origin", None)))
            return data
        if len(extending) >= limits.DEEPEST_EXTENDS:
            message = f"the projects extend each other more than {limits.DEEPEST_EXTENDS} deep"
            raise InputError(Problem(message, "extends", getattr(base, "origin", data.origin)))
        if not isinstance(base, Text):
            raise InputError(Problem("wanted the folder or the file of one project", "extends", data.origin))
        parent = _project_file(self.files.locate(base))
        if parent in (*extending, file):
            raise InputError(Problem("the projects extend each other in a circle", "extends", base.origin))
        if parent.suffix not in (".yaml", ".yml") and os.path.exists(parent):
            raise InputError(Problem("it is no project folder or YAML file", "extends", base.origin))
        self.files.allow(parent.parent)
        merged: Entries = _merge(self._load(parent, base.origin, (*extending, file)), data)
        return merged


def existing_project_file(path: Path) -> Path:
    file = _project_file(path)
    if not os.path.isfile(file):
        raise InputError(f"{file}: there is no such project; `calcdoc init` starts one")
    return file


def _project_file(path: Path) -> Path:
    return path / PROJECT_FILE if os.path.isdir(path) else path  # Path.is_dir raises for a name that is too long


def _misspells(key: str, word: str) -> bool:
    return key != word and bool(get_close_matches(key.casefold(), [word], cutoff=0.8))


def _merge(base: Any, variant: Any) -> Any:
    if not isinstance(variant, Entries) or base is None:
        return variant
    if not isinstance(base, Entries):
        if set(variant) == {"update"}:
            return _Update(base, variant["update"], variant.origin)
        if typo := next((key for key in variant if _misspells(key, "update")), None):
            raise InputError(Problem("unknown key; did you mean 'update'?", typo, getattr(typo, "origin", None)))
        return variant
    merged = Entries({**base, **{key: _merge(base.get(key), value) for key, value in variant.items()}})
    merged.origin, merged.problems = variant.origin, base.problems + variant.problems
    return merged


def _updated(rows: Any, changes: Any, field: Rows, origin: Origin | None) -> list[Any]:
    """Each change overrides the row with its key, or is added."""
    tables = (rows, changes)
    if not field.key or not all(isinstance(t, list) and all(isinstance(row, Entries) for row in t) for t in tables):
        raise InputError(Problem("it takes rows, and only for a table whose rows have names", "update", origin))

    def key(row: Entries) -> tuple[str, ...]:
        return tuple(str(row.get(name)) for name in field.key)

    result = list(rows)
    position = {key(row): n for n, row in enumerate(rows)}
    for change in changes:
        if (n := position.pop(key(change), None)) is None:
            result.append(change)
        else:
            result[n] = _merge(result[n], change)
    return result
