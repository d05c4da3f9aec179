"""Against closed forms, a stiffness solution, and the classical plate coefficients (Timoshenko, ν = 0.3)."""

import itertools
import random

import numpy as np
import pytest

from calcdoc.mechanics.continuous_beam import Load, is_stable, patterned, solve
from calcdoc.mechanics.plate import coefficients

SIMPLE, ONE, BOTH = (False, False), (True, False), (True, True)
PIECES = 4


def by_stiffness(lengths, ends, loads):
    """Deflections at the quarter points and reactions, from cubic elements, which are exact at their nodes."""
    size = 2 * (PIECES * len(lengths) + 1)
    K, F = np.zeros((size, size)), np.zeros(size)
    for span, (L, load) in enumerate(zip(lengths, loads, strict=True)):
        a = L / PIECES
        shape = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
        for at in range(2 * PIECES * span, 2 * PIECES * (span + 1), 2):
            K[at : at + 4, at : at + 4] += shape * np.outer([1, a, 1, a], [1, a, 1, a]) / a**3
            F[at : at + 4] += load.uniform * np.array([a / 2, a**2 / 12, a / 2, -(a**2) / 12])
        for x, P in load.points:
            F[2 * (PIECES * span + round(x / a))] += P
    held = set(range(0, size, 2 * PIECES))
    for dof, end in zip((0, size - 2), ends, strict=True):
        held = held - {dof} if end == "free" else held | {dof + 1} if end == "fixed" else held
    free, u = [dof for dof in range(size) if dof not in held], np.zeros(size)
    u[free] = np.linalg.solve(K[np.ix_(free, free)], F[free])
    return u[::2], (F - K @ u)[:: 2 * PIECES]


def some_loads(chance, lengths):
    return [Load(chance.uniform(0, 3), [(L * chance.randint(0, 4) / 4, chance.uniform(0, 9))]) for L in lengths]


@pytest.mark.parametrize("count", [1, 2, 3, 5])
@pytest.mark.parametrize("ends", list(itertools.product(("pinned", "fixed", "free"), repeat=2)))
def test_a_beam_agrees_with_the_stiffness_method(count, ends):
    chance = random.Random(count)
    lengths = [chance.uniform(1, 7) for _ in range(count)]
    loads = some_loads(chance, lengths)
    if not is_stable(count, ends):
        with pytest.raises(ValueError, match="mechanism"):
            solve(lengths, ends, loads)
        return
    beam, (deflections, reactions) = solve(lengths, ends, loads), by_stiffness(lengths, ends, loads)
    assert [beam.reaction(node) for node in range(count + 1)] == pytest.approx(reactions, abs=1e-7)
    for i, L in enumerate(lengths):
        wanted = deflections[PIECES * i : PIECES * (i + 1) + 1]
        assert beam.deflection(i, np.linspace(0, L, PIECES + 1)) == pytest.approx(wanted, abs=1e-6)


def test_the_envelope_is_the_worst_of_all_patterns():
    chance, lengths, ends = random.Random(1), [1.5, 6, 2, 5], ("free", "fixed")
    dead, live, x = some_loads(chance, lengths), some_loads(chance, lengths), np.linspace(0, 2, 9)
    each = []
    for pattern in itertools.product((0, 1), repeat=4):
        loads = [
            Load(D.uniform + on * L.uniform, [*D.points, *L.points * on])
            for D, L, on in zip(dead, live, pattern, strict=True)
        ]
        each.append(solve(lengths, ends, loads).spans[2].moment(x))
    envelope = patterned(lengths, ends, dead, live).greatest(lambda case: case.spans[2].moment(x), 1, 1)
    assert envelope == pytest.approx(np.max(each, axis=0))


@pytest.mark.parametrize(
    ("ratio", "deflection", "moment", "shear"),
    [
        (1, 0.00406, 0.0479, 0.338),
        (1.5, 0.00772, 0.0812, 0.424),
        (2, 0.01013, 0.1017, 0.465),
        (3, 0.01223, 0.1189, 0.493),
    ],
)
def test_a_simply_supported_plate(ratio, deflection, moment, shear):
    plate = coefficients(1, ratio, SIMPLE, SIMPLE, 0.3)
    assert (plate.deflection, plate.sagging[0], plate.shear[0]) == pytest.approx((deflection, moment, shear), rel=0.003)
    assert plate.hogging == (0, 0)


@pytest.mark.parametrize(
    ("ratio", "deflection", "hogging"),
    [(1, 0.001265, (0.0513, 0.0513)), (1.5, 0.00220, (0.0757, 0.0570)), (2, 0.00254, (0.0829, 0.0571))],
)
def test_a_clamped_plate(ratio, deflection, hogging):
    plate = coefficients(1, ratio, BOTH, BOTH, 0.3)
    assert (plate.deflection, *plate.hogging) == pytest.approx((deflection, *hogging), rel=0.004)


def test_mixed_edges_in_either_direction():
    assert coefficients(1, 1, BOTH, SIMPLE, 0.3).hogging == pytest.approx((0.0698, 0), rel=0.003)
    assert coefficients(1, 1, SIMPLE, ONE, 0.3).hogging == pytest.approx((0, 0.084), rel=0.003)
    assert coefficients(1, 1, BOTH, BOTH, 0.3).shear[0] == pytest.approx(0.4413, rel=0.005)


def test_a_long_plate_is_a_propped_beam():
    plate = coefficients(6, 1, SIMPLE, ONE, 0.3)
    assert (plate.hogging[1], plate.sagging[1], plate.shear[1]) == pytest.approx((1 / 8, 9 / 128, 5 / 8), rel=0.015)
