"""Refusals, warnings and the limits that the isolation cases do not straddle."""

import pytest
from acceptance import BY_ID, inputs_of
from support import failures

import calcdoc
from calcdoc.codes.common.isolation_figures import bounds_plot

DEVICES, GIVEN, MIXED = "pe-iso-isolation-devices-lower-x", "pe-iso-isolation-upper-x", "iso-mixed-system-lower"
ASCE, TARGET, SITE = "gt-isolation-6-upper", "co-isolation-target-manizales", "iso-site-spectrum-lake-zone"
LOW, TALL, SHORTLIST = "iso-e031-procedure-low-building", "iso-asce7-procedure-tall-building", "iso-shortlist"
BEARING, DOWELLED = "co-bearing-nrb-800", "co-bearing-dowelled-roll-out"


def vary(case_id, **changes):
    return calcdoc.run(BY_ID[case_id]["calc"], inputs_of(case_id, **changes))


def rows(case_id, name, number=0, **changes):
    """A case's table with one row changed."""
    table = [dict(row) for row in BY_ID[case_id]["inputs"][name]]
    table[number] = {key: value for key, value in (table[number] | changes).items() if value is not None}
    return {name: table}


def said(result, words, key="warnings"):
    return any(words in text for text in result.to_dict()[key])


def tf(result, name):
    return result[name].m_as("tf")


@pytest.mark.parametrize(
    ("case_id", "changes", "named"),
    [
        ("gt-lrb-405-55", {"D_lead": "405 mm"}, "D_lead"),
        ("gt-lrb-405-55", {"k1_ratio": 1}, "k1_ratio"),
        ("gt-lrb-405-55", {"DM": "11 mm"}, "DM"),
        ("pe-iso-hdr-ais1-nominal", {"k1_ratio": 1}, "k1_ratio"),
        ("pe-iso-hdr-ais1-nominal", {"beta_nominal": 0.331}, "beta_nominal"),
        ("pe-iso-hdr-ais1-nominal", {"lambda_kd": 10}, "lambda_kd"),
        ("pe-iso-hdr-ais1-nominal", {"DM": "8 mm"}, "DM"),
        ("pe-iso-slider-lower", {"DM": "1 mm"}, "DM"),
        ("mx-pendulum", {"DM": "3.96 m"}, "DM"),
        ("mx-pendulum", {"mu": None}, "mu"),
        ("mx-pendulum", {"p": "4 ksi"}, "p"),
        ("mx-pendulum-from-pressure", {"p": "8.1 ksi"}, "p"),
        ("mx-pendulum-from-pressure", {"p": "1.9 ksi"}, "p"),
        (BEARING, {"Di": "800 mm"}, "Di"),
        (BEARING, {"P": "-1 tf"}, "P"),
        (BEARING, {"connection": "dowelled"}, "height"),
        (DOWELLED, {"n_layers": 120, "height": "1 m"}, "D"),
        (DOWELLED, {"DTM": "5 mm"}, "DTM"),
        (DOWELLED, {"P_min": "-1 tf"}, "P_min"),
        ("pe-iso-spectrum-long-period", {"soil": "S4"}, "soil"),
        ("pe-iso-spectrum-long-period", {"edition": 2026, "zone": 2, "soil": "S4"}, "soil"),
        (DEVICES, {"kM": "2000 tf/m", "beta_M": 0.1}, "kM"),
        (DEVICES, {"device_class": None}, "device_class"),
        (DEVICES, {"regular": False}, "Ia"),
        (DEVICES, {"e_natural": None}, "e_natural"),
        (DEVICES, {"PT": 1.1}, "PT"),
        (DEVICES, {"TM_upper": "2.1 s"}, "TM_upper"),
        (DEVICES, rows(DEVICES, "isolators", k1="160 tf/m"), "k1"),
        (DEVICES, rows(DEVICES, "isolators", k1=None), "k1"),
        (DEVICES, rows(DEVICES, "isolators", mu=0.1), "mu"),
        (DEVICES, rows(DEVICES, "isolators", Qd="600 tf"), "isolators"),
        (GIVEN, {"beta_M": 15}, "beta_M"),
        (GIVEN, {"gap": "40 cm"}, "y"),
        (GIVEN, {"bound": "lower", "TM_upper": "2 s"}, "TM_upper"),
        (ASCE, {"Ws": "4082 tf"}, "Ws"),
        (ASCE, {"PT": 0.99}, "PT"),
        (ASCE, {"SM1": 0.01}, "isolators"),
        (ASCE, {"R": None}, "R"),
        (ASCE, {"Tfb": None}, "Tfb"),
        (ASCE, {"lambda_kd": None}, "lambda_kd"),
        (ASCE, {"Cs_min": 0.04}, "Sa_design"),
        (ASCE, rows(ASCE, "isolators", Qd="0 kN", kd="0 kN/m"), "isolators"),
        (SITE, {"SM1": 1}, "site_spectrum"),
        (SITE, {"site_spectrum": BY_ID[SITE]["inputs"]["site_spectrum"][:5]}, "site_spectrum"),
        (SITE, rows(SITE, "site_spectrum", 2, T="1 s"), "T"),
        (TARGET, {"PT": 1.1}, "positions"),
        (TARGET, {"positions": None}, "PT"),
        (TARGET, {"Ws": "5000 tf"}, "Ws"),
        ("pe-iso-loops-lower-x", {"motions": BY_ID["pe-iso-loops-lower-x"]["inputs"]["motions"][:6]}, "motions"),
        ("pe-iso-drift-static-fails", {"Ra": None}, "Ra"),
        ("pe-iso-drift-time-history-c56-x", {"storeys": [{"drift": [0.001] * 6}]}, "drift"),
        ("pe-iso-drift-time-history-c56-x", {"storeys": [{"displacement": "1 cm"}]}, "h"),
        ("pe-iso-scaling-spectral-x", {"DTM": None}, "DTM"),
        ("pe-iso-p-delta-k1-x", {"dead": "1 tf"}, "Pu"),
        ("pe-iso-isolator-axial-loads", {"seismic": None}, "seismic"),
        ("iso-asce7-drift", {"reduced": False}, "reduced"),
        ("iso-asce7-overturning", {"Vb": None}, "Vb"),
        (LOW, rows(LOW, "bounds", bound="nominal"), "bounds"),
        ("iso-envelope", rows("iso-envelope", "bounds", Vs=None), "Vs"),
        ("iso-layout-stiff-corner", {"xcm": "21 m"}, "xcm"),
        ("iso-layout-stiff-corner", {"Lx": "10 m", "Ly": "20 m"}, "Lx"),
        (SHORTLIST, rows(SHORTLIST, "catalogue", mu=0.05), "catalogue"),
        (SHORTLIST, {"P_max": "1000 kN"}, "P_max"),
    ],
)
def test_refuses_by_name(case_id, changes, named):
    with pytest.raises(calcdoc.InputError) as caught:
        vary(case_id, **changes)
    assert caught.value.problems[0].field.rpartition(".")[2].partition("[")[0] == named


