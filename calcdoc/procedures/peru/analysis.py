"""The chapter that checks the engineer's fixed-base analysis: modes, static forces, scaling and drifts."""

from dataclasses import dataclass

from calcdoc.codes.common.storeys import Storey, stepped, storey_axis
from calcdoc.codes.e030.category import SITE_PERIOD
from calcdoc.codes.e030.modes import modal_mass
from calcdoc.codes.e030.scaling import LEAST_SHEAR, MODES, applied_shear, scaling
from calcdoc.codes.e030.static import (
    ACCIDENTAL_TORSION,
    BASE_SHEAR,
    BOTH_DIRECTIONS,
    DISTRIBUTION,
    LIMITS,
    TORSION,
    static,
)
from calcdoc.codes.e030.systems import SYSTEMS
from calcdoc.codes.e030.wall_share import BY_SHARE, wall_share
from calcdoc.procedures.document import Chapter, Facts, Section, Worked
from calcdoc.procedures.levels import AXES
from calcdoc.procedures.tables import outputs
from calcdoc.sheet import Column, Paragraph, Prose, Record, Table, Var, column
from calcdoc.sheet.figures import Axis, Plot
from calcdoc.sheet.kinds import FORCE, NUMBER
from calcdoc.sheet.record import Illustration
from calcdoc.sheet.schema import as_inputs

from .building import Building
from .coherence import check_results
from .demand import Demand
from .drifts import bounding_sway, check_drifts, check_separation
from .loads import Weights
from .schema import EARTHQUAKES
from .seismic import Seismic, site_inputs, too_flexible

_OTHER = {"x": "y", "y": "x"}


@dataclass(frozen=True)
class Model:
    """The chapter's opening, which does not depend on the demand."""

    chapter: Chapter
    section: Section
    periods: dict[str, Var]  # empty without modes


@dataclass(frozen=True)
class Analysis:
    demand: Demand
    static: dict[str, Record]
    drifts: dict[str, Record]
    separations: dict[str, Record]


def model_sections(building: Building) -> Model:
    data = building.project.analysis
    chapter = Chapter("Análisis sísmico", key="analysis", topic="Análisis")
    section = chapter.section("Modelo")
    if building.modelled:
        section.say(
            "Las fuerzas y los desplazamientos son los del modelo del capítulo anterior, que ya incluye la "
            "excentricidad accidental. Aquí se contrastan con la norma."
        )
    else:
        _describe_imported(building, chapter, section)
    chapter.not_checked("Sismo vertical", "no se evalúa")
    if not data.modes:
        if data.method == "modal" and not building.project.isolation:
            chapter.lacks("Modos de vibración", "no se dan; el período se estima con la altura")
        return Model(chapter, section, {})
    part = chapter.section("Modos de vibración")
    inputs = as_inputs(building.project.site, "edition") | {"modes": [as_inputs(mode) for mode in data.modes]}
    modes = chapter.run(part, "Modos", modal_mass, inputs)
    part.add(Worked(modes, data=False))
    return Model(chapter, section, {axis: modes.var(f"T_{axis}") for axis in AXES})


def _describe_imported(building: Building, chapter: Chapter, section: Section) -> None:
    data = building.project.analysis
    section.say(
        "Las fuerzas y los desplazamientos proceden de un análisis {method} hecho por el proyectista. Esta memoria "
        "toma sus resultados como dato y los contrasta con la norma.",
        method="modal espectral" if data.method == "modal" else "estático",
    )
    if data.model:
        section.add(Paragraph(data.model))
    if data.program:
        section.add(Facts([("Programa de análisis", data.program)]))
    chapter.not_checked(
        "Modelo de análisis",
        "su geometría, sus masas y sus rigideces, con las de los tabiques no aislados, no se revisan aquí",
    )
    chapter.not_checked(ACCIDENTAL_TORSION, "los resultados dados deben incluir la excentricidad del 5 %")
    if building.project.site.edition == 2026:
        chapter.not_checked(BOTH_DIRECTIONS, "los resultados dados deben incluir el 100 % de una y el 30 % de la otra")


def fixed_base_analysis(building: Building, model: Model, weights: Weights, seismic: Seismic) -> Analysis:
    chapter = model.chapter
    severe, as_run = _static_forces(building, model, weights, seismic)
    scaled = _scaling(building, chapter, seismic, as_run)
    drifts = check_drifts(building, chapter, seismic.understated)
    check_results(building, chapter, weights.W_storey, model.periods)
    delta_u = {axis: record.var("delta_u") for axis, record in drifts.items()}
    separations = check_separation(building, chapter, delta_u)
    delta_u |= {axis: bounding_sway(building, chapter, axis) for axis in AXES if axis not in drifts}
    _wall_shares(building, chapter)
    if not building.modelled:
        model.section.add(_runs_table(building))
    demand = Demand(
        system=building.system,
        R={axis: seismic.spectra[axis].var("R") for axis in AXES},
        delta_u=delta_u,
        force_factor=dict.fromkeys(AXES, Var("f", 1, NUMBER))
        | {a: one.var("factor_pending") for a, one in scaled.items()},
        W=weights.W,
        W_storey=weights.W_storey,
        F={axis: severe[axis].vars("F") for axis in AXES},
        V_storey={axis: severe[axis].vars("V_storey") for axis in AXES},
        V_design={axis: _severe_design_shear(building, axis, record) for axis, record in scaled.items()},
    )
    return Analysis(demand, severe, drifts, separations)


