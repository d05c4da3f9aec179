"""Slabs, joists, beams, pedestals and stairs of E.060. Reference values are worked here, in kgf and cm."""

import math
import random

import pytest
from acceptance import inputs_of
from scipy.optimize import brentq

import calcdoc

SLAB = "e060.solid_slab", "pe-iso-slab-m11-positive"
JOIST = "e060.joist_slab", "pe-iso-joist-span1"
BEAM = "e060.beam", "pe-beam-span-and-service"
PEDESTAL = "e060.pedestal", "pe-iso-pedestal-pd1-xx"
STAIR = "e060.stair", "pe-iso-stair-positive"
ANALYSIS = "e060.continuous_beam", "pe-continuous-beam-two-spans"
SLABS = "e060.continuous_slab", "pe-continuous-slab-two-spans"
JOISTS = "e060.continuous_joist", "pe-continuous-joist-three-spans"
GIRDER = "e060.continuous_girder", "pe-continuous-girder-gravity"
FRAME = "e060.continuous_girder", "pe-continuous-girder-seismic"
PANEL = "e060.two_way_slab", "pe-two-way-slab-clamped-square"
BAR = "e060.development_length", "pe-development-length-five-eighths"


def run(member, **changes):
    return calcdoc.run(member[0], inputs_of(member[1], **changes)).to_dict()


def values(member, **changes):
    return {name: entry["value"] for name, entry in run(member, **changes)["values"].items()}


def failures(member, **changes):
    return {check["name"] for check in run(member, **changes)["checks"] if check["status"] == "fail"}


def spans(member, index, **changes):
    rows = [dict(row) for row in inputs_of(member[1])["spans"]]
    rows[index] = {name: value for name, value in (rows[index] | changes).items() if value is not None}
    return rows


@pytest.mark.parametrize(
    ("member", "changes", "field"),
    [
        (SLAB, {"d": "20 cm"}, "d"),
        (SLAB, {"fc": "16.9 MPa"}, "fc"),
        (SLAB, {"fy": "551 MPa"}, "fy"),
        (SLAB, {"deflection": {"L": "4 m", "support": "simple", "M_dead": "1 tf*m"}}, "M_live"),
        (JOIST, {"bw": "9.9 cm"}, "bw"),
        (JOIST, {"h": "41 cm"}, "h"),
        (JOIST, {"bf": "86 cm", "hf": "7 cm"}, "bf"),
        (JOIST, {"hf": "4.9 cm"}, "hf"),
        (JOIST, {"bf": "71 cm"}, "hf"),
        (JOIST, {"bw_widened": "25 cm"}, "Vu_rib"),
        (BEAM, {"fc": "205 kgf/cm2"}, "fc"),
        (BEAM, {"fc": "56 MPa"}, "fc"),
        (BEAM, {"Mu_top": ["1 tf*m"]}, "Mu_top"),
        (PEDESTAL, {"Pu": "-1 tf"}, "Pu"),
        (STAIR, {"L": "3 m"}, "L"),
        (STAIR, {"Vu": None}, "Vu"),
        (ANALYSIS, {"left": "cantilever", "right": "cantilever"}, "spans"),
        (ANALYSIS, {"support_widths": ["25 cm"] * 2}, "support_widths"),
        (ANALYSIS, {"support_widths": ["5 m"]}, "L"),
        (ANALYSIS, {"spans": [{"L": "5 m", "points": [{"a": "6 m", "dead": "1 tf"}]}]}, "a"),
        (SLABS, {"dead": "100 kgf/m2"}, "dead"),
        (FRAME, {"system": None}, "system"),
        (FRAME, {"fc": "175 kgf/cm2"}, "fc"),
        (FRAME, {"spans": spans(FRAME, 1, ME_left=None, ME_right=None)}, "spans"),
        (GIRDER, {"system": "frames"}, "spans"),
        (PANEL, {"Ly": "16 m"}, "Ly"),
        (PANEL, {"As_neg_y": None}, "As_neg_y"),
        (BAR, {"available": None}, "available"),
    ],
)
def test_refusals(member, changes, field):
    with pytest.raises(calcdoc.InputError) as error:
        run(member, **changes)
    assert error.value.problems[0].field.split(".")[-1] == field


