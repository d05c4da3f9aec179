from dataclasses import dataclass
from functools import partial
from typing import Annotated

from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.common.inputs import EffectiveDepth
from calcdoc.mechanics.plate import Clamped, Coefficients, coefficients
from calcdoc.sheet import Choice, Const, Prose, Quantity, Sheet, Var, calculation, minimum, refuse
from calcdoc.sheet.kinds import AREA_LOAD, FORCE, LENGTH, MOMENT, NUMBER, TF_M3

from . import E060
from .cross_section import NEGATIVE, POSITIVE, rectangular_section
from .deflection import (
    Bent,
    PartitionAge,
    Partitions,
    Roof,
    Sustained,
    check_deflection,
    effective_inertia,
    service_state,
)
from .flexure import StripSteel, shrinkage_steel, strip_width
from .governing import Design, work_governing
from .materials import ConcreteStrength, YieldStress, materials, refuse_depth
from .member_drawings import slab_panel
from .shear import shear_without_stirrups
from .slab_rules import BarSpacing, SlabThickness, check_bar_spacing, strip_areas, strip_flexure
from .span_design import Station, design_flexure
from .span_loads import AreaDead, AreaLive, refuse_weightless

_POISSON = 0.15  # G = Ec/2.3 (8.5.4)
_LONGEST = 3  # times the short side; a longer panel spans one way
_EDGES = {0: "ninguno", 1: "uno", 2: "ambos"}
_CLAMPED: dict[int, Clamped] = {0: (False, False), 1: (True, False), 2: (True, True)}
_METHOD = (
    "Los coeficientes resultan de empotrar los bordes continuos, con un módulo de Poisson de $0.15$. La carga "
    "viva se alterna en damero: la mitad actúa en todos los paños, y la otra cambia de signo de un paño a otro."
)


@dataclass(frozen=True, slots=True)
class Direction:
    name: str
    continuous: int
    Mu_pos: Var
    Ms_pos: Var
    negative: tuple[Var, Var] | None  # ultimate and service, at a continuous edge


