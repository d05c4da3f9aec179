"""Whatever a file holds, reading it ends in a result or an InputError."""

import contextlib
import json
import random
import shutil

import pytest
from saving import cells, opened, rewrite, save
from support import ROOT, SLAB
from test_etabs_layouts import TABLES

import calcdoc
from calcdoc.inputs.etabs import envelopes
from calcdoc.inputs.etabs.rows import Result
from calcdoc.inputs.etabs.summary import summary

SMALL = ROOT / "tests" / "projects" / "small"
PIECES = [
    *"\n\t\r\0 ,;:\"'#@&*!|[]{}()<>=/\\%+-._0129eEx²φñ٣\ufeff\u2028",
    *("1e999", "1e-320", "nan", "9" * 400, "sep=;\n", "TABLE: ", " Max", "(assumed)", "Total", "#REF!", "null", "- "),
    *('"\\U99999999"', '"\\ud800"', "&a ", "*a", "<<: ", "!!set ", "? ", "---\n", "extends: ", "update: ", ".xlsx#"),
    *(" m", "tf/", "^6", "1/0", " @ ", "6x6-", ' t="b"', ' t="e"', ' t="d"', ' t="s"', ' s="9"', "<f>1</f>"),
]


def mutated(text, rng):
    for _ in range(rng.choice((1, 1, 2, 4))):
        start = rng.randrange(len(text) + 1)
        end = start + rng.choice((0, 0, 1, 3, 12))
        source = rng.randrange(len(text) + 1)
        text = text[:start] + rng.choice(("", *rng.sample(PIECES, 3), text[source : source + 15])) + text[end:]
    return text


def spoil_workbook(path, rng):
    if rng.random() < 0.2:
        data = bytearray(path.read_bytes())
        data[rng.randrange(len(data))] = rng.randrange(256)
        path.write_bytes(data)
    else:
        part = rng.choice(["xl/worksheets/sheet1.xml"] * 4 + ["xl/workbook.xml", "xl/styles.xml"])
        rewrite(path, lambda xml: mutated(xml.decode(), rng).encode(), part)


def quantities(folder, rng):
    name = rng.choice(list(SLAB))
    calcdoc.run("aci318.slab", {**SLAB, name: mutated(SLAB[name], rng)})


def bars(folder, rng):
    callout = rng.choice(['2 φ3/8" @ 0,25 m', "6x6-2/2 + #3 @ 30 cm", "6#5/m", "7.2 mm @ 15 cm", "No. 4 @ 1 1/2 in"])
    calcdoc.run("aci318.slab", {**SLAB, "As": mutated(callout, rng)})


def _project(folder, name, rng):
    shutil.copytree(SMALL, folder, dirs_exist_ok=True)
    (folder / name).write_bytes(mutated((SMALL / name).read_text(encoding="utf-8"), rng).encode())
    calcdoc.load(folder)


def yaml_files(folder, rng):
    _project(folder, "project.yaml", rng)


def text_tables(folder, rng):
    _project(folder, rng.choice(["storeys.csv", "walls.csv", "results.csv", "forces.csv"]), rng)


def workbooks(folder, rng):
    shutil.copytree(SMALL, folder, dirs_exist_ok=True)
    path = save(folder / "book", "xlsx", cells((SMALL / "storeys.csv").read_text().replace(",", "|")))
    spoil_workbook(path, rng)
    path.replace(folder / "storeys.csv")
    calcdoc.load(folder)


def exports(folder, rng):
    texts = [table[2].replace(" / ", "\n") for table in rng.sample(TABLES, rng.choice((1, 2)))]
    if rng.random() < 0.2:
        spoil_workbook(path := save(folder / "e", "xlsx", *map(cells, texts)), rng)
    else:
        (path := folder / "e.txt").write_bytes(mutated("\n".join(texts).replace("|", rng.choice(",;\t")), rng).encode())
    export = opened(path, rng.choice((None, "tonf,m", "tonf,m", mutated("kN, mm", rng))))
    json.dumps(summary(export), allow_nan=False)
    for table in export.tables:
        for envelope in envelopes(export.rows(table.layout.row)) if issubclass(table.layout.row, Result) else ():
            envelope.pairings(*table.layout.row.COMPONENTS[:2])


RUNS = {quantities: 300, bars: 300, yaml_files: 30, text_tables: 30, workbooks: 20, exports: 150}


@pytest.mark.parametrize("attempt", RUNS, ids=lambda attempt: attempt.__name__)
def test_only_input_errors(tmp_path, attempt):
    accepted = 0
    for seed in range(RUNS[attempt]):
        with contextlib.suppress(calcdoc.InputError):
            attempt(tmp_path, random.Random(seed))
            accepted += 1
    assert accepted < RUNS[attempt]  # the changes do reach the reader
