"""Refusals, warnings and the limits that the acceptance cases do not straddle."""

import pytest
from acceptance import BY_ID, inputs_of
from support import failures

import calcdoc
from calcdoc.sheet.record import Paragraph

WALL = "gt-wall-e9-fixed"


def vary(case_id, **changes):
    return calcdoc.run(BY_ID[case_id]["calc"], inputs_of(case_id, **changes))


@pytest.mark.parametrize(
    ("case_id", "changes", "named"),
    [
        ("gt-spectrum-basic", {"periods": ["-1 s"]}, "periods"),
        ("gt-spectrum-basic", {"Kd": 1.01}, "Kd"),
        ("gt-spectrum-basic", {"Fa": 0}, "Fa"),
        ("gt-spectrum-basic", {"TL": "0.39 s"}, "TL"),
        ("gt-combinations-uplift", {"live": "6 tf*m"}, "live"),
        ("gt-site-villa-canales", {"Fv": 1.4}, "Fv"),
        ("gt-site-villa-canales", {"site_class": "F"}, "site_class"),
        ("gt-static-frame-minimum", {"KT": None}, "KT"),
        ("gt-static-frame-minimum", {"storeys": []}, "storeys"),
        ("gt-drift-frame-negative", {"drift_limit": None}, "drift_limit"),
        ("gt-torsion-y", {"storeys": [{"drift_max": 0.001, "drift_avg": 0.002}]}, "drift_max"),
        ("gt-modes-too-few", {"modes": [{"T": "1 s", "mass_x": 0.7, "mass_y": 0}] * 2}, "mass_x"),
        ("gt-thickness-a12", {"L": "1.2 m"}, "theta"),
        ("gt-thickness-a12", {"L": "17 m"}, "theta"),
        ("gt-thickness-a12", {"curtains": 1}, "G"),
        ("gt-share-y-estimate", {"walls": [{"L": "1 m", "t": "1 cm", "Vu": "1 tf"}, {"L": "1 m", "t": "1 cm"}]}, "Vu"),
        (WALL, {"fc": "209 kgf/cm2"}, "fc"),
        (WALL, {"fc": "353 kgf/cm2"}, "fc"),
        (WALL, {"d_end": "1.2 m"}, "d_end"),
        (WALL, {"n_end_bars": 2.5}, "n_end_bars"),
        ("gt-ductility-g16-cr4", {"Pu": "-1 tf"}, "Pu"),
        ("gt-ductility-g16-cr4", {"fy": "65 ksi"}, "fy"),
        ("gt-ductility-g16-cr4", {"L": "17 m"}, "L"),
        ("gt-ductility-g16-cr4", {"L": "1 m"}, "L"),
        ("gt-slab-mesh", {"d": "15 cm"}, "d"),
        ("gt-slab-mesh", {"edition": 2011}, "edition"),
        ("gt-footing-6-no5", {"M": "1 tf*m/m"}, "M"),
        ("gt-footing-6-no5", {"t": "1.1 m"}, "t"),
        ("gt-beam-torsion", {"c_stirrup": None}, "c_stirrup"),
        ("gt-joint-frame", {"H": "80 cm"}, "H"),
        ("gt-joint-frame", {"bb": "40 cm"}, "bc"),
        ("gt-pedestal", {"Pu": "341 tf"}, "Pu"),
        ("gt-pedestal", {"fy": "70 ksi"}, "fy"),
    ],
)
def test_refuses(case_id, changes, named):
    with pytest.raises(calcdoc.InputError, match=rf"\b{named}\b"):
        vary(case_id, **changes)


@pytest.mark.parametrize(
    ("case_id", "changes", "failed"),
    [
        (WALL, {"fc": "3000 psi", "confined": True}, set()),
        (WALL, {"s": "15.3 cm"}, {"Separación de la malla"}),
        (WALL, {"wire": "5.8 mm"}, {"Cuantía horizontal mínima"}),
        (WALL, {"Vu": "-58 tf"}, {"Resistencia a cortante"}),
        (WALL, {"Mu": "-119 tf*m", "confined": True}, {"Resistencia a flexocompresión"}),
        (WALL, {"Pu": "-59 tf", "Mu": "0 tf*m"}, {"Resistencia a carga axial", "Resistencia a flexocompresión"}),
        (WALL, {"delta_u": "20 cm"}, {"Confinamiento de los extremos"}),
        ("gt-thickness-a12", {"L": "1 m"}, {"Relación de aspecto"}),
        ("gt-thickness-a12", {"L": "1.2 m", "theta": 5.4}, set()),
        (
            "gt-slab-mesh-overloaded",
            {"As": "3 cm2/m", "Mu": "7 tf*m/m"},
            {"Resistencia a flexión", "Sección suficiente para el momento"},
        ),
        ("gt-slab-mesh", {"Mu": "-0.86 tf*m/m"}, {"Resistencia a flexión"}),
        ("gt-footing-6-no5", {"dowel": "#8"}, {"Anclaje de los arranques en compresión"}),
        ("gt-footing-6-no5", {"q_max": "21 tf/m2"}, {"Presión sobre el suelo"}),
        ("gt-footing-overloaded", {"P": "20 tf/m", "Pu": "105 tf/m"}, {"Resistencia a cortante"}),
        ("gt-beam-analysis-shear", {"Tu": "2 tf*m", "c_stirrup": "4.5 cm"}, set()),
        ("gt-beam-analysis-shear", {"Tu": "2 tf*m"}, set()),
        ("gt-beam-analysis-shear", {"Tu": "0 tf*m"}, set()),
        ("gt-beam-analysis-shear", {"hinge": True, "s": "11 cm", "fy": "70 ksi"}, {"Separación de los estribos"}),
        ("gt-joint-frame", {"bar": "#10"}, {"Lado de la columna"}),
        ("gt-pedestal", {"Ash": "3.9 cm2", "fy": "420 MPa"}, set()),
        ("gt-pedestal", {"Ash": "3.9 cm2", "hx": "36 cm"}, {"Separación de las barras amarradas"}),
    ],
)
def test_fails_exactly(case_id, changes, failed):
    assert failures(vary(case_id, **changes)) == failed


