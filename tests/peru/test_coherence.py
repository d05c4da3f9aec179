"""One storey on four columns and two walls, whose data agree until a test spoils one of them.

W = 96 + 0.25 × 16 = 100 tf and Sa = 0.45 × 2.5 / 7 g, so V = 16.07 tf. A period of 0.2 s sways it Sa (T/2π)² = 1.6 mm.
Each column takes 2 tf of that shear, and the wall of each direction 8 tf.
"""

import pytest
import yaml
from pytest import approx

import calcdoc

CASES = ("dead", "live", "seismic_x", "seismic_y")
PROJECT = """
calcdoc: 1
procedure: peru
project: {name: Prueba}
building: {category: C, system: concrete_dual, floor_area: 160 m2, irregularities: []}
site: {edition: 2026, zone: 4, soil: S1, q_adm: 3 kgf/cm2, depth: 1.6 m}
materials: {fy_bars: 4200 kgf/cm2}
loads:
  dead: [{name: Losa, load: 300 kgf/m2}, {name: Acabados, load: 100 kgf/m2}, {name: Tabiques, load: 150 kgf/m2}]
  live: [{name: Piso, load: 250 kgf/m2, use: housing}]
  roof_live: 100 kgf/m2
storeys: [{storey: 1, h: 3.2 m, h_slab: 20 cm, dead: 96 tf, live: 16 tf, fc: 210 kgf/cm2}]
analysis:
  Ia: 1
  Ip: 1
  V_walls_x: 8 tf
  V_walls_y: 8 tf
  modes: [{T: 0.2 s, mass_x: 1, mass_y: 0}, {T: 0.2 s, mass_x: 0, mass_y: 1}]
  storeys: [{storey: 1, drift_x: 0.0005, drift_y: 0.0005, V_modal_x: 16 tf, V_modal_y: 16 tf}]
concrete_walls:
  k: 1
  mu: 1
  rectangular:
    - {name: PX, direction: x, L: 1.5 m, t: 20 cm, As_end: 4#4, d_end: 15 cm, Asv: 2#3, sv: 20 cm, Ash: 2#3, sh: 20 cm}
columns:
  sections:
    - {name: C1, direction: x, b: 40 cm, h: 40 cm, n_bars_b: 3, n_bars_h: 3, Ab: 1#6, db: 19.1 mm, dc: 6 cm,
       cover: 4 cm, db_stirrup: 12.7 mm, Av2: 3#4, Av3: 3#4, s: 10 cm, s_mid: 10 cm, Ln: 2.6 m}
  joints:
    - {name: N1, column: C1, direction: x, beam_widths: [30 cm], As1: 2#5, As2: 0 cm2, V_col: 2 tf,
       Mn_columns: [15 tf*m], Mn_beams: [7 tf*m]}
beams:
  by_moments:
    - {name: V1, direction: x, b: 30 cm, h: 50 cm, d: 44 cm, Ln: 4 m, dead: 1.5 tf/m, live: 0.3 tf/m,
       As_top: [2#5, 2#5], As_bottom: [2#5, 2#5], As_continuous: 2#5, Av: 2#3, s: 10 cm, s_mid: 20 cm, db: 15.9 mm,
       db_stirrup: 9.5 mm}
slabs:
  joist:
    - {name: A1, loads: [Losa, Acabados, roof_live], hf: 5 cm, bw: 10 cm, bf: 40 cm, d: 17 cm, left: pinned,
       right: pinned, spans: [{L: 3 m, As_pos: 1#4}]}
stairs: [{name: E1, loads: [Acabados, Piso], t: 15 cm, riser: 17 cm, tread: 25 cm, d: 12 cm, L: 3 m, As: "#4 @ 20 cm"}]
foundation:
  gamma_soil: 1.8 tf/m3
  footings: [{name: Z1, column: C1, Lx: 1.6 m, Ly: 1.6 m, h: 60 cm, d: 50 cm, As_x: "#5 @ 15 cm", As_y: "#5 @ 15 cm"}]
"""


