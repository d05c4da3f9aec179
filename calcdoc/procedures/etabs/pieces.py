"""The export's members, storey by storey, and the design that each takes from the project."""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from calcdoc.inputs.etabs import JointReaction, PierForce, PierSection
from calcdoc.inputs.etabs.rows import Result
from calcdoc.sheet import Origin, Prose, Text, listing
from calcdoc.sheet.errors import suggestion
from calcdoc.sheet.schema import Entries

from .model import MEMBER_TABLES, MOST_NAMED, Model
from .raw import cell, matches, reject, words
from .schema import Rule, WallRule

_ALIGNED = math.radians(1)
_SAME_SIZE = 0.0005  # m


@dataclass(eq=False)
class Piece:
    """One member in one storey."""

    name: Text
    storey: Text
    origin: Origin
    rows: list[Any] = field(default_factory=list)
    section: PierSection | None = None

    @property
    def label(self) -> str:
        return f"{self.name} ({self.storey})" if self.storey else str(self.name)

    @property
    def skew(self) -> float:
        """A pier's angle from the nearest axis."""
        return abs(math.remainder(self.section.angle, math.pi / 2)) if self.section else 0.0

    @property
    def aligned(self) -> bool:
        return self.section is not None and self.skew <= _ALIGNED

    @property
    def sizes(self) -> dict[str, float]:
        """A pier's `L` and `t`: the lesser of its foot's and its head's."""
        if not (one := self.section):
            return {}
        L, t = min(one.length, one.length_top or math.inf), min(one.thickness, one.thickness_top or math.inf)
        return {"L": round(L, 6), "t": round(t, 6)}

    @property
    def geometry(self) -> dict[str, Text]:
        """A pier's `direction`, `L` and `t`, as cells."""
        if not (one := self.section):
            return {}
        axis = Text("x" if abs(math.cos(one.angle)) >= abs(math.sin(one.angle)) else "y", one.origin)
        return {"direction": axis} | {name: cell(size, "m", one.origin) for name, size in self.sizes.items()}


def pieces(model: Model, kind: type[Result]) -> list[Piece]:
    """Member by member, from its lowest storey up. A support has no storey."""
    found: dict[str, dict[str, Piece]] = defaultdict(dict)
    for row in (*(model.rows(PierSection) if kind is PierForce else ()), *model.rows(kind)):
        storey, name = (str(part) for part in row.place[:2])
        if kind is not JointReaction and storey not in model.storeys:
            message = f"the export's storey {storey!r} has no row; {suggestion(storey, model.storeys)}"
            reject(message, "storeys", row.origin)
        if storey not in found[name]:
            level = Text("") if kind is JointReaction else model.storeys[storey]
            found[name][storey] = Piece(Text(name, row.origin), level, row.origin)
        if isinstance(row, PierSection):
            found[name][storey].section = row
        else:
            found[name][storey].rows.append(row)
    if kind is JointReaction:  # a label repeats where supports stand at several levels
        for name, own in found.items():
            for storey, piece in own.items() if len(own) > 1 else ():
                piece.name = Text(f"{name} ({storey})", piece.origin)
    order: dict[str, int] = {name: number for number, name in enumerate(model.storeys)}
    return [one for own in found.values() for one in sorted(own.values(), key=lambda one: order.get(one.storey, 0))]


def by_member(found: Sequence[Piece]) -> dict[Text, list[Piece]]:
    members: dict[Text, list[Piece]] = defaultdict(list)
    for piece in found:
        members[piece.name].append(piece)
    return members


def piers(model: Model) -> list[Piece]:
    """With a report of those that the procedures can only approximate."""
    found, storeys = pieces(model, PierForce), list(model.storeys)
    reason = "se verifican en su plano, pero cuentan enteros en el eje más cercano para el área y el desplazamiento"
    model.lacks("Efecto de los muros oblicuos", reason, (one.name for one in found if one.skew > _ALIGNED))
    broken = (name for name, own in by_member(found).items() if [one.storey for one in own] != storeys[: len(own)])
    reason = "se verifica su sección, con la altura medida desde la base, pero no su apoyo ni la discontinuidad"
    model.lacks("Muros que no llegan a la base", reason, broken)
    tapered = [
        one.label
        for one in found
        if one.section and max(one.section.length - one.sizes["L"], one.section.thickness - one.sizes["t"]) > 0.005
    ]
    if tapered:
        text = "Se verifican con su sección menor los muros que se reducen dentro de un entrepiso: {names}."
        model.sheet.warn(Prose(text, names=listing(tapered, MOST_NAMED)))
    if found:
        detail = "de un muro rectangular solo se toman la carga axial y las fuerzas en su plano"
        model.chapter.not_checked("Fuerzas de los muros fuera de su plano", detail)
    return found


