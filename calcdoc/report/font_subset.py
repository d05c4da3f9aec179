"""Empties a TrueType font's unused glyphs. fontTools' subsetter parses every table first, at ten times the cost."""

import io
import struct
from collections.abc import Iterator, Mapping
from itertools import accumulate
from typing import Any

from fontTools.ttLib import newTable
from fontTools.ttLib.sfnt import SFNTWriter
from fontTools.ttLib.tables._c_m_a_p import CmapSubtable
from fontTools.ttLib.tables._g_l_y_f import Glyph

_WHOLE = ("OS/2", "hhea", "hmtx", "maxp", "name")
_OPTIONAL_BYTES = {0x01: 2, 0x08: 2, 0x40: 4, 0x80: 8}  # of a component: wide offsets, and each kind of scale
_MORE_COMPONENTS = 0x20
_LOCA_FORMAT = 50  # its offset in the head table


def subset(font: Any, glyph_ids: Mapping[str, int], web: bool) -> bytes:
    """Glyphs keep their ids, so the metrics and the kerning stay as they are. Hints are dropped."""
    source = font.reader
    kerning = () if not web else ("GDEF", "GPOS") if "GPOS" in source else ("kern",)
    tables = {tag: source[tag] for tag in (*_WHOLE, *kerning) if tag in source}
    kept = _outlines(font, {0, *glyph_ids.values()})
    outlines = [kept.get(number, b"") for number in range(font["maxp"].numGlyphs)]
    head = source["head"]
    tables |= {
        "cmap": _character_map(font, glyph_ids),
        "glyf": b"".join(outlines),
        "head": head[:_LOCA_FORMAT] + b"\0\1" + head[_LOCA_FORMAT + 2 :],
        "loca": struct.pack(f">{len(outlines) + 1}I", 0, *accumulate(map(len, outlines))),
        "post": b"\0\3\0\0" + source["post"][4:32],  # the version without glyph names
    }
    data = io.BytesIO()
    writer = SFNTWriter(data, len(tables), source.sfntVersion, "woff" if web else None)
    for tag in sorted(tables):
        writer[tag] = tables[tag]
    writer.close()
    return data.getvalue()


def _outlines(font: Any, wanted: set[int]) -> dict[int, bytes]:
    """With those of the glyphs that they are made of, such as an accent."""
    glyphs, offsets, found = font.reader["glyf"], font["loca"], dict[int, bytes]()
    while wanted:
        number = wanted.pop()
        glyph = Glyph(glyphs[offsets[number] : offsets[number + 1]])
        glyph.trim(remove_hinting=True)
        data = bytes(getattr(glyph, "data", b""))
        found[number] = data + b"\0" * (-len(data) % 4)
        wanted |= set(_components(data)) - found.keys()
    return found


def _components(outline: bytes) -> Iterator[int]:
    position, more = 10, outline[:1] == b"\xff"  # a composite has -1 contours
    while more:
        flags, number = struct.unpack_from(">HH", outline, position)
        yield number
        position += 6 + sum(size for flag, size in _OPTIONAL_BYTES.items() if flags & flag)
        more = flags & _MORE_COMPONENTS


def _character_map(font: Any, glyph_ids: Mapping[str, int]) -> bytes:
    table = newTable("cmap")
    table.tableVersion, table.tables = 0, []
    for layout, encoding, limit in ((4, 1, 0xFFFF), (12, 10, 0x110000)):
        part = CmapSubtable.newSubtable(layout)
        part.platformID, part.platEncID, part.language = 3, encoding, 0
        part.cmap = {ord(one): font.getGlyphName(number) for one, number in glyph_ids.items() if ord(one) < limit}
        table.tables += [part] if part.cmap else []
    return bytes(table.compile(font))
