"""The model under E.030's severe earthquake, with the Ia and Ip that its own results give."""

from dataclasses import dataclass, replace
from typing import Any

from calcdoc.codes.e030.scaling import scaling
from calcdoc.codes.e030.spectrum import spectrum
from calcdoc.codes.e030.static import static as static_forces
from calcdoc.codes.e030.wall_share import BY_SHARE
from calcdoc.codes.model.spectral import spectral
from calcdoc.codes.model.static import static
from calcdoc.procedures.document import Chapter
from calcdoc.procedures.levels import AXES
from calcdoc.procedures.own_model.chapter import OwnModel
from calcdoc.procedures.own_model.schema import E030ModelData
from calcdoc.procedures.own_model.structure import made
from calcdoc.procedures.peru.building import Building
from calcdoc.procedures.peru.loads import Weights, loads_chapter
from calcdoc.procedures.peru.masonry.chapters import masonry_layout
from calcdoc.procedures.peru.schema import PeruProject, StoreyResults
from calcdoc.procedures.peru.seismic import seismic_chapter, site_inputs, too_flexible
from calcdoc.sheet import Prose, Record, Sheet, Var
from calcdoc.sheet.kinds import NUMBER
from calcdoc.sheet.schema import as_inputs

from .forces import masonry_forces, refuse_typed_forces, wall_base_shears
from .mass_centre import check_mass_centres
from .structure import model_inputs

_RESULTS = ("displacement", "displacement_max", "drift", "drift_max", "drift_avg", "stiffness")


@dataclass(frozen=True)
class Modelled:
    building: Building  # with the model's results, unless it has imported ones
    weights: Weights
    model: OwnModel


def analyse(project: PeruProject, data: E030ModelData) -> Modelled:
    if project.analysis.storeys:
        building = Building(project)
        weights = loads_chapter(building)
        return Modelled(building, weights, _loaded(building, data, weights, project.analysis.method)[0])

    rows = [StoreyResults(storey=row.storey) for row in project.storeys]
    assumed = replace(project.analysis, method=data.method or project.analysis.method, storeys=rows)
    bare = Building(replace(project, analysis=assumed), modelled=True)
    weights = loads_chapter(bare)
    while True:  # Ia and Ip only fall, through the code's few values
        model, statics = _loaded(bare, data, weights, assumed.method)
        building = _with_results(bare, model, statics)
        masonry, periods = building.project.masonry, {axis: model.modes.var(f"T_{axis}") for axis in AXES}
        layout = masonry_layout(building, masonry, Chapter("", key="", topic="")) if masonry else None
        found = seismic_chapter(building, weights.W_storey, periods, layout.walls.storey_strengths() if layout else {})
        if not found.understated:
            _list_limits(building, model, statics)
            check_mass_centres(building, model)
            return Modelled(building, weights, model)
        Ia, Ip = (Var(one.symbol, one.value, NUMBER, typed=True) for one in (found.Ia, found.Ip))
        assumed = replace(assumed, Ia=Ia, Ip=Ip)
        bare = Building(replace(project, analysis=assumed), modelled=True)