@calculation("e060.two_way_slab", "Losa maciza en dos direcciones")
def two_way_slab(
    s: Sheet,
    *,
    Lx: Annotated[Var, Quantity("L_x", LENGTH, "Luz libre en X")],
    Ly: Annotated[Var, Quantity("L_y", LENGTH, "Luz libre en Y")],
    continuous_x: Annotated[int, Choice("Extremos continuos de la luz en X", _EDGES)],
    continuous_y: Annotated[int, Choice("Extremos continuos de la luz en Y", _EDGES)],
    h: SlabThickness,
    d: EffectiveDepth,
    fc: ConcreteStrength,
    fy: YieldStress,
    dead: AreaDead,
    live: AreaLive,
    As_pos_x: Annotated[Var, StripSteel("A_s,pos,x", "Acero inferior en X, corrido")],
    As_pos_y: Annotated[Var, StripSteel("A_s,pos,y", "Acero inferior en Y, corrido")],
    As_neg_x: Annotated[Var | None, StripSteel("A_s,neg,x", "Acero superior en X, en los bordes")] = None,
    As_neg_y: Annotated[Var | None, StripSteel("A_s,neg,y", "Acero superior en Y, en los bordes")] = None,
    As_top: Annotated[Var | None, StripSteel("A'_s", "Malla superior corrida, en cada dirección")] = None,
    spacing: BarSpacing | None = None,
    partitions: Partitions,
    roof: Roof,
    partition_age: PartitionAge,
    sustained: Sustained,
) -> None:
    """A panel on beams or walls along its four edges, as an elastic plate. d is that of the inner layer of bars."""
    refuse_depth(d, h)
    refuse_weightless([dead], Const(2.4, TF_M3) * h)
    short, long = sorted((Lx, Ly), key=lambda L: L.value)
    if long > _LONGEST * short:
        refuse(long, f"a panel over {_LONGEST} times as long as wide spans one way: use e060.continuous_slab")
    for name, edges, As in (("x", continuous_x, As_neg_x), ("y", continuous_y, As_neg_y)):
        if edges and not As:
            refuse(f"As_neg_{name}", "missing; a continuous edge needs top steel")

    def plate(x: int, y: int) -> Coefficients:
        return coefficients(Lx.value, Ly.value, _CLAMPED[x], _CLAMPED[y], _POISSON)

    s.figure(lambda: slab_panel(Lx, Ly, continuous_x, continuous_y, As_pos_x, As_pos_y))
    s.heading("Análisis")
    s.finding("Modelo del paño de losa", "Placa elástica sobre apoyos rígidos", E060.choice())
    s.note(Prose(_METHOD))
    b, A = strip_width(s), s.step("L_short", "A", minimum(Lx, Ly), LENGTH, "Luz menor")
    factors = E060.text("9.2.1")
    q_all = s.step("qu_uniform", "q_1", 1.4 * dead + 1.7 * live / 2, AREA_LOAD, "Carga última uniforme", factors)
    q_alt = s.step("qu_alternate", "q_2", 1.7 * live / 2, AREA_LOAD, "Carga última alternada", factors)
    actual, simple = plate(continuous_x, continuous_y), plate(0, 0)

    def moments(tag: Tag, uniform: float, alternate: float, edges: str) -> tuple[Var, Var]:
        C1 = s.solved(tag.name("C"), "C_1", uniform, NUMBER, "Coeficiente de momento", basis="bordes del paño")
        C2 = s.solved(
            tag.name("C_alternate"), "C_2", alternate, NUMBER, "Coeficiente de momento alternado", basis=edges
        )
        Mu = tag.step(s, "Mu", "M_u", (C1 * q_all + C2 * q_alt) * b * A**2, MOMENT, "Momento último", None)
        formula = (C1 * (dead + live / 2) + C2 * live / 2) * b * A**2
        return Mu, tag.step(s, "Ms", "M_s", formula, MOMENT, "Momento de servicio", None)

    directions, shears = [], []
    for k, (name, edges) in enumerate((("x", continuous_x), ("y", continuous_y))):
        s.heading(f"Momentos en {name.upper()}")
        tag = Tag(f"pos_{name}", f"pos,{name}", "positivo")
        positive, negative = moments(tag, actual.sagging[k], simple.sagging[k], "cuatro bordes articulados"), None
        one_edge = plate(1 - k, k) if edges else simple  # both panels beside that edge are loaded
        if edges:
            tag = Tag(f"neg_{name}", f"neg,{name}", "negativo")
            negative = moments(tag, actual.hogging[k], one_edge.hogging[k], "solo ese borde empotrado")
        directions.append(Direction(name, edges, *positive, negative))
        shears.append((actual.shear[k], one_edge.shear[k]))

    s.heading("Sección y refuerzo")
    areas = strip_areas(s, (As_pos_x, As_pos_y, As_neg_x, As_neg_y, As_top), b)
    bottoms, mesh = (areas[As_pos_x], areas[As_pos_y]), As_top and areas[As_top]
    tops = [As and areas[As] for As in (As_neg_x, As_neg_y)]
    m, section, As_min = materials(s, fc, fy), rectangular_section(s, fc, b, h, d), shrinkage_steel(s, fy, b, h)
    service = service_state(s, fc, partitions, roof, partition_age, sustained)
    check_bar_spacing(s, spacing, h, "de la losa", two_way=True)
    found = [one for three in zip(directions, bottoms, tops, strict=True) for one in _stations(s, *three, mesh)]

    def bend(one: Station, sheet: Sheet) -> None:
        strip_flexure(sheet, m, b, h, d, As_min, one.Mu, one.As, one.opposite, POSITIVE if one.sagging else NEGATIVE)

    design_flexure(s, found, bend)
    s.heading("Cortante")
    uniform, alternate = max(shears, key=lambda pair: pair[0] * q_all.value + pair[1] * q_alt.value)
    C1 = s.solved("C_shear", "C_v1", uniform, NUMBER, "Coeficiente de cortante", basis="borde más cargado")
    C2 = s.solved("C_alternate_shear", "C_v2", alternate, NUMBER, "Coeficiente de cortante alternado")
    Vu = s.step("Vu", "V_u", (C1 * q_all + C2 * q_alt) * b * A, FORCE, "Cortante último en la cara del apoyo")
    shear_without_stirrups(s, Vu, fc, b, d)

    def deflect(k: int, sheet: Sheet) -> None:
        one, top = directions[k], tops[k]
        ends = [Bent(one.negative[1], top, False)] * one.continuous if one.negative and top else []
        Ie = effective_inertia(sheet, section, service.n, Bent(one.Ms_pos, bottoms[k], True), ends)
        C1 = sheet.solved("C_deflection", "C_Δ1", actual.deflection, NUMBER, "Coeficiente de deflexión")
        C2 = sheet.solved(
            "C_alternate_deflection", "C_Δ2", simple.deflection, NUMBER, "Coeficiente de deflexión alternado"
        )
        unit = (1 - Const(_POISSON) ** 2) * b * A**4 / (service.Ec * Ie)
        check_deflection(sheet, service, section, A, C1 * dead * unit, (C1 + C2) * live / 2 * unit, mesh)

    designs = [Design(f"Con la inercia en {name}", (), partial(deflect, k)) for k, name in enumerate("XY")]
    results = {"Ie": "I_e", "Delta_dead": "Δ_CM", "Delta_live": "Δ_CV", "Delta_after": "Δ_p"}
    work_governing(s, "Deflexión", "deflection", designs, (), results)
    if continuous_x or continuous_y:
        s.not_checked("Desequilibrio de momentos con los paños vecinos", "se suponen de luces y cargas semejantes")
    if continuous_x < 2 or continuous_y < 2:
        s.not_checked("Refuerzo de las esquinas exteriores de la losa")
    s.not_checked("Rigidez de las vigas de apoyo de la losa", "el modelo las supone indeformables")
    s.not_checked("Anclaje, corte y empalmes de las barras de la losa")


def _stations(s: Sheet, one: Direction, bottom: Var, top: Var | None, mesh: Var | None) -> list[Station]:
    axis = one.name.upper()
    found = [Station(f"Dirección {axis}", one.Mu_pos, one.Ms_pos, bottom, mesh, True)]
    if one.negative and top:
        found.append(Station(f"Dirección {axis}, borde continuo", *one.negative, top, bottom, False))
    if one.continuous < 2 and top:
        name, symbol, description = (
            f"Mu_edge_{one.name}",
            f"M_u,b,{one.name}",
            "Momento negativo en un borde discontinuo",
        )
        Mu = s.step(name, symbol, one.Mu_pos / 3, MOMENT, description, E060.recalled())
        found.append(Station(f"Dirección {axis}, borde discontinuo", Mu, Mu, top, bottom, False))
    elif one.continuous < 2:
        s.lacks(f"Acero superior en {axis} de los bordes discontinuos", "se requiere si son monolíticos con su apoyo")
    return found
