"""The manual is current, its links resolve, and its snippets run.

All pages run in one scratch folder, where a command that two of them share runs once. A comment above a fence may say
`file: PATH`, to write it there, or `over: EXAMPLE`, to load it as a variant of that example. Other YAML and CSV is read
against the schemas, which check keys, units and ranges. A command must succeed, unless its comment says `exits with N`.
"""

import importlib
import os
import re
import shlex
import shutil
import tomllib
from functools import cache
from importlib.metadata import EntryPoint
from pathlib import Path
from urllib.parse import unquote

import pytest
import typer
from manual import anchors, code_spans, csv_is_a_table, fences, links, yaml_problems
from support import EXAMPLES, ROOT, edit, failures, load_error
from typer.testing import CliRunner

import calcdoc
from calcdoc.cli import app
from calcdoc.examples import example_names

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]
COMMANDS = typer.main.get_command(app).commands
SET_UP = re.compile(r"python3 -m venv |\. \S+/activate$|(\.venv/bin/)?pip install ")  # test_install.py installs


def each(pages):
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.relative_to(ROOT).as_posix())


def read(page):
    return page.read_text(encoding="utf-8")


def test_the_generated_pages_are_current(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    wanted = importlib.import_module("make_docs").pages()
    found = {page: read(page) for page in PAGES if page.parent.name == "reference" or page in wanted}
    assert [page.name for page in wanted | found if wanted.get(page) != found.get(page)] == [], "run `make docs`"


@each([*PAGES, *sorted(EXAMPLES.glob("*/README.md")), ROOT / "tests" / "cases" / "README.md"])
def test_links_resolve(page):
    for link in links(page):
        if not link.startswith("https://"):
            path, _, anchor = unquote(link).partition("#")
            target = (page.parent / path).resolve() if path else page
            assert target.exists(), link
            assert not anchor or anchor in anchors(target), link


def test_the_tables_are_complete():
    pages = {page.relative_to(ROOT).as_posix() for page in DOCS.glob("*.md")}
    assert pages - set(links(ROOT / "README.md")) == set()
    assert set(re.findall(r"^\| `calcdoc (\w+)", read(DOCS / "commands.md"), re.M)) == set(COMMANDS)
    assert set(re.findall(r"^\| \[`([\w-]+)`", read(DOCS / "examples.md"), re.M)) == set(example_names())
    layers = tomllib.loads(read(ROOT / "pyproject.toml"))["tool"]["importlinter"]["contracts"][0]["layers"]
    packages = set(re.findall(r"calcdoc\.(\w+)", " ".join(layers)))
    assert packages - set(re.findall(r"^\| `(\w+)`", read(DOCS / "architecture.md"), re.M)) == set()
    assert (DOCS / "pages.png").stat().st_size < 250_000


@each(PAGES)
def test_commands_in_the_text_exist(page):
    for span in code_spans(page):
        if match := re.match(r"calcdoc (\w+)(.*)", span):
            options = {option for parameter in COMMANDS[match[1]].params for option in parameter.opts}
            assert set(re.findall(r"(?<=[ \[])--?[a-z][\w-]*", match[2])) <= options, span
        elif match := re.match(r"make (\w+)", span):
            assert f"\n{match[1]}:" in read(ROOT / "Makefile"), span
        elif match := re.match(r"(?:\.venv/bin/)?python (\S+\.py)", span):
            assert (ROOT / match[1]).is_file(), span


@pytest.fixture(scope="module")
def scratch(tmp_path_factory):
    """The examples, and the reader's own files that the pages speak of."""
    folder = tmp_path_factory.mktemp("manual")
    shutil.copytree(EXAMPLES, folder / "projects")
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(ROOT / "tests" / "submission")
        patch.syspath_prepend(ROOT / "tests" / "inputs")
        sealing, saving = map(importlib.import_module, ("sealing", "saving"))
        authority = sealing.Authority(tmp_path_factory.mktemp("keys"), "Autoridad de Pruebas")
        shutil.copy(authority.issue("Firmante de Prueba"), folder / "firma.p12")
        shutil.copy(authority.file, folder / "raiz.pem")
        drifts = "TABLE:  Story Drifts\nStory|Output Case|Direction|Drift|Z\n||||m\n1|SX|X|0.001|3"
        saving.save(folder / "model", "xlsx", saving.cells(drifts))
        saving.save(folder / "shears", "xlsx", saving.cells("Story|Load|Loc|P|VX|VY|T|MX|MY\n1|SX|Top|0|9|0|0|0|0"))
        header = "PEER NGA STRONG MOTION DATABASE RECORD\nInvented\nACCELERATION TIME SERIES IN UNITS OF G\n"
        (folder / "RSN753_LOMAP_CLS000.AT2").write_text(f"{header}NPTS= 3, DT= .005 SEC,\n .01 -.3 .04\n")
        (folder / "columns.txt").write_text("0.00 0\n0.02 35\n0.04 -60\n")
        patch.setenv("CALCDOC_KEY_PASSWORD", sealing.PASSWORD)
        patch.chdir(folder)
        yield folder


@cache
def run_calcdoc(name, *arguments):
    if name == "serve":  # it never ends, and tests/preview drives it
        COMMANDS[name].make_context(name, list(arguments))
        return run_calcdoc("check", arguments[0])
    if name in ("build", "compare") and "losa" not in arguments:  # only that one's PDF is used afterwards
        arguments = [re.sub(r"\.pdf$", ".html", argument) for argument in arguments]
        if name == "build" and "-o" not in arguments:
            return run_calcdoc(name, *arguments, "-o", f"{Path(arguments[0]).name}.html")
    return CliRunner().invoke(app, [name, *arguments], catch_exceptions=False)


def run_line(line):
    program, *arguments = words = shlex.split(line, comments=True)
    if program == "calcdoc":
        result, status = run_calcdoc(*arguments), re.search(r"#.*exits with (\d)", line)
        assert result.exit_code == (int(status[1]) if status else 0), f"{line}\n{result.output}"
        return result.output
    if program == "make":
        assert f"\n{arguments[0]}:" in read(ROOT / "Makefile"), line
    elif program.endswith("python"):  # a benchmark takes minutes
        compile(read(ROOT / arguments[0]), arguments[0], "exec")
    else:
        assert SET_UP.match(" ".join(words)), line
    return ""


def run_session(text):
    command, *shown = text.splitlines()
    printed = " ".join(run_line(command.removeprefix("$ ")).split())
    for line in shown:
        assert " ".join(line.split()).removesuffix("...") in printed, line


def load(text, file):
    file.parent.mkdir(exist_ok=True)
    file.write_text(text, encoding="utf-8")
    assert calcdoc.load(file).calculations


@each([page for page in PAGES if fences(page)])
def test_snippets_run(page, scratch):
    names = {"__name__": "manual_snippet"}
    for language, text, mark, argument in fences(page):
        if mark == "file":
            (scratch / argument).parent.mkdir(exist_ok=True)
            (scratch / argument).write_text(text, encoding="utf-8")
        elif mark == "over":
            load(f"calcdoc: 1\nextends: projects/{argument}\n{text}", scratch / "variant.yaml")
        elif language == "yaml" and text.startswith("calcdoc:"):
            load(text, scratch / "projects" / "snippet" / "project.yaml")
        elif language == "yaml" and text.startswith("# yaml-language-server"):
            assert read(calcdoc.init(scratch / "editor", "starter") / "project.yaml").startswith(text)
        elif language == "yaml":
            assert yaml_problems(text) == [], text
        elif language == "csv":
            assert csv_is_a_table(text, scratch), text
        elif language == "sh":
            for line in text.splitlines():
                run_line(line)
        elif language == "python":
            exec(compile(text, os.fspath(page), "exec"), names)
        elif language == "toml":
            ((group, entries),) = tomllib.loads(text)["project"]["entry-points"].items()
            assert group in read(ROOT / "calcdoc" / "codes" / "plugins.py")
            assert all(EntryPoint(name, value, group).module for name, value in entries.items())
        elif text.startswith("$ "):
            run_session(text)
        else:
            assert language == "text", f"nothing runs this snippet:\n{text}"


def test_the_tutorials_building_says_what_it_lacks_and_fails_where_the_page_says(tmp_path):
    for _, text, mark, name in fences(DOCS / "tutorial.md"):
        if mark == "file":
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_text(text, encoding="utf-8")
    assert set().union(*map(failures, calcdoc.load(tmp_path / "delgado").calculations)) == {"Espesor mínimo"}
    edit(tmp_path / "almacen" / "project.yaml", "  live: []", "")
    assert re.search(r"loads\.live: missing; .*, or \[\] for none", load_error(tmp_path / "almacen"))
