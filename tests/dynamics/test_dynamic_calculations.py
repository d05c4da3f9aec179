import numpy as np
import pytest
import yaml
from acceptance import BY_ID, changed, inputs_of
from support import failures

import calcdoc
from calcdoc.mechanics import time_history
from calcdoc.mechanics.floors import Floor, stack, storey_spring
from calcdoc.mechanics.spectra import pseudo_acceleration

WAVES = BY_ID["dyn-spectrum-waves"]["inputs"]["record"]
PAIRS = BY_ID["dyn-suite-amplitude"]["inputs"]["pairs"]
RIGID = {"record": WAVES, "component": 1, "W_base": "500 tf"}
RUBBER = {"model": "bilinear", "Qd": "30 tf", "kd": "300 tf/m", "Dy": "10 mm"}
PENDULUM = {"model": "friction_pendulum", "R": "2.5 m", "mu": 0.06, "Dy": "10 mm"}
STOREY = {"h": "3 m", "W": "100 tf", "k": "9000 tf/m"}
SYNTHETIC = {"count": 1, "duration": "13 s"}


def suite(**changes):
    return calcdoc.run("dynamics.record_suite", inputs_of("dyn-suite-amplitude", **changes))


def building(*changes, **more):
    inputs = inputs_of("dyn-building-torsion", **more)
    return calcdoc.run("dynamics.isolated_building", changed(inputs, changes))


def history(**inputs):
    return calcdoc.run("dynamics.time_history", RIGID | {"isolation": RUBBER} | inputs)


def test_a_symmetric_building_has_one_mode_for_each_direction():
    places = ((0, 5, 0), (0, -5, 0), (5, 0, 90), (-5, 0, 90))
    elements = [{"x": f"{x} m", "y": f"{y} m", "angle": f"{a + 1e-7} deg", "k": ["500 tf/m"]} for x, y, a in places]
    storeys = [{"h": "3 m", "W": "98.0665 tf", "xcm": "0 m", "ycm": "0 m", "r": "5 m"}]
    result = calcdoc.run("dynamics.modal", {"storeys": storeys, "elements": elements})
    assert result["T"].m == pytest.approx(2 * np.pi / np.sqrt([100, 100, 200]))
    assert np.array([result[f"mass_ratio_{axis}"] for axis in ("x", "y", "rz")]) == pytest.approx(np.eye(3))
    with pytest.raises(calcdoc.InputError, match=r"elements: .*singular"):
        calcdoc.run("dynamics.modal", {"storeys": storeys, "elements": elements[:2]})
    with pytest.raises(calcdoc.InputError, match=r"elements\[1\].k: found 1 values; wanted 2"):
        calcdoc.run("dynamics.modal", {"storeys": storeys * 2, "elements": elements})


def test_a_pendulum_is_the_bilinear_of_its_weight():
    pendulum, rubber = history(isolation=PENDULUM), history(isolation=RUBBER | {"kd": "200 tf/m"})
    assert pendulum["D_max"].m == pytest.approx(rubber["D_max"].m)
    assert pendulum["Vb"].m == pytest.approx(30 + 2 * pendulum["D_max"].m)
    assert pendulum["E_absorbed"].m == pytest.approx(pendulum["E_input"].m, rel=1e-4)
    assert pendulum.verdict is None


def test_a_record_given_twice_shakes_along_the_diagonal():
    one, two = history(scale=2**0.5), history(component=[1, 1])
    assert two["D_max"].m == pytest.approx(one["D_max"].m)
    assert two["D_max_y"].m == pytest.approx(one["D_max"].m / 2**0.5)


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"component": None}, "component: missing"),
        ({"record": [WAVES, WAVES]}, "component: found one"),
        ({"record": [WAVES] * 3}, "record: .* names 3 files"),
        ({"isolation": PENDULUM | {"mu_slow": 0.07, "rate": "50 s/m"}}, "mu_slow: .* may not exceed mu"),
        ({"isolation": PENDULUM | {"mu_slow": 0.03}}, "isolation.rate: missing"),
        ({"isolation": PENDULUM | {"Qd": "3 tf"}}, "isolation.Qd: a friction_pendulum does not take it"),
        ({"isolation": PENDULUM | {"R": "0 m"}}, "isolation.R"),
        ({"isolation": RUBBER | {"Dy": "0 m"}}, "isolation.Dy"),
        ({"isolation": RUBBER | {"Dy": "1e-12 m"}}, "isolation: the record would take more than"),
        ({"storeys": [STOREY]}, "damping: missing"),
        ({"storeys": [STOREY | {"kx": "1 tf/m"}], "damping": 0}, "not both"),
        ({"storeys": [STOREY | {"k": None, "kx": "1 tf/m"}], "damping": 0, "component": [1, 2]}, r"\].ky: missing"),
    ],
)
def test_a_time_history_refuses(inputs, message):
    with pytest.raises(calcdoc.InputError, match=message):
        history(**inputs)


def test_two_records_share_their_step(tmp_path):
    (other := tmp_path / "other.txt").write_text("# (g) dt=0.01\n0\n0.1\n0\n")
    with pytest.raises(calcdoc.InputError, match="record: the two components differ in dt"):
        history(record=[WAVES, other], component=[1, 1])


def test_an_unbalanced_integration_is_refused(tmp_path, monkeypatch):
    (buzz := tmp_path / "buzz.txt").write_text("# (g) dt=0.02\n" + "0\n0.3\n0\n-0.3\n" * 20)
    monkeypatch.setattr(time_history.respond, "__defaults__", (0.02,))
    with pytest.raises(calcdoc.InputError, match="energy does not balance"):
        history(record=buzz, isolation=RUBBER | {"Qd": "0 tf"})


