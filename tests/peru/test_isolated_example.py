import pytest
from pytest import approx
from support import EXAMPLES, Pdf, failures

import calcdoc

FLEXURE = "Resistencia a flexión"


@pytest.fixture(scope="module")
def project():
    return calcdoc.load(EXAMPLES / "lima-isolated")


@pytest.fixture(scope="module")
def pdf(project, tmp_path_factory):
    return Pdf(project.build(tmp_path_factory.mktemp("lima") / "memoria.pdf"))


def values(project, name):
    return {key: one["value"] for key, one in project[name].to_dict()["values"].items()}


def test_it_fails_where_its_readme_says(project):
    lifted = {f"Aislador K{n}": {"Ausencia de levantamiento"} for n in (1, 8, 10, 18, 19, 20, 21, 23, 27)}
    assert {one.name: failures(one) for one in project.calculations if failures(one)} == lifted | {
        "Columna C-4, nivel 1": {
            "Resistencia a cortante",
            "Sección suficiente para el cortante",
            "Separación de los estribos",
            "Resistencia a flexocompresión",
        },
        "Nudo C-4": {"Cortante en el nudo"},
        "Viga V-001/1, nivel Base": {FLEXURE},
        "Viga V-001/2, nivel Base": {FLEXURE},
        "Pedestal PD-1": {FLEXURE, "Carga axial de un elemento en flexión", "Acero mínimo"},
        "Zapata Z-04": {"Presión sobre el suelo, con sismo"},
        "Muro MC-1": {"Seguridad al deslizamiento, con sismo", "Seguridad al volteo, con sismo"},
    }


def test_the_devices_are_the_published_ones(project):
    device = values(project, "Dispositivo AIS-2")
    assert (device["kd"], device["Qd"]) == approx((143.563, 10.45), rel=1e-3)
    assert values(project, "Límite superior en X")["W"] == approx(6436.33)
    assert values(project, "Procedimiento de análisis")["time_history_required"]


def test_its_own_time_history_is_near_the_published_one(project):
    """They share the devices and the target spectrum, but not the records or the model."""
    own = values(project, "Tiempo-historia propio")
    assert own["Tfb"] == approx(0.788, rel=0.1)
    assert (own["D_total_lower"], own["Vb_x_upper"], own["Vb_y_upper"]) == approx((27.76, 1104.5, 1197.5), rel=0.15)
    assert (own["Vst_x_upper"], own["Vst_y_upper"]) == approx((2 * 525.6, 2 * 556.7), rel=0.1)


def test_the_footing_takes_the_floor_on_the_base_shear(project):
    f = 0.9 * values(project, "Límite superior en X")["Vb"] / 1362
    assert values(project, "Zapata Z-04: acciones de diseño")["My_seismic_x"] == approx(176.02 * f + 56.55)


def test_its_memoria_is_well_made(pdf):
    pdf.assert_well_made()


@pytest.mark.parametrize(
    "words",
    [
        "Fuerza de restitución 9.4 5.3 CUMPLE",
        "Levantamiento 9.7 d 6.5 NO CUMPLE",
        "Capacidad de desplazamiento 17.7 6.1 NO VERIFICADO",
        "Espectro y período del suelo 14 4.1 NO VERIFICADO",
        "Sistema de aislamiento (E.031, artículo 7.1)",
        "Al menos cada dos años",
        "Comparación de los dos análisis tiempo-historia",
        "Este elemento está sobre el nivel de base",
        "Este elemento está en el nivel de base o bajo él",
    ],
)
def test_its_memoria_answers_the_reviewer(pdf, words):
    assert words in pdf.words
