"""An isolated building: ASCE 7-16 chapter 17 on a multiple of NSR-10's spectrum."""

from calcdoc.codes.nsr10.maximum_earthquake import MAXIMUM_EARTHQUAKE, maximum_earthquake
from calcdoc.codes.nsr10.site import MICROZONATION
from calcdoc.codes.nsr10.spectrum import ORDINATES, spectrum
from calcdoc.procedures.document import Chapter, Section, Worked
from calcdoc.procedures.isolation import Inputs, Isolation, System, isolate
from calcdoc.procedures.isolation.asce7 import Asce7, Hazard
from calcdoc.procedures.levels import AXES
from calcdoc.procedures.storeyed.building import Building
from calcdoc.sheet import Prose, Var

from .demand import Demand
from .schema import ColombiaProject


def isolate_building(building: Building[ColombiaProject], demand: Demand) -> Isolation:
    data = building.project.isolation
    assert data
    section = demand.hazard.section("Sismo máximo para el aislamiento")
    section.say("El ASCE 7-16 diseña los aisladores para un sismo mayor que el de diseño, que la NSR-10 no define.")
    inputs = demand.site | {"factor": data.maximum_factor}
    maximum = demand.hazard.run(section, "Sismo máximo", maximum_earthquake, inputs)
    section.add(Worked(maximum, part=MAXIMUM_EARTHQUAKE, data=("factor",)))
    hazard = Hazard(
        site_class=building.project.site.soil,
        SMS=maximum.var("SMS"),
        SM1=maximum.var("SM1"),
        TL=maximum.var("TL"),
        description=Prose(
            "El sismo máximo considerado es el de diseño de la NSR-10 multiplicado por {f}.", f=maximum.var("factor")
        ),
    )

    def floor(chapter: Chapter, section: Section, TM: Var, Ws: Var) -> Inputs:
        name, inputs = "Ordenada de diseño con el período aislado", demand.site | {"periods": [TM]}
        record = chapter.run(section, name, spectrum, inputs, settled=[MICROZONATION])
        [Sa] = record.vars("Sa")
        section.say(
            "$V_s$ no puede ser menor que el cortante, dividido por $R$, de una edificación de base fija con el peso "
            "$W_s$ y el período del límite superior, {TM}. El espectro de diseño da allí $S_a$ = {Sa}.",
            TM=TM,
            Sa=Sa,
        )
        section.section("Ordenada de diseño", "full").add(Worked(record, figures=False, part=ORDINATES))
        return {"Sa_design": Sa}

    system, R = System(data, building.superstructure(demand.regular)), dict.fromkeys(AXES, demand.reduction.var("R"))
    return isolate(Asce7(system, data.factors, hazard, R, floor, drift_limit=demand.system.var("drift_limit")))
