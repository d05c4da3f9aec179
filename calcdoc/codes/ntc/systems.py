"""Structural systems, and the reductions for ductility and overstrength that follow from them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calcdoc.sheet import Choice, Clause, Const, Expr, Prose, Quantity, Sheet, Var, maximum, refuse, sqrt
from calcdoc.sheet.kinds import NUMBER

from . import NTC, read, reported
from .site import Branch, Lines, Shape

REDUCTION = "Sistema estructural y factores de reducción"  # a heading

# Topics that are not checked.
DECLARED = "Regularidad e hiperestaticidad"
MASONRY_STOREYS = "Número de niveles de la mampostería"


@dataclass(frozen=True, slots=True)
class Row:
    name: str
    Q: float
    drift_limit: float


def _family(key: str, name: str, limits: tuple[float, float, float]) -> dict[str, Row]:
    levels = (("high", "alta", 4), ("medium", "media", 3), ("low", "baja", 2))
    return {
        f"{key}_{level}": Row(f"{name}, de ductilidad {word}", Q, limit)
        for (level, word, Q), limit in zip(levels, limits, strict=True)
    }


_SOLID, _HOLLOW = "mampostería confinada de piezas macizas", "mampostería confinada de piezas huecas"
SYSTEMS = {
    **_family("concrete_frame", "marcos de concreto", (0.030, 0.020, 0.015)),
    **_family("concrete_dual", "sistema dual de concreto", (0.020, 0.015, 0.010)),
    **_family("concrete_walls", "muros de concreto", (0.020, 0.015, 0.010)),
    **_family("steel_frame", "marcos de acero", (0.030, 0.020, 0.015)),
    "masonry_reinforced_hollow": Row("mampostería de piezas huecas con refuerzo interior", 1.5, 0.006),
    "masonry_confined_solid": Row(_SOLID, 2, 0.005),
    "masonry_confined_solid_horizontal_steel": Row(f"{_SOLID}, con refuerzo horizontal", 2, 0.010),
    "masonry_confined_hollow": Row(_HOLLOW, 1.5, 0.004),
    "masonry_confined_hollow_horizontal_steel": Row(f"{_HOLLOW}, con refuerzo horizontal", 2, 0.008),
}
REGULARITIES = {"regular": "regular", "irregular": "irregular", "very_irregular": "muy irregular"}
_PERFORMANCES = {"life_safety": "seguridad de vida", "immediate_occupancy": "ocupación inmediata"}

System = Annotated[str, Choice("Sistema estructural", {key: row.name for key, row in SYSTEMS.items()})]
Redundancy = Annotated[Var, Quantity("k_1", NUMBER, "Factor de corrección por hiperestaticidad")]
Behaviour = Annotated[Var, Quantity("Q", NUMBER, "Factor de comportamiento sísmico adoptado", at_least=1)]
Regularity = Annotated[str, Choice("Regularidad declarada", REGULARITIES, default="regular")]
Performance = Annotated[str, Choice("Nivel de desempeño", _PERFORMANCES)]


def table_clause(edition: int, system: str) -> Clause:
    if edition == 2017 and system.startswith(("concrete_walls", "masonry_confined")):
        return NTC[2017].recalled()
    return (read if system.startswith("steel") else reported)(edition, "Tablas 4.2.1 a 4.2.3", "Tablas 4.3.1 a 4.3.3")


@dataclass(frozen=True, slots=True)
class Structure:
    shape: Shape
    Q: Var
    R0: Var
    k1: Var
    irregularity: Var | None
    immediate: bool

    def reductions(
        self, lines: Lines, periods: Sequence[Var | None], beta: Sequence[Var], p: Sequence[Var]
    ) -> tuple[list[Var], list[Var]]:
        """Q' and R."""
        edition, Ta = self.shape.edition, self.shape.Ta
        # That T/Ta stands outside the root was not legible in the text.
        cite = reported if any(T and T < Ta for T in periods) else read
        branches = [self._ductility(*row) for row in zip(periods, beta, p, strict=True)]
        description = "Factor de reducción por comportamiento sísmico"
        Q_prime = lines("Q_prime", "Q'", branches, NUMBER, description, cite(edition, "ec. 3.4.1", "ec. 3.2.1"))
        branches = [
            (0.5 * (1 - sqrt(T / Ta)), [T < Ta]) if T and T < Ta else (Const(0), [T >= Ta] if T else [])
            for T in periods
        ]
        clause = read(edition, "3.5", "3.3") if all(periods) else NTC[edition].choice()
        k2 = lines("k2", "k_2", branches, NUMBER, "Incremento de sobre-resistencia en periodos cortos", clause)
        strengths = [self.k1 * self.R0 + one for one in k2]
        branches = [(0.75 * R if self.immediate else R, []) for R in strengths]
        clause = read(edition, "ec. 3.5.1", "ec. 3.3.2b" if self.immediate else "ec. 3.3.1")
        return Q_prime, lines(
            "R", "R'" if self.immediate else "R", branches, NUMBER, "Factor de sobre-resistencia", clause
        )

    def _ductility(self, T: Var | None, beta: Var, p: Var) -> Branch:
        shape = self.shape
        demand: Expr = beta * p if shape.edition == 2017 else p
        gain = (self.Q - 1) * sqrt(demand / shape.k)
        formula = 1 + (gain * (T / shape.Ta) if T and T < shape.Ta else gain)
        return maximum(self.irregularity * formula, 1) if self.irregularity else formula, [T < shape.Ta] if T else []


