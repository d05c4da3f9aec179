"""Real exports, which are other people's and so are kept beside the checkout. The figures were taken from the files."""

from functools import cache

import pytest
from pytest import approx
from saving import opened
from support import ROOT

import calcdoc
from calcdoc.inputs import etabs
from calcdoc.inputs.etabs import envelopes, largest
from calcdoc.inputs.etabs.summary import summary

SAMPLES = ROOT.parent / "shared" / "samples" / "etabs"
TF, KN = 9806.65, 1000
pytestmark = pytest.mark.skipif(not SAMPLES.is_dir(), reason="the sample exports are not here")


@cache
def sample(name, units=None):
    return opened(SAMPLES / f"{name}.xlsx", units)


@pytest.mark.parametrize(
    ("name", "counts"),
    [
        (
            "v22_building",
            {"Story Drifts": 44, "Story Forces": 66, "Element Forces - Beams": 1002, "Story Stiffness": 0},
        ),
        ("v22_elements_tonf", {"Pier Forces": 84, "Element Forces - Columns": 84, "Element Forces - Beams": 182}),
        ("new_piers_tonf", {"Pier Section Properties": 231, "Pier Forces": 4620}),
        ("v19_pier_forces", {"Pier Forces": 384}),
        ("v21_time_history", {"Story Drifts": 264, "Story Forces": 264, "Joint Displacements": 0}),
        ("new_joint_reactions", {"Joint Reactions": 1323}),
        ("old_story_drifts", {"Story Drifts": 380}),
        ("old_story_data", {"Story Data": 5}),
        ("old_base_reactions", {"Base Reactions": 118}),
        ("old_max_avg_displacements", {"Story Max/Avg Displacements": 354}),
        ("v9_story_shears", {"Story Shears": 240}),
        ("v9_story_drifts", {"Story Drifts": 24}),
        ("sap2000_joint_displacements", {"Joint Displacements": 120}),
    ],
)
def test_counts(name, counts):
    found = summary(sample(name))
    assert {table["name"]: table["rows"] for table in found["tables"]}.items() >= counts.items()
    assert not any(table["recalled"] for table in found["tables"])
    assert bool(found["warnings"]) == (name in ("old_story_drifts", "v9_story_shears"))


@pytest.mark.parametrize(
    ("name", "kind", "component", "value", "where"),
    [
        ("new_piers_tonf", etabs.PierForce, "P", 253.7779 * TF, ("Cielo S02", "PMar-CL-1", "bottom")),
        ("new_piers_tonf", etabs.PierForce, "V2", 182.1876 * TF, ("Cielo S02", "PFran-BL-3")),
        ("new_piers_tonf", etabs.PierForce, "M3", 693.8634 * TF, ("Cielo S02", "PFran-BL-3")),
        ("v19_pier_forces", etabs.PierForce, "P", 2841.9842 * KN, ("GROUND", "P02", "bottom")),
        ("v19_pier_forces", etabs.PierForce, "V2", 784.1052 * KN, ("GROUND", "P01")),
        ("v21_time_history", etabs.Drift, "drift", 0.019831, ("L03", "y")),
        ("v21_time_history", etabs.StoreyForce, "VX", 14922 * KN, ("L01",)),
        ("v21_time_history", etabs.StoreyForce, "VY", 8436 * KN, ("L01",)),
        ("v22_building", etabs.BeamForce, "M3", -90.868 * KN, ()),
        ("v22_elements_tonf", etabs.BeamForce, "M3", -2.9863 * TF, ("Story4", "B1")),
        ("new_joint_reactions", etabs.JointReaction, "FZ", 4050.60 * KN, ("Base", "11")),
        ("old_story_drifts", etabs.Drift, "drift", 32.986251, ()),
        ("old_base_reactions", etabs.BaseReaction, "FX", 599.526 * TF, ()),
        ("old_max_avg_displacements", etabs.DisplacementRatio, "maximum", 0.149998, ("RF",)),
        ("v9_story_drifts", etabs.Drift, "drift", 0.006242, ("3F", "x")),
    ],
)
def test_extremes(name, kind, component, value, where):
    row = largest(sample(name).rows(kind), component)
    assert (getattr(row, component), row.place[: len(where)]) == (approx(value, rel=1e-5), where)


def test_one_dead_load_has_one_sign_in_three_tables():
    export = sample("v22_building")
    storey = sum(row.P for row in export.case(etabs.StoreyForce, "Dead") if row.place == ("Story1", "bottom"))
    columns = sum(r.P for r in export.case(etabs.ColumnForce, "Dead") if (r.storey, r.station) == ("Story1", 0))
    reactions = sum(row.FZ for row in export.case(etabs.JointReaction, "Dead"))
    assert [storey, columns, reactions] == approx([768.61 * KN] * 3, rel=1e-5)


def test_a_building():
    export = sample("v22_building")
    assert [(s.storey, s.height, s.elevation) for s in export.storeys()] == [(f"Story{n}", 3, 3 * n) for n in (1, 2, 3)]
    first, second, third, *_ = export.rows(etabs.ModalMass)
    assert (first.period, first.UY, second.UX, third.RZ) == approx((0.8954, 0.9534, 0.9234, 0.9345), abs=1e-4)
    assert sum(row.mass_x for row in export.rows(etabs.DiaphragmMass)) == approx(77421.4)
    assert largest(export.rows(etabs.Drift), "drift").drift < 1e-15


def test_a_pier_weighs_what_its_section_does():
    export = sample("v22_elements_tonf")
    section = next(row for row in export.rows(etabs.PierSection) if row.pier == "P1")
    foot = next(row for row in export.case(etabs.PierForce, "Dead") if row.place[1:] == ("P1", "bottom"))
    unit_weight = 150 * 4.4482216 / 0.3048**3
    assert foot.P == approx(unit_weight * section.length * section.thickness * (section.z - section.z_bottom), rel=1e-5)


def test_identical_envelopes_give_one_set_each():
    paired = [one for one in envelopes(sample("new_piers_tonf").rows(etabs.PierForce)) if not one.concurrent]
    assert [len(one.pairings("P", "M3")) for one in paired] == [1] * 1848


def test_each_step_carries_the_whole_shear():
    rows = sample("new_joint_reactions").case(etabs.JointReaction, "EQX")
    assert [sum(row.FX for row in rows if row.case.number == n) for n in (1, 2, 3)] == approx([-3271280] * 3, rel=1e-5)


def test_old_layouts():
    assert [storey.height for storey in sample("old_story_data").storeys()] == [4.5, 4, 4, 4]
    spectrum = largest(sample("old_story_drifts").case(etabs.Drift, "0SPECX"), "drift")
    assert (spectrum.drift, spectrum.storey, spectrum.case.unsigned) == (0.002848, "3F", True)


def test_v9_needs_its_units():
    with pytest.raises(calcdoc.InputError, match="state the model's units"):
        sample("v9_story_shears").rows(etabs.StoreyForce)
    rows = sample("v9_story_shears", "Ton-m").rows(etabs.StoreyForce)
    foot = {row.case.name: row for row in rows if row.place == ("2F", "bottom")}
    assert (foot["DL"].P, foot["EQX"].VX, foot["0SPECX"].VX) == approx((5832 * TF, -366.83 * TF, 300.84 * TF))


def test_a_table_of_assignments_is_refused_by_name():
    with pytest.raises(calcdoc.InputError, match="found Frame Assignments Summary"):
        opened(SAMPLES / "v9_frame_assignments.txt")
