"""The checks on a fixed-base analysis: least base shear, drifts and a weak ground storey."""

from calcdoc.codes.ntc.drift import DISTORTIONS, drift
from calcdoc.codes.ntc.scaling import MODES, scaling
from calcdoc.codes.ntc.soft_storey import soft_storey
from calcdoc.codes.ntc.systems import DECLARED
from calcdoc.procedures.document import Chapter, Section, Worked
from calcdoc.procedures.findings import governing, status
from calcdoc.procedures.headline import DESIGN_EARTHQUAKE, BaseShear, Profile
from calcdoc.procedures.levels import AXES
from calcdoc.procedures.storeyed.building import Building
from calcdoc.procedures.storeyed.sections import Analysis, base_shears, doubt_drifts, falls_short, pending
from calcdoc.procedures.tables import outputs
from calcdoc.sheet import Column, Prose, Record, Table

from .demand import Demand, seismic_inputs
from .schema import MexicoProject

_WEAK = "Planta baja débil"
_LEAST_MODAL = 0.4  # of the static shear; the fundamental mode alone moves more of the mass


def analysis_chapters(building: Building[MexicoProject], demand: Demand) -> tuple[list[Chapter], Analysis]:
    """An isolated building's shears and drifts are left to its own chapters."""
    if building.project.isolation:
        demand.forces.not_checked(_WEAK, "su regla es para edificios de base fija, y aquí no se aplica")
        return [], Analysis({}, {}, False)
    scaled = _scaling(building, demand) if building.is_modal else demand.static
    chapter = Chapter("Distorsiones y planta baja", key="drifts", topic="Distorsiones")
    drifts = _drifts(building, demand, chapter)
    _ground_storey(building, demand, chapter, scaled, drifts)
    name = "V_design" if building.is_modal else "V0"
    shears = {
        axis: BaseShear(record.var(name), DESIGN_EARTHQUAKE, demand.static[axis].var("reduction"))
        for axis, record in scaled.items()
    }
    profiles = {
        axis: Profile(record.vars("drift_collapse"), DESIGN_EARTHQUAKE, record.var("limit_collapse"))
        for axis, record in drifts.items()
    }
    return [chapter], Analysis(shears, profiles, falls_short(scaled.values()))


def _scaling(building: Building[MexicoProject], demand: Demand) -> dict[str, Record]:
    chapter, records = demand.forces, {}
    section = chapter.section("Cortante basal mínimo")
    section.say("Si el cortante basal dinámico no alcanza el mínimo, se escalan las fuerzas, no los desplazamientos.")
    for axis in AXES:
        if shears := base_shears(building, chapter, axis):
            static, name = demand.static[axis], axis.upper()
            inputs = seismic_inputs(building.project, scaling, W=static.var("W"), R=static.var("R"), **shears)
            part = section.section(f"Dirección {name}")
            records[axis] = chapter.run(part, f"Cortante mínimo en {name}", scaling, inputs, name, [MODES])
            part.add(Worked(records[axis]))
            # The least shear is too low to reveal a wrong spectrum.
            if (V := shears["V_modal"]) and V < _LEAST_MODAL * static.var("V0"):
                text = "el cortante dinámico, {V}, queda muy por debajo del estático, {V0}; debe revisarse su escala"
                chapter.lacks(f"Espectro del análisis en {name}", Prose(text, V=V, V0=static.var("V0")))
    if building.project.members and not building.project.analysis.Q:
        chapter.lacks("Factor Q del análisis", Prose("no se indica con qué $Q$ se redujeron las fuerzas dadas"))
    if not records:
        section.say("El proyecto no da el cortante dinámico.")
    return records


