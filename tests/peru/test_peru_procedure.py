"""Results flow through a Peruvian building, and nothing passes unseen. Expected values are derived, in tf and m."""

import shutil
from pathlib import Path

import pytest
from support import Pdf, append, edit, failures, load_error

import calcdoc

W = 2 * (30 + 10 + 25 * 1.8 + 0.25 * 20) + 57.5 + 0.25 * 10
V = 0.35 * 2.5 / 3 * W
X_FACTOR = 0.8 * (V / 2) / 25  # the modal shear in X falls short; that in Y does not
OWN_WEIGHT = 1.8 * 4 * 0.23 * 2.4


@pytest.fixture
def house(tmp_path):
    return Path(shutil.copytree(Path(__file__).parent / "house", tmp_path / "house"))


def failed(project):
    return {result.name: failures(result) for result in project.calculations if result.verdict == "fail"}


def value(project, calculation, name):
    return project[calculation].to_dict()["values"][name]["value"]


def given(project, calculation, name):
    return project[calculation].to_dict()["inputs"][name]["value"]


def pending(folder):
    return "\n".join(calcdoc.load(folder).not_checked)


def cut_masonry(folder):
    file = folder / "project.yaml"
    file.write_text(file.read_text(encoding="utf-8").partition("masonry:\n")[0], encoding="utf-8")


def test_the_takeoff_feeds_the_weight_and_the_shears(house):
    project = calcdoc.load(house)
    assert project.verdict == "pass"
    assert value(project, "Peso sísmico", "W") == pytest.approx(W)
    assert value(project, "Fuerzas estáticas en X", "V") == pytest.approx(V)
    assert given(project, "Cortante mínimo en X", "V_static") == pytest.approx(V / 2)
    assert value(project, "Fuerzas estáticas en Y", "T") == pytest.approx(0.18)
    top_share = 60 * 3 / (90 + 90 * 2 + 60 * 3)
    assert given(project, "Piso 3 en Y", "VE") == pytest.approx(top_share * V)
    assert value(project, "Paño parapeto", "w") == pytest.approx(0.8 * 3 * top_share * V / 60 * 1800 * 0.25)


def test_drifts_are_those_of_the_edge_and_feed_the_setback(house):
    project = calcdoc.load(house)
    assert value(project, "Derivas en X", "drift_max") == pytest.approx(0.75 * 3 * 0.0012)
    assert given(project, "Lindero este", "delta_u") == pytest.approx(0.75 * 3 * 0.0030 * 260)
    assert value(project, "Irregularidades en X", "K")[0] == pytest.approx(2 * 25 / (0.0010 * 2.6))


def test_each_run_has_its_own_reduction(house):
    edit(house / "project.yaml", "drift_earthquake: severe", "drift_earthquake: moderate")
    edit(house / "project.yaml", "shear_earthquake: moderate", "shear_earthquake: severe")
    project = calcdoc.load(house)
    assert value(project, "Derivas en X", "drift_max") == pytest.approx(0.75 * 6 * 0.0012)
    assert value(project, "Cortante mínimo en X", "factor") == pytest.approx(0.8 * V / 25)
    assert value(project, "Irregularidades en X", "K")[0] == pytest.approx(25 / 2 / (0.0010 * 2.6))


def test_a_wall_takes_its_tributary_load_and_the_pending_scale(house):
    project = calcdoc.load(house)
    dead = 3 * (OWN_WEIGHT + 12 * 0.4)
    Pg, Ve, Me = dead + 0.25 * 12 * 0.5, X_FACTOR * 6.25, X_FACTOR * 30
    Vm = 0.5 * 90 * (Ve * 4 / Me) * 0.23 * 4 + 0.23 * Pg
    assert given(project, "Muro X1, piso 1: carga axial", "Pm") == pytest.approx(dead + 12 * 0.5)
    assert value(project, "Muro X1", "Vm")[0] == pytest.approx(Vm)
    assert value(project, "Piso 1 en X", "sum_Vm") == pytest.approx(4 * Vm)
    assert value(project, "Columna A del muro X1, piso 1", "M") == pytest.approx(3 * Me - Vm * 2.6 / 2)
    assert value(project, "Solera del muro X1, piso 1", "Ts") == pytest.approx(Vm / 2)
    assert value(project, "Solera del muro X1, piso 2", "Ts") == pytest.approx(3 * X_FACTOR * 5 / 2)
    assert given(project, "Solera del muro X1, piso 2", "fc") == pytest.approx(175)
    assert value(project, "Muro Y1", "Vu")[0] == pytest.approx(3 * 7.5)
    above = value(project, "Piso 2 en X", "sum_Vm")
    assert value(project, "Irregularidades en X", "strength_ratio")[0] == pytest.approx(4 * Vm / above)


