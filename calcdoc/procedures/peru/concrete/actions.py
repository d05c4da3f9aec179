"""The one way in for members' forces: tables by load case or by combination, scaled and combined."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.e030 import E030
from calcdoc.codes.e031 import E031
from calcdoc.codes.e060.combinations import GRAVITY, SEISMIC, Combination
from calcdoc.procedures.document import Chapter, Section, Worked
from calcdoc.procedures.levels import AXES
from calcdoc.procedures.members import Checked, MemberSection
from calcdoc.procedures.tables import source_rows
from calcdoc.sheet import Column, Expr, Paragraph, Prose, Sheet, Table, Var, listing, renamed, sqrt
from calcdoc.sheet.record import Symbol

from ..building import Level
from ..isolated.side import bent_by
from .basis import Basis, count, list_gaps, reject
from .schema import CASES, P_DELTA, Actions, StoreyActions

Effects = dict[str, Var]
_OTHER = {"x": "y", "y": "x"}
_TRANSVERSE = 0.3
_NAMES = CASES | P_DELTA


@dataclass(frozen=True, slots=True)
class Combined:
    name: str
    seismic: bool
    effects: Effects
    station: str = ""

    def row(self, **inputs: str) -> dict[str, Any]:
        """As a calculation takes it. `inputs` names the effect that each of its columns holds."""
        name = f"{self.name}, {self.station}" if self.station else self.name
        return {"name": name} | {key: self.effects[effect] for key, effect in inputs.items()}


def adds_transverse(basis: Basis) -> bool:
    """E.030-2026 and E.031 take each direction with 30 % of the other."""
    return (basis.edition != 2018 or bool(basis.demand.side)) and not basis.project.directions_combined


def scaled(basis: Basis, axis: str, effect: Var) -> Expr:
    factor = basis.demand.force_factor[axis]
    return renamed(factor, f"f_CS{axis}") * effect if basis.demand.rescales(axis) else effect


def rule(basis: Basis) -> Prose:
    """How load cases become design forces, for a chapter's opening."""
    if side := basis.demand.side:
        return side.rule
    factors = basis.demand.force_factor
    text = "Los casos sísmicos son los del sismo severo"
    if any(factor > 1 for factor in factors.values()):
        text += ", sin escalar: aquí se multiplican, una sola vez, por $f_CSx$ = {x} y por $f_CSy$ = {y}."
    else:
        text += " y ya alcanzan el cortante basal mínimo, por lo que no se escalan."
    if adds_transverse(basis):
        way = "por raíz de la suma de cuadrados" if _is_modal(basis) else "en valor absoluto"
        text += f" Cada dirección se combina, {way}, con el 30 % de la otra."
    elif basis.edition != 2018 and basis.building.modelled:
        text += " Cada uno incluye el 30 % de la dirección transversal."
    elif basis.edition != 2018:
        text += " El proyectista declara que cada uno incluye el 30 % de la dirección transversal."
    return Prose(text, **factors)


def explain(basis: Basis, section: Section, rows: Sequence[StoreyActions]) -> None:
    if any(row.case for row in rows):
        section.add(Paragraph(rule(basis)))
        section.say(
            "Con los casos de carga se forman las combinaciones de la E.060. El sismo se toma sin signo: su carga "
            "axial actúa en ambos sentidos, y sus demás efectos se suman en valor absoluto a los de gravedad. "
            "Donde la carga viva se opone a la muerta, las combinaciones se repiten sin ella. Las que dan "
            "las mismas fuerzas que una anterior no se listan."
        )
    if any(row.combination for row in rows):
        section.say("Las combinaciones que el proyectista da ya mayoradas se usan tal cual, sin escalarlas.")


def _is_modal(basis: Basis) -> bool:
    return bool(basis.project.analysis.method == "modal")


