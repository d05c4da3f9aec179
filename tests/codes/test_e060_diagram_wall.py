import pytest
from pytest import approx
from support import failures

import calcdoc

SHARED = {"legs": ["3 m"], "t": "15 cm", "H": "12 m", "fc": "210 kgf/cm2", "fy": "4200 kgf/cm2", "R": 6, "PD": "30 tf"}
SHARED |= {"Mn": "300 tf*m", "mu": 1, "Ash": "1#3", "sh": "15 cm", "Asv": "1#3", "sv": "15 cm"}
WALL = SHARED | {"system": "concrete_walls", "h": "2.4 m", "k": 1, "A": "0.6 m2", "I": "0.6 m4", "y": "1.5 m"}
WALL |= {"phi_Mn": "210 tf*m", "combinations": [{"Pu": "60 tf", "Mu": "100 tf*m", "Vu": "10 tf"}]}


def run(**changes):
    return calcdoc.run("e060.diagram_wall", WALL | changes)


def value(result, name):
    return result.to_dict()["values"][name]["value"]


def test_net_tension_in_any_row_weakens_the_web_as_in_wall_shear():
    rows = [*WALL["combinations"], {"Pu": "-21 tf", "Mu": "100 tf*m", "Vu": "5 tf"}]
    alone = {"Vua": "10 tf", "Mua": "100 tf*m", "Nu": "21 tf", "Ag": "0.6 m2"}
    result, reference = run(combinations=rows), calcdoc.run("e060.wall_shear", SHARED | alone)
    assert value(result, "tension_factor") == approx(1 - 21000 / (35 * 6000))
    for name in ("Vu", "phi_Vn", "phi_Vn_friction"):
        assert value(result, name) == approx(value(reference, name))


def test_a_gravity_shear_is_not_amplified():
    rows = [*WALL["combinations"], {"Pu": "60 tf", "Mu": "10 tf*m", "Vu": "31 tf", "seismic": False}]
    assert value(run(combinations=rows), "Vu") == approx(31)


def test_the_reading_is_held_against_the_moment_and_the_cracking_moment():
    """Mcr = 0.4 (289.8 + 100) = 155.9 tf·m."""
    cracking = "Resistencia frente al momento de agrietamiento"
    assert not failures(run(phi_Mn="157 tf*m"))
    assert failures(run(phi_Mn="155 tf*m")) == {cracking}
    assert not failures(run(phi_Mn="155 tf*m", cracking_waiver=True))
    assert failures(run(phi_Mn="99 tf*m", cracking_waiver=True)) == {"Momento resistente del diagrama"}


@pytest.mark.parametrize(("change", "message"), [({"A": "0.4 m2"}, "web's area"), ({"Mn": "200 tf*m"}, "phi_Mn")])
def test_data_that_contradict_each_other_are_refused(change, message):
    with pytest.raises(calcdoc.InputError, match=message):
        run(**change)
