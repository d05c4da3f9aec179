"""The numerics, against closed forms, SciPy and OpenSees."""

import importlib.util
from dataclasses import replace
from pathlib import Path

import numba
import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.linalg import block_diag

from calcdoc.mechanics import kernels
from calcdoc.mechanics.floors import Floor, carry, stack, storey_spring
from calcdoc.mechanics.matching import match, synthetic
from calcdoc.mechanics.signals import GRAVITY, band_pass, correct_baseline, integrals, side_by_side
from calcdoc.mechanics.spectra import peaks, period_grid, pseudo_acceleration
from calcdoc.mechanics.time_history import Isolator, TooManySteps, respond, shear_building, torsional_building

TF, DT = 1000 * GRAVITY, 0.02
WAVES = np.loadtxt(Path(__file__).parent.parent / "cases" / "records" / "waves.txt")[:, 1:] / 100
CORNERS = [(0, 0), (20, 0), (20, 12), (0, 12)]
RADIUS = np.sqrt(544 / 12)
BASE = Floor(300e3, (11, 6), RADIUS)
FLOORS = stack(
    [Floor(260e3, (10.5, 6.3), RADIUS), Floor(190e3, (11, 6.5), 5)],
    [
        storey_spring(30e3 * TF, 24e3 * TF, 1.8e6 * TF, (9, 5.5)),
        storey_spring(20e3 * TF, 16e3 * TF, 1.1e6 * TF, (8.5, 5.5)),
    ],
).shifted(1, 0)
ISOLATORS = [
    Isolator(9 * TF, 90 * TF, 0.01, (0, 0)),
    Isolator(9 * TF, 90 * TF, 0.01, (0, 12)),
    Isolator(7 * TF, 70 * TF, 0.012, (20, 0), smooth=True),
    Isolator(6.6 * TF, 44 * TF, 0.002, (20, 12)),
    Isolator(10 * TF, 0, 0.002, (10, 6)),
]
# OpenSees 3.7.1 at a step of 0.001 s, by `torsional` in benchmarks/opensees_model.py.
OPENSEES = {
    "D": 0.223706,
    "D_devices": [0.199117, 0.177339, 0.295021, 0.259536, 0.218309],
    "Vb": 875679,
    "Vb_axes": [799838, 770223],
    "drift": [[0.002139, 0.003402], [0.001542, 0.003137]],
    "shear": [[509558, 514406], [223570, 245875]],
    "acceleration": [[1.07153, 1.04007], [1.1111, 1.09283], [1.17668, 1.29408]],
}


def test_a_torsional_building_agrees_with_opensees():
    found = respond(torsional_building(BASE, FLOORS, 0.03, True, CORNERS), ISOLATORS, WAVES[:, :2], DT)
    for name, expected in OPENSEES.items():
        assert getattr(found, name) == pytest.approx(np.array(expected), rel=0.005), name


def test_modal_damping_agrees_with_the_assembled_equations():
    building = torsional_building(BASE, FLOORS, 0.05, False, CORNERS)
    springs = [replace(one, Qd=0, kd=20 * one.kd) for one in ISOLATORS]
    relative = np.hstack([-FLOORS.rigid_motion(BASE.centre), np.eye(6)])
    M, momenta = block_diag(BASE.inertia, FLOORS.mass), FLOORS.mass @ building.shapes
    C = relative.T @ momenta @ np.diag(0.1 * building.omega) @ momenta.T @ relative
    K = relative.T @ FLOORS.stiffness @ relative
    K[:3, :3] += sum(one.kd * carry(BASE.centre, one.at)[:2].T @ carry(BASE.centre, one.at)[:2] for one in springs)
    ground, time = WAVES[:151, :2], DT * np.arange(151)
    slope = -np.linalg.solve(M, np.hstack([K, C]))

    def rates(t, state):
        shaking = np.tile([np.interp(t, time, ground[:, 0]), np.interp(t, time, ground[:, 1]), 0], 3)
        return np.concatenate([state[9:], slope @ state - shaking])

    states = solve_ivp(rates, (0, 3), np.zeros(18), t_eval=np.linspace(0, 3, 3001), rtol=1e-6, atol=1e-9).y
    found = respond(building, springs, ground, DT)
    assert found.history.displacement == pytest.approx(states[:2, ::20].T, abs=5e-5)
    assert found.acceleration == pytest.approx(np.abs(slope @ states).max(axis=1).reshape(3, 3)[:, :2], rel=0.003)


@pytest.mark.parametrize("storeys", [0, 3])
def test_shaking_along_x_alone_gives_what_the_general_kernel_gives_along_y(storeys):
    building = shear_building(3e5, [2e5] * storeys, [[4e8, 3e8, 2e8][:storeys]], 0.02)
    both = shear_building(3e5, [2e5] * storeys, [[4e8, 3e8, 2e8][:storeys]] * 2, 0.02)
    isolators = [Isolator(30 * TF, 300 * TF, 0.01)]
    x = respond(building, isolators, WAVES[:, :1] * [1, 0], DT)
    y = respond(both, isolators, WAVES[:, :1] * [0, 1], DT)
    assert x.D > 0.01
    assert (x.D, x.Vb, *x.D_devices) == pytest.approx((y.D, y.Vb, *y.D_devices), rel=1e-8)
    for name in ("D_axes", "Vb_axes", "drift", "shear", "acceleration"):
        assert getattr(x, name) == pytest.approx(getattr(y, name)[..., ::-1], rel=1e-8), name
    for name in ("supplied", "kinetic", "elastic", "viscous", "isolators"):
        assert getattr(x.history, name) == pytest.approx(getattr(y.history, name), rel=1e-8, abs=1e-4), name


