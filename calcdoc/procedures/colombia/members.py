"""Slabs, columns, the frame and the footings, all by ACI 318."""

from typing import Any

from calcdoc.codes.nsr10.combinations import combinations
from calcdoc.procedures.document import Chapter, Worked
from calcdoc.procedures.frame.chapter import frame_chapter
from calcdoc.procedures.isolation import Isolation
from calcdoc.procedures.members import Member, MemberSection, check_members, each
from calcdoc.procedures.storeyed.building import Building, Loaded
from calcdoc.procedures.storeyed.coherence import doubt_bearing, doubt_service_load
from calcdoc.procedures.storeyed.combinations import (
    doubt,
    list_bare_storeys,
    list_skipped_storeys,
    list_unloaded,
    mark_incomplete,
)
from calcdoc.procedures.storeyed.schema import ColumnForces
from calcdoc.procedures.storeyed.sections import doubt_lateral_forces
from calcdoc.sheet import Paragraph, Var
from calcdoc.sheet.kinds import NUMBER

from .demand import Demand
from .schema import COLUMNS, FOOTING_CASES, FOOTINGS, SLABS, ColombiaProject

_BY_ACI = "Los elementos de este capítulo se verifican con el ACI 318, no con el Título C de la NSR-10."


def member_chapters(building: Building[ColombiaProject], demand: Demand, isolation: Isolation | None) -> list[Chapter]:
    project, fy = building.project, building.project.materials.fy_bars
    supplied = {"fc": project.materials.fc, "fy": fy, "fyt": fy, "q_adm": project.site.q_adm}
    chapter = Chapter("Diseño de los elementos", key="members", topic="Elementos")
    check_members(chapter, SLABS, project.slabs, lambda row: supplied)
    _columns(building, demand, chapter, supplied)
    missing = {"Losas": project.slabs, "Vigas": project.beams, "Nodos": project.joints or isolation}
    for name in (name for name, rows in missing.items() if not rows):
        chapter.lacks(name, "el proyecto no da su refuerzo")
    if "frame" not in project.building.system:
        chapter.not_checked("Muros estructurales", "quedan fuera de esta memoria")
    if not chapter.runs:
        chapter.say("El proyecto no da las fuerzas de las losas ni de las columnas.")
    chapters = [chapter]
    if isolation or project.beams or project.joints or project.pedestals:
        chapters.append(frame_chapter(project, fy, isolation, project.materials.fc))
        special = project.building.system.endswith("DES") and "walls" not in project.building.system
        if special and not isolation and project.beams and not any(row.get("hinge") for row in project.beams):
            chapters[-1].lacks(
                "Zonas de rótula de las vigas", "el sistema es DES, y ninguna sección dada está en ellas"
            )
    chapters.append(_foundation(building, demand, supplied))
    for one in (one for one in chapters if one.runs):
        one.blocks.insert(0, Paragraph(_BY_ACI))
        one.not_checked("Requisitos del Título C", "no se cotejan con los del ACI 318 que aquí se aplican")
    return chapters


def _columns(building: Building[ColombiaProject], demand: Demand, chapter: Chapter, supplied: dict[str, Any]) -> None:
    data, section = building.project.columns, MemberSection(chapter, COLUMNS)
    loaded = building.loaded("columns", data.sections, data.forces)

    def check(one: Loaded[ColumnForces]) -> None:
        rows = [{"name": row.case, **row.inputs} for row in one.forces]
        inputs = COLUMNS.inputs(one.member, supplied | {"combinations": rows})
        checked = section.run(one.label, inputs, one.member.name)
        mark_incomplete(chapter, one, checked)
        if one.level and one.member.get("Ln") > one.level.data.h:
            detail = "excede la altura del piso, lo que reduce el cortante por capacidad"
            doubt(chapter, one, checked, "Altura libre de las columnas", detail)

    each(loaded, check)
    section.close()
    list_unloaded(chapter, "Columnas", data.sections, loaded)
    if "frame" in building.project.building.system:
        doubt_lateral_forces(building, chapter, loaded, demand.reduction.var("R").value, "V2", "V3")
    list_skipped_storeys(chapter, loaded)
    list_bare_storeys(building, chapter, loaded)


def _foundation(building: Building[ColombiaProject], demand: Demand, supplied: dict[str, Any]) -> Chapter:
    project, chapter = building.project, Chapter("Cimentación", key="footings", topic="Cimientos")
    if not project.footings:
        chapter.say("El proyecto no da los datos para verificar la cimentación.")
        chapter.lacks("Cimentación", "faltan sus cargas, su refuerzo o la capacidad del suelo")
        return chapter
    if not project.site.q_adm:
        building.problem("missing; the footings need it", "site.q_adm", project.site.origin)
    else:
        doubt_bearing(chapter, project.site.q_adm)
    for row in project.footings:
        cases = [row.get(name) for name in FOOTING_CASES]
        if any(cases) if row.get("Pu") else not all(cases):
            building.problem("give Pu, or else all of dead, live, roof_live and seismic", "footings.Pu", row.origin)
    building.stop_at_problems()
    section = MemberSection(chapter, FOOTINGS)
    R = Var("R", 1, NUMBER, typed=True) if project.isolation else demand.reduction.var("R")

    def check(row: Member) -> None:
        if row.get("Pu"):
            checked = section.run(row.name, FOOTINGS.inputs(row, supplied))
            checked.complete = not doubt_service_load(chapter, row.name, row.get("P"), row.get("Pu"))
            return
        effects = {name.replace("seismic", "seismic_x"): row.get(name) for name in FOOTING_CASES}
        name = f"{section.name(row.name)}: combinaciones"
        combined = chapter.run(section.section, name, combinations, effects | {"R": R}, row.name)
        checked = section.run(row.name, FOOTINGS.inputs(row, supplied | {"Pu": combined.var("U_max")}))
        checked.complete = not doubt_service_load(chapter, row.name, row.get("P"), combined.var("U_max"))
        checked.before.append(Worked(combined, titled=True))
        if combined.var("U_min") < 0:
            checked.complete = False
            chapter.not_checked(f"Tensión en el cimiento {row.name}", "alguna combinación lo levanta del suelo")

    each(project.footings, check)
    text = "Por estar bajo los aisladores, sus cargas deben ser las del sismo máximo sin reducir."
    section.close(*([Paragraph(text)] if project.isolation else []))
    chapter.not_checked("Zapatas aisladas, losas de cimentación y pilotes", "quedan fuera de esta memoria")
    if project.isolation:
        chapter.not_checked("Momento de los pedestales en la cimentación", "solo se verifica la carga concéntrica")
    return chapter
