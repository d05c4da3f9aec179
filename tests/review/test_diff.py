import json
import shutil

import pikepdf
import pytest
from support import SLAB, append, edit
from typer.testing import CliRunner

import calcdoc
from calcdoc.cli import app
from calcdoc.cli.diff_view import diff_lines
from calcdoc.submission.diff import Diff, ResultChange


@pytest.fixture
def new(small):
    return shutil.copytree(small, small.with_name("new"))


def slabs(folder, *rows):
    folder.mkdir()
    listed = [{"name": name, "calc": "aci318.slab", "inputs": SLAB | own} for name, own in rows]
    text = "calcdoc: 1\nproject: {name: Losas}\ncalculations:\n" + "".join(f"  - {json.dumps(x)}\n" for x in listed)
    (folder / "project.yaml").write_text(text)
    return folder


def reverse_rows(file):
    header, *rows = file.read_text().splitlines()
    file.write_text("\n".join([header, *rows[::-1]]) + "\n")


def changes(found):
    return {one.path: (one.change, one.old, one.new) for one in found.inputs}


def command(*arguments):
    return CliRunner().invoke(app, ["diff", *map(str, arguments)])


def test_other_spellings_and_orders_are_no_change(small, new):
    for folder in (small, new):
        edit(folder / "walls.csv", "X2,x,3.0", "X2,x,3.4")
    edit(new / "project.yaml", "h: 35 cm", "h: 0.35 m")
    edit(new / "project.yaml", '"#4 @ 20 cm"', '"#4 @ 0.2 m"')
    edit(new / "project.yaml", "materials: {", "# A comment.\nmaterials: {deformed_mesh: false, ")
    edit(new / "forces.csv", "yes", "sí")
    reverse_rows(new / "walls.csv")
    reverse_rows(new / "forces.csv")
    found = calcdoc.diff(small, new)
    assert found.identical, found
    assert "No differences" in command(small, new).stdout


def test_rows_are_matched_by_name_and_changes_carry_their_lines(small, new):
    reverse_rows(new / "walls.csv")
    edit(new / "walls.csv", "X2,x,3.0", "X2,x,3.3")
    edit(new / "forces.csv", "X1,1,CR2,no,60,2,1", "X1,1,CR9,no,60,2,1")
    edit(new / "project.yaml", "q_adm: 25 tf/m2", "q_adm: 25 tf/m2 (assumed)")
    append(new / "project.yaml", "assumptions: [Base fija.]\n")
    found = calcdoc.diff(small, new)
    assert {path: change for path, (change, _, _) in changes(found).items()} == {
        "walls.schedule[X2].L": "changed",
        "walls.forces[X1, 1, CR9]": "added",
        "walls.forces[X1, 1, CR2]": "removed",
        "site.q_adm": "changed",
        "assumptions[1]": "added",
    }
    length = next(one for one in found.inputs if one.path.endswith(".L"))
    assert (length.old, length.new) == ("3.0 m", "3.3 m")
    assert (length.old_origin, length.new_origin) == ("walls.csv:3", "walls.csv:12")
    assert {(one.name, one.change) for one in found.calculations} == {
        ("Muro X1, nivel 1, CR9", "added"),
        ("Muro X1, nivel 1, CR2", "removed"),
    }
    area = next(one for one in found.results if (one.calculation, one.name) == ("Muro X2, nivel 1, CR4", "Ag"))
    assert (area.old, area.new, area.relative) == pytest.approx((14 * 300, 14 * 330, 0.1))
    sizes = [abs(one.relative) for one in found.results if one.relative is not None]
    assert sizes == sorted(sizes, reverse=True)

    brief, whole = command(small, new), command(small, new, "--all")
    assert brief.exit_code == 0 and "--all lists them" in brief.stdout
    assert "--all lists them" not in whole.stdout and whole.stdout.count(" -> ") > len(found.results)


def test_storeys_in_another_order_are_not_called_identical(tmp_path):
    storeys = [{"name": "A", "h": "3 m", "W": "100 tf"}, {"name": "B", "h": "3 m", "W": "60 tf"}]
    inputs = {"Scr": 1.5, "S1r": 0.55, "Fa": 1, "Fv": 1, "Na": 1, "Nv": 1, "Kd": 0.66, "R": 4, "system": "E2-DB"}
    for name, rows in (("old", storeys), ("new", storeys[::-1])):
        listed = json.dumps([{"name": "S", "calc": "nse3.static", "inputs": inputs | {"storeys": rows}}])
        (tmp_path / f"{name}.yaml").write_text(f"calcdoc: 1\nproject: {{name: P}}\ncalculations: {listed}\n")
    found = calcdoc.diff(tmp_path / "old.yaml", tmp_path / "new.yaml")
    assert found.notes == ["calculations[S].inputs.storeys: the rows are in another order"]
    assert not found.inputs and any(one.name.startswith("F[") for one in found.results)


def test_another_system_of_units_moves_no_result(small, new):
    append(new / "project.yaml", "report: {units: si, decimal: comma}\n")
    found = calcdoc.diff(small, new)
    assert set(changes(found)) == {"report.units", "report.decimal"}
    assert not found.results and not found.checks
    assert {one.change for one in found.not_checked + found.warnings} <= {"changed"}


