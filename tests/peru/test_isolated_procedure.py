"""A constructed three-storey hospital on nine lead-rubber bearings, whose results follow from closed forms."""

import math
import re
import shutil

import numpy as np
import pytest
from pytest import approx
from support import EXAMPLES, append, edit, failures, load_error

import calcdoc
from calcdoc.report.outline import Outline
from calcdoc.sheet.prose import plain_words

PROJECT = """\
calcdoc: 1
procedure: peru
project: {name: Hospital de prueba}
building: {category: A1, system: concrete_frame, floor_area: 400 m2, plan_x: 20 m, plan_y: 20 m, irregularities: []}
site: {edition: 2026, zone: 4, soil: S1, Vs30: 600 m/s, Ts: 0.2 s, q_adm: 4 kgf/cm2, depth: 1.5 m}
materials: {fy_bars: 4200 kgf/cm2}
loads: {dead: [{name: Losa, load: 480 kgf/m2}], live: [], roof_live: 100 kgf/m2}
storeys:
  - {storey: 1, h: 3 m, h_slab: 20 cm, W: 400 tf, fc: 280 kgf/cm2}
  - {storey: 2, h: 3 m, h_slab: 20 cm, W: 400 tf, fc: 280 kgf/cm2}
  - {storey: 3, h: 3 m, h_slab: 20 cm, W: 400 tf, fc: 280 kgf/cm2}
analysis:
  Ia: 1
  Ip: 1
  storeys:
    - {storey: 1, drift_x: 0.0012, drift_y: 0.0012, V_modal_x: 240 tf, V_modal_y: 240 tf}
    - {storey: 2, drift_x: 0.0010, drift_y: 0.0010, V_modal_x: 200 tf, V_modal_y: 200 tf}
    - {storey: 3, drift_x: 0.0005, drift_y: 0.0005, V_modal_x: 100 tf, V_modal_y: 100 tf}
columns:
  forces:
    - {member: C1, storey: 1, case: dead, P: 100 tf, V2: 0 tf, V3: 0 tf, M2: 0 tf*m, M3: 0 tf*m}
    - {member: C1, storey: 1, case: live, P: 20 tf, V2: 0 tf, V3: 0 tf, M2: 0 tf*m, M3: 0 tf*m}
    - {member: C1, storey: 1, case: seismic_x, P: 8 tf, V2: 10 tf, V3: 0 tf, M2: 0 tf*m, M3: -20 tf*m}
    - {member: C1, storey: 1, case: seismic_y, P: 8 tf, V2: 0 tf, V3: 10 tf, M2: 20 tf*m, M3: 2 tf*m}
  sections:
    - {name: C1, storeys: 1, direction: x, b: 60 cm, h: 60 cm, n_bars_b: 4, n_bars_h: 4, Ab: 1#8, db: 25.4 mm, dc: 6 cm,
       cover: 4 cm, db_stirrup: 12.7 mm, Av2: 4#4, Av3: 4#4, s: 10 cm, s_mid: 10 cm, Ln: 2.5 m}
foundation:
  gamma_soil: 1.8 tf/m3
  footings: [{name: Z1, Lx: 4 m, Ly: 4 m, h: 80 cm, d: 70 cm, cx: 1 m, cy: 1 m, As_x: 20 cm2, As_y: 20 cm2}]
  loads:
    - {member: Z1, case: dead, P: 160 tf, Mx: 0 tf*m, My: 0 tf*m}
    - {member: Z1, case: live, P: 30 tf, Mx: 0 tf*m, My: 0 tf*m}
    - {member: Z1, case: seismic_x, P: 10 tf, Mx: 0 tf*m, My: 40 tf*m}
    - {member: Z1, case: seismic_y, P: 10 tf, Mx: 40 tf*m, My: 0 tf*m}
isolation:
  device_class: I
  base: {W: 400 tf, xcm: 10 m, ycm: 10 m}
  Tfb: 0.4 s
  gap: 60 cm
  analysis: {reduced: false, Vb_x: 280 tf, Vb_y: 900 tf}
  types:
    - {type: A, kind: lead_rubber, Qd: 8 tf, kd: 90 tf/m, k1_ratio: 10, height: 40 cm, D_capacity: 60 cm}
  devices: devices.csv
"""
DEVICES = "device,type,x [m],y [m],dead [tf],live [tf],seismic [tf]\n" + "".join(
    f"K{n + 1},A,{10 * (n % 3)},{10 * (n // 3)},160,30,40\n" for n in range(9)
)
HISTORY = """\
  time_history:
    method: amplitude
    synthetic: {count: 7, duration: 16 s}
    damping: 0.03
    storeys:
""" + "".join(
    f"      - {{storey: {n}, kx: 56000 tf/m, ky: 56000 tf/m, k_theta: 5000000 tf*m, xcr: 10 m, ycr: 10 m}}\n"
    for n in (1, 2, 3)
)
UPPER, LOWER = "Límite superior en X", "Límite inferior en X"


