"""The analysis as a whole: modes, and each storey's shear, displacement and drift."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calcdoc.inputs.etabs import rows
from calcdoc.inputs.etabs.rows import Result
from calcdoc.sheet import Expr, Prose, Text, Var
from calcdoc.sheet.errors import suggestion
from calcdoc.sheet.kinds import FORCE, NUMBER, SIZE, STIFFNESS, Kind

from .model import MOTION_TABLES, Model
from .raw import cell, changed, entries, reject

Profile = list[Var]  # a value for each storey, from the lowest; empty if any storey lacks it


def fill_modes(model: Model) -> None:
    modes, wanted = model.rows(rows.ModalMass), model.data.cases.modal
    analyses = list(dict.fromkeys(mode.analysis for mode in modes))
    if wanted and any(analyses):
        if not (modes := [mode for mode in modes if mode.analysis.casefold() == wanted.casefold()]):
            message = f"{str(wanted)!r} is no modal case of the export; {suggestion(wanted, analyses)}"
            reject(message, "etabs.cases.modal", wanted.origin)
    elif len(analyses) > 1:
        reject(f"missing; say which of {', '.join(analyses)} to take", "etabs.cases.modal", model.data.origin)
    modes.sort(key=lambda mode: mode.mode)
    if typed := model.project.rows("analysis.modes"):
        for row, mode in zip(typed, modes, strict=False):
            period = cell(mode.period, "s", mode.origin)
            model.prefer("analysis.modes.T", row.get("T"), period, "Período", f"modo {mode.mode}")
        return
    filled = []
    for mode in modes:
        values = {"T": (mode.period, "s"), "mass_x": (mode.UX, ""), "mass_y": (mode.UY, "")}
        cells = {name: cell(value, unit, mode.origin) for name, (value, unit) in values.items()}
        filled.append(entries({"mode": Text(str(mode.mode), mode.origin), **cells}, mode.origin))
    model.project.extend("analysis.modes", filled)


def _peaks(model: Model, kind: type[Result], component: str, axis: str, cases: Sequence[str]) -> list[Result]:
    """In each storey, the row of those cases with the greatest magnitude: a Min may hold it."""
    found: dict[str, list[Result]] = defaultdict(list)
    for row in model.rows(kind) if cases else ():
        along = getattr(row, "direction", axis) == axis and getattr(row, "end", "bottom") == "bottom"
        if along and row.case.name in cases and getattr(row, component):
            found[str(row.place[0])].append(row)
    if bare := [name for name in model.storeys if name not in found]:
        if found:
            topic = f"{model.export.tables_of(kind)[0].name} en {axis.upper()}"
            model.lacks(topic, "la tabla no se usa, porque no trae todos los niveles", bare)
        return []
    return [max(found[name], key=lambda row: abs(getattr(row, component))) for name in model.storeys]


def _profile(model: Model, peaks: Sequence[Result], component: str, symbol: str, kind: Kind) -> Profile:
    return [model.measured(symbol, abs(getattr(row, component)), kind, row.origin) for row in peaks]


def shears(model: Model, axis: str, role: str) -> Profile:
    """At the foot of each storey. Of several cases, the one with the least base shear, which needs most scaling."""
    own, other = ("VX", "VY") if axis == "x" else ("VY", "VX")
    cases = model.loads.named[f"{role}_{axis}"]
    options = [peaks for case in cases if (peaks := _peaks(model, rows.StoreyForce, own, axis, [case]))]
    for row in model.rows(rows.StoreyForce):
        at_base = row.case.name in cases and row.end == "bottom" and row.storey == next(iter(model.storeys))
        if at_base and row.case.step != "step" and abs(getattr(row, other)) > abs(getattr(row, own)):
            text = "El caso {case}, asignado al sismo en {axis}, da más cortante basal en la otra dirección."
            model.sheet.warn(Prose(text, case=row.case.name, axis=axis.upper()))
            break
    least = min(options, key=lambda peaks: abs(getattr(peaks[0], own)), default=[])
    return _profile(model, least, own, "V", FORCE)


def design_shears(model: Model, axis: str) -> Profile:
    """Those of the run that gave the members' forces."""
    found = shears(model, axis, "seismic")
    if not found and model.data.forces == "unscaled" and not model.project.get("analysis.storeys"):
        message = f"unscaled forces need the storey shears: export Story Forces, and name cases.seismic_{axis}"
        reject(message, "etabs.forces", model.data.origin)
    return found


