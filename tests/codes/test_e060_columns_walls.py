"""E.060's walls, columns and joints beyond their cases. Expected values are in tf, m and the arithmetic shown."""

import math

import pytest
from acceptance import BY_ID, inputs_of
from pytest import approx
from test_cases import assert_prints_the_truth

import calcdoc

SHEAR, WALL, THIN = "pe-walls-shear-m3-x", "pe-walls-rc-wall-ductile-boundary", "pe-walls-rc-wall-m9"
COLUMN, FLANGED, JOINT = "pe-iso-column-c4-shear-limited-by-beams", "pe-flanged-wall-l", "pe-iso-joint-confined"
LEGS = inputs_of(FLANGED)["legs"]
BENDING = "Resistencia a flexocompresión"


class Run:
    def __init__(self, case, **changes):
        result = calcdoc.run(BY_ID[case]["calc"], inputs_of(case, **changes))
        assert_prints_the_truth(result)
        self.data = result.to_dict()
        self.failed = {check["name"] for check in self.data["checks"] if check["status"] == "fail"}

    def __getitem__(self, name):
        return self.data["values"][name]["value"]


def column_row(Pu, Mu2=0, Mu3=0, **more):
    return {"Pu": f"{Pu} tf", "Mu2": f"{Mu2} tf*m", "Mu3": f"{Mu3} tf*m", "Vu2": "1 tf", "Vu3": "1 tf", **more}


def wall_row(Pu, Mux=0, Muy=0, **more):
    return {"Pu": f"{Pu} tf", "Mux": f"{Mux} tf*m", "Muy": f"{Muy} tf*m", "Vux": "1 tf", "Vuy": "1 tf", **more}


@pytest.mark.parametrize(
    ("case", "changes", "culprit"),
    [
        ("pe-walls-combinations-m1-pu", {"live": "1 tf*m"}, "live"),
        (SHEAR, {"d_ratio": 1.1}, "d_ratio"),
        (SHEAR, {"mu": 1.4}, "mu"),
        (SHEAR, {"Nu": "1 tf", "Ag": "0.1 m2"}, "Ag"),
        ("pe-walls-cracking-m1-x", {"Pu": "-400 tf"}, "Pu"),
        (WALL, {"fc": "175 kgf/cm2"}, "fc"),
        (THIN, {"fc": "174 kgf/cm2"}, "fc"),
        (WALL, {"d_end": "1.75 m"}, "d_end"),
        (WALL, {"combinations": [{"Pu": "-1 tf", "Mu": "1 tf*m", "Vu": "1 tf"}]}, "Pu"),
        (COLUMN, {"b": "24 cm"}, "b"),
        (COLUMN, {"h": "241 cm"}, "b"),
        (COLUMN, {"Ln": "18.1 m"}, "Ln"),
        (COLUMN, {"n_bars_b": 30}, "n_bars_b"),
        (COLUMN, {"Q3": 0.1}, "k3"),
        (COLUMN, {"k2": 1.5}, "Q2"),
        (JOINT, {"x_edge": "26 cm"}, "x_edge"),
        (JOINT, {"beam_widths": ["30 cm"] * 3}, "beam_widths"),
        (JOINT, {"V_col": "200 tf"}, "V_col"),
        (FLANGED, {"legs": LEGS[:1]}, "legs"),
        (FLANGED, {"legs": [*LEGS, LEGS[0]]}, "legs"),
        (FLANGED, {"legs": [{**LEGS[0], "x1": "0.5 m"}, LEGS[1]]}, "legs"),
        (FLANGED, {"legs": [{**LEGS[0], "y2": "1 m"}, LEGS[1]]}, "x2"),
        (FLANGED, {"bar_groups": [{"x": "1 m", "y": "1 m", "As": "4#4", "length": "20 cm"}]}, "bar_groups"),
    ],
)
def test_refusals(case, changes, culprit):
    with pytest.raises(calcdoc.InputError, match=rf"\b{culprit}\b"):
        Run(case, **changes)


