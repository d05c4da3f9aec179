"""The constructed building weighs 114 + 77 + 0.25 (24 + 12) = 200 tf, and ZUCS = 0.45 × 2.5.

In X, R = 8: 80 % of the static shear is 22.5 tf against a modal 18, so its cases are scaled by 1.25.
In Y, R = 6: that floor is 30 tf against a modal 32, so they are not.
"""

import math
import re
import shutil
from pathlib import Path

import pytest
from pytest import approx
from support import append, edit, failures, load_error

import calcdoc
from calcdoc.procedures.peru.concrete.foundation import load_inputs
from calcdoc.sheet import Var
from calcdoc.sheet.kinds import FORCE, MOMENT

FOLDER = Path(__file__).parent / "concrete_frame"


@pytest.fixture
def frame(tmp_path):
    return Path(shutil.copytree(FOLDER, tmp_path / "frame"))


@pytest.fixture(scope="module")
def project():
    return calcdoc.load(FOLDER)


def values(project, name):
    return {key: one["value"] for key, one in project[name].to_dict()["values"].items()}


def inputs(project, name):
    return {key: one["value"] for key, one in project[name].to_dict()["inputs"].items()}


def open_point(project, start):
    return next((point for point in project.not_checked if point.startswith(start)), None)


def line_of(file, text):
    return next(n for n, line in enumerate(file.read_text(encoding="utf-8").splitlines(), 1) if text in line)


def without(folder, *sections):
    file = folder / "project.yaml"
    text = file.read_text(encoding="utf-8")
    for section in sections:
        text = re.sub(rf"(?m)^{section}:\n(?: .*\n)*", "", text)
    file.write_text(text, encoding="utf-8")


def under_2026(folder):
    edit(folder / "project.yaml", "edition: 2018, transition: Expediente de prueba", "edition: 2026")


def test_every_kind_of_member_is_checked_and_printed(project):
    kinds = "wall flanged_wall beam continuous_girder stability column joint pedestal continuous_joist joist_slab"
    kinds += " continuous_slab solid_slab two_way_slab stair footing strip_footing wall_raft raft retaining_wall"
    kinds += " basement_wall development_length"
    found = {one["calc"] for one in project.to_dict()["calculations"]}
    assert {f"e060.{kind}" for kind in kinds.split()} | {"e050.bearing_capacity"} <= found
    assert project.verdict == "pass"
    names = [result.name for result in project.calculations]
    assert len(names) == len(set(names))
    html = project.to_html("full")
    assert "Acciones de diseño" in html
    assert "C1, niveles 1 y 2" in html  # one row of the schedule, for it keeps its section


def test_a_wall_takes_its_data_from_the_building(project):
    lower, upper = inputs(project, "Muro P1, nivel 1"), inputs(project, "Muro P1-2, nivel 2")
    assert [lower[key] for key in ("R", "H", "h", "fc", "fy", "PD")] == approx([6, 6, 2.8, 280, 4200, 30])
    assert lower["delta_u"] == approx(0.75 * 6 * 0.0002 * 600)
    assert (upper["fc"], upper["PD"]) == approx((210, 12))
    flanged = inputs(project, "Muro P2, nivel 1")
    assert [flanged[key] for key in ("R", "H", "delta_ux")] == approx([8, 3, 0.75 * 8 * 0.0015 * 300])


def test_load_cases_are_scaled_once_and_combined(project):
    found = values(project, "Muro P1, nivel 1: acciones de diseño")
    x, y = 1.25 * 2, 1.25 * 5  # scaled in X; in Y, it takes 12 of the 32 tf and so lacks redundancy
    assert found["P_u"] == approx(
        [52.2, 45 + x, 45 - x, 27 + x, 27 - x, 45 + x, 45 + y, 45 - y, 27 + y, 27 - y, 45 + y]
    )
    # The gravity moment is negative, and the earthquake adds to its size, but for the last of each direction.
    assert found["Mx_u"] == approx([-3.48, 8, 8, 6.8, 6.8, 2, 65.5, 65.5, 64.3, 64.3, 59.5])


def test_a_wall_shear_is_amplified_with_the_relieved_moment(project):
    found = values(project, "Muro P1, nivel 1")
    assert found["Vu"] == approx(found["Mn"][-1] / 59.5 * (15 + 1.25 * 0.4))


def test_a_wall_lacks_redundancy_from_30_percent_of_the_storey_shear(project, frame):
    found = values(project, "Muro P1, nivel 1: acciones de diseño")
    assert (found["share_y"], found["redundancy_y"]) == approx((12 / 32, 1.25))
    flanged = values(project, "Muro P2, nivel 1: acciones de diseño")
    assert (flanged["share_x"], flanged["share_y"]) == approx((1.25 * 2 / 22.5, 6 / 32))
    assert not {"redundancy_x", "redundancy_y"} & set(flanged)
    assert open_point(project, "Redundancia:").rstrip(".").endswith("aplicado en P1")  # its upper storey is combined
    edit(frame / "wall_forces.csv", "5,,12,50", "5,,9.5,50")
    assert max(values(calcdoc.load(frame), "Muro P1, nivel 1: acciones de diseño")["Mx_u"]) == approx(53)


