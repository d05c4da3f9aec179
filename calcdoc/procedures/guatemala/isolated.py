"""An isolated building: ASCE 7-16 chapter 17 on the NSE's extreme earthquake."""

from calcdoc.codes.nse2.spectrum import spectrum
from calcdoc.procedures.document import Chapter, Section, Worked
from calcdoc.procedures.isolation import Inputs, Isolation, Storey, Superstructure, System, isolate
from calcdoc.procedures.isolation.analysis_doubts import main_periods
from calcdoc.procedures.isolation.asce7 import Asce7, Hazard
from calcdoc.procedures.levels import AXES
from calcdoc.sheet import Prose, Var

from .analysis import Analysis
from .building import Building
from .demand import Demand


def _drifts(building: Building, axis: str, at_edges: bool) -> list[Var]:
    return (building.edge_drifts(axis) if at_edges else []) or building.column("drift", axis)


def isolate_building(building: Building, demand: Demand, analysis: Analysis) -> Isolation:
    project, data = building.project, building.project.isolation
    assert data and project.building.plan_x and project.building.plan_y
    above = Superstructure(
        storeys=[Storey(level.name, level.data.h, level.data.W) for level in building.levels],
        Lx=project.building.plan_x,
        Ly=project.building.plan_y,
        regular=analysis.regular,
        shears={axis: building.column("V_scaled", axis) for axis in AXES},
        displacements={axis: building.column("displacement", axis) for axis in AXES},
        drifts={axis: _drifts(building, axis, analysis.twists) for axis in AXES},
        periods=main_periods(project.analysis.modes),
    )
    hazard = Hazard(
        site_class=project.site.site_class,
        SMS=demand.spectrum.var("Scs"),
        SM1=demand.spectrum.var("S1s"),
        TL=project.site.TL,
        description=Prose(
            "El sismo máximo considerado del ASCE 7-16 es el sismo extremo de la NSE 2, con $K_d$ = 1: $S_MS$ es "
            "$S_cs$ y $S_M1$ es $S_1s$."
        ),
    )

    def floor(chapter: Chapter, section: Section, TM: Var, Ws: Var) -> Inputs:
        inputs = demand.ordinates | {"periods": [TM]}
        record = chapter.run(section, "Ordenada de diseño con el período aislado", spectrum, inputs)
        Sa, Cs_min = record.vars("Sa")[0], demand.static["x"].var("Cs_min")
        section.say(
            "$V_s$ no puede ser menor que el cortante de la NSE 3 para un edificio de base fija con el peso $W_s$ y el "
            "período del límite superior, {TM}. El espectro de diseño da allí $S_a$ = {Sa}, y el coeficiente sísmico "
            "mínimo es {Cs_min}.",
            TM=TM,
            Sa=Sa,
            Cs_min=Cs_min,
        )
        section.section("Ordenada de diseño", "full").add(Worked(record, figures=False))
        return {"Sa_design": Sa, "Cs_min": Cs_min}

    R = dict.fromkeys(AXES, demand.system.var("R"))
    system, limit = System(data, above), demand.system.var("drift_limit")
    code = Asce7(system, data.factors, hazard, R, floor, term="aislación", whole_shear=True, drift_limit=limit)
    isolation = isolate(code)
    # Only the time history's sheet, which knows no country, has the other word.
    return isolation.in_terms({"sistema de aislamiento": "sistema de aislación"}) if data.time_history else isolation
