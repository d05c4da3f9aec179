"""E.031 as the shared procedure asks for it."""

from collections.abc import Mapping

from calcdoc.codes.e031 import RULES
from calcdoc.codes.e031.building import WEIGHT, Level, weigh
from calcdoc.codes.e031.demand import SITE
from calcdoc.codes.e031.devices import modification_factors
from calcdoc.codes.e031.drift import drift
from calcdoc.codes.e031.isolation import isolation
from calcdoc.codes.e031.isolation_target import isolation_target
from calcdoc.codes.e031.isolator_loads import isolator_loads
from calcdoc.codes.e031.overturning import overturning
from calcdoc.codes.e031.procedure import procedure
from calcdoc.codes.e031.scaling import scaling
from calcdoc.codes.e031.spectrum import ORDINATES, spectrum
from calcdoc.procedures.document import Chapter, Section, Worked
from calcdoc.procedures.isolation import Call, Case, DeviceType, Inputs, IsolationCode, System
from calcdoc.sheet import Column, Prose, Sheet, Table, Var, column, renamed
from calcdoc.sheet.kinds import NUMBER, PERIOD
from calcdoc.sheet.schema import as_inputs

from ..concrete.basis import count
from ..schema import SiteData
from .schema import E031Data

_TABULATED_PERIODS = (0, 0.2, 0.4, 0.6, 1, 1.5, 2, 2.5, 3, 4, 5)
# name -> its symbol, its bound, and its place in the pair (Qd, kd)
_FACTORS = {
    "lambda_min_Qd": ("λ_Q,mín", "lower", 0),
    "lambda_max_Qd": ("λ_Q,máx", "upper", 0),
    "lambda_min_kd": ("λ_k,mín", "lower", 1),
    "lambda_max_kd": ("λ_k,máx", "upper", 1),
}


