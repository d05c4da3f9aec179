"""The published masonry design of Morann Pilco (2025): its numbers, and the faults that its README lists."""

from collections import Counter

import pytest
from support import EXAMPLES, Pdf, failures

import calcdoc


@pytest.fixture(scope="module")
def tacna():
    return calcdoc.load(EXAMPLES / "tacna-masonry")


def test_it_reproduces_the_thesis(tacna):
    assert tacna["Peso sísmico"]["W"].m_as("tf") == pytest.approx(1543.96, rel=1e-4)
    assert tacna["Fuerzas estáticas en X"]["V"].m_as("tf") == pytest.approx(578.99, rel=1e-4)
    assert tacna["Fuerzas estáticas en Y, sismo moderado"]["V"].m_as("tf") == pytest.approx(289.49, rel=1e-4)
    assert tacna["Derivas en X"]["drift_max"] == pytest.approx(0.0039, rel=0.01)


def test_only_the_listed_faults_fail(tacna):
    found = Counter((result.name.split()[0], check) for result in tacna.calculations for check in failures(result))
    assert set(found) == {
        ("Muro", "Refuerzo horizontal"),
        ("Columna", "Acero de la columna"),
        ("Columna", "Acero mínimo"),
        ("Columna", "Compresión en el núcleo"),
        ("Columna", "Separación de los estribos"),
        ("Solera", "Acero mínimo"),
    }
    assert "no se define el refuerzo de 3X, 7X, 18X y 19X" in "\n".join(tacna.not_checked)


def test_the_five_percent_waiver_is_not_granted(tacna):
    Vm = 0.5 * 81 * 0.23 * 5.05 + 0.23 * 46.13
    assert 1 < 3 * 19.834 / Vm < 1.05
    assert tacna["Solera del muro 4X, piso 2"]["Ts"].m_as("tf") == pytest.approx(Vm / 4)


def test_its_memoria_is_well_made(tacna, tmp_path):
    pdf = Pdf(tacna.build(tmp_path / "tacna.pdf"))
    pdf.assert_well_made()
    pages = {title: page for title, _, page in pdf.bookmarks()}
    assert pages["Cuadro de verificaciones"] == pages["Resumen"] + 1
    for words in ("RM 217-2026", "Valores para los planos", "Muros del piso 5 en la dirección Y"):
        assert words in pdf.words
