"""Results flow through the building, and nothing passes unseen."""

import pytest
from support import append, edit, failures

import calcdoc


def failed(project):
    return {result.name: failures(result) for result in project.calculations if result.verdict == "fail"}


def test_results_flow_from_one_calculation_to_the_next(small):
    project = calcdoc.load(small)
    assert project.verdict == "pass"
    V = 0.66 * 1.5 / 4 * 300
    assert project["Carga estática en Y"]["T"].m_as("s") == pytest.approx(0.12)
    assert project["Calibración en X"]["factor"] == pytest.approx(0.85 * V / 50)
    assert project["Calibración en Y"]["factor"] == 1
    assert project["Derivas en X"]["drift_max"] == pytest.approx(4 * 0.2 / 260)
    upper = project["Muro X1, nivel 2, CR4"].to_dict()["inputs"]
    assert [upper[name]["value"] for name in ("fc", "fy", "delta_u")] == pytest.approx([280, 4200, 4 * 0.5])
    short = project["Muro Y6, nivel 1, CR4"].to_dict()["inputs"]
    assert [short[name]["value"] for name in ("H", "delta_u")] == pytest.approx([5.4, 4 * 0.2])
    footing = project["Cimiento C1"].to_dict()["inputs"]
    assert footing["Pu"]["value"] == pytest.approx(1.2 * 10 + 2 + 0.2 * 0.99 * 10 + 4)
    assert footing["t"]["value"] == pytest.approx(14)


def test_ductility_takes_the_largest_seismic_compression(small):
    assert calcdoc.load(small)["Muro X1, nivel 1: ductilidad"].to_dict()["inputs"]["Pu"]["value"] == pytest.approx(40)


def test_every_combination_counts(small):
    append(small / "forces.csv", "Y3,1,CR5b,yes,-45,55,11\n")
    assert failed(calcdoc.load(small)) == {"Muro Y3, nivel 1, CR5b": {"Resistencia a flexocompresión"}}


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("results.csv", "0.0006,0.00058", "0.00072,0.00058"),
        ("project.yaml", "irregularities: []", "irregularities: [piso blando]"),
        ("project.yaml", ", irregularities: []", ""),
    ],
)
def test_any_irregularity_or_doubt_asks_for_the_whole_static_shear(small, file, old, new):
    edit(small / file, old, new)
    assert set(failed(calcdoc.load(small))) == {"Cortante del análisis en X", "Cortante del análisis en Y"}


def test_what_has_no_data_is_not_verified(small):
    edit(small / "forces.csv", "X1,2,CR4,yes,25", "X1,2,CR4,yes,-5")
    edit(small / "project.yaml", "name: L1,", "name: L1, storeys: [1],")
    pending = "\n".join(calcdoc.load(small).not_checked)
    for words in (
        "Resistencia de los muros, nivel 3: no se dispone de las fuerzas de un muro (X1)",
        "Resistencia de los muros, niveles 2 y 3",
        "Ductilidad de un muro (X1): ninguna combinación con sismo los comprime",
        "Otras combinaciones de carga de los muros",
        "Losas, niveles 2 y 3",
        "Cimientos de los demás muros",
    ):
        assert words in pending


def test_a_building_without_members_says_so(small):
    text = (small / "project.yaml").read_text(encoding="utf-8")
    (small / "project.yaml").write_text(text.partition("walls:")[0], encoding="utf-8")
    project = calcdoc.load(small)
    assert {item.partition(":")[0] for item in project.not_checked} >= {
        "Diseño de los elementos verticales",
        "Cimentación",
    }
    assert "CUMPLE EN LO VERIFICADO" in project.to_html("summary")
