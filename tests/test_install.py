"""The wheel, run outside the checkout, and the command in unfriendly surroundings."""

import ast
import errno
import json
import os
import re
import shutil
import signal
import subprocess
import sys
import sysconfig
import tomllib
import zipfile
from importlib.metadata import packages_distributions
from pathlib import Path

import pytest
from support import EXAMPLES, ROOT, Pdf, edit

import calcdoc
from calcdoc import shipped
from calcdoc.examples import example_names
from calcdoc.report import document, pango

LITTER = (
    "starter/memoria.pdf",
    "starter/memoria-firmada.pdf",
    "starter/revisión B.html",
    "starter/entrega/copia.docx",
    "starter/matriz.xlsx",
    "starter/~$muros.xlsx",
    "starter/project.schema.json",
    "starter/.0123.tmp",
    "starter/.cache/figure.svg",
    "starter/__pycache__/x.nbi",
)
posix_only = pytest.mark.skipif(os.name != "posix", reason="it needs POSIX signals and pipes")


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """A copy of the checkout in which someone has built the examples."""
    folder = tmp_path_factory.mktemp("source")
    for name in ("calcdoc", "templates", "projects"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("*.pyc"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, folder)
    for name in LITTER:
        (folder / "projects" / name).parent.mkdir(exist_ok=True)
        (folder / "projects" / name).write_text("left over")
    return folder


@pytest.fixture(scope="module")
def wheel(source):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel"], cwd=source, check=True)
    return next((source / "dist").glob("*.whl"))


@pytest.fixture(scope="module")
def installed(wheel, tmp_path_factory):
    folder = tmp_path_factory.mktemp("programas de diseño")
    options = ["--quiet", "--no-deps", "--no-index", "--no-compile", "--target", folder]
    subprocess.run([sys.executable, "-m", "pip", "install", *options, wheel], check=True)
    return folder


@pytest.fixture
def starter(tmp_path):
    return Path(shutil.copytree(EXAMPLES / "starter", tmp_path / "año 1", ignore=shutil.ignore_patterns("memoria*")))


def command(*arguments, before="", stdout=subprocess.PIPE, **environment):
    """`before` is Python that runs first, in the same process."""
    code = f"import os, signal, sys\n{before}\nfrom calcdoc.__main__ import main\nmain()"
    inherited = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
    line = [sys.executable, "-c", code, *arguments]
    return subprocess.run(line, stdout=stdout, stderr=subprocess.PIPE, env=inherited | environment)


def test_the_wheel_holds_the_package_the_templates_and_the_examples_alone(wheel, source, monkeypatch):
    names = {name for name in zipfile.ZipFile(wheel).namelist() if ".dist-info/" not in name}

    def inside(folder):
        paths = (path for path in (source / folder).rglob("*") if path.is_file() and "__pycache__" not in path.parts)
        return {path.relative_to(source).as_posix() for path in paths}

    monkeypatch.setattr(shipped, "shipped_folder", lambda name: source / name)
    examples = {
        f"projects/{name}/{file.as_posix()}" for name in example_names() for file in shipped.example_files(name)
    }
    assert {name for name in examples if "/starter/" in name} == {"projects/starter/project.yaml"}
    assert names == inside("calcdoc") | {f"calcdoc/data/{name}" for name in inside("templates") | examples}


def test_the_wheel_writes_a_pdf_with_no_checkout_and_no_home(installed, tmp_path):
    (tmp_path / "file").touch()
    (tmp_path / "tmp").mkdir()
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("XDG_", "MPL"))} | {
        "PYTHONPATH": os.pathsep.join([str(installed), sysconfig.get_path("purelib")]),
        "HOME": str(tmp_path / "file" / "home"),
        "TMPDIR": str(tmp_path / "tmp"),
        "LC_ALL": "C",
    }
    # -S skips the .pth file that leads to the checkout.
    script = [sys.executable, "-S", *([installed / "bin" / "calcdoc"] if os.name == "posix" else ["-m", "calcdoc"])]
    for arguments, said in ((["init", "--from", "starter"], 'calcdoc build "mi diseño"'), (["build"], "memoria.pdf")):
        done = subprocess.run([*script, *arguments, "mi diseño"], cwd=tmp_path, env=environment, capture_output=True)
        assert (done.returncode, done.stderr) == (0, b"")
        assert said in done.stdout.decode()
    assert "Losa de acceso" in Pdf(tmp_path / "mi diseño" / "memoria.pdf").words
    assert list((tmp_path / "tmp").iterdir()) == []


