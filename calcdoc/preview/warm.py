"""HTML for a process that builds again and again: fonts and figures are made once while they stay alike."""

from collections.abc import Hashable
from dataclasses import dataclass, field, fields, is_dataclass
from functools import lru_cache
from html import unescape

import numpy as np

from calcdoc.inputs.settings import Detail
from calcdoc.procedures.document import Memoria
from calcdoc.report.charts import Artist
from calcdoc.report.document import compose, paper_of, with_fonts
from calcdoc.report.fonts import FACES, Face
from calcdoc.report.markup import data_uri
from calcdoc.report.medium import Medium
from calcdoc.sheet import Prose
from calcdoc.sheet.digits import Style
from calcdoc.sheet.figures import Figure
from calcdoc.sheet.prose import parts

_SPANISH = frozenset("".join(map(chr, range(32, 127))) + "áéíóúüñÁÉÍÓÚÜÑ¿¡«»°ºª—")


@dataclass
class _Remembering(Medium):
    earlier: dict[Hashable, str]
    drawn: dict[Hashable, str] = field(default_factory=dict)

    def figure(self, figure: Figure, artist: Artist) -> str:
        key = (artist, _data_of(figure, artist.style))
        self.drawn[key] = self.drawn.get(key) or self.earlier.get(key) or super().figure(figure, artist)
        return self.drawn[key]


class WarmRenderer:
    """Remembers the figures of its last page."""

    def __init__(self) -> None:
        self._figures: dict[Hashable, str] = {}
        self._characters = _SPANISH  # it only grows, so that typing seldom changes the fonts

    def html(self, memoria: Memoria, detail: Detail) -> str:
        medium = _Remembering(paper_of(memoria), memoria.settings.firm.color, self._figures)
        html = compose(memoria, detail, medium, lambda activity: None)
        self._figures = medium.drawn
        self._characters |= frozenset(unescape(html))
        return with_fonts(html, lambda face: _web_font(face, self._characters))


@lru_cache(maxsize=len(FACES))
def _web_font(face: Face, characters: frozenset[str]) -> str:
    return data_uri("font/woff", face.subset(characters, web=True))


def _data_of(value: object, style: Style) -> Hashable:
    """Equal for two figures only if they are drawn alike."""
    if isinstance(value, Prose):
        return Prose, tuple(parts(value, style))
    if isinstance(value, np.ndarray):
        return value.shape, value.dtype.str, value.tobytes()
    if isinstance(value, list | tuple):
        return tuple(_data_of(item, style) for item in value)
    if is_dataclass(value):
        return type(value).__name__, _data_of([getattr(value, one.name) for one in fields(value)], style)
    return value if isinstance(value, Hashable) else object()
