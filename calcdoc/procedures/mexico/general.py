"""The chapters that describe the building and its loads, and the values that go on the plans."""

from calcdoc.codes.ntc import EDITIONS
from calcdoc.codes.ntc.combinations import combinations
from calcdoc.codes.ntc.systems import REGULARITIES, SYSTEMS
from calcdoc.procedures.document import Chapter, Facts, Formulas, Section
from calcdoc.procedures.isolation import Isolation
from calcdoc.procedures.levels import by_axis
from calcdoc.procedures.storeyed.building import Building
from calcdoc.procedures.storeyed.sections import Analysis, Fact, describe, gravity_loads, live_loads, material_facts
from calcdoc.sheet import Prose, Var
from calcdoc.sheet.kinds import FORCE
from calcdoc.sheet.prose import joined
from calcdoc.sheet.schema import as_inputs

from .demand import Demand
from .schema import MexicoProject


def _materials(building: Building[MexicoProject]) -> list[Fact]:
    project = building.project
    fm, vm = project.materials.fm, project.materials.vm
    masonry = Prose("$f'_m$ = {fm}; $v'_m$ = {vm}", fm=fm, vm=vm) if fm and vm else None
    return [*material_facts(building, project.members, "Varillas"), ("Mampostería", masonry)]


def description_chapter(building: Building[MexicoProject]) -> Chapter:
    project, data = building.project, building.project.building
    chapter = Chapter("Descripción del proyecto", key="description", topic="Proyecto")
    assumed = " (supuesto)" * getattr(data.regularity, "assumed", False)
    facts: list[Fact] = [
        ("Grupo", data.group),
        ("Sistema estructural", SYSTEMS[data.system].name.capitalize()),
        ("Regularidad declarada", REGULARITIES[data.regularity].capitalize() + assumed),
        ("Zona", project.site.zone),
    ]
    describe(building, chapter.section("El edificio"), "El edificio", "entrepiso", facts)
    if not project.site.soil_study:
        chapter.lacks("Estudio de mecánica de suelos", "no se cita ninguno")
    chapter.section("Materiales").add(Facts(_materials(building)))
    _scope(project, chapter.section("Normas y alcance"))
    chapter.not_checked("Texto oficial de las NTC", "las disposiciones del anexo B deben cotejarse con la Gaceta")
    chapter.not_checked("Escaleras, apéndices y elementos no estructurales", "quedan fuera de esta memoria")
    return chapter


def _scope(project: MexicoProject, section: Section) -> None:
    recent = project.site.edition == 2023
    section.say(
        "Se aplican las Normas Técnicas Complementarias (NTC) de la Ciudad de México, que no rigen fuera de ella: la "
        "{seismic}, la de Criterios y Acciones, la de Concreto de 2017 y la de Mampostería de 2023.",
        seismic=EDITIONS[project.site.edition] + ("" if recent else ", en su versión de junio de 2020"),
    )
    section.say(
        "Gran parte de las fórmulas de esta memoria no se ha confirmado en el texto oficial. "
        + (
            "De la norma de sismo solo se leyeron extractos, y de las demás, nada: "
            if recent
            else "No se leyó ninguna de esas normas: "
        )
        + "las reglas proceden de resúmenes, de una tesina y de programas públicos, y algunas se citan de memoria. El "
        "anexo B las enumera con su procedencia. Antes de firmar, deben cotejarse con la Gaceta Oficial."
    )
    section.say(
        "Las trabes y las columnas se revisan con las reglas de ductilidad baja, sin diseño por capacidad ni "
        "confinamiento."
        + (" No se aplica la norma de concreto de 2023, ni se revisa la ocupación inmediata." if recent else "")
        + " Cada capítulo termina con lo que las normas piden y no se pudo verificar."
    )
    if project.isolation:
        section.say(
            "No se dispuso de las reglas de las NTC para el aislamiento sísmico. Este se diseña con el capítulo 17 del "
            "ASCE 7-16 y el espectro del sitio."
        )


def loads_chapter(building: Building[MexicoProject]) -> Chapter:
    loads, chapter = building.project.loads, Chapter("Cargas y combinaciones", key="loads", topic="Cargas")
    live = [*((row.name, row.load, row.reduced) for row in loads.live)]
    live.append(("Azotea", loads.roof_live, loads.roof_live_reduced))
    rows = [("Muerta", row.name, row.load) for row in loads.dead]
    rows += [("Viva máxima", name, load) for name, load, _ in live]
    gravity_loads(building, chapter, rows + [("Viva instantánea", name, load) for name, _, load in live])

    section = chapter.section("Combinaciones de diseño")
    section.say(
        "$CM$ es el efecto de la carga muerta; $CV$ y $CV_a$, los de la viva máxima y la instantánea, y $S_x$ y $S_y$, "
        "los del sismo reducido. Las fuerzas de los elementos se toman del modelo ya combinadas."
        + (" Bajo los aisladores, el sismo no debe reducirse." if building.project.isolation else "")
    )
    names = ("dead", "live", "live_reduced", "seismic_x", "seismic_y")
    effects = dict.fromkeys(names, Var("", 1, FORCE))  # only the symbols are printed
    section.add(Formulas(combinations.run(as_inputs(building.project.building, "group") | effects)))
    chapter.not_checked("Combinación de las fuerzas dadas", "se hace en el modelo y no se recalcula aquí")
    return chapter


def plan_values(
    building: Building[MexicoProject], demand: Demand, analysis: Analysis, isolation: Isolation | None
) -> list[Fact]:
    project, data = building.project, building.project.building
    factors = [Prose("$Q$ = {Q}; $k_1$ = {k1}", Q=demand.spectrum.var("Q"), k1=data.k1)]
    factors += [Prose("$R_I$ = {RI}", RI=isolation.response.reduction["x"])] if isolation else []
    site = as_inputs(project.site, "zone", "a0", "c", "Ta", "Tb", "k", "Ts")
    response: list[Fact] = [
        ("Periodo", by_axis(demand.periods)),
        *analysis.plan_values("Cortante basal", "Distorsión máxima"),
    ]
    return [
        ("Sistema", joined([SYSTEMS[data.system].name.capitalize(), *factors])),
        ("Norma", f"{EDITIONS[project.site.edition]}; grupo {data.group}"),
        ("Sitio", Prose("zona {zone}; $T_s$ = {Ts}", **site)),
        ("Espectro", Prose("$a_0$ = {a0}; $c$ = {c}; $T_a$ = {Ta}; $T_b$ = {Tb}; $k$ = {k}", **site)),
        *(isolation.plan_values if isolation else response),
        *_materials(building),
        live_loads(building, "Azotea"),
    ]