def structure(
    s: Sheet,
    shape: Shape,
    system: str,
    k1: Var,
    Q: Var | None,
    regularity: str,
    performance: str | None = None,
    storeys: int | None = None,
) -> Structure:
    edition, row, masonry = shape.edition, SYSTEMS[system], system.startswith("masonry")
    immediate = performance == "immediate_occupancy"
    if immediate and edition == 2017:
        refuse("performance", "immediate occupancy belongs to the 2023 edition")
    if edition == 2023 and regularity != "regular":
        refuse("regularity", "the 2023 edition cuts the drift limits of irregular buildings, which is not covered")
    _refuse_redundancy(k1, system)
    if Q and Q > row.Q:
        refuse(Q, f"this system's Q is at most {row.Q}")

    s.heading(REDUCTION)
    description, clause = "Factor de comportamiento sísmico", table_clause(edition, system)
    tabulated = s.step(
        "Q_system", "Q_tabla" if Q or immediate else "Q", row.Q, NUMBER, description, clause, basis=row.name
    )
    if masonry and storeys and storeys > 6:
        if not Q or Q > row.Q - 0.5:
            refuse(Q or "Q", f"masonry of more than six storeys needs a Q of at most {row.Q - 0.5:g}")
        s.finding(
            "Mampostería de más de seis niveles", Prose("$Q$ se reduce al menos en $0.5$"), NTC[edition].recalled()
        )
    elif masonry and not storeys:
        s.not_checked(MASONRY_STOREYS, Prose("con más de seis, $Q$ debe reducirse en $0.5$"))
    Q = Q or tabulated
    R0 = s.step(
        "R0",
        "R_0",
        2.0 if masonry or Q >= 3 else 1.75,
        NUMBER,
        "Factor básico de sobre-resistencia",
        read(edition, "3.5", "3.3"),
        when=None if masonry else Q >= 3,
        basis="mampostería" if masonry else "",
    )
    if immediate:
        Q = s.step("Q", "Q_OI", 1, NUMBER, f"{description} en ocupación inmediata", NTC[2023].text("3.3"))
    else:
        s.output("Q", Q)
    factor = None
    if regularity != "regular":
        value, basis = 0.8 if regularity == "irregular" else 0.7, f"estructura {REGULARITIES[regularity]}"
        description = "Corrección por irregularidad"
        factor = s.step(
            "irregularity_factor", "F_irr", value, NUMBER, description, NTC[2017].source("5.5"), basis=basis
        )
    s.not_checked(DECLARED, "se toman las que declara el proyectista")
    return Structure(shape, Q, R0, k1, factor, immediate)


def drift_limit(s: Sheet, name: str, edition: int, system: str) -> Var:
    row, table = SYSTEMS[system], table_clause(edition, system)
    return s.step(name, "γ_c,lím", row.drift_limit, NUMBER, "Distorsión límite del sistema", table, basis=row.name)


def _refuse_redundancy(k1: Var, system: str) -> None:
    if not any((k1 <= value).tied for value in (0.8, 1.0, 1.25)):
        refuse(k1, "it must be 0.8, 1.0 or 1.25")
    if k1 > 1 and "dual" not in system:
        refuse(k1, "only a dual system takes 1.25")
    if k1 < 1 and system.startswith("masonry"):
        refuse(k1, "masonry takes 1.0")