def test_forces_already_scaled_are_not_scaled_again(house):
    edit(house / "results.csv", "V_modal_x", "V_scaled_x")
    edit(house / "results.csv", ",25,30", ",28,30")
    project = calcdoc.load(house)
    assert project.verdict == "pass"
    assert value(project, "Muro X1", "Vu")[0] == pytest.approx(3 * 6.25)
    edit(house / "results.csv", ",28,30", ",27,30")
    assert failed(calcdoc.load(house)) == {"Cortante mínimo en X": {"Cortante basal mínimo"}}


@pytest.mark.parametrize(("Ve", "cracked"), [(14.9, False), (15, True)])
def test_cracking_is_computed_and_a_lone_wall_takes_a_quarter_more(house, Ve, cracked):
    edit(house / "forces.csv", "Y1,2,15,18,6,16", f"Y1,2,15,18,{Ve / 1.25},16")
    project = calcdoc.load(house)
    Vm = 0.5 * 90 * 0.23 * 4 + 0.23 * 15  # 44.85, between 3 x 14.9 and 3 x 15
    assert value(project, "Muro Y1", "Ve")[1] == pytest.approx(Ve)
    assert value(project, "Solera del muro Y1, piso 2", "Ts") == pytest.approx((Vm if cracked else 3 * Ve) / 2)
    assert ("Vc" in project["Columna A del muro Y1, piso 2"].to_dict()["values"]) == cracked


def test_an_irregularity_that_the_analysis_missed_fails_and_raises_the_forces(house):
    edit(house / "results.csv", "0.0012,0.0010", "0.0014,0.0010")
    project = calcdoc.load(house)
    assert failed(project)["Reducción"] == {"Irregularidad supuesta en el análisis"}
    assert value(project, "Fuerzas estáticas en Y", "R") == pytest.approx(3 * 0.75)
    assert value(project, "Derivas en Y", "factor") == pytest.approx(0.85 * 3)
    assert given(project, "Muro Y1", "scale") == pytest.approx(0.9 * V / 0.75 / 2 / 30)


def test_stricter_factors_than_those_found_are_kept(house):
    edit(house / "project.yaml", "Ip: 1", "Ip: 0.9")
    project = calcdoc.load(house)
    assert project["Reducción"].verdict == "pass"
    assert value(project, "Fuerzas estáticas en X", "V") == pytest.approx(V / 0.9)
    assert value(project, "Derivas en X", "factor") == pytest.approx(0.85 * 3 * 0.9)


def test_a_static_analysis_needs_the_whole_shear(house):
    text = (house / "project.yaml").read_text(encoding="utf-8")
    edit(house / "project.yaml", text[text.index("  modes:") : text.index("  storeys: results")], "  method: static\n")
    edit(house / "results.csv", "V_modal", "V_scaled")
    edit(house / "results.csv", ",25,30", ",35,30")
    project = calcdoc.load(house)
    assert value(project, "Fuerzas estáticas en X", "T") == pytest.approx(7.8 / 60)
    assert failed(project)["Cortante mínimo en Y"] == {"Cortante basal mínimo"}
    assert project["Cortante mínimo en X"].verdict == "pass"
    assert given(project, "Muro Y1", "scale") == pytest.approx(V / 2 / 30)


