"""The published designs. Expected values are those of tests/cases/colombia.yaml."""

import pytest
from support import EXAMPLES, Pdf, failures

import calcdoc


@pytest.fixture(scope="module")
def isolated():
    return calcdoc.load(EXAMPLES / "manizales-isolated")


def test_the_fixed_base_passes_what_can_be_checked():
    project = calcdoc.load(EXAMPLES / "manizales")
    static = project["Fuerza horizontal en X"]
    assert (static["T"].m_as("s"), static["Vs"].m_as("tf")) == pytest.approx((0.8531, 3995), rel=1e-3)
    assert project["Coeficiente R"]["R"] == 7
    assert project["Derivas en X"]["drift_max"] == pytest.approx(0.007411)
    assert not any(failures(result) for result in project.calculations)


def test_the_isolators_miss_their_targets(isolated):
    nominal = isolated["Propiedades nominales en X"]  # the case has the thesis's SM1, which is 1 % higher
    assert (nominal["TM"].m_as("s"), nominal["DM"].m_as("m")) == pytest.approx((2.297, 0.3431), rel=0.02)


def test_only_the_natural_rubber_fails_and_by_strain(isolated):
    found = [(result.name, name) for result in isolated.calculations for name in failures(result)]
    assert len(found) == 18
    assert {name for _, name in found} == {"Deformación por corte del caucho"}
    assert ("Aislador A9: estabilidad", "Deformación por corte del caucho") in found


def test_the_memoria_is_colombian(isolated, tmp_path):
    isolated.build(tmp_path / "memoria.pdf", detail="summary")
    pdf = Pdf(tmp_path / "memoria.pdf")
    pdf.assert_well_made()
    for words in ("Matrícula profesional", "no con el Título C", "FEMA 450", "Avalúo de cargas"):
        assert words in pdf.words
