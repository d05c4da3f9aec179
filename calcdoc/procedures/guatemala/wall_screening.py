"""Of a wall's many combinations, those that can govern one of the checks of nse79.wall."""

from collections.abc import Callable, Sequence

from calcdoc.codes.aci318.rules import material_constants
from calcdoc.codes.common.interaction import WallSection
from calcdoc.codes.nse79.wall import design_moment
from calcdoc.codes.nse79.wall_steel import reinforcement
from calcdoc.sheet import Sheet, Var

from .schema import WallForces, WallType

MOST_UNSCREENED = 8


def can_govern(forces: Sequence[WallForces], L: Var, fc: Var, fy: Var, kind: WallType) -> list[WallForces]:
    """The moment strength is solved for each row that no other outdoes. The other checks are monotonic in Pu."""
    if 2 * kind.d_end >= L:
        return list(forces[:1])  # the calculation refuses it
    s, mesh = Sheet(), kind.mesh
    steel = reinforcement(s, L, kind.t, kind.curtains, mesh.wire, mesh.spacing, kind.n_end_bars, kind.bar)
    beta1, Es, eps_y = material_constants(s, fc, fy)
    section = WallSection(L, kind.t, fc, beta1, fy, Es, steel.As_web, steel.As_end, kind.d_end)
    bent = _undominated(forces, rising_strength_limit(section, eps_y))
    strength = {Pu: design_moment(section, eps_y, Pu) for Pu in {row.Pu.value for row in bent}}

    def bending(row: WallForces) -> tuple[bool, float]:
        phi_Mn = strength[row.Pu.value]
        return phi_Mn <= 0, row.Mu.value / phi_Mn if phi_Mn > 0 else row.Mu.value

    measures: list[Callable[[WallForces], tuple[float, ...]]] = [
        lambda row: (row.Pu.value,),  # the axial limit, and the neutral axis that asks for boundary elements
        lambda row: (-row.Pu.value,),
        lambda row: (row.seismic, row.Pu.value),  # ductility
        lambda row: (row.Pu.value + 6 * row.Mu.value / L.value,),  # the stress at the edge
    ]
    kept = {max(bent, key=bending), *(max(forces, key=measure) for measure in measures)}
    # Tension lowers the shear strength, so a smaller shear may govern if it comes with more of it.
    least = float("inf")
    for row in sorted(forces, key=lambda row: (-row.Vu.value, row.Pu.value)):
        if min(row.Pu.value, 0) < least:
            kept.add(row)
            least = min(row.Pu.value, 0)
    return [row for row in forces if row in kept]


def rising_strength_limit(section: WallSection, eps_y: Var) -> float:
    """An axial load up to which φMn never falls as Pu rises.

    Down to the depth c, φ is 0.9, and the block and all the elastic steel lie on the compressed side of the centroid,
    so each added force adds moment. Deeper axes have φ of 0.65 or more, so none of them gives a smaller load.
    """
    L, crushing = section.L.value, section.model.materials.crushing_strain
    tension_controlled = (L - section.d_end.value) * crushing / (crushing + eps_y.value + 0.003)
    c = min(tension_controlled, L / 2 / (1 + eps_y.value / crushing))
    Pn = section.model.nominal(c).P
    return min(0.65 * Pn, 0.9 * Pn)


def _undominated(forces: Sequence[WallForces], limit: float) -> list[WallForces]:
    """Below `limit`, a row cannot govern bending if another has as much moment with no more axial load."""
    kept, most = set(), -1.0
    for row in sorted(forces, key=lambda row: (row.Pu.value, -row.Mu.value)):
        if row.Pu.value >= limit or row.Mu.value > most:
            kept.add(row)
            most = max(most, row.Mu.value)
    return [row for row in forces if row in kept]
