"""Data that cannot all be true of one building are named, in Guatemala, Colombia and Mexico."""

import shutil
from pathlib import Path

import pytest
from support import append, edit, failures, load_error

import calcdoc
from calcdoc.procedures.document import Worked
from calcdoc.procedures.findings import ranked_families

TESTS, YAML = Path(__file__).parent, "project.yaml"
SMALL, FRAME, BLOCK = "projects/small", "colombia/frame", "mexico/block"
SLIPS = [
    (SMALL, "storeys.csv", "12,100,", "12,40,", "Peso sísmico, nivel 2: es menor que el del concreto"),
    (SMALL, YAML, "100 m2", "10 m2", "Pesos de los niveles: equivalen a 10 tf/m²"),
    (SMALL, YAML, "Scr: 1.5", "Scr: 1.3", "S_cr = 1.3 no llega a 1.5"),
    (SMALL, "results.csv", "displacement_y [cm]", "displacement_y [mm]", "Coherencia de los desplazamientos en Y"),
    (SMALL, "results.csv", "63.2,70", "50,70", "Elementos con el cortante de diseño"),
    (SMALL, "forces.csv", "CR5,yes,12", "CR5,yes,38", "suman 456 tf en la base, y el edificio pesa 300 tf"),
    (SMALL, "forces.csv", "Pu [tf]", "Pu [kN]", "parece faltar CR4"),
    (SMALL, "forces.csv", "Mu [tf*m]", "Mu [kN*m]", "Momentos de los muros"),
    (SMALL, "walls.csv", "y,3.0,A A B", "y,3.0,A A -", "Muros en Y, nivel 3"),
    (SMALL, YAML, "seismic: 4 tf/m", "seismic: 9 tf/m", "no parece incluir el sismo"),
    (SMALL, YAML, "25 tf/m2", "25 kgf/cm2", "Presión admisible del suelo"),
    (FRAME, YAML, "200 tf", "200 kN", "Pesos de los niveles"),
    (FRAME, YAML, "T_x: 0.4 s", "T_x: 1.4 s", "Coherencia de los desplazamientos en X"),
    (FRAME, "results.csv", "1,0.0070,0.0060", "1,0.0070,0.0020", "Coherencia de las derivas en Y"),
    (FRAME, "results.csv", ",700", ",240", "Índice de estabilidad, nivel 1"),
    (FRAME, YAML, "Ln: 2.5 m", "Ln: 3.5 m", "Altura libre de las columnas"),
    (FRAME, YAML, "hinge: true", "hinge: false", "Zonas de rótula"),
    (FRAME, YAML, "P: 14 tf/m", "P: 24 tf/m", "es menor que la de servicio"),
    (FRAME, "forces.csv", "V3 [tf]", "V3 [kN]", "los cortantes V3 dados"),
    (FRAME, "forces.csv", "120,2,1,2,3\nC-1,1,B.2.4-7,40", "-60,2,1,2,3\nC-1,1,B.2.4-7,-40", "Signo de la carga axial"),
    (BLOCK, "forces.csv", "38,19", "38,190", "Carga axial sin factor"),
    (BLOCK, YAML, "L: 3.6 m", "L: 36 m", "Longitud de los muros"),
    (BLOCK, YAML, "L: 3.6 m", "L: 3.6 m, h: 25 cm", "Altura libre de los muros"),
    (BLOCK, "results.csv", "drift_max_x,V_modal_x [tf]", "drift_max_x,V_modal_x [kip]", "el cortante dinámico, 5.443"),
]


def copy(name, tmp_path):
    return Path(shutil.copytree(TESTS / name, tmp_path / "project"))


def pending(folder):
    return "\n".join(calcdoc.load(folder).not_checked)


@pytest.fixture(scope="module")
def sound():
    return {name: pending(TESTS / name) for name in (SMALL, FRAME, BLOCK)}


@pytest.mark.parametrize(("name", "file", "old", "new", "words"), SLIPS, ids=[slip[-1] for slip in SLIPS])
def test_a_slip_is_named(sound, tmp_path, name, file, old, new, words):
    edit((folder := copy(name, tmp_path)) / file, old, new)
    assert words in pending(folder)
    assert words not in sound[name]


def test_a_footing_does_not_pass_under_less_than_its_wall_gives(small):
    def soil(project):
        return next(one.status.verdict for one in ranked_families(project.memoria) if "suelo" in one.name)

    assert f"le transmite hasta {40 / 3 + 6 * 55 / 3**2:g} tf/m" in pending(small)
    assert soil(calcdoc.load(small)) is None
    edit(small / "forces.csv", "X1,1,CR4,yes,40,-55", "X1,1,CR4,yes,40,-5")
    edit(small / "forces.csv", "X1,1,CR5,yes,12,55", "X1,1,CR5,yes,12,5")
    assert soil(calcdoc.load(small)) == "pass"


