from typing import Annotated

from calcdoc.codes.common.checks import MINIMUM_STEEL
from calcdoc.codes.common.concrete import concrete_weight
from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.common.inputs import EffectiveDepth
from calcdoc.codes.e030 import Edition
from calcdoc.codes.e050.earth_pressure import SoilWeight
from calcdoc.codes.e050.loads import DeadSeismicFactor, SeismicFactor, State, load_table, read_loads
from calcdoc.sheet import (
    Choice,
    Column,
    Group,
    Prose,
    Quantity,
    Rows,
    Sheet,
    Steel,
    Var,
    calculation,
    column,
    maximum,
    refuse,
)
from calcdoc.sheet.kinds import AREA, FORCE, LENGTH, MOMENT, MPA, NUMBER, PRESSURE, SECTION_AREA, STRESS

from . import E060, punching
from .flexure import StripSteel, flexure, in_strip, shrinkage_steel, strip_width
from .footing_dowels import Dowel, check_anchorage, check_bearing
from .footing_drawings import footing_drawing
from .footing_inputs import EFFECTS, BaseLoad, ColumnX, ColumnY, Depth, SeismicLoad, SideX, SideY, refuse_shallow
from .footing_stability import Friction, Overturning, check_stability
from .materials import ConcreteStrength, Materials, YieldStress, materials, refuse_depth
from .shear import shear_without_stirrups
from .soil_pressure import (
    FACTORED,
    AllowablePressure,
    Base,
    Contact,
    Pressures,
    SeismicAllowablePressure,
    SoilDepth,
    lost_equilibrium,
)

_METHODS = {"factored": "cargas amplificadas", "peak_service": "presión de servicio amplificada"}


