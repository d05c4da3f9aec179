"""The take-off of Colombia and Mexico City. Expected values are the members' sizes multiplied out."""

import shutil
from pathlib import Path

import pytest
from support import append, edit, load_error

import calcdoc
from calcdoc.procedures.bill import bill_of
from calcdoc.procedures.takeoff import NO_TIES, SAMPLES

STEEL = 7850 * 9.80665  # N/m³


def copy(tmp_path, source, name):
    return Path(shutil.copytree(Path(__file__).parent.parent / source, tmp_path / name)) / "project.yaml"


@pytest.fixture
def frame(tmp_path):
    return copy(tmp_path, "colombia/frame", "frame")


@pytest.fixture
def block(tmp_path):
    return copy(tmp_path, "mexico/block", "block")


def bill(file):
    """Each item's quantity in SI units, and its gaps."""
    memoria = calcdoc.load(file).memoria
    lines = bill_of(memoria.settings, memoria.design).lines
    return {line.item.name: (line.quantity and line.quantity.value, list(line.gaps)) for line in lines}


def test_members_without_a_count_are_samples_or_are_not_measured(frame):
    found = bill(frame)
    assert found["Concreto en columnas"] == (pytest.approx(0.5 * 0.5 * 2.5), [SAMPLES])
    for name in ("vigas", "losas", "cimentación"):
        quantity, gaps = found[f"Concreto en {name}"]
        assert quantity is None and gaps


def test_a_counted_frame_is_measured_whole(frame):
    edit(frame, "{name: C-1,", "{name: C-1, count: 12, storeys: 2 3,")  # and storey 1, where it has forces
    edit(frame, "{name: V-1,", "{name: V-1, count: 17, L: 5 m, storeys: 1 2 3,")
    edit(frame, "{name: L-1,", "{name: L-1, count: 3, area: 240 m2,")
    edit(frame, "{name: Z-1,", "{name: Z-1, count: 2, L: 20 m,")
    edit(frame, "storey: 1, h: 3 m", "storey: 1, h: 3.4 m")
    found = bill(frame)
    assert found["Concreto en columnas"] == (pytest.approx(36 * 0.5 * 0.5 * 2.5), [])
    assert found["Acero en columnas"] == (pytest.approx(12 * 12 * 3.87e-4 * 9.4 * STEEL, rel=3e-3), [NO_TIES])
    assert found["Concreto en vigas"] == (pytest.approx(51 * 5 * 0.3 * 0.5), [])
    assert found["Concreto en losas"] == (pytest.approx(3 * 240 * 0.15), [])
    assert found["Concreto en cimentación"] == (pytest.approx(40 * 1.2 * 0.4), ["faltan los cimientos de las columnas"])
    assert found["Acero en cimentación"][0] == pytest.approx(40 * 1.2 * 2e-4 / 0.2 * STEEL, rel=0.012)
    assert found["Acero en vigas"][0] is None


def test_a_storey_without_members_leaves_the_item_partial(frame):
    edit(frame, "{name: C-1,", "{name: C-1, count: 12,")
    assert bill(frame)["Concreto en columnas"] == (pytest.approx(12 * 0.625), ["falta lo de los niveles 2 y 3"])


@pytest.mark.parametrize(("count", "gaps"), [("count: 0,", []), ("", [SAMPLES])])
def test_a_second_section_of_a_beam_is_left_out_by_a_count_of_zero(frame, count, gaps):
    row = next(line for line in frame.read_text(encoding="utf-8").splitlines() if "V-1" in line)
    edit(frame, row, row.replace("V-1,", "V-1, count: 4, L: 5 m,") + "\n" + row.replace("V-1,", f"V-2, {count}"))
    assert bill(frame)["Concreto en vigas"] == (pytest.approx(4 * 5 * 0.3 * 0.5), gaps)


@pytest.mark.parametrize(
    ("keys", "message"),
    [("count: 4,", "beams.L: missing"), ("L: 5 m, storeys: 9,", "there is no storey '9'"), ("count: 1.5,", "whole")],
)
def test_a_mistake_in_the_extents_is_reported_with_the_project(frame, keys, message):
    edit(frame, "{name: V-1,", f"{{name: V-1, {keys}")
    assert message in load_error(frame.parent)


def test_masonry_with_its_three_steels(block):
    edit(block, "{name: M-1,", "{name: M-1, count: 8, storeys: 1 2 3, h: 2.3 m,")
    found = bill(block)
    assert found["Muros de mampostería"] == (pytest.approx(24 * 3.6 * 0.15 * 2.3), [])
    one_wall = 3.6 * 2.3 * 0.36e-4 / 0.4 + 3.6 * 2.5 * 0.71e-4 / 0.4 + 2 * 1.42e-4 * 2.5
    assert found["Acero en muros"] == (pytest.approx(24 * one_wall * STEEL), [])
    assert found["Concreto en losas"][0] is None


def test_masonry_may_stand_on_a_storey_of_columns(block):
    edit(block, "{name: M-1,", "{name: M-1, count: 8, storeys: 3,")
    assert bill(block)["Muros de mampostería"][1] == ["falta lo del nivel 1"]
    column = "name: C, b: 40 cm, h: 50 cm, dc: 5 cm, n_bars_b: 3, n_bars_h: 3, As: 30 cm2, count: 6, storeys: 1"
    append(block, f"columns: {{sections: [{{{column}}}]}}\n")
    found = bill(block)
    assert found["Muros de mampostería"] == (pytest.approx(16 * 3.6 * 0.15 * 2.5), [])
    assert found["Concreto en columnas"] == (pytest.approx(6 * 0.4 * 0.5 * 2.5), [])
    assert found["Acero en columnas"][0] == pytest.approx(6 * 30e-4 * 2.5 * STEEL)


@pytest.mark.parametrize(("keys", "ratio"), [("count: 8, storeys: 1 2 3,", pytest.approx(20 / 15)), ("", None)])
def test_only_counted_members_give_a_ratio(block, tmp_path, keys, ratio):
    edit(block, "{name: M-1,", f"{{name: M-1, {keys}")
    thick = Path(shutil.copytree(block.parent, tmp_path / "thick"))
    edit(thick / "project.yaml", "t: 15 cm", "t: 20 cm")
    row = calcdoc.compare(block, thick).to_dict()["quantities"]["quantity:Muros de mampostería"]
    assert row["values"][1]["ratio"] == ratio
