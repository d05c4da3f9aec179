"""What the model refuses or warns of, and what it hands to the codes' checks."""

import pytest
from model_support import BUILDINGS, box, inputs_for, numbers, run

import calcdoc


def refusal(calc, building, **changes):
    with pytest.raises(calcdoc.InputError) as caught:
        run(calc, building, **changes)
    return str(caught.value)


def edited(table, rows, **changes):
    building = box(3)
    for row in rows:
        building[table][row] |= changes
    return building


@pytest.mark.parametrize(
    ("building", "words"),
    [
        (edited("walls", [0, 1], n_storeys=2), "storey 3 has no stiffness along x"),
        (edited("walls", [2, 3], n_storeys=1), "storey 2 has no stiffness along y"),
        (edited("walls", range(4), n_storeys=2), "storey 3 has no wall or frame"),
        (edited("walls", range(4), direction=None, angle=30), "storey 1 has no stiffness along the direction at 120°"),
        (edited("walls", [1, 3], n_storeys=1), "storey 2 has no stiffness in torsion"),
        (edited("walls", range(4), x=5, y=5), "storey 1 has no stiffness in torsion"),
        (edited("walls", [0, 1], t=None, t_by_storey=[0.2, 0.2, 1e-14]), "storey 3 has next to no stiffness"),
    ],
)
def test_a_mechanism_is_refused_with_its_storey(building, words):
    assert f"the model is a mechanism: {words}" in refusal("modes", building)


def test_a_frame_with_a_gap_leaves_that_storey_loose():
    building = box(3)
    frame = {"name": "A", "x": 5, "y": 0, "direction": "x", "k": [1e4, 0, 1e4]}
    assert "storey 2 has no stiffness along x" in refusal(
        "modes", building, walls=building["walls"][2:], frames=[frame]
    )
    assert "frames[1].k" in refusal("modes", building, frames=[frame | {"k": [1e4] * 4}])


@pytest.mark.parametrize(
    ("table", "changes", "field"),
    [
        ("walls", {"direction": None}, "direction"),
        ("walls", {"angle": 10}, "direction"),
        ("walls", {"t": None}, "t"),
        ("walls", {"t_by_storey": [0.2] * 3}, "t"),
        ("walls", {"t": None, "t_by_storey": [0.2] * 4}, "t_by_storey"),
        ("walls", {"t": None, "t_by_storey": [0.2] * 3, "n_storeys": 2}, "t_by_storey"),
        ("walls", {"n_storeys": 4}, "n_storeys"),
        ("walls", {"E": None}, "E"),
        ("walls", {"E": None, "E_by_storey": [2e7]}, "E_by_storey"),
        ("walls", {"G": 3e7}, "G"),
        ("walls", {"y": 10.6}, "y"),
        ("storeys", {"xcm": 10}, "xcm"),
        ("storeys", {"y0": 6}, "ycm"),
        ("storeys", {"r": 7.1}, "r"),
    ],
)
def test_a_row_that_makes_no_sense_is_refused_by_name(table, changes, field):
    assert f"{table}[2].{field}" in refusal("modes", edited(table, [1], **changes))


@pytest.mark.parametrize(
    ("calc", "changes", "words"),
    [
        ("modes", {"walls": None}, "give walls, frames or both"),
        ("static", {"F_x": [1, 2]}, "2 forces for 3 storeys"),
        ("static", {"F_y": [1, 2, 0]}, "F_y[3]"),
        ("spectral", {"periods": None}, "45 periods"),
        ("spectral", {"Sa_y": [0.3]}, "1 ordinates for 6 periods"),
        ("spectral", {"periods": [0.05, 0.1, 0.3, 0.6, 1.2, 3]}, "shortest period"),
        ("spectral", {"periods": [0, 0.01, 0.02, 0.03, 0.04, 0.05]}, "longest period"),
        ("spectral", {"periods": [0, 0, 0.3, 0.6, 1.2, 3]}, "given twice"),
        ("spectral", {"scale_x": 0.9}, "scale_x"),
    ],
)
def test_loads_that_do_not_fit_the_model(calc, changes, words):
    assert words in refusal(calc, box(3), **changes)


