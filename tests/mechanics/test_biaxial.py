"""Sections made of legs, under an inclined neutral axis. Units are kgf and cm.

The reference values are from concreteproperties 0.7.0 (`ultimate_bending_capacity`): a rectangular block of 0.85 f'c
over 0.85 c, elastic-plastic steel, the distributed steel as bars about 20 cm apart, and moments about the gross
centroid. For a given direction of the moment, its neutral-axis angle was found by Brent's method.
Bars and smeared steel differ most, by 0.9 %, where the neutral axis runs inside a flange.
"""

import math

import pytest
from pytest import approx

from calcdoc.mechanics import legs as plan
from calcdoc.mechanics.biaxial import Fibre
from calcdoc.mechanics.section import Materials

MATERIALS = Materials(0.85 * 210, 0.85, 4200, 2e6, deduct_displaced=True)
WEB = (1, 0, 300, 0)
SHAPES = {
    "L": ([(0, 0, 200, 0), WEB], [(190, 4), (4, 290), (4, 30)]),
    "T": ([(0, -150, 150, 0), WEB], [(-140, 4), (140, 4), (4, 290)]),
    "C": ([(0, 0, 150, 0), (0, 0, 150, 300), WEB], [(140, 4), (140, 296)]),
}


def legs_of(name):
    return plan.squared_off([plan.Leg(*leg, 20, 0.071) for leg in SHAPES[name][0]])


def section(name, legs=None):
    groups = [Fibre(x, y, 8) for x, y in SHAPES[name][1]]
    return plan.section(MATERIALS, legs or legs_of(name), groups, plan.properties(legs_of(name)).centroid)


@pytest.mark.parametrize(
    ("name", "degrees", "P", "Mx", "My", "c"),  # tf, tf·m and cm
    [
        ("L", 0, 150, -375.13, 468.33, 92.35),
        ("L", 90, 150, 676.31, -183.24, 92.33),
        ("L", 180, 150, 202.75, -209.87, 7.49),
        ("L", 270, 150, -395.5, 208.27, 10.09),
        ("L", 30, 600, 366.78, 292.44, 85.72),
        ("L", 235, -60, -179.64, -89.3, 31.71),
        ("T", 0, 150, -304.91, 457.45, 94.09),
        ("T", 90, 150, 762.86, 1.29, 99.66),
        ("T", 270, 150, -372.57, -1.34, 8.08),
        ("T", 30, 600, 749.53, 347.52, 84.13),
        ("T", 235, -60, -187.9, -286.62, 34.83),
        ("C", 0, 150, 0, 320.42, 36.45),
        ("C", 90, 150, 607.24, 80.4, 12.67),
        ("C", 180, 150, 0, -241.23, 7.25),
        ("C", 30, 600, 1028.88, 244.93, 167.2),
        ("C", 235, -60, -274.58, -123.97, 33.22),
    ],
)
def test_strength_at_a_given_neutral_axis_angle(name, degrees, P, Mx, My, c):
    state = section(name).at_load(math.radians(degrees), P * 1e3)
    assert math.hypot(state.Mx / 1e5 - Mx, state.My / 1e5 - My) < 0.01 * math.hypot(Mx, My)
    assert state.c == approx(c, rel=0.01)


@pytest.mark.parametrize(
    ("Mx", "My", "Mn"), [(200, 80, 486.94), (200, -80, 833.69), (-200, 80, 683.83), (-200, -80, 511.13)]
)
def test_strength_in_a_given_direction(Mx, My, Mn):
    state = section("L").toward(300e3 / 0.7, Mx, My)
    assert math.hypot(state.Mx, state.My) / 1e5 == approx(Mn, rel=0.005)
    assert math.atan2(state.Mx, state.My) == approx(math.atan2(Mx, My))


def test_a_flange_cut_to_its_effective_width():
    kept = plan.effective(legs_of("T"), 1, 60)
    assert plan.properties(kept).area == approx(140 * 20 + 290 * 20)
    assert section("T", kept).at_load(math.pi / 2, 0).Mx / 1e5 == approx(235.39, rel=0.005)
    assert section("T", kept).at_load(-math.pi / 2, 0).Mx / 1e5 == approx(-241.85, rel=0.005)


@pytest.mark.parametrize(("overhang", "web_kept"), [(50, 2 * 50), (140, 280), (500, 280)])
def test_a_flange_between_two_webs_is_not_counted_twice(overhang, web_kept):
    assert plan.properties(plan.effective(legs_of("C"), 0, overhang)).area == approx(20 * (2 * 160 + web_kept))


def test_the_properties_of_an_angle():
    found = plan.properties(legs_of("L"))
    assert (found.area, *found.centroid) == approx((10_000, 39.9, 89.9))
    assert found.inertia[1] == approx(4200 * (20**2 / 12 + 89.9**2) + 5800 * (290**2 / 12 + 65.1**2))
    assert sum(math.dist(*face) for face in plan.boundary(legs_of("L"))) == approx(2 * (210 + 310))


def test_a_tension_that_the_steel_cannot_carry_at_the_centroid_has_no_strength():
    lopsided = plan.section(MATERIALS, legs_of("L"), [Fibre(0, 290, 100)], (39.9, 89.9))
    assert lopsided.at_load(0, -450e3) is not None
    assert all(lopsided.toward(-450e3, Mx, 0) is None for Mx in (1, -1))
