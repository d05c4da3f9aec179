"""Strip footings under the walls."""

from calcdoc.codes.aci318.wall_footing import wall_footing
from calcdoc.codes.aci318.wall_footing_section import wall_footing_section
from calcdoc.codes.common.checks import FLEXURE, SHEAR, SOIL_PRESSURE
from calcdoc.codes.nse2.combinations import combinations
from calcdoc.procedures.document import Chapter, Section, Worked
from calcdoc.procedures.findings import governing, status
from calcdoc.procedures.storeyed.coherence import doubt_bearing, doubt_service_load
from calcdoc.procedures.tables import outputs
from calcdoc.sheet import Column, Prose, Record, Status, Table, Var, column, listing
from calcdoc.sheet.kinds import LINE_LOAD
from calcdoc.sheet.schema import as_inputs

from .building import Building, Wall
from .demand import Demand
from .schema import FootingData

_SLACK = 1.1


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
    doubt_bearing(chapter, q_adm)
    loads = {one: one.Pu or own[0].var("CR_max") for one, own in zip(footings, runs, strict=True) if one.P}
    doubted = {one for one, Pu in loads.items() if one.P and doubt_service_load(chapter, one.name, one.P, Pu)}
    doubted |= _underloaded(building, loads, chapter)
    chapter.incomplete |= {f"Cimiento {one.name}" for one in doubted}

    def outcomes(*names: str) -> list[Status]:
        found = zip(footings, (status(record, only=names) for record in records), strict=True)
        return [Status(None) if one in doubted and result.verdict == "pass" else result for one, result in found]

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
        Column("Suelo", outcomes(SOIL_PRESSURE)),
        Column("Detalle", [status(record, only=detailing) for record in records]),
        Column("Resistencia", outcomes(FLEXURE, SHEAR)),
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


def _underloaded(building: Building, loads: dict[FootingData, Var], chapter: Chapter) -> set[FootingData]:
    """Footings whose factored load is under the one that a wall on them gives, as P/L + 6 M/L².

    A wall that no footing names may stand on any of those that name none.
    """
    if building.project.isolation:
        return set()
    base, footings = building.levels[0], building.project.footings
    peaks: dict[FootingData, dict[Wall, float]] = {}
    for wall in (wall for wall in building.walls if wall.forces[base]):
        under = [one for one in footings if one.wall == wall.name] or [one for one in footings if not one.wall]
        if under and all(one in loads for one in under):
            strongest, L = max(under, key=lambda one: loads[one].value), wall.length(base).value
            peak = max(row.Pu.value / L + 6 * abs(row.Mu.value) / L**2 for row in wall.forces[base])
            if peak > _SLACK * loads[strongest].value:
                peaks.setdefault(strongest, {})[wall] = peak
    for footing, walls in peaks.items():
        worst = max(walls, key=walls.__getitem__)
        detail = Prose(
            "se verifica con {Pu}, pero el muro {wall}, con su carga axial y su momento, le transmite hasta {peak}; "
            "debe justificarse cómo se reparte esa carga",
            Pu=loads[footing],
            wall=worst.name,
            peak=Var("w", walls[worst], LINE_LOAD),
        )
        chapter.lacks(f"Cimiento {footing.name} con las fuerzas de los muros", detail)
    return set(peaks)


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
