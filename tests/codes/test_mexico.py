"""The NTC: refusals, standings, and each side of the limits that the acceptance cases do not straddle."""

import math

import numpy as np
import pytest
from acceptance import BY_ID, inputs_of
from support import failures

import calcdoc

SPECTRUM, SPECTRUM_2023 = "mx-spectrum-masonry-irregular", "mx-spectrum-2023-immediate-occupancy"
STATIC, LONG, ELASTIC = "mx-static-no-period", "mx-static-long-period-too-tall", "mx-elastic-spectrum-lake-zone"
DRIFT, DRIFT_2023, SCALING = "mx-drift-masonry", "mx-drift-2023-service-governs", "mx-scaling-transition-zone"
SOFT, BEAM, SHEAR = "mx-soft-storey-found", "mx-beam-b52-top", "mx-beam-b2-shear"
COLUMN, WALL = "mx-column-compression-confined", "mx-wall-compliant"
FLOOR = {"h": "2.5 m", "W": "100 tf"}


def vary(case_id, **changes):
    return calcdoc.run(BY_ID[case_id]["calc"], inputs_of(case_id, **changes))


def value(result, name):
    return result.to_dict()["values"][name]["value"]


@pytest.mark.parametrize(
    ("case_id", "changes", "named"),
    [
        (SPECTRUM, {"Ta": "1.719 s"}, "Ta"),
        (SPECTRUM, {"k": 0}, "k"),
        (SPECTRUM, {"Q": 0.9}, "Q"),
        (SPECTRUM, {"Q": 2}, "Q"),
        (SPECTRUM, {"Ts": "4.1 s"}, "Ts"),
        (SPECTRUM, {"k1": 0.8}, "k1"),
        (SPECTRUM, {"group": "A"}, "A1 or A2"),
        (SPECTRUM, {"performance": "immediate_occupancy"}, "performance"),
        (SPECTRUM_2023, {"k1": 1.25}, "k1"),
        (SPECTRUM_2023, {"k1": 0.9}, "k1"),
        (SPECTRUM_2023, {"group": "A2"}, "group"),
        (SPECTRUM_2023, {"regularity": "irregular"}, "regularity"),
        (SPECTRUM_2023, {"damping": 0.1}, "damping"),
        (ELASTIC, {"edition": 2023}, "group"),
        (STATIC, {"zone": "C"}, "zone"),
        (STATIC, {"edition": 2023, "zone": "B"}, "zone"),
        (STATIC, {"storeys": [FLOOR] * 7}, "six storeys"),
        (STATIC, {"storeys": [FLOOR] * 7, "Q": 1.1}, "six storeys"),
        (DRIFT, {"storeys": [{"h": "2.5 m", "drift": 0.001}] * 7}, "six storeys"),
        (DRIFT_2023, {"regularity": "very_irregular"}, "regularity"),
        (SOFT, {"storeys": [{"strength": "9 tf", "V": "7 tf"}]}, "storeys"),
        (SOFT, {"edition": 2023}, "edition"),
        (BEAM, {"d": "60 cm"}, "depth"),
        (SHEAR, {"Av": "2#3"}, "go together"),
        (COLUMN, {"dc": "25 cm"}, "dc"),
        (WALL, {"h": "3.01 m"}, "20 times"),
        (WALL, {"fyh": "6001 kgf/cm2"}, "fyh"),
        (WALL, {"Ash": "0 cm2"}, "Ash"),
        (WALL, {"As_end": None}, "As_end"),
        (WALL, {"d_prime": "3.6 m"}, "d_prime"),
    ],
)
def test_refuses(case_id, changes, named):
    with pytest.raises(calcdoc.InputError, match=named):
        vary(case_id, **changes)


