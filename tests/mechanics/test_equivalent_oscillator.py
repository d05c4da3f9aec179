"""The isolation iteration against closed forms."""

import math

import pytest

from calcdoc.mechanics.isolation import Loop, displacements, hysteresis, interpolate

FLAT = ((0.0, 1.0), (1.0, 1.0))


def test_a_linear_system_takes_the_spectral_displacement():
    omega = math.sqrt(4e6 / 1e6)
    assert displacements([Loop(0, 4e6, 0)], 1e6, lambda T: 3.0, FLAT) == pytest.approx([3.0 / omega**2])


def test_a_flat_slider_on_the_velocity_branch():
    # D = S T / (4π² B) and T² = 4π² m D / Q give D = S² m / (4π² B² Q).
    found = displacements([Loop(5e5, 0, 0)], 1e6, lambda T: 6.0 / T, ((0.05, 1.0), (0.5, 2.0)))
    assert found == pytest.approx([36 * 1e6 / (4 * math.pi**2 * 4 * 5e5)])


def test_a_slider_that_never_slips_has_no_answer():
    assert displacements([Loop(5e6, 0, 0)], 1e6, lambda T: 3.0, FLAT) == []


def test_a_spectrum_with_two_levels_has_two_answers():
    # kd D + Qd = m a, on each level; the period passes 2.5 s at D = 0.216 m.
    found = displacements([Loop(5e5, 4e6, 0)], 1e6, lambda T: 1.0 if T < 2.5 else 2.5, FLAT)
    assert found == pytest.approx([0.5, 0.125])


def test_the_drawn_loop_encloses_the_dissipated_energy():
    x, y = hysteresis([Loop(100, 800, 0.01), Loop(40, 0, 0), Loop(0, 500, 0), Loop(30, 100, 0.03)], 0.2)
    area = abs(sum(x[n] * y[n + 1] - x[n + 1] * y[n] for n in range(len(x) - 1))) / 2
    assert area == pytest.approx(4 * (100 * 0.19 + 40 * 0.2 + 30 * 0.17))
    assert (x[0], y[0]) == pytest.approx((0.2, 170 + 1400 * 0.2))
    assert (x[-1], y[-1]) == pytest.approx((x[0], y[0]))


@pytest.mark.parametrize(("x", "y"), [(0, 10), (1.5, 15), (3, 10), (9, 0)])
def test_interpolation_is_constant_beyond_the_table(x, y):
    assert interpolate(((1, 10), (2, 20), (4, 0)), x) == pytest.approx(y)
