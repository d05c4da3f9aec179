"""The checks on a fixed-base analysis: its base shear and its drifts."""

from calcdoc.codes.common.drift import drift_plot
from calcdoc.codes.common.storeys import Storey
from calcdoc.codes.nsr10.drift import EDGES, drift
from calcdoc.codes.nsr10.irregularity import APPLIED
from calcdoc.codes.nsr10.scaling import LEAST_SHEAR, MODES, scaling
from calcdoc.procedures.document import Chapter, Worked
from calcdoc.procedures.headline import DESIGN_EARTHQUAKE, BaseShear, Profile
from calcdoc.procedures.levels import AXES, by_axis, named_span
from calcdoc.procedures.storeyed.building import Building
from calcdoc.procedures.storeyed.coherence import doubt_centre
from calcdoc.procedures.storeyed.sections import Analysis, base_shears, doubt_drifts, falls_short, pending
from calcdoc.sheet import Prose, Record, Var
from calcdoc.sheet.record import Illustration

from .demand import Demand
from .schema import ColombiaProject


def analysis_chapters(building: Building[ColombiaProject], demand: Demand) -> tuple[list[Chapter], Analysis]:
    """An isolated building's shears and drifts are left to its own chapters."""
    project = building.project
    _check_results(building)
    if project.isolation:
        return [], Analysis({}, {}, False)
    scaled = _scaling(building, demand) if building.is_modal else demand.static
    chapter = Chapter("Derivas", key="drifts", topic="Derivas")
    drifts = _drifts(building, demand, chapter, {axis: pending(scaled.get(axis)) for axis in AXES})
    if unscaled := [axis.upper() for axis in drifts if axis not in scaled]:
        chapter.lacks("Derivas con el cortante ajustado", f"falta el cortante dinámico en {' y '.join(unscaled)}")
    if project.members and not project.analysis.R:
        demand.structure.lacks(APPLIED, Prose("no se indica con qué $R$ se redujeron las fuerzas de los elementos"))
    if any("Q_max" in record.values and record.var("Q_max") > 0.1 for record in drifts.values()):
        chapter.not_checked("Efecto P-Delta en los elementos", Prose("sus fuerzas deben incluirlo, por ser $Q$ alto"))
    short = demand.reduction.verdict == "fail" or falls_short(scaled.values())
    name = "V_design" if building.is_modal else "Vs"
    shears = {axis: BaseShear(record.var(name), DESIGN_EARTHQUAKE, None) for axis, record in scaled.items()}
    profiles = {a: Profile(r.vars("drift"), DESIGN_EARTHQUAKE, r.var("drift_limit")) for a, r in drifts.items()}
    return [chapter], Analysis(shears, profiles, short)


def _check_results(building: Building[ColombiaProject]) -> None:
    data, isolated = building.project.analysis, bool(building.project.isolation)
    if isolated and data.R:
        building.problem("an isolated building is not reduced by R; remove it", "analysis.R", data.R.origin)
    for axis in AXES:
        if (mean := building.column("drift_avg", axis)) and not building.column("drift_max", axis):
            building.problem("missing; drift_avg goes with it", f"analysis.storeys.drift_max_{axis}", mean[0].origin)
        displacements = building.column("displacement", axis)
        ratios = building.column("drift", axis) or building.column("drift_max", axis)
        if building.is_modal and not isolated and displacements and not ratios:
            message = "missing; modal drifts may not be differences of combined displacements (A.5.4.4)"
            building.problem(message, f"analysis.storeys.drift_{axis}", displacements[0].origin)
    building.stop_at_problems()


