"""Quantities and their cost, alone and in a project."""

import pytest
from support import EXAMPLES, append, load_error

import calcdoc
from calcdoc.procedures.bill import bill_of

WALL = {"name": "M", "L": ["3 m"], "b": "20 cm", "h": "2 m"}
BAR = {"name": "B", "L": ["3 m"], "As": "1 cm2"}


def bill(folder):
    memoria = calcdoc.load(folder).memoria
    return {line.item.name: line for line in bill_of(memoria.settings, memoria.design).lines}


@pytest.mark.parametrize(
    ("calc", "piece", "message"),
    [
        ("volume", WALL | {"A": "2 m2"}, "either the lengths"),
        ("volume", WALL | {"b": None}, "goes with L"),
        ("volume", WALL | {"s": "40 cm"}, "over an area"),
        ("volume", WALL | {"deduct": True}, "leaves no volume"),
        ("volume", WALL | {"L": None, "A": "2 m2"}, "go together"),
        ("volume", WALL | {"L": None, "A": "2 m2", "s": "10 cm"}, "wider than"),
        ("steel", BAR | {"wire": "6 mm"}, "exactly one"),
        ("steel", BAR | {"h": "2 m"}, "needs its spacing"),
        ("steel", BAR | {"s": "20 cm"}, "L by h"),
        ("steel", BAR | {"As": None, "spread": "2 cm2/m", "s": "20 cm"}, "already an area per length"),
        ("steel", BAR | {"L": None, "A": "2 m2", "s": "20 cm", "h": "2 m"}, "whole surface"),
    ],
)
def test_an_ambiguous_piece_is_refused(calc, piece, message):
    with pytest.raises(calcdoc.InputError, match=message):
        calcdoc.run(f"quantities.{calc}", {"pieces": [piece]})


def test_an_item_without_a_price_makes_the_total_partial():
    priced = {"item": "A", "quantity": "2 tf", "unit": "kg", "price": 3}
    result = calcdoc.run("quantities.cost", {"currency": "PEN", "items": [{"item": "B", "quantity": "1 m3"}, priced]})
    assert result["C"] == pytest.approx(6000) and result["partial"] is True
    assert "sin precio" in result.to_html()


def test_a_cost_has_the_subscript_of_its_row():
    priced = {"item": "A", "quantity": "2 tf", "unit": "kg", "price": 3}
    result = calcdoc.run("quantities.cost", {"currency": "PEN", "items": [{"item": "B", "quantity": "1 m3"}, priced]})
    step = str(result.to_dict()["steps"][0])
    assert "p_1" in step and "p_2" not in step


@pytest.mark.parametrize(
    ("changes", "message"),
    [({"unit": "m3"}, "is for the unit m3"), ({"unit": None}, "per unit"), ({"price": None}, "no item has one")],
)
def test_a_price_must_suit_its_quantity(changes, message):
    item = {"item": "A", "quantity": "2 tf", "unit": "kg", "price": 3} | changes
    with pytest.raises(calcdoc.InputError, match=message):
        calcdoc.run("quantities.cost", {"currency": "PEN", "items": [item]})


def test_villa_canales_is_measured_from_its_tables():
    folder = EXAMPLES / "villa-canales"
    project = calcdoc.load(folder).memoria.settings
    types = {row.type: row for row in project.walls.types}
    concrete = mesh = 0
    for wall in project.walls.schedule:
        for name, storey in zip(wall.types, project.storeys, strict=True):
            kind = types[name]
            concrete += wall.L.value * kind.t.value * (storey.h.value - 0.15)
            per_metre = 0.7853982 * kind.mesh.wire.value**2 / kind.mesh.spacing.value
            mesh += 2 * kind.curtains.value * per_metre * wall.L.value * storey.h.value * 7850 * 9.80665
    lines = bill(folder)
    assert lines["Concreto en muros"].quantity.value == pytest.approx(concrete)
    assert lines["Electromalla en muros"].quantity.value == pytest.approx(mesh)
    assert lines["Concreto en losas"].quantity.value == pytest.approx(6 * 574.86 * 0.15)
    for name in ("Acero en losas", "Concreto en cimentación"):
        assert lines[name].quantity is None and lines[name].gaps


def test_tacna_walls_weigh_about_what_was_published():
    """Morann Pilco (2025) gives 100 434 kgf a storey from the walls' lengths; their areas are somewhat larger."""
    lines = bill(EXAMPLES / "tacna-walls")
    assert lines["Concreto en muros"].quantity.value * 2400 / 5 == pytest.approx(100434, rel=0.06)
    assert lines["Concreto en losas"].quantity.value == pytest.approx(5 * 336.2 * 0.0875)
    assert "falta el refuerzo de los niveles 2 a 5" in lines["Acero en muros"].gaps


def test_masonry_leaves_out_its_columns():
    folder = EXAMPLES / "tacna-masonry"
    data = calcdoc.load(folder).memoria.settings.masonry
    t = {row.wall: row.t.value for row in data.walls}
    gross = sum(5 * row.L.value * row.t.value for row in data.walls if row.material == "masonry")
    columns = sum(len(row.storeys) * row.d.value * t[row.wall] for row in data.columns)
    assert bill(folder)["Muros de albañilería"].quantity.value == pytest.approx((gross - columns) * 2.3)


def test_a_given_quantity_replaces_its_namesake_and_takes_its_own_price_first(small):
    append(
        small / "project.yaml",
        "\nquantities: [{item: concreto en LOSAS, quantity: 10 m3}]\n"
        "prices: {currency: GTQ, items: [{item: Concreto, unit: m3, price: 100},"
        " {item: Concreto en losas, unit: m3, price: 7}]}\n",
    )
    lines = bill(small)
    assert lines["Concreto en losas"].cost.value == pytest.approx(70)
    walls = lines["Concreto en muros"]
    assert walls.cost.value == pytest.approx(100 * walls.quantity.value)
    assert lines["Electromalla en muros"].unpriced


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("quantities: [{item: Concreto en lozas, quantity: 1 m3}]", "did you mean 'Concreto en losas'"),
        ("quantities: [{item: Concreto en losas, quantity: 1 tf}]", "wants a volume"),
        ("quantities: [{item: X, material: steel, quantity: 1 tf, replaces: fierro}]", "there is no item 'fierro'"),
        ("quantities: [{item: x, material: other, quantity: 1}, {item: X, material: other, quantity: 1}]", "twice"),
        ("prices: {currency: GTQ, items: [{item: concrete, unit: kg, price: 1}]}", "is for the unit kg"),
        ("prices: {currency: GTQ, items: [{item: concrete, unit: litro, price: 1}]}", "one of m3"),
    ],
)
def test_a_mistake_in_the_bill_is_reported_with_the_project(small, text, message):
    append(small / "project.yaml", f"\n{text}\n")
    assert message in load_error(small)


def test_the_chapter_is_printed_on_request_and_changes_no_verdict(small):
    plain = calcdoc.load(small)
    (small / "billed.yaml").write_text("calcdoc: 1\nextends: project.yaml\nreport: {quantities: true}\n")
    billed = calcdoc.load(small / "billed.yaml")
    assert "quantities" not in [chapter.key for chapter in plain.memoria.design.chapters]
    assert (billed.verdict, billed.not_checked) == (plain.verdict, plain.not_checked)
    assert billed["Concreto en muros"].calc == "quantities.volume"
    assert "sin medir: no se da la extensión de cada refuerzo" in billed.to_html("summary")
