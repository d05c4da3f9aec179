"""The bill of quantities: what was measured and what was given, priced, and its chapter."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from calcdoc.codes.quantities.cost import cost
from calcdoc.codes.quantities.steel import steel
from calcdoc.codes.quantities.volume import volume
from calcdoc.inputs.bill import MATERIALS, GivenQuantity, Prices, UnitPrice
from calcdoc.inputs.settings import Settings
from calcdoc.sheet import Column, InputError, Problem, Prose, Row, Sheet, Var, listing, total
from calcdoc.sheet.errors import folded, suggestion
from calcdoc.sheet.kinds import NUMBER, TONNAGE, VOLUME
from calcdoc.sheet.schema import as_inputs

from .document import Chapter, Design, Run, Section, Worked
from .takeoff import BLOCKWORK, Item, Takeoff

EXCLUDED = (
    "Se miden solo los elementos que el proyecto describe, sin descontar vanos ni cruces. El acero se mide recto, sin "
    "traslapes, ganchos ni anclajes. No se miden desperdicios, encofrados, excavaciones ni acabados."
)
_KINDS = {"concrete": VOLUME, "masonry": VOLUME, "steel": TONNAGE, "devices": NUMBER}
_SYMBOLS = {"concrete": "Q_concreto", "masonry": "Q_muros", "steel": "Q_acero", "devices": "Q_aisladores"}


@dataclass(eq=False)
class Line:
    item: Item
    quantity: Var | None  # None if nothing of it could be measured
    gaps: Sequence[str] = ()  # why it is not whole
    remarks: Sequence[str] = ()
    given: GivenQuantity | None = None
    cost: Var | None = None

    @property
    def unpriced(self) -> bool:
        return bool(self.quantity and self.quantity.value and not self.cost)


@dataclass(eq=False)
class Bill:
    chapter: Chapter
    lines: list[Line]
    measured: bool  # whether any quantity comes from the members' sizes
    replaced: set[Item]  # by given quantities
    totals: dict[str, Var] = field(default_factory=dict)  # by material, of what has a quantity
    prices: Prices | None = None
    cost: Var | None = None  # of the lines that have a price


def bill_of(settings: Settings, design: Design) -> Bill:
    takeoff, chapter = design.takeoff(), Chapter("Cantidades de obra", key="quantities", topic="Cantidades")
    devices = design.headline.isolated.devices if design.headline and design.headline.isolated else {}
    counts = {Item(f"Aisladores tipo {name}", "devices"): count for name, count in devices.items()}
    order = list(MATERIALS)
    known = sorted(dict.fromkeys([*takeoff.pieces, *takeoff.gaps, *counts]), key=lambda one: order.index(one.material))
    given, replaced = _given(settings.quantities, known)

    summary, measured = chapter.section("Resumen"), Section("Medición de los elementos")
    lines = [
        Line(item, counts[item]) if item in counts else _measure(chapter, measured, takeoff, item)
        for item in known
        if item not in replaced
    ]
    lines = sorted([*lines, *given], key=lambda line: order.index(line.item.material))
    bill = Bill(chapter, lines, bool(measured.blocks), replaced)
    _summarize(bill, summary)
    if bill.measured:
        chapter.add(measured)
    if settings.prices:
        _price(bill, settings.prices)
    return bill


def material_name(material: str, lines: Iterable[Line]) -> str:
    """In the project's own word."""
    blockwork = material == "masonry" and any(line.item == BLOCKWORK for line in lines)
    return "mampostería" if blockwork else MATERIALS[material].lower()


def _means(name: str, material: str) -> bool:
    return folded(name) in (material, folded(MATERIALS[material]))


def _require_distinct(rows: Sequence[GivenQuantity | UnitPrice], key: str) -> None:
    """Names match whatever their capitals and accents, so two that differ only in those are one."""
    seen: dict[str, Row] = {}
    for row in rows:
        name = next((material for material in MATERIALS if _means(row.item, material)), folded(row.item))
        if (twin := seen.setdefault(name, row)) is not row:
            raise InputError(Problem(f"{row.item} is given twice (first at {twin.origin})", key, row.origin))


