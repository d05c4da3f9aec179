import json
import math
import shutil
from html import unescape
from pathlib import Path

import pytest
import yaml
from retyping import assert_retypes
from support import ROOT, Pdf, append, edit, failures, load_error
from typer.testing import CliRunner

import calcdoc
from calcdoc.cli import app
from calcdoc.sheet import Var, column
from calcdoc.sheet.kinds import NUMBER
from calcdoc.sheet.prose import plain_words

SHEAR = Path(__file__).with_name("cortante.yaml")
BEAM = {"b": "30 cm", "d": "54 cm", "fc": "210 kgf/cm2", "As": "3#6", "Vu": "-9 tf"}
PHI_VC = 0.85 * 0.53 * math.sqrt(210) * 30 * 54 / 1000
PROJECT = """\
calcdoc: 1
project: {name: Vigas}
own_calculations:
  - file: cortante.yaml
  - id: momento
    title: Momento de un tramo
    inputs:
      - {name: w, unit: tf/m2, description: Carga}
      - {name: L, unit: m, description: Luz}
    steps:
      - {name: Mu, symbol: M_u, formula: w * L^2 / 8, unit: tf*m/m, description: Momento mayorado}
calculations:
  - name: V-1
    calc: oficina.cortante
    inputs: {b: 30 cm, d: 54 cm, fc: 210 kgf/cm2 (assumed), As: "3#6", Vu: 9 tf}
  - name: M-1
    calc: momento
    inputs: {w: 0.9 tf/m2, L: 4 m}
  - name: L-1
    calc: aci318.slab
    inputs:
      h: 15 cm
      d: 12 cm
      fc: {from: V-1, value: fc}
      fy: 4200 kgf/cm2
      As: "#4 @ 20 cm"
      Mu: {from: M-1, value: Mu}
"""


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "p").mkdir()
    shutil.copy(SHEAR, tmp_path / "p")
    (tmp_path / "p" / "project.yaml").write_text(PROJECT, encoding="utf-8")
    return tmp_path / "p"


def declared():
    return yaml.safe_load(SHEAR.read_text(encoding="utf-8"))


def test_the_manual_shows_this_example():
    assert SHEAR.read_text(encoding="utf-8") in (ROOT / "docs" / "own-calculations.md").read_text(encoding="utf-8")


@pytest.mark.parametrize(("share", "failed", "spacing"), [(1, set(), 27), (1.001, {"Resistencia a cortante"}, 13.5)])
def test_each_side_of_a_check_and_a_branch(share, failed, spacing):
    result = calcdoc.run(SHEAR, BEAM | {"Vu": f"-{share * PHI_VC} tf"})
    assert (failures(result), result["s_max"].m_as("cm")) == (failed, pytest.approx(spacing))
    data = result.to_dict()
    assert data["steps"][-1]["conditions"][0].startswith("V_u > φV_c" if failed else "V_u ≤ φV_c")
    assert (data["checks"][0]["clause"], data["checks"][0]["standing"]) == ("E.060 cap. 11", "engineer")
    assert data["not_checked"] == ["Estribos mínimos"]
    for step in data["steps"]:
        assert_retypes(step["substitution"], step["result"])


@pytest.mark.parametrize("bars", ["2#4", "6#8"])
def test_a_range_fails_at_either_end(bars):
    assert failures(calcdoc.run(SHEAR, BEAM | {"As": bars})) == {"Cuantía"}


def test_other_units_give_the_same():
    result = calcdoc.run(declared(), BEAM | {"b": "0.3 m", "d": "540 mm", "fc": "20.593965 MPa"})
    assert result["phi_Vc"].m_as("tf") == pytest.approx(PHI_VC)


@pytest.mark.parametrize("spoiled", [{"b": "30 tf"}, {"b": "-3 cm"}, {"fc": "21 kgf/cm2"}, {"phi": 1.1}, {"d": None}])
def test_inputs_are_checked(spoiled):
    with pytest.raises(calcdoc.InputError) as caught:
        calcdoc.run(SHEAR, BEAM | spoiled)
    assert [problem.field for problem in caught.value.problems] == list(spoiled)