def test_the_earthquake_joins_the_dead_load_where_the_live_one_reverses_it():
    def case(P, Mx, My):
        return {"P": Var("P", P, FORCE), "Mx": Var("M", Mx, MOMENT), "My": Var("M", My, MOMENT)}

    cases = {"dead": case(90, 4, 4), "live": case(30, 1, -6), "seismic_x": case(0, 2, 3)}
    rows = load_inputs(cases, {name: name for name in ("P", "Mx", "My")}, directed=False)["seismic"]
    assert [(row["Mx"].value, row["My"].value) for row in rows] == [(2, -3), (2, 3)]


def test_given_combinations_are_used_as_they_are(project):
    found = values(project, "Muro P1-2, nivel 2")
    assert found["Vu"] == approx(6 * 7) and found["Mn"][1] / 20 > 6  # the amplification stops at R
    assert "1.25 en X" in open_point(project, "Muros: escala de las combinaciones dadas")


def test_2026_adds_the_other_direction_unless_it_is_declared(frame):
    under_2026(frame)
    project = calcdoc.load(frame)
    fx, fy = (values(project, f"Cortante mínimo en {axis}")["factor_pending"] for axis in "XY")
    name = "Columna C1, nivel 1: acciones de diseño"
    assert values(project, name)["M2_seismic_x_pie"] == approx(math.hypot(fx * 0.8, 0.3 * fy * 2))
    raft = values(project, "Platea PC1: acciones de diseño")
    assert raft["Mx_seismic_x"] == approx(0.3 * raft["M_y"])
    append(frame / "project.yaml", "directions_combined: true\n")
    assert values(calcdoc.load(frame), name)["M2_seismic_x_pie"] == approx(fx * 0.8)


def test_a_beam_takes_the_envelope_of_its_stations(project):
    found = values(project, "Viga V1, nivel 1: acciones de diseño")
    assert (found["Mu_top_left"], found["Mu_bottom_left"]) == approx((1.25 * 4 + 6, 6 - 0.9 * 3.2))
    assert (found["Mu_top_right"], found["Mu_bottom_right"]) == approx((1.25 * 5 + 3, 0))
    assert (found["Mu_span"], found["Vu"]) == approx((1.4 * 2 + 1.7 * 0.6, 1.25 * 5.6 + 2.5))
    assert inputs(project, "Viga V1, nivel 1")["Vu"] == approx(9.5)
    assert "pórticos" in inputs(project, "Viga V1, nivel 1")["system"]
    assert "muros" in inputs(project, "Viga V2")["system"]


def test_seismic_actions_typed_in_a_member_are_scaled(project):
    assert values(project, "Viga V3: escala del sismo") == approx({"ME_left_1": 5, "ME_right_1": 4})
    assert values(project, "Platea PC2: escala del sismo")["P_x"] == approx([-5, 5, -5, 5])
    # Four columns 1.5 m off centre, on a raft 5 m square and 60 cm thick.
    assert values(project, "Platea PC2")["q_seismic_x"] == approx(120 / 25 + 1.44 + 6 * (4 * 5 * 1.5) / 125)


def test_storey_stability_reaches_the_columns_by_their_direction(project):
    Pu = 1.25 * (114 + 77 + 24 + 12)
    column = inputs(project, "Columna C1, nivel 1")
    assert (column["Q3"], column["Q2"]) == approx((Pu * 6 * 0.0008 / 18, Pu * 4.5 * 0.0002 / 32))
    assert inputs(project, "Columna C1, nivel 2")["Q3"] == approx(1.25 * 89 * 6 * 0.0007 / 11)
    assert [inputs(project, "Nudo N1")[key] for key in ("b", "h", "fc")] == approx([45, 55, 280])


def test_slabs_take_the_loads_that_they_name(project):
    assert [inputs(project, "Aligerado A1, nivel 1")[key] for key in ("h", "dead", "live")] == approx([20, 400, 200])
    assert [inputs(project, "Losa L1, nivel 2")[key] for key in ("dead", "live")] == approx([580, 100])
    assert inputs(project, "Losa L2")["fc"] == approx(210)
    assert [inputs(project, "Escalera E1")[key] for key in ("finish", "live")] == approx([100, 200])


