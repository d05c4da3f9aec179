"""Boxes as PDF operators, and the fonts that those operators name. Knows PDF, but not WeasyPrint."""

import hashlib
import zlib
from collections import defaultdict
from functools import cache, lru_cache
from typing import Any, NamedTuple

import pydyf

from .boxes import Box, Glyphs, Stroke
from .fonts import Face

PX_PER_PT = 4 / 3
_OPERATORS = {"M": "m", "L": "l", "C": "c"}


class Painted(NamedTuple):
    """A finished image, kept compressed: a long memoria holds tens of thousands until its pages are written."""

    width: float
    height: float
    packed: bytes

    @classmethod
    def of(cls, width: float, height: float, operators: str) -> "Painted":
        """The operators are for a space in points whose origin is the top left corner, with y pointing down."""
        return cls(width, height, zlib.compress(operators.encode(), 1))

    def operators(self, scale: float) -> bytes:
        return b"%.5f 0 0 %.5f 0 0 cm\n%b" % (scale, scale, zlib.decompress(self.packed))


class Ink:
    def __init__(self) -> None:
        self.used: dict[Face, set[str]] = defaultdict(set)
        self._shown = lru_cache(maxsize=8192)(self._show)

    def painted(self, box: Box) -> Painted:
        return Painted.of(box.width, box.height, f"1 0 0 1 0 {box.ascent:.2f} cm\n{self.operators(box)}")

    def operators(self, box: Box) -> str:
        """From the box's own origin, with y pointing down."""
        lines, color, face, size = ["1 j"], "", None, 0.0  # a face is set only inside a text object
        for x, y, mark in box.marks():
            if mark.color != color:
                lines.append(_color(color := mark.color))
            if isinstance(mark, Glyphs):
                if mark.face is not face or mark.size != size:
                    lines.append(f"{'' if face else 'BT '}/{_resource(mark.face)} {mark.size:.2f} Tf")
                    face, size = mark.face, mark.size
                lines.append(f"1 0 0 -1 {x:.2f} {y:.2f} Tm <{self._shown(face, mark.text)}> Tj")
            else:
                lines.append(f"{'ET ' if face else ''}{_stroke(mark, x, y)}")
                face = None
        return "\n".join([*lines, "ET"] if face else lines)

    def _show(self, face: Face, text: str) -> str:
        self.used[face].update(text)
        return text.translate(_glyph_ids(face))

    def embed_fonts(self, pdf: Any, fonts: dict[str, Any]) -> None:
        for face, characters in self.used.items():
            fonts[_resource(face)] = _embed(pdf, face, sorted(characters))


def _resource(face: Face) -> str:
    return f"calcdoc-{face.key}"


@cache
def _glyph_ids(face: Face) -> dict[int, str]:
    return {ord(character): f"{number:04x}" for character, (number, _) in face.glyphs.items()}


@lru_cache(maxsize=64)
def _color(color: str) -> str:
    channels = " ".join(f"{int(color[n : n + 2], 16) / 255:.3f}" for n in (1, 3, 5))
    return f"{channels} rg {channels} RG"


def _stroke(mark: Stroke, x: float, y: float) -> str:
    steps = " ".join([f"{_coordinates(points, x, y)} {_OPERATORS[command]}" for command, points in mark.path])
    return f"{mark.width:.2f} w {steps} S" if mark.width else f"{steps} f"


def _coordinates(points: tuple[float, ...], x: float, y: float) -> str:
    """The points of one command of a path that starts at x, y."""
    if len(points) == 2:
        return f"{points[0] + x:.2f} {points[1] + y:.2f}"
    return " ".join([f"{value + (y if n % 2 else x):.2f}" for n, value in enumerate(points)])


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