@pytest.fixture
def file(tmp_path):
    (tmp_path / "devices.csv").write_text(DEVICES, encoding="utf-8")
    (tmp_path / "project.yaml").write_text(PROJECT, encoding="utf-8")
    return tmp_path / "project.yaml"


def values(project, name):
    return {key: one["value"] for key, one in project[name].to_dict()["values"].items()}


def is_open(project, start):
    return any(point.startswith(start) for point in project.not_checked)


def text_of(project, tmp_path):
    html = project.build(tmp_path / "memoria.html").read_text(encoding="utf-8")
    return " ".join(re.sub(r"<[^>]+>", " ", html).split())


def static(site, on_Qd, on_kd):
    """DM in m, Vb and Vst in tf, and the damping, by E.031's equations 3 to 12."""
    Qd, kd, D = 9 * 8 * on_Qd, 9 * 90 * on_kd, 0.3
    for _ in range(200):
        k = kd + Qd / D
        beta = 2 * Qd * (D - Qd / (9 * 900 - kd)) / (math.pi * k * D**2)
        T = 2 * math.pi * math.sqrt(1600 / (k * 9.81))
        C = 2.5 * site["Tp"] / T * min(site["TL"] / T, 1)
        B = np.interp(beta, [0.05, 0.1, 0.2, 0.3, 0.4], [1, 1.2, 1.5, 1.7, 1.9])
        D = 1.5 * 0.45 * site["S"] * C * 9.81 * T**2 / (4 * math.pi**2 * B)
    return D, k * D, k * D * 0.75 ** (1 - 2.5 * beta), beta


def test_each_bound_follows_the_equations_and_the_worse_governs(file):
    project = calcdoc.load(file)
    site = values(project, UPPER)
    lower, nominal, upper = static(site, 0.8, 0.8), static(site, 1, 1), static(site, 1.5, 1.3)
    DM = 100 * max(lower[0], nominal[0])  # beyond TL the spectrum's displacement is constant, and damping decides
    envelope = values(project, "Envolvente de los límites")
    assert (envelope["DM"], envelope["Vb"], envelope["Vst"]) == approx((DM, *upper[1:3]), rel=1e-4)
    assert envelope["DTM"] == approx(1.15 * DM, rel=1e-4)  # no eccentricity of its own, and stiff in torsion
    assert values(project, "Aislador K1: cargas")["P_min"] == approx(144 - 40 - 0.75 * 0.45 * site["S"] * 160)
    assert values(project, "Procedimiento de análisis")["static_allowed"]
    assert not is_open(project, "Análisis tiempo-historia")


