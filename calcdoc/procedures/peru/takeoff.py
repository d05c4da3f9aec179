"""The members of a Peruvian building, as far as the project gives their extents."""

import math
from collections import defaultdict
from collections.abc import Sequence

from calcdoc.procedures import takeoff as items
from calcdoc.procedures.document import Chapter
from calcdoc.procedures.levels import AXES, named_span
from calcdoc.procedures.members import Member
from calcdoc.procedures.takeoff import Runs, Takeoff
from calcdoc.sheet import Var
from calcdoc.sheet.kinds import LENGTH, STEEL_PER_WIDTH

from .building import Building, Level
from .concrete.basis import FRAMED, WALLED, Basis, member_name
from .demand import Demand
from .masonry.chapters import Layout
from .masonry.takeoff import measure_masonry

_NO_EXTENT = "no se da la extensión de cada refuerzo"


def measure(building: Building, demand: Demand, layout: Layout | None, concrete: Sequence[Chapter]) -> Takeoff:
    takeoff, basis, project = Takeoff(), Basis(building, demand), building.project
    if layout and any(wall.is_masonry for wall in layout.walls.walls):
        measure_masonry(takeoff, layout.walls.walls)
    elif basis.has(["masonry"]):
        takeoff.lacks("el proyecto no los define", items.MASONRY, items.CONFINING_CONCRETE, items.CONFINING_STEEL)
    if project.masonry and project.masonry.panels:
        takeoff.lacks("faltan los tabiques, parapetos y cercos", items.MASONRY)
    _walls(takeoff, basis)
    _frames(takeoff, basis)
    _slabs(takeoff, basis)
    if project.stairs:
        takeoff.lacks("no se da su ancho", items.STAIR_CONCRETE, items.STAIR_STEEL)
    if project.columns.pedestals:
        takeoff.lacks("no se da su altura", items.PEDESTAL_CONCRETE, items.PEDESTAL_STEEL)
    if project.earth_walls.retaining or project.earth_walls.basement:
        takeoff.lacks("no se da su longitud", items.EARTH_WALL_CONCRETE, items.EARTH_WALL_STEEL)
    _foundation(takeoff, concrete)
    return takeoff


def measure_isolated(above: Basis, members: Sequence[Chapter]) -> Takeoff:
    takeoff = measure(above.building, above.demand, None, members)
    takeoff.lacks("no se da su geometría", items.BASE_CONCRETE, items.BASE_STEEL)
    takeoff.lacks("no se da su geometría", items.LOWER_CONCRETE, items.LOWER_STEEL)
    return takeoff


def _walls(takeoff: Takeoff, basis: Basis) -> None:
    """A wall that is described twice is measured once. Where it is not described, it keeps the section below."""
    described: dict[str, dict[Level, tuple[str, list[Member]]]] = defaultdict(dict)
    copies: dict[str, set[str]] = defaultdict(set)
    reached = {}
    for key in ("rectangular", "by_diagram", "flanged"):
        for row in getattr(basis.project.concrete_walls, key):
            name, field = member_name(row), f"concrete_walls.{key}"
            copies[name] |= set(row.get("like") or ())
            reached[name] = basis.reached(row, field)
            for level in basis.levels_of(row, field):
                first, rows = described[name].setdefault(level, (key, []))
                rows += [row] if first == key else []
    runs, bare, sections = Runs(), set(), defaultdict(list)
    for name, by_level in described.items():
        n = 1 + len(copies[name] - set(described))
        for level in reached[name]:
            below = [one for one in by_level if one.number <= level.number]
            if level not in by_level:
                bare.add(level)
            if not below:
                takeoff.lacks("hay muros sin sección en sus primeros niveles", items.WALL_CONCRETE)
                continue
            key, rows = by_level[max(below, key=lambda one: one.number)]
            if key == "by_diagram":
                sections[name, n, rows[0], level.clear_height.value].append(level)
            for _ in range(n):
                _wall(takeoff, runs, basis, key, rows, level, reinforced=level in by_level)
            if level not in by_level:
                takeoff.remark(items.WALL_CONCRETE, "Donde un muro no se describe, conserva la sección de más abajo.")
    for (name, n, row, _), levels in sections.items():
        label = f"{name}{' y sus iguales' * (n > 1)}, {named_span(levels)}"
        takeoff.add(items.WALL_CONCRETE, label, n=n * len(levels), A=row.get("A"), h=levels[0].clear_height)

    listed = [wall for wall in basis.masonry_walls.values() if wall.material == "concrete"]
    for wall in (wall for wall in listed if wall.wall not in {*described, *set().union(*copies.values())}):
        for level in basis.levels[: basis.building.level[wall.top].number if wall.top else None]:
            runs.add(items.WALL_CONCRETE, "Muros", level, wall.L, b=wall.t, h=level.clear_height)
            bare.add(level)
    runs.write(takeoff)
    takeoff.remark(items.WALL_CONCRETE, "Los muros se miden en su altura libre.")
    if bare:
        takeoff.lacks(f"falta el refuerzo {named_span(bare, 'del nivel', 'de los niveles')}", items.WALL_STEEL)
    if not described and not listed and basis.has(WALLED):
        takeoff.lacks("el proyecto no los define", items.WALL_CONCRETE, items.WALL_STEEL)


