"""E.070: refusals, and each side of the limits that the acceptance cases do not straddle."""

import pytest
from acceptance import BY_ID, inputs_of
from support import failures

import calcdoc

TESTS, DENSITY, AXIAL = "pe-walls-masonry-tests-capped", "pe-walls-density-x", "pe-walls-axial-10x"
WALL, STOREY = "pe-walls-wall-low-rise-no-joint-steel", "pe-walls-storey-shear-short-wall"
COLUMN, UNCRACKED = "pe-column-with-bars", "pe-walls-column-5y-s2-end"
BEAM, PANEL = "pe-walls-bond-beam-15y-s1", "pe-walls-out-of-plane-four-edges"
PRISM = {"P": "30 tf", "L": "20 cm", "t": "10 cm", "h": "50 cm"}
FORCES = {"Pg": "12 tf", "Ve": "5 tf", "Me": "19 tf*m"}


def vary(case_id, **changes):
    return calcdoc.run(BY_ID[case_id]["calc"], inputs_of(case_id, **changes))


def value(result, name):
    return result.to_dict()["values"][name]["value"]


@pytest.mark.parametrize(
    ("case_id", "changes", "named"),
    [
        (TESTS, {"age": "20 day"}, "age"),
        (TESTS, {"age": "21 day", "unit": "silica_lime"}, "age"),
        (TESTS, {"prisms": [PRISM] * 2}, "prisms"),
        (TESTS, {"prisms": [{**PRISM, "h": "51 cm"}] * 3}, "h"),
        (TESTS, {"prisms": [{**PRISM, "h": "19 cm"}] * 3}, "h"),
        (TESTS, {"prisms": [PRISM, PRISM, {**PRISM, "P": "900 tf"}]}, "prisms"),
        ("pe-masonry-specified", {"brick": "king_kong_industrial"}, "brick"),
        (DENSITY, {"n_storeys": 6}, "n_storeys"),
        (DENSITY, {"H": "15.1 m"}, "H"),
        (DENSITY, {"Em": None}, "Em"),
        (AXIAL, {"P_concentrated": "5 tf"}, "bearing_width"),
        (WALL, {"L": "1.19 m"}, "L"),
        (WALL, {"storeys": [FORCES] * 6}, "storeys"),
        (WALL, {"n_storeys": 1}, "n_storeys"),
        (WALL, {"Ash": "0.5 cm2"}, "sh"),
        (WALL, {"fm": None}, "fm"),
        (WALL, {"storeys": [{**FORCES, "Pm": "14 tf"}, FORCES]}, "Pm"),
        (STOREY, {"walls": [{"L": "2 m", "t": "13 cm"}]}, "Pg"),
        (STOREY, {"walls": [{"L": "2 m", "t": "13 cm", "material": "concrete"}]}, "fc"),
        (COLUMN, {"fc": "174 kgf/cm2"}, "fc"),
        (COLUMN, {"cover": "1.9 cm"}, "cover"),
        (COLUMN, {"cover": "6.5 cm"}, "cover"),
        (COLUMN, {"plastered": False}, "cover"),
        (COLUMN, {"mu": 0.9}, "mu"),
        (COLUMN, {"L_panel": "4.5 m"}, "L_trib"),
        (COLUMN, {"L_panel": "9 m", "L_trib": "2 m"}, "L_panel"),
        (COLUMN, {"position": "interior", "Nc": 2}, "Nc"),
        *((COLUMN, {name: None}, name) for name in ("h", "Vm", "Mu", "mu", "Av", "s")),
        (BEAM, {"cracked": False}, "Vu"),
        (PANEL, {"C1": None}, "C1"),
        (PANEL, {"L": None}, "L"),
        (PANEL, {"e": "22 cm"}, "e"),
        (PANEL, {"support": "three_edges", "L": "4.7 m"}, "L"),
        (PANEL, {"Fi": "9 tf", "Pi": "20 tf"}, "edition"),
        ("pe-out-of-plane-top-floor", {"Pi": None}, "Pi"),
    ],
)
def test_refusals(case_id, changes, named):
    with pytest.raises(calcdoc.InputError, match=rf"\b{named}\b"):
        vary(case_id, **changes)


@pytest.mark.parametrize(
    ("unit", "days", "prisms", "wallettes", "modulus"),
    [("clay", 21, 1, 1.05, 500), ("concrete", 14, 1.1, 1.25, 700), ("silica_lime", 40, 1, 1, 600)],
)
def test_age_and_unit(unit, days, prisms, wallettes, modulus):
    wallette = {"P": "5 tf", "L": "60 cm", "h": "80 cm", "t": "10 cm"}
    result = vary(TESTS, unit=unit, age=f"{days} day", prisms=[PRISM] * 3, wallettes=[wallette] * 3)
    found = [value(result, name) for name in ("fm", "vm_test", "Em")]
    assert found == pytest.approx([150 * prisms, 5 * wallettes, 65 * modulus])
    assert len(result.to_dict()["warnings"]) == 2


def test_a_tabulated_brick():
    result = calcdoc.run("e070.masonry", {"unit": "clay", "brick": "king_kong_artisanal"})
    assert [value(result, name) for name in ("fm", "vm", "Em")] == pytest.approx([35, 5.1, 17500])


def test_walls_count_from_1_20_m():
    walls = [{"L": "1.2 m", "t": "25 cm"}, {"L": "1.19 m", "t": "25 cm"}]
    assert value(vary(DENSITY, walls=walls), "sum_Lt") == pytest.approx(0.3)
    assert failures(vary(DENSITY, walls=walls[1:]))
    assert failures(vary(STOREY, walls=walls[1:]))