def test_a_footing_takes_its_column_and_the_worst_signs(project):
    footing = inputs(project, "Zapata Z1")
    assert [footing[key] for key in ("cx", "cy", "soil_depth", "fc", "fc_column")] == approx([0.55, 0.45, 1, 210, 280])
    P = 48 + 2.4 * 4.4 * 0.6 + 1.8 * (4.4 - 0.55 * 0.45) + 1.25 * 4
    assert values(project, "Zapata Z1")["q_seismic_x"] == approx(P / 4.4 + 6 * (1.2 + 10) / (2 * 2.2**2))
    assert [inputs(project, "Cimiento CC1")[key] for key in ("L", "t")] == approx([2, 20])


def test_the_bearing_capacity_sets_the_pressure_where_it_is_below_the_study(project, frame):
    assert inputs(project, "Cimiento CC1")["q_adm"] == approx(30)
    Nq = math.exp(math.pi * math.tan(math.radians(34))) * math.tan(math.radians(62)) ** 2
    N_gamma = (Nq - 1) * math.tan(math.radians(1.4 * 34))
    q_adm = (1.8 * 1.6 * Nq + 0.5 * (1 - 0.2 * 1.8 / 4) * 1.8 * 1.8 * N_gamma) / 3
    edit(frame / "project.yaml", "q_adm: 3 kgf/cm2", "q_adm: 6 kgf/cm2")
    generous = calcdoc.load(frame)
    assert inputs(generous, "Cimiento CC1")["q_adm"] == approx(q_adm)
    assert any("estudio de suelos supera" in warning for warning in generous.warnings)

    edit(frame / "project.yaml", "q_adm: 6 kgf/cm2, ", "")
    assert "site.q_adm: missing" in load_error(frame)
    text = (frame / "project.yaml").read_text(encoding="utf-8")
    (frame / "project.yaml").write_text(text[: text.index("  column_rafts:")], encoding="utf-8")
    assert inputs(calcdoc.load(frame), "Cimiento CC1")["q_adm"] == approx(q_adm)


def test_a_raft_takes_the_whole_building(project):
    found = values(project, "Platea PC1: acciones de diseño")
    assert (found["P_dead"], found["P_live"], found["My_dead"]) == approx((191, 36, 191 * 0.2))
    # The storeys weigh 120 and 80 tf, at 3 and 6 m.
    assert found["M_x"] == approx(28.125 * ((360 * 3 + 480 * 6) / 840 + 0.45))
    P = 227 + 2.4 * 0.45 * 120
    assert values(project, "Platea PC1")["q_seismic_x"] == approx(P / 120 + 6 * (227 * 0.2 + found["M_x"]) / 1440)


def test_what_the_building_must_have_is_never_dropped(frame):
    without(frame, "concrete_walls", "beams", "columns", "slabs", "stairs", "foundation", "earth_walls", "anchorages")
    topics = {point.partition(":")[0] for point in calcdoc.load(frame).not_checked}
    assert {"Muros de concreto", "Columnas", "Escaleras", "Cimentación"} <= topics
    assert {f"{kind}, niveles 1 y 2" for kind in ("Vigas", "Nudos", "Losas")} <= topics


def test_members_without_forces_and_forces_without_members_are_listed(frame):
    edit(frame / "wall_forces.csv", "P1,2,", "P9,2,")
    edit(frame / "column_forces.csv", "C1,2,,,U3,14,3,0.8,1,5\n", "")
    edit(frame / "footing_loads.csv", "Z1,", "Z7,")
    edit(frame / "project.yaml", "      top: 1\n", "      storeys: 1\n")
    points = calcdoc.load(frame).not_checked
    assert "Muros, nivel 2: no se dan las fuerzas de P1" in points
    assert "Muros, nivel 2: no se define el refuerzo de P9" in points
    assert "Muros, nivel 2: no se define el refuerzo de P2" in points
    assert "Columnas: demás combinaciones, nivel 2: se dan menos de tres combinaciones de C1" in points
    assert "Zapatas aisladas: no se dan las cargas de Z1" in points
    assert "Cimientos con cargas y sin diseño: el proyecto no define Z7" in points


def test_a_rectangular_wall_is_checked_under_its_net_tension(frame):
    edit(frame / "wall_forces.csv", "P1,1,seismic_y,,,5,", "P1,1,seismic_y,,,28,")
    project = calcdoc.load(frame)
    assert project["Muro P1, nivel 1"]["tension_factor"] < 1
    assert not any("tracción neta" in point for point in project.not_checked)
    edit(frame / "wall_forces.csv", "P1,1,seismic_y,,,28,", "P1,1,seismic_y,,,900,")
    assert calcdoc.load(frame)["Muro P1, nivel 1"].verdict == "fail"


def test_a_force_from_a_table_can_fail_a_member(frame):
    edit(frame / "column_forces.csv", "C1,2,,,U3,14,3,0.8,1,5", "C1,2,,,U3,14,3,0.8,1,50")
    project = calcdoc.load(frame)
    assert project.verdict == "fail"
    assert failures(project["Columna C1, nivel 2"]) and not failures(project["Columna C1, nivel 1"])


