"""Sections that read alike in every memoria of a building of storeys."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from calcdoc.procedures.document import Chapter, Facts, Section, Worked
from calcdoc.procedures.headline import SHORT_ANALYSIS, BaseShear, Headline, Profile
from calcdoc.procedures.isolation import Isolation
from calcdoc.procedures.levels import AXES, by_axis
from calcdoc.procedures.members import Member
from calcdoc.procedures.tables import outputs
from calcdoc.sheet import Calculation, Column, Paragraph, Prose, Record, Table, Var, Words, column, counted, listing
from calcdoc.sheet.prose import joined
from calcdoc.sheet.schema import as_inputs

from .building import Building, Loaded
from .coherence import doubt_sway, doubt_weights, force, sways
from .schema import METHODS, StoreyedProject

Fact = tuple[str, Words | Var | None]
AnyBuilding = Building[StoreyedProject]
_LEAST_SHARE = 0.15


@dataclass(frozen=True)
class Analysis:
    """What a fixed-base building's checks leave for its members and its plans. Mappings go by axis."""

    shears: Mapping[str, BaseShear]
    drifts: Mapping[str, Profile]
    short: bool  # whether the members' forces are known to be too small

    def plan_values(self, shear: str, drift: str) -> list[Fact]:
        return [
            (shear, by_axis({axis: one.V for axis, one in self.shears.items()})),
            (drift, by_axis({axis: one.peak for axis, one in self.drifts.items()})),
        ]

    def headline(
        self, building: AnyBuilding, system: str, W: Var, T: Mapping[str, Var], shears: Mapping[str, BaseShear]
    ) -> Headline:
        return Headline(
            system=system,
            storeys=[level.name for level in building.levels],
            W=W,
            periods=T,
            shears=shears,
            drifts=self.drifts,
            remarks=[SHORT_ANALYSIS] if self.short else [],
        )


def isolated_headline(isolation: Isolation, system: str, limit: Var) -> Headline:
    """Drifts are checked against ASCE 7's limit and the system's, so the lesser is the one to compare."""
    headline = isolation.headline(system)
    drifts = {
        axis: one if one.limit and one.limit <= limit else replace(one, limit=limit)
        for axis, one in headline.drifts.items()
    }
    return replace(headline, drifts=drifts)


def describe(building: AnyBuilding, section: Section, subject: str, storey: str, facts: Iterable[Fact]) -> None:
    """`subject` opens the sentence; `storey` is the country's word for the space between two floors."""
    project, levels, data = building.project, building.levels, building.project.building
    if project.project.description:
        section.add(Paragraph(project.project.description))
    below = [str(name) for name in (project.isolation and project.isolation.storeys_below) or ()]
    under = " Bajo ellos quedan los niveles {below}." if below[1:] else " Bajo ellos queda el nivel {below}."
    section.say(
        "{subject} tiene {storeys} y una altura de {H}"
        + (" sobre el nivel de base, que descansa en aisladores sísmicos." if project.isolation else ".")
        + (under if below else ""),
        below=listing(below) if below else "",
        subject=subject,
        storeys=counted(len(levels), "nivel", "niveles"),
        H=levels[-1].elevation,
    )
    plan = Prose("{x} en X por {y} en Y", x=data.plan_x, y=data.plan_y) if data.plan_x and data.plan_y else None
    rows: list[Fact] = [("Ubicación", project.project.location), ("Uso", data.use), *facts]
    rows += [("Dimensiones en planta", plan), ("Área de una planta", data.floor_area)]
    rows += [("Cimentación", project.site.foundation), ("Estudio de suelos", project.site.soil_study)]
    columns = (
        Column("Nivel", [level.name for level in levels]),
        column([level.data.h for level in levels], f"Altura de {storey}"),
        column([level.elevation for level in levels], "Elevación"),
        column([level.data.W for level in levels], "Peso sísmico"),
    )
    note = Prose("El nivel de base pesa, además, {W}.", W=project.isolation.base.W) if project.isolation else ""
    section.add(Facts(rows), Table("Alturas y pesos de los niveles", columns, note))


