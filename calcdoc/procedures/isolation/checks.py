"""The chapter of checks: room to move, the members' analysis, drifts, overturning and the devices."""

from dataclasses import dataclass

from calcdoc.codes.common.drift import drift_plot
from calcdoc.codes.common.isolation_rules import BOUNDS
from calcdoc.codes.common.isolation_scaling import DYNAMIC
from calcdoc.codes.common.storeys import Storey
from calcdoc.codes.isolator.ratings import clearance
from calcdoc.codes.isolator.shears import analysis_shear
from calcdoc.procedures.document import Chapter, Section, Worked
from calcdoc.procedures.findings import governing, status
from calcdoc.procedures.levels import AXES
from calcdoc.procedures.tables import outputs
from calcdoc.sheet import Column, Record, Table, Var
from calcdoc.sheet.record import Illustration

from .analysis_doubts import doubt_analysis
from .code import Inputs, IsolationCode
from .device_checks import Bearings, check_devices
from .dynamic import DesignValues
from .history_results import check_accelerations
from .response import Response, case_name
from .system import worst

_STOREY_SHEARS = "Cortante mínimo de cada entrepiso"  # as the codes' scaling names the topic


@dataclass(frozen=True)
class Checks:
    chapter: Chapter
    DTM: Var
    short: list[str]
    drifts: dict[str, Var]  # the largest, by axis
    bearings: Bearings
    drift_records: dict[str, Record]  # that gave them


def checks_chapter(code: IsolationCode, response: Response, design: dict[str, DesignValues]) -> Checks:
    system = code.system
    chapter = Chapter("Verificación del edificio aislado", key="isolation_checks", topic=code.term.capitalize())
    DTM = worst(values.DTM for values in design.values())
    section = chapter.section("Desplazamiento total")
    types = [{"name": kind.name, "D_capacity": kind.data.D_capacity} for kind in system.types]
    inputs = {"code": code.key, "DTM": DTM, "gap": system.data.gap, "types": types}
    room = chapter.run(section, "Desplazamiento total", clearance, inputs)
    text = "Los dispositivos y la junta que rodea al edificio deben admitir $D_TM$ = {DTM}."
    static = worst(record.var("DTM") for record in response.records)
    if DTM < static:
        text += " Es menor que el estático, {static}, porque la norma admite el del análisis dinámico, con su mínimo."
    section.say(text + ("" if room.checks else " El proyecto no dice cuánto admiten."), DTM=DTM, static=static)
    if room.checks:
        section.add(Worked(room, data=("DTM", "gap")))
    chapter.not_checked(
        "Topes y obstáculos al desplazamiento", "nada debe detener al edificio antes del desplazamiento total"
    )
    chapter.not_checked("Protección de los aisladores contra el fuego y el ambiente")
    chapter.not_checked("Diafragma del nivel de base", "debe repartir las fuerzas entre los aisladores")
    short = [] if code.scales_members else _member_analysis(code, response, design, chapter)
    doubt_analysis(code, response, design, chapter)
    drifts = _drifts(code, response, chapter, short)
    check_accelerations(system, chapter)
    moments = _overturning(code, response, design, chapter)
    largest = {axis: record.var("drift_max") for axis, record in drifts.items()}
    return Checks(chapter, DTM, short, largest, check_devices(code, response, DTM, moments, chapter), drifts)


