"""Rigid floors on a fixed base, each with ux, uy and θ (anticlockwise) at its own centre. In SI, lowest first."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from .signals import Array

Point = tuple[float, float]


class Mechanism(ValueError):
    """The stiffness matrix is singular: some floor can move freely."""


@dataclass(frozen=True, slots=True)
class Floor:
    mass: float
    centre: Point
    radius: float  # of gyration

    @property
    def inertia(self) -> Array:
        return self.mass * np.diag([1, 1, self.radius**2])


@dataclass(frozen=True, eq=False)
class Superstructure:
    """Any linear model, condensed to the three degrees of freedom of each floor."""

    mass: Array
    stiffness: Array
    centres: Sequence[Point]

    def rigid_motion(self, about: Point) -> Array:
        """The floors' displacements under unit translations, and a unit rotation about a point."""
        return np.array([carry(about, centre) for centre in self.centres]).reshape(-1, 3)

    @property
    def centre_of_mass(self) -> Point:
        motion = self.rigid_motion((0, 0))
        whole = motion.T @ self.mass @ motion
        return float(whole[1, 2] / whole[1, 1]), float(-whole[0, 2] / whole[0, 0])

    def shifted(self, dx: float, dy: float) -> "Superstructure":
        """With every floor's mass moved, and its degrees of freedom with it."""
        back = np.kron(np.eye(len(self.centres)), carry((dx, dy), (0, 0)))
        centres = [(x + dx, y + dy) for x, y in self.centres]
        return replace(self, stiffness=back.T @ self.stiffness @ back, centres=centres)


def carry(start: Point, end: Point) -> Array:
    """From the motion of one point of a rigid floor to that of another."""
    return np.array([[1, 0, start[1] - end[1]], [0, 1, end[0] - start[0]], [0, 0, 1]], dtype=float)


def storey_spring(kx: float, ky: float, k_theta: float, centre: Point) -> Array:
    """A storey's stiffness about the origin, from that about its centre of rigidity."""
    spring: Array = carry((0, 0), centre).T @ np.diag([kx, ky, k_theta]) @ carry((0, 0), centre)
    return spring


def planar_spring(k: float, through: Point, angle: float) -> Array:
    """The same for a frame or a wall, which is stiff only in its own plane."""
    along = np.array([math.cos(angle), math.sin(angle), 0]) @ carry((0, 0), through)
    spring: Array = k * np.outer(along, along)
    return spring


def stack(floors: Sequence[Floor], springs: Sequence[Array]) -> Superstructure:
    """A shear building: each spring joins a floor to the one below."""
    size = 3 * len(floors)
    mass, stiffness, below = np.zeros((size, size)), np.zeros((size, size)), np.zeros((3, size))
    for level, (floor, spring) in enumerate(zip(floors, springs, strict=True)):
        own = slice(3 * level, 3 * level + 3)
        at_origin = np.zeros((3, size))
        mass[own, own], at_origin[:, own] = floor.inertia, carry(floor.centre, (0, 0))
        stiffness += (at_origin - below).T @ spring @ (at_origin - below)
        below = at_origin
    return Superstructure(mass, stiffness, [floor.centre for floor in floors])


def chain(stiffnesses: Sequence[float]) -> Array:
    """The stiffness matrix of a shear building in one direction."""
    drift = np.eye(len(stiffnesses)) - np.eye(len(stiffnesses), k=-1)
    return drift.T @ np.diag(stiffnesses) @ drift


def natural_modes(mass: Array, stiffness: Array, directions: Array | None = None) -> tuple[Array, Array]:
    """The circular frequencies, rising, and the shapes as columns of unit modal mass.

    Modes of one frequency can be mixed at will. They are turned to follow the columns of `directions` in order.
    """
    inverse = np.linalg.inv(np.linalg.cholesky(mass))
    squares, vectors = np.linalg.eigh(inverse @ stiffness @ inverse.T)
    if len(squares) and not squares[0] > 1e-12 * squares[-1]:
        raise Mechanism
    shapes = inverse.T @ vectors
    if directions is not None:
        for alike in np.split(np.arange(len(squares)), 1 + np.flatnonzero(np.diff(squares) > 1e-9 * squares[1:])):
            shapes[:, alike] = shapes[:, alike] @ np.linalg.qr(shapes[:, alike].T @ mass @ directions, "complete")[0]
    return np.sqrt(squares), shapes


def mass_ratios(mass: Array, shapes: Array, directions: Array) -> Array:
    """The share of the mass that each mode (row) moves in each direction (column)."""
    ratios: Array = (shapes.T @ mass @ directions) ** 2 / np.diag(directions.T @ mass @ directions)
    return ratios
