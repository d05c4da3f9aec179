"""Data that contradict each other are named, and sound data raise nothing."""

import math

import pytest
from support import edit

import calcdoc
from calcdoc.procedures.isolation import Storey
from calcdoc.procedures.isolation.analysis_doubts import fixed_period
from calcdoc.sheet import Var
from calcdoc.sheet.kinds import FORCE, LENGTH

P, D = "project.yaml", "devices.csv"
PLACES = ("N1,N,0,0", "N2,N,0,12", "N3,N,20,0", "N4,N,20,12", "H1,H,8,0", "H2,H,8,12", "S1,S,10,6")


def point(project, topic):
    return next((text for text in project.not_checked if text.startswith(topic)), "")


def with_cases(folder, dead, live, seismic):
    """The same on each of the seven devices, under a building of 1000 tf."""
    rows = "".join(f"{place},{dead},{live},{seismic}\n" for place in PLACES)
    (folder / D).write_text(f"device,type,x [m],y [m],dead [tf],live [tf],seismic [tf]\n{rows}")
    return calcdoc.load(folder)


@pytest.mark.parametrize(
    ("loads", "said"),
    [
        ((160, 30, 50), "las muertas suman 1120 tf"),
        ((110, 20, 50), "las vivas suman 910 tf"),
        ((135, 30, 10), "solo equilibran 440 tf·m"),  # four arms of 10 m and two of 2 m
    ],
)
def test_load_cases_of_another_building_prove_no_pass(mixed, loads, said):
    project = with_cases(mixed, *loads)
    assert said in point(project, "Cargas de los aisladores")
    assert project["Aislador H1"].verdict is None
    assert project["Aislador H1: cargas"].verdict is None


def test_the_centre_of_mass_is_where_the_gravity_loads_put_it(mixed):
    project = with_cases(mixed, 135, 30, 50)
    assert not point(project, ("Cargas de los aisladores", "Centro de masa"))
    assert project["Aislador H1: cargas"].verdict == "pass"
    edit(mixed / P, "ycm: 6 m", "ycm: 7 m")
    assert "está en 6 m" in point(calcdoc.load(mixed), "Centro de masa en Y")


@pytest.mark.parametrize(
    ("old", "new", "topic"),
    [
        ("T: 2.2 s, mass_x: 0,", "T: 0.3 s, mass_x: 0,", "Modelo del edificio aislado en Y"),
        ("Tfb: 0.3 s", "Tfb: 0.03 s", "Derivas y período con base fija en X"),
        ("base_displacement_y: 15 cm", "base_displacement_y: 16 cm", "Derivas y período con base fija en Y"),
        ("Vb_x: 400 tf", "Vb_x: 3923 tf", "Cortantes del análisis en X"),
        ("Qd: 0.7, lambda_max_Qd: 1.6", "Qd: 1, lambda_max_Qd: 1", "Límites de las propiedades"),
    ],
)
def test_a_slip_is_named(mixed, old, new, topic):
    assert not point(calcdoc.load(mixed), topic)
    edit(mixed / P, old, new)
    assert point(calcdoc.load(mixed), topic)


def test_pendulums_carry_the_whole_weight_and_slip_abruptly(mixed):
    text = (mixed / P).read_text()
    head, tail = text[: text.index("  types:")], text[text.index("  factors:") : text.index("beams:")]
    (mixed / P).write_text(
        f"{head}  types: [{{type: S, kind: friction_pendulum, W: 143 tf, mu: 0.06, R: 2 m}}]\n{tail}"
    )
    (mixed / D).write_text("device,type,x [m],y [m]\n" + "".join(f"{row[:3]}S{row[4:]}\n" for row in PLACES))
    assert not point(calcdoc.load(mixed), ("Peso sobre los deslizadores", "Transición al deslizar"))
    edit(mixed / P, "W: 143 tf", "W: 130 tf")
    edit(mixed / P, "  gap:", "  abrupt: false\n  gap:")
    project = calcdoc.load(mixed)
    assert "910 tf" in point(project, "Peso sobre los deslizadores")
    assert point(project, "Transición al deslizar")


def test_the_period_of_a_uniform_shear_building():
    storeys = [Storey(str(n), Var("h", 3, LENGTH), Var("W", 9.80665e5, FORCE)) for n in range(5)]
    omega = 2 * math.sqrt(1e8 / 1e5) * math.sin(math.pi / (2 * 11))
    assert fixed_period(storeys, [1e-8] * 5).value == pytest.approx(2 * math.pi / omega, rel=0.01)