@pytest.mark.parametrize(("Mua", "factor"), [(0, 4), (157.145, 2), (400, 1)])
def test_the_amplification_stays_between_one_and_R(Mua, factor):
    assert Run(SHEAR, Mua=f"{Mua} tf*m")["factor"] == approx(factor)


def test_steel_counts_for_4200_at_most_in_shear():
    strong, plain = Run(SHEAR, fy="5000 kgf/cm2"), Run(SHEAR)
    assert (strong["phi_Vn"], strong["phi_Vn_friction"]) == approx((plain["phi_Vn"], plain["phi_Vn_friction"]))


def test_a_squat_wall_needs_as_much_vertical_steel_as_horizontal():
    squat = Run(SHEAR, H="4 m")
    assert (squat["alpha_c"], squat["rho_v_req"]) == ([0.8], 0.002)


def test_net_tension_weakens_the_concrete_and_the_joint():
    pulled = Run(SHEAR, Nu="10.85 tf")  # a tenth of 35 kgf/cm² on 3100 cm²
    assert pulled["Vc"] == approx(0.9 * 0.8 * 0.53 * math.sqrt(210) * 3.1)
    assert pulled["phi_Vn_friction"] == approx(0.6 * (0.85 * 0.002 * 3100 * 4.2 - 10.85))
    assert Run(SHEAR, Nu="10.85 tf", Ag="0.62 m2")["tension_factor"] == approx(0.95)
    assert Run(SHEAR, Nu="200 tf")["Vc"] == 0


@pytest.mark.parametrize(
    ("changes", "fails"),
    [
        ({}, False),
        ({"t": "20 cm"}, True),
        ({"t": "20 cm", "layers": 2}, False),
        ({"Vua": "6 tf"}, True),  # 24 tf against 0.53 √210 × 3100 = 23.8 tf
        ({"Vua": "6 tf", "limited_ductility": True}, False),
    ],
)
def test_two_layers(changes, fails):
    assert ("Dos capas de refuerzo" in Run(SHEAR, **{"layers": 1, **changes}).failed) == fails


def test_a_thin_wall_cannot_hold_the_boundary_element_that_it_needs():
    assert Run(THIN, delta_u="15 cm").failed == {"Espesor del elemento de borde"}


def test_one_overloaded_row_fails_a_wall():
    rows = [*inputs_of(WALL)["combinations"], {"Pu": "2500 tf", "Mu": "0 tf*m", "Vu": "0 tf"}]
    crushed = Run(WALL, combinations=rows)
    assert crushed["phi_Mn"][-1] == 0
    assert {BENDING, "Resistencia a carga axial"} <= crushed.failed


def test_a_wall_without_earthquake_says_what_it_skipped():
    gravity = Run(WALL, combinations=inputs_of(WALL)["combinations"][:1])
    assert gravity["Vu"] == approx(4)
    assert any("ninguna combinación incluye sismo" in item for item in gravity.data["not_checked"])


@pytest.mark.parametrize(("share", "fails"), [(0.49, False), (0.51, True)])
def test_a_lightly_loaded_column_sums_its_moment_ratios(share, fails):
    alone = Run(COLUMN, combinations=[column_row(50)])
    both = Run(COLUMN, combinations=[column_row(50, share * alone["phi_Mn2"][0], share * alone["phi_Mn3"][0])])
    assert both["moment_sum"] == approx(2 * share)
    assert (BENDING in both.failed) == fails


def test_a_column_in_tension():
    pulled = Run(COLUMN, combinations=[column_row(-84, 1, 1)])  # half of 35 kgf/cm² on 4800 cm²
    assert pulled["phi_Vc2"] == approx([0.5 * 0.85 * 0.53 * math.sqrt(280) * 60 * 74 / 1000])
    assert BENDING in Run(COLUMN, combinations=[column_row(-310)]).failed  # 0.9 × 81.6 × 4.2 = 308.4