def test_above_the_base_forces_are_reduced_and_raised_to_the_static_storey_shears(file):
    project = calcdoc.load(file)
    Vs = values(project, "Envolvente de los límites")["Vs"]
    shears = np.max([values(project, name)["V_storey"] for name in (UPPER, LOWER, "Propiedades nominales en X")], 0)
    given = np.array([120, 100, 50])
    assert shears[0] == approx(Vs)
    expected = [max(shears[n] / given[n], shears[n:].sum() / given[n:].sum(), 1) for n in range(3)]
    assert values(project, "Superestructura en X: escala")["factor"] == approx(expected)
    assert 1 < expected[0] < expected[2]
    column = values(project, "Columna C1, nivel 1: acciones de diseño")
    assert column["M3_seismic_x"] == approx(expected[0] * (20 + 0.3 * 2) / 2)
    assert values(project, "Derivas del análisis de los elementos en X")["drift_max"] == approx(0.0012)


def test_forces_that_are_reduced_already_are_not_reduced_again_and_their_drifts_are_restored(file):
    edit(file, "reduced: false", "reduced: true")
    project = calcdoc.load(file)
    assert values(project, "Superestructura en X: escala")["factor"] == [1, 1, 1]
    assert values(project, "Columna C1, nivel 1: acciones de diseño")["M3_seismic_x"] == approx(20.6)
    assert values(project, "Derivas en X")["drift_max"] == approx(0.0024)


def test_below_it_they_are_whole_and_take_the_p_delta_moment(file):
    project = calcdoc.load(file)
    envelope, P_max = values(project, "Envolvente de los límites"), values(project, "Aislador K1: cargas")["P_max"]
    f, M = envelope["Vb"] / 280, P_max * envelope["DTM"] / 200
    footing = values(project, "Zapata Z1: acciones de diseño")
    assert f > 1
    assert (footing["My_seismic_x"], footing["Mx_seismic_y"]) == approx((40 * f + M, 40 + M))
    assert (footing["Mx_seismic_x"], footing["P_seismic_x"]) == approx((0.3 * 40, 10 * f + 3))


def test_a_p_delta_case_replaces_that_moment_and_grows_with_the_displacement(file):
    edit(file, "isolation:", "    - {member: Z1, case: p_delta_x, P: 0 tf, Mx: 0 tf*m, My: -12 tf*m}\nisolation:")
    assert re.search(r"project.yaml:36.*isolation.analysis.DTM", load_error(file))
    edit(file, "reduced: false", "reduced: false, DTM: 10 cm")
    project = calcdoc.load(file)
    envelope = values(project, "Envolvente de los límites")
    expected = 40 * envelope["Vb"] / 280 + 12 * envelope["DTM"] / 10
    assert values(project, "Zapata Z1: acciones de diseño")["My_seismic_x"] == approx(expected)


def test_a_member_in_a_lower_level_changes_side_and_concrete(file):
    edit(file, "C1, storey: 1", "C1, storey: Sótano")
    edit(file, "C1, storeys: 1", "C1, storeys: Sótano")
    append(file, "  storeys_below: [{storey: Sótano, h_slab: 20 cm, fc: 350 kgf/cm2}]\n")
    project = calcdoc.load(file)
    f, M = values(project, "Subestructura: escala")["factor_x"], values(project, "Aislador K1: cargas")["M_p_delta"]
    column = values(project, "Columna C1, nivel Sótano: acciones de diseño")
    assert column["M3_seismic_x"] == approx(20 * f + 0.3 * 2 + M)
    assert project["Columna C1, nivel Sótano"].to_dict()["inputs"]["fc"]["value"] == approx(350)


def test_a_pedestal_takes_its_devices_actions(file):
    append(file, "  pedestals: [{name: D1, H: 1 m, b: 120 cm, h: 120 cm, d: 110 cm, As: 50 cm2}]\n")
    project = calcdoc.load(file)
    V = max(
        8 * on_Qd + 0.9 * on_kd * values(project, name)["DTM"]
        for name, on_Qd, on_kd in ((UPPER, 1.5, 1.3), (LOWER, 0.8, 0.8))
    )
    M = values(project, "Aislador K1: cargas")["M_p_delta"]
    assert values(project, "Pedestal D1: momento")["Mu"] == approx(1.4 * V + M)


