"""NSR-10: refusals, and each side of the limits that the acceptance cases do not straddle."""

import pytest
from acceptance import BY_ID, inputs_of
from support import failures

import calcdoc

SPECTRUM, STATIC, WHOLE = "co-spectrum-manizales", "co-static-manizales-walls", "co-static-as-published"
DRIFT, IRREGULAR, LOADS = "co-drift-p-delta-fails", "co-irregularity-manizales", "co-combinations-column"
SYSTEM, SCALING = "co-system-combined", "co-scaling-x"
FLOOR = {"h": "3 m", "W": "100 tf"}


def vary(case_id, **changes):
    return calcdoc.run(BY_ID[case_id]["calc"], inputs_of(case_id, **changes))


def value(result, name):
    return result.to_dict()["values"][name]["value"]


@pytest.mark.parametrize(
    ("case_id", "changes", "named"),
    [
        (SPECTRUM, {"soil": "F"}, "site study"),
        (SPECTRUM, {"Aa": 0}, "Aa"),
        (SPECTRUM, {"periods": ["-1 s"]}, "periods"),
        (STATIC, {"hn": "30 m"}, "hn"),
        (STATIC, {"storeys": None}, "storeys"),
        (STATIC, {"regular": True, "types": ["2P"]}, "regular"),
        (WHOLE, {"W": None}, "W"),
        (DRIFT, {"material": "timber", "cracked": True}, "cracked"),
        (DRIFT, {"modal": True}, "A.5.4.4"),
        (DRIFT, {"storeys": [{"h": "3 m"}]}, "drift"),
        (DRIFT, {"storeys": [{"h": "3 m", "drift": 0.001, "P": "9 tf"}]}, r"\.V"),
        (IRREGULAR, {"declared": ["6P"]}, "declared"),
        (IRREGULAR, {"storeys": [{"drift_max": 0.001}]}, "drift_avg"),
        (IRREGULAR, {"storeys": [{"drift_max": 0.001, "drift_avg": 0.002}]}, "drift_max"),
        (LOADS, {"R": None}, "R"),
        (LOADS, {"wind_factor": 1.3}, "wind_factor"),
        (LOADS, {"live": "2 tf*m"}, "live"),
    ],
)
def test_refuses(case_id, changes, named):
    with pytest.raises(calcdoc.InputError, match=named):
        vary(case_id, **changes)


@pytest.mark.parametrize(
    ("A", "Fa", "Fv", "hazard"),
    [
        (0.05, 2.5, 3.5, "low"),
        (0.1, 2.5, 3.5, "low"),
        (0.2, 1.7, 3.2, "intermediate"),
        (0.35, 1.05, 2.6, "high"),
        (0.6, 0.9, 2.4, "high"),
    ],
)
def test_site_coefficients_interpolate_and_hold_their_ends(A, Fa, Fv, hazard):
    result = vary(SPECTRUM, Aa=A, Av=A, soil="E")
    assert [value(result, name) for name in ("Fa", "Fv", "hazard")] == [pytest.approx(Fa), pytest.approx(Fv), hazard]


def test_only_higher_modes_take_the_rising_branch():
    assert value(vary(SPECTRUM, periods=["0 s"]), "Sa") == pytest.approx([0.71875])
    assert value(vary(SPECTRUM, periods=["0 s"], higher_modes=True), "Sa") == pytest.approx([0.4 * 0.71875])


def test_period_and_exponent_limits():
    low = vary(STATIC, storeys=[FLOOR], T_model=None, soil="E")
    assert [value(low, name) for name in ("Cu", "k", "T")] == pytest.approx([1.2, 1, 0.049 * 3**0.75])
    assert value(vary(WHOLE, hn="120 m", T_model=None), "k") == 2


@pytest.mark.parametrize(
    ("changes", "allowed"),
    [
        ({}, False),
        ({"regular": True}, True),
        ({"regular": True, "storeys": [FLOOR] * 20}, True),
        ({"regular": True, "storeys": [{**FLOOR, "h": "2.5 m"}] * 21}, False),
        ({"regular": True, "mixed_in_height": True}, False),
        ({"regular": True, "soil": "D", "T_model": "1.5 s"}, False),
        ({"types": ["2P"]}, False),
        ({"types": ["2P"], "storeys": [FLOOR] * 6}, True),
        ({"types": ["2A"], "storeys": [FLOOR] * 6}, False),
        ({"regular": False, "storeys": [FLOOR] * 6}, False),
        ({"types": ["2P"], "Aa": 0.15, "Av": 0.2}, True),
        ({"types": ["2P"], "Aa": 0.15, "Av": 0.2, "use_group": "II"}, False),
        ({"types": ["2P"], "Aa": 0.1, "Av": 0.1, "use_group": "IV"}, True),
    ],
)
def test_where_the_static_method_stands_alone(changes, allowed):
    result = vary(STATIC, **changes)
    assert (value(result, "static_allowed"), result.to_dict()["verdict"]) == (allowed, None)
    assert ("Método de análisis" not in failures(vary(STATIC, **changes, V_applied="9000 tf"))) == allowed