def test_a_slender_braced_column_is_magnified_or_fails():
    slender = {"Ln": "6 m", "combinations": [column_row(400, 30, 10), column_row(400, 1, 10)]}
    assert "Esbeltez de la columna" in Run(COLUMN, **slender).failed
    Pc = math.pi**2 * 0.4 * 15000 * math.sqrt(280) * 80 * 60**3 / 12 / 1.6 / 600**2 / 1000
    delta = 1 / (1 - 400 / (0.75 * Pc))
    magnified = Run(COLUMN, **slender, beta_d=0.6, M1_M2=0.9)
    assert magnified["Mu2_design"] == approx([0.96 * delta * 30, delta * 400 * 0.033])
    assert "Esbeltez de la columna" in Run(COLUMN, **{**slender, "Ln": "15 m"}, beta_d=0.6).failed


def test_a_sway_storey():
    rows = [column_row(400, 10, 50), column_row(400, 10, 50, Mu3_sway="40 tf*m")]
    assert Run(COLUMN, combinations=rows, Q3=0.2, k3=2.2)["Mu3_design"] == approx([50, 50])  # slenderness 21.1
    assert Run(COLUMN, combinations=rows, Q3=0.06, k3=2.4)["Mu3_design"] == approx([50, 50])
    swaying = Run(COLUMN, combinations=rows, Q3=0.2, k3=2.4)
    assert (swaying["slenderness3"], swaying["Mu3_design"]) == (approx(23), approx([62.5, 60]))
    assert swaying["Mu2_design"] == approx([10, 10])
    assert "Magnificador por desplazamiento lateral" in Run(COLUMN, combinations=rows, Q3=0.34, k3=2.4).failed
    assert "Esbeltez de la columna" in Run(COLUMN, combinations=rows, Q3=1.2, k3=1).failed


def test_a_very_slender_sway_column_is_also_magnified_between_its_ends():
    tall = {"combinations": [column_row(700, 0, 40)], "Ln": "12 m", "Q3": 0.2, "k3": 1.2, "M1_M2": 1}
    Pc = math.pi**2 * 0.4 * 15000 * math.sqrt(280) * 60 * 80**3 / 12 / 1200**2 / 1000
    assert Run(COLUMN, **tall, beta_d=0)["Mu3_design"] == approx([50 / (1 - 700 / (0.75 * Pc))])


@pytest.mark.parametrize(
    ("along", "across", "gamma"),
    [([37.5, 40], [40], 4.0), ([30, 30], [40, 40], 4.0), ([40], [40], 3.2), ([40, 37], [], 3.2)],
)
def test_a_joints_confinement(along, across, gamma):
    widths = {"beam_widths": [f"{w} cm" for w in along], "transverse_widths": [f"{w} cm" for w in across]}
    assert Run(JOINT, **widths)["gamma"] == gamma


def test_a_weak_column_fails_its_joint():
    assert Run(JOINT, Mn_columns=["38 tf*m", "38 tf*m"]).failed == {"Columna fuerte y viga débil"}


def test_a_flanged_wall_takes_the_weakest_senses_unless_the_signs_are_known():
    """Mn is 486.94 tf·m toward the free ends and 833.69 tf·m across them, by concreteproperties."""
    rows = [wall_row(300, 400, -160)]
    assert BENDING in Run(FLANGED, combinations=rows).failed
    signed = Run(FLANGED, combinations=rows, signed_moments=True)
    assert signed["phi_Mn"] == approx([0.7 * 833.69], rel=0.005)
    assert BENDING not in signed.failed