def rule_for(piece: Piece, rules: Sequence[Rule]) -> Rule | None:
    """The first that it meets."""

    def meets(rule: Rule) -> bool:
        if not all(matches(a, b) for a, b in ((piece.name, rule.members), (piece.storey, rule.storeys)) if b):
            return False
        if not isinstance(rule, WallRule):
            return True
        L, t = (piece.sizes.get(name, math.inf) for name in ("L", "t"))
        under = all(size <= most.value + _SAME_SIZE for size, most in ((t, rule.t_max), (L, rule.L_max)) if most)
        return under and (not rule.t or abs(t - rule.t.value) <= _SAME_SIZE)

    return next(filter(meets, rules), None)


def describes(row: Entries, piece: Piece) -> bool:
    """Whether a row of a schedule is the member's own, in that storey."""
    storeys = words(row.get("storeys"))
    return (row.get("member") or row.get("name")) == piece.name and (not storeys or piece.storey in storeys)


def assign(
    model: Model,
    noun: str,
    found: Sequence[Piece],
    key: str,
    designs: Sequence[Entries],
    own: Callable[[Piece], Entries | None] | None = None,
    name: str = "name",
) -> dict[Piece, Entries]:
    """Each piece's own row, or else the one that a rule of `etabs.<key>` gives it. The rest are not verified."""
    named: dict[str, Entries] = {}
    for row in designs:
        if named.setdefault(str(row.get(name)), row) is not row:
            reject(f"{row.get(name)} is given twice", name, row.origin)
    rules: list[Rule] = getattr(model.data, key)
    for wrong in (rule.use for rule in rules if rule.use not in named):
        reject(f"there is no design {str(wrong)!r}; {suggestion(wrong, named)}", f"etabs.{key}.use", wrong.origin)

    def described(piece: Piece) -> Entries | None:
        rows = [row for row in designs if describes(row, piece)]
        if len(rows) > 1:
            reject(f"{piece.label} is already described at {rows[0].origin}", "storeys", rows[1].origin)
        return rows[0] if rows else None

    assigned, idle, takers = {}, dict.fromkeys(rules), defaultdict(list)
    for piece in found:
        design = (own or described)(piece)
        if design is None and (rule := rule_for(piece, rules)):
            design = named[rule.use]
            idle.pop(rule, None)
        if design is not None:
            assigned[piece] = design
            takers[str(design[name])].append(piece)
    for label, taken in takers.items():
        storeys = {piece.storey for piece in taken}
        names = list(dict.fromkeys(str(piece.name) for piece in taken))
        model.assigned.append((noun, label, names, [storey for storey in model.storeys if storey in storeys]))
    report_undesigned(model, noun, [piece for piece in found if piece not in assigned], found)
    for rule in idle:
        text = "La regla que asigna el diseño {name} ({where}) no alcanza a ningún elemento del modelo."
        model.sheet.warn(Prose(text, name=rule.use, where=str(rule.origin)))
    return assigned


def report_undesigned(model: Model, noun: str, bare: Sequence[Piece], every: Sequence[Piece]) -> None:
    whole = by_member(every)
    names = [
        label
        for name, own in by_member(bare).items()
        for label in ([str(name)] if len(own) == len(whole[name]) else [one.label for one in own])
    ]
    if names:
        model.chapter.lacks(f"{noun} del modelo sin diseño", f"el proyecto no define el de {listing(names)}")


def report_untaken(model: Model) -> None:
    """The members of the tables that the procedure has no use for."""
    for kind, noun in MEMBER_TABLES.items():
        if kind not in model.used:
            names = (str(row.place[1]) for row in model.rows(kind))
            model.lacks(f"{noun} del modelo sin diseño", "este procedimiento no toma sus fuerzas", names)
            model.used.pop(kind, None)


def without_designs(model: Model, noun: str, rows: Sequence[Entries], assigned: dict[Piece, Entries]) -> list[Entries]:
    """The rows that serve no member of the export, which are reported."""
    taken = {id(row) for row in assigned.values()}
    left = [row for row in rows if id(row) not in taken]
    names = (row.get("name") or row.get("wall") or row.get("type") or "" for row in left)
    model.lacks(f"{noun} del proyecto ausentes del modelo", "no reciben fuerzas de la exportación", names)
    return left
