"""The only door through which a project's files are read."""

import codecs
import os
import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path

from calcdoc.sheet import InputError, Origin, Problem, Text
from calcdoc.sheet.errors import suggestion

from . import limits
from .grid import Grid, text_grid
from .workbook import Workbook, is_workbook

_SHEET = re.compile(r"(.*\.xls[xmb]?)\s*#(.*)", re.IGNORECASE | re.DOTALL)
_OTHER_SCRIPT = re.compile(rb"([\xa1-\xff])(?!\1)[\xa1-\xff]{3}")  # no Spanish word has four accents in a row
_UTF8_ACCENT = re.compile(rb"\A\xef\xbb\xbf|[\xc2\xc3][\x80-\xbf]")


class ProjectFiles:
    """Reads within the project's folder, those of the projects it extends, and those that the caller allows.

    Files are named relative to the project's folder, so that no path of the machine reaches a memoria.
    """

    def __init__(self, folder: Path, allowed: Iterable[Path] = ()) -> None:
        self.folder = folder.resolve()
        self._roots = [self.folder, *(path.resolve() for path in allowed)]
        self.contents: dict[str, bytes] = {}
        self._workbooks: dict[str, Workbook] = {}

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

    def as_output(self, target: Path) -> Path:
        """`target`, unless writing it would destroy a file that was read."""
        if self.name(target.resolve()) in self.contents:
            raise InputError(f"{target} is one of the project's own inputs; choose another name")
        return target

    def read(self, path: Path, asked_at: Origin | None = None, field: str = "") -> bytes:
        name = self.name(path)
        try:
            if not any(path.resolve().is_relative_to(root) for root in self._roots):
                reason = "it lies outside the project's folder; move it there, or pass --allow FOLDER"
            elif not path.is_file():
                reason = "there is no such file" + self._similar(path)
            elif path.stat().st_size > limits.LARGEST_FILE:
                reason = f"it is larger than {limits.LARGEST_FILE // limits.MB} MB"
            else:
                self.contents[name] = path.read_bytes()
                return self.contents[name]
        except OSError as error:
            reason = error.strerror or "the system refuses"
        raise InputError(Problem(f"cannot read {name}: {reason}", field, asked_at))

    def text(self, path: Path, asked_at: Origin | None = None, field: str = "") -> str:
        return decode(self.read(path, asked_at, field), self.name(path))

    def tabular(self, reference: Text) -> tuple[Workbook | Grid, str]:
        """The workbook or the text table that `reference` names, and the sheet that it names after #, if any."""
        match = _SHEET.fullmatch(reference)
        path = self.locate(Text(match[1], reference.origin) if match else reference)
        name = self.name(path)
        if name not in self._workbooks:
            data = self.read(path, reference.origin)
            if not is_workbook(data):
                if match:
                    raise InputError(Problem(f"{name} is not a workbook, so it has no sheets", origin=reference.origin))
                return text_grid(decode(data, name), name), ""
            self._workbooks[name] = Workbook(data, name)
        return self._workbooks[name], match[2].strip() if match else ""

    def grid(self, reference: Text) -> Grid:
        """The one table that `reference` names: `walls.csv`, `book.xlsx#Muros`, or a workbook with one sheet."""
        source, sheet = self.tabular(reference)
        return source if isinstance(source, Grid) else source.grid(source.sheet(sheet, reference.origin))

    def _similar(self, path: Path) -> str:
        if path.is_dir() or not path.parent.is_dir():
            return ""
        hint = suggestion(path.name, [other.name for other in path.parent.iterdir() if other.is_file()])
        return f"; {hint}" if hint.endswith("?") else ""

    def find(self, character: str) -> Origin | None:
        """The first line of the text files and sheets read so far that holds `character`."""
        for name, data in self.contents.items():
            for grid in self._workbooks[name].grids.values() if name in self._workbooks else ():
                if line := next((line for line in grid.lines if character in "".join(line.cells)), None):
                    return grid.origin(line)
            if is_workbook(data) or name.lower().endswith((".png", ".jpg", ".jpeg")):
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
        except UnicodeDecodeError as error:
            if encoding == "utf-8-sig" and _UTF8_ACCENT.search(data) and b"\0" not in data:
                origin = Origin(name, error.object.count(b"\n", 0, error.start) + 1)
                message = "this line is not UTF-8, as others are; type its accents again and save it as UTF-8"
                raise InputError(Problem(message, origin=origin)) from None
            continue
        if "\0" not in text and not (encoding == "cp1252" and _OTHER_SCRIPT.search(data)):
            return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))
    raise InputError(Problem("it is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8", origin=Origin(name)))
