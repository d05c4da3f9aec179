"""The earthquake: the site's spectrum, its reductions and the static forces."""

from dataclasses import dataclass
from typing import Any

from calcdoc.codes.ntc.modes import modal_mass
from calcdoc.codes.ntc.site import SITE
from calcdoc.codes.ntc.spectrum import ORDINATES, spectrum
from calcdoc.codes.ntc.static import BASE_SHEAR, DISTRIBUTION, LIMITS, TORSION, static
from calcdoc.codes.ntc.systems import DECLARED, REDUCTION
from calcdoc.procedures.document import Chapter, Worked
from calcdoc.procedures.levels import AXES
from calcdoc.procedures.storeyed.building import Building
from calcdoc.procedures.storeyed.sections import model_section, periods, show_static
from calcdoc.sheet import Calculation, Record, Var
from calcdoc.sheet.kinds import PERIOD
from calcdoc.sheet.schema import Entries, as_inputs

from .schema import MexicoProject

_TABULATED_PERIODS = (0, 0.25, 0.5, 1, 1.5, 2, 2.5, 3, 4, 5)
_OF_SITE = ("edition", "a0", "c", "Ta", "Tb", "k", "Ts", "group", "damping")


@dataclass(frozen=True)
class Demand:
    hazard: Chapter
    forces: Chapter
    spectrum: Record
    periods: dict[str, Var]  # of the model, with a fixed base
    static: dict[str, Record]


def seismic_inputs(project: MexicoProject, calculation: Calculation, **others: Any) -> Entries:
    """Whatever the calculation takes of the site and the building."""
    known = as_inputs(project.site) | as_inputs(project.building)
    if project.building.raw.get("damping") is None:
        del known["damping"]  # so that it prints as a default
    inputs = Entries({name: value for name, value in known.items() if name in calculation.parameters} | others)
    inputs.origin = project.building.origin
    return inputs


def demand_chapters(building: Building[MexicoProject]) -> Demand:
    project = building.project
    forces = Chapter("Análisis sísmico", key="analysis", topic="Análisis")
    model_section(building, forces, "el cortante basal, las distorsiones y la planta baja")
    found = periods(building, forces, "Periodos y modos de vibrar", modal_mass, **as_inputs(project.site, "edition"))
    T = {axis: one for axis, one in found.items() if one}

    hazard = Chapter("Sitio y espectro de diseño", key="seismic", topic="Sismo")
    section = hazard.section("Parámetros del sitio")
    marks = {f"T_{axis}": one for axis, one in T.items()}
    tabulated = [Var("T", one, PERIOD, typed=True) for one in _TABULATED_PERIODS]
    inputs = seismic_inputs(project, spectrum, periods=tabulated, n_storeys=len(building.levels), **marks)
    design = hazard.run(section, "Espectro de diseño", spectrum, inputs)
    section.add(Worked(design, part=SITE, data=_OF_SITE))
    section = hazard.section("Sistema estructural")
    section.say("El sistema fija el factor de comportamiento sísmico, la sobre-resistencia y la distorsión límite.")
    section.add(Worked(design, part=REDUCTION, data=("system", "Q", "k1", "regularity", "n_storeys")))
    section = hazard.section("Espectros elástico y de diseño")
    section.say(
        "Las ordenadas elásticas se dividen entre $Q'$ y $R$, que dependen del periodo."
        + (" Los periodos que se señalan son los del edificio con base fija." if project.isolation else "")
    )
    section.add(Worked(design, part=ORDINATES))
    return Demand(hazard, forces, design, T, _static_forces(building, forces, T))


def _static_forces(building: Building[MexicoProject], chapter: Chapter, T: dict[str, Var]) -> dict[str, Record]:
    project = building.project
    applied = not building.is_modal and not project.isolation
    section = chapter.section("Fuerzas estáticas" + (" con base fija" if project.isolation else ""))
    if project.isolation:
        section.say("Es el cortante reducido que habría sin aisladores. Solo sirve para medir el efecto de estos.")
    else:
        section.say(
            "Las fuerzas están reducidas y no llevan factor de carga. "
            + ("El modelo debe aplicarlas enteras." if applied else "Son una referencia para el análisis dinámico.")
        )
    records = {}
    for axis in AXES:
        inputs = seismic_inputs(project, static, storeys=building.rows("h", "W"), T_model=T.get(axis))
        inputs.update({"V_applied": building.base_shear("V_scaled", axis)} if applied else {"as_reference": True})
        name = axis.upper()
        records[axis] = chapter.run(section, f"Fuerzas estáticas en {name}", static, inputs, name, [TORSION, DECLARED])
    parts = (BASE_SHEAR, DISTRIBUTION) if project.isolation else (BASE_SHEAR, DISTRIBUTION, LIMITS)
    show_static(section, records, ("a", "Q_prime", "R", "Cs", "W", "V0"), parts)
    return records