def test_what_is_no_longer_verified_appears(small, new):
    edit(new / "project.yaml", ", Mu: 0.8 tf*m/m", "")
    found = calcdoc.diff(small, new)
    assert changes(found) == {"slabs[L1].Mu": ("removed", "0.8 tf*m/m", None)}
    assert {(one.old, one.new) for one in found.checks} == {("pass", None)}
    assert [one.change for one in found.not_checked] == ["added"]
    assert [one.change for one in calcdoc.diff(new, small).not_checked] == ["removed"]


def test_a_file_without_a_schema_is_compared_whole(small, new):
    for folder, text in ((small, "Uno."), (new, "Dos.")):
        append(folder / "project.yaml", "report: {texts: [{file: nota.md, title: Nota}]}\n")
        (folder / "nota.md").write_text(text)
    assert [(one.path, one.change) for one in calcdoc.diff(small, new).inputs] == [("nota.md", "changed")]


def test_listed_calculations_and_their_links(tmp_path):
    link = ("L-2", {"Mu": {"from": "L-1", "value": "Mu"}})
    old = slabs(tmp_path / "old", ("L-1", {}), link)
    new = slabs(tmp_path / "new", ("L-1", {"h": "0.15 m", "Mu": "3.6 tf*m/m"}), link)
    data = json.loads(command(old, new, "--json").stdout)
    assert [one["path"] for one in data["inputs"]] == ["calculations[L-1].inputs.Mu"]
    assert (data["old_verdict"], data["new_verdict"], data["identical"]) == ("pass", "fail", False)
    assert [(one["calculation"], one["old"], one["new"]) for one in data["checks"]] == [
        ("L-1", "pass", "fail"),
        ("L-2", "pass", "fail"),
    ]
    assert data["checks"][0]["new_ratio"] == pytest.approx(2 * data["checks"][0]["old_ratio"])
    assert command(old, new).exit_code == 0


def rewritten(pdf, target, **edits):
    """A copy in which each function has changed the JSON attachment of its name."""
    with pikepdf.open(pdf) as document:
        for name, change in edits.items():
            stream = document.attachments[f"{name}.json"].obj.EF.F
            data = json.loads(stream.read_bytes())
            change(data)
            stream.write(json.dumps(data).encode())
        document.save(target)
    return target


def test_a_pdf_is_compared_by_what_it_says(tmp_path):
    old = slabs(tmp_path / "old", ("L-1", {}))
    new = slabs(tmp_path / "new", ("L-1", {"Mu": "3.6 tf*m/m"}))
    pdf = calcdoc.load(old).build(tmp_path / "old.pdf")
    assert calcdoc.diff(pdf, new).to_dict() == calcdoc.diff(old, new).to_dict()

    def halve(results):
        results["calculations"][0]["values"]["phi_Mn"]["value"] /= 2

    def age(manifest):
        manifest["calcdoc"] = "0.0.1"

    found = calcdoc.diff(rewritten(pdf, tmp_path / "aged.pdf", resultados=halve, calcdoc=age), old)
    assert [(one.name, one.relative) for one in found.results] == [("phi_Mn", pytest.approx(1))]
    assert "0.0.1" in found.notes[0] and "other results" in found.notes[1]

    unreadable = rewritten(pdf, tmp_path / "unreadable.pdf", calcdoc=lambda data: data.update(fingerprint="0"))
    found = calcdoc.diff(unreadable, new)
    assert changes(found) == {"L-1.Mu": ("changed", "1.8 tf·m/m", "3.6 tf·m/m")}
    assert found.checks and any("cannot be read here" in note for note in found.notes)

    spoiled = rewritten(pdf, tmp_path / "spoiled.pdf", resultados=lambda data: data.update(calculations=[3]))
    outcome = command(spoiled, new)
    assert outcome.exit_code == 2 and "malformed" in outcome.stderr


def test_a_refusal_says_which_side(small, new):
    edit(new / "project.yaml", "h: 35 cm", "h: 35")
    outcome = command(small, new)
    assert outcome.exit_code == 2 and f"{new}: project.yaml:" in outcome.stderr
    assert command(small, small / "absent.pdf").exit_code == 2


def test_the_text_puts_what_matters_before_the_noise():
    noise = [ResultChange("Modelo", f"mass{n}", 0.0, 1e-6, "", None) for n in range(30)]
    noise += [ResultChange("Modelo", f"V_mode{n}[4]", 0.01, 1.0, "tf", 99.0) for n in range(30)]
    walls = [ResultChange(f"Muro {n}", "Vu", 10.0, 20.0, "tf", 1.0) for n in range(30)]
    ratios = [
        ResultChange("C1", "ratio of Núcleo", 0.01, 0.05, "", 4.0),
        ResultChange("C2", "ratio of Corte", 0.8, 0.96, "", 0.2),
    ]
    shear = ResultChange("Estático", "V", 100.0, 115.0, "tf", 0.15)
    text = "\n".join(diff_lines(Diff("pass", "pass", results=[*noise, *walls, *ratios, shear]), everything=False))
    assert text.index("ratio of Corte") < text.index("ratio of Núcleo") < text.index("Estático:V")
    assert text.count(":Vu") == 1
