"""The chapters that describe the building and its loads, and the values that go on the plans."""

from itertools import groupby

from calcdoc.codes.nse2.combinations import combinations
from calcdoc.codes.nse2.site import CATEGORIES, EDITIONS
from calcdoc.procedures.document import Chapter, Facts, Formulas
from calcdoc.procedures.isolation import Isolation
from calcdoc.procedures.levels import AXES, by_axis, named_span
from calcdoc.sheet import Column, Paragraph, Prose, Table, Var, Words, column, counted, listing
from calcdoc.sheet.kinds import FORCE, PRESSURE
from calcdoc.sheet.prose import joined

from .analysis import Analysis
from .building import Building
from .coherence import doubt_storey_weights
from .demand import Demand

_SYSTEMS = {"E2-DB": "E2: cajón de muros de concreto de ductilidad baja (DB)", "other": "Definido por el proyectista"}


def description_chapter(building: Building) -> Chapter:
    project, levels = building.project, building.levels
    data, site, materials = project.building, project.site, project.materials
    chapter = Chapter("Descripción del proyecto", key="description", topic="Proyecto")

    section = chapter.section("El edificio")
    if project.project.description:
        section.add(Paragraph(project.project.description))
    along = {axis: sum(wall.data.direction == axis for wall in building.walls) for axis in AXES}
    section.say(
        "El edificio tiene {storeys} y una altura de {H}"
        + (" sobre el nivel de base, que descansa en aisladores sísmicos." if project.isolation else ".")
        + (
            " Las cargas verticales y el sismo los resisten {walls}, {x} en la dirección X y {y} en la Y."
            if building.walls
            else ""
        ),
        storeys=counted(len(levels), "nivel", "niveles"),
        H=levels[-1].elevation,
        walls=counted(len(building.walls), "muro de concreto reforzado", "muros de concreto reforzado"),
        **along,
    )
    plan = Prose("{x} en X por {y} en Y", x=data.plan_x, y=data.plan_y) if data.plan_x and data.plan_y else None
    facts: list[tuple[str, Words | Var | None]] = [
        ("Ubicación", project.project.location),
        ("Uso", data.use),
        ("Categoría de la obra", CATEGORIES[data.category].capitalize()),
        ("Sistema estructural", _SYSTEMS[data.system]),
        ("Dimensiones en planta", plan),
        ("Área de una planta", data.floor_area),
        ("Clase de sitio", site.site_class),
        ("Valor soporte admisible", site.q_adm),
        ("Estudio de suelos", site.soil_study),
    ]
    per_area = [Var("w", level.data.W.value / data.floor_area.value, PRESSURE) for level in levels]
    columns = (
        Column("Nivel", [level.name for level in levels]),
        column([level.data.h for level in levels], "Entrepiso"),
        column([level.data.h_slab for level in levels], "Losa"),
        column([level.clear_height for level in levels], "Altura libre"),
        column([level.elevation for level in levels], "Elevación"),
        column([level.data.W for level in levels], "Peso sísmico"),
        column(per_area, "Peso por área"),
        column([level.data.fc for level in levels]),
    )
    section.add(Facts(facts), Table("Niveles del edificio", columns))
    if not site.soil_study:
        chapter.lacks("Estudio de suelos", "no se cita el estudio que respalda la clase de sitio y el valor soporte")

    section = chapter.section("Materiales")
    mesh = "Electromalla " + ("corrugada" if materials.deformed_mesh else "lisa")
    own = {f"Refuerzo de los muros {name}": fy for name, fy in _own_grades(building).items()}
    steels = {mesh: materials.fy_mesh, "Barras de refuerzo": materials.fy_bars, **own}
    section.add(
        Facts(
            [
                *((f"Concreto, {where}", Prose("$f'_c$ = {fc}", fc=fc)) for where, fc in _concretes(building)),
                *((name, Prose("$f_y$ = {fy}", fy=fy)) for name, fy in steels.items() if fy),
            ]
        )
    )

    section = chapter.section("Normas y alcance")
    section.say(
        "Se aplican las Normas de Seguridad Estructural (NSE) de la AGIES, edición {edition}: la NSE 2 para las cargas "
        "y el sitio, la NSE 3 para el análisis"
        + (" y la NSE 7.9 para los muros de ductilidad baja" if building.walls else "")
        + ". La resistencia del concreto reforzado se calcula con el ACI 318-19. Donde se cita el ACI 318-25, "
        "el número de artículo es el de esa edición, en la que se leyó la regla."
        + (" La aislación sísmica se diseña con el capítulo 17 del ASCE 7-16." if project.isolation else ""),
        edition=EDITIONS[site.edition],
    )
    section.say(
        "La memoria abarca la demanda sísmica, las derivas y los elementos que tienen capítulo propio. Cada capítulo "
        "termina con lo que la norma pide y no se pudo verificar."
    )
    chapter.not_checked("Escaleras, tanques, parapetos y elementos no estructurales", "quedan fuera de esta memoria")
    return chapter


