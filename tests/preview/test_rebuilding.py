"""What makes the preview rebuild, and what it then draws again."""

import re

import pytest
from support import edit

import calcdoc
from calcdoc.preview import Builder
from calcdoc.report.charts import Artist


@pytest.fixture
def starter(tmp_path):
    return calcdoc.init(tmp_path / "losa", "starter")


def rebuilt(builder):
    assert not builder.watch.is_due()  # a file that has just changed may be half written
    assert builder.watch.is_due()
    return builder.build()


def is_still(builder):
    return not any(builder.watch.is_due() for _ in range(3))


def test_it_follows_an_extended_project_through_errors(starter, tmp_path):
    (variant := tmp_path / "variant").mkdir()
    (variant / "project.yaml").write_text("calcdoc: 1\nextends: ../base\n")
    builder = Builder(variant)
    first = builder.build()
    assert (first.html, first.problems[0].field) == ("", "extends")
    assert is_still(builder)

    base = starter.rename(tmp_path / "base") / "project.yaml"
    good = rebuilt(builder)
    assert "Losa de acceso" in good.html
    assert not good.problems
    (variant / "unrelated.txt").write_text("x")
    assert is_still(builder)

    edit(base, "h: 15 cm", "h: 15 kg")
    bad = rebuilt(builder)
    assert bad.html == good.html
    assert bad.problems[0].origin.file == "../base/project.yaml"

    edit(base, "h: 15 kg", "h: 17 cm")
    assert "17 cm" in rebuilt(builder).html

    (variant / "project.yaml").rename(variant / "backup")
    assert "no such project" in rebuilt(builder).problems[0].message
    (variant / "backup").rename(variant / "project.yaml")
    assert not rebuilt(builder).problems


def test_it_waits_for_a_missing_text_and_sees_a_new_template(starter):
    edit(starter / "project.yaml", "report:", "report:\n  templates: own\n  texts: [{file: a/nota.md, title: Notas}]")
    builder = Builder(starter)
    assert "a/nota.md" in builder.build().problems[0].message
    (starter / "a").mkdir()
    (starter / "a" / "nota.md").write_text("Texto propio")
    assert rebuilt(builder).problems[0].field == "report.templates"
    (starter / "own").mkdir()
    (starter / "own" / "firm.css").write_text("")
    assert "Texto propio" in rebuilt(builder).html
    (starter / "own" / "cover.html").write_text("<p>Portada propia</p>")
    assert "Portada propia" in rebuilt(builder).html
    (starter / "a" / "nota.md").write_text("漢\x00")
    assert rebuilt(builder).problems[0].origin.file == "a/nota.md"


def test_a_save_during_a_build_and_a_fault_of_ours_are_survived(starter, monkeypatch):
    def faulty(source):
        edit(starter / "project.yaml", "Losa de acceso", "Otra losa")
        raise KeyError("fault")

    builder = Builder(starter)
    with monkeypatch.context() as patch:
        patch.setattr("calcdoc.preview.builder.compile_project", faulty)
        assert "KeyError" in builder.build().problems[0].message
    assert "Otra losa" in rebuilt(builder).html


def test_only_the_figures_that_change_are_drawn_again(small, monkeypatch):
    drawn, draw = [], Artist.svg
    monkeypatch.setattr(Artist, "svg", lambda artist, figure: drawn.append(figure) or draw(artist, figure))
    builder = Builder(small)
    builder.build()
    at_first = len(drawn)
    edit(small / "project.yaml", "Edificio de prueba", "Otro edificio")
    rebuilt(builder)
    assert len(drawn) == at_first

    edit(small / "project.yaml", "S1r: 0.55", "S1r: 0.6")
    html = rebuilt(builder).html
    assert 0 < len(drawn) - at_first < at_first
    fonts = re.compile(r"data:font[^\"]*")
    assert fonts.sub("", html) == fonts.sub("", calcdoc.load(small).to_html())