def _loaded(
    building: Building, data: E030ModelData, weights: Weights, method: str
) -> tuple[OwnModel, dict[str, Record]]:
    """With the Ia and Ip of the building's analysis; and the static forces of each direction."""
    project, moduli = building.project, Sheet()
    model = OwnModel(data, model_inputs(building, data, weights.W_storey, moduli), moduli, building.modelled)
    factors, edition = as_inputs(project.analysis, "Ia", "Ip"), project.site.edition
    site = {axis: site_inputs(building) | factors | {"system": building.system[axis]} for axis in AXES}
    storeys = [{"h": level.data.h, "W": W} for level, W in zip(building.levels, weights.W_storey, strict=True)]
    statics = {
        axis: static_forces.run(site[axis] | {"storeys": storeys, "T_model": model.modes.var(f"T_{axis}")})
        for axis in AXES
    }
    for axis, record in statics.items():
        if too_flexible(building, axis, record.var("T"), record.var("Tp")):
            statics[axis] = static_forces.run(site[axis] | {"storeys": storeys})
    origin = (
        "que son los que resultan de este mismo análisis" if model.designs else "como en el análisis del proyectista"
    )
    earthquake = Prose(
        "del sismo severo, con $I_a$ = {Ia} e $I_p$ = {Ip}, {origin}: $R$ = {x} en X y {y} en Y",
        origin=origin,
        **factors,
        **{axis: statics[axis].var("R") for axis in AXES},
    )
    loading: dict[str, Any] = {"directions": "alone"}
    if edition == 2026:
        loading["directions"] = "absolute" if method == "static" else "srss"
    if method == "static":
        loading |= {f"F_{axis}": statics[axis].vars("F") for axis in AXES}
        model.respond(static, loading, Prose("El modelo lleva las fuerzas estáticas {which}.", which=earthquake))
        return model, statics

    periods = {"periods": model.modes.vars("periods")}
    loading |= {f"Sa_{axis}": spectrum.run(site[axis] | periods).vars("Sa") for axis in AXES}
    loading["combination"] = data.combination
    unscaled = model.unscaled(loading)
    for axis in AXES:
        shears = {"V_static": statics[axis].var("V"), "V_modal": unscaled.var(f"V_base_{axis}")}
        if (factor := scaling.run({"edition": edition} | factors | shears).var("factor")) > 1:
            loading[f"scale_{axis}"] = factor
    text = "Cada modo toma, en su período, la ordenada del espectro {which}."
    if "scale_x" in loading or "scale_y" in loading:
        text += " La escala lleva el cortante basal al mínimo de la norma"
        text += ", y se deduce en el capítulo siguiente." if model.designs else "."
    model.respond(spectral, loading, Prose(text, which=earthquake))
    return model, statics


def _with_results(bare: Building, model: OwnModel, statics: dict[str, Record]) -> Building:
    project, columns = bare.project, model.storey_results(*_RESULTS)
    refuse_typed_forces(bare, model)
    if project.analysis.method == "static":
        columns |= {f"V_scaled_{axis}": statics[axis].vars("V_storey") for axis in AXES}
    else:
        columns |= model.storey_results("V_modal") | {f"V_scaled_{axis}": model.scaled_shears(axis) for axis in AXES}
    rows = [
        made(StoreyResults, None, storey=level.data.storey, **{name: values[n] for name, values in columns.items()})
        for n, level in enumerate(bare.levels)
    ]
    totals = {axis: columns[f"V_scaled_{axis}"][0] for axis in AXES if bare.system[axis] in BY_SHARE}
    in_walls = wall_base_shears(model, totals)
    analysis = replace(
        project.analysis,
        modes=model.mode_rows,
        storeys=rows,
        shear_earthquake="severe",
        drift_earthquake="severe",
        V_walls_x=in_walls.get("x"),
        V_walls_y=in_walls.get("y"),
        V_walls_scaled=True,
    )
    masonry = masonry_forces(bare, project.masonry, model) if project.masonry else None
    return Building(replace(project, analysis=analysis, masonry=masonry), modelled=True)


def _list_limits(building: Building, model: OwnModel, statics: dict[str, Record]) -> None:
    chapter, masonry = model.chapter, building.project.masonry
    chapter.not_checked("Tabiques y alféizares no aislados", "la E.030 pide contar su rigidez, y el modelo la omite")
    if masonry and masonry.walls:
        detail = "la E.070 las cuenta en la rigidez de cada muro; el modelo toma solo su rectángulo de albañilería"
        chapter.not_checked("Alas y columnas de confinamiento en la rigidez", detail)
    if beyond := [axis.upper() for axis, record in statics.items() if record.var("T") > record.var("Tp")]:
        detail = (
            f"en {' y en '.join(beyond)} rebasa la plataforma del espectro; con alas y acoplamiento sería más corto, "
            "y el cortante basal, mayor"
        )
        chapter.not_checked("Período del modelo", detail)
