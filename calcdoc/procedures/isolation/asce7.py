"""ASCE 7-16 chapter 17 on any country's spectrum."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any

from calcdoc.codes.asce7 import RULES
from calcdoc.codes.asce7.drift import drift
from calcdoc.codes.asce7.isolation import isolation
from calcdoc.codes.asce7.isolation_target import isolation_target
from calcdoc.codes.asce7.isolator_loads import isolator_loads
from calcdoc.codes.asce7.overturning import overturning
from calcdoc.codes.asce7.procedure import procedure
from calcdoc.codes.asce7.scaling import scaling
from calcdoc.codes.asce7.weight import weight
from calcdoc.procedures.document import Chapter, Facts, Section
from calcdoc.sheet import Column, Prose, Quantity, Record, Row, Rows, Table, Var, Words, column, listing
from calcdoc.sheet.kinds import NUMBER
from calcdoc.sheet.schema import as_inputs

from .code import Call, Case, Inputs, IsolationCode
from .schema import IsolationData, TypeName
from .system import DeviceType, System

_FACTORS = ("lambda_min_Qd", "lambda_max_Qd", "lambda_min_kd", "lambda_max_kd")
_UNQUALIFIED = 0.6, 1.8  # the narrowest bounds without approved qualification tests
_ONE = Var("λ", 1, NUMBER, typed=True)


def _least(symbol: str, of: str) -> Quantity:
    return Quantity(symbol, NUMBER, f"Menor factor de modificación de la {of}", at_most=1)


def _most(symbol: str, of: str) -> Quantity:
    return Quantity(symbol, NUMBER, f"Mayor factor de modificación de la {of}", at_least=1, at_most=10)


@dataclass(frozen=True, kw_only=True, eq=False)
class Factors(Row):
    type: TypeName | None = None  # without it, for every type that has no row
    lambda_min_Qd: Annotated[Var, _least("λ_Q,mín", "resistencia")]
    lambda_max_Qd: Annotated[Var, _most("λ_Q,máx", "resistencia")]
    lambda_min_kd: Annotated[Var, _least("λ_k,mín", "rigidez")]
    lambda_max_kd: Annotated[Var, _most("λ_k,máx", "rigidez")]


@dataclass(frozen=True, kw_only=True, eq=False)
class Asce7Data(IsolationData):
    factors: Annotated[list[Factors], Rows("Factores de modificación de las propiedades", Factors, ("type",))]


@dataclass(frozen=True, kw_only=True)
class Hazard:
    """The maximum earthquake at 5 % damping: SM1, or `site_spectrum` in rows of T and Sa."""

    site_class: str  # ASCE 7's, A to F
    SMS: Var  # for the vertical earthquake too
    SM1: Var | None = None
    TL: Var | None = None
    site_spectrum: Sequence[Mapping[str, Any]] | None = None
    description: Words = ""  # where it comes from

    @property
    def inputs(self) -> Inputs:
        if self.site_spectrum:
            return {"site_spectrum": self.site_spectrum}
        return {"SM1": self.SM1, "SMS": self.SMS, "TL": self.TL}


# Works the country's fixed-base shear in the section, from the upper bound's period and Ws. It gives the inputs of
# asce7.isolation: V_fixed_base, or Sa_design and Cs_min.
FixedBaseFloor = Callable[[Chapter, Section, Var, Var], Inputs]


class Asce7(IsolationCode):
    name = "el capítulo 17 del ASCE 7-16"
    key = "asce7"
    rules = RULES
    hidden_inputs = ("part_of_design",)

    def __init__(
        self,
        system: System,
        factors: Sequence[Factors],
        hazard: Hazard,
        R: Mapping[str, Var],
        floor: FixedBaseFloor,
        *,
        term: str = "aislamiento",
        whole_shear: bool = False,
        drift_limit: Var | None = None,
    ) -> None:
        """`R` is the fixed-base one, by axis. With `whole_shear`, no dynamic analysis goes below the static Vs.

        `drift_limit` is the country's for the structural system; it is checked beside ASCE 7's.
        """
        super().__init__(system)
        self.hazard, self.R, self.floor, self.term, self.whole_shear = hazard, R, floor, term, whole_shear
        self.drift_limit = drift_limit
        self.factors = _by_type(system, factors)
        self._weights: Inputs = {}
        self._floor: Inputs = {}

    def introduce(self, chapter: Chapter) -> Var:
        hazard, section = self.hazard, chapter.section("Sismo máximo y peso")
        section.say("{text}", text=hazard.description or "El sistema se diseña para el sismo máximo considerado.")
        ordinates = {"Ordenada de período corto": ("S_MS", hazard.SMS), "Ordenada a 1 s": ("S_M1", hazard.SM1)}
        section.add(Facts([(name, Prose(f"${s}$ = {{v}}", v=v)) for name, (s, v) in ordinates.items() if v]))
        inputs = {"W_base": self.system.data.base.W, "storeys": self.system.building.rows}
        record = chapter.work(section, "Peso sobre los aisladores", weight, inputs)
        self._weights = {name: record.var(name) for name in ("W", "Ws")}
        return record.var("W")

    def describe_factors(self, chapter: Chapter, section: Section) -> None:
        types = self.system.types
        section.say(
            "Los factores $λ$, que son dato del proyectista, cubren el envejecimiento, el ambiente, la velocidad de "
            "carga y la fabricación. Afectan a $Q_d$ y a $k_d$; $D_y$ conserva su valor nominal."
            + (" La rigidez de un péndulo es geométrica y no se modifica." if any(t.data.R for t in types) else "")
        )
        cells = [[self._factor(kind, name) for kind in types] for name in _FACTORS]
        headers = ("$λ_Q,mín$", "$λ_Q,máx$", "$λ_k,mín$", "$λ_k,máx$")
        columns = (column(values, Prose(header)) for values, header in zip(cells, headers, strict=True))
        names = Column("Tipo", [kind.name for kind in types])
        section.add(Table("Factores de modificación de las propiedades", (names, *columns)))
        if alike := [kind.name for kind in types if all(self._factor(kind, name).value == 1 for name in _FACTORS)]:
            text = f"todos los factores de {listing(alike)} valen 1, así que solo se revisan las nominales"
            chapter.lacks("Límites de las propiedades", text)
        low, high = _UNQUALIFIED
        used = [(name, self._factor(kind, name)) for kind in types for name in _FACTORS]
        if any(one > low if "min" in name else one < high for name, one in used if one is not _ONE):
            detail = Prose("sin ensayos aprobados, los factores deben abarcar al menos de $0.6$ a $1.8$")
            chapter.not_checked("Ensayos de calificación del fabricante", detail)

    def prepare_floors(self, chapter: Chapter, section: Section, upper: Record) -> None:
        self._floor = self.floor(chapter, section, upper.var("TM"), upper.var("Ws"))

    def static(self, case: Case) -> Call:
        system, building = self.system, self.system.building
        inputs = self._weights | self.hazard.inputs | self._floor
        inputs |= {
            "isolators": [self._isolator(kind, case.bound) for kind in system.types],
            "R": self.R[case.axis],
            "abrupt": system.abrupt,
            "framing_distance": system.data.base.framing_distance,
            "V_wind": system.data.V_wind,
            "Tfb": system.Tfb(case.axis),
            "storeys": building.rows,
            "part_of_design": True,
        }
        if case.upper and case.bound != "upper":
            inputs["F_activation"] = case.upper.var("F_activation")
        if not case.plan:
            return Call(isolation, inputs | dict.fromkeys(("b", "d", "y", "e"), building.Lx) | {"PT": 1})
        inputs |= {name: case.plan.var(name) for name in ("b", "d", "PT")}
        inputs["side_across"] = building.side("y" if case.axis == "x" else "x")
        return Call(isolation, inputs | {"y": case.planned("farthest"), "e": case.planned("e")})

    def target(self, shared: Inputs) -> Call:
        return Call(isolation_target, shared | self.hazard.inputs | {"W": self._weights["W"]})

    def catalogue_inputs(self) -> Inputs:
        """The widest bounds among the project's types."""
        inputs = {name: value for name, value in self.hazard.inputs.items() if name in ("SM1", "site_spectrum")}
        for name in _FACTORS:
            values = [getattr(row, name) for row in self.factors.values()]
            inputs[name] = (min if "min" in name else max)(values, key=lambda one: one.value)
        return inputs

    def procedure(self, shared: Inputs, P_min: Var | None) -> Call:
        return Call(procedure, shared | {"site_class": self.hazard.site_class, "P_min": P_min})

    def scaling(self, shared: Inputs, reduction: Var, Vs: Var) -> Call:
        return Call(scaling, shared | {"RI": reduction, "Vs": Vs if self.whole_shear else None})

    def drift(self, shared: Inputs, reduction: Var, reduced: bool) -> Call:
        return Call(drift, shared | {"RI": reduction, "reduced": reduced, "system_limit": self.drift_limit})

    def overturning(self, shared: Inputs) -> Call:
        return Call(overturning, shared | {"W": self._weights["W"]})

    def loads(self, shared: Inputs) -> Call:
        return Call(isolator_loads, shared | {"SMS": self.hazard.SMS if shared.get("dead") else None})

    def _factor(self, kind: DeviceType, name: str) -> Var:
        factor: Var = as_inputs(self.factors[kind], name)[name]
        return _ONE if kind.slides and name.endswith("kd") else factor

    def _isolator(self, kind: DeviceType, bound: str) -> Inputs:
        row: Inputs = {"name": kind.name, "count": kind.count}
        row |= {name: kind.nominal.var(name) for name in ("Qd", "kd", "Dy")}
        side = {"lower": "min", "upper": "max"}.get(bound)
        return row | {f"lambda_{x}": self._factor(kind, f"lambda_{side}_{x}") if side else _ONE for x in ("Qd", "kd")}


def _by_type(system: System, rows: Sequence[Factors]) -> dict[DeviceType, Factors]:
    types = {kind.name: kind for kind in system.types}
    own = {system.find(row.type, types, "device type", "isolation.factors.type"): row for row in rows if row.type}
    general = next((row for row in rows if not row.type), None)
    for kind in system.types:
        if kind not in own and not general:
            message = f"type {kind.name} has no row; add one, or a row without `type`"
            system.problem(message, "isolation.factors", rows[0].origin)
    system.stop_at_problems()
    return {kind: own.get(kind) or general or rows[0] for kind in system.types}