def _wall(
    takeoff: Takeoff, runs: Runs, basis: Basis, key: str, rows: Sequence[Member], level: Level, reinforced: bool
) -> None:
    row, h = rows[0], level.data.h
    legs: list[tuple[Var, Var, object]]  # length, thickness, and what holds its web steel
    if key == "rectangular":
        listed = basis.masonry_walls.get(member_name(row))
        legs, ends = (
            [(listed.L, listed.t, row) if listed else (row.get("L"), row.get("t"), row)],
            [row.get("As_end")] * 2,
        )
    elif key == "flanged":
        sides = [math.hypot((leg.x2 - leg.x1).value, (leg.y2 - leg.y1).value) for leg in row.get("legs")]
        legs = [(Var("ℓ", L, LENGTH), leg.t, leg) for L, leg in zip(sides, row.get("legs"), strict=True)]
        ends = [group.As for group in row.get("bar_groups") or ()]
    else:
        legs, ends = [(L, one.get("t"), one) for one in rows for L in one.get("legs")], []
    for L, t, web in legs:
        if key != "by_diagram":
            runs.add(items.WALL_CONCRETE, "Muros", level, L, b=t, h=level.clear_height)
        for noun, side in (("Vertical", "v"), ("Horizontal", "h")) if reinforced else ():
            runs.add(items.WALL_STEEL, noun, level, L, As=getattr(web, f"As{side}"), s=getattr(web, f"s{side}"), h=h)
    if reinforced:
        for As in (one for one in ends if one and one.value):
            runs.add(items.WALL_STEEL, "Extremos", level, h, As=As)
        takeoff.lacks("faltan las barras de los extremos" if key == "by_diagram" else items.NO_TIES, items.WALL_STEEL)
        if key == "by_diagram" and len(rows) < len(AXES):
            takeoff.lacks("hay muros descritos en una sola dirección", items.WALL_STEEL)


def _frames(takeoff: Takeoff, basis: Basis) -> None:
    runs, columns, beams = Runs(), basis.project.columns.sections, basis.project.beams
    for row, level in basis.stretches(columns, "columns.sections"):
        runs.add(items.COLUMN_CONCRETE, "Columnas", level, row.get("h"), b=row.get("b"), h=level.clear_height)
        bars = 2 * (row.get("n_bars_b").value + row.get("n_bars_h").value) - 4
        runs.add(items.COLUMN_STEEL, "Columnas", level, level.data.h, As=row.get("Ab"), layers=bars)
        takeoff.remark(items.COLUMN_STEEL, "Cada barra de la sección cuenta como una capa, de piso a piso.")
        takeoff.lacks(items.SAMPLES, items.COLUMN_CONCRETE, items.COLUMN_STEEL)
        takeoff.lacks(items.NO_TIES, items.COLUMN_STEEL)
    for key in ("by_moments", "continuous"):
        for row in getattr(beams, key):
            spans = [row.get("Ln")] if key == "by_moments" else [span.L for span in row.get("spans")]
            for level in basis.levels_of(row, f"beams.{key}"):
                for L in spans:
                    runs.add(items.BEAM_CONCRETE, "Vigas", level, L, b=row.get("b"), h=row.get("h"))
            takeoff.lacks(items.SAMPLES, items.BEAM_CONCRETE)
            takeoff.lacks(_NO_EXTENT, items.BEAM_STEEL)
    runs.write(takeoff)
    if basis.has(FRAMED) and not columns:
        takeoff.lacks("el proyecto no las define", items.COLUMN_CONCRETE, items.COLUMN_STEEL)
    if basis.has(FRAMED) and not (beams.by_moments or beams.continuous):
        takeoff.lacks("el proyecto no las define", items.BEAM_CONCRETE, items.BEAM_STEEL)


