"""The published isolated design."""

import pytest
from support import EXAMPLES, Pdf, failures

import calcdoc


@pytest.fixture(scope="module")
def project():
    return calcdoc.load(EXAMPLES / "villa-canales-isolated")


def test_both_bounds_agree_with_the_cases(project):
    worst = project["Envolvente de los límites"]
    expected = {"DM": (170.1, "mm"), "DTM": (212.5, "mm"), "Vb": (1534.4, "tf"), "Vs": (981.2, "tf")}
    for name, (value, unit) in expected.items():
        assert worst[name].m_as(unit) == pytest.approx(value, rel=1e-3)
    plan = project["Planta de los aisladores"]
    assert (plan["farthest_y"].m_as("m"), plan["farthest_x"].m_as("m"), plan["PT"]) == pytest.approx(
        (21.108, 7.991, 1.02), rel=1e-3
    )


def test_it_fails_where_its_readme_says(project):
    found = {(result.name, name) for result in project.calculations for name in failures(result)}
    buckled = {pair for pair in found if pair[1] == "Pandeo del aislador"}
    assert ("Aislador K1: estabilidad", "Pandeo del aislador") in buckled
    assert found - buckled == {
        ("Desplazamiento total", "Capacidad de desplazamiento del aislador"),
        *((f"Cortante del análisis en {axis}", "Cortante del análisis en la superestructura") for axis in "XY"),
        ("Viga VB-1 por capacidad", "Área de estribos"),
        ("Viga VB-1 por capacidad", "Resistencia a cortante"),
        ("Viga VB-1 con torsión", "Acero longitudinal por torsión"),
        ("Nodo N-1", "Cortante en el nodo"),
        ("Pedestal P-1", "Acero de confinamiento"),
        *((f"Muro {wall}, niveles 5 y 6", "Espesor del muro") for wall in ("1C", "33C")),
        *((f"Losa típica, niveles {storeys}", "Acero mínimo") for storeys in ("1 y 2", "3 y 4", "5 y 6")),
        *((f"Losa con bastones, niveles {s}", "Deformación mínima del acero en tensión") for s in ("3 y 4", "5 y 6")),
    }


def test_the_members_take_what_the_isolation_gives(project):
    assert project["Desplazamiento último en X, nivel 6"]["delta_u"].m_as("cm") == pytest.approx(1.5 * 0.3881)
    moment = project["Viga VB-1 con torsión: momento"]["Mu"].m_as("tf*m")
    assert moment == pytest.approx(56.32 + 411.49 / 9.80665 * 0.2125 / 2, rel=1e-3)
    assert project["Pedestal P-1"].to_dict()["inputs"]["Pu"]["value"] == pytest.approx(411.49 / 9.80665)
    assert any(text.startswith("Cargas máximas de los aisladores") for text in project.not_checked)


def test_its_memoria_is_well_made(project, tmp_path):
    pdf = Pdf(project.build(tmp_path / "memoria.pdf"))
    pdf.assert_well_made()
    summary = " ".join(pdf.pages[next(page for title, _, page in pdf.bookmarks() if title == "Resumen") - 1].split())
    assert "Capacidad de desplazamiento del aislador" in summary
    assert "tiempo-historia" in summary
    assert "aislamiento" not in pdf.words
    for caption in (
        "Lazos histeréticos del sistema",
        "edificio fijo y aislado",
        "Planta de los aisladores",
        "Fuerzas laterales",
    ):
        assert caption in pdf.words
