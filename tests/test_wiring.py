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


def test_edge_drifts_of_another_run_verify_nothing(small):
    edit(small / "results.csv", "53.1,58,0.0008,0.00077", "53.1,58,0.0008,0.0006")
    edit(small / "results.csv", "3,0.5,", "3,0.8,")
    project = calcdoc.load(small)
    assert "Derivas de los bordes en X" not in [result.name for result in project.calculations]
    assert any("no son del mismo análisis" in point for point in project.not_checked)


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


def test_a_guatemalan_building_settles_the_modal_mass_of_its_scaling(small):
    project = calcdoc.load(small)
    assert project["Calibración en X"] and not any("Masa participante" in point for point in project.not_checked)


def listed(folder, topic):
    return [point for point in calcdoc.load(folder).not_checked if point.startswith(topic)]


def test_the_walls_share_is_measured_in_the_run_that_gave_it(frame):
    file = frame / "project.yaml"
    edit(file, "V_modal_y: 32 tf", "V_modal_y: 32 tf, V_scaled_y: 48 tf")
    edit(file, "V_modal_y: 19 tf", "V_modal_y: 19 tf, V_scaled_y: 28.5 tf")
    edit(file, "  Ia: 1", "  V_walls_y: 24 tf\n  Ia: 1")
    assert "analysis.V_walls_scaled" in load_error(frame)
    edit(file, "  Ia: 1", "  V_walls_scaled: false\n  Ia: 1")
    assert calcdoc.load(frame)["Cortante en los muros en Y"]["share"] == approx(24 / 32)
    edit(file, "V_walls_scaled: false", "V_walls_scaled: true")
    assert calcdoc.load(frame)["Cortante en los muros en Y"]["share"] == approx(24 / 48)
    edit(file, "  Ia: 1", "  V_walls_x: 2 tf\n  Ia: 1")
    assert "V_scaled_x" in load_error(frame)


def test_a_raft_overturns_with_the_design_shear_if_it_exceeds_the_static(frame):
    def actions():
        runs = [run for chapter in calcdoc.load(frame).memoria.design.chapters for run in chapter.runs]
        return next(run.record for run in runs if "PC1" in run.name and "M_y" in run.record.values)

    before = actions()
    edit(frame / "project.yaml", "V_modal_y: 32 tf", "V_modal_y: 75 tf")
    after, static = actions(), 0.45 * 2.5 / 6 * 200
    assert after.var("M_y").value == approx(before.var("M_y").value * 75 / static)
    assert after.var("M_x").value == approx(before.var("M_x").value)


def test_four_fifths_of_what_is_stored_is_seismic_weight(tmp_path):
    house = Path(shutil.copytree(TESTS / "peru" / "house", tmp_path / "house"))
    before = calcdoc.load(house)["Peso sísmico"]["W"].magnitude
    item = "    - {name: Sobrecarga,"
    edit(house / "project.yaml", item, f"    - {{name: Depósito, storeys: 1, area: 10 m2, use: storage}}\n{item}")
    dead, live = 85, 20
    total = 2 * (dead + live / 4) + 60
    assert calcdoc.load(house)["Peso sísmico"]["W"].magnitude == approx(before * (total + 0.8 * 5) / total)
    edit(house / "project.yaml", "load: 200 kgf/m2, use: housing", "load: 500 kgf/m2, use: storage")
    stored = 2 * (dead + 0.8 * 50) + 0.8 * 5 + 60
    assert calcdoc.load(house)["Peso sísmico"]["W"].magnitude == approx(before * stored / total)
    assert not listed(house, "Peso sísmico de los depósitos")


def test_a_storey_of_mixed_use_says_how_much_of_its_live_load_is_stored(frame):
    file, before = frame / "project.yaml", calcdoc.load(frame)["Peso sísmico"]["W"].magnitude
    edit(file, "  roof_live:", "    - {name: Depósito, load: 500 kgf/m2, use: storage}\n  roof_live:")
    assert listed(frame, "Peso sísmico de los depósitos")
    edit(file, "live: 24 tf,", "live: 24 tf, stored: 10 tf,")
    assert calcdoc.load(frame)["Peso sísmico"]["W"].magnitude == approx(before * (200 + 0.55 * 10) / 200)
    assert not listed(frame, "Peso sísmico de los depósitos")
    edit(file, "stored: 10 tf", "stored: 25 tf")
    assert "stored" in load_error(frame)
    edit(file, " stored: 25 tf,", "")
    edit(file, "load: 200 kgf/m2, use: housing", "load: 500 kgf/m2, use: storage")
    assert calcdoc.load(frame)["Peso sísmico"]["W"].magnitude == approx(before * (200 + 0.55 * 24) / 200)


@pytest.mark.parametrize(
    ("table", "edits", "member"),
    [
        ("column_forces.csv", {"0.4,-1\n": "0.4,-14\n", "0,-0.2\n": "0,12\n"}, "Columna C1, nivel 1"),
        ("wall_forces.csv", {"-0.4,-2,": "-0.4,-50,", "0,-0.4,": "0,45,"}, "Muro P1, nivel 1"),
    ],
)
def test_a_live_load_that_relieves_the_dead_is_also_left_out(frame, table, edits, member):
    assert "1.25 CM + CSy" not in calcdoc.load(frame).to_html()
    for old, new in edits.items():
        edit(frame / table, old, new)
    project = calcdoc.load(frame)
    assert "1.25 CM + CSy" in project.to_html()
    assert project[member].verdict == "fail"


def test_typed_forces_of_joints_and_pedestals_must_come_scaled(frame):
    topic = "Escala de las fuerzas de nudos y pedestales"
    assert "N1 y D1" in listed(frame, topic)[0]
    edit(frame / "project.yaml", "V_modal_x: 18 tf", "V_modal_x: 25 tf")
    assert not listed(frame, topic)


def test_peruvian_walls_must_add_up_to_their_part_of_the_base_shear(frame):
    assert listed(frame, "Equilibrio del cortante en Y")  # 18 tf of 32
    assert "las columnas y los muros" in listed(frame, "Equilibrio del cortante en X")[0]  # one column of the frames
    edit(frame / "wall_forces.csv", "4,0.5,6,16", "4,0.5,12,16")
    assert not listed(frame, "Equilibrio del cortante en Y")


def test_guatemalan_walls_must_add_up_to_the_base_shear(small):
    assert not listed(small, "Equilibrio del cortante")
    edit(small / "forces.csv", "Y1,1,CR4,yes,40,-55,-11\nY1,1,CR5,yes,12,55,11", "Y1,1,CR4,yes,40,-55,-2")
    assert [point[:28] for point in listed(small, "Equilibrio del cortante")] == ["Equilibrio del cortante en Y"]
    edit(small / "forces.csv", "Y1,1,CR4,yes,40,-55,-2\n", "")
    assert not listed(small, "Equilibrio del cortante")


def test_a_girder_cannot_have_less_top_steel_than_runs_through_it(frame):
    edit(frame / "project.yaml", "As_right: 4#6, As_top: 3#6", "As_right: 4#6, As_top: 2#6")
    assert "As_top" in load_error(frame)
