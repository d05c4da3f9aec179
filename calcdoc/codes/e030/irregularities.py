"""The code's tables of irregularities, and of those that each category and zone may have."""

from collections.abc import Mapping
from dataclasses import dataclass

from calcdoc.sheet import Clause, Column, Const, Prose, Sheet, Var, Words, listing, minimum
from calcdoc.sheet.kinds import NUMBER, M

from . import cite
from .site import figures


@dataclass(frozen=True, slots=True)
class Irregularity:
    name: str
    factor: float
    in_plan: bool = False
    extreme: bool = False


IRREGULARITIES = {
    "soft_storey": Irregularity("piso blando", 0.75),
    "extreme_soft_storey": Irregularity("irregularidad extrema de rigidez", 0.50, extreme=True),
    "weak_storey": Irregularity("piso débil", 0.75),
    "extreme_weak_storey": Irregularity("irregularidad extrema de resistencia", 0.50, extreme=True),
    "mass": Irregularity("irregularidad de masa", 0.90),
    "vertical_geometry": Irregularity("irregularidad geométrica vertical", 0.90),
    "discontinuity": Irregularity("discontinuidad de los sistemas resistentes", 0.80),
    "extreme_discontinuity": Irregularity("discontinuidad extrema", 0.60, extreme=True),
    "torsion": Irregularity("irregularidad torsional", 0.75, in_plan=True),
    "extreme_torsion": Irregularity("irregularidad torsional extrema", 0.60, in_plan=True, extreme=True),
    "reentrant_corners": Irregularity("esquinas entrantes", 0.90, in_plan=True),
    "diaphragm": Irregularity("discontinuidad del diafragma", 0.85, in_plan=True),
    "non_parallel": Irregularity("sistemas no paralelos", 0.90, in_plan=True),
}


@dataclass(frozen=True, slots=True)
class Outcome:
    exists: bool
    evidence: Words


Outcomes = Mapping[str, Outcome]  # an irregularity that is left out had no data


def table_of(edition: int, in_plan: bool) -> Clause:
    return cite(edition, "Tabla 9", "Tabla 12") if in_plan else cite(edition, "Tabla 8", "Tabla 11")


def least_factor(s: Sheet, edition: int, outcomes: Outcomes, in_plan: bool) -> Var:
    """Tabulates the irregularities in plan or in height. Outputs `Ip` or `Ia`: the least factor, not their product."""
    name, symbol, where = ("Ip", "I_p", "en planta") if in_plan else ("Ia", "I_a", "en altura")
    rows = [(one, outcomes.get(key)) for key, one in IRREGULARITIES.items() if one.in_plan == in_plan]
    found = [one for one, outcome in rows if outcome and outcome.exists]
    governing = min(found, key=lambda one: one.factor, default=None)
    s.table(
        f"Irregularidades {where}",
        Column("Irregularidad", [one.name.capitalize() for one, _ in rows]),
        Column(Prose(f"${symbol}$"), [figures(one.factor) for one, _ in rows]),
        Column("Sustento", [outcome.evidence if outcome else "sin datos" for _, outcome in rows]),
        Column("¿Existe?", [("Sí" if outcome.exists else "No") if outcome else "No verificado" for _, outcome in rows]),
        marked=next((n for n, (one, _) in enumerate(rows) if one is governing), None),
    )
    formula = minimum(*(one.factor for one in found)) if len(found) > 1 else Const(found[0].factor if found else 1)
    basis = listing([one.name for one in found]) or "no se halló ninguna"
    return s.step(
        name, symbol, formula, NUMBER, f"Factor de irregularidad {where}", table_of(edition, in_plan), basis=basis
    )


def check_restrictions(
    s: Sheet, edition: int, zone: int, category: str, outcomes: Outcomes, n_storeys: int, hn: Var
) -> None:
    found = [IRREGULARITIES[key] for key, outcome in outcomes.items() if outcome.exists]
    essential, subject = category in ("A1", "A2"), f"la categoría {category} en la zona {zone}"
    small = category == "C" and zone == 2 and (n_storeys <= 2 or hn <= Const(8, M))
    if essential and zone > 1:
        forbidden, rule = found, "no admite irregularidades"
    elif small:
        forbidden, rule = [], "no tiene restricciones hasta 2 pisos u 8 m de altura"
    elif essential or zone > 1:
        forbidden, rule = [one for one in found if one.extreme], "no admite irregularidades extremas"
    else:
        forbidden, rule = [], "no tiene restricciones"
    remark = f"{subject} {rule}"
    if forbidden:
        remark += f", y hay {listing([one.name for one in forbidden])}"
    elif not small and (essential or zone > 1):
        remark += ", y no se halló ninguna" + ("" if len(outcomes) == len(IRREGULARITIES) else " entre las verificadas")
    s.require(not forbidden, "Restricciones a la irregularidad", remark, cite(edition, "Tabla 10", "Tabla 13"))
    if zone > 1 and any(
        one in found for one in (IRREGULARITIES["discontinuity"], IRREGULARITIES["extreme_discontinuity"])
    ):
        detail = "los elementos discontinuos no pueden llevar más del 25 % de las cargas de un nivel, salvo el último"
        s.not_checked("Sistemas de transferencia", detail)
