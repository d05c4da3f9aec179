import math

import numpy as np
import pytest
from model_support import BUILDINGS, GRAVITY, OPENSEES, box, numbers, run

from calcdoc.codes.model.results import by_element
from calcdoc.mechanics.building_modes import correlation

EI, GA = 2e7 * 0.2 * 4**3 / 12, 8e6 * 0.2 * 4 / 1.2  # of a wall of box()
FLAT = {"periods": [0, 10], "Sa_x": [0.3, 0.3], "Sa_y": [0.3, 0.3]}


def frames(count, k=5e4):
    building = box(count)
    places = [{key: wall[key] for key in ("name", "x", "y", "direction")} for wall in building.pop("walls")]
    return building | {"frames": [place | {"k": [k] * count} for place in places]}


def test_a_cantilever_under_a_force_at_its_top():
    result = run("static", box(5), F_x=[0, 0, 0, 0, 100], eccentricity=0, flexure_factor=0.35, shear_factor=0.5)
    z = 3 * np.arange(1, 6)
    unit = z**2 * (3 * 15 - z) / (6 * 0.35 * EI) + z / (0.5 * GA)
    assert numbers(result, "displacement_x") == pytest.approx(50 * unit)
    assert numbers(result, "wall_M_x")[0] == pytest.approx(50 * (18 - z))
    assert not numbers(result, "wall_V_x")[2:].any()
    for name in ("wall_f", "wall_f_model"):
        assert numbers(result, name) == pytest.approx(unit[-1])


def test_a_symmetric_storey_has_one_mode_for_each_motion():
    result, k, m = run("modes", box()), 1 / (27 / (3 * EI) + 3 / GA), 1000 / GRAVITY
    sway, twist = math.tau * math.sqrt(m / (2 * k)), math.tau * math.sqrt(m * 200 / 12 / (4 * k * 25))
    assert numbers(result, "T") == pytest.approx([sway, sway, twist])
    assert np.array([numbers(result, f"mass_{name}") for name in ("x", "y", "rz")]) == pytest.approx(np.eye(3))


def test_a_uniform_shear_building():
    result, n = run("modes", frames(6)), np.arange(1, 7)
    omega = 2 * math.sqrt(1e5 * GRAVITY / 1000) * np.sin((2 * n - 1) * math.pi / 26)
    assert numbers(result, "T")[numbers(result, "mass_x") > 0] == pytest.approx(math.tau / omega)


def test_accidental_torsion_of_a_square_box():
    """A torque of 100 × 0.5 over four like walls at 5 m gives each 2.5."""
    alone, both = run("static", box()), run("static", box(), directions="absolute")
    assert numbers(alone, "wall_V_x").ravel() == pytest.approx([52.5, 52.5, 2.5, 2.5])
    assert numbers(alone, "torsion_ratio_x") == pytest.approx([1.05])
    assert numbers(both, "wall_V_x").ravel() == pytest.approx([53.25, 53.25, 18.25, 18.25])
    assert numbers(both, "torsion_ratio_x") == pytest.approx([1.065])
    assert numbers(both, "drift_avg_x") == pytest.approx(numbers(both, "drift_x"))


def test_edges_that_move_in_opposite_senses_keep_their_signs():
    building = frames(1)
    for frame, y in zip(building["frames"], (1, 3, 5, 5), strict=True):
        frame["y"] = y
    building["frames"].pop()
    # By statics the frames at y = 1 and 3 take −100 and 200, so the edges move as −250 and 1250.
    assert numbers(run("static", building, eccentricity=0), "torsion_ratio_x") == pytest.approx([2.5])


def test_the_centre_of_rigidity_of_one_storey_is_that_of_its_stiffnesses():
    building = frames(1)
    building["frames"][1]["k"], building["frames"][2]["k"] = [15e4], [20e4]
    result = run("modes", building)
    assert [numbers(result, name)[0] for name in ("xcr", "ycr", "e_x", "e_y")] == pytest.approx([2, 7.5, 3, -2.5])


@pytest.mark.parametrize("combination", ["cqc", "weighted"])
def test_two_storeys_combine_each_response_from_its_own_modal_values(combination):
    golden = (1 + math.sqrt(5)) / 2
    shapes, squares = np.array([[1, golden], [1, 1 - golden]]), 1e5 * GRAVITY / 1000 * np.array([golden**-2, golden**2])
    u = shapes * (shapes.sum(axis=1) / (shapes**2).sum(axis=1) * 0.3 * GRAVITY / squares)[:, None]
    a, b = np.diff(u, prepend=0)
    cqc = np.sqrt(a**2 + b**2 + 2 * 0.008856 * a * b)
    slips = cqc if combination == "cqc" else 0.25 * (abs(a) + abs(b)) + 0.75 * np.hypot(a, b)
    result = run("spectral", frames(2), eccentricity=0, combination=combination, **FLAT)
    assert numbers(result, "drift_x") == pytest.approx(slips / 3)
    assert numbers(result, "V_storey_x") == pytest.approx(1e5 * slips)
    assert numbers(result, "V_base_x") == pytest.approx(1e5 * slips[0])
    assert np.diff(numbers(result, "displacement_x"))[0] < 0.99 * slips[1]


