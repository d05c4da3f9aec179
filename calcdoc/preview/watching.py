"""Knows which files a build asked for, found or not, and whether any has changed since."""

import os
from collections.abc import Iterable
from pathlib import Path

from calcdoc.inputs.files import ProjectFiles
from calcdoc.sheet import Origin, Text

Stamp = tuple[int, ...]  # empty for a file that is not there


def _stamp(path: Path) -> Stamp:
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return ()
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


class Watch:
    """It polls: a project has a few files, and that works on network drives and with editors that save by renaming."""

    def __init__(self) -> None:
        self._as_read: dict[Path, Stamp] = {}
        self._last_seen: dict[Path, Stamp] = {}

    def note(self, path: Path) -> None:
        """Before it is read, so that a save during the build is not lost."""
        self._as_read.setdefault(path, _stamp(path))

    def is_due(self) -> bool:
        """Whether something has changed, and has then been still since the previous call: a save is over."""
        before, self._last_seen = self._last_seen, {path: _stamp(path) for path in self._as_read}
        return before == self._last_seen != self._as_read


class WatchedFiles(ProjectFiles):
    def __init__(self, watch: Watch, folder: Path, allowed: Iterable[Path]) -> None:
        super().__init__(folder, allowed)
        self._watch = watch

    def locate(self, reference: Text) -> Path:
        path = super().locate(reference)
        self._watch.note(path)  # it may be a folder, whose stamp changes when a template is added
        return path

    def read(self, path: Path, asked_at: Origin | None = None, field: str = "") -> bytes:
        self._watch.note(path)
        return super().read(path, asked_at, field)
