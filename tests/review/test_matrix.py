import json
import zipfile

import openpyxl
import pytest
from support import SLAB, append, edit
from typer.testing import CliRunner

import calcdoc
from calcdoc.cli import app


def rows(sheet):
    header, *lines = sheet.values
    return [dict(zip(header, line, strict=True)) for line in lines]


def check(*arguments):
    return CliRunner().invoke(app, ["check", *map(str, arguments)])


@pytest.mark.parametrize(("units", "moment", "unit"), [("mks", 9, "tf·m/m"), ("si", 9 * 9.80665, "kN·m/m")])
def test_a_row_for_each_check(small, units, moment, unit):
    edit(small / "project.yaml", "Mu: 0.8 tf*m/m", "Mu: 9 tf*m/m")
    append(small / "project.yaml", f"report: {{units: {units}}}\n")
    outcome = check(small, "--json", "--xlsx", small / "m.xlsx")
    assert outcome.exit_code == 1
    data, book = json.loads(outcome.stdout), openpyxl.load_workbook(small / "m.xlsx")
    assert book.sheetnames == ["Verificaciones", "No verificado", "Advertencias"]
    sheet = book["Verificaciones"]
    checks = [(one["name"], entry) for one in data["calculations"] for entry in one["checks"]]
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("A2", f"A1:L{len(checks) + 1}")
    for number, (row, (name, entry)) in enumerate(zip(rows(sheet), checks, strict=True), 2):
        assert (row["Cálculo"], row["Verificación"]) == (name, entry["name"])
        assert row["Resultado"] == {"pass": "CUMPLE", "fail": "NO CUMPLE"}[entry["status"]]
        assert sheet.cell(number, 11).font.bold == (entry["status"] == "fail")
        if entry["ratio"] is not None:
            assert row["Relación"] == pytest.approx(entry["ratio"]) == row["Demanda"] / row["Capacidad"]
    assert sheet.column_dimensions["A"].width >= max(len(row["Capítulo"]) for row in rows(sheet))
    failed = [(row["Demanda"], row["Unidad"]) for row in rows(sheet) if row["Resultado"] == "NO CUMPLE"]
    assert (pytest.approx(moment), unit) in failed
    topics = {row["Tema"] for row in rows(book["No verificado"])}
    assert topics == {text.partition(": ")[0] for text in data["not_checked"]}
    assert len(rows(book["Advertencias"])) == len(data["warnings"])


def test_text_stays_text(tmp_path):
    names = ["=1+1", "@x", "+1", "-1", "#N/A", "a\ufffeb\uffff", "<&>"]
    listed = [{"name": name, "calc": "aci318.slab", "inputs": SLAB} for name in names]
    text = f'calcdoc: 1\nproject: {{name: "P\\uffff"}}\ncalculations: {json.dumps(listed)}\n'
    (tmp_path / "project.yaml").write_text(text)
    file = calcdoc.load(tmp_path).write_matrix(tmp_path / "m.xlsx")
    cells = openpyxl.load_workbook(file)["Verificaciones"]["B"][1:]
    assert {cell.value for cell in cells} == {*names[:5], "a\ufffdb\ufffd", "<&>"}
    assert {cell.data_type for cell in cells} == {"s"}
    assert {cell.value for cell in cells if cell.quotePrefix} == set(names[:4])
    with zipfile.ZipFile(file) as archive:
        assert b"<f>" not in archive.read("xl/worksheets/sheet1.xml")


def test_it_overwrites_no_input_and_leaves_nothing_behind(small):
    book = openpyxl.Workbook()
    for line in (small / "storeys.csv").read_text().splitlines():
        book.active.append(line.split(","))
    book.save(small / "datos.xlsx")
    edit(small / "project.yaml", "storeys: storeys.csv", "storeys: datos.xlsx")
    (small / "folder.xlsx").mkdir()
    before = {path: path.is_file() and path.read_bytes() for path in small.iterdir()}
    for name, reason in (("datos.xlsx", "own inputs"), ("m.csv", "must be .xlsx"), ("folder.xlsx", "cannot write")):
        outcome = check(small, "--xlsx", small / name)
        assert outcome.exit_code == 2 and reason in outcome.stderr
    assert {path: path.is_file() and path.read_bytes() for path in small.iterdir()} == before
