from itertools import combinations, pairwise
from typing import Annotated

from calcdoc.codes.common.checks import SHEAR, SOIL_PRESSURE
from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.common.inputs import EffectiveDepth
from calcdoc.codes.e050.loads import (
    WITHOUT_LIVE,
    DeadSeismicFactor,
    Loads,
    SeismicFactor,
    State,
    along,
    gravity_state,
    seismic_states,
    worst_without_live,
)
from calcdoc.sheet import Column, Prose, Rows, Sheet, Var, calculation, column, refuse
from calcdoc.sheet.figures import Point, rectangle
from calcdoc.sheet.kinds import AREA, FORCE, LENGTH, PRESSURE

from .flexure import StripSteel, flexure, in_strip, shrinkage_steel, strip_width
from .footing_drawings import raft_plan
from .footing_inputs import Depth, SideX, SideY
from .materials import ConcreteStrength, YieldStress, materials, refuse_depth
from .raft_columns import RaftColumn, Slab, combined, resultants, tabulate
from .raft_punching import check_punching, shortest_perimeter
from .raft_rules import (
    RIGID,
    EdgeDepth,
    FillDepth,
    RaftSurcharge,
    SubgradeModulus,
    check_edge_beam,
    check_faces,
    check_rigid,
    own_weight,
    state_limits,
)
from .raft_strips import Strip, strip_actions, strips_along
from .shear import CONCRETE, concrete_strength
from .soil_pressure import (
    SEISMIC_PRESSURE,
    SERVICE,
    AllowablePressure,
    SeismicAllowablePressure,
    factored_states,
    seismic_allowable,
)


@calculation("e060.raft", "Platea de cimentación")
def raft(
    s: Sheet,
    *,
    Lx: SideX,
    Ly: SideY,
    h: Depth,
    d: EffectiveDepth,
    fc: ConcreteStrength,
    fy: YieldStress,
    q_adm: AllowablePressure,
    q_adm_seismic: SeismicAllowablePressure | None = None,
    ks: SubgradeModulus,
    As_top_x: Annotated[Var, StripSteel("A_s,sup,x", "Acero superior en X, por metro")],
    As_bottom_x: Annotated[Var, StripSteel("A_s,inf,x", "Acero inferior en X, por metro")],
    As_top_y: Annotated[Var, StripSteel("A_s,sup,y", "Acero superior en Y, por metro")],
    As_bottom_y: Annotated[Var, StripSteel("A_s,inf,y", "Acero inferior en Y, por metro")],
    surcharge: RaftSurcharge | None = None,
    seismic_factor: SeismicFactor,
    seismic_factor_dead: DeadSeismicFactor,
    columns: Annotated[list[RaftColumn], Rows("Columnas", RaftColumn, key=("name",))],
    edge_depth: EdgeDepth | None = None,
    fill_depth: FillDepth | None = None,
) -> None:
    """A rigid raft under lines of columns. Positive Myy moves the resultant toward +x, and Mxx toward +y.

    An earthquake changes sense in all columns at once, so its forces must be signed, not modal.
    """
    refuse_depth(d, h)
    _refuse_layout(Lx, Ly, columns)
    s.note(
        "Se adopta el método rígido: la presión del suelo varía en un plano y cada línea de columnas se analiza como "
        "una franja independiente."
    )
    tabulate(s, columns)
    slab = Slab(Lx, Ly, s.step("A", "A", Lx * Ly, AREA, "Área de la base"), d)
    criticals = [shortest_perimeter(slab, one) for one in columns]
    s.figure(lambda: raft_plan(Lx, Ly, [(c.column.name, _outline(c.column), c.outline()) for c in criticals]))
    strips = {axis: strips_along(slab, columns, axis) for axis in "xy"}
    check_rigid(s, _longest_span(s, strips), fc, h, ks)
    loads = resultants(s, slab, columns)
    states = factored_states(loads, loads.opposed or any(one.opposed for one in columns))
    shaken = [axis for axis in "xy" if any(_is_shaken(one, axis) for one in columns)]
    _pressures(s, slab, loads, states, shaken, h, surcharge, seismic_factor, seismic_factor_dead, q_adm, q_adm_seismic)
    check_punching(s, criticals, states, fc)

    s.heading("Propiedades de la franja de diseño")
    m, b = materials(s, fc, fy), strip_width(s)
    phi_Vc = concrete_strength(s, fc, b, d)
    layers = {
        axis: (in_strip(s, f"As_top_{axis}", top, b), in_strip(s, f"As_bottom_{axis}", bottom, b))
        for axis, top, bottom in (("x", As_top_x, As_bottom_x), ("y", As_top_y, As_bottom_y))
    }
    check_faces(s, b, h, shrinkage_steel(s, fy, b, h), layers)
    for axis, (top, bottom) in layers.items():
        s.heading(f"Franjas en {axis.upper()}")
        Mu_top, Mu_bottom, Vu = strip_actions(s, slab, strips[axis], states, b, axis)
        where = f"en {axis.upper()}"
        s.check(Vu <= phi_Vc, SHEAR, CONCRETE, remark=f"franjas {where}")
        flexure(s, m, Mu_top, top, b, d, Tag(f"top_{axis}", f"sup,{axis}", f"acero superior {where}"))
        flexure(s, m, Mu_bottom, bottom, b, d, Tag(f"bottom_{axis}", f"inf,{axis}", f"acero inferior {where}"))
    check_edge_beam(s, edge_depth, fill_depth)
    state_limits(s, d)
    s.not_checked("Concentración de momentos bajo las columnas", "cada franja se arma con su momento medio")
    s.not_checked("Deslizamiento, aplastamiento y arranques")