@calculation("e060.footing", "Zapata aislada")
def footing(
    s: Sheet,
    *,
    Lx: SideX,
    Ly: SideY,
    h: Depth,
    d: EffectiveDepth,
    cx: ColumnX,
    cy: ColumnY,
    fc: ConcreteStrength,
    fy: YieldStress,
    q_adm: AllowablePressure,
    q_adm_seismic: SeismicAllowablePressure | None = None,
    gamma_soil: SoilWeight,
    soil_depth: SoilDepth,
    dead: Annotated[BaseLoad, Group("Carga muerta de la columna", BaseLoad)],
    live: Annotated[BaseLoad, Group("Carga viva de la columna", BaseLoad)],
    seismic: Annotated[list[SeismicLoad] | None, Rows("Sismos", SeismicLoad, may_be_empty=True)] = None,
    As_x: Annotated[Var, StripSteel("A_s,x", "Acero inferior en X, por metro")],
    As_y: Annotated[Var, StripSteel("A_s,y", "Acero inferior en Y, por metro")],
    seismic_factor: SeismicFactor,
    seismic_factor_dead: DeadSeismicFactor,
    qu_method: Annotated[str, Choice("Origen de la presión de diseño", _METHODS, default="factored")],
    overturning: Overturning | None = None,
    edition: Edition | None = None,
    mu: Friction | None = None,
    dowel: Dowel | None = None,
    As_dowels: Annotated[Var | None, Steel("A_s,a", SECTION_AREA, "Acero de los arranques")] = None,
    fc_column: Annotated[
        Var | None,
        Quantity("f'_c,col", STRESS, "Concreto de la columna", at_least=17 * MPA.factor, at_most=120 * MPA.factor),
    ] = None,
) -> None:
    """A concentric footing under a rectangular column. Loads act at its underside, and each earthquake in both senses.

    `overturning` adds that check, cited in the `edition` of E.030 (2026 if omitted). `mu`, with Vx and Vy among the
    loads, adds sliding; `As_dowels` adds the column's bearing, and `dowel` the length of its bars in compression.
    """
    refuse_depth(d, h)
    refuse_shallow(d)
    for side, c in ((Lx, cx), (Ly, cy)):
        if c + d > side:
            refuse(side, f"the punching perimeter, {c.field} + d wide, falls outside the footing")
    loads = read_loads(dead, live, seismic or (), EFFECTS)
    load_table(s, loads)
    A = s.step("A", "A", Lx * Ly, AREA, "Área de la base")
    formula = concrete_weight(s) * A * h + gamma_soil * soil_depth * (A - cx * cy)
    base = Base(Lx, Ly, A, s.step("Wf", "W_f", formula, FORCE, "Peso de la zapata y del relleno"))
    pressures = Pressures(base, loads, seismic_factor, seismic_factor_dead)
    service = pressures.check(s, q_adm, q_adm_seismic, "xy")
    s.figure(lambda: footing_drawing(base, h, d, cx, cy, As_x, As_y, service.get("x", service["gravity"])))
    check_stability(s, base, loads, seismic_factor, overturning, edition, mu)

    pressures.tabulate_factored(s)
    qu_x, qu_y = (_design_pressure(s, pressures, service, axis, qu_method) for axis in "xy")
    s.heading("Punzonamiento")
    states = list(pressures.factored)
    _punching(s, base, cx, cy, d, fc, states, (qu_x, qu_y) if qu_x and qu_y else None)

    s.heading("Cortante y flexión")
    m, b = materials(s, fc, fy), strip_width(s)
    As_min = shrinkage_steel(s, fy, b, h)
    for axis, qu, side, width, c, steel in (("x", qu_x, Lx, Ly, cx, As_x), ("y", qu_y, Ly, Lx, cy, As_y)):
        tag, As = Tag(axis, axis, f"dirección {axis.upper()}"), in_strip(s, f"As_{axis}", steel, b)
        s.check(As >= As_min, MINIMUM_STEEL, E060.text("10.5.4"), detailing=True, remark=tag.place)
        if qu:
            _cantilever(s, m, qu, side, width, c, b, d, As, tag)
        if qu and (crossed := _transverse_pressure(s, pressures, qu, axis, side)):
            tag = Tag(f"transverse_{axis}", f"{axis}t", f"{tag.place}, con el sismo transversal")
            _cantilever(s, m, crossed, side, width, c, b, d, As, tag)
    if not qu_x or not qu_y:
        lost_equilibrium(s)

    if As_dowels or dowel:
        s.heading("Transmisión de la carga de la columna")
    if As_dowels:
        state = max(states, key=lambda state: state.of("P").value)
        Pu = s.step("Pu_max", "P_u,máx", state.of("P"), FORCE, "Mayor carga de la columna", basis=state.name)
        check_bearing(s, m, base, h, cx, cy, Pu, As_dowels, fc_column)
    else:
        s.lacks("Aplastamiento y área de los arranques", "no se dispone del acero que cruza la base de la columna")
    check_anchorage(s, m, d, dowel, "de la columna")
    s.not_checked("Separación y anclaje de la parrilla, y anclaje de los arranques en tracción")
    s.not_checked("Acero superior por levantamiento")
    s.not_checked("Vigas de conexión")


def _design_pressure(s: Sheet, pressures: Pressures, service: dict[str, Contact], axis: str, method: str) -> Var | None:
    name, symbol = f"qu_{axis}", f"q_u,{axis}"
    if method == "factored":
        qu = pressures.design(s, name, symbol, axis)
    elif qu := pressures.design(s, f"qu_factored_{axis}", f"q_n,{axis}", axis):
        peaks = [(1.5, service["gravity"]), *([(1.25, service[axis])] if axis in service else [])]
        formula = maximum(*(factor * one.q for factor, one in peaks if one.q), qu)
        basis = "presión de servicio amplificada, no menor que la de las cargas amplificadas"
        qu = s.step(name, symbol, formula, PRESSURE, "Presión de diseño", E060.choice(), basis=basis)
    return qu


