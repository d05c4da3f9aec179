import sys

import pytest
from support import SLAB
from typer.testing import CliRunner

import calcdoc
from calcdoc.cli import app

MODULE = """
from calcdoc.codes.aci318.slab import slab
from calcdoc.codes.common.inputs import Shear
from calcdoc.sheet import calculation
from calcdoc.sheet.kinds import FORCE

@calculation({id!r}, "Doble del cortante")
def double(s, *, Vu: Shear):
    s.step("V", "V", {formula}, FORCE, "Cortante doble")
"""
MODULES = {
    "firm_good": MODULE.format(id="firma.doble", formula="2 * Vu"),
    "firm_shadow": MODULE.format(id="aci318.slab", formula="2 * Vu"),
    "firm_faulty": MODULE.format(id="firma.mala", formula="Vu * Vu"),
    "firm_twin_a": MODULE.format(id="firma.gemela", formula="Vu"),
    "firm_twin_b": MODULE.format(id="firma.gemela", formula="Vu"),
    "firm_broken": "import a_package_that_is_missing",
    "firm_quits": "raise SystemExit(3)",
    "firm_empty": "",
}


@pytest.fixture(autouse=True)
def installed(tmp_path, monkeypatch):
    info = tmp_path / "site" / "firm-1.0.dist-info"
    info.mkdir(parents=True)
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: firm\nVersion: 1.0\n")
    entries = [f"{name} = {name}" for name in MODULES] + ["again = firm_good:double"]
    (info / "entry_points.txt").write_text("\n".join(["[calcdoc.calculations]", *entries]))
    for name, text in MODULES.items():
        (info.parent / f"{name}.py").write_text(text)
    monkeypatch.syspath_prepend(info.parent)
    yield
    for name in MODULES:
        sys.modules.pop(name, None)


def test_it_is_found_everywhere(tmp_path):
    assert calcdoc.run("firma.doble", {"Vu": "3 tf"})["V"].m_as("tf") == pytest.approx(6)
    assert "Cortante mayorado" in CliRunner().invoke(app, ["describe", "firma.doble"]).stdout
    project = "calcdoc: 1\nproject: {name: P}\ncalculations: [{name: A, calc: firma.doble, inputs: {Vu: 3 tf}}]"
    (tmp_path / "project.yaml").write_text(project)
    assert "Cortante doble" in calcdoc.load(tmp_path).to_html()


def test_list_names_each_faulty_one_and_goes_on():
    result = CliRunner().invoke(app, ["list"])
    assert (result.exit_code, "firma.doble" in result.stdout, "firma.gemela" in result.stdout) == (0, True, False)
    assert len(result.stderr.splitlines()) == 5
    for words in ("a_package_that_is_missing", "SystemExit", "cannot add aci318.slab", "neither is used", "firm_empty"):
        assert words in result.stderr


def test_ours_run_without_importing_any():
    assert calcdoc.run("aci318.slab", SLAB).verdict == "pass"
    assert not MODULES.keys() & sys.modules.keys()


def test_a_missing_id_mentions_what_could_not_be_loaded():
    with pytest.raises(calcdoc.InputError, match=r"firm_broken.*cannot be loaded"):
        calcdoc.run("firma.otra", {})


def test_one_that_raises_is_named():
    with pytest.raises(calcdoc.InputError, match=r"firm_faulty.*failed: DimensionError"):
        calcdoc.run("firma.mala", {"Vu": "3 tf"})
