"""The memoria in Word, read back with python-docx."""

import io
import re
import subprocess
import sys
import zipfile
from html import unescape

import docx
import pytest
from docx.oxml.ns import qn
from lxml import etree
from PIL import Image
from support import ROOT, SLAB, append, edit

import calcdoc
from calcdoc.report.formula import typeset
from calcdoc.report.word.equations import equation, equation_lines
from calcdoc.sheet import Var, maximum, sqrt, total
from calcdoc.sheet.digits import Style
from calcdoc.sheet.kinds import FORCE
from calcdoc.sheet.notation import Sign, Word, plain, substituted, symbol, symbolic

SMALL = ROOT / "tests" / "projects" / "small"
AWKWARD = "M_1 <b>A&B</b> {{7*7}} $x^2$ </w:t>"


def words(element):
    return "".join(text.text or "" for text in element.iter(qn("w:t")))


def fields(element):
    return [text.text.strip() for text in element.iter(qn("w:instrText"))]


def styled(document, name):
    return [paragraph for paragraph in document.paragraphs if paragraph.style.name == name]


def linear(element):
    """OMML as one line, with braces round each part of a structure."""
    name, parts = etree.QName(element).localname, [child for child in element if not child.tag.endswith("Pr")]
    if name == "t":
        return element.text.replace("\N{ZERO WIDTH SPACE}", "").replace("\N{DOT OPERATOR}", "·")
    if name == "d":
        opening, closing = (mark.get(qn("m:val")) for mark in element[0])
        return opening + linear(parts[0]) + closing
    forms = {"f": "{{{}}}/{{{}}}", "rad": "{}√{{{}}}", "sSub": "{}_{{{}}}", "sSup": "{}^{{{}}}"}
    return forms.get(name, "{}" * len(parts)).format(*map(linear, parts))


def squeezed(text):
    return re.sub(r"[\s(){}]", "", text)


@pytest.fixture(scope="module")
def project():
    return calcdoc.load(SMALL)


@pytest.fixture(scope="module")
def memoria(project, tmp_path_factory):
    return docx.Document(project.build(tmp_path_factory.mktemp("word") / "memoria.docx"))


@pytest.fixture(scope="module")
def html(project):
    return project.to_html()


@pytest.fixture
def starter(tmp_path):
    return calcdoc.init(tmp_path / "losa ñ", "starter")


def built(folder):
    return docx.Document(calcdoc.load(folder).build(folder / "memoria.docx"))


def test_it_says_all_that_the_html_says(memoria, html):
    body = re.sub(r"<svg.*?</svg>", "<>", html.partition("<body>")[2])
    text, position = squeezed(words(memoria.element.body)), 0
    pieces = [squeezed(unescape(piece)) for piece in re.split(r"<[^>]*>", re.sub(r"<cite>.*?</cite>", "", body))]
    outcomes = re.compile(r"relación|[\d.]+|(NO)?CUMPLE")  # these and the clauses follow their step, in the next cells
    assert len(pieces) > 5000
    for piece in pieces:
        if not outcomes.fullmatch(piece):
            position = text.index(piece, position) + len(piece)
    for clause in set(re.findall(r"<cite>([^<]*)", body)):
        assert squeezed(clause) in text
    assert text.count("CUMPLE") == body.count("CUMPLE")


def test_every_formula_is_a_native_equation(memoria, html):
    printed = [unescape(label) for label in re.findall(r'<svg class="math"[^>]* aria-label="([^"]*)"', html)]
    assert len(printed) > 100
    assert squeezed("".join(map(linear, memoria.element.body.iter(qn("m:oMath"))))) == squeezed("".join(printed))


def test_an_equation_keeps_its_structure():
    P, V = Var("P_u", 9806.65, FORCE), Var("V", -19613.3, FORCE)
    formula = sqrt(P**2 + V**2) / (P - abs(V)) * maximum(P, V)
    assert linear(equation(symbolic(formula, Style()))) == "{√{P_{u}^{2}+V^{2}}}/{P_{u}−|V|}·máx(P_{u}; V)"
    numbers = linear(equation(substituted(1.5 * P - V, Style(decimal=","), 4)))
    assert numbers == "1,5·1 tf−(−2 tf)"


_LONG = total([Var("W", 1.2345e6 + n, FORCE) for n in range(15)])


