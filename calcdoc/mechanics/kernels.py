"""The loops over time, compiled. Importing numba is slow, so import this module inside the function that needs it."""

import math
from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
F = TypeVar("F", bound=Callable[..., Any])

# Steps whose states are kept, so that results are read over all of them at once. A power of two would make the rows
# collide in the processor's cache.
BLOCK = 224


def _compiled(function: F) -> F:
    # Without the GIL, plain threads use every core. NaN and infinity keep their meaning.
    options: Any = {"nogil": True, "error_model": "numpy", "fastmath": {"contract", "reassoc", "nsz", "arcp"}}
    try:
        return cast(F, numba.njit(cache=True, **options)(function))
    except RuntimeError:  # no folder takes the cache
        return cast(F, numba.njit(**options)(function))


@_compiled
def oscillate(ground: Array, substeps: int, terms: Array, state: Array) -> None:
    """Advances z ← e z + b0 a0 + b1 a1 for each oscillator, whose displacement is Im z.

    `terms` has the real and imaginary rows of e, b0 and b1. The rows of `state` are Re z, Im z, the signed peak of Im z
    and its time, in samples.
    """
    for sample in range(len(ground) - 1):
        rise = (ground[sample + 1] - ground[sample]) / substeps
        for sub in range(substeps):
            a0 = ground[sample] + rise * sub
            a1, now = a0 + rise, sample + (sub + 1) / substeps
            for j in range(state.shape[1]):
                re, im, peak, when = state[0, j], state[1, j], state[2, j], state[3, j]
                u = terms[0, j] * im + terms[1, j] * re + terms[3, j] * a0 + terms[5, j] * a1
                state[0, j] = terms[0, j] * re - terms[1, j] * im + terms[2, j] * a0 + terms[4, j] * a1
                state[1, j] = u
                higher = abs(u) > abs(peak)
                state[2, j] = u if higher else peak
                state[3, j] = now if higher else when


@_compiled
def overlaps(values: Array, spans: NDArray[np.int64], products: Array) -> None:
    """The dot product of each of n pieces of a signal with each of n more.

    A row of `spans` is a piece's first sample, its length and its place in `values`.
    """
    n = len(products)
    for i in range(n):
        for j in range(n, 2 * n):
            start, end = max(spans[i, 0], spans[j, 0]), min(spans[i, 0] + spans[i, 1], spans[j, 0] + spans[j, 1])
            one, other = values[spans[i, 2] + start - spans[i, 0] :], values[spans[j, 2] + start - spans[j, 0] :]
            product = 0.0
            for k in range(end - start):
                product += one[k] * other[k]
            products[i, j - n] = product


