"""Reads the manual's pages, and its fragments of YAML and CSV against calcdoc's own schemas."""

import re
import textwrap
from functools import cache
from importlib import import_module

from markdown_it import MarkdownIt
from support import ROOT

from calcdoc.codes import catalogue, find
from calcdoc.inputs.files import ProjectFiles
from calcdoc.inputs.tables import parse_table
from calcdoc.inputs.yaml_file import parse_yaml
from calcdoc.sheet import Group, InputError, Rows, Text
from calcdoc.sheet.fields import Place
from calcdoc.sheet.schema import Reading, parameters


@cache
def _tokens(page):
    return MarkdownIt().enable("table").parse(page.read_text(encoding="utf-8"))


def _inline(page):
    return [child for token in _tokens(page) for child in token.children or ()]


def links(page):
    return [link for token in _inline(page) if (link := token.attrGet("href") or token.attrGet("src"))]


def code_spans(page):
    return [token.content for token in _inline(page) if token.type == "code_inline"]


@cache
def anchors(page):
    """As GitHub makes them from the headings."""
    tokens = _tokens(page)
    titles = [tokens[n + 1].content for n, token in enumerate(tokens) if token.type == "heading_open"]
    return {re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-") for title in titles}


def fences(page):
    """Language, text, and the mark above it with its argument."""
    found = re.findall(r"^(?:<!-- (\w+): (\S+) -->\n)? *```(\w*)\n(.*?)^ *```$", page.read_text("utf-8"), re.M | re.S)
    return [(language, text, mark, argument) for mark, argument, language, text in found]


@cache
def _project_schemas():
    names = sorted(path.parent.name for path in (ROOT / "calcdoc" / "procedures").glob("*/__init__.py"))
    modules = [import_module(f"calcdoc.procedures.{name}") for name in names]
    return [module.SCHEMA for module in modules if hasattr(module, "SCHEMA")]


def _open_table(raw, field):
    if isinstance(raw, str):
        raise InputError("missing: a file of the reader's")
    return raw["update"] if isinstance(raw, dict) and "update" in raw else raw


def _problems(schema, data):
    """A fragment may leave anything out."""
    reading = Reading(_open_table)
    reading.arguments(schema, data, Place())
    return [str(problem) for problem in reading.problems if not problem.message.startswith("missing")]


def yaml_problems(text):
    """Those of the procedure that reads it best. An indented list continues `calculations`."""
    text = f"calculations:\n{text}" if re.match(r" +- ", text) else textwrap.dedent(text)
    data = parse_yaml(text, "snippet")
    problems = min((_problems(schema, data) for schema in _project_schemas()), key=len)
    for single in data.get("calculations", ()):
        function, inputs = find(single["calc"]).function, single["inputs"]
        linked = {name for name, value in inputs.items() if isinstance(value, dict) and "from" in value}
        problems += sorted(linked - set(parameters(function)))
        problems += _problems(function, {name: value for name, value in inputs.items() if name not in linked})
    return problems


def _tables(schema):
    for parameter in parameters(schema).values():
        if isinstance(parameter.field, Rows):
            yield parameter.field.schema
        if isinstance(parameter.field, Rows | Group):
            yield from _tables(parameter.field.schema)


def csv_is_a_table(text, folder):
    """Whether some table of a project or a calculation reads all its columns and cells."""
    (folder / "snippet.csv").write_text(text, encoding="utf-8")
    grid = ProjectFiles(folder).grid(Text("snippet.csv"))
    roots = [*_project_schemas(), *(calculation.function for calculation in catalogue().values())]
    for schema in dict.fromkeys(table for root in roots for table in _tables(root)):
        try:
            rows = parse_table(grid, parameters(schema), True)
        except InputError:
            continue
        if rows and not any(_problems(schema, row) for row in rows):
            return True
    return False
