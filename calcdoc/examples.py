"""Starts a project from one of the examples that ship."""

import re
import shutil
import tempfile
from os import PathLike
from pathlib import Path

from calcdoc.inputs.source import PROJECT_FILE
from calcdoc.procedures.editor_schema import schema_text
from calcdoc.sheet.errors import InputError, suggestion
from calcdoc.shipped import example_files, shipped_folder

DEFAULT_EXAMPLE = "casa"
SCHEMA_FILE = "project.schema.json"
_EXTENDS = re.compile(r"^extends: \.\./(\S+)$", re.MULTILINE)


def example_names() -> list[str]:
    return sorted(path.parent.name for path in shipped_folder("projects").glob(f"*/{PROJECT_FILE}"))


def init(folder: str | PathLike[str], example: str | None = None) -> Path:
    """Copy an example into a new or empty folder. The project that it extends goes inside, as `base`."""
    target, example = Path(folder), example or DEFAULT_EXAMPLE
    if example not in example_names():
        raise InputError(f"there is no example {example!r}; {suggestion(example, example_names())}")
    try:
        if target.exists() and (not target.is_dir() or any(not path.name.startswith(".") for path in target.iterdir())):
            raise InputError(f"{target} already exists and is not an empty folder")
        target.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".", dir=target) as scratch:
            _copy(example, Path(scratch))
            _add_schema(Path(scratch))
            for path in list(Path(scratch).iterdir()):
                path.rename(target / path.name)
    except OSError as error:
        raise InputError(f"cannot write {target}: {error.strerror}") from None
    return target


def _add_schema(folder: Path) -> None:
    (folder / SCHEMA_FILE).write_text(schema_text(), encoding="utf-8")
    text = (folder / PROJECT_FILE).read_text(encoding="utf-8")
    (folder / PROJECT_FILE).write_text(f"# yaml-language-server: $schema={SCHEMA_FILE}\n{text}", encoding="utf-8")


def _copy(example: str, target: Path) -> None:
    source = shipped_folder("projects") / example
    for file in example_files(example):
        (target / file).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source / file, target / file)
    text = (target / PROJECT_FILE).read_text(encoding="utf-8")
    if base := _EXTENDS.search(text):
        _copy(base[1], target / "base")
        (target / PROJECT_FILE).write_text(_EXTENDS.sub("extends: base", text), encoding="utf-8")
