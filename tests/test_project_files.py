"""Reading a project: its errors, its variants, and what it may reach."""

import pytest
from support import append, edit, load_error

import calcdoc


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("project.yaml", "calcdoc: 1", "calcdoc: 2", "project.yaml:2: calcdoc: format 2 is not known"),
        (
            "project.yaml",
            "procedure: guatemala",
            "procedure: guatemal",
            "project.yaml:3: procedure: .*did you mean 'guatemala'",
        ),
        ("project.yaml", "  Kd: 0.66", "  kd: 0.66", "project.yaml:18: site.kd: unknown key; did you mean 'Kd'"),
        ("project.yaml", "  Na: 1", "  Na: 1\n  Na: 2", "project.yaml:17: Na: the key is given twice"),
        ("project.yaml", "25 tf/m2", "25", "project.yaml:19: site.q_adm: found '25': it has no unit"),
        ("project.yaml", 'dowel: "#3"', "dowel: #3", "project.yaml:49: dowel: in YAML, # starts a comment"),
        ("project.yaml", "d: 9 cm", "d: 9,5 cm", "decimal comma needs quotes"),
        ("project.yaml", "d: 9 cm", "d: 12 cm", r"project.yaml:39: slabs\[1\].d: found 12 cm; it must be less"),
        ("project.yaml", "site:", "site: [", r"project.yaml:\d+: it is not valid YAML"),
        ("project.yaml", "Io: 4.2", "Io: !!python/name:os.system ''", "project.yaml:9: Io: the tag"),
        ("project.yaml", "walls.csv", "muros.csv", "project.yaml:36: cannot read muros.csv: there is no such file"),
        ("project.yaml", "wall: X1", "wall: X11", "project.yaml:42: footings.wall: there is no wall 'X11'"),
        ("project.yaml", "    live: 2 tf/m\n", "", "all of dead, live, roof_live and seismic"),
        ("project.yaml", "edition: 2018", "edition: 2020", "site.TL: missing"),
        ("storeys.csv", "2,2.6,12,100", "2,2.6,12,cien", r"storeys.csv:3: storeys\[2\].W: found 'cien'"),
        ("storeys.csv", "2,2.6,", "2,2,6,", "storeys.csv:3: the row has 6 cells and the header 5"),
        ("storeys.csv", "W [tf]", "Pesso [tf]", "storeys.csv:1: Pesso: unknown column; did you mean 'peso'"),
        ("project.yaml", "walls.csv", "Walls.cvs", "there is no such file; did you mean 'walls.csv'"),
        ("project.yaml", "  Na: 1", "\tNa: 1", "project.yaml:16: .*indent with spaces"),
        ("project.yaml", "procedure:", "extend: ../base\nprocedure:", "project.yaml:3: extend: .*mean 'extends'"),
        ("storeys.csv", "110,320", "110,420", r"storeys.csv:2: storeys\[1\].fc: found 420 kgf/cm²"),
        ("storeys.csv", "1,2.8", "4,2.8", "from the lowest up"),
        ("results.csv", "3,0.5,0.35,25,", "3,0.5,0.35,,", "results.csv:4: analysis.storeys.V_modal_x: missing"),
        ("walls.csv", "X2,x", "X1,x", r"walls.csv:3: .*X1 is given twice \(first at walls.csv:2\)"),
        ("walls.csv", "X2,x,3.0,A A B", "X2,x,3.0,A B", "walls.csv:3: walls.schedule.types: found 2 types"),
        ("walls.csv", "X2,x,3.0,A A B", "X2,x,3.0,- A B", "must run down to the base"),
        ("walls.csv", "X2,x,3.0,A A B", "X2,x,3.0,A A Z", "there is no wall type 'Z'"),
        ("forces.csv", "X1,2,CR4", "Y6,3,CR4", "forces.csv:27: walls.forces.storey: wall Y6 does not reach storey 3"),
        ("forces.csv", "X1,2,CR4", "X9,2,CR4", "forces.csv:27: walls.forces.wall: there is no wall 'X9'"),
    ],
)
def test_an_error_names_file_line_and_field(small, file, old, new, message):
    edit(small / file, old, new)
    with pytest.raises(calcdoc.InputError, match=message):
        calcdoc.load(small)


def test_problems_in_several_files_come_together(small):
    edit(small / "storeys.csv", "2.8", "-2.8")
    edit(small / "forces.csv", "60,2,1", "60,2,x")
    assert [line.partition(":")[0] for line in load_error(small).splitlines()] == ["storeys.csv", "forces.csv"]


