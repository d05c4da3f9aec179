"""Deflection of flexural members (9.6)."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.flexure import Tag
from calcdoc.sheet import Choice, Const, Expr, Flag, Prose, Quantity, Sheet, Var
from calcdoc.sheet.kinds import KGF_CM2, NUMBER, SECTION_INERTIA, SIZE

from . import E060
from .cross_section import CrossSection, cracked_inertia
from .materials import GRADE_60, elastic_modulus, reinforcement_modulus

DEFLECTION = "Deflexión"
SUPPORTS = {
    "simple": "simplemente apoyado",
    "one_continuous": "un extremo continuo",
    "both_continuous": "ambos extremos continuos",
    "cantilever": "voladizo",
}
_SLAB_RATIOS = dict(zip(SUPPORTS, (20, 24, 28, 10), strict=True))
_BEAM_RATIOS = dict(zip(SUPPORTS, (16, 18.5, 21, 8), strict=True))
_CREEP = {0: 0.0, 3: 1.0, 6: 1.2, 12: 1.4}  # ξ by months under load; 2 at five years
_PARTITIONS = {"fragile": "susceptibles de dañarse", "flexible": "no susceptibles de dañarse", "none": "no hay"}
_LIMITS, _LONG_TERM = E060.text("Tabla 9.2"), E060.text("9.6.2.5")

Partitions = Annotated[str, Choice("Elementos no estructurales ligados", _PARTITIONS, default="fragile")]
Roof = Annotated[bool, Flag("Techo plano", default=False)]
PartitionAge = Annotated[
    int, Choice("Meses bajo carga antes de ligar los tabiques", {months: str(months) for months in _CREEP}, default=0)
]
Sustained = Annotated[
    Var, Quantity("ψ", NUMBER, "Fracción sostenida de la carga viva", sign="nonnegative", at_most=1, default=0.3)
]


@dataclass(frozen=True, slots=True)
class Service:
    """What the member supports, and its elastic constants."""

    partitions: str
    roof: bool
    partition_age: int
    sustained: Var
    Ec: Var
    n: Var


def service_state(s: Sheet, fc: Var, partitions: str, roof: bool, partition_age: int, sustained: Var) -> Service:
    Ec = elastic_modulus(s, fc)
    n = s.step("n", "n", reinforcement_modulus(s) / Ec, NUMBER, "Relación modular")
    return Service(partitions, roof, partition_age, sustained, Ec, n)


@dataclass(frozen=True, slots=True)
class Bent:
    """A section under its greatest service moment."""

    Ms: Var
    As: Var
    sagging: bool


def depth_suffices(s: Sheet, L: Var, h: Var, fy: Var, support: str, partitions: str, solid: bool) -> bool:
    """Whether Table 9.1 spares the member a check of its deflection."""
    if partitions == "fragile":
        return False
    formula = L / (_SLAB_RATIOS if solid else _BEAM_RATIOS)[support]
    if not (fy >= GRADE_60 and fy <= GRADE_60):
        formula = formula * (0.4 + fy / Const(7000, KGF_CM2))
    clause = E060.text("Tabla 9.1")
    h_min = s.step("h_min", "h_mín", formula, SIZE, "Peralte que exime del cálculo", clause, basis=SUPPORTS[support])
    enough = h >= h_min
    s.finding("Verificación de la deflexión", "No es necesaria" if enough else "Es necesaria", clause, when=enough)
    return bool(enough)


def effective_inertia(
    s: Sheet, section: CrossSection, n: Var, main: Bent, ends: Sequence[Bent], cracked: bool = False
) -> Var:
    """`main` is the span's section, or the root of a cantilever; `ends` are the continuous ends."""
    clause, description = E060.text("9.6.2.3"), "Inercia efectiva"
    cracks = [one.Ms > (section.Mcr_pos if one.sagging else section.Mcr_neg) for one in (main, *ends)]
    if not cracked and not any(cracks):
        return s.step("Ie", "I_e", section.Ig, SECTION_INERTIA, description, clause, when=cracks)
    tag = Tag("span", "c", "en el tramo") if main.sagging else Tag("root", "a", "en el apoyo")
    formula: Expr = cracked_inertia(s, section, n, main.As, main.sagging, tag)
    tags = [Tag(f"end{k}", f"e{k}", "en un extremo continuo") for k in (1, 2)]
    at_ends = [cracked_inertia(s, section, n, end.As, False, tag) for end, tag in zip(ends, tags, strict=False)]
    if at_ends:
        clause = E060.text("9.6.2.4")
        formula = (sum(at_ends[1:], at_ends[0]) + 2 * formula) / (2 + len(at_ends))
    cause = next((crack for crack in cracks if crack), None)
    basis = "" if cause else "el voladizo se supone agrietado, pues gira con el tramo vecino"
    return s.step("Ie", "I_e", formula, SECTION_INERTIA, description, clause, when=cause, basis=basis)


def check_deflection(
    s: Sheet, service: Service, section: CrossSection, L: Var, dead: Expr, live: Expr, As_compression: Var | None
) -> None:
    """`dead` and `live` are the formulas of the immediate deflections."""
    Delta_D = s.step("Delta_dead", "Δ_CM", dead, SIZE, "Deflexión inmediata por carga muerta")
    Delta_L = s.step("Delta_live", "Δ_CV", live, SIZE, "Deflexión inmediata por carga viva")
    formula, basis = (L / 180, "techo plano") if service.roof else (L / 360, "piso")
    limit = s.step("Delta_live_limit", "Δ_CV,adm", formula, SIZE, "Deflexión admisible", _LIMITS, basis=basis)
    s.check(Delta_L <= limit, DEFLECTION, _LIMITS, remark="inmediata, por carga viva")
    if service.partitions == "none":
        return
    age = service.partition_age
    factor: Expr = Const(2) - _CREEP[age] if age else Const(2)
    if As_compression and As_compression.value:
        factor = factor / (1 + 50 * As_compression / (section.top_width * section.d))
    period = f"de los {age} meses a los 5 años" if age else "a los 5 años"
    basis = period + ("" if As_compression and As_compression.value else ", sin acero en compresión")
    creep = s.step("lambda_long", "λ_Δ", factor, NUMBER, "Factor de la deflexión diferida", _LONG_TERM, basis=basis)
    formula = creep * (Delta_D + service.sustained * Delta_L) + Delta_L
    after = s.step("Delta_after", "Δ_p", formula, SIZE, "Deflexión posterior a ligar los tabiques", _LIMITS)
    formula = L / (480 if service.partitions == "fragile" else 240)
    words = Prose("elementos no estructurales {kind}", kind=_PARTITIONS[service.partitions])
    limit = s.step("Delta_after_limit", "Δ_p,adm", formula, SIZE, "Deflexión admisible", _LIMITS, basis=words)
    s.check(after <= limit, DEFLECTION, _LIMITS, remark="diferida más la de carga viva")
