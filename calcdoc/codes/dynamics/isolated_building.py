from collections.abc import Sequence
from dataclasses import replace
from itertools import product
from typing import Annotated

import numpy as np

from calcdoc.codes.common.isolation_drift import FEWEST_RECORDS
from calcdoc.codes.isolator.drawings import name_labels
from calcdoc.mechanics.floors import Floor, Point, natural_modes
from calcdoc.mechanics.signals import Array, on_all_cores
from calcdoc.mechanics.time_history import Response, respond, torsional_building
from calcdoc.sheet import (
    Choice,
    Column,
    Flag,
    Group,
    Many,
    Prose,
    Quantity,
    Rows,
    Sheet,
    Var,
    calculation,
    column,
    counted,
    listing,
    refuse,
    sqrt,
    total,
)
from calcdoc.sheet.figures import Callout, Drawing, Outline, Shape, drawing_scale, rectangle
from calcdoc.sheet.kinds import FORCE, LENGTH, PERCENT, PERIOD

from .diaphragms import Elements
from .histories import admit_limits, balance_energy, energy_error, history_figures, require_balance, solvable
from .isolated_model import (
    Device,
    DeviceType,
    Matrix,
    PlanStorey,
    Slab,
    floors_of,
    isolation_systems,
    require_within,
    superstructure,
)
from .modal import MOST_STOREYS
from .motions import MotionField, Pair, PairRows, pair_table, read_pairs, require_distinct, source_table
from .rules import RULES, IsolationCode
from .suite_means import Suite, design_values, device_values, properties, storey_values, worst_device
from .time_history import PROPORTIONAL, Damping

_DAMPING_MODELS = {"modal": "igual en todos los modos", **PROPORTIONAL}


@calculation("dynamics.isolated_building", "Análisis tiempo-historia no lineal con torsión")
def isolated_building(
    s: Sheet,
    *,
    code: IsolationCode | None = None,
    Lx: Annotated[Var, Quantity("L_x", LENGTH, "Dimensión de la planta en X")],
    Ly: Annotated[Var, Quantity("L_y", LENGTH, "Dimensión de la planta en Y")],
    x0: Annotated[Var, Quantity("x_0", LENGTH, "Menor abscisa de la planta", sign="any", default="0 m")],
    y0: Annotated[Var, Quantity("y_0", LENGTH, "Menor ordenada de la planta", sign="any", default="0 m")],
    base: Annotated[Slab, Group("Nivel de base", Slab)],
    storeys: Annotated[list[PlanStorey], Rows("Niveles sobre el de base", PlanStorey)],
    elements: Elements | None = None,
    stiffness: Annotated[Array | None, Matrix("Matriz de rigidez con base fija")] = None,
    damping: Damping,
    damping_model: Annotated[str, Choice("Modelo de amortiguamiento", _DAMPING_MODELS, default="modal")],
    types: Annotated[list[DeviceType], Rows("Tipos de aislador", DeviceType, key=("name", "bound"))],
    isolators: Annotated[list[Device], Rows("Aisladores", Device, key=("name",))],
    motions: Annotated[list[Pair] | None, Many("Registros ya ajustados", MotionField("Registro"))] = None,
    pairs: PairRows | None = None,
    swap: Annotated[bool | None, Flag("Los registros se aplican también girados")] = None,
    eccentricity: Annotated[
        Var, Quantity("e", PERCENT, "Excentricidad accidental", sign="nonnegative", at_most=0.25, default=0.05)
    ],
) -> None:
    """Seven or more pairs of records, at each bound of the isolators and each position of the mass: mean peaks."""
    rules = RULES[code] if code else None
    corners = rectangle(x0.value, y0.value, Lx.value, Ly.value)
    require_within(corners, [base, *storeys], "xcm", "ycm")
    require_within(corners, isolators, "x", "y")
    if len(storeys) > MOST_STOREYS:
        refuse("storeys", f"found {len(storeys)}; wanted at most {MOST_STOREYS}")

    s.heading("Superestructura")
    s.note(
        "Cada nivel es un diafragma rígido con dos traslaciones y un giro. La superestructura es elástica, y su "
        "amortiguamiento viscoso se asigna a los modos con base fija; los aisladores solo disipan por histéresis."
    )
    radius = None
    if not (base.r and all(storey.r for storey in storeys)):
        formula, basis = sqrt((Lx**2 + Ly**2) / 12), "con la masa repartida en la planta"
        radius = s.step("r_plan", "r", formula, LENGTH, "Radio de giro de la masa", basis=basis)
    slab, *floors = floors_of(s, base, storeys, radius)
    W = s.step("W", "W", base.W + total([storey.W for storey in storeys]), FORCE, "Peso total")
    model = superstructure(s, storeys, floors, elements, stiffness)
    with solvable("isolators", "stiffness" if stiffness is not None else "elements" if elements else "storeys"):
        omega, _ = natural_modes(model.mass, model.stiffness)
    s.solved("Tfb", "T_mod", 2 * np.pi / omega[0], PERIOD, "Período del modelo con base fija")
    clause = rules.eccentricity if rules else None
    ex = s.step("e_x", "e_x", eccentricity * Lx, LENGTH, "Corrimiento de la masa en X", clause).value
    ey = s.step("e_y", "e_y", eccentricity * Ly, LENGTH, "Corrimiento de la masa en Y", clause).value
    shifts = {"Masa en +X": (ex, 0.0), "Masa en −X": (-ex, 0.0), "Masa en +Y": (0.0, ey), "Masa en −Y": (0.0, -ey)}
    if not ex:
        shifts = {"Masa sin correr": (0.0, 0.0)}
    if eccentricity < 0.05:
        s.lacks("Torsión accidental", "la masa debe correrse el 5 % de la planta")

    s.heading("Sistema de aislamiento")
    systems = isolation_systems(s, types, isolators)
    s.figure(lambda: _plan(corners, isolators, slab))
    if not {"lower", "upper"} <= systems.keys():
        s.lacks("Límites de las propiedades", "hacen falta el inferior y el superior de cada tipo de aislador")
    loads = [device.W.value for device in isolators if device.W]
    if sum(loads) > 1.05 * W.value or (len(loads) == len(isolators) and sum(loads) < 0.95 * W.value):
        s.warn("Las cargas sobre los aisladores difieren del peso total en más de 5 %.")

    s.heading("Registros")
    records = _records(s, motions, pairs)
    turns = [False, True] if swap or any(pair.directional for pair in records) else [False]
    cases = list(product(shifts, turns))
    runs = list(product(systems, cases, records))
    names = [shift + (f", componente 1 en {'XY'[turn]}" if len(turns) > 1 else "") for shift, turn in cases]
    s.note(
        "Las dos componentes actúan a la vez: la primera en X y la segunda en Y"
        + (", y luego a la inversa. " if len(turns) > 1 else ". ")
        + f"Con {len(records)} pares, {counted(len(systems), 'juego', 'juegos')} de propiedades y "
        + f"{counted(len(shifts), 'posición', 'posiciones')} de la masa, son {len(runs)} "
        + "análisis. Cada resultado es el promedio de los máximos de los registros en el caso más desfavorable."
    )
    proportional = damping_model != "modal"
    buildings = {
        name: torsional_building(_moved(slab, shift), model.shifted(*shift), damping.value, proportional, corners)
        for name, shift in shifts.items()
    }

    def run(bound: str, case: tuple[str, bool], pair: Pair) -> Response:
        return respond(buildings[case[0]], systems[bound], pair.ground(case[1]), pair.x.dt)

    with solvable("types"):
        responses = on_all_cores(lambda one: run(*one).without_history(), runs)
    require_balance(responses, "types")
    each = iter(responses)
    by_bound = {bound: [[next(each) for _ in records] for _ in cases] for bound in systems}
    suite = Suite(by_bound, names, [pair.label for pair in records])

    s.heading("Promedios de los máximos")
    design_values(s, suite, storeys, rules.mean if rules else None)
    storey_values(s, suite, storeys)
    s.table(
        "Posición y desplazamiento promedio de cada aislador",
        Column("Aislador", [device.name for device in isolators]),
        Column("Tipo", [device.type for device in isolators]),
        *(column([getattr(device, key) for device in isolators]) for key in ("x", "y", "W")[: 3 if loads else 2]),
        column(device_values(s, suite)),
        note=Prose("$D_TM$ puede superarlos a todos, porque el aislador más exigido cambia de un registro a otro."),
    )

    s.heading("Análisis con el mayor desplazamiento")
    bound, case, pair = runs[int(np.argmax(list(map(worst_device, responses))))]
    name = names[cases.index(case)]
    s.note(
        f"Las figuras muestran el análisis que más desplaza a un aislador: el del registro {pair.label}, con "
        f"{properties(bound)} ({name[0].lower()}{name[1:]})."
    )
    history = run(bound, case, pair).history
    assert history
    history_figures(s, history, "XY", f", con {pair.label}")
    balance_energy(s, history)
    energy_error(s, responses)
    admit_limits(s)