@dataclass(eq=False)
class MemberActions:
    """The sheet on which one member's load cases become design forces."""

    basis: Basis
    path: str  # of its table, for messages
    stations: Mapping[str, str] = field(default_factory=dict)  # the Spanish of their keywords
    sheet: Sheet = field(default_factory=Sheet)
    redundancy: dict[str, Var] = field(default_factory=dict)  # a further factor on each direction's earthquake
    _shown: list[tuple[str, Effects]] = field(default_factory=list)
    _derived: set[str] = field(default_factory=set)  # those of `_shown` that no table gives
    _storey: str = ""

    def effects(self, row: Actions, names: Iterable[str]) -> Effects:
        side = self.basis.demand.side
        if row.case in P_DELTA and not (side and side.p_delta_factor):
            reject("it needs isolation.analysis.DTM, the displacement that gave it", f"{self.path}.case", row.origin)
        for name in names:
            if not getattr(row, name):
                reject(f"missing; {row.member} needs it, even if it is zero", f"{self.path}.{name}", row.origin)
        return {name: getattr(row, name) for name in names}

    def design_cases(self, given: Mapping[str, Effects], station: str = "", scale: bool = True) -> dict[str, Effects]:
        """The same cases with the design earthquake, which has no sign."""
        cases = {
            case: {name: renamed(one, Tag(subscript=_NAMES[case]).symbol(one.symbol)) for name, one in effects.items()}
            for case, effects in given.items()
        }
        where = f", {station}" if station else ""
        self._shown += [(_NAMES[case] + where, given[case]) for case in _NAMES if case in given]
        design = dict(cases)
        for axis in (axis for axis in AXES if f"seismic_{axis}" in cases):
            case, changed = f"seismic_{axis}", False
            design[case] = {}
            side = self.basis.demand.side
            if side and not side.above and not bent_by(cases[case], axis):
                message = f"give the moment of {case}, even if it is zero: the isolators' P-delta moment joins it"
                reject(message, self.path, cases[case]["P"].origin)
            for name, effect in cases[case].items():
                formula = self._earthquake(cases, axis, name, scale)
                if formula is effect or not formula.value:
                    design[case][name] = effect
                    continue
                changed = True
                symbol = Tag(subscript=f"E{axis}").symbol(given[case][name].symbol)
                description, clause = f"Efecto sísmico de diseño en {axis.upper()}", None
                if side:
                    clause = E031.text("26.2" if side.above else "26.1")
                elif self._crosses(scale):
                    clause = E030[2026].text("43" if scale and _is_modal(self.basis) else "33.3")
                output = "_".join(filter(None, (name, case, station)))
                design[case][name] = self.sheet.step(
                    output, symbol, formula, effect.kind, description, clause, basis=station
                )
            if changed:
                self._shown.append((f"{CASES[case]} de diseño{where}", design[case]))
                self._derived.add(self._shown[-1][0])
        return design

    def _crosses(self, scale: bool) -> bool:
        # Forces that calcdoc derives, and so does not scale, are static and of one direction.
        return adds_transverse(self.basis) if scale else self.basis.edition != 2018

    def _earthquake(self, cases: Mapping[str, Effects], axis: str, name: str, scale: bool) -> Expr:
        if side := self.basis.demand.side:
            return side.earthquake(cases, axis, name, self._storey)

        def size(axis: str) -> Expr:
            effect = cases[f"seismic_{axis}"][name]
            formula = scaled(self.basis, axis, effect) if scale else effect
            formula = self.redundancy[axis] * formula if axis in self.redundancy else formula
            return abs(formula) if effect < 0 else formula

        if not self._crosses(scale) or f"seismic_{_OTHER[axis]}" not in cases:
            return size(axis)
        own, other = size(axis), _TRANSVERSE * size(_OTHER[axis])
        return sqrt(own**2 + other**2) if scale and _is_modal(self.basis) else own + other

    def combinations(
        self, rows: Sequence[StoreyActions], signed: str, others: Sequence[str], relieved: Sequence[str] = ()
    ) -> list[Combined]:
        """Those formed from its load cases, then those given.

        The earthquake moves `signed` both ways, and always adds to the size of the `others`. With `relieved`, one more
        combination in each direction sets it against those moments, which is what most amplifies a wall's shear.
        """
        names, found = (signed, *others), []
        by_station: dict[str, list[StoreyActions]] = defaultdict(list)
        for row in rows:
            self._storey = row.storey
            station = str(getattr(row, "station", None) or "")
            position = getattr(row, "position", None)
            by_station[self.stations.get(station, station) + (f" {position}" if position else "")].append(row)
        for station, own in by_station.items():
            if cases := {row.case: self.effects(row, names) for row in own if row.case}:
                if missing := [case for case in CASES if case not in cases]:
                    message = f"{own[0].member} has no row of {', '.join(missing)} in storey {own[0].storey}"
                    reject(f"{message}; give all four cases, even if zero", f"{self.path}.case", own[0].origin)
                found += self._formed(self.design_cases(cases, station), signed, relieved, station)
            found += [
                Combined(row.combination, getattr(row, "seismic", None) is not False, self.effects(row, names), station)
                for row in own
                if row.combination
            ]
        return found

    def _formed(self, cases: dict[str, Effects], signed: str, relieved: Sequence[str], station: str) -> list[Combined]:
        plans = [(GRAVITY, "", False)]
        for axis in AXES:
            plans += [(one, axis, False) for one in SEISMIC] + ([(SEISMIC[0], axis, True)] if relieved else [])
        if any(dead.value * cases["live"][name].value < 0 for name, dead in cases["dead"].items()):
            plans += [(one.without_live(), axis, against) for one, axis, against in plans if one.live]

        def effect(name: str, one: Combination, axis: str, against: bool) -> Expr:
            dead, live = cases["dead"][name], cases["live"][name]
            quake = cases[f"seismic_{axis}"][name] if axis else None
            if name == signed or not quake:
                return one.of(dead, live, quake)
            gravity = abs(one.of(dead, live))
            return abs(quake - gravity) if against and name in relieved else gravity + quake

        # Without seismic axial load or gravity moment, several combinations come to the same forces.
        distinct: dict[tuple[float, ...], tuple[tuple[Combination, str, bool], dict[str, Expr]]] = {}
        for plan in plans:
            effects = {name: effect(name, *plan) for name in cases["dead"]}
            distinct.setdefault((bool(plan[1]), *(one.value for one in effects.values())), (plan, effects))
        plans, columns = [plan for plan, _ in distinct.values()], {}
        for name, dead in cases["dead"].items():
            formulas = [effects[name] for _, effects in distinct.values()]
            output, symbol = f"{name}_u_{station}".rstrip("_"), f"{name[0]}_u{name[1:]}"
            columns[name] = self.sheet.series(
                output, symbol, formulas, dead.kind, "Efecto mayorado", SEISMIC[0].clause, basis=station
            )
        return [
            Combined(
                one.name + axis + (", M menor" if against else ""),
                bool(axis),
                {name: values[n] for name, values in columns.items()},
                station,
            )
            for n, (one, axis, against) in enumerate(plans)
        ]

    def table(self, caption: str) -> Table:
        first = self._shown[0][1]
        columns = [Column(Symbol(first[name].symbol), [one[name] for _, one in self._shown]) for name in first]
        if any(sources := ["" if case in self._derived else source_rows(one.values()) for case, one in self._shown]):
            columns.append(Column("Origen", [source or None for source in sources]))
        return Table(caption, (Column("Caso", [case for case, _ in self._shown]), *columns))

    def attach(self, section: MemberSection, checked: Checked, caption: str = "Fuerzas por caso de carga") -> None:
        """Print the cases before the member's calculation, and each line of their arithmetic at full detail.

        Without a caption, the arithmetic itself goes before the calculation.
        """
        if not self._shown and not self.sheet.record("", "", ()).entries:
            return
        title = "Acciones de diseño"
        record = count(section.chapter, section.section, section.name(checked.label), self.sheet, title)
        if caption and self._shown:
            checked.before.insert(0, self.table(caption))
        if self._shown and (side := self.basis.demand.side):
            checked.before.insert(0, Paragraph(side.statement(self._storey)))
        if caption and record.entries:
            checked.after.append(Section(title, "full", [Worked(record)]))
        elif record.entries:
            checked.before.insert(0, Worked(record, titled=True))


