"""Masonry walls from the forces of their piers. Expected values are derived, in tf and m."""

import math

import pytest
from exporting import LOWER, TF, UPPER, Building, mentions, pier
from pytest import approx

import calcdoc


@pytest.fixture
def house(tmp_path):
    building = Building(tmp_path, "peru")
    project, etabs = building.project, building.etabs
    del project["concrete_walls"], etabs["walls"], etabs["combinations"]
    project["building"]["system"] = "masonry"
    project["analysis"] |= {"shear_earthquake": "severe", "drift_earthquake": "severe"}
    walls = [{"wall": name, "Nc": 2} for name in ("P1", "P2")]
    project["masonry"] = {"unit": "clay", "fm": "65 kgf/cm2", "vm": "8 kgf/cm2", "walls": walls}
    etabs["cases"] = {"dead": ["D"], "live": ["L"], "seismic_x": ["SX"], "seismic_y": ["SY"]}
    building.tables["Pier Forces"] = [
        pier(name, storey, case, end, P=P * n * part, V=V * n, M=M * n * part, kind="LinStatic")
        for name, along, across in (("P1", "SX", "SY"), ("P2", "SY", "SX"))
        for storey, n in ((UPPER, 1), (LOWER, 2))
        for end, part in (("Top", 0.5), ("Bottom", 1))
        for case, P, V, M in (("D", -10, 0, 0), ("L", -2, 0, 0), (along, 1, -4, -6), (across, 1, 1, 2))
    ]
    return building


def filled(project, name, wall="P1"):
    rows = project.memoria.settings.masonry.forces
    return [value.value / TF for row in rows if row.wall == wall and (value := getattr(row, name))]


def test_a_wall_takes_its_sizes_and_forces_from_its_pier(house):
    project = house.load()
    wall = project.memoria.settings.masonry.walls[1]
    assert (wall.direction, wall.L.value, wall.t.value) == ("y", approx(2), approx(0.2))
    for name, values in {"Pg": [21, 10.5], "Pm": [24, 12], "Ve": [4, 2], "Me": [6, 3]}.items():
        assert filled(project, name) == filled(project, name, "P2") == approx(values)
    assert project["Muro P1"].record.vars("Vm")[0].value / TF == approx(0.5 * 80 * 2 * 0.2 + 0.23 * 21)
    assert not mentions(project.not_checked, "Muros del modelo sin diseño")
    assert "sismo moderado da la mitad" in project.to_html(detail="full")


def test_the_project_says_which_earthquake_the_cases_are(house):
    house.project["analysis"]["shear_earthquake"] = "moderate"
    assert filled(house.load(), "Ve") == approx([8, 4])
    del house.project["analysis"]["shear_earthquake"]
    with pytest.raises(calcdoc.InputError, match="moderate or the severe"):
        house.load()


def test_the_roof_keeps_a_quarter_of_its_live_load(house):
    house.project["building"]["category"] = "B"
    assert filled(house.load(), "Pg") == approx([20 + 0.5 * 2 + 0.25 * 2, 10.5])


def test_the_2026_edition_adds_the_other_direction_once(house):
    house.project["site"] = {"edition": 2026, "zone": 3, "soil": "S1"}
    assert filled(house.load(), "Ve")[0] == approx(math.hypot(4, 0.3))
    house.project["analysis"]["method"] = "static"
    assert filled(house.load(), "Ve")[0] == approx(4.3)
    house.project["directions_combined"] = "true"
    assert filled(house.load(), "Ve")[0] == approx(4)


def test_typed_forces_count_and_missing_cases_are_listed(house):
    house.project["masonry"]["forces"] = [{"wall": "P1", "storey": LOWER, "Pg": "15 tf"}]
    house.tables["Pier Forces"] = [row for row in house.tables["Pier Forces"] if row[:3] != [UPPER, "P2", "SY"]]
    project = house.load()
    assert filled(project, "Pg") == approx([15, 10.5]) and mentions(project.warnings, "Carga de gravedad", "P1")
    assert mentions(project.not_checked, "Muros sin fuerzas", "P2")
    assert mentions(project.not_checked, "casos de carga", f"P2 ({UPPER})")


def test_a_concrete_wall_among_them_needs_the_severe_earthquake(house, tmp_path):
    house.project["concrete_walls"] = Building(tmp_path, "peru").project["concrete_walls"]
    house.etabs["walls"] = [{"use": "B"}]
    house.project["masonry"]["walls"][1] = {"wall": "P2", "material": "concrete"}
    house.project["masonry"]["Ec"] = "217000 kgf/cm2"
    assert {run.member for run in house.load().memoria.runs if run.record.calc == "e060.wall"} == {"P2"}
    house.project["analysis"]["shear_earthquake"] = "moderate"
    with pytest.raises(calcdoc.InputError, match="need the severe"):
        house.load()