def test_zone_1_allows_a_thinner_wall():
    assert not failures(vary("pe-walls-axial-too-thin", zone=1))


def test_a_wall_too_slender_to_carry_anything_fails():
    assert "Esfuerzo axial" in failures(vary(AXIAL, h="9 m"))


def test_a_load_far_from_the_ends_spreads_both_ways():
    result = vary("pe-axial-concentrated-load", edge_distance=None)
    assert value(result, "bearing_length") == pytest.approx(77)
    assert not failures(result)


def test_a_wall_without_seismic_forces():
    result = vary(WALL, storeys=[{**FORCES, "Ve": "0 tf", "Me": "0 tf*m"}])
    assert (value(result, "alpha"), value(result, "factor")) == ([1], 3)


def test_cracking_is_controlled_in_every_storey():
    # Vm = 0.5 x 8.1 x 13 x 400 + 0.23 x 12000 = 23820 kgf, and 0.55 Vm = 13101 kgf.
    for Ve, failed in ((13101, set()), (13102, {"Control de fisuración"})):
        storeys = [FORCES, {**FORCES, "Ve": f"-{Ve} kgf"}]
        assert failures(vary(WALL, storeys=storeys, Ash="0.26 cm2", sh="20 cm")) == failed


def test_joint_steel_above_three_storeys():
    assert not failures(vary(WALL, n_storeys=3))
    assert failures(vary(WALL, n_storeys=4)) == {"Refuerzo horizontal"}


def test_a_wall_feeds_its_storey_its_column_and_its_bond_beam():
    wall = vary("pe-walls-wall-14y").record
    Vm, Mu = wall.vars("Vm")[0], wall.vars("Mu")[0]
    assert value(vary(COLUMN, Vm=Vm, Mu=Mu), "As_req") == pytest.approx(7.5026, rel=1e-3)
    assert value(vary(BEAM, Vm=Vm), "Ts") == pytest.approx(58.338 / 2, rel=1e-4)
    walls = [{"L": "8.15 m", "t": "13 cm", "Vm": Vm}, *inputs_of(STOREY)["walls"]]
    assert value(vary(STOREY, walls=walls), "sum_Vm") == pytest.approx(58.338 + 41.172, rel=1e-4)


@pytest.mark.parametrize(
    ("case_id", "changes", "failed"),
    [
        (COLUMN, {"t_wall": "23 cm"}, "Espesor del confinamiento"),
        (COLUMN, {"L_anchorage": "44 cm"}, "Anclaje de la solera en la columna"),
        (COLUMN, {"s": "8.5 cm"}, "Separación de los estribos"),
        (UNCRACKED, {"As": "2#6"}, "Número de barras"),
        (UNCRACKED, {"As": '2 φ1/2" + 2φ6 mm'}, "Número de barras"),
        (UNCRACKED, {"d": "14 cm"}, "Peralte de la columna"),
        (UNCRACKED, {"h": "1.5 m"}, "Distancia entre columnas"),
        (UNCRACKED, {"d": "15 cm", "As": "1.9 cm2"}, "Acero mínimo"),
        (BEAM, {"t_wall": "14 cm"}, "Espesor del confinamiento"),
        (BEAM, {"h_slab": "25 cm"}, "Peralte de la solera"),
        (BEAM, {"As": "4 cm2"}, "Tracción en la solera"),
    ],
)
def test_one_failure(case_id, changes, failed):
    assert failures(vary(case_id, **changes)) == {failed}


def test_an_uncracked_interior_column_takes_the_minimum():
    result = vary(UNCRACKED, position="interior", Nc=3, Mu=None, d="15 cm", As="4φ8 mm")
    assert [value(result, name) for name in ("T", "C", "As_req", "An_req")] == [0, 0, 0, 0]
    assert not failures(result)


def test_a_spiral_needs_less_core():
    expected = 2.44 + (22471 / 0.75 - 2.44 * 4200) / (0.85 * 0.8 * 210)
    assert value(vary(UNCRACKED, spiral=True), "An_req") == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("support", "L", "h", "a", "m"),
    [
        ("four_edges", 2, 2, 2, 0.0479),
        ("four_edges", 1, 3, 1, 0.118),
        ("four_edges", 3.1, 1, 1, 0.125),
        ("three_edges", 4, 2, 4, 0.06),
        ("three_edges", 2, 2.5, 2, 0.12),
        ("three_edges", 1, 2.1, 1, 0.133),
        ("top_and_bottom", 9, 2, 2, 0.125),
    ],
)
def test_moment_coefficients(support, L, h, a, m):
    result = vary(PANEL, support=support, L=f"{L} m", h=f"{h} m")
    assert (value(result, "a"), value(result, "m")) == pytest.approx((a, m))


def test_a_fence_takes_the_least_force_of_e030():
    result = vary(PANEL, C1=0.6, zone=1, edition=2018, soil="S3", at_base=True)
    assert value(result, "w") == pytest.approx(0.8 * 0.5 * 0.1 * 2 * 450)
    assert "C_1" in result.to_dict()["warnings"][0]


@pytest.mark.parametrize(
    ("zone", "n_storeys", "verdict", "tested"), [(4, 2, "pass", False), (2, 3, "fail", True), (1, 5, "pass", False)]
)
def test_zone_and_height_decide_the_specimens_and_the_handmade_brick(zone, n_storeys, verdict, tested):
    inputs = {"unit": "clay", "brick": "king_kong_artisanal", "zone": zone, "n_storeys": n_storeys}
    result = calcdoc.run("e070.masonry", inputs).to_dict()
    assert result["verdict"] == verdict
    assert any("Ensayos" in str(item) for item in result["not_checked"]) == tested