@_compiled
def integrate(
    ground: Array,
    substeps: int,
    h: float,
    modes: Array,
    inverse: Array,
    mass: Array,
    devices: Array,
    gauges: Array,
    spans: NDArray[np.int64],
    readings: Array,
    squares: Array,
    history: Array,
) -> None:
    """Newmark's method for a base slab on hysteretic devices, under the fixed-base modes of what it carries.

    The modes take the average acceleration, which is stable however stiff they are. The devices are explicit, so
    nothing iterates. `time_history.respond` lays out the arrays; `readings`, `squares` and `history` are results.
    """
    n, count = len(modes), len(devices)
    z = np.zeros((count, 2))
    predicted = np.zeros((2 * n, BLOCK + 1))  # each mode's displacement and velocity, before each step
    state, slab = np.zeros((gauges.shape[1], BLOCK)), np.zeros((6, BLOCK))
    sums, works = np.zeros((3, BLOCK)), np.zeros((1, 3))
    half, steps = h / 2, (len(ground) - 1) * substeps
    ux = uy = ur = vx = vy = vr = ar = sx = sy = sr = 0.0
    ax, ay = -ground[0, 0], -ground[0, 1]
    sample = sub = 0
    for done in range(0, steps, BLOCK):
        length = min(BLOCK, steps - done)
        for t in range(length):
            sub += 1
            share = sub / substeps
            gx = ground[sample, 0] + share * (ground[sample + 1, 0] - ground[sample, 0])
            gy = ground[sample, 1] + share * (ground[sample + 1, 1] - ground[sample, 1])
            if sub == substeps:
                sample, sub = sample + 1, 0
            vx, vy, vr = vx + half * ax, vy + half * ay, vr + half * ar
            ux, uy, ur = ux + h * vx, uy + h * vy, ur + h * vr

            Fx = Fy = Fr = 0.0
            for i in range(count):
                x, y, Qd, kd = devices[i, 0], devices[i, 1], devices[i, 2], devices[i, 3]
                dx, dy = (vx - y * vr) * devices[i, 4], (vy + x * vr) * devices[i, 4]  # the step's travel over Dy
                zx, zy = z[i, 0], z[i, 1]
                if devices[i, 7]:  # Bouc-Wen, by the midpoint rule in short stretches
                    parts = 1 + int(min(8 * (abs(dx) + abs(dy)), 1e3))
                    dx, dy = dx / parts, dy / parts
                    for _ in range(parts):
                        loading = max(zx * dx + zy * dy, 0.0)
                        mx, my = zx + (dx - zx * loading) / 2, zy + (dy - zy * loading) / 2
                        loading = max(mx * dx + my * dy, 0.0)
                        zx, zy = zx + dx - mx * loading, zy + dy - my * loading
                else:
                    zx, zy, limit = zx + dx, zy + dy, 1.0
                    if devices[i, 5]:
                        spin = vr + half * ar
                        wx, wy = vx + half * ax - y * spin, vy + half * ay + x * spin
                        limit -= devices[i, 5] * math.exp(-devices[i, 6] * math.sqrt(wx * wx + wy * wy))
                    size = zx * zx + zy * zy
                    if size > limit * limit:
                        back = limit / math.sqrt(size)
                        zx, zy = zx * back, zy * back
                z[i, 0], z[i, 1] = zx, zy
                px, py = ux - y * ur, uy + x * ur
                fx, fy = kd * px + Qd * zx, kd * py + Qd * zy
                Fx, Fy, Fr = Fx + fx, Fy + fy, Fr + x * fy - y * fx
                squares[2 + i] = max(squares[2 + i], px * px + py * py)
            squares[0], squares[1] = max(squares[0], ux * ux + uy * uy), max(squares[1], Fx * Fx + Fy * Fy)

            sx, sy, sr = sx - Fx, sy - Fy, sr - Fr
            Ax = inverse[0, 0] * sx + inverse[0, 1] * sy + inverse[0, 2] * sr  # the slab's absolute acceleration
            Ay = inverse[1, 0] * sx + inverse[1, 1] * sy + inverse[1, 2] * sr
            ar = inverse[2, 0] * sx + inverse[2, 1] * sy + inverse[2, 2] * sr
            ax, ay = Ax - gx, Ay - gy
            vx, vy, vr = vx + half * ax, vy + half * ay, vr + half * ar
            state[0, t], state[1, t], state[2, t], state[3, t], state[4, t], state[5, t] = ux, uy, Fx, Fy, Ax, Ay
            slab[0, t], slab[1, t], slab[2, t], slab[3, t], slab[4, t] = vx, vy, vr, gx, gy
            slab[5, t] = Fx * vx + Fy * vy + Fr * vr

            sx = sy = sr = 0.0
            for j in range(n):
                Lx, Ly, Lr, q, v = modes[j, 5], modes[j, 6], modes[j, 7], predicted[2 * j, t], predicted[2 * j + 1, t]
                v = modes[j, 8] * q + modes[j, 9] * v - h * (Lx * Ax + Ly * Ay + Lr * ar)
                q += h * v
                predicted[2 * j, t + 1], predicted[2 * j + 1, t + 1] = q, v
                force = modes[j, 0] * q + modes[j, 1] * v
                sx, sy, sr = sx + Lx * force, sy + Ly * force, sr + Lr * force

        _balance(done, length, substeps, h, modes, mass, predicted, slab, state, sums, works, history)
        _read(length, gauges, spans, state, sums, readings)
        for row in range(2 * n):
            predicted[row, 0] = predicted[row, BLOCK]


@_compiled
def integrate_along_x(
    ground: Array,
    substeps: int,
    h: float,
    modes: Array,
    inverse: Array,
    mass: Array,
    devices: Array,
    gauges: Array,
    spans: NDArray[np.int64],
    readings: Array,
    squares: Array,
    history: Array,
) -> None:
    """`integrate` for one device with a sharp, steady yield, where nothing moves along y or turns."""
    n, Qd, kd, travel = len(modes), devices[0, 2], devices[0, 3], devices[0, 4]
    predicted = np.zeros((2 * n, BLOCK + 1))
    state, slab = np.zeros((gauges.shape[1], BLOCK)), np.zeros((6, BLOCK))
    sums, works = np.zeros((3, BLOCK)), np.zeros((1, 3))
    half, steps, flexibility = h / 2, (len(ground) - 1) * substeps, inverse[0, 0]
    ux = vx = sx = z = 0.0
    ax = -ground[0, 0]
    sample = sub = 0
    for done in range(0, steps, BLOCK):
        length = min(BLOCK, steps - done)
        for t in range(length):
            sub += 1
            slab[3, t] = ground[sample, 0] + sub / substeps * (ground[sample + 1, 0] - ground[sample, 0])
            if sub == substeps:
                sample, sub = sample + 1, 0
        for t in range(length):
            vx += half * ax
            ux, z = ux + h * vx, z + travel * vx
            if abs(z) > 1:
                z = math.copysign(1.0, z)
            Fx = kd * ux + Qd * z
            Ax = flexibility * (sx - Fx)
            ax = Ax - slab[3, t]
            vx += half * ax
            state[0, t], state[2, t], state[4, t], slab[0, t], slab[5, t] = ux, Fx, Ax, vx, Fx * vx
            sx = 0.0
            for j in range(n):
                q, v = predicted[2 * j, t], predicted[2 * j + 1, t]
                v = modes[j, 8] * q + modes[j, 9] * v - modes[j, 5] * (h * Ax)
                q += h * v
                predicted[2 * j, t + 1], predicted[2 * j + 1, t + 1] = q, v
                sx += modes[j, 5] * (modes[j, 0] * q + modes[j, 1] * v)

        _balance(done, length, substeps, h, modes, mass, predicted, slab, state, sums, works, history)
        _read(length, gauges, spans, state, sums, readings)
        for row in range(2 * n):
            predicted[row, 0] = predicted[row, BLOCK]
    squares[0], squares[1], squares[2] = readings[0] ** 2, readings[2] ** 2, readings[0] ** 2


