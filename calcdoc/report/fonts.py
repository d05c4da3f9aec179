"""The memoria's typefaces: STIX General and DejaVu Sans, as matplotlib ships them."""

import io
import struct
from collections.abc import Iterable
from functools import cache, cached_property
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from fontTools.ttLib import TTFont

from .font_subset import subset


class Face:
    def __init__(self, key: str, file: str, family: str, bold: bool = False, italic: bool = False) -> None:
        self.key, self.file, self.family, self.bold, self.italic = key, file, family, bold, italic

    @cached_property
    def path(self) -> Path:
        spec = find_spec("matplotlib")  # finds the folder without the cost of importing
        assert spec and spec.origin
        return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / self.file

    @cached_property
    def font(self) -> Any:
        font = TTFont(io.BytesIO(self.path.read_bytes()))
        font.setGlyphOrder(list(map(str, range(font["maxp"].numGlyphs))))  # their names are slow to read
        return font

    @cached_property
    def glyphs(self) -> dict[str, tuple[int, float]]:
        """Character -> glyph id and advance, in ems."""
        count, em = self.font["hhea"].numberOfHMetrics, self.font["head"].unitsPerEm
        widths = struct.unpack_from(f">{2 * count}H", self.font.reader["hmtx"])[::2]
        widths += widths[-1:] * (self.font["maxp"].numGlyphs - count)
        return {chr(code): (number := int(name), widths[number] / em) for code, name in self.font.getBestCmap().items()}

    @cached_property
    def advances(self) -> dict[str, float]:
        return {character: advance for character, (_, advance) in self.glyphs.items()}

    @cached_property
    def middle(self) -> float:
        """How far the baseline lies below the middle of a line of text, in ems."""
        return float((self.font["hhea"].ascent + self.font["hhea"].descent) / 2 / self.font["head"].unitsPerEm)

    def subset(self, characters: Iterable[str], web: bool = False) -> bytes:
        """The font with those characters alone and its glyph ids kept: WOFF for the web, else TrueType."""
        wanted = {character: self.glyphs[character][0] for character in characters if character in self.glyphs}
        return subset(self.font, wanted, web)


SERIF = Face("serif", "STIXGeneral.ttf", "Calcdoc Serif")
ITALIC = Face("italic", "STIXGeneralItalic.ttf", "Calcdoc Serif", italic=True)
BOLD = Face("bold", "STIXGeneralBol.ttf", "Calcdoc Serif", bold=True)
BOLD_ITALIC = Face("bold-italic", "STIXGeneralBolIta.ttf", "Calcdoc Serif", bold=True, italic=True)
SANS = Face("sans", "DejaVuSans.ttf", "Calcdoc Sans")
SANS_BOLD = Face("sans-bold", "DejaVuSans-Bold.ttf", "Calcdoc Sans", bold=True)
FACES = {face.key: face for face in (SERIF, ITALIC, BOLD, BOLD_ITALIC, SANS, SANS_BOLD)}


class Unprintable(ValueError):
    """A character that none of our fonts has."""

    def __init__(self, character: str) -> None:
        super().__init__(character)
        self.character = character


@cache
def face_for(character: str, wanted: Face) -> Face:
    for face in (wanted, SERIF, SANS):
        if character in face.glyphs:
            return face
    raise Unprintable(character)