@pytest.mark.parametrize(
    ("case_id", "changes", "name", "standing"),
    [
        (DRIFT, {}, "R", "source"),
        (DRIFT, {}, "drift_service", "recalled"),
        (DRIFT, {"system": "concrete_walls_low"}, "limit_collapse", "recalled"),
        (DRIFT_2023, {}, "R", "text"),
        (DRIFT_2023, {}, "Q_prime", "text"),
        (DRIFT_2023, {"T_model": "0.3 s"}, "Q_prime", "source"),
        (DRIFT_2023, {}, "drift_service", "choice"),
        (DRIFT_2023, {}, "limit_collapse", "source"),
        (DRIFT_2023, {"system": "steel_frame_low"}, "limit_collapse", "text"),
        (STATIC, {}, "k2", "choice"),
        (BEAM, {}, "As_max", "recalled"),
        ("mx-combinations-wall-mp1", {"group": "A1"}, "U_gravity", "recalled"),
    ],
)
def test_each_provision_keeps_its_standing(case_id, changes, name, standing):
    assert {step.clause.standing for step in vary(case_id, **changes).record.steps if step.name == name} == {standing}


def test_the_default_table_follows_the_spectrum_and_feeds_an_isolation_system():
    table = vary(ELASTIC, periods=None, group="B", factor=1.5)
    T, Sa = value(table, "T"), value(table, "Sa")
    x = np.linspace(1.719, 6, 200)
    exact = 1.5 * 0.947 * (0.56 + 0.44 * (1.719 / x) ** 2) * (1.719 / x) ** 2
    assert np.interp(x, T, Sa) == pytest.approx(exact, rel=0.01)
    rows = [{"T": one, "Sa": a} for one, a in zip(table.record.vars("T"), table.record.vars("Sa"), strict=True)]
    isolated = calcdoc.run("asce7.isolation", inputs_of("mx-isolation-nominal", SM1=None, site_spectrum=rows))
    TM, BM = value(isolated, "TM"), value(isolated, "BM")
    DM = np.interp(TM, x, exact) * 9.80665 * (TM / (2 * math.pi)) ** 2 / BM
    assert isolated.record.var("DM").value == pytest.approx(DM, rel=0.01)


def test_only_2017_puts_a_floor_on_the_static_forces():
    system = {"system": "concrete_frame_high", "a0": 0.5, "storeys": [FLOOR]}
    assert value(vary(STATIC, **system), "V0") == pytest.approx(100 * 0.5 / 2)
    assert value(vary(STATIC, **system, group="A1"), "V0") == pytest.approx(1.5 * 100 * 0.5 / 2)
    reduced = 0.947 / (1 + 3 / math.sqrt(0.56)) / 2
    assert value(vary(STATIC, **system, edition=2023, zone="C"), "V0") == pytest.approx(100 * reduced)
    assert value(vary(LONG, T_model="3 s"), "a") == 0.2


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({"storeys": [FLOOR] * 8}, "pass"),
        ({"regularity": "regular"}, "pass"),
        ({"zone": "I", "Ts": "0.4 s"}, "pass"),
        ({"regularity": "regular", "storeys": [FLOOR] * 13}, "fail"),
        ({"regularity": "regular", "group": "A2"}, "fail"),
        ({"regularity": "very_irregular", "storeys": [FLOOR]}, "fail"),
        ({"storeys": [FLOOR], "V_applied": "1 tf"}, "fail"),
        ({"system": "masonry_reinforced_hollow", "storeys": [FLOOR] * 7, "Q": 1}, "pass"),
    ],
)
def test_where_the_static_method_is_admitted(changes, verdict):
    assert vary(LONG, **changes).to_dict()["verdict"] == verdict


def test_least_shear_and_modal_mass():
    assert [value(vary(SCALING, Ts=Ts), "a_min") for Ts in ("0.3 s", "2 s")] == pytest.approx([0.02, 0.03])
    assert [vary(SCALING, V_scaled=V).to_dict()["verdict"] for V in (None, "254 tf", "255 tf")] == [
        None,
        "fail",
        "pass",
    ]
    assert failures(vary("mx-modes", edition=2023)) == {"Masa participante"}


def test_drifts_from_displacements_and_the_doubtful_load_factor():
    rows = [{"h": "2.5 m", "displacement": u} for u in ("13 mm", "15.25 mm")]
    result = vary(DRIFT, storeys=rows, base_displacement="10 mm")
    assert value(result, "drift_collapse") == pytest.approx([0.00398, 0.002985], rel=1e-3)
    near = vary(DRIFT, storeys=[{"h": "2.5 m", "drift": 0.0017}]).to_dict()
    assert (near["verdict"], len(near["warnings"]), result.to_dict()["warnings"]) == ("pass", 1, [])
    assert not failures(vary(DRIFT_2023, partitions="separated"))


