"""calcdoc's own time history: records fitted to the code's spectrum, then every bound and position of the mass."""

from calcdoc.codes.common.isolation_rules import BOUNDS
from calcdoc.codes.dynamics.isolated_building import isolated_building
from calcdoc.codes.dynamics.record_suite import record_suite
from calcdoc.procedures.document import Section, Worked
from calcdoc.procedures.levels import AXES
from calcdoc.procedures.members import row_inputs
from calcdoc.sheet import Calculation, InputError, Problem, Prose, Record, Var, Words
from calcdoc.sheet.kinds import DIAMETER, LENGTH, ORDINATE, PERIOD
from calcdoc.sheet.schema import Entries, as_inputs

from .analysis_doubts import PERIOD_FACTOR, differ, fixed_period
from .code import Inputs, IsolationCode
from .history_schema import TimeHistory
from .response import Response, spectrum_figure
from .schema import DynamicResult
from .system import System, worst

_FIELD = "isolation.time_history"
_LEAST_YIELD = Var("D_y", 0.001, DIAMETER, typed=True)  # a loop that starts rigid cannot be integrated
_PERIOD_TOLERANCE = 0.15
_MOST_DAMPING = 0.05  # that of the code's spectrum; an isolated superstructure stays nearly elastic
_MODEL = "Modelo del tiempo-historia propio"


def own_history(code: IsolationCode, response: Response, data: TimeHistory) -> list[DynamicResult]:
    """Adds its sections to the response's chapter, and gives its means as a project would."""
    system, chapter = code.system, response.chapter
    model = _model(system, response, data)

    def run(section: Section, name: str, calculation: Calculation, inputs: Inputs) -> Record:
        entries = Entries(inputs | {"code": code.key})
        entries.origin = data.origin
        try:
            return chapter.run(section, name, calculation, entries)
        except InputError as error:
            raise InputError(*(_located(problem, data) for problem in error.problems)) from None

    section = chapter.section("Registros del tiempo-historia propio")
    section.say(
        "Esta memoria hace su propio análisis tiempo-historia. Sus registros se contrastan con el espectro del sismo "
        "máximo en el intervalo que fijan los períodos efectivos de los dos límites."
    )
    suite = run(section, "Registros", record_suite, _records(response, data))
    section.add(Worked(suite, data=("method", "TM_upper", "TM_lower", "secondary", "cut_below", "cut_above")))

    section = chapter.section("Tiempo-historia propio")
    # A real pair has a stronger component, and which one was listed first must not decide the axis that takes it.
    motions = {"motions": suite.values["motions"], "swap": True if data.pairs else None}
    record = run(section, "Tiempo-historia propio", isolated_building, model | motions)
    found, stated = record.var("Tfb"), worst(map(system.Tfb, AXES))
    rigid = any(row["Dy"] is _LEAST_YIELD and row["Qd"].value for row in model["types"])
    section.say(
        "Cada dispositivo ocupa su posición en planta, con el lazo bilineal de cada límite."
        + (" La carga sobre los deslizadores es constante." if any(kind.slides for kind in system.types) else "")
        + (" Al lazo que no tiene desplazamiento de fluencia se le asigna {Dy}." if rigid else "")
        + " Con base fija, este modelo tiene un período de {found}; el declarado es de {stated}.",
        Dy=_LEAST_YIELD,
        found=found,
        stated=stated,
    )
    section.add(Worked(record, data=("Lx", "Ly", "damping", "damping_model", "eccentricity")))
    if abs(found.value / stated.value - 1) > _PERIOD_TOLERANCE:
        text = "su período con base fija, {found}, difiere en más de 15 % del declarado, {stated}"
        chapter.lacks(_MODEL, Prose(text, found=found, stated=stated))
    elif why := _misfit(system, model["storeys"]):
        chapter.lacks(_MODEL, why)
    if data.damping.value > _MOST_DAMPING * (1 + 1e-9):
        text = "se toma {damping}, más que el 5 % usual, y eso rebaja las derivas y las aceleraciones"
        chapter.lacks("Amortiguamiento de la superestructura", Prose(text, damping=data.damping))
    return [
        DynamicResult(
            procedure="time_history",
            direction=axis,
            bound=bound,
            DTM=record.var(f"D_total_{bound}"),
            Vb=record.var(f"Vb_{axis}_{bound}"),
            Vst=record.var(f"Vst_{axis}_{bound}"),
            drifts=record.vars(f"drift_{axis}_{bound}"),
            shears=record.vars(f"V_storey_{axis}_{bound}"),
            accelerations=record.vars(f"acceleration_{axis}_{bound}"),
        )
        for axis in AXES
        for bound in BOUNDS
    ]


