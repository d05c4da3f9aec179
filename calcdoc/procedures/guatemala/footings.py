"""Strip footings under the walls."""

from calcdoc.codes.aci318.wall_footing import wall_footing
from calcdoc.codes.aci318.wall_footing_section import wall_footing_section
from calcdoc.codes.common.checks import FLEXURE, SHEAR, SOIL_PRESSURE
from calcdoc.codes.nse2.combinations import combinations
from calcdoc.procedures.document import Chapter, Section, Worked
from calcdoc.procedures.findings import governing, status
from calcdoc.procedures.tables import outputs
from calcdoc.sheet import Column, Record, Table, column, listing
from calcdoc.sheet.schema import as_inputs

from .building import Building
from .demand import Demand
from .schema import FootingData


def footings_chapter(building: Building, demand: Demand) -> Chapter:
    chapter = Chapter("Cimentación", key="footings", topic="Cimientos")
    footings, q_adm = building.project.footings, building.project.site.q_adm
    if not footings or not q_adm:
        chapter.say("El proyecto no define la cimentación.")
        chapter.lacks("Cimentación", "el proyecto no la define")
        return chapter

    section = chapter.section("Resultados")
    section.say(
        "Los cimientos corridos se verifican por metro de muro, con un valor soporte de {q}. Las cargas de servicio y "
        "las presiones del análisis son dato del proyectista.",
        q=q_adm,
    )
    if building.project.isolation:
        section.say("Por estar bajo los aisladores, sus cargas deben ser las del sismo extremo sin reducir.")
        chapter.not_checked("Momento de los pedestales en la cimentación", "solo se verifica la carga concéntrica")
    runs = [_check(building, demand, footing, chapter, section) for footing in footings]
    records = [own[-1] for own in runs]
    pressures = [
        max(filter(None, (footing.q_max, record.var("q") if footing.P else None)), key=lambda q: q.value, default=None)
        for footing, record in zip(footings, records, strict=True)
    ]
    detailing = tuple(check.name for record in records for check in record.checks if check.detailing)
    columns = (
        Column("Cimiento", [footing.name for footing in footings]),
        *(column([getattr(footing, name) for footing in footings]) for name in ("B", "h", "As")),
        column(pressures, "Presión"),
        *(outputs(records, name) for name in ("phi_Mn", "phi_Vc")),
        Column("Suelo", [status(record, only=(SOIL_PRESSURE,)) for record in records]),
        Column("Detalle", [status(record, only=detailing) for record in records]),
        Column("Resistencia", [status(record, only=(FLEXURE, SHEAR)) for record in records]),
    )
    section.add(Table("Verificación de los cimientos", columns))
    worked = chapter.section("Cimiento que rige", "governing")
    leader = governing(records)
    for footing, own in zip(footings, runs, strict=True):
        part = worked.member(f"Cimiento {footing.name}", own[-1] is leader)
        part.add(*(Worked(record, titled=len(own) > 1) for record in own))
    named = {footing.wall for footing in footings}
    if all(named) and (bare := [wall.name for wall in building.walls if wall.name not in named]):
        chapter.lacks("Cimientos de los demás muros", f"el proyecto no define el de {listing(bare, 12)}")
    return chapter


def _check(
    building: Building, demand: Demand, footing: FootingData, chapter: Chapter, section: Section
) -> list[Record]:
    """The footing's record, after that of its load combinations if it has them."""
    project, name = building.project, f"Cimiento {footing.name}"
    # Under any wall, the thinnest leaves the longest overhang.
    walls = [building.wall[footing.wall]] if footing.wall else building.walls
    t = footing.t or min((wall.base_type.t for wall in walls), key=lambda t: t.value)
    inputs = as_inputs(footing, "B", "h", "cover", "fc", "bar", "As", "dowel", "q_max")
    inputs |= {"t": t, "fy": project.materials.fy_bars, "q_adm": project.site.q_adm}
    if not footing.P:
        return [chapter.run(section, name, wall_footing_section, inputs, footing.name)]
    records, Pu = [], footing.Pu
    if not Pu:
        effects = as_inputs(footing, "dead", "live", "roof_live", "seismic") | {"Scd": demand.spectrum.var("Scd")}
        records.append(chapter.run(section, f"{name}: combinaciones", combinations, effects, footing.name))
        Pu = records[0].var("CR_max")
        if records[0].var("CR_min") < 0:
            chapter.not_checked(f"Tensión en el cimiento {footing.name}", "alguna combinación lo levanta del suelo")
    return [*records, chapter.run(section, name, wall_footing, inputs | {"P": footing.P, "Pu": Pu}, footing.name)]