def test_half_of_the_remaining_storeys_do_not_make_a_weak_one():
    rows = [{"strength": f"{one} tf", "V": "100 tf"} for one in (100, 200, 200, 150)]
    assert [value(vary(SOFT, storeys=storeys), "soft_storey") for storeys in (rows, rows[:3])] == [False, True]


def test_group_a_load_factors():
    result = calcdoc.run("ntc.combinations", {"group": "A", "dead": "10 tf", "live": "2 tf"})
    assert [value(result, name) for name in ("U_max", "U_min")] == pytest.approx([18.4, 9])


def test_beam_limits():
    assert failures(vary(BEAM, Mu="90 tf*m")) == {"Sección suficiente para el momento"}
    assert failures(vary(BEAM, As="31 cm2")) == {"Acero máximo"}
    assert failures(vary(BEAM, As="4 cm2")) == {"Acero requerido"}
    assert value(vary(SHEAR, Vu="68 tf"), "s_max") == pytest.approx(69 / 4)
    assert value(vary(SHEAR, As="70 cm2"), "VcR") == pytest.approx(112.508 / 5, rel=1e-4)
    assert value(vary(SHEAR, fy="6000 kgf/cm2"), "Av_s") == pytest.approx(0.2467, rel=1e-3)
    assert failures(vary(SHEAR, Vu="113 tf")) == {"Sección suficiente para el cortante"}
    assert [failures(vary(SHEAR, Av="2.54 cm2", s=s)) for s in ("10 cm", "11 cm")] == [set(), {"Área de estribos"}]


@pytest.mark.parametrize("Pu", ["630 tf", "-160 tf"])
def test_a_column_beyond_its_axial_strength_has_no_moment(Pu):
    result = vary(COLUMN, Pu=Pu)
    assert failures(result) == {"Resistencia a carga axial", "Resistencia a flexocompresión"}
    assert "MR" not in result.to_dict()["values"]


def test_masonry_under_high_load_and_in_tension():
    PR, M0 = 0.6 * 0.7 * (75 + 0.71 / 600 * 4200) * 5.4, 1.42 * 4.2 * 3.2
    assert value(vary(WALL, Pu="100 tf"), "MR") == pytest.approx((0.9 * M0 + 0.15 * PR * 3.4) * (1 - 100 / PR))
    assert [value(vary(WALL, **{load: "-1 tf"}), "VmR") for load in ("P", "Pu")] == [0, 0]
    assert value(vary(WALL, P="90 tf"), "VmR") == pytest.approx(0.7 * 1.191 * 1.5 * 3 * 5.4, rel=1e-3)
    for Pu in ("182 tf", "-22 tf"):
        assert {"Resistencia a carga axial", "Resistencia a flexocompresión"} <= failures(vary(WALL, Pu=Pu))


@pytest.mark.parametrize(("Av3", "failed"), [("2.95 cm2", set()), ("2.89 cm2", {"Área de estribos"})])
def test_a_columns_ties_take_what_the_concrete_leaves(Av3, failed):
    """In tension, VcR3 = 0.7845 x 0.75 x 0.3817 x 15.81 x 70 x 74 = 18.4 tf: 68.0 tf need 2.92 cm² every 10 cm."""
    section = {"b": "80 cm", "h": "70 cm", "dc": "6 cm", "n_bars_b": 5, "n_bars_h": 5, "As": "150.61 cm2"}
    forces = {"Pu": "-40.23 tf", "Mu2": "10 tf*m", "Mu3": "10 tf*m", "Vu2": "39.17 tf", "Vu3": "86.43 tf"}
    bare = section | forces | {"fc": "250 kgf/cm2", "fy": "4200 kgf/cm2"}
    tied = calcdoc.run("ntc.column", bare | {"Av2": "1.42 cm2", "Av3": Av3, "s": "10 cm"})
    assert failures(tied) == failed
    assert "Estribos de la columna" not in str(tied.to_dict()["not_checked"])
    assert "Estribos de la columna" in str(calcdoc.run("ntc.column", bare).to_dict()["not_checked"])
    with pytest.raises(calcdoc.InputError, match="go together"):
        calcdoc.run("ntc.column", bare | {"Av3": Av3})
