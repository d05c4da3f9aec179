"""The house that `calcdoc init` starts from."""

import pytest
from support import EXAMPLES, Pdf, edit, load_error

import calcdoc

TF = 9806.65
WALLS = 1.8 * 2.4 * (0.26 * 2 * (4.4 + 3.8) + 0.16 * 2 * (9 + 2.4))  # tf in a storey


@pytest.fixture(scope="module")
def casa():
    return calcdoc.load(EXAMPLES / "casa")


def test_it_passes_and_lacks_no_data(casa):
    assert casa.verdict == "pass"
    assert casa.warnings == []
    chapters = casa.memoria.design.chapters
    items = [item for chapter in chapters for item in chapter.pending]
    items += [item for run in casa.memoria.runs for item in run.record.not_checked]
    assert [item.topic for item in items if item.lacks_data] == []


def test_the_walls_carry_the_whole_seismic_weight(casa):
    weight = 2 * WALLS + 68.4 * (0.605 + 0.5 + 0.25 * (0.2 + 0.1))
    assert casa["Peso sísmico"].record.var("W").value == pytest.approx(weight * TF)
    carried = [one.record.vars("Pg")[0].value for one in casa.calculations if one.calc == "e020.wall_loads"]
    assert sum(carried) == pytest.approx(weight * TF)


def test_init_copies_it_and_floor_left_on_no_wall_is_refused(tmp_path):
    folder = calcdoc.init(tmp_path / "casa")
    edit(folder / "walls.csv", ",17.1,", ",7.1,")
    assert load_error(folder).startswith("walls.csv:2: masonry.walls.area: they add up to 48.4 m²")


def test_its_memoria_is_well_made(casa, tmp_path):
    pdf = Pdf(casa.build(tmp_path / "memoria.pdf"))
    pdf.assert_well_made()
    assert "Ejemplo construido" in pdf.words
    assert "hecho por el proyectista" not in pdf.words


def test_a_slab_left_with_the_live_load_of_another_floor_is_refused(tmp_path):
    folder = calcdoc.init(tmp_path / "casa")
    shop = "use: housing, storeys: 2}\n    - {name: Tienda, load: 500 kgf/m2, use: shops}"
    edit(folder / "project.yaml", "use: housing}", shop)
    assert "slabs.joist.loads: 'Vivienda' does not act on storey 1" in load_error(folder)


def test_a_floor_left_as_a_roof_is_warned_of(tmp_path):
    folder = calcdoc.init(tmp_path / "casa")
    edit(folder / "project.yaml", "Tabiquería, Vivienda]", "Tabiquería, roof_live]")
    assert any("A-1 se diseña con la sobrecarga de techo" in one for one in calcdoc.load(folder).warnings)


def test_tributary_lengths_must_add_up_to_their_wall(tmp_path):
    folder = calcdoc.init(tmp_path / "casa")
    edit(folder / "columns.csv", ",2.80,", ",3.80,")
    assert "masonry.columns.L_trib: those of wall Y1 add up to 11 m" in load_error(folder)