def _concretes(building: Building) -> list[tuple[str, Var]]:
    runs = [list(run) for _, run in groupby(building.levels, lambda level: level.data.fc.value)]
    footings = {footing.fc.value: footing.fc for footing in building.project.footings}
    project = building.project
    framing = {row.get("fc").value: row.get("fc") for row in (*project.beams, *project.joints, *project.pedestals)}
    return [
        *((named_span(run), run[0].data.fc) for run in runs),
        *(("base" if project.isolation else "marcos", fc) for fc in framing.values()),
        *(("cimientos", fc) for fc in footings.values()),
    ]


def _own_grades(building: Building) -> dict[str, Var]:
    """The wall types whose steel is not that of the materials, by its grade."""
    graded = (
        [(kind.type, kind.fy) for kind in building.project.walls.types if kind.fy] if building.project.walls else []
    )
    return {f"tipo {listing([name for name, other in graded if other.value == fy.value])}": fy for _, fy in graded}


def loads_chapter(building: Building, demand: Demand) -> Chapter:
    loads = building.project.loads
    chapter = Chapter("Cargas y combinaciones", key="loads", topic="Cargas")
    section = chapter.section("Cargas de gravedad")
    roof = {"Viva de techo": loads.roof_live, "Lluvia": loads.rain, "Tefra volcánica": loads.tephra}
    stated = {name: load for name, load in roof.items() if load}
    largest = max(stated, key=lambda name: stated[name].value)
    section.say(
        "Además del peso propio, {who} lleva las cargas de la tabla. En las combinaciones, $V_t$ es la mayor de las "
        "cargas de techo: {name}, con {load}.",
        who="el edificio" if building.modelled else "el modelo",
        name="la " + largest.lower(),
        load=stated[largest],
    )
    rows = [
        *(("Sobrecarga muerta", row.name, row.load) for row in loads.dead),
        *(("Viva", row.name, row.load) for row in loads.live),
        *(("De techo", name, load) for name, load in stated.items()),
    ]
    kinds, names, values = zip(*rows, strict=True)
    section.add(
        Table("Cargas por unidad de área", (Column("Tipo", kinds), Column("Carga", names), column(values, "Valor")))
    )
    for name, load in roof.items():
        if not load:
            chapter.lacks(f"Carga de {name.lower()}", "el proyecto no la indica")
    doubt_storey_weights(building, chapter)
    chapter.not_checked("Viento", "no se evalúa, ni tampoco sus combinaciones CR6 y CR7")
    chapter.not_checked(
        "Integración del peso sísmico",
        f"el peso de cada nivel se toma {'como dato' if building.modelled else 'del modelo'}, sin "
        "recalcularlo a partir de las cargas",
    )

    section = chapter.section("Combinaciones de resistencia")
    section.say(
        "$M$ es el efecto de la carga muerta; $V$, el de la viva; $V_t$, el de la carga de techo, y $S_hd$, el "
        "del sismo "
        "horizontal. {given}",
        given="Los momentos de las losas se dan ya combinados."
        if building.modelled
        else "Las fuerzas de los muros y los momentos de las losas se toman del modelo ya combinados.",
    )
    effects = dict.fromkeys(("dead", "live", "roof_live", "seismic"), Var("", 1, FORCE))  # only the symbols are printed
    section.add(Formulas(combinations.run({"Scd": demand.spectrum.var("Scd"), **effects})))
    return chapter


def plan_values(
    building: Building, demand: Demand, analysis: Analysis, isolation: Isolation | None
) -> list[tuple[str, Words | Var | None]]:
    project, system = building.project, demand.system

    steels = {"malla": project.materials.fy_mesh, "barras": project.materials.fy_bars}
    steels |= {f"muros {name}": fy for name, fy in _own_grades(building).items()}
    response: list[tuple[str, Words | Var | None]] = [
        ("Período", by_axis(demand.periods)),
        ("Cortante basal", by_axis(analysis.V_design)),
        ("Deriva máxima", by_axis({axis: record.var("drift_max") for axis, record in analysis.drifts.items()})),
    ]
    return [
        (
            "Sistema",
            Prose(
                "{name} aislado; $R$ = {R}; $R_I$ = {Cd}" if isolation else "{name}; $R$ = {R}; $C_d$ = {Cd}",
                name=project.building.system.replace("other", "otro"),
                R=system.var("R"),
                Cd=isolation.response.reduction["x"] if isolation else system.var("Cd"),
            ),
        ),
        (
            "Sitio",
            Prose(
                "clase {site}; $I_o$ = {Io}; protección {level}",
                site=project.site.site_class,
                Io=Prose(f"${project.site.Io}$"),
                level=str(demand.site.values["protection_level"]),
            ),
        ),
        (
            "Espectro",
            Prose(
                "$S_cd$ = {Scd}; $S_1d$ = {S1d}" + ("; $S_M1$ = {S1s}" if isolation else ""),
                **{name: demand.spectrum.var(name) for name in ("Scd", "S1d", "S1s")},
            ),
        ),
        *(isolation.plan_values if isolation else response),
        ("Acero", joined([Prose("{name}, {fy}", name=name, fy=fy) for name, fy in steels.items() if fy])),
        ("Valor soporte", project.site.q_adm),
        ("Concreto", joined([Prose("{fc} ({where})", fc=fc, where=where) for where, fc in _concretes(building)])),
        ("Cargas vivas", joined([Prose("{w} ({name})", w=row.load, name=row.name) for row in project.loads.live])),
    ]