def _runs_table(building: Building) -> Table:
    names = {"shear": "Cortantes de entrepiso", "drift": "Desplazamientos y derivas"}
    rows = [(results, axis) for results in names for axis in AXES]
    columns = (
        Column("Resultados", [names[results] for results, _ in rows]),
        Column("Dirección", [axis.upper() for _, axis in rows]),
        Column("Sismo", [EARTHQUAKES[building.earthquake(*row)] for row in rows]),
        column([_run_reduction(building, *row) for row in rows]),
    )
    masonry = "masonry" in building.system.values()
    moderate = " En el sismo moderado es el doble, y de él son las fuerzas de los muros de albañilería."
    note = Prose(
        "$R$ es el producto de $R_0$ por los factores que supuso el análisis, $I_a$ = {Ia} e $I_p$ = {Ip}."
        + (moderate if masonry else ""),
        Ia=building.project.analysis.Ia,
        Ip=building.project.analysis.Ip,
    )
    return Table("Sismo y coeficiente de reducción de cada corrida", columns, note)


def _run_reduction(building: Building, results: str, axis: str) -> Var:
    data = building.project.analysis
    R0 = SYSTEMS[building.project.site.edition][building.system[axis]].R0
    times = 2 if building.earthquake(results, axis) == "moderate" else 1
    return Var("R", times * R0 * data.Ia.value * data.Ip.value, NUMBER, source=data.Ia.origin, typed=True)


def _static_forces(
    building: Building, model: Model, weights: Weights, seismic: Seismic
) -> tuple[dict[str, Record], dict[str, Record]]:
    """Under the severe earthquake, and under that of the run which gave the shears."""
    chapter, data = model.chapter, building.project.building
    section = chapter.section("Fuerzas estáticas")
    pairs = zip(building.levels, weights.W_storey, strict=True)
    shared = site_inputs(building) | as_inputs(data, "light_roof") | {"Ia": seismic.Ia, "Ip": seismic.Ip, "Ts": None}
    shared["storeys"] = [{"name": level.name, "h": level.data.h, "W": W} for level, W in pairs]
    runs: dict[tuple[str, str], Record] = {}
    for axis in AXES:
        inputs = shared | {"system": building.system[axis], "T_model": model.periods.get(axis)}
        if (T := model.periods.get(axis)) and too_flexible(building, axis, T, seismic.spectra[axis].var("Tp")):
            inputs["T_model"] = None
            section.say(
                "En {axis}, el período del modelo, {T}, rebasa la plataforma del espectro. Como el modelo omite la "
                "rigidez de las columnas y de las alas, el cortante estático se calcula con el período que la norma "
                "da según la altura.",
                axis=axis.upper(),
                T=T,
            )
        inputs["B"] = getattr(data, f"plan_{_OTHER[axis]}")
        for earthquake in dict.fromkeys(("severe", building.earthquake("shear", axis))):
            name = f"Fuerzas estáticas en {axis.upper()}" + (", sismo moderado" if earthquake == "moderate" else "")
            settled = (SITE_PERIOD, ACCIDENTAL_TORSION, BOTH_DIRECTIONS)
            runs[axis, earthquake] = chapter.run(
                section, name, static, inputs | {"earthquake": earthquake}, axis.upper(), settled
            )
    applied = building.project.analysis.method == "static"
    use = "" if applied else " El análisis es modal: estas fuerzas son su referencia, y no cargan el modelo."
    section.say("El cortante basal estático se calcula en cada dirección con su propio período." + use)
    columns = (
        Column("Dirección", [axis.upper() for axis, _ in runs]),
        Column("Sismo", [EARTHQUAKES[earthquake] for _, earthquake in runs]),
        *(outputs(list(runs.values()), name) for name in ("Z", "U", "S", "T", "C", "R", "W", "V")),
    )
    section.add(Table("Cortante basal estático", columns))
    x, y = runs["x", "severe"], runs["y", "severe"]
    alike = building.system["x"] == building.system["y"] and all(
        x.var(name).value == y.var(name).value for name in ("V", "k")
    )
    same_torsion = len({one.var("e").value if "e" in one.values else None for one in (x, y)}) == 1
    if alike:
        section.say("Las fuerzas resultan iguales en ambas direcciones.")
    for (axis, earthquake), record in runs.items():
        title = f"Dirección {axis.upper()}" + (
            f", sismo {EARTHQUAKES[earthquake]}" if building.system[axis] == "masonry" else ""
        )
        shown = earthquake == "severe" and not (alike and axis == "y" and (same_torsion or not applied))
        parts = (BASE_SHEAR, DISTRIBUTION, *([TORSION] if applied else []), LIMITS)
        worked = Worked(record, figures=axis == "x" or not alike, part=parts)
        section.member(title, shown).add(worked)
    severe = {axis: runs[axis, "severe"] for axis in AXES}
    return severe, {axis: runs[axis, building.earthquake("shear", axis)] for axis in AXES}


