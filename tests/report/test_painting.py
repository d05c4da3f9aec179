"""What the PDF paints for itself: running text, figures, the title block and the fonts."""

import io
import json

import pikepdf
import pytest
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.ttLib import TTFont
from support import SLAB, Pdf

import calcdoc
from calcdoc.report.boxes import INK
from calcdoc.report.flow import Span, paragraph
from calcdoc.report.fonts import FACES
from calcdoc.sheet.notation import symbol


def lines_of(box):
    lines = {}
    for run in box.ink:
        assert run.x + run.size * sum(run.face.advances[letter] for letter in run.text) <= box.width + 1e-6
        lines.setdefault(int(run.y // 15), []).append(run.text)
    return ["".join(line) for line in lines.values()]


@pytest.mark.parametrize("width", range(60, 260, 13))
def test_wrapped_text_loses_nothing_and_keeps_a_code_name_whole(width):
    box = paragraph(
        [Span(["Según la NSE 7.9 rige ", symbol("V_u"), ", que es el mayor de todos"], INK)], 10, 1.5, width
    )
    lines = [line.replace("\N{NO-BREAK SPACE}", " ") for line in lines_of(box)]
    assert " ".join(lines) == "Según la NSE 7.9 rige Vu, que es el mayor de todos"
    assert any("NSE 7.9" in line for line in lines)
    assert box.height == 15 * len(lines)


def test_a_word_wider_than_the_line_is_cut():
    assert "".join(lines_of(paragraph([Span(["M" * 40], INK)], 10, 1.5, 100))) == "M" * 40


@pytest.mark.parametrize("web", [False, True])
@pytest.mark.parametrize("face", FACES.values(), ids=FACES)
def test_a_subset_keeps_each_outline_and_advance(face, web):
    def drawn(font, character):
        glyphs = font.getGlyphSet()
        glyph, pen = glyphs[font.getBestCmap()[ord(character)]], DecomposingRecordingPen(glyphs)
        glyph.draw(pen)
        return pen.value, glyph.width

    text = "Ñáü¿ φ7½"
    whole, part = TTFont(io.BytesIO(face.path.read_bytes())), TTFont(io.BytesIO(face.subset(text, web)))
    assert set(part.getBestCmap()) == set(map(ord, text))
    assert [drawn(part, one) for one in text] == [drawn(whole, one) for one in text]


def test_a_figure_is_searchable(tmp_path):
    inputs = dict.fromkeys(("Scr", "S1r", "Fa", "Fv", "Na", "Nv", "Kd", "R"), 1) | {"periods": ["1 s"]}
    assert (
        "Aceleración espectral (g)" in Pdf(calcdoc.run("nse2.spectrum", inputs).save(tmp_path / "spectrum.pdf")).words
    )


def test_a_style_sheet_of_the_firm_reaches_the_steps_and_changes_no_word(tmp_path):
    def built(css):
        project = (
            f"calcdoc: 1\nproject: {{name: Losa}}\ncalculations: [{{name: L1, calc: aci318.slab, inputs: {SLAB}}}]\n"
        )
        if css:
            (tmp_path / "own").mkdir(exist_ok=True)
            (tmp_path / "own" / "firm.css").write_text(css)
        (tmp_path / "project.yaml").write_text(project + ("report: {templates: own}\n" if css else ""))
        return Pdf(calcdoc.load(tmp_path).build(tmp_path / f"{len(css)}.pdf"))

    painted, styled = built(""), built(".step p { text-transform: uppercase }")
    assert "BLOQUE DE COMPRESIÓN" in styled.words
    assert "BLOQUE DE COMPRESIÓN" not in painted.words
    step_page = next(n for n, text in enumerate(painted.pages) if "bloque de compresión" in text)
    ours, theirs = (
        sorted("".join(pdf.pages[step_page].partition("Huella")[0].upper().split())) for pdf in (painted, styled)
    )
    assert ours == theirs


def test_steps_and_contents_that_pages_cut_lose_nothing_and_keep_their_links(tmp_path):
    slabs = [{"name": f"L{n}", "calc": "aci318.slab", "inputs": SLAB} for n in range(60)]
    (tmp_path / "project.yaml").write_text(
        json.dumps({"calcdoc": 1, "project": {"name": "Losas"}, "calculations": slabs})
    )
    path = calcdoc.load(tmp_path).build(tmp_path / "slabs.pdf")
    pdf = Pdf(path)
    pdf.assert_well_made()
    for step in calcdoc.run("aci318.slab", SLAB).to_dict()["steps"]:
        assert pdf.words.count(step["description"]) >= 60
    with pikepdf.open(path) as file:
        places = pikepdf.NameTree(file.Root.Names.Dests)
        linked = {str(link.Dest) for page in file.pages[1:3] for link in page.Annots if "/Dest" in link}
        linked_pages = [file.pages.index(pikepdf.Page(places[name][0])) + 1 for name in linked]
    assert sorted(linked_pages) == [
        page for title, depth, page in pdf.bookmarks() if depth < 2 and title != "Contenido"
    ]