def rows(place, **effects):
    """Each effect under the four cases, in tf and m."""
    return [
        place | {"case": case} | {key: f"{own[n]} tf{'*m' * (key[0] == 'M')}" for key, own in effects.items()}
        for n, case in enumerate(CASES)
    ]


def building():
    data, at = yaml.safe_load(PROJECT), {"storey": 1}
    walls, columns, P = data["concrete_walls"], data["columns"], (16, 2.5, 0, 0)
    walls["rectangular"].append(walls["rectangular"][0] | {"name": "PY", "direction": "y"})
    walls["forces"] = rows(at | {"member": "PX", "station": "pie"}, P=P, V=(0, 0, 8, 0), M=(0, 0, 22, 0))
    walls["forces"] += rows(at | {"member": "PY"}, P=P, V=(0, 0, 0, 8), M=(0, 0, 0, 22))
    columns["sections"] = [columns["sections"][0] | {"name": f"C{n}"} for n in (1, 2, 3, 4)]
    effects = {"P": P, "V2": (0, 0, 2, 0), "V3": (0, 0, 0, 2), "M2": (0, 0, 0, 3), "M3": (0, 0, 3, 0)}
    columns["forces"] = [row for n in (1, 2, 3, 4) for row in rows(at | {"member": f"C{n}"}, **effects)]
    data["beams"]["forces"] = [  # fixed ends: wL/2, wL²/12 and wL²/24
        row
        for station, V, M in (("left", 3, -2), ("span", 0, 1), ("right", -3, -2))
        for row in rows(at | {"member": "V1", "station": station}, V=(V, V / 5, 1, 0), M=(M, M / 5, 2 * (M < 0), 0))
    ]
    data["foundation"]["loads"] = rows({"member": "Z1"}, P=P, Mx=(0, 0, 0, 4), My=(0, 0, 4, 0))
    return data


def load(folder, data):
    (folder / "project.yaml").write_text(yaml.safe_dump(data), encoding="utf-8")
    return calcdoc.load(folder)


def spoil(data, path, **changes):
    """In every row of a list."""
    for key in path.split("."):
        data = data[key]
    for row in data if isinstance(data, list) else [data]:
        row.update(changes)


def test_data_that_agree_raise_no_doubt(tmp_path):
    project = load(tmp_path, building())
    assert not project.warnings
    assert not [point for point in project.not_checked if point.startswith(("Equilibrio", "Derivas y"))]
    assert "Nudos de las demás columnas: no se definen los de C2, C3 y C4" in project.not_checked


@pytest.mark.parametrize(
    ("path", "changes", "words"),
    [
        ("building", {"category": "A2"}, "daría por sí solo 24.11 tf"),  # 1.5 × 0.1607 × (96 + 0.25 × 16)
        ("analysis.storeys", {"drift_y": 0.00005}, "En Y, el período dado es 0.2 s"),
        ("analysis.modes", {"T": "0.35 s"}, "Derivas y separación en X"),
        ("columns.forces", {"V2": "0.2 tf"}, "suman 8.8 tf de 16 tf"),
        ("columns.forces", {"P": "1.6 tf"}, "suman 38.4 tf de 96 tf"),
        ("columns.forces", {"M2": "0.3 tf*m", "M3": "0.3 tf*m"}, "momentos sísmicos de C1, C2, C3 y C4"),
        ("columns.sections", {"direction": "y"}, "El cortante de C1, C2, C3 y C4 es mucho mayor"),
        ("columns.sections", {"Ln": "3.5 m"}, "La altura libre de C1"),
        ("storeys", {"dead": "60 tf"}, "reciben 96 tf de carga muerta"),
        ("storeys", {"live": "1.6 tf"}, "reciben 15 tf de carga viva"),
        ("concrete_walls.forces", {"V": "13 tf"}, "suman el 81.25 % del cortante basal"),
        ("beams.by_moments", {"dead": "0.15 tf/m"}, "cortantes de gravedad de V1"),
        ("beams.by_moments", {"Ln": "8 m"}, "una luz mucho menor"),
        ("beams.forces", {"V": "0.3 tf"}, "cortantes por carga muerta de V1"),
        ("beams.forces", {"M": "0.2 tf*m"}, "para equilibrar a los de las columnas"),
        ("beams.by_moments", {"d": "49 cm"}, "El peralte efectivo de V1"),
        ("beams.by_moments", {"As_top": ["3#6", "3#6"]}, "En N1, el acero superior"),
        ("columns.joints", {"Mn_columns": ["40 tf*m"]}, "dados para las columnas"),
        ("columns.joints", {"Mn_beams": ["3 tf*m"]}, "dados para las vigas"),
        ("columns.joints", {"V_col": "12 tf"}, "que alivia al nudo"),
        ("foundation.loads", {"P": "8 tf"}, "menos carga de gravedad que el elemento que soportan: Z1"),
        ("foundation.loads", {"Mx": "0 tf*m"}, "menos momento sísmico que el elemento que soportan: Z1"),
        ("site", {"q_adm": "30 kgf/cm2"}, "propia de una roca"),
        ("slabs.joist", {"loads": ["Acabados", "Tabiques", "roof_live"]}, "pesa 210 kgf/m²"),  # 2400 (0.05 + 0.15 / 4)
        ("loads.live", {"use": "classrooms"}, "La categoría es C"),
    ],
)
def test_a_value_that_contradicts_the_rest_is_named(tmp_path, path, changes, words):
    spoil(data := building(), path, **changes)
    project = load(tmp_path, data)
    assert any(words in " ".join(text.split()) for text in (*project.warnings, *project.not_checked))