def _scaling(building: Building, chapter: Chapter, seismic: Seismic, static: dict[str, Record]) -> dict[str, Record]:
    section, is_modal = chapter.section("Cortante basal mínimo"), building.project.analysis.method == "modal"
    section.say(
        "El cortante basal del análisis modal debe alcanzar el 80 % del estático en una estructura regular, y el 90 % "
        "en una irregular. Se comparan cortantes de un mismo sismo."
        if is_modal
        else "El modelo debe llevar todo el cortante basal estático."
    )
    records, curves = {}, {}
    for axis in AXES:
        name, reference = axis.upper(), static[axis]
        modal, scaled = building.column("V_modal", axis), building.column("V_scaled", axis)
        if not modal and not scaled:
            detail = "no se dan los cortantes de entrepiso; el proyectista declara las fuerzas ya escaladas"
            chapter.lacks(f"Cortante basal mínimo en {name}", detail)
            continue
        inputs = as_inputs(building.project.site, "edition") | {"V_static": reference.var("V")}
        if is_modal:
            inputs |= {"V_modal": (modal or scaled)[0], "V_scaled": scaled[0] if scaled else None}
            inputs |= {"Ia": seismic.Ia, "Ip": seismic.Ip}
            if seismic.understated:
                inputs |= {"R": reference.var("R"), "R_applied": _run_reduction(building, "shear", axis)}
        else:
            inputs |= {"V_applied": scaled[0], "static_allowed": reference.values["static_allowed"]}
        part = section.section(f"Dirección {name}")
        if building.earthquake("shear", axis) == "moderate":
            part.say("Los cortantes son los del sismo moderado, con $R$ = {R}.", R=reference.var("R"))
        calculation = scaling if is_modal else applied_shear
        record = chapter.run(part, f"Cortante mínimo en {name}", calculation, inputs, name, (MODES, LEAST_SHEAR))
        part.add(Worked(record, data=tuple(key for key in inputs if key.startswith(("V_", "R")))))
        if (factor := record.var("factor_pending")) > 1:
            part.say("Las fuerzas sísmicas dadas en {name} se multiplican por {f}.", name=name, f=factor)
        records[axis] = record
        curves[f"Estático en {name}"] = reference.vars("V_storey")
        curves |= {f"Modal en {name}": modal, f"{'Escalado' if is_modal else 'Modelo'} en {name}": scaled}
    if curves:
        _storey_shears(building, section.section("Cortantes de entrepiso"), {k: v for k, v in curves.items() if v})
    return records


def _storey_shears(building: Building, section: Section, curves: dict[str, list[Var]]) -> None:
    earthquakes = {axis: EARTHQUAKES[building.earthquake("shear", axis)] for axis in AXES}
    same = earthquakes["x"] == earthquakes["y"]
    caption = Prose("Cortantes de entrepiso del sismo " + ("{x}" if same else "{x} en X y del {y} en Y"), **earthquakes)
    levels = Column("Nivel", [level.name for level in building.levels])
    # The plot keeps to the static shear and the one that the forces come from.
    plotted = [k for k in curves if not (k.startswith("Modal") and k.replace("Modal", "Escalado") in curves)]
    lines = tuple(stepped(label, curves[label], label.startswith("Estático")) for label in plotted)
    axis = storey_axis([Storey(name=level.name) for level in building.levels])
    section.add(
        Table(caption, (levels, *(column(values, label) for label, values in curves.items()))),
        Illustration(lambda: Plot(caption, Axis("Cortante", FORCE), axis, lines)),
    )


def _severe_design_shear(building: Building, axis: str, scaled: Record) -> Var:
    """The larger of the code's and that of the forces given."""
    V = max([scaled.var("V_design"), *building.column("V_scaled", axis)[:1]], key=lambda one: one.value)
    return Var("V_dis", 2 * V.value, FORCE) if building.earthquake("shear", axis) == "moderate" else V


def _wall_shares(building: Building, chapter: Chapter) -> None:
    section = Section("Cortante que toman los muros")
    for axis in (axis for axis in AXES if building.system[axis] in BY_SHARE):
        name, V_walls = axis.upper(), getattr(building.project.analysis, f"V_walls_{axis}")
        shears = building.column(building.wall_shear_run(axis), axis)
        if not V_walls or not shears:
            detail = Prose("falta el cortante basal que toman los muros, del que depende $R_0$")
            chapter.lacks(f"Sistema estructural en {name}", detail)
            continue
        inputs = as_inputs(building.project.site, "edition") | {"system": building.system[axis], "V_walls": V_walls}
        inputs["V_total"] = shears[0]
        part = section.section(f"Dirección {name}")
        record = chapter.run(part, f"Cortante en los muros en {name}", wall_share, inputs, name)
        part.add(Worked(record, data=("system", "V_walls", "V_total")))
    if section.blocks:
        chapter.add(section)
