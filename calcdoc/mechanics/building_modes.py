"""The modes of a building of rigid floors, and the rules that combine their peaks."""

from dataclasses import dataclass

import numpy as np

from .building import Array, Building
from .floors import mass_ratios, natural_modes


@dataclass(frozen=True, eq=False)
class Modes:
    """All of them, the longest period first."""

    omega: Array
    shape: Array  # (floor, 3, mode) at the centres of mass, with unit modal mass
    motion: Array  # the same at the building's origin
    participation: Array  # (3, mode): along x, along y, and about the vertical through the centre of mass
    mass_ratio: Array  # (3, mode)

    @property
    def periods(self) -> Array:
        return 2 * np.pi / self.omega

    def peak_motion(self, axis: int, accelerations: Array) -> Array:
        """Each mode's, given its pseudo-acceleration along `axis`."""
        return np.asarray(self.motion * (self.participation[axis] * accelerations / self.omega**2))


def find_modes(building: Building, centres: Array) -> Modes:
    """With the masses at `centres`, where each keeps its rotational inertia."""
    model = building.superstructure(centres)
    rigid = model.rigid_motion(model.centre_of_mass)
    omega, shapes = natural_modes(model.mass, model.stiffness, rigid)
    by_floor = (building.count, 3, -1)
    return Modes(
        omega,
        shapes.reshape(by_floor),
        (building.to_origin(centres) @ shapes).reshape(by_floor),
        rigid.T @ model.mass @ shapes,
        mass_ratios(model.mass, shapes, rigid).T,
    )


def correlation(omega: Array, damping: float) -> Array:
    """CQC's coefficients, for one damping ratio in all modes."""
    ratio = omega / omega[:, None]
    top = 8 * damping**2 * (1 + ratio) * ratio**1.5
    return np.asarray(top / ((1 - ratio**2) ** 2 + 4 * damping**2 * ratio * (1 + ratio) ** 2))


def cqc(peaks: Array, rho: Array) -> Array:
    """Over the last axis."""
    flat = peaks.reshape(-1, len(rho))
    return np.asarray(np.sqrt(np.maximum(((flat @ rho) * flat).sum(axis=1), 0))).reshape(peaks.shape[:-1])


def weighted_sum(peaks: Array) -> Array:
    """A quarter of the absolute sum and three quarters of the root of the sum of squares, over the last axis."""
    return np.asarray(0.25 * np.abs(peaks).sum(axis=-1) + 0.75 * np.linalg.norm(peaks, axis=-1))