@pytest.mark.parametrize("Pu", ["676 tf", "5000 tf", "-59 tf"])
def test_a_wall_beyond_its_axial_limits_has_no_moment(Pu):
    result = vary(WALL, Pu=Pu, Mu="0 tf*m", confined=True)
    assert (result["phi_Mn"].magnitude, result.verdict) == (0, "fail")


@pytest.mark.parametrize("Pu", [-40, 0, 150, 300, 380, 450, 670])
def test_the_printed_state_is_in_equilibrium(Pu):
    """The solver's φ is on floats and the sheet's is a formula: both must give Pu back."""
    assert vary(WALL, Pu=f"{Pu} tf")["phi_Pn"].m_as("tf") == pytest.approx(Pu, abs=1e-6)


def test_one_root_whatever_the_unit_of_fc():
    for fc in ("280 kgf/cm2", "27.45862 MPa", "3982.5361 psi"):
        assert vary(WALL, fc=fc)["Vc"].m_as("kgf") == pytest.approx(0.53 * 280**0.5 * 230 * 18)


@pytest.mark.parametrize("confined", [False, True])
def test_only_unconfined_ends_are_told_their_least_bars(confined):
    entries = vary(WALL, confined=confined).record.entries
    notes = [entry.words.template for entry in entries if isinstance(entry, Paragraph)]
    assert any("2 barras #3" in note for note in notes) is not confined


def test_struts_do_not_count_as_wall_area():
    walls = [{"direction": "x", "L": L, "t": "20 cm"} for L in ("1 m", "2 m")]
    result = vary("gt-density-initial", walls=walls)
    assert (result["Av_x"].m_as("m^2"), result["Av_y"].m, result["n_by_class_x"]) == (
        pytest.approx(0.4),
        0,
        [0, 0, 1, 0, 1],
    )
    assert result.verdict == "fail"


@pytest.mark.parametrize(
    ("drift_max", "torsion"), [(0.0012, "none"), (0.00121, "H1-A"), (0.0014, "H1-A"), (0.00141, "H1-B")]
)
def test_torsion_classes(drift_max, torsion):
    assert vary("gt-torsion-y", storeys=[{"drift_max": drift_max, "drift_avg": 0.001}])["torsion"] == torsion


@pytest.mark.parametrize(
    ("case_id", "changes", "words"),
    [
        ("gt-static-6-empirical-period", {}, "coeficiente sísmico mínimo"),
        ("gt-static-6-final", {"R": 6}, "menos exigente"),
        ("gt-combinations-uplift", {"live": "-6 tf"}, "se opone"),
        ("gt-wall-e5-isolated", {"Vu": "12 tf"}, "0.0025"),
        ("gt-ductility-large-drift", {}, "fuera del intervalo"),
        ("gt-footing-6-no5", {}, "recubrimiento"),
        ("gt-joint-frame", {"H": "150 cm"}, "doble del peralte"),
    ],
)
def test_warns(case_id, changes, words):
    assert any(words in warning for warning in vary(case_id, **changes).to_dict()["warnings"])


def test_unconfirmed_provisions_carry_no_number():
    steps = [step for case_id in BY_ID if case_id.startswith("gt-") for step in vary(case_id).to_dict()["steps"]]
    recalled = {step["clause"] for step in steps if step["standing"] == "recalled"}
    assert recalled
    assert recalled <= {"NSE 2-18", "NSE 3-18", "ACI 318-19", "ACI 318-14", "ASCE 7-16"}


def test_scaling_alone_does_not_vouch_for_the_modal_mass():
    result = calcdoc.run("nse3.scaling", {"V_static": "100 tf", "V_modal": "90 tf", "regular": True})
    assert [item.topic for item in result.record.not_checked] == ["Masa participante"]
