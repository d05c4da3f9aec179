from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from calcdoc.codes.common.storeys import WeighedStorey, storey_column, storey_names
from calcdoc.mechanics.signals import GRAVITY, side_by_side
from calcdoc.mechanics.time_history import Isolator, Response, respond, shear_building
from calcdoc.sheet import Choice, Column, Group, Prose, Quantity, Rows, Sheet, Var, calculation, column, refuse, total
from calcdoc.sheet.accelerogram import Accelerograms, RecordFile
from calcdoc.sheet.kinds import FORCE, NUMBER, ORDINATE, PERCENT, PERIOD, SIZE, STIFFNESS

from .devices import Law, law_columns, law_note
from .diaphragms import StiffnessX, StiffnessY, StoreyStiffness
from .ground import Components, RecordStep, RecordUnits, Scale, read_trace, require_one_step, trace_plot, trace_table
from .histories import (
    acceleration_profile,
    admit_limits,
    balance_energy,
    energy_error,
    history_figures,
    listed,
    require_balance,
    solvable,
    storey_profile,
)
from .modal import MOST_STOREYS

PROPORTIONAL = {"stiffness_proportional": "proporcional a la rigidez"}

BaseWeight = Annotated[Var, Quantity("W_b", FORCE, "Peso del nivel de base")]
Damping = Annotated[Var, Quantity("ξ", PERCENT, "Amortiguamiento de la superestructura", sign="nonnegative", at_most=1)]


@dataclass(frozen=True, kw_only=True, eq=False)
class ShearStorey(WeighedStorey):
    k: StoreyStiffness | None = None
    kx: StiffnessX | None = None
    ky: StiffnessY | None = None


@calculation("dynamics.time_history", "Análisis tiempo-historia de un edificio aislado")
def time_history(
    s: Sheet,
    *,
    record: Annotated[list[RecordFile], Accelerograms("Registro", most=2)],
    component: Annotated[list[str] | None, Components("Componente")] = None,
    units: RecordUnits | None = None,
    dt: RecordStep | None = None,
    scale: Scale,
    W_base: BaseWeight,
    isolation: Annotated[Law, Group("Sistema de aislamiento", Law)],
    storeys: Annotated[list[ShearStorey] | None, Rows("Niveles", ShearStorey, may_be_empty=True)] = None,
    damping: Damping | None = None,
    damping_model: Annotated[str | None, Choice("Modelo de amortiguamiento", PROPORTIONAL)] = None,
) -> None:
    """A rigid mass or a shear building on one element that stands for all its isolators, under one record or two."""
    storeys = storeys or []
    files = record * len(component) if component and len(record) == 1 else record
    if component and len(component) != len(files):
        refuse("component", "found one; wanted a list of two, one for each record")
    names: Sequence[str | None] = component or [None] * len(files)
    traces = [read_trace(s, file, name, units, dt, scale.value) for file, name in zip(files, names, strict=True)]
    require_one_step(traces[0], traces[-1], "record")
    axes = "XY"[: len(traces)]
    if storeys and not damping:
        refuse("damping", "missing; the storeys need their ratio of critical damping, such as 0.02")
    if len(storeys) > MOST_STOREYS:
        refuse("storeys", f"found {len(storeys)}; wanted at most {MOST_STOREYS}")
    k = [_stiffnesses(storeys, axis.lower()) for axis in axes]

    s.heading("Movimiento del terreno")
    trace_table(s, traces, Column("Dirección", list(axes)))
    s.figure(lambda: trace_plot("Aceleración del terreno", {f"En {a}": t for a, t in zip(axes, traces, strict=True)}))

    s.heading("Modelo")
    masses, springs = [one.W.value / GRAVITY for one in storeys], [[one.value for one in axis] for axis in k]
    with solvable("isolation"):
        building = shear_building(W_base.value / GRAVITY, masses, springs, damping.value if damping else 0)
    if storeys:
        s.table(
            "Niveles de la superestructura",
            storey_column(storeys),
            *map(column, ([one.h for one in storeys], [one.W for one in storeys], *(k[:1] if k[0] == k[-1] else k))),
            note=Prose(
                "El amortiguamiento es proporcional a la rigidez y vale $ξ$ en el primer modo con base fija. "
                "Los aisladores no tienen amortiguamiento viscoso."
            ),
        )
        for n, axis in enumerate(axes):
            name, symbol = ("Tfb", "T_f") if len(axes) == 1 else (f"Tfb_{axis.lower()}", f"T_f,{axis.lower()}")
            period = 2 * np.pi / building.omega[n * len(storeys)]
            s.solved(name, symbol, period, PERIOD, f"Período con base fija en {axis}")
    W = s.step("W", "W", W_base + total([one.W for one in storeys]) if storeys else W_base, FORCE, "Peso total")
    isolator = _isolation_system(s, isolation, W)

    with solvable("isolation"):
        response = respond(building, [isolator], side_by_side(*(trace.values for trace in traces)), traces[0].dt)
    require_balance([response], "isolation")
    assert response.history
    s.heading("Respuesta máxima")
    _peaks(s, response, axes, storeys, W)
    history_figures(s, response.history, axes)
    s.heading("Balance de energía")
    balance_energy(s, response.history)
    energy_error(s, [response])
    s.not_checked("Torsión", "un solo elemento representa a todos los aisladores")
    admit_limits(s)


