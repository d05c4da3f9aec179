"""The chapter on the earthquake: site, irregularities, reduction and spectrum."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from calcdoc.codes.e030.irregularities import IRREGULARITIES
from calcdoc.codes.e030.irregularity import IN_HEIGHT, IN_PLAN, RESTRICTIONS, irregularity
from calcdoc.codes.e030.reduction import reduction
from calcdoc.codes.e030.site import SITE
from calcdoc.codes.e030.spectrum import ORDINATES, spectrum
from calcdoc.codes.e030.systems import REDUCTION
from calcdoc.procedures.document import Chapter, Section, Worked
from calcdoc.procedures.levels import AXES
from calcdoc.sheet import Record, Var
from calcdoc.sheet.kinds import FORCE, PERIOD
from calcdoc.sheet.schema import as_inputs

from .building import Building
from .drifts import centre_drifts, drift_factor

_TABULATED_PERIODS = (0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.5, 2, 2.5, 3, 4)
_SITE_INPUTS = ("edition", "zone", "soil", "Vs30", "Ts", "category")


@dataclass(frozen=True)
class Seismic:
    chapter: Chapter
    Ia: Var  # the lesser of what was found and what the analysis assumed
    Ip: Var
    understated: bool  # the analysis assumed less irregularity than there is
    found: list[str]  # the irregularities, by name
    untested: bool  # some had no data
    spectra: dict[str, Record]


def site_inputs(building: Building) -> dict[str, Any]:
    project = building.project
    return as_inputs(project.site, *_SITE_INPUTS[:-1]) | as_inputs(project.building, "category")


def too_flexible(building: Building, axis: str, T: Var, Tp: Var) -> bool:
    """The model leaves out the columns and flanges that stiffen masonry, so its period may not lower the shear."""
    return building.modelled and building.system[axis] == "masonry" and bool(T > Tp)


def seismic_chapter(
    building: Building, weights: Sequence[Var], periods: Mapping[str, Var], strengths: Mapping[str, Sequence[Var]]
) -> Seismic:
    """`strengths` holds the storeys' shear strengths, in the directions where the design of the walls gives them."""
    project, assumed = building.project, building.project.analysis
    chapter = Chapter("Demanda sísmica", key="seismic", topic="Sismo")
    if building.modelled:
        chapter.say(
            "Las rigideces y las derivas con que se evalúan las irregularidades son las del modelo del capítulo "
            "siguiente, cargado con el espectro que aquí resulta."
        )
    site = chapter.section(SITE)
    tests = {axis: _irregularities(building, chapter, axis, weights, strengths.get(axis, ())) for axis in AXES}

    section = chapter.section("Coeficiente de reducción")
    section.say(
        "La edificación tiene un solo $I_a$ y un solo $I_p$: los menores de sus dos direcciones. Se comprueba que el "
        "análisis no se hizo con otros mayores."
    )
    inputs = as_inputs(project.site, "edition") | as_inputs(project.building, "system", "system_y")
    inputs |= {f"{name}_{axis}": tests[axis].var(name) for name in ("Ia", "Ip") for axis in AXES}
    record = chapter.run(section, "Reducción", reduction, inputs | {"Ia_used": assumed.Ia, "Ip_used": assumed.Ip})
    section.add(Worked(record, data=("Ia_used", "Ip_used")))
    Ia, Ip = (min(record.var(name), getattr(assumed, name), key=lambda one: one.value) for name in ("Ia", "Ip"))
    understated = record.verdict == "fail"
    if understated:
        section.say(
            "El análisis debe repetirse. Entretanto, esta memoria sigue con $I_a$ = {Ia} e $I_p$ = {Ip}, y aumenta en "
            "proporción las fuerzas dadas.",
            Ia=Ia,
            Ip=Ip,
        )
    stricter = Ia is assumed.Ia or Ip is assumed.Ip
    if stricter:
        section.say(
            "El análisis supuso más irregularidad que la hallada. Se conservan $I_a$ = {Ia} e $I_p$ = {Ip}, del lado "
            "de la seguridad.",
            Ia=Ia,
            Ip=Ip,
        )
    spectra = _spectra(building, chapter, site, {"Ia": Ia, "Ip": Ip}, periods, stricter)
    found = [one.name for key, one in IRREGULARITIES.items() if any(key in _found(test) for test in tests.values())]
    untested = any(item.lacks_data for test in tests.values() for item in test.not_checked)
    return Seismic(chapter, Ia, Ip, understated, found, untested, spectra)