@pytest.mark.parametrize(
    ("case_id", "changes", "words"),
    [
        ("gt-lrb-405-55", {"DM": "271 mm"}, "dos tercios"),
        ("gt-lrb-405-55", {"G": "0.71 MPa"}, "módulo"),
        ("mx-pendulum", {"DM": "1.2 m"}, "ángulos pequeños"),
        ("mx-pendulum", {"DM": "0.19 m"}, "restitución"),
        (BEARING, {"P": "1100 tf"}, "área reducida"),
        (ASCE, {"e": "2.1 m"}, "excentricidad"),
        (ASCE, {"TL": "1 s"}, "T_L"),
        (ASCE, {"Tfb": "0.36 s"}, "triple"),
        (ASCE, {"abrupt": True}, "negativa"),
        (DEVICES, {"edition": 2026}, "perfiles"),
    ],
)
def test_warns(case_id, changes, words):
    assert said(vary(case_id, **changes), words)
    assert not said(vary(case_id), words)


@pytest.mark.parametrize(("beta", "peru", "asce"), [(0, 0.8, 0.8), (0.035, 0.9, 0.9), (0.45, 1.9, 1.95), (0.6, 1.9, 2)])
def test_each_code_has_its_own_damping_factors(beta, peru, asce):
    assert vary(GIVEN, beta_M=beta)["BM"] == pytest.approx(peru)
    assert vary(TARGET, beta_M=beta)["BM"] == pytest.approx(asce)


def test_a_weak_restoring_force_is_only_a_warning_without_a_capacity():
    result = vary("gt-isolation-weak-restoring", D_capacity=None)
    assert result.verdict is None and said(result, "restitución")


