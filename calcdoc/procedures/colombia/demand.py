"""The earthquake: hazard, spectrum, system, R and the equivalent horizontal force."""

from dataclasses import dataclass
from typing import Any

from calcdoc.codes.nsr10.irregularity import irregularity
from calcdoc.codes.nsr10.method import METHOD, MIXED_SYSTEM
from calcdoc.codes.nsr10.modes import modal_mass
from calcdoc.codes.nsr10.site import MICROZONATION, SITE
from calcdoc.codes.nsr10.spectrum import ORDINATES, spectrum
from calcdoc.codes.nsr10.static import ACCIDENTAL_TORSION, BASE_SHEAR, DISTRIBUTION, LIMITS, static
from calcdoc.codes.nsr10.system import PERMITTED, structural_system
from calcdoc.procedures.document import Chapter, Worked
from calcdoc.procedures.levels import AXES
from calcdoc.procedures.storeyed.building import Building
from calcdoc.procedures.storeyed.sections import model_section, periods, show_static
from calcdoc.sheet import Record, Var
from calcdoc.sheet.kinds import PERIOD
from calcdoc.sheet.schema import as_inputs

from .schema import ColombiaProject

_TABULATED_PERIODS = (0, 0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 5)


@dataclass(frozen=True)
class Demand:
    hazard: Chapter
    structure: Chapter
    forces: Chapter
    site: dict[str, Any]  # as inputs
    spectrum: Record
    system: Record
    reduction: Record
    regular: bool
    periods: dict[str, Var]  # of the model, with a fixed base
    static: dict[str, Record]

    @property
    def chapters(self) -> list[Chapter]:
        return [self.hazard, self.structure, self.forces]

    @property
    def types(self) -> tuple[Any, ...]:
        types = self.reduction.values["types"]
        assert isinstance(types, tuple)
        return types


def demand_chapters(building: Building[ColombiaProject]) -> Demand:
    project = building.project
    forces = Chapter("Fuerzas sísmicas y análisis", key="analysis", topic="Análisis")
    model_section(building, forces, "el cortante en la base, las irregularidades y las derivas")
    T = {axis: one for axis, one in periods(building, forces, "Modos de vibración", modal_mass).items() if one}

    hazard = Chapter("Amenaza sísmica y espectro de diseño", key="seismic", topic="Sismo")
    site = as_inputs(project.site, "Aa", "Av", "soil")
    site.update(as_inputs(project.building, "use_group"))
    section = hazard.section("Amenaza y efectos locales")
    section.say("Los coeficientes $A_a$ y $A_v$ del municipio y el perfil de suelo fijan la forma del espectro.")
    inputs = as_inputs(project.site, "soil")
    inputs.update(site | {f"T_{axis}": one for axis, one in T.items()})
    inputs["periods"] = [Var("T", one, PERIOD, typed=True) for one in _TABULATED_PERIODS]
    elastic = hazard.run(section, "Espectro de diseño", spectrum, inputs)
    section.add(Worked(elastic, part=SITE, data=tuple(site)))
    section = hazard.section("Espectro elástico de diseño")
    section.say(
        "El espectro corresponde a un amortiguamiento del 5 %."
        + (" Los períodos que se señalan son los de la edificación con base fija." if project.isolation else "")
    )
    section.add(Worked(elastic, part=ORDINATES))

    structure = Chapter("Sistema estructural y coeficiente R", key="system", topic="Sistema")
    system, reduction = _system(building, structure, elastic)
    regular = bool(reduction.values["regular"]) and project.building.irregularities is not None
    demand = Demand(hazard, structure, forces, site, elastic, system, reduction, regular, T, {})
    demand.static.update(_static_forces(building, demand))
    return demand


def _system(building: Building[ColombiaProject], chapter: Chapter, elastic: Record) -> tuple[Record, Record]:
    project, data = building.project, building.project.building
    section = chapter.section("Sistema de resistencia sísmica")
    section.say("El sistema debe estar permitido en la zona de amenaza y con la altura de la edificación.")
    inputs = as_inputs(data, "system", "use_group", "slender_walls")
    inputs.update(hazard=elastic.values["hazard"], hn=building.levels[-1].elevation, n_storeys=len(building.levels))
    system = chapter.work(section, "Sistema estructural", structural_system, inputs)

    names = ("stiffness", "strength", "drift_max", "drift_avg")
    tested = {axis: {name: building.column(name, axis) for name in names} for axis in AXES}
    for columns in tested.values():
        if not columns["drift_avg"]:
            del columns["drift_max"]  # alone, it serves only to check the drifts
    inputs = as_inputs(data, "redundant")
    inputs.update(R0=system.var("R0"), ductility=system.values["ductility"], declared=data.irregularities)
    inputs.update(storeys=building.rows("W", **tested["x"]), R_applied=project.analysis.R)
    if any(values for columns in tested.values() for values in columns.values()):
        inputs["storeys_y"] = building.rows(**tested["y"])
    section = chapter.section("Irregularidades y ausencia de redundancia")
    section.say(
        "Cada grupo de irregularidades reduce $R_0$ con el menor de sus coeficientes. "
        + (
            "Como no se han descartado las que se leen en los planos, la estructura se trata como irregular."
            if data.irregularities is None
            else "Las que no se calculan aquí son las que declara el diseñador."
        )
    )
    reduction = chapter.run(section, "Coeficiente R", irregularity, inputs, settled=[PERMITTED])
    section.add(Worked(reduction))
    return system, reduction


def _static_forces(building: Building[ColombiaProject], demand: Demand) -> dict[str, Record]:
    project, chapter, data = building.project, demand.forces, building.project.building
    applied = not building.is_modal and not project.isolation
    section = chapter.section("Fuerza horizontal equivalente" + (" con base fija" if project.isolation else ""))
    if project.isolation:
        section.say(
            "Este es el cortante sin reducir que habría sin aisladores, y solo sirve para medir el efecto de estos. No "
            "debe confundirse con el $V_s$ con que se diseña la superestructura aislada."
        )
    else:
        section.say(
            "El cortante sísmico en la base se calcula en cada dirección y no se divide por $R$. "
            + ("El modelo debe aplicarlo entero." if applied else "Sirve para ajustar el análisis dinámico.")
        )
    shared = demand.site | as_inputs(data, "mixed_in_height")
    shared |= {"system": demand.system.values["period_system"], "storeys": building.rows("h", "W")}
    if data.irregularities is not None or demand.types:
        shared |= {"regular": demand.regular, "types": list(demand.types)}
    records = {}
    for axis, across in zip(AXES, (data.plan_y, data.plan_x), strict=True):
        inputs = shared | {"T_model": demand.periods.get(axis)}
        if applied:
            inputs |= {"B": across, "V_applied": building.base_shear("V_scaled", axis)}
        settled = [MICROZONATION, *(() if applied else (ACCIDENTAL_TORSION, METHOD, MIXED_SYSTEM))]
        name = axis.upper()
        records[axis] = chapter.run(section, f"Fuerza horizontal en {name}", static, inputs, name, settled)
    parts = (BASE_SHEAR,) if project.isolation else (BASE_SHEAR, DISTRIBUTION, LIMITS)
    show_static(section, records, ("Ta", "T_max", "T", "Sa", "k", "W", "Vs"), parts)
    return records