def _given(rows: Sequence[GivenQuantity], known: Sequence[Item]) -> tuple[list[Line], set[Item]]:
    _require_distinct(rows, "quantities.item")
    by_name = {folded(item.name): item for item in known}
    lines, replaced, problems = [], set[Item](), []
    for row in rows:
        namesake = by_name.get(folded(row.item))
        replaced |= {namesake} if namesake else set()
        for name in map(str.strip, row.replaces.split("+")) if row.replaces else ():
            if material := next((one for one in MATERIALS if _means(name, one)), None):
                replaced |= {item for item in known if item.material == material}
            elif folded(name) in by_name:
                replaced.add(by_name[folded(name)])
            else:
                hint = suggestion(name, [*(item.name for item in known), *MATERIALS])
                problems.append(Problem(f"there is no item {name!r}; {hint}", "quantities.replaces", row.origin))
        material = row.material or (namesake.material if namesake else None)
        if not material:
            hint = suggestion(row.item, [item.name for item in known]) if known else "none is computed"
            message = f"missing; a new item needs one of {', '.join(MATERIALS)}. To replace a computed one: {hint}"
            problems.append(Problem(message, "quantities.material", row.origin))
        elif _KINDS.get(material, row.quantity.kind) is not row.quantity.kind:
            message = f"found {row.quantity.kind.noun}; an item of {material} wants {_KINDS[material].noun}"
            problems.append(Problem(message, "quantities.quantity", row.origin))
        else:
            item = Item(namesake.name if namesake else str(row.item), str(material))
            lines.append(Line(item, row.quantity, given=row))
    if problems:
        raise InputError(*problems)
    return lines, replaced


def _measure(chapter: Chapter, section: Section, takeoff: Takeoff, item: Item) -> Line:
    line = Line(item, None, takeoff.gaps.get(item, ()), takeoff.remarks.get(item, ()))
    if pieces := takeoff.pieces.get(item):
        calculation, output = (steel, "W") if item.material == "steel" else (volume, "V")
        part = section.section(item.name)
        record = chapter.run(part, item.name, calculation, {"item": item.name, "pieces": pieces})
        if line.remarks:
            part.say("{remarks}", remarks=" ".join(line.remarks))
        part.add(Worked(record, data=False))
        line.quantity = record.var(output)
    return line


def _origin(line: Line) -> str:
    if line.given:
        return line.given.source or "dato del proyectista"
    if line.gaps:
        return f"{'parcial' if line.quantity else 'sin medir'}: {'; '.join(line.gaps)}"
    return "recuento" if line.item.material == "devices" else "medición"


def _summarize(bill: Bill, section: Section) -> None:
    if not bill.lines:
        section.say("El proyecto no da cantidades, ni elementos que puedan medirse.")
        return
    if bill.measured:
        section.say(EXCLUDED)
    s = Sheet()
    for material in MATERIALS:
        if not (lines := [line for line in bill.lines if line.item.material == material]):
            continue
        title = material_name(material, lines)
        amounts = [line.quantity for line in lines]
        mixed = len({one.kind for one in amounts if one}) > 1
        cells = [one and Prose("{Q}", Q=one) for one in amounts] if mixed else amounts
        s.table(
            Prose("Cantidades: {title}", title=title),
            Column("Partida", [line.item.name for line in lines]),
            Column(Prose("Cantidad, $Q$"), cells),
            Column("Procedencia", [_origin(line) for line in lines]),
        )
        if material in _KINDS and any(amounts):
            terms = [
                Var("Q", one.value, one.kind, index=row, source=one, typed=one.typed)
                for row, one in enumerate(amounts, 1)
                if one
            ]
            basis = "parcial: hay partidas sin medir del todo" if any(line.gaps for line in lines) else ""
            bill.totals[material] = s.step(
                material, _SYMBOLS[material], total(terms), _KINDS[material], f"Total de {title}", basis=basis
            )
    record = s.record("quantities.totals", "Totales por material", ())
    bill.chapter.runs.append(Run(record.title, record, "", section))
    section.add(Worked(record))


def _price(bill: Bill, prices: Prices) -> None:
    """An item takes the price of its own name; else, that of its material."""
    _require_distinct(prices.items, "prices.items.item")
    bill.prices, section = prices, bill.chapter.section("Costo")
    by_name = {folded(row.item): row for row in prices.items}
    found = {
        line: by_name.get(folded(line.item.name))
        or next((row for row in prices.items if _means(row.item, line.item.material)), None)
        for line in bill.lines
        if line.quantity
    }
    if prices.source:
        section.say("Fuente de los precios: {source}.", source=prices.source.rstrip("."))
    if any(found.values()):
        items = [
            {"item": line.item.name, "quantity": line.quantity} | (as_inputs(row, "unit", "price") if row else {})
            for line, row in found.items()
        ]
        record = bill.chapter.run(section, "Costo", cost, {"currency": prices.currency, "items": items})
        section.add(Worked(record, data=False))
        for line, amount in zip((line for line, row in found.items() if row), record.vars("C_item"), strict=True):
            line.cost = amount
        bill.cost = record.var("C")
    else:
        section.say("Ninguna partida tiene precio.")
    if bill.cost and (short := [f"«{line.item.name}»" for line in bill.lines if line.gaps]):
        opening = "Tampoco incluye" if any(line.unpriced for line in bill.lines) else "El costo es parcial: no incluye"
        section.say(opening + " lo que queda sin medir en {items}.", items=listing(short))
    if unused := [str(row.item) for row in prices.items if row not in found.values()]:
        names = [f"«{MATERIALS.get(folded(name), name)}»" for name in unused]
        section.say("Precios que no corresponden a ninguna cantidad: {items}.", items=listing(names))