def test_correlation_falls_with_the_distance_between_modes():
    assert correlation(np.array([10, 9, 5.0]), 0.05)[0] == pytest.approx([1, 0.4730, 0.01849], rel=1e-3)


@pytest.mark.parametrize("name", BUILDINGS)
def test_the_printed_proofs_meet_the_solver(name):
    modes, static, spectral = (run(calc, BUILDINGS[name]) for calc in ("modes", "static", "spectral"))
    assert numbers(modes, "wall_f") == pytest.approx(numbers(modes, "wall_f_model"))
    assert numbers(modes, "modal_share") == pytest.approx(numbers(modes, "mass_x").max())
    for axis in "xy":
        assert numbers(modes, f"mass_total_{axis}") == pytest.approx(1)
        assert numbers(static, f"V_resisted_{axis}") == pytest.approx(sum(BUILDINGS[name][f"F_{axis}"]))
        assert numbers(spectral, f"V_base_{axis}") == pytest.approx(numbers(spectral, f"V_positions_{axis}").min())


@pytest.mark.parametrize("eccentricity", [0, 0.05])
def test_ordinates_at_the_periods_of_the_modes_stand_for_the_table(eccentricity):
    building, table = BUILDINGS["walls"] | {"eccentricity": eccentricity}, OPENSEES["spectrum"]
    Sa = np.interp(numbers(run("modes", building), "periods"), table["T"], table["Sa"])
    by_table, by_mode = (
        run("spectral", building),
        run("spectral", building, periods=None, Sa_x=list(Sa), Sa_y=list(Sa / 2)),
    )
    assert numbers(by_mode, "wall_M_x") == pytest.approx(numbers(by_table, "wall_M_x"))
    assert numbers(by_mode, "wall_M_y") == pytest.approx(numbers(by_table, "wall_M_y") / 2)


@pytest.mark.parametrize("displacements", [False, True])
def test_each_direction_is_scaled_before_the_two_are_combined(displacements):
    plain = run("spectral", BUILDINGS["walls"])
    scales = {"scale_x": 1.2, "scale_y": 1.5, "scale_displacements": displacements}
    both = run("spectral", BUILDINGS["walls"], directions="absolute", **scales)
    wanted = 1.2 * numbers(plain, "wall_V_x") + 0.45 * numbers(plain, "wall_V_y")
    assert numbers(both, "wall_V_x") == pytest.approx(wanted)
    assert numbers(both, "V_base_x") == pytest.approx(numbers(plain, "V_base_x"))
    assert numbers(both, "V_scaled_x") == pytest.approx(1.2 * numbers(plain, "V_base_x"))
    alone = run("spectral", BUILDINGS["walls"], **scales)
    assert numbers(alone, "drift_y") == pytest.approx(numbers(plain, "drift_y") * (1.5 if displacements else 1))


def test_moduli_by_storey_may_be_the_walls_own():
    building = BUILDINGS["walls"]
    own = {f"{name}_by_storey": [storey[name] for storey in building["storeys"]] for name in "EG"}
    walls = [building["walls"][0] | own, *building["walls"][1:]]
    assert numbers(run("modes", building, walls=walls), "T") == pytest.approx(numbers(run("modes", building), "T"))


def test_survey_coordinates_lose_no_precision():
    building = BUILDINGS["walls"]
    east, north = 370_000, 8_010_000
    moved = {
        "storeys": [
            s | {"xcm": s["xcm"] + east, "ycm": s["ycm"] + north, "x0": east, "y0": north} for s in building["storeys"]
        ],
        "walls": [wall | {"x": wall["x"] + east, "y": wall["y"] + north} for wall in building["walls"]],
    }
    here, there = run("spectral", building), run("spectral", building | moved)
    assert numbers(there, "wall_V_x") == pytest.approx(numbers(here, "wall_V_x"))
    assert numbers(there, "V_base_x") == pytest.approx(numbers(here, "V_base_x"))


def test_many_walls_add_rows_and_no_steps():
    building, copies = box(6), 60
    walls = [wall | {"name": f"{wall['name']}{n}"} for wall in building["walls"] for n in range(copies)]
    few, many = run("static", building), run("static", building, walls=walls)
    assert len(list(many.record.steps)) == len(list(few.record.steps))
    assert numbers(many, "V_resisted_x") == pytest.approx(600)
    assert numbers(many, "wall_V_x")[0] == pytest.approx(numbers(few, "wall_V_x")[0] / copies)


def test_forces_by_name_end_at_each_walls_top():
    forces = by_element(run("spectral", BUILDINGS["walls"]).record, "wall_V_y")
    assert [len(forces[name]) for name in ("X1", "X3", "Y2")] == [4, 3, 2]
    wanted = OPENSEES["walls"]["spectral"]["alone"]["wall_V_y"][4][0]
    assert forces["Y2"][0].value == pytest.approx(1000 * wanted, rel=1e-4)
