from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.checks import FLEXURE, MINIMUM_STEEL, SHEAR
from calcdoc.codes.common.concrete import concrete_weight
from calcdoc.codes.common.flexure import UNTAGGED, Tag
from calcdoc.codes.common.inputs import EffectiveDepth, WallLength, WallThickness
from calcdoc.codes.e030 import Edition
from calcdoc.codes.e050.earth_pressure import SoilWeight
from calcdoc.codes.e050.loads import (
    DeadSeismicFactor,
    SeismicFactor,
    VerticalLoad,
    horizontal,
    load_table,
    moment,
    read_loads,
)
from calcdoc.sheet import (
    Choice,
    Const,
    Group,
    Prose,
    Quantity,
    Row,
    Rows,
    Sheet,
    Var,
    calculation,
    maximum,
    minimum,
    refuse,
    root,
)
from calcdoc.sheet.kinds import AREA, CM, FORCE, KGF_CM2, LENGTH, MOMENT, MPA, NUMBER, SIZE, STRESS, TF_M3, UNIT_WEIGHT

from . import E060
from .flexure import StripSteel, flexure, in_strip, shrinkage_steel, strip_width
from .footing_dowels import Dowel, check_anchorage
from .footing_drawings import strip_drawing
from .footing_inputs import LEAST_DEPTH, Depth, refuse_shallow
from .footing_stability import Friction, Overturning, check_stability
from .materials import Materials, YieldStress, materials, refuse_depth
from .shear import CONCRETE, concrete_strength
from .soil_pressure import AllowablePressure, Base, Pressures, SeismicAllowablePressure, SoilDepth, lost_equilibrium

_MATERIALS = {"reinforced": "concreto armado", "plain": "concreto simple", "cyclopean": "concreto ciclópeo"}
_LEAST_STRENGTH = {"reinforced": Const(17, MPA), "plain": Const(140, KGF_CM2), "cyclopean": Const(100, KGF_CM2)}
_EFFECTS = {"P": "P", "Mx": "M", "My": "M_out", "Vx": "V", "Vy": "V_out"}
_END = Tag("end", "e", "en el extremo del muro")


@dataclass(frozen=True, kw_only=True, eq=False)
class WallLoad(Row):
    P: VerticalLoad
    M: Annotated[Var, moment("M_L", "Momento en el plano del muro")]
    M_out: Annotated[Var, moment("M_B", "Momento transversal al muro")]
    V: Annotated[Var, horizontal("V_L", "Cortante en el plano del muro")]
    V_out: Annotated[Var, horizontal("V_B", "Cortante transversal al muro")]


@dataclass(frozen=True, slots=True)
class Overhang:
    Mu: Var
    Vu: Var
    tag: Tag


