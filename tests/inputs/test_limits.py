"""Past a limit, input is refused by name."""

import pytest
from saving import FORMS, rewrite, save, workbook
from support import ROOT, append, load_error

import calcdoc
from calcdoc.inputs import limits
from calcdoc.inputs.files import ProjectFiles
from calcdoc.sheet import Text


def grid(path):
    return ProjectFiles(path.parent).grid(Text(path.name))


@pytest.mark.parametrize("form", FORMS[:2])
@pytest.mark.parametrize(
    ("limit", "size", "message"),
    [
        ("MOST_ROWS", 3, "2 rows"),
        ("MOST_COLUMNS", 4, "3 columns"),
        ("LONGEST_VALUE", 5, "4 characters"),
        ("MOST_CELLS", 12, "11 cells"),
    ],
)
def test_a_table_is_read_up_to_each_limit(tmp_path, monkeypatch, form, limit, size, message):
    path = save(tmp_path / "t", form, [["abcde"] * 4] * 3)
    monkeypatch.setattr(limits, limit, size)
    assert len(grid(path).lines) == 3
    monkeypatch.setattr(limits, limit, size - 1)
    with pytest.raises(calcdoc.InputError, match=message):
        grid(path)


def test_a_large_file_is_not_read(small):
    with (small / "walls.csv").open("r+b") as file:
        file.truncate(limits.LARGEST_FILE + 1)
    assert "larger than 50 MB" in load_error(small)


def test_a_workbook_that_unpacks_too_far(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "LARGEST_UNPACKED", limits.MB)
    rewrite(path := workbook(tmp_path / "t.xlsx", {"A": [[1]]}), lambda xml: xml + b" " * limits.MB)
    with pytest.raises(calcdoc.InputError, match="unpacked, it is larger than 1 MB"):
        grid(path)


def test_a_row_beyond_any_sheet(tmp_path):
    rewrite(path := workbook(tmp_path / "t.xlsx", {"A": [[1]]}), lambda x: x.replace(b'r="1"', b'r="99999999999"'))
    with pytest.raises(calcdoc.InputError, match="more than 500,000 rows"):
        grid(path)


ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1},' * 9}]\n" for n in range(1, 12))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (ALIASES, "expands to more than 200,000 values"),
        ("a: " + "[" * 31 + "]" * 31, "nested more than 30 deep"),
        ("a:\n " + "- " * 5000, "nested more than 30 deep"),
        ("a: " + "x" * 10_001, "longer than 10,000 characters"),
        ("#" * (limits.LARGEST_YAML + 1), "larger than 2 MB"),
    ],
    ids=["aliases", "nested", "far nested", "long", "large"],
)
def test_yaml(small, text, message):
    append(small / "project.yaml", text)
    assert message in load_error(small)


def test_a_chain_of_variants(small):
    for n in range(limits.DEEPEST_EXTENDS + 1):
        (small / f"{n}.yaml").write_text(f"calcdoc: 1\nextends: {n - 1 if n else 'project'}.yaml")
    assert calcdoc.load(small / "19.yaml").verdict == "pass"
    assert "more than 20 deep" in load_error(small / "20.yaml")


def test_the_manual_states_every_limit():
    page = (ROOT / "docs" / "units-and-tables.md").read_text(encoding="utf-8").partition("## Limits")[2]
    for name, value in vars(limits).items():
        if name.isupper() and name != "MB":
            assert (f"{value // limits.MB} MB" if name.startswith("LARGEST") else f"{value:,}") in page, name
