"""What the drawings of an isolated building must state, and the tests and upkeep that they must ask for."""

from collections.abc import Sequence

from calcdoc.codes.common.isolation_rules import BOUNDS
from calcdoc.codes.e030 import E030
from calcdoc.procedures.document import Chapter, Facts, Section
from calcdoc.procedures.isolation import Isolation
from calcdoc.procedures.isolation.system import largest, least, worst
from calcdoc.procedures.levels import AXES, by_axis
from calcdoc.procedures.tables import outputs
from calcdoc.sheet import Column, Prose, Table, Var, column
from calcdoc.sheet.kinds import SIZE

from ..building import Building
from ..description import Fact, system_words
from ..plans import general_sections
from .code import E031
from .members import roof_sway

PLANS = "Sistema de aislamiento (E.031, artículo 7.1)"
TESTS = "Ensayos de los aisladores"
UPKEEP = "Monitoreo, inspección y mantenimiento"


def site_facts(building: Building) -> list[Fact]:
    site, category = building.project.site, building.project.building.category
    return [
        ("Sistema", f"{system_words(building)}, sobre aisladores"),
        ("Sitio", f"{E030[site.edition].name}; zona {site.zone}; perfil {site.soil}; categoría {category}"),
    ]


def plans_chapter(building: Building, code: E031, isolation: Isolation, members: Sequence[Chapter]) -> Chapter:
    chapter = Chapter("Valores para los planos", key="plans", topic="Planos")
    chapter.say("Los planos de estructuras deben llevar estos datos, tal como aquí figuran.")
    upper, design = isolation.response.runs["x"]["upper"], isolation.design
    site = {name: upper.var(name) for name in ("Z", "S", "Tp", "TL")}
    facts: list[Fact] = [
        *site_facts(building),
        ("Espectro del sismo máximo", Prose("$Z$ = {Z}; $U$ = 1; $S$ = {S}; $T_P$ = {Tp}; $T_L$ = {TL}", **site)),
        ("Coeficiente de reducción de la superestructura", by_axis(isolation.response.reduction)),
        ("Período con base fija", by_axis({axis: isolation.system.Tfb(axis) for axis in AXES})),
        ("Peso sobre los aisladores", isolation.response.W),
        ("Cortante de la superestructura", by_axis({axis: design[axis].Vs for axis in AXES})),
        ("Cortante de la subestructura", by_axis({axis: design[axis].Vb for axis in AXES})),
        (
            "Desplazamiento del último nivel, sobre el de base",
            by_axis({axis: roof_sway(building, code.data, isolation, axis) for axis in AXES}),
        ),
        *(fact for fact in isolation.plan_values if fact[0] == "Deriva máxima"),
    ]
    section = chapter.section("Parámetros sísmicos (E.030, artículo 9.2)")
    section.add(Facts(facts))
    section.say(
        "Si la norma exige estaciones acelerométricas a esta edificación, los planos indican su ubicación."
        if building.project.site.edition == 2018
        else "Por estar aislada, la edificación lleva una estación acelerométrica en la base y otra en la azotea "
        "(E.030, artículo 70). Los planos indican su ubicación."
    )
    _system_values(code, isolation, chapter.section(PLANS))
    general_sections(building, chapter, None, members, [("Junta sísmica", code.data.gap)])
    return chapter


def _system_values(code: E031, isolation: Isolation, section: Section) -> None:
    runs, types = isolation.response.runs["x"], isolation.system.types
    DTM = worst(values.DTM for values in isolation.design.values())
    section.say(
        "El sistema se especifica por sus propiedades, sin nombrar tipo de dispositivo, fabricante ni proveedor "
        "(E.031, artículos 6.1 y 6.2). Los tipos que cita esta memoria son los del modelo de cálculo."
    )
    static = [worst(isolation.response.runs[axis][bound].var("DTM") for axis in AXES) for bound in runs]
    text, DM = "El desplazamiento total de diseño es $D_TM$ = {DTM}.", worst(one.var("DM") for one in runs.values())
    if DTM < worst(static):
        text += " Es menor que el estático porque el artículo 26.1 c admite el del análisis dinámico, con su mínimo."
    if DTM < DM:
        text += " Los ensayos de prototipos llegan, sin embargo, al $D_M$ estático, que es de {DM}."
    section.say(text, DTM=DTM, DM=DM)
    columns = (
        Column("Propiedades", [BOUNDS[bound].capitalize() for bound in runs]),
        *(outputs(list(runs.values()), name) for name in ("kM", "beta_M", "TM", "DM")),
        column(static, Prose("$D_TM$ estático")),
    )
    section.add(Table("Valores del sistema de aislamiento", columns))

    names = Column("Tipo", [kind.name for kind in types])
    ranges = [
        column([isolation.effective[kind].vars(name)[place] for kind in types], Prose(f"${symbol}$ {label}"))
        for name, symbol in (("keff", "k_ef"), ("beta_eff", "β_ef"))
        for place, label in enumerate(("inf.", "nom.", "sup."))
    ]
    note = Prose("Con el límite inferior, las propiedades nominales y el límite superior, cada uno en su $D_M$.")
    section.add(Table("Rigidez y amortiguamiento efectivos de cada tipo", (names, *ranges), note))
    loaded = [[one for one in isolation.bearings.all if one.kind is kind and one.credible] for kind in types]
    columns = (
        names,
        column([kind.count for kind in types], "Cantidad"),
        column([DTM] * len(types), Prose("$D_TM$")),
        column([largest(one.P_max for one in group) for group in loaded], Prose("$P_u,máx$")),
        column([least(one.P_min for one in group) for group in loaded], Prose("$P_u,mín$")),
        *code.factor_columns(),
    )
    note = Prose(
        "Las cargas últimas actúan con $D_TM$. Factor de seguridad exigido al pandeo: $3.0$ con la carga axial sola, "
        "y más de $1.0$ con la carga última en $D_TM$ (E.031, Anexo II.1)."
    )
    section.add(Table("Desplazamiento, carga última y factores de cada tipo", columns, note))


