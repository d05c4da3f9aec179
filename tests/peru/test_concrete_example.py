import shutil

import pytest
from pytest import approx
from support import EXAMPLES, Pdf, edit, failures

import calcdoc

FOLDER = EXAMPLES / "tacna-walls"
FRICTION, SHEAR = "Corte-fricción en la base", "Resistencia a cortante"
CRACKING = "Resistencia frente al momento de agrietamiento"
HORIZONTAL, VERTICAL = "Cuantía horizontal", "Cuantía vertical"


@pytest.fixture(scope="module")
def project():
    return calcdoc.load(FOLDER)


def values(result):
    return {key: one["value"] for key, one in result.to_dict()["values"].items()}


def test_it_fails_where_its_readme_says(project):
    failed = {one.name.removesuffix(", nivel 1"): failures(one) for one in project.calculations if failures(one)}
    assert failed == {
        "Muro M1 en Y": {FRICTION, VERTICAL},
        "Muro M3 en Y": {FRICTION, VERTICAL},
        "Muro M5 en X": {FRICTION, VERTICAL},
        "Muro M5 en Y": {CRACKING},
        "Muro M7 en X": {FRICTION, SHEAR, HORIZONTAL, VERTICAL},
        "Muro M7 en Y": {CRACKING},
        "Muro M9 en Y": {FRICTION, VERTICAL},
        "Muro M11 en X": {FRICTION, SHEAR, HORIZONTAL, VERTICAL},
        "Muro M11 en Y": {FRICTION},
        "Muro M13 en Y": {FRICTION, VERTICAL},
        "Muro M3 (planta supuesta)": {FRICTION, VERTICAL, "Espesor del elemento de borde"},
        "Platea PC-1": {"Profundidad de la viga perimetral"},
    }


def test_the_walls_follow_from_the_published_loads(project):
    m7 = values(project["Muro M7 en X, nivel 1"])
    assert m7["Vu"] == approx(4 * (26.06 + 1.25 * 0.20))
    assert m7["phi_Vn_friction"] == approx(0.85 * 0.6 * (0.9 * 69.56 + 0.5027 / 25 * 545 * 4.2), rel=1e-3)
    Mcr = 0.73 / 1.35 * (20 * 210**0.5 + (1.4 * 43.96 + 1.7 * 11.29) / 0.6)
    assert values(project["Muro M5 en Y, nivel 1"])["Mcr"] == approx(Mcr)
    # The thesis's own pair for M1 in Y, before it is amplified.
    m1 = values(project["Muro M1 en Y, nivel 1: acciones de diseño"])
    assert (m1["Vy_u"][-1], m1["Mx_u"][-1]) == approx((27.87, 220.38), abs=0.01)


def test_the_raft_carries_the_take_off(project):
    raft = values(project["Platea PC-1: acciones de diseño"])
    assert (raft["P_dead"], raft["P_live"], raft["V_x"]) == approx((5 * 250.4427, 4.5 * 66.466, 373.21), rel=1e-4)


def test_what_was_not_published_is_not_verified(project):
    for start in ("Muros, niveles 2 a 5", "Flexocompresión, elementos de borde", "Fuerzas de los muros representados"):
        assert any(point.startswith(start) for point in project.not_checked)


def test_under_2026_all_21_walls_count_toward_the_density(tmp_path):
    file = shutil.copytree(FOLDER, tmp_path / "tacna") / "project.yaml"
    text = file.read_text(encoding="utf-8")
    edit(file, text[text.index("  edition: 2018") : text.index("  zone: 4")], "  edition: 2026\n")
    project = calcdoc.load(file.parent)
    length = 4 * (13.65 + 4.4 + 6.3 + 10.45) + 2 * (5.4 + 18.33) + 7.15
    assert values(project["Densidad de muros, nivel 1"])["density"] == approx(0.1 * length / 336.2)
    assert any(point.startswith("Densidad de muros de ductilidad limitada, niveles 2") for point in project.not_checked)


def test_its_memoria_is_well_made(project, tmp_path):
    pdf = Pdf(project.build(tmp_path / "memoria.pdf"))
    pdf.assert_well_made()
    titles = [title for title, _, _ in pdf.bookmarks()]
    assert any("Muro M7 en X" in title for title in titles) and any("Muro M5 en Y" in title for title in titles)
    assert not any("Muro M13" in title for title in titles)
    assert "M13 en Y, nivel 1" in pdf.words