def _refuse_layout(Lx: Var, Ly: Var, columns: list[RaftColumn]) -> None:
    for one in columns:
        for axis, side in (("x", Lx), ("y", Ly)):
            centre, half = one.centre(axis), one.side(axis) / 2
            if centre < half or centre + half > side:
                refuse(centre, f"column {one.name} is not wholly on the raft")
    for a, b in combinations(columns, 2):
        if all(abs(a.centre(axis) - b.centre(axis)) < (a.side(axis) + b.side(axis)) / 2 for axis in "xy"):
            refuse(b.x, f"columns {a.name} and {b.name} overlap")


def _is_shaken(one: RaftColumn, axis: str) -> bool:
    load = one.seismic_x if axis == "x" else one.seismic_y
    return bool(load.P.value or load.Mxx.value or load.Myy.value)


def _outline(one: RaftColumn) -> list[Point]:
    return rectangle(one.x.value - one.cx.value / 2, one.y.value - one.cy.value / 2, one.cx.value, one.cy.value)


def _longest_span(s: Sheet, strips: dict[str, list[Strip]]) -> Var:
    spans = [
        (b.centre(axis) - a.centre(axis), f"entre {a.name} y {b.name}")
        for axis, lines in strips.items()
        for strip in lines
        for a, b in pairwise(strip.columns)
    ]
    if not spans:
        refuse("columns", "no two columns share an x or a y; the strips need lines of columns")
    formula, basis = max(spans, key=lambda span: span[0].value)
    return s.step("span_max", "ℓ_máx", formula, LENGTH, "Mayor luz entre columnas", basis=basis)


def _pressures(
    s: Sheet,
    slab: Slab,
    loads: Loads,
    factored: list[State],
    shaken: list[str],
    h: Var,
    surcharge: Var | None,
    seismic_factor: Var,
    dead_factor: Var,
    q_adm: Var,
    q_adm_seismic: Var | None,
) -> None:
    s.heading("Presión sobre el suelo")
    w, A = own_weight(s, h, surcharge), slab.A
    gravity = gravity_state(loads)
    s.step("P_service", "P_serv", gravity.of("P") + w * A, FORCE, "Carga de servicio sobre el suelo")

    def corner(s: Sheet, state: State, tag: Tag, *, least: bool = False) -> tuple[Var, ...]:
        P, Mx, My = combined(s, state, tag)
        mean = P / A + (w if state.dead_factor == 1 else state.dead_factor * w)
        swing = 6 / A * (abs(Mx) / slab.Lx + abs(My) / slab.Ly)
        description = f"Presión en la esquina {'menos' if least else 'más'} cargada"
        return P, Mx, My, tag.step(s, "q", "q", mean - swing if least else mean + swing, PRESSURE, description, RIGID)

    service = [
        one for one in seismic_states(loads, seismic_factor) if one.earthquake and one.earthquake.direction in shaken
    ]
    bare = [gravity_state(loads, False), *seismic_states(loads, dead_factor, False)]
    peak = {state: corner(Sheet(), state, Tag())[-1].value for state in (gravity, *service, *bare)}

    def without_live(axis: str) -> State | None:
        own, loaded = along(bare, axis or None), along((gravity, *service), axis or None)
        return worst_without_live(own, loaded, peak.__getitem__)

    unloaded = {axis: state for axis in ("", *shaken) if (state := without_live(axis))}
    states = [gravity, *service, *unloaded.values(), *factored]
    most = {state: corner(Sheet(), state, Tag()) for state in states}
    least = {state: corner(Sheet(), state, Tag(), least=True)[-1] for state in states}
    *totals, peaks = zip(*most.values(), strict=True)
    s.table(
        "Presiones de servicio y amplificadas",
        Column("Combinación", [state.name for state in states]),
        *map(column, totals),
        column(peaks, Prose("$q_máx$")),
        column(list(least.values()), Prose("$q_mín$")),
        note=WITHOUT_LIVE,
    )
    s.check(corner(s, gravity, Tag("gravity", "g"))[-1] <= q_adm, SOIL_PRESSURE, SERVICE)
    limit = seismic_allowable(s, q_adm, q_adm_seismic) if shaken else q_adm
    for axis in "xy":
        if axis not in shaken:
            s.lacks(f"Cimentación con sismo en {axis.upper()}", "no se dispone de las cargas sísmicas")
            continue
        own = [state for state in service if state.earthquake and state.earthquake.direction == axis]
        q = corner(s, max(own, key=lambda state: most[state][-1].value), Tag(f"seismic_{axis}", f"s{axis}"))[-1]
        s.check(q <= limit, SEISMIC_PRESSURE, SERVICE, remark=f"sismo en {axis.upper()}")
    for axis, state in unloaded.items():
        q = corner(s, state, Tag(f"dead_seismic_{axis}", f"ms{axis}") if axis else Tag("dead", "m"))[-1]
        allowed, name = (limit, SEISMIC_PRESSURE) if axis else (q_adm, SOIL_PRESSURE)
        s.check(q <= allowed, name, SERVICE, remark=state.name)
    state = min(states, key=lambda state: least[state].value)
    q_min = corner(s, state, Tag("min", "mín"), least=True)[-1]
    remark = Prose("La menor presión es {q}; el método rígido no admite tracción en el suelo", q=q_min)
    s.require(bool(q_min >= 0), "Contacto de toda la base", remark, RIGID)
