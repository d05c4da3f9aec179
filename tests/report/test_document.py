"""Levels of detail, styles, a firm's own material, and users' text."""

import re

import pytest
from PIL import Image
from support import SLAB, Pdf, append, edit

import calcdoc
from calcdoc.procedures.document import Run
from calcdoc.report.boxes import Glyphs, text_box
from calcdoc.report.formula import equation
from calcdoc.report.frame import provisions
from calcdoc.sheet import Code, Sheet, Var, maximum, sqrt, total
from calcdoc.sheet.digits import Style
from calcdoc.sheet.kinds import FORCE
from calcdoc.sheet.notation import substituted, symbol

AWKWARD = "M_1 <b>A&B</b> {{7*7}} $x^2$"


def test_levels_of_detail(small):
    project = calcdoc.load(small)
    pages = {detail: project.to_html(detail) for detail in ("summary", "governing", "full")}
    assert [len(re.findall(r"</span> Muro \w+, nivel \d \(tipo A\)</h3>", html)) for html in pages.values()][0::2] == [
        0,
        13 + 11,
    ]
    assert "equilibrio de fuerzas" in pages["governing"]
    assert 'aria-label="S_cs' not in pages["summary"]
    for html in pages.values():
        assert set(re.findall(r'href="#([^"]+)"', html)) <= set(re.findall(r' id="([^"]+)"', html))
        assert {address.partition(":")[0] for address in re.findall(r'(?:src=|url\()"([^"]*)', html)} == {"data"}
        assert "<script" not in html


def test_a_firm_makes_it_its_own(small):
    Image.new("RGB", (300, 100), "red").save(small / "logo.png")
    (small / "nota.md").write_text(
        "# Alcance\n\nTexto **propio** <script>x</script>\n\n![Planta](logo.png)\n", encoding="utf-8"
    )
    (small / "own").mkdir()
    (small / "own" / "cover.html").write_text('<p>Portada de {{ firm.name }}</p>{% include "calcdoc/cover.html" %}')
    append(
        small / "project.yaml",
        'firm: {name: Taller, logo: logo.png, color: "#551133"}\n'
        "report: {paper: A4, units: si, decimal: comma, templates: own,\n"
        "  texts: [{file: nota.md, chapter: loads, title: Notas}]}\n",
    )
    edit(small / "project.yaml", "Edificio de prueba", f'"{AWKWARD}"')
    edit(small / "forces.csv", "CR5", r"$\frac{a$ & <i>")
    edit(small / "project.yaml", "name: L1", "name: " + "Losa de nombre interminable " * 7)
    project = calcdoc.load(small)
    pdf = Pdf(project.build())
    pdf.assert_well_made()
    assert pdf.document[0].get_width() == pytest.approx(595.3, abs=0.1)
    for words in (
        "Portada de Taller",
        "2.3 Notas",
        "Texto propio <script>x</script>",
        AWKWARD,
        r"$\frac{a$ & <i>",
        "728,1 kN",
    ):
        assert words in pdf.words
    assert set(re.findall(r"[\d,]+ tf\S*", pdf.text)) == {"2,4 tf/m³"}  # a constant keeps its own unit
    html = project.to_html("summary")
    assert "#551133" in html
    assert "<b>A&B" not in html


@pytest.fixture
def starter(tmp_path):
    return calcdoc.init(tmp_path / "losa ñ", "starter")


def override(folder, name, text):
    (folder / "own").mkdir()
    (folder / "own" / name).write_text(text)
    edit(folder / "project.yaml", "report:", "report:\n  templates: own")


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("cover.html", "\n{{ project.__class__.__mro__ }}", "own/cover.html:2: .*unsafe"),
        ("cover.html", "\n\n{% if %}", "own/cover.html:3"),
        ("cover.html", '{% include "../project.yaml" %}', "template fails"),
        ("portada.html", "", "overrides no template"),
    ],
)
def test_a_template_is_sandboxed(starter, name, text, message):
    override(starter, name, text)
    with pytest.raises(calcdoc.InputError, match=message):
        calcdoc.load(starter).to_html()


def test_a_failed_build_leaves_the_previous_file_whole(starter, tmp_path):
    Image.new("RGB", (9, 9)).save(tmp_path / "outside.png")
    override(starter, "cover.html", f'<img src="{(tmp_path / "outside.png").as_uri()}">')
    (starter / "memoria.pdf").write_bytes(b"previous")
    with pytest.raises(calcdoc.RenderError, match="outside"):
        calcdoc.load(starter).build()
    assert (starter / "memoria.pdf").read_bytes() == b"previous"
    assert {path.name for path in starter.iterdir()} == {"project.yaml", "project.schema.json", "own", "memoria.pdf"}


def test_a_character_without_a_glyph_is_refused(starter):
    edit(starter / "project.yaml", "Losa de acceso", "Losa 漢")
    with pytest.raises(calcdoc.InputError, match=r"project.yaml:9: .*U\+6F22"):
        calcdoc.load(starter).build()


def test_assumed_data_is_printed_as_assumed(starter):
    pdf = Pdf(calcdoc.load(starter).build())
    pdf.assert_well_made()
    assert "1.8 tf·m/m supuesto" in pdf.words
    assert "Momento mayorado 1.8 tf·m/m project.yaml:" in pdf.words
    assert "Por confirmar" in pdf.words


def test_a_failed_check_prints_its_numbers(tmp_path):
    pdf = Pdf(calcdoc.run("aci318.slab", {**SLAB, "Mu": "2.8 tf*m/m"}).save(tmp_path / "slab.pdf"))
    # 0.9 x 6.452 cm²/m x 4200 x (12 - 1.139 / 2) = 2.788 tf·m/m
    assert re.search(r"2\.8 tf·m/m ?> ?2\.788 tf·m/m", pdf.words)
    assert re.search(r"relación 1\.004 NO CUMPLE", pdf.words)


def test_a_result_shows_itself_in_a_notebook():
    html = calcdoc.run("aci318.slab", {**SLAB, "Mu": "3 tf*m/m"})._repr_html_()
    assert "<iframe" in html
    assert "NO CUMPLE" in html


_LONG = total([Var("W", 1.2345e6 + n, FORCE) for n in range(15)])


@pytest.mark.parametrize(
    "formula", [_LONG, _LONG / _LONG, sqrt(_LONG * _LONG), maximum(_LONG, 2 * _LONG), (_LONG / _LONG) ** 2]
)
def test_a_long_formula_wraps_and_keeps_its_ink_in_its_box(formula):
    box = equation([symbol("x"), substituted(formula, Style(), 4)], 220)
    runs = [mark for mark in box.ink if isinstance(mark, Glyphs)]
    assert box.width <= 221
    assert "".join(run.text for run in runs).count("125.9 tf") == sum(isinstance(node, Var) for node in formula.walk())
    for run in runs:
        assert run.x + text_box(run.text, run.face, run.size).width <= box.width
        assert -box.ascent <= run.y - 0.75 * run.size and run.y + 0.22 * run.size <= box.descent


def test_sources_of_one_name_are_listed_in_a_fixed_order(small):
    s, titles = Sheet(), list("ABCDEFGH")
    for title in reversed(titles):
        s.step(title, "P", 2 * Var("W", 1, FORCE), FORCE, "Carga", Code("Autor (2020)", title).source())
    memoria = calcdoc.load(small).memoria
    chapter = memoria.design.chapters[0]
    chapter.runs.append(Run("Prueba", s.record("test", "Prueba", ()), "", chapter))
    assert [code.title for code in provisions(memoria)[0] if code.name == "Autor (2020)"] == titles