def test_an_irregular_building_needs_a_time_history_and_an_extreme_one_fails(file):
    edit(file, "irregularities: []", "irregularities: [torsion]")
    assert not is_open(calcdoc.load(file), "Análisis tiempo-historia")
    edit(file, "[torsion]", "[soft_storey]")
    project = calcdoc.load(file)
    assert is_open(project, "Análisis tiempo-historia") and not failures(project["Irregularidades en X"])
    assert project[UPPER].to_dict()["inputs"]["Ia"]["value"] == 0.75
    edit(file, "[soft_storey]", "[extreme_discontinuity]")
    assert failures(calcdoc.load(file)["Irregularidades en X"]) == {"Restricciones a la irregularidad"}


def test_displacements_are_measured_from_the_base_level(file):
    for drift, u in (("0.0012", 20.36), ("0.0010", 20.66), ("0.0005", 20.81)):
        edit(file, f"drift_x: {drift}", f"displacement_x: {u} cm")
    edit(file, "reduced: false", "reduced: false, base_displacement_x: 20 cm")
    project = calcdoc.load(file)
    assert values(project, "Irregularidades en X")["stiffness_ratio"] == approx([1, 1])
    assert values(project, "Derivas del análisis de los elementos en X")["drift_max"] == approx(0.0012)


def test_no_maker_is_named(file, tmp_path):
    sizes = "D: 700 mm, Di: 100 mm, Tr: 200 mm, G: 0.4 MPa, n_layers: 25, E0: 2.2 MPa, E_bulk: 1176 MPa"
    edit(file, "k1_ratio: 10", f"k1_ratio: 10, {sizes}")
    append(file, "  catalogue: [{name: Acme 700, Qd: 8 tf, kd: 90 tf/m, D_capacity: 60 cm, P_capacity: 600 tf}]\n")
    project = calcdoc.load(file)
    text = text_of(project, tmp_path)
    assert "Pandeo del aislador" in text and "Sirve M-1" in text
    assert not re.search("Acme|Bridgestone", text)
    assert "lleva adjunto el catálogo" in text
    edit(file, "Acme 700", "M-1")
    assert not calcdoc.load(file)["Catálogo"].to_dict()["warnings"]


def test_the_restrictions_pass_only_when_every_extreme_irregularity_is_ruled_out(file):
    project = calcdoc.load(file)
    assert project["Irregularidades en X"].verdict is None and is_open(project, "Restricciones a la irregularidad")
    edit(file, "V_modal_x", "strength_x: 500 tf, drift_max_x: 0.0012, drift_avg_x: 0.0012, V_modal_x")
    assert calcdoc.load(file)["Irregularidades en X"].verdict == "pass"


def test_a_time_history_that_falls_short_is_raised_in_every_storey(file):
    row = "procedure: time_history, direction: x, bound: upper, Vb: 120 tf, Vst: 100 tf, shears: [100 tf, 95 tf, 90 tf]"
    append(file, f"  dynamic: [{{{row}}}]\n")
    project = calcdoc.load(file)
    least = values(project, "Mínimos del análisis tiempo-historia en X")["Vs_min"]
    assert least > 100 / 2
    assert values(project, "Superestructura en X: escala")["V_min"][1:] == approx([0.95 * least, 0.9 * least])


def test_a_bearing_that_never_yields_adds_to_the_force_that_activates_the_system(file):
    edit(file, "  devices:", "    - {type: B, kind: low_damping, kd: 100 tf/m}\n  devices:")
    edit(file.parent / "devices.csv", "K5,A", "K5,B")
    Dy = 1.5 * 8 / (900 - 1.3 * 90)
    assert values(calcdoc.load(file), UPPER)["Fy_upper"] == approx(8 * 900 * Dy + 1.3 * 100 * Dy)


