from collections.abc import Mapping, Sequence

import numpy as np

from calcdoc.codes.common.storeys import storey_column
from calcdoc.mechanics.building import Array
from calcdoc.mechanics.building_modes import Modes, find_modes
from calcdoc.sheet import Clause, Column, Prose, Sheet, Var, calculation, column, row_numbers, total
from calcdoc.sheet.kinds import FORCE, LENGTH, NUMBER, PERCENT, PERIOD

from .assembly import Model, assemble, listed, without_noise
from .description import state_model
from .drawings import mode_shapes
from .inputs import AXES, Describe, Eccentricity, FlexureFactor, Frames, ShearFactor, Storeys, Walls
from .rules import RULES, SeismicCode, warn_of_model

# Where the masses are: the earthquake's axis, the sense of the shift across it, and how the sheet says so.
CENTRED = "centred"
SHIFTS = {
    CENTRED: (0, 0, "sin desplazar"),
    "x_plus": (0, 1, "hacia +Y"),
    "x_minus": (0, -1, "hacia −Y"),
    "y_plus": (1, 1, "hacia +X"),
    "y_minus": (1, -1, "hacia −X"),
}
_LEAST_MASS = 1e-7  # a lesser share is given as zero


@calculation("model.modes", "Modelo y modos de vibración")
def modal_analysis(
    s: Sheet,
    *,
    storeys: Storeys,
    walls: Walls | None = None,
    frames: Frames | None = None,
    flexure_factor: FlexureFactor,
    shear_factor: ShearFactor,
    eccentricity: Eccentricity,
    code: SeismicCode = None,
    describe: Describe = None,
) -> None:
    """Centres, periods and participating masses of rigid floors on cantilever walls and frames.

    `periods` lists those of the centred model and of the four with shifted masses: model.spectral takes a spectrum's
    ordinate at each.
    """
    model = assemble(storeys, walls, frames, flexure_factor, shear_factor)
    state_model(s, model, describe)
    warn_of_model(s, code, model, eccentricity)
    found = all_modes(model, eccentricity)
    centred = found[CENTRED]

    s.heading("Modos de vibración")
    T = s.output("T", listed("T", centred.periods, PERIOD))
    shares = mass_shares(centred)
    masses = {
        name: s.output(f"mass_{name}", listed(symbol, values, PERCENT))
        for name, symbol, values in zip((*AXES, "rz"), ("m_x", "m_y", "m_θ"), shares, strict=True)
    }
    s.table(
        "Períodos y masas participantes, con las masas sin desplazar",
        row_numbers(len(T), "Modo"),
        column(T),
        *map(column, masses.values()),
        *(column(listed("", shares[n].cumsum(), PERCENT), Prose(f"Σ$m_{axis}$")) for n, axis in enumerate(AXES)),
    )
    s.figure(lambda: mode_shapes(model, centred), key="modes")
    for n, axis in enumerate(AXES):
        description, basis = f"Período fundamental en {axis.upper()}", "el del modo con más masa"
        s.step(f"T_{axis}", f"T_{axis}", T[shares[n].argmax()], PERIOD, description, basis=basis)
    _prove_masses(s, model, centred, masses)

    periods = list(T)
    if eccentricity.value:
        s.heading("Excentricidad accidental")
        offsets = accidental_offsets(s, model, eccentricity, RULES[code].modal_torsion)
        s.table("Desplazamiento de las masas", storey_column(storeys), *map(column, offsets.values()))
        columns = []
        for key in list(found)[1:]:
            shifted = s.output(f"T_{key}", listed("T", found[key].periods, PERIOD))
            columns.append(Column(Prose(f"$T$, {SHIFTS[key][2]}"), shifted))
            periods += shifted
        note = "Las masas se desplazan en Y para el sismo en X, y en X para el sismo en Y."
        s.table("Períodos con las masas desplazadas", row_numbers(len(T), "Modo"), *columns, note=note)
    s.output("periods", tuple(periods))


def all_modes(model: Model, eccentricity: Var) -> dict[str, Modes]:
    return {
        key: find_modes(model.building, model.building.shifted_centres(axis, sense * eccentricity.value))
        for key, (axis, sense, _) in SHIFTS.items()
        if eccentricity.value or not sense
    }


def mass_shares(modes: Modes) -> Array:
    return np.minimum(without_noise(modes.mass_ratio, _LEAST_MASS, 1), 1)


def accidental_offsets(s: Sheet, model: Model, eccentricity: Var, clause: Clause | None) -> dict[str, list[Var]]:
    """By the axis of the earthquake."""
    return {
        axis: s.series(
            f"e_accidental_{axis}",
            f"e_a{across}",
            [eccentricity * getattr(floor, f"L{across}") for floor in model.storeys],
            LENGTH,
            f"Excentricidad accidental para el sismo en {axis.upper()}",
            clause,
        )
        for axis, across in ("xy", "yx")
    }


def total_weight(s: Sheet, model: Model) -> Var:
    return s.step("W", "W", total([floor.W for floor in model.storeys]), FORCE, "Peso sísmico total")


def _prove_masses(s: Sheet, model: Model, modes: Modes, masses: Mapping[str, Sequence[Var]]) -> None:
    mode = int(modes.mass_ratio[0].argmax())
    s.heading(f"Masa participante del modo {mode + 1} en X")
    shape = modes.shape[:, :, mode].copy()
    shape[:, 2] *= model.building.floors.gyration
    shape = without_noise(shape / shape[np.abs(shape[:, 0]).argmax(), 0], 1e-7)
    x, y, turn = (listed(symbol, values, NUMBER) for symbol, values in zip(("φ_x", "φ_y", "φ_θ"), shape.T, strict=True))
    weights = [floor.W for floor in model.storeys]
    s.table(
        f"Forma del modo {mode + 1} en los centros de masa",
        storey_column(model.storeys),
        *map(column, (weights, x, y, turn)),
        note=Prose("$φ_θ$ es el giro multiplicado por el radio de giro."),
    )
    W = total_weight(s, model)
    moved = total([weight * one for weight, one in zip(weights, x, strict=True)])
    L = s.step("modal_excitation", "W_L", moved, FORCE, "Factor de excitación, en peso")
    terms = [weight * (a**2 + b**2 + c**2) for weight, a, b, c in zip(weights, x, y, turn, strict=True)]
    M = s.step("modal_weight", "W_M", total(terms), FORCE, "Peso generalizado")
    s.step("modal_share", f"m_x,{mode + 1}", L**2 / (M * W), PERCENT, "Masa participante del modo")
    for axis in AXES:
        moving = [share for share in masses[axis] if share.value]
        description = f"Masa que reúnen todos los modos en {axis.upper()}"
        s.step(f"mass_total_{axis}", f"m_{axis}", total(moving), PERCENT, description)