def material_facts(building: AnyBuilding, members: Iterable[Member], bars: str) -> list[Fact]:
    """Every strength in use, once."""
    materials, rows = building.project.materials, list(members)

    def strengths(symbol: str, general: Var | None, *names: str) -> Prose | None:
        values = {one.value: one for one in (*(row.get(name) for row in rows for name in names), general) if one}
        pieces = [Prose(f"${symbol}$ = {{value}}", value=values[key]) for key in sorted(values)]
        return joined(pieces) if pieces else None

    return [("Concreto", strengths("f'_c", materials.fc, "fc")), (bars, strengths("f_y", materials.fy_bars, "fy"))]


def live_loads(building: AnyBuilding, roof: str) -> Fact:
    loads = building.project.loads
    rows = [*((row.name, row.load) for row in loads.live), (roof, loads.roof_live)]
    return "Cargas vivas", joined([Prose("{w} ({name})", w=load, name=name) for name, load in rows])


def gravity_loads(building: AnyBuilding, chapter: Chapter, rows: Sequence[tuple[str, str, Var | None]]) -> None:
    """Rows of type, name and load."""
    section = chapter.section("Cargas de gravedad")
    section.say("Además del peso propio de la estructura, el modelo lleva las cargas de la tabla.")
    kinds, names, values = zip(*(row for row in rows if row[2]), strict=True)
    columns = Column("Tipo", kinds), Column("Carga", names), column(values, "Valor")
    section.add(Table("Cargas por unidad de área", columns))
    data = building.project.building
    plan = data.plan_x.value * data.plan_y.value if data.plan_x and data.plan_y else 0
    if area := data.floor_area.value if data.floor_area else plan:
        doubt_weights(chapter, [level.data.W for level in building.levels], area)
    chapter.not_checked("Cálculo del peso sísmico", "el de cada nivel es dato; no se recalcula con las cargas")
    chapter.not_checked("Viento", "no se evalúa")


def model_section(building: AnyBuilding, chapter: Chapter, checked: str) -> None:
    """`checked` lists what the memoria verifies with a fixed-base analysis."""
    data, section = building.project.analysis, chapter.section("Modelo")
    if building.project.isolation:
        section.say("El análisis que da las fuerzas de los elementos es del proyectista, y se toma como dato.")
    else:
        section.say(
            "Las fuerzas y los desplazamientos proceden de un análisis {method} hecho por el proyectista. Esta "
            "memoria toma sus resultados como dato y comprueba con ellos {checked}.",
            method=METHODS[data.method],
            checked=checked,
        )
    if data.model:
        section.add(Paragraph(data.model))
    if data.program:
        section.add(Facts([("Programa de análisis", data.program)]))
    chapter.not_checked("Modelo de análisis", "su geometría, sus masas y sus rigideces no se revisan aquí")
    chapter.not_checked(
        "Torsión accidental y efectos bidireccionales",
        "las fuerzas dadas deben incluir la excentricidad accidental y el 30 % de la otra dirección",
    )


def periods(
    building: AnyBuilding, chapter: Chapter, title: str, modal_mass: Calculation, **inputs: Any
) -> Mapping[str, Var | None]:
    """Adds the section of the modes. Gives the fixed-base period of each direction, where it is known."""
    data, isolation = building.project.analysis, building.project.isolation
    found = {"x": data.T_x, "y": data.T_y}
    if data.modes:
        section = chapter.section(title)
        section.say("Los modos deben reunir casi toda la masa en cada dirección; el fundamental es el que más aporta.")
        modes = chapter.work(section, "Modos", modal_mass, inputs | {"modes": [as_inputs(one) for one in data.modes]})
        found = {axis: modes.var(f"T_{axis}") for axis in AXES}
    elif building.is_modal:
        chapter.lacks("Masa participante", "no se dispone de la tabla de los modos")
    if data.T_x and data.T_y:
        text = "El modelo da $T$ = {x} en X y $T$ = {y} en Y. No se dispone de la masa que reúnen sus modos."
        if isolation:
            text += " El aislamiento no se diseña con esos valores, sino con los efectivos que esta memoria calcula."
        chapter.section(title).say(text, x=data.T_x, y=data.T_y)
    return {"x": isolation.Tfb, "y": isolation.Tfb_y or isolation.Tfb} if isolation else found