@pytest.mark.parametrize(("drift", "sways"), [(0.0014, False), (0.0015, True)])  # Q = 125 × 5.25 drift / 16
def test_the_seismic_weight_alone_may_show_that_a_storey_sways(tmp_path, drift, sways):
    spoil(data := building(), "analysis.storeys", drift_x=drift)
    data["storeys"] = [{"storey": 1, "h": "3.2 m", "h_slab": "20 cm", "W": "100 tf", "fc": "210 kgf/cm2"}]
    assert any("como arriostradas" in text for text in load(tmp_path, data).warnings) == sways


def test_a_schools_stair_takes_the_load_of_its_corridors(tmp_path):
    spoil(data := building(), "loads.live", use="classrooms")
    (check,) = load(tmp_path, data)["Escalera E1: carga viva"].to_dict()["checks"]
    assert (check["status"], check["ratio"]) == ("fail", approx(400 / 250))


def test_the_beams_of_a_dual_system_of_type_two_follow_the_rules_of_frames(tmp_path):
    spoil(data := building(), "beams.by_moments", system="walls")
    with pytest.raises(calcdoc.InputError, match=r"50\.0% of the base shear in x"):
        load(tmp_path, data)
    data["analysis"]["V_walls_x"] = "10 tf"
    assert load(tmp_path, data)["Viga V1, nivel 1"].to_dict()["inputs"]["system"]["value"].endswith("dual tipo I")


def test_a_walls_head_is_amplified_only_if_it_has_more_shear_than_the_foot(tmp_path):
    def design_shear(V=None):
        data, head = building(), {"member": "PX", "storey": 1, "station": "cabeza"}
        if V:
            data["concrete_walls"]["forces"] += rows(head, P=(16, 2.5, 0, 0), V=(0, 0, V, 0), M=(0, 0, 1, 0))
        return load(tmp_path, data)["Muro PX, nivel 1"].to_dict()["values"]["Vu"]["value"]

    assert design_shear(8) == design_shear() < 7 * 1.25 * 8
    assert design_shear(9) == approx(7 * 1.25 * 9)  # Mn/Mu is capped at R, and the wall stands alone


def test_a_share_of_the_walls_over_the_whole_is_explained():
    inputs = {"edition": 2026, "system": "concrete_walls", "V_total": "100 tf"}
    pages = [calcdoc.run("e030.wall_share", inputs | {"V_walls": V}).to_html() for V in ("90 tf", "110 tf")]
    assert ["ni son simultáneos" in page for page in pages] == [False, True]