@pytest.mark.parametrize(
    ("member", "changes", "check"),
    [
        (SLAB, {"Mu": "40 tf*m"}, "Sección suficiente para el momento"),
        (SLAB, {"As": "37 cm2"}, "Acero máximo"),
        (SLAB, {"As": "3 cm2", "As_opposite": "0.5 cm2"}, "Acero mínimo"),
        (SLAB, {"Vu": "13 tf"}, "Resistencia a cortante"),
        (SLAB, {"spacing": "41 cm"}, "Separación de las barras"),
        (SLAB, {"As_temperature": "3.5 cm2/m"}, "Acero mínimo"),
        (SLAB, {"spacing": "40 cm", "Ms": "2 tf*m"}, "Control de la fisuración"),
        (JOIST, {"Mu_pos": "9 tf*m"}, "Sección suficiente para el momento"),
        (JOIST, {"As_pos": "0.5 cm2"}, "Acero mínimo"),
        (JOIST, {"As_neg": "0 cm2"}, "Resistencia a flexión"),
        (JOIST, {"Vu": "2 tf", "bw_widened": "25 cm", "Vu_rib": "1.5 tf"}, "Resistencia a cortante"),
        (BEAM, {"Mu_top": ["24 tf*m", "200 tf*m"]}, "Sección suficiente para el momento"),
        (BEAM, {"Mu_span": "17 tf*m"}, "Resistencia a flexión"),
        (BEAM, {"As_span": "35 cm2"}, "Acero máximo"),
        (BEAM, {"As_continuous": "4.4 cm2"}, "Acero mínimo"),
        (BEAM, {"As_bottom": ["8.52 cm2", "6 cm2"]}, "Relación entre las resistencias a flexión"),
        (BEAM, {"s": "14 cm"}, "Separación de los estribos"),
        (BEAM, {"s_mid": "28 cm"}, "Separación de los estribos"),
        (BEAM, {"V_point": "8 tf"}, "Resistencia a cortante"),
        (BEAM, {"db_max": "3.58 cm"}, "Diámetro de los estribos"),
        (BEAM, {"Ln": "2.3 m"}, "Proporciones de la viga"),
        (BEAM, {"b": "24 cm"}, "Proporciones de la viga"),
        (BEAM, {"b": "40 cm"}, "Separación entre ramas"),
        (BEAM, {"bars_per_layer": 6}, "Separación de las barras"),
        (BEAM, {"Pu": "51 tf"}, "Carga axial de un elemento en flexión"),
        (PEDESTAL, {"As": "38 cm2"}, "Acero mínimo"),
        (PEDESTAL, {"Vu": "90 tf", "Av": "2.58 cm2", "s": "20 cm"}, "Área mínima de estribos"),
        (PEDESTAL, {"As_base": "107 cm2"}, "Acero a través de la base"),
        (PEDESTAL, {"A_bearing": "3400 cm2"}, "Resistencia al aplastamiento"),
        (JOISTS, {"spans": spans(JOISTS, 2, As_left=None)}, "Acero en la cara en tracción"),
        (JOISTS, {"spans": spans(JOISTS, 1, L="1.5 m", As_top=None)}, "Acero en la cara en tracción"),
        (JOISTS, {"spans": spans(JOISTS, 0, L="6 m"), "partitions": "fragile"}, "Deflexión"),
        (GIRDER, {"spans": spans(GIRDER, 1, s="25 cm")}, "Separación de los estribos"),
        (FRAME, {"spans": spans(FRAME, 1, ME_right="14 tf*m")}, "Resistencia a flexión"),
        (PANEL, {"As_neg_y": "3 cm2"}, "Resistencia a flexión"),
        (PANEL, {"spacing": "31 cm"}, "Separación de las barras"),
        (BAR, {"anchorage": "tension"}, "Longitud de anclaje o de empalme"),
        (BAR, {"bar": "43 mm", "anchorage": "lap_b", "available": "9 m"}, "Longitud de anclaje o de empalme"),
    ],
)
def test_each_check_can_fail(member, changes, check):
    assert check in failures(member, **changes)