def test_each_floor_can_govern_the_superstructure():
    assert tf(vary(ASCE, V_wind="1000 tf"), "Vs") == pytest.approx(1000)
    assert tf(vary(ASCE, V_fixed_base="1100 tf"), "Vs") == pytest.approx(1100)
    assert tf(vary(ASCE, Sa_design=1.2, Cs_min=0.05), "Vs") == pytest.approx(0.3 * 3449.36)
    assert tf(vary(ASCE, Sa_design=0.1, Cs_min=0.05), "Vs_fixed_base") == pytest.approx(0.05 * 3449.36)
    assert tf(vary(ASCE, F_activation="1200 tf"), "Vs") == pytest.approx(1200 * 1471.8 / 1534.4, rel=1e-3)
    assert tf(vary(GIVEN, V_wind="900 tf"), "Vs") == pytest.approx(900)
    irregular = vary(GIVEN, R0=3, regular=False, Ia=0.5, Ip=0.6)
    assert tf(irregular, "Vs_fixed_base") == pytest.approx(0.45 * 0.5447 / 0.9 * 5474.66, rel=1e-3)


def test_a_floor_that_cannot_be_computed_is_declared():
    lower = vary("pe-iso-isolation-lower-x")
    assert "Vs_fixed_base" not in lower.record.values and said(lower, "base fija", "not_checked")
    assert tf(vary("pe-iso-isolation-lower-x", TM_upper="1.84 s"), "Vs_fixed_base") == pytest.approx(271, rel=1e-3)


def test_the_upper_period_can_be_handed_in():
    upper = vary(MIXED, bound="upper", R0=3)
    lower = vary(MIXED, R0=3, TM_upper=upper.record.var("TM"))
    assert lower["Vs_fixed_base"].m_as("kN") == pytest.approx(0.45 / 2.06132 / 3 * 18000, rel=1e-4)
    assert "DM_upper" not in lower.record.values


def test_deep_framing_starts_beyond_the_limit():
    assert tf(vary(GIVEN, framing_distance="900 mm"), "Ws") == pytest.approx(5474.66)
    assert tf(vary(ASCE, framing_distance="36 inch"), "Ws") == pytest.approx(3449.36)
    assert tf(vary(ASCE, framing_distance="37 inch"), "Ws") == pytest.approx(4081.23)


def test_peru_takes_no_negative_force_at_the_base_level():
    assert tf(vary(GIVEN, beta_M=0.3, abrupt=True), "F1") == 0


def test_a_lubricated_slider_has_its_own_factor():
    result = vary(DEVICES, bound="upper", **rows(DEVICES, "isolators", 2, lubricated=True))
    assert result["device_Qd"].m_as("tf")[2] == pytest.approx(2.25 * 6.75)


def test_a_row_overrides_the_general_factors():
    result = vary("co-isolation-lower-bound", **rows("co-isolation-lower-bound", "isolators", lambda_kd=0.5))
    assert result["kd"].m_as("kN/m") == pytest.approx(18 * 912 * 0.5 + 24 * 554 * 0.85)


def test_the_stiffness_at_a_fifth_of_the_displacement():
    assert vary(DEVICES)["kM_20"].m_as("tf/m") == pytest.approx(2110 + 175.2 / (0.2 * 0.3278), rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "unmet", "spectral"),
    [
        ({"soil": "S2"}, [1], False),
        ({"zone": 3, "soil": "S2", "hn": "20 m"}, [], True),
        ({"zone": 3, "soil": "S3"}, [1], False),
        ({"zone": 2, "soil": "S3"}, [], True),
        (rows(LOW, "bounds", TM="5.01 s"), [2], False),
        ({"n_storeys": 5}, [3], False),
        ({"hn": "20.1 m"}, [3], False),
        (rows(LOW, "bounds", 1, beta_M=0.301), [4], False),
        (rows(LOW, "bounds", 1, TM="1.5 s"), [5], True),
        ({"regular": False}, [6], False),
        (rows(LOW, "bounds", kM_20="8000 tf/m"), [7], True),
        (rows(LOW, "bounds", F_restoring="160 tf"), [7], True),
        ({"D_capacity": "39 cm"}, [7], True),
        ({"D_capacity": None}, [7], True),
        ({"dampers": True}, [], False),
    ],
)
def test_each_condition_of_the_peruvian_procedure(changes, unmet, spectral):
    result = vary(LOW, **changes)
    assert result["conditions_unmet"] == unmet and result.verdict is None
    assert result["static_allowed"] == (spectral and not unmet)
    assert (result["spectral_allowed"], result["time_history_required"]) == (spectral, not spectral)


@pytest.mark.parametrize("changes", [{"P_min": None}, {"P_min": "-1 tf"}, {"site_class": "E"}])
def test_asce_asks_for_a_time_history(changes):
    assert vary(TALL, **changes)["time_history_required"]


def test_the_floors_of_an_irregular_time_history_are_whole():
    result = vary("pe-iso-scaling-time-history-x", regular=False)
    assert (tf(result, "Vb_min"), tf(result, "Vs_min")) == pytest.approx((1513, 702))
    assert tf(vary("iso-asce7-scaling", Vs="933 tf"), "Vs_min") == pytest.approx(933)
    assert vary("iso-asce7-scaling", Vb_dynamic="1600 tf")["scale_substructure"] == 1


