import json

import openpyxl
import pytest
from support import ROOT, SLAB, edit
from typer.testing import CliRunner

import calcdoc
from calcdoc.cli import app

SMALL = ROOT / "tests" / "projects" / "small"


@pytest.fixture(scope="module")
def project():
    return calcdoc.load(SMALL)


def origins(tree):
    return {node.symbol: node.origin for node in tree.walk() if node.kind == "input"}


def refusal(project, name):
    with pytest.raises(calcdoc.InputError) as caught:
        project.explain(name)
    return str(caught.value)


def test_it_crosses_calculations_down_to_the_lines(project):
    tree = project.explain("Carga estática en X:V")
    assert tree.working[0] == "C_s · W"
    assert {"Modos", "Sistema estructural"} <= {node.calculation for node in tree.walk()}
    lines = origins(tree)
    assert (lines["W_2"], lines["S_cr"], lines["T_1"]) == ("storeys.csv:3", "project.yaml:12", "project.yaml:28")
    assert lines["system"] == "project.yaml:6"
    assert next(node for node in tree.walk() if node.name == "W").value == pytest.approx(110 + 100 + 90)


def test_a_value_is_shown_once(project):
    tree = project.explain("estatica X:F[3]")
    assert tree.symbol == "F_3"
    shown = set()
    for node in tree.walk():
        assert (node.id in shown) == (node.kind == "reference")
        shown.add(node.id)
    assert str(tree).count("project.yaml:12") == 1 and "(see #1)" in str(tree)


def test_a_solved_value_shows_how_and_from_what(project):
    tree = project.explain("X2 CR5:phi_Mn")
    solved = next(node for node in tree.walk() if node.kind == "solved")
    assert "compatibilidad de deformaciones" in solved.remarks[0]
    assert origins(tree)["P_u"] == "forces.csv:5"
    assert any(node.default and node.name == "deformed" for node in solved.sources)
    assert "H" not in origins(tree)  # a sum of heights, which nobody typed


def test_every_value_can_be_explained(project):
    for run in {run.record.calc: run for run in project.memoria.runs}.values():
        for name in (*run.record.values, *(given.name for given in run.record.inputs)):
            tree = project.explain(f"{run.name}:{name}")
            assert json.dumps(tree.to_dict(), allow_nan=False) and "None" not in str(tree)


def test_names(project):
    assert "Carga estática en X:V = " in refusal(project, "V") and "Carga estática en Y:V = " in refusal(project, "V")
    assert "Muro X2, nivel 1, CR5:phi_Mn" in refusal(project, "X2:phi_Mn")
    assert "did you mean 'phi_Mn'" in refusal(project, "phi_Mm")
    assert "did you mean 'Derivas en X'" in refusal(project, "Deribas en X:drift_max")
    assert "rows 1 to 3" in refusal(project, "F[4]") and "rows 1 to 3" in refusal(project, "F[0]")
    assert "not a list" in refusal(project, "Ta[1]")
    assert "has no value" in refusal(project, "")
    assert project.explain("X2 CR5:φMn").name == "phi_Mn"
    assert project.explain("Muro X2, nivel 1: ductilidad:Ku").name == "Ku"
    assert project.explain("q_adm").origin == "project.yaml:19"


def test_sheet_row_and_assumption(small):
    book = openpyxl.Workbook()
    book.active.title = "Niveles"
    for line in (small / "storeys.csv").read_text().replace("W [tf]", "W [tf] (assumed)").splitlines():
        book.active.append(line.split(","))
    book.save(small / "datos.xlsx")
    edit(small / "project.yaml", "storeys: storeys.csv", "storeys: datos.xlsx#Niveles")
    assert "[datos.xlsx, sheet Niveles, row 3; assumed]" in str(calcdoc.load(small).explain("estática X:W"))


def test_a_link_between_listed_calculations(tmp_path):
    linked = SLAB | {"Mu": {"from": "A", "value": "phi_Mn"}}
    rows = [{"name": name, "calc": "aci318.slab", "inputs": inputs} for name, inputs in (("A", SLAB), ("B", linked))]
    (tmp_path / "project.yaml").write_text(f"calcdoc: 1\nproject: {{name: P}}\ncalculations: {json.dumps(rows)}\n")
    tree = calcdoc.load(tmp_path).explain("B:Mu")
    assert (tree.symbol, tree.name, tree.calculation) == ("M_u", "phi_Mn", "A")


def test_the_command():
    def run(*arguments):
        return CliRunner().invoke(app, ["explain", str(SMALL), *arguments])

    tree = json.loads(run("estática X:V", "--json", "--depth", "1").stdout)
    assert [(one["name"], one["cut"], one["sources"]) for one in tree["sources"]] == [("Cs", True, []), ("W", True, [])]
    assert run("estática X:V").exit_code == 0
    assert run("V").exit_code == run("estática X:V", "--depth", "-1").exit_code == 2


def test_the_options_of_a_calculation_are_listed_once(tmp_path):
    inputs = {"edition": 2018, "zone": 4, "soil": "S1", "category": "C", "system": "masonry"}
    inputs |= {"Ia": 1, "Ip": 1, "storeys": [{"h": "3 m", "W": "100 tf"}]}
    project = {"calcdoc": 1, "project": {"name": "P"}, "calculations": [{"name": "E", "calc": "e030.static"}]}
    project["calculations"][0]["inputs"] = inputs
    (tmp_path / "project.yaml").write_text(json.dumps(project))
    text = str(calcdoc.load(tmp_path).explain("V"))
    assert text.count("zone = 4") == 1 and "the same options  (see #" in text


def test_an_option_that_several_calculations_read_from_one_line_is_one_value(project):
    assert sum("system" in result.to_dict()["inputs"] for result in project.calculations) > 1
    assert "project.yaml" in str(project.explain("system").origin)


def test_it_goes_on_into_the_own_model():
    tree = calcdoc.load(ROOT / "projects" / "casa").explain("Derivas en X:drift_max")
    assert any(node.origin and "walls.csv" in node.origin for node in tree.walk())
