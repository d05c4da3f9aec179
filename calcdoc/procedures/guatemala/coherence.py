"""The weights and the walls' loads, against each other and against the concrete that the project describes."""

from calcdoc.mechanics.signals import GRAVITY
from calcdoc.procedures.document import Chapter
from calcdoc.procedures.levels import AXES, named_span
from calcdoc.procedures.storeyed.coherence import doubt_weights, force
from calcdoc.sheet import Prose

from .building import Building, Level
from .schema import WallLoads

_CONCRETE = 2400 * GRAVITY  # N/m³
_SLACK = 0.2  # for what the schedule and the typical floor do not describe
_LEAST_LIVE = 0.45  # of the stated load, which may be reduced


def doubt_storey_weights(building: Building, chapter: Chapter) -> None:
    project, levels = building.project, building.levels
    walls = [_wall_weight(building, level) for level in levels] + [0.0]
    own = {
        level: _CONCRETE * level.data.h_slab.value * _floor_area(building, level) + (walls[n] + walls[n + 1]) / 2
        for n, level in enumerate(levels)
        if walls[n]
    }
    if light := [level for level, W in own.items() if level.data.W.value < (1 - _SLACK) * W]:
        detail = Prose(
            "es menor que el del concreto de su losa y sus muros ({W} frente a {own} en {where})",
            W=force(light[0].data.W.value),
            own=force(own[light[0]]),
            where=named_span(light[:1], "el nivel"),
        )
        chapter.lacks(f"Peso sísmico, {named_span(light)}", detail)
    elif not project.etabs:  # an export's chapter does it
        doubt_weights(chapter, [level.data.W for level in levels], project.building.floor_area.value)


def doubt_walls(building: Building, chapter: Chapter) -> None:
    for axis in AXES:
        walls = [wall for wall in building.walls if wall.data.direction == axis]
        if bare := [level for level in building.levels if not any(wall.stands_in(level) for wall in walls)]:
            chapter.lacks(f"Muros en {axis.upper()}, {named_span(bare)}", "el proyecto no describe ninguno")
    if building.modelled:
        _doubt_loads(building, chapter)
    else:
        _doubt_forces(building, chapter)


def _wall_area(building: Building, level: Level) -> float:
    sections = ((wall, kind) for wall in building.walls for own, kind in wall.sections if own is level)
    return sum(wall.length(level).value * kind.t.value for wall, kind in sections)


def _wall_weight(building: Building, level: Level) -> float:
    return _CONCRETE * _wall_area(building, level) * level.clear_height.value


def _floor_area(building: Building, level: Level) -> float:
    """A floor set back has fewer walls, and is taken to shrink with them."""
    most = max(_wall_area(building, one) for one in building.levels)
    return building.project.building.floor_area.value * _wall_area(building, level) / most


def _weight_above(building: Building, level: Level) -> tuple[float, float]:
    """Without and with the lower half of the storey's walls, which the floor below takes as its mass."""
    W = sum(one.data.W.value for one in building.levels[level.number - 1 :])
    return W, W + _wall_weight(building, level) / 2


def _doubt_loads(building: Building, chapter: Chapter) -> None:
    """Too little load hides crushing and boundary elements; too much lends strength in bending."""
    project, complete = building.project, dict[Level, list[WallLoads]]()
    for level in building.levels:
        rows = [row for row in (project.walls.loads if project.walls else ()) if row.storey == level.name]
        if rows and len(rows) == sum(wall.stands_in(level) for wall in building.walls):
            complete[level] = rows
    for level, rows in complete.items():
        dead, live = sum(row.dead.value for row in rows), sum(row.live.value for row in rows)
        least, most = _weight_above(building, level)
        if dead + live < (1 - _SLACK) * least or dead > (1 + _SLACK) * most:
            detail = Prose(
                "las cargas muertas de los muros suman {dead} en {where}, y el peso sísmico sobre ellos es {W}; deben "
                "darse acumuladas",
                dead=force(dead),
                where=named_span([level], "el nivel"),
                W=force(least),
            )
            chapter.lacks("Equilibrio de las cargas de gravedad", detail)
            return
    if rows := complete.get(building.levels[0], []):
        loads, areas = project.loads, [_floor_area(building, level) for level in building.levels]
        roof = max(one.value for one in (loads.roof_live, loads.rain, loads.tephra) if one)
        floors = min(row.load.value for row in loads.live) * sum(areas[:-1])
        for name, given, stated in (
            ("Carga viva", sum(row.live.value for row in rows), floors),
            ("Carga de techo", sum(row.roof_live.value for row in rows), roof * areas[-1]),
        ):
            if given < _LEAST_LIVE * stated:
                text = "suma {given} en la base, y la carga declarada por unidad de área da {stated}"
                chapter.lacks(f"{name} de los muros", Prose(text, given=force(given), stated=force(stated)))


def _doubt_forces(building: Building, chapter: Chapter) -> None:
    """CR4 puts more than the building's weight on its base, and CR5 less."""
    base = building.levels[0]
    seismic = [[row for row in wall.forces[base] if row.seismic] for wall in building.walls if wall.stands_in(base)]
    if not seismic or any(len(rows) < 2 for rows in seismic):
        return  # listed as lacking
    least, most = _weight_above(building, base)
    low, high = (sum(pick(row.Pu.value for row in rows) for rows in seismic) for pick in (min, max))
    text = "las {which} cargas axiales con sismo suman {P} en la base, y el edificio pesa {W}; {doubt}"
    for wrong, topic, which, P, doubt in (
        (low > most, "mínima", "menores", low, "parece faltar CR5"),
        (high < least, "máxima", "mayores", high, "parece faltar CR4, o parte de la carga"),
    ):
        if wrong:
            detail = Prose(text, which=which, P=force(P), W=force(least), doubt=doubt)
            chapter.lacks(f"Sismo con la gravedad {topic}", detail)
    # By statics, one end of a wall has at least V h/2.
    V, M = (sum(max(abs(getattr(row, key).value) for row in rows) for rows in seismic) for key in ("Vu", "Mu"))
    if V * base.clear_height.value / 2 * (1 - _SLACK) > M:
        detail = Prose(
            "son demasiado pequeños para los cortantes de la base; deben revisarse su columna y sus unidades"
        )
        chapter.lacks("Momentos de los muros", detail)