def test_amplitude_scaling_just_covers_the_target():
    result = suite()
    assert 1 <= result["SRSS_mean"] / result["Sa_target"] < 1.001
    rows = [pair | {"scale": factor} for pair, factor in zip(PAIRS, result["scale"], strict=True)]
    assert suite(pairs=rows, adjust=False).verdict == "pass"
    weaker = [row | {"scale": 0.995 * row["scale"]} for row in rows]
    assert failures(suite(pairs=weaker, adjust=False)) == {"Espectro promedio de los registros"}


def test_synthetic_pairs_fill_a_short_suite_and_say_so():
    assert failures(suite(pairs=PAIRS[:6])) == {"Número de pares de registros"}
    filled = suite(pairs=PAIRS[:6], synthetic=SYNTHETIC)
    assert (filled.verdict, filled["motions"][-1]) == ("pass", "Sintético 1")
    assert "sintéticos" in filled.to_dict()["warnings"][0]


def test_matching_brings_the_first_component_to_nine_tenths():
    result = suite(method="matching", pairs=PAIRS[:1], synthetic=SYNTHETIC)
    assert (result["T_start"].m, result["T_end"].m) == pytest.approx((0.4, 3.125))
    periods = np.linspace(0.4, 3.125, 1500)
    target = 9.80665 * np.interp(periods, [0.4, 1, 2, 4], [1.2, 0.6, 0.3, 0.15])
    for motion in result.record.values["motions"]:
        x, y = (pseudo_acceleration(t.values, t.dt, periods) / target for t in (motion.pair.x, motion.pair.y))
        assert (x.min(), y.min()) == pytest.approx((0.9, 0.44), rel=0.005)
        assert x.max() < 1.25
        assert motion.pair.directional


def test_only_asce_asks_matched_records_for_their_mean():
    unmatched = {"method": "matching", "adjust": False, "pairs": [pair | {"scale": 0.2} for pair in PAIRS]}
    assert failures(suite(**unmatched)) == {"Ajuste espectral de los registros"}
    assert len(failures(suite(code="asce7", **unmatched))) == 2


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"TM_lower": "1.9 s"}, "TM_lower: .* may not be shorter"),
        ({"TM_lower": "3.3 s"}, "target: it runs from 0 to 4 s"),
        ({"pairs": None}, "pairs: missing"),
        ({"pairs": [*PAIRS, PAIRS[0] | {"name": "Otro", "scale": 2}]}, r"pairs\[8\]: Otro is the same record as"),
        ({"pairs": [PAIRS[0] | {"component_y": 1}]}, "both components are"),
        ({"synthetic": {"duration": "10 s"}}, "synthetic.duration: .* four cycles"),
        ({"secondary": 0.3}, "secondary: .* only in matching"),
        ({"cut_below": "1 s", "cut_above": "0.5 s"}, "cut_above"),
    ],
)
def test_a_suite_refuses(changes, message):
    with pytest.raises(calcdoc.InputError, match=message):
        suite(**changes)


def test_a_stiffness_matrix_stands_for_the_storeys():
    storeys = BY_ID["dyn-building-torsion"]["inputs"]["storeys"]
    bare = [{key: row.get(key) for key in ("h", "W", "xcm", "ycm", "r")} for row in storeys]
    springs = [storey_spring(30e3, 24e3, 1.8e6, (9, 5.5)), storey_spring(20e3, 16e3, 1.1e6, (8.5, 5.5))]
    matrix = 9806.65 * stack([Floor(1, (10.5, 6.3), 1), Floor(1, (11, 6.5), 1)], springs).stiffness
    given, built = building(storeys=bare, stiffness=matrix, eccentricity=0), building(eccentricity=0)
    assert given["drift_y"] == pytest.approx(built["drift_y"])
    assert built["drift_max"] == pytest.approx(max(built["drift_x"] + built["drift_y"]))
    assert any(item.startswith("Torsión accidental") for item in built.to_dict()["not_checked"])


@pytest.mark.parametrize(
    ("path", "value", "message"),
    [
        (("pairs",), PAIRS[:6], "pairs: found 6"),
        (("pairs",), None, "give either pairs"),
        (("x0",), "-10 m", "outside the plan"),
        (("isolators", 0, "type"), "Z", r"isolators\[1\].type: found 'Z'"),
        (("isolators", 3, "W"), None, r"isolators\[4\].W: missing"),
        (("types", 0, "bound"), "nominal", "has no row for the bound lower"),
        (("storeys", 1, "k_theta"), None, r"storeys\[2\].k_theta: missing"),
        (("stiffness",), np.ones((2, 3)), "(?s)stiffness: .* no square array"),
        (("motions",), ["Sintético 1"], "holds no record"),
    ],
)
def test_a_building_refuses(path, value, message):
    with pytest.raises(calcdoc.InputError, match=message):
        building((path, value))


def test_a_project_hands_its_records_to_the_building_and_prints_both(tmp_path):
    records = inputs_of("dyn-suite-amplitude", method="matching", pairs=None, synthetic=SYNTHETIC | {"count": 7})
    link = {"from": "Registros", "value": "motions"}
    analysis = inputs_of("dyn-building-torsion", pairs=None, motions=link, eccentricity=0)
    calculations = [
        {"name": "Registros", "calc": "dynamics.record_suite", "inputs": records},
        {"name": "Edificio", "calc": "dynamics.isolated_building", "inputs": analysis},
    ]
    text = yaml.safe_dump({"calcdoc": 1, "project": {"name": "P"}, "calculations": calculations})
    (tmp_path / "project.yaml").write_text(text)
    project = calcdoc.load(tmp_path)
    html = project.to_html("full")
    assert project.verdict == "pass"
    assert "son 28 análisis" in html  # a weaker second component makes each pair act both ways
    assert "con Sintético" in html
