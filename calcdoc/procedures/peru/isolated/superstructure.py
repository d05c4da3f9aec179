"""The building above the base level: its model, its regularity, and what the project may not ask of it."""

from dataclasses import dataclass, replace

from calcdoc.codes.e030.irregularities import IRREGULARITIES
from calcdoc.codes.e030.modes import modal_mass
from calcdoc.codes.e030.systems import SYSTEMS
from calcdoc.codes.e031 import E031
from calcdoc.codes.e031.irregularity import RESTRICTIONS, irregularity
from calcdoc.procedures.document import Chapter, Facts, Worked
from calcdoc.procedures.isolation import Storey, Superstructure, System
from calcdoc.procedures.isolation.analysis_doubts import main_periods
from calcdoc.procedures.isolation.unproven import withhold
from calcdoc.procedures.levels import AXES
from calcdoc.sheet import Paragraph, Record, Sheet, Var, clamp
from calcdoc.sheet.kinds import NUMBER, STIFFNESS
from calcdoc.sheet.schema import as_inputs

from ..building import Building
from ..concrete.basis import count
from ..drifts import centre_drifts
from .schema import E031Data


@dataclass(frozen=True)
class Above:
    chapter: Chapter
    system: System
    R0: dict[str, Var]  # by axis
    factors: dict[str, Var]  # E.030's Ia and Ip


def run_shears(building: Building, axis: str) -> list[Var]:
    """Of the run that gave the members' forces."""
    return building.column("V_scaled", axis) or building.column("V_modal", axis)


def superstructure(building: Building, data: E031Data, weights: list[Var]) -> Above:
    project, plan = building.project, building.project.building
    _refuse_misfits(building, data)
    assert plan.plan_x and plan.plan_y
    chapter = Chapter("Superestructura y modelo de análisis", key="analysis", topic="Análisis")
    _describe_model(building, data, chapter)
    R0, Ra = _reduction(building, chapter)
    tests = [_irregularities(building, chapter, axis, Ra[axis] if data.analysis.reduced else None) for axis in AXES]
    above = Superstructure(
        storeys=[Storey(level.name, level.data.h, W) for level, W in zip(building.levels, weights, strict=True)],
        Lx=plan.plan_x,
        Ly=plan.plan_y,
        regular=all(test.values["regular"] for test in tests),
        shears={axis: run_shears(building, axis) for axis in AXES},
        displacements={axis: building.column("displacement", axis) for axis in AXES},
        drifts={axis: building.column("drift_max", axis) or building.column("drift", axis) for axis in AXES},
        reduced=data.analysis.reduced,
        stiffnesses={axis: building.column("stiffness", axis) for axis in AXES},
        unscaled_shears={axis: building.column("V_modal", axis) for axis in AXES},
        periods=main_periods(project.analysis.modes),
    )
    central = [axis.upper() for axis in AXES if not building.column("drift_max", axis)]
    if central and not data.time_history:  # which gives those of the edges
        detail = f"en {' y en '.join(central)}, el análisis de los elementos solo da las del centro de masas"
        chapter.lacks("Derivas en los bordes", detail)
    procedure = "spectral" if project.analysis.method == "modal" else "static"
    system = System(replace(data, analysis=replace(data.analysis, procedure=procedure)), above)
    return Above(chapter, system, R0, _factors(building, tests))


def _refuse_misfits(building: Building, data: E031Data) -> None:
    project, foundation = building.project, building.project.foundation
    for name in ("plan_x", "plan_y"):
        if not getattr(project.building, name):
            building.problem("missing; an isolated building needs it", f"building.{name}", project.building.origin)
    if project.masonry or "masonry" in building.system.values():
        building.problem("masonry on isolators is not covered", "isolation", data.origin)
    if model := getattr(project, "model", None):
        building.problem("it has a fixed base, so it cannot analyse an isolated building", "model", model.origin)
    if project.separation:
        message = "an isolated building's clearance is isolation.gap"
        building.problem(message, "separation", project.separation[0].origin)
    if foundation.wall_rafts:
        message = "an isolated building reaches its raft at the devices; use column_rafts"
        building.problem(message, "foundation.wall_rafts", foundation.wall_rafts[0].origin)
    if foundation.seismic_factor and foundation.seismic_factor < 1:
        message = "E.031 26.1 allows no reduction of the earthquake below the isolators"
        building.problem(message, "foundation.seismic_factor", foundation.seismic_factor.origin)
    for row in (*foundation.footings, *foundation.strips, *foundation.column_rafts):
        if (factor := row.get("seismic_factor")) and factor < 1:
            building.problem("E.031 26.1 allows no reduction here", "foundation.seismic_factor", row.origin)
    if data.analysis.raw.get("procedure"):
        building.problem("analysis.method says it", "isolation.analysis.procedure", data.analysis.origin)
    for level in data.storeys_below:
        if level.storey in building.level:
            building.problem("`storeys` has this name too", "isolation.storeys_below.storey", level.origin)
    building.stop_at_problems()


