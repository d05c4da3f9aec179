"""Reads an engineer's own calculations: from a project's list, from a file, or from a mapping."""

from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

from calcdoc.sheet import Calculation, InputError, Problem, Rows
from calcdoc.sheet.fields import Place
from calcdoc.sheet.schema import Reading

from .files import ProjectFiles
from .own_calculation import compile_calculation
from .own_schema import OwnCalculation, OwnFile
from .source import InputsSource
from .yaml_file import parse_yaml

KEY = "own_calculations"
MOST_CALCULATIONS = 100


def read_own(raw: Any, reserved: Collection[str], reading: Reading, place: Place | None = None) -> Calculation:
    """One declaration. `reserved` holds the first parts of the ids that it may not take."""
    own = Reading(reading.open_table, assumed=reading.assumed)
    declared: OwnCalculation = own.build(OwnCalculation, raw, place or Place())
    own.finish()
    if (prefix := declared.id.partition(".")[0]).casefold() in reserved:
        message = f"ids that start with {prefix} are calcdoc's; choose another, such as oficina.cortante"
        raise InputError(Problem(message, (place or Place()).key("id").path, declared.id.origin))
    return compile_calculation(declared)


def read_own_file(file: Path, reserved: Collection[str]) -> Calculation:
    source = InputsSource.at(file)
    return read_own(source.data, reserved, Reading(source.open_table))


def read_own_list(raw: Any, reserved: Collection[str], reading: Reading, files: ProjectFiles) -> dict[str, Calculation]:
    """A project's `own_calculations`, by id."""
    if raw is None:
        return {}
    origin = getattr(raw, "origin", None)
    if reading.open_table and not isinstance(raw, str | Mapping):  # a variant's update
        raw = reading.open_table(raw, Rows("", OwnCalculation, ("id", "file")))
    if not isinstance(raw, list) or len(raw) > MOST_CALCULATIONS:
        message = f"wanted a list of up to {MOST_CALCULATIONS} calculations, each declared there or as `file: NAME`"
        raise InputError(Problem(message, KEY, origin))
    found: dict[str, Calculation] = {}
    problems: list[Problem] = []
    for number, item in enumerate(raw, 1):
        place = Place(f"{KEY}[{number}]")
        try:
            if isinstance(item, str) or (isinstance(item, Mapping) and "file" in item):
                calculation = read_own(_opened(item, place, files), reserved, reading)
            else:
                calculation = read_own(item, reserved, reading, place)
        except InputError as error:
            problems += error.problems
            continue
        if found.setdefault(calculation.id, calculation) is not calculation:
            problems.append(Problem(f"{calculation.id} is declared twice", place.path, getattr(item, "origin", None)))
    if problems:
        raise InputError(*problems)
    return found


def _opened(item: Any, place: Place, files: ProjectFiles) -> Any:
    if isinstance(item, str):
        raise InputError(Problem(f"write `file: {item}`", place.path, getattr(item, "origin", None)))
    reading = Reading()
    reference: OwnFile = reading.build(OwnFile, item, place)
    reading.finish()
    path = files.locate(reference.file)
    return parse_yaml(files.text(path, reference.file.origin, place.key("file").path), files.name(path))