@pytest.mark.parametrize(
    ("calc", "changes", "words"),
    [
        ("spectral", {"code": "e030-2018"}, None),
        ("spectral", {"code": "e030-2018", "eccentricity": 0.04}, "menor que el 5 %"),
        ("spectral", {"code": "e030-2026"}, "menos exigente"),
        ("spectral", {"code": "e030-2026", "directions": "srss"}, None),
        ("spectral", {"code": "e030-2026", "directions": "absolute"}, None),
        ("static", {"code": "e030-2026", "directions": "srss"}, "menos exigente"),
        ("static", {"code": "e030-2026", "directions": "absolute", "flexure_factor": 0.7}, "secciones brutas"),
        ("static", {"code": "nse3", "directions": "absolute"}, "agrietada"),
        ("static", {"code": "nse3", "directions": "absolute", "flexure_factor": 0.35}, None),
    ],
)
def test_a_named_code_warns_of_what_falls_short_of_it(calc, changes, words):
    result = run(calc, box(2), **changes)
    assert [words in warning for warning in result.to_dict()["warnings"]] == ([True] if words else [])
    assert (numbers(result, "wall_V_x") == numbers(run(calc, box(2), **changes | {"code": None}), "wall_V_x")).all()


def test_results_pass_through_the_codes_calculations():
    building = BUILDINGS["walls"]
    modes = run("modes", building).record
    rows = zip(*map(modes.vars, ("T", "mass_x", "mass_y")), strict=True)
    table = [{"T": T, "mass_x": x, "mass_y": y} for T, x, y in rows]
    assert calcdoc.run("nse3.modes", {"modes": table}).record.var("T_x").value == modes.var("T_x").value

    site = {"edition": 2018, "zone": 4, "soil": "S1", "U": 1, "R0": 6, "Ia": 1, "Ip": 1}
    Sa = calcdoc.run("e030.spectrum", site | {"periods": modes.vars("periods")}).record.vars("Sa")
    inputs = inputs_for("spectral", building, periods=None, describe=False) | {"Sa_x": Sa, "Sa_y": Sa}
    result = calcdoc.run("model.spectral", inputs)
    flat = run("spectral", building, Sa_x=[0.45 * 2.5 / 6] * 6)  # every period is on the plateau
    assert numbers(result, "V_base_x") == pytest.approx(numbers(flat, "V_base_x"))

    pairs = zip(result.record.vars("drift_max_y"), result.record.vars("drift_avg_y"), strict=True)
    torsion = calcdoc.run("nse3.irregularity", {"storeys": [{"drift_max": a, "drift_avg": b} for a, b in pairs]})
    assert numbers(torsion, "ratio") == pytest.approx(numbers(result, "torsion_ratio_y"))


@pytest.mark.parametrize(("own", "agrees"), [(120, True), (121, False), (80, True), (79, False), (-100, True)])
def test_a_comparison_warns_past_its_tolerance(own, agrees):
    rows = [{"name": "M1", "own": f"{own} kN", "imported": "100 kN"}]
    data = calcdoc.run("model.comparison", {"wall_shears": rows}).to_dict()
    assert (data["values"]["agrees"]["value"], data["verdict"]) == (agrees, None)
    assert ["M1" in warning for warning in data["warnings"]] == ([] if agrees else [True])


@pytest.mark.parametrize("inputs", [{}, {"drifts": [{"name": "1", "own": 0.001, "imported": 0}]}])
def test_a_comparison_needs_something_to_divide_by(inputs):
    with pytest.raises(calcdoc.InputError, match=r"missing|no ratio to zero"):
        calcdoc.run("model.comparison", inputs)