@pytest.mark.parametrize(
    ("file", "old", "new", "at", "message"),
    [
        ("wall_forces.csv", "P1,2,,U2", "P1,7,,U2", "", "there is no storey '7'"),
        ("wall_forces.csv", "P1,2,,U2", "P1,2,dead,U2", "", "give either case or combination"),
        ("wall_forces.csv", "P1,2,,U3", "P1,2,,U2", "P1,2,,U2,,10", "is given twice"),
        ("wall_forces.csv", "P1,1,live,,,6,,0,-0.4,\n", "", "P1,1,dead", "has no row of live"),
        ("wall_forces.csv", ",,12,50,", ",,12,,", "", "forces.Mx: missing"),
        ("beam_forces.csv", "V1,1,right,", "V8,1,right,", "V1,1,left,dead", "no forces at its right end"),
        ("footing_loads.csv", "Z1,live,8,0,0,0,-0.2,,", "Z1,live,8,0,0,0,-0.2,,3", "", "Z1 takes P, Mx"),
        ("footing_loads.csv", "CC1,live,6,,,,,0,0\n", "", "CC1,dead", "has no row of live"),
        ("project.yaml", "{name: P1, storeys: 1,", "{name: P1,", "", "already described at project.yaml"),
        ("project.yaml", "{name: P1, storeys: 1,", "{name: P1, PD: 3 tf, storeys: 1,", "", "PD: it is the axial"),
        ("project.yaml", "{name: P1, storeys: 1,", "{name: P1, R: 3, storeys: 1,", "", "R: unknown key"),
        ("project.yaml", "P1, storeys: 1, direction: y,", "P1, storeys: 1,", "", "direction: missing"),
        ("project.yaml", "{name: V1,", "{name: V1, system: walls,", "", "is of frames"),
        ("project.yaml", "{name: V1,", "{name: V1, Vu: 2 tf,", "", "gives its forces already"),
        ("project.yaml", ", k3: 1.5", "", "{name: C1,", "k3: missing"),
        ("project.yaml", "[Maciza, Viviendas]", "[Masiza, Viviendas]", "", "did you mean 'Maciza'"),
        ("project.yaml", "{name: E1,", "{name: E1, live: 1 kPa,", "", "`loads` gives it already"),
        ("project.yaml", "Z1, column: C1", "Z1, column: C2", "", "has no column 'C2'"),
        ("project.yaml", "wall: P1,", "wall: P2,", "", "no straight wall 'P2'"),
        ("project.yaml", "{name: PC1,", "{name: PC1, P_dead: 9 tf,", "", "the storeys give it already"),
    ],
)
def test_a_mistake_is_reported_with_its_file_and_line(frame, file, old, new, at, message):
    edit(frame / file, old, new)
    error = load_error(frame)
    assert f"{file}:{line_of(frame / file, at or new)}:" in error
    assert message in error


def test_the_refusals_of_several_members_come_together(frame):
    edit(frame / "project.yaml", "{name: L2, d: 17 cm", "{name: L2, d: 27 cm")
    edit(frame / "project.yaml", "d: 72 cm", "d: 92 cm")
    error = load_error(frame)
    assert "[Losa L2]" in error and "[Pedestal D1]" in error


def test_a_masonry_building_gives_its_concrete_walls_their_sizes(frame):
    without(frame, "beams", "columns", "foundation", "earth_walls")
    file = frame / "project.yaml"
    edit(file, "system: concrete_frame\n  system_y: concrete_walls", "system: masonry")
    edit(file, "  Ip: 1\n", "  Ip: 1\n  shear_earthquake: severe\n  drift_earthquake: severe\n")
    append(
        file,
        """masonry:
  unit: clay
  brick: king_kong_industrial
  Ec: 200000 kgf/cm2
  walls:
    - {wall: A, direction: x, L: 8 m, t: 23 cm, Nc: 3}
    - {wall: P1, direction: y, material: concrete, L: 2.2 m, t: 20 cm}
    - {wall: P5, direction: y, material: concrete, L: 2 m, t: 20 cm}
""",
    )
    assert "masonry.walls gives it already" in load_error(frame)
    edit(file, "direction: y, PD: 12 tf, L: 2 m, t: 20 cm,", "PD: 12 tf,")
    edit(file, "storeys: 1, direction: y, L: 2 m, t: 20 cm,", "storeys: 1,")
    project = calcdoc.load(frame)
    assert [inputs(project, "Muro P1, nivel 1")[key] for key in ("L", "R")] == approx([2.2, 3])
    assert "Muros de concreto: no se define el refuerzo de P5" in project.not_checked