@pytest.mark.parametrize("detail", ["summary", "full"])
def test_the_reviewer_s_references_follow_the_printed_numbers(file, detail):
    for name in ("a.md", "b.md"):
        (file.parent / name).write_text("Texto.", encoding="utf-8")
    texts = "{file: a.md, title: Antes, position: start}, {file: b.md, title: Nota, position: start, chapter: %s}"
    append(file, f"report: {{texts: [{texts % 'isolation_checks'}]}}\n")
    memoria = calcdoc.load(file).memoria
    places, table = Outline(memoria, detail).places, memoria.design.chapters[-1].blocks[-1]
    references = dict(zip(table.columns[0].cells, table.columns[2].cells, strict=True))
    assert plain_words(references["Junta sísmica"]) == "7.2"
    for reference in filter(None, references.values()):
        assert set(re.findall(r"\d[\d.]*", plain_words(reference))) == {places[one].number for one in reference.places}


def test_its_own_time_history_meets_given_results_and_the_worse_governs(file):
    append(file, HISTORY + "  acceleration_limit: 0.05\n  dynamic:\n")
    append(file, "    - {procedure: time_history, direction: x, bound: lower, DTM: 65 cm, Vs: 1 tf}\n")
    append(file, "    - {procedure: time_history, direction: x, bound: upper, Vs: 400 tf, drifts: 0 0.006 0}\n")
    project = calcdoc.load(file)
    own = values(project, "Tiempo-historia propio")
    assert own["Tfb"] == approx(math.pi / math.sin(math.pi / 14) * math.sqrt(400 / 9.81 / 56000), rel=1e-3)
    assert own["Qd_upper"] == approx(9 * 8 * 1.5)
    assert own["D_centre_lower"] == approx(values(project, LOWER)["DM"], rel=0.35)
    assert not failures(project["Registros"])
    assert failures(project["Desplazamiento total"]) == {"Junta sísmica", "Capacidad de desplazamiento del aislador"}
    drifts = values(project, "Derivas del análisis tiempo-historia en X, límite superior")["drift"]
    assert drifts == approx([own["drift_x_upper"][0], 0.006, own["drift_x_upper"][2]])
    assert values(project, "Superestructura en X: escala")["V_min"][0] == approx(400)
    floors = values(project, "Mínimos del análisis tiempo-historia en Y")
    assert floors["DTM_design"] == approx(max(own["D_total"], floors["DTM_min"]))
    assert floors["scale_substructure"] == approx(max(0.9 * values(project, UPPER)["Vb"] / own["Vb_y"], 1))
    assert values(project, "Aceleraciones de piso")["acceleration_max"] == approx(own["acceleration_max"])
    assert failures(project["Aceleraciones de piso"]) == {"Aceleración de piso"}


def test_record_files_are_read_from_the_project(file):
    noise = np.random.default_rng(3).normal(0, 0.1, (7, 600, 2))
    for n, pair in enumerate(noise):
        np.savetxt(file.parent / f"r{n}.txt", np.column_stack([0.02 * np.arange(600), pair]))
    pairs = ", ".join(f"{{name: R{n}, record_x: r{n}.txt, component_x: 1, component_y: 2, units: g}}" for n in range(7))
    append(file, HISTORY.replace("synthetic: {count: 7, duration: 16 s}", f"adjust: false\n    pairs: [{pairs}]"))
    edit(file, "kx: 56000", "kx: 20000")
    project = calcdoc.load(file)
    assert failures(project["Registros"]) == {"Espectro promedio de los registros"}
    assert is_open(project, "Modelo del tiempo-historia propio")
    own = values(project, "Tiempo-historia propio")
    assert project["Tiempo-historia propio"].to_dict()["inputs"]["swap"]["value"]
    assert own["Vb_x"] == approx(own["Vb_y"], rel=0.15)


def test_a_model_too_stiff_one_way_or_too_damped_is_named(file):
    append(file, HISTORY.replace("kx: 56000", "kx: 560000").replace("damping: 0.03", "damping: 0.2"))
    project = calcdoc.load(file)
    assert is_open(project, "Modelo del tiempo-historia propio: su período con base fija en X")
    assert is_open(project, "Amortiguamiento de la superestructura")