def test_every_import_is_a_declared_dependency():
    def canonical(name):
        return re.match(r"[\w.-]+", name)[0].lower().replace("_", "-")

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    declared, providers, imported = set(map(canonical, project["dependencies"])), packages_distributions(), set()
    for file in (ROOT / "calcdoc").rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_bytes())):
            if isinstance(node, ast.Import):
                imported |= {alias.name.partition(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and not node.level:
                imported.add(node.module.partition(".")[0])
    foreign = imported - sys.stdlib_module_names - {"calcdoc"}
    assert "numpy" in foreign
    assert {name for name in foreign if not declared & set(map(canonical, providers.get(name, ())))} == set()


@pytest.mark.parametrize(
    ("encoding", "unit", "word"), [("ascii", "tf*m/m", "flexion"), ("cp1252", "tf·m/m", "flexión")]
)
def test_a_console_without_greek_gets_it_spelt_out(tmp_path, encoding, unit, word):
    inputs = tmp_path / "losa.yaml"
    inputs.write_text("{h: 15 cm, d: 12 cm, fc: 28 MPa, fy: 420 MPa, As: 6 cm2/m, Mu: 1 tf*m/m}")
    text = command("calc", "aci318.slab", inputs, PYTHONIOENCODING=encoding).stdout.decode(encoding)
    assert all(piece in text for piece in ("phiM_n", "<=", unit, word))
    assert not set(text) & set("?\\")
    steps = text.split("\n\n")[1].splitlines()
    assert len({tuple(bar.start() for bar in re.finditer(r"[|]", line)) for line in steps[2:]}) == 1


def test_json_and_errors_survive_an_ascii_console(starter):
    plain = {"PYTHONIOENCODING": "ascii", "LC_ALL": "C", "PYTHONUTF8": "0"}
    assert json.loads(command("check", starter, "--json", **plain).stdout) == calcdoc.load(starter).to_dict()
    edit(starter / "project.yaml", "280 kgf/cm2", "280 cm²")
    done = command("check", starter, **plain)
    assert done.returncode == 2
    assert b"found '280 cm^2'" in done.stderr
    assert b"kgf/cm^2" in done.stderr


@posix_only
@pytest.mark.parametrize("arguments", [["list"], ["--version"]])
def test_a_closed_pipe_is_quiet(arguments):
    reader, writer = os.pipe()
    os.close(reader)
    done = command(*arguments, stdout=writer)
    os.close(writer)
    assert done.stderr == b""


WHILE_IMPORTING = """
class Finder:
    def find_spec(name, *_):
        if name == "typer":
            %s
sys.meta_path.insert(0, Finder)
"""
INTERRUPTIONS = {
    "importing": WHILE_IMPORTING % "signal.raise_signal(signal.SIGINT)",
    "turned into another error": WHILE_IMPORTING
    % "\n            ".join(["try: signal.raise_signal(signal.SIGINT)", "except KeyboardInterrupt: raise ImportError"]),
    "in a finaliser": WHILE_IMPORTING % "type('T', (), {'__del__': lambda _: signal.raise_signal(signal.SIGINT)})()",
    "writing": "os.fsync = lambda _: signal.raise_signal(signal.SIGINT)",
}


@posix_only
@pytest.mark.parametrize("moment", INTERRUPTIONS)
def test_ctrl_c_leaves_the_previous_file_and_nothing_else(starter, moment):
    (starter / "memoria.html").write_text("previous")
    before = f"signal.signal(signal.SIGINT, signal.default_int_handler)\n{INTERRUPTIONS[moment]}"
    done = command("build", starter, "-o", starter / "memoria.html", before=before)
    assert (done.returncode, done.stderr.strip()) == (128 + signal.SIGINT, b"")
    assert (starter / "memoria.html").read_text() == "previous"
    assert sorted(os.listdir(starter)) == ["memoria.html", "project.yaml"]


@pytest.mark.parametrize(
    ("owner", "step", "error", "words"),
    [
        (document, "to_pdf", calcdoc.RenderError("a figure was lost"), "a figure was lost"),
        (os, "fsync", OSError(errno.ENOSPC, "No space left on device"), "cannot write .* No space left"),
        (Path, "replace", PermissionError(errno.EACCES, "Access is denied"), "if a viewer has it open, close it"),
    ],
)
def test_a_failed_or_locked_build_leaves_the_previous_file(starter, monkeypatch, owner, step, error, words):
    def fail(*arguments):
        raise error

    (starter / "memoria.pdf").write_text("previous")
    monkeypatch.setattr(document, "to_pdf", lambda *arguments: b"new")
    monkeypatch.setattr(owner, step, fail)
    with pytest.raises((calcdoc.InputError, calcdoc.RenderError), match=words):
        calcdoc.load(starter).build()
    assert (starter / "memoria.pdf").read_text() == "previous"
    assert sorted(os.listdir(starter)) == ["memoria.pdf", "project.yaml"]


@pytest.mark.parametrize(("platform", "tool"), [("linux", "apt-get"), ("darwin", "brew"), ("win32", "pacman")])
def test_a_missing_pango_gives_the_command_that_the_manual_gives(monkeypatch, platform, tool):
    def missing(name):
        raise OSError("cannot load library")

    with monkeypatch.context() as patch, pytest.raises(calcdoc.RenderError) as caught:
        patch.setattr(pango, "import_module", missing)
        patch.setattr(sys, "platform", platform)
        pango.import_weasyprint()
    advice = str(caught.value).splitlines()[1].partition("    (")[0].strip()
    assert tool in advice
    for page in ("install.md", "es/guia.md"):
        assert advice in (ROOT / "docs" / page).read_text(encoding="utf-8")