def _slabs(takeoff: Takeoff, basis: Basis) -> None:
    """A floor is measured over the building's plan if all its slabs have one section."""
    by_section: dict[tuple[float, ...], tuple[dict[str, Var], list[Level]]] = {}
    sections: dict[Level, dict[tuple[float, ...], dict[str, Var]]] = defaultdict(dict)
    for key in ("joist", "joist_by_moments", "solid", "solid_by_moments", "two_way"):
        for row in getattr(basis.project.slabs, key):
            for level in basis.levels_of(row, f"slabs.{key}"):
                sizes = {"h": row.get("h") or level.data.h_slab}
                sizes |= {name: row.get(name) for name in ("hf", "bw", "bf") if key.startswith("joist")}
                sections[level][tuple(round(size.value, 9) for size in sizes.values())] = sizes
    for level in (level for level in basis.levels if len(sections[level]) == 1):
        ((values, sizes),) = sections[level].items()
        by_section.setdefault(values, (sizes, []))[1].append(level)
    area = basis.project.building.floor_area
    for sizes, levels in by_section.values():
        where, floors = named_span(levels), {"n": len(levels), "A": area}
        if "hf" in sizes:
            depth = Var("h", (sizes["h"] - sizes["hf"]).value, LENGTH, typed=True, assumed=sizes["hf"].assumed)
            takeoff.add(items.SLAB_CONCRETE, f"Losa superior, {where}", h=sizes["hf"], **floors)
            takeoff.add(items.SLAB_CONCRETE, f"Viguetas, {where}", b=sizes["bw"], s=sizes["bf"], h=depth, **floors)
            takeoff.remark(items.SLAB_CONCRETE, "No se miden los ladrillos del aligerado.")
        else:
            takeoff.add(items.SLAB_CONCRETE, f"Losa maciza, {where}", h=sizes["h"], **floors)
    takeoff.remark(items.SLAB_CONCRETE, "Cada losa tiene el área de la planta típica.")
    if left := [level for level in basis.levels if len(sections[level]) != 1]:
        takeoff.lacks(f"no se da el área de cada tipo de losa ({named_span(left)})", items.SLAB_CONCRETE)
    takeoff.lacks(_NO_EXTENT, items.SLAB_STEEL)


def _foundation(takeoff: Takeoff, chapters: Sequence[Chapter]) -> None:
    """From the calculations, since a row may take its sizes from its wall or from the building."""
    # Of each calculation, its steels with the number of directions in which they run.
    steels = {
        "e060.footing": {"As_x": 1, "As_y": 1},
        "e060.strip_footing": {"As": 1, "As_long": 1},
        "e060.wall_raft": {"As_top": 2, "As_bottom": 2},
        "e060.raft": dict.fromkeys(("As_top_x", "As_top_y", "As_bottom_x", "As_bottom_y"), 1),
    }
    runs = [run for chapter in chapters for run in chapter.runs if run.record.calc in steels]
    for run in runs:
        given = {one.name: one.shown for one in run.record.inputs}
        L, B = given.get("Lx") or given.get("L_footing") or given["L"], given.get("Ly") or given["B"]
        takeoff.add(items.FOUNDATION_CONCRETE, run.name, L=[L], b=B, h=given["h"])
        for name, layers in steels[run.record.calc].items():
            if isinstance(As := given.get(name), Var) and As.value:  # a plain footing has none
                spread = Var("a_s", As.value, STEEL_PER_WIDTH, assumed=As.assumed)  # an area is that of one metre
                face = ", superior" if "top" in name else ", inferior"
                takeoff.add(items.FOUNDATION_STEEL, run.name + face, L=[L], h=B, layers=layers, spread=spread)
        if run.record.calc in ("e060.footing", "e060.strip_footing"):
            takeoff.lacks(items.SAMPLES, items.FOUNDATION_CONCRETE, items.FOUNDATION_STEEL)
        if "edge_depth" in given:
            takeoff.lacks("falta la viga perimetral", items.FOUNDATION_CONCRETE, items.FOUNDATION_STEEL)
    if not runs:
        takeoff.lacks("el proyecto no la define", items.FOUNDATION_CONCRETE, items.FOUNDATION_STEEL)
