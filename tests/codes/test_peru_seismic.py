"""E.030 and E.020: refusals, and each side of the limits that the acceptance cases do not straddle."""

import pytest
from acceptance import BY_ID, CASES, inputs_of
from support import failures

import calcdoc

SPECTRUM, SPECTRUM_2026 = "pe-walls-spectrum-masonry-severe", "pe-walls-2026-spectrum-s2-interpolated"
STATIC, DRIFT = "pe-walls-static-masonry-severe", "pe-walls-drift-masonry-x"
IRREGULAR, JOINT = "pe-walls-irregularity-masonry-y", "pe-walls-2026-separation-neighbour-without-joint"
WEIGHT = "pe-storey-weight-masonry"
FLOOR = {"h": "3 m", "W": "100 tf"}
STIFF = {**FLOOR, "stiffness": "1000 tf/m"}


def vary(case_id, **changes):
    return calcdoc.run(BY_ID[case_id]["calc"], inputs_of(case_id, **changes))


def gaps(result):
    return " ".join(result.to_dict()["not_checked"])


@pytest.mark.parametrize(
    ("case_id", "changes", "named"),
    [
        (SPECTRUM, {"edition": 2016}, "edition"),
        (SPECTRUM, {"edition": None}, "edition"),
        (SPECTRUM, {"soil": "S4", "zone": 2}, "soil"),
        (SPECTRUM, {"Vs30": "499 m/s"}, "Vs30"),
        (SPECTRUM, {"soil": "S3", "Vs30": "180 m/s"}, "Vs30"),
        (SPECTRUM, {"category": "A1", "zone": 3}, "category"),
        (SPECTRUM, {"category": None}, "category"),
        (SPECTRUM, {"category": "B", "U": 1.2}, "U"),
        (SPECTRUM, {"system": None}, "system"),
        (SPECTRUM, {"R0": 4}, "R0"),
        (SPECTRUM, {"Ia": 1.1}, "Ia"),
        (SPECTRUM, {"system": "concrete_walls", "earthquake": "moderate"}, "earthquake"),
        (SPECTRUM_2026, {"Vs30": "550 m/s"}, "Vs30"),
        (SPECTRUM_2026, {"Vs30": "349 m/s"}, "Vs30"),
        (SPECTRUM_2026, {"soil": "S4", "Vs30": None}, "soil"),
        (SPECTRUM_2026, {"soil": "S5", "zone": 1, "Vs30": None}, "soil"),
        (STATIC, {"system": "timber"}, "T_model"),
        (STATIC, {"storeys": [{"h": "3 m", "dead": "9 tf"}]}, "live"),
        (STATIC, {"storeys": [{**FLOOR, "dead": "9 tf"}]}, "W"),
        ("pe-walls-static-masonry-moderate", {"category": None, "U": 1}, "category"),
        (DRIFT, {"storeys": [{"h": "3 m", "drift": 0.001}, {"h": "3 m", "displacement": "1 cm"}]}, "drift"),
        (DRIFT, {"drift_limit": 0.0101}, "drift_limit"),
        (IRREGULAR, {"storeys": [FLOOR]}, "stiffness"),
        (IRREGULAR, {"storeys": [{**STIFF, "strength": "9 tf"}, STIFF]}, "strength"),
        (IRREGULAR, {"storeys": [{**STIFF, "drift_max": 0.002}]}, "drift_avg"),
        (IRREGULAR, {"storeys": [{**STIFF, "drift_max": 0.002, "drift_avg": 0.003}]}, "drift_max"),
        (JOINT, {"soil": None}, "soil"),
        (JOINT, {"H_neighbour": None}, "H_neighbour"),
        (JOINT, {"neighbour_joint": None}, "neighbour_joint"),
        (JOINT, {"gap": "10 cm"}, "delta_u_neighbour"),
        ("pe-emdl-density", {"edition": 2018}, "edition"),
        ("pe-wall-share-short", {"V_walls": "300 tf"}, "V_walls"),
        ("pe-live-load-sloped-roof", {"use": "housing"}, "slope"),
        (WEIGHT, {"items": [{"name": "a", "area": "1 m2", "joist_slab": "22 cm"}]}, "joist_slab"),
        (WEIGHT, {"items": [{"name": "a", "area": "1 m2", "material": "water"}]}, "a volume"),
        (WEIGHT, {"items": [{"name": "a", "area": "1 m2"}]}, "exactly one"),
        (WEIGHT, {"items": [{"name": "a", "area": "1 m2", "use": "roof", "action": "dead"}]}, "action"),
        ("pe-wall-loads-category-b", {"material": None}, "material"),
    ],
)
def test_refusals(case_id, changes, named):
    with pytest.raises(calcdoc.InputError, match=rf"\b{named}\b"):
        vary(case_id, **changes)


