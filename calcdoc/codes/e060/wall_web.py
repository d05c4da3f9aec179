"""Shear in the web of a wall, for walls of every plan (11.10, 21.9.4, 21.9.5, 21.9.8)."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.checks import SHEAR
from calcdoc.codes.common.flexure import UNTAGGED, Tag
from calcdoc.sheet import (
    Clause,
    Column,
    Comparison,
    Const,
    Count,
    Expr,
    Quantity,
    Sheet,
    Steel,
    Var,
    Words,
    clamp,
    column,
    maximum,
    minimum,
    root,
    row_numbers,
    total,
)
from calcdoc.sheet.kinds import CM, FORCE, KGF_CM2, MPA, NUMBER, SECTION_AREA, SIZE, STRESS, Kind

from . import E060
from .shear import shear_yield

FRICTION = "Corte-fricción en la base"
LAYERS = "Dos capas de refuerzo"
CAPACITY = E060.text("21.9.5.3")

WallConcrete = Annotated[
    Var, Quantity("f'_c", STRESS, "Resistencia del concreto", at_least=17 * MPA.factor, at_most=55 * MPA.factor)
]
Reduction = Annotated[Var, Quantity("R", NUMBER, "Coeficiente de reducción sísmica", at_least=1, at_most=8)]
DeadLoad = Annotated[Var, Quantity("P_D", FORCE, "Carga muerta de servicio", sign="nonnegative")]
Friction = Annotated[Var, Quantity("μ", NUMBER, "Coeficiente de fricción de la junta", at_most=1)]
HorizontalSteel = Annotated[Var, Steel("A_sh", SECTION_AREA, "Acero horizontal, con todas las capas")]
HorizontalSpacing = Annotated[Var, Quantity("s_h", SIZE, "Separación del acero horizontal")]
VerticalSteel = Annotated[Var, Steel("A_sv", SECTION_AREA, "Acero vertical, con todas las capas")]
VerticalSpacing = Annotated[Var, Quantity("s_v", SIZE, "Separación del acero vertical")]
Layers = Annotated[Var, Count("n_c", "Capas de refuerzo", at_most=2)]


@dataclass(frozen=True, slots=True)
class WebSteel:
    t: Var
    Ash: Var
    sh: Var
    Asv: Var
    sv: Var
    layers: Var | None


@dataclass(frozen=True)
class Web:
    """The legs parallel to a shear. `steel` has one entry for all of them, or one for each."""

    lengths: Sequence[Var]
    steel: Sequence[WebSteel]
    H: Var
    fc: Var
    fy: Var
    PD: Var
    mu: Var
    limited_ductility: bool
    d_ratio: Var | None = None
    tension: tuple[Var, Var | None] | None = None  # Nu, and the gross area if it is not the web's
    tag: Tag = UNTAGGED
    names: Sequence[str] = ()  # of the legs, where a figure labels them

    @property
    def legs(self) -> list[tuple[Var, Var]]:
        return [(L, self.steel[n % len(self.steel)].t) for n, L in enumerate(self.lengths)]

    def step(
        self,
        s: Sheet,
        name: str,
        symbol: str,
        formula: Expr | float,
        kind: Kind,
        description: Words,
        clause: Clause | None = None,
        when: Comparison | None = None,
        basis: Words = "",
    ) -> Var:
        return s.step(self.tag.name(name), symbol, formula, kind, description, clause, when=when, basis=basis)


def amplification(s: Sheet, name: str, Mn: Var, Mua: Var, R: Var) -> Var:
    description = "Amplificación del cortante por capacidad"
    if not Mua.value:
        return s.step(name, "Ω", R, NUMBER, description, CAPACITY, basis="sin momento actuante rige el tope")
    basis = "no se toma menor que 1, por criterio adoptado"
    return s.step(
        name, "Ω", clamp(Mn / abs(Mua) if Mua < 0 else Mn / Mua, 1, R), NUMBER, description, CAPACITY, basis=basis
    )


def check_web(s: Sheet, web: Web, Vu: Var) -> None:
    """Strength, steel ratios, spacings, layers and the base joint under the design shear."""
    place = web.tag.place
    Acw = web.step(s, "Acw", "A_cw", _sum([t * L for L, t in web.legs]), SECTION_AREA, "Área del alma")
    rho_h = _ratio(s, web, "h", [one.Ash / (one.sh * one.t) for one in web.steel])
    rho_v = _ratio(s, web, "v", [one.Asv / (one.sv * one.t) for one in web.steel])
    Vc, aspect = _concrete(s, web, Acw)
    fy, rule = shear_yield(web.fy), E060.text("11.10.4")
    cap = web.step(s, "phi_Vn_max", "φV_n,máx", 0.85 * (2.6 * root(web.fc) * Acw), FORCE, "Cortante máximo", rule)
    strength = minimum(0.85 * (Vc + Acw * rho_h * fy), cap)
    phi_Vn = web.step(s, "phi_Vn", "φV_n", strength, FORCE, "Cortante resistente", E060.text("11.10"))
    s.check(Vu <= phi_Vn, SHEAR, E060.text("11.10"), remark=place)
    _ratios(s, web, Vu, Vc, Acw, aspect, rho_h, rho_v)
    _layout(s, web, Vu, Acw)

    if web.tension:
        clamping, rule = maximum(0, rho_v * Acw * fy - web.tension[0] / 0.85), E060.text("11.7.7")
        basis = "la tracción neta consume acero y anula el aporte de la carga muerta"
    else:
        clamping, rule = 0.9 * web.PD + rho_v * Acw * fy, E060.text("21.9.8")
        basis = "cuenta el acero distribuido del alma, no el concentrado"
    formula = 0.85 * minimum(web.mu * clamping, 0.2 * web.fc * Acw, Const(55, KGF_CM2) * Acw)
    friction = web.step(s, "phi_Vn_friction", "φV_n,f", formula, FORCE, "Resistencia de la junta", rule, basis=basis)
    s.check(Vu <= friction, FRICTION, rule, remark=place)


def _sum(terms: Sequence[Expr]) -> Expr:
    return total(terms) if len(terms) > 1 else terms[0]


def _ratio(s: Sheet, web: Web, way: str, ratios: Sequence[Expr]) -> Var:
    formula, basis = (minimum(*ratios), "la menor de los tramos") if len(ratios) > 1 else (ratios[0], "")
    description = f"Cuantía {'horizontal' if way == 'h' else 'vertical'} colocada"
    return web.step(s, f"rho_{way}", f"ρ_{way}", formula, NUMBER, description, basis=basis)


def _coefficient(aspect: Var) -> tuple[Expr, list[Comparison]]:
    if aspect >= 2:
        return Const(0.53), [aspect >= 2]
    if aspect <= 1.5:
        return Const(0.8), [aspect <= 1.5]
    return 0.8 - 0.27 * (aspect - 1.5) / 0.5, [aspect > 1.5, aspect < 2]


def _concrete(s: Sheet, web: Web, Acw: Var) -> tuple[Var, Var]:
    """Vc, and H/L of the longest leg."""
    rule, name = E060.text("11.10.5"), web.tag.name
    aspects = s.series(name("aspect"), "r", [web.H / L for L in web.lengths], NUMBER, "Relación de aspecto")
    formulas, ranges = zip(*map(_coefficient, aspects), strict=True)
    alphas = s.series(name("alpha_c"), "α_c", formulas, NUMBER, "Coeficiente del concreto", rule, when=ranges)
    if len(alphas) > 1 or web.names:
        labels = [row_numbers(len(alphas)), *([Column("Tramo", web.names)] if web.names else [])]
        s.table("Tramos paralelos al cortante", *labels, column(web.lengths), column(aspects), column(alphas))
    formula = root(web.fc) * _sum([alpha * t * L for alpha, (L, t) in zip(alphas, web.legs, strict=True)])
    if web.d_ratio:
        formula = web.d_ratio * formula
    if web.tension:
        Nu, Ag = web.tension
        share = maximum(0, 1 - Nu / (Const(35, KGF_CM2) * (Ag or Acw)))
        description = "Reducción por tracción neta"
        formula = web.step(s, "tension_factor", "k_N", share, NUMBER, description, E060.text("11.10.6")) * formula
    Vc = web.step(s, "Vc", "V_c", formula, FORCE, "Aporte del concreto", rule)
    web.step(s, "phi_Vc", "φV_c", 0.85 * Vc, FORCE, "Aporte de diseño del concreto", E060.text("9.3.2"))
    return Vc, min(aspects, key=lambda aspect: aspect.value)


def _ratios(s: Sheet, web: Web, Vu: Var, Vc: Var, Acw: Var, aspect: Var, rho_h: Var, rho_v: Var) -> None:
    Vs = web.step(s, "Vs_req", "V_s,req", maximum(0, Vu / 0.85 - Vc), FORCE, "Aporte requerido del acero")
    description, rule = "Cortante que eleva las cuantías mínimas", E060.text("11.10.7")
    V_low = web.step(s, "V_low", "V_ρ", 0.27 * root(web.fc) * Acw, FORCE, description, rule)
    low = Vu < V_low
    rule = rule if low else E060.text("11.10.10")
    formula = maximum(Vs / (Acw * shear_yield(web.fy)), 0.002 if low else 0.0025)
    rho_h_req = web.step(s, "rho_h_req", "ρ_h,req", formula, NUMBER, "Cuantía horizontal requerida", rule, low)
    s.check(rho_h >= rho_h_req, "Cuantía horizontal", rule, detailing=True, remark=web.tag.place)
    if aspect <= 2:
        formula, rule = rho_h_req, E060.text("21.9.5.2")
    elif low:
        formula = Const(0.0015)
    else:
        formula = clamp(0.0025 + 0.5 * (2.5 - aspect) * (rho_h_req - 0.0025), 0.0025, rho_h_req)
    basis = "con el tramo más largo, por criterio adoptado" if len(web.lengths) > 1 else ""
    description = "Cuantía vertical requerida"
    rho_v_req = web.step(s, "rho_v_req", "ρ_v,req", formula, NUMBER, description, rule, aspect <= 2, basis)
    s.check(rho_v >= rho_v_req, "Cuantía vertical", rule, detailing=True, remark=web.tag.place)


def _layout(s: Sheet, web: Web, Vu: Var, Acw: Var) -> None:
    rule, place = E060.text("11.10.10"), web.tag.place
    tight = max(web.steel, key=lambda one: max(one.sh.value, one.sv.value) / min(3 * one.t.value, 0.4))
    s_max = web.step(s, "s_max", "s_máx", minimum(3 * tight.t, Const(40, CM)), SIZE, "Separación máxima", rule)
    s.check(tight.sh <= s_max, "Separación del refuerzo horizontal", rule, detailing=True, remark=place)
    s.check(tight.sv <= s_max, "Separación del refuerzo vertical", rule, detailing=True, remark=place)

    rule = E060.text("21.9.4.3")
    by_shear = []
    if not web.limited_ductility:
        description = "Cortante que exige dos capas"
        by_shear = [Vu > web.step(s, "V_two_layers", "V_2c", 0.53 * root(web.fc) * Acw, FORCE, description, rule)]
    needy = [one for one in web.steel if one.t >= Const(20, CM) or any(by_shear)]
    thickest = max((one.t for one in web.steel), key=lambda t: t.value)
    s.output(web.tag.name("two_layers_required"), bool(needy))
    conclusion = "Se requieren dos capas" if needy else "Basta una capa"
    s.finding("Capas de refuerzo", conclusion, rule, when=[thickest >= Const(20, CM), *by_shear])
    if given := [one.layers for one in needy if one.layers]:
        s.check(min(given, key=lambda layers: layers.value) >= 2, LAYERS, rule, detailing=True, remark=place)
    if len(given) < len(needy):
        s.lacks(LAYERS, "se requieren, y no se indica cuántas se colocan")
