import runpy

import openpyxl
import pytest
import yaml
from acceptance import SHARED
from exporting import PROJECTS, TF, mentions
from pytest import approx
from support import EXAMPLES, ROOT

import calcdoc
from calcdoc.procedures.findings import open_points
from calcdoc.sheet import Table
from calcdoc.sheet.prose import plain_words

EXAMPLE = EXAMPLES / "etabs-example"
SAMPLES = SHARED / "samples" / "etabs"


def test_the_example_designs_every_member_of_its_workbook():
    project = calcdoc.load(EXAMPLE)
    calculations = [run.record.calc for run in project.memoria.runs]
    kinds = ("wall", "column", "beam", "footing", "strip_footing")
    assert [calculations.count(f"e060.{kind}") for kind in kinds] == [24, 12, 12, 4, 8]
    chapter = next(chapter for chapter in project.memoria.design.chapters if chapter.key == "etabs")
    assert project.verdict == "pass" and not chapter.runs[0].record.warnings
    assert not any(point.lacks_data for point in open_points(chapter))
    book = openpyxl.load_workbook(EXAMPLE / "synthetic.xlsx", read_only=True)
    header, _, *lines = list(book["Pier Forces"].values)[1:]
    book.close()
    feet = [
        row
        for line in lines
        if {"Piso 1", "SX diseño", "Bottom"} <= set((row := dict(zip(header, line, strict=True))).values())
    ]
    taken = sum(abs(row["V2" if row["Pier"].startswith("PX") else "V3"]) for row in feet)
    assert project.memoria.settings.analysis.V_walls_x.value / TF == approx(taken)
    assert not mentions(project.not_checked, "Sistema estructural")
    assert project["Muro PX1, Piso 2"].verdict == "pass"


def test_the_script_writes_the_examples_workbook():
    script = runpy.run_path(str(ROOT / "scripts" / "etabs_example.py"))
    book, kept = script["workbook"](), openpyxl.load_workbook(EXAMPLE / "synthetic.xlsx")
    assert book.sheetnames == kept.sheetnames and "SINTÉTICOS" in kept.sheetnames[0]
    for sheet in book:
        made, stored = ([cell for row in one.values for cell in row] for one in (sheet, kept[sheet.title]))
        assert made == approx(stored, abs=2e-4)


@pytest.mark.skipif(not SAMPLES.is_dir(), reason="the real exports are not distributed")
@pytest.mark.parametrize("procedure", ["guatemala", "peru"])
def test_a_real_export_of_144_piers(tmp_path, procedure):
    file = SAMPLES / "new_piers_tonf.xlsx"
    text = (PROJECTS / f"{procedure}.yaml").read_text(encoding="utf-8").replace("model.xlsx", str(file))
    (tmp_path / "project.yaml").write_text(text, encoding="utf-8")
    project = calcdoc.load(tmp_path, allow=[SAMPLES])
    assert [row.storey for row in project.memoria.settings.storeys] == [
        "Cielo S02",
        "Cielo S01",
        "Cielo P1",
        "Cielo P2",
    ]
    assert not mentions(project.not_checked, "sin diseño")

    blocks = (block for chapter in project.memoria.design.chapters for block in chapter.walk())
    table = next(one for one in blocks if isinstance(one, Table) and "Mayores fuerzas" in plain_words(one.caption))
    _, values, members, _, origins = (column.cells for column in table.columns)
    expected = [253.7779, 75.7602, 182.1876, 693.8634]
    assert [one.values["value"].value / TF for one in values] == approx(expected)
    assert (members[0], members[3]) == ("PMar-CL-1 (Cielo S02)", "PFran-BL-3 (Cielo S02)")
    book = openpyxl.load_workbook(file, read_only=True)
    lines = list(book["Pier Forces"].values)
    book.close()
    for origin, name, value in zip(origins, ("P", "P", "V2", "M3"), expected, strict=True):
        sheet, _, line = origin.partition(", fila ")
        assert sheet == "Pier Forces" and abs(lines[int(line) - 1][lines[1].index(name)]) == approx(value)

    walls = [run for run in project.memoria.runs if run.record.calc in ("nse79.wall", "e060.wall")]
    rows = [run.arguments.values for run in walls]
    loads = [vars(one) for row in rows for one in row["combinations"]] if procedure == "peru" else rows
    assert max(row["Pu"].value for row in loads) / TF == approx(expected[0])
    assert min(row["Pu"].value for row in loads) / TF == approx(-expected[1])
    if procedure == "guatemala":
        assert len({run.member for run in walls}) == 144
        assert max(row["Vu"].value for row in loads) / TF == approx(expected[2])


def test_the_examples_workbook_feeds_a_guatemalan_analysis(tmp_path):
    project = yaml.load((PROJECTS / "guatemala.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    etabs = yaml.load((EXAMPLE / "project.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)["etabs"]
    project["etabs"] = {key: etabs[key] for key in ("cases", "combinations", "forces", "displacements")}
    project["etabs"] |= {"files": [str(EXAMPLE / "synthetic.xlsx")], "walls": [{"use": "B"}]}
    project["etabs"]["cases"]["drift_x"] = ["SX"]
    (tmp_path / "project.yaml").write_text(yaml.safe_dump(project), encoding="utf-8")
    with pytest.raises(calcdoc.InputError, match="drifts of the scaled run"):
        calcdoc.load(tmp_path, allow=[EXAMPLE])
    project["etabs"] |= {"cases": {"seismic_x": ["SX"], "seismic_y": ["SY"]}, "forces": "unscaled"}
    (tmp_path / "project.yaml").write_text(yaml.safe_dump(project), encoding="utf-8")
    loaded = calcdoc.load(tmp_path, allow=[EXAMPLE])
    assert {"Modos", "Torsión en X", "Calibración en Y", "Derivas en Y"} <= {run.name for run in loaded.memoria.runs}
    for topic in ("Muros: combinaciones que faltan", "Columnas del modelo", "Vigas del modelo", "Apoyos del modelo"):
        assert mentions(loaded.not_checked, topic)
