"""The chapters that describe the building, its loads and their combinations, and the values for the plans."""

from calcdoc.codes.nsr10.combinations import COMBINATIONS
from calcdoc.codes.nsr10.site import HAZARDS
from calcdoc.codes.nsr10.system import SYSTEMS
from calcdoc.procedures.document import Chapter, Facts
from calcdoc.procedures.isolation import Isolation
from calcdoc.procedures.levels import by_axis
from calcdoc.procedures.storeyed.building import Building
from calcdoc.procedures.storeyed.sections import Analysis, Fact, describe, gravity_loads, live_loads, material_facts
from calcdoc.sheet import Column, Prose, Table
from calcdoc.sheet.prose import joined

from .demand import Demand
from .schema import ColombiaProject


def _system(project: ColombiaProject) -> str:
    name = SYSTEMS[project.building.system].name
    return name[0].upper() + name[1:]


def description_chapter(building: Building[ColombiaProject]) -> Chapter:
    project = building.project
    chapter = Chapter("Descripción del proyecto", key="description", topic="Proyecto")
    facts: list[Fact] = [
        ("Grupo de uso", project.building.use_group),
        ("Sistema estructural", _system(project)),
        ("Perfil de suelo", project.site.soil),
        ("Capacidad portante admisible", project.site.q_adm),
    ]
    describe(building, chapter.section("La edificación"), "La edificación", "piso", facts)
    if not project.site.soil_study:
        chapter.lacks("Estudio geotécnico", "no se cita el que respalda el perfil de suelo")
    chapter.section("Materiales").add(Facts(material_facts(building, project.members, "Acero de refuerzo")))

    section = chapter.section("Normas y alcance")
    section.say(
        "Se aplican los Títulos A y B del Reglamento NSR-10, con las modificaciones de los Decretos 092 de 2011 y 945 "
        "de 2017, según una transcripción pública. La memoria sigue el orden de los pasos de A.1.3."
    )
    section.say(
        "Los elementos de concreto se verifican con el ACI 318-19, no con el Título C de la NSR-10; corresponde a "
        "quien firma confirmar que también lo satisfacen. Donde se cita el ACI 318-25, el número de artículo es el de "
        "esa edición, en la que se leyó la regla."
    )
    if project.isolation:
        section.say(
            "El aislamiento se diseña con el capítulo 17 del ASCE 7-16. La NSR-10 (A.3.8.1) remite a FEMA 450 y al "
            "ASCE 7-10, de modo que usar esta edición es decisión del diseñador."
        )
    section.say("Cada capítulo termina con lo que el reglamento pide y no se pudo verificar.")
    chapter.not_checked("Escaleras, elementos no estructurales y resistencia al fuego", "quedan fuera de esta memoria")
    return chapter


def loads_chapter(building: Building[ColombiaProject]) -> Chapter:
    loads, chapter = building.project.loads, Chapter("Avalúo de cargas", key="loads", topic="Cargas")
    rows = [("Sobrecarga permanente", row.name, row.load) for row in loads.dead]
    rows += [("Viva", row.name, row.load) for row in loads.live]
    gravity_loads(building, chapter, [*rows, ("Viva", "Cubierta", loads.roof_live)])
    return chapter


def combinations_chapter(building: Building[ColombiaProject], demand: Demand) -> Chapter:
    chapter = Chapter("Combinaciones de carga", key="combinations", topic="Combinaciones")
    chapter.say(
        "Las fuerzas de los elementos se toman del modelo ya combinadas según B.2.4.2. $D$ es la carga muerta; $L$, "
        "la viva; $L_r$, la de cubierta; $W$, el viento, y $E$, el sismo de una dirección con el 30 % de la otra, "
        + (
            "dividido por $R_I$ sobre el nivel de base y sin reducir bajo los aisladores."
            if building.project.isolation
            else "dividido por $R$ = {R}."
        ),
        R=demand.reduction.var("R"),
    )
    columns = Column("Ecuación", list(COMBINATIONS)), Column("Combinación", list(map(Prose, COMBINATIONS.values())))
    note = Prose("Las transcripciones del reglamento discrepan en el factor del viento $γ$, que es $1.0$ o $1.6$.")
    chapter.add(Table("Combinaciones de carga mayoradas", columns, note))
    chapter.not_checked("Combinación de las fuerzas dadas", "se hace en el modelo y no se recalcula aquí")
    chapter.not_checked("Elementos frágiles", Prose("se diseñan con $Ω_0$ y el sismo vertical (A.3.3.9)"))
    return chapter


def plan_values(
    building: Building[ColombiaProject], demand: Demand, analysis: Analysis, isolation: Isolation | None
) -> list[Fact]:
    project, spectrum = building.project, demand.spectrum
    factors = [Prose("$R_0$ = {R0}; $R$ = {R}", R0=demand.system.var("R0"), R=demand.reduction.var("R"))]
    factors += [Prose("$R_I$ = {RI}", RI=isolation.response.reduction["x"])] if isolation else []
    hazard = Prose(
        "{zone}; $A_a$ = {Aa}; $A_v$ = {Av}; perfil {soil}; $F_a$ = {Fa}; $F_v$ = {Fv}",
        zone=HAZARDS[str(spectrum.values["hazard"])],
        Aa=project.site.Aa,
        Av=project.site.Av,
        soil=project.site.soil,
        Fa=spectrum.var("Fa"),
        Fv=spectrum.var("Fv"),
    )
    response: list[Fact] = [
        ("Período", by_axis(demand.periods)),
        *analysis.plan_values("Cortante de diseño, sin reducir", "Deriva máxima"),
    ]
    return [
        ("Estructura", joined([_system(project), *factors])),
        ("Amenaza", hazard),
        ("Grupo de uso", Prose("{group}; $I$ = {I}", group=project.building.use_group, I=spectrum.var("I"))),
        *(isolation.plan_values if isolation else response),
        *material_facts(building, project.members, "Acero"),
        ("Capacidad portante", project.site.q_adm),
        live_loads(building, "Cubierta"),
    ]