def show_static(
    section: Section, records: Mapping[str, Record], tabulated: Sequence[str], parts: tuple[str, ...]
) -> None:
    """Both directions in a table, and in full the one with the larger base shear, which is tabulated last."""
    directions = Column("Dirección", [axis.upper() for axis in records])
    values = (outputs(list(records.values()), name) for name in tabulated)
    section.add(Table("Cortante estático en cada dirección", (directions, *values)))
    larger = max(records.values(), key=lambda record: record.var(tabulated[-1]).value)
    for axis, record in records.items():
        shown = tuple(one.name for one in record.inputs if one.name in ("T_model", "V_applied", "B"))
        part = section.member(f"Dirección {axis.upper()}", record is larger or record.verdict == "fail")
        part.add(Worked(record, part=parts, data=shown))


def base_shears(building: AnyBuilding, chapter: Chapter, axis: str) -> dict[str, Var | None] | None:
    """`V_modal` and `V_scaled` of a modal analysis; None, and listed as not verified, if neither is given."""
    modal, scaled = building.base_shear("V_modal", axis), building.base_shear("V_scaled", axis)
    if not modal and not scaled:
        chapter.lacks(f"Cortante mínimo del análisis en {axis.upper()}", "no se dispone del cortante dinámico")
        return None
    return {"V_modal": modal or scaled, "V_scaled": scaled}


def doubt_drifts(
    building: AnyBuilding, chapter: Chapter, axis: str, T: Var | None, V: Var | None, drifts: Sequence[Var]
) -> None:
    """`V` is the base shear of the run that should have given the drifts, or else the displacements."""
    if T and V:
        tops = [u.value for u in building.column("displacement", axis)]
        profile = sways([level.data.h for level in building.levels], drifts) or tops
        doubt_sway(chapter, axis, T, V, [level.data.W for level in building.levels], profile)


def doubt_lateral_forces(
    building: AnyBuilding, chapter: Chapter, members: Sequence[Loaded[Any]], R: float, *shears: str
) -> None:
    """The members that resist the earthquake share the base shear over `R` much as they share the weight.

    Far less in one of the columns `shears` means that no combination has that earthquake.
    """
    base = [one.forces for one in members if one.level is building.levels[0]]
    known = [building.base_shear("V_scaled", axis) or building.base_shear("V_modal", axis) for axis in AXES]
    if building.project.isolation or not base or not any(known):
        return
    coefficient = min(V.value for V in known if V) / R / sum(level.data.W.value for level in building.levels)
    share = coefficient * sum(max(row.P.value for row in rows) for rows in base)
    for name in shears:
        if (V := sum(max(abs(getattr(row, name).value) for row in rows) for rows in base)) < _LEAST_SHARE * share:
            detail = Prose(
                "en el primer nivel, los cortantes {name} dados suman {V}, y por su carga axial les tocarían unos "
                "{share}; parece faltar un sismo",
                name=name,
                V=force(V),
                share=force(share),
            )
            chapter.lacks("Combinaciones con sismo", detail)


def falls_short(records: Iterable[Record]) -> bool:
    """Whether the run that gave the members' forces is known not to reach the least shear."""
    return any(pending(record) and record.verdict == "fail" for record in records)


def pending(record: Record | None) -> Var | None:
    """The factor that the results of the engineer's run still lack, if it is more than one."""
    factor = record.values.get("factor_pending") if record else None
    return factor if isinstance(factor, Var) and factor > 1 else None