def stiffness(model: Model, axis: str) -> Profile:
    named, name = model.loads.named, f"stiffness_{axis}"
    cases = named[f"seismic_{axis}"] or named[f"unscaled_{axis}"]
    peaks = next((found for case in cases if (found := _peaks(model, rows.Stiffness, name, axis, [case]))), [])
    return _profile(model, peaks, name, "K", STIFFNESS)


@dataclass(frozen=True)
class Motion:
    """Elastic, in one direction."""

    displacement: Profile  # of the centre of mass, or else the mean of the plan
    displacement_max: Profile
    drift_max: Profile
    drift_avg: Profile


def motion(model: Model, axis: str, *roles: str) -> Motion:
    """Under the first of those roles that has cases."""
    cases = next((names for role in roles if (names := model.loads.named[f"{role}_{axis}"])), [])
    factor, name = _amplification(model, axis, cases), axis.upper()

    def read(kind: type[Result], component: str, symbol: str, measure: Kind) -> Profile:
        return _profile(model, _peaks(model, kind, component, axis, cases), component, symbol, measure)

    def elastic(key: str, symbol: str, values: Sequence[Expr], measure: Kind, description: str) -> Profile:
        formulas = [one / factor if factor else one for one in values]
        if all(isinstance(one, Var) for one in formulas):
            return [one for one in formulas if isinstance(one, Var)]
        return list(model.sheet.series(f"{key}_{axis}", symbol, formulas, measure, f"{description} en {name}"))

    centre = read(rows.CentreDisplacement, f"U{name}", "u_mod", SIZE)
    if not centre and (centre := read(rows.DisplacementRatio, "average", "u_mod", SIZE)):
        model.remark("El desplazamiento promedio de cada planta se toma como el de su centro de masas.")
    drifts: Sequence[Expr] = (
        read(rows.Drift, "drift", "δ_mod", NUMBER)
        or read(rows.DiaphragmDriftRatio, "maximum", "δ_mod", NUMBER)
        or [d / h for d, h in zip(read(rows.DriftRatio, "maximum", "Δ", SIZE), model.heights.values(), strict=False)]
    )
    drift_max = elastic("drift_max", "δ_máx", drifts, NUMBER, "Deriva elástica máxima")
    ratios = read(rows.DiaphragmDriftRatio, "ratio", "r_t", NUMBER) or read(rows.DriftRatio, "ratio", "r_t", NUMBER)
    means = [drift / ratio for drift, ratio in zip(drift_max, ratios, strict=False)]
    if means:
        model.remark("La deriva promedio se obtiene dividiendo la máxima entre su relación con el promedio.")
    edge = read(rows.DisplacementRatio, "maximum", "u_mod", SIZE)
    return Motion(
        elastic("displacement", "u", centre, SIZE, "Desplazamiento elástico"),
        elastic("displacement_max", "u_máx", edge, SIZE, "Desplazamiento elástico máximo"),
        drift_max,
        list(model.sheet.series(f"drift_avg_{axis}", "δ_prom", means, NUMBER, f"Deriva promedio en {name}"))
        if means
        else [],
    )


def _amplification(model: Model, axis: str, cases: Sequence[str]) -> Var | None:
    data, key = model.data, f"amplification_{axis}"
    factor: Var | None = getattr(data, key)
    if not cases or not any(map(model.export.has, MOTION_TABLES)):
        return None
    if not data.displacements:
        message = "missing; say whether the drifts and displacements are elastic or amplified"
        reject(message, "etabs.displacements", data.origin)
    if data.displacements == "amplified" and not factor:
        reject(f"missing; wanted the factor that {', '.join(cases)} already carries", f"etabs.{key}", data.origin)
    if data.displacements == "elastic" and factor:
        reject("elastic displacements have none", f"etabs.{key}", factor.origin)
    return factor


def fill_results(model: Model, columns: Mapping[str, Profile]) -> None:
    """`analysis.storeys`, with these columns where the project does not type them."""
    typed = model.project.rows("analysis.storeys")
    own = {str(row.get("storey")): row for row in reversed(typed)}
    filled = []
    for number, name in enumerate(model.storeys.values()):
        row = own.get(name) or entries({"storey": name}, name.origin)
        cells = {
            key: model.prefer(f"analysis.storeys.{key}", row.get(key), values[number], "Resultados por nivel", name)
            for key, values in columns.items()
            if values
        }
        filled.append(changed(row, **cells))
    taken = [own[name] for name in model.storeys if name in own]
    model.project.put("analysis.storeys", filled + [row for row in typed if not any(row is one for one in taken)])
