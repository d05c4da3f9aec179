"""A matplotlib renderer that writes PDF operators, with its text set in our own fonts like that of a formula."""

import math
import re
from functools import lru_cache
from typing import Any

import numpy as np
from matplotlib.backend_bases import RendererBase
from matplotlib.colors import to_hex
from matplotlib.figure import Figure as Canvas
from matplotlib.path import Path

from calcdoc.sheet.notation import Item, Script, Word

from .boxes import INK, Box, text_box
from .fonts import SERIF
from .formula import typeset
from .pdf_ink import Ink, Painted

_PADDING = 2.16  # points
_CAPS, _JOINS = {"butt": 0, "round": 1, "projecting": 2}, {"miter": 0, "round": 1, "bevel": 2}
_DOLLAR = re.compile(r"(?<!\\)\$")
_SYMBOL = re.compile(r"_\{\\mathrm\{(.*?)\}\}|\\mathrm\{(.*?)\}|([^_\\]+)")  # all that charts.py writes


def paint(canvas: Canvas, ink: Ink) -> Painted:
    """Cropped to what was drawn, so that the figure is drawn once."""
    canvas.set_dpi(72)
    canvas.patch.set_visible(False)
    for axes in canvas.axes:
        axes.patch.set_visible(False)
    renderer = _Renderer(ink)
    canvas.draw(renderer)
    left, bottom = np.min(renderer.corners, axis=0) - _PADDING
    right, top = np.max(renderer.corners, axis=0) + _PADDING
    operators = "\n".join([f"1 0 0 -1 {-left:.2f} {top:.2f} cm", *renderer.operators])
    return Painted.of(float(right - left), float(top - bottom), operators)


@lru_cache(maxsize=512)
def _label(text: str, size: float, is_math: bool, color: str = INK) -> Box:
    box = Box()
    for number, piece in enumerate(_DOLLAR.split(text) if is_math else [text]):
        if number % 2:
            row: list[Item] = [
                Script((Word(below),)) if below else Word(upright or italic, bool(italic))
                for below, upright, italic in _SYMBOL.findall(piece)
            ]
            box.append(typeset(tuple(row), size, color))
        else:
            box.append(text_box(piece.replace(r"\$", "$") if is_math else piece, SERIF, size, color))
    return box


class _Renderer(RendererBase):
    """In points, with y pointing up. Our figures use no transparency, hatching or images."""

    def __init__(self, ink: Ink) -> None:
        super().__init__()
        self.ink = ink
        self.operators: list[str] = []
        self.corners: list[Any] = []

    def flipy(self) -> bool:
        return False

    def get_text_width_height_descent(self, s: str, prop: Any, ismath: Any) -> tuple[float, float, float]:
        box = _label(s, prop.get_size_in_points(), bool(ismath))
        return box.width, box.height, box.descent

    def draw_text(
        self, gc: Any, x: float, y: float, s: str, prop: Any, angle: float, ismath: Any = False, mtext: Any = None
    ) -> None:
        box = _label(s, prop.get_size_in_points(), bool(ismath), to_hex(gc.get_rgb()))
        cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
        self.operators.append(
            f"q {cos:.4f} {sin:.4f} {sin:.4f} {-cos:.4f} {x:.2f} {y:.2f} cm\n{self.ink.operators(box)}\nQ"
        )
        self.corners += [
            (x + along * cos - up * sin, y + along * sin + up * cos)
            for along in (0, box.width)
            for up in (-box.descent, box.ascent)
        ]

    def draw_path(self, gc: Any, path: Any, transform: Any, rgbFace: Any = None) -> None:
        filled = rgbFace is not None and (len(rgbFace) == 3 or rgbFace[3] > 0)
        stroked = gc.get_linewidth() > 0 and gc.get_rgb()[3] > 0
        steps, points = _steps(path, transform, simplify=path.should_simplify and not filled)
        if not points or not (filled or stroked):
            return
        state, extent = ["q"], np.array([np.min(points, axis=0), np.max(points, axis=0)])
        if (clip := gc.get_clip_rectangle()) is not None:
            state.append("{:.2f} {:.2f} {:.2f} {:.2f} re W n".format(*clip.bounds))
            extent = extent.clip(clip.min, clip.max)
        self.corners += list(extent)
        if filled:
            state.append("{:.3f} {:.3f} {:.3f} rg".format(*rgbFace[:3]))
        if stroked:
            offset, dashes = gc.get_dashes()
            state += [
                "{:.3f} {:.3f} {:.3f} RG".format(*gc.get_rgb()[:3]),
                f"{gc.get_linewidth():.2f} w {_CAPS[gc.get_capstyle()]} J {_JOINS[gc.get_joinstyle()]} j",
                "" if dashes is None else f"[{' '.join(f'{dash:.2f}' for dash in dashes)}] {offset:.2f} d",
            ]
        self.operators.append(" ".join([*state, *steps, "B" if filled and stroked else "f" if filled else "S", "Q"]))


def _steps(path: Any, transform: Any, simplify: bool) -> tuple[list[str], list[tuple[float, float]]]:
    steps, points = [], list[tuple[float, float]]()
    for vertices, code in path.iter_segments(transform, simplify=simplify):
        if code == Path.CLOSEPOLY:
            steps.append("h")
            continue
        values = vertices.tolist()
        if code == Path.CURVE3:  # PDF has cubic curves only
            (x0, y0), (x1, y1, x2, y2) = points[-1], values
            values = [(x0 + 2 * x1) / 3, (y0 + 2 * y1) / 3, (x2 + 2 * x1) / 3, (y2 + 2 * y1) / 3, x2, y2]
        steps += [f"{value:.2f}" for value in values]
        steps.append("m" if code == Path.MOVETO else "l" if code == Path.LINETO else "c")
        points.append((values[-2], values[-1]))
    return steps, points
