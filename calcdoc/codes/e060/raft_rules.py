"""What a raft under columns and a raft under walls share."""

from typing import Annotated

from calcdoc.codes.common.checks import MINIMUM_STEEL
from calcdoc.codes.common.concrete import concrete_weight
from calcdoc.codes.e050 import E050
from calcdoc.sheet import Const, Quantity, Sheet, Var, Words
from calcdoc.sheet.kinds import LENGTH, PRESSURE, SECTION_AREA, UNIT_WEIGHT, M

from . import E060
from .footing_inputs import LEAST_DEPTH
from .materials import elastic_modulus

RIGID = E060.choice()

SubgradeModulus = Annotated[Var, Quantity("k_s", UNIT_WEIGHT, "Coeficiente de balasto")]
RaftSurcharge = Annotated[Var, Quantity("w_s", PRESSURE, "Carga muerta sobre la platea", sign="nonnegative")]
EdgeDepth = Annotated[Var, Quantity("D_v", LENGTH, "Profundidad de la viga perimetral")]
FillDepth = Annotated[Var, Quantity("h_r", LENGTH, "Espesor del relleno controlado", sign="nonnegative")]


def own_weight(s: Sheet, h: Var, surcharge: Var | None) -> Var:
    slab = concrete_weight(s) * h
    return s.step("w", "w", slab + surcharge if surcharge else slab, PRESSURE, "Carga muerta uniforme de la platea")


def check_rigid(s: Sheet, span: Var, fc: Var, h: Var, ks: Var) -> None:
    formula = 1.75 * (elastic_modulus(s, fc) * h**3 / (3 * ks)) ** Const(0.25, text="1/4")
    description, basis = "Luz máxima de una platea rígida", "criterio del ACI 336.2R, por confirmar"
    limit = s.step("span_limit", "ℓ_lím", formula, LENGTH, description, RIGID, basis=basis)
    s.check(span <= limit, "Rigidez de la platea", RIGID, detailing=True)


def check_faces(s: Sheet, b: Var, h: Var, As_min: Var, layers: dict[str, tuple[Var, Var]]) -> None:
    """`layers` holds the top and the bottom steel of each direction."""
    clause = E060.text("10.5.4")
    least = s.step("As_min_face", "A_s,cara", 0.0012 * b * h, SECTION_AREA, "Acero mínimo en una cara", clause)
    for axis, (top, bottom) in layers.items():
        place: Words = f"dirección {axis.upper()}" if axis else ""
        name, symbol = f"As_total_{axis}".rstrip("_"), f"A_s,tot,{axis}".rstrip(",")
        both = s.step(name, symbol, top + bottom, SECTION_AREA, "Acero de ambas caras", basis=place)
        s.check(both >= As_min, MINIMUM_STEEL, clause, detailing=True, remark=place)
        s.check((top if top <= bottom else bottom) >= least, MINIMUM_STEEL, clause, detailing=True, remark=place)


def check_edge_beam(s: Sheet, depth: Var | None, fill: Var | None) -> None:
    name, clause = "Profundidad de la viga perimetral", E050.text("26.3")
    if not depth or not fill:
        s.lacks(name, "se requieren su profundidad y el espesor del relleno")
        return
    s.heading("Viga perimetral")
    thick = fill > Const(0.8, M)
    formula = Const(0.8 if thick else 0.4, M)
    least = s.step("edge_depth_min", "D_v,mín", formula, LENGTH, "Profundidad mínima de la viga", clause, when=thick)
    s.check(depth >= least, name, clause, detailing=True)


def state_limits(s: Sheet, d: Var) -> None:
    if d < LEAST_DEPTH:
        s.warn("El peralte efectivo es menor que los 30 cm que la E.060 pide a las zapatas (15.1.1 y 15.7).")
    s.not_checked("Asentamientos, subpresión y compactación del relleno")
    s.not_checked("Anclaje, empalmes y espaciamiento de las barras")