def test_problems_of_every_kind_come_together(small):
    edit(small / "project.yaml", "  Na: 1\n  Nv: 1", "  Na: 1\n  Na: 1\n  Nv: 1\n  Nv: 1")
    edit(small / "project.yaml", 'dowel: "#3"', "dowel: #3")
    edit(small / "storeys.csv", "1,2.8", "1,2,8")
    edit(small / "storeys.csv", "90,280", "x,280")
    append(small / "project.yaml", "calculations:\n  - {name: S, calc: nse3.system, inputs: {system: E9}}\n")
    with pytest.raises(calcdoc.InputError) as caught:
        calcdoc.load(small)
    assert [(str(problem.origin), problem.field) for problem in caught.value.problems] == [
        ("project.yaml:17", "Na"),
        ("project.yaml:19", "Nv"),
        ("project.yaml:51", "dowel"),
        ("storeys.csv:2", ""),
        ("storeys.csv:4", "storeys[3].W"),
        ("project.yaml:58", "system"),
    ]


def test_a_calculation_and_the_building_are_refused_together(small):
    edit(small / "project.yaml", "wall: X1", "wall: X11")
    append(small / "project.yaml", "calculations:\n  - {name: S, calc: nse3.system, inputs: {system: E9}}\n")
    message = load_error(small)
    assert "'E9'" in message and "'X11'" in message


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_table_as_a_spanish_spreadsheet_saves_it(small, encoding):
    text = "STOREY;h (m);h_slab [cm];W [ton];fc [kg/cm²];\r\n"
    text += "1;2,8;12;110,000;320;\r\n;;;;;\r\n2;260 cm;12;100;280;\r\n3; 2,6 ;12;90;280;\r\n"
    (small / "storeys.csv").write_bytes(text.encode(encoding))
    static = calcdoc.load(small)["Carga estática en X"]
    assert (static["hn"].m_as("m"), static["W"].m_as("tf")) == pytest.approx((8, 300))


def variant(small, text):
    folder = small.parent / "variant"
    folder.mkdir()
    (folder / "project.yaml").write_text(f"calcdoc: 1\nextends: ../small\n{text}", encoding="utf-8")
    return folder


def test_a_variant_states_only_what_differs(small):
    text = "site: {Kd: 0.8}\nfootings: null\nstoreys:\n  update:\n    - {storey: 3, W: 190 tf}\n"
    project = calcdoc.load(variant(small, text))
    static = project["Carga estática en X"]
    assert static["V"].m_as("tf") == pytest.approx(0.8 * 1.5 / 4 * 400)
    origins = {name: entry["origin"] for name, entry in static.to_dict()["inputs"].items()}
    assert (origins["Kd"], origins["Scr"]) == ("project.yaml:3", "../small/project.yaml:12")
    assert "Cimentación: el proyecto no la define" in project.not_checked


def test_a_misspelt_update_is_not_ignored(small):
    assert "missing" in load_error(variant(small, "walls:\n  schedule:\n    update: [{wall: XI, L: 2 m}]\n"))


def test_a_misspelt_word_update_is_named(small):
    assert "did you mean 'update'" in load_error(variant(small, "storeys:\n  updat: [{storey: 3, W: 190 tf}]\n"))


def test_a_key_repeated_in_the_base_is_refused_even_if_replaced(small):
    edit(small / "project.yaml", "    B: 0.9 m", "    B: 0.9 m\n    B: 1 m")
    assert "../small/project.yaml:44: B: the key is given twice" in load_error(variant(small, "footings: null\n"))


def test_projects_may_not_extend_in_a_circle(small):
    folder = variant(small, "")
    append(small / "project.yaml", "extends: ../variant\n")
    assert "in a circle" in load_error(folder)


@pytest.mark.parametrize("by_link", [False, True])
def test_reads_outside_its_folder_only_if_allowed(small, by_link):
    other = small.parent / "small-other"
    other.mkdir()
    (small / "storeys.csv").rename(other / "storeys.csv")
    if by_link:
        (small / "storeys.csv").symlink_to(other / "storeys.csv")
    else:
        edit(small / "project.yaml", "storeys.csv", "../small-other/storeys.csv")
    assert "outside the project's folder" in load_error(small)
    assert calcdoc.load(small, allow=[other]).verdict == "pass"


def test_an_alias_cannot_contain_itself(small):
    append(small / "project.yaml", "assumptions: &a [*a]\n")
    assert "nested" in load_error(small)


def test_names_stay_text(tmp_path):
    rows = "".join(
        f"  - {{name: {name}, calc: nse3.system, inputs: {{system: E2-DB}}}}\n" for name in ("NO", "010", "1.10")
    )
    (tmp_path / "project.yaml").write_text(f"calcdoc: 1\nproject: {{name: 1E3}}\ncalculations:\n{rows}")
    project = calcdoc.load(tmp_path)
    assert [project.name, *(result.name for result in project.calculations)] == ["1E3", "NO", "010", "1.10"]
    assert project.verdict is None