def test_caps_and_waivers():
    assert values(SLAB, fy="2800 kgf/cm2")["As_min"] == pytest.approx(4.0)
    assert values(SLAB, fc="800 kgf/cm2")["phi_Vc"] == pytest.approx(0.85 * 0.53 * 26.4 * 1.7)
    assert values(BEAM, fy="5000 kgf/cm2")["phi_Vn"] == pytest.approx(values(BEAM)["phi_Vn"])
    assert values(BEAM, s="2 cm")["phi_Vn"] == pytest.approx(0.85 * 2.63 * math.sqrt(280) * 1.62)
    assert not failures(JOIST, As_neg="0.71 cm2", Mu_neg="0.3 tf*m")
    assert not failures(JOIST, As_neg="0 cm2", Mu_neg="0 tf*m")
    assert not failures(JOIST, Vu="2 tf", bw_widened="25 cm", Vu_rib="1.4 tf")


def test_a_block_below_the_flange_makes_a_tee():
    web = (12.5 * 4200 - 238 * 30 * 5) / (238 * 10)
    strength = 0.9 * 238 * (30 * 5 * (27 - 2.5) + 10 * web * (27 - web / 2)) / 1e5
    found = values(JOIST, h="30 cm", d="27 cm", As_pos="12.5 cm2", Mu_pos=f"{strength} tf*m")
    assert (found["phi_Mn_pos"], found["As_req_pos"]) == pytest.approx((strength, 12.5))


def test_a_beam_among_walls_takes_its_shear_from_nominal_moments():
    found = values(BEAM, system="walls")
    assert (found["Vu_capacity"], found["s_max"]) == pytest.approx((12 + (29.715 + 18.427) / 6, 15), rel=1e-4)


def test_what_is_fed_leaves_the_unchecked_list():
    assert [item.split()[0] for item in run(BEAM)["not_checked"]] == ["Ancho", "Torsión", "Anclaje,"]
    assert any("tramo" in item for item in run(BEAM, Mu_span=None)["not_checked"])


def cracked(As, d, width_at):
    """By thin slices of the compressed concrete."""
    n = 2e6 / (15000 * math.sqrt(280))

    def moment(c, power):
        return sum(width_at(y := c * (k + 0.5) / 4000) * (c - y) ** power * c / 4000 for k in range(4000))

    c = brentq(lambda c: moment(c, 1) - n * As * (d - c), 0.01, d)
    return moment(c, 2) + n * As * (d - c) ** 2


def test_deflection_of_a_continuous_span():
    Ie = (cracked(14.2, 54, lambda y: 30) + cracked(8.52, 54, lambda y: 30)) / 2
    dead, live = (5 * 600**2 / (48 * 15000 * math.sqrt(280) * Ie) * M for M in (3.06e5, 1.1e5))
    after = 2 / (1 + 50 * 5.68 / (30 * 54)) * (dead + 0.3 * live) + live
    found = values(BEAM)
    assert (found["Ie"], found["Delta_after"], found["Delta_after_limit"]) == pytest.approx((Ie, after, 1.25), rel=1e-4)


@pytest.mark.parametrize("As", [1.42, 8])
def test_cracked_inertia_of_a_tee(As):
    span = {"L": "4 m", "support": "simple", "M_dead": "0.4 tf*m", "M_live": "0.1 tf*m"}
    found = values(JOIST, As_pos=f"{As} cm2", deflection=span)
    assert found["Ie"] == pytest.approx(cracked(As, 17, lambda y: 40 if y < 5 else 10), rel=1e-3)


def test_table_9_1_spares_only_deep_members_without_fragile_partitions():
    def pending(L, partitions):
        span = {"L": L, "support": "simple", "partitions": partitions}
        return any("Deflexión" in item for item in run(SLAB, deflection=span)["not_checked"])

    assert [pending("4 m", "flexible"), pending("4.1 m", "flexible"), pending("4 m", "fragile")] == [False, True, True]


def test_an_uncracked_span_deflects_with_the_gross_inertia():
    found = values(SLABS, spans=[{"L": "3 m", "As_pos": "3.55 cm2"}], partitions="fragile", partition_age=3)
    per_load = 5 * 300**4 / (384 * 15000 * math.sqrt(210) * 28125)
    assert found["Delta_after"] == pytest.approx(per_load * ((2 - 1) * (4.6 + 0.3 * 2) + 2))


