"""An isolated building: ASCE 7-16 chapter 17 on the site's own spectrum, since SM1/T describes no lake-zone site."""

from calcdoc.codes.ntc.elastic_spectrum import elastic_spectrum
from calcdoc.codes.ntc.fixed_base_shear import fixed_base_shear
from calcdoc.codes.ntc.spectrum import ORDINATES, spectrum
from calcdoc.codes.ntc.systems import DECLARED, MASONRY_STOREYS
from calcdoc.procedures.document import Chapter, Section, Worked
from calcdoc.procedures.isolation import Inputs, Isolation, System, isolate
from calcdoc.procedures.isolation.asce7 import Asce7, Hazard
from calcdoc.procedures.isolation.system import worst
from calcdoc.procedures.levels import AXES
from calcdoc.procedures.storeyed.building import Building
from calcdoc.sheet import Prose, Var

from .demand import Demand, seismic_inputs
from .schema import MexicoProject

_LAKE = ("III", "C")
_TERMS = {
    "deriva": "distorsión",
    "derivas": "distorsiones",
    "período": "periodo",
    "períodos": "periodos",
    "pseudoaceleración": "seudoaceleración",
}


def isolate_building(building: Building[MexicoProject], demand: Demand) -> Isolation:
    project, data = building.project, building.project.isolation
    assert data
    if project.site.zone in _LAKE and data.site_class not in ("E", "F"):
        message = f"found {data.site_class}; the soft clay of zone {project.site.zone} is class E or F"
        building.problem(message, "isolation.site_class", getattr(data.raw["site_class"], "origin", data.origin))
        building.stop_at_problems()
    section = demand.hazard.section("Espectro para el aislamiento")
    section.say(
        "La demanda de los aisladores se lee en el espectro elástico del sitio, sin reducir. La rama $S_M1$/$T$ del "
        "ASCE 7-16 no se usa, porque no describe un suelo cuyo desplazamiento es máximo cerca de su periodo dominante."
    )
    inputs = seismic_inputs(project, elastic_spectrum, factor=data.maximum_factor)
    elastic = demand.hazard.run(section, "Espectro del sitio", elastic_spectrum, inputs)
    section.add(Worked(elastic, part=ORDINATES, data=("factor",)))
    Q = demand.spectrum.var("Q")
    hazard = Hazard(
        site_class=data.site_class,
        SMS=worst(elastic.vars("Sa")),
        site_spectrum=[{"T": T, "Sa": Sa} for T, Sa in zip(elastic.vars("T"), elastic.vars("Sa"), strict=True)],
        description=Prose(
            "Como sismo máximo se toma el espectro elástico del sitio"
            + (" multiplicado por {f}" if data.maximum_factor else ", sin amplificar")
            + "; $S_MS$ es su meseta. Por criterio propio, el factor $R$ del ASCE 7-16 se iguala a $Q$ = {Q}, sin "
            "contar con la sobre-resistencia.",
            f=data.maximum_factor or "",
            Q=Q,
        ),
    )

    def floor(chapter: Chapter, section: Section, TM: Var, Ws: Var) -> Inputs:
        name, inputs = "Ordenada de diseño con el periodo aislado", seismic_inputs(project, spectrum, periods=[TM])
        record = chapter.run(section, name, spectrum, inputs, settled=[DECLARED, MASONRY_STOREYS])
        section.say(
            "$V_s$ no puede ser menor que el cortante que las NTC dan a un edificio de base fija con el peso $W_s$ y "
            "el periodo del límite superior, {TM}.",
            TM=TM,
        )
        inputs = seismic_inputs(project, fixed_base_shear, Sa=record.vars("Sa")[0], R=record.vars("R")[0], Ws=Ws)
        shear = chapter.work(section, "Cortante con base fija", fixed_base_shear, inputs)
        section.section("Ordenada de diseño", "full").add(Worked(record, figures=False, part=ORDINATES))
        return {"V_fixed_base": shear.var("V")}

    system = System(data, building.superstructure(project.building.regularity == "regular"))
    limit = demand.spectrum.var("drift_limit")
    isolation = isolate(Asce7(system, data.factors, hazard, dict.fromkeys(AXES, Q), floor, drift_limit=limit))
    detail = Prose("no consta que el factor $B_M$ del ASCE 7-16 valga para los movimientos del lago")
    if project.site.zone in _LAKE:
        isolation.response.chapter.not_checked("Efecto del amortiguamiento en suelo blando", detail)
    checks = isolation.chapters[-1]
    checks.not_checked("Distorsión para limitación de daños", "no se analiza el sismo frecuente con los aisladores")
    checks.not_checked("Trabes del nivel de base y capiteles", "deben tomar el momento P-delta de los aisladores")
    return isolation.in_terms(_TERMS)
