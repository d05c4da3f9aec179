"""The storeys of a model, from the lowest up. Their names say nothing of their order."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

from calcdoc.sheet import InputError, Problem

from .rows import BaseLevel, ExportRow, Storey


def from_storey_table(listed: Sequence[Storey], base: BaseLevel | None, by_z: Sequence[Storey]) -> list[Storey]:
    """Without the base. A table without elevations is listed from the top down, which `by_z` must not contradict."""
    names = [row.storey for row in listed]
    if len({row.tower for row in listed}) > 1:
        raise InputError(Problem("the model has several towers; export one at a time", "Tower", listed[0].origin))
    if len(set(names)) < len(names):
        twin = next(row for n, row in enumerate(listed) if row.storey in names[:n])
        raise InputError(Problem(f"{twin.storey} is given twice", "Story", twin.origin))
    if all(row.elevation is not None for row in listed):
        return sorted((row for row in listed if row.height), key=lambda row: row.elevation or 0)
    storeys = [row for row in reversed(listed) if row.height]
    position = {row.storey: n for n, row in enumerate(storeys)}
    for lower, upper in pairwise(row for row in by_z if row.storey in position):
        if position[lower.storey] > position[upper.storey]:
            message = f"the table must list them from the top down, but by its Z {upper.storey} is above {lower.storey}"
            raise InputError(Problem(message, "storeys", listed[0].origin))
    if base is None:
        return storeys
    rises = accumulate(row.height or 0 for row in storeys)
    return [replace(row, elevation=base.elevation + rise) for row, rise in zip(storeys, rises, strict=True)]


def from_coordinates(rows: Sequence[ExportRow], in_si: bool) -> list[Storey]:
    """Each storey at the greatest Z of its rows. A Z without a unit still orders them."""
    tops: dict[str, Storey] = {}
    for row in rows:
        name, z = getattr(row, "storey", ""), getattr(row, "z", None)
        if z is not None and (name not in tops or z > tops[name].elevation):
            tops[name] = Storey(origin=row.origin, storey=name, elevation=z)
    storeys = sorted(tops.values(), key=lambda row: row.elevation or 0)
    return storeys if in_si else [replace(row, elevation=None) for row in storeys]