@pytest.mark.parametrize("formula", [_LONG, _LONG / _LONG, sqrt(_LONG * _LONG), maximum(_LONG, 2 * _LONG)])
def test_a_long_equation_is_broken_into_lines_that_fit(formula):
    row = substituted(formula, Style(), 4)
    lines = equation_lines([symbol("x"), row], 300)
    assert max(typeset(line).width for line in lines) < 300
    assert squeezed("".join(map(plain, lines))) == squeezed(f"x = {plain(row)}")


def test_a_long_check_is_broken_at_its_arrow():
    symbols, numbers = (
        (Word("Z"), Sign("≤"), Word("26000 kgf/cm")),
        (Word("7935 kgf/cm"), Sign("≤"), Word("26000 kgf/cm")),
    )
    assert equation_lines([(*symbols, Sign("→"), *numbers)], 250) == [symbols, (Sign("→"), *numbers)]


def test_the_contents_are_a_field_that_lists_the_headings(memoria):
    entries = [paragraph for paragraph in memoria.paragraphs if paragraph.style.name in ("toc 1", "toc 2")]
    headings = [paragraph for paragraph in memoria.paragraphs if paragraph.style.name in ("Heading 1", "Heading 2")]
    assert fields(entries[0]._p)[0].startswith("TOC ")
    # LibreOffice numbers the entries on opening only if it does not see that field.
    hidden = memoria.element.body.xpath("//*[local-name() = 'Choice'][@Requires = 'w15']/*")
    assert [mark.get(qn("w:fldCharType")) for mark in hidden] == ["begin", None, "separate", "end"]
    assert "w15" in hidden[0].nsmap
    assert len(headings) > 20
    for entry, heading in zip(entries, headings, strict=True):
        assert entry.text.split() == heading.text.split()
        bookmark = heading._p.find(qn("w:bookmarkStart")).get(qn("w:name"))
        assert entry.hyperlinks[0].fragment == bookmark
        assert fields(entry._p)[-1] == rf"PAGEREF {bookmark} \h"


def test_links_and_fields_are_whole(memoria):
    body = memoria.element.body
    bookmarks = body.xpath("//w:bookmarkStart/@w:name")
    assert len(bookmarks) == len(set(bookmarks))
    assert set(body.xpath("//w:hyperlink/@w:anchor")) == set(bookmarks)
    marks = body.xpath("//w:fldChar/@w:fldCharType")
    assert marks.count("begin") == marks.count("separate") == marks.count("end") > 0
    assert not body.xpath("//w:tc[not(*[last()][self::w:p])] | //w:tbl[following-sibling::*[1][self::w:tbl]]")


def test_tables_and_figures_have_captions(memoria, html):
    captions = styled(memoria, "Caption")
    assert [" ".join(one.text.split()[:2]) for one in captions] == re.findall(r'"caption"><b>([^<]*)', html)
    for caption in captions:
        noun = caption.text.split()[0]
        assert fields(caption._p)[0].startswith(f"SEQ {noun} ")
        if noun == "Tabla":
            assert caption._p.getnext().xpath("w:tr[1]/w:trPr/w:tblHeader")
    assert len(memoria.inline_shapes) == html.count("<figure>") > 3
    section = memoria.sections[0]
    room = section.page_width - section.left_margin - section.right_margin
    assert all(room / 4 < shape.width <= room for shape in memoria.inline_shapes)
    assert all(sum(column.width for column in table.columns) < 1.002 * room for table in memoria.tables)


def test_each_page_has_the_title_block(memoria):
    section = memoria.sections[0]
    assert section.page_width.inches == pytest.approx(8.5, abs=0.01)
    for footer in (section.footer, section.first_page_footer):
        assert re.search("Edificio de prueba.*Página 1 de 1", words(footer._element))
        assert fields(footer._element) == ["PAGE", "NUMPAGES"]
    assert not section.header._element.xpath("//w:pict")


