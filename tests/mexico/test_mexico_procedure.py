"""Three masonry storeys on the plateau with k = 1: Q' = 1.5 and R = 2, so V0 = 0.6 / 3 x 600 = 120 tf."""

import shutil
from pathlib import Path

import pytest
from support import append, edit, failures, load_error

import calcdoc
from calcdoc.procedures.findings import open_points

ISOLATION = """
isolation:
  site_class: D
  base: {W: 200 tf}
  Tfb: 0.4 s
  types: [{type: A, kind: lead_rubber, Qd: 30 kN, kd: 300 kN/m, k1_ratio: 10}]
  factors: [{lambda_min_Qd: 0.8, lambda_max_Qd: 1.5, lambda_min_kd: 0.8, lambda_max_kd: 1.3}]
  devices: [{device: A, type: A, count: 12}]
  torsion: {farthest_x: 6 m, farthest_y: 10 m, e_natural_x: 0 m, e_natural_y: 0 m}
"""
IN_2023 = ("edition: 2017, zone: II", "edition: 2023, zone: B")
NO_RESULTS = ("  storeys: results.csv\n", "")
MORE_STOREYS = "".join(f"  - {{storey: {n}, h: 5 m, W: 200 tf}}\n" for n in range(4, 9)) + "analysis:"


@pytest.fixture
def block(tmp_path):
    return Path(shutil.copytree(Path(__file__).parent / "block", tmp_path / "block"))


def unverified(project):
    return {item.topic for chapter in project.memoria.design.chapters for item in open_points(chapter)}


def test_the_least_shear_scales_forces_and_not_drifts(block):
    project = calcdoc.load(block)
    assert project["Fuerzas estáticas en X"]["V0"].m_as("tf") == pytest.approx(120)
    assert project["Cortante mínimo en X"]["factor"] == pytest.approx(0.05 / 2 * 600 / 12)
    drifts = project["Distorsiones en X"]
    assert drifts["drift_collapse_max"] == pytest.approx(0.0012 * 1.5 * 2)
    assert drifts["drift_service_max"] == pytest.approx(0.0012 * 1.5 * 2 / 5)
    assert {"Cortante mínimo del análisis en Y", "Distorsiones en Y", "Masa participante"} <= unverified(project)


def test_a_weak_ground_storey_takes_factored_shears_without_q(block):
    project = calcdoc.load(block)
    assert project["Planta baja en X"]["V1_design"].m_as("tf") == pytest.approx(1.1 * 15 * 1.5)
    assert not failures(project["Planta baja en X"])
    assert project["Planta baja en Y"]["V1_design"].m_as("tf") == pytest.approx(1.1 * 120 * 1.5)  # the static shears
    assert failures(project["Planta baja en Y"]) == {"Resistencia de la planta baja débil"}
    open_topics = {"Distorsión de la planta baja débil", "Elementos de la planta baja débil", "Regularidad declarada"}
    assert open_topics <= unverified(project)


def test_2023_adds_the_load_factor_and_leaves_the_ground_storey_open(block):
    edit(block / "project.yaml", *IN_2023)
    (block / "results.csv").write_text("storey,drift_max_x\n1,0.0012\n2,0.0009\n3,0.0006\n")
    project = calcdoc.load(block)
    assert project["Distorsiones en X"]["drift_collapse_max"] == pytest.approx(1.1 * 0.0012 * 1.5 * 2)
    assert "Planta baja débil" in unverified(project)


def test_the_static_methods_height_limit_binds_only_a_static_design(block):
    file = block / "project.yaml"
    edit(file, "masonry_reinforced_hollow", "concrete_frame_low")
    edit(file, "analysis:", MORE_STOREYS)
    (block / "results.csv").write_text("storey,V_scaled_x [tf],V_scaled_y [tf]\n1,900,900\n")
    assert not failures(calcdoc.load(block)["Fuerzas estáticas en X"])
    edit(file, "analysis:", "analysis:\n  method: static")
    assert failures(calcdoc.load(block)["Fuerzas estáticas en X"]) == {"Método de análisis"}


