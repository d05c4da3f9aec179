from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.isolation import period_ratio
from calcdoc.codes.common.isolation_rules import PlanX, PlanY
from calcdoc.sheet import (
    Column,
    Name,
    Prose,
    Quantity,
    Row,
    Rows,
    Sheet,
    Var,
    calculation,
    column,
    maximum,
    minimum,
    refuse,
    sqrt,
    total,
)
from calcdoc.sheet.kinds import FORCE, LENGTH, MOMENT, NUMBER, STIFFNESS

from . import BILINEAR
from .drawings import device_plan

# Headings.
PLAN = "Ubicación de los dispositivos"
CENTRE = "Centro de rigidez"
TORSION = "Rigidez torsional"

_ROWS_A_BLOCK = 12  # a longer list is set in blocks, side by side


@dataclass(frozen=True, kw_only=True, eq=False)
class Placed(Row):
    name: Annotated[str, Name("Aislador")]
    type: Annotated[str, Name("Tipo", default="Aislador")]
    x: Annotated[Var, Quantity("x", LENGTH, "Abscisa del aislador", sign="any")]
    y: Annotated[Var, Quantity("y", LENGTH, "Ordenada del aislador", sign="any")]
    keff: Annotated[Var, Quantity("k", STIFFNESS, "Rigidez efectiva del aislador")]


@calculation("isolator.layout", "Disposición de los aisladores en planta")
def layout(
    s: Sheet,
    *,
    devices: Annotated[list[Placed], Rows("Aisladores", Placed, key=("name",))],
    xcm: Annotated[Var, Quantity("x_m", LENGTH, "Abscisa del centro de masa", sign="any")],
    ycm: Annotated[Var, Quantity("y_m", LENGTH, "Ordenada del centro de masa", sign="any")],
    Lx: PlanX,
    Ly: PlanY,
) -> None:
    """What the total displacement needs of the plan. An output in _X or _Y is for a load along that axis."""
    xs, ys = [one.x for one in devices], [one.y for one in devices]
    _refuse_misfit(xs, xcm, Lx)
    _refuse_misfit(ys, ycm, Ly)

    s.heading(PLAN)
    _table(s, devices)

    s.heading(CENTRE)
    K = s.step("K", "K", total([one.keff for one in devices]), STIFFNESS, "Rigidez efectiva del sistema")
    centre = []
    for axis, along, noun in (("x", xs, "Abscisa"), ("y", ys, "Ordenada")):
        moments = total([one.keff * at for one, at in zip(devices, along, strict=True)])
        S = s.step(f"sum_k{axis}", f"S_{axis}", moments, FORCE, f"Momento estático de las rigideces en {axis.upper()}")
        centre.append(s.step(f"{axis}cr", f"{axis}_r", S / K, LENGTH, f"{noun} del centro de rigidez"))
    xcr, ycr = centre
    placed = [(one.name, one.type, (one.x.value, one.y.value)) for one in devices]
    s.figure(lambda: device_plan(placed, (xcm.value, ycm.value), (xcr.value, ycr.value)))

    for direction, across, mass, rigidity, side in (("X", ys, ycm, ycr, Ly), ("Y", xs, xcm, xcr, Lx)):
        s.heading(f"Sismo en {direction}")
        natural = s.step(
            f"e_natural_{direction.lower()}", f"e_n,{direction}", abs(mass - rigidity), LENGTH, "Excentricidad real"
        )
        design_eccentricity(s, direction, natural, side)
        row = max(range(len(devices)), key=lambda row: abs(across[row].value - rigidity.value))
        description, basis = "Del centro de rigidez al aislador más alejado", f"aislador {devices[row].name}"
        s.step(
            f"farthest_{direction.lower()}",
            f"d_{direction}",
            abs(across[row] - rigidity),
            LENGTH,
            description,
            basis=basis,
        )
        _footprint(s, direction, *((xs, xcm) if direction == "X" else (ys, ycm)))

    s.heading(TORSION)
    b, d = plan_sides(s, Lx, Ly)
    PT, r = period_ratio(s, list(zip(xs, ys, strict=True)), (xcm, ycm), (b, d), BILINEAR.choice())
    formula = total([one.keff * ((one.x - xcr) ** 2 + (one.y - ycr) ** 2) for one in devices])
    K_theta = s.step("K_theta", "K_θ", formula, MOMENT, "Rigidez torsional del sistema, por radián")
    description = "Razón de períodos según la rigidez de cada aislador"
    weighted = s.step("PT_stiffness", "P_T,k", sqrt(K_theta / K) / r, NUMBER, description)
    if weighted < 0.98 * PT:
        text = (
            "Según sus rigideces, el sistema es más flexible en torsión ($P_T,k$ = {weighted}) de lo que supone "
            "$P_T$ = {PT}. Conviene llevar los aisladores más rígidos al perímetro."
        )
        s.warn(Prose(text, weighted=weighted, PT=PT))


def design_eccentricity(s: Sheet, direction: str, natural: Var, side: Var) -> None:
    s.step(
        f"e_{direction.lower()}",
        f"e_{direction}",
        natural + 0.05 * side,
        LENGTH,
        "Excentricidad real más la accidental",
    )


def plan_sides(s: Sheet, Lx: Var, Ly: Var) -> tuple[Var, Var]:
    b = s.step("b", "b", minimum(Lx, Ly), LENGTH, "Lado menor de la planta")
    return b, s.step("d", "d", maximum(Lx, Ly), LENGTH, "Lado mayor de la planta")


def _footprint(s: Sheet, direction: str, along: Sequence[Var], mass: Var) -> None:
    """For overturning: the building tips about its outer devices."""
    first, last = min(along, key=lambda one: one.value), max(along, key=lambda one: one.value)
    s.step(f"B_{direction.lower()}", f"B_{direction}", last - first, LENGTH, "Distancia entre los aisladores extremos")
    description = "Del punto medio entre los aisladores extremos al centro de masa"
    s.step(f"e_mass_{direction.lower()}", f"e_m,{direction}", abs(mass - (first + last) / 2), LENGTH, description)


def _refuse_misfit(along: Sequence[Var], centre: Var, side: Var) -> None:
    first, last = min(along, key=lambda one: one.value), max(along, key=lambda one: one.value)
    if last <= first:
        refuse("devices", "they stand in one line, which cannot hold a building")
    if centre < first or centre > last:
        refuse(centre, "it lies outside the devices; measure both from one origin")
    if last - first > 1.1 * side:  # a nominal side may fall a little short of the outer devices
        refuse(side, f"the devices spread over {(last - first).value:.4g} m that way")


def _table(s: Sheet, devices: Sequence[Placed]) -> None:
    typed = len({one.type for one in devices}) > 1
    blocks = min(-(-len(devices) // _ROWS_A_BLOCK), 2 if typed else 3)
    length, columns = -(-len(devices) // blocks), []
    for start in range(0, len(devices), length):
        block = devices[start : start + length]
        blank = [""] * (length - len(block))
        columns.append(Column("Aislador", [*(one.name for one in block), *blank]))
        columns += [Column("Tipo", [*(one.type for one in block), *blank])] if typed else []
        for name in ("x", "y", "keff"):
            values = column([getattr(one, name) for one in block])
            columns.append(Column(values.header, [*values.cells, *blank]))
    s.table("Coordenadas y rigidez efectiva de los aisladores", *columns)