def _found(test: Record) -> tuple[object, ...]:
    found = test.values["found"]
    assert isinstance(found, tuple)
    return found


def _irregularities(
    building: Building, chapter: Chapter, axis: str, weights: Sequence[Var], strengths: Sequence[Var]
) -> Record:
    project, name = building.project, axis.upper()
    section = chapter.section(f"Irregularidades en {name}")
    columns = {"W": weights, "strength": building.column("strength", axis) or strengths}
    if stiffness := building.column("stiffness", axis):
        columns["stiffness"] = stiffness
    else:
        columns |= {"V": _drift_shears(building, axis, section), "drift": centre_drifts(building, axis)}
        if columns["drift"] and not building.column("drift", axis):
            section.say("Las derivas elásticas son las diferencias de los desplazamientos, divididas entre la altura.")
    if columns["strength"] and columns["strength"] is strengths:
        section.say("La resistencia de cada entrepiso es la suma de las de sus muros, que se calculan más adelante.")
    inputs = as_inputs(project.site, "edition", "zone") | {"system": building.system[axis]}
    inputs |= as_inputs(project.building, "category", "opening_ratio", "net_section_ratio")
    if not stiffness and not (columns["V"] and columns["drift"]):
        inputs["stiffness_unknown"] = True
    if building.column("drift_avg", axis):
        columns |= {key: building.column(key, axis) for key in ("drift_max", "drift_avg")}
        inputs["drift_factor"] = drift_factor(building, axis)
        section.say("Para evaluar la torsión, las derivas se amplifican por $f_d$, como en su propia verificación.")
    inputs["declared"] = project.building.irregularities
    inputs["storeys"] = [
        {"name": level.name, "h": level.data.h} | {key: values[row] for key, values in columns.items() if values}
        for row, level in enumerate(building.levels)
    ]
    record = chapter.run(section, f"Irregularidades en {name}", irregularity, inputs, name)
    data = ("opening_ratio", "net_section_ratio", "drift_factor")
    section.add(Worked(record, part=(IN_HEIGHT, IN_PLAN, RESTRICTIONS), data=data))
    return record


def _drift_shears(building: Building, axis: str, section: Section) -> list[Var]:
    """The storey shears of the run that gave the drifts."""
    shears = building.column("V_modal", axis) or building.column("V_scaled", axis)
    of_shears, of_drifts = (building.earthquake(results, axis) for results in ("shear", "drift"))
    if of_shears == of_drifts:
        return shears
    ratio, words = (2, "severo: el doble de los del moderado") if of_drifts == "severe" else (0.5, "moderado: la mitad")
    section.say(f"Para hallar la rigidez, los cortantes son, como las derivas, los del sismo {words}.")
    return [Var("V", ratio * V.value, FORCE, source=V.origin, typed=True, assumed=V.assumed) for V in shears]


def _spectra(
    building: Building,
    chapter: Chapter,
    site: Section,
    factors: Mapping[str, Var],
    periods: Mapping[str, Var],
    with_reduction: bool,
) -> dict[str, Record]:
    """One for each system. The first also prints the site's parameters."""
    spectra: dict[str, Record] = {}
    for system in dict.fromkeys(building.system.values()):
        axes = [axis for axis in AXES if building.system[axis] == system]
        title = "Espectro de diseño" + (f" en {axes[0].upper()}" if len(axes) == 1 else "")
        section = chapter.section(title)
        section.say(
            "El espectro vale para {directions}"
            + (" y es el del sismo severo; el del moderado es su mitad." if system == "masonry" else "."),
            directions=f"la dirección {axes[0].upper()}" if len(axes) == 1 else "ambas direcciones",
        )
        inputs = site_inputs(building) | dict(factors) | {f"T_{axis}": periods.get(axis) for axis in axes}
        inputs |= {"system": system, "periods": [Var("T", T, PERIOD, typed=True) for T in _TABULATED_PERIODS]}
        record = chapter.run(section, title, spectrum, inputs)
        if not spectra:
            site.add(Worked(record, part=SITE, data=_SITE_INPUTS))
        section.add(Worked(record, part=(REDUCTION, ORDINATES) if with_reduction else ORDINATES))
        spectra |= dict.fromkeys(axes, record)
    return spectra
