"""The only door through which a project's files are read."""

import codecs
import os
from collections.abc import Iterable
from pathlib import Path

from calcdoc.sheet import InputError, Origin, Problem, Text

LARGEST_FILE = 50 * 2**20


class ProjectFiles:
    """Reads within the project's folder, those of the projects it extends, and those that the caller allows.

    Files are named relative to the project's folder, so that no path of the machine reaches a memoria.
    """

    def __init__(self, folder: Path, allowed: Iterable[Path] = ()) -> None:
        self.folder = folder.resolve()
        self._roots = [self.folder, *(path.resolve() for path in allowed)]
        self.contents: dict[str, bytes] = {}

    def allow(self, folder: Path) -> None:
        self._roots.append(folder.resolve())

    def locate(self, reference: Text) -> Path:
        """The path that `reference` means, from the folder of the file that holds it."""
        holder = self.folder / reference.origin.file if reference.origin else self.folder / "_"
        try:
            return (holder.parent / reference.replace("\\", "/")).resolve()
        except (OSError, ValueError, RuntimeError):
            raise InputError(Problem(f"{str(reference)!r} is no usable path", origin=reference.origin)) from None

    def name(self, path: Path) -> str:
        try:
            return Path(os.path.relpath(path, self.folder)).as_posix()
        except ValueError:  # another drive
            return path.as_posix()

    def read(self, path: Path, asked_at: Origin | None = None, field: str = "") -> bytes:
        name = self.name(path)
        try:
            if not any(path.resolve().is_relative_to(root) for root in self._roots):
                reason = "it lies outside the project's folder; move it there, or pass --allow FOLDER"
            elif not path.is_file():
                reason = "there is no such file"
            elif path.stat().st_size > LARGEST_FILE:
                reason = f"it is larger than {LARGEST_FILE // 2**20} MB"
            else:
                self.contents[name] = path.read_bytes()
                return self.contents[name]
        except OSError as error:
            reason = error.strerror or "the system refuses"
        raise InputError(Problem(f"cannot read {name}: {reason}", field, asked_at))

    def text(self, path: Path, asked_at: Origin | None = None, field: str = "") -> str:
        return decode(self.read(path, asked_at, field), self.name(path))

    def find(self, character: str) -> Origin | None:
        """The first line of the text files read so far that holds `character`."""
        for name, data in self.contents.items():
            if name.lower().endswith((".png", ".jpg", ".jpeg")):
                continue
            before, found, _ = decode(data, name).partition(character)
            if found:
                return Origin(name, before.count("\n") + 1)
        return None


def decode(data: bytes, name: str) -> str:
    """UTF-8 or UTF-16, else the Windows-1252 of Spanish-language Excel; with any line endings."""
    encodings = ("utf-16",) if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else ("utf-8-sig", "cp1252")
    for encoding in encodings:
        try:
            text = data.decode(encoding)
        except UnicodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise InputError(Problem("it is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8", origin=Origin(name)))
