"""A rectangular column under both moments: the proof of its strength and its diagram.

x runs along b and y along h, so the moment 3, which acts over h, is Mx.
"""

import math
from collections.abc import Callable, Sequence

from calcdoc.mechanics.biaxial import BiaxialSection, State
from calcdoc.sheet import Clause, Prose, Sheet, Var, refuse
from calcdoc.sheet.figures import Axis, Curve, Plot
from calcdoc.sheet.kinds import FORCE, MOMENT, NUMBER, SIZE

from .checks import BENDING
from .flexure import Tag
from .section_proof import prove_inclined

_POINTS = 40


def refuse_crowded_bars(b: Var, h: Var, n_b: Var, n_h: Var, dc: Var, diameter: float) -> None:
    for side, count in ((b, n_b), (h, n_h)):
        if (side.value - 2 * dc.value) / (count.value - 1) < diameter:
            refuse(count, f"so many bars do not fit in the side {side.symbol}")


def farthest_bar(section: BiaxialSection, state: State) -> float:
    """Its depth from the most compressed corner."""
    cos, sin = math.cos(state.angle), math.sin(state.angle)
    return section.extent(state.angle)[1] - min(bar.x * cos + bar.y * sin for bar in section.fibres)


def tensile_strain(section: BiaxialSection, state: State) -> float:
    return section.materials.crushing_strain * (farthest_bar(section, state) / state.c - 1)


def prove_state(
    s: Sheet, section: BiaxialSection, state: State, fc: Var, clause: Clause, tag: Tag, factor: str = "φ"
) -> tuple[Var, Var, Var, Var]:
    """Gives Pn, Mnx, Mny and the strain of the farthest bar. `factor` is the code's symbol for φ."""
    axes = "El eje X es paralelo a $b$ y el Y a $h$: $M_nx$ se opone a $M_u3$, y $M_ny$ a $M_u2$."
    s.note(Prose(axes if factor == "φ" else f"{axes} El factor $φ$ es ${factor}$."))
    Pn, Mnx, Mny = prove_inclined(s, state, fc, clause, tag)
    description = "Profundidad del acero más alejado"
    dt = s.solved(tag.name("dt"), "d_t", farthest_bar(section, state), SIZE, description, basis="normal al eje neutro")
    c = Var("c_d", state.c, SIZE)
    return Pn, Mnx, Mny, s.step(tag.name("eps_t"), "ε_t", 0.003 * (dt - c) / c, NUMBER, "Deformación de ese acero")


def no_moment_left(s: Sheet, clause: Clause) -> None:
    s.require(False, BENDING, "La carga axial agota la sección, que ya no resiste momento", clause)


def directed_diagram(
    section: BiaxialSection,
    aim: tuple[float, float],
    reduction: Callable[[State], float],
    limits: tuple[float, float],
    demand: tuple[float, float, bool],
) -> Plot:
    """The P-M curve in the plane of the moment `aim`, (Mx, My). `limits` are the design loads with no moment."""
    low, high = section.state(0, 1e-9).P, section.state(0, 1e9).P
    found = (section.toward(low + (high - low) * n / _POINTS, *aim) for n in range(1, _POINTS))
    states = [state for state in found if state]
    nominal = [(0.0, low), *((math.hypot(state.Mx, state.My), state.P) for state in states), (0.0, high)]
    design = [(0.0, limits[0])]
    for factor, (M, P) in zip([*map(reduction, states), reduction(states[-1])], nominal[1:], strict=True):
        M, P, (M0, P0) = factor * M, factor * P, design[-1]
        if P >= limits[1] > P0:
            design.append((M0 + (M - M0) * (limits[1] - P0) / (P - P0), limits[1]))
            break
        design.append((M, P))
    design.append((0.0, limits[1]))
    M, P, passed = demand
    curves = (
        Curve("Resistencia de diseño", *_coordinates(design)),
        Curve("Resistencia nominal", *_coordinates(nominal), "dashed"),
        Curve("Demanda" if passed else "Demanda que no cumple", [M], [P], "points" if passed else "failed"),
    )
    caption = "Diagrama de interacción en el plano del momento resultante"
    return Plot(caption, Axis("Momento resultante", MOMENT), Axis("Carga axial", FORCE), curves, tall=True)


def _coordinates(points: Sequence[tuple[float, float]]) -> tuple[list[float], list[float]]:
    return [x for x, _ in points], [y for _, y in points]
