"""The alternatives' quantities and costs. Totals of unlike scope are given no ratio."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from calcdoc.inputs.bill import MATERIALS
from calcdoc.sheet import Var, listing
from calcdoc.sheet.errors import folded

from .bill import EXCLUDED, Bill, Line, material_name
from .comparison import MISSING, Alternative, Cell, Compared, Topic, ratios
from .takeoff import SAMPLES

_ABSENT, _ELSEWHERE, _PARTIAL = "no figura", "en otra partida", "parcial"
_SAME_GAPS = "Las cifras son parciales, y les falta lo mismo. El cociente vale solo para lo incluido."
_OTHER_GAPS = "Estas cifras no son comparables: no consta que les falte lo mismo. Por eso no se da su cociente."
_CURRENCIES = "Los costos están en monedas distintas. Por eso no se da su cociente."
_MIXED = "Una alternativa tiene cantidades dadas y otra no: pueden no haberse medido con el mismo criterio."
_MOSTLY_GIVEN = (
    "Una cifra es, en su mayor parte, un dato, y la otra, una medición: pueden no abarcar lo mismo. Por eso no se da "
    "su cociente."
)
Scope = frozenset[tuple[str, str]]  # what a figure leaves out, and why


def quantities(alternatives: Sequence[Alternative]) -> Topic:
    bills, rows = [one.bill for one in alternatives], []
    for material in MATERIALS:
        by_item = _by_item(bills, material)
        for name, lines in by_item.items():
            if any(line and line.quantity for line in lines):
                scopes = [_unmeasured([line] if line else []) for line in lines]
                cells = [_quantity(bill, name, line) for bill, line in zip(bills, lines, strict=True)]
                rows.append(_row(f"quantity:{name}", name, cells, scopes))
        if len(by_item) > 1 and any(material in bill.totals for bill in bills):
            own = [[line for line in bill.lines if line.item.material == material] for bill in bills]
            scopes = [_unmeasured(lines) for lines in own]
            cells = [
                Cell(bill.totals[material], _extent(lines))
                if material in bill.totals
                else Cell(None, "sin medir" if lines else _ABSENT)
                for bill, lines in zip(bills, own, strict=True)
            ]
            title = material_name(material, (line for lines in own for line in lines))
            total = _row(f"total:{material}", f"Total de {title}", cells, scopes, is_total=True)
            rows.append(_noting_sources(total, own, lambda line: line.quantity))
    notes = [EXCLUDED] if any(bill.measured for bill in bills) else []
    return Topic("quantities", "Cantidades de obra", rows, notes + _sources(alternatives) + _gaps(alternatives))


def costs(alternatives: Sequence[Alternative]) -> Topic:
    bills, rows = [one.bill for one in alternatives], []
    if not any(bill.cost for bill in bills):
        return Topic("costs", "Costo", [], ["Ninguna alternativa tiene precios: no se comparan costos."])
    for material in MATERIALS:
        for name, lines in _by_item(bills, material).items():
            if any(line and line.quantity and line.quantity.value for line in lines):
                cells = [_cost(bill, name, line) for bill, line in zip(bills, lines, strict=True)]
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
    rows.append(_noting_sources(total, [bill.lines for bill in bills], lambda line: line.cost))
    sources: dict[str, list[str]] = {}
    for one in alternatives:
        if one.bill.prices and one.bill.prices.source:
            sources.setdefault(one.bill.prices.source.rstrip("."), []).append(one.letter)
    notes = [f"Precios de {listing(who)}: {source}." for source, who in sources.items()]
    if unpriced := [one.letter for one in alternatives if not one.bill.prices]:
        notes.append(f"No se dan precios para {listing(unpriced)}.")
    return Topic("costs", "Costo", rows, notes)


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


def _extent(lines: Sequence[Line]) -> str:
    """A few sample members must not be read as most of a building."""
    measured = [line for line in lines if line.quantity]
    if measured and all(SAMPLES in line.gaps for line in measured):
        return "solo los elementos descritos"
    return _PARTIAL * any(line.gaps for line in lines)


def _quantity(bill: Bill, name: str, line: Line | None) -> Cell:
    if not line:
        return Cell(None, _ELSEWHERE if any(folded(item.name) == folded(name) for item in bill.replaced) else _ABSENT)
    if not line.quantity:
        return Cell(None, "sin medir")
    return Cell(line.quantity, "dato" if line.given else _extent([line]))


def _currency(bill: Bill) -> str:
    return str(bill.prices.currency) if bill.prices else ""


def _cost(bill: Bill, name: str, line: Line | None) -> Cell:
    if line and line.cost:
        return Cell(line.cost, _extent([line]), _currency(bill))
    if line and line.quantity:
        return Cell(None, "sin precio" if line.unpriced else "cantidad nula")
    return _quantity(bill, name, line)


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


def _noting_sources(total: Compared, lines: Sequence[Sequence[Line]], amount: Callable[[Line], Var | None]) -> Compared:
    """A figure that is mostly given has no ratio to one that is mostly measured."""

    def part(own: Sequence[Line], given: bool) -> float:
        return sum(one.value for line in own if (one := amount(line)) and bool(line.given) == given)

    def mostly_given(own: Sequence[Line]) -> bool:
        members = [line for line in own if line.item.material != "devices"]  # a count is the same either way
        return part(members, True) > part(members, False)

    found, caveats = list(total.ratios), []
    for n, own in enumerate(lines):
        if found[n] is not None and mostly_given(own) != mostly_given(lines[0]):
            found[n] = None
            caveats.append(_MOSTLY_GIVEN)
        elif found[n] is not None and any(line.given for line in own) != any(line.given for line in lines[0]):
            caveats.append(_MIXED)
    earlier = total.caveat if any(ratio is not None for ratio in found) else total.caveat.replace(_SAME_GAPS, "")
    return replace(total, ratios=found, caveat=" ".join(dict.fromkeys([earlier.strip(), *caveats])).strip())


def _sources(alternatives: Sequence[Alternative]) -> list[str]:
    owners: dict[str, list[str]] = {}
    for one in alternatives:
        if sources := [line.given.source for line in one.bill.lines if line.given and line.given.source]:
            owners.setdefault(listing(list(dict.fromkeys(sources))), []).append(one.letter)
    return [f"En {listing(who)}, las cantidades dadas proceden de {source}." for source, who in owners.items()]


def _gaps(alternatives: Sequence[Alternative]) -> list[str]:
    """A note for each reason; those that every alternative shares come first."""
    owners: dict[tuple[str, str], list[str]] = {}
    for one in alternatives:
        for line in one.bill.lines:
            for reason in line.gaps:
                owners.setdefault((reason, line.item.name.lower()), []).append(one.letter)
    grouped: dict[tuple[tuple[str, ...], str], list[str]] = {}
    for (reason, name), letters in sorted(owners.items(), key=lambda pair: (-len(pair[1]), pair[1])):
        grouped.setdefault((tuple(letters), reason), []).append(name)
    return [
        f"Sin medir del todo en {listing(list(letters))}: {_in_few_words(names)} ({reason})."
        for (letters, reason), names in grouped.items()
    ]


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
