"""An accelerogram as an input. The layer above opens the file that it names."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

from .errors import InputError, Unreadable
from .fields import Place, Scalar

ACCELERATION_UNITS = {"g": 9.80665, "m/s2": 1.0, "cm/s2": 0.01, "gal": 0.01, "mm/s2": 0.001}  # to SI


@dataclass(frozen=True, eq=False)
class Channel:
    name: str
    values: Any = field(repr=False)  # an array, in the file's unit
    dt: float | None  # None where the file does not say


@dataclass(frozen=True, eq=False)
class RecordFile:
    name: str
    format: str
    channels: tuple[Channel, ...]
    unit: str | None  # a key of ACCELERATION_UNITS; None where the file does not say
    title: str = ""  # the earthquake and the station, as the file has them


@dataclass(frozen=True, eq=False)
class Accelerograms(Scalar):
    """The file of an accelerogram, or a list of up to `most`. Either way it is read as a list."""

    description: str
    most: int = 1

    def wanted(self) -> str:
        return "the file of an accelerogram" + (", or a list of two: x and y" if self.most > 1 else "")

    def opened(self, raw: Any, place: Place, open_file: "Callable[[Any, Accelerograms], Any] | None") -> Any:
        try:
            return open_file(raw, self) if open_file else raw
        except InputError as error:
            raise InputError(*(replace(problem, field=place.path) for problem in error.problems)) from None

    def parse(self, raw: Any, place: Place) -> list[RecordFile]:
        files = list(raw) if isinstance(raw, list | tuple) else [raw]
        if not 1 <= len(files) <= self.most:
            raise Unreadable(f"it names {len(files)} files")
        if not all(isinstance(file, RecordFile) for file in files):
            raise Unreadable("it is no file that can be opened")
        return files

    def shown(self, value: list[RecordFile]) -> str:
        return "; ".join(dict.fromkeys(file.name for file in value))