def test_a_name_may_be_a_python_keyword():
    own = declared()
    own["inputs"].append({"name": "lambda", "description": "Factor", "default": 0.75})
    own["steps"][1]["formula"] = "lambda * phi * Vc"
    assert calcdoc.run(own, BEAM)["phi_Vc"].m_as("tf") == pytest.approx(0.75 * PHI_VC)


def test_too_many_steps():
    steps = [{"name": f"x{n}", "formula": "1", "description": "Paso"} for n in range(201)]
    with pytest.raises(calcdoc.InputError, match="at most 200"):
        calcdoc.run(declared() | {"steps": steps}, BEAM)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("b * d\n", "b + d\n", "cortante.yaml:14: oficina.cortante.steps.Vc.formula: at character 30 ('+ d')"),
        ("d / 4, 30 cm", "d / 4, 30", "cortante.yaml:28: oficina.cortante.steps.s_max.branches[2].formula"),
        ("id: oficina.", "id: ACI318.", "cortante.yaml:1: id: ids that start with ACI318 are calcdoc's"),
        ("id: oficina.cortante", "id: momento", "momento is declared twice"),
        ("default: 0.85", "default: 85", "cortante.yaml:10: oficina.cortante.inputs.phi.default: it is too large"),
        ("unit: cm2", "unit: tf", "bars are an area"),
        ("unit: cm2", "unit: furlong", "the unit 'furlong' is not known"),
        ("name: rho", "name: b", "an input has that name already"),
        ("name: rho", "name: min", "formulas use that word"),
        ("symbol: ρ", "symbol: V_c", "Vc prints as V_c too"),
        ("condition: Vu <= phi_Vc", "condition: Vu < phi_Vc", "a check is inclusive"),
        ("condition: Vu <= phi_Vc", "condition: Vu <= phi * Vc", "make a step of this"),
        ("condition: Vu <= phi_Vc", "condition: Vu <= Vu", "does not depend on any value"),
        ("condition: Vu <= phi_Vc", "condition: Vu <= 12", "the units do not agree"),
        ("1.6 %", "1.6", "write the limit with %"),
        ("- when: Vu <= phi_Vc\n        formula", "- formula", "only the last branch"),
        ("    branches:", "    formula: d\n    branches:", "either `formula` or `branches`"),
    ],
)
def test_a_faulty_declaration_is_refused_even_if_unused(folder, old, new, message):
    text = PROJECT[: PROJECT.index("  - name: V-1")] + "  - {name: M-1, calc: momento, inputs: {w: 1 kPa, L: 4 m}}"
    (folder / "project.yaml").write_text(text, encoding="utf-8")
    edit(folder / "cortante.yaml", old, new)
    assert message in load_error(folder)


def test_no_branch_is_a_refusal(folder):
    edit(folder / "cortante.yaml", "      - formula: min(d / 4, 30 cm)\n", "")
    edit(folder / "project.yaml", "Vu: 9 tf", "Vu: 90 tf")
    assert load_error(folder).endswith("no branch applies, in step s_max (cortante.yaml:20)")


def test_a_file_outside_the_project_is_refused(folder):
    (folder / "cortante.yaml").rename(folder.parent / "cortante.yaml")
    edit(folder / "project.yaml", "file: ", "file: ../")
    assert "outside the project's folder" in load_error(folder)
    assert calcdoc.load(folder, [folder.parent]).verdict == "pass"


def test_a_variant_updates_one_step(folder):
    variant = folder.parent / "variant.yaml"
    change = "{id: momento, steps: {update: [{name: Mu, formula: w * L^2 / 10}]}}"
    variant.write_text(f"calcdoc: 1\nextends: p\nown_calculations: {{update: [{change}]}}\n", encoding="utf-8")
    assert calcdoc.load(variant)["M-1"]["Mu"].m_as("tf") == pytest.approx(1.44)