def test_a_firm_makes_it_its_own(starter):
    Image.new("RGB", (300, 100), "red").save(starter / "logo.png")
    photograph, exif = Image.new("RGB", (80, 40)), Image.Exif()
    exif[274] = 6  # taken with the camera on its side
    photograph.save(starter / "foto.jpg", exif=exif)
    (starter / "plano.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg" width="50mm" height="20mm"/>')
    (starter / "nota.md").write_text(
        "# Alcance\n\nTexto **propio** <script>x</script> y [enlace](https://example.org/?a=1&b=2).\n\n"
        "3. uno\n   - dentro\n4. dos\n\n```\na  b\n c\n```\n\n| A | B |\n|---|--:|\n| x | 1 |\n\n"
        "![Obra](foto.jpg)\n\n![Plano](plano.svg)\n"
    )
    (starter / "own").mkdir()
    (starter / "own" / "cover.html").write_text(
        '<table><tr><td rowspan="2">Portada de {{ firm.name }}</td><td>a</td><td>b</td></tr>'
        '<tr><td colspan="2">c</td></tr></table>{% include "calcdoc/cover.html" %}'
    )
    own = "report:\n  draft: true\n  templates: own\n  texts: [{file: nota.md, title: Notas}]"
    edit(starter / "project.yaml", "report:", own)
    edit(starter / "project.yaml", "Losa de acceso", f'"{AWKWARD}"')
    append(starter / "project.yaml", 'firm: {name: Taller, logo: logo.png, color: "#551133"}\n')
    document = built(starter)

    cells = [[cell.text for cell in row.cells] for row in document.tables[0].rows]
    assert cells == [["Portada de Taller", "a", "b"], ["Portada de Taller", "c", "c"]]
    assert AWKWARD in words(document.element.body)
    assert AWKWARD in document.core_properties.title
    assert str(document.styles["Heading 1"].font.color.rgb) == "551133"
    section = document.sections[0]
    logos = [part.blob for part in section.footer.part.related_parts.values()]
    assert logos == [(starter / "logo.png").read_bytes()]
    for header in (section.header, section.first_page_header):
        assert header._element.xpath("//@string") == ["BORRADOR"]

    text = next(paragraph for paragraph in document.paragraphs if paragraph.text.startswith("Texto"))
    assert text.text == "Texto propio <script>x</script> y enlace."
    assert [run.text for run in text.runs if run.bold] == ["propio"]
    assert text.hyperlinks[0].address == "https://example.org/?a=1&b=2"
    assert [paragraph.text for paragraph in styled(document, "Heading 5")] == ["Alcance"]
    assert [paragraph.text for paragraph in styled(document, "Código")] == ["a  b\n c"]
    lists = {one.text: one._p.xpath("w:pPr/w:numPr/w:numId/@w:val") for one in styled(document, "List Paragraph")}
    assert lists["uno"] == lists["dos"] != lists["dentro"] != []
    assert ["x", "1"] in [[cell.text for cell in table.rows[-1].cells] for table in document.tables]
    *_, upright, drawing = document.inline_shapes
    assert (upright.width.pt, upright.height.pt) == (30, 60)
    assert drawing.width.mm == pytest.approx(50, abs=0.01)


def test_a_failed_check_says_so(tmp_path):
    document = docx.Document(calcdoc.run("aci318.slab", {**SLAB, "Mu": "2.8 tf*m/m"}).save(tmp_path / "losa.DOCX"))
    (row,) = document.element.body.xpath("//w:tr[contains(., 'NO\N{NO-BREAK SPACE}CUMPLE')]")
    # 0.9 x 6.452 cm²/m x 4200 x (12 - 1.139 / 2) = 2.788 tf·m/m
    assert "".join(map(linear, row.iter(qn("m:oMath")))).endswith("2.8 tf·m/m>2.788 tf·m/m")
    assert "relación 1.004" in words(row)


def test_the_same_bytes_come_from_another_process_without_weasyprint(starter):
    program = "import sys; sys.modules['weasyprint'] = None; from calcdoc.cli import main; main()"
    subprocess.run([sys.executable, "-c", program, "build", starter, "-o", starter / "a.docx"], check=True)
    data = calcdoc.load(starter).build(starter / "b.docx").read_bytes()
    assert data == (starter / "a.docx").read_bytes()
    assert {entry.date_time[0] for entry in zipfile.ZipFile(io.BytesIO(data)).infolist()} == {1980}


def test_what_word_cannot_hold_is_refused(starter):
    edit(starter / "project.yaml", "report:", "report:\n  templates: own")
    (starter / "own").mkdir()
    (starter / "own" / "cover.html").write_text('<img src="../logo.png">')
    with pytest.raises(calcdoc.RenderError, match="outside"):
        built(starter)
    (starter / "own" / "cover.html").write_text("\n\x07")
    with pytest.raises(calcdoc.InputError, match=r"own/cover.html:2: .*U\+0007"):
        built(starter)
    assert not (starter / "memoria.docx").exists()
