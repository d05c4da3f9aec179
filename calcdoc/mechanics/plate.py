"""A thin elastic rectangular plate under uniform load, each edge simply supported or clamped, by Ritz's method."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.polynomial import Legendre
from numpy.polynomial.legendre import leggauss
from numpy.typing import NDArray

Array = NDArray[np.float64]
Clamped = tuple[bool, bool]  # the edges at the start and at the end of an axis

_TERMS = 20
_GRID = np.linspace(0, 1, 81)
_CLEAR_OF_CORNERS = slice(12, -12)  # shear is singular where a clamped edge meets another


@dataclass(frozen=True, slots=True)
class Coefficients:
    """Greatest magnitudes, each pair along x and then y, for a load q, a shorter side a and a rigidity D."""

    deflection: float  # of q a⁴/D
    sagging: tuple[float, float]  # of q a²
    hogging: tuple[float, float]  # of q a², at a clamped edge; zero if there is none
    shear: tuple[float, float]  # of q a


@lru_cache(maxsize=4)
def _shapes(clamped: Clamped) -> tuple[list[Array], Array, list[Array]]:
    """On a unit length: the integrals of products of derivatives 0 to 2, of the shapes, and derivatives 0 to 3."""
    t = Legendre.identity(domain=[0, 1])
    edges = t ** (1 + clamped[0]) * (1 - t) ** (1 + clamped[1])
    shapes = [edges * Legendre.basis(n, domain=[0, 1]) for n in range(_TERMS)]
    nodes, weights = leggauss(_TERMS + 5)
    nodes, weights = (nodes + 1) / 2, weights / 2
    at_nodes = [np.array([shape.deriv(order)(nodes) for shape in shapes]) for order in range(3)]
    on_grid = [np.array([shape.deriv(order)(_GRID) for shape in shapes]) for order in range(4)]
    return [values * weights @ values.T for values in at_nodes], at_nodes[0] @ weights, on_grid


@lru_cache(maxsize=256)
def coefficients(Lx: float, Ly: float, clamped_x: Clamped, clamped_y: Clamped, poisson: float) -> Coefficients:
    a, b = Lx / min(Lx, Ly), Ly / min(Lx, Ly)
    (X, load_x, grid_x), (Y, load_y, grid_y) = _shapes(clamped_x), _shapes(clamped_y)
    # With no deflection along any edge, the strain energy does not depend on Poisson's ratio.
    stiffness = np.kron(X[2], Y[0]) / a**4 + 2 * np.kron(X[1], Y[1]) / (a * b) ** 2 + np.kron(X[0], Y[2]) / b**4
    amplitudes = np.linalg.solve(stiffness, np.kron(load_x, load_y)).reshape(_TERMS, _TERMS)

    def w(dx: int, dy: int) -> Array:
        derivative: Array = grid_x[dx].T @ amplitudes @ grid_y[dy] / (a**dx * b**dy)
        return derivative

    Mx, My = -(w(2, 0) + poisson * w(0, 2)), -(w(0, 2) + poisson * w(2, 0))
    Qx, Qy = w(3, 0) + w(1, 2), w(0, 3) + w(2, 1)

    def hogging(M: Array, clamped: Clamped) -> float:
        return max((float(-M[row].min()) for row, held in zip((0, -1), clamped, strict=True) if held), default=0.0)

    def shear(Q: Array) -> float:
        return float(np.abs(Q[[0, -1], _CLEAR_OF_CORNERS]).max())

    return Coefficients(
        float(w(0, 0).max()),
        (float(Mx.max()), float(My.max())),
        (hogging(Mx, clamped_x), hogging(My.T, clamped_y)),
        (shear(Qx), shear(Qy.T)),
    )
