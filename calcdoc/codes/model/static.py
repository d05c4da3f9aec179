from collections.abc import Sequence
from typing import Annotated

import numpy as np

from calcdoc.codes.common.storeys import storey_column
from calcdoc.mechanics.building_response import Response, static_response
from calcdoc.sheet import Many, Prose, Quantity, Sheet, Var, calculation, column, cos, refuse, sin, total
from calcdoc.sheet.kinds import ANGLE, FORCE, MOMENT

from .assembly import Model, assemble, floats, listed, without_noise
from .description import state_model
from .inputs import AXES, Describe, Eccentricity, FlexureFactor, Frames, ShearFactor, Storeys, Tabulate, Walls
from .modes import accidental_offsets
from .results import report, storey_stiffness
from .rules import RULES, Directions, SeismicCode, state_directions, warn_of_model

_MOST_TERMS = 16  # of a sum that is written out


def _forces(axis: str) -> Many:
    return Many(f"Fuerzas en {axis.upper()}", Quantity(f"F_{axis}", FORCE, "Fuerza lateral", sign="nonnegative"))


@calculation("model.static", "Análisis estático del modelo")
def static(
    s: Sheet,
    *,
    storeys: Storeys,
    walls: Walls | None = None,
    frames: Frames | None = None,
    flexure_factor: FlexureFactor,
    shear_factor: ShearFactor,
    F_x: Annotated[list[Var], _forces("x")],
    F_y: Annotated[list[Var], _forces("y")],
    eccentricity: Eccentricity,
    directions: Directions,
    code: SeismicCode = None,
    describe: Describe = None,
    tabulate: Tabulate = None,
) -> None:
    """The model under a force on each floor, along x and along y, with accidental torsion in both senses."""
    forces = dict(zip(AXES, (F_x, F_y), strict=True))
    for axis, F in forces.items():
        if len(F) != len(storeys):
            refuse(f"F_{axis}", f"it lists {len(F)} forces for {len(storeys)} storeys")
        if not F[-1].value:
            refuse(F[-1], "the top floor must carry a force")
    model = assemble(storeys, walls, frames, flexure_factor, shear_factor)
    state_model(s, model, describe)
    warn_of_model(s, code, model, eccentricity)

    s.heading("Fuerzas y torsión accidental")
    clause = RULES[code].static_torsion
    offsets, columns = accidental_offsets(s, model, eccentricity, clause), []
    for axis, F in forces.items():
        formulas = [force * offset for force, offset in zip(F, offsets[axis], strict=True)]
        description = f"Momento torsor accidental del sismo en {axis.upper()}"
        columns += [F, offsets[axis], s.series(f"Mt_{axis}", f"M_t{axis}", formulas, MOMENT, description, clause)]
    note = "Las fuerzas actúan en los centros de masa. Los momentos giran todos en un sentido, y luego en el otro."
    s.table("Cargas del análisis estático", storey_column(storeys), *map(column, columns), note=note)
    state_directions(s, code, directions, static=True)

    cases = [
        [static_response(model.building, n, floats(F), sense * eccentricity.value) for sense in (0, 1, -1)]
        for n, F in enumerate(forces.values())
    ]
    s.heading("Equilibrio de los entrepisos")
    sums = [one for n, F in enumerate(forces.values()) for one in _equilibrium(s, model, n, F, cases[n][0])]
    s.table(
        "Cortante aplicado y cortante que suman los elementos",
        storey_column(storeys),
        *map(column, sums),
        note="Sin torsión accidental, que no cambia las sumas.",
    )
    report(s, model, cases, directions, tabulate, static=True)
    storey_stiffness(s, model, [centred for centred, *_ in cases])


def _equilibrium(s: Sheet, model: Model, n: int, F: Sequence[Var], centred: Response) -> list[Sequence[Var]]:
    """Works the first storey, and gives the applied and the resisted shear of all."""
    axis, name = AXES[n], AXES[n].upper()
    s.step(f"V_base_{axis}", f"V_{axis}", total(F), FORCE, f"Cortante basal en {name}")
    shears, angles = without_noise(centred.shear[:, 0]), model.building.angle
    rows = np.flatnonzero(shears * model.building.lines[:, n]).tolist()
    description = f"Suma de los cortantes de los elementos del primer piso, proyectados en {name}"
    if len(rows) > _MOST_TERMS:
        s.solved(f"V_resisted_{axis}", f"V_R{axis}", centred.storey_shear[n, 0], FORCE, description)
    else:
        V, alpha, elements = listed("V", shears[rows], FORCE), listed("α", angles[rows], ANGLE), model.elements
        terms = [one * (sin if n else cos)(angle) for one, angle in zip(V, alpha, strict=True)]
        basis = Prose("en este orden: {names}", names=", ".join(elements[row].name for row in rows))
        s.step(f"V_resisted_{axis}", f"V_R{axis}", total(terms), FORCE, description, basis=basis)
    applied = floats(F)[::-1].cumsum()[::-1]
    return [listed(f"V_{axis}", applied, FORCE), listed(f"V_R{axis}", centred.storey_shear[n], FORCE)]