def test_a_load_near_a_support_moves_the_shear_to_the_face():
    def shear(a):
        return values(ANALYSIS, spans=[{"L": "5 m", "points": [{"a": f"{a} m", "dead": "10 tf"}]}])["Vu_left"][0]

    assert [shear(0.4), shear(0.5)] == pytest.approx([11.25 + 14 * 0.92, 11.25 + 14 * 0.9 - 4.5 * 0.44])


@pytest.mark.parametrize("seed", range(12))
def test_the_printed_statics_reproduce_the_envelope(seed):
    chance, rows = random.Random(seed), []
    left, right = (chance.choice(["pinned", "fixed", "cantilever"]) for _ in range(2))
    for i in range(4):
        L = chance.uniform(2, 7)
        rows.append({"L": f"{L} m", "points": [{"a": f"{L * chance.random()} m", "dead": "3 tf", "live": "2 tf"}]})
        if seed % 2 and (i, "cantilever") not in ((0, left), (3, right)):
            rows[-1] |= {name: f"{chance.uniform(5, 40)} tf*m" for name in ("ME_left", "ME_right")}
    found = values(ANALYSIS, spans=rows, left=left, right=right, support_widths=["40 cm"])
    assert found["Mu_max_pos"] == pytest.approx(max(found["Mu_pos"]))
    assert found["Mu_max_neg"] == pytest.approx(max(found["Mu_left"] + found["Mu_right"]))
    assert found["Vu_max"] == pytest.approx(max(found["Vu_left"] + found["Vu_right"]))
    assert found["R_dead_total"] == pytest.approx(found["W_dead"])
    assert pytest.approx(found["M_compatible"]) in found["M_dead"]


def test_failures_of_different_spans_are_all_reported():
    rows = spans(JOISTS, 0, As_pos="0.6 cm2")
    rows[2]["As_pos"] = "9 cm2"
    assert {"Resistencia a flexión", "Acero máximo"} <= failures(JOISTS, spans=rows)


def test_a_widening_must_reach_where_the_rib_suffices():
    def fails(length):
        row = {"L": "4 m", "As_pos": "3 cm2", "widened_left": length, "widened_right": length}
        changes = {"spans": [row], "live": "900 kgf/m2", "bw_widened": "25 cm"}
        return "Resistencia a cortante" in failures(JOISTS, **changes)

    assert [fails("0.53 m"), fails("0.55 m")] == [True, False]  # 0.836 (2 - x) = 1.2208 at x = 0.54 m


def test_a_panel_turned_a_quarter_gives_the_same_moments():
    one, other = values(PANEL, Lx="4 m", continuous_x=1), values(PANEL, Ly="4 m", continuous_y=1)
    assert [one[name] for name in ("Mu_pos_x", "Mu_neg_x", "Mu_neg_y", "Vu")] == pytest.approx(
        [other[name] for name in ("Mu_pos_y", "Mu_neg_y", "Mu_neg_x", "Vu")]
    )


def test_development_length_branches():
    k = 420 / math.sqrt(21)
    assert values(BAR, bar='1"', clear_spacing="6 cm", top=False)["ld"] == pytest.approx(k / 2.1 * 2.54)
    assert values(BAR, bar='1"', clear_spacing="2.54 cm", top=False)["ld"] == pytest.approx(k / 1.1 * 2.54)
    assert values(BAR, bar='1"', clear_spacing="2.54 cm", top=False, stirrups=True)["ld"] == pytest.approx(
        k / 2.1 * 2.54
    )
    assert [values(BAR, bar="6 mm")[name] for name in ("ld", "ldg", "ldc")] == pytest.approx([30, 15, 20])
    assert values(BAR, fc="175 kgf/cm2")["lap_compression"] == pytest.approx(1.3 * 0.071 * 420 * 1.5875)
    assert values(BAR, fy="500 MPa")["lap_compression"] == pytest.approx(41 * 1.5875)


def test_anchorage_is_cited_from_the_text_of_the_code():
    """E.060 names no publication, so none of its provisions may be credited to one."""
    result = calcdoc.run("e060.development_length", inputs_of("pe-development-length-five-eighths"))
    assert {step["standing"] for step in result.to_dict()["steps"] if step["clause"]} == {"text"}


def test_a_frame_beam_lists_its_width_against_its_support():
    record = calcdoc.run(BEAM[0], inputs_of(BEAM[1], system="frames")).record
    assert "Ancho de la viga frente al de su apoyo" in [item.topic for item in record.not_checked]