def test_end_bars_must_fit(small):
    edit(small / YAML, '"#4", d_end: 5 cm', '"#4", d_end: 0.5 cm')
    assert "walls.types.d_end: the end bars of type A do not fit" in load_error(small)


def test_a_theta_under_the_known_one_is_warned_of():
    wall = {"n_storeys": 4, "H": "10 m", "h": "2.4 m", "L": "4 m", "t": "15 cm", "curtains": 2}
    assert "3.39" in calcdoc.run("nse79.wall_thickness", wall | {"theta": 2}).to_dict()["warnings"][0]
    assert not calcdoc.run("nse79.wall_thickness", wall | {"theta": 3.39}).to_dict()["warnings"]


@pytest.fixture
def modelled(small):
    """The small building on the model, with each of its 12 walls under a like share of its weight."""
    text = (small / YAML).read_text(encoding="utf-8")
    analysis = text[text.index("analysis:") : text.index("walls:")]
    edit(small / YAML, analysis, "model: {xcm: 5 m, ycm: 5 m, flexure_factor: 0.35}\n")
    edit(small / YAML, "100 m2,", "100 m2, plan_x: 10 m, plan_y: 10 m,")
    edit(small / YAML, "forces: forces.csv", "loads: loads.csv")
    places = [(along, across) for across in (0, 5, 10) for along in (2, 8)]
    walls = [f"X{n},x,3,A,{a},{b}\nY{n},y,3,A,{b},{a}\n" for n, (a, b) in enumerate(places, 1)]
    (small / "walls.csv").write_text("wall,direction,L [m],types,x [m],y [m]\n" + "".join(walls))
    loads = [f"{axis}{n},1,25,3.3,0.8\n" for axis in "XY" for n in range(1, 7)]
    (small / "loads.csv").write_text("wall,storey,dead [tf],live [tf],roof_live [tf]\n" + "".join(loads))
    return small


def test_the_walls_carry_the_weight_and_the_stated_loads(modelled):
    assert "Equilibrio" not in (found := pending(modelled)) and "Carga viva de" not in found
    edit(modelled / "loads.csv", ",3.3,", ",1,")
    assert "suma 12 tf en la base, y la carga declarada por unidad de área da 40" in pending(modelled)
    edit(modelled / "loads.csv", ",25,", ",50,")
    assert "suman 600 tf en el nivel 1, y el peso sísmico sobre ellos es 300 tf" in pending(modelled)


@pytest.mark.parametrize(
    ("row", "words"), [("X7,x,3,A,3,0", "wall X7 overlaps wall X1"), ("X7,y,3,A,3,0", "wall X7 ends outside the plan")]
)
def test_a_modelled_wall_must_have_room(modelled, row, words):
    append(modelled / "walls.csv", row)
    assert words in load_error(modelled)


def test_a_mexican_wall_fails_its_spacing_once_and_is_worked_under_its_worst_forces(tmp_path):
    block = copy(BLOCK, tmp_path)
    edit(block / YAML, "sh: 40 cm", "sh: 400 cm")
    edit(block / "forces.csv", "U1,24,15,38", "U1,24,1,3")
    project = calcdoc.load(block)
    assert not failures(project["Muro M-1, nivel 2: U1"])
    assert "Separación del refuerzo" in failures(project["Muro M-1, nivel 2: U2"])


def test_a_wall_without_its_lower_storey_is_named(tmp_path):
    block = copy(BLOCK, tmp_path)
    append(block / "forces.csv", "M-1,3,U1,12,7,9,9\n")
    assert "Continuidad" not in pending(block)
    text = (block / YAML).read_text(encoding="utf-8")
    wall = text[text.index("    - {name: M-1,") : text.index("  forces: forces.csv")]
    edit(block / YAML, wall, wall + wall.replace("M-1", "M-2"))
    append(block / "forces.csv", "M-2,3,U1,12,7,9,9\n")
    assert "no se dan las fuerzas de M-2 en todos los niveles inferiores" in pending(block)


def test_a_guatemalan_wall_short_of_mesh_is_worked_under_its_worst_forces(small):
    edit(small / YAML, "t: 14 cm", "t: 25 cm")
    edit(small / "forces.csv", "X1,1,CR4,yes,40,-55,-11", "X1,1,CR4,yes,40,-5,-1")
    walls = next(one for one in calcdoc.load(small).memoria.design.chapters if one.key == "walls")
    worked = (block.record for block in walls.walk() if isinstance(block, Worked))
    first = next(record for record in worked if record.calc == "nse79.wall")
    assert first.var("phi_Pn").value == pytest.approx(12 * 9806.65)  # CR5's axial load