@_compiled
def _balance(
    done: int,
    length: int,
    substeps: int,
    h: float,
    modes: Array,
    mass: Array,
    predicted: Array,
    slab: Array,
    state: Array,
    sums: Array,
    works: Array,
    history: Array,
) -> None:
    """Completes a block's states, and adds its samples to the history.

    Each work is the integral of its own power, so their balance measures the error of the step.
    """
    n, viscous = len(modes), sums[2]
    for t in range(length):
        sums[0, t] = mass[0, 0] * slab[0, t] + mass[0, 2] * slab[2, t]  # the momentum, so far as a rigid body
        sums[1, t] = mass[1, 1] * slab[1, t] + mass[1, 2] * slab[2, t]
        viscous[t] = 0.0
    for j in range(n):
        k, c, Lx, Ly = modes[j, 0], modes[j, 1], modes[j, 2], modes[j, 3]
        for t in range(length):
            before, after = predicted[2 * j + 1, t], predicted[2 * j + 1, t + 1]
            q, v = predicted[2 * j, t] + h / 4 * (after - before), (before + after) / 2
            state[6 + j, t], state[6 + n + j, t] = q, k * q + c * v
            sums[0, t] += Lx * v
            viscous[t] += c * v * v
        if Ly:
            for t in range(length):
                sums[1, t] += Ly * (predicted[2 * j + 1, t] + predicted[2 * j + 1, t + 1]) / 2
    supplied, damped, absorbed = works[0, 0], works[0, 1], works[0, 2]
    row, sub = done // substeps, done % substeps
    for t in range(length):
        power = -slab[3, t] * sums[0, t] - slab[4, t] * sums[1, t]
        supplied, damped, absorbed = supplied + h * power, damped + h * viscous[t], absorbed + h * slab[5, t]
        sub += 1
        if sub == substeps:
            row, sub, vx, vy, vr = row + 1, 0, slab[0, t], slab[1, t], slab[2, t]
            kinetic = (mass[0, 0] * vx * vx + mass[1, 1] * vy * vy + mass[2, 2] * vr * vr) / 2
            kinetic, elastic = kinetic + vr * (mass[0, 2] * vx + mass[1, 2] * vy), 0.0
            for j in range(n):
                v = (predicted[2 * j + 1, t] + predicted[2 * j + 1, t + 1]) / 2
                kinetic += v * (v / 2 + modes[j, 2] * vx + modes[j, 3] * vy + modes[j, 4] * vr)
                elastic += modes[j, 0] * state[6 + j, t] * state[6 + j, t] / 2
            for column in range(4):
                history[row, column] = state[column, t]
            history[row, 4], history[row, 5], history[row, 6] = supplied - h / 2 * power, kinetic, elastic
            history[row, 7], history[row, 8] = damped - h / 2 * viscous[t], absorbed - h / 2 * slab[5, t]
    works[0, 0], works[0, 1], works[0, 2] = supplied, damped, absorbed


@_compiled
def _read(length: int, gauges: Array, spans: NDArray[np.int64], state: Array, sums: Array, readings: Array) -> None:
    """Raises each gauge's peak with a block's states. `spans` bounds its weights that are not zero."""
    value, largest = sums[0], np.zeros(len(state))
    for j in range(len(state)):
        largest[j] = _largest(state, j, length)
    for gauge in range(len(gauges)):
        bound = 0.0
        for j in range(len(state)):
            bound += abs(gauges[gauge, j]) * largest[j]
        if bound <= readings[gauge]:  # most blocks cannot reach the peak so far
            continue
        for t in range(length):
            value[t] = 0.0
        # Four at once save on loads and stores; the state ends in spare rows.
        for j in range(spans[gauge, 0], spans[gauge, 1], 4):
            a, b, c, d = gauges[gauge, j], gauges[gauge, j + 1], gauges[gauge, j + 2], gauges[gauge, j + 3]
            A, B, C, D = state[j], state[j + 1], state[j + 2], state[j + 3]
            for t in range(length):
                value[t] += a * A[t] + b * B[t] + c * C[t] + d * D[t]
        readings[gauge] = np.maximum(readings[gauge], _largest(sums, 0, length))


@_compiled
def _largest(rows: Array, row: int, length: int) -> float:
    """In absolute value. Without their sign, floats sort as their bits do, and integers compare several at once."""
    bits = 0
    for t in range(length):
        bits = max(bits, int(np.float64(abs(rows[row, t])).view(np.int64)))
    return float(np.int64(bits).view(np.float64))