def test_drifts_of_a_run_that_was_reduced_without_saying_so_are_not_verified(file):
    project, text = calcdoc.load(file), file.read_text(encoding="utf-8")
    assert sum("nombra los perfiles" in warning for warning in project.warnings) == 1
    whole = 0.75 * values(project, UPPER)["Vb"]  # the storeys' share of the weight
    file.write_text(text.replace("240 tf, V_modal_y: 240", f"{whole / 2:.0f} tf, V_modal_y: {whole:.0f}"), "utf-8")
    project = calcdoc.load(file)
    assert is_open(project, "Derivas con el sismo máximo en X")
    assert not is_open(project, "Derivas con el sismo máximo en Y")


def test_the_time_history_serves_asce_7_too(tmp_path):
    for name in ("villa-canales-review", "villa-canales-isolated"):
        folder = shutil.copytree(EXAMPLES / name, tmp_path / name)
    rows = "".join(
        f"      - {{storey: {n}, kx: 6e5 tf/m, ky: 6e5 tf/m, k_theta: 1.2e8 tf*m, xcr: 21 m, ycr: 7.5 m}}\n"
        for n in range(1, 7)
    )
    corners = [(0.1, 0.1), (42, 0.1), (0.1, 15), (42, 15)]
    devices = ", ".join(
        f"{{device: K{n}, type: A, x: {x} m, y: {y} m, P_max: 90 tf}}" for n, (x, y) in enumerate(corners)
    )
    (folder / "small.yaml").write_text(
        "calcdoc: 1\nextends: project.yaml\nisolation:\n"
        "  types: [{type: A, kind: lead_rubber, Qd: 90 tf, kd: 1200 tf/m, k1_ratio: 10, height: 27 cm}]\n"
        f"  devices: [{devices}]\n  catalogue: []\n" + HISTORY[: HISTORY.index("      - ")] + rows,
        encoding="utf-8",
    )
    project = calcdoc.load(folder / "small.yaml")
    assert values(project, "Tiempo-historia propio")["Qd_lower"] == approx(4 * 90 * 0.8)
    assert "ASCE" in project["Registros"].to_dict()["checks"][0]["clause"]
    assert not is_open(project, "Análisis tiempo-historia")


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("reduced: false, ", "", 41, "isolation.analysis.reduced"),
        ("Vb_x: 280 tf, ", "", 41, "isolation.analysis.Vb_x"),
        ("reduced: false", "reduced: false, procedure: static", 41, "analysis.method says it"),
        ("device_class: I", "device_class: III", 37, "isolation.device_class"),
        ("plan_x: 20 m, ", "", 4, "building.plan_x"),
        ("  gamma_soil:", "  seismic_factor: 0.8\n  gamma_soil:", 29, "allows no reduction"),
        ("C1, storeys: 1", "C1, storeys: Base 1", 26, "both sides"),
        ("  gap: 60 cm", "  storeys_below: [{storey: 2, h_slab: 20 cm, fc: 280 kgf/cm2}]", 40, "has this name too"),
        (
            "  gap: 60 cm",
            "  pedestals: [{name: D, devices: K99, H: 1 m, b: 1 m, h: 1 m, d: 90 cm, As: 9#8}]",
            40,
            "K99",
        ),
        (
            "  gap: 60 cm",
            "  dynamic: [{procedure: spectral, direction: x, bound: upper, accelerations: 1}]",
            40,
            "base",
        ),
        ("  gap: 60 cm\n", HISTORY.replace("storey: 3", "storey: 4"), 47, "there is no storey '4'"),
        ("  gap: 60 cm\n", HISTORY.replace("kx: 56000 tf/m, ", ""), 45, "isolation.time_history.storeys.kx"),
        ("  gap: 60 cm\n", HISTORY.replace("count: 7", "count: 2"), 41, "7 pairs or more"),
        ("  gap: 60 cm\n", HISTORY.replace("16 s", "10 s"), 42, "isolation.time_history.synthetic.duration"),
    ],
)
def test_a_mistake_names_its_line(file, old, new, line, words):
    edit(file, old, new)
    message = load_error(file)
    assert f"project.yaml:{line}" in message and words in message
