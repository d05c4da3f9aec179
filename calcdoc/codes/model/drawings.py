"""The model's plan, its mode shapes and its storey shears."""

import math
from collections.abc import Mapping, Sequence
from typing import Literal

import numpy as np

from calcdoc.codes.common.storeys import stepped, storey_axis, storey_names
from calcdoc.mechanics.building import Array
from calcdoc.mechanics.building_modes import Modes
from calcdoc.sheet import Prose, Var
from calcdoc.sheet.figures import Axis, Bars, Callout, Curve, Drawing, Measure, Outline, Plot, Point, Shape, rectangle
from calcdoc.sheet.kinds import FORCE, NUMBER, PERIOD

from .assembly import Model

_MOTIONS = ("en X", "en Y", "de giro")
_LOOKS: tuple[Literal["line", "dashed", "joined"], ...] = ("line", "dashed", "joined")


def plan(model: Model, rigidity: Array) -> Drawing:
    floor, building = model.storeys[0], model.building
    x0, y0, Lx, Ly = floor.x0.value, floor.y0.value, floor.Lx.value, floor.Ly.value
    shapes: list[Shape] = [Outline(rectangle(x0, y0, Lx, Ly), "tie")]
    for wall, centre, (cos, sin, _) in zip(model.walls, building.point, building.lines, strict=False):
        along, across = np.array([cos, sin]) * wall.data.L.value / 2, np.array([-sin, cos]) * wall.t[0].value / 2
        corners = [centre + a * along + b * across for a, b in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
        shapes.append(Outline([(x, y) for x, y in corners], "concrete"))
    for row, frame in enumerate(model.frames, len(model.walls)):
        if frame.k[0].value:
            ends = _across_plan(building.point[row], building.lines[row, :2], (x0, y0), (Lx, Ly))
            shapes.append(Outline(ends, "steel", closed=False))
    mass, stiffness = (floor.xcm.value, floor.ycm.value), (float(rigidity[0]), float(rigidity[1]))
    side, rise = (math.copysign(1, a - b) for a, b in zip(mass, stiffness, strict=True))
    size = max(Lx / 400, Ly / 260) * 3.5
    shapes += [
        Outline(
            [(stiffness[0] + a * size, stiffness[1] + b * size) for a, b in ((1, 0), (0, 1), (-1, 0), (0, -1))],
            "failed",
        ),
        Bars([mass], size),
        Callout(mass, "CM", (17 * side, 11 * rise)),
        Callout(stiffness, "CR", (-17 * side, -11 * rise)),
        Measure((x0, y0), (x0 + Lx, y0), Prose("$L_x$ = {L}", L=floor.Lx), -12),
        Measure((x0, y0), (x0, y0 + Ly), Prose("$L_y$ = {L}", L=floor.Ly)),
    ]
    name = storey_names(model.storeys)[0]
    frames = "; los pórticos son las líneas de color" if model.frames else ""
    caption = f"Planta del nivel {name}, con sus centros de masa (CM) y de rigidez (CR){frames}"
    return Drawing(caption, tuple(shapes), tall=True)


def _across_plan(point: Array, direction: Array, corner: Point, size: Point) -> list[Point]:
    """The ends of a line within the plan."""
    limits = [
        sorted(((corner[n] - point[n]) / direction[n], (corner[n] + size[n] - point[n]) / direction[n]))
        for n in (0, 1)
        if direction[n]
    ]
    ends = max(low for low, _ in limits), min(high for _, high in limits)
    return [(point[0] + end * direction[0], point[1] + end * direction[1]) for end in ends]


def mode_shapes(model: Model, modes: Modes) -> Plot:
    curves = []
    for mode, look in enumerate(_LOOKS):
        component = int(modes.mass_ratio[:, mode].argmax())
        shape = modes.shape[:, component, mode]
        period = Var("T", float(modes.periods[mode]), PERIOD)
        label = Prose(f"Modo {mode + 1}, {_MOTIONS[component]}: {{T}}", T=period)
        values = [0.0, *(shape / shape[np.abs(shape).argmax()]).tolist()]
        curves.append(Curve(label, values, range(len(values)), look))
    caption = "Forma de los tres primeros modos, cada uno en su componente dominante"
    return Plot(caption, Axis("Amplitud relativa", NUMBER), storey_axis(model.storeys), tuple(curves))


def storey_shears(model: Model, shears: Mapping[str, Sequence[Var]]) -> Plot:
    curves = tuple(stepped(f"Sismo en {axis.upper()}", values, axis == "y") for axis, values in shears.items())
    return Plot("Cortantes de entrepiso", Axis("Cortante", FORCE), storey_axis(model.storeys), curves)
