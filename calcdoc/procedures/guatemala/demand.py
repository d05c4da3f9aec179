"""The earthquake: site, system, spectrum and static forces."""

from dataclasses import dataclass
from typing import Any

from calcdoc.codes.nse2.listed import least_ordinates
from calcdoc.codes.nse2.site import site as site_rules
from calcdoc.codes.nse2.spectrum import spectrum
from calcdoc.codes.nse3.modes import modal_mass
from calcdoc.codes.nse3.static import static
from calcdoc.codes.nse3.system import system_factors
from calcdoc.procedures.document import Chapter, Worked
from calcdoc.procedures.levels import AXES
from calcdoc.sheet import Column, Prose, Record, Table, Var, column
from calcdoc.sheet.kinds import PERIOD
from calcdoc.sheet.schema import as_inputs

from .building import Building

_ORDINATES = ("Scr", "S1r", "TL", "Fa", "Fv", "Na", "Nv", "Kd")
_TABULATED_PERIODS = (0, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.75, 1, 1.5, 2, 3, 4)


@dataclass(frozen=True)
class Demand:
    chapter: Chapter
    site: Record
    system: Record
    periods: dict[str, Var]  # empty without modes
    spectrum: Record
    static: dict[str, Record]
    ordinates: dict[str, Any]  # the site and R, as inputs


def demand_chapter(building: Building) -> Demand:
    project = building.project
    chapter = Chapter("Demanda sísmica", key="seismic", topic="Sismo")
    chapter.say(
        "La demanda parte de las ordenadas espectrales del sitio. Con ellas se construye el espectro de diseño y se "
        "obtiene el cortante basal estático, que sirve de referencia para {use}.",
        use="medir el efecto de la aislación" if project.isolation else "calibrar el análisis modal",
    )

    section = chapter.section("Sitio y nivel de protección")
    section.say("La categoría de la obra y el índice de sismicidad fijan el nivel de protección y el sismo de diseño.")
    names = ("edition", "Io", "site_class", "source_type", "source_distance", "Fa", "Fv", "Na", "Nv", "Kd")
    inputs = as_inputs(project.site, *names) | as_inputs(project.building, "category")
    site = chapter.work(section, "Sitio", site_rules, inputs)
    _doubt_ordinates(building, chapter)

    section = chapter.section("Sistema estructural")
    if project.isolation:
        section.say(
            "Estos valores son los del sistema con base fija. En el edificio aislado, $R_I$ reemplaza a $R$ y a $C_d$; "
            "la deriva admisible se sigue exigiendo, además de la del ASCE 7-16."
        )
    inputs = as_inputs(project.building, "system", "R", "Cd", "drift_limit")
    system = chapter.work(section, "Sistema estructural", system_factors, inputs)

    section = chapter.section("Períodos y modos de vibración")
    section.say(
        "Los modos provienen del modelo {model} y deben reunir al menos el 90 % de la masa en cada dirección.",
        model="del edificio aislado" if project.isolation else "de análisis",
    )
    modal: dict[str, Var] = {}
    if project.analysis.modes:
        rows = [as_inputs(mode) for mode in project.analysis.modes]
        modes = chapter.work(section, "Modos", modal_mass, {"modes": rows})
        modal = {axis: modes.var(f"T_{axis}") for axis in AXES}
    else:
        chapter.lacks("Modos de vibración", "no se dan; se usa el período empírico")

    section = chapter.section("Espectro de diseño")
    section.say("El espectro corresponde a un amortiguamiento del 5 %. Sus ordenadas son fracciones de la gravedad.")
    shared = as_inputs(project.site, *_ORDINATES) | {"R": system.var("R")}
    periods = [Var("T", T, PERIOD, typed=True) for T in _TABULATED_PERIODS]
    marks = {f"T_{axis}": T for axis, T in modal.items()}
    design_spectrum = chapter.work(section, "Espectro de diseño", spectrum, shared | marks | {"periods": periods})
    forces = _static_forces(building, chapter, shared, modal)
    return Demand(chapter, site, system, modal, design_spectrum, forces, shared)


def _doubt_ordinates(building: Building, chapter: Chapter) -> None:
    site = building.project.site
    for given, least in zip((site.Scr, site.S1r), least_ordinates(site.edition, site.Io, site.site_class), strict=True):
        if given.value < 0.99 * least:
            detail = Prose(
                f"${given.symbol}$ = {{given}} no llega a {{least}}, el menor valor que el listado consultado da para "
                f"su índice de sismicidad{' y su clase de sitio' * (site.edition == 2020)}",
                given=given,
                least=Var("S", least, given.kind),
            )
            chapter.lacks("Ordenada espectral menor que las del listado", detail)


def _static_forces(
    building: Building, chapter: Chapter, shared: dict[str, Any], periods: dict[str, Var]
) -> dict[str, Record]:
    isolation = building.project.isolation
    section = chapter.section("Cortante basal estático" + (" con base fija" if isolation else ""))
    if isolation:
        periods = {"x": isolation.Tfb, "y": isolation.Tfb_y or isolation.Tfb}
    storeys = [{"name": level.name, "h": level.data.h, "W": level.data.W} for level in building.levels]
    inputs = shared | as_inputs(building.project.building, "system", "KT", "x", "Cs_min") | {"storeys": storeys}
    records = {
        axis: chapter.run(
            section,
            f"Carga estática en {axis.upper()}",
            static,
            inputs | {"T_model": periods.get(axis)},
            axis.upper(),
        )
        for axis in AXES
    }
    larger = max(AXES, key=lambda axis: records[axis].var("V").value)
    section.say(
        "Es el cortante que tendría la superestructura sin aisladores. No se diseña con él: de este cálculo solo se "
        "toma el coeficiente sísmico mínimo."
        if isolation
        else "El cortante estático se calcula en cada dirección con su propio período. Solo calibra el análisis modal: "
        "los elementos no se diseñan con estas fuerzas."
    )
    values = (column([records[axis].var(name) for axis in AXES]) for name in ("Ta", "T", "Sa", "Cs", "W", "V", "k"))
    directions = Column("Dirección", [axis.upper() for axis in AXES])
    section.add(Table("Cortante basal estático en cada dirección", (directions, *values)))
    for axis in AXES:
        worked = Worked(
            records[axis], part=("Período de diseño", "Cortante basal") if isolation else "", data=not isolation
        )
        section.member(f"Dirección {axis.upper()}", axis == larger).add(worked)
    return records