def test_asce_drifts_of_whole_forces_are_not_amplified():
    result = vary("iso-asce7-drift", procedure="time_history", reduced=False, storeys=[{"drift": 0.019}])
    assert (result["drift_max"], result.verdict) == (0.019, "pass")
    assert vary("iso-asce7-drift", procedure="spectral", storeys=[{"drift": 0.011}]).verdict == "fail"


def test_the_measured_site_period_must_be_under_the_limit():
    assert vary("pe-iso-spectrum-long-period", Ts="0.29 s").verdict == "pass"
    assert vary("pe-iso-spectrum-long-period", Ts="0.30 s").verdict == "fail"


def test_irregularities_by_category_and_zone():
    torsion, regular = "pe-iso-irregularity-extreme-torsion-zone3", "pe-iso-irregularity-x"
    assert vary(torsion, category="B").verdict == "fail"
    assert vary(torsion, **rows(torsion, "storeys", drift_max=0.00175, drift_avg=0.001))["regular"]
    assert vary(regular, extreme_discontinuity=True).verdict == "fail"
    weak = vary(regular, **rows(regular, "storeys", strength="600 tf"))
    assert (weak["weak_storey"], weak["regular"], weak.verdict) == (True, False, "pass")


def test_uplift_and_overturning_fail():
    assert failures(vary("pe-iso-isolator-axial-loads", seismic="241 tf")) == {"Ausencia de levantamiento"}
    assert vary("pe-iso-overturning-x", B="7.6 m").verdict == "fail"
    assert tf(vary("pe-iso-isolator-axial-loads", snow="10 tf"), "P_max") == pytest.approx(792.8, rel=1e-4)


@pytest.mark.parametrize("changes", [{"DTM": "41 cm"}, {"P_max": "701 tf"}, {"P_service": "501 tf"}])
def test_each_rating_is_checked(changes):
    assert vary("iso-capacity-uplift", P_min="0 tf").verdict == "pass"
    assert len(failures(vary("iso-capacity-uplift", P_min="0 tf", **changes))) == 1


def test_a_bearing_displaced_by_its_diameter_has_no_area_left():
    result = vary(BEARING, DTM="800 mm")
    assert result["Ar"].m == 0 and "Traslape entre las caras del aislador" in failures(result)


def test_roll_out_takes_the_least_load():
    assert vary(DOWELLED, P="200 tf").verdict == "pass"
    assert failures(vary(DOWELLED, P="200 tf", P_min="35 tf")) == {"Vuelco del aislador"}


def test_a_shortlist_fails_only_if_no_model_serves():
    result = vary(SHORTLIST, P_max="4100 kN")
    assert (result.verdict, result["nearest"], result["serving"]) == ("fail", "M-800", [])
    rigid = vary(SHORTLIST, **rows(SHORTLIST, "catalogue", Qd="5000 kN"))
    assert (rigid.verdict, rigid["chosen"]) == ("pass", "M-650")


def test_a_catalogue_may_give_equivalent_properties_or_pendulums():
    ratings = {"name": "M", "D_capacity": "1 m", "P_capacity": "5000 kN"}
    rubber = vary(SHORTLIST, catalogue=[{**ratings, "keff": "110 tf/m", "beta": 0.15, "D_nominal": "22.5 cm"}])
    assert (tf(rubber, "Qd_nominal"), rubber["kd_nominal"].m_as("tf/m")) == pytest.approx((6.05, 83.118), rel=1e-3)
    peru = {"SM1": None, "edition": 2018, "zone": 4, "soil": "S1"}
    pendulum = vary(SHORTLIST, catalogue=[{**ratings, "mu": 0.06, "R": "4 m"}], **peru)
    assert pendulum["kd_upper"].m_as("kN/m") == pytest.approx(10000)
    assert pendulum["Qd_upper"].m_as("kN") == pytest.approx(1.5 * 0.06 * 40000)


def test_each_bound_is_drawn_up_to_its_own_peak():
    plot = bounds_plot({bound: vary(MIXED, bound=bound).record for bound in ("upper", "lower")})
    peaks = [value for curve in plot.curves for value in (max(curve.x), max(curve.y))]
    assert peaks == pytest.approx([0.317302, 4101019, 0.229738, 5222072], rel=1e-5)
    device = bounds_plot({"lower": vary("gt-lrb-405-55-lower").record}, "del dispositivo")
    assert max(device.curves[0].y) == pytest.approx(55790, rel=1e-3)