def test_only_the_edition_given_is_cited():
    for case in (case for case in CASES if case["calc"].startswith("e030.")):
        data = vary(case["id"]).to_dict()
        cited = {item["clause"][:10] for item in data["steps"] + data["checks"] if item["clause"].startswith("E.")}
        assert cited == {f"E.030-{case['inputs']['edition']}"}, case["id"]


@pytest.mark.parametrize(
    ("zone", "soil", "Vs30", "S", "Tp", "TL"),
    [
        (4, "S2", 450, 1.05, 0.5, 2.25),
        (4, "S3", 275, 1.15, 0.75, 1.8),
        (3, "S2", 350, 1.15, 0.6, 2.0),
        (2, "S3", 275, 1.35, 0.75, 1.8),
        (1, "S3", 200, 1.6, 0.9, 1.6),
        (1, "S4", 199, 2.4, 1.2, 1.6),
        (3, "S0", 800, 0.8, 0.3, 3.0),
    ],
)
def test_the_site_of_2026(zone, soil, Vs30, S, Tp, TL):
    values = vary(SPECTRUM_2026, zone=zone, soil=soil, Vs30=f"{Vs30} m/s").to_dict()["values"]
    assert [values[name]["value"] for name in ("S", "Tp", "TL")] == pytest.approx([S, Tp, TL])


def test_the_period_of_the_site():
    assert "suelo" in gaps(vary(SPECTRUM_2026, category="B"))
    assert not gaps(vary(SPECTRUM_2026, category="B", zone=3))
    assert not failures(vary(SPECTRUM_2026, Ts="0.357 s"))  # 0.65 x 0.55 = 0.3575
    assert failures(vary(SPECTRUM_2026, Ts="0.358 s"))


def test_the_moderate_earthquake_halves_the_floor_too():
    # C/R = 2.5 x 0.4 x 2.5/16/3 = 0.052
    for earthquake, V in (("severe", 4.95), ("moderate", 2.475)):
        values = vary(STATIC, storeys=[FLOOR], T_model="4 s", earthquake=earthquake).to_dict()["values"]
        assert (values["V"]["value"], values["k"]["value"]) == pytest.approx((V, 2))


@pytest.mark.parametrize(
    ("zone", "system", "Ip", "height", "allowed"),
    [
        (1, "concrete_frame", 0.9, 60, True),
        (2, "concrete_frame", 1, 30, True),
        (2, "concrete_frame", 1, 30.1, False),
        (2, "concrete_dual", 0.9, 6, False),
        (2, "masonry", 0.9, 15, True),
        (2, "masonry", 0.9, 15.1, False),
    ],
)
def test_where_the_static_method_is_allowed(zone, system, Ip, height, allowed):
    result = vary(STATIC, zone=zone, system=system, Ip=Ip, storeys=[{**FLOOR, "h": f"{height} m"}])
    assert result["static_allowed"] is allowed
    assert not failures(result)


@pytest.mark.parametrize(
    ("category", "zone", "system", "allowed"),
    [
        ("A1", 1, "concrete_frame", False),
        ("A1", 2, "masonry", True),
        ("A2", 1, "concrete_frame", True),
        ("A2", 2, "steel_ocbf", False),
        ("B", 2, "steel_ocbf", True),
        ("B", 2, "steel_omf", False),
        ("B", 4, "limited_ductility_walls", False),
        ("B", 1, "limited_ductility_walls", True),
    ],
)
def test_systems_by_category(category, zone, system, allowed):
    changes = {"category": category, "zone": zone, "system": system}
    assert (not failures(vary(STATIC, **changes))) == allowed
    assert not failures(vary(STATIC, **changes, light_roof=True))


def test_a_light_roof_adds_no_storeys():
    emdl = {"system": "limited_ductility_walls", "light_roof": True}
    assert not failures(vary(STATIC, **emdl, storeys=[FLOOR] * 8))
    assert failures(vary(STATIC, **emdl, storeys=[FLOOR] * 9))


def irregular(name, values, **changes):
    unit = {"stiffness": "tf/m", "strength": "tf", "W": "tf"}[name]
    return vary(IRREGULAR, storeys=[{**STIFF, name: f"{value} {unit}"} for value in values], **changes)


