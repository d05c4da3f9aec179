"""Strain compatibility about one axis, against closed forms. Units are kgf and cm."""

from dataclasses import replace

import pytest
from pytest import approx

from calcdoc.mechanics.column import ColumnLayout
from calcdoc.mechanics.section import Band, Layer, Materials, Section

FC, FY = 0.85 * 210, 4200
GROSS = Materials(FC, 0.85, FY, 2e6)
NET = replace(GROSS, deduct_displaced=True)


def column(materials):
    return Section(materials, (Band(0, 60, 40),), (Layer(6, 15), Layer(54, 15)))


def test_a_singly_reinforced_beam():
    beam = Section(GROSS, (Band(0, 60, 30),), (Layer(54, 10),))
    a, c = 10 * FY / (FC * 30), beam.neutral_axis(0)
    assert c == approx(a / 0.85)
    assert beam.nominal(c).M == approx(10 * FY * (54 - a / 2))


def test_a_tee_whose_block_enters_the_web():
    tee = Section(GROSS, (Band(0, 8, 80), Band(8, 60, 25)), (Layer(54, 35),))
    flange = FC * 55 * 8
    a = (35 * FY - flange) / (FC * 25)
    assert tee.nominal(tee.neutral_axis(0)).M == approx(flange * 50 + FC * 25 * a * (54 - a / 2))


@pytest.mark.parametrize(("materials", "displaced"), [(GROSS, 0), (NET, FC)])
def test_the_ends_of_the_diagram_and_the_balanced_point(materials, displaced):
    section = column(materials)
    tension, *_, compression = section.diagram()
    assert tension.P == approx(-30 * FY)
    assert compression.P == approx(FC * 2400 + 30 * (FY - displaced))
    c = 54 * 6000 / (6000 + FY)
    block, balanced = FC * 40 * 0.85 * c, section.nominal(c)
    assert balanced.P == approx(block - 15 * displaced)
    assert balanced.M == approx(block * (30 - 0.85 * c / 2) + 15 * (2 * FY - displaced) * 24)
    assert section.neutral_axis(1.001 * compression.P) is None
    assert section.neutral_axis(1.001 * tension.P) is None


@pytest.mark.parametrize(("materials", "displaced"), [(GROSS, 0), (NET, FC)])
def test_smeared_steel(materials, displaced):
    """The elastic zones either side of the neutral axis cancel, so the steel's force is w fy (2c - L)."""
    wall = Section(materials, (Band(0, 400, 20),), smeared=(Band(0, 400, 0.1),))
    c = (200_000 + 0.1 * FY * 400) / (0.85 * (FC * 20 - displaced * 0.1) + 2 * 0.1 * FY)
    assert wall.neutral_axis(200_000) == approx(c)
    block = 0.85 * c * (FC * 20 - displaced * 0.1)
    steel = 0.1 * FY * (c * (400 - c) - (0.7 * c) ** 2 / 3)
    assert wall.nominal(c).M == approx(block * (200 - 0.85 * c / 2) + steel)


def test_every_load_across_a_layers_entry_into_the_block_is_in_equilibrium():
    section = column(NET)
    before, after = (section.nominal(6 / 0.85 * factor).P for factor in (1 - 1e-9, 1 + 1e-9))
    assert before - after == approx(15 * FC, rel=1e-4)
    for step in range(-2, 13):
        P = after + (before - after) * step / 10
        assert section.nominal(section.neutral_axis(P)).P == approx(P, abs=1e-3)


def test_the_load_at_an_eccentricity():
    section = column(NET)
    balanced = section.nominal(54 * 6000 / 10200)
    assert section.at_eccentricity(balanced.M / balanced.P) == approx(54 * 6000 / 10200)
    assert section.at_eccentricity(0) is None


def test_the_peak_moment_is_at_the_balanced_point_or_at_the_nearer_load():
    section = column(NET)
    balanced = section.nominal(54 * 6000 / 10200)
    assert section.peak_moment(0, 400_000).M == approx(balanced.M)
    assert section.peak_moment(-1e9, 1e9).M == approx(balanced.M)
    assert section.peak_moment(0, 100_000).P == approx(100_000)
    assert section.peak_moment(300_000, 400_000).P == approx(300_000)


def test_a_columns_two_models_agree():
    layout = ColumnLayout(40, 60, 3, 4, 5.1, 6)
    assert len(layout.centres()) == 10
    uniaxial, state = layout.over_h(GROSS), layout.biaxial(GROSS).toward(150_000, 1, 0)
    assert state.Mx == approx(uniaxial.nominal(uniaxial.neutral_axis(150_000)).M)
