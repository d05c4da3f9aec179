"""aci318.column beyond its acceptance case, whose moments come from an independent solver."""

import pytest
from acceptance import inputs_of
from support import failures

import calcdoc

CASE = "co-column-special-frame"


def vary(**changes):
    return calcdoc.run("aci318.column", inputs_of(CASE, **changes))


def loaded(Pu, Mu=100, Vu=50):
    return [{"Pu": f"{Pu} kN", "Mu2": "0 kN*m", "Mu3": f"{Mu} kN*m", "Vu2": f"{Vu} kN", "Vu3": f"{Vu} kN"}]


@pytest.mark.parametrize(
    ("changes", "named"),
    [({"fy": "600 MPa"}, "fy"), ({"legs2": 5}, "legs2"), ({"cover": "23 cm"}, "cover"), ({"n_bars_b": 20}, "n_bars_b")],
)
def test_refuses(changes, named):
    with pytest.raises(calcdoc.InputError, match=named):
        vary(**changes)


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        ({"combinations": loaded(5200, Mu=0)}, "Resistencia a carga axial"),
        ({"combinations": loaded(9000)}, "Resistencia a flexocompresión"),
        ({"combinations": loaded(-2600, Mu=0)}, "Resistencia a carga axial"),
        ({"combinations": loaded(300, Mu=700)}, "Resistencia a flexocompresión"),
        ({"combinations": loaded(1500, Vu=750)}, "Cortante biaxial"),
        ({"Ln": "2.6 m"}, "Resistencia a cortante"),
        ({"Mn3_beams": "415 kN*m"}, "Columna fuerte y viga débil"),
        ({"legs3": 3}, "Barras con apoyo lateral"),
        ({"tie": "#3"}, "Acero de confinamiento"),
        ({"s": "13 cm"}, "Separación de los estribos"),
        ({"bar": "#5"}, "Acero mínimo"),
        ({"h": "130 cm"}, "Dimensiones de la sección"),
    ],
)
def test_each_check_can_fail(changes, failed):
    assert failed in failures(vary(**changes))


def test_a_moderate_load_lets_alternate_bars_go_and_counts_the_concrete():
    result = vary(combinations=loaded(1500), legs3=3)
    var = result.record.var
    assert "Barras con apoyo lateral" not in failures(result)
    assert var("hx").value == pytest.approx(2 * (0.6 - 0.129) / 4)
    assert var("Ash2_req").value == pytest.approx(0.3 * (3000 / 2184 - 1) * 28 / 420 * 0.1 * 0.42)
    Vc = (0.8783 + 1.5 / (6 * 0.3)) * 500 * 535.5
    assert var("phi_Vn2").value == pytest.approx(0.75 * Vc + 698.8e3, rel=1e-3)


def test_the_analysis_shear_is_never_reduced_by_the_beams():
    assert vary(Vu3_beams="10 kN").record.var("Vu3_design").value == pytest.approx(130e3)