@calculation("e060.strip_footing", "Cimiento corrido")
def strip_footing(
    s: Sheet,
    *,
    material: Annotated[str, Choice("Material del cimiento", _MATERIALS)],
    wall_material: Annotated[str, Choice("Material del muro", {"concrete": "concreto", "masonry": "albañilería"})],
    L: WallLength,
    t: WallThickness,
    L_footing: Annotated[Var | None, Quantity("L_c", LENGTH, "Longitud del cimiento")] = None,
    B: Annotated[Var, Quantity("B", LENGTH, "Ancho del cimiento")],
    h: Depth,
    d: EffectiveDepth | None = None,
    fc: Annotated[Var, Quantity("f'_c", STRESS, "Resistencia del concreto", at_most=120 * MPA.factor)],
    fy: YieldStress | None = None,
    As: Annotated[Var | None, StripSteel("A_s", "Acero transversal, por metro")] = None,
    As_long: Annotated[Var | None, StripSteel("A_s,L", "Acero longitudinal, por metro")] = None,
    q_adm: AllowablePressure,
    q_adm_seismic: SeismicAllowablePressure | None = None,
    gamma_soil: SoilWeight,
    soil_depth: SoilDepth,
    dead: Annotated[WallLoad, Group("Carga muerta del muro", WallLoad)],
    live: Annotated[WallLoad, Group("Carga viva del muro", WallLoad)],
    seismic: Annotated[list[WallLoad] | None, Rows("Sismos", WallLoad, may_be_empty=True)] = None,
    seismic_factor: SeismicFactor,
    seismic_factor_dead: DeadSeismicFactor,
    overturning: Overturning | None = None,
    edition: Edition | None = None,
    mu: Friction | None = None,
    dowel: Dowel | None = None,
) -> None:
    """A whole wall centred on its footing, with its total loads at the underside.

    A reinforced footing needs d, fy, As and As_long. `overturning`, `edition`, `mu` (with V and V_out among the loads)
    and `dowel` add checks as in e060.footing.
    """
    length, reinforced = L_footing or L, material == "reinforced"
    if length < L:
        refuse(length, "the footing is shorter than its wall L")
    if t > B:
        refuse(t, "the wall is wider than its footing B")
    if fc < (least := _LEAST_STRENGTH[material]):
        refuse(fc, f"{material} concrete needs at least {least.magnitude} {least.unit.label}")
    bars = {"d": d, "fy": fy, "As": As, "As_long": As_long}
    if reinforced and (missing := [name for name, value in bars.items() if not value]):
        refuse(missing[0], "missing; a reinforced footing needs d, fy, As and As_long")
    if not reinforced and any((d, As, As_long, dowel)):
        s.warn("El cimiento se calcula sin refuerzo: no se usan el acero ni el peralte efectivo indicados.")

    loads = read_loads(dead, live, seismic or (), _EFFECTS)
    load_table(s, loads)
    A = s.step("A", "A", length * B, AREA, "Área de la base")
    formula = _unit_weight(s, reinforced) * A * h + gamma_soil * soil_depth * (A - L * t)
    base = Base(length, B, A, s.step("Wf", "W_f", formula, FORCE, "Peso del cimiento y del relleno"), ("L", "B"))
    pressures = Pressures(base, loads, seismic_factor, seismic_factor_dead)
    service = pressures.check(s, q_adm, q_adm_seismic)
    steel = (d, As, As_long) if reinforced and d and As and As_long else None
    s.figure(lambda: strip_drawing(B, h, t, steel, service.get("", service["gravity"]).q))
    check_stability(s, base, loads, seismic_factor, overturning, edition, mu)
    pressures.tabulate_factored(s)
    qu = pressures.design(s, "qu", "q_u")

    s.heading("Flexión y cortante")
    b = strip_width(s)
    if reinforced and d:
        refuse_depth(d, h)
        refuse_shallow(d)
    elif h < LEAST_DEPTH:
        refuse(h, "an unreinforced footing is at least 30 cm deep (E.060 22.7.4)")
    else:
        d = s.step("d", "d", h - Const(5, CM), SIZE, "Peralte de cálculo", E060.text("22.4.8"))
    overhangs = _overhangs(s, qu, b, d, B, t, length, L, wall_material == "masonry") if qu else []
    if steel and fy:
        m = materials(s, fc, fy)
        _reinforced(s, m, b, h, *steel, overhangs)
        if dowel:
            s.heading("Arranques del muro")
        check_anchorage(s, m, d, dowel, "del muro")
        s.not_checked("Separación y anclaje de la parrilla, y anclaje de los arranques en tracción")
        s.not_checked("Acero superior por levantamiento")
    else:
        _unreinforced(s, fc, b, d, material == "cyclopean", overhangs)
        if seismic:
            s.warn(
                "La E.060 excluye el concreto simple ante fuerzas sísmicas reducidas por R (22.2.2), aunque admite el "
                "ciclópeo en cimientos corridos (22.10.2). Su uso queda a criterio del proyectista."
            )
    if not qu:
        lost_equilibrium(s)
    s.not_checked("Aplastamiento bajo el muro")
    s.not_checked("Vigas de conexión")
    s.not_checked("Muro excéntrico y tramos bajo vanos", "se supone un muro continuo y centrado")


