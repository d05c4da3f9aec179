"""A three-storey frame on rock: Sa = 2.5 x 0.25 = 0.625 up to TC = 0.48 s, so Vs = 375 tf."""

import shutil
from pathlib import Path

import pytest
from support import append, edit, failures, load_error

import calcdoc
from calcdoc.procedures.findings import open_points

ISOLATION = """
isolation:
  base: {W: 200 tf}
  Tfb: 0.4 s
  types: [{type: A, kind: lead_rubber, Qd: 30 kN, kd: 300 kN/m, k1_ratio: 10}]
  factors: [{lambda_min_Qd: 0.8, lambda_max_Qd: 1.5, lambda_min_kd: 0.8, lambda_max_kd: 1.3}]
  devices: [{device: A, type: A, count: 12}]
  torsion: {farthest_x: 6 m, farthest_y: 10 m, e_natural_x: 0 m, e_natural_y: 0 m}
"""


@pytest.fixture
def frame(tmp_path):
    return Path(shutil.copytree(Path(__file__).parent / "frame", tmp_path / "frame"))


def unverified(project):
    return {item.topic for chapter in project.memoria.design.chapters for item in open_points(chapter)}


def test_a_factor_that_was_not_applied_raises_the_drifts(frame):
    project = calcdoc.load(frame)
    assert project["Fuerza horizontal en X"]["Vs"].m_as("tf") == pytest.approx(375)
    assert project["Ajuste en X"]["factor"] == pytest.approx(0.8 * 375 / 250)
    assert project["Derivas en X"]["drift_max"] == pytest.approx(1.2 * 0.007)
    assert project["Derivas en X"]["Q_max"] == pytest.approx(700 * 0.007 / 250)
    assert project["Derivas en Y"]["drift_max"] == pytest.approx(0.006)
    assert {topic for topic in unverified(project) if "Cortante mínimo" in topic} == {"Cortante mínimo en la base en X"}


def test_undeclared_irregularities_count_as_present(frame):
    edit(frame / "project.yaml", "  irregularities: []\n", "")
    project = calcdoc.load(frame)
    assert project["Ajuste en Y"]["V_min"].m_as("tf") == pytest.approx(0.9 * 375)
    assert failures(project["Ajuste en Y"]) == {"Cortante mínimo en la base"}
    assert "Elementos con el cortante de diseño" in unverified(project)


def test_torsion_along_y_and_a_heavy_floor_both_lower_r(frame):
    edit(frame / "results.csv", "0.0066", "0.0090")
    edit(frame / "project.yaml", "storey: 1, h: 3 m, W: 200 tf", "storey: 1, h: 3 m, W: 320 tf")
    project = calcdoc.load(frame)
    assert project["Coeficiente R"]["R"] == pytest.approx(0.8 * 0.9 * 7)
    assert failures(project["Coeficiente R"]) == {"Coeficiente R de las fuerzas de diseño"}
    assert project["Derivas en Y"]["drift_max"] == pytest.approx(0.009 * max(1, 0.9 * 0.625 * 720 / 320))
    assert "Derivas en los extremos de la planta en X" in unverified(project)


def test_a_system_that_the_zone_forbids_fails(frame):
    edit(frame / "project.yaml", "concrete_frame_DES", "concrete_frame_DMO")
    assert failures(calcdoc.load(frame)["Sistema estructural"]) == {"Sistema estructural permitido"}


def test_a_static_design_must_apply_the_whole_shear(frame):
    edit(frame / "project.yaml", "  R: 7\n", "  method: static\n")
    rows = "storey,displacement_x [cm],V_scaled_x [tf],V_scaled_y [tf]\n1,1.5,300,375\n2,3,,\n3,4,,\n"
    (frame / "results.csv").write_text(rows)
    project = calcdoc.load(frame)
    assert failures(project["Fuerza horizontal en X"]) == {"Cortante mínimo en la base"}
    assert not failures(project["Fuerza horizontal en Y"])
    assert project["Derivas en X"]["drift_max"] == pytest.approx(0.005 * 375 / 300)
    assert {"Derivas en Y", "Coeficiente R de las fuerzas de diseño"} <= unverified(project)


def test_members_take_the_materials_and_every_combination(frame):
    project = calcdoc.load(frame)
    assert project["Cimiento Z-1: combinaciones"]["U_max"].m_as("tf/m") == pytest.approx(1.2 * 10 + 2 + 21 / 7)
    assert not any(failures(project[name]) for name in ("Losa L-1", "Viga V-1", "Columna C-1, nivel 1"))
    assert {"Elementos verticales, niveles 2 y 3", "Nodos", "Requisitos del Título C"} <= unverified(project)
    append(frame / "forces.csv", "C-1,1,B.2.4-5,60,9,3,5,90\n")
    assert "Resistencia a flexocompresión" in failures(calcdoc.load(frame)["Columna C-1, nivel 1"])


def test_isolation_takes_a_multiple_of_the_spectrum_and_the_floor_of_nsr10(frame):
    edit(frame / "project.yaml", "  R: 7\n", "")
    edit(frame / "project.yaml", "  storeys: results.csv\n", "")
    append(frame / "project.yaml", ISOLATION + "  maximum_factor: 2\n")
    project = calcdoc.load(frame)
    assert project["Sismo máximo"]["SM1"] == pytest.approx(2 * 1.2 * 0.25)
    upper = project["Límite superior en X"]
    assert upper["Sa"] == pytest.approx(0.6 / upper["TM"].m_as("s"))
    assert upper["Vs_fixed_base"].m_as("tf") == pytest.approx(0.3 / upper["TM"].m_as("s") / 7 * 600)
    assert project["Cimiento Z-1: combinaciones"]["U_max"].m_as("tf/m") == pytest.approx(1.2 * 10 + 2 + 21)


@pytest.mark.parametrize(
    ("file", "old", "new", "expected"),
    [
        ("project.yaml", "soil: B", "soil: F", ["project.yaml:11", "site study"]),
        ("project.yaml", "  T_y: 0.4 s\n", "", ["project.yaml:2", "analysis.T_y", "go together"]),
        ("project.yaml", "  R: 7\n", "  method: static\n", ["results.csv:2", "V_modal_x", "static analysis"]),
        ("project.yaml", ", q_adm: 20 tf/m2", "", ["project.yaml:11", "site.q_adm"]),
        ("project.yaml", "live: 2 tf/m, ", "", ["project.yaml:36", "footings.Pu"]),
        ("project.yaml", "fc: 28 MPa, ", "", ["project.yaml:27", "fc", "missing"]),
        ("project.yaml", "  redundant:", "  slender_walls: true\n  redundant:", ["project.yaml:", "masonry only"]),
        ("project.yaml", "\nslabs:", ISOLATION + "slabs:", ["results.csv:2", "isolation.dynamic"]),
        ("results.csv", "2,0.0060,", "2,,", ["results.csv:3", "drift_x", "every storey"]),
        ("results.csv", "drift_x", "displacement_x [cm]", ["results.csv:2", "A.5.4.4"]),
        ("forces.csv", "C-1,1,B.2.4-7", "C-2,1,B.2.4-7", ["forces.csv:3", "no member 'C-2'"]),
        ("forces.csv", "C-1,1,B.2.4-7", "C-1,4,B.2.4-7", ["forces.csv:3", "no storey '4'"]),
    ],
)
def test_a_mistake_is_located(frame, file, old, new, expected):
    edit(frame / file, old, new)
    message = load_error(frame)
    assert all(piece in message for piece in expected), message
