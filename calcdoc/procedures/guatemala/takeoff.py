"""Walls, slabs and footings, as far as the project gives their extents."""

from collections import defaultdict

from calcdoc.procedures import takeoff as items
from calcdoc.procedures.frame.takeoff import measure_frame
from calcdoc.procedures.isolation import Isolation
from calcdoc.procedures.levels import named_span
from calcdoc.procedures.takeoff import Takeoff

from .building import Building, Level, Wall
from .schema import WallType


def measure(building: Building, isolation: Isolation | None) -> Takeoff:
    takeoff, project = Takeoff(), building.project
    _walls(takeoff, building)
    depths = [level.data.h_slab for level in building.levels]
    takeoff.add_floors(items.SLAB_CONCRETE, "Losa maciza", project.building.floor_area, depths)
    takeoff.remark(items.SLAB_CONCRETE, "Cada losa tiene el área de la planta y el espesor de su nivel.")
    takeoff.lacks("no se da la extensión de cada refuerzo", items.SLAB_STEEL)
    measure_frame(takeoff, project, isolation)
    _footings(takeoff, building)
    return takeoff


def _walls(takeoff: Takeoff, building: Building) -> None:
    if not building.walls:
        takeoff.lacks("el proyecto no los define", items.WALL_CONCRETE, items.WALL_STEEL)
    standing: dict[tuple[Level, WallType], list[Wall]] = defaultdict(list)
    for wall in building.walls:
        for level, kind in wall.sections:
            standing[level, kind].append(wall)
    alike: dict[tuple[WallType, tuple[Wall, ...], float, float, tuple[float, ...]], list[Level]] = defaultdict(list)
    for (level, kind), here in sorted(standing.items(), key=lambda pair: (pair[0][0].number, pair[0][1].type)):
        alike[
            kind,
            tuple(here),
            level.data.h.value,
            level.clear_height.value,
            tuple(wall.length(level).value for wall in here),
        ].append(level)

    for (kind, walls, *_), levels in alike.items():
        name, n, level = f"Tipo {kind.type}, {named_span(levels)}", len(levels), levels[0]
        lengths = [wall.length(level) for wall in walls]
        takeoff.add(items.WALL_CONCRETE, name, n=n, L=lengths, b=kind.t, h=level.clear_height)
        mesh = {"layers": 2 * kind.curtains.value, "wire": kind.mesh.wire, "s": kind.mesh.spacing}
        takeoff.add(items.WALL_MESH, name, n=n, L=lengths, h=level.data.h, **mesh)
        if bars := 2 * kind.n_end_bars.value * len(walls) * n:
            takeoff.add(items.WALL_STEEL, name, n=bars, L=[level.data.h], As=kind.bar.area)
            takeoff.remark(items.WALL_STEEL, "Son las barras de ambos extremos de cada muro, de piso a piso.")
        if kind.ties or kind.confined:
            takeoff.lacks(items.NO_TIES, items.WALL_STEEL)
    takeoff.remark(items.WALL_CONCRETE, "Los muros se miden en su altura libre.")
    takeoff.remark(items.WALL_MESH, "La malla va de piso a piso. Cada cama cuenta como dos capas, una por dirección.")


def _footings(takeoff: Takeoff, building: Building) -> None:
    footings = building.project.footings
    under = {str(row.wall): row for row in footings if row.wall}
    for wall, row in under.items():
        length = [building.wall[wall].data.L]
        takeoff.add(items.FOUNDATION_CONCRETE, row.name, L=length, b=row.B, h=row.h)
        takeoff.add(items.FOUNDATION_STEEL, row.name, L=length, h=row.B, spread=row.As)
        takeoff.remark(items.FOUNDATION_CONCRETE, "Cada cimiento tiene la longitud de su muro.")
        takeoff.lacks("faltan las barras longitudinales y los arranques", items.FOUNDATION_STEEL)
    if not footings:
        takeoff.lacks("el proyecto no la define", items.FOUNDATION_CONCRETE, items.FOUNDATION_STEEL)
    elif not all(row.wall for row in footings) or set(building.wall) - set(under):
        takeoff.lacks("no se da la longitud de todos los cimientos", items.FOUNDATION_CONCRETE, items.FOUNDATION_STEEL)