def test_applied_shear_and_torsion():
    result = vary(STATIC, regular=True, V_applied="2000 tf", B="30 m")
    assert failures(result) == {"Cortante mínimo en la base"}
    assert value(result, "factor_pending") == pytest.approx(3995 / 2000, rel=1e-3)
    assert value(result, "Mt")[-1] == pytest.approx(1.5 * 413.6, rel=1e-3)


@pytest.mark.parametrize(("V_scaled", "verdict"), [(None, None), ("3695 tf", "fail"), ("3696 tf", "pass")])
def test_scaling_is_checked_only_if_shown(V_scaled, verdict):
    assert vary(SCALING, V_scaled=V_scaled).to_dict()["verdict"] == verdict


@pytest.mark.parametrize(
    ("P", "drift", "stable"),
    [(20, 0.005, True), (60, 0.005 / 0.7, True), (61, 0.005 / 0.695, False), (200, 0.005, False)],
)
def test_stability_index(P, drift, stable):
    result = vary(DRIFT, storeys=[{"h": "3 m", "drift": 0.005, "P": f"{P} tf", "V": "1 tf"}])
    assert value(result, "drift_max") == pytest.approx(drift)
    assert failures(result) == (set() if stable else {"Índice de estabilidad"})


def test_drifts_take_the_base_and_the_scale_factor_but_the_index_does_not():
    result = vary(DRIFT, base_displacement="1.7 cm", factor=1.5)
    assert value(result, "drift") == pytest.approx([0.0075, 0.012, 0.0075])
    assert value(result, "Q")[0] == pytest.approx(0.005 * 18000 / 1300)


@pytest.mark.parametrize(
    ("name", "amounts", "types"),
    [
        ("W", (150, 100, 100), []),
        ("W", (151, 100, 100), ["2A"]),
        ("W", (100, 100, 151), ["2A"]),
        ("W", (100, 10), []),
        ("strength", (80, 100), []),
        ("strength", (65, 100), ["5aA"]),
        ("strength", (64, 100), ["5bA"]),
        ("stiffness", (70, 100, 100), []),
        ("stiffness", (60, 100), ["1aA"]),
        ("stiffness", (79, 100, 100, 100), ["1aA"]),
        ("stiffness", (75, 100, 110, 120), ["1bA"]),
    ],
)
def test_height_irregularities(name, amounts, types):
    unit = "tf/m" if name == "stiffness" else "tf"
    assert value(vary(IRREGULAR, storeys=[{name: f"{one} {unit}"} for one in amounts]), "types") == types


@pytest.mark.parametrize(("end", "phi"), [(0.0012, 1), (0.0014, 0.9), (0.00141, 0.8)])
def test_torsional_irregularity(end, phi):
    assert value(vary(IRREGULAR, storeys=[{"drift_max": end, "drift_avg": 0.001}]), "phi_p") == phi


def test_tests_without_data_are_named_and_least_ductility_needs_no_redundancy():
    result = vary(IRREGULAR, ductility="DMI", redundant=False)
    gaps = " ".join(result.to_dict()["not_checked"])
    assert value(result, "phi_r") == 1
    assert [topic in gaps for topic in ("torsional", "Piso flexible", "Piso débil", "masas")] == [
        True,
        True,
        True,
        False,
    ]


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({"hn": "72 m"}, "pass"),
        ({"hn": "73 m"}, "fail"),
        ({"hn": "73 m", "hazard": "intermediate"}, "pass"),
        ({"system": "dual_DMO"}, "fail"),
        ({"system": "confined_masonry", "n_storeys": 2}, "pass"),
        ({"system": "confined_masonry", "n_storeys": 3}, "fail"),
        ({"system": "confined_masonry", "n_storeys": 2, "use_group": "II"}, "fail"),
    ],
)
def test_permitted_systems(changes, verdict):
    assert vary(SYSTEM, **changes).to_dict()["verdict"] == verdict


def test_a_roof_takes_the_wind_as_its_companion_load():
    result = calcdoc.run("nsr10.combinations", {"dead": "10 tf", "roof_live": "10 tf", "live": "1 tf", "wind": "5 tf"})
    assert (value(result, "U_max"), value(result, "governing_max")) == (pytest.approx(12 + 16 + 4), "B.2.4-3")


def test_the_maximum_earthquake_may_take_another_factor():
    assert value(vary("co-maximum-earthquake", factor=2, use_group="IV"), "SM1") == pytest.approx(2 * 1.5 * 0.465)