def test_linked_inputs_keep_their_source(folder):
    project = calcdoc.load(folder)
    inputs = project["L-1"].to_dict()["inputs"]
    assert inputs["Mu"]["value"] == pytest.approx(1.8)
    assert (inputs["fc"]["origin"], inputs["fc"]["assumed"]) == ("project.yaml:15", True)
    html = project.to_html()
    assert ">ver 1.2</a>" in html
    assert "Citada por el profesional" in html


@pytest.mark.parametrize(
    ("link", "message"),
    [
        ("{from: L-1, value: Mu}", "project.yaml:27: Mu: 'L-1' is no calculation listed before this one"),
        ("{from: M-1, value: MU}", "did you mean 'Mu'?"),
        ("{from: M-1}", "wanted {from: CALCULATION, value: NAME}"),
        ("{from: M-1, value: Mu, row: 1}", "is not a list"),
        ("{from: V-1, value: s_max}", "its unit is of another kind"),
    ],
)
def test_a_bad_link(folder, link, message):
    edit(folder / "project.yaml", "{from: M-1, value: Mu}", link)
    assert message in load_error(folder)


def test_a_repeated_input_is_refused_beside_a_link(folder):
    edit(folder / "project.yaml", "      d: 12 cm\n", "      d: 12 cm\n      d: 13 cm\n")
    assert "given twice" in load_error(folder)


def test_a_refused_source_is_reported_once(folder):
    edit(folder / "project.yaml", "L: 4 m", "L: 4")
    assert len(load_error(folder).splitlines()) == 1


def test_a_link_takes_one_row_of_a_list(folder):
    cases = yaml.safe_load((ROOT / "tests" / "cases" / "guatemala.yaml").read_text(encoding="utf-8"))
    inputs = next(case["inputs"] for case in cases if case["calc"] == "nse3.static" and "F" in case["expect"])
    append(folder / "project.yaml", f"  - {json.dumps({'name': 'E', 'calc': 'nse3.static', 'inputs': inputs})}\n")
    beam = json.dumps(BEAM | {"Vu": {"from": "E", "value": "F", "row": 2}})
    append(folder / "project.yaml", f"  - {{name: V-2, calc: oficina.cortante, inputs: {beam}}}\n")
    project = calcdoc.load(folder)
    assert project["V-2"].to_dict()["inputs"]["Vu"]["value"] == pytest.approx(project["E"]["F"][1].m_as("tf"))


@pytest.mark.parametrize("text", ["$x^2$", "{{7*7}}", "<eje A&B>", "{name}"])
def test_the_engineers_words_print_as_typed(folder, text):
    own = declared()
    own["title"] = own["steps"][0]["description"] = own["steps"][0]["clause"] = own["checks"][0]["name"] = text
    own["inputs"][2] |= {"symbol": f"M_1 {text}", "description": text}
    own["not_checked"] = [text]
    (folder / "cortante.yaml").write_text(json.dumps(own), encoding="utf-8")
    project = calcdoc.load(folder)
    html = project.to_html().replace("\N{NO-BREAK SPACE}", " ")
    assert "<eje" not in html
    assert f"<sub>1 {text}</sub> en kgf/cm²" in unescape(html)
    assert f"<cite>{text}</cite>" in unescape(html)
    assert project["V-1"].to_dict()["steps"][0]["description"] == text
    assert plain_words(column([Var(text, 1, NUMBER)]).header) == text


def test_the_memoria_is_well_made(folder):
    Pdf(calcdoc.load(folder).build()).assert_well_made()


def test_commands_take_the_file(tmp_path):
    (tmp_path / "inputs.yaml").write_text(json.dumps(BEAM | {"Vu": "20 tf"}), encoding="utf-8")
    run = CliRunner().invoke(app, ["calc", str(SHEAR), str(tmp_path / "inputs.yaml"), "--json"])
    assert (run.exit_code, json.loads(run.stdout)["calc"]) == (1, "oficina.cortante")
    assert "default 0.85" in CliRunner().invoke(app, ["describe", str(SHEAR)]).stdout
    assert CliRunner().invoke(app, ["describe", str(tmp_path / "none.yaml")]).exit_code == 2