def _unit_weight(s: Sheet, reinforced: bool) -> Var:
    if reinforced:
        return concrete_weight(s)
    return s.step(
        "gamma_c", "γ_c", Const(2.3, TF_M3), UNIT_WEIGHT, "Peso unitario del concreto simple", E060.recalled()
    )


def _overhangs(s: Sheet, qu: Var, b: Var, d: Var, B: Var, t: Var, length: Var, L: Var, masonry: bool) -> list[Overhang]:
    """Across the wall and, if the footing is longer than it, past its ends."""
    found = []
    for tag, formula in ((UNTAGGED, (B - t) / 2), (_END, (length - L) / 2)):
        if tag is _END and not length > L:
            for name, kind in (("Mu_end", MOMENT), ("Vu_end", FORCE)):
                s.output(name, Var(name, 0, kind))  # no overhang, so nothing to print
            break
        a = tag.step(s, "overhang", "ℓ_v", formula, LENGTH, "Volado", None)
        arm = a + t / 4 if masonry and tag is UNTAGGED else a
        Mu = tag.step(s, "Mu", "M_u", qu * b * arm**2 / 2, MOMENT, "Momento en la sección crítica", E060.text("15.4.2"))
        shear = qu * b * maximum(0, a - d)
        Vu = tag.step(s, "Vu", "V_u", shear, FORCE, Prose("Cortante a $d$ de la cara"), E060.text("Cap. 15"))
        found.append(Overhang(Mu, Vu, tag))
    return found


def _reinforced(
    s: Sheet, m: Materials, b: Var, h: Var, d: Var, As: Var, As_long: Var, overhangs: list[Overhang]
) -> None:
    steel = in_strip(s, "As", As, b), in_strip(s, "As_long", As_long, b)
    phi_Vc = concrete_strength(s, m.fc, b, d)
    for overhang, area in zip(overhangs, steel, strict=False):
        s.check(overhang.Vu <= phi_Vc, SHEAR, CONCRETE, remark=overhang.tag.place)
        flexure(s, m, overhang.Mu, area, b, d, overhang.tag)
    if len(overhangs) == 1:
        s.output("As_req_end", Var("A_s,req,e", 0, steel[1].kind))
    As_min = shrinkage_steel(s, m.fy, b, h)
    for area, place in zip(steel, ("transversal", "longitudinal"), strict=True):
        s.check(area >= As_min, MINIMUM_STEEL, E060.text("10.5.4"), detailing=True, remark=place)


def _unreinforced(s: Sheet, fc: Var, b: Var, d: Var, cyclopean: bool, overhangs: list[Overhang]) -> None:
    clause, strength = E060.text("22.10" if cyclopean else "9.3.2"), E060.text("22.5")
    phi = s.step("phi", "φ", 0.5 if cyclopean else 0.65, NUMBER, "Factor de reducción de resistencia", clause)
    if cyclopean:
        fc = s.step("fc_design", "f'_cd", minimum(fc, Const(100, KGF_CM2)), STRESS, "Resistencia de diseño", clause)
    phi_Mn = s.step("phi_Mn", "φM_n", phi * 1.33 * root(fc) * b * d**2 / 6, MOMENT, "Momento resistente", strength)
    phi_Vc = s.step(
        "phi_Vc", "φV_c", phi * 0.35 * root(fc) * b * d, FORCE, "Cortante resistente del concreto", strength
    )
    for overhang in overhangs:
        s.check(overhang.Mu <= phi_Mn, FLEXURE, strength, remark=overhang.tag.place)
        s.check(overhang.Vu <= phi_Vc, SHEAR, strength, remark=overhang.tag.place)
