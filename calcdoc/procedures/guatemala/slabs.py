"""Solid slabs, once for each thickness and concrete among their storeys."""

from collections import defaultdict

from calcdoc.codes.aci318.rules import STRAIN
from calcdoc.codes.aci318.slab import slab
from calcdoc.codes.common.checks import FLEXURE, MINIMUM_STEEL
from calcdoc.procedures.document import Chapter, Worked
from calcdoc.procedures.findings import governing, status
from calcdoc.procedures.levels import named_span, span
from calcdoc.procedures.tables import outputs, ratios
from calcdoc.sheet import Column, Record, Table, column

from .building import Building, Level
from .schema import SlabData


def slabs_chapter(building: Building) -> Chapter:
    chapter = Chapter("Losas", key="slabs", topic="Losas")
    materials = building.project.materials
    section = chapter.section("Resultados") if building.project.slabs else chapter
    rows: list[tuple[SlabData, list[Level], Record]] = []
    for data in building.project.slabs:
        alike: dict[tuple[float, float], list[Level]] = defaultdict(list)
        for level in [building.level[name] for name in data.storeys] if data.storeys else building.levels:
            alike[(data.h or level.data.h_slab).value, level.data.fc.value].append(level)
        for levels in alike.values():
            inputs = {
                "h": data.h or levels[0].data.h_slab,
                "fc": levels[0].data.fc,
                "d": data.d,
                "As": data.As,
                "Mu": data.Mu,
            }
            inputs["fy"] = materials.fy_mesh if data.steel == "mesh" else materials.fy_bars
            name = f"Losa {data.name}, {named_span(levels)}"
            rows.append((data, levels, chapter.run(section, name, slab, inputs, data.name)))
    if bare := set(building.levels) - {level for _, levels, _ in rows for level in levels}:
        chapter.lacks(f"Losas, {named_span(bare)}", "el proyecto no define su refuerzo")
    if not rows:
        chapter.say("El proyecto no define el refuerzo de las losas.")
        return chapter

    records = [record for _, _, record in rows]
    section.say(
        "Las losas son macizas y se verifican por metro de ancho, con el acero de una sola cama. Como acoplan "
        "los muros, "
        "sus momentos se invierten con el sismo y los bastones deben ir en ambas camas."
    )
    has_moments = any(data.Mu for data, _, _ in rows)
    columns = (
        Column("Losa", [data.name for data, _, _ in rows]),
        Column("Niveles", [span(levels) for _, levels, _ in rows]),
        column([data.As for data, _, _ in rows]),
        *(outputs(records, name) for name in ("As_min", "eps_t", "phi_Mn")),
        *((column([data.Mu for data, _, _ in rows]), ratios(records, FLEXURE, "Relación")) if has_moments else ()),
        Column("Cuantías", [status(record, only=(MINIMUM_STEEL, STRAIN)) for record in records]),
        Column("Flexión", [status(record, only=(FLEXURE,)) for record in records]),
    )
    section.add(Table("Verificación de las losas", columns))
    worked = chapter.section("Losas que rigen", "governing")
    for data, levels, record in rows:
        leader = governing([other for same, _, other in rows if same is data])
        worked.member(f"Losa {data.name}, {named_span(levels)}", record is leader).add(Worked(record))
    return chapter
