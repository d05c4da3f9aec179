"""The chapter that describes the building, its materials, the norms and the scope."""

from itertools import groupby

from calcdoc.codes.e030 import E030
from calcdoc.codes.e030.category import CATEGORIES
from calcdoc.codes.e030.systems import SYSTEM_NAMES
from calcdoc.codes.e070.rules import UNITS
from calcdoc.procedures.document import Chapter, Facts
from calcdoc.procedures.levels import AXES, named_span
from calcdoc.sheet import Column, Paragraph, Prose, Table, Var, Words, column, counted, listing

from .building import Building
from .masonry.layout import Strengths

Fact = tuple[str, Words | Var | None]


def system_words(building: Building) -> str:
    names = {axis: SYSTEM_NAMES[system] for axis, system in building.system.items()}
    if building.project.masonry:  # the code's row also takes in reinforced masonry
        names |= {axis: "albañilería confinada" for axis in AXES if building.system[axis] == "masonry"}
    words = (
        f"{names['x']} en ambas direcciones" if names["x"] == names["y"] else f"{names['x']} en X; {names['y']} en Y"
    )
    return words[0].upper() + words[1:]


def concretes(building: Building) -> list[tuple[str, Var]]:
    runs = [list(run) for _, run in groupby(building.levels, lambda level: level.data.fc.value)]
    below = building.project.isolation.storeys_below if building.project.isolation else ()
    lower = [(f"nivel {row.storey}", row.fc) for row in below]
    return lower + [(named_span(run, "piso", "pisos"), run[0].data.fc) for run in runs]


def material_facts(building: Building, strengths: Strengths | None) -> list[Fact]:
    materials, masonry = building.project.materials, building.project.masonry
    steels = {"Barras de refuerzo": materials.fy_bars, "Malla electrosoldada": materials.fy_mesh}
    facts: list[Fact] = [
        *((f"Concreto, {where}", Prose("$f'_c$ = {fc}", fc=fc)) for where, fc in concretes(building)),
        *((name, Prose("$f_y$ = {fy}", fy=fy)) for name, fy in steels.items() if fy),
    ]
    if masonry and strengths:
        facts += [
            ("Unidad de albañilería", masonry.description or UNITS[masonry.unit].capitalize()),
            ("Mortero", masonry.mortar),
            ("Albañilería", Prose("$f'_m$ = {fm}; $v'_m$ = {vm}", fm=strengths.fm, vm=strengths.vm)),
            ("Recubrimiento de los confinamientos", masonry.cover),
        ]
    return facts


def soil_facts(building: Building) -> list[Fact]:
    site = building.project.site
    return [
        ("Estudio de suelos", site.soil_study),
        ("Tipo de cimentación", site.foundation),
        ("Estrato de apoyo", site.stratum),
        ("Profundidad de cimentación", site.depth),
        ("Presión admisible", site.q_adm),
        ("Factor de seguridad por corte", site.safety_factor),
        ("Asentamiento previsto", site.settlement),
        ("Agresividad del suelo", site.aggressiveness),
        ("Perfil de suelo", site.soil),
    ]


def description_chapter(building: Building, strengths: Strengths | None) -> Chapter:
    project, levels, data = building.project, building.levels, building.project.building
    chapter = Chapter("Descripción del proyecto", key="description", topic="Proyecto")
    section = chapter.section("El edificio")
    if project.project.description:
        section.add(Paragraph(project.project.description))
    section.say(
        "El edificio tiene {n} y una altura de {H}" + (" sobre el nivel de base." if project.isolation else "."),
        n=counted(len(levels), "piso", "pisos"),
        H=building.height,
    )
    plan = Prose("{x} en X por {y} en Y", x=data.plan_x, y=data.plan_y) if data.plan_x and data.plan_y else None
    facts: list[Fact] = [
        ("Ubicación", project.project.location),
        ("Uso", data.use),
        ("Categoría", f"{data.category} ({CATEGORIES[data.category][1].lower()})"),
        ("Sistema estructural", system_words(building)),
        ("Muros portantes", _wall_count(building)),
        ("Dimensiones en planta", plan),
        ("Área de la planta típica", data.floor_area),
    ]
    columns = (
        Column("Nivel", [level.name for level in levels]),
        column([level.data.h for level in levels], "Entrepiso"),
        column([level.data.h_slab for level in levels], "Losa"),
        column([level.clear_height for level in levels], "Altura libre"),
        column([level.elevation for level in levels], "Elevación"),
    )
    section.add(Facts(facts), Table("Niveles del edificio", columns))

    chapter.section("Materiales").add(Facts(material_facts(building, strengths)))
    if project.masonry and not project.masonry.mortar:
        chapter.lacks("Mortero", "no se indica su tipo, que debe figurar en los planos")
    chapter.section("Suelo").add(Facts(soil_facts(building)))
    if missing := [label.lower() for label, value in soil_facts(building) if not value]:
        chapter.lacks("Datos del estudio de suelos", f"no se indican: {listing(missing)}")
    _norms(building, chapter)
    return chapter


def _wall_count(building: Building) -> str:
    walls = building.project.masonry.walls if building.project.masonry else []
    if not walls:
        return ""
    along = ", ".join(f"{sum(row.direction == axis for row in walls)} en {axis.upper()}" for axis in AXES)
    concrete = sum(row.material == "concrete" for row in walls)
    return along + (f"; de ellos, {concrete} de concreto armado" if concrete else "")


def norms(building: Building) -> list[tuple[str, str]]:
    names = [("E.020-2006", "Cargas"), (E030[building.project.site.edition].name, "Diseño Sismorresistente")]
    names += [("E.031-2019", "Aislamiento Sísmico")] if building.project.isolation else []
    names += [("E.050-2018", "Suelos y Cimentaciones"), ("E.060-2009", "Concreto Armado")]
    return names + ([("E.070-2006", "Albañilería")] if building.project.masonry else [])


def _norms(building: Building, chapter: Chapter) -> None:
    site, section = building.project.site, chapter.section("Normas y alcance")
    section.say("Se aplican estas normas del Reglamento Nacional de Edificaciones:")
    section.add(Facts(norms(building)))
    if site.transition:
        section.say(
            "La norma sísmica vigente es la E.030-2026 (RM 183-2026-VIVIENDA). La RM 217-2026-VIVIENDA permite "
            "concluir con el texto de 2018 los proyectos que ya estaban en curso, y el proyectista se acoge a ella."
        )
        section.add(Facts([("Sustento declarado", site.transition)]))
    else:
        section.say("La E.030-2026 es la edición vigente, aprobada por la RM 183-2026-VIVIENDA.")
    section.say(
        "La memoria abarca las cargas, la demanda sísmica, las derivas y los elementos que tienen capítulo propio. "
        "Cada capítulo termina con lo que la norma pide y no se pudo verificar."
    )
    masonry = building.project.masonry
    if "masonry" in building.system.values() and not (masonry and masonry.walls):
        chapter.lacks("Diseño de la albañilería", "el proyecto no define sus muros")
    if not (masonry and masonry.panels):
        chapter.lacks("Tabiques, parapetos y cercos", "el proyecto no define ninguno")
    chapter.not_checked("Tanques, instalaciones y otros elementos no estructurales", "quedan fuera de esta memoria")
