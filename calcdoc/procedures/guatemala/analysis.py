"""The checks on the engineer's modal analysis: torsion, scaling and drifts."""

from dataclasses import dataclass

from calcdoc.codes.common.drift import drift_plot
from calcdoc.codes.common.storeys import Storey, stepped, storey_axis
from calcdoc.codes.nse3.drift import EDGE_DRIFT, drift
from calcdoc.codes.nse3.irregularity import irregularity
from calcdoc.codes.nse3.scaled_shear import COMPARISON, scaled_shear
from calcdoc.codes.nse3.scaling import MODES, scaling
from calcdoc.procedures.document import Chapter, Facts, Section, Worked
from calcdoc.procedures.levels import AXES
from calcdoc.procedures.storeyed.coherence import doubt_centre, doubt_sway, sways
from calcdoc.sheet import Column, Paragraph, Prose, Record, Table, Var, column, listing
from calcdoc.sheet.figures import Axis, Plot
from calcdoc.sheet.kinds import FORCE
from calcdoc.sheet.prose import joined
from calcdoc.sheet.record import Illustration

from .building import Building
from .demand import Demand


@dataclass(frozen=True)
class Analysis:
    chapter: Chapter
    regular: bool
    V_design: dict[str, Var]
    drifts: dict[str, Record]

    @property
    def twists(self) -> bool:
        return _twists(self.chapter)

    @property
    def short(self) -> bool:
        """Whether the run that gave the members' forces is known not to reach the design shear."""
        return any(run.record.calc == scaled_shear.id and run.record.verdict == "fail" for run in self.chapter.runs)


def analysis_chapter(building: Building, demand: Demand) -> Analysis:
    """An isolated building's shears and drifts are left to its own chapters."""
    isolation = building.project.isolation
    chapter = Chapter(
        "Modelo y regularidad" if isolation else "Análisis sísmico y derivas", key="analysis", topic="Análisis"
    )
    section = chapter.section("Modelo")
    if building.modelled:
        section.say(
            "Las fuerzas y los desplazamientos son los del modelo del capítulo anterior, que ya incluye la regla de "
            "100 % + 30 % y la excentricidad accidental. Con ellos se comprueban la torsión, la calibración y las "
            "derivas."
        )
        chapter.not_checked("Redundancia", Prose("el modelo toma $ρ$ = 1"))
    else:
        _describe_imported(building, chapter, section)
    regular = _regularity(building, chapter)
    if isolation:
        return Analysis(chapter, regular, {}, {})
    if not building.modelled:
        _doubt_motion(building, demand, chapter)
    return Analysis(chapter, regular, _scaling(building, demand, chapter, regular), _drifts(building, demand, chapter))


def _describe_imported(building: Building, chapter: Chapter, section: Section) -> None:
    data, isolation = building.project.analysis, building.project.isolation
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


def _doubt_motion(building: Building, demand: Demand, chapter: Chapter) -> None:
    heights, weights = [level.data.h for level in building.levels], [level.data.W for level in building.levels]
    for axis in AXES:
        drifts, shears = building.column("drift", axis), building.column("V_scaled", axis)
        doubt_centre(chapter, axis, drifts, building.column("drift_max", axis), building.column("drift_avg", axis))
        if shears and axis in demand.periods:
            tops = [u.value for u in building.column("displacement", axis)]
            doubt_sway(chapter, axis, demand.periods[axis], shears[0], weights, tops, sways(heights, drifts))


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
            chapter.settle(MODES)  # the demand's chapter checks it, or lists the modes as lacking
            profiles[name] = record.vars("V_storey")
        if scaled:
            record = chapter.run(
                part, f"Cortante del análisis en {name}", scaled_shear, inputs | {"V_scaled": scaled[0]}, name
            )
            part.add(Worked(record, part=COMPARISON, data=("V_scaled",)) if modal else Worked(record))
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
    at_edges = building.modelled and _twists(chapter)
    for axis in AXES:
        name = axis.upper()
        if not building.column("displacement", axis):
            chapter.lacks(f"Derivas en {name}", "no se dan los desplazamientos")
            continue
        storeys = [
            {"name": level.name, "h": level.data.h, "displacement": level.result("displacement", axis)}
            | {"drift": level.result("drift_max" if at_edges else "drift", axis)}
            for level in building.levels
        ]
        inputs = {"system": building.project.building.system, "Cd": Cd, "drift_limit": limit, "storeys": storeys}
        records[axis] = chapter.run(section, f"Derivas en {name}", drift, inputs, name)
    if not records:
        section.say("No se dan los desplazamientos ni las derivas del análisis.")
        return records
    if building.modelled:
        chapter.settle(EDGE_DRIFT, "Excentricidad accidental")
    section.say(
        "Los desplazamientos elásticos {where} se amplifican por $C_d$ = {Cd}. La deriva mayor es de {largest}, "
        "frente a un límite de {limit}.",
        where="de los bordes de la planta"
        if at_edges
        else "del modelo"
        if building.project.etabs
        else "del centro de masa",
        Cd=Cd,
        limit=limit,
        largest=joined(
            [Prose("{d} en {a}", d=one.var("drift_max"), a=a.upper()) for a, one in records.items()], " y de "
        ),
    )
    profiles = {f"Dirección {axis.upper()}": records[axis].vars("drift") for axis in records}
    section.add(Illustration(lambda: drift_plot(_storeys(building), profiles, limit)))
    for axis in records:
        section.section(f"Dirección {axis.upper()}").add(Worked(records[axis], figures=False))
    if _twists(chapter) and not building.modelled:
        records |= _edge_drifts(building, demand, chapter, section, records)
    return records


def _twists(chapter: Chapter) -> bool:
    return any(run.record.values.get("torsion", "none") != "none" for run in chapter.runs)


def _edge_drifts(
    building: Building, demand: Demand, chapter: Chapter, section: Section, central: dict[str, Record]
) -> dict[str, Record]:
    """Checks the edges of a torsionally irregular plan. Gives the records that govern."""
    limits, governing = {name: demand.system.var(name) for name in ("Cd", "drift_limit")}, {}
    known = [axis for axis in central if building.edge_drifts(axis)]
    if any(building.column("drift_max", axis) for axis in central if axis not in known):
        chapter.settle(EDGE_DRIFT)
        detail = "las derivas máximas dadas son menores que las del centro de masa, así que no son del mismo análisis"
        chapter.lacks("Deriva en los bordes, con torsión", detail)
    for axis in known:
        name, rows = axis.upper(), zip(building.levels, building.column("drift_max", axis), strict=True)
        storeys = [{"name": level.name, "h": level.data.h, "drift": edge} for level, edge in rows]
        inputs = limits | {"system": building.project.building.system, "storeys": storeys}
        part = section.section(f"Bordes de la planta en {name}")
        part.say("Como hay irregularidad torsional, el límite se exige también a la mayor deriva de la planta.")
        record = chapter.run(part, f"Derivas de los bordes en {name}", drift, inputs, name)
        part.add(Worked(record, figures=False))
        governing[axis] = max(central[axis], record, key=lambda one: one.var("drift_max").value)
    if len(known) == len(AXES):
        chapter.settle(EDGE_DRIFT)
    return governing


def _storeys(building: Building) -> list[Storey]:
    return [Storey(name=level.name) for level in building.levels]