@pytest.mark.parametrize("limit", [{"H": "6 m"}, {"web_distance": "1.2 m"}])
def test_a_tee_keeps_only_its_effective_flange(limit):
    """With 60 cm of flange a side, Mn is 235.39 tf·m by concreteproperties."""
    legs = [{**LEGS[0], "x1": "-1.5 m", "x2": "1.5 m"}, LEGS[1]]
    groups = [
        {"x": f"{x} cm", "y": f"{y} cm", "As": "8 cm2", "length": "20 cm"} for x, y in ((-140, 4), (140, 4), (4, 290))
    ]
    tee = Run(FLANGED, legs=legs, bar_groups=groups, combinations=[wall_row(0, 100)], signed_moments=True, **limit)
    assert tee["phi_Mn"] == approx([0.9 * 235.39], rel=0.005)
    y = 5800 * 155 / 8600
    inertia = 2800 * (20**2 / 12 + y**2) + 5800 * (290**2 / 12 + (155 - y) ** 2)
    assert tee["Mcrx"] == approx([inertia / (y + 10) * 2 * math.sqrt(210) / 1e5])


def test_a_flanged_wall_below_its_cracking_moment():
    unwaived = Run(FLANGED, cracking_waiver=False)
    inertia = 4200 * (210**2 / 12 + 55.1**2) + 5800 * (20**2 / 12 + 39.9**2)
    assert unwaived["Mcry"] == approx([inertia / 49.9 * (2 * math.sqrt(210) + 30) / 1e5])
    assert unwaived.failed == {"Resistencia frente al momento de agrietamiento"}


def test_a_flanged_wall_in_tension_or_crushed():
    assert Run(FLANGED, combinations=[wall_row(-35, 5, 5)])["tension_factor_x"] == approx(0.9)
    for Pu in (-400, 3000):
        assert BENDING in Run(FLANGED, combinations=[wall_row(Pu)]).failed


def test_unconfined_groups_of_a_limited_ductility_wall_keep_to_one_percent():
    light = Run(FLANGED, system="limited_ductility_walls", combinations=[wall_row(10, 5, 5)])
    assert (light["boundary_required"], light["rho_end"]) == (False, approx([0.02] * 3))
    assert "Cuantía de los extremos sin confinar" in light.failed


def test_resultants_that_cancel_print_as_zero():
    bent = Run(FLANGED, combinations=[wall_row(0, 60)])
    assert (bent["Pn_governing"], bent["Mny_governing"]) == (0, 0)
    assert Run(COLUMN, combinations=[column_row(0, 5, 5)])["Pn_governing3"] == 0


def pulled_wall(Pu, **changes):
    """2 m by 20 cm, with 10 cm² at each end and 10 cm² in the web."""
    sizes = {"L": "2 m", "t": "20 cm", "H": "10 m", "fc": "210 kgf/cm2", "fy": "4200 kgf/cm2", "mu": 0.6}
    steel = {"As_end": "10 cm2", "d_end": "10 cm", "Asv": "1 cm2", "sv": "20 cm"}
    rows = [{"Pu": f"{Pu} tf", "Mu": "5 tf*m", "Vu": "1 tf"}]
    return Run(WALL, **sizes | steel | {"combinations": rows, "net_tension": True} | changes)


def test_a_rectangular_wall_takes_tension_only_when_told():
    with pytest.raises(calcdoc.InputError, match="net_tension"):
        pulled_wall(-14, net_tension=False)
    assert pulled_wall(14).data["values"] == pulled_wall(14, net_tension=False).data["values"]


def test_tension_weakens_a_rectangular_wall():
    run = pulled_wall(-14)
    assert (run["phi"], run["phi_Tn"]) == (approx([0.9]), approx(0.9 * 4.2 * 30))
    assert run["Vc"] == approx((1 - 14000 / (35 * 4000)) * 0.53 * math.sqrt(210) * 4)
    assert run["phi_Vn_friction"] == approx(0.6 * (0.85 * 42 - 14))
    # With all the steel yielding, what the tension leaves of it is balanced at a lever of 0.9 m to 1 m.
    run = pulled_wall(-100)
    assert 0.9 * (113.4 - 100) < run["phi_Mn"][0] < 113.4 - 100


def test_a_rectangular_wall_pulled_apart_fails_and_needs_no_confinement():
    run = pulled_wall(-130)
    assert {BENDING, "Corte-fricción en la base"} <= run.failed
    assert (run["Mcr"], run["boundary_required"]) == (0, False)
