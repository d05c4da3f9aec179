from typing import Annotated

from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.common.inputs import EffectiveDepth, WallThickness
from calcdoc.codes.e030 import Edition
from calcdoc.codes.e050.loads import DeadSeismicFactor, SeismicFactor, load_table, read_loads
from calcdoc.sheet import Count, Group, Prose, Quantity, Rows, Sheet, Var, calculation, maximum, refuse
from calcdoc.sheet.kinds import AREA, FORCE, LENGTH, MOMENT, PRESSURE

from .flexure import StripSteel, flexure, in_strip, shrinkage_steel, strip_width
from .footing_drawings import wall_raft_section
from .footing_inputs import EFFECTS, BaseLoad, Depth, SeismicLoad, SideX, SideY
from .footing_stability import Friction, check_stability
from .materials import ConcreteStrength, YieldStress, materials, refuse_depth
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
from .shear import shear_without_stirrups
from .soil_pressure import AllowablePressure, Base, Pressures, SeismicAllowablePressure, lost_equilibrium

# Spans in a row -> the divisors of w ln² in the span and at a wall, and the factor on w ln/2.
_COEFFICIENTS = {1: (8, 24, 1.0), 2: (11, 9, 1.15), 3: (11, 10, 1.15)}
_ROWS = {1: "un tramo", 2: "dos tramos continuos", 3: "tres o más tramos continuos"}


@calculation("e060.wall_raft", "Platea bajo muros portantes")
def wall_raft(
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
    dead: Annotated[BaseLoad, Group("Carga muerta del edificio, sin la platea", BaseLoad)],
    live: Annotated[BaseLoad, Group("Carga viva del edificio", BaseLoad)],
    seismic: Annotated[list[SeismicLoad] | None, Rows("Sismos", SeismicLoad, may_be_empty=True)] = None,
    seismic_factor: SeismicFactor,
    seismic_factor_dead: DeadSeismicFactor,
    surcharge: RaftSurcharge | None = None,
    span: Annotated[Var, Quantity("ℓ_n", LENGTH, "Mayor luz libre entre muros paralelos")],
    spans: Annotated[Var, Count("n_t", "Número de tramos continuos")],
    t: WallThickness,
    overhang: Annotated[Var | None, Quantity("ℓ_v", LENGTH, "Volado fuera de los muros", sign="nonnegative")] = None,
    As_top: Annotated[Var, StripSteel("A_s,sup", "Acero superior por metro, en cada dirección")],
    As_bottom: Annotated[Var, StripSteel("A_s,inf", "Acero inferior por metro, en cada dirección")],
    ks: SubgradeModulus | None = None,
    edition: Edition | None = None,
    mu: Friction | None = None,
    edge_depth: EdgeDepth | None = None,
    fill_depth: FillDepth | None = None,
) -> None:
    """A raft under bearing walls whose positions are not known, from the building's total loads.

    Loads act at the underside, about the raft's centre. The walls are taken to make the base rigid, and the slab to
    span one way between them under the peak net pressure. It does not see the pressure under any one wall.
    """
    refuse_depth(d, h)
    count = int(spans.value)
    if span + 2 * t > maximum(Lx, Ly):
        refuse(span, "it does not fit on the raft with its walls")
    s.note(
        "Criterio adoptado: los muros rigidizan la platea, que se trata como una base rígida bajo las cargas totales "
        "del edificio. La losa se verifica como una franja que apoya en muros paralelos y recibe, uniforme, la mayor "
        "presión neta del suelo. No es un análisis de interacción suelo-estructura."
    )
    loads = read_loads(dead, live, seismic or (), EFFECTS)
    load_table(s, loads, "Cargas totales del edificio en la base, sin amplificar")
    A = s.step("A", "A", Lx * Ly, AREA, "Área de la base")
    base = Base(Lx, Ly, A, s.step("Wf", "W_f", own_weight(s, h, surcharge) * A, FORCE, "Peso de la platea"))
    pressures = Pressures(base, loads, seismic_factor, seismic_factor_dead)
    P = pressures.check(s, q_adm, q_adm_seismic, "xy")["gravity"].P
    s.step("q_mean", "q_med", P / A, PRESSURE, "Presión media de servicio")
    check_stability(s, base, loads, seismic_factor, True, edition, mu)
    pressures.tabulate_factored(s)
    qu = pressures.design(s, "qu", "q_u")

    s.heading("Franja entre muros")
    s.figure(lambda: wall_raft_section(span, t, h, d, As_top, As_bottom, qu))
    if ks:
        check_rigid(s, s.step("span_max", "ℓ_máx", span + t, LENGTH, "Luz entre ejes de muros"), fc, h, ks)
    else:
        s.lacks("Rigidez de la platea", "sin el coeficiente de balasto; una losa flexible carga más bajo los muros")
    m, b = materials(s, fc, fy), strip_width(s)
    top, bottom = in_strip(s, "As_top", As_top, b), in_strip(s, "As_bottom", As_bottom, b)
    if qu:
        Mu_top, Mu_bottom, Vu = _actions(s, qu, b, d, span, min(count, 3), overhang)
        shear_without_stirrups(s, Vu, fc, b, d)
        flexure(s, m, Mu_top, top, b, d, Tag("top", "sup", "acero superior, entre muros"))
        flexure(s, m, Mu_bottom, bottom, b, d, Tag("bottom", "inf", "acero inferior, bajo los muros"))
    else:
        lost_equilibrium(s)
    check_faces(s, b, h, shrinkage_steel(s, fy, b, h), {"": (top, bottom)})
    check_edge_beam(s, edge_depth, fill_depth)
    if not overhang:
        s.lacks("Volado de la platea", "se supone que los muros exteriores están en su borde")
    state_limits(s, d)
    s.not_checked("Presión, punzonamiento y tracción bajo cada muro", "no se conocen su posición ni sus cargas")
    s.not_checked("Flexión de conjunto, vanos y vigas de la platea", "requieren un modelo sobre apoyo elástico")


def _actions(s: Sheet, qu: Var, b: Var, d: Var, span: Var, row: int, overhang: Var | None) -> tuple[Var, Var, Var]:
    in_span, at_wall, increase = _COEFFICIENTS[row]
    basis = _ROWS[row] + (", de luces parecidas" if row > 1 else "")
    formula = qu * b * span**2 / in_span
    Mu_top = s.step("Mu_top", "M_u,sup", formula, MOMENT, "Momento entre muros", RIGID, basis=basis)
    moment, reach = qu * b * span**2 / at_wall, (span if increase == 1 else increase * span) / 2
    if overhang and overhang.value:
        moment, reach = maximum(moment, qu * b * overhang**2 / 2), maximum(reach, overhang)
    Mu_bottom = s.step("Mu_bottom", "M_u,inf", moment, MOMENT, "Momento en la cara del muro", RIGID, basis=basis)
    Vu = s.step("Vu", "V_u", qu * b * maximum(0, reach - d), FORCE, Prose("Cortante a $d$ de la cara"), RIGID)
    return Mu_top, Mu_bottom, Vu