def test_a_block_slides_as_coulomb_says():
    """Under a steady push beyond its friction, it lags by (a − μ g) t² / 2."""
    found = respond(shear_building(1000, [], [[]], 0), [Isolator(1000, 0, 1e-5)], np.full((101, 2), [1.8, 2.4]), 0.01)
    assert (found.D, found.Vb) == pytest.approx((1.0, 1000), rel=0.01)
    assert found.Vb_axes == pytest.approx([600, 800])


def test_the_energy_balance_tells_a_coarse_step():
    building = shear_building(1000, [1000], [[4e6]], 0.02)
    noise = side_by_side(np.resize([0, 3.0, 0, -3.0], 200))
    fine, coarse = (respond(building, [Isolator(0, 1e4, 1)], noise, DT, step).energy_error for step in (0.0005, DT))
    assert fine < 0.001 < 0.01 < coarse


def test_an_endless_run_is_refused():
    with pytest.raises(TooManySteps):
        respond(shear_building(1, [], [[]], 0), [Isolator(1e6, 0, 1e-9)], WAVES[:, :2], DT)


@pytest.mark.parametrize("damping", [0, 0.05, 0.5])
def test_a_sudden_steady_acceleration_overshoots_as_theory_says(damping):
    periods = np.array([0.013, 0.11, 1, 7])
    overshoot = 1 + np.exp(-np.pi * damping / np.sqrt(1 - damping**2))
    assert pseudo_acceleration(np.ones(400), DT, periods, damping) == pytest.approx(overshoot, rel=0.002)
    if damping:
        peak, time = peaks(np.ones(400), DT, periods[2:], damping)
        assert time == pytest.approx(periods[2:] / 2 / np.sqrt(1 - damping**2), abs=0.005)
        assert (peak < 0).all()


def test_the_baseline_takes_out_a_drift_and_leaves_the_ground_at_rest():
    time = np.linspace(0, 1, len(WAVES))
    corrected = correct_baseline(WAVES[:, 0])
    assert correct_baseline(WAVES[:, 0] + 0.3 - time**3) == pytest.approx(corrected, abs=1e-8)
    assert [one[-1] for one in integrals(corrected, DT)] == pytest.approx([0, 0], abs=1e-9)
    assert np.abs(corrected - WAVES[:, 0]).max() < 0.1 * np.abs(WAVES[:, 0]).max()


@pytest.mark.parametrize(("period", "gain"), [(0.05, 1 / 257), (0.1, 0.5), (0.5, 1), (2, 0.5), (4, 1 / 257)])
def test_the_filter_has_butterworths_gain_and_no_lag(period, gain):
    wave = np.sin(2 * np.pi * 0.005 * np.arange(16000) / period)
    assert band_pass(wave, 0.005, 0.1, 2)[6000:10000] == pytest.approx(gain * wave[6000:10000], abs=1e-4)


def test_matched_and_synthetic_records_fit_their_target():
    periods = period_grid(0.1, 2, 0.02)
    target = 10 * np.minimum(1, 0.5 / periods)
    made = synthetic((1,), 15, periods, target)
    for values, dt in ((match(WAVES[:, 0], DT, periods, target), DT), (made, 0.01)):
        misfit = pseudo_acceleration(values, dt, periods) / target - 1
        assert np.abs(misfit).max() < 0.15
        assert np.abs(misfit).mean() < 0.03
        assert integrals(values, dt)[1][-1] == pytest.approx(0, abs=1e-8)
    assert (made == synthetic((1,), 15, periods, target)).all()
    assert abs(np.corrcoef(made, synthetic((2,), 15, periods, target))[0, 1]) < 0.3


def test_the_kernels_compile_where_no_cache_can_be_written(tmp_path, monkeypatch):
    (blocked := tmp_path / "__pycache__").write_text("a file, so that no folder can be made here")
    (copy := tmp_path / "uncached.py").write_text(Path(kernels.__file__).read_text(encoding="utf-8"), encoding="utf-8")
    monkeypatch.setattr(numba.config, "CACHE_DIR", "")
    for name in ("XDG_CACHE_HOME", "HOME"):
        monkeypatch.setenv(name, str(blocked))
    spec = importlib.util.spec_from_file_location("uncached", copy)
    spec.loader.exec_module(module := importlib.util.module_from_spec(spec))
    module.overlaps(np.array([1.0, 2, 3, 4]), np.array([[0, 2, 0], [1, 2, 2]]), products := np.zeros((1, 1)))
    assert products == 6
    assert module.overlaps.stats.cache_path is None
