"""Against OpenSees: Timoshenko beams under rigid diaphragms, solved by benchmarks/reference_building.py."""

import numpy as np
import pytest
from model_support import BUILDINGS, OPENSEES, numbers, run


def assert_agrees(result, reference):
    for name, wanted in reference.items():
        least = 1e-6 * np.abs(wanted).max(initial=0)
        np.testing.assert_allclose(numbers(result, name), wanted, rtol=1e-4, atol=least, err_msg=name)


@pytest.mark.parametrize("name", BUILDINGS)
def test_periods_masses_and_centres(name):
    assert_agrees(run("modes", BUILDINGS[name]), OPENSEES[name]["modes"])


@pytest.mark.parametrize("directions", ["alone", "absolute", "srss"])
@pytest.mark.parametrize("calc", ["static", "spectral"])
@pytest.mark.parametrize("name", BUILDINGS)
def test_displacements_drifts_and_forces(name, calc, directions):
    assert_agrees(run(calc, BUILDINGS[name], directions=directions), OPENSEES[name][calc][directions])
