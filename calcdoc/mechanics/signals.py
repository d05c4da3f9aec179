"""Accelerograms as arrays: integration, baseline correction and filtering. In SI, linear between samples."""

import os
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
T = TypeVar("T")
R = TypeVar("R")

GRAVITY = 9.80665
FILTER_ORDER = 4


def on_all_cores(function: Callable[[T], R], items: Iterable[T]) -> list[R]:
    """For work that is spent in the compiled kernels, which release the GIL."""
    pool = ThreadPoolExecutor(os.cpu_count())
    try:
        return list(pool.map(function, items))
    finally:
        pool.shutdown(cancel_futures=True)


def integrals(acceleration: Array, dt: float) -> tuple[Array, Array]:
    """Velocity and displacement from rest, along the last axis."""
    before, after = acceleration[..., :-1], acceleration[..., 1:]
    velocity, displacement = np.zeros_like(acceleration), np.zeros_like(acceleration)
    velocity[..., 1:] = np.cumsum((before + after) * dt / 2, axis=-1)
    displacement[..., 1:] = np.cumsum(velocity[..., :-1] * dt + (2 * before + after) * dt**2 / 6, axis=-1)
    return velocity, displacement


def correct_baseline(acceleration: Array) -> Array:
    """Less the cubic that leaves the ground at rest where it started, having strayed least on the way."""
    count = len(acceleration)
    shapes = np.polynomial.legendre.legvander(np.linspace(-1, 1, count), 3).T
    v, d = integrals(np.vstack([shapes, acceleration]), 1 / count)  # the cubic does not depend on the unit of time
    ends = np.array([v[:, -1], d[:, -1]])
    products = np.einsum("it,jt->ij", d[:-1], d) / count
    lagrange = np.block([[products[:, :-1], ends[:, :-1].T], [ends[:, :-1], np.zeros((2, 2))]])
    weights = np.linalg.lstsq(lagrange, np.concatenate([products[:, -1], ends[:, -1]]), rcond=1e-14)[0][:-2]
    corrected: Array = acceleration - np.einsum("i,it->t", weights, shapes)
    return corrected


def reshape_spectrum(acceleration: Array, dt: float, gain: Callable[[Array], Array]) -> Array:
    """Each Fourier amplitude times `gain(period)`, with its phase kept. Zeros keep the ends from wrapping round."""
    size = 1 << (2 * len(acceleration)).bit_length()
    frequencies = np.maximum(np.fft.rfftfreq(size, dt), 1e-9)
    return np.fft.irfft(np.fft.rfft(acceleration, size) * gain(1 / frequencies), size)[: len(acceleration)]


def band_pass(acceleration: Array, dt: float, shortest: float | None, longest: float | None) -> Array:
    """A Butterworth filter run forwards and backwards: no phase shift, and half the amplitude at each corner period."""

    def gain(periods: Array) -> Array:
        low_pass = 1 + (shortest / periods) ** (2 * FILTER_ORDER) if shortest else 1.0
        high_pass = 1 + (periods / longest) ** (2 * FILTER_ORDER) if longest else 1.0
        return np.ones_like(periods) / low_pass / high_pass

    return reshape_spectrum(acceleration, dt, gain)


def significant_duration(acceleration: Array, dt: float) -> float:
    """The time in which the Arias intensity goes from 5 to 95 %."""
    intensity = np.cumsum(acceleration**2)
    start, end = np.searchsorted(intensity, [0.05 * intensity[-1], 0.95 * intensity[-1]])
    return float((end - start) * dt)


def side_by_side(*components: Array) -> Array:
    """Columns x and y, with zeros after the shorter and for one that is absent."""
    ground = np.zeros((max(map(len, components)), 2))
    for axis, component in enumerate(components):
        ground[: len(component), axis] = component
    return ground