class E031(IsolationCode):
    name = "la E.031"
    key = "e031"
    rules = RULES
    hidden_inputs = ("part_of_design", "edition", "zone", "soil", "Vs30", "regular", "W_base", "framing_distance")
    hidden_parts = (SITE, WEIGHT)
    scales_members = True
    names_models = False

    def __init__(
        self, system: System, data: E031Data, site: SiteData, R0: Mapping[str, Var], factors: Mapping[str, Var]
    ) -> None:
        """`R0` goes by axis. `factors` holds E.030's Ia and Ip, which only the fixed-base floor takes."""
        super().__init__(system)
        self.data, self.site, self.R0, self.factors = data, site, R0, factors
        self._site = as_inputs(site, "edition", "zone", "soil", "Vs30")
        self._weights = {"W_base": data.base.W, "storeys": system.building.rows}

    def introduce(self, chapter: Chapter) -> Var:
        section = chapter.section("Sismo máximo considerado")
        section.say(
            "La E.031 tiene un solo nivel de amenaza: el sismo máximo, que es $1.5$ veces el de la E.030. El factor de "
            "uso es 1 en toda categoría."
        )
        periods = [Var("T", T, PERIOD, typed=True) for T in _TABULATED_PERIODS]
        inputs = self._site | {"Ts": self.site.Ts, "periods": periods}
        record = chapter.run(section, "Espectro del sismo máximo", spectrum, inputs)
        section.add(Worked(record, figures=False, part=(SITE, ORDINATES), data=True))

        section, s = chapter.section("Peso sobre los aisladores"), Sheet()
        levels = [Level(name=one.name, h=one.h, W=one.W) for one in self.system.building.storeys]
        section.say(
            "En adelante, $P$ es todo el peso sísmico que cargan los aisladores: el de los pisos, ya calculado, más el "
            "del nivel de base, $P_b$ = {base}.",
            base=self.data.base.W,
        )
        W, _ = weigh(s, renamed(self.data.base.W, "P_b"), levels, self.data.base.framing_distance)
        section.add(Worked(count(chapter, section, "Aisladores", s, "Peso"), part=WEIGHT))
        return W

    def factor(self, kind: DeviceType, name: str) -> Var:
        symbol, bound, place = _FACTORS[name]
        pair = modification_factors(self.data.device_class, kind.data.kind, bool(kind.data.lubricated), bound)
        return Var(symbol, pair[place], NUMBER, typed=True)

    def factor_columns(self) -> list[Column]:
        return [column([self.factor(kind, name) for kind in self.system.types]) for name in _FACTORS]

    def describe_factors(self, chapter: Chapter, section: Section) -> None:
        first = self.data.device_class == "I"
        section.say(
            "Los factores $λ$ cubren el envejecimiento, el ambiente, la velocidad de carga y la fabricación. Son los "
            "de la {table} de la E.031, para dispositivos de clase {grade}. Afectan a $Q_d$ y a $k_d$; la rigidez "
            "elástica del caucho conserva su valor nominal.",
            table="Tabla 2" if first else "Tabla 3",
            grade=self.data.device_class,
        )
        names = Column("Tipo", [kind.name for kind in self.system.types])
        note = Prose("Un deslizador no tiene rigidez de material: su $λ_k$ es 1.")
        slides = any(kind.slides for kind in self.system.types)
        caption = "Factores de modificación de las propiedades"
        section.add(Table(caption, (names, *self.factor_columns()), note if slides else ""))
        if first:
            detail = "la clase I exige que el proyectista los haya aprobado"
            chapter.not_checked("Ensayos de calificación de los aisladores", detail)

    def static(self, case: Case) -> Call:
        system, building = self.system, self.system.building
        inputs = self._site | self._weights | dict(self.factors)
        inputs |= {
            "isolators": [_isolator(kind) for kind in system.types],
            "device_class": self.data.device_class,
            "bound": case.bound,
            "R0": self.R0[case.axis],
            "Tfb": system.Tfb(case.axis),
            "abrupt": system.abrupt,
            "framing_distance": self.data.base.framing_distance,
            "V_wind": self.data.V_wind,
            "regular": building.regular,
            "part_of_design": True,
        }
        if case.upper and case.bound != "upper":
            inputs["TM_upper"] = case.upper.var("TM")
        if case.plan:
            inputs |= {"Lx": building.Lx, "Ly": building.Ly, "direction": case.axis.upper(), "PT": case.plan.var("PT")}
            inputs |= {"y": case.planned("farthest"), "e_natural": case.planned("e_natural")}
        return Call(isolation, inputs)

    def target(self, shared: Inputs) -> Call:
        return Call(isolation_target, shared | self._site | self._weights)

    def catalogue_inputs(self) -> Inputs:
        """The widest bounds among the project's types."""
        inputs = dict(self._site)
        for name, (_, bound, _) in _FACTORS.items():
            values = [self.factor(kind, name) for kind in self.system.types]
            inputs[name] = (min if bound == "lower" else max)(values, key=lambda one: one.value)
        return inputs

    def procedure(self, shared: Inputs, P_min: Var | None) -> Call:
        return Call(procedure, shared | as_inputs(self.site, "zone", "soil"))

    def scaling(self, shared: Inputs, reduction: Var, Vs: Var) -> Call:
        return Call(scaling, shared | {"Ra": reduction})

    def drift(self, shared: Inputs, reduction: Var, reduced: bool) -> Call:
        return Call(drift, shared | {"Ra": reduction if reduced else None, "reduced": reduced})

    def overturning(self, shared: Inputs) -> Call:
        return Call(overturning, shared | {"W_base": self.data.base.W})

    def loads(self, shared: Inputs) -> Call:
        return Call(isolator_loads, shared | (self._site if shared.get("dead") else {}))


def _isolator(kind: DeviceType) -> Inputs:
    row: Inputs = {"name": kind.name, "type": kind.data.kind, "count": kind.count}
    if kind.slides:
        return row | as_inputs(kind.data, "W", "mu", "R", "Dy", "lubricated")
    yields = "k1" in kind.nominal.values
    return row | {name: kind.nominal.var(name) for name in (("Qd", "kd", "k1") if yields else ("kd",))}