def _drifts(building: Building[MexicoProject], demand: Demand, chapter: Chapter) -> dict[str, Record]:
    section, records = chapter.section("Distorsiones de entrepiso"), {}
    section.say(
        "Las distorsiones del análisis con el espectro reducido se revisan dos veces: amplificadas por $Q$ y $R$, "
        "contra el límite del sistema, y llevadas al sismo frecuente, contra el de limitación de daños."
    )
    for axis in AXES:
        name, ratios = axis.upper(), building.column("drift_max", axis)
        columns = {"drift": ratios} if ratios else {"displacement": building.column("displacement", axis)}
        if not any(columns.values()):
            chapter.lacks(f"Distorsiones en {name}", "el proyecto no las da")
            continue
        if axis not in demand.periods:
            message = "missing; the drifts need the fundamental periods"
            building.problem(message, f"analysis.T_{axis}", building.project.analysis.origin)
            building.stop_at_problems()
        rows, T = building.rows("h", **columns), demand.periods[axis]
        settled = [DECLARED] if building.is_modal else [DECLARED, "Distorsiones modales"]
        inputs = seismic_inputs(building.project, drift, storeys=rows, T_model=T)
        records[axis] = chapter.run(section, f"Distorsiones en {name}", drift, inputs, name, settled)
        unscaled = building.base_shear("V_modal" if building.is_modal else "V_scaled", axis)
        doubt_drifts(building, chapter, axis, T, unscaled, ratios)
        if not ratios:
            chapter.lacks("Distorsiones en el borde de la planta", "solo se da un desplazamiento de cada nivel")
    names = ("drift_collapse_max", "limit_collapse", "drift_service_max", "limit_service")
    _show(section, "Distorsiones mayores y sus límites", records, names, DISTORTIONS, ("T_model", "partitions"))
    return records


def _ground_storey(
    building: Building[MexicoProject],
    demand: Demand,
    chapter: Chapter,
    scaled: dict[str, Record],
    drifts: dict[str, Record],
) -> None:
    project = building.project
    if len(building.levels) < 2:
        return
    if project.site.edition != 2017 and not any(building.column("strength", axis) for axis in AXES):
        chapter.not_checked(_WEAK, "no se dispuso de la regla de la edición 2023")
        return
    section, records = chapter.section(_WEAK), {}
    section.say(
        "La planta baja es débil si su cociente de capacidad entre cortante de diseño no llega al 60 % del que tiene "
        "el segundo entrepiso, ni al 60 % del de más de la mitad de los restantes. "
        "En tal caso se diseña con $Q'$ = 1."
    )
    for axis in AXES:
        name, strengths, static = axis.upper(), building.column("strength", axis), demand.static[axis]
        if not strengths:
            chapter.lacks(f"{_WEAK} en {name}", "no se dispone de la resistencia de los entrepisos")
            continue
        shears = building.run_shears(axis)
        inputs = seismic_inputs(
            project,
            soft_storey,
            storeys=building.rows(strength=strengths, V=shears or static.vars("V_storey")),
            Q_prime=static.var("Q_prime"),
            drift_first=drifts[axis].vars("drift_collapse")[0] if axis in drifts else None,
            unfactored=True,
            factor=pending(scaled.get(axis)) if shears else None,
        )
        records[axis] = chapter.run(section, f"Planta baja en {name}", soft_storey, inputs, name)
    weak = [axis for axis, record in records.items() if record.values["soft_storey"]]
    if any(demand.static[axis].var("Q_prime") > 1 for axis in weak):
        chapter.lacks("Elementos de la planta baja débil", Prose("no consta que sus fuerzas se tomen con $Q'$ = 1"))
    if weak and project.building.regularity == "regular":
        chapter.lacks("Regularidad declarada", "se declara regular un edificio cuya planta baja es débil")
    if records:
        by_static = [axis for axis in records if not building.run_shears(axis)]
        section.say(
            ("Se usan los cortantes estáticos {static}, por no darse los del análisis. " if by_static else "")
            + ("La planta baja resulta débil {weak}." if weak else "La planta baja no resulta débil."),
            static=_along(by_static),
            weak=_along(weak),
        )
    _show(section, "Resistencia de los entrepisos en cada dirección", records, ("ratio_min", "V1_design"))


def _along(axes: list[str]) -> str:
    return " y ".join(f"en {axis.upper()}" for axis in axes)


def _show(
    section: Section,
    caption: str,
    records: dict[str, Record],
    tabulated: tuple[str, ...],
    part: str = "",
    data: tuple[str, ...] = ("Q_prime", "drift_first", "factor"),
) -> None:
    if not records:
        section.say("El proyecto no da los datos para esta revisión.")
        return
    every = list(records.values())
    columns = (
        Column("Dirección", [axis.upper() for axis in records]),
        *(outputs(every, name) for name in tabulated),
        Column("Resultado", [status(record) for record in every]),
    )
    section.add(Table(caption, columns))
    for axis, record in records.items():
        shown = record is governing(every) or record.verdict == "fail"
        section.member(f"Dirección {axis.upper()}", shown).add(Worked(record, part=part, data=data))