@pytest.mark.parametrize(
    ("name", "values", "Ia"),
    [
        ("stiffness", [70, 100], 1),
        ("stiffness", [69, 100], 0.75),
        ("stiffness", [60, 100], 0.75),
        ("stiffness", [59, 100], 0.5),
        ("stiffness", [80, 100, 100, 100], 1),
        ("stiffness", [79, 100, 100, 100], 0.75),
        ("stiffness", [69, 90, 100, 110], 0.5),
        ("stiffness", [5], 1),
        ("strength", [80, 100], 1),
        ("strength", [65, 100], 0.75),
        ("strength", [64, 100], 0.5),
        ("W", [150, 100, 10], 1),
        ("W", [151, 100, 100], 0.9),
        ("W", [100, 151, 150], 0.9),
    ],
)
def test_irregularities_in_height(name, values, Ia):
    assert irregular(name, values)["Ia"] == Ia


@pytest.mark.parametrize(
    ("edge", "mean", "Ip"), [(39, 30, 1), (40, 30, 0.75), (45, 30, 0.75), (46, 30, 0.6), (25, 13, 1), (26, 14, 0.6)]
)
def test_torsion_counts_above_half_the_limit(edge, mean, Ip):
    assert vary(IRREGULAR, storeys=[{**STIFF, "drift_max": edge / 1e4, "drift_avg": mean / 1e4}])["Ip"] == Ip


@pytest.mark.parametrize(
    ("category", "zone", "declared", "heights", "allowed"),
    [
        ("A2", 2, "non_parallel", [3], False),
        ("A2", 1, "non_parallel", [3], True),
        ("A2", 1, "extreme_discontinuity", [3], False),
        ("B", 2, "extreme_discontinuity", [3], False),
        ("B", 1, "extreme_discontinuity", [3], True),
        ("C", 3, "extreme_discontinuity", [3], False),
        ("C", 2, "extreme_discontinuity", [5, 5], True),
        ("C", 2, "extreme_discontinuity", [3, 2.5, 2.5], True),
        ("C", 2, "extreme_discontinuity", [3, 3, 3], False),
    ],
)
def test_restrictions(category, zone, declared, heights, allowed):
    storeys = [{**STIFF, "h": f"{h} m"} for h in heights]
    assert (
        not failures(vary(IRREGULAR, category=category, zone=zone, declared=[declared], storeys=storeys))
    ) == allowed


def test_irregularities_without_data_are_named():
    assert "esquinas entrantes" in gaps(vary(IRREGULAR))
    left = gaps(vary(IRREGULAR, declared=[]))
    assert "torsional" in left
    assert "esquinas entrantes" not in left
    assert vary(IRREGULAR, declared=[], opening_ratio=0.51)["Ip"] == 0.85


def test_three_predominant_modes_unless_the_mass_is_exhausted():
    modes = inputs_of("pe-modes-masonry")["modes"]
    assert failures(vary("pe-modes-masonry", modes=modes[:8])) == {"Modos predominantes"}
    one_storey = [{"T": "0.1 s", "mass_x": 1, "mass_y": 0}, {"T": "0.1 s", "mass_x": 0, "mass_y": 1}]
    assert not failures(vary("pe-modes-masonry", modes=one_storey))


@pytest.mark.parametrize(("V", "found"), [(40, "frame"), (41, "dual"), (139, "dual"), (140, "walls")])
def test_each_share_of_the_shear_fits_one_system(V, found):
    for system in ("frame", "dual", "walls"):
        result = vary("pe-wall-share-short", system=f"concrete_{system}", V_walls=f"{V} tf")
        assert (not failures(result)) == (system == found)


def test_limited_ductility_walls_too_few_and_too_thin():
    assert len(failures(vary("pe-emdl-density", walls=[{"L": "90 m", "t": "9 cm"}]))) == 2


def test_the_top_displacement():
    for case_id, centimetres in (
        (DRIFT, 2.25 * 0.007379 * 250),
        ("pe-walls-drift-irregular-displacements", 4.59 * 1.33),
    ):
        assert vary(case_id).to_dict()["values"]["delta_u"]["value"] == pytest.approx(centimetres)


@pytest.mark.parametrize(("slope", "load"), [(3, 100), (4, 95), (13, 50), (30, 50)])
def test_a_roof_is_lighter_as_it_slopes(slope, load):
    values = vary("pe-live-load-sloped-roof", slope=f"{slope} deg").to_dict()["values"]
    assert values["live_min"]["value"] == pytest.approx(load)


def test_a_take_off_feeds_the_static_analysis():
    level = vary(WEIGHT).record
    row = {"h": "2.5 m", "dead": level.var("dead"), "live": level.var("live")}
    assert vary(STATIC, storeys=[row]).to_dict()["values"]["W"]["value"] == pytest.approx(310.45, rel=1e-4)
