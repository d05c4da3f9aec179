"""Draws plots and sections with matplotlib."""

import io
import math
import re
import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas
from matplotlib.patches import Polygon
from matplotlib.ticker import FuncFormatter, MaxNLocator

from calcdoc.sheet.digits import Style, significant
from calcdoc.sheet.figures import Axis, Bars, Callout, Curve, Drawing, Figure, Measure, Outline, Plot, drawing_scale
from calcdoc.sheet.kinds import LENGTH
from calcdoc.sheet.notation import Row, Script, Word, plain
from calcdoc.sheet.prose import Words, parts

from .chart_ink import paint
from .pdf_ink import Ink, Painted

_INK, _RED, _GREY = "#1a1a1a", "#a31515", "#5d6670"
_DENSE = 600  # points from which a curve is a history, which a thick line would blot
_SETTINGS: Any = {
    "font.family": ["STIXGeneral", "DejaVu Sans"],
    "font.size": 9,
    "mathtext.fontset": "stix",
    "text.usetex": False,
    "text.color": _INK,
    "axes.edgecolor": _GREY,
    "axes.linewidth": 0.6,
    "svg.fonttype": "path",
    "svg.hashsalt": "calcdoc",
}
_OUTLINES: dict[str, dict[str, Any]] = {
    "concrete": {"facecolor": "#eceeef", "edgecolor": _INK, "linewidth": 0.9},
    "masonry": {"facecolor": "#f3e3d7", "edgecolor": _INK, "linewidth": 0.7},
    "soil": {"facecolor": "#efe8d8", "edgecolor": "none"},
    "load": {"facecolor": "#dfe7ee", "edgecolor": _GREY, "linewidth": 0.6},
    "failed": {"facecolor": _RED, "edgecolor": _RED, "linewidth": 0.7},
    "steel": {"fill": False, "linewidth": 1.2},
    "tie": {"fill": False, "edgecolor": _GREY, "linewidth": 0.6},
}


