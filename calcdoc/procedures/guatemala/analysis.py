"""The checks on the engineer's modal analysis: torsion, scaling and drifts."""

from dataclasses import dataclass

from calcdoc.codes.common.drift import drift_plot
from calcdoc.codes.common.storeys import Storey, stepped, storey_axis
from calcdoc.codes.nse3.drift import drift
from calcdoc.codes.nse3.irregularity import irregularity
from calcdoc.codes.nse3.scaled_shear import scaled_shear
from calcdoc.codes.nse3.scaling import scaling
from calcdoc.procedures.document import Chapter, Facts, Worked
from calcdoc.procedures.levels import AXES
from calcdoc.sheet import Column, Paragraph, Prose, Record, Table, Var, column, listing
from calcdoc.sheet.figures import Axis, Plot
from calcdoc.sheet.kinds import FORCE
from calcdoc.sheet.record import Illustration

from .building import Building
from .demand import Demand


@dataclass(frozen=True)
class Analysis:
    chapter: Chapter
    regular: bool
    V_design: dict[str, Var]
    drifts: dict[str, Record]


def analysis_chapter(building: Building, demand: Demand) -> Analysis:
    """An isolated building's shears and drifts are left to its own chapters."""
    data, isolation = building.project.analysis, building.project.isolation
    chapter = Chapter(
        "Modelo y regularidad" if isolation else "Análisis sísmico y derivas", key="analysis", topic="Análisis"
    )
    section = chapter.section("Modelo")
    static = isolation and isolation.analysis and isolation.analysis.procedure == "static"
    section.say(
        "Las fuerzas y los desplazamientos proceden de un análisis {kind} hecho por el proyectista. Esta "
        "memoria toma sus resultados como dato y comprueba con ellos la torsión, la calibración y las derivas.",
        kind="estático" if static else "modal espectral",
    )
    if data.model:
        section.add(Paragraph(data.model))
    if data.program:
        section.add(Facts([("Programa de análisis", data.program)]))
    chapter.not_checked("Modelo de análisis", "su geometría, sus masas y sus rigideces no se revisan aquí")
    chapter.not_checked(
        "Combinación direccional, torsión accidental y redundancia",
        Prose("las fuerzas dadas deben incluir la regla de 100 % + 30 %, la excentricidad accidental y el factor $ρ$"),
    )
    regular = _regularity(building, chapter)
    if isolation:
        return Analysis(chapter, regular, {}, {})
    return Analysis(chapter, regular, _scaling(building, demand, chapter, regular), _drifts(building, demand, chapter))


def _regularity(building: Building, chapter: Chapter) -> bool:
    section = chapter.section("Irregularidad")
    reasons = []
    for axis in AXES:
        name = axis.upper()
        largest, mean = building.column("drift_max", axis), building.column("drift_avg", axis)
        if not largest:
            chapter.lacks(f"Irregularidad torsional en {name}", "no se dispone de las derivas máximas y promedio")
            reasons.append(f"no se ha descartado la torsión en {name}")
            continue
        rows = zip(building.levels, largest, mean, strict=True)
        storeys = [{"name": level.name, "drift_max": a, "drift_avg": b} for level, a, b in rows]
        record = chapter.work(
            section.section(f"Torsión en {name}"), f"Torsión en {name}", irregularity, {"storeys": storeys}, name
        )
        if record.values["torsion"] != "none":
            reasons.append(f"tiene irregularidad torsional {record.values['torsion']} en la dirección {name}")
    declared = building.project.building.irregularities
    if declared:
        reasons.append(f"el proyectista declara otras irregularidades ({listing(declared)})")
    elif declared is None:
        reasons.append("no se han descartado las demás irregularidades")
    if reasons:
        verdict = Prose("El edificio se trata como irregular porque {reasons}.", reasons=listing(reasons))
    else:
        verdict = Prose(
            "El edificio se trata como regular: no tiene irregularidad torsional y el proyectista declara que no "
            "hay otras."
        )
    section.blocks.insert(0, Paragraph(verdict))
    return not reasons


