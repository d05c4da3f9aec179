"""The values that go on the plans: a few for the summary, and all of them in a chapter."""

from collections.abc import Mapping, Sequence

from calcdoc.codes.e030 import E030
from calcdoc.procedures.document import Chapter, Facts
from calcdoc.procedures.levels import AXES, by_axis, named_span
from calcdoc.sheet import Prose, Var, listing
from calcdoc.sheet.kinds import FORCE
from calcdoc.sheet.prose import joined

from .analysis import Analysis
from .building import Building
from .description import Fact, concretes, material_facts, norms, soil_facts, system_words
from .loads import loaded_levels
from .masonry.layout import Strengths
from .schema import DeadLoad, LiveLoad
from .seismic import Seismic


def _named(values: Mapping[str, Var]) -> Prose:
    return joined([Prose(f"${symbol}$ = {{value}}", value=value) for symbol, value in values.items()])


def seismic_facts(building: Building, seismic: Seismic, analysis: Analysis) -> list[Fact]:
    """E.030, article 9.2."""
    site, demand, spectrum = building.project.site, analysis.demand, seismic.spectra["x"]
    category = building.project.building.category
    symbols = {"Z": "Z", "U": "U", "S": "S", "T_P": "Tp", "T_L": "TL"}
    R = {"R": demand.R["x"]} if demand.R["x"].value == demand.R["y"].value else {f"R_{a}": demand.R[a] for a in AXES}
    return [
        ("Sistema", system_words(building)),
        (
            "Sitio",
            f"{E030[site.edition].name}; zona {site.zone}; perfil {site.soil}; categoría {category}",
        ),
        ("Espectro", _named({symbol: spectrum.var(name) for symbol, name in symbols.items()})),
        ("Reducción", _named({"I_a": seismic.Ia, "I_p": seismic.Ip, **R})),
        ("Período", by_axis({axis: analysis.static[axis].var("T") for axis in AXES})),
        ("Cortante basal", _base_shears(demand.system, demand.V_design)),
        ("Desplazamiento", by_axis({axis: demand.delta_u[axis] for axis in analysis.drifts})),
        ("Deriva máxima", by_axis({axis: record.var("drift_max") for axis, record in analysis.drifts.items()})),
    ]


def _base_shears(systems: Mapping[str, str], shears: Mapping[str, Var]) -> Prose | None:
    V = by_axis({axis: Var("V", one.value, one.kind) for axis, one in shears.items()})  # rounded, though typed
    return Prose("{V} (sismo severo)", V=V) if V and "masonry" in systems.values() else V


def plan_values(building: Building, seismic: Seismic, analysis: Analysis, strengths: Strengths | None) -> list[Fact]:
    """The short list."""
    fc = joined([Prose("{fc} ({where})", fc=fc, where=where) for where, fc in concretes(building)])
    return [
        *seismic_facts(building, seismic, analysis),
        ("Concreto", fc),
        ("Albañilería", _named({"f'_m": strengths.fm, "v'_m": strengths.vm}) if strengths else None),
        ("Presión admisible", building.project.site.q_adm),
    ]