def test_each_direction_has_its_system(house, tmp_path):
    cut_masonry(house)
    edit(house / "project.yaml", "system: masonry", "system: masonry\n  system_y: concrete_walls")
    assert "Sistema estructural en Y" in pending(house)
    edit(house / "project.yaml", "  Ia: 1", "  V_walls_y: 18 tf\n  Ia: 1")
    project = calcdoc.load(house)
    assert value(project, "Fuerzas estáticas en Y", "V") == pytest.approx(V / 2)
    assert value(project, "Derivas en Y", "factor") == pytest.approx(0.75 * 6)
    assert failed(project) == {"Cortante en los muros en Y": {"Definición del sistema estructural"}}
    assert "Diseño de la albañilería" in "\n".join(project.not_checked)
    assert "Espectro de diseño en Y" in project.to_html()


def test_specimens_set_the_strengths(house):
    prisms = ", ".join(f"{{P: {P} tf, L: 25 cm, h: 60 cm, t: 12 cm}}" for P in (24, 27, 30))
    wallettes = ", ".join(f"{{P: {P} tf, L: 60 cm, h: 80 cm, t: 12 cm}}" for P in (9.6, 10.8, 12))
    append(house / "project.yaml", f"  tests: {{age: 28 day, prisms: [{prisms}], wallettes: [{wallettes}]}}\n")
    project = calcdoc.load(house)
    assert failed(project)["Albañilería"] == {"Resistencia de las pilas", "Resistencia de los muretes"}
    assert [given(project, "Muro X1", name) for name in ("fm", "vm")] == pytest.approx([90 - 10, 9 - 1])


def test_joint_steel_counts_only_where_it_is_placed(house):
    edit(house / "walls.csv", "sh [cm]\n", "sh [cm],joint_steel\n")
    edit(house / "walls.csv", ",20\n", ",20,2 3\n")
    assert calcdoc.load(house).verdict == "pass"
    edit(house / "forces.csv", "Y1,1,24,27", "Y1,1,24,46")  # 0.05 f'm L t
    assert failed(calcdoc.load(house)) == {"Muro Y1": {"Refuerzo horizontal"}}


def test_what_has_no_data_is_not_verified(house):
    edit(house / "forces.csv", "Y1,2,15,18,6,16\n", "")
    edit(house / "columns.csv", "X2,B,1 2 3", "X2,B,1 2")
    edit(house / "bond_beams.csv", "X3,1 2 3", "X3,1")
    edit(house / "walls.csv", "sh [cm]\n", "sh [cm],material\n")
    edit(house / "walls.csv", ",20\n", ",20,\n")
    append(house / "walls.csv", "P1,x,2,20,,,,,,,concrete\nX5,x,1,23,2,,,,,,\n")
    append(house / "project.yaml", "  Ec: 217000 kgf/cm2\n")
    project = calcdoc.load(house)
    for words in (
        "allí o en un piso inferior: Y1 (pisos 2 y 3)",
        "Resistencia de los entrepisos en Y: faltan muros o fuerzas: pisos 2 y 3",
        "X2 (piso 3); Y1 (pisos 2 y 3); X5 (pisos 1 a 3)",
        "X3 y Y1 (pisos 2 y 3)",
        "no se define el refuerzo de P1",
        "no cuentan ante el sismo ni se diseñan: X5",
        "Espesor y esfuerzo axial",
        "piso débil",
    ):
        assert words in "\n".join(project.not_checked)
    assert "Piso 2 en Y" not in {result.name for result in project.calculations}
    assert "NO VERIFICADO" in project.to_html().upper()


def test_wall_forces_far_below_the_base_shear_are_questioned(house):
    assert "Equilibrio" not in pending(house)
    edit(house / "forces.csv", ",7.5,30", ",3.75,15")
    assert "Equilibrio del cortante en Y" in pending(house)


