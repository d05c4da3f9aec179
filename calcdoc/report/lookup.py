"""Finds the value that a name such as `V`, `G16:phi_Mn` or `F[3]` means."""

import re
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from calcdoc.procedures.document import Run
from calcdoc.sheet import InputError, Var
from calcdoc.sheet.digits import Style
from calcdoc.sheet.errors import folded, suggestion
from calcdoc.sheet.notation import value_text

MOST_CANDIDATES = 20


@dataclass(frozen=True, slots=True, eq=False)
class Found:
    run: Run
    name: str
    value: Any  # a result; or an input's variable or text


def look_up(runs: Sequence[Run], wanted: str, style: Style) -> Found:
    calculation, _, name = (piece.strip() for piece in wanted.rpartition(":"))  # a calculation's name may hold a colon
    name, rows = re.fullmatch(r"(.*?)((?:\[\s*-?[0-9]{1,9}\s*\])*)", name, re.DOTALL).groups()  # type: ignore[union-attr]
    among = _calculations(runs, calculation) if calculation else runs
    found = _values(among, name.strip())
    if not found:
        known = (key for run in among for key in (*run.record.values, *_inputs(run)))
        holder = f"{str(among[0].name)!r}" if len(among) == 1 else f"{calculation!r}" if calculation else "the project"
        raise InputError(f"{holder} has no value {name!r}; {suggestion(name, known)}")
    for row in re.findall(r"-?[0-9]+", rows):
        found = _row(found, int(row))
    # One value that several calculations hand on is no ambiguity.
    if len(set(map(_identity, found))) > 1:
        lines = [f"\n  {one.run.name}:{one.name} = {shown(one.value, style)}" for one in found[:MOST_CANDIDATES]]
        more = f"\n  ... and {len(found) - MOST_CANDIDATES} more" if len(found) > MOST_CANDIDATES else ""
        raise InputError(f"{wanted!r} names {len(found)} values; choose one:{''.join(lines)}{more}")
    return found[0]


def _identity(found: Found) -> Hashable:
    if isinstance(found.value, Var):
        return id(found.value.first)
    origins = (given.origin for given in found.run.record.inputs if given.name == found.name and given.origin)
    return str(found.value), next(origins, id(found))


def shown(value: Any, style: Style) -> str:
    if isinstance(value, Var):
        return value_text(value, style)
    if isinstance(value, tuple):
        return f"a list of {len(value)}"
    return str(value).lower() if isinstance(value, bool) else str(value)


def _calculations(runs: Sequence[Run], wanted: str) -> list[Run]:
    """By its whole name, or else by some of its words."""
    words = _words(wanted)
    found = (
        [run for run in runs if run.name == wanted]
        or [run for run in runs if _words(run.name) == words]
        or [run for run in runs if _holds(_words(run.name), words)]
        or [run for run in runs if set(words) <= set(_words(run.name))]
    )
    if not found:
        known = [str(name) for run in runs for name in (run.name, run.member) if name]
        raise InputError(f"the project has no calculation {wanted!r}; {suggestion(wanted, known)}")
    return found


def _words(name: str) -> list[str]:
    return re.findall(r"[^\s,:;()]+", folded(name))


def _holds(words: list[str], part: list[str]) -> bool:
    return any(words[start : start + len(part)] == part for start in range(len(words)))


def _values(runs: Sequence[Run], name: str) -> list[Found]:
    """A result of that name; else an input; else a result that is printed with that symbol."""
    tables: tuple[Callable[[Run], Mapping[str, Any]], ...] = (lambda run: run.record.values, _inputs)
    for table in tables:
        if found := [Found(run, name, values[name]) for run in runs if name in (values := table(run))]:
            return found
    symbol = name.replace("_", "")
    named = ((run, step.name) for run in runs for step in run.record.steps if _symbol(step.result) == symbol)
    return [Found(run, key, run.record.values[key]) for run, key in dict.fromkeys(named)]


def _symbol(variable: Var) -> str:
    return variable.symbol.replace("_", "")


def _inputs(run: Run) -> dict[str, Any]:
    return {given.name: given.shown for given in run.record.inputs}


def _row(found: list[Found], row: int) -> list[Found]:
    lengths = [len(one.value) if isinstance(one.value, tuple) else 0 for one in found]
    if not 1 <= row <= max(lengths):
        reason = f"has rows 1 to {max(lengths)}" if max(lengths) else "is not a list, so it has no rows"
        raise InputError(f"{found[0].name} {reason}")
    return [
        replace(one, name=f"{one.name}[{row}]", value=one.value[row - 1])
        for one, length in zip(found, lengths, strict=True)
        if row <= length
    ]
