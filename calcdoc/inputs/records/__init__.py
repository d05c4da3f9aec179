"""Accelerograms: PEER AT2, CISMID, IGP, ASA 2.0 and plain columns, told apart by what they hold."""

from dataclasses import replace
from functools import lru_cache
from os import PathLike, fspath
from pathlib import Path
from typing import Any

from calcdoc.inputs.files import ProjectFiles, decode
from calcdoc.sheet import InputError, Origin, Problem, Text
from calcdoc.sheet.accelerogram import ACCELERATION_UNITS, Accelerograms, RecordFile

from .columns import is_columns, read_columns
from .lines import Lines, unit_named
from .networks import reader_for

__all__ = ["is_record", "open_anywhere", "open_records", "parse_record", "read_record", "summary"]


@lru_cache(maxsize=4)  # a suite often names one file for several components
def parse_record(data: bytes, name: str) -> RecordFile:
    lines = _lines(data, name)
    record = (reader_for(lines) or read_columns)(lines)
    return replace(record, name=Path(name).name)


def is_record(data: bytes, name: str) -> bool:
    try:
        lines = _lines(data, name)
    except InputError:
        return False
    return bool(reader_for(lines)) or is_columns(lines)


def read_record(file: str | PathLike[str]) -> RecordFile:
    """From any folder. A project's records are opened by `open_records`."""
    here = ProjectFiles(Path.cwd())
    path = here.locate(Text(fspath(file)))
    here.allow(path.parent)
    return parse_record(here.read(path), path.name)


def open_records(raw: Any, files: ProjectFiles) -> Any:
    """The name of a file, or a list of names, as the records that they hold."""
    if isinstance(raw, list):
        return [open_records(one, files) if isinstance(one, Text) else one for one in raw]
    if not isinstance(raw, Text):
        return raw
    path = files.locate(raw)
    return parse_record(files.read(path, raw.origin), files.name(path))


def open_anywhere(raw: Any, field: object) -> Any:
    """Opens the records of a call from Python, whose paths are the caller's own."""
    if not isinstance(field, Accelerograms):
        return raw
    items = raw if isinstance(raw, list | tuple) else [raw]
    opened = [read_record(one) if isinstance(one, str | PathLike) else one for one in items]
    return opened if items is raw else opened[0]


def summary(record: RecordFile, units: str | None = None) -> dict[str, Any]:
    """What `calcdoc inspect` shows. A peak of unknown unit is as the file has it."""
    unit = record.unit or (units and unit_named(units))
    if units and unit_named(units) != (unit or "unknown"):
        wanted = f"{unit}, as the file says" if unit else "one of " + ", ".join(ACCELERATION_UNITS)
        raise InputError(Problem(f"found {units!r}; wanted {wanted}", "--units", Origin(record.name)))
    to_g = ACCELERATION_UNITS[unit] / ACCELERATION_UNITS["g"] if unit else 1.0
    warnings = [] if unit else ["The file states no unit, so pga is its own number; --units states one, such as cm/s2."]
    if not all(channel.dt for channel in record.channels):
        warnings.append("The file states no time step; a calculation needs dt.")
    channels = [
        {"name": one.name, "dt": one.dt, "npts": len(one.values), "pga": float(abs(one.values).max() * to_g)}
        for one in record.channels
    ]
    return {"format": record.format, "title": record.title, "unit": unit, "channels": channels, "warnings": warnings}


def _lines(data: bytes, name: str) -> Lines:
    try:
        text = decode(data, name)
    except InputError:
        if b"\0" in data:
            raise InputError(Problem("it is not text, so it is no accelerogram", origin=Origin(name))) from None
        text = data.decode("latin-1").replace("\r\n", "\n")
    return Lines(name, text.rstrip("\x1a \t\n").split("\n"))