def requirements_chapter(isolation: Isolation) -> Chapter:
    chapter = Chapter("Ensayos y mantenimiento del aislamiento", key="isolation_tests", topic="Ensayos")
    chapter.say("La E.031 exige lo que sigue. Este resumen no sustituye a los programas que debe llevar el proyecto.")
    DM = isolation.response.runs["x"]["lower"].var("DM")
    DTM = worst(values.DTM for values in isolation.design.values())
    rows: list[tuple[str, str, Prose | str]] = [
        ("Prototipos", "30 a 37", "Dos unidades a escala real de cada tipo y tamaño, que no se instalan en la obra."),
        (
            "Secuencia",
            "30 a 37",
            Prose(
                "20 ciclos con la fuerza del viento. 3 ciclos en cada una de las amplitudes $0.25$, $0.5$, $0.67$ y "
                "$1.0$ $D_M$, con $D_M$ = {DM}, o una secuencia dinámica, repetidos con las cargas máxima y mínima. "
                "3 ciclos en $D_M$. 10 ciclos en $0.75$ $D_M$ (Anexo III). Un ciclo en $D_TM$ = {DTM} con "
                "cada carga extrema.",
                DM=worst(one.var("DM") for one in isolation.response.runs["x"].values()),
                DTM=DTM,
            ),
        ),
        (
            "Aceptación",
            "30 a 37",
            "La rigidez de cada unidad no se aparta más de 15 % del promedio de ambas. En los ciclos de duración, la "
            "rigidez no varía, ni el amortiguamiento baja, más de 20 %.",
        ),
        ("Exención", "35", "No se ensayan prototipos de unidades idénticas a otras ya ensayadas."),
        (
            "Producción",
            "38 a 42",
            Prose(
                "Cada aislador: 5 minutos en compresión y 4 ciclos de {D}, que es $0.67$ veces el $D_M$ del "
                "límite inferior.",
                D=Var("D", 0.67 * DM.value, SIZE),
            ),
        ),
        (
            "Aceptación",
            "38 a 42",
            "El promedio de los 3 últimos ciclos queda a ±15 % del valor nominal en cada unidad, y a ±10 % en todo el "
            "sistema.",
        ),
    ]
    if any(kind.data.kind == "flat_slider" for kind in isolation.system.types):
        rows.append(("Deslizadores planos", "38 a 42", "Todos, si son menos de 5; si no, el 15 % y al menos 4."))
    chapter.section(TESTS).add(_requirements(rows))
    rows = [
        ("Programa", "6.3", "El proyecto debe incluir un programa de monitoreo, inspección y mantenimiento."),
        ("Inspecciones", "9.8 i, m", "Al menos cada dos años, y después de todo sismo de intensidad VI o mayor."),
        ("Acceso", "9.8 e", Prose("Al menos $1.5$ m libres entre el piso y el fondo de la losa.")),
        (
            "Holgura",
            "10.2 y 11.2",
            Prose(
                "La junta, el límite de propiedad y todo lo que cruza la interfaz deben dejar libre $D_TM$ = {DTM}. "
                "Los cruces deben admitir además el desplazamiento residual.",
                DTM=DTM,
            ),
        ),
    ]
    chapter.section(UPKEEP).add(_requirements(rows))
    chapter.not_checked("Programa de mantenimiento y acceso a los aisladores", "deben constar en el proyecto")
    chapter.not_checked("Retiro del límite de propiedad", "debe dejar libre el desplazamiento total")
    chapter.not_checked("Factor de seguridad al pandeo con la carga axial sola", "debe acreditarse con el dispositivo")
    return chapter


def _requirements(rows: Sequence[tuple[str, str, Prose | str]]) -> Facts:
    return Facts([(f"{topic} (§{clause})", text) for topic, clause, text in rows])
