"""The demo, read back from its PDF."""

import csv
import re

import pytest
from support import EXAMPLES, Pdf, failures

import calcdoc


@pytest.fixture(scope="module")
def review():
    return calcdoc.load(EXAMPLES / "villa-canales-review")


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    return Pdf(calcdoc.load(EXAMPLES / "villa-canales").build(tmp_path_factory.mktemp("demo") / "memoria.pdf"))


def test_the_published_design_fails_where_it_should(review):
    assert {(result.name, *failures(result)) for result in review.calculations if result.verdict == "fail"} == {
        ("Muro G16, nivel 1, CR5a", "Resistencia a flexocompresión"),
        *((f"Muro {wall}, niveles 5 y 6", "Espesor del muro") for wall in ("1C", "33C")),
        *((f"Losa típica, niveles {storeys}", "Acero mínimo") for storeys in ("1 y 2", "3 y 4", "5 y 6")),
    }


def test_the_published_figures_are_reproduced(review):
    assert review["Carga estática en X"]["V"].m_as("tf") == pytest.approx(1108.28, rel=1e-3)
    assert review["Derivas en X"]["drift_max"] == pytest.approx(0.004791, rel=1e-3)
    assert review["Área mínima de muros"]["Av_y"].m_as("m^2") == pytest.approx(32.76)
    assert review["Fracción del cortante en X"]["share_max"] == pytest.approx(0.1701, rel=1e-3)


def test_the_summary_leads_with_the_faults(review, tmp_path):
    pdf = Pdf(review.build(tmp_path / "review.pdf", "summary"))
    verdicts = re.findall(r"(NO CUMPLE|CUMPLE)", pdf.pages[2])
    assert verdicts[:5] == ["NO CUMPLE"] * 4 + ["CUMPLE"]
    assert re.search(r"Pág\.\s+Muros Resistencia a flexocompresión Muro G16, nivel 1, CR5a 1\.25", pdf.pages[2])
    assert ("1 Descripción del proyecto", 0, 4) in pdf.bookmarks()


def test_the_demo_is_well_made(demo):
    demo.assert_well_made()


def test_the_summary_is_one_page_and_admits_what_is_missing(demo):
    summary = " ".join(demo.pages[2].split())
    for words in (
        "CUMPLE EN LO VERIFICADO",
        "resistencia de los muros, niveles 2 a 6",
        "flexión de la losa",
        "Cargas vivas",
    ):
        assert words in summary
    assert "NO CUMPLE" not in demo.text


def test_every_wall_is_in_each_table(demo):
    with (EXAMPLES / "villa-canales-review" / "walls.csv").open() as file:
        walls = [row["wall"] for row in csv.DictReader(file)]
    rows = re.findall(r"^(\w+) .* CUMPLE\s*$", demo.text, re.MULTILINE)
    assert len(walls) == 115
    assert {rows.count(wall) for wall in walls} == {3}


def test_formulas_can_be_searched(demo):
    assert re.search(r"9\.7 m ?· ?18 cm ?= ?17460 cm²", demo.words)


def test_an_input_links_to_the_step_that_gave_it(demo):
    number = re.search(r"último del techo .{0,12}6\.384 cm ver ([\d.]+)", demo.words)[1]
    assert any(title == f"{number} Desplazamiento último en X, nivel 6" for title, _, _ in demo.bookmarks())
