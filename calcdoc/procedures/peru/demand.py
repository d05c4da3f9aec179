"""What the design of members needs from the earthquake, however the building was analysed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calcdoc.sheet import Var

from .isolated.side import Side


@dataclass(frozen=True, eq=False)
class Demand:
    """Mappings are by axis, "x" and "y". Lists run from the lowest storey up. Forces are of the severe earthquake."""

    system: Mapping[str, str]
    R: Mapping[str, Var]
    delta_u: Mapping[str, Var]  # inelastic, at the top
    force_factor: Mapping[str, Var]  # by which the seismic forces given for members must still be multiplied; 1 or more
    W: Var
    W_storey: Sequence[Var]
    F: Mapping[str, Sequence[Var]]  # static storey forces
    V_storey: Mapping[str, Sequence[Var]]  # and their shears
    V_design: Mapping[str, Var]  # the base shear that members are designed for
    side: Side | None = None  # of an isolated building, whose `force_factor` is under 1 if Ra is still to be applied

    def rescales(self, axis: str) -> bool:
        return bool(self.force_factor[axis] > 1 or self.force_factor[axis] < 1)
