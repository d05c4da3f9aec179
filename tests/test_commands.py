import json
import subprocess
import sys

import pytest
import yaml
from support import SLAB, edit
from typer.testing import CliRunner

import calcdoc
from calcdoc.cli import app
from calcdoc.codes import catalogue


def cli(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


def python(code):
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, encoding="utf-8")


def test_check_passes_but_not_strictly(small):
    result = cli("check", small)
    assert (result.exit_code, cli("check", small, "--strict").exit_code) == (0, 1)
    assert "Deriva de entrepiso" in result.stdout
    assert "Not verified" in result.stdout


def test_a_failure_exits_1_from_check_and_0_from_build(small):
    edit(small / "project.yaml", "name: L1, d: 9 cm", "name: '[bold]L1', d: 5 cm")
    result = cli("check", small / "project.yaml", "--json")
    data = json.loads(result.stdout)
    assert (result.exit_code, data["verdict"]) == (1, "fail")
    assert {"name", "calc", "values", "steps", "checks", "not_checked", "warnings", "verdict"} <= set(
        data["calculations"][0]
    )
    built = cli("build", small, "-o", small / "out" / "m.html", "--detail", "summary")
    assert built.exit_code == 0
    assert "[bold]L1" in built.stdout
    assert "NO CUMPLE" in (small / "out" / "m.html").read_text(encoding="utf-8")


def test_calc(tmp_path):
    file = tmp_path / "slab.yaml"
    file.write_text(yaml.safe_dump(SLAB))
    result = cli("calc", "aci318.slab", file, "--json", "-o", tmp_path / "slab.pdf")
    assert (result.exit_code, json.loads(result.stdout)["verdict"]) == (0, "pass")
    assert (tmp_path / "slab.pdf").read_bytes().startswith(b"%PDF")
    file.write_text(yaml.safe_dump({**SLAB, "Mu": "3 tf*m/m"}))
    result = cli("calc", "aci318.slab", file)
    assert result.exit_code == 1
    assert "0.0018 · 15 cm" in result.stdout


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["check", "nowhere"], "no such project"),
        (["describe", "aci318.slap"], "did you mean 'aci318.slab'"),
        (["calc", "aci318.slab", "nothing.yaml"], "no such file"),
        (["build", "small", "-o", "m.txt"], "extension"),
        (["build", "small", "-o", "small/storeys.csv"], "own inputs"),
        (["build", "small", "-o", "small/storeys.csv/m.html", "--detail", "summary"], "cannot write"),
        (["init", "small"], "not an empty folder"),
        (["init", "new", "--from", "vila-canales"], "did you mean 'villa-canales'"),
    ],
)
def test_a_mistake_exits_2_with_a_message(small, monkeypatch, arguments, words):
    monkeypatch.chdir(small.parent)
    result = cli(*arguments)
    assert (result.exit_code, result.stdout.strip()) == (2, "")
    assert words in result.stderr


def test_list_and_describe_cover_every_calculation():
    listed = cli("list").stdout
    for calc_id, calculation in catalogue().items():
        assert calc_id in listed
        described = cli("describe", calc_id).stdout
        assert all(name in described for name in calculation.parameters)


def test_init_takes_the_extended_project_along(tmp_path):
    assert cli("init", tmp_path / "x", "--from", "villa-canales").exit_code == 0
    project = calcdoc.load(tmp_path / "x")
    assert project.verdict == "pass"
    assert not any(name.startswith("..") for name in project.files.contents)


def test_help_imports_nothing_heavy():
    code = "import sys, calcdoc.cli; print({'numpy', 'pint', 'scipy', 'matplotlib', 'weasyprint'} & set(sys.modules))"
    assert python(code).stdout.strip() == "set()"


def test_html_needs_no_pango_and_pdf_says_how_to_get_it(tmp_path):
    folder = calcdoc.init(tmp_path / "x", "starter")
    result = python(
        "import cffi, sys\n"
        "def missing(*arguments): raise OSError('cannot load library')\n"
        "cffi.FFI.dlopen = missing\n"
        "import calcdoc, calcdoc.cli\n"
        f"calcdoc.load({str(folder)!r}).build({str(folder / 'm.html')!r})\n"
        f"sys.argv[1:] = ['build', {str(folder)!r}]\n"
        "calcdoc.cli.main()"
    )
    assert (result.returncode, (folder / "m.html").exists()) == (2, True)
    assert "pango" in result.stderr
    assert "Traceback" not in result.stderr