def _records(s: Sheet, motions: list[Pair] | None, rows: PairRows | None) -> list[Pair]:
    if bool(motions) == bool(rows):
        refuse("pairs", "give either pairs of files, or the motions of dynamics.record_suite")
    records, field = (motions, "motions") if motions else (read_pairs(s, rows or []), "pairs")
    if len(records) < FEWEST_RECORDS:
        refuse(field, f"found {len(records)}; designing for the mean takes {FEWEST_RECORDS} pairs or more")
    require_distinct(records, field)
    if rows:
        source_table(s, rows, records)
        s.lacks("Compatibilidad de los registros con el espectro", "se aplican tal como se dieron")
        pair_table(s, "Registros aplicados", records)
    else:  # dynamics.record_suite has tabulated them
        s.note(f"Se aplican los registros ya ajustados: {listing([pair.label for pair in records])}.")
    return records


def _moved(floor: Floor, shift: Point) -> Floor:
    return replace(floor, centre=(floor.centre[0] + shift[0], floor.centre[1] + shift[1]))


def _plan(corners: Sequence[Point], devices: Sequence[Device], slab: Floor) -> Drawing:
    """With its longer side across the page."""
    sides = np.ptp(corners, axis=0)
    turned = bool(sides[1] > sides[0])

    def at(point: Point) -> Point:
        return (point[1], -point[0]) if turned else point

    points = [at((device.x.value, device.y.value)) for device in devices]
    size = float(sides.max()) / 70
    shapes: list[Shape] = [Outline([at(corner) for corner in corners], "tie")]
    shapes += [Outline(rectangle(x - size / 2, y - size / 2, size, size), "steel") for x, y in points]
    scale = drawing_scale(*np.abs(at((sides[0], sides[1]))))
    across = [at(corner)[0] for corner in corners]
    shapes += name_labels([one.name for one in devices], points, scale, [at(slab.centre)], (min(across), max(across)))
    shapes.append(Callout(at(slab.centre), "+"))
    caption = "Aisladores en planta y centro de masa del nivel de base (+)"
    return Drawing(caption + ("; Y crece hacia la derecha y X hacia abajo" if turned else ""), tuple(shapes))
