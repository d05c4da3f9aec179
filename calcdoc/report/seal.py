"""The visible mark of a digital signature, in the memoria's own type."""

import io
import textwrap
import unicodedata
from datetime import datetime

import pydyf

from .boxes import INK, Box, text_box
from .fonts import BOLD, SANS, SERIF, Face
from .pdf_ink import Ink

_BLUE, _GREY = "#17405f", "#5d6670"
_PADDING = 2


def seal_pdf(signer: str, issuer: str, moment: datetime, reason: str, width: float, height: float) -> bytes:
    """A page of that size, in points. The text shrinks to fit it."""
    offset = moment.strftime("%z")
    lines = [
        *_lines("FIRMADO DIGITALMENTE POR", SANS, 5.6, _GREY, 50),
        *_lines(signer, BOLD, 10.5, _BLUE, 30),
        *_lines(f"Motivo: {reason}" if reason else "", SERIF, 7.6, INK, 46),
        *_lines(f"Fecha: {moment:%d/%m/%Y %H:%M} (UTC{offset[:3]}:{offset[3:5]})", SERIF, 7.6, INK, 46),
        *_lines(f"Certificado: {issuer}", SERIF, 7.6, INK, 46),
    ]
    text = Box()
    for line in lines:
        text.place(line, 6, text.descent + 1.4 * line.ascent)  # with room for a capital's accent
    text.fill(0, 1, 1.4, text.descent, _BLUE)
    scale = min(1.15, (width - 2 * _PADDING) / text.width, (height - 2 * _PADDING) / text.height)
    pdf, ink, fonts = pydyf.PDF(), Ink(), pydyf.Dictionary()
    top = (height + scale * text.height) / 2
    content = pydyf.Stream([f"1 0 0 -1 {_PADDING} {top:.2f} cm", ink.painted(text).operators(scale)], compress=True)
    pdf.add_object(content)
    ink.embed_fonts(pdf, fonts)
    page = {
        "Type": "/Page",
        "Parent": pdf.pages.reference,
        "MediaBox": pydyf.Array([0, 0, width, height]),
        "Contents": content.reference,
        "Resources": pydyf.Dictionary({"Font": fonts}),
    }
    pdf.add_page(pydyf.Dictionary(page))
    output = io.BytesIO()
    pdf.write(output)
    return output.getvalue()


def _lines(text: str, face: Face, size: float, color: str, columns: int) -> list[Box]:
    text = " ".join(unicodedata.normalize("NFC", text).split())
    printable = "".join(c if c in SERIF.glyphs or c in SANS.glyphs else "?" for c in text)
    return [
        text_box(line, face, size, color) for line in textwrap.wrap(printable, columns, max_lines=3, placeholder="…")
    ]