def _member_analysis(
    code: IsolationCode, response: Response, design: dict[str, DesignValues], chapter: Chapter
) -> list[str]:
    system, section = code.system, chapter.section("Análisis del que proceden las fuerzas de los elementos")
    section.say(
        "Las fuerzas de los elementos son dato del proyectista. El análisis que las da debe alcanzar $V_s$ sobre el "
        "nivel de base y $V_b$ bajo los aisladores."
    )
    short = []
    for axis, values in design.items():
        name, shears = axis.upper(), system.building.shears.get(axis)
        inputs: Inputs = {"Vs": values.Vs, "Vs_analysis": shears[0] if shears else system.analysed("Vs", axis)}
        if Vb := system.analysed("Vb", axis):
            inputs |= {"Vb": values.Vb, "Vb_analysis": Vb}
        least = {
            "V_static": [] if values.by_time_history else response.storey_shears(axis),
            "V_dynamic": values.storey_shears,
        }
        if not shears:
            chapter.lacks(_STOREY_SHEARS, "no se dispone de los cortantes de entrepiso del análisis")
        elif not any(least.values()):
            chapter.lacks(f"Cortantes de entrepiso del tiempo-historia en {name}", "solo se da el de la base")
        else:
            inputs["storeys"] = [
                {"name": storey.name, "V_analysis": V} | {key: column[n] for key, column in least.items() if column}
                for n, (storey, V) in enumerate(zip(system.building.storeys, shears, strict=True))
            ]
        record = chapter.run(section, f"Cortante del análisis en {name}", analysis_shear, inputs, name)
        if record.checks:
            section.section(f"Dirección {name}").add(Worked(record))
        if record.verdict == "fail":
            short.append(axis)
    if not any(isinstance(block, Section) for block in section.blocks):
        section.say("El proyecto no da los cortantes de ese análisis, así que esto queda sin verificar.")
    response.chapter.settle(_STOREY_SHEARS)
    return short


def _drifts(code: IsolationCode, response: Response, chapter: Chapter, short: list[str]) -> dict[str, Record]:
    system, building, section = code.system, code.system.building, Section("Derivas")
    found: dict[str, dict[str, tuple[str, Record]]] = {}  # by analysis, then by case

    def run(analysis: str, case: str, axis: str, shared: Inputs, reduced: bool) -> None:
        name = f"Derivas en {case}" if reduced else f"Derivas del {analysis} en {case}"
        call = code.drift(shared, response.reduction[axis], reduced)
        found.setdefault(analysis, {})[case] = axis, chapter.run(section, name, *call, axis.upper())

    for axis in AXES:
        drifts, displacements = building.drifts.get(axis), building.displacements.get(axis)
        if values := drifts or displacements:
            rows = [
                {"name": storey.name} | ({"drift": value} if drifts else {"h": storey.h, "displacement": value})
                for storey, value in zip(building.storeys, values, strict=True)
            ]
            shared = {
                "procedure": system.data.analysis.procedure if system.data.analysis else "spectral",
                "storeys": rows,
                "base_displacement": None if drifts else system.analysed("base_displacement", axis),
            }
            analysis = "análisis con las fuerzas reducidas" if building.reduced else "análisis de los elementos"
            run(analysis, axis.upper(), axis, shared, building.reduced)
            if axis in short:
                chapter.lacks(
                    "Derivas con el cortante de diseño", "las calculadas son de un análisis que no lo alcanza"
                )
    for row in system.dynamic:
        if row.drifts:
            rows = [{"name": s.name, "drift": drift} for s, drift in zip(building.storeys, row.drifts, strict=True)]
            case, shared = (
                f"{row.direction.upper()}, {BOUNDS[row.bound]}",
                {"procedure": row.procedure, "storeys": rows},
            )
            run(f"análisis {DYNAMIC[row.procedure]}", case, row.direction, shared, False)

    largest = {}
    histories = [row for row in system.dynamic if row.procedure == "time_history"]
    for axis in AXES:
        if (
            histories
            and not response.allows("spectral")
            and not any(r.drifts for r in histories if r.direction == axis)
        ):
            chapter.lacks(f"Derivas del análisis tiempo-historia en {axis.upper()}", "el proyecto no las da")
        if own := [r for cases in found.values() for along, r in cases.values() if along == axis]:
            largest[axis] = max(own, key=lambda record: record.var("drift_max").value)
        else:
            chapter.lacks(f"Derivas en {axis.upper()}", "el proyecto no da las derivas ni los desplazamientos")
    if found:
        chapter.add(section)
    if any(row.drifts for row in system.dynamic):
        section.say("Las derivas de un análisis dinámico no llevan el factor de escala de sus fuerzas.")
    for analysis, cases in found.items():
        storeys = [Storey(name=storey.name) for storey in building.storeys]
        part = section.section(analysis.capitalize()) if len(found) > 1 else section
        _show_drifts(part, analysis, {case: record for case, (_, record) in cases.items()}, storeys, code.drift_limit)
    return largest


