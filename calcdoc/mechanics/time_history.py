"""Nonlinear response of an elastic building on isolators to two horizontal components. In SI."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from .floors import Floor, Point, Superstructure, carry, chain, natural_modes
from .signals import Array

LONGEST_STEP = 0.0005  # the slab's acceleration peaks in a cusp at yield, which a longer step cuts off
MOST_STEPS = 20_000_000


class TooManySteps(ValueError):
    """The record is too long for the step that the isolators need."""


@dataclass(frozen=True, slots=True)
class Isolator:
    """F = kd u + Qd z, with u and z vectors in plan. z follows u / Dy within a circle of radius 1."""

    Qd: float
    kd: float
    Dy: float
    at: Point = (0, 0)
    smooth: bool = False  # Bouc-Wen's law instead of a sharp yield
    slow_loss: float = 0  # friction: the radius is 1 − slow_loss exp(−rate × speed)
    rate: float = 0


@dataclass(frozen=True, eq=False)
class Building:
    """The base slab, and the fixed-base modes of the floors above it, which take all the viscous damping."""

    base: Floor
    floors: Superstructure
    omega: Array
    damping: Array
    shapes: Array
    corners: Sequence[Point]  # of the plan, where drifts are read


def torsional_building(
    base: Floor, floors: Superstructure, damping: float, proportional: bool, corners: Sequence[Point]
) -> Building:
    """`damping` is that of every mode or, if `proportional` to stiffness, that of the first."""
    omega, shapes = natural_modes(floors.mass, floors.stiffness)
    return Building(base, floors, omega, damping * (omega / omega[:1] if proportional else omega**0), shapes, corners)


def shear_building(
    base_mass: float, masses: Sequence[float], stiffnesses: Sequence[Sequence[float]], damping: float
) -> Building:
    """Without torsion. `stiffnesses` lists the storeys along x, then along y if it is shaken too."""
    count = len(masses)
    omega, ratios = np.zeros((2, count * len(stiffnesses)))
    shapes, stiffness = np.zeros((3 * count, len(omega))), np.zeros((3 * count, 3 * count))
    for axis, storeys in enumerate(stiffnesses if count else ()):
        own = slice(axis * count, (axis + 1) * count)
        stiffness[axis::3, axis::3] = chain(storeys)
        omega[own], shapes[axis::3, own] = natural_modes(np.diag(masses), chain(storeys))
        ratios[own] = damping * omega[own] / omega[own][0]
    floors = Superstructure(np.diag(np.repeat(masses, 3)), stiffness, [(0, 0)] * count)
    return Building(Floor(base_mass, (0, 0), 1), floors, omega, ratios, shapes, [(0, 0)])


@dataclass(frozen=True, eq=False)
class History:
    """At each sample of the record. The energies are those of the motion relative to the ground."""

    dt: float
    displacement: Array  # columns x and y, of the base slab's centre of mass
    force: Array  # columns x and y, through all the isolators
    supplied: Array
    kinetic: Array
    elastic: Array  # in the superstructure
    viscous: Array
    isolators: Array  # their work: dissipated, and stored

    @property
    def imbalance(self) -> Array:
        return np.abs(self.supplied - self.kinetic - self.elastic - self.viscous - self.isolators)


@dataclass(frozen=True, eq=False)
class Response:
    """Peaks over every step. A last axis of two is x and y."""

    step: float
    D: float  # of the vector's length, at the base slab's centre of mass
    Vb: float
    D_axes: Array
    Vb_axes: Array
    D_devices: Array
    drift: Array  # each storey's relative displacement, at the worst corner
    shear: Array  # of each storey, with its damping force
    acceleration: Array  # absolute, at each centre of mass, the base slab first
    energy_error: float  # the largest imbalance over the most energy supplied
    history: History | None

    def without_history(self) -> "Response":
        return replace(self, history=None)


def respond(
    building: Building, isolators: Sequence[Isolator], ground: Array, dt: float, longest_step: float = LONGEST_STEP
) -> Response:
    """From rest until the last sample. `ground` has columns x and y, and is linear between samples."""
    from .kernels import integrate, integrate_along_x

    base, floors = building.base, building.floors
    substeps = math.ceil(dt / min(longest_step, _step_for(base, isolators)) - 1e-9) or 1
    if substeps * len(ground) > MOST_STEPS:
        raise TooManySteps
    h = dt / substeps
    rigid = floors.rigid_motion(base.centre)
    coupling = building.shapes.T @ floors.mass @ rigid
    k, c = building.omega**2, 2 * building.damping * building.omega
    relief = 1 / (1 + k * h**2 / 4 + c * h / 2)
    inverse = np.linalg.inv(base.inertia + coupling.T @ (coupling * (1 - relief)[:, None])).astype(float)
    devices = np.array(
        [
            [*np.subtract(one.at, base.centre), one.Qd, one.kd, h / one.Dy, one.slow_loss, one.rate, one.smooth]
            for one in isolators
        ],
        dtype=float,
    )
    gauges = _gauges(building)
    used = gauges != 0
    ends = (used * np.arange(1, used.shape[1] + 1)).max(axis=1)
    spans = np.column_stack([used.argmax(axis=1), ends]).astype(np.int64)
    readings, squares = np.zeros(len(gauges)), np.zeros(2 + len(isolators))
    table = np.zeros((len(ground), 9))
    carried = [-h * relief * k, 1 - h * relief * c]  # a mode's next velocity, from its displacement and its velocity
    modes = np.ascontiguousarray(np.column_stack([k, c, coupling, coupling * relief[:, None], *carried]))
    whole = base.inertia + rigid.T @ floors.mass @ rigid
    ground = np.ascontiguousarray(ground, dtype=float)
    plain = len(isolators) == 1 and not (isolators[0].smooth or isolators[0].slow_loss)
    planar = plain and not any(part.any() for part in (ground[:, 1], coupling[:, 1:], devices[:, :2]))
    kernel = integrate_along_x if planar else integrate
    kernel(ground, substeps, h, modes, inverse, whole, devices, gauges, spans, readings, squares, table)

    history = History(dt, table[:, :2], table[:, 2:4], *table[:, 4:].T)
    peaks, lengths, count = readings.reshape(-1, 2), np.sqrt(squares), len(floors.centres)
    acceleration, shear, drift = peaks[2 : count + 3], peaks[count + 3 : 2 * count + 3], peaks[2 * count + 3 :]
    most = history.supplied.max()
    error = float(history.imbalance.max() / most) if most else 0.0
    drift = drift.reshape(count, len(building.corners), 2).max(axis=1)
    D, Vb = map(float, lengths[:2])
    return Response(h, D, Vb, peaks[0], peaks[1], lengths[2:], drift, shear, acceleration, error, history)


def _step_for(base: Floor, isolators: Sequence[Isolator]) -> float:
    """A twentieth of the longest stable step: that of the slab alone on devices that have not yet slipped."""
    motions = np.array([carry(base.centre, one.at)[:2] for one in isolators]).reshape(-1, 2, 3)
    motions /= np.sqrt(base.inertia.diagonal())
    laws = np.array([(one.kd + one.Qd / one.Dy, one.Qd * one.slow_loss * one.rate) for one in isolators]).reshape(-1, 2)
    stiffness, viscosity = np.linalg.eigvalsh(np.einsum("dl,dai,daj->lij", laws, motions, motions))[:, -1]
    fastest = max(math.sqrt(stiffness), float(viscosity))
    return 0.1 / fastest if fastest else math.inf


def _gauges(building: Building) -> Array:
    """Rows, in pairs x and y, that read each result from the kernel's state.

    The state is the slab's displacement, the isolators' force and the slab's acceleration; the modes' displacements;
    their restoring forces; and three spare rows.
    """
    floors, n = building.floors, len(building.omega)
    count = len(floors.centres)
    shapes = building.shapes.reshape(count, 3, n)
    inertia = (floors.mass @ building.shapes).reshape(count, 3, n)[:, :2]
    shears = np.cumsum(inertia[::-1], axis=0)[::-1]
    arms = np.array(building.corners) - np.array(floors.centres).reshape(count, 1, 2)
    moved = shapes[:, None, :2] + (arms[..., ::-1] * [-1, 1])[..., None] * shapes[:, None, 2:]
    moved[1:] -= moved[:-1].copy()
    drifts = moved.reshape(2 * len(building.corners) * count, n)
    gauges = np.zeros((6 + 4 * count + len(drifts), 9 + 2 * n))
    gauges[:6, :6] = np.eye(6)
    gauges[6 : 6 + 4 * count, 6 + n : -3] = np.concatenate([shapes[:, :2], shears]).reshape(4 * count, n)
    gauges[6 + 4 * count :, 6 : 6 + n] = drifts
    return gauges