def test_the_2018_edition_prints_its_ground(house):
    edit(house / "project.yaml", "edition: 2026", "edition: 2018\n  transition: Licencia 123-2026")
    html = calcdoc.load(house).to_html("summary")
    assert "Licencia 123-2026" in html
    assert "RM 217-2026" in html


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        ("project.yaml", "edition: 2026", "edition: 2018", ["project.yaml:15", "site.transition", "RM 217-2026"]),
        ("project.yaml", "  edition: 2026\n", "", ["project.yaml:15", "site.edition: missing"]),
        ("project.yaml", "  zone: 3", "  zone: 3\n  transition: x", ["project.yaml:17", "edition 2018"]),
        ("project.yaml", "  drift_earthquake: severe\n", "", ["project.yaml:41", "analysis.drift_earthquake"]),
        ("project.yaml", "system: masonry", "system: concrete_walls", ["project.yaml:43", "only masonry"]),
        ("project.yaml", "load_name: Acabados", "load_name: Acabado", ["project.yaml:31", "Acabados"]),
        ("project.yaml", "fc: 210 kgf/cm2}", "fc: 210 kgf/cm2, W: 90 tf}", ["project.yaml:36", "exactly one of"]),
        ("project.yaml", ", live: 10 tf", "", ["project.yaml:38", "exactly one of"]),
        ("project.yaml", "25 m3", "25 m2", ["project.yaml:32", "volume"]),
        ("project.yaml", "  mu: 1\n", "", ["masonry.mu", "the columns need it"]),
        ("project.yaml", "storey: 3, C1", "storey: 4, C1", ["project.yaml:", "no storey '4'"]),
        ("results.csv", "2,0.0010,", "2,,", ["results.csv:3", "drift_x", "every storey"]),
        ("results.csv", "0.0012,0.0010", "0.0009,0.0010", ["results.csv:2", "cannot be less"]),
        ("walls.csv", "X2,x,4,23,2", "X2,x,4,23,", ["walls.csv:3", "Nc"]),
        ("forces.csv", "X1,2,,,5", "X9,2,,,5", ["forces.csv:3", "no wall 'X9'"]),
        ("forces.csv", "X1,2,,,5", "X1,2,10,,5", ["forces.csv:3", "tributary area"]),
        ("forces.csv", "Y1,1,24,27", "Y1,1,24,23", ["forces.csv:14", "less than Pg"]),
        ("forces.csv", "X1,1,,,6.25,30", "X1,1,,,6.25,", ["forces.csv:2", "Ve and Me"]),
        ("columns.csv", "X1,B,1 2 3,end", "X1,B,1 2 3,interior", ["columns.csv:3", "0 interior columns"]),
        ("columns.csv", "X1,B,1 2 3", "X1,A,3", ["columns.csv:3", "given twice"]),
        ("columns.csv", "X1,B,1 2 3,end,23,30", "X1,B,1 2 3,end,23,3", ["no core", "Columna B del muro X1"]),
        ("bond_beams.csv", "X2,1 2 3", "X1,2", ["bond_beams.csv:3", "already has one"]),
    ],
)
def test_a_mistake_names_its_file_and_line(house, file, old, new, words):
    edit(house / file, old, new)
    message = load_error(house)
    assert [word for word in words if word not in message] == [], message


def test_the_memoria_is_well_made(house, tmp_path):
    pdf = Pdf(calcdoc.load(house).build(tmp_path / "house.pdf"))
    pdf.assert_well_made()
    assert pdf.words.count("Factores de zona (") == 1
    for words in ("CIP n.º", "Planta de los muros del primer piso", "Cortante basal de diseño 56 tf en X; 60 tf en Y"):
        assert words in pdf.words


def test_a_walls_share_is_of_the_storey_shear_when_the_envelopes_add_up_to_more(house):
    for wall, Ve in (("Y1", 9.6), ("Y2", 8), ("Y3", 8)):  # 9.6 is 29 % of their 33.1, and 32 % of the storey's 30
        edit(house / "forces.csv", f"{wall},1,24,27,7.5", f"{wall},1,24,27,{Ve}")
    project = calcdoc.load(house)
    assert project["Muro Y1"].record.var("redundancy").value == 1.25
    assert value(project, "Muro Y1", "Ve")[0] == pytest.approx(1.25 * 9.6)
    assert "redundancy" not in project["Muro Y2"].record.values