@dataclass(frozen=True, slots=True)
class Artist:
    style: Style
    color: str
    accent: str

    def svg(self, figure: Figure) -> bytes:
        return self._saved(figure, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))

    def png(self, figure: Figure, dpi: int) -> bytes:
        return self._saved(figure, format="png", dpi=dpi, metadata={"Software": None})

    def painted(self, figure: Figure, ink: Ink) -> Painted:
        with rc_context(_SETTINGS):
            return paint(self._plot(figure) if isinstance(figure, Plot) else self._drawing(figure), ink)

    def _saved(self, figure: Figure, **options: Any) -> bytes:
        output = io.BytesIO()
        with rc_context(_SETTINGS), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph")  # the document reports a character that no font has
            canvas = self._plot(figure) if isinstance(figure, Plot) else self._drawing(figure)
            canvas.savefig(output, transparent=True, bbox_inches="tight", pad_inches=0.03, **options)
        return output.getvalue()

    def _text(self, words: Words) -> str:
        return "".join(
            part.replace("$", r"\$") if isinstance(part, str) else _mathtext(part) for part in parts(words, self.style)
        )

    def _plot(self, plot: Plot) -> Canvas:
        canvas = Canvas((5.6, 3.3 if plot.tall else 2.3))
        in_plan = plot.x.kind is plot.y.kind and plot.x.kind.dimension == LENGTH.dimension
        axes = canvas.add_axes((0.1, 0.16, 0.8 * canvas.get_figheight() / 5.6 if in_plan else 0.62, 0.8))
        x_scale, y_scale = (axis.kind.unit(self.style.system).factor for axis in (plot.x, plot.y))
        seen: dict[str, int] = {}
        for curve in plot.curves:
            seen[curve.look] = seen.get(curve.look, -1) + 1
            x, y = [value / x_scale for value in curve.x], [value / y_scale for value in curve.y]
            axes.plot(x, y, label=self._text(curve.label), **self._look(curve, seen))
        for side, axis in ((axes.xaxis, plot.x), (axes.yaxis, plot.y)):
            self._axis(side, axis)
        if min(min(curve.x) for curve in plot.curves) >= -1e-6 * x_scale:
            axes.set_xlim(left=0)
        if min(min(curve.y) for curve in plot.curves) >= 0:
            axes.set_ylim(bottom=0)
        else:
            axes.axhline(0, color=_GREY, linewidth=0.6)
        if in_plan:  # its frame is square, so equal ranges give equal scales
            limits = axes.get_xlim(), axes.get_ylim()
            span = max(high - low for low, high in limits)
            axes.set(xlim=(limits[0][0], limits[0][0] + span), ylim=(limits[1][0], limits[1][0] + span))
        self._marks(
            axes, [(mark.x / x_scale, mark.y / y_scale, self._text(mark.label), mark.leftward) for mark in plot.marks]
        )
        axes.grid(color="#e3e6e9", linewidth=0.5)
        axes.set_axisbelow(True)
        axes.spines[["top", "right"]].set_visible(False)
        axes.tick_params(length=2.5, width=0.6, color=_GREY, labelsize=8.5)
        axes.legend(loc="upper left", bbox_to_anchor=(1.02, 1), frameon=False, fontsize=8.5, borderaxespad=0)
        return canvas

    def _look(self, curve: Curve, seen: dict[str, int]) -> dict[str, Any]:
        """Curves differ in more than colour, so that a photocopy tells them apart."""
        turn = seen[curve.look]
        color = (self.color, self.accent, _GREY, _INK)[turn % 4]
        looks: dict[str, dict[str, Any]] = {
            "line": {"color": color, "linewidth": ((0.9, 0.6) if len(curve.x) > _DENSE else (1.7, 1.0))[turn % 2]},
            "dashed": {
                "color": (_GREY, self.accent)[turn % 2],
                "linewidth": 1,
                "dashes": ((5, 2), (1.5, 1.5))[turn % 2],
            },
            "limit": {"color": _RED, "linewidth": 1.1, "dashes": (7, 2, 1.5, 2)},
            "joined": {"color": self.accent, "linewidth": 0.9, "marker": "o", "markersize": 3.5},
            "points": {"color": self.accent, "linestyle": "", "marker": "o", "markersize": 5, "clip_on": False},
            "failed": {"color": _RED, "linestyle": "", "marker": "X", "markersize": 7, "clip_on": False},
        }
        return looks[curve.look]

    def _axis(self, side: Any, axis: Axis) -> None:
        unit = axis.kind.unit(self.style.system).label
        side.set_label_text(self._text(axis.label) + (f" ({unit})" if unit else ""))
        if axis.ticks:
            ticks = axis.ticks[:: math.ceil(len(axis.ticks) / 14)]
            side.set_ticks([position for position, _ in ticks], [self._text(name) for _, name in ticks])
        else:
            side.set_major_locator(MaxNLocator(7, steps=[1, 2, 2.5, 5, 10]))
            side.set_major_formatter(FuncFormatter(lambda x, _: self.style.localize(significant(round(x, 10), 6))))

    def _marks(self, axes: Axes, marks: list[tuple[float, float, str, bool]]) -> None:
        """Labels go beside their points, each moved clear of those before it and, if it can be, of the curves."""
        if not marks:
            return
        taken: list[tuple[float, float]] = []
        to_points = 72 / axes.figure.dpi
        axes.autoscale_view()
        left_edge, bottom, right_edge, top = (edge * to_points for edge in axes.bbox.extents)
        drawn = np.vstack(
            [
                _traced(axes.transData.transform(line.get_xydata()) * to_points)
                for line in axes.lines
                if line.get_transform() == axes.transData
            ]
        )
        for x, y, label, leftward in sorted(marks, key=lambda mark: mark[1]):
            across, up = axes.transData.transform((x, y)) * to_points
            rise = 24.0 if leftward else 7.0
            while any(abs(across - a) < 70 and abs(up + rise - b) < 11 for a, b in taken):
                rise += 4
            width = 3.8 * len(re.sub(r"\\\w+|[${}_]", "", label))
            side = -1 if (across > left_edge + 18 + 4 * len(label) if leftward else across > right_edge - 60) else 1
            spots = [(way, rise + shift) for shift in (0, -14, 12, -26, 24, -38, 36, -50) for way in (side, -side)]
            for number, (way, height) in enumerate(spots):
                middle = across + way * (16 + width / 2), up + height
                free = not any(abs(across - a) < 70 and abs(middle[1] - b) < 11 for a, b in taken)
                inside = (
                    left_edge < middle[0] - width / 2
                    and middle[0] + width / 2 < right_edge
                    and bottom + 6 < middle[1] < top
                )
                if free and (inside or not number) and not (abs(drawn - middle) < (width / 2 + 1, 5)).all(axis=1).any():
                    side, rise = way, height
                    break
            taken.append((across, up + rise))
            axes.plot([x], [y], "o", color=_INK, markersize=2.2, zorder=4)
            axes.annotate(
                label,
                (x, y),
                (16 * side, rise),
                textcoords="offset points",
                ha="left" if side > 0 else "right",
                va="center",
                fontsize=8.5,
                arrowprops={
                    "arrowstyle": "-",
                    "color": _GREY,
                    "linewidth": 0.5,
                    "shrinkA": 0,
                    "shrinkB": 1,
                    "relpos": (side < 0, 0.5),
                },
            )

    def _drawing(self, drawing: Drawing) -> Canvas:
        xs, ys = zip(
            *(point for shape in drawing.shapes if isinstance(shape, Outline) for point in shape.points), strict=True
        )
        width, height = max(xs) - min(xs), max(ys) - min(ys)
        scale = drawing_scale(width, height, drawing.tall)
        canvas = Canvas((width * scale / 72, height * scale / 72))
        axes = canvas.add_axes((0, 0, 1, 1), xlim=(min(xs), max(xs)), ylim=(min(ys), max(ys)))
        axes.set_axis_off()
        for shape in drawing.shapes:
            match shape:
                case Outline():
                    look = {"edgecolor": self.color, **_OUTLINES[shape.look]}
                    axes.add_patch(Polygon(shape.points, closed=shape.closed, clip_on=False, **look))
                case Bars(centres=[_, *_]):
                    size = max(shape.diameter * scale, 1.6)
                    axes.plot(*zip(*shape.centres, strict=True), "o", color=_INK, markersize=size, markeredgewidth=0)
                case Measure():
                    self._measure(axes, shape, scale)
                case Callout():
                    leader = {"arrowstyle": "-", "color": _GREY, "linewidth": 0.5} if any(shape.offset) else None
                    text = self._text(shape.label)
                    axes.annotate(
                        text,
                        shape.at,
                        shape.offset,
                        textcoords="offset points",
                        ha="center",
                        va="center",
                        arrowprops=leader,
                        annotation_clip=False,
                    )
        return canvas

    def _measure(self, axes: Axes, measure: Measure, scale: float) -> None:
        (x0, y0), (x1, y1) = measure.start, measure.end
        length = math.hypot(x1 - x0, y1 - y0)

        def off(x: float, y: float, points: float) -> tuple[float, float]:
            return x - (y1 - y0) / length * points / scale, y + (x1 - x0) / length * points / scale

        outward = math.copysign(1, measure.offset)
        thin: dict[str, Any] = {"color": _GREY, "linewidth": 0.5, "clip_on": False}
        for x, y in (measure.start, measure.end):
            axes.plot(*zip(off(x, y, 2 * outward), off(x, y, measure.offset + 3 * outward), strict=True), **thin)
        ends = off(x0, y0, measure.offset), off(x1, y1, measure.offset)
        axes.plot(*zip(*ends, strict=True), marker=(2, 0, -45), markersize=5, markeredgewidth=0.8, **thin)
        middle = off((x0 + x1) / 2, (y0 + y1) / 2, measure.offset + 7 * outward)
        upright = abs(y1 - y0) > abs(x1 - x0)
        axes.text(*middle, self._text(measure.label), ha="center", va="center", rotation=90 if upright else 0)


def _traced(points: Any) -> Any:
    """Points all along a line, close enough that no label fits between two."""
    shares = np.linspace(0, 1, 60 if len(points) < 60 else 6)[:, None, None]
    return np.vstack([points, *(points[:-1] + shares * np.diff(points, axis=0))])


def _mathtext(row: Row) -> str:
    """Only our own symbols come here; what a user typed never enters mathtext."""
    pieces = []
    for item in row:
        if isinstance(item, Script):
            pieces.append(rf"_{{\mathrm{{{plain(item.body)}}}}}")
        elif isinstance(item, Word):
            pieces.append(item.text if item.italic else rf"\mathrm{{{item.text}}}")
    return f"${''.join(pieces)}$"
