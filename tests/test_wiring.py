"""A demand that a project states reaches a check, or the memoria says that it did not."""

import shutil
from pathlib import Path

import pytest
from pytest import approx
from support import edit, failures, load_error

import calcdoc

TESTS = Path(__file__).parent


@pytest.fixture
def frame(tmp_path):
    return Path(shutil.copytree(TESTS / "peru" / "concrete_frame", tmp_path / "frame"))


@pytest.fixture
def mixed(tmp_path):
    return Path(shutil.copytree(TESTS / "isolation" / "mixed", tmp_path / "mixed"))


def blocks(project):
    return [block for chapter in project.memoria.design.chapters for block in chapter.walk()]


def outcomes(project, caption):
    """The last column of a table, by its first."""
    captions = {
        getattr(one.caption, "template", one.caption): one for one in blocks(project)[::-1] if hasattr(one, "caption")
    }
    columns = captions[caption].columns
    return {label: cell.verdict for label, cell in zip(columns[0].cells, columns[-1].cells, strict=True)}


def test_a_twisting_guatemalan_building_is_held_to_the_limit_at_its_edges(small):
    assert any("Deriva en los bordes" in point for point in calcdoc.load(small).not_checked)
    edit(small / "results.csv", "1,0.1,0.08,50,70,63.2,70,", "1,0.1,0.08,50,70,75,75,")
    edit(small / "results.csv", "53.1,58,0.0008,0.00077", "53.1,58,0.0026,0.002")
    project = calcdoc.load(small)
    assert project["Derivas en X"].verdict == "pass"
    assert project["Derivas de los bordes en X"]["drift_max"] == approx(4 * 0.0026)
    assert project["Derivas de los bordes en X"].verdict == "fail"
    assert project["Derivas de los bordes en Y"].verdict == "pass"
    assert not any("Deriva en los bordes" in point for point in project.not_checked)


def test_an_isolated_guatemalan_building_uses_the_drifts_that_it_gives(mixed):
    before = calcdoc.load(mixed)["Derivas en X"]["drift_max"]
    file = mixed / "results.csv"
    header, *rows = file.read_text(encoding="utf-8").splitlines()
    file.write_text("\n".join([f"{header},drift_x", *(f"{row},0.02" for row in rows)]), encoding="utf-8")
    drifts = calcdoc.load(mixed)["Derivas en X"]
    assert (drifts["drift_max"], drifts.verdict) == (approx(before * 0.02 / (0.6 / 300)), "fail")


def test_a_twisting_isolated_building_is_checked_at_its_edges(mixed):
    before = calcdoc.load(mixed)["Derivas en X"]["drift_max"]
    edit(mixed / "results.csv", "200,200,0.002,0.002", "200,200,0.0026,0.002")
    assert calcdoc.load(mixed)["Derivas en X"]["drift_max"] == approx(before * 0.0026 / (0.6 / 300))


def test_a_service_load_cannot_be_less_than_its_own_cases(small):
    edit(small / "project.yaml", "P: 14 tf/m", "P: 12 tf/m")
    assert calcdoc.load(small).verdict == "pass"
    edit(small / "project.yaml", "dead: 10 tf/m", "dead: 24 tf/m")
    assert "footings.P" in load_error(small)


def test_a_confined_wall_without_an_earthquake_is_not_said_to_pass(small):
    edit(small / "project.yaml", "confined: false", "confined: true")
    edit(small / "forces.csv", "X2,1,CR4,yes,40,-55,-11\nX2,1,CR5,yes,12,55,11", "X2,1,CR2,no,60,2,1")
    found = outcomes(calcdoc.load(small), "Resistencia de los muros del nivel {level}")
    assert (found["X2"], found["X3"]) == (None, "pass")


def test_a_little_tension_does_not_hide_a_moment_that_breaks_the_wall(frame):
    edit(frame / "wall_forces.csv", "P1,2,,U3,,10,,7,20,", "P1,2,,U3,,-0.1,,7,500,")
    assert "Resistencia a flexocompresión" in failures(calcdoc.load(frame)["Muro P1-2, nivel 2"])


def test_a_footing_without_an_earthquake_is_not_said_to_pass(frame):
    first = (
        '    - {name: Z1, column: C1, Lx: 2.2 m, Ly: 2 m, h: 60 cm, d: 50 cm, As_x: "#5 @ 15 cm", As_y: "#5 @ 15 cm"'
    )
    edit(frame / "project.yaml", first, f"{first.replace('Z1', 'Z2')}}}\n{first}")
    edit(frame / "footing_loads.csv", "Z1,dead", "Z2,dead,40,0,0,0,0,,\nZ2,live,8,0,0,0,0,,\nZ1,dead")
    assert outcomes(calcdoc.load(frame), "Zapatas aisladas: resumen") == {"Z1": "pass", "Z2": None}


def test_stored_weight_is_not_passed_off_as_ordinary_live_load(tmp_path):
    house = Path(shutil.copytree(TESTS / "peru" / "house", tmp_path / "house"))

    def listed():
        return [point for point in calcdoc.load(house).not_checked if point.startswith("Peso sísmico de los depósitos")]

    assert not listed()
    edit(house / "project.yaml", "load: 200 kgf/m2, use: housing", "load: 500 kgf/m2, use: storage")
    assert listed()[0].endswith("niveles 1 y 2")


def test_a_guatemalan_building_settles_the_modal_mass_of_its_scaling(small):
    project = calcdoc.load(small)
    assert project["Calibración en X"] and not any("Masa participante" in point for point in project.not_checked)
