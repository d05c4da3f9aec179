"""The memoria's typefaces: STIX General and DejaVu Sans, as matplotlib ships them."""

import io
from collections.abc import Iterable
from functools import cache, cached_property
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from fontTools.ttLib import TTFont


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
        return TTFont(io.BytesIO(self.path.read_bytes()))

    @cached_property
    def glyphs(self) -> dict[str, tuple[int, float]]:
        """Character -> glyph id and advance, in ems."""
        metrics, em = self.font["hmtx"].metrics, self.font["head"].unitsPerEm
        ids = self.font.getReverseGlyphMap()
        return {chr(code): (ids[name], metrics[name][0] / em) for code, name in self.font.getBestCmap().items()}

    def subset(self, characters: Iterable[str], web: bool = False) -> bytes:
        """The font with those characters alone: WOFF for the web, else TrueType with its glyph ids kept."""
        from fontTools import subset

        options = subset.Options(retain_gids=not web, hinting=False, layout_features=["kern"] if web else [])
        options.drop_tables += ["FFTM", "MATH"]
        font = TTFont(io.BytesIO(self.path.read_bytes()), recalcTimestamp=False)
        subsetter = subset.Subsetter(options)
        subsetter.populate(text="".join(characters))
        subsetter.subset(font)
        font.flavor = "woff" if web else None
        data = io.BytesIO()
        font.save(data)
        return data.getvalue()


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