def _show_drifts(
    section: Section, analysis: str, cases: dict[str, Record], storeys: list[Storey], system_limit: Var | None
) -> None:
    leader = governing(list(cases.values()))
    ranked = sorted(cases, key=lambda case: cases[case].var("drift_max").value)
    drawn = sorted({case[0]: case for case in ranked}.values())  # the worst of each direction
    limit, profiles = leader.var("drift_limit"), {f"Dirección {case}": cases[case].vars("drift") for case in drawn}
    whose = "la norma de edificios aislados admite {limit}."
    if system_limit and system_limit < limit:
        limit = system_limit
        whose = (
            "rige el límite del sistema estructural, {limit}, más estricto que el de la norma de edificios aislados."
        )
    section.say(
        "En el {analysis}, la deriva mayor es de {drift}; " + whose,
        analysis=analysis,
        drift=leader.var("drift_max"),
        limit=limit,
    )
    section.add(Illustration(lambda: drift_plot(storeys, profiles, limit)))
    for case, record in cases.items():
        section.member(f"Dirección {case}", record is leader or len(cases) <= 2).add(Worked(record, figures=False))


def _overturning(
    code: IsolationCode, response: Response, design: dict[str, DesignValues], chapter: Chapter
) -> dict[str, float]:
    """Gives, by axis, the moment that the devices' loads should show: less than the static one if Vs is."""
    system, section = code.system, chapter.section("Volteo")
    section.say(
        "El peso, sin factorizar, debe equilibrar el momento de las fuerzas del sismo máximo sin reducir. Su brazo se "
        "acorta con el desplazamiento total."
        + (
            " Se toman los cortantes estáticos o, si son mayores, los de diseño y los dinámicos."
            if system.dynamic
            else ""
        )
    )
    records, moments = {}, {}
    for axis, values in design.items():
        for bound in ("lower", "upper"):
            static, plan, depth = response.runs[axis][bound], response.plan.values, system.data.base.depth
            above_static = values.Vb if values.Vb > response.largest("Vb", axis) else None
            shared = {
                "storeys": system.building.rows,
                "B": plan.get(f"B_{axis}", system.building.side(axis)),
                "e_mass": plan.get(f"e_mass_{axis}"),
                "Vst": worst([static.var("Vst"), values.Vst_dynamic]),
                "beta_M": static.var("beta_M"),
                "Tfb": system.Tfb(axis),
                "Vb": (above_static or static.var("Vb")) if depth else None,
                "depth": depth,
                "DTM": values.DTM,
            }
            name = case_name(bound, axis)
            member = name[0].lower() + name[1:]
            records[name] = chapter.run(section, f"Volteo, {member}", *code.overturning(shared), member)
        moment = worst(records[case_name(bound, axis)].var("M_overturning") for bound in ("lower", "upper"))
        moments[axis] = moment.value * min(1, values.Vs.value / response.largest("Vs", axis).value)
    every, leader = list(records.values()), governing(list(records.values()))
    columns = (
        Column("Caso", list(records)),
        *(outputs(every, name) for name in ("M_overturning", "M_resisting", "FS")),
        Column("Resultado", [status(record) for record in every]),
    )
    section.add(Table("Seguridad al volteo", columns, marked=every.index(leader)))
    for name, record in records.items():
        section.member(name, record is leader).add(Worked(record, figures=False))
    return moments
