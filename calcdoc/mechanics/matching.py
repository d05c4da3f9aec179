"""Records made to fit a 5 % spectrum: by matching a recorded one, or from seeded noise. In SI."""

import numpy as np

from .signals import Array, band_pass, correct_baseline, reshape_spectrum
from .spectra import peaks, pseudo_acceleration

DAMPING = 0.05
SYNTHETIC_STEP = 0.01

_FOURIER_PASSES, _WAVELET_PASSES, _CLOSE_ENOUGH = 3, 14, 0.03
_RESTRAINT = 0.05  # neighbouring oscillators are nearly alike, and would ask for large opposite wavelets
_CYCLES = 15  # after these, an oscillator has forgotten an impulse


def match(ground: Array, dt: float, periods: Array, target: Array) -> Array:
    """`ground`, adjusted until its pseudo-accelerations at the rising `periods` are near `target`.

    Scaling Fourier amplitudes brings it close. Wavelets, each timed to one oscillator's peak, do the rest. The best
    pass is returned however close it came, so the caller must check its spectrum.
    """
    for _ in range(_FOURIER_PASSES):
        ground = _reshaped(ground, dt, periods, target / pseudo_acceleration(ground, dt, periods))
    ground = correct_baseline(ground)
    omega = 2 * np.pi / periods
    wanted = target / omega**2
    responses, wavelets = zip(*(_shapes(one, dt, len(ground)) for one in omega), strict=True)
    best, least = ground, np.inf
    for _ in range(_WAVELET_PASSES):
        peak, time = peaks(ground, dt, periods, DAMPING)
        misfit = 1 - np.abs(peak) / wanted
        if (error := float(np.mean(misfit**4))) < least:
            best, least = ground, error
        if np.abs(misfit).max() < _CLOSE_ENOUGH:
            break
        at = np.rint(time / dt).astype(int)
        effect = _effects(responses, wavelets, at, len(ground)) * (np.sign(peak) / wanted)[:, None]
        size = np.sqrt((effect**2).sum(axis=0)) + 1e-300
        effect /= size
        amounts = _least_squares(effect, misfit) / size
        ground = ground.copy()
        for amount, wavelet, sample in zip(amounts, wavelets, at, strict=True):
            start, piece = _placed(wavelet, sample - len(wavelet) // 2, len(ground))
            ground[start : start + len(piece)] += amount * piece
        ground = correct_baseline(ground)
    return best


def synthetic(seed: tuple[int, ...], duration: float, periods: Array, target: Array) -> Array:
    """Noise that builds up, holds and decays, matched to `target`. It is sampled every SYNTHETIC_STEP."""
    time = np.linspace(0, 1, round(duration / SYNTHETIC_STEP) + 1)
    envelope = np.minimum((time / 0.15) ** 2, 1) * np.exp(-7 * np.maximum(time - 0.55, 0))
    # numpy promises the same raw bits from a seed in every release, but not the same distributions.
    noise = np.random.PCG64(seed).random_raw(len(time)) / 2.0**64 - 0.5
    noise = band_pass(noise, SYNTHETIC_STEP, 0.7 * periods[0], 1.6 * periods[-1])
    for _ in range(_FOURIER_PASSES):  # on the steady noise, so that the envelope keeps its shape
        ratio = target / pseudo_acceleration(noise * envelope, SYNTHETIC_STEP, periods)
        noise = _reshaped(noise, SYNTHETIC_STEP, periods, ratio)
    return match(noise * envelope, SYNTHETIC_STEP, periods, target)


def _reshaped(ground: Array, dt: float, periods: Array, ratio: Array) -> Array:
    """Beyond the band the gain returns to the mean one, so that what is not matched is only scaled."""
    logs, mean = np.log(ratio), np.log(ratio).mean()
    knots = np.log(np.concatenate([[periods[0] / 2], periods, [2 * periods[-1]]]))
    gains = np.concatenate([[min(mean, logs[0])], logs, [min(mean, logs[-1])]])
    return reshape_spectrum(ground, dt, lambda T: np.exp(np.interp(np.log(T), knots, gains)))


def _shapes(omega: float, dt: float, most: int) -> tuple[Array, Array]:
    """What each earlier sample adds to an oscillator's displacement now; and a tapered cosine, centred on now."""
    period, damped = 2 * np.pi / omega, omega * np.sqrt(1 - DAMPING**2)
    lag = dt * np.arange(min(int(_CYCLES * period / dt), most))[::-1]
    width = min(4 * period, max(2 * period, 4))  # more cycles tell periods apart; fewer keep the record's shape
    half = int(3 * width / dt)
    time = dt * np.arange(-half, half + 1) + period / 4  # the response lags by a quarter of a cycle
    response = -dt / damped * np.exp(-DAMPING * omega * lag) * np.sin(damped * lag)
    return response, np.cos(damped * time) * np.exp(-((time / width) ** 2))


def _placed(shape: Array, start: int, count: int) -> tuple[int, Array]:
    """The part of `shape` that falls within a record of `count` samples, and where that begins."""
    return max(start, 0), shape[max(-start, 0) : count - start]


def _effects(responses: tuple[Array, ...], wavelets: tuple[Array, ...], at: Array, count: int) -> Array:
    """The displacement that each wavelet (column) gives each oscillator (row) at the time of its peak."""
    from .kernels import overlaps

    rows = [_placed(one, sample + 1 - len(one), count) for one, sample in zip(responses, at, strict=True)]
    columns = [_placed(one, sample - len(one) // 2, count) for one, sample in zip(wavelets, at, strict=True)]
    pieces = rows + columns
    lengths = np.array([len(piece) for _, piece in pieces])
    spans = np.column_stack([[start for start, _ in pieces], lengths, np.cumsum(lengths) - lengths])
    effect = np.zeros((len(rows), len(rows)))
    overlaps(np.concatenate([piece for _, piece in pieces]), spans, effect)
    return effect


def _least_squares(matrix: Array, wanted: Array) -> Array:
    """Restrained, by conjugate gradients. LAPACK's threads would spin against ours, at thrice the cost."""
    solution, residual = np.zeros_like(wanted), np.einsum("ij,i->j", matrix, wanted)
    direction, size = residual, residual @ residual
    enough = 1e-12 * size
    for _ in range(2 * len(wanted)):
        if size <= enough:
            break
        image = np.einsum("ij,i->j", matrix, np.einsum("ij,j->i", matrix, direction)) + _RESTRAINT**2 * direction
        stride = size / (direction @ image)
        solution, residual = solution + stride * direction, residual - stride * image
        size, before = residual @ residual, size
        direction = residual + size / before * direction
    return solution