class ForceTable:
    """A table's rows by member and storey."""

    def __init__(self, basis: Basis, rows: Sequence[StoreyActions], field: str) -> None:
        self.basis, self.rows = basis, rows
        self._of: dict[tuple[str, Level], list[StoreyActions]] = defaultdict(list)
        self._asked: set[tuple[str, Level]] = set()
        for row in rows:
            if bool(row.case) == bool(row.combination):
                reject("give either case or combination", f"{field}.case", row.origin)
            self._of[row.member, basis.level(row.storey, f"{field}.storey")].append(row)

    def of(self, member: str, level: Level) -> list[StoreyActions]:
        self._asked.add((member, level))
        return self._of.get((member, level), [])

    def list_gaps(self, chapter: Chapter, topic: str) -> None:
        """Call it once every member has asked for its forces."""
        list_gaps(chapter, topic, "no se define el refuerzo", (key for key in self._of if key not in self._asked))
        given = {key: rows for key, rows in self._of.items() if not any(row.case for row in rows)}
        few = (key for key, rows in given.items() if len({row.combination for row in rows}) < 3)
        list_gaps(chapter, f"{topic}: demás combinaciones", "se dan menos de tres combinaciones", few)
        factors = {axis: f for axis, f in self.basis.demand.force_factor.items() if self.basis.demand.rescales(axis)}
        if factors and any(row.combination for row in self.rows):
            due = listing([f"{{{axis}}} en {axis.upper()}" for axis in factors])
            detail = Prose(f"su sismo debe venir multiplicado por {due}", **factors)
            chapter.not_checked(f"{topic}: escala de las combinaciones dadas", detail)