def _scaling(building: Building, demand: Demand, chapter: Chapter, regular: bool) -> dict[str, Var]:
    section = chapter.section("Calibración del cortante basal")
    section.say(
        "El cortante basal del análisis modal debe alcanzar el 85 % del estático si el edificio es regular, y el "
        "100 % si no lo es. Las fuerzas y los desplazamientos que siguen deben proceder del análisis ya calibrado."
    )
    V_design, profiles = {}, {}
    for axis in AXES:
        name = axis.upper()
        modal, scaled = building.column("V_modal", axis), building.column("V_scaled", axis)
        inputs = {"V_static": demand.static[axis].var("V"), "V_modal": modal[0] if modal else None, "regular": regular}
        if not scaled:
            detail = "no se dispone del cortante del análisis del que proceden las fuerzas y los desplazamientos"
            chapter.lacks(f"Calibración aplicada en {name}", detail)
        if not modal and not scaled:
            continue
        part = section.section(f"Dirección {name}")
        if modal:
            storeys = [{"name": level.name, "V": V} for level, V in zip(building.levels, modal, strict=True)]
            record = chapter.work(part, f"Calibración en {name}", scaling, inputs | {"storeys": storeys}, name)
            profiles[name] = record.vars("V_storey")
        if scaled:
            record = chapter.work(
                part, f"Cortante del análisis en {name}", scaled_shear, inputs | {"V_scaled": scaled[0]}, name
            )
            profiles[name] = scaled
        V_design[axis] = record.var("V_design")
    if profiles:
        curves = {f"Modal calibrado en {name}": shears for name, shears in profiles.items()}
        static = {f"Estático en {name}": demand.static[name.lower()].vars("V_storey") for name in profiles}
        lines = [stepped(label, shears, label in static) for label, shears in (curves | static).items()]
        levels = Column("Nivel", [level.name for level in building.levels])
        section.section("Cortantes de entrepiso").add(
            Table(
                "Cortantes de entrepiso, estáticos y modales",
                (levels, *(column(v, k) for k, v in (static | curves).items())),
            ),
            Illustration(
                lambda: Plot(
                    "Cortantes de entrepiso, estáticos y modales",
                    Axis("Cortante", FORCE),
                    storey_axis(_storeys(building)),
                    tuple(lines),
                )
            ),
        )
    return V_design


def _drifts(building: Building, demand: Demand, chapter: Chapter) -> dict[str, Record]:
    section = chapter.section("Derivas")
    Cd, limit = demand.system.var("Cd"), demand.system.var("drift_limit")
    records = {}
    for axis in AXES:
        name = axis.upper()
        storeys = [
            {"name": level.name, "h": level.data.h, "displacement": level.result("displacement", axis)}
            for level in building.levels
        ]
        inputs = {"system": building.project.building.system, "Cd": Cd, "drift_limit": limit, "storeys": storeys}
        records[axis] = chapter.run(section, f"Derivas en {name}", drift, inputs, name)
    section.say(
        "Los desplazamientos elásticos del centro de masa se amplifican por $C_d$ = {Cd}. La deriva mayor es de {x} "
        "en X y de {y} en Y, frente a un límite de {limit}.",
        Cd=Cd,
        limit=limit,
        **{axis: records[axis].var("drift_max") for axis in AXES},
    )
    profiles = {f"Dirección {axis.upper()}": records[axis].vars("drift") for axis in AXES}
    section.add(Illustration(lambda: drift_plot(_storeys(building), profiles, limit)))
    for axis in AXES:
        section.section(f"Dirección {axis.upper()}").add(Worked(records[axis], figures=False))
    return records


def _storeys(building: Building) -> list[Storey]:
    return [Storey(name=level.name) for level in building.levels]
