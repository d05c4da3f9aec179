"""Response spectra, exact for a ground acceleration that is linear between samples. In SI."""

import numpy as np

from .signals import Array

# Peaks fall between samples. With these steps, less than 0.2 % of a peak is missed.
_STEPS_PER_PERIOD, _LONGEST_STEP, _MOST_SUBSTEPS = 50, 0.005, 128


def peaks(ground: Array, dt: float, periods: Array, damping: float, subdivide: bool = True) -> tuple[Array, Array]:
    """The signed peak displacement of each oscillator, and its time. Periods are positive, and damping under 1."""
    from .kernels import oscillate

    ground = np.ascontiguousarray(ground, dtype=float)
    needed = dt / np.minimum(periods / _STEPS_PER_PERIOD, _LONGEST_STEP) if subdivide else np.ones(len(periods))
    substeps = 2 ** np.ceil(np.log2(np.clip(needed, 1, _MOST_SUBSTEPS)) - 1e-9).astype(int)
    omega = 2 * np.pi / periods
    damped, h = omega * np.sqrt(1 - damping**2), dt / substeps
    x = (-damping * omega + 1j * damped) * h
    constant = np.expm1(x) / x
    ramp = (constant - 1) / x
    factors = (np.exp(x), (ramp - constant) * h / damped, -ramp * h / damped)
    terms = np.array([part for factor in factors for part in (factor.real, factor.imag)])
    found = np.zeros((2, len(periods)))
    for count in np.unique(substeps):
        group = np.flatnonzero(substeps == count)
        lanes = np.resize(group, -(-len(group) // 16) * 16)  # whole vectors run faster than a remainder
        state = np.zeros((4, len(lanes)))
        oscillate(ground, int(count), np.ascontiguousarray(terms[:, lanes]), state)
        found[:, group] = state[2:, : len(group)]
    return found[0], found[1] * dt


def pseudo_acceleration(ground: Array, dt: float, periods: Array, damping: float = 0.05) -> Array:
    spectrum: Array = np.abs(peaks(ground, dt, periods, damping)[0]) * (2 * np.pi / periods) ** 2
    return spectrum


def period_grid(shortest: float, longest: float, spacing: float) -> Array:
    """Both ends, and periods between them that differ by the fraction `spacing` at most."""
    return np.geomspace(shortest, longest, 1 + max(1, int(np.ceil(np.log(longest / shortest) / np.log1p(spacing)))))
