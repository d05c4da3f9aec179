"""The alternatives' quantities and costs. Totals of unlike scope are given no ratio."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.inputs.bill import MATERIALS
from calcdoc.sheet import listing
from calcdoc.sheet.errors import folded

from .bill import EXCLUDED, Bill, Line
from .comparison import MISSING, Alternative, Cell, Compared, Topic, ratios
from .takeoff import SAMPLES

_ABSENT, _PARTIAL = "no figura", "parcial"
_SAME_GAPS = "Las cifras son parciales, y les falta lo mismo. El cociente vale solo para lo incluido."
_OTHER_GAPS = "Estas cifras no son comparables: no consta que les falte lo mismo. Por eso no se da su cociente."
_CURRENCIES = "Los costos están en monedas distintas. Por eso no se da su cociente."
_MIXED = "Una alternativa tiene cantidades dadas y otra no: pueden no haberse medido con el mismo criterio."
Scope = frozenset[tuple[str, str]]  # what a figure leaves out, and why


def quantities(alternatives: Sequence[Alternative]) -> Topic:
    bills, rows = [one.bill for one in alternatives], []
    for material, title in MATERIALS.items():
        by_item = _by_item(bills, material)
        for name, lines in by_item.items():
            if any(line and line.quantity for line in lines):
                scopes = [_unmeasured([line] if line else []) for line in lines]
                rows.append(_row(f"quantity:{name}", name, [_quantity(line) for line in lines], scopes))
        if len(by_item) > 1 and any(material in bill.totals for bill in bills):
            own = [[line for line in bill.lines if line.item.material == material] for bill in bills]
            scopes = [_unmeasured(lines) for lines in own]
            cells = [
                Cell(bill.totals[material], _PARTIAL * bool(scope))
                if material in bill.totals
                else Cell(None, "sin medir" if lines else _ABSENT)
                for bill, scope, lines in zip(bills, scopes, own, strict=True)
            ]
            total = _row(f"total:{material}", f"Total de {title.lower()}", cells, scopes, is_total=True)
            rows.append(_noting_sources(total, own))
    notes = [EXCLUDED] if any(bill.measured for bill in bills) else []
    owners: dict[str, list[str]] = {}
    for one in alternatives:
        for note in _quantity_notes(one.bill):
            owners.setdefault(note, []).append(one.letter)
    notes += [f"En {listing(letters)}, {note}" for note, letters in owners.items()]
    return Topic("quantities", "Cantidades de obra", rows, notes)


def costs(alternatives: Sequence[Alternative]) -> Topic:
    bills, rows = [one.bill for one in alternatives], []
    if not any(bill.cost for bill in bills):
        return Topic("costs", "Costo", [], ["Ninguna alternativa tiene precios: no se comparan costos."])
    for material in MATERIALS:
        for name, lines in _by_item(bills, material).items():
            if any(line and line.quantity and line.quantity.value for line in lines):
                cells = [_cost(bill, line) for bill, line in zip(bills, lines, strict=True)]
                scopes = [_unmeasured([line] if line else []) for line in lines]
                rows.append(_row(f"cost:{name}", name, cells, scopes))
    scopes = [
        _unmeasured(bill.lines) | {(folded(line.item.name), "price") for line in bill.lines if line.unpriced}
        for bill in bills
    ]
    cells = [
        Cell(bill.cost, _PARTIAL * bool(scope), _currency(bill)) if bill.cost else Cell(None, MISSING)
        for bill, scope in zip(bills, scopes, strict=True)
    ]
    total = _row(
        "total:cost", "Costo de lo medido con precio" if any(scopes) else "Costo total", cells, scopes, is_total=True
    )
    rows.append(_noting_sources(total, [bill.lines for bill in bills]))
    sources: dict[str, list[str]] = {}
    for one in alternatives:
        if one.bill.prices and one.bill.prices.source:
            sources.setdefault(one.bill.prices.source.rstrip("."), []).append(one.letter)
    return Topic("costs", "Costo", rows, [f"Precios de {listing(who)}: {source}." for source, who in sources.items()])


def _by_item(bills: Sequence[Bill], material: str) -> dict[str, list[Line | None]]:
    names: dict[str, str] = {}
    found: dict[str, list[Line | None]] = {}
    for number, bill in enumerate(bills):
        for line in (line for line in bill.lines if line.item.material == material):
            name = names.setdefault(folded(line.item.name), line.item.name)
            found.setdefault(name, [None] * len(bills))[number] = line
    return found


def _unmeasured(lines: Sequence[Line]) -> Scope:
    return frozenset((folded(line.item.name), gap) for line in lines for gap in line.gaps)


def _quantity(line: Line | None) -> Cell:
    if not line:
        return Cell(None, _ABSENT)
    if not line.quantity:
        return Cell(None, "sin medir")
    return Cell(line.quantity, "dato" if line.given else _PARTIAL * bool(line.gaps))


def _currency(bill: Bill) -> str:
    return str(bill.prices.currency) if bill.prices else ""


def _cost(bill: Bill, line: Line | None) -> Cell:
    if line and line.cost:
        return Cell(line.cost, _PARTIAL * bool(line.gaps), _currency(bill))
    if line and line.quantity:
        return Cell(None, "sin precio" if line.unpriced else "cantidad nula")
    return _quantity(line)


def _row(key: str, label: str, cells: Sequence[Cell], scopes: Sequence[Scope], is_total: bool = False) -> Compared:
    found, caveats = ratios(cells), []
    for n, cell in enumerate(cells):
        if n == 0 or not (cell.value and cells[0].value):
            continue
        if cell.unit != cells[0].unit:
            caveats.append(_CURRENCIES)
        elif scopes[n] != scopes[0] or any(reason == SAMPLES for _, reason in scopes[n]):
            found[n] = None
            caveats.append(_OTHER_GAPS)
        elif scopes[n] and found[n] is not None:
            caveats.append(_SAME_GAPS)
    return Compared(key, label, cells, found, " ".join(dict.fromkeys(caveats)), is_total)


def _noting_sources(total: Compared, lines: Sequence[Sequence[Line]]) -> Compared:
    given = [any(line.given for line in own) for own in lines]
    mixed = any(ratio is not None and one != given[0] for ratio, one in zip(total.ratios, given, strict=True))
    return replace(total, caveat=f"{total.caveat} {_MIXED}".strip()) if mixed else total


def _quantity_notes(bill: Bill) -> list[str]:
    notes = []
    if sources := list(dict.fromkeys(line.given.source for line in bill.lines if line.given and line.given.source)):
        notes.append(f"las cantidades dadas proceden de {listing(sources)}.")
    by_reason: dict[str, list[str]] = {}
    for line in (line for line in bill.lines if line.gaps):
        by_reason.setdefault(listing(list(line.gaps)), []).append(line.item.name.lower())
    if by_reason:
        gaps = "; ".join(f"{_in_few_words(names)} ({reason})" for reason, names in by_reason.items())
        notes.append(f"queda sin medir, en todo o en parte: {gaps}.")
    return notes


def _in_few_words(names: Sequence[str]) -> str:
    """Concreto en losas and acero en losas make concreto y acero en losas."""
    by_place: dict[str, list[str]] = {}
    for name in names:
        material, _, place = name.partition(" en ")
        by_place.setdefault(place, []).append(material)
    by_materials: dict[str, list[str]] = {}
    for place, materials in by_place.items():
        by_materials.setdefault(listing(materials), []).extend([place] if place else [])
    return "; ".join(f"{what} en {listing(places)}" if places else what for what, places in by_materials.items())
