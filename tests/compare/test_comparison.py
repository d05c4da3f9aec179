"""Alternatives side by side."""

import json

import pytest
from support import EXAMPLES, Pdf
from typer.testing import CliRunner

import calcdoc
from calcdoc.cli import app

WHOLE = (
    "quantities: [{item: C, material: concrete, quantity: %s m3, replaces: concrete + steel}]\n"
    "prices: {currency: %s, items: [{item: concrete, unit: m3, price: 10}]}\n"
)


def variant(folder, name, text):
    (folder / f"{name}.yaml").write_text(f"calcdoc: 1\nextends: project.yaml\n{text}", encoding="utf-8")
    return folder / f"{name}.yaml"


def values(data, topic, key, name="value"):
    return [entry[name] for entry in data[topic][key]["values"]]


@pytest.fixture(scope="module")
def manizales():
    return calcdoc.compare(EXAMPLES / "manizales", EXAMPLES / "manizales-isolated")


def test_manizales_reproduces_the_published_cost_ratio(manizales):
    """Agudelo Dávila (2021)."""
    data = manizales.to_dict()
    assert round(values(data, "costs", "total:cost", "ratio")[1], 3) == 1.276
    assert data["costs"]["total:cost"]["caveat"] == ""
    assert values(data, "quantities", "total:devices") == [None, 42]


def test_shears_of_unlike_earthquakes_are_labelled(manizales):
    data = manizales.to_dict()
    assert values(data, "response", "base_shear_x", "basis") == ["sismo de diseño, R = 7", "sismo máximo, RI = 2"]
    assert data["response"]["base_shear_x"]["caveat"]
    assert values(data, "response", "base_weight", "basis") == ["no aplica", ""]


def test_the_document_says_which_alternative_fails(manizales, tmp_path):
    pdf = Pdf(manizales.save(tmp_path / "c.pdf"))
    assert "B · NO CUMPLE" in " ".join(pdf.pages[0].split())
    assert "1.276" in pdf.words
    assert pdf.ink_outside_margins() == []


def test_villa_canales_has_the_published_quantities_and_no_cost_ratio():
    """Pérez García (2023) prices neither the bearings nor the base level."""
    data = calcdoc.compare(EXAMPLES / "villa-canales-review", EXAMPLES / "villa-canales-isolated").to_dict()
    pedestals = 224 * 0.6 * 0.6 * 0.7
    assert values(data, "quantities", "total:concrete") == pytest.approx([1610.69, 1700.52 + pedestals])
    assert values(data, "costs", "total:cost") == pytest.approx([1928648, 1633218], rel=1e-6)
    assert values(data, "costs", "total:cost", "ratio") == [None, None]
    assert values(data, "costs", "cost:Aisladores tipo LRB-405", "basis") == ["no figura", "sin precio"]
    assert any("no alcanza el cortante de diseño" in note for note in data["notes"])


def test_tacna_has_the_published_weights_and_drifts_and_no_cost():
    """Morann Pilco (2025)."""
    data = calcdoc.compare(EXAMPLES / "tacna-masonry", EXAMPLES / "tacna-walls").to_dict()
    assert values(data, "response", "weight") == pytest.approx([1543.96, 1326.99], rel=1e-3)
    assert values(data, "response", "drift_x") == pytest.approx([0.0039, 0.0007], abs=5e-5)
    assert values(data, "response", "base_shear_x", "basis") == ["sismo severo, R = 3", "sismo severo, R = 4"]
    assert values(data, "quantities", "total:steel", "ratio") == [None, None]
    assert data["costs"] == {}


def test_a_cost_ratio_needs_one_currency_and_one_scope(small):
    first = variant(small, "a", WHOLE % (4, "GTQ"))
    others = (
        variant(small, "b", WHOLE % (6, "GTQ")),
        variant(small, "c", WHOLE % (6, "USD")),
        variant(small, "d", (WHOLE % (6, "GTQ")).replace(" + steel", "")),
    )
    total = calcdoc.compare(first, *others).to_dict()["costs"]["total:cost"]
    assert [entry["ratio"] for entry in total["values"]] == [None, pytest.approx(1.5), None, None]
    assert "monedas distintas" in total["caveat"] and "no son comparables" in total["caveat"]


def test_what_an_alternative_lacks_is_missing(small):
    comparison = calcdoc.compare(EXAMPLES / "starter", small)
    first, second = comparison.to_dict()["response"]["weight"]["values"]
    assert (first["value"], first["basis"], second["ratio"]) == (None, "sin dato", None)
    assert "Sin datos de A" in comparison.to_html()


def test_the_command(small, tmp_path):
    def run(*arguments):
        return CliRunner().invoke(app, ["compare", *map(str, arguments)])

    assert json.loads(run(small, small, "--json").stdout)["response"]["weight"]["values"][1]["ratio"] == 1
    shown = run(small, small)
    assert shown.exit_code == 0 and "B/A" in shown.stdout
    for arguments, message in (
        ([small], "wanted 2 to 4"),
        ([small, tmp_path / "none"], "alternative B"),
        ([small, small, "-o", tmp_path / "c.docx"], ".pdf or .html"),
    ):
        refused = run(*arguments)
        assert refused.exit_code == 2 and message in refused.stderr


@pytest.mark.parametrize(
    ("replaces", "volume", "has_ratio"), [(", replaces: Concreto en muros", 9000, False), ("", 0.01, True)]
)
def test_a_total_that_is_mostly_given_has_no_ratio_to_a_measured_one(small, replaces, volume, has_ratio):
    given = variant(small, "a", f"quantities: [{{item: C, material: concrete, quantity: {volume} m3{replaces}}}]\n")
    data = calcdoc.compare(small, given).to_dict()
    assert (values(data, "quantities", "total:concrete", "ratio")[1] is not None) == has_ratio
    assert ("en su mayor parte" in data["quantities"]["total:concrete"]["caveat"]) != has_ratio
    assert (values(data, "quantities", "quantity:Concreto en muros", "basis")[1] == "en otra partida") != has_ratio


def test_the_document_gives_each_assumption_once(manizales):
    html = manizales.to_html()
    assert html.count("no cuenta con un estudio geotécnico") == html.count("parece omitir la sobrecarga") == 1