def _misfit(system: System, storeys: list[Inputs]) -> Words:
    """Stiffnesses that are too high, which the longest period does not show."""
    building = system.building
    for axis in AXES:
        found, stated = fixed_period(building.storeys, (1 / row[f"k{axis}"].value for row in storeys)), system.Tfb(axis)
        if differ(found, stated, PERIOD_FACTOR):
            text = "su período con base fija en {axis} es de {found}, y se declara {stated}"
            return Prose(text, axis=axis.upper(), found=found, stated=stated)
    for row in storeys:
        at_edges = (row["kx"].value * building.Ly.value**2 + row["ky"].value * building.Lx.value**2) / 4
        if row["k_theta"].value > 2 * at_edges:
            return f"la rigidez torsional del nivel {row['name']} no se alcanza ni con toda la lateral en las fachadas"
    return ""


def _located(problem: Problem, data: TimeHistory) -> Problem:
    field = {"motions": "pairs"}.get(problem.field, problem.field)
    field = field if field.startswith("isolation.") else f"{_FIELD}.{field}"
    return Problem(problem.message, field, problem.origin or data.origin)


def _records(response: Response, data: TimeHistory) -> Inputs:
    runs = response.runs["x"]
    curve = spectrum_figure(runs).curves[0]
    inputs = as_inputs(data, "method", "adjust", "secondary", "baseline", "cut_below", "cut_above")
    inputs |= {f"TM_{bound}": runs[bound].var("TM") for bound in ("upper", "lower")}
    inputs["target"] = [
        {"T": Var("T", T, PERIOD), "Sa": Var("S_a", Sa, ORDINATE)} for T, Sa in zip(curve.x, curve.y, strict=True)
    ]
    inputs["pairs"] = [row_inputs(row) for row in data.pairs] if data.pairs else None
    inputs["synthetic"] = row_inputs(data.synthetic) if data.synthetic else None
    return inputs


def _model(system: System, response: Response, data: TimeHistory) -> Inputs:
    if not system.placed:
        system.problem("it needs x and y of every device, instead of isolation.torsion", _FIELD, data.origin)
    system.stop_at_problems()
    storeys, base = _storeys(system, data), system.data.base
    slab: Inputs = {"W": base.W}
    for axis in AXES:  # where it must be, for the whole building to have the centre of mass that was given
        whole = response.W.value * getattr(base, f"{axis}cm").value
        above = sum(row["W"].value * row[f"{axis}cm"].value for row in storeys)
        slab[f"{axis}cm"] = Var(f"{axis}_cm", (whole - above) / base.W.value, LENGTH, field=f"isolation.base.{axis}cm")
    types = [
        {"name": kind.name, "bound": bound, "model": "bilinear"}
        | {name: record.vars(f"device_{name}")[number] for name in ("Qd", "kd")}
        | {"Dy": Dy if (Dy := record.vars("device_Dy")[number]).value else _LEAST_YIELD}
        for number, kind in enumerate(system.types)
        for bound, record in response.runs["x"].items()
    ]
    return as_inputs(data, "damping", "damping_model", "x0", "y0") | {
        "Lx": system.building.Lx,
        "Ly": system.building.Ly,
        "base": slab,
        "storeys": storeys,
        "types": types,
        "isolators": [as_inputs(row, "type", "x", "y") | {"name": row.device} for row in system.data.devices],
    }


def _storeys(system: System, data: TimeHistory) -> list[Inputs]:
    building, field, storeys = system.building, f"{_FIELD}.storeys", []
    for one in data.storeys:
        system.find(one.storey, {storey.name: storey for storey in building.storeys}, "storey", f"{field}.storey")
    rows = {str(one.storey): one for one in data.storeys}
    for number, known in enumerate(building.rows):
        if not (row := rows.get(known["name"])):
            system.problem(f"storey {known['name']} has no row", field, data.storeys[0].origin)
            continue
        inputs = known | as_inputs(row, "k_theta", "xcr", "ycr", "r")
        for axis in AXES:
            stiffnesses = building.stiffnesses.get(axis)
            inputs[f"k{axis}"] = getattr(row, f"k{axis}") or (stiffnesses[number] if stiffnesses else None)
            inputs[f"{axis}cm"] = getattr(row, f"{axis}cm") or getattr(system.data.base, f"{axis}cm")
            if not inputs[f"k{axis}"]:
                system.problem("missing; the building gives no stiffness either", f"{field}.k{axis}", row.origin)
        storeys.append(inputs)
    system.stop_at_problems()
    return storeys
