import random

import numpy as np
import pytest

from calcdoc.mechanics.free_beam import FreeBeam, Patch


def test_a_central_column_has_the_closed_form():
    beam = FreeBeam(6, [Patch(3, 0.5, 120)])
    assert max(map(beam.moment, beam.stations())) == pytest.approx(120 * (6 - 0.5) / 8)
    assert [abs(beam.shear(x)) for x in beam.beside_faces(0.75)] == pytest.approx([40, 40])
    assert beam.beside_faces(3) == []


def test_end_columns_hog_the_span():
    beam = FreeBeam(8, [Patch(0.2, 0.4, 50), Patch(7.8, 0.4, 50)])
    assert min(map(beam.moment, beam.stations())) == pytest.approx(12.5 * 4**2 / 2 - 50 * 3.8)


@pytest.mark.parametrize("seed", range(5))
def test_extremes_agree_with_numerical_integration(seed):
    chance = random.Random(seed)
    patches = [Patch(x, 0.5, chance.uniform(20, 90), chance.uniform(-30, 30)) for x in (0.25, 4, 9)]
    step = 1e-4
    x = np.arange(step / 2, 10, step)
    load = sum((abs(x - p.centre) < 0.25) * (p.force / 0.5 + 12 * p.moment * (x - p.centre) / 0.5**3) for p in patches)
    reaction = np.polyval(np.polyfit(x, load, 1), x)  # a least-squares line keeps the force and the moment
    moment = np.cumsum(np.cumsum(reaction - load)) * step**2
    beam = FreeBeam(10, patches)
    found = [beam.moment(x) for x in beam.stations()]
    assert (min(found), max(found)) == pytest.approx((moment.min(), moment.max()), abs=0.02)
    assert (beam.shear(10), beam.moment(10)) == pytest.approx((0, 0), abs=1e-9)