def test_a_moments_sign_picks_the_steel(block):
    project = calcdoc.load(block)
    assert not failures(project["Trabe T-1, nivel 1, en flexión: U1"])
    top = project["Trabe T-1, nivel 1, en flexión: U2"]
    assert top["MR"].m_as("tf*m") == pytest.approx(50.08, rel=1e-3)  # case mx-beam-b2-too-little-steel
    assert "Resistencia a flexión" in failures(top)


def test_a_wall_counts_on_its_axial_load_only_where_it_is_given(block):
    project = calcdoc.load(block)
    assert project["Muro M-1, nivel 2: U1"]["VmR"].m_as("kgf") == pytest.approx(11505, rel=1e-3)  # mx-wall-compliant
    assert project["Muro M-1, nivel 2: U2"]["VmR"].m_as("kgf") == pytest.approx(0.7 * 1.191 * 1.5 * 15 * 360, rel=1e-3)


def test_isolation_reads_the_site_spectrum(block):
    edit(block / "project.yaml", *NO_RESULTS)
    append(block / "project.yaml", ISOLATION + "  maximum_factor: 1.5\n")
    upper = calcdoc.load(block)["Límite superior en X"]
    elastic = 0.6 * (1.3 / upper["TM"].m_as("s")) ** 2
    assert upper["Sa"] == pytest.approx(1.5 * elastic, rel=0.01)
    assert upper["RI"] == 1
    assert upper["Vs_fixed_base"].m_as("tf") == pytest.approx(elastic / 3 * 600)


@pytest.mark.parametrize(
    ("edits", "expected"),
    [
        ([IN_2023, ("group: B", "group: A1")], ["project.yaml:", "group", "2023"]),
        ([IN_2023, ("regularity: regular", "regularity: irregular")], ["project.yaml:", "regularity", "2023"]),
        ([IN_2023, ("  k1: 1\n", "  k1: 1\n  damping: 10 %\n")], ["project.yaml:8", "damping"]),
        ([IN_2023], ["project.yaml:", "weak ground storey"]),
        ([("edition: 2017, zone: II", "edition: 2023, zone: C")], ["project.yaml:", "disagrees with Ts"]),
        ([("Ta: 0.3 s", "Ta: 1.4 s")], ["project.yaml:12", "less than Tb"]),
        ([("k1: 1", "k1: 1.25")], ["project.yaml:7", "dual"]),
        ([("k1: 1", "k1: 1\n  Q: 2")], ["project.yaml:8", "at most 1.5"]),
        ([NO_RESULTS, ("analysis:", MORE_STOREYS)], ["project.yaml:", "more than six storeys"]),
        ([("t: 15 cm", "t: 12 cm")], ["project.yaml:21", "20 times"]),
        ([("member: T-1, storey: 1, combination: U2", "member: T1, storey: 1, combination: U2")], ["yaml:32", "T1"]),
        ([NO_RESULTS, ("zone: II", "zone: III"), ("\nbeams:", ISOLATION + "beams:")], ["yaml:27", "class E or F"]),
        ([NO_RESULTS, ("\nbeams:", ISOLATION + "  storeys_below: [1]\nbeams:")], ["yaml:34", "storeys_below"]),
    ],
)
def test_what_is_not_covered_is_refused_with_its_place(block, edits, expected):
    for old, new in edits:
        edit(block / "project.yaml", old, new)
    message = load_error(block)
    assert all(piece in message for piece in expected), message


@pytest.mark.parametrize(("Q", "short"), [(1.5, False), (2, True)])
def test_forces_reduced_by_too_large_a_q_leave_the_members_unverified(block, Q, short):
    edit(block / "project.yaml", "analysis:", f"analysis:\n  Q: {Q}")
    topics = {"Análisis con el factor Q del edificio", "Muros de mampostería con el sismo de diseño"}
    assert unverified(calcdoc.load(block)) & topics == (topics if short else set())


def test_an_isolated_building_is_compared_by_the_lesser_of_its_drift_limits(block):
    (block / "results.csv").write_text("storey,drift_max_x\n1,0.0012\n2,0.0009\n3,0.0006\n")
    append(block / "project.yaml", ISOLATION)
    assert calcdoc.load(block).memoria.design.headline.drifts["x"].limit.value == pytest.approx(0.006)
