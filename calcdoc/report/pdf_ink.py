"""Boxes as PDF operators, and the fonts that those operators name. Knows PDF, but not WeasyPrint."""

import hashlib
from collections import defaultdict
from typing import Any

import pydyf

from .boxes import Box, Glyphs, Stroke
from .fonts import Face

PX_PER_PT = 4 / 3
_OPERATORS = {"M": "m", "L": "l", "C": "c"}


class Ink:
    def __init__(self) -> None:
        self.used: dict[Face, set[str]] = defaultdict(set)

    def operators(self, box: Box, scale: float) -> bytes:
        """For a space whose origin is the box's top left corner, with y pointing down."""
        lines, color = [f"{scale:.5f} 0 0 {scale:.5f} 0 {box.ascent * scale:.3f} cm 1 j"], ""
        for mark in box.ink:
            if mark.color != color:
                color = mark.color
                channels = " ".join(f"{int(color[n : n + 2], 16) / 255:.3f}" for n in (1, 3, 5))
                lines.append(f"{channels} rg {channels} RG")
            lines.append(self._glyphs(mark) if isinstance(mark, Glyphs) else _stroke(mark))
        return "\n".join(lines).encode()

    def _glyphs(self, mark: Glyphs) -> str:
        self.used[mark.face].update(mark.text)
        ids = "".join([f"{mark.face.glyphs[character][0]:04x}" for character in mark.text])
        return f"BT /{_resource(mark.face)} {mark.size:.2f} Tf 1 0 0 -1 {mark.x:.2f} {mark.y:.2f} Tm <{ids}> Tj ET"

    def embed_fonts(self, pdf: Any, fonts: dict[str, Any]) -> None:
        for face, characters in self.used.items():
            fonts[_resource(face)] = _embed(pdf, face, sorted(characters))


def _resource(face: Face) -> str:
    return f"calcdoc-{face.key}"


def _stroke(mark: Stroke) -> str:
    steps = (
        " ".join(
            [*(f"{value + (mark.y if n % 2 else mark.x):.2f}" for n, value in enumerate(points)), _OPERATORS[command]]
        )
        for command, points in mark.path
    )
    return f"{mark.width:.2f} w {' '.join(steps)} S" if mark.width else f"{' '.join(steps)} f"


def _embed(pdf: Any, face: Face, characters: list[str]) -> Any:
    def added(item: Any) -> Any:
        pdf.add_object(item)
        return item.reference

    data, head = face.subset(characters), face.font["head"]
    tag = "".join(chr(65 + byte % 26) for byte in hashlib.sha256(data).digest()[:6])
    name = f"/{tag}+{face.path.stem}"
    box = [round(1000 * value / head.unitsPerEm) for value in (head.xMin, head.yMin, head.xMax, head.yMax)]
    descriptor = {
        "Type": "/FontDescriptor",
        "FontName": name,
        "Flags": 4 + 64 * face.italic,
        "FontBBox": pydyf.Array(box),
        "ItalicAngle": round(face.font["post"].italicAngle),
        "Ascent": 720,
        "Descent": -220,
        "CapHeight": 660,
        "StemV": 80,
        "FontFile2": added(pydyf.Stream([data], {"Length1": len(data)}, compress=True)),
    }
    # Where two characters share a glyph, as the two spaces do, the lower code wins.
    glyphs = {face.glyphs[character][0]: character for character in reversed(characters)}
    widths = [item for n in sorted(glyphs) for item in (n, pydyf.Array([round(1000 * face.glyphs[glyphs[n]][1])]))]
    descendant = {
        "Type": "/Font",
        "Subtype": "/CIDFontType2",
        "BaseFont": name,
        "CIDSystemInfo": pydyf.Dictionary(
            {"Registry": pydyf.String("Adobe"), "Ordering": pydyf.String("Identity"), "Supplement": 0}
        ),
        "CIDToGIDMap": "/Identity",
        "W": pydyf.Array(widths),
        "FontDescriptor": added(pydyf.Dictionary(descriptor)),
    }
    font = {
        "Type": "/Font",
        "Subtype": "/Type0",
        "BaseFont": name,
        "Encoding": "/Identity-H",
        "DescendantFonts": pydyf.Array([added(pydyf.Dictionary(descendant))]),
        "ToUnicode": added(pydyf.Stream([_to_unicode(glyphs)], compress=True)),
    }
    return added(pydyf.Dictionary(font))


def _to_unicode(glyphs: dict[int, str]) -> bytes:
    pairs = [f"<{n:04x}> <{glyphs[n].replace(chr(0xA0), ' ').encode('utf-16-be').hex()}>" for n in sorted(glyphs)]
    blocks = [pairs[start : start + 100] for start in range(0, len(pairs), 100)]  # the format's limit
    return "\n".join(
        [
            "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
            "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
            "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
            "1 begincodespacerange <0000> <ffff> endcodespacerange",
            *(line for block in blocks for line in (f"{len(block)} beginbfchar", *block, "endbfchar")),
            "endcmap CMapName currentdict /CMap defineresource pop end end",
        ]
    ).encode()
