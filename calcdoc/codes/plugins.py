"""Calculations that installed packages add, through the entry points of the group `calcdoc.calculations`."""

import sys
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from importlib.metadata import EntryPoint, entry_points
from types import ModuleType
from typing import Any

from calcdoc.sheet import Calculation, InputError, Problem, Record
from calcdoc.sheet.schema import Reading

GROUP = "calcdoc.calculations"


@dataclass(frozen=True)
class PluggedIn(Calculation):
    provider: str

    def run(self, inputs: Mapping[str, Any], reading: Reading | None = None) -> Record:
        try:
            return super().run(inputs, reading)
        except InputError:
            raise
        except (Exception, SystemExit) as error:
            message = f"{self.provider} failed: {_told(error)}"
            raise InputError(Problem(message, self.id, getattr(inputs, "origin", None))) from error


@dataclass(frozen=True, slots=True)
class Plugins:
    calculations: dict[str, Calculation]
    problems: list[str]


def installed(reserved: tuple[str, ...]) -> Plugins:
    """An id whose first part is among `reserved` is left out, with a problem that says so."""
    return _installed(reserved, tuple(sys.path))


@lru_cache(maxsize=1)
def _installed(reserved: tuple[str, ...], search_path: tuple[str, ...]) -> Plugins:
    offers: dict[str, dict[object, PluggedIn]] = defaultdict(dict)
    problems = []
    try:
        entries = sorted(entry_points(group=GROUP), key=lambda entry: (entry.name, entry.value))
    except Exception as error:  # some package's entry_points.txt is malformed
        return Plugins({}, [f"the plug-ins cannot be listed: {_told(error)}"])
    for entry in entries:
        provider = f"the plug-in {entry.name} ({entry.value})"
        try:
            found = _load(entry)
        except (Exception, SystemExit) as error:
            problems.append(f"{provider} cannot be loaded: {_told(error)}")
            continue
        for item in found:
            if (prefix := item.id.partition(".")[0]).casefold() in reserved:
                problems.append(f"{provider} cannot add {item.id}: ids that start with {prefix} are calcdoc's")
            else:
                offers[item.id][item.function] = PluggedIn(item.id, item.title, item.function, provider)
    calculations: dict[str, Calculation] = {}
    for calc_id, by_function in offers.items():
        first, *rivals = by_function.values()
        if rivals:
            problems.append(f"{calc_id} is defined by {first.provider} and by {rivals[0].provider}; neither is used")
        else:
            calculations[calc_id] = first
    return Plugins(calculations, problems)


def _load(entry: EntryPoint) -> list[Calculation]:
    target = entry.load()
    items = vars(target).values() if isinstance(target, ModuleType) else [target]
    # A plug-in's module may import one of ours, to build on it.
    found = [i for i in items if isinstance(i, Calculation) and not i.function.__module__.startswith("calcdoc.")]
    if not found:
        raise TypeError("it is neither a @calculation nor a module that holds one")
    for item in found:
        if not (isinstance(item.id, str) and isinstance(item.title, str) and item.parameters):
            raise TypeError(f"{item.id} needs an id, a title and annotated inputs")
    return found


def _told(error: BaseException) -> str:
    return f"{type(error).__name__}: {error}"
