"""Two-way shear around a rectangular column, with the moment that it transfers."""

from dataclasses import dataclass
from itertools import product

from calcdoc.codes.common.flexure import UNTAGGED, Tag
from calcdoc.sheet import Const, Expr, Sheet, Var, Words, maximum, minimum, sqrt
from calcdoc.sheet.kinds import FORCE, INERTIA, LENGTH, NUMBER, STRESS

from . import E060
from .shear import shear_root

PUNCHING = "Resistencia a punzonamiento"
WITH_MOMENT = "Punzonamiento con momento"
DIRECT, TRANSFER = E060.text("11.12.2.1"), E060.text("11.12.6")


@dataclass(frozen=True, slots=True)
class Reach:
    """The critical rectangle along one axis. An end that runs to the slab's edge has no side."""

    length: Var
    ends: tuple[int, ...] = (-1, 1)  # those that have a side


@dataclass(frozen=True, slots=True)
class Bending:
    """The perimeter under the moment that moves the resultant along one axis."""

    reach: Reach
    centroid: Var | None  # from the rectangle's centre; None where both coincide
    J: Var
    gamma: Var

    def arm(self, end: int) -> Expr:
        half = self.reach.length / 2 if end > 0 else -(self.reach.length / 2)
        return half - self.centroid if self.centroid else half


@dataclass(frozen=True, slots=True)
class Perimeter:
    x: Reach
    y: Reach
    d: Var
    bo: Var
    phi_Vc: Var


def perimeter(s: Sheet, x: Reach, y: Reach, cx: Var, cy: Var, d: Var, fc: Var, tag: Tag = UNTAGGED) -> Perimeter:
    """Records bo and phi_Vc_punching."""
    formula = _times(len(y.ends), x.length) + _times(len(x.ends), y.length)
    bo = tag.step(s, "bo", "b_o", formula, LENGTH, "Perímetro crítico", DIRECT)
    beta = tag.step(s, "beta", "β", maximum(cx, cy) / minimum(cx, cy), NUMBER, "Razón de lados de la columna", None)
    alpha = 10 * (len(x.ends) + len(y.ends))  # 40, 30 and 20 for four, three and two sides
    formula = minimum(1.06, 0.53 * (1 + 2 / beta), 0.27 * (alpha * d / bo + 2))
    k = tag.step(s, "k_punching", "k_p", formula, NUMBER, "Coeficiente de resistencia a punzonamiento", DIRECT)
    formula = 0.85 * k * shear_root(fc) * bo * d
    return Perimeter(x, y, d, bo, tag.step(s, "phi_Vc_punching", "φV_c,p", formula, FORCE, PUNCHING, DIRECT))


def bending(s: Sheet, p: Perimeter, axis: str, tag: Tag = UNTAGGED) -> Bending:
    along, across = (p.x, p.y) if axis == "x" else (p.y, p.x)
    b1, b2, where = along.length, across.length, f"a lo largo de {axis.upper()}"
    integral = _times(len(across.ends), b1**3) / 12 + _times(len(along.ends), b2) * b1**2 / 4
    centroid = None
    if len(along.ends) == 1:
        shift = b1 * b2 / (2 * p.bo)
        description = "Centroide del perímetro, desde el centro de su rectángulo"
        formula = shift if along.ends[0] > 0 else -shift
        centroid = tag.step(s, f"centroid_{axis}", f"g_{axis}", formula, LENGTH, description, None)
        integral = integral - p.bo * centroid**2
    basis = f"{where}; se omite el término de torsión de las caras"
    description = "Momento de inercia de la sección crítica"
    J = s.step(tag.name(f"J_{axis}"), f"J_{axis}", p.d * integral, INERTIA, description, E060.choice(), basis=basis)
    formula = 1 - 1 / (1 + Const(2 / 3, text="2/3") * sqrt(b1 / b2))
    description = "Fracción del momento transferida por cortante"
    gamma = s.step(tag.name(f"gamma_v{axis}"), f"γ_v{axis}", formula, NUMBER, description, TRANSFER, basis=where)
    return Bending(along, centroid, J, gamma)


def stress_ratio(
    s: Sheet, p: Perimeter, axes: tuple[Bending, Bending], Vu: Var, Mx: Var, My: Var, tag: Tag = UNTAGGED
) -> tuple[Var, Var]:
    """The stress at the worst corner and its ratio. Mx and My move the resultant along x and y from the centroid."""
    x, y = axes
    stresses = [
        abs(Vu / (p.bo * p.d) + x.gamma * Mx * x.arm(i) / x.J + y.gamma * My * y.arm(j) / y.J)
        for i, j in product((1, -1), repeat=2)
        if i in p.x.ends or j in p.y.ends
    ]
    worst = max(stresses, key=lambda stress: stress.value)
    vu = tag.step(s, "vu", "v_u", worst, STRESS, "Esfuerzo cortante en la esquina más exigida", TRANSFER)
    formula = vu * p.bo * p.d / p.phi_Vc
    return vu, tag.step(s, "punching_ratio", "η_p", formula, NUMBER, "Demanda sobre resistencia a punzonamiento", None)


def check_ratio(s: Sheet, ratio: Var, remark: Words) -> None:
    s.check(ratio <= 1, WITH_MOMENT, TRANSFER, remark=remark)


def _times(count: int, term: Expr) -> Expr:
    return term if count == 1 else count * term
