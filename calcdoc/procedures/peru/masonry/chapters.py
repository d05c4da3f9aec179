"""The masonry's chapters, in two stages: what the earthquake's size does not affect, and the rest."""

from dataclasses import dataclass
from typing import Any

from calcdoc.procedures.document import Chapter
from calcdoc.procedures.levels import AXES
from calcdoc.procedures.members import Member, check_members
from calcdoc.procedures.peru.building import Building
from calcdoc.procedures.peru.demand import Demand
from calcdoc.sheet import listing
from calcdoc.sheet.schema import as_inputs

from .confinements import confinements_chapter
from .gravity import load_walls
from .layout import check_axial, check_density, design_strengths, draw_plan
from .schema import PANELS, Masonry
from .shear import WallSet, shear_chapter
from .walls import join_walls


@dataclass(frozen=True)
class Layout:
    chapter: Chapter
    walls: WallSet


def masonry_layout(building: Building, data: Masonry, loads: Chapter) -> Layout:
    """The take-off by wall goes in `loads`."""
    walls = join_walls(building, data)
    load_walls(building, data, walls, loads)
    chapter = Chapter("Albañilería: requisitos mínimos", key="masonry", topic="Albañilería")
    strengths = design_strengths(building, data, chapter)
    draw_plan(walls, chapter)
    if walls:
        check_density(building, data, walls, strengths, chapter)
        check_axial(building, walls, strengths, chapter)
        detail = "se supone que las losas los cargan sin excentricidad, lo que exime de verificarlos"
        chapter.not_checked("Muros portantes fuera de su plano", detail)
        detail = "proporciones del edificio, juntas, alféizares y tuberías en los muros se revisan en los planos"
        chapter.not_checked("Requisitos de configuración y de construcción", detail)
    return Layout(chapter, WallSet(building, data, walls, strengths))


def masonry_chapters(layout: Layout, demand: Demand) -> list[Chapter]:
    walls, chapters = layout.walls, [layout.chapter]
    if walls.walls:
        shear, designs = shear_chapter(walls, demand)
        chapters += [shear, confinements_chapter(walls, designs)]
        if concrete := [wall.name for wall in walls.walls if not wall.is_masonry]:  # their own chapter lists any gap
            detail = f"la E.070 la exige, y de ella depende que cuenten en la resistencia: {listing(concrete)}"
            shear.not_checked("Falla por flexión de los muros de concreto", detail)
    if walls.data.panels:
        chapters.append(_panels_chapter(walls, demand))
    return chapters


def _panels_chapter(walls: WallSet, demand: Demand) -> Chapter:
    chapter = Chapter("Albañilería: muros no portantes", key="panels", topic="Albañilería")
    building, project = walls.building, walls.building.project

    def supply(panel: Member) -> dict[str, Any]:
        inputs = as_inputs(project.site, "edition", "zone", "soil", "Vs30") | as_inputs(project.building, "category")
        inputs["gamma"] = walls.data.unit_weight
        if not (storey := getattr(panel, "storey", None)):
            return inputs | {"at_base": True}
        row = building.level[storey].number - 1
        force = max((demand.F[axis][row] for axis in AXES), key=lambda one: one.value)
        return inputs | {"Fi": force, "Pi": demand.W_storey[row]}

    check_members(chapter, PANELS, walls.data.panels, supply)
    return chapter
