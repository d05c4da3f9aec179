import json

import pytest
import yaml
from jsonschema import Draft7Validator
from support import EXAMPLES, ROOT, SLAB
from test_own_calculations import PROJECT
from typer.testing import CliRunner

import calcdoc
from calcdoc.cli import app
from calcdoc.procedures.editor_schema import project_schema

PROJECTS = sorted([*EXAMPLES.glob("*/project.yaml"), *(ROOT / "tests" / "projects").glob("*/project.yaml")])
SMALL = (ROOT / "tests" / "projects" / "small" / "project.yaml").read_text(encoding="utf-8")
VARIANT = "calcdoc: 1\nextends: ../base\nfirm: null\nwalls: {types: {update: [{type: A, bar: '#6'}]}, schedule: w.csv}"


@pytest.fixture(scope="module")
def validator():
    return Draft7Validator(project_schema())


def as_json(text):
    """As an editor reads it, dates are text."""
    return json.loads(json.dumps(yaml.safe_load(text), default=str))


def listed(calc, inputs):
    return {"calcdoc": 1, "project": {"name": "P"}, "calculations": [{"name": "A", "calc": calc, "inputs": inputs}]}


@pytest.mark.parametrize("file", PROJECTS, ids=lambda file: file.parent.name)
def test_every_project_validates_but_not_with_a_stray_key(validator, file):
    data = as_json(file.read_text(encoding="utf-8"))
    validator.validate(data)
    assert not validator.is_valid(data | {"enginer": {}})


@pytest.mark.parametrize(
    ("text", "old", "new"),
    [
        (SMALL, "site_class:", "site_clas:"),
        (SMALL, "procedure: guatemala", "procedure: guatemla"),
        (VARIANT, "bar:", "barr:"),
        (VARIANT, "update:", "updat:"),
        (VARIANT, "extends: ../base", "procedure: guatemala"),
        (PROJECT, "formula:", "formla:"),
        (PROJECT, "value: Mu", "valeu: Mu"),
        (PROJECT, "fy:", "fyy:"),
        (PROJECT, "      h: 15 cm\n", ""),
        (PROJECT, "h: 15 cm", "h: 15"),
        (PROJECT, "aci318.slab", "aci318.slap"),
    ],
    ids=lambda text: text[:12],
)
def test_a_mistake_does_not_validate(validator, text, old, new):
    validator.validate(as_json(text))
    assert not validator.is_valid(as_json(text.replace(old, new)))


@pytest.mark.parametrize(("edition", "valid"), [(2014, True), ("2014 (Supuesto)", True), (2015, False)])
def test_options(validator, edition, valid):
    assert validator.is_valid(listed("aci318.slab", SLAB | {"edition": edition})) == valid


def test_the_inputs_of_every_calculation_validate(validator):
    files = (ROOT / "tests" / "cases").glob("*.yaml")
    cases = [
        case for file in files for case in yaml.load(file.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    ]
    for calc, inputs in {case["calc"]: case["inputs"] for case in cases if "expect" in case}.items():
        validator.validate(listed(calc, inputs))


def test_init_and_the_command_write_it(tmp_path):
    folder = calcdoc.init(tmp_path / "new")
    first_line = (folder / "project.yaml").read_text(encoding="utf-8").partition("\n")[0]
    assert first_line == "# yaml-language-server: $schema=project.schema.json"
    assert CliRunner().invoke(app, ["schema", "-o", str(tmp_path / "s.json")]).exit_code == 0
    printed = CliRunner().invoke(app, ["schema"]).stdout
    assert printed == (folder / "project.schema.json").read_text() == (tmp_path / "s.json").read_text()
    Draft7Validator.check_schema(json.loads(printed))
    assert CliRunner().invoke(app, ["schema", "-o", str(folder / "project.yaml")]).exit_code == 2