def _transverse_pressure(s: Sheet, pressures: Pressures, qu: Var, axis: str, side: Var) -> Var | None:
    """The net pressure that the other earthquake leaves along an overhang's edge, if its mean there exceeds `qu`."""
    crossed = [
        (state, (state.of("P") + 6 * abs(state.of(f"M{axis}")) / side) / pressures.base.A)
        for state in pressures.factored
        if state.earthquake and state.earthquake.direction != axis
    ]
    state, formula = max(crossed, key=lambda pair: pair[1].value, default=(None, qu))
    if not state or formula <= qu:
        return None
    description = "Presión neta media en el borde del volado"
    return s.step(f"qu_transverse_{axis}", f"q_u,{axis}t", formula, PRESSURE, description, FACTORED, basis=state.name)


def _punching(
    s: Sheet, base: Base, cx: Var, cy: Var, d: Var, fc: Var, states: list[State], qu: tuple[Var, Var] | None
) -> None:
    bx, by = (
        s.step(f"b_{axis}", f"b_{axis}", c + d, LENGTH, "Lado del perímetro crítico", punching.DIRECT)
        for axis, c in (("x", cx), ("y", cy))
    )
    perimeter = punching.perimeter(s, punching.Reach(bx), punching.Reach(by), cx, cy, d, fc)
    if qu:
        formula = maximum(*qu) * (base.A - bx * by)
        Vu = s.step("Vu_punching", "V_u,p", formula, FORCE, "Cortante de punzonamiento", punching.DIRECT)
        s.check(Vu <= perimeter.phi_Vc, punching.PUNCHING, punching.DIRECT)
    axes = punching.bending(s, perimeter, "x"), punching.bending(s, perimeter, "y")

    def transfer(s: Sheet, state: State) -> tuple[Var, ...]:
        Pu = s.step("Pu", "P_u", state.of("P"), FORCE, "Carga de la columna", basis=state.name)
        Mx = s.step("Mu_yy", "M_u,yy", state.of("Mx"), MOMENT, "Momento de la columna alrededor de Y")
        My = s.step("Mu_xx", "M_u,xx", state.of("My"), MOMENT, "Momento de la columna alrededor de X")
        Vu = s.step("Vu_transfer", "V_u", Pu * (1 - bx * by / base.A), FORCE, "Cortante en el perímetro crítico")
        return Pu, Mx, My, Vu, *punching.stress_ratio(s, perimeter, axes, Vu, Mx, My)

    rows = [transfer(Sheet(), state) for state in states]
    worst = max(range(len(rows)), key=lambda row: rows[row][-1].value)
    names = Column("Combinación", [state.name for state in states])
    s.table(punching.WITH_MOMENT, names, *map(column, zip(*rows, strict=True)), marked=worst)
    punching.check_ratio(s, transfer(s, states[worst])[-1], states[worst].name)


def _cantilever(
    s: Sheet, m: Materials, qu: Var, side: Var, width: Var, c: Var, b: Var, d: Var, As: Var, tag: Tag
) -> None:
    arm = tag.step(s, "overhang", "ℓ_v", (side - c) / 2, LENGTH, "Volado", None)
    formula = qu * width * maximum(0, arm - d)
    Vu = tag.step(s, "Vu", "V_u", formula, FORCE, Prose("Cortante a $d$ de la cara"), E060.text("Cap. 15"))
    shear_without_stirrups(s, Vu, m.fc, width, d, tag)
    Mu = tag.step(s, "Mu", "M_u", qu * b * arm**2 / 2, MOMENT, "Momento en la cara", E060.text("15.4.2"))
    As_req = flexure(s, m, Mu, As, b, d, tag).As_req
    if not As_req or side > width:
        return
    if not side < width:  # a square's band is its whole width
        if tag.suffix == "y":
            s.output("side_ratio", Var("β_z", 1, NUMBER))
            s.output("As_req_band", As_req)
        return
    clause, name = E060.text("15.4.4"), Tag("" if tag.suffix in "xy" else "transverse").name
    r = s.step(name("side_ratio"), "β_z", width / side, NUMBER, "Razón de lados de la zapata", clause)
    formula = As_req * 2 * r / (r + 1)
    band = s.step(name("As_req_band"), "A_s,banda", formula, SECTION_AREA, "Acero en la banda central", clause)
    s.check(As >= band, "Acero en la banda central", clause, remark=tag.place)
