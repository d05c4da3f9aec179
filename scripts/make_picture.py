"""Writes docs/pages.png from the demo's PDF: its summary, and the first page with an interaction diagram."""

import sys
from pathlib import Path

import pypdfium2 as pdfium
from PIL import Image, ImageOps

PICTURE = Path(__file__).parent.parent / "docs" / "pages.png"
DPI, GAP, COLOURS = 105, 20, 64
BACKGROUND, EDGE = "#e4e7ea", "#aab1b8"


def main(pdf: str) -> None:
    document = pdfium.PdfDocument(pdf)
    summary = next(mark.get_dest().get_index() for mark in document.get_toc() if mark.get_title() == "Resumen")
    texts = (page.get_textpage().get_text_bounded() for page in document)
    wall = next(n for n, text in enumerate(texts) if n > summary and "Diagrama de interacción" in text)
    pages = [ImageOps.expand(document[n].render(scale=DPI / 72).to_pil(), 1, EDGE) for n in (summary, wall)]
    width, height = pages[0].size
    picture = Image.new("RGB", (2 * width + 3 * GAP, height + 2 * GAP), BACKGROUND)
    for n, page in enumerate(pages):
        picture.paste(page, (GAP + n * (width + GAP), GAP))
    picture.quantize(COLOURS, Image.Quantize.FASTOCTREE).save(PICTURE, optimize=True)
    print(f"Wrote {PICTURE.name} from pages {summary + 1} and {wall + 1}: {PICTURE.stat().st_size // 1000} kB")


if __name__ == "__main__":
    main(*sys.argv[1:])
