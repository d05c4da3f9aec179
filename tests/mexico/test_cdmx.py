"""The published designs. Expected values are those of tests/cases/mexico.yaml."""

import pytest
from support import EXAMPLES, Pdf, failures

import calcdoc

WALL_FAULTS = {
    (f"Muro MP{n}", check)
    for n in range(1, 5)
    for check in ("Resistencia a cortante", "Separación del refuerzo", "Acero máximo")
}


@pytest.fixture(scope="module")
def fixed():
    return calcdoc.load(EXAMPLES / "cdmx")


def faults(project):
    return {(result.name.partition(",")[0], name) for result in project.calculations for name in failures(result)}


def test_the_walls_fail_and_nothing_else(fixed):
    assert faults(fixed) == WALL_FAULTS
    assert fixed["Muro MP1, nivel 2: 1.1 (CM + CVa − Sx − 0.3 Sy)"]["ratio_V"] == pytest.approx(1.25, rel=2e-3)
    assert fixed["Muro MP1, nivel 2: 0.9 CM + 0.3 Sx + Sy"]["ratio_V"] == pytest.approx(2.78, rel=2e-3)
    assert fixed["Columna C5, nivel 1"]["ratio"] == pytest.approx(0.9673, rel=0.01)
    assert fixed["Planta baja en X"]["soft_storey"]


def test_the_isolated_building_has_a_time_history_and_the_same_faults():
    project = calcdoc.load(EXAMPLES / "cdmx-isolated")
    assert faults(project) == WALL_FAULTS
    assert not project["Procedimiento de análisis"]["spectral_allowed"]
    assert project["Tiempo-historia propio"]["Tfb"].m_as("s") == pytest.approx(0.36, rel=0.01)


def test_the_memoria_is_mexican_and_says_what_is_unconfirmed(fixed, tmp_path):
    fixed.build(tmp_path / "memoria.pdf", detail="summary")
    pdf = Pdf(tmp_path / "memoria.pdf")
    pdf.assert_well_made()
    for words in ("Cédula profesional", "Director Responsable de Obra", "no se ha confirmado", "Por confirmar."):
        assert words in pdf.words
    assert "deriva" not in pdf.words.lower()
