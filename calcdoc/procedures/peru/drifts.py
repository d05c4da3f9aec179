"""Drifts, and the separation that the displacements ask for."""

from collections.abc import Mapping
from typing import Any

from calcdoc.codes.common.drift import drift_plot
from calcdoc.codes.common.storeys import Storey
from calcdoc.codes.e030 import E030
from calcdoc.codes.e030.drift import drift
from calcdoc.codes.e030.separation import separation
from calcdoc.codes.e030.static import BOTH_DIRECTIONS
from calcdoc.codes.e030.systems import tabulated_drift_limit
from calcdoc.procedures.document import Chapter, Run, Worked
from calcdoc.procedures.levels import AXES
from calcdoc.sheet import Prose, Record, Sheet, Var
from calcdoc.sheet.kinds import NUMBER, SIZE
from calcdoc.sheet.prose import joined
from calcdoc.sheet.record import Illustration
from calcdoc.sheet.schema import as_inputs

from .building import Building

_BOUNDARY_INPUTS = ("neighbour_joint", "H_neighbour", "delta_u_neighbour", "gap", "setback")


def centre_drifts(building: Building, axis: str) -> list[Var]:
    """Elastic, at the centre of mass: as given, or from the displacements."""
    if given := building.column("drift", axis):
        return given
    tops = building.column("displacement", axis)
    isolation = building.project.isolation
    base = getattr(isolation.analysis, f"base_displacement_{axis}") if isolation else None
    bottoms = [base.value if base else 0.0, *(u.value for u in tops)]
    return [
        Var("δ_e", abs(top.value - bottom) / level.data.h.value, NUMBER, source=top.origin, assumed=top.assumed)
        for level, top, bottom in zip(building.levels, tops, bottoms, strict=False)
    ]


def _inputs(building: Building, axis: str) -> dict[str, Any]:
    drifts = building.column("drift", axis)
    displacements = building.column("displacement_max", axis) or building.column("displacement", axis)
    if edges := building.column("drift_max", axis):
        pairs = zip(edges, centre_drifts(building, axis), strict=True)
        drifts = [max(pair, key=lambda one: one.value) for pair in pairs]
    columns = {"drift": drifts, "displacement": displacements}
    storeys = [
        {"name": level.name, "h": level.data.h} | {key: values[row] for key, values in columns.items() if values}
        for row, level in enumerate(building.levels)
    ]
    inputs = as_inputs(building.project.site, "edition") | as_inputs(building.project.analysis, "Ia", "Ip")
    earthquake = building.earthquake("drift", axis)
    return inputs | {"system": building.system[axis], "earthquake": earthquake, "storeys": storeys}


def drift_factor(building: Building, axis: str) -> Var:
    """From elastic to inelastic, with the regularity that the analysis assumed."""
    return drift.run(_inputs(building, axis)).var("factor")


def check_drifts(building: Building, chapter: Chapter, understated: bool) -> dict[str, Record]:
    """In the directions whose results are given."""
    section = chapter.section("Derivas")
    axes = [axis for axis in AXES if centre_drifts(building, axis)]
    if not axes:
        section.say("No se dan los desplazamientos ni las derivas del análisis.")
        return {}
    records = {
        axis: chapter.run(
            section,
            f"Derivas en {axis.upper()}",
            drift,
            _inputs(building, axis) | {"irregular": understated or None},
            axis.upper(),
            (BOTH_DIRECTIONS,),
        )
        for axis in axes
    }
    section.say(
        "Los desplazamientos son los del análisis elástico sin escalar, multiplicados por $0.75$ $R$ en una estructura "
        "regular y por $0.85$ $R$ en una irregular. La deriva mayor es de {largest}.",
        largest=joined([Prose("{d} en {a}", d=records[a].var("drift_max"), a=a.upper()) for a in axes], " y de "),
    )
    one_limit = len(axes) > 1 and records["x"].var("drift_limit").value == records["y"].var("drift_limit").value
    if one_limit:
        storeys = [Storey(name=level.name) for level in building.levels]
        profiles = {f"Dirección {axis.upper()}": records[axis].vars("drift") for axis in AXES}
        section.add(Illustration(lambda: drift_plot(storeys, profiles, records["x"].var("drift_limit"))))
    for axis in axes:
        worked = Worked(records[axis], figures=not one_limit, data=("earthquake", "Ia", "Ip", "irregular"))
        section.section(f"Dirección {axis.upper()}").add(worked)
    if central := [axis.upper() for axis in axes if not building.column("drift_max", axis)]:
        detail = f"en {' y en '.join(central)} no se da la mayor de la planta, que con torsión supera a la verificada"
        chapter.lacks("Derivas en los bordes", detail)
    return records


def bounding_sway(building: Building, chapter: Chapter, axis: str) -> Var:
    """For the walls, where the analysis gives none: the most that a building within the drift limit can sway."""
    s, name, edition = Sheet(), axis.upper(), building.project.site.edition
    formula = tabulated_drift_limit(s, edition, building.system[axis]) * building.height
    basis = "el mayor que permite la deriva admisible"
    sway = s.step("delta_u", "Δ_u", formula, SIZE, "Desplazamiento supuesto", E030[edition].choice(), basis=basis)
    record = s.record("peru.bounding_sway", f"Desplazamiento supuesto en {name}", ())
    section = chapter.section(record.title)
    section.add(Worked(record))
    chapter.runs.append(Run(record.title, record, name, section))
    chapter.lacks(f"Derivas y separación en {name}", "no se dan; los muros se verifican con la deriva admisible")
    return sway


def check_separation(building: Building, chapter: Chapter, delta_u: Mapping[str, Var]) -> dict[str, Record]:
    """Each boundary by its name. A direction that has none is worked beside a vacant lot."""
    if not delta_u:
        return {}
    project, section = building.project, chapter.section("Separación entre edificios")
    section.say("La separación se evalúa en el último nivel, con su desplazamiento inelástico.")
    cases = [(f"Lindero {row.name}", row.direction, as_inputs(row, *_BOUNDARY_INPUTS)) for row in project.separation]
    stated = {row.direction for row in project.separation}
    cases += [(f"Linderos en {axis.upper()}", axis, {"neighbour_joint": True}) for axis in AXES if axis not in stated]
    records = {}
    for name, axis, inputs in (case for case in cases if case[1] in delta_u):
        inputs.update(as_inputs(project.site, "edition", "zone", "soil", "Vs30"), H=building.height)
        inputs["delta_u"] = delta_u[axis]
        part = section.section(name)
        if axis not in stated:
            part.say("No se describen los linderos. El retiro es el que corresponde si el vecino deja el suyo.")
        records[name] = chapter.run(part, name, separation, inputs, name)
        part.add(Worked(records[name], data=("H", "delta_u", *(_BOUNDARY_INPUTS if axis in stated else ()))))
    if any(building.column("displacement", axis) and not building.column("displacement_max", axis) for axis in AXES):
        chapter.lacks("Desplazamiento en los bordes", "la separación se calcula con el del centro de masas")
    return records