def _describe_model(building: Building, data: E031Data, chapter: Chapter) -> None:
    analysis, section = building.project.analysis, chapter.section("Modelo")
    section.say(
        "Las fuerzas de los elementos proceden de un análisis {method} del edificio aislado, hecho por el proyectista "
        "con el sismo máximo. Sus resultados sobre el nivel de base "
        + ("ya están divididos entre $R_a$." if data.analysis.reduced else "están sin reducir."),
        method="modal espectral" if analysis.method == "modal" else "estático",
    )
    if analysis.model:
        section.add(Paragraph(analysis.model))
    if analysis.program:
        section.add(Facts([("Programa de análisis", analysis.program)]))
    chapter.not_checked("Modelo de análisis", "su geometría, sus masas y su torsión accidental no se revisan aquí")
    chapter.not_checked("Sismo vertical en voladizos y grandes luces", "solo se incluye en la carga de los aisladores")
    if building.project.building.category in ("A2", "B"):
        chapter.not_checked("Sistema estructural admitido para la categoría", "no se coteja con la E.030")
    if analysis.modes:
        part = chapter.section("Modos de vibración del edificio aislado")
        inputs = as_inputs(building.project.site, "edition") | {"modes": [as_inputs(mode) for mode in analysis.modes]}
        part.add(Worked(chapter.run(part, "Modos", modal_mass, inputs), data=False))
    elif analysis.method == "modal":
        chapter.lacks("Masa participante del análisis modal", "el proyecto no da los modos")


def _reduction(building: Building, chapter: Chapter) -> tuple[dict[str, Var], dict[str, Var]]:
    section, s = chapter.section("Coeficiente de reducción"), Sheet()
    section.say("La superestructura debe quedar casi elástica. Su reducción parte del $R_0$ que la E.030 le asigna.")
    R0: dict[str, Var] = {}
    Ra: dict[str, Var] = {}
    for system in dict.fromkeys(building.system.values()):
        axes = [axis for axis in AXES if building.system[axis] == system]
        basic = Var("R_0", SYSTEMS[building.project.site.edition][system].R0, NUMBER, typed=True)
        description = "Coeficiente de reducción de la superestructura"
        formula, basis = clamp(3 * basic / 8, 1, 2), "en " + " y en ".join(axis.upper() for axis in axes)
        reduction = s.step(f"Ra_{axes[0]}", "R_a", formula, NUMBER, description, E031.text("21.2"), basis=basis)
        R0 |= dict.fromkeys(axes, basic)
        Ra |= dict.fromkeys(axes, reduction)
    section.add(Worked(count(chapter, section, "Superestructura", s, "Reducción")))
    return R0, Ra


def _irregularities(building: Building, chapter: Chapter, axis: str, Ra: Var | None) -> Record:
    """`Ra` restores drifts that come from reduced forces."""
    project, name, s = building.project, axis.upper(), Sheet()
    section = chapter.section(f"Irregularidades en {name}")
    if axis == "x":
        section.say(
            "La E.031 solo cuenta el piso blando, el piso débil, sus formas extremas, la discontinuidad extrema y la "
            "torsión extrema. Se evalúan sobre el nivel de base."
        )
    columns = {key: building.column(key, axis) for key in ("stiffness", "strength")}
    if not columns["stiffness"]:
        shears = building.column("V_modal", axis) or building.column("V_scaled", axis)
        rows = zip(shears, _centre_drifts(building, axis), building.levels, strict=True)
        formulas = [V / (drift * level.data.h) for V, drift, level in rows]
        columns["stiffness"] = s.series("stiffness", "K", formulas, STIFFNESS, "Rigidez lateral del entrepiso")
    for key, symbol in (("drift_max", "δ_máx"), ("drift_avg", "δ_prom")) if building.column("drift_avg", axis) else ():
        columns[key] = building.column(key, axis)
        if Ra:
            columns[key] = s.series(key, symbol, [Ra * one for one in columns[key]], NUMBER, "Deriva sin reducir")
    if s.record("", "", ()).entries:
        section.add(Worked(count(chapter, section, f"Irregularidades en {name}", s, "Datos")))
    inputs = as_inputs(project.site, "edition", "zone") | as_inputs(project.building, "category")
    inputs["declared"] = project.building.irregularities
    inputs["storeys"] = [
        {"name": level.name} | {key: values[row] for key, values in columns.items() if values}
        for row, level in enumerate(building.levels)
    ]
    record = chapter.run(section, f"Irregularidades en {name}", irregularity, inputs, name)
    if any(item.topic == RESTRICTIONS for item in record.not_checked):
        record = withhold(chapter, [record], [RESTRICTIONS], "faltan datos para descartar toda irregularidad extrema")[
            record
        ]
    section.add(Worked(record, data=False))
    return record


def _centre_drifts(building: Building, axis: str) -> list[Var]:
    drifts = centre_drifts(building, axis)
    if still := next((one for one in drifts if not one.value), None):
        message = f"the storey does not drift, so give stiffness_{axis}"
        building.problem(message, f"analysis.storeys.displacement_{axis}", still.origin)
        building.stop_at_problems()
    return drifts


def _factors(building: Building, tests: list[Record]) -> dict[str, Var]:
    """The least of what the project states, declares and is found to have."""
    project = building.project
    keys = {*(project.building.irregularities or ())}
    for test in tests:
        found = test.values["found"]
        assert isinstance(found, tuple)
        keys |= set(map(str, found))
    factors = {}
    for name, in_plan in (("Ia", False), ("Ip", True)):
        stated: Var = getattr(project.analysis, name)
        least = min((one.factor for key in keys if (one := IRREGULARITIES[key]).in_plan == in_plan), default=1.0)
        factors[name] = stated if stated <= least else Var(stated.symbol, least, NUMBER, typed=True)
    return factors