def _scaling(building: Building[ColombiaProject], demand: Demand) -> dict[str, Record]:
    chapter, records = demand.forces, {}
    section = chapter.section("Ajuste del cortante dinámico")
    section.say(
        "El cortante dinámico en la base debe alcanzar el 80 % del estático si la estructura es regular, y el 90 % si "
        "no lo es."
    )
    for axis in AXES:
        if shears := base_shears(building, chapter, axis):
            inputs = shears | {"V_static": demand.static[axis].var("Vs"), "regular": demand.regular}
            part, name = section.section(f"Dirección {axis.upper()}"), axis.upper()
            records[axis] = chapter.run(part, f"Ajuste en {name}", scaling, inputs, name, [MODES, LEAST_SHEAR])
            part.add(Worked(records[axis]))
            if not shears["V_scaled"] and pending(records[axis]):  # by direction, since the other may hold
                chapter.lacks(f"{LEAST_SHEAR} en {name}", "no consta que los resultados del análisis se hayan ajustado")
    if not records:
        section.say("El proyecto no da el cortante dinámico.")
    return records


def _doubt_vertical_loads(building: Building[ColombiaProject], chapter: Chapter) -> None:
    weights, rows = (
        [level.data.W.value for level in building.levels],
        zip(building.levels, building.column("P"), strict=False),
    )
    if light := [level for level, P in rows if P.value < 0.9 * sum(weights[level.number - 1 :])]:
        detail = "la carga vertical dada es menor que el peso de los pisos que soporta; debe darse acumulada"
        chapter.lacks(f"Índice de estabilidad, {named_span(light)}", detail)


def _drifts(
    building: Building[ColombiaProject], demand: Demand, chapter: Chapter, factors: dict[str, Var | None]
) -> dict[str, Record]:
    twisted, records = bool({"1aP", "1bP"} & set(demand.types)), {}
    section = chapter.section("Resultados")
    section.say(
        "Las derivas se obtienen con las fuerzas sísmicas sin dividir por $R$, y no se amplifican. "
        + (
            "Por haber irregularidad torsional, se toman las del extremo más desfavorable de la planta."
            if twisted
            else "Se toman en el centro de masa o, en su defecto, en el extremo más desfavorable de la planta."
        )
    )
    for axis in AXES:
        name, centre, edge = axis.upper(), building.column("drift", axis), building.column("drift_max", axis)
        ratios = (edge or centre) if twisted else (centre or edge)
        columns = {"drift": ratios} if ratios else {"displacement": building.column("displacement", axis)}
        if not any(columns.values()):
            chapter.lacks(f"Derivas en {name}", "el proyecto no las da")
            continue
        V = building.base_shear("V_scaled", axis) or building.base_shear("V_modal", axis)
        doubt_drifts(building, chapter, axis, demand.periods.get(axis), V, ratios)
        doubt_centre(chapter, axis, centre, edge, building.column("drift_avg", axis))
        if twisted and not edge:
            chapter.lacks(f"Derivas en los extremos de la planta en {name}", "solo se dan las del centro de masa")
        if building.column("P") and building.run_shears(axis):
            columns |= {"P": building.column("P"), "V": building.run_shears(axis)}
        inputs = {
            "material": demand.system.values["material"],
            "cracked": building.project.analysis.cracked,
            "modal": building.is_modal,
            "factor": factors[axis],
            "storeys": building.rows("h", **columns),
        }
        settled = [EDGES] if not twisted and building.column("drift_avg", axis) else []
        records[axis] = chapter.run(section, f"Derivas en {name}", drift, inputs, name, settled)
    _doubt_vertical_loads(building, chapter)
    if largest := by_axis({axis: record.var("drift_max") for axis, record in records.items()}):
        limit, storeys = demand.system.var("drift_limit"), [Storey(name=level.name) for level in building.levels]
        section.say("Frente a un límite de {limit}, la deriva mayor es de {largest}.", limit=limit, largest=largest)
        profiles = {f"Dirección {axis.upper()}": record.vars("drift") for axis, record in records.items()}
        section.add(Illustration(lambda: drift_plot(storeys, profiles, limit)))
    else:
        section.say("El proyecto no las da.")
    for axis, record in records.items():
        chapter.section(f"Dirección {axis.upper()}").add(Worked(record, figures=False))
    return records