def _stiffnesses(storeys: Sequence[ShearStorey], axis: str) -> list[Var]:
    found = []
    for number, storey in enumerate(storeys, 1):
        if storey.k and (storey.kx or storey.ky):
            refuse(storey.k, "give k, or kx and ky, but not both")
        if not (k := storey.k or getattr(storey, f"k{axis}")):
            refuse(f"storeys[{number}].k{axis if storey.kx or storey.ky else ''}", "missing; give k, or kx and ky")
        found.append(k)
    return found


def _isolation_system(s: Sheet, law: Law, W: Var) -> Isolator:
    law.validate("isolation")
    s.table("Sistema de aislamiento", *law_columns([law]), note=Prose(law_note([law])))
    Qd, kd = law.Qd, law.kd
    if law.mu:
        Qd = s.step("Qd", "Q_d", law.mu * W, FORCE, "Resistencia característica")
        kd = s.step("kd", "k_d", W / law.R if law.R else 0, STIFFNESS, "Rigidez posfluencia")
    assert Qd and kd
    s.step("k1", "k_1", kd + Qd / law.Dy, STIFFNESS, "Rigidez inicial")
    s.step("Fy", "F_y", Qd + kd * law.Dy, FORCE, "Fuerza de fluencia")
    return law.isolator(Qd.value, kd.value)


def _peaks(s: Sheet, response: Response, axes: str, storeys: Sequence[ShearStorey], W: Var) -> None:
    both = len(axes) > 1
    basis = "resultante de las dos direcciones" if both else ""
    s.solved("D_max", "D_máx", response.D, SIZE, "Desplazamiento máximo de los aisladores", basis=basis)
    Vb = s.solved("Vb", "V_b", response.Vb, FORCE, "Cortante máximo en los aisladores", basis=basis)
    s.step("Cs", "C_s", Vb / W, NUMBER, "Cortante como fracción del peso")
    if both:
        D = [s.output(f"D_max_{a}", Var("D_máx", float(v), SIZE)) for a, v in zip("xy", response.D_axes, strict=True)]
        V = [s.output(f"Vb_{a}", Var("V_b", float(v), FORCE)) for a, v in zip("xy", response.Vb_axes, strict=True)]
        s.table("Máximos de los aisladores en cada dirección", Column("Dirección", list(axes)), column(D), column(V))
    heights = np.array([storey.h.value for storey in storeys])
    drifts, accelerations, columns = {}, {}, []
    for n, axis in enumerate(axes):
        tag, label = f"_{axis.lower()}" if both else "", f"En {axis}"
        drifts[label] = listed(s, f"drift{tag}", f"δ{tag}", response.drift[:, n] / heights, NUMBER)
        shears = listed(s, f"V_storey{tag}", f"V{tag}", response.shear[:, n], FORCE)
        in_g = response.acceleration[:, n] / GRAVITY
        accelerations[label] = listed(s, f"acceleration{tag}", f"a{tag}", in_g, ORDINATE, first=0)
        columns += [column([None, *one]) for one in (drifts[label], shears) if storeys]
        columns.append(column(accelerations[label], Prose(f"$a{tag}$ (g)")))
    note = "$δ$ y $V$ son la deriva y el cortante del entrepiso inferior; " if storeys else ""
    levels = Column("Nivel", ["Base", *storey_names(storeys)])
    s.table("Máximos por nivel", levels, *columns, note=Prose(note + "$a$ es la aceleración absoluta."))
    if storeys:
        s.figure(lambda: storey_profile("Derivas máximas de entrepiso", "Deriva", NUMBER, storeys, drifts))
        s.figure(lambda: acceleration_profile(storeys, accelerations))
