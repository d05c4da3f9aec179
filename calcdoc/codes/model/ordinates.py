"""The spectrum at the model's periods."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from calcdoc.mechanics.building import Array
from calcdoc.mechanics.building_modes import Modes
from calcdoc.sheet import Var, refuse

from .assembly import floats

_SAME = 1e-6  # relative


def ordinates(
    found: Mapping[str, Modes], name: str, Sa: Sequence[Var], periods: Sequence[Var] | None
) -> dict[str, Array]:
    """Without `periods`, Sa follows the `periods` of model.modes. With them it is a table, never extrapolated."""
    wanted = np.array([modes.periods for modes in found.values()])
    if periods is None:
        if len(Sa) != wanted.size:
            refuse(
                name,
                f"it lists {len(Sa)} ordinates; give one for each of model.modes' {wanted.size} periods, or a table",
            )
        return dict(zip(found, floats(Sa).reshape(wanted.shape), strict=True))
    if len(Sa) != len(periods):
        refuse(name, f"it lists {len(Sa)} ordinates for {len(periods)} periods")
    table = sorted(zip(periods, Sa, strict=True), key=lambda row: row[0].value)
    for (T1, Sa1), (T2, Sa2) in pairwise(table):
        if T1.value == T2.value and abs(Sa1.value - Sa2.value) > _SAME * Sa1.value:
            refuse(T2, f"it is given twice, with different ordinates in {name}")
    (first, _), (last, _) = table[0], table[-1]
    if first.value > wanted.min() * (1 + _SAME):
        refuse(first, f"the spectrum must start at or below the model's shortest period, {wanted.min():.4g} s")
    if last.value < wanted.max() * (1 - _SAME):
        refuse(last, f"the spectrum must reach the model's longest period, {wanted.max():.4g} s")
    x, y = (floats(values) for values in zip(*table, strict=True))
    return dict(zip(found, np.interp(wanted, x, y), strict=True))
