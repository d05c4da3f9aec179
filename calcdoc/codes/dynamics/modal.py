from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from calcdoc.codes.common.storeys import WeighedStorey, storey_axis, storey_column
from calcdoc.mechanics.floors import Floor, Mechanism, chain, mass_ratios, natural_modes, stack
from calcdoc.mechanics.signals import GRAVITY, Array
from calcdoc.sheet import PI, Count, Prose, Rows, Sheet, Var, calculation, column, refuse, row_numbers, sqrt, total
from calcdoc.sheet.figures import Axis, Curve, Plot
from calcdoc.sheet.kinds import NUMBER, PERCENT, PERIOD, STIFFNESS, Kind, kind

from .diaphragms import Elements, Gyration, MassX, MassY, StoreyStiffness, element_springs, given, unused

MASS = kind("a mass", "tf*s2/m", "kN*s2/m")
MOST_STOREYS = 200


@dataclass(frozen=True, kw_only=True, eq=False)
class ModalStorey(WeighedStorey):
    k: StoreyStiffness | None = None
    xcm: MassX | None = None
    ycm: MassY | None = None
    r: Gyration | None = None


@calculation("dynamics.modal", "Análisis modal")
def modal(
    s: Sheet,
    *,
    storeys: Annotated[list[ModalStorey], Rows("Niveles", ModalStorey)],
    elements: Elements | None = None,
    n_modes: Annotated[Var | None, Count("n", "Número de modos")] = None,
) -> None:
    """Periods and participating masses of a shear building or, with `elements`, of rigid floors that also turn."""
    if len(storeys) > MOST_STOREYS:
        refuse("storeys", f"found {len(storeys)}; wanted at most {MOST_STOREYS}")
    masses = [storey.W.value / GRAVITY for storey in storeys]
    data = [storey_column(storeys), column([one.h for one in storeys]), column([one.W for one in storeys])]
    if elements:
        unused(storeys, "storeys", ["k"], "with elements, the stiffness is theirs; leave it out")
        x, y, r = (given(storeys, "storeys", key, "a floor that turns needs it") for key in ("xcm", "ycm", "r"))
        s.note("Cada nivel es un diafragma rígido, con dos traslaciones y un giro en su centro de masa.")
        s.table("Niveles del modelo", *data, *map(column, (x, y, r)))
        floors = [Floor(masses[n], (x[n].value, y[n].value), r[n].value) for n in range(len(storeys))]
        model = stack(floors, element_springs(s, storeys, elements))
        mass, stiffness, directions = model.mass, model.stiffness, model.rigid_motion(model.centre_of_mass)
        axes = {"_x": "en X", "_y": "en Y", "_rz": "en torsión"}
    else:
        k = given(storeys, "storeys", "k", "give each storey's stiffness, or the elements")
        unused(storeys, "storeys", ["xcm", "ycm", "r"], "it is used only with elements")
        s.note("El edificio se modela como uno de cortante, con una traslación por nivel.")
        s.table("Niveles del modelo", *data, column(k))
        mass, stiffness, directions = np.diag(masses), chain([one.value for one in k]), np.ones((len(k), 1))
        axes = {"": ""}
    if n_modes and n_modes.value > len(mass):
        s.warn(f"El modelo solo tiene {len(mass)} modos." if len(mass) > 1 else "El modelo solo tiene un modo.")
    try:
        _, shapes = natural_modes(mass, stiffness, directions)
    except Mechanism:
        refuse(
            "elements" if elements else "storeys", "the stiffness matrix is singular: a floor is free to slide or turn"
        )
    shapes = shapes[:, : int(n_modes.value) if n_modes else None]
    ratios = mass_ratios(mass, shapes, directions)

    # Each shape is scaled so that the point that moves most, at a radius of gyration if it turns, moves by one.
    reach = np.sqrt(np.diag(mass) / np.repeat(masses, len(axes)))[:, None] * shapes
    shapes = shapes / reach[np.abs(reach).argmax(axis=0), range(shapes.shape[1])]
    M, K = (_generalised(*one, shapes) for one in (("M", MASS, mass), ("K", STIFFNESS, stiffness)))
    basis = Prose("$M$ y $K$ son la masa y la rigidez generalizadas del modo, con amplitud máxima unitaria")
    periods = [2 * PI * sqrt(m / k) for m, k in zip(M, K, strict=True)]
    T = s.series("T", "T", periods, PERIOD, "Período del modo", basis=basis)
    shares = []
    for (axis, words), values in zip(axes.items(), ratios.T.round(12), strict=True):
        share = tuple(Var(f"m{axis}", float(one), PERCENT, index=n) for n, one in enumerate(values, 1))
        shares.append(s.output(f"mass_ratio{axis}", share))
        s.step(
            f"mass_sum{axis}",
            f"m{axis},total" if axis else "m_total",
            total(share),
            PERCENT,
            f"Masa que reúnen los modos {words}".strip(),
        )
    s.table(
        "Períodos y masas participantes",
        row_numbers(len(T), "Modo"),
        *map(column, (M, K, T, *shares)),
        note="La masa en torsión se refiere al eje vertical por el centro de masa del edificio." if elements else "",
    )
    if not elements:
        s.figure(lambda: _shapes_plot(storeys, shapes, T))
    s.not_checked("Flexión global", "los entrepisos solo se deforman por cortante, lo que no representa muros esbeltos")


def _generalised(symbol: str, of: Kind, matrix: Array, shapes: Array) -> list[Var]:
    return [Var(symbol, float(shape @ matrix @ shape), of, index=n) for n, shape in enumerate(shapes.T, 1)]


def _shapes_plot(storeys: Sequence[ModalStorey], shapes: Array, T: Sequence[Var]) -> Plot:
    curves = tuple(
        Curve(Prose("Modo {n}, {T}", n=n, T=period), [0, *shape], range(len(shape) + 1), "dashed" if n > 1 else "line")
        for n, (shape, period) in enumerate(zip(shapes.T[:3], T, strict=False), 1)
    )
    return Plot("Formas de los primeros modos", Axis("Amplitud", NUMBER), storey_axis(storeys), curves)