def plans_chapter(
    building: Building, seismic: Seismic, analysis: Analysis, strengths: Strengths | None, members: Sequence[Chapter]
) -> Chapter:
    """`members` are the chapters of concrete members, which may use other concretes than the storeys'."""
    project, demand = building.project, analysis.demand
    chapter = Chapter("Valores para los planos", key="plans", topic="Planos")
    chapter.say("Los planos de estructuras deben llevar estos datos, tal como aquí figuran.")

    longer = {
        "Sistema": "Sistema sismorresistente",
        "Período": "Período fundamental",
        "Cortante basal": "Cortante basal de diseño",
        "Desplazamiento": "Desplazamiento máximo del último nivel",
        "Deriva máxima": "Deriva máxima de entrepiso",
    }
    facts: list[Fact] = [
        (longer.get(label, label), value) for label, value in seismic_facts(building, seismic, analysis)
    ]
    moderate = {a: Var("V", V.value / 2, FORCE) for a, V in demand.V_design.items() if demand.system[a] == "masonry"}
    facts.insert(6, ("Cortante basal del sismo moderado", by_axis(moderate)))
    found = listing(seismic.found).capitalize() or "No se halló ninguna"
    facts += [
        ("Deriva admisible", by_axis({axis: one.var("drift_limit") for axis, one in analysis.drifts.items()})),
        ("Factor de amplificación sísmica", by_axis({axis: analysis.static[axis].var("C") for axis in AXES})),
        ("Irregularidades", found + ("; algunas quedan sin verificar" if seismic.untested else "")),
        ("Peso sísmico", demand.W),
    ]
    section = chapter.section("Parámetros sísmicos (E.030, artículo 9.2)")
    section.add(Facts(facts))
    section.say(
        "Si la norma exige estaciones acelerométricas a esta edificación, los planos indican su ubicación."
        if project.site.edition == 2018
        else "El artículo 70 exige una estación acelerométrica en la base si la categoría es A1 o el área techada "
        "llega a 10\N{NO-BREAK SPACE}000 m², y en la base y la azotea si hay más de 20 pisos."
    )
    general_sections(building, chapter, strengths, members, _joints(analysis))
    return chapter


def general_sections(
    building: Building, chapter: Chapter, strengths: Strengths | None, members: Sequence[Chapter], joints: list[Fact]
) -> None:
    """Those that do not depend on how the building resists the earthquake."""
    project = building.project
    section = chapter.section("Normas, cargas y materiales (E.060, artículo 1.2.2.4)")
    movable = [row.name for row in project.loads.live if row.movable_partitions]
    facts: list[Fact] = [
        ("Normas", listing([name for name, _ in norms(building)])),
        *((f"Carga muerta: {row.name}", _where(building, row)) for row in project.loads.dead),
        *((f"Sobrecarga: {row.name}", _where(building, row)) for row in project.loads.live),
        ("Sobrecarga de techo", project.loads.roof_live),
        ("Tabiquería móvil", f"Incluida en: {listing(movable)}" if movable else "No se prevé"),
        *material_facts(building, strengths),
        *_other_concretes(building, members),
        ("Juntas de construcción de los confinamientos", "Limpias y rugosas" if _roughened(building) else None),
        *joints,
    ]
    section.add(Facts(facts))
    section.say(
        "Los planos añaden las dimensiones, la ubicación y el refuerzo de cada elemento, con sus anclajes y empalmes."
    )

    section = chapter.section("Resumen de las condiciones de cimentación")
    section.add(
        Facts([(label, value or "Sin dato: tomarlo del estudio de suelos") for label, value in soil_facts(building)])
    )


def _where(building: Building, row: DeadLoad | LiveLoad) -> Prose | Var:
    if not row.storeys:
        return row.load
    return Prose("{load} ({where})", load=row.load, where=named_span(loaded_levels(building, row)))


def _roughened(building: Building) -> bool:
    """The columns' shear friction counts on it."""
    masonry = building.project.masonry
    return bool(masonry and masonry.columns and masonry.mu and masonry.mu >= 1)


def _other_concretes(building: Building, members: Sequence[Chapter]) -> list[Fact]:
    usual = {level.data.fc.value for level in building.levels}
    others: dict[float, tuple[Var, dict[str, None]]] = {}
    for run in (run for chapter in members for run in chapter.runs):
        for given in run.record.inputs:
            if given.name == "fc" and isinstance(fc := given.shown, Var) and fc.value not in usual:
                others.setdefault(fc.value, (fc, {}))[1][run.member or run.name] = None
    return [(f"Concreto de {listing(list(names), 6)}", Prose("$f'_c$ = {fc}", fc=fc)) for fc, names in others.values()]


def _joints(analysis: Analysis) -> list[Fact]:
    words = {"gap_min": "junta de al menos {value}", "setback_min": "retiro de al menos {value}"}
    return [
        (
            name,
            joined(
                [Prose(text, value=record.var(key)) for key, text in words.items() if key in record.values]
                or [Prose(words["gap_min"], value=record.var("s"))]
            ),
        )
        for name, record in analysis.separations.items()
    ]
