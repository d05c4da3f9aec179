"""Editing project files, and reading PDFs."""

import re
from pathlib import Path

import pypdfium2 as pdfium
import pytest

import calcdoc

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "projects"
SLAB = {"h": "15 cm", "d": "12 cm", "fc": "280 kgf/cm2", "fy": "4200 kgf/cm2", "As": "#4 @ 20 cm", "Mu": "1.8 tf*m/m"}
OUR_FONTS = {"Calcdoc", "STIXGeneral", "STIXGeneralItalic", "STIXGeneralBol", "DejaVuSans"}
_RAW = re.compile(r"\$[A-Za-zφ]+_|\{\w+\}|\bNone\b|\bnan\b|\b[a-z]+_[a-z]+\b(?!\w*\.(?:csv|yaml|xlsx))")


def edit(file, old, new):
    text = file.read_text(encoding="utf-8")
    assert old in text
    file.write_text(text.replace(old, new), encoding="utf-8")


def append(file, text):
    file.write_text(file.read_text(encoding="utf-8") + text, encoding="utf-8")


def load_error(folder):
    with pytest.raises(calcdoc.InputError) as caught:
        calcdoc.load(folder)
    return str(caught.value)


def failures(result):
    return {check["name"] for check in result.to_dict()["checks"] if check["status"] == "fail"}


class Pdf:
    def __init__(self, path):
        self.document = pdfium.PdfDocument(path)
        self.pages = [re.sub(r"[^\S\n]+", " ", page.get_textpage().get_text_bounded()) for page in self.document]
        self.text = "\n".join(self.pages)
        self.words = " ".join(self.text.split())

    def bookmarks(self):
        """Title, depth from 0, and page from 1."""
        return [(mark.get_title(), mark.level, mark.get_dest().get_index() + 1) for mark in self.document.get_toc()]

    def fonts(self):
        objects = (item for page in self.document for item in page.get_objects(filter=[pdfium.raw.FPDF_PAGEOBJ_TEXT]))
        return {item.get_font().get_base_name().rpartition("+")[2] for item in objects}

    def ink_outside_margins(self):
        """Pages with any mark in the side margins (22 and 16 mm) or at the top and bottom edges, to a millimetre."""
        spoiled = []
        for number, page in enumerate(self.document, 1):
            image = page.render(scale=2 * 25.4 / 72, grayscale=True).to_pil().point(lambda value: value < 250)
            left, top, right, bottom = (edge / 2 for edge in image.getbbox())
            if left < 21 or right > image.width / 2 - 15 or top < 8 or bottom > image.height / 2 - 7:
                spoiled.append(number)
        return spoiled

    def assert_well_made(self):
        """What every memoria owes its reader."""
        assert self.ink_outside_margins() == []
        assert {name.partition("-")[0] for name in self.fonts()} <= OUR_FONTS
        for number, text in enumerate(self.pages, 1):
            assert f"Página {number} de {len(self.pages)}" in text
        assert set(_RAW.findall(self.text)) <= {"espectro_agies", "py_desempeno"}  # programs that are credited
        front = next(page for title, _, page in self.bookmarks() if title == "Resumen")
        listed = [(title, page) for title, depth, page in self.bookmarks() if depth < 2 and title != "Contenido"]
        assert len(listed) > 5
        rows = self.contents_rows(range(1, front - 1))
        for title, page in listed:
            assert rows.get(title) == page, title
            assert title in " ".join(self.pages[page - 1].split())

    def contents_rows(self, pages):
        """Each line of the contents, as it reads from left to right, with the number at its end."""
        rows = {}
        for index in pages:
            page = self.document[index].get_textpage()
            lines = {}
            for n in range(page.count_rects()):
                left, bottom, right, top = page.get_rect(n)
                key = next((y for y in lines if abs(y - (bottom + top) / 2) < 4), (bottom + top) / 2)
                lines.setdefault(key, []).append((left, page.get_text_bounded(left, bottom, right, top)))
            for pieces in lines.values():
                title, _, number = " ".join(" ".join(text for _, text in sorted(pieces)).split()).rpartition(" ")
                if number.isdecimal():
                    rows[title] = int(number)
        return rows
